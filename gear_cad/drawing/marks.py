"""The vendor's marks on the section of a gear."""

from gear_cad.drawing.board import Board
from gear_cad.drawing.dimensions import PITCH, Span, label_of, stack
from gear_cad.drawing.section import Section
from gear_cad.drawing.shapes import Box, Label, Pen, extent, rectangle
from gear_cad.model.dimension import Dimension
from gear_cad.model.gear import Gear, MarkLine

ASSUMED_KEY = "* The catalogue does not show which feature this mark measures: its place is assumed."
UNCHARTED_KEY = "Dashed zones are not charted, and are drawn on the safe side."


def draw_marks(board: Board, gear: Gear, section: Section, scale: float) -> None:
    for zone in gear.uncharted:
        bands = (
            [(zone.r_min, zone.r_max), (-zone.r_max, -zone.r_min)]
            if zone.r_min
            else [(-zone.r_max, zone.r_max)]
        )
        for low, high in bands:
            box = Box(zone.z_min * scale, low * scale, zone.z_max * scale, high * scale)
            board.draw([rectangle(box, Pen.UNCHARTED)])
    box = extent(board.shapes)
    marks = sorted(dict.fromkeys(gear.mark_lines), key=lambda mark: abs(mark.value))
    middle = (section.box.left + section.box.right) / 2
    for way, edge in ((-1, box.left), (1, box.right + PITCH / 2)):
        spans = [
            Span((x, -mark.value / 2 * scale), (x, mark.value / 2 * scale), _label(mark, "Ø"))
            for mark in marks
            if mark.z_to is None and ((x := mark.z * scale) > middle) == (way > 0)
        ]
        stack(board, spans, [edge + way * (4 + PITCH * index) for index in range(len(spans))], True, (1,))
    spans = [
        Span(_foot(gear, mark.z, scale), _foot(gear, mark.z_to, scale), _label(mark, ""))
        for mark in marks
        if mark.z_to is not None and mark.z_to != mark.z
    ]
    bottom = extent(board.shapes).bottom
    stack(board, spans, [bottom - 2 - PITCH * (index + 1) for index in range(len(spans))], upright=False)


def key_to_marks(gear: Gear) -> list[str]:
    return [ASSUMED_KEY] * any(mark.assumed for mark in gear.mark_lines) + [UNCHARTED_KEY] * bool(
        gear.uncharted
    )


def _foot(gear: Gear, z: float, scale: float) -> tuple[float, float]:
    """The outermost corner at `z`, in the lower half."""
    radii = [corner.r for member in gear.members for corner in member.outline if abs(corner.z - z) < 1e-6]
    radii += [
        (head.pcd + head.diameter) / 2
        for member in gear.members
        for head in member.heads
        if abs(head.z + head.direction * head.height - z) < 1e-6
    ]
    return z * scale, -max(radii, default=0.0) * scale


def _label(mark: MarkLine, sign: str) -> Label:
    star, pen = ("*", Pen.ASSUMED) if mark.assumed else ("", Pen.DIMENSION)
    exact = mark.size is not None and mark.size.nominal == mark.value
    size = mark.size if mark.size and exact else Dimension(abs(mark.value))
    name = f"{mark.mark}{star} = " if mark.mark[:1].isupper() else star  # a role's name is too long to show
    return label_of(size, name + sign, pen=pen)
