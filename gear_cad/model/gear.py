"""A gear as a layout describes it: members, interfaces and the rules for the space around it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from gear_cad.model.dimension import Dimension
from gear_cad.model.interface import AccuracyLimit, Drive, Interface, Seat
from gear_cad.model.options import Options as Options
from gear_cad.model.options import Orientation as Orientation
from gear_cad.model.part import Direction, Motion, Part
from gear_cad.model.variant import Variant


@dataclass(frozen=True, slots=True)
class PressPlate:
    """The plate inside the cup, between the boss and the screw heads."""

    z: float  # the boss's inner face; the plate lies on its +Z side
    diameter: Dimension
    thickness: Dimension | None  # None where the vendor prints none
    edge_radius: Dimension | None  # on the outer edge that faces the diaphragm
    hub_clearance: Dimension | None  # least gap from screw heads to the wave generator
    material: str | None = None
    hardness_hb: tuple[float, float] | None = None
    source: str = ""
    needed: bool = True  # False: the vendor seats the heads straight on the boss
    heads_inside: bool = True  # the vendor asks that heads and washers stay inside `diameter`


@dataclass(frozen=True, slots=True)
class InnerWall:
    """Least clearances that keep the grease at the teeth. None where nothing is printed."""

    diameter: Dimension | None = None  # around the cup ...
    depth: Dimension | None = None  # ... from `depth_from_z` towards -Z
    depth_from_z: float = 0.0
    gap: Mapping[Orientation, Dimension] = field(default_factory=dict)  # from `gap_from_z` towards +Z ...
    gap_from_z: float = 0.0
    gap_diameter: float = 0.0  # ... over the open end of the gear, out to this diameter
    opening: Dimension | None = None  # around the hub


@dataclass(frozen=True, slots=True)
class Grease:
    grams: Mapping[Orientation, Dimension] = field(default_factory=dict)  # in the gear itself
    fill_percent: Mapping[Orientation, tuple[Dimension, Dimension]] = field(default_factory=dict)
    density_g_cm3: Dimension | None = None
    sealed: bool = False  # greased for use by the vendor; the user's parts hold none of it
    name: str = ""
    filled: str = ""  # the publication which says that the gear comes filled, though it is not sealed
    places: Mapping[str, Dimension] = field(default_factory=dict)  # `grams`, by the vendor's letter for each


@dataclass(frozen=True, slots=True)
class Zone:
    """A ring in which the model is drawn on the safe side, as nothing charts it. A clash there warns."""

    r_min: float
    r_max: float
    z_min: float
    z_max: float
    reason: str


@dataclass(frozen=True, slots=True)
class MarkLine:
    """Where a vendor's mark lies on the section: a diameter at `z`, or a length from `z` to `z_to`."""

    mark: str
    value: float
    z: float
    z_to: float | None = None
    assumed: bool = False
    size: Dimension | None = None  # with its fit and deviations


@dataclass(frozen=True, slots=True, eq=False)
class Gear:
    variant: Variant
    options: Options
    interfaces: Mapping[str, Interface]  # flexspline, circular-spline and input, always all three
    members: tuple[Part, ...] = ()  # empty where the mounting dimensions are not printed
    output_bearing: bool = False  # False: a component set, whose splines the user's bearings must hold
    press_plate: PressPlate | None = None
    inner_wall: InnerWall | None = None
    grease: Grease = field(default_factory=Grease)
    uncharted: tuple[Zone, ...] = ()
    mark_lines: tuple[MarkLine, ...] = ()
    caveats: tuple[str, ...] = ()  # assumed dimensions and unresolved misprints that the model rests on
    missing: tuple[str, ...] = ()  # the dimensions that a model would need

    @property
    def code(self) -> str:
        return self.variant.code

    @property
    def has_geometry(self) -> bool:
        return bool(self.members)

    @property
    def seats(self) -> dict[str, Seat]:
        return {seat.name: seat for interface in self.interfaces.values() for seat in interface.seats}

    @property
    def drive(self) -> Drive | None:
        return self.interfaces["input"].drive

    @property
    def drive_side(self) -> Motion:
        """The member that a motor stands on. A joint fixes it unless the design says otherwise."""
        if self.drive is None:
            return Motion.CIRCULAR_SPLINE
        flexspline, circular_spline = (self.seats[name].facing for name in ("flexspline", "circular-spline"))
        on_flexspline = flexspline != circular_spline and flexspline == self.drive.facing
        return Motion.FLEXSPLINE if on_flexspline else Motion.CIRCULAR_SPLINE

    @property
    def frames(self) -> dict[str, tuple[float, Direction]]:
        """The z of each seat and of the input, and the way from there into the mating part."""
        frames = {name: (seat.z, seat.facing) for name, seat in self.seats.items()}
        return frames | ({"input": (self.drive.end_z, self.drive.facing)} if self.drive else {})

    @property
    def accuracy(self) -> tuple[AccuracyLimit, ...]:
        return tuple(limit for interface in self.interfaces.values() for limit in interface.accuracy)

    @property
    def outside_diameter(self) -> float | None:
        if not self.members:
            return self.variant.figure("body", "outside_diameter_mm")
        return max(member.outside_diameter for member in self.members)

    @property
    def length(self) -> float | None:
        if not self.members:
            return self.variant.figure("body", "length_mm")
        return max(m.z_max for m in self.members) - min(m.z_min for m in self.members)

    def interface_of(self, seat: str) -> Interface:
        return next(i for i in self.interfaces.values() if any(s.name == seat for s in i.seats))
