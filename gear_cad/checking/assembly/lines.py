"""What lies along a line through parts that share a frame: holes, screws, nuts and washers."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from gear_cad.checking.assembly.connections import Passage, Ring
from gear_cad.checking.locate.fasteners import Screw, screw_of, small_round
from gear_cad.checking.locate.holes import holes_of
from gear_cad.checking.locate.turned import Turned
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart
from gear_cad.model.mounting import STRUCTURE, Hole, Role

_ON_LINE = 0.8
_ALONG = 0.995  # the cosine of about 6 degrees


@dataclass(frozen=True, slots=True, eq=False)
class Drilling:
    part: MeasuredPart
    ends: tuple[Hole, ...]  # as seen from each open end


@dataclass(frozen=True, slots=True, eq=False)
class Line:
    origin: Array
    axis: Array
    passages: list[Passage]  # in order
    rings: list[Ring]
    screws: list[Screw]  # pointing either way

    def reversed(self) -> "Line":
        passages = sorted((passage.reversed() for passage in self.passages), key=lambda p: p.start)
        return Line(self.origin, -self.axis, passages, [ring.reversed() for ring in self.rings], self.screws)

    def head_of(self, screw: Screw) -> float:
        return float((screw.under_head - self.origin) @ self.axis)

    def way_of(self, screw: Screw) -> int:
        return 1 if self.axis @ screw.axis > 0 else -1


class Lines:
    def __init__(self, parts: Sequence[MeasuredPart], roles: Mapping[str, Role]) -> None:
        self.drillings = [
            d for p in parts if roles[p.name] in (*STRUCTURE, Role.BEARING) for d in _drillings(p)
        ]
        self.screws = [screw for p in parts if roles[p.name] is Role.SCREW and (screw := screw_of(p))]
        self._rings = [
            (p, bore) for p in parts if roles[p.name] in (Role.NUT, Role.WASHER) and (bore := small_round(p))
        ]
        holes = [drilling.ends[0] for drilling in self.drillings]
        self._holes = _rows([(hole.mouth, hole.normal) for hole in holes])
        reaches = np.array([hole.reach or (0.0, 0.0, 0.0) for hole in holes])
        self._slots = reaches if reaches.any() else None
        self._heads = _rows([(screw.under_head, screw.axis) for screw in self.screws])
        self._bores = _rows([(bore.start, bore.axis) for _, bore in self._rings])

    def along(self, origin: Array, axis: Array) -> Line:
        asides = _asides(self._holes, origin, axis, self._slots)
        passages = [
            _passage(self.drillings[n], origin, axis, float(asides[n]))
            for n in np.flatnonzero(asides <= _ON_LINE)
        ]
        rings = []
        for part, bore in (
            self._rings[n] for n in np.flatnonzero(_asides(self._bores, origin, axis) <= _ON_LINE)
        ):
            view = Turned(part, bore.start, axis)
            level = float((bore.start - origin) @ axis)
            narrowest = min(band.cylinder.diameter for band in view.bands if band.cylinder.bore)
            rings.append(
                Ring(part, level + view.span[0], level + view.span[1], narrowest, view.outside_diameter)
            )
        screws = [self.screws[n] for n in np.flatnonzero(_asides(self._heads, origin, axis) <= _ON_LINE)]
        return Line(origin, axis, sorted(passages, key=lambda passage: passage.start), rings, screws)


def _drillings(part: MeasuredPart) -> list[Drilling]:
    ends: dict[tuple[int, ...], list[Hole]] = {}
    for hole in (hole for _, holes in holes_of(part) for hole in holes):
        ends.setdefault(hole.faces, []).append(hole)
    return [Drilling(part, tuple(both)) for both in ends.values()]


def _rows(pairs: list[tuple[Sequence[float], Sequence[float]]]) -> Array:
    return np.array(pairs).reshape(-1, 2, 3)


def _asides(rows: Array, origin: Array, axis: Array, slots: Array | None = None) -> Array:
    """How far each of these lines lies from that one; infinite for those that are not parallel to it."""
    if not len(rows):
        return np.empty(0)
    offsets = rows[:, 0] - origin
    offsets -= (offsets @ axis)[:, None] * axis
    if slots is not None:
        shares = -(offsets * slots).sum(axis=1) / np.maximum((slots**2).sum(axis=1), 1e-12)
        offsets = offsets + shares.clip(-1, 1)[:, None] * slots
    asides = np.sqrt(np.einsum("ij,ij->i", offsets, offsets))
    return np.where(np.abs(rows[:, 1] @ axis) > _ALONG, asides, np.inf)


def _passage(drilling: Drilling, origin: Array, axis: Array, aside: float) -> Passage:
    entry = next((hole for hole in drilling.ends if axis @ hole.normal < 0), None)
    far = next((hole for hole in drilling.ends if axis @ hole.normal > 0), None)
    seen = drilling.ends[0]
    mouth = float((seen.mouth - origin) @ axis)
    start = mouth if seen is entry else mouth - seen.depth
    return Passage(drilling.part.name, drilling.part, start, start + seen.depth, entry, far, aside)
