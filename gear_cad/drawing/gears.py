"""The drawing of a gear: what somebody who designs around it needs to know."""

from gear_cad.drawing.marks import draw_marks, key_to_marks
from gear_cad.drawing.page import on_paper, sheet_template
from gear_cad.drawing.picture import require_geometry
from gear_cad.drawing.sheet import Sheet
from gear_cad.drawing.views import Views
from gear_cad.model.gear import Gear


def gear_sheet(gear: Gear) -> Sheet:
    require_geometry(gear)
    views = Views(gear.members, origin=None)
    draw_marks(views.board, gear, views.section, views.scale)
    views.call_out_milling()
    views.add_end_views()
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
