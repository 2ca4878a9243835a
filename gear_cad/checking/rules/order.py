"""joint.order: there is an order in which the gear, each screw and its key can get in.

It is found backwards. Screws that can be reached come out, then what they held slides off along the axis.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import permutations

import numpy as np

from gear_cad.checking.assembly.connections import BoltedJoint, Member, Node
from gear_cad.checking.case import Case, figure, finding
from gear_cad.checking.space.access import Room, Slider, blockers, key_room, screw_room
from gear_cad.checking.space.survey import survey_of
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import STRUCTURE, Role
from gear_cad.model.part import Motion

_SOURCE = "measured in the solids"

Blockers = Mapping[BoltedJoint, set[Node]]


@dataclass(frozen=True, slots=True, eq=False)
class _Stuck:
    nodes: frozenset[Node]
    joints: tuple[BoltedJoint, ...]  # that cannot be reached


def order(case: Case) -> Iterator[Finding]:
    if not case.gear.has_geometry or not case.mounting.seated:
        return
    puzzle = _Puzzle(case)
    if len(puzzle.sliders) < 4:  # the gear alone
        return
    if trapped := puzzle.stuck({}):
        yield _trapped(case, puzzle, trapped)
        return
    for room, key in ((screw_room, False), (key_room, True)):
        in_the_way = {joint: puzzle.in_the_way(joint, room) for joint in puzzle.joints}
        if stuck := puzzle.stuck(in_the_way):
            yield _unreachable(case, stuck, in_the_way, key)
            return
    text = "The gear can get in, and so can each screw and its key."
    if all(located.holes for located in case.mounting.seated):  # else bolts.pattern has failed
        yield finding("joint.order", Status.PASS, text, source=_SOURCE)


class _Puzzle:
    def __init__(self, case: Case) -> None:
        self.case, survey, assembly = case, survey_of(case), case.assembly
        bolted = {node for joint in case.joints for node in joint.nodes}
        bearings = {bearing.parts[0].name for bearing in assembly.bearings if bearing.inner or bearing.outer}
        # Circlips, belts and the halves of a housing need not slide along the axis.
        self.sliders: dict[Node, Slider] = {
            body.name: Slider.of_body(body)
            for body in survey.bodies
            if body.name not in case.splits and body.around_axis
            if body.name in bearings
            or (body.role in STRUCTURE and body.motion and (body.name in bolted or body is survey.driver))
        }
        self.sliders |= {Member(case.number, motion): Slider.of_gear(survey, motion) for motion in Motion}
        self.nodes = frozenset({*self.sliders, *(node for node in bolted if isinstance(node, str))})
        self.joints = [joint for joint in case.joints if len(set(joint.nodes) & self.nodes) > 1]
        gear, members = case.gear, [Member(case.number, motion) for motion in Motion]
        self.whole = members[
            : 0 if not gear.output_bearing else 3 if gear.drive and gear.drive.own_bearings else 2
        ]
        self.stops = {
            (a, b)
            for a, b in permutations(self.sliders, 2)
            if self._may_meet(a, b) and self.sliders[a].is_stopped_by(self.sliders[b])
        }

    def _may_meet(self, one: Node, other: Node) -> bool:
        if not (isinstance(one, str) and isinstance(other, str)):
            return isinstance(one, str) or isinstance(other, str)
        parts = self.case.assembly.parts
        one_motor = self.case.assembly.role(one) is self.case.assembly.role(other) is Role.MOTOR
        return self.case.shares_frame(parts[one], parts[other]) and not one_motor

    def in_the_way(self, joint: BoltedJoint, room: Room) -> set[Node]:
        return (
            blockers(self.case, joint, room, self.nodes)
            if joint.first.directed and joint.first.sure
            else set()
        )

    def stuck(self, in_the_way: Blockers, nodes: frozenset[Node] | None = None) -> _Stuck | None:
        """The parts that cannot be taken further apart."""
        nodes = self.nodes if nodes is None else nodes
        tight = [j for j in self.joints if in_the_way.get(j, set()) & nodes and len(set(j.nodes) & nodes) > 1]
        groups: list[Sequence[Node]] = [self.whole, *(joint.nodes for joint in tight)]
        held = [(a, b) for group in groups for a in group for b in group]
        pieces = _sets(nodes, held)
        if len(pieces) == 1 and not tight:
            return None
        parted = _sets(nodes, [*held, *self.stops])
        if len(parted) == 1:
            free = next(
                (piece for piece in pieces if piece != nodes and self._leaves_sideways(piece, nodes - piece)),
                None,
            )
            if free is None:
                return _Stuck(nodes, tuple(tight))
            parted = [free, nodes - free]
        return next(filter(None, (self.stuck(in_the_way, each) for each in parted)), None)

    def _leaves_sideways(self, piece: frozenset[Node], rest: frozenset[Node]) -> bool:
        moving = [self.sliders[node] for node in piece if node in self.sliders]
        widest = max(moving, key=lambda slider: slider.radius, default=None)
        staying = [self.sliders[node] for node in rest if node in self.sliders]
        if widest is None or not staying:
            return True
        # It is the inner one that must find a window in the outer.
        return widest.radius < max(slider.radius for slider in staying) and widest.has_way_out(staying)


def _sets(nodes: frozenset[Node], pairs: list[tuple[Node, Node]]) -> list[frozenset[Node]]:
    """Those in which each node leads to every other."""
    listed = sorted(nodes, key=str)
    numbers = {node: number for number, node in enumerate(listed)}
    leads = np.eye(len(listed), dtype=bool)
    for a, b in pairs:
        if a in numbers and b in numbers:
            leads[numbers[a], numbers[b]] = True
    for through in range(len(listed)):  # too few nodes to pay for loading SciPy
        leads |= leads[:, through, None] & leads[through]
    # Those that lead to no other set come first.
    rows = sorted(range(len(listed)), key=lambda row: leads[row].sum())
    return list(
        dict.fromkeys(frozenset(listed[n] for n in np.flatnonzero(leads[r] & leads[:, r])) for r in rows)
    )


def _trapped(case: Case, puzzle: _Puzzle, stuck: _Stuck) -> Finding:
    inner = min(stuck.nodes, key=lambda node: (not isinstance(node, Member), puzzle.sliders[node].radius))
    own = set(puzzle.whole) if inner in puzzle.whole else {inner}
    around = sorted({case.name_of(node) for node in stuck.nodes - own})
    name = "The gear" if inner in puzzle.whole else case.name_of(inner)
    widest = 2 * max(puzzle.sliders[node].radius for node in own)
    return finding(
        "joint.order",
        Status.FAIL,
        f"{name[0].upper()}{name[1:]} (Ø{figure(widest, 1)}) cannot get into its place: "
        f"{' and '.join(around)} {'bars' if len(around) == 1 else 'bar'} the way from both ends.",
        cure="Open one end, or make that end a part of its own.",
        source=_SOURCE,
        places=case.places_of(sorted(stuck.nodes, key=str)),
    )


def _unreachable(case: Case, stuck: _Stuck, in_the_way: Blockers, key: bool) -> Finding:
    joint = min(stuck.joints, key=lambda one: not in_the_way[one] & set(one.nodes))
    blocking = sorted(in_the_way[joint] & stuck.nodes, key=str)
    first, names = joint.first, " and ".join(map(case.name_of, blocking))
    ends = " into ".join(map(case.name_of, (joint.nodes[0], joint.nodes[-1])))
    screws = f"{len(joint.screws)} × {first.thread.name} from {ends}"
    located = case.mounting.seats.get(joint.seat_on(case.number) or "")
    either_way = first.screw is None and located is not None and len(located.seat.patterns) > 1
    return finding(
        "joint.order",
        Status.WARN if key else Status.FAIL,
        f"{'No key reaches the' if key else 'There is no room to put in the'} {screws}: "
        f"{names} {'is' if len(blocking) == 1 else 'are'} in the way, in any order of assembly.",
        cure=f"Drill Ø{figure(first.thread.counterbore)} over each screw, or let what covers them come off.",
        source=_SOURCE,
        places=case.places_of([*blocking, *joint.nodes]),
        assumed="the screws are taken to go in from that side" if either_way else "",
    )
