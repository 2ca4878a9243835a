import json
import os
import re
import shutil
import subprocess
from collections import Counter
from dataclasses import replace
from itertools import cycle
from math import dist, pi

import cadquery as cq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from OCP.Interface import Interface_Static
from OCP.STEPCAFControl import STEPCAFControl_Reader
from OCP.TCollection import TCollection_ExtendedString
from OCP.TDF import TDF_LabelSequence
from OCP.TDocStd import TDocStd_Document
from OCP.XCAFDoc import XCAFDoc_DocumentTool, XCAFDoc_GeomTolerance

from gear_cad.design import design_from, parse_design
from gear_cad.errors import GearCadError
from gear_cad.gears import bodies, find_gear, gear_of
from gear_cad.kernel.bodies import step_body
from gear_cad.kernel.solids import make_solid
from gear_cad.mating import make_joint, starter_design
from gear_cad.measuring import read_scene
from gear_cad.measuring.placing import scene_of
from gear_cad.model.assembly import joint_members
from gear_cad.model.dimension import Dimension
from gear_cad.model.gear import Orientation
from gear_cad.model.part import (
    Corner,
    Datum,
    Diameter,
    Face,
    GeometricTolerance,
    HoleCircle,
    Length,
    Motion,
    Part,
)
from gear_cad.output.step import gear_step, joint_step, part_step
from gear_cad.output.step.entities import quoted
from tests.checking.doors import check_design, check_scene

FLANGE = Part(
    "flange",
    tuple(Corner(*corner) for corner in ((10, 0), (40, 0), (40, 8), (25, 8), (25, 12), (10, 12))),
    Motion.FLEXSPLINE,
    holes=(HoleCircle("pins", 64, (0, 180), 0, 1, 4, 8, True, fit="H8"),),
    diameters=(
        Diameter("bore", Dimension(20, 0.021, 0, "H7"), 0, 12, True),
        Diameter("spigot", Dimension(50, -0.01, -0.03), 8, 12, False),
    ),
    faces=(Face("back", 0, 10, 40, -1), Face("shoulder", 8, 25, 40, 1)),
    lengths=(Length("thickness", 0, 8, Dimension(8, 0.1, 0)),),
    datums=(Datum("A", "bore"), Datum("B", "back")),
    tolerances=(
        GeometricTolerance("perpendicularity", "shoulder", 0.015, ("A",)),
        GeometricTolerance("concentricity", "spigot", 0.02, ("A",)),
        GeometricTolerance("flatness", "back", 0.01),
        GeometricTolerance("position", "pins", 0.05, ("A", "B")),
    ),
    material="S45C",
    hardness_hb=(200, 270),
)


def saved(content, folder, name="part.step"):
    (folder / name).write_bytes(content)
    return folder / name


def entities(content):
    return dict(re.findall(r"^(#\d+)=(.*);$", content.decode("ascii"), re.MULTILINE))


def spelt_out(found, start, depth=1):
    """The entities that start so, with their references replaced by what they name."""
    texts = [text for text in found.values() if text.startswith(start)]
    for _ in range(depth):
        texts = [re.sub(r"#\d+", lambda reference: found[reference[0]], text) for text in texts]
    return texts


def test_every_reference_is_defined(joint):
    found = entities(joint_step(joint))
    assert {reference for text in found.values() for reference in re.findall(r"#\d+", text)} <= found.keys()


def test_the_text_holds_fits_and_signed_deviations_as_given(joint):
    content = part_step(FLANGE, joint)
    found = entities(content)
    assert b"AP242_MANAGED_MODEL_BASED_3D_ENGINEERING" in content
    assert spelt_out(found, "LIMITS_AND_FITS") == [f"LIMITS_AND_FITS('H','hole','{it}','')" for it in (7, 8)]
    deviations = [
        re.findall(r"LENGTH_MEASURE\((.*?)\)", text) for text in spelt_out(found, "TOLERANCE_VALUE")
    ]
    assert deviations == [["-0.03", "-0.01"], ["0.", "0.1"]]
    assert (
        "LENGTH_MEASURE(0.015),(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI."
        in spelt_out(found, "PERPEND", 2)[0]
    )


def test_the_kernels_own_reader_finds_each_tolerance_on_its_faces(joint, tmp_path):
    document, reader = TDocStd_Document(TCollection_ExtendedString("XmlOcaf")), STEPCAFControl_Reader()
    reader.ReadFile(str(saved(part_step(FLANGE, joint), tmp_path)))
    reader.Transfer(document)
    tool, labels = XCAFDoc_DocumentTool.DimTolTool_s(document.Main()), TDF_LabelSequence()
    tool.GetGeomToleranceLabels(labels)
    found = {}
    for label in labels:
        tolerance = XCAFDoc_GeomTolerance.Set_s(label).GetObject()
        faces, datums = TDF_LabelSequence(), TDF_LabelSequence()
        tool.GetRefShapeLabel_s(label, faces, TDF_LabelSequence())
        tool.GetDatumOfTolerLabels_s(label, datums)
        shapes = XCAFDoc_DocumentTool.ShapeTool_s(document.Main())
        area = sum(cq.Shape.cast(shapes.GetShape_s(face)).Area() for face in faces)
        found[tolerance.GetType().name.split("_")[-1]] = (
            tolerance.GetValue(),
            datums.Length(),
            round(area / pi),
        )
    assert found == {
        "Perpendicularity": (0.015, 1, 40**2 - 25**2 - 2 * 2**2),
        "Concentricity": (0.02, 1, 50 * 4),
        "Flatness": (0.01, 0, 40**2 - 10**2 - 2 * 2**2),
        "Position": (0.05, 2, 2 * 4 * 8),
    }


def test_our_reader_finds_sizes_material_and_hardness(joint, tmp_path):
    (part,) = read_scene([saved(part_step(FLANGE, joint), tmp_path)], isolated=False).parts
    assert (part.name, part.material, part.hardness_hb) == ("flange", "S45C", (200, 270))
    sizes = {size.nominal: (size.fit, size.upper, size.lower) for size in part.sizes}
    assert sizes[20] == ("H7", pytest.approx(0.021), 0)
    assert sizes[50] == (None, pytest.approx(-0.01), pytest.approx(-0.03))
    assert sizes[8] == (None, pytest.approx(0.1), 0)


def test_a_datum_may_span_several_faces(joint, tmp_path):
    on_pins = replace(FLANGE, datums=(Datum("A", "pins"),), tolerances=FLANGE.tolerances[1:2])
    (part,) = read_scene([saved(part_step(on_pins, joint), tmp_path)], isolated=False).parts
    pins = {face for cylinder in part.cylinders if round(cylinder.diameter) == 4 for face in cylinder.faces}
    assert len(pins) == 2 and set(part.tolerances[0].datum_faces[0]) == pins


def test_a_tolerance_with_no_face_is_never_dropped_silently(joint):
    astray = replace(FLANGE, faces=(FLANGE.faces[0], Face("shoulder", 9, 25, 40, 1)))
    with pytest.raises(GearCadError, match="flange has a tolerance on shoulder"):
        part_step(astray, joint)


def test_a_gear_is_a_named_and_coloured_assembly(tmp_path):
    gear = find_gear("DSC-25-100-CO")
    read = cq.Assembly.load(str(saved(gear_step(gear), tmp_path)))
    assert read.name == "DSC-25-100-CO"
    assert {child.name for child in read.children} == {"circular-spline", "flexspline", "wave-generator"}
    assert len({child.color.toTuple() for child in read.children}) == 3
    assert all(child.obj.isValid() for child in read.children)


def test_a_scripts_settings_neither_reach_our_files_nor_change(joint):
    before = part_step(FLANGE, joint)
    step_body.cache_clear()
    try:
        for name in ("write.step.unit", "xstep.cascade.unit"):
            Interface_Static.SetCVal_s(name, "INCH")
        assert part_step(FLANGE, joint) == before
        assert Interface_Static.CVal_s("write.step.unit") == "INCH"
    finally:
        for name in ("write.step.unit", "xstep.cascade.unit"):
            Interface_Static.SetCVal_s(name, "MM")


@settings(derandomize=True, database=None)
@given(st.text())
def test_any_text_is_one_plain_string(text):
    inside = quoted(text)[1:-1]
    assert re.fullmatch(r"[ -&(-~]*", inside)
    codecs = {"2": "utf-16-be", "4": "utf-32-be"}
    assert text == re.sub(
        r"\\X([24])\\(\w+)\\X0\\", lambda m: bytes.fromhex(m[2]).decode(codecs[m[1]]), inside
    )


def test_an_awkward_name_comes_back_whole(joint, tmp_path):
    name = "Ellbogen 肘 ');#1=X('a\\b /* 🦾"
    scene = read_scene([saved(joint_step(replace(joint, name=name)), tmp_path)], isolated=False)
    assert {part.path[0] for part in scene.parts} == {name}


def statuses(report, but=()):
    return Counter((f.rule, f.interface, f.status) for f in report.findings if f.rule not in but)


def judged_as_a_strangers(design, folder):
    """With the order code alone, the files must fare as the design does."""
    joint, plain = make_joint(design, gear_of(design)), find_gear(design.gear)
    report = check_scene(read_scene([saved(joint_step(joint), folder)], isolated=False), plain)
    assert [f.message for f in report.findings if f.status == "fail"] == []
    # Only the user knows the duty, the motor's own tolerances, and the readings at assembly.
    unchecked = [f.rule for f in report.findings if f.status == "unchecked"]
    assert [rule for rule in unchecked if not rule.startswith(("load.", "accuracy.", "input.fit"))] == []
    no_pmi = ["input.fit" for item in joint.hardware if item.kind == "coupling"]  # it is bought
    assert statuses(report, no_pmi) == statuses(check_design(design), no_pmi)
    assert report.gears[0].options == design.gear_options
    surfaces = {tolerance.surface for part in joint.parts for tolerance in part.tolerances}
    ours = {f"accuracy.{limit.name}" for limit in joint.gear.accuracy if limit.surface in surfaces}
    assert ours <= {f.rule for f in report.findings if f.status == "pass" or f.links}

    files = [saved(part_step(part, joint), folder, f"{part.name}.step") for part in joint.parts]
    scene = read_scene(files, isolated=False)
    seated = [part for part in scene.parts if part.name.startswith(("housing", "output", "motor", "press"))]
    for parts in (scene.parts, *([part] for part in seated)):
        findings = check_scene(scene_of(parts), plain).findings
        unmet = [f for f in findings if f.status == "unchecked" and f.rule.startswith(("fit.", *ours))]
        unmet = [f for f in unmet if not f.links]  # a chain runs on through bearings and the motor
        assert [f.message for f in unmet if "that part was not found" not in f.message] == []
        assert [f.message for f in findings if f.status == "fail"] == []


def test_our_files_pass_on_their_pmi_alone(tmp_path):
    ordered = {"orientation": "wave-generator-down", "options": {"pins": True, "hub": "rigid"}}
    judged_as_a_strangers(design_from({"gear": "DSC-25-100-CO", **ordered}), tmp_path)


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("code", "way"),
    list(zip({v.layout: v.code for v in bodies() if v.size == 20}.values(), cycle(Orientation))),
)
def test_every_layouts_starter_passes_on_its_pmi_alone(code, way, tmp_path):
    text = starter_design(find_gear(code)).replace("orientation: horizontal", f"orientation: {way}")
    judged_as_a_strangers(parse_design(text), tmp_path)


IN_FREECAD = """
import json, os, FreeCAD, Import
document = FreeCAD.newDocument()
# Merging crashes the console of 0.20 on any assembly.
Import.insert(os.environ["STEP_IN"], document.Name, merge=False, useLinkGroup=False)
leaves = [o for o in document.Objects if o.TypeId == "Part::Feature"]
found = [[o.Label, o.Shape.Volume, o.Shape.isValid(), list(o.Shape.Solids[0].CenterOfMass)] for o in leaves]
json.dump(found, open(os.environ["JSON_OUT"], "w"))
"""


@pytest.mark.skipif(not shutil.which("freecadcmd"), reason="FreeCAD is not installed")
def test_freecad_opens_the_assembly_with_the_same_names_and_volumes(joint, tmp_path):
    files = {"STEP_IN": str(saved(joint_step(joint), tmp_path)), "JSON_OUT": str(tmp_path / "found.json")}
    subprocess.run(
        ["freecadcmd", saved(IN_FREECAD.encode(), tmp_path, "read.py")],
        env={**os.environ, **files, "HOME": str(tmp_path)},
        stdin=subprocess.DEVNULL,
        capture_output=True,
        timeout=300,
    )
    found = json.loads((tmp_path / "found.json").read_text())
    for member, at in ((each, at) for each in joint_members(joint) for at in each.positions):
        solid, product = make_solid(member.part).translate((*at, 0)), re.sub(r"-\d+$", "", member.name)
        (twin,) = (
            entry
            for entry in found
            if re.fullmatch(rf"{product}-?\d*", entry[0]) and dist(entry[3], solid.Center().toTuple()) < 0.01
        )
        assert twin[1:3] == [pytest.approx(solid.Volume(), rel=1e-4), True]
        found.remove(twin)
    assert found == []
