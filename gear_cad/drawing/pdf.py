"""PDF, with text that can be searched and copied in any script."""

import unicodedata
from collections.abc import Iterable
from functools import cache
from io import BytesIO
from itertools import groupby
from typing import Any

from reportlab.lib.colors import toColor
from reportlab.lib.units import mm
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfgen.canvas import Canvas

from gear_cad.drawing.lettering import (
    CAP_HEIGHT,
    dejavu_file,
    in_helvetica,
    is_wide,
    one_line,
    reads_leftwards,
)
from gear_cad.drawing.shapes import (
    Area,
    Box,
    Circle,
    Path,
    Pen,
    Point,
    Shape,
    Text,
    hatch_lines,
    plain,
    points_of,
)

_HELVETICA, _DEJAVU = "Helvetica", "DejaVuSans"
_colour = cache(toColor)


def write_pdf(shapes: Iterable[Shape], page: Box, title: str) -> bytes:
    file = BytesIO()
    # Not compressed: the bytes would depend on the build of zlib.
    canvas = Canvas(file, pagesize=(page.width * mm, page.height * mm), invariant=1, pageCompression=0)
    canvas.setTitle(one_line(title))
    canvas.setCreator("gear-cad")
    canvas.setAuthor("")
    canvas.setSubject("")
    canvas.scale(mm, mm)
    canvas.translate(-page.left, -page.bottom)
    canvas.setLineCap(1)
    canvas.setLineJoin(1)
    for pen, run in groupby(
        plain(shapes), key=lambda shape: Pen.HATCH if isinstance(shape, Area) else shape.pen
    ):
        canvas.setStrokeColor(_colour(pen.colour))
        canvas.setFillColor(_colour(pen.colour))
        canvas.setLineWidth(pen.width)
        canvas.setDash(list(pen.dashes))
        for shape in run:
            if isinstance(shape, Path):
                ending = "f" if shape.filled else "s" if shape.closed else "S"
                canvas.addLiteral(_route(points_of(shape.vertices, shape.closed)) + ending)
            elif isinstance(shape, Circle):
                canvas.circle(shape.x, shape.y, shape.radius)
            elif isinstance(shape, Text):
                _write(canvas, shape)
            elif lines := hatch_lines(shape):
                canvas.addLiteral("".join(map(_route, lines)) + "S")
    canvas.save()
    return file.getvalue()


def _route(points: Iterable[Point]) -> str:
    """Operators written directly: the library's path objects take several times as long."""
    return "".join(f"{x:.3f} {y:.3f} {'l' if index else 'm'} " for index, (x, y) in enumerate(points))


def _write(canvas: Any, text: Text) -> None:
    size = text.height / CAP_HEIGHT
    runs = [
        (font or _HELVETICA, "".join(letter if font else "?" for letter in letters))
        for font, letters in groupby(text.text, key=_font_for)
    ]
    writer = canvas.beginText()
    writer.setTextTransform(*((0, 1, -1, 0) if text.upright else (1, 0, 0, 1)), text.x, text.y)
    foreign = not all(map(in_helvetica, text.text))
    if foreign:
        # The true words go with the glyphs, for the letters that none of our fonts holds.
        canvas.addLiteral(f"/Span <</ActualText <feff{text.text.encode('utf-16-be').hex()}>>> BDC")
        natural = sum(pdfmetrics.stringWidth(letters, font, size) for font, letters in runs)
        writer.setHorizScale(100 * min(1.0, text.width / (natural or 1.0)))
    for font, letters in runs:
        writer.setFont(font, size)
        writer.textOut(letters)
    if foreign:
        writer.setHorizScale(100)
    canvas.drawText(writer)
    if foreign:
        canvas.addLiteral("EMC")


@cache
def _font_for(letter: str) -> str | None:
    """Helvetica and the CJK fonts are standard in PDF viewers; DejaVu Sans is embedded."""
    if in_helvetica(letter):
        return _HELVETICA
    if reads_leftwards(letter):
        return None
    if not is_wide(letter) or ord(letter) > 0xFFFF:
        return _DEJAVU if ord(letter) in pdfmetrics.getFont(_registered(_DEJAVU)).face.charToGlyph else None
    if unicodedata.name(letter, "").startswith("HANGUL"):
        return _registered("HYGothic-Medium")
    kana = "\u3040" <= letter <= "\u30ff"
    return _registered("HeiseiKakuGo-W5" if kana else "STSong-Light")


@cache
def _registered(name: str) -> str:
    if name == _DEJAVU:
        from reportlab.pdfbase.ttfonts import TTFont

        pdfmetrics.registerFont(TTFont(name, str(dejavu_file())))
    else:
        from reportlab.pdfbase.cidfonts import UnicodeCIDFont

        pdfmetrics.registerFont(UnicodeCIDFont(name))
    return name
