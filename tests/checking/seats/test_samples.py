"""Other people's parts. The figures were measured on the files; the expected findings are model-labelled."""

import pytest

from gear_cad.checking import inspection
from gear_cad.measuring import read_scene
from tests.checking.doors import check_scene
from tests.checking.seats.parts import found, gear, one, troubles


@pytest.fixture
def checked(samples):
    return lambda name, code: check_scene(read_scene([samples / name], isolated=False), gear(code))


def measures(finding):
    return str(finding.status), finding.measured, finding.limit


def test_motor_plate_with_foreign_holes_on_its_circle(checked):
    report = checked("main-plate.step", "DSC-17-100-PO")
    assert measures(one(report, "bolts.count", "circular-spline")) == ("pass", 6, 6)
    assert measures(one(report, "fit.pilot")) == ("unchecked", 48, 48)
    assert measures(one(report, "input.motor-flange")) == ("warn", 2.5, 3)
    assert report.verdict == "incomplete"
    assert {str(f.status) for f in report.findings if f.rule.startswith("accuracy.")} == {"unchecked"}


def test_output_plug_with_four_of_six_holes(checked):
    report = checked("output-plug.step", "DSC-17-100-PO")
    assert measures(one(report, "bolts.count", "flexspline")) == ("warn", 4, 6)
    assert measures(one(report, "bolts.capacity")) == ("warn", pytest.approx(91 * 4 / 6, abs=0.1), 108)
    assert troubles(report) == [("bolts.capacity", "warn"), ("bolts.count", "warn"), ("fit.pilot", "warn")]


def test_unrelated_plate_is_not_judged(checked):
    report = checked("unrelated-plate.step", "DSC-17-100-PO")
    assert not report.judged
    assert "6 × M5 on PCD 27" in one(report, "seat.found").message


def test_flat_plate_with_a_loose_pilot(checked):
    report = checked("gearbox-plate.DXF", "DSC-17-100-PO")
    assert measures(one(report, "bolts.count")) == ("pass", 6, 6)
    assert measures(one(report, "fit.pilot")) == ("warn", 63.5, 63)
    assert one(report, "bolts.engagement").status == "unchecked"
    assert troubles(report) == [("fit.pilot", "warn")]


def test_flange_made_for_a_smaller_cover(checked):
    report = checked("DEC法兰盘.STEP", "DSH-25-100-AH")
    assert measures(one(report, "bolts.count", "circular-spline")) == ("pass", 16, 16)
    assert measures(one(report, "fit.pilot")) == ("warn", 60.2, 60)
    assert [f.rule for f in report.findings if f.status == "fail"] == ["clash"]


def test_assembly_around_the_makers_model(samples):
    scene = read_scene([samples / "exoskeleton-joint.step"], isolated=False)
    report = check_scene(scene, gear("DTC-32-100-CE"))
    (mounting,) = report.mountings
    assert sorted(str(part.role) for part in mounting.parts) == ["gear-member"] * 4 + ["made-part"] * 7
    assert measures(one(report, "bolts.engagement", "circular-spline")) == ("fail", 4, 8)
    assert measures(one(report, "bolts.engagement", "flexspline")) == ("fail", 10, 12)
    assert measures(one(report, "bolts.count", "flexspline")) == ("pass", 11, 11)
    assert measures(one(report, "fit.pilot", "circular-spline")) == ("fail", None, 110)
    assert not [f for f in found(report, "clash") if f.status == "fail"]


@pytest.mark.sweep
def test_inspect_tells_the_makers_model_from_the_parts_that_fit_it(samples):
    scene = read_scene([samples / "exoskeleton-joint.step"], isolated=False)
    fits = {(fit.type, fit.size, fit.interface) for fit in inspection.inspect(scene).fits}
    assert {("DTC-CE", 32, "flexspline"), ("DTC-CE", 32, "circular-spline")} <= fits
    assert ("DTC-CE", 32) in {(model.type, model.size) for model in inspection.inspect(scene).models}


def test_tolerances_in_inches_are_listed_in_millimetres(samples):
    scene = read_scene([samples / "nist_ctc_05_asme1_ap242.stp"], isolated=False)
    listed = inspection.as_json(inspection.inspect(scene))
    runouts = [(t["value_mm"], t["datums"]) for t in listed["tolerances"] if t["kind"] == "circular_runout"]
    assert sorted(runouts) == [(0.635, ["A-B"]), (0.635, ["A-B"]), (0.889, ["A-B"])]
    assert listed["fits"] == []
