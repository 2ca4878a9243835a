"""Turns away metal that carries nothing."""

from collections.abc import Iterable, Iterator
from copy import copy
from itertools import chain, groupby, pairwise
from math import dist, pi
from typing import NamedTuple

from gear_cad.mating.blank import FAR, SKIN, Blank, Point, rounded_down, rounded_up
from gear_cad.mating.screws import HEAD_CLEARANCE, WEB
from gear_cad.standards.threads import thread, threads

_NARROWEST, _SHALLOWEST = 8.0, 1.5  # of a pocket that is worth turning, on the diameter and in depth
_WIDEST_WEB = 40.0  # times its thickness: a wider web drums, and lets the rim tilt
_ROUND_THREADS = 0.25  # the wall, for their diameter
_DEEPEST_GROOVE = 1.5  # in a face, times its width
_NARROWEST_GROOVE = 3.0  # for a parting tool
_WORTH_A_STEP = 1000.0  # mm³, which is 3 g of aluminium
_MOST_SKIMS = 2


class _Cut(NamedTuple):
    volume: float
    outside: float
    low: float
    high: float
    inside: float


class _Ring(NamedTuple):
    """A piece of a part's section, between two diameters and two levels."""

    inside: float
    outside: float
    low: float
    high: float


def _make_best(blank: Blank, cuts: Iterable[_Cut]) -> bool:
    """The largest that leaves no fin or tiny step. False if there is none."""
    before = _edges(blank)
    for _, *cut in sorted(cuts, reverse=True):
        trial = copy(blank)
        trial.cut(*cut)
        if all(dist(*edge) >= WEB - 1e-6 for edge in _edges(trial) - before):
            blank.cut(*cut)
            blank.notes.append("Inside corners of pockets and waists that only save weight may have R1.")
            return True
    return False


def _edges(blank: Blank) -> set[tuple[Point, Point]]:
    """Their ends are radii and levels."""
    corners = [(r, blank.level(z)) for r, z in blank.corners()]
    return set(pairwise([*corners, corners[0]]))


def _hole_rings(blank: Blank) -> Iterator[_Ring]:
    """What each circle of holes needs, with its wall and its floor."""
    for holes in blank.holes:
        size = thread(holes.thread).diameter if holes.thread else holes.diameter
        wall = max(WEB, _ROUND_THREADS * size * bool(holes.thread))
        heads = (one.head_diameter for one in threads().values() if holes.through and one.clearance == size)
        reach = max(
            max(holes.counterbore_diameter or 0.0, size) + 2 * wall, next(heads, 0.0) + HEAD_CLEARANCE
        )
        deep = holes.depth + (0.0 if holes.through else holes.point + SKIN)
        low, high = sorted(map(blank.level, (holes.z, holes.z + holes.direction * deep)))
        yield _Ring(holes.pcd - reach, holes.pcd + reach, low, high)


def hollow_out(blank: Blank, outside: float, web: float, inside: float = 0.0, *, pockets: int = 1) -> None:
    """The largest pockets from above that leave `web` over the underside, and a wall round each hole."""
    web = max(web, rounded_up(outside / _WIDEST_WEB, 0.5))
    for number in range(pockets):
        cuts = _pockets(blank, rounded_down(outside, 0.5), web, inside)
        if not _make_best(blank, (cut for cut in cuts if not number or cut.volume >= _WORTH_A_STEP)):
            return


def _columns(blank: Blank) -> Iterator[_Ring]:
    flats = [(*sorted((2 * a[0], 2 * b[0])), a[1]) for a, b in _edges(blank) if a[1] == b[1]]
    for inside, outside in pairwise(sorted({size for flat in flats for size in flat[:2]})):
        levels = [level for start, end, level in flats if start < (inside + outside) / 2 < end]
        yield _Ring(inside, outside, min(levels), max(levels))


def _between(rings: Iterable[_Ring], inside: float, outside: float) -> list[_Ring]:
    return [one for one in rings if one.inside < outside - 0.05 and one.outside > inside + 0.05]


def _pockets(blank: Blank, outside: float, web: float, inside: float) -> Iterator[_Cut]:
    columns, holes = list(_columns(blank)), list(_hole_rings(blank))
    edges = [size for one in columns for size in one[:2]]
    inners = [*(edge + 2 * web for edge in edges), *(one.outside for one in holes)]
    outers = [*(edge - 2 * web for edge in edges), *(one.inside for one in holes)]
    for a in {inside, *(rounded_up(size, 0.5) for size in inners)}:
        for b in {outside, *(rounded_down(size, 0.5) for size in outers)}:
            if not (inside <= a <= b - _NARROWEST and b <= outside and (metal := _between(columns, a, b))):
                continue
            underside = max(0.0, *(one.low for one in _between(columns, a - 2 * web, b + 2 * web)))
            floor = rounded_up(max([underside + web, *(one.high for one in _between(holes, a, b))]), 0.5)
            top = max(one.high for one in metal)
            # A groove has an inner wall too, and so leaves the tool only its own width.
            if inner_wall := [one.high for one in _between(columns, 0.0, a)]:
                floor = max(floor, rounded_up(max(inner_wall) - _DEEPEST_GROOVE * (b - a) / 2, 0.5))
            if top - floor >= _SHALLOWEST:
                areas = (pi / 4 * (min(one.outside, b) ** 2 - max(one.inside, a) ** 2) for one in metal)
                volume = sum(
                    area * max(0.0, one.high - floor) for area, one in zip(areas, metal, strict=True)
                )
                yield _Cut(volume, b, floor, FAR, a)


def skim(blank: Blank, wall: float) -> None:
    """Turns the outside down to a wall round the inside, at the levels that no hole or fit has."""
    for _ in range(_MOST_SKIMS):
        if not _make_best(blank, _skimming_cuts(blank, wall)):
            return


def _taken_levels(blank: Blank) -> Iterator[list[float]]:
    yield from ([one.low, one.high] for one in _hole_rings(blank))
    for radial in blank.radial_holes:
        size = thread(radial.thread).diameter if radial.thread else radial.diameter
        yield [blank.level(radial.z) + way * (size + WEB) / 2 for way in (-1, 1)]
    yield from blank.named_levels()


def _skimming_cuts(blank: Blank, wall: float) -> Iterator[_Cut]:
    sides = [(2 * a[0], *sorted((a[1], b[1]))) for a, b in _edges(blank) if a[0] == b[0]]
    taken = list(_taken_levels(blank))
    marks = [level + by for _, *ends in sides for level in ends for by in (-wall, 0, wall)]
    slices = []  # of the outermost wall
    for low, high in pairwise(sorted({round(mark, 4) for mark in chain(marks, *taken)})):
        if sizes := sorted(size for size, start, end in sides if start < (low + high) / 2 < end):
            slices.append(_Ring(sizes[-2], sizes[-1], low, high))

    def needed(one: _Ring) -> float:
        middle = (one.low + one.high) / 2
        if any(low < middle < high for low, high in taken):
            return one.outside
        # Under a wider bore, a waist would hang all that lies above it on a flat, springy web.
        bore = max(it.inside for it in slices if middle < it.high + wall)
        return min(one.outside, rounded_up(bore + 2 * wall))

    least = {one: needed(one) for one in slices}
    for diameter in set(least.values()):
        for free, group in groupby(slices, key=lambda one: least[one] <= diameter):
            run = list(group)
            volume = sum(pi / 4 * max(0, it.outside**2 - diameter**2) * (it.high - it.low) for it in run)
            deep = max(it.outside for it in run) - diameter >= 2 * _SHALLOWEST
            if free and deep and volume >= _WORTH_A_STEP and run[-1].high - run[0].low >= _NARROWEST_GROOVE:
                yield _Cut(volume, FAR, run[0].low, run[-1].high, diameter)
