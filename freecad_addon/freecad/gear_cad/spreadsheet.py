"""The parts list as a FreeCAD spreadsheet."""

from __future__ import annotations

from string import ascii_uppercase
from typing import Any

from .objects.base import HIDDEN, add


def fill_sheet(gear: Any, rows: list[dict[str, Any]]) -> Any:
    """Replaces this gear's earlier list."""
    document = gear.Document
    sheets = (obj for obj in document.Objects if obj.TypeId == "Spreadsheet::Sheet")
    sheet = next((sheet for sheet in sheets if getattr(sheet, "ListOf", None) is gear), None)
    if sheet is None:
        sheet = document.addObject("Spreadsheet::Sheet", "PartsList")
        sheet.Label = "Parts list"
    sheet.clearAll()  # and with the cells, any added property
    add(sheet, "LinkHidden", "ListOf", "The gear whose parts it lists", HIDDEN, gear)
    for letter, key in zip(ascii_uppercase, rows[0]):
        cells = [key, *(row[key] for row in rows)]
        for number, value in enumerate(cells, 1):
            if value not in (None, ""):
                # Without the apostrophe, "6061-T6" or a name that starts with = would be worked out.
                sheet.set(f"{letter}{number}", f"'{value}" if isinstance(value, str) else repr(value))
        sheet.setColumnWidth(letter, min(20 + 8 * max(len(str(value or "")) for value in cells), 400))
        sheet.setStyle(f"{letter}1", "bold")
    return sheet
