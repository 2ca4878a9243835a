"""Screws, grease and orientation, stated in a STEP file."""

import json
import re
from dataclasses import replace

import pytest
from typer.testing import CliRunner

from gear_cad.cli.check import commands
from gear_cad.design import design_from
from gear_cad.errors import InputError
from gear_cad.gears import find_gear
from gear_cad.mating import make_joint
from gear_cad.model.features import Attribute
from gear_cad.output.step import part_step
from tests.checking.doors import check_design, check_scene
from tests.measuring.shapes import flange, read, step_text, with_entities

CODE = "DSC-25-100-CO"
TORQUE, GRADE = "bolts.circular_spline.tightening_nm", "bolts.circular_spline.grade"


@pytest.fixture(scope="module")
def housing_step():
    joint = make_joint(design_from({"gear": CODE, "orientation": "wave-generator-up"}), find_gear(CODE))
    return part_step(next(part for part in joint.parts if part.name == "housing"), joint)


@pytest.fixture(scope="module")
def check(housing_step, tmp_path_factory):
    scene = read(tmp_path_factory.mktemp("step"), housing_step)

    def checked(*attributes, **design):
        part = replace(scene.parts[0], attributes=tuple(Attribute(*pair, "elbow") for pair in attributes))
        return check_scene(replace(scene, parts=(part,)), find_gear(CODE), design_from(design))

    return checked


def one(report, rule):
    (found,) = (finding for finding in report.findings if finding.rule == rule)
    return found


@pytest.mark.parametrize(
    ("name", "item", "text"),
    [
        ("gear-cad.grease.grams", "DESCRIPTIVE_REPRESENTATION_ITEM('','16 g')", "16 g"),
        ("GEAR_CAD_GREASE_GRAMS", "VALUE_REPRESENTATION_ITEM('',COUNT_MEASURE(16.5))", "16.5"),
        ("custom", "REAL_REPRESENTATION_ITEM('Gear-CAD grease grams',16.5)", "16.5"),
        ("gear-cad.grease.grams", "MEASURE_REPRESENTATION_ITEM('',MASS_MEASURE(0.016),$)", "a measure"),
    ],
)
def test_the_forms_that_cad_systems_write(tmp_path, name, item, text):
    plain = step_text(flange(), tmp_path)
    product = re.search(r"(#\d+) = PRODUCT_DEFINITION\(", plain)[1]
    added = f"""#9001=PROPERTY_DEFINITION('{name}','',{product}); #9002={item};
    #9003=REPRESENTATION('',(#9002),$); #9004=PROPERTY_DEFINITION_REPRESENTATION(#9001,#9003);"""

    (part,) = read(tmp_path, with_entities(plain, added)).parts

    assert [(found.key, found.text) for found in part.attributes] == [("grease.grams", text)]


@pytest.mark.parametrize(("torque", "status"), [("4.5 Nm", "pass"), ("9", "fail"), ("2,0", "warn")])
def test_a_stated_torque_is_judged_and_its_file_is_named(check, torque, status):
    found = one(check((TORQUE, torque), (GRADE, "12.9")), "bolts.tightening")
    assert found.status == status
    assert "Nm (stated in part.step)" in found.message


def test_the_design_outranks_the_file(check):
    stated = (TORQUE, "4.5"), (GRADE, "12.9"), ("grease.grams", "plenty")
    report = check(*stated, bolts={"grade": "8.8"}, grease={"grams": 1})
    assert one(report, "bolts.tightening").status == one(report, "grease.amount").status == "fail"
    assert "stated in" not in one(report, "grease.amount").message


@pytest.mark.parametrize(
    ("flags", "way"), [((), "wave generator up"), (("--orientation", "horizontal"), "horizontal")]
)
def test_a_flag_outranks_the_file(housing_step, tmp_path, flags, way):
    (tmp_path / "a.step").write_bytes(housing_step)
    (tmp_path / "d.yaml").write_text(f"gear: {CODE}\ngrease: {{grams: 1}}\n", encoding="utf-8")
    files = [str(tmp_path / "a.step"), "--design", str(tmp_path / "d.yaml")]
    done = CliRunner().invoke(commands, [*files, "--json", *flags])
    (grease,) = (found for found in json.loads(done.stdout)["findings"] if found["rule"] == "grease.amount")
    assert f"({way})" in grease["message"]


@pytest.mark.parametrize(
    ("attributes", "note"),
    [
        ([("gear", "DSC-32-100-CO"), ("grease.grams", "30")], "are for DSC-32-100-CO"),
        ([("gear-cad.grease.gram", "30")], "gear-cad.grease.grams"),
    ],
)
def test_what_is_passed_over_is_said(check, attributes, note):
    report = check(*attributes)
    assert "grease.amount" not in {finding.rule for finding in report.findings}  # no amount was taken
    assert any(note in text for text in report.notes)


@pytest.mark.parametrize(
    ("attributes", "cause"),
    [
        ([("grease.grams", "plenty")], r"part\.step: attribute of elbow.*grease\.grams.*not a number"),
        ([("grease.grams", "30"), ("grease.grams", "3")], "is 30 on elbow in part.step, but 3 on"),
        ([("options.bore_mm", "99")], "options.bore_mm is 99 on elbow"),
    ],
)
def test_a_value_that_cannot_be_used_is_refused(check, attributes, cause):
    with pytest.raises(InputError, match=cause):
        check(*attributes)


@pytest.mark.sweep
def test_a_design_adds_to_the_limits_that_the_file_aligns():
    """The joint's own dial-gauge steps still stand."""
    design = design_from({"gear": "DSC-25-100-CO", "tolerances": {"aligned": ["input-shaft"]}})
    assert [found.rule for found in check_design(design).findings if found.status == "fail"] == []
