"""A gear's data sheet, for reading."""

import re
from collections.abc import Iterator

from gear_cad.catalog.cells import DASH
from gear_cad.catalog.schema import MARK, WORDS, TableKind, table_kind
from gear_cad.model.dimension import Dimension, Evidence
from gear_cad.model.gear import Gear
from gear_cad.model.interface import Seat
from gear_cad.model.variant import Cell, Table
from gear_cad.wrapping import wrapped

_UNIT_SIGNS = {"kgm2": "kg·m²", "g/cm3": "g/cm³", "deg": "°"}
_NO_UNIT = (WORDS, "yes/no", "count", "thread", "number")
_KEY = (
    "Marks are in mm. Evidence says how we know which feature a figure measures. printed: the catalogue says "
    "so (the default); measured: on a maker's model of an equivalent gear; derived: from stack-ups or a "
    "sibling type; assumed: none of these. The vendor's drawing rules before machining."
)


def sheet_text(gear: Gear, width: int) -> str:
    lines = [*heading(gear, width), *mounting(gear, width)]
    for name, table in gear.variant.tables.items():
        lines += _table(table_kind(name), table, width)
    if told := caveats(gear):
        lines += ["", "Caveats", *(line for caveat in told for line in wrapped("  - ", caveat, width))]
    return "\n".join((*lines, "", *wrapped("", _KEY, width)))


def heading(gear: Gear, width: int) -> list[str]:
    variant = gear.variant
    envelope = [f"size {variant.size}", f"ratio {variant.ratio}"]
    if gear.outside_diameter:
        envelope.append(
            f"Ø{gear.outside_diameter:g}" + (f" × {gear.length:g}" if gear.length else "") + " mm"
        )
    envelope.append(f"layout {variant.layout}" if gear.has_geometry else "no geometry")
    name = f"{variant.code}  {variant.vendor}  {variant.title}"
    return [*wrapped("", name, width), *wrapped("", ", ".join(envelope), width)]


def caveats(gear: Gear) -> list[str]:
    missing = ", ".join(name.partition(" (")[0] for name in gear.missing)
    lacking = f"No model can be built: the tables lack {missing}. Supply them in a folder named by --tables."
    return [*gear.caveats, *([lacking] if missing else [])]


def labelled(label: str, text: str, width: int) -> list[str]:
    return wrapped(f"  {label:<17} ", text, width)


def sized(size: Dimension) -> str:
    return f"Ø{size.nominal:g} {size.fit or ''}".rstrip()


def mounting(gear: Gear, width: int) -> Iterator[str]:
    if not gear.seats:
        return
    yield from ("", "Mounting (z counts from the flexspline's face)")
    for name, seat in gear.seats.items():
        yield from labelled(name, _seat(seat), width)
    if drive := gear.drive:
        coupling = " with an Oldham coupling" if drive.oldham else ""
        told = f"z = {drive.end_z:g}; {drive.style}{coupling}, {sized(drive.diameter)}"
        yield from labelled("input", told, width)


def _seat(seat: Seat) -> str:
    holes = " or ".join(
        f"{len(p.angles)} × {p.thread} {'tapped' if p.tapped else 'through'} on Ø{p.pcd_mm:g}"
        for p in seat.patterns
    )
    pilots = " or ".join(f"{'bore' if p.bore else 'spigot'} {sized(p.diameter)}" for p in seat.pilots)
    return "; ".join(filter(None, (f"z = {seat.z:g}", holes, pilots)))


def _table(kind: TableKind, table: Table, width: int) -> Iterator[str]:
    cells = list(table.values())
    if all(cell.text == DASH for cell in cells):
        return
    source = cells[0].source
    yield from ("", *wrapped("", f"{kind.title}  [{source}]", width, 4))
    values = {cell.key: printed_value(cell, kind.row(cell.key).unit) for cell in cells}
    marks = {cell.key: cell.label if not kind.rows or len(cell.key) == 1 else "" for cell in cells}
    mark_width = max(map(len, marks.values()))
    value_width = max((len(value) for value in values.values() if len(value) <= 30), default=0)
    for cell in cells:
        trust = [str(cell.evidence)] if cell.evidence is not Evidence.PRINTED else []
        trust += [cell.source] if cell.source != source else []
        tail = f" [{'; '.join(trust)}]" if trust else ""
        if kind.words:
            yield from wrapped("  - ", cell.text + tail, width)
            continue
        mark = f"{marks[cell.key]:<{mark_width}}  " if mark_width else ""
        head = f"  {mark}{values[cell.key]:<{value_width}}  "
        if len(values[cell.key]) > value_width:
            yield from wrapped(f"  {mark}", f"{values[cell.key]}  ({cell.meaning}){tail}", width)
        else:
            yield from wrapped(head, cell.meaning + tail, width)
        if cell.correction:
            yield from wrapped(" " * (2 + len(mark)) + "! ", correction(cell), width)


def printed_value(cell: Cell, unit: str) -> str:
    """As printed, in the printed unit."""
    if cell.text == DASH or unit in _NO_UNIT:
        return cell.text
    if cell.fit and cell.upper is not None and cell.lower is not None and not re.search("[/|±]", cell.text):
        return f"{cell.text} ({_deviation(cell.upper)}/{_deviation(cell.lower)})"
    if unit == MARK or not re.fullmatch(r"[-+±/|\d.,e ]+", cell.text):
        return cell.text
    sign = _UNIT_SIGNS.get(unit, unit)
    bracket = re.search(r"[(\[] *(1e[+-]?\d)? *(.*?) *[)\]]", cell.label, re.I)
    if bracket is None:
        return f"{cell.text} {sign}"
    return f"{cell.text}{f' × {bracket[1]}' if bracket[1] else ''} {bracket[2] or sign}"


def _deviation(value: float) -> str:
    return f"{value:+g}" if value else "0"


def correction(cell: Cell) -> str:
    assert cell.correction is not None
    printed, reason, confidence = cell.correction.printed, cell.correction.reason, cell.correction.confidence
    told = (
        "not printed" if printed == DASH else "as printed" if printed == cell.text else f"printed {printed}"
    )
    return f"{'In doubt' if cell.doubt else f'Corrected ({confidence})'}, {told}. {reason}"
