"""The drawing of a gear: what somebody who designs around it needs to know."""

from gear_cad.drawing.marks import draw_marks, key_to_marks
from gear_cad.drawing.page import on_paper, sheet_template
from gear_cad.drawing.sheet import Sheet
from gear_cad.drawing.views import Views
from gear_cad.gears import require_geometry
from gear_cad.model.dimension import Evidence
from gear_cad.model.gear import Gear
from gear_cad.model.interface import HolePattern, Pins


def gear_sheet(gear: Gear) -> Sheet:
    require_geometry(gear)
    views = Views(gear.members, origin=None)
    draw_marks(views.board, gear, views.section, views.scale)
    views.call_out_milling()
    patterns: list[HolePattern | Pins] = [it for seat in gear.seats.values() for it in seat.patterns]
    patterns += [interface.pins for interface in gear.interfaces.values() if interface.pins]
    patterns += [gear.drive.pattern] if gear.drive and gear.drive.pattern else []
    views.add_end_views({(it.pcd_mm, it.angles) for it in patterns if it.evidence is Evidence.ASSUMED})
    standing = sheet_template()["gears"]
    fields = {
        "title": gear.variant.title,
        "belongs_to": f"{gear.variant.vendor} {gear.variant.type}",
        "number": gear.code,
    }
    notes = [
        *views.notes,
        *standing["notes"],
        *key_to_marks(gear),
        *gear.caveats,
        standing["closing_note"],
    ]
    return on_paper(views.board.shapes, views.scale, fields, notes)
