import subprocess
import sys
from dataclasses import replace
from io import StringIO
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pytest

from gear_cad.drawing import gear_sheet, seat_template, section_svg
from gear_cad.errors import InputError
from gear_cad.gears import find_gear
from gear_cad.model.dimension import Evidence
from gear_cad.model.interface import Interface, Pins
from tests.drawing.examples import GEAR, JOINT, evenly
from tests.drawing.reading import overlaps, untrue, words


def svg_texts(svg):
    return [element.text for element in ElementTree.fromstring(svg).iterfind(".//{*}text")]


def test_a_gear_sheet_has_the_charted_figures():
    sheet = gear_sheet(find_gear("DSC-25-100-CO"))
    said = words(sheet)
    charted = [
        "A = Ø85 h6",
        "H = Ø67 h6",
        "J = Ø20 H6",
        "D = 10",
        "12 × Ø4.5, THRU ON PCD Ø75",
        "12.8 TO THE",
    ]
    assert [phrase for phrase in charted if phrase not in said] == []
    assert overlaps(sheet) + untrue(sheet) == []


def test_a_gear_sheet_says_what_is_assumed():
    gear = find_gear("DSH-14-100-AH")
    said = words(gear_sheet(gear))
    assert "P* = Ø36" in said
    assert gear.caveats and all(caveat in said for caveat in gear.caveats)


@pytest.mark.parametrize("evidence", [Evidence.PRINTED, Evidence.ASSUMED])
def test_assumed_angles_do_not_look_charted(evidence):
    pins = Pins(94, evenly(8), 4.5, None, evidence, "")
    gear = replace(GEAR, interfaces={**GEAR.interfaces, "flexspline": Interface("flexspline", pins=pins)})
    assert ("ANGLES ASSUMED" in words(gear_sheet(gear))) == (evidence is Evidence.ASSUMED)


@pytest.mark.parametrize("draw", [gear_sheet, section_svg, lambda gear: seat_template(gear, "flexspline")])
def test_a_gear_without_printed_dimensions_is_not_drawn(draw):
    with pytest.raises(InputError, match="DGH080-059"):
        draw(find_gear("DGH080-059"))


def test_a_section_keeps_to_svg_tiny():
    root = ElementTree.fromstring(section_svg(JOINT, marks=True, balloons={"gear": 1}))
    assert {element.tag.split("}")[1] for element in root.iter()} == {
        "svg",
        "title",
        "rect",
        "g",
        "path",
        "circle",
        "text",
    }
    assert not any({"style", "clip-path", "class"} & set(element.attrib) for element in root.iter())


def test_a_section_is_labelled_only_when_asked():
    assert svg_texts(section_svg(GEAR)) == []
    assert {"A = Ø104", "H = Ø72", "E* = 4.5"} <= set(svg_texts(section_svg(GEAR, marks=True)))


def test_balloons_number_what_is_drawn():
    numbers = {"gear": 1, "housing": 2, "shaft": 3, "screws": 4, "listed-only": 5}
    assert sorted(svg_texts(section_svg(JOINT, balloons=numbers))) == ["1", "2", "3", "4"]


def test_a_name_stays_text_in_a_section():
    root = ElementTree.fromstring(section_svg(replace(JOINT, name="</title><script>&\x00")))
    assert root.find("{*}title").text == "Section of </title><script>&"


def test_a_section_needs_neither_the_kernel_nor_ezdxf():
    script = (
        "import sys; from gear_cad.drawing import section_svg; from tests.drawing.examples import JOINT;"
        "section_svg(JOINT, marks=True); print(sorted({'ezdxf', 'OCP', 'cadquery'} & set(sys.modules)))"
    )
    assert (
        subprocess.check_output([sys.executable, "-c", script], cwd=Path(__file__).parents[2]).strip()
        == b"[]"
    )


def circles(code, seat, layer):
    """Pitch circle and diameter of each."""
    document = ezdxf.read(StringIO(seat_template(find_gear(code), seat).dxf().decode()))
    assert not document.audit().has_errors
    on_layer = document.modelspace().query(f"*[layer=='{layer}']")
    return sorted((round(2 * it.dxf.center.magnitude, 3), round(2 * it.dxf.radius, 3)) for it in on_layer)


def test_a_template_cuts_the_bore_and_tap_drills_and_leaves_the_threads():
    assert circles("DSC-17-100-PO", "circular-spline", "CUT") == [(0, 63), (0, 79), *[(71, 3.3)] * 6]
    assert circles("DSC-17-100-PO", "circular-spline", "MACHINE") == [(71, 4)] * 6


def test_a_template_clears_screws_and_cannot_cut_a_spigot():
    assert circles("DSC-17-100-PO", "flexspline", "CUT") == [(0, 38), *[(27, 5.5)] * 6]
    assert circles("DSC-17-100-PO", "flexspline", "MACHINE") == [(0, 10)]


def test_a_template_makes_room_for_proud_heads():
    on_circle = [size for pcd, size in circles("DSH-25-100-PO", "flexspline", "CUT") if pcd == 102]
    assert on_circle[:12] == [3.3] * 12
    assert len(on_circle) == 16 and min(on_circle[12:]) > 5.5


def test_a_template_leaves_the_printed_groove_to_be_machined():
    assert {(0, 123), (0, 117.6)} <= set(circles("DTH-32-100-PE", "flexspline", "MACHINE"))


def test_an_unknown_seat_gets_the_nearest():
    with pytest.raises(InputError, match="Did you mean flexspline"):
        seat_template(find_gear("DSC-17-100-PO"), "flex spline")
