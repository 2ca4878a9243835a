"""What lies along each screw of a seat: the holes that it passes, its thread, a nut, the screw itself.

Depths count from the seat's face into the user's part, so the gear lies at negative depths.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gear_cad.checking.case import Case
from gear_cad.checking.hole_sizes import head_seat, may_be_tapped, may_clear
from gear_cad.checking.locate.fasteners import Screw, screw_of, small_round
from gear_cad.checking.locate.holes import holes_of
from gear_cad.model.mounting import Hole, LocatedSeat, PlacedPart, Role
from gear_cad.standards.threads import thread

_ON_LINE = 0.8


@dataclass(frozen=True, slots=True)
class Passage:
    """A hole on the line, seen from its end that faces the gear."""

    part: PlacedPart
    hole: Hole
    mouth: float
    inwards: int  # +1 on the seat's side of the gear, -1 on the far side


class Surroundings:
    """The holes along Z and the fasteners of one mounting, found once for all its lines."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.fasteners = case.mounting.with_role(Role.FASTENER)
        self.holes = [
            (part, hole)
            for part in case.mounting.with_role(Role.STRUCTURE)
            for axis, holes in holes_of(part.measured)
            if abs(axis[2]) > 0.99
            for hole in holes
        ]
        self._mouths = np.array([hole.mouth[:2] for _, hole in self.holes]).reshape(-1, 2)
        self._middles = np.array([np.mean(part.measured.box, axis=0)[:2] for part in self.fasteners]).reshape(
            -1, 2
        )

    def line(self, located: LocatedSeat, hole: Hole) -> "BoltLine":
        def on_line(points: np.ndarray) -> list[int]:
            return np.flatnonzero(np.linalg.norm(points - hole.mouth[:2], axis=1) <= _ON_LINE).tolist()

        holes = [self.holes[i] for i in on_line(self._mouths) if self.holes[i][0] is not located.part]
        return BoltLine(self.case, located, hole, holes, [self.fasteners[i] for i in on_line(self._middles)])


class BoltLine:
    def __init__(
        self,
        case: Case,
        located: LocatedSeat,
        hole: Hole,
        others: list[tuple[PlacedPart, Hole]],
        fasteners: list[PlacedPart],
    ) -> None:
        self.case, self.located, self.fasteners = case, located, fasteners
        self.thread = thread(located.pattern.thread)
        self.own = Passage(located.part, hole, 0.0, 1)
        passages = [
            Passage(part, other, self.depth(other.mouth[2]), -round(other.normal[2]) * located.seat.facing)
            for part, other in others
        ]
        self.behind = self._stacked([p for p in passages if p.inwards > 0 and p.mouth > 0], self.own)
        across = sorted((p for p in passages if p.inwards < 0 and p.mouth < 0), key=lambda p: -p.mouth)
        self.across = []
        if across and across[0].part.name in self._seated and not located.pattern.tapped:
            self.across = [across[0], *self._stacked(across[1:], across[0])]

    @cached_property
    def _seated(self) -> set[str]:
        mounting, interface = self.case.mounting, self.case.gear.interface_of(self.located.seat.name).name
        plate = mounting.press_plate if interface == "flexspline" else None
        return {part.name for part in (*(s.part for s in mounting.seats_of(interface)), plate) if part}

    def depth(self, z: float) -> float:
        return (z - self.located.z) * self.located.seat.facing

    @staticmethod
    def _stacked(passages: list[Passage], last: Passage) -> list[Passage]:
        """Those that follow `last` with no gap between the parts."""
        stack = []
        for passage in sorted(passages, key=lambda p: abs(p.mouth)):
            if last.hole.through and abs(passage.mouth - last.mouth - last.inwards * last.hole.depth) < 0.3:
                stack.append(last := passage)
        return stack

    @cached_property
    def screw(self) -> Screw | None:
        """The modelled screw that passes the seat's face, or stops nearest to it."""
        screws = [
            screw
            for part in self.fasteners
            if (screw := screw_of(part.measured)) and abs(screw.axis[2]) > 0.99
        ]
        towards = [s for s in screws if self.direction(s) * self.depth(s.under_head[2]) < 0]
        if self.located.pattern.tapped:
            towards = [s for s in towards if self.direction(s) < 0]
        nearest = min(towards, key=lambda s: abs(self.depth(s.under_head[2])), default=None)
        reach = 0.0 if nearest is None else nearest.length - abs(self.depth(nearest.under_head[2]))
        return nearest if reach > -2 * self.thread.diameter else None

    def direction(self, screw: Screw) -> int:
        """+1 where it points from the gear into the part."""
        return round(screw.axis[2]) * self.located.seat.facing

    @cached_property
    def nut(self) -> tuple[PlacedPart, float, float] | None:
        """With the depths of its two faces."""
        for part in self.fasteners:
            bore = None if screw_of(part.measured) else small_round(part.measured)
            low, high = sorted(self.depth(corner[2]) for corner in part.measured.box)
            if (
                bore
                and bore.bore
                and may_be_tapped(bore.diameter, self.thread)
                and high - low >= 0.45 * self.thread.diameter
            ):
                return part, low, high
        return None

    def tapped(self, stated: str | None) -> list[Passage]:
        """The holes that carry the thread: one, if the joint is sound. For a screw that passes the gear."""
        passages = [p for p in (self.own, *self.behind, *self.across) if p.hole.reach is None]
        possible = [
            p for p in passages if may_be_tapped(p.hole.diameter, self.thread, p.part.measured.precision)
        ]
        certain = [p for p in possible if not (p.hole.through and self._may_clear(p))]
        if stated == "clearance":
            certain, possible = ([p for p in some if p is not self.own] for some in (certain, possible))
        if stated == "tapped" and self.own in possible:
            return [self.own]
        if certain or self.nut:
            return certain
        # All are drawn at nominal size. A head or a counterbore shows the clearance side.
        if self.screw:
            return [p for p in possible if p.inwards == self.direction(self.screw)][:1]
        plain = [p for p in possible if head_seat(p.hole, self.thread) == p.hole.depth]
        return sorted(plain, key=self._unlikelihood)[:1]

    def _may_clear(self, passage: Passage) -> bool:
        return may_clear(passage.hole.diameter, self.thread, passage.part.measured.precision)

    def _unlikelihood(self, passage: Passage) -> tuple[bool, int]:
        mounting = self.case.mounting
        order = [located.part for located in mounting.seats.values()]
        rank = order.index(passage.part) if passage.part in order else len(order)
        return passage.hole.depth < 2 * self.thread.diameter, rank

    def head_depth(self, passages: list[Passage]) -> float:
        """Where a head put in from the far end of these comes to rest."""
        narrow = [p for p in passages if p.hole.diameter < self.thread.head_diameter] or passages
        return narrow[-1].mouth + narrow[-1].inwards * head_seat(narrow[-1].hole, self.thread)
