"""A part's half-section as lines and arcs, and the questions that drilling asks of it."""

from collections.abc import Sequence
from itertools import pairwise
from math import acos, dist, hypot, sin, tan
from typing import NamedTuple

from gear_cad.model.part import Corner

Point = tuple[float, float]  # r, z

SAME = 1e-6  # mm: figures closer than this are one


class Segment(NamedTuple):
    start: Point
    end: Point
    through: Point | None = None  # the middle of an arc

    @property
    def flat(self) -> bool:
        return self.through is None and abs(self.start[1] - self.end[1]) < SAME

    @property
    def r_span(self) -> tuple[float, float]:
        radii = [point[0] for point in self if point is not None]
        return min(radii), max(radii)

    @property
    def z_span(self) -> tuple[float, float]:
        heights = [point[1] for point in self if point is not None]
        return min(heights), max(heights)


def segments_of(outline: Sequence[Corner]) -> list[Segment]:
    """Anticlockwise in the r-z plane, so the material lies on the left."""
    corners = _true_corners(outline)
    if sum(a.r * b.z - b.r * a.z for a, b in zip(corners, corners[1:] + corners[:1], strict=True)) < 0:
        corners.reverse()
    count = len(corners)
    turns = [_rounded(corners[i - 1], corners[i], corners[(i + 1) % count]) for i in range(count)]
    found = []
    for i, turn in enumerate(turns):
        after = turns[(i + 1) % count]
        here, there = corners[i][:2], corners[(i + 1) % count][:2]
        if dist(here, turn.end) + dist(there, after.start) > dist(here, there) + SAME:
            raise ValueError(f"the fillets between r, z = {here} and {there} overlap")
        if turn.through is not None:
            found.append(turn)
        if dist(turn.end, after.start) > SAME:
            found.append(Segment(turn.end, after.start))
    return found


def _true_corners(outline: Sequence[Corner]) -> list[Corner]:
    """Without repeats, and without points that lie on a straight line."""
    corners = [c for i, c in enumerate(outline) if dist(c[:2], outline[i - 1][:2]) > SAME]
    for i, b in enumerate(corners):
        a, c = corners[i - 1], corners[(i + 1) % len(corners)]
        turn = (b.r - a.r) * (c.z - b.z) - (b.z - a.z) * (c.r - b.r)
        if abs(turn) < SAME * max(dist(a[:2], b[:2]), dist(b[:2], c[:2])):
            return _true_corners(corners[:i] + corners[i + 1 :])
    if len(corners) < 3:
        raise ValueError("its outline encloses nothing")
    return corners


def _rounded(before: Corner, corner: Corner, after: Corner) -> Segment:
    def moved(direction: Point, length: float) -> Point:
        scale = length / hypot(*direction)
        return corner.r + direction[0] * scale, corner.z + direction[1] * scale

    if corner.fillet <= 0:
        return Segment(corner[:2], corner[:2])
    back, on = (
        (
            (other.r - corner.r) / dist(other[:2], corner[:2]),
            (other.z - corner.z) / dist(other[:2], corner[:2]),
        )
        for other in (before, after)
    )
    half = acos(back[0] * on[0] + back[1] * on[1]) / 2
    setback = corner.fillet / tan(half)
    middle = moved((back[0] + on[0], back[1] + on[1]), corner.fillet / sin(half) - corner.fillet)
    return Segment(moved(back, setback), moved(on, setback), middle)


def crossings(segments: Sequence[Segment], r: float) -> list[float]:
    """Each z at which a line along the axis enters or leaves the material. Arcs count as two chords."""
    found = []
    for start, end, through in segments:
        for (r1, z1), (r2, z2) in [(start, through), (through, end)] if through else [(start, end)]:
            if (r1 > r) != (r2 > r):
                found.append(z1 + (z2 - z1) * (r - r1) / (r2 - r1))
    return sorted(found)


def in_material(segments: Sequence[Segment], r: float, z: float) -> bool:
    return sum(crossing > z for crossing in crossings(segments, r)) % 2 == 1


def meets_only_flats(segments: Sequence[Segment], r: tuple[float, float], z: tuple[float, float]) -> bool:
    """Whether the rectangle r x z touches nothing but flat faces that reach right across it."""
    margin = 1e-3
    for segment in segments:
        (r_min, r_max), (z_min, z_max) = segment.r_span, segment.z_span
        if r_max < r[0] - margin or r_min > r[1] + margin or z_max < z[0] - margin or z_min > z[1] + margin:
            continue
        if not (segment.flat and r_min < r[0] - margin and r_max > r[1] + margin):
            return False
    return True


def polyline(points: Sequence[Point]) -> list[Segment]:
    return [Segment(start, end) for start, end in pairwise(points)]
