"""The drawing board: it holds what has been drawn, and knows where there is still room."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import hypot

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from gear_cad.drawing.shapes import Box, Circle, Path, Point, Shape, Text, plain, points_of

CLEARANCE = 0.45  # between lettering and anything else
_STEPS = np.arange(1.0, 60.0)
_BAND = 8.0  # mm of height: a box is held only against the strokes of its own bands

_Stroke = tuple[float, float, float, float, Point, Point]  # its bounds and its ends


class Board:
    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self.leaders: list[tuple[Point, Point]] = []
        self._covered: list[BaseGeometry] = []
        self._boxes: list[Box] = []
        self._strokes: list[_Stroke] = []
        self._strokes_by_band: dict[int, list[_Stroke]] = defaultdict(list)
        self._circles: list[Circle] = []

    def draw(self, shapes: Iterable[Shape]) -> None:
        shapes = list(shapes)
        self.shapes += shapes
        self.reserve(shapes)

    def reserve(self, shapes: Iterable[Shape]) -> None:
        """Keeps their room without drawing them."""
        for shape in plain(shapes):
            if isinstance(shape, Text):
                self._boxes.append(shape.box)
            elif isinstance(shape, Circle):
                self._circles.append(shape)
            elif isinstance(shape, Path):
                for a, b in pairwise(points_of(shape.vertices, shape.closed)):
                    stroke = (min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1]), a, b)
                    self._strokes.append(stroke)
                    for band in _bands(stroke[1], stroke[3]):
                        self._strokes_by_band[band].append(stroke)

    def fence(self, box: Box) -> None:
        """No line and no lettering may enter it."""
        self._boxes.append(box)

    def cover(self, material: BaseGeometry) -> None:
        """Lines may cross it, but no lettering may lie on it."""
        shapely.prepare(material)
        self._covered.append(material)

    def has_room(self, box: Box, clearance: float = CLEARANCE) -> bool:
        box = box.grown(clearance)
        left, bottom, right, top = box
        for x0, y0, x1, y1 in self._boxes:
            if x0 < right and left < x1 and y0 < top and bottom < y1:
                return False
        for x, y, radius, _ in self._circles:
            if x - radius < right and left < x + radius and y - radius < top and bottom < y + radius:
                nearest = hypot(max(left - x, 0, x - right), max(bottom - y, 0, y - top))
                if nearest < radius < hypot(max(x - left, right - x), max(y - bottom, top - y)):
                    return False
        for band in _bands(bottom, top):
            for x0, y0, x1, y1, a, b in self._strokes_by_band.get(band, ()):
                if x0 < right and left < x1 and y0 < top and bottom < y1 and _enters(a, b, box):
                    return False
        # Its edges are strokes, so the box lies wholly on it or wholly off it.
        return not any(shapely.contains_xy(material, left, bottom) for material in self._covered)

    def covered_along(self, rays: Sequence[tuple[Point, Point]]) -> list[list[float]]:
        """For each start and direction, the whole millimetres at which that line lies on material."""
        starts, directions = np.array(rays, dtype=float).reshape(-1, 2, 2, 1).transpose(1, 2, 0, 3)
        xs, ys = starts + _STEPS * directions
        hits = np.zeros(xs.shape, dtype=bool)
        for material in self._covered:
            hits |= shapely.contains_xy(material, xs, ys)
        return [_STEPS[row].tolist() for row in hits]

    def holes_along(self, start: Point, direction: Point) -> list[float]:
        """How far from `start` a line in that direction passes through each circle ahead."""
        found = []
        for x, y, radius, _ in self._circles:
            dx, dy = x - start[0], y - start[1]
            along = dx * direction[0] + dy * direction[1]
            if along > radius and abs(dx * direction[1] - dy * direction[0]) < radius + CLEARANCE:
                found += [along] * 3  # as bad as three millimetres of hatching
        return sorted(found)

    def span_between(self, bottom: float, top: float) -> tuple[float, float]:
        """How far left and right the lines and lettering in that band reach."""
        boxes = [*self._boxes, *(stroke[:4] for stroke in self._strokes)]
        boxes = [box for box in boxes if box[1] < top and bottom < box[3]]
        return min(box[0] for box in boxes), max(box[2] for box in boxes)

    def crosses_leader(self, a: Point, b: Point) -> bool:
        (ax, ay), (bx, by) = a, b
        across, up = bx - ax, by - ay
        for c, d in self.leaders:  # most lie to one side, which is found without a call
            sides = (across * (c[1] - ay) - up * (c[0] - ax)) * (across * (d[1] - ay) - up * (d[0] - ax))
            if sides <= 0 and _side(c, d, a) * _side(c, d, b) < 0:
                return True
        return False

    def can_pass(self, *points: Point) -> bool:
        """A line may cross other lines, but no lettering."""
        for a, b in pairwise(points):
            span = Box(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1])).grown(CLEARANCE)
            if any(span.meets(box) and _enters(a, b, box.grown(CLEARANCE)) for box in self._boxes):
                return False
        return True


def _bands(bottom: float, top: float) -> range:
    return range(int(bottom // _BAND), int(top // _BAND) + 1)


def _enters(a: Point, b: Point, box: Box) -> bool:
    """For a stroke whose bounds meet the box: whether the box's corners lie on both sides of it."""
    sides = [_side(a, b, (x, y)) for x in (box.left, box.right) for y in (box.bottom, box.top)]
    return min(sides) <= 0 <= max(sides)


def _side(a: Point, b: Point, point: Point) -> float:
    return (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])
