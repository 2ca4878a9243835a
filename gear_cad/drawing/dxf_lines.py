"""A copy in plain lines of what FreeCAD does not import: text, dimensions, arrowheads and hatching.

It lies on a frozen layer. Other programs hide that and show the real entities; FreeCAD shows it regardless.
"""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any

from gear_cad.drawing.dxf_tags import add_tags
from gear_cad.drawing.shapes import Area, Path, Plain, Point, Text, hatch_lines, points_of
from gear_cad.drawing.strokes import strokes_of

LAYER = "NOTES-AS-LINES"


def add_as_lines(document: Any, shapes: Iterable[Plain], scale: float) -> None:
    document.layers.add(LAYER, color=7, lineweight=18).freeze()
    block = document.blocks.new(LAYER)  # one object in FreeCAD's tree, not one for each line
    add_tags(block, "LWPOLYLINE", LAYER, (tags for shape in shapes for tags in _vertices(shape, scale)))
    document.modelspace().add_blockref(LAYER, (0, 0), {"layer": LAYER})


@lru_cache(512)  # the sheets of a gear's ratios differ in a few words
def _vertices(shape: Plain, scale: float) -> tuple[str, ...]:
    """The tags of each of its polylines."""
    return tuple(
        _template(len(points)) % tuple([value / scale + 0.0 for point in points for value in point])
        for points in _lines(shape)
    )


@lru_cache(256)
def _template(count: int) -> str:
    return f"100\nAcDbPolyline\n 90\n{count}\n 70\n0\n" + " 10\n%.3f\n 20\n%.3f\n" * count


def _lines(shape: Plain) -> Iterator[list[Point]]:
    if isinstance(shape, Text):
        yield from strokes_of(shape)
    elif isinstance(shape, Area):
        yield from map(list, hatch_lines(shape))
    elif isinstance(shape, Path):
        yield points_of(shape.vertices, shape.closed)
