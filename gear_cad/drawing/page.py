"""The paper around a drawing: border, notes and title block, as templates/sheets/sheet.yaml sets them out."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from math import inf
from typing import Any

from gear_cad.drawing import symbols
from gear_cad.drawing.lettering import one_line, text_width, wrapped
from gear_cad.drawing.shapes import TEXT, Box, Pen, Shape, Text, extent, moved, rectangle
from gear_cad.drawing.sheet import Sheet
from gear_cad.inputs.yaml_file import read_yaml
from gear_cad.resources import TEMPLATES

_ROW = 4.0
_GAP = 4.0
_INDENT = 7.0
_SMALLEST = 1.8


@cache
def sheet_template() -> dict[str, Any]:
    return read_yaml(TEMPLATES / "sheets" / "sheet.yaml").data


def _scales() -> dict[float, dict[str, str]]:
    rows = sheet_template()["scales"]
    return {int(row["scale"].split(":")[0]) / int(row["scale"].split(":")[1]): row for row in rows}


def choose_scale(size: float, finest_step: float = inf) -> float:
    """One scale larger where two dimensioned faces or diameters could not be told apart."""
    scales = _scales()
    usual = next(scale for scale, row in scales.items() if size * scale >= float(row["least"]))
    larger = min((scale for scale in scales if scale > usual), default=usual)
    enlarged = any(
        finest_step * usual < float(rule["for_steps_under"]) and size * larger <= float(rule["up_to"])
        for rule in sheet_template()["enlarge"]
    )
    return larger if enlarged else usual


def on_paper(
    drawing: Sequence[Shape], scale: float, fields: Mapping[str, str], notes: Sequence[str]
) -> Sheet:
    """The paper is laid around the drawing, so that the drawing keeps the part's own coordinates."""
    template = sheet_template()
    left, margin = float(template["margins"]["left"]), float(template["margins"]["others"])
    rows = [row for row in template["title_block"] if row.get("needs", "number") in fields]
    block_width = sum(float(cell[2]) for cell in rows[0]["cells"])
    block_height = sum(float(row["height"]) for row in rows)
    fields = {name: one_line(words) for name, words in fields.items()}
    too_long = [
        f"{heading}: {fields[name]}"
        for row in rows
        for name, heading, width in row["cells"]
        if text_width(fields.get(name, ""), _SMALLEST) > float(width) - 3
    ]
    notes = [note for note in dict.fromkeys(map(one_line, [*too_long, *notes])) if note]
    drawn = extent(drawing).grown(_GAP)

    for paper, width, height in _papers():  # noqa: B007 - the last one tried is the one used
        numbered = [
            wrapped(note, width - left - margin - block_width - 2 * _GAP - _INDENT, TEXT) for note in notes
        ]
        notes_height = _ROW * (sum(map(len, numbered)) + 1) + _GAP
        foot = max(block_height, notes_height)
        if drawn.width <= width - left - margin and drawn.height + foot <= height - 2 * margin:
            break
    x = (drawn.left + drawn.right - (width - left - margin)) / 2
    y = (drawn.bottom + drawn.top - (height - 2 * margin - foot)) / 2 - foot
    border = Box(x, y, x + width - left - margin, y + height - 2 * margin)
    fields |= {"scale": _scales()[scale]["scale"], "paper": paper, "units": "mm", "maker": "gear-cad"}
    shapes = [
        *drawing,
        rectangle(border, Pen.FRAME),
        *_notes(numbered, x + _GAP, y + notes_height - _GAP),
        *_title_block(rows, fields, border.right - block_width, y + block_height),
    ]
    page = Box(x - left, y - margin, x - left + width, y - margin + height)
    return Sheet(fields["number"], tuple(shapes), page, scale)


def _papers() -> Iterator[tuple[str, float, float]]:
    for name, size in sheet_template()["papers"].items():
        width, height = map(float, size)
        yield name, width, height
    while True:  # only pages of notes get this far
        height *= 2
        yield "long", width, height


def _notes(numbered: list[list[str]], x: float, y: float) -> Iterator[Text]:
    yield Text(x, y, "NOTES")
    for number, rows in enumerate(numbered, start=1):
        yield Text(x, y - _ROW, f"{number}.")
        for row in rows:
            y -= _ROW
            yield Text(x + _INDENT, y, row)


def _title_block(rows: list[Any], fields: Mapping[str, str], left: float, top: float) -> Iterator[Shape]:
    for row in rows:
        x, bottom = left, top - float(row["height"])
        for name, heading, width in row["cells"]:
            cell = Box(x, bottom, x + float(width), top)
            yield rectangle(cell, Pen.FRAME)
            if name == "projection":
                yield from moved(symbols.first_angle(), x + cell.width / 2, bottom + cell.height / 2)
            else:
                yield Text(x + 1.5, top - 3, heading, _SMALLEST)
                yield _fitted(
                    fields.get(name) or "-", x + 1.5, bottom + 2.3, cell.width - 3, float(row["text"])
                )
            x = cell.right
        top = bottom


def _fitted(words: str, x: float, y: float, width: float, height: float) -> Text:
    """Smaller if it must be; what is still too long stands in full among the notes."""
    height = min(height, height * width / max(text_width(words, height), 1.0))
    if height < _SMALLEST:
        return Text(x, y, wrapped(words, width - 4, _SMALLEST)[0] + "…", _SMALLEST)
    return Text(x, y, words, height)
