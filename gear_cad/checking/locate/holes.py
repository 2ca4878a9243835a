"""Joins a part's coaxial bores into holes, and sorts the holes by the face in which they open."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
import shapely
from shapely import STRtree

from gear_cad.checking.locate.slots import Bore, slots_among
from gear_cad.measuring.fitting import Array, square_to, vector
from gear_cad.model.features import Cylinder, MeasuredPart, Torus
from gear_cad.model.mounting import Hole, Step

PARALLEL = 0.99996  # the cosine of half a degree
_WIDEST = 40.0  # a counterbore of the largest screw, with room to spare
_LEAST_SWEEP = 185.0  # less than this is a slot's end or a corner's fillet
_QUESTIONS_WORTH_A_TREE = 200
_GAP = 0.35  # a fillet between two steps of one hole


@dataclass(frozen=True, eq=False)
class DrilledFace:
    """The holes that open in one plane."""

    part: MeasuredPart
    normal: Array
    holes: tuple[Hole, ...]

    @cached_property
    def basis(self) -> Array:
        return np.array(square_to(self.normal))

    @cached_property
    def points(self) -> Array:
        return np.array([hole.mouth for hole in self.holes]) @ self.basis.T

    @cached_property
    def diameters(self) -> Array:
        return np.array([hole.diameter for hole in self.holes])

    @cached_property
    def _reaches(self) -> Array:
        return np.array([hole.reach or (0.0, 0.0, 0.0) for hole in self.holes]) @ self.basis.T

    def nearest_points(self, targets: Array) -> Array:
        """For each hole and target, where a screw in the hole comes closest: only a slot lets it move."""
        reaches = self._reaches[:, None]
        if not reaches.any():
            return np.broadcast_to(self.points[:, None], (len(self.points), len(targets), 2))
        along = ((targets - self.points[:, None]) * reaches).sum(axis=2)
        shares = np.clip(along / np.maximum((reaches**2).sum(axis=2), 1e-12), -1, 1)
        return self.points[:, None] + shares[..., None] * reaches

    def in_space(self, point: Array) -> Array:
        return point @ self.basis + (self.normal @ self.holes[0].mouth) * self.normal


def drilled_faces(part: MeasuredPart) -> list[DrilledFace]:
    """Those with two holes or more."""
    if sum(cylinder.bore for cylinder in part.cylinders) < 2:
        return []
    faces = []
    for axis, holes in holes_of(part):
        for normal in (axis, -axis):
            facing = [hole for hole in holes if normal @ hole.normal > 0]
            levels = np.array([normal @ hole.mouth for hole in facing])
            for group in runs(levels, slack(part)):
                if len(group) > 1:
                    faces.append(DrilledFace(part, normal, tuple(facing[i] for i in sorted(group))))
    return faces


def slack(part: MeasuredPart) -> float:
    """Two measures of this part that differ by less are one."""
    return 0.01 + 2 * part.precision


def runs(values: Array, gap: float) -> list[list[int]]:
    """The indices of values that follow each other by less than `gap`."""
    listed = values.tolist()
    found: list[list[int]] = []
    for index in sorted(range(len(listed)), key=listed.__getitem__):
        if not found or listed[index] - listed[found[-1][-1]] > gap:
            found.append([])
        found[-1].append(index)
    return found


@lru_cache(1024)
def holes_of(part: MeasuredPart) -> tuple[tuple[Array, list[Hole]], ...]:
    """For each direction of drilling, the holes. One that goes through is there twice, once from each end."""
    return tuple(_holes_of(part))


def _holes_of(part: MeasuredPart) -> Iterator[tuple[Array, list[Hole]]]:
    bores: list[Bore] = [c for c in part.cylinders if c.bore and c.diameter <= _WIDEST]
    bores += [c for c in part.cones if c.bore and max(c.start_diameter, c.end_diameter) <= _WIDEST]
    bores += [t for t in part.tori if t.convex and 2 * t.major_radius <= _WIDEST]
    slots = list(slots_among(part, bores, slack(part)))
    reaches = {slot.bores[0].faces[0]: slot.reach for slot in slots}
    bores += [bore for slot in slots for bore in slot.bores]
    axes = np.array([bore.axis for bore in bores])
    left = np.ones(len(bores), dtype=bool)
    for index, bore in enumerate(bores):
        if left[index] and _is_drilling(bore):
            parallel = left & (np.abs(axes @ axes[index]) > PARALLEL)
            left &= ~parallel
            holes = _holes_along(part, axes[index], [bores[i] for i in np.flatnonzero(parallel)])
            yield axes[index], list(_with_reach(holes, reaches))


def _with_reach(holes: list[Hole], reaches: dict[int, Array]) -> Iterator[Hole]:
    """A slot with a floor is a keyway or a pocket, and no hole."""
    for hole in holes:
        own = [reaches[face] for face in hole.faces if face in reaches]
        if not own:
            yield hole
        elif hole.through:
            yield replace(hole, reach=vector(min(own, key=lambda reach: float(reach @ reach))))


def _is_drilling(bore: Bore) -> bool:
    return (
        isinstance(bore, Cylinder) and bore.bore and bore.diameter <= _WIDEST and bore.sweep >= _LEAST_SWEEP
    )


def _holes_along(part: MeasuredPart, axis: Array, bores: list[Bore]) -> list[Hole]:
    basis = np.array(square_to(axis))
    points = np.array([b.centre if isinstance(b, Torus) else b.start for b in bores]) @ basis.T
    floors = _Floors(part, basis, axis)
    holes = []
    for column in runs(points[:, 0], 2 * slack(part)):
        for line in runs(points[column, 1], 2 * slack(part)):
            members = [column[i] for i in line]
            for stack in _stacks([bores[i] for i in members], axis):
                holes += _from_both_ends(stack, points[members[0]], floors)
    return holes


def _span(bore: Bore, axis: Array) -> tuple[float, float]:
    if isinstance(bore, Torus):
        middle = float(axis @ bore.centre)
        return middle - bore.minor_radius, middle + bore.minor_radius
    start = float(axis @ bore.start)
    end = start + (bore.length if axis @ bore.axis > 0 else -bore.length)
    return min(start, end), max(start, end)


Stack = list[tuple[float, float, Bore]]


def _stacks(bores: list[Bore], axis: Array) -> list[Stack]:
    stacks: list[Stack] = []
    for low, high, bore in sorted(((*_span(bore, axis), bore) for bore in bores), key=lambda row: row[:2]):
        if stacks and low <= max(row[1] for row in stacks[-1]) + _GAP:
            stacks[-1].append((low, high, bore))
        else:
            stacks.append([(low, high, bore)])
    return [stack for stack in stacks if any(_is_drilling(bore) for _, _, bore in stack)]


def _from_both_ends(stack: Stack, point: Array, floors: "_Floors") -> list[Hole]:
    walls = _innermost([(low, high, b.diameter) for low, high, b in stack if isinstance(b, Cylinder)])
    narrowest = min(diameter for _, _, diameter in walls)
    # Only what widens the hole is part of its mouth: not a drill's point, nor a rounded edge around it.
    stack = [row for row in stack if not isinstance(row[2], Torus) or _rounds_mouth(row[2], walls)]
    low, high = min(row[0] for row in stack), max(row[1] for row in stack)
    first, last = walls[0][0], max(wall[1] for wall in walls)
    reach = 0.6 * narrowest
    open_low = not floors.closes(point, min(low, first - reach), first, upwards=True)
    open_high = not floors.closes(point, last, max(high, last + reach), upwards=False)
    low, high = low if open_low else first, high if open_high else last
    faces = tuple(sorted(face for _, _, bore in stack for face in bore.faces))
    holes = []
    for sign, level, is_open in ((1, high, open_high), (-1, low, open_low)):
        if is_open:
            steps = [Step(d, *sorted((sign * (level - a), sign * (level - b)))) for a, b, d in walls]
            mouth = vector(point @ floors.basis + level * floors.axis)
            steps.sort(key=lambda step: step.start)
            holes.append(
                Hole(
                    mouth, vector(sign * floors.axis), tuple(steps), high - low, open_low and open_high, faces
                )
            )
    return holes


def _rounds_mouth(torus: Torus, walls: list[tuple[float, float, float]]) -> bool:
    return any(abs(2 * (torus.major_radius - torus.minor_radius) - wall[2]) < 0.05 for wall in walls)


def _innermost(walls: list[tuple[float, float, float]]) -> list[tuple[float, float, float]]:
    """A thread cut as a helix leaves two diameters at one depth. The smaller is the hole."""
    return [
        (low, high, diameter)
        for low, high, diameter in walls
        if not any(d < diameter and min(b, high) - max(a, low) > (high - low) / 2 for a, b, d in walls)
    ]


class _Floors:
    """The triangles that a line along the axis can meet. They close a hole whatever their surface."""

    def __init__(self, part: MeasuredPart, basis: Array, axis: Array) -> None:
        self.basis, self.axis = basis, axis
        triangles = part.mesh.triangles[:0] if part.form == "flat" else part.mesh.triangles  # all go through
        corners = (part.mesh.vertices @ np.vstack((basis, axis)).T)[triangles]
        areas = _cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
        seen = np.abs(areas) > 1e-7
        self.corners, self.areas = corners[seen], areas[seen]
        first, second, third = self.corners[..., :2].swapaxes(0, 1)
        self._low = np.minimum(np.minimum(first, second), third)
        self._high = np.maximum(np.maximum(first, second), third)
        self._asked = 0

    @cached_property
    def _tree(self) -> STRtree:
        return STRtree(shapely.box(*self._low.T, *self._high.T))

    def closes(self, point: Array, start: float, end: float, *, upwards: bool) -> bool:
        if not len(self.corners):
            return False
        x, y = point[0] + 0.011, point[1] + 0.007  # off the vertex at a drill's point
        self._asked += 1
        if self._asked > _QUESTIONS_WORTH_A_TREE:
            near = self._tree.query(shapely.points(x, y))
        else:
            (left, bottom), (right, top) = self._low.T, self._high.T
            near = np.flatnonzero((left <= x) & (right >= x) & (bottom <= y) & (top >= y))
        near = near[(self.areas[near] > 0) == upwards]
        if not len(near):
            return False
        corners = self.corners[near] - (x, y, 0.0)
        weights = _cross(corners[:, (1, 2, 0)], corners[:, (2, 0, 1)]) / self.areas[near, None]
        heights = (weights * corners[..., 2]).sum(axis=1)[(weights >= -1e-9).all(axis=1)]
        return bool(((heights >= start - _GAP) & (heights <= end + _GAP)).any())


def _cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
