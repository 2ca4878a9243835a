"""A part as seen about one axis: its coaxial diameters and its faces square to that axis."""

from dataclasses import dataclass
from functools import cached_property, lru_cache

import numpy as np
from numpy.typing import ArrayLike

from gear_cad.checking.locate.holes import runs, slack
from gear_cad.measuring.fitting import Array, square_to, vector
from gear_cad.model.features import Cylinder, MeasuredPart, Vector

_SQUARE = 0.9985  # the cosine of 3 degrees: a part mounted askew is still found
_OFF_AXIS = 2.0
_DIGITS = 8  # of a millimetre, to which two lines are one


@dataclass(frozen=True, slots=True)
class Band:
    cylinder: Cylinder
    low: float
    high: float
    off_axis: float

    def overlap(self, low: float, high: float) -> float:
        return min(self.high, high) - max(self.low, low)


@dataclass(frozen=True, slots=True)
class Ring:
    """Faces at one height and facing one way, whose radii meet."""

    height: float
    facing: int
    r_min: float
    r_max: float
    faces: tuple[int, ...]

    def overlap(self, r_min: float, r_max: float) -> float:
        return min(self.r_max, r_max) - max(self.r_min, r_min)


class Turned:
    """Heights count from `origin` along `axis`; by default they are z."""

    def __init__(
        self, part: MeasuredPart, origin: ArrayLike = (0, 0, 0), axis: ArrayLike = (0, 0, 1)
    ) -> None:
        self.part = part
        self.origin, self.axis = np.asarray(origin, dtype=float), np.asarray(axis, dtype=float)
        self._level = float(self.origin @ self.axis)

    @cached_property
    def _line(self) -> "_AboutLine":
        foot = self.origin - self._level * self.axis
        return _about_line(self.part, vector(foot.round(_DIGITS)), vector(self.axis.round(_DIGITS + 3)))

    @cached_property
    def points(self) -> Array:
        """The mesh's vertices as x, y and height."""
        return self._line.points - (0.0, 0.0, self._level)

    @property
    def radii(self) -> Array:
        return self._line.radii

    @property
    def span(self) -> tuple[float, float]:
        low, high = self._line.span
        return low - self._level, high - self._level

    @property
    def outside_diameter(self) -> float:
        return self._line.outside_diameter

    @property
    def bore_radius(self) -> float:
        """0 where a face covers the axis."""
        return self._line.bore_radius

    @property
    def surrounds_axis(self) -> bool:
        return self._line.surrounds_axis

    @cached_property
    def bands(self) -> list[Band]:
        return [
            Band(b.cylinder, b.low - self._level, b.high - self._level, b.off_axis) for b in self._line.bands
        ]

    @cached_property
    def rings(self) -> list[Ring]:
        return [Ring(r.height - self._level, r.facing, r.r_min, r.r_max, r.faces) for r in self._line.rings]

    @cached_property
    def skin(self) -> Array:
        """Points (r, height) every half millimetre along those diameters and faces."""
        return self._line.skin - (0.0, self._level)

    def faces_at(self, height: float, facing: int, r_min: float, r_max: float) -> tuple[int, ...]:
        near = (
            r for r in self.rings if r.facing == facing and abs(r.height - height) <= 5 * slack(self.part)
        )
        return tuple(face for ring in near if ring.overlap(r_min, r_max) > 0.1 for face in ring.faces)


class _AboutLine:
    """What all views of a part along one line share: each gear that is tried has another origin on it."""

    def __init__(self, part: MeasuredPart, origin: Vector, axis: Vector) -> None:
        self.part, self.origin, self.axis = part, np.array(origin), np.array(axis)

    @cached_property
    def points(self) -> Array:
        frame = np.array((*square_to(self.axis), self.axis))
        return (frame @ (self.part.mesh.vertices - self.origin).T).T  # each column lies together

    @cached_property
    def radii(self) -> Array:
        return np.sqrt(self.points[:, 0] ** 2 + self.points[:, 1] ** 2)

    @cached_property
    def span(self) -> tuple[float, float]:
        return float(self.points[:, 2].min()), float(self.points[:, 2].max())

    @cached_property
    def outside_diameter(self) -> float:
        return 2 * float(self.radii.max())

    @cached_property
    def bore_radius(self) -> float:
        return min([float(self.radii.min()), *(ring.r_min for ring in self.rings)])

    @cached_property
    def surrounds_axis(self) -> bool:
        across = self.points[:, :2]
        return bool((across.min(axis=0) < 0).all() and (across.max(axis=0) > 0).all())

    @cached_property
    def bands(self) -> list[Band]:
        cylinders = self.part.cylinders
        if not cylinders:
            return []
        starts = np.array([c.start for c in cylinders]) - self.origin
        along = np.array([c.axis for c in cylinders]) @ self.axis
        heights = starts @ self.axis
        off_axis = np.linalg.norm(starts - heights[:, None] * self.axis, axis=1)
        bands = []
        for i in np.flatnonzero((np.abs(along) > _SQUARE) & (off_axis <= _OFF_AXIS)):
            ends = float(heights[i]), float(heights[i] + along[i] * cylinders[i].length)
            bands.append(Band(cylinders[i], min(ends), max(ends), float(off_axis[i])))
        return bands

    @cached_property
    def rings(self) -> list[Ring]:
        planes = [plane for plane in self.part.planes if abs(self.axis @ plane.normal) > _SQUARE]
        inner, outer = self._reach([plane.face for plane in planes])
        rings: list[Ring] = []
        for facing in (1, -1):
            side = [plane for plane in planes if facing * (self.axis @ plane.normal) > 0]
            heights = np.array([self._height_on_axis(plane.point, plane.normal) for plane in side])
            for level in runs(heights, slack(self.part)):
                height, start = float(heights[level[0]]), len(rings)
                for face in sorted((side[i].face for i in level), key=lambda face: inner[face]):
                    r_min, r_max = float(inner[face]), float(outer[face])
                    faces: tuple[int, ...] = (face,)
                    if len(rings) > start and r_min <= rings[-1].r_max + 0.05:
                        last = rings.pop()
                        r_min, r_max, faces = last.r_min, max(r_max, last.r_max), (*last.faces, face)
                    rings.append(Ring(height, facing, r_min, r_max, faces))
        return rings

    def _height_on_axis(self, point: ArrayLike, normal: ArrayLike) -> float:
        return float((point - self.origin) @ normal / (self.axis @ normal))

    def _reach(self, faces: list[int]) -> tuple[Array, Array]:
        """The least and greatest radius of each face, by its number."""
        mesh = self.part.mesh
        chosen = np.isin(mesh.faces, faces)
        owners, triangles = mesh.faces[chosen], mesh.triangles[chosen]
        x, y = self.points[:, 0][triangles.T], self.points[:, 1][triangles.T]
        dx, dy = x[[1, 2, 0]] - x, y[[1, 2, 0]] - y
        share = (-(x * dx + y * dy) / (dx * dx + dy * dy).clip(1e-12)).clip(0, 1)
        nearest = np.hypot(x + share * dx, y + share * dy).min(axis=0)
        sides = x * dy - y * dx
        nearest[(sides > 0).all(axis=0) | (sides < 0).all(axis=0)] = 0.0  # it covers the axis
        size = max(faces, default=0) + 1
        inner, outer = np.full(size, np.inf), np.zeros(size)
        np.minimum.at(inner, owners, nearest)
        np.maximum.at(outer, owners, self.radii[triangles.T].max(axis=0))
        return inner, outer

    @cached_property
    def skin(self) -> Array:
        lines = [((r.r_min, r.height), (min(r.r_max, 300.0), r.height)) for r in self.rings if r.r_min < 300]
        lines += [((b.cylinder.diameter / 2, b.low), (b.cylinder.diameter / 2, b.high)) for b in self.bands]
        starts, ends = np.array(lines).reshape(-1, 2, 2).swapaxes(0, 1)
        counts = np.minimum((np.linalg.norm(ends - starts, axis=1) / 0.5 + 0.5).astype(int) + 1, 1000)
        line = np.repeat(np.arange(len(counts)), counts)
        steps = np.arange(len(line)) - (counts.cumsum() - counts)[line] + 0.5
        return starts[line] + (ends - starts)[line] * steps[:, None] / counts[line, None]


_about_line = lru_cache(maxsize=256)(_AboutLine)


def frame_at(origin: Array, axis: Array, across: Array | None = None) -> Array:
    """The 4 x 4 matrix into the frame with that origin, Z and X."""
    across = square_to(axis)[0] if across is None else across
    matrix = np.eye(4)
    matrix[:3, :3] = across, np.cross(axis, across), axis
    matrix[:3, 3] = -matrix[:3, :3] @ origin
    return matrix


@lru_cache(maxsize=256)
def upright(part: MeasuredPart) -> Turned:
    """Of a part that is in the gear's frame; several rules look at each."""
    return Turned(part)
