"""The drawing board: it holds what has been drawn, and knows where there is still room."""

from collections.abc import Iterable
from itertools import pairwise
from math import hypot

from gear_cad.drawing.shapes import Box, Circle, Path, Point, Shape, Text, plain, points_of

CLEARANCE = 0.45  # between lettering and anything else


class Board:
    def __init__(self) -> None:
        self.shapes: list[Shape] = []
        self._boxes: list[Box] = []
        self._strokes: list[tuple[float, float, float, float, Point, Point]] = []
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
                    self._strokes.append(
                        (min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1]), a, b)
                    )

    def fence(self, box: Box) -> None:
        """No line and no lettering may enter it."""
        self._boxes.append(box)

    def has_room(self, box: Box, clearance: float = CLEARANCE) -> bool:
        box = box.grown(clearance)
        left, bottom, right, top = box
        if any(map(box.meets, self._boxes)):
            return False
        for x0, y0, x1, y1, a, b in self._strokes:
            if x0 < right and left < x1 and y0 < top and bottom < y1 and _enters(a, b, box):
                return False
        for x, y, radius, _ in self._circles:
            nearest = hypot(max(left - x, 0, x - right), max(bottom - y, 0, y - top))
            if nearest < radius < hypot(max(x - left, right - x), max(y - bottom, top - y)):
                return False
        return True

    def can_pass(self, *points: Point) -> bool:
        """A line may cross other lines, but no lettering."""
        for a, b in pairwise(points):
            span = Box(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1])).grown(CLEARANCE)
            if any(span.meets(box) and _enters(a, b, box.grown(CLEARANCE)) for box in self._boxes):
                return False
        return True


def _enters(a: Point, b: Point, box: Box) -> bool:
    """For a stroke whose bounds meet the box: whether the box's corners lie on both sides of it."""
    dx, dy = b[0] - a[0], b[1] - a[1]
    sides = [dx * (y - a[1]) - dy * (x - a[0]) for x in (box.left, box.right) for y in (box.bottom, box.top)]
    return min(sides) <= 0 <= max(sides)
