"""The room that a part must leave for what lies under it, as steps that can be turned from one side."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from gear_cad.mating.blank import FAR, Blank, rounded_up
from gear_cad.model.gear import Gear, Orientation
from gear_cad.model.interface import Pilot, Seat
from gear_cad.model.part import HeadCircle, Motion

RUNNING = 1.0  # to anything that turns or flexes
STANDING = 0.5  # to what moves with the part
_LEAST_STEP = 0.75
_NARROWEST = 1.5  # rib or ledge that is worth leaving


class Obstacle(NamedTuple):
    """A ring about the axis."""

    inside: float
    outside: float
    z_min: float
    z_max: float
    motion: Motion
    heads: bool = False  # a circle of screw heads, which gets a groove and not a bore


class Step(NamedTuple):
    """Between two diameters, the part starts at this level."""

    inside: float
    outside: float
    level: float


def outline_obstacles(corners: Sequence[Sequence[float]], motion: Motion) -> Iterator[Obstacle]:
    for a, b in pairwise([*corners, corners[0]]):
        if a[0] != b[0]:
            yield Obstacle(2 * min(a[0], b[0]), 2 * max(a[0], b[0]), min(a[1], b[1]), max(a[1], b[1]), motion)


def head_obstacle(heads: HeadCircle, motion: Motion) -> Obstacle:
    low, high = sorted((heads.z, heads.z + heads.direction * heads.height))
    return Obstacle(heads.pcd - heads.diameter, heads.pcd + heads.diameter, low, high, motion, heads=True)


def heads_on(seat: Seat, heads: HeadCircle) -> bool:
    """Such heads lie among the seat's own screws, so each gets a pocket."""
    on_face = heads.direction == seat.facing and abs(heads.z - seat.z) < 0.01
    return on_face and seat.inside_diameter < heads.pcd < seat.outside_diameter


def wall_steps(gear: Gear, seat: Seat, orientation: Orientation) -> Iterator[Step]:
    """The vendor's least clearances to the inner wall, as the part on this seat meets them."""
    wall = gear.inner_wall
    if wall is None:
        return
    if seat.facing > 0 and orientation in wall.gap:
        yield Step(0.0, wall.gap_diameter, wall.gap_from_z + wall.gap[orientation].largest - seat.z)
    if wall.diameter and seat.facing < 0 and abs(seat.z - wall.depth_from_z) < 0.01:
        yield Step(0.0, wall.diameter.largest, wall.depth.largest if wall.depth else seat.z)


def relief(
    seat: Seat, motion: Motion, pilot: Pilot | None, obstacles: Iterable[Obstacle], more: Iterable[Step] = ()
) -> list[Step]:
    """Levels count from the seat's face. Below 0 they only limit a spigot or a collar."""
    steps = [step for obstacle in obstacles if (step := _around(obstacle, seat, motion, pilot))]
    if pilot and not pilot.bore:
        length = max((z - seat.z) * seat.facing for z in (pilot.z_min, pilot.z_max))
        printed = pilot.recess_depth.nominal if pilot.recess_depth else 0.0
        steps.append(
            Step(0.0, pilot.diameter.nominal, max(printed, length + STANDING) if length > 0 else 0.0)
        )
    return _tidied([*steps, *more], pilot.diameter.nominal if pilot else None)


def _around(obstacle: Obstacle, seat: Seat, motion: Motion, pilot: Pilot | None) -> Step | None:
    top = max((z - seat.z) * seat.facing for z in (obstacle.z_min, obstacle.z_max))
    together = obstacle.motion is motion
    if together and abs(top) < 0.01:
        return Step(obstacle.inside, obstacle.outside, 0.0)
    centring = pilot.diameter.nominal if pilot else None
    gap = STANDING if together and (obstacle.heads or top > 0) else RUNNING
    inside, outside = max(obstacle.inside - 2 * gap, 0.0), obstacle.outside + 2 * gap
    if centring and obstacle.outside <= centring + 0.01:
        outside = min(outside, centring)
    elif centring and obstacle.inside >= centring - 0.01:
        inside = max(inside, centring)
    beyond = obstacle.inside >= seat.outside_diameter - 0.01
    if top < -0.01:  # it stands behind the face, which may therefore stay whole
        if beyond:
            inside = max(inside, seat.outside_diameter)
        elif obstacle.outside <= seat.inside_diameter + 0.01:
            outside = min(outside, seat.inside_diameter)
        elif together:
            return None
    level = rounded_up(top + gap, 0.1)
    if beyond and not together:
        return Step(inside, FAR, level)
    return Step(inside if beyond or obstacle.heads or top < 0 else 0.0, outside, level)


def _tidied(steps: list[Step], pilot: float | None) -> list[Step]:
    """One level to a diameter, without the ribs and tiny steps that the gear's details would leave."""
    marks = sorted({0.0, FAR, *(round(d, 4) for step in steps for d in step[:2])})
    stairs = [
        Step(a, b, max((s.level for s in steps if s.inside < (a + b) / 2 < s.outside), default=-FAR))
        for a, b in pairwise(marks)
    ]
    while True:
        stairs = _joined(stairs)
        better = (
            (i, level) for i in range(len(stairs)) if (level := _deepened(stairs, i, pilot)) is not None
        )
        if (found := next(better, None)) is None:
            return stairs
        stairs[found[0]] = stairs[found[0]]._replace(level=found[1])


def _deepened(stairs: list[Step], index: int, pilot: float | None) -> float | None:
    """The neighbour's level, for a step that is too narrow or too low to be worth turning."""
    step = stairs[index]
    sides = stairs[max(index - 1, 0) : index] * (step.inside != pilot) + stairs[index + 1 : index + 2]
    level = min((side.level for side in sides if side.level > step.level), default=None)
    if level is None or step.level == 0:
        return None
    low = level - step.level < _LEAST_STEP and level * step.level > 0
    return level if low or step.outside - step.inside < 2 * _NARROWEST else None


def _joined(stairs: list[Step]) -> list[Step]:
    joined = stairs[:1]
    for step in stairs[1:]:
        if abs(step.level - joined[-1].level) < 1e-6:
            joined[-1] = joined[-1]._replace(outside=step.outside)
        else:
            joined.append(step)
    return joined


def deepest(stairs: Iterable[Step], inside: float = 0.0, outside: float = FAR) -> float:
    return max([0.0, *(s.level for s in stairs if s.outside > inside + 1e-6 and s.inside < outside - 1e-6)])


def carve(blank: Blank, stairs: Iterable[Step]) -> None:
    for step in stairs:
        blank.cut(step.outside, high=step.level, inside=step.inside)
