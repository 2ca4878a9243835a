"""Finds the bolt circles of a part, knowing nothing of any gear."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations

import numpy as np
from numpy.typing import NDArray

from gear_cad.checking.locate.fasteners import screw_of
from gear_cad.checking.locate.holes import PARALLEL, DrilledFace, drilled_faces, runs, slack
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart

_NEIGHBOURS = 11  # a circle is tried through each hole and any two of its nearest
_ON_CIRCLE = 0.04
_LARGEST_RADIUS = 500.0


@dataclass(frozen=True, eq=False)
class BoltCircle:
    """Equal holes in one face at one distance from a centre."""

    face: DrilledFace
    centre: Array  # in the face's plane
    pcd: float
    members: tuple[int, ...]  # among the face's holes
    head_height: float | None = None  # of a modelled screw in them, above the face; negative on the far side

    @property
    def part(self) -> MeasuredPart:
        return self.face.part

    @property
    def diameter(self) -> float:
        return float(self.face.diameters[self.members[0]])

    @property
    def origin(self) -> Array:
        return self.face.in_space(self.centre)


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
    found: dict[frozenset[int], tuple[bool, Array, float]] = {}
    for x, y, radius in _through_three(points):
        distances = np.hypot(points[:, 0] - x, points[:, 1] - y)
        members = frozenset(np.flatnonzero(np.abs(distances - radius) <= tolerance).tolist())
        if len(members) > 2 and members not in found:
            centre, radius = _fitted(points[sorted(members)])
            balanced = np.linalg.norm(points[sorted(members)].mean(axis=0) - centre) <= tolerance
            found[members] = (bool(balanced), centre, radius)
    for x, y, diameter in turned:
        distances = np.hypot(points[:, 0] - x, points[:, 1] - y)
        around = np.flatnonzero((distances > 1) & (distances < 1.5 * diameter))
        for run in (around[run] for run in runs(distances[around], tolerance) if len(run) > 1):
            found[frozenset(run.tolist())] = (True, np.array((x, y)), float(distances[run].mean()))

    # Any three holes lie on some circle. Keep those about a real centre, and those that explain new holes.
    circles, claimed = [], set[int]()
    for members in sorted(found, key=lambda members: (-len(members), not found[members][0], sorted(members))):
        centred, centre, radius = found[members]
        if centred or len(members - claimed) > 2:
            claimed |= members
            circles.append(BoltCircle(face, centre, 2 * radius, tuple(equal[sorted(members)].tolist())))
    return circles


def _through_three(points: Array) -> Array:
    """x, y and radius of the circles through neighbouring holes."""
    if len(points) < 3:
        return np.empty((0, 3))
    count = min(_NEIGHBOURS, len(points) - 1)
    nearest = np.array([np.argsort(((points - point) ** 2).sum(axis=1))[1 : count + 1] for point in points])
    pairs = np.array(list(combinations(range(count), 2)))
    a, b = (points[nearest[:, pairs[:, i]]] - points[:, None] for i in (0, 1))
    cross = 2 * (a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0])
    cross[np.abs(cross) < 1e-6] = 1e-6
    aa, bb = (a**2).sum(axis=2), (b**2).sum(axis=2)
    x, y = (aa * b[..., 1] - bb * a[..., 1]) / cross, (bb * a[..., 0] - aa * b[..., 0]) / cross
    circles = np.stack((x + points[:, :1], y + points[:, 1:], np.hypot(x, y)), axis=2).reshape(-1, 3)
    circles = circles[circles[:, 2] < _LARGEST_RADIUS]
    # Among many holes, a circle that only three give is chance. The offset keeps round sizes inside a bin.
    _, first, votes = np.unique((circles + 0.037) // 0.1, axis=0, return_index=True, return_counts=True)
    return circles[first[votes > (0 if len(points) <= 2 * _NEIGHBOURS else 3 if len(points) < 100 else 30)]]


def _fitted(points: Array) -> tuple[Array, float]:
    middle = points.mean(axis=0)
    local = points - middle
    (x, y, c), *_ = np.linalg.lstsq(np.c_[2 * local, np.ones(len(local))], (local**2).sum(axis=1), rcond=None)
    return middle + np.array((x, y)), float(np.sqrt(max(c + x * x + y * y, 0.0)))
