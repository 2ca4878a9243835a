import os
import re
import shutil
import subprocess
import sys
from dataclasses import replace
from io import StringIO
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import pytest

from gear_cad.drawing import part_sheet
from gear_cad.drawing.pdf import write_pdf
from gear_cad.drawing.shapes import Box, Text
from gear_cad.drawing.strokes import strokes_of
from tests.drawing.examples import HOUSING, JOINT, SHAFT
from tests.drawing.reading import texts

AWKWARD = [
    r"C:\Parts\new {a} \P \S1^2; \U+0041",
    "50%%c and %%u 100% %<field>% ^J",
    '<script>alert("x")</script> & ]]> (a) \\)',
    "Łożysko Подшипник Έδρανο",
    "法兰盘 フランジ 플랜지",
    "वृत्त 🙂",
]


def opened(sheet):
    return ezdxf.read(StringIO(sheet.dxf().decode()))


@pytest.fixture(scope="module")
def awkward():
    return part_sheet(replace(SHAFT, notes=(*AWKWARD, "one\n  0\nEOF\x00\x1b\ud800two")), JOINT)


@pytest.mark.parametrize("part", [HOUSING, SHAFT], ids=["1:1", "2:1"])
def test_dxf_is_sound_and_in_mm(part):
    document = opened(part_sheet(part, JOINT))
    audit = document.audit()
    assert (audit.errors, audit.fixes) == ([], [])
    assert document.header["$INSUNITS"] == 4
    assert document.modelspace().query("HATCH")
    assert not document.modelspace().query("SPLINE TOLERANCE")


def test_dxf_dimensions_measure_true_size_on_an_enlarged_sheet():
    sheet = part_sheet(SHAFT, JOINT)
    dimensions = opened(sheet).modelspace().query("DIMENSION")
    assert sheet.scale == 2
    assert sorted(round(it.get_measurement(), 6) for it in dimensions) == [
        5,
        10,
        11,
        14,
        20,
        25,
        39,
        40,
        45,
        47,
    ]
    assert "%%c<>" in [it.dxf.text for it in dimensions]
    assert all(len(it.get_geometry_block()) >= 2 for it in dimensions)


def test_dxf_says_each_figure_once_in_a_dimension_or_beside_it():
    sheet = part_sheet(HOUSING, JOINT)
    space = opened(sheet).modelspace()
    blocks = {it: it.get_geometry_block().query("TEXT") for it in space.query("DIMENSION")}
    said = [it.plain_text() for found in (space.query("TEXT MTEXT"), *blocks.values()) for it in found]
    assert sorted(said) == sorted(text.text for text in texts(sheet))
    assert all(("<>" in it.dxf.text) == bool(len(words)) for it, words in blocks.items())
    assert any(re.fullmatch(r"%%c<> H7 {\\H0.72x;\\S\+0.0\d+\^ 0;}", it.dxf.text) for it in blocks)


def test_the_copy_in_lines_is_frozen_and_its_handles_are_its_own():
    content = part_sheet(SHAFT, JOINT).dxf().decode()
    assert ezdxf.read(StringIO(content)).layers.get("NOTES-AS-LINES").is_frozen()
    lines = content.splitlines()
    seed, *handles = (
        int(value, 16) for code, value in zip(lines[::2], lines[1::2], strict=True) if code == "  5"
    )
    assert len(set(handles)) == len(handles) and max(handles) < seed


def test_no_two_letters_or_figures_have_the_same_strokes():
    letters = [chr(code) for code in range(33, 127)] + list("Ø°±×≤≥éЖΩ")
    drawn = {str(list(strokes_of(Text(0, 0, letter)))) for letter in letters}
    assert len(drawn) == len(letters) and "[]" not in drawn


def test_a_script_that_would_be_set_backwards_shows_as_question_marks():
    assert len(list(strokes_of(Text(0, 0, "שم")))) == len(list(strokes_of(Text(0, 0, "??"))))
    assert b"(??) Tj" in write_pdf([Text(0, 0, "שم")], Box(0, 0, 50, 20), "")


def test_dxf_keeps_a_radius_as_an_arc():
    outlines = opened(part_sheet(SHAFT, JOINT)).modelspace().query("LWPOLYLINE[layer=='OUTLINE']")
    arcs = [it for outline in outlines for it in outline.virtual_entities() if it.dxftype() == "ARC"]
    found = sorted(
        (round(it.dxf.center.x, 4), round(it.dxf.center.y, 4), round(it.dxf.radius, 4)) for it in arcs
    )
    assert found[:2] == [(-19.6, -9.6, 0.4), (-19.6, 9.6, 0.4)]


def test_text_stays_text_in_dxf(awkward):
    said = [it.plain_text() for it in opened(awkward).modelspace().query("TEXT MTEXT")]
    assert set(AWKWARD) | {"one 0 EOF two"} <= set(said)


def test_text_stays_text_in_svg(awkward):
    root = ElementTree.fromstring(awkward.svg())
    assert set(AWKWARD) <= {element.text for element in root.iter()}
    assert (root.get("width"), root.get("height")) == ("420mm", "297mm")


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs poppler")
def test_text_stays_text_in_pdf(awkward):
    read = subprocess.run(
        ["pdftotext", "-raw", "-", "-"], input=awkward.pdf(), capture_output=True, check=True
    )
    assert [note for note in (*AWKWARD, "6 × M5, THRU") if note not in read.stdout.decode()] == []


def test_bytes_do_not_depend_on_process_or_order():
    script = """
import hashlib, sys
from dataclasses import replace
from gear_cad.drawing import gear_sheet, part_sheet
from tests.drawing.examples import *
notes = ("Подшипник 法兰盘", "フランジ Έδρανο")
sheets = [gear_sheet(GEAR), *(part_sheet(replace(p, notes=(n,)), JOINT) for p, n in zip(JOINT.parts, notes))]
jobs = [getattr(sheet, kind) for sheet in sheets for kind in ("dxf", "svg", "pdf")][:: int(sys.argv[1])]
print(sorted(hashlib.sha256(job()).hexdigest() for job in jobs))
"""
    runs = [
        subprocess.check_output(
            [sys.executable, "-X", "utf8", "-c", script, order],
            cwd=Path(__file__).parents[2],
            env=os.environ | {"PYTHONHASHSEED": seed, "TZ": zone},
        )
        for order, seed, zone in (("1", "1", "UTC"), ("-1", "2", "Asia/Tokyo"))
    ]
    assert runs[0] == runs[1]


def test_ezdxf_is_left_as_it_was():
    part_sheet(SHAFT, JOINT).dxf()
    assert not ezdxf.options.write_fixed_meta_data_for_testing
