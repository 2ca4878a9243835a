"""What the makers of a joint's parts share: the design's choices, and all that has been made so far."""

from collections.abc import Callable, Iterator
from functools import cached_property

from gear_cad.design import Design
from gear_cad.design.stated import Screws, stated_deviations
from gear_cad.errors import InputError
from gear_cad.mating.blank import Blank, rounded_up
from gear_cad.mating.relief import Obstacle, outline_obstacles
from gear_cad.model.dimension import Dimension
from gear_cad.model.gear import Gear
from gear_cad.model.joint import AssemblyStep, Consumable, Gauge, Hardware
from gear_cad.model.part import Direction, HeadCircle, Motion, RadialHoles
from gear_cad.sizing.demand import Loads, demand_on
from gear_cad.standards.fits import class_for, fitted

ALUMINIUM, STEEL = "6061-T6", "S45C"
HARD_ALUMINIUM = "7075-T6"  # for what carries the output's screws and bearings
_THINNEST_WALL = 2.5  # that a chuck does not bend
MAIN_SEATS = (Motion.CIRCULAR_SPLINE.value, Motion.FLEXSPLINE.value)


class Plan:
    def __init__(self, design: Design, gear: Gear) -> None:
        assert gear.drive is not None
        self.design, self.gear, self.drive = design, gear, gear.drive
        self.blanks: list[Blank] = []
        self.hardware: list[Hardware] = []
        self.heads: list[
            tuple[HeadCircle, Motion]
        ] = []  # of our own screws, where later parts must clear them
        self.steps: list[AssemblyStep] = []
        self.afterwards: list[Callable[[], None]] = []  # what a drive adds once the joint has its size
        self.notes: list[str] = []
        self.consumables: dict[str, Consumable] = {}
        self.far_flange: Blank | None = None  # what closes the side away from the drive, once it is made
        self.wall = design.joint.wall_mm or max(
            _THINNEST_WALL, rounded_up((gear.outside_diameter or 0) / 45, 0.5)
        )

    @property
    def fixed(self) -> Motion:
        return Motion(self.design.joint.fixed or self.gear.drive_side)

    @cached_property
    def loads(self) -> Loads:
        """The duty's greatest, at the load's face."""
        bearing = demand_on(self.gear, self.design).bearing if self.design.duty else None
        return bearing.greatest if bearing else Loads(0.0, 0.0, 0.0)

    @property
    def input_supported(self) -> bool:
        return self.drive.own_bearings or bool(self.drive.bearing_seats)

    @property
    def wave_generator(self) -> tuple[str, ...]:
        """Its name in the assembly steps, where it comes loose."""
        members = () if self.drive.own_bearings or self.drive.adapter else self.gear.members
        return tuple(f"gear-{member.name}" for member in members if member.motion is Motion.INPUT)

    @property
    def wave_generator_diameter(self) -> float:
        return max(part.outside_diameter for part in self.gear.members if part.motion is Motion.INPUT)

    @property
    def radial_input_holes(self) -> RadialHoles | None:
        members = (member for member in self.gear.members if member.motion is Motion.INPUT)
        return next((holes for member in members for holes in member.radial_holes), None)

    def blank(self, name: str, motion: Motion, origin: float, direction: Direction, material: str) -> Blank:
        blank = Blank(name, motion, origin, direction)
        blank.material = material
        self.blanks.append(blank)
        return blank

    def buy(self, *bought: Hardware) -> tuple[str, ...]:
        self.hardware += bought
        return tuple(item.name for item in bought)

    def uses(self, consumable: Consumable) -> None:
        self.consumables[consumable.name] = consumable

    def step(
        self,
        text: str,
        *adds: str,
        screws: str | None = None,
        aside: bool = False,
        gauges: tuple[Gauge, ...] = (),
    ) -> None:
        adds += (screws,) if screws else ()
        self.steps.append(AssemblyStep(text, screws, "", adds, aside, gauges))

    def all_heads(self) -> list[tuple[HeadCircle, Motion]]:
        return [(heads, part.motion) for part in self.gear.members for heads in part.heads] + self.heads

    def obstacles(self, motion: Motion) -> Iterator[Obstacle]:
        """The gear, and our own parts that turn against a new part."""
        for member in self.gear.members:
            yield from outline_obstacles(member.outline, member.motion)
        for blank in self.blanks:
            if blank.motion is not motion:
                yield from outline_obstacles(blank.corners(), blank.motion)

    def stated_screws(self, seat: str) -> Screws:
        bolts = self.design.bolts
        by_seat = {"flexspline": bolts.flexspline, "circular-spline": bolts.circular_spline}
        return bolts.motor if seat.startswith("motor") else by_seat.get(seat, Screws())

    def grade(self, seat: str = "") -> str:
        return self.stated_screws(seat).grade or self.design.bolts.grade or "12.9"

    def size(self, key: str, usual: Dimension, *, bore: bool) -> Dimension:
        """A fitted diameter, with the design's own fit where it states one."""
        stated = self.design.tolerances.fits.get(key)
        if stated is None:
            return usual
        if given := stated_deviations(stated):
            return Dimension(usual.nominal, *given)
        try:
            return fitted(usual.nominal, class_for(stated, usual.nominal, bore))
        except InputError as error:
            raise self.design.error(f"tolerances.fits.{key}", str(error)) from None
