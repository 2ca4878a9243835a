"""A part's half-section as a plane figure on paper: z runs to the right and the radius upwards."""

from collections.abc import Iterator
from itertools import pairwise
from math import acos, asin, copysign, dist, pi, tan

from shapely import Polygon, get_coordinates, get_parts, make_valid
from shapely.geometry.base import BaseGeometry

from gear_cad.drawing.shapes import Point, Vertex, points_of
from gear_cad.model.part import Corner


def snapped(value: float) -> float:
    """Faces that touch must meet exactly, whatever sums gave their positions."""
    return round(value, 6) + 0.0


def rounded_outline(outline: tuple[Corner, ...], scale: float) -> tuple[Vertex, ...]:
    points = [(snapped(corner.z * scale), snapped(corner.r * scale)) for corner in outline]
    vertices: list[Vertex] = []
    for index, (x, y) in enumerate(points):
        before, after = points[index - 1], points[(index + 1) % len(points)]
        back, on = dist(before, (x, y)), dist(after, (x, y))
        if not (outline[index].fillet and back and on):
            vertices.append((x, y, 0.0))
            continue
        ux, uy = (before[0] - x) / back, (before[1] - y) / back
        vx, vy = (after[0] - x) / on, (after[1] - y) / on
        turn = pi - acos(max(-1.0, min(1.0, ux * vx + uy * vy)))
        reach = min(outline[index].fillet * scale * tan(turn / 2), back, on)
        bulge = copysign(tan(turn / 4), uy * vx - ux * vy)
        vertices.append((snapped(x + ux * reach), snapped(y + uy * reach), bulge))
        vertices.append((snapped(x + vx * reach), snapped(y + vy * reach), 0.0))
    return tuple(v for index, v in enumerate(vertices) if v[:2] != vertices[(index + 1) % len(vertices)][:2])


def polygons(shape: BaseGeometry) -> Iterator[Polygon]:
    for piece in get_parts(shape):
        if piece.geom_type == "MultiPolygon":
            yield from polygons(piece)
        elif piece.geom_type == "Polygon" and piece.area > 1e-6:
            yield piece


class Profile:
    """Booleans need chords; this remembers which of them were arcs, so that the result has arcs again."""

    def __init__(self, outline: tuple[Corner, ...], scale: float):
        vertices = rounded_outline(outline, scale)
        self.polygon = make_valid(Polygon(points_of(vertices, closed=True)))
        self._radii: dict[frozenset[Point], tuple[int, float, Point]] = {}
        for index, (x, y, bulge) in enumerate(vertices):
            if bulge:
                end = vertices[(index + 1) % len(vertices)]
                radius = dist((x, y), end[:2]) * (1 + bulge**2) / (4 * bulge)
                chords = points_of((vertices[index], end), closed=False)
                for start, stop in pairwise(chords):
                    self._radii[frozenset((start, stop))] = (index, radius, start)

    def loops(self, polygon: Polygon) -> tuple[tuple[Vertex, ...], ...]:
        """Of a figure cut from this profile, in either half of the section."""
        return tuple(
            tuple(self._with_arcs(get_coordinates(ring).tolist()))
            for ring in (polygon.exterior, *polygon.interiors)
        )

    def _with_arcs(self, ring: list[list[float]]) -> Iterator[Vertex]:
        runs: list[tuple[list[float], list[float], int | None, float]] = []
        for start, end in pairwise(ring):
            upper = (start[0], abs(start[1]))
            index, radius, first = self._radii.get(
                frozenset((upper, (end[0], abs(end[1])))), (None, 0.0, upper)
            )
            if (first != upper) != (start[1] + end[1] < 0):
                radius = -radius
            if runs and index is not None and runs[-1][2] == index:
                start = runs.pop()[0]
            runs.append((start, end, index, radius))
        for start, end, _, radius in runs:
            sine = max(-1.0, min(1.0, dist(start, end) / (2 * radius))) if radius else 0.0
            yield start[0], start[1], tan(asin(sine) / 2)
