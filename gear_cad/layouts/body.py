"""What a layout returns, and the pieces that all layouts draw alike."""

from collections.abc import Iterable
from dataclasses import dataclass

from gear_cad.layouts.roles import Roles
from gear_cad.model.interface import Drive, Pilot, Pins, Seat
from gear_cad.model.part import Corner, HeadCircle, HoleCircle, Motion, Part

Point = tuple[float, float]  # r, z

GAP = 0.5  # between the gear's own members, where nothing is charted
COLOURS = {
    Motion.CIRCULAR_SPLINE: (0.36, 0.5, 0.66),
    Motion.FLEXSPLINE: (0.85, 0.62, 0.25),
    Motion.INPUT: (0.42, 0.64, 0.42),
}


@dataclass(frozen=True, slots=True)
class Cup:
    """The flexspline's thin wall, in which the wave generator turns. No vendor charts it."""

    radius: float
    floor_z: float
    end_z: float
    teeth_z: float

    @property
    def wall(self) -> float:
        return wall_of(self.radius)

    @property
    def inside(self) -> float:
        return round(self.radius - self.wall, 6)

    def lip(self, outer_z: float) -> list[Point]:
        """Up the outside from `outer_z`, over the open end, and down the inside to the floor."""
        return [
            (self.radius, outer_z),
            (self.radius, self.end_z),
            (self.inside, self.end_z),
            (self.inside, self.floor_z),
        ]

    def teeth(self, z: float) -> list[Point]:
        """The circular spline's bore, from the open end back to `z`."""
        clear = self.radius + GAP
        return [(self.radius, self.end_z), (self.radius, self.teeth_z), (clear, self.teeth_z), (clear, z)]


@dataclass(frozen=True, slots=True)
class Body:
    members: tuple[Part, ...]
    flexspline_seats: tuple[Seat, ...]
    circular_spline_seats: tuple[Seat, ...]
    drive: Drive
    cup: Cup
    output_bearing: bool = True
    pins: Pins | None = None


def wall_of(radius: float) -> float:
    return round(max(0.3, radius / 60), 1)


def cup_radius(roles: Roles) -> float:
    """A strain wave gear's size is its pitch diameter in tenths of an inch."""
    usual = roles.variant.size * 2.54
    if roles.variant.layout == "flanged":  # any gear at all, so only a cavity that fits its body
        usual = 0.8 * min(roles.mm("pilot_diameter"), roles.mm("motor_pilot_diameter"))
    return round(roles.mm("cup_diameter", usual) / 2, 1)


def cup_in_unit(roles: Roles, floor_z: float, end_z: float) -> Cup:
    radius = cup_radius(roles)
    return Cup(radius, floor_z, end_z, round(end_z - min(radius / 3, (end_z - floor_z) / 2), 1))


def outline(points: Iterable[Point]) -> tuple[Corner, ...]:
    """Without the repeated and in-line corners that equal diameters leave."""
    corners = [Corner(round(r, 6), round(z, 6)) for r, z in points]
    i = 0
    while i < len(corners) > 3:
        a, b, c = corners[i - 1], corners[i], corners[(i + 1) % len(corners)]
        if abs((b.r - a.r) * (c.z - b.z) - (b.z - a.z) * (c.r - b.r)) < 1e-9:
            del corners[i]
            i = 0
        else:
            i += 1
    return tuple(corners)


def member(
    name: str,
    motion: Motion,
    points: Iterable[Point],
    holes: Iterable[HoleCircle] = (),
    heads: Iterable[HeadCircle] = (),
) -> Part:
    return Part(name, outline(points), motion, tuple(holes), tuple(heads), colour=COLOURS[motion])


def pilot(roles: Roles, role: str, z: float, z_to: float, *, bore: bool = False, aligns: bool) -> Pilot:
    """The installation drawings show an H7 bore on a spigot, and an h6 spigot in a bore."""
    printed = "installation_accuracy" in roles.variant.tables
    size = roles.dimension(role)
    fit = "h6" if bore else "H7"
    return Pilot(size, min(z, z_to), max(z, z_to), bore, fit, printed and aligns and bool(size.fit), aligns)
