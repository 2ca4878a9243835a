"""A coloured section, for previews, reports and the assembly sheet."""

from collections.abc import Mapping

import shapely
from shapely.ops import polylabel

from gear_cad.drawing.board import Board
from gear_cad.drawing.dimensions import spread
from gear_cad.drawing.lettering import one_line, wrapped
from gear_cad.drawing.marks import draw_marks, key_to_marks
from gear_cad.drawing.profile import polygons
from gear_cad.drawing.section import Section, cut_section
from gear_cad.drawing.shapes import TEXT, Circle, Pen, Text, aligned, arrowhead, extent, line, polar
from gear_cad.drawing.svg import write_svg
from gear_cad.gears import require_geometry
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint

_SIZE = 150.0  # of the section on paper, which sets the weight of lines and lettering beside it
_TALLER = 1.5  # with a motor beside the joint
_BALLOON = 3.6


def section_svg(subject: Gear | Joint, marks: bool = False, balloons: Mapping[str, int] | None = None) -> str:
    """`marks` labels it with the vendor's marks. `balloons` gives item numbers, by the name of a part or
    of a set of hardware, and by "gear"."""
    joint = subject if isinstance(subject, Joint) else None
    gear = subject.gear if isinstance(subject, Joint) else subject
    require_geometry(gear)
    parts = gear.members + (joint.parts if joint else ())
    length = max(part.z_max for part in parts) - min(part.z_min for part in parts)
    diameter = max(part.outside_diameter for part in parts)
    across = max([0.0, *(arm.reach + diameter / 2 for part in parts for arm in part.arms)])
    scale = _SIZE / max(length, diameter, across / _TALLER)
    section = cut_section(parts, scale, joint.hardware if joint else (), coloured=True)
    board = Board()
    board.draw(section.shapes)
    board.cover(section.material)
    if marks:
        draw_marks(board, gear, section, scale)
    if balloons:
        _draw_balloons(board, section, balloons, [member.name for member in gear.members])
    if marks:
        box = extent(board.shapes)
        rows = [row for key in key_to_marks(gear) for row in wrapped(key, box.width, TEXT)]
        board.draw(Text(box.left, box.bottom - 7 - 4 * n, row, pen=Pen.ASSUMED) for n, row in enumerate(rows))
    title = f"Section of {joint.name if joint else gear.code}"
    return write_svg(board.shapes, extent(board.shapes).grown(3), title, unit="", zoom=4)


def _draw_balloons(board: Board, section: Section, numbers: Mapping[str, int], members: list[str]) -> None:
    """In a row above the section and a row below it."""
    box = extent(board.shapes)
    visible = {"gear": shapely.union_all([section.visible[name] for name in members]), **section.visible}
    rows: dict[int, list[tuple[float, float, int]]] = {1: [], -1: []}
    for name, number in numbers.items():
        choices = []
        for half, edge in ((1, box.top), (-1, box.bottom)) if name in visible else ():
            if pieces := list(polygons(visible[name] & shapely.box(box.left, 0, box.right, edge))):
                thickest = polylabel(max(pieces, key=lambda piece: piece.area), tolerance=0.2)
                cost = abs(edge - thickest.y) + 2 * _BALLOON * len(
                    rows[half]
                )  # a short leader, to a short row
                choices.append((cost, half, (thickest.x, thickest.y, number)))
        if choices:
            _, half, balloon = min(choices)
            rows[half].append(balloon)
    for half, row in rows.items():
        row.sort()
        y = (box.top if half > 0 else box.bottom) + half * 12
        for (*spot, number), x in zip(
            row, spread([spot[0] for spot in row], 2 * _BALLOON + 1.5), strict=True
        ):
            rim, tip = polar((x, y), _BALLOON, -90 * half), (spot[0], spot[1])
            board.draw(
                [
                    line(tip, rim, pen=Pen.THIN),
                    arrowhead(tip, rim, half=0.6),
                    Circle(x, y, _BALLOON, Pen.THIN),
                    aligned(x, y - 1.5, one_line(str(number)), "middle", 3.0),
                ]
            )
