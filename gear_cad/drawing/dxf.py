"""DXF R2010 in mm, at true size, with real text, dimensions and hatches."""

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from io import StringIO
from threading import Lock
from typing import Any

import ezdxf

from gear_cad.drawing import dxf_tags
from gear_cad.drawing.dxf_dimensions import ARROW, OFFSET, OVERSHOOT, parted
from gear_cad.drawing.dxf_lines import add_as_lines
from gear_cad.drawing.shapes import (
    TEXT,
    Area,
    Box,
    Circle,
    Label,
    Measure,
    Path,
    Pen,
    Plain,
    Point,
    Shape,
    Text,
    plain,
    polar,
)

_STYLE = "GEAR-CAD"
_CODES = re.compile(r"[\\{}^]|%[%<]")  # what a CAD program would read as formatting
_STAMPS = Lock()
# LibreCAD knows a line type by its name alone.
_LINE_TYPES = {Pen.CENTRE: "CENTER2", Pen.HIDDEN: "HIDDEN", Pen.UNCHARTED: "DASHED2", Pen.MACHINE: "DASHED"}
_FITTED_FROM = 4  # letters. Fewer would be visibly stretched, and cannot overrun by much
_MARGIN = 0.12  # of its height: the white at each end of a text, which LibreCAD would fill


def write_dxf(shapes: tuple[Shape, ...], page: Box, scale: float) -> bytes:
    with _without_stamps():
        document = ezdxf.new("R2010", units=ezdxf.units.MM)
        writer = _Writer(document, scale)
        writer.set_up({Pen.HATCH if isinstance(shape, Area) else shape.pen for shape in plain(shapes)}, page)
        for shape in shapes:
            writer.add(document.modelspace(), shape)
        add_as_lines(document, writer.unseen_in_freecad, scale)
        # ezdxf would list the classes in the order of a set, which differs between processes.
        for name in sorted(document.entitydb.dxf_types_in_use()):
            document.classes.add_class(name)
        text = StringIO()
        document.write(text)
    return text.getvalue().encode()


@contextmanager
def _without_stamps() -> Iterator[None]:
    """ezdxf's only switch for its dates and GUIDs is global, so the caller's setting is put back."""
    with _STAMPS:
        before = ezdxf.options.write_fixed_meta_data_for_testing
        ezdxf.options.write_fixed_meta_data_for_testing = True
        try:
            yield
        finally:
            ezdxf.options.write_fixed_meta_data_for_testing = before


class _Writer:
    def __init__(self, document: Any, scale: float):
        self.document, self.scale = document, scale
        self.unseen_in_freecad: list[Plain] = []

    def true(self, *lengths: float) -> tuple[float, ...]:
        return tuple(round(length / self.scale, 7) + 0.0 for length in lengths)

    def set_up(self, pens: Iterable[Pen], page: Box) -> None:
        document = self.document
        document.styles.add(_STYLE, font="arial.ttf")
        for pen in sorted(pens, key=lambda pen: pen.layer):
            linetype = _LINE_TYPES[pen] if pen.dashes else "Continuous"
            if pen.dashes:
                steps = self.true(*(-step if index % 2 else step for index, step in enumerate(pen.dashes)))
                document.linetypes.add(linetype, [sum(map(abs, steps)), *steps])
            document.layers.add(
                pen.layer, color=pen.number, linetype=linetype, lineweight=round(pen.width * 100)
            )
        sizes = {
            "dimscale": 1 / self.scale,
            "dimtxt": TEXT,
            "dimasz": ARROW,
            "dimexo": OFFSET,
            "dimexe": OVERSHOOT,
            "dimgap": 1.3,
        }
        figures = {
            "dimlfac": 1,
            "dimdec": 3,
            "dimzin": 8,
            "dimdsep": ord("."),
            "dimtad": 1,
            "dimtxsty": _STYLE,
        }
        style = document.dimstyles.new(_STYLE, sizes | figures | {"dimtih": 0, "dimtoh": 0})
        style.copy_to_header(document)  # LibreCAD reads no style, only the header
        middle = self.true((page.left + page.right) / 2, (page.bottom + page.top) / 2)
        document.set_modelspace_vport(self.true(page.height * 1.05)[0], middle)
        document.modelspace().reset_extents((*self.true(*page[:2]), 0), (*self.true(*page[2:]), 0))
        document.layers.add("VIEWPORTS")
        paper = document.layouts.get("Layout1")
        paper.page_setup(size=(page.width, page.height), margins=(0, 0, 0, 0), units="mm")
        paper.add_viewport(
            (page.width / 2, page.height / 2), (page.width, page.height), middle, self.true(page.height)[0]
        )

    def add(self, space: Any, shape: Shape) -> None:
        if not isinstance(shape, Measure) and not (space.is_modelspace and _is_plain_line(shape)):
            self.unseen_in_freecad.append(shape)
        if isinstance(shape, Measure):
            self._dimension(space, shape)
        elif isinstance(shape, Area):
            self._hatch(space, shape)
        elif isinstance(shape, Circle):
            tags = dxf_tags.circle(self.true(shape.x, shape.y), *self.true(shape.radius))
            dxf_tags.add_tags(space, "CIRCLE", shape.pen.layer, [tags])
        elif isinstance(shape, Text):
            self._text(space, shape)
        else:
            self._path(space, shape)

    def _path(self, space: Any, path: Path) -> None:
        vertices = [(*self.true(x, y), round(bulge, 9)) for x, y, bulge in path.vertices]
        if path.filled:
            kind, tags = "SOLID", dxf_tags.solid(vertices)
        elif len(vertices) == 2 and not vertices[0][2]:
            kind, tags = "LINE", dxf_tags.line(*vertices)
        else:
            kind, tags = "LWPOLYLINE", dxf_tags.polyline(vertices, path.closed)
        dxf_tags.add_tags(space, kind, path.pen.layer, [tags])

    def _hatch(self, space: Any, area: Area) -> None:
        if area.hatch_angle is None:
            return
        hatch = space.add_hatch(color=256, dxfattribs={"layer": Pen.HATCH.layer})
        step = self.true(*polar((0, 0), area.hatch_pitch, area.hatch_angle + 90))
        hatch.set_pattern_fill("ANSI31", color=256, definition=[[area.hatch_angle, (0, 0), step, []]])
        hatch.dxf.pattern_angle, hatch.dxf.pattern_scale = (
            area.hatch_angle - 45,
            area.hatch_pitch / self.scale / 3.175,
        )
        for index, loop in enumerate(area.loops):
            vertices = [(*self.true(x, y), round(bulge, 9)) for x, y, bulge in loop]
            hatch.paths.add_polyline_path(vertices, flags=0 if index else 1)
        # With no seed the entity ends in a bare 0, and FreeCAD 0.20 then loses the entity after it.
        hatch.set_seed_points([self.true(*area.loops[0][0][:2])])

    def _text(self, space: Any, text: Text) -> None:
        (height,) = self.true(text.height)
        if _CODES.search(text.text):  # only MTEXT can escape them
            common = {"layer": text.pen.layer, "style": _STYLE, "rotation": 90 * text.upright}
            corner = polar((text.x, text.y), text.height, 90 + 90 * text.upright)
            space.add_mtext(
                _escaped(text.text), common | {"insert": self.true(*corner), "char_height": height}
            )
        else:
            start, end = self.true(text.x, text.y), None
            if len(text.text) >= _FITTED_FROM:  # so that a wider font keeps to the room that was laid out
                margin = _MARGIN * text.height
                start, end = (
                    self.true(*polar((text.x, text.y), reach, 90 * text.upright))
                    for reach in (margin, text.width - margin)
                )
            tags = dxf_tags.text(text.text, _STYLE, height, text.upright, start, end)
            dxf_tags.add_tags(space, "TEXT", text.pen.layer, [tags])

    def _dimension(self, space: Any, measure: Measure) -> None:
        """Its block holds the shapes that the other formats show; its points let CAD measure it."""
        parts = parted(measure)
        block = self.document.blocks.new_anonymous_block("D")
        for shape in parts.own:
            self.add(block, shape)
        on_line: Point = (
            (measure.track, measure.end[1]) if measure.upright else (measure.end[0], measure.track)
        )
        attributes = {
            "layer": measure.label.pen.layer,
            "dimstyle": _STYLE,
            "geometry": block.name,
            "dimtype": 32 + 128,  # linear, with a block of its own and its text placed by us
            "angle": 90 * measure.upright,
            "defpoint": self.true(*on_line),
            "defpoint2": self.true(*parts.start),
            "defpoint3": self.true(*parts.end),
            "text_midpoint": self.true(*parts.middle),
            "text": _dimension_text(measure.label) if parts.has_figure else " ",  # a space means none
            "actual_measurement": round(measure.label.value, 7),
        }
        space.new_entity("DIMENSION", attributes)
        for shape in parts.beside:
            self.add(space, shape)


def _is_plain_line(shape: Plain) -> bool:
    return isinstance(shape, Circle) or (isinstance(shape, Path) and not shape.filled)


def _escaped(words: str) -> str:
    """An empty group parts the letters of %%c, %< and \\U+, which have no escape of their own."""
    words = re.sub(r"[\\{}]", r"\\\g<0>", words).replace("^", "^ ")
    return re.sub(r"(%(?=[%<])|\\\\(?=[UM]\+))", r"\1{}", words)


def _dimension_text(label: Label) -> str:
    stacked = " {{\\H0.72x;\\S{}^ {};}}".format(*label.deviations) if label.deviations else ""
    before, after = (
        _escaped(words).replace("Ø", "%%c").replace("±", "%%p") for words in (label.before, label.after)
    )
    return f"{before}<>{after}{stacked}"
