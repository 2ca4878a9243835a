"""Lettering as plain lines, for a program that shows no text. Each letter fills the width laid out for it."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from gear_cad.drawing.lettering import dejavu_file, reads_leftwards, text_width
from gear_cad.drawing.shapes import Point, Text

Stroke = tuple[Point, ...]

# Each letter is followed by its strokes, with commas between. A stroke is a run of points, and a point is a
# column, 0 to 4, and a row. Capitals stand from row 0 to 8 and small letters to 6; a and b hang below.
_TABLE = r"""
A002840,1232  B00083847453404,3443413000  C4738180701103041  D00082846422000  E48080040,0434  F480800,0434
G47381807011030414424  H0008,4048,0444  I2028  J484130100102  K0008,4803,1440  L080040  M0008214840
N00084048  O100107183847413010  P00083847443303  Q100107183847413010,224a  R00083847453404,2440
S473818070514344341301001  T0848,2820  U080110304148  V082048  W0810263048  X0048,0840  Y082448,2420
Z08480040  a163645401001021343  b08003041453606  c461605011040  d48401001051646  e401001051636454303
f48382720,0646  g4010010516464a3b1b  h0800,06364540  i2026,2728  j363a2b0b,3738  k0800,4602,1340  l282130
m0006364540,2620  n0006364540  o100105163645413010  p0b063645413000  q4b461605011040  r0006,042646
s46160504133342413000  t18112040,0646  u0601104046  v062046  w0610243046  x0046,0640  y0620,461b0b
z06460040  0100107183847413010  1163830  20718384745010040  307183847453424,344341301001  430380242
5480805354441301001  63818070110304144351504  7084810  814050718384745341403011030414334
91030414738180704133344  .1030311110  ,31301a  :1030311110,1434351514  ;31301a,1434351514  !2823,2021
?07183847462423,2021  '2826  "1816,3836  (4816114b  )0836310b  [48181b4b  ]08383b0b  {48272403222a4b
}08272443222a0b  -0343  +0343,2125  =0242,0545  _0b4b  /0048  \0840  |282b  <450341  >054301
*2428,0547,0745  #1018,3038,0343,0545  %0048,0616180806,3040423230  &4016172837360201102043  ^052845
~03143344  `1836  $473818070514344341301001,292a  Ø100107183847413010,0a49  °150607183847463515
±0444,2226,0040  ×0145,0541  ·1333341413  –0343  —0343  ≤460442,0040  ≥064402,0040
"""
_LETTERS = {entry[0]: entry[1:].split(",") for entry in _TABLE.split()}
_ROWS = "ba0123456789"
_COLUMNS, _CAPITAL = 4, 8
_MARGIN = 0.13  # beside a letter, in heights of a capital
_CURVE_ERROR = 0.02  # of an outline's chords, likewise


def strokes_of(text: Text) -> Iterator[list[Point]]:
    along, height = 0.0, text.height
    for letter in text.text:
        for stroke in _letter(letter):
            if text.upright:
                yield [(text.x - v * height, text.y + along + u * height) for u, v in stroke]
            else:
                yield [(text.x + along + u * height, text.y + v * height) for u, v in stroke]
        along += text_width(letter, height)


@cache
def _letter(letter: str) -> tuple[Stroke, ...]:
    """For capitals of height 1. As in the PDF, a letter that we do not hold is a question mark."""
    width = text_width(letter, 1.0)
    if letter.isspace() or not width:
        return ()
    if letter not in _LETTERS and (outline := _outline(letter, width)):
        return outline
    margin = min(_MARGIN, width / 6)
    step = (width - 2 * margin) / _COLUMNS
    return tuple(
        tuple(
            (margin + int(column) * step, (_ROWS.index(row) - _ROWS.index("0")) / _CAPITAL)
            for column, row in zip(stroke[::2], stroke[1::2], strict=True)
        )
        for stroke in _LETTERS.get(letter, _LETTERS["?"])
    )


def _outline(letter: str, width: float) -> tuple[Stroke, ...]:
    """From DejaVu Sans, for accents, Greek and Cyrillic."""
    from ezdxf.fonts.ttfonts import PathPen

    font = _dejavu()
    if (name := font.getBestCmap().get(ord(letter))) is None or reads_leftwards(letter):
        return ()
    glyphs, capital = font.getGlyphSet(), font["glyf"]["H"].yMax
    pen = PathPen(glyphs)
    glyphs[name].draw(pen)
    across = width / (glyphs[name].width or capital)
    return tuple(
        tuple((point.x * across, point.y / capital) for point in loop.flattening(_CURVE_ERROR * capital, 2))
        for loop in pen.path.sub_paths()
    )


@cache
def _dejavu() -> Any:
    from fontTools.ttLib import TTFont

    return TTFont(dejavu_file())
