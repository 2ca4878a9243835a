"""The bolt circles of every body in the catalogue, so that only those that may fit need be laid out."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from gear_cad import layouts
from gear_cad.catalog import Catalog
from gear_cad.inputs.parse_cache import code_version, remembered, tables_version
from gear_cad.model.features import HoleRing
from gear_cad.model.gear import Gear
from gear_cad.model.variant import Variant
from gear_cad.standards.threads import thread

NEAR_PITCH = 0.9  # further off, no screw goes in
NEAR_MISS = 3.0  # and further off still, the holes are not meant for the gear
_ALIGNED, _OFF_AXIS = 0.99, 6.0
_LONGEST = 2.0  # a gear's length between its seats, in pitch circles
_USUAL_RATIO = 100
_LEAST_SHARE = 0.4  # of a pattern's holes; a seat with fewer than half is no sign of a gear
_HOLE_SIZES = (0.7, 1.9)  # times its screw: from the thread's root to the widest hole that holds a head

Pattern = tuple[float, int, float]  # pitch circle, count, and the diameter of its screws
Body = tuple[str, int, int]  # type, size and ratio
Answers = NDArray[np.bool_]


class Charts:
    """Its answers have a row for each ring and a column for each body."""

    def __init__(self, bodies: Sequence[tuple[Body, Iterable[Pattern]]]) -> None:
        self.bodies = [body for body, _ in bodies]
        rows = [(*pattern, number) for number, (_, patterns) in enumerate(bodies) for pattern in patterns]
        self._pcds, self._counts, self._screws, owners = np.array(rows).reshape(-1, 4).T
        self._owners = owners.astype(int)
        two_seats = (owners == owners[:, None]) & (np.abs(self._pcds - self._pcds[:, None]) > 2 * NEAR_PITCH)
        self._firsts, self._seconds = np.nonzero(two_seats)

    def suited(self, rings: Sequence[HoleRing], share: float = _LEAST_SHARE) -> Answers:
        """Whether the holes may be that share of one of the body's patterns."""
        return self._by_body(self._matches(rings, NEAR_PITCH, share), self._owners)

    def nearly_suited(self, rings: Sequence[HoleRing]) -> Answers:
        """Likewise, with a slip in the pitch circle."""
        return self._by_body(self._matches(rings, NEAR_MISS, _LEAST_SHARE), self._owners)

    def paired(self, rings: Sequence[HoleRing], second_error: float = NEAR_PITCH) -> Answers:
        """Whether the ring suits one seat of the body, and a ring on its axis another."""
        firsts = self._matches(rings, NEAR_PITCH, _LEAST_SHARE)
        seconds = self._matches(rings, second_error, _LEAST_SHARE)
        partners = np.zeros_like(seconds)
        for number, others in in_line(rings, np.flatnonzero(firsts.any(axis=1)).tolist()):
            partners[number] = seconds[others].any(axis=0)
        return self._by_body(firsts[:, self._firsts] & partners[:, self._seconds], self._owners[self._firsts])

    def _matches(self, rings: Sequence[HoleRing], pitch_error: float, share: float) -> Answers:
        """With a column for each pattern."""
        pcds, counts, holes = (
            np.array([(r.pcd, r.count, r.diameter) for r in rings]).reshape(-1, 3).T[..., None]
        )
        small, large = _HOLE_SIZES
        sized = (holes >= small * self._screws) & (holes <= large * self._screws)
        return np.asarray(
            sized & (np.abs(pcds - self._pcds) < pitch_error) & (counts >= share * self._counts)
        )

    def _by_body(self, answers: Answers, owners: NDArray[np.intp]) -> Answers:
        ring, column = np.nonzero(answers)
        by_body = np.zeros((len(answers), len(self.bodies)), bool)
        by_body[ring, owners[column]] = True
        return by_body


def in_line(rings: Sequence[HoleRing], chosen: Iterable[int]) -> Iterator[tuple[int, Answers]]:
    """For each chosen ring, those that could be on a seat of the same gear."""
    centres, axes = np.array([(ring.centre, ring.axis) for ring in rings]).reshape(-1, 2, 3).swapaxes(0, 1)
    pcds = np.array([ring.pcd for ring in rings])
    for number in chosen:
        offsets = centres - centres[number]
        along = offsets @ axes[number]
        coaxial = (np.abs(axes @ axes[number]) > _ALIGNED) & (
            (offsets**2).sum(axis=1) - along**2 <= _OFF_AXIS**2
        )
        yield number, coaxial & (np.abs(along) <= _LONGEST * np.maximum(pcds, pcds[number]))


@lru_cache(4)
def charts_of(catalog: Catalog) -> Charts:
    def read() -> list[tuple[Body, list[Pattern]]]:
        return [(_named(one), sorted(layouts.seat_circles(one))) for one in _usual_variants(catalog)]

    made_from = (catalog.version, tables_version(), code_version("layouts"), code_version("checking/locate"))
    return Charts(remembered(ascii(made_from), read))


def charts_of_gears(gears: Iterable[Gear]) -> Charts:
    def circles(gear: Gear) -> set[Pattern]:
        patterns = (pattern for seat in gear.seats.values() for pattern in seat.patterns)
        return {(p.pcd_mm, len(p.angles), thread(p.thread).diameter) for p in patterns}

    return Charts([(_named(gear.variant), circles(gear)) for gear in gears])


def variant_of(catalog: Catalog, body: Body) -> Variant:
    return next(one for one in catalog.gear_type(body[0]).variants if _named(one) == tuple(body))


def _named(variant: Variant) -> Body:
    return variant.type, variant.size, variant.ratio


def _usual_variants(catalog: Catalog) -> list[Variant]:
    """The ratio does not show in the parts."""
    usual = {(one.type, one.size): one for one in catalog.variants() if one.ratio == _USUAL_RATIO}
    bodies = (body for kind in catalog.types() for body in kind.bodies if body.layout)
    return list({_named(one): one for one in (usual.get((b.type, b.size), b) for b in bodies)}.values())
