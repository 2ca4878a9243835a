"""SVG in the Tiny profile, which Qt shows too: no patterns, clip paths or style sheets."""

from collections.abc import Iterable, Iterator
from html import escape
from itertools import groupby
from math import dist

from gear_cad.drawing.lettering import CAP_HEIGHT, figure, one_line
from gear_cad.drawing.shapes import (
    Area,
    Box,
    Circle,
    Path,
    Pen,
    Plain,
    Shape,
    Text,
    Vertex,
    hatch_lines,
    plain,
)

_FONT = "Arial"  # as wide as Helvetica; one name alone, as Qt reads no list of them


def write_svg(shapes: Iterable[Shape], page: Box, title: str, unit: str = "mm", zoom: float = 1.0) -> str:
    width, height = figure(page.width), figure(page.height)
    parts = [
        '<svg xmlns="http://www.w3.org/2000/svg" version="1.2" baseProfile="tiny" '
        f'width="{figure(page.width * zoom)}{unit}" height="{figure(page.height * zoom)}{unit}" '
        f'viewBox="0 0 {width} {height}">',
        f"<title>{escape(one_line(title))}</title>",
        f'<rect width="{width}" height="{height}" fill="#ffffff"/>',
        f'<g transform="translate({-page.left:.3f} {page.top:.3f})" fill="none" stroke-linecap="round" '
        f'stroke-linejoin="round" font-family="{_FONT}">',
    ]
    for style, run in groupby(plain(shapes), key=_style):
        parts += [f"<g {style}>", *(element for shape in run for element in _elements(shape)), "</g>"]
    return "\n".join([*parts, "</g>", "</svg>", ""])


def _style(shape: Plain) -> str:
    pen = Pen.HATCH if isinstance(shape, Area) else shape.pen
    if isinstance(shape, Text) or (isinstance(shape, Path) and shape.filled):
        return f'fill="{pen.colour}"'
    dashes = f' stroke-dasharray="{",".join(map(figure, pen.dashes))}"' if pen.dashes else ""
    return f'stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}'


def _elements(shape: Plain) -> Iterator[str]:
    if isinstance(shape, Path):
        yield f'<path d="{_route(shape.vertices, shape.closed)}"/>'
    elif isinstance(shape, Circle):
        yield f'<circle cx="{shape.x:.3f}" cy="{-shape.y:.3f}" r="{shape.radius:.3f}"/>'
    elif isinstance(shape, Text):
        # Renderers round small sizes, so it is set large and scaled. textLength holds any font to our width.
        shrink = shape.height / CAP_HEIGHT / 50
        yield (
            f'<text transform="translate({_point(shape.x, shape.y)}){" rotate(-90)" * shape.upright} '
            f'scale({shrink:.5f})" font-size="50" textLength="{shape.width / shrink:.1f}" '
            f'lengthAdjust="spacingAndGlyphs">{escape(shape.text, quote=False)}</text>'
        )
    else:
        if shape.colour:
            route = "".join(_route(loop, closed=True) for loop in shape.loops)
            yield f'<path d="{route}" fill="{shape.colour}" fill-rule="evenodd" stroke="none"/>'
        if lines := hatch_lines(shape):
            yield '<path d="' + "".join(f"M{_point(*start)}L{_point(*end)}" for start, end in lines) + '"/>'


def _point(x: float, y: float) -> str:
    return f"{x:.3f} {-y:.3f}"


def _route(vertices: tuple[Vertex, ...], closed: bool) -> str:
    steps = [f"M{_point(*vertices[0][:2])}"]
    for (x0, y0, bulge), (x, y, _) in zip(vertices, vertices[1:] + vertices[:closed], strict=False):
        if bulge:
            radius = dist((x0, y0), (x, y)) * (1 + bulge**2) / (4 * abs(bulge))
            steps.append(f"A{radius:.4f} {radius:.4f} 0 {abs(bulge) > 1:d} {bulge < 0:d} {_point(x, y)}")
        else:
            steps.append(f"L{_point(x, y)}")
    return "".join(steps) + "Z" * closed
