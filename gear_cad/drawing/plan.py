"""What is milled, as plane figures seen along the axis, in the part's own x and y."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from math import atan2, ceil, dist, pi, tan

import shapely
from shapely import affinity
from shapely.geometry.base import BaseGeometry

from gear_cad.drawing.profile import polygons, rounded_outline
from gear_cad.drawing.shapes import Vertex, points_of
from gear_cad.model.part import Arm, Part, Slots, Spot, positions, turned_by

_CHORDS = 90  # to a quarter of a circle
_ON_CIRCLE = 2e-4  # of the radius: a boolean cuts a chord, not its arc
_LONGEST_CHORD = 1.01 * pi / 2 / _CHORDS  # of the radius
_FAR = 1e4


class Plan:
    """Booleans need chords. This remembers each circle, so that a figure can be given its arcs again."""

    def __init__(self) -> None:
        self._circles: list[tuple[Spot, float]] = []

    def disc(self, radius: float, centre: Spot = (0.0, 0.0)) -> BaseGeometry:
        if radius <= 0:
            return shapely.Polygon()
        if (centre, radius) not in self._circles:
            self._circles.append((centre, radius))
        return shapely.Point(centre).buffer(radius, _CHORDS)

    def arm(self, arm: Arm) -> BaseGeometry:
        half, radius = arm.width / 2, arm.corner_radius
        pieces = [
            band(0, arm.reach - radius, -half, half, arm.angle),
            band(0, arm.reach, radius - half, half - radius, arm.angle),
            *(
                self.disc(radius, turned_by((arm.reach - radius, way * (half - radius)), arm.angle))
                for way in (1, -1)
            ),
        ]
        return shapely.union_all(pieces, grid_size=1e-7) - self.disc(arm.root_r)

    def slots(self, slots: Slots) -> BaseGeometry:
        (dx, dy), radius, half = (
            turned_by((slots.travel / 2, 0), slots.angle),
            slots.width / 2,
            slots.travel / 2,
        )
        pieces = []
        for x, y in slots.centres:
            pieces += [self.disc(radius, (x + way * dx, y + way * dy)) for way in (1, -1)]
            pieces += [affinity.translate(band(-half, half, -radius, radius, slots.angle), x, y)] * bool(half)
        return shapely.union_all(pieces, grid_size=1e-7)

    def cut_at(self, part: Part, z: float) -> BaseGeometry:
        """The material in the plane `z`."""
        half_section = shapely.make_valid(shapely.Polygon(points_of(rounded_outline(part.outline, 1), True)))
        walls = shapely.get_parts(half_section & shapely.LineString([(z, 0), (z, _FAR)]))
        rings = [self.disc(wall.bounds[3]) - self.disc(wall.bounds[1]) for wall in walls]
        arms = [self.arm(arm) for arm in part.arms if arm.z_min < z < arm.z_max]
        return shapely.union_all([*rings, *arms]) - shapely.union_all(list(self._voids(part, z)))

    def _voids(self, part: Part, z: float) -> Iterator[BaseGeometry]:
        for hole in part.holes:
            if 0 < (depth := (z - hole.z) * hole.direction) < hole.depth:
                size = hole.counterbore_diameter if depth < hole.counterbore_depth else None
                yield from (
                    self.disc((size or hole.diameter) / 2, at) for at in positions(hole.pcd, hole.angles)
                )
        yield from (self.slots(slots) for slots in part.slots if slots.z_min < z < slots.z_max)
        for key in part.keyways:
            if key.z_min < z < key.z_max:
                half = (key.width.nominal if key.width else key.diameter) / 2
                start, end = (0, key.floor_r) if key.in_bore else (key.floor_r, key.diameter / 2 + 0.05)
                yield band(start, end, -half, half, key.angle)
        for slit in part.slits:
            if slit.z_min < z < slit.z_max:
                yield band(-_FAR * slit.both_walls, _FAR, -slit.width / 2, slit.width / 2, slit.angle)
        for radial in part.radial_holes:
            if half := _half_chord(radial.diameter, z - radial.z):
                opens = any(abs(corner.r - radial.r_inner) < 1e-4 for corner in part.outline)
                start = _half_chord(2 * radial.r_inner, half) if opens else radial.r_inner
                yield from (band(start, radial.r_outer + 0.05, -half, half, it) for it in radial.angles)
        for clamp in part.clamp_holes:
            for size, start, end in (
                (clamp.tap_drill, -_FAR, 0),
                (clamp.clearance, 0, clamp.seat),
                (clamp.counterbore_diameter, clamp.seat, _FAR),
            ):
                if half := _half_chord(size, z - clamp.z):
                    yield band(clamp.offset - half, clamp.offset + half, start, end, clamp.angle)

    def loops(self, figure: BaseGeometry) -> Iterator[tuple[tuple[Vertex, ...], ...]]:
        """The outline and the holes of each piece, anticlockwise bulges positive."""
        for piece in polygons(figure):
            rings = (piece.exterior, *piece.interiors)
            yield tuple(tuple(self._with_arcs(shapely.get_coordinates(ring).tolist())) for ring in rings)

    def _with_arcs(self, ring: Sequence[Spot]) -> Iterator[Vertex]:
        chords = [(a, b) for a, b in pairwise(ring) if dist(a, b) > 1e-6]
        for centre, alike in groupby(chords, key=self._centre_of):
            run = list(alike)
            if centre is None:
                yield from ((a[0], a[1], 0.0) for a, _ in run)
                continue
            size = ceil(len(run) / ceil(len(run) / (2.5 * _CHORDS)))  # a bulge cannot make a whole circle
            for first in range(0, len(run), size):
                sweep = sum(_sweep(centre, a, b) for a, b in run[first : first + size])
                yield run[first][0][0], run[first][0][1], tan(sweep / 4)

    def _centre_of(self, chord: tuple[Spot, Spot]) -> Spot | None:
        (a, b), length = chord, dist(*chord)
        for centre, radius in self._circles:
            slack = _ON_CIRCLE * radius
            if (
                abs(dist(a, centre) - radius) < slack
                and abs(dist(b, centre) - radius) < slack
                and length < _LONGEST_CHORD * radius
            ):
                return centre
        return None


def band(start: float, end: float, left: float, right: float, angle: float) -> BaseGeometry:
    """A rectangle that runs from `start` to `end` in the direction `angle`."""
    corners = ((start, left), (end, left), (end, right), (start, right))
    return shapely.Polygon([turned_by(corner, angle) for corner in corners]).buffer(0)


def _half_chord(diameter: float, off_centre: float) -> float:
    return max(diameter**2 / 4 - off_centre**2, 0.0) ** 0.5


def _sweep(centre: Spot, a: Spot, b: Spot) -> float:
    (ax, ay), (bx, by) = ((x - centre[0], y - centre[1]) for x, y in (a, b))
    return atan2(ax * by - ay * bx, ax * bx + ay * by)
