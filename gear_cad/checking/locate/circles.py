"""Finds the bolt circles of a part, knowing nothing of any gear."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import combinations
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gear_cad.checking.locate.fasteners import screw_of
from gear_cad.checking.locate.holes import PARALLEL, DrilledFace, drilled_faces, runs, slack
from gear_cad.measuring.fitting import Array, vector
from gear_cad.model.features import HoleRing, MeasuredPart

_NEIGHBOURS = 11  # a circle is tried through each hole and any two of its nearest
_ON_CIRCLE = 0.04
_LARGEST_RADIUS = 500.0
_FEW = 500  # holes
_PAST_CHANCE = 5  # holes on one circle; any three are, and so are two mirrored pairs
_SPARSEST = 4  # places of a pattern for each hole that is drilled
_CROWD = 4  # equal holes in the face for each on the circle; in a grid, circles are everywhere
_PCD_STEPS = (0.5, 25.4 / 16)


@dataclass(frozen=True, eq=False)
class BoltCircle:
    """Equal holes in one face at one distance from a centre."""

    face: DrilledFace
    centre: Array  # in the face's plane
    pcd: float
    members: tuple[int, ...]  # among the face's holes
    head_height: float | None = None  # of a modelled screw in them, above the face; negative on the far side
    evident: bool = True  # else its holes may lie on a circle by chance, as any three do

    @property
    def part(self) -> MeasuredPart:
        return self.face.part

    @property
    def diameter(self) -> float:
        return float(self.face.diameters[self.members[0]])

    @cached_property
    def origin(self) -> Array:
        return self.face.in_space(self.centre)

    @cached_property
    def ring(self) -> HoleRing:
        return HoleRing(
            vector(self.origin), vector(self.face.normal), self.pcd, len(self.members), self.diameter
        )

    @cached_property
    def angles(self) -> Array:
        """Of its holes about its centre, in radians."""
        local = self.face.points[list(self.members)] - self.centre
        return np.arctan2(local[:, 1], local[:, 0])


def bolt_circles(parts: Sequence[MeasuredPart]) -> list[BoltCircle]:
    circles = [circle for part in parts for circle in _circles_in(part)]
    screws = [screw for part in parts if (screw := screw_of(part))] if circles else []
    if not screws:
        return circles
    heads, axes = np.array([s.under_head for s in screws]), np.array([s.axis for s in screws])
    lengths = np.array([screw.length for screw in screws])
    order = np.argsort(heads[:, 0])
    xs, reach = heads[order, 0], lengths.max()

    def with_screw(circle: BoltCircle) -> BoltCircle:
        normal = circle.face.normal
        for hole in (circle.face.holes[index] for index in circle.members):
            near = order[slice(*np.searchsorted(xs, (hole.mouth[0] - reach, hole.mouth[0] + reach)))]
            offsets, slant = heads[near] - hole.mouth, axes[near] @ normal
            heights = offsets @ normal
            in_line = (np.abs(slant) > PARALLEL) & ((offsets**2).sum(axis=1) - heights**2 < 0.6)
            passes_face = (heights * slant < 0.05) & (lengths[near] > np.abs(heights))
            for i in np.flatnonzero(in_line & passes_face):
                if screws[near[i]].part.file == circle.part.file:
                    return replace(circle, head_height=float(heights[i]))
        return circle

    return [with_screw(circle) for circle in circles]


@lru_cache(1024)
def _circles_in(part: MeasuredPart) -> list[BoltCircle]:
    circles = []
    for face in drilled_faces(part):
        turned = _turned_centres(face)
        for equal in runs(face.diameters, 2 * slack(part)):
            if len(equal) > 1:
                circles += _circles_of(face, np.array(sorted(equal)), turned)
    return circles


def _turned_centres(face: DrilledFace) -> Array:
    """x, y and diameter of the part's bores and spigots that are large enough to be pilots."""
    least = 1.5 * face.diameters.min()
    rows = [
        (*(face.basis @ c.start), c.diameter)
        for c in face.part.cylinders
        if c.diameter >= least and c.sweep > 100 and abs(face.normal @ c.axis) > PARALLEL
    ]
    return np.array(rows).reshape(-1, 3)


def _circles_of(face: DrilledFace, equal: NDArray[np.intp], turned: Array) -> list[BoltCircle]:
    points = face.points[equal]
    tolerance = _ON_CIRCLE + 2 * face.part.precision
    holes = _Holes(points)
    found: dict[frozenset[int], tuple[bool, Array, float]] = {}
    for x, y, radius in _through_three(holes):
        near, distances = holes.within(x, y, radius + tolerance)
        members = frozenset(near[distances >= radius - tolerance].tolist())
        if len(members) > 2 and members not in found:
            centre, radius = _fitted(points[sorted(members)])
            balanced = np.linalg.norm(points[sorted(members)].mean(axis=0) - centre) <= tolerance
            found[members] = (bool(balanced), centre, radius)
    about_a_bore = set()
    for x, y, diameter in turned:
        near, distances = holes.within(x, y, 1.5 * diameter)
        near, distances = near[distances > 1], distances[distances > 1]
        for run in (run for run in runs(distances, tolerance) if len(run) > 1):
            about_a_bore.add(members := frozenset(near[run].tolist()))
            found[members] = (True, np.array((x, y)), float(distances[run].mean()))

    # Any three holes lie on some circle. Keep those about a real centre, and those that explain new holes.
    circles, claimed, explained = [], set[int](), set[int]().union(*(m for m in about_a_bore if len(m) > 2))
    for members in sorted(found, key=lambda members: (-len(members), not found[members][0], sorted(members))):
        centred, centre, radius = found[members]
        if centred or len(members - claimed) > 2:
            claimed |= members
            evident = members in about_a_bore or (
                len(members & explained) < 2
                and _is_laid_out(points[sorted(members)] - centre, centred, len(points), tolerance)
            )
            explained |= members if evident else set()
            own = tuple(equal[sorted(members)].tolist())
            circles.append(BoltCircle(face, centre, 2 * radius, own, evident=evident))
    return circles


def _is_laid_out(offsets: Array, balanced: bool, among: int, tolerance: float) -> bool:
    """Whether holes with no bore to centre on were put on their circle, and are not there by chance."""
    count, radius = len(offsets), float(np.linalg.norm(offsets, axis=1).mean())
    if (balanced or count >= _PAST_CHANCE) and among <= _CROWD * count:
        return True
    turns = np.arctan2(offsets[:, 1], offsets[:, 0]) / (2 * np.pi)
    places = np.arange(count, _SPARSEST * count + 1)[:, None]
    steps = (turns - turns[0]) * places
    in_step = (np.abs(steps - steps.round()) / places * 2 * np.pi * radius <= tolerance).all(axis=1)
    is_round = any(abs(2 * radius - unit * round(2 * radius / unit)) <= tolerance / 2 for unit in _PCD_STEPS)
    return bool(in_step[0] and count >= _PAST_CHANCE) or bool(
        in_step.any() and is_round and among <= _CROWD * count
    )


class _Holes:
    """Finds the holes near a place without looking at all of them."""

    def __init__(self, points: Array) -> None:
        self.points = points
        self._tree: Any = None
        if len(points) > _FEW:
            from scipy.spatial import KDTree  # takes longer to load than a few holes do to compare

            self._tree = KDTree(points)

    def within(self, x: float, y: float, reach: float) -> tuple[NDArray[np.intp], Array]:
        """Which they are, and how far."""
        near = (
            np.arange(len(self.points)) if self._tree is None else self._tree.query_ball_point((x, y), reach)
        )
        near = np.sort(np.asarray(near, np.intp))
        distances = np.hypot(*(self.points[near] - (x, y)).T)
        return near[distances <= reach], distances[distances <= reach]

    def nearest(self, count: int) -> NDArray[np.intp]:
        """For each hole, so many others."""
        if self._tree is not None:
            return np.asarray(self._tree.query(self.points, count + 1)[1][:, 1:])
        return np.argsort(((self.points - self.points[:, None]) ** 2).sum(axis=2), axis=1)[:, 1 : count + 1]


def _through_three(holes: _Holes) -> Array:
    """x, y and radius of the circles through neighbouring holes."""
    if len(points := holes.points) < 3:
        return np.empty((0, 3))
    count = min(_NEIGHBOURS, len(points) - 1)
    nearest = holes.nearest(count)
    pairs = np.array(list(combinations(range(count), 2)))
    a, b = (points[nearest[:, pairs[:, i]]] - points[:, None] for i in (0, 1))
    cross = 2 * (a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])
    cross[np.abs(cross) < 1e-6] = 1e-6
    aa, bb = (a**2).sum(axis=2), (b**2).sum(axis=2)
    x, y = (aa * b[..., 1] - bb * a[..., 1]) / cross, (bb * a[..., 0] - aa * b[..., 0]) / cross
    circles = np.stack((x + points[:, :1], y + points[:, 1:], np.hypot(x, y)), axis=2).reshape(-1, 3)
    circles = circles[circles[:, 2] < _LARGEST_RADIUS]
    # Among many holes, a circle that only three give is chance. The offset keeps round sizes inside a bin.
    bins = ((circles + 0.037) // 0.1).astype(np.int64)
    keys = (bins[:, 0] * 2**25 + bins[:, 1]) * 2**13 + bins[:, 2]
    _, first, votes = np.unique(keys, return_index=True, return_counts=True)
    return circles[first[votes > (0 if len(points) <= 2 * _NEIGHBOURS else 3 if len(points) < 100 else 30)]]


def _fitted(points: Array) -> tuple[Array, float]:
    middle = points.mean(axis=0)
    local = points - middle
    (x, y, c), *_ = np.linalg.lstsq(np.c_[2 * local, np.ones(len(local))], (local**2).sum(axis=1), rcond=None)
    return middle + np.array((x, y)), float(np.sqrt(max(c + x * x + y * y, 0.0)))
