"""A placed part with its measures, each taken when it is first asked for."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from math import atan2, cos, sin
from typing import Literal, NamedTuple

import numpy as np
import shapely
from shapely import Geometry

from gear_cad.checking.space.columns import Columns
from gear_cad.checking.space.figures import pieces, ring, thicker_than
from gear_cad.checking.space.skin import Skin, images
from gear_cad.checking.space.sweep import Sweep
from gear_cad.model.findings import Place
from gear_cad.model.mounting import PlacedPart

_MOST_FACES = 60


class Body:
    def __init__(self, part: PlacedPart) -> None:
        self.part, self.measured = part, part.measured
        self.name, self.role, self.motion = part.name, part.role, part.motion
        vertices = part.measured.mesh.vertices
        self.low, self.high = vertices.min(axis=0), vertices.max(axis=0)
        r = np.hypot(vertices[:, 0], vertices[:, 1])
        self.outside_radius = float(r.max())
        self.around_axis = bool((self.low[:2] < 0).all() and (self.high[:2] > 0).all())
        spans = (r.min(), r.max(), self.low[2], self.high[2])
        # Equal for the screws of one circle, which sweep the same ring.
        self.likeness = (
            self.role,
            self.motion,
            round(part.measured.volume, 2),
            *(round(s, 1) for s in spans),
        )
        self.alike = [self]
        nearest_corner = np.maximum(np.maximum(self.low[:2], -self.high[:2]), 0.0)
        # Holds its envelope, and costs nothing.
        self.bounds = ring(float(np.hypot(*nearest_corner)), self.outside_radius, self.low[2], self.high[2])

    @cached_property
    def skin(self) -> Skin:
        return Skin(self.measured)

    @cached_property
    def columns(self) -> Columns:
        return Columns(self.skin)

    @cached_property
    def sweep(self) -> Sweep:
        return Sweep(self.skin) if self.alike[0] is self else self.alike[0].sweep

    @property
    def envelope(self) -> Geometry:
        return self.sweep.envelope

    @property
    def blur(self) -> float:
        """How far a radius or a level may be out; nothing to speak of, unless the part came as a mesh."""
        return max(self.measured.precision, 0.002)

    def place(self, region: Geometry) -> Place:
        """Its faces that pass through a region of the half-plane, and a point there."""
        r_min, z_min, r_max, z_max = region.bounds
        points = images(self.skin.corners, self.skin.slack[self.skin.faces])
        low, high = points.min(axis=1), points.max(axis=1)
        near = (high > (r_min - 0.01, z_min - 0.01)) & (low < (r_max + 0.01, z_max + 0.01))
        triangles = np.flatnonzero(near.all(axis=1))
        r, z = region.representative_point().coords[0]
        angle = 0.0
        if len(triangles) and not self.sweep.core.intersects(region):
            nearest = np.linalg.norm(points[triangles] - (r, z), axis=2).min(axis=1).argmin()
            x, y, _ = self.skin.corners[triangles[nearest]].mean(axis=0)
            angle = atan2(y, x)
        faces = np.unique(self.skin.faces[triangles])[:_MOST_FACES].tolist()
        return Place(
            self.name, tuple(faces), (round(r * cos(angle), 3), round(r * sin(angle), 3), round(z, 3))
        )


def bodies_of(parts: Iterable[PlacedPart]) -> list[Body]:
    bodies = [Body(part) for part in parts]
    groups: dict[tuple[object, ...], list[Body]] = {}
    for body in bodies:
        if not body.around_axis:
            body.alike = groups.setdefault(body.likeness, [])
            body.alike.append(body)
    return bodies


def distinct(bodies: Iterable[Body]) -> list[Body]:
    """One for each set of like parts."""
    return [body for body in bodies if body.alike[0] is body]


def named(bodies: Sequence[Body]) -> str:
    return bodies[0].name if len(bodies) == 1 else f"{bodies[0].name} (and {len(bodies) - 1} like it)"


class Nearest(NamedTuple):
    at: float
    body: Body
    region: Geometry  # the body's metal in the band that was searched

    @property
    def place(self) -> Place:
        return self.body.place(self.region)


def nearest(bodies: Iterable[Body], band: Geometry, side: Literal["r", "-r", "z", "-z"]) -> Nearest | None:
    """The first metal met on crossing a band in the direction `side`."""
    bound, sign = ("r", "z", "-r", "-z").index(side), -1 if side[0] == "-" else 1
    found = []
    for body in bodies:
        if body.bounds.intersects(band):
            metal = pieces(body.envelope & band)
            solid = [piece for piece in metal if not thicker_than(piece, 2 * body.blur).is_empty]
            if solid:
                region = shapely.MultiPolygon(solid)
                found.append(Nearest(region.bounds[bound], body, region))
    return min(found, key=lambda near: sign * near.at, default=None)
