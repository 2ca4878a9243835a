"""The bolted joints between the user's own parts, with their screws drawn or implied by the holes."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from math import inf

import numpy as np

from gear_cad.checking.assembly.connections import BoltedJoint, Node, Passage, Screwing
from gear_cad.checking.assembly.lines import Drilling, Line, Lines
from gear_cad.checking.assembly.screwing import insert_in, is_nut, screwing, stacked, stated_thread
from gear_cad.checking.assembly.seat_screws import up_to_head
from gear_cad.checking.hole_sizes import has_nut_trap, head_seat, may_be_tapped, may_clear, may_take_insert
from gear_cad.checking.locate.fasteners import Screw
from gear_cad.measuring.fitting import Array
from gear_cad.standards.threads import Thread, threads

_WIDEST_HOLE = 18.0
_TOUCHING = 0.03
_END_GAP = 3.0
_CAP_GAP = 1.0  # a cap stands off its seat, so that it clamps the bearing
_REAMED = 0.03  # how near a whole millimetre a dowel's hole is drawn

Key = tuple[Node, tuple[int, ...]]
Dowel = tuple[frozenset[Node], Array, float]


def thread_of(screw: Screw) -> Thread:
    """An M4's shank is as thick as an M5's root: the head tells them apart. Inch sizes get the nearest."""
    sizes = [size for size in threads().values() if may_be_tapped(screw.diameter, size, 0.05)]
    if exact := [size for size in sizes if abs(size.diameter - screw.diameter) < 0.02]:
        return exact[0]
    return min(sizes or threads().values(), key=lambda size: abs(size.head_diameter - screw.head_diameter))


def thread_for_hole(diameter: float) -> Thread | None:
    """The screw that a hole with nothing in it is most likely for."""

    def misfit(size: Thread) -> float:
        usual = size.tap_drill, size.minor_diameter, size.diameter, size.clearance, size.clearance_fine
        return min(
            abs(diameter - one) + 0.001 * rank for rank, one in enumerate((*usual, size.clearance_coarse))
        )

    best = min(threads().values(), key=misfit)
    return best if misfit(best) < 0.08 * best.diameter else None


class Bolting:
    """Claims each hole of one frame for a screw or a dowel, where it has one."""

    def __init__(
        self,
        lines: Lines,
        at_seats: Sequence[Screwing],
        axes: Sequence[tuple[Array, Array]],
        caps: Mapping[str, set[str]],
    ) -> None:
        """`caps` gives, for a part that holds a bearing, the parts that lie against that bearing's faces."""
        self.lines, self.axes, self.caps = lines, axes, caps
        self.screws: list[Screwing] = []
        self.dowels: list[Dowel] = []
        self.claimed: set[Key] = {_key(p) for one in at_seats for p in one.passages if p.part}
        used = {one.screw for one in at_seats}
        for screw in lines.screws:
            if screw not in used and (drawn := self._drawn(screw)):
                self._take(drawn)
        if len({drilling.part for drilling in lines.drillings}) > 1:
            for drilling in sorted(lines.drillings, key=lambda one: one.ends[0].diameter):
                self._implied(drilling)

    @property
    def free(self) -> list[Drilling]:
        return [d for d in self.lines.drillings if (d.part.name, d.ends[0].faces) not in self.claimed]

    def _take(self, one: Screwing) -> None:
        self.screws.append(one)
        self.claimed |= {_key(passage) for passage in one.passages}

    def _drawn(self, screw: Screw) -> Screwing | None:
        size = thread_of(screw)
        line = self.lines.along(np.array(screw.under_head), np.array(screw.axis))
        met = [
            p for p in line.passages if p.entry and p.end > 0.05 and p.start < screw.length + size.diameter
        ]
        met = [p for p in met if p.hole.diameter < 2 * screw.head_diameter]
        has_nut = any(is_nut(ring, size) and ring.start > 0 for ring in line.rings)
        for number, passage in enumerate(met):
            narrow = passage.hole.diameter < size.diameter - 0.05 or passage.exit is None
            beyond = [p for p in met[number + 1 :] if p.start < screw.length - size.pitch]
            if narrow and beyond and may_be_tapped(beyond[0].hole.diameter + 0.05, size):
                both = screwing(line, size, met[: number + 1], beyond[0], screw)
                return replace(both, also_tapped=passage)
            last = passage is met[-1] and number > 0 and not has_nut
            nominal = may_be_tapped(passage.hole.diameter, size) and passage.start < screw.length
            if (
                narrow
                or insert_in(line, passage, size)
                or (last and nominal and passage.end > screw.length - size.diameter)
            ):
                return screwing(line, size, met[:number], passage, screw)
        clamped = [passage for passage in met if passage.start < screw.length]
        return screwing(line, size, clamped, None, screw) if clamped else None

    def _implied(self, drilling: Drilling) -> None:
        for hole in drilling.ends:
            if (drilling.part.name, hole.faces) in self.claimed or hole.diameter > _WIDEST_HOLE or hole.reach:
                return
            line = self.lines.along(np.array(hole.mouth), np.array(hole.normal))
            own = next(p for p in line.passages if p.part is drilling.part and p.hole.faces == hole.faces)
            if len(line.passages) == 1:
                return
            offsets = ((line.origin - point, axis) for point, axis in self.axes)
            on_axis = any(offset @ offset - (offset @ axis) ** 2 < 1 for offset, axis in offsets)
            # An end washer stands off its shaft, to clamp the hub. Among drawn screws, it needs its own.
            gap = _END_GAP if on_axis and not self.lines.screws else _TOUCHING + 2 * drilling.part.precision
            caps = self.caps.get(drilling.part.name, ())
            if any(p.node in caps and 0 < p.start - own.end <= _CAP_GAP for p in line.passages):
                gap = max(gap, _CAP_GAP)
            stack = [p for p in stacked(line, own, own.end + gap) if _key(p) not in self.claimed]
            if not stack or (stack[0].start - own.end > gap and not line.rings):
                continue
            if one := _into_thread(line, own, stack, on_axis):
                self._take(one)
            elif not on_axis:
                self._equal_holes(line, own, stack)

    def _equal_holes(self, line: Line, own: Passage, stack: list[Passage]) -> None:
        """For a dowel, or for a bolt and its nut."""
        diameter = own.hole.diameter
        alike = [own, *(p for p in stack if abs(p.hole.diameter - diameter) < 0.25 * diameter)]
        size = thread_for_hole(diameter)
        if len(alike) < 2 or alike[1] is not stack[0]:
            return
        reamed = abs(diameter - round(diameter)) < _REAMED and abs(stack[0].hole.diameter - diameter) < 0.1
        through = all(passage.entry and passage.exit for passage in alike)
        if reamed and not (size and through and diameter > size.diameter + 0.1):
            self.dowels.append((frozenset(p.node for p in alike[:2]), line.origin, round(diameter)))
            self.claimed |= {_key(passage) for passage in alike}
        elif size and through and may_clear(diameter, size):
            if own.part and has_nut_trap(own.part, own.exit or own.hole, size):
                line, alike = line.reversed(), [passage.reversed() for passage in reversed(alike)]
            self._take(replace(screwing(line, size, alike, None, None), sure=False))


def _into_thread(line: Line, own: Passage, stack: list[Passage], on_axis: bool) -> Screwing | None:
    """`own` has the thread, and `stack` follows it towards the head."""
    hole, first, back = own.hole, stack[0].hole, line.reversed()
    stated = stated_thread(own)

    def holds(size: Thread) -> bool:
        if stated and stated.name:
            return abs(stated.diameter - size.diameter) < 0.3
        if insert_in(line, own, size):
            return True
        if may_be_tapped(hole.diameter, size):
            return first.diameter > hole.diameter + 0.08 or head_seat(first, size) < first.depth
        return may_take_insert(hole, size) and hole.diameter > first.diameter + 0.5

    def misfit(size: Thread) -> float:
        return abs(first.diameter - size.clearance) + abs(hole.diameter - size.tap_drill)

    sizes = [
        size
        for size in threads().values()
        if first.through and may_clear(first.diameter, size) and holds(size)
    ]
    # A stepped or wide bore on the gear's axis is for a shaft or cables.
    if not sizes or (on_axis and (hole.through or first.diameter > _WIDEST_HOLE)):
        return None
    size = min(sizes, key=misfit)
    clamped = [
        stack[0],
        *(p for p in up_to_head(stack, size)[1:] if p.exit and may_clear(p.hole.diameter, size)),
    ]
    return screwing(back, size, [passage.reversed() for passage in reversed(clamped)], own.reversed(), None)


def _key(passage: Passage) -> Key:
    return passage.node, passage.hole.faces


def joints_of(screws: Sequence[Screwing], dowels: Sequence[Dowel]) -> Iterator[BoltedJoint]:
    """Screws of one size and direction through the same parts make one joint."""
    groups: dict[object, list[Screwing]] = {}
    for one in screws:
        nodes = tuple(passage.node for passage in one.passages)
        way = tuple(np.round(one.axis, 1) + 0.0)
        groups.setdefault((nodes, one.thread.name, way, one.seats), []).append(one)
    left = list(dowels)
    for group in groups.values():
        parts = {passage.node for passage in group[0].passages}
        pins = tuple((point, size) for between, point, size in left if between <= parts)
        left = [dowel for dowel in left if not dowel[0] <= parts]
        drawn_first = sorted(group, key=lambda one: (one.screw is None, one.first_thread == inf))
        yield BoltedJoint(tuple(drawn_first), pins)
