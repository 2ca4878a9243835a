"""Drawings, from the plain model alone. A sheet is laid out once, then written as DXF, SVG or PDF."""

from gear_cad.drawing.gears import gear_sheet
from gear_cad.drawing.parts import part_drawing, part_sheet
from gear_cad.drawing.picture import section_svg
from gear_cad.drawing.seats import seat_template
from gear_cad.drawing.sheet import Sheet

__all__ = ["Sheet", "gear_sheet", "part_drawing", "part_sheet", "seat_template", "section_svg"]
