"""One screen on a gear: its ratings, its mounting, and every doubt that touches them."""

from collections.abc import Iterator

from gear_cad.catalog.cells import DASH
from gear_cad.catalog.schema import table_kind
from gear_cad.catalog.sheet_text import caveats, correction, heading, labelled, mounting, printed_value
from gear_cad.model.dimension import Evidence
from gear_cad.model.gear import Gear
from gear_cad.model.variant import Cell
from gear_cad.wrapping import wrapped

# Each line's label, and for each figure on it: its table, its row, and what it is called there.
_LINES = {
    "torque": (
        ("ratings", "rated_torque_nm", "rated"),
        ("ratings", "peak_torque_nm", "peak"),
        ("ratings", "average_torque_nm", "average"),
        ("ratings", "momentary_torque_nm", "momentary"),
    ),
    "input speed": (
        ("ratings", "rated_input_rpm", "rated"),
        ("ratings", "max_input_rpm", "top"),
        ("ratings", "average_input_rpm", "average"),
        ("ratings", "sealed_average_input_rpm", "average with seals"),
    ),
    "bolts carry": (
        ("flexspline_bolts", "transmission_nm", "flexspline"),
        ("circular_spline_bolts", "transmission_nm", "circular spline"),
    ),
    "output bearing": (
        ("output_bearing", "moment_nm", "tilting moment"),
        ("output_bearing", "radial_load_n", "radial"),
        ("output_bearing", "axial_load_n", "axial"),
    ),
    "accuracy": (
        ("accuracy", "transmission_error_arcmin", "transmission error"),
        ("accuracy", "hysteresis_arcmin", "hysteresis"),
        ("accuracy", "lost_motion_arcmin", "lost motion"),
    ),
    "rated life": (("life", "base_life_h", ""),),
    "mass": (("body", "mass_kg", ""),),
}


def short_sheet(gear: Gear, width: int) -> str:
    lines = heading(gear, width)
    shown: dict[str, Cell] = {}  # by the name that a doubt gives it
    ratings = []
    for label, figures in _LINES.items():
        told = []
        for table, row, name in figures:
            cell = gear.variant.tables.get(table, {}).get(row)
            if cell and cell.text != DASH:
                shown[f"{label}, {name}" if name else label] = cell
                trust = "" if cell.evidence is Evidence.PRINTED else f" ({cell.evidence})"
                told.append(f"{name} {_figure(cell, table_kind(table).row(row).unit)}{trust}".lstrip())
        ratings += labelled(label, ", ".join(told), width) if told else []
    lines += ["", "Ratings", *ratings] if ratings else ["", "Its table has no ratings."]
    lines += mounting(gear, width)
    touching = shown | _of_mounting(gear, shown)
    if doubts := list(_doubts(gear, touching)):
        lines += ["", "Caveats", *(line for doubt in doubts for line in wrapped("  - ", doubt, width))]
    hidden = sum(bool(cell.doubt) and cell not in touching.values() for cell in _cells(gear))
    rest = "-v has every figure, with its source" + f"; {hidden} more in doubt" * bool(hidden)
    return "\n".join((*lines, "", *wrapped("", f"{rest}. The vendor's drawing rules.", width)))


def _figure(cell: Cell, unit: str) -> str:
    """In our unit, as vendors print kgfm, kN and g."""
    if cell.nominal is None or cell.options:
        return printed_value(cell, unit)
    return f"{float(f'{cell.nominal:.4g}'):g} {unit}"


def _cells(gear: Gear) -> Iterator[Cell]:
    return (cell for table in gear.variant.tables.values() for cell in table.values())


def _told(gear: Gear, cell: Cell) -> bool:
    return cell.correction is not None and any(cell.correction.reason in caveat for caveat in gear.caveats)


def _of_mounting(gear: Gear, shown: dict[str, Cell]) -> dict[str, Cell]:
    """The size chart and the bolt tables, from which the outline and the seats come."""
    tables = gear.variant.tables
    cells = {f"mark {cell.key}": cell for cell in tables.get("chart", {}).values()}
    for table in ("flexspline_bolts", "circular_spline_bolts"):
        for cell in tables.get(table, {}).values():
            if cell not in shown.values():
                cells[f"{table.replace('_', ' ')}, {cell.meaning.lower()}"] = cell
    return cells


def _doubts(gear: Gear, cells: dict[str, Cell]) -> Iterator[str]:
    corrected = []
    for name, cell in cells.items():
        if cell.doubt and not _told(gear, cell):
            yield f"{name[0].upper()}{name[1:]}: {correction(cell)}"
        elif cell.correction and not cell.doubt and cell.correction.printed != cell.text:
            printed = cell.correction.printed
            corrected.append(f"{name} ({'not printed' if printed == DASH else f'printed {printed}'})")
    if corrected:
        yield f"Corrected: {'; '.join(corrected)}."
    yield from (caveat for caveat in caveats(gear) if not caveat.startswith("Not charted"))
