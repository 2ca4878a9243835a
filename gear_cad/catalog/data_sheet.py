"""A gear's data sheet as plain values, as `show --json` prints it."""

from dataclasses import asdict
from typing import Any

from gear_cad.catalog.cells import DASH
from gear_cad.catalog.schema import MARK, WORDS, table_kind
from gear_cad.catalog.summary import list_row
from gear_cad.model.dimension import Dimension
from gear_cad.model.gear import Gear
from gear_cad.model.interface import BoltRating, Drive, Interface, Seat
from gear_cad.model.variant import Cell

_NO_BOLTS = BoltRating(None, None, None, None, None)


def data_sheet(gear: Gear) -> dict[str, Any]:
    variant = gear.variant
    tables = {
        name: {key: _cell(cell, table_kind(name).row(key).unit) for key, cell in table.items()}
        for name, table in variant.tables.items()
    }
    return list_row(variant) | {
        "has_geometry": gear.has_geometry,
        "title": variant.title,
        "layout": variant.layout,
        "outside_diameter_mm": gear.outside_diameter,
        "length_mm": gear.length,
        "marks": tables.pop("chart", {}),
        "interfaces": {name: _interface(interface) for name, interface in gear.interfaces.items()},
        "tables": tables,
        "caveats": list(gear.caveats),
        "missing": list(gear.missing),
    }


def _cell(cell: Cell, unit: str) -> dict[str, Any]:
    return {
        "label": cell.label,
        **_figures(cell),
        "unit": None if unit in (MARK, WORDS, "yes/no", "count", "thread", "number") else unit,
        "options": [_figures(option) for option in cell.options],
        "meaning": cell.meaning,
        "evidence": str(cell.evidence),
        "source": cell.source,
        "correction": cell.correction and asdict(cell.correction),
    }


def _figures(cell: Cell) -> dict[str, Any]:
    names = ("nominal", "upper", "lower", "fit", "thread", "depth", "places")
    return {"text": None if cell.text == DASH else cell.text} | {name: getattr(cell, name) for name in names}


def _interface(interface: Interface) -> dict[str, Any]:
    limits = [
        {"rule": f"accuracy.{limit.name}", "mark": limit.mark, "kind": limit.kind, "limit_mm": limit.limit_mm}
        for limit in interface.accuracy
    ]
    if interface.name == "input":
        return {"bolts": None, "drive": interface.drive and _drive(interface.drive), "accuracy": limits}
    bolts, pins = interface.bolts or _NO_BOLTS, interface.pins
    names = ("count", "thread", "pcd_mm", "tightening_nm", "transmission_nm")
    return {
        "bolts": {name: getattr(bolts, name) for name in names},
        "pins": pins
        and {
            "count": len(pins.angles),
            "diameter_mm": pins.diameter,
            "pcd_mm": pins.pcd_mm,
            "transmission_nm": pins.transmission_nm,
        },
        "seats": {seat.name: _seat(seat) for seat in interface.seats},
        "accuracy": limits,
    }


def _seat(seat: Seat) -> dict[str, Any]:
    return {
        "z_mm": seat.z,
        "facing": seat.facing,
        "pilots": [
            _diameter(pilot.diameter) | {"bore": pilot.bore, "mating_fit": pilot.mating_fit}
            for pilot in seat.pilots
        ],
        "holes": [
            {
                "count": len(pattern.angles),
                "thread": pattern.thread,
                "tapped": pattern.tapped,
                "pcd_mm": pattern.pcd_mm,
                "angles_deg": list(pattern.angles),
            }
            for pattern in seat.patterns
        ],
    }


def _drive(drive: Drive) -> dict[str, Any]:
    return {
        "style": str(drive.style),
        **_diameter(drive.diameter),
        "z_mm": drive.end_z,
        "oldham": drive.oldham,
    }


def _diameter(size: Dimension) -> dict[str, Any]:
    return {"diameter_mm": size.nominal, "fit": size.fit}
