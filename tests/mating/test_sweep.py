"""Starter designs are built into solids, and the checker measures them as it would a stranger's."""

import pytest
import yaml

from gear_cad.design import design_from
from gear_cad.gears import find_gear
from gear_cad.mating import starter_design
from gear_cad.model.gear import Orientation
from tests.checking.doors import check_design
from tests.mating.workshop import distinct_bodies

ONE_OF_EACH_KIND = [
    ("DSC-25-100-CO", "horizontal"),
    ("DGC-17-100-PO", "wave-generator-up"),
    ("DSH-17-100-AJ", "horizontal"),
    ("DSC-14-50-PO-M", "wave-generator-down"),
    ("DTC-20-100-CE", "wave-generator-up"),
    ("DTC-25-100-PE", "horizontal"),
    ("DSH-20-100-PH", "wave-generator-down"),
    ("DTH-25-100-PE", "wave-generator-up"),
    ("DSF-20-AC-100", "horizontal"),
]


def starter(code):
    return yaml.safe_load(starter_design(find_gear(code)))


def with_status(report, *statuses):
    return [f"{f.rule}: {f.message}" for f in report.findings if f.status in statuses]


def assert_fails_nothing(keys):
    report = check_design(design_from(keys))
    assert with_status(report, "fail") == []
    # Only the user knows the duty, the motor's own tolerances, and the readings at assembly.
    users = ("load.", "accuracy.", "input.fit")
    if keys["gear"].startswith(("SHF-40", "SHF-45")) and "2UH" in keys["gear"]:
        users += ("bolts.tightening", "bolts.capacity")  # no bolt torques are printed for these
    assert [text for text in with_status(report, "unchecked") if not text.startswith(users)] == []
    assert {"bolts.pattern", "bolts.engagement", "clash"} <= {
        f.rule for f in report.findings if f.status == "pass"
    }


def at_rated_torque(code):
    """Or at the limit on average torque, which grease halves on the largest component sets."""
    figures = [find_gear(code).variant.figure("ratings", f"{row}_torque_nm") for row in ("rated", "average")]
    rated = figures[0] and min(filter(None, figures))
    return {"duty": {"steps": [{"torque_nm": rated, "speed_rpm": 5, "duration_s": 1}]}} if rated else {}


@pytest.mark.parametrize(
    ("code", "orientation"),
    [
        pytest.param(*case, marks=[pytest.mark.sweep] * (number > 2))
        for number, case in enumerate(ONE_OF_EACH_KIND)
    ],
)
def test_a_starter_fails_nothing(code, orientation):
    assert_fails_nothing(starter(code) | {"orientation": orientation})


@pytest.mark.sweep
@pytest.mark.parametrize(("number", "code"), list(enumerate(distinct_bodies()[::2])))
def test_starters_fail_nothing_at_their_rated_torque(number, code):
    """Every other body, in turn of the orientations. benchmarks/joint_checks.py has all, with each stage."""
    orientation = list(Orientation)[number % 3].value
    assert_fails_nothing(starter(code) | {"orientation": orientation} | at_rated_torque(code))


@pytest.mark.sweep
@pytest.mark.parametrize(
    "choices", [{"motor": "none"}, {"motor": "nema-17", "joint": {"fixed": "flexspline"}}], ids=str
)
@pytest.mark.parametrize(("number", "kind"), list(enumerate(ONE_OF_EACH_KIND)))
def test_a_bare_design_passes_on_its_drawings(number, kind, choices):
    """Nothing is stated, so the fits and tolerances come from the parts. Format 1 has the ball pair."""
    assert_fails_nothing({"version": 1 + (number + len(choices)) % 2, "gear": kind[0], **choices})


def test_wrong_choices_are_built_as_asked_and_then_found():
    wrong = {
        "press_plate": {"thickness_mm": 1},
        "joint": {"tapped_depth_mm": 4},
        "tolerances": {"accuracy": {"flexspline-face": 0.05}},
        "grease": {"grams": 1},
    }
    report = check_design(design_from({"gear": "DSC-14-50-CO", **wrong}))
    found = {f.rule: f.measured for f in report.findings if f.status in ("fail", "warn")}
    rules = ("press-plate.thickness", "accuracy.flexspline-face", "grease.amount")
    assert [found[rule] for rule in rules] == [pytest.approx(1), pytest.approx(0.1, abs=0.05), 1]
    assert "bolts.engagement" in found


@pytest.mark.sweep
def test_threads_that_run_through_beside_the_loads_are_no_second_gear():
    assert len(check_design(design_from({"version": 2, "gear": "DHG-25-OR-100"})).mountings) == 1


@pytest.mark.sweep
def test_a_wide_end_washer_is_no_pin():
    assert_fails_nothing({"version": 2, "gear": "CSD-14-80-2UH", "motor": "none"})


@pytest.mark.sweep
def test_a_stepped_input_shaft_is_no_motor():
    keys = {"version": 2, "gear": "DSC-32-100-CE-L", "joint": {"drive": "belt"}}
    assert_fails_nothing(keys | at_rated_torque(keys["gear"]))


@pytest.mark.sweep
def test_a_bracket_is_not_perforated_over_the_pockets_for_the_gears_own_screws():
    keys = {"version": 2, "gear": "CSG-50-120-2UH-LW", "joint": {"drive": "belt"}}
    assert with_status(check_design(design_from(keys | at_rated_torque(keys["gear"]))), "fail") == []
