"""The way that the torque takes from each of the gear's members: to the load, the machine and the motor."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import count, pairwise
from math import inf, pi

import numpy as np

from gear_cad.checking.assembly.bolting import thread_for_hole
from gear_cad.checking.assembly.connections import BoltedJoint, Member, Node, Rotor, ShaftLock
from gear_cad.checking.assembly.groups import Kind, Link
from gear_cad.checking.assembly.lines import Drilling
from gear_cad.checking.case import Case
from gear_cad.checking.hole_sizes import may_clear
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart
from gear_cad.model.mounting import Role
from gear_cad.model.part import Motion
from gear_cad.standards.motors import motor_frames
from gear_cad.standards.threads import FRICTION_BY_TORQUE_FACTOR, Thread, usual_torque

STRONGEST = "12.9"
_DOWEL_SHEAR_MPA = 300.0  # a plain steel pin; a hardened one takes more
_FAR_REACHING = 2.5  # times the gear's radius: such a part is the arm or the frame itself
_PAST_ITS_MOTOR = 20.0  # by which a bracket may reach further than the motor, for its slots
_FRICTION = 0.125


@dataclass(frozen=True, slots=True, eq=False)
class Pattern:
    """Screws as they lie about the gear's axis."""

    thread: Thread
    points: Array  # in the gear's frame
    axis: Array

    @property
    def parallel(self) -> bool:
        return abs(self.axis[2]) > 0.99

    @property
    def coaxial(self) -> bool:
        """Then the friction's figure is the vendors' own; else it is an estimate."""
        centre = self.points[:, :2].mean(axis=0)
        spread = np.linalg.norm(self.points[:, :2] - centre, axis=1).mean()
        return bool(self.parallel and len(self.points) > 1 and np.linalg.norm(centre) < 0.35 * spread)

    def carries_nm(self, tightening_nm: float) -> float:
        """By friction; or, on a face that the torque would prise open, until it lifts."""
        offsets = self.points - self.points.mean(axis=0)
        least = (self.thread.head_diameter + self.thread.clearance) / 4
        grip = 1000 * tightening_nm / self.thread.diameter * FRICTION_BY_TORQUE_FACTOR
        if self.parallel:
            return grip * float(np.linalg.norm(offsets[:, :2], axis=1).clip(least).sum()) / 1000
        levers = np.abs(offsets @ np.cross(self.axis, (0, 0, 1)))
        return grip / _FRICTION * float(levers.clip(self.thread.head_diameter / 2).sum()) / 1000

    @property
    def most_nm(self) -> float:
        return self.carries_nm(usual_torque(self.thread, STRONGEST))


@dataclass(frozen=True, slots=True, eq=False)
class Step:
    """From one part to the next."""

    ends: tuple[Node, Node]
    joints: tuple[BoltedJoint, ...]
    lock: ShaftLock | None


@dataclass(frozen=True, slots=True, eq=False)
class Outlet:
    """Free holes, by which the last part in the files is bolted to what is not in them."""

    part: MeasuredPart
    holes: tuple[Drilling, ...]
    pattern: Pattern
    clearance: bool


@dataclass(frozen=True, slots=True, eq=False)
class TorquePath:
    motion: Motion
    steps: tuple[Step, ...]  # the gear's own seat or input is not among them
    outlet: Outlet | None
    end: Node
    arrives: bool  # at an arm, a frame, the next gear, a motor or a pulley


def pattern_of(case: Case, joint: BoltedJoint) -> Pattern:
    part = next(passage.part for passage in joint.first.passages if passage.part)
    frame = case.frame_of(part)
    return Pattern(
        joint.first.thread, joint.points @ frame[:3, :3].T + frame[:3, 3], frame[:3, :3] @ joint.first.axis
    )


def dowels_nm(joint: BoltedJoint) -> float:
    centre, axis = joint.points.mean(axis=0), joint.first.axis
    radii = (float(np.linalg.norm(np.cross(point - centre, axis))) for point, _ in joint.pins)
    shear = (_DOWEL_SHEAR_MPA * pi / 4 * size**2 for _, size in joint.pins)
    return sum(force * radius for force, radius in zip(shear, radii, strict=True)) / 1000


@lru_cache(maxsize=1)
def torque_paths(case: Case) -> tuple[TorquePath, ...]:
    return tuple(path for motion in Motion if (path := _path(case, motion)))


def carrying_joints(case: Case) -> set[BoltedJoint]:
    paths = (path for path in torque_paths(case) if path.motion is not Motion.INPUT)
    return {joint for path in paths for step in path.steps for joint in step.joints}


def _path(case: Case, motion: Motion) -> TorquePath | None:
    ways = _strongest_ways(case, motion)
    parts = [
        node
        for node in ways
        if isinstance(node, str) and case.assembly.role(node) in (Role.MADE, Role.PULLEY)
    ]
    outlet, arrives = None, True
    if motion is Motion.INPUT:
        pulleys = [node for node in parts if case.assembly.role(node) is Role.PULLEY]
        motors = [node for node in ways if isinstance(node, Rotor) and case.assembly.role(node) is Role.MOTOR]
        ends: list[Node] = [*motors, *pulleys]
        end = next(iter(ends), None)
        if end is None:
            end, arrives = max(parts, key=lambda name: _reach(case, name), default=None), False
    elif not parts:
        return None
    else:
        gears = [node for node in ways if isinstance(node, Member) and node.gear != case.number]
        parts = [name for name in parts if not _is_motor_bracket(case, name)] or parts
        widest = max(parts, key=lambda name: _reach(case, name))
        outlets = [found for name in parts for found in _outlets(case, case.assembly.parts[name])]
        if gears:
            end = gears[0]
        elif _reach(case, widest) > _FAR_REACHING * (case.gear.outside_diameter or 0) / 2:
            end = widest
            outlets = [one for one in outlets if one.part.name == end]
            outlet = max(outlets, key=lambda one: one.pattern.most_nm, default=None)
            outlet = outlet if outlet and outlet.pattern.coaxial else None
        else:
            outlet, arrives = max(outlets, key=lambda one: one.pattern.most_nm, default=None), False
            end = (
                outlet.part.name if outlet else max(parts, key=lambda name: case.assembly.parts[name].volume)
            )
    return None if end is None else TorquePath(motion, tuple(_steps(case, ways[end])), outlet, end, arrives)


def _reach(case: Case, name: str) -> float:
    part = case.assembly.parts[name]
    frame = case.frame_of(part)
    return float(np.linalg.norm(part.mesh.vertices @ frame[:2, :3].T + frame[:2, 3], axis=1).max())


def _is_motor_bracket(case: Case, name: str) -> bool:
    """It reaches out to a motor beside the gear and ends there, with no seat of the gear on it."""
    if any(link.kind is Kind.SEAT for link in case.assembly.links.at(name)):
        return False
    held = {link.other(name) for link in case.assembly.links.at(name)}
    motors = (node for node in held if isinstance(node, str) and case.assembly.role(node) is Role.MOTOR)
    far = _FAR_REACHING * (case.gear.outside_diameter or 0) / 2
    return any(far < _reach(case, name) < _reach(case, motor) + _PAST_ITS_MOTOR for motor in motors)


def _strongest_ways(case: Case, motion: Motion) -> dict[Node, tuple[Node, ...]]:
    """To each node of the member's group: the nodes on the way whose weakest link is strongest."""
    assembly, order = case.assembly, count()
    ways: dict[Node, tuple[Node, ...]] = {}
    queue: list[tuple[float, int, int, tuple[Node, ...]]] = [
        (-inf, 0, next(order), (Member(case.number, motion),))
    ]
    while queue:
        weakest, _, _, way = heapq.heappop(queue)
        if way[-1] in ways:
            continue
        ways[way[-1]] = way
        for other in dict.fromkeys(link.other(way[-1]) for link in assembly.links.at(way[-1])):
            if (
                other not in ways
                and assembly.motion(case.number, other) is motion
                and assembly.linker.rigid(other)
            ):
                strength = _strength(case, assembly.links.between(way[-1], other))
                heapq.heappush(queue, (max(weakest, -strength), len(way), next(order), (*way, other)))
    return ways


def _strength(case: Case, links: Sequence[Link]) -> float:
    """Only to rank the ways."""
    joints = [link.connection for link in links if isinstance(link.connection, BoltedJoint)]
    if any(link.kind in (Kind.SEAT, Kind.DRIVE) for link in links) or any(
        joint.first.seats for joint in joints
    ):
        return inf
    locked = 1.0 if any(link.kind is Kind.LOCKED for link in links) else 0.0
    return locked + sum(pattern_of(case, joint).most_nm for joint in joints)


def _steps(case: Case, way: tuple[Node, ...]) -> Iterator[Step]:
    for ends in pairwise(way):
        links = case.assembly.links.between(*ends)
        if _strength(case, links) < inf and not any(link.kind is Kind.WITHIN for link in links):
            joints = tuple(link.connection for link in links if isinstance(link.connection, BoltedJoint))
            locks = (link.connection for link in links if isinstance(link.connection, ShaftLock))
            yield Step(ends, joints, next(locks, None))


def _outlets(case: Case, part: MeasuredPart) -> Iterator[Outlet]:
    """Its free holes, by size and direction. Screws that lead out of the files count as free holes."""
    frame, groups = case.frame_of(part), dict[object, list[Drilling]]()
    lone = (one for joint in case.assembly.joints if joint.nodes == [part.name] for one in joint.screws)
    with_screws = (Drilling(part, (one.passages[0].hole,)) for one in lone)
    seated = {
        hole.faces
        for s in case.mounting.seated
        if s.part.name == part.name
        for hole in (*s.misplaced, *s.wrong_size)
    }
    for drilling in (*(d for d in case.assembly.free_holes if d.part is part), *with_screws):
        hole = drilling.ends[0]
        if hole.faces not in seated:
            direction = tuple(np.abs(frame[:3, :3] @ hole.normal).round(2))
            groups.setdefault((round(hole.diameter, 1), direction), []).append(drilling)
    for holes in groups.values():
        first = holes[0].ends[0]
        size = thread_for_hole(first.diameter)
        points = np.array([one.ends[0].mouth for one in holes]) @ frame[:3, :3].T + frame[:3, 3]
        if size and len(holes) > 1 and not _is_for_a_motor(points):
            clearance = first.through and may_clear(first.diameter - 0.05, size)
            yield Outlet(part, tuple(holes), Pattern(size, points, frame[:3, :3] @ first.normal), clearance)


def _is_for_a_motor(points: Array) -> bool:
    circle = 2 * np.linalg.norm(points - points.mean(axis=0), axis=1).mean()
    return any(
        len(points) == frame.holes and abs(circle - frame.pcd) < 0.1 for frame in motor_frames().values()
    )
