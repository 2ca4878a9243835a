import io
from math import cos, pi, sin

import ezdxf
import pytest

from gear_cad.errors import InputError
from gear_cad.measuring import read_scene
from tests.measuring.shapes import read

HOLES = [(-20, 0, 4.4), (0, 0, 20), (20, 0, 4.4), (30, 15, 3)]  # x, y and diameter, in a plate 100 x 60


def drawing(unit=4):
    document = ezdxf.new(setup=["linetypes"], units=unit)
    return document, document.modelspace()


def plate(space, scale=1.0, holes=HOLES):
    space.add_lwpolyline(
        [(x * scale, y * scale) for x, y in ((-50, -30), (50, -30), (50, 30), (-50, 30))], close=True
    )
    for x, y, diameter in holes:
        space.add_circle((x * scale, y * scale), diameter * scale / 2)


def text_of(document):
    document.write(stream := io.StringIO())
    return stream.getvalue()


def holes_in(scene):
    (part,) = scene.parts
    assert (part.form, part.mesh.leak < 1e-9) == ("flat", True)
    assert part.volume == pytest.approx(6000 - sum(pi * d * d / 4 for _, _, d in HOLES), rel=3e-3)
    whole = (hole for hole in part.cylinders if hole.bore and hole.sweep == 360)
    return sorted(tuple(round(value, 2) for value in (*hole.start[:2], hole.diameter)) for hole in whole)


@pytest.mark.parametrize(
    ("unit", "mm", "note"),
    [
        (4, 1, "in mm"),
        (1, 25.4, "in inches"),
        (6, 1000, "in metres"),
        (0, 1, "no unit stated: read in mm"),
        (0, 25.4, "no unit stated: read in inches"),
        (6, 1, "it would be 100 m wide"),
    ],
)
def test_units(tmp_path, unit, mm, note):
    document, space = drawing(unit)
    plate(space, 1 / mm)

    scene = read(tmp_path, text_of(document), "plate.dxf")

    assert holes_in(scene) == HOLES
    assert note in scene.notes[0]


def in_a_block(space):
    space.doc.blocks.new("hole").add_circle((1, 0), 0.75)
    space.doc.blocks.new("outer").add_blockref("hole", (0, 0), {"rotation": 90})
    space.add_blockref("outer", (30, 13), {"xscale": -2, "yscale": 2})


AROUND = [(30 + 1.5 * cos(n * pi / 12), 15 + 1.5 * sin(n * pi / 12)) for n in range(24)]
WAYS = {
    "arcs": lambda s: [s.add_arc((30, 15), 1.5, start, start + 120) for start in (10, 130, 250)],
    "bulges": lambda s: s.add_lwpolyline([(28.5, 15, -1), (31.5, 15, -1)], "xyb", close=True),
    "old polyline": lambda s: s.add_polyline2d([(28.5, 15, 1), (31.5, 15, 1)], "xyb", close=True),
    "mirrored": lambda s: [
        s.add_arc((-30, 15), 1.5, a, a + 180, dxfattribs={"extrusion": (0, 0, -1)}) for a in (0, 180)
    ],
    "ellipse": lambda s: s.add_ellipse((30, 15), (1.5, 0), 1),
    "spline": lambda s: s.add_circle((30, 15), 1.5).to_spline(),
    "lines": lambda s: [s.add_line(AROUND[n - 1], AROUND[n]) for n in range(24)],
    "twice": lambda s: [s.add_circle((30, 15), 1.5), s.add_circle((30, 15), 1.5)],
    "block": in_a_block,
}


@pytest.mark.parametrize("way", WAYS)
def test_a_hole_however_it_is_drawn(tmp_path, way):
    document, space = drawing()
    plate(space, holes=HOLES[:3])
    WAYS[way](space)

    assert holes_in(read(tmp_path, text_of(document), "plate.dxf")) == HOLES


def test_annotation_frames_and_other_views_are_not_cut(tmp_path):
    document, space = drawing()
    plate(space)
    document.layers.add("old").off()
    for corners in (((-140, -100), (150, 100)), ((60, -100), (150, -70)), ((70, -30), (75, 30))):
        (x0, y0), (x1, y1) = corners
        space.add_lwpolyline([(x0, y0), (x1, y0), (x1, y1), (x0, y1)], close=True)
    for number, style in enumerate(({"linetype": "CENTER"}, {"layer": "Dimensions"}, {"layer": "old"})):
        space.add_circle((-35, 15 - 15 * number), 3, style)
    space.add_circle((0, 0), 20)  # the pitch circle
    space.add_circle((30, 15), 3)  # a counterbore
    space.add_line((-60, 0), (60, 0))
    space.add_text("2 x Ø4.4")
    space.add_linear_dim((0, 40), (-50, 30), (50, 30)).render()

    scene = read(tmp_path, text_of(document), "plate.dxf")

    assert holes_in(scene) == HOLES
    assert "counterbores" in " ".join(scene.notes)


@pytest.mark.parametrize(
    "saving",
    [
        lambda text: b"\xef\xbb\xbf" + text.replace("\n", "\r\n").encode(),
        lambda text: text.encode("utf-16"),
        lambda text: text.replace("\n2.2\n", "\n2,2\n"),
    ],
    ids=["byte-order mark", "UTF-16", "decimal comma"],
)
def test_any_way_of_saving(tmp_path, saving):
    document, space = drawing()
    plate(space)

    assert holes_in(read(tmp_path, saving(text_of(document)), "plate.dxf")) == HOLES


def test_binary_dxf_drawn_on_another_plane(tmp_path):
    document, space = drawing()
    plate(space)
    for entity in space:
        entity.transform(ezdxf.math.Matrix44.x_rotate(pi / 2))
    document.saveas(tmp_path / "plate.dxf", fmt="bin")

    assert holes_in(read_scene([tmp_path / "plate.dxf"], isolated=False)) == HOLES


def test_damage_is_refused(tmp_path):
    document, space = drawing()
    plate(space)
    text = text_of(document)
    space.delete_entity(space[0])
    space.add_lwpolyline([(-50, -30), (50, -30), (50, 30), (-50, 30), (-50, -29.7)])
    open_outline = text_of(document)
    document.blocks.new("loop").add_blockref("loop", (0, 0))
    space.add_blockref("loop", (0, 0))

    for content, cause in (
        (text[: len(text) // 2], "cut short"),
        (text.replace("\n2.2\n", "\n2.x2\n"), r"plate.dxf:\d+: '2.x2' is not a number"),
        (text.replace("\n2.2\n", "\n"), "group code is missing"),
        (open_outline, r"gap of 0.3 mm at \(-50.0, -"),
        (text_of(document), "block that contains itself"),
        (text_of(drawing()[0]), "no lines, arcs or circles"),
    ):
        with pytest.raises(InputError, match=cause):
            read(tmp_path, content, "plate.dxf")


def test_a_real_plate(samples):
    (part,) = read_scene([samples / "gearbox-plate.DXF"], isolated=False).parts

    assert sorted(round(hole.diameter, 3) for hole in part.cylinders if hole.bore) == [4.4] * 6 + [63.5]
