"""No hints are needed, and a lone part hears only of what concerns it."""

import pytest

from gear_cad.checking import check
from gear_cad.design import design_from
from gear_cad.errors import InputError
from gear_cad.reports import json_report, terminal
from tests.checking.assembly.joints import DUTY, failures, housing, output, set_housing, set_shaft, status
from tests.checking.seats.hand_made import PO, press_plate
from tests.checking.seats.parts import circle, drilled, files, gear, one, posed, ring, scene


def arm(**more):
    elbow = {"case": set_housing(), "shaft": set_shaft(), "plate": press_plate()}
    return scene(
        base=housing(), flange=output(), **{name: posed(shape, 4) for name, shape in elbow.items()}, **more
    )


def test_gears_of_two_types_are_found_with_no_gear_named():
    report = check(arm())
    alike = {m.seats["circular-spline"].part.name: m.alike for m in report.mountings}
    assert "DSC-PO size 17" in alike["base"] and "DSC-CO size 25" in alike["case"]
    assert failures(report) == []
    by_variant = {str(f.status) for f in report.findings if f.rule in ("bolts.capacity", "gear.identity")}
    assert by_variant == {"unchecked"}
    assert all(row["gear"] for row in json_report.as_json(report)["mountings"])


def test_a_fault_that_holds_whichever_gear_it_is_fails():
    shallow = drilled(ring(63, 110, 2, 29), circle(71, 6), 3.3, 29, 25)
    assert failures(check(scene(base=shallow, flange=output()))) == ["bolts.engagement"]


def test_the_short_report_gives_one_cure_for_like_findings():
    shallow = drilled(ring(63, 110, 2, 29), circle(71, 6), 3.3, 29, 25)
    report = check(scene(a=shallow, b=output(), c=posed(shallow, 1), d=posed(output(), 1)), gears=[PO])
    short, full = terminal.render(report), terminal.render(report, verbose=True)
    assert [text.count("FAIL bolts.engagement") for text in (short, full)] == [2, 2]
    assert [text.count("Tap deeper") for text in (short, full)] == [1, 2]


def test_a_gear_that_was_not_named_is_not_skipped():
    assert [bool(m.alike) for m in check(arm(), gears=[PO]).mountings] == [False, True]


def test_a_design_names_several_gears_each_with_its_duty():
    heavy = DUTY | {"impact": {"torque_nm": 500}}
    gears = [
        {"gear": "DSC-17-100-PO", "name": "wrist", "duty": DUTY},
        {"gear": "DSC-25-100-CO", "duty": heavy},
    ]
    report = check(arm(), design=design_from({"gears": gears}))
    failing = {report.mountings[f.mounting].gear.code for f in report.findings if f.status == "fail"}
    assert failing == {"DSC-25-100-CO"} and "(wrist)" in terminal.render(report)


def test_a_seat_that_the_design_names_binds_only_the_gear_that_the_part_suits():
    gears = [{"gear": "DSC-17-100-PO"}, {"gear": "DSC-25-100-CO"}]
    report = check(
        arm(), design=design_from({"gears": gears, "parts": {"seats": {"circular-spline": "base"}}})
    )
    assert {m.seats["circular-spline"].part.name for m in report.mountings} == {"base", "case"}
    assert failures(report) == []


def test_twins_are_told_apart_by_a_part_on_them():
    twins = scene(a=housing(), b=output(), c=posed(housing(), 1), d=posed(output(), 1))
    gears = [{"gear": "DSC-17-50-PO"}, {"gear": "DSC-17-100-PO"}]
    assert all(m.alike for m in check(twins, design=design_from({"gears": gears})).mountings)
    gears[0]["at"] = "c"
    report = check(twins, design=design_from({"gears": gears}))
    found = {m.seats["circular-spline"].part.name: (m.gear.code, m.alike) for m in report.mountings}
    assert found == {"c": ("DSC-17-50-PO", ()), "a": ("DSC-17-100-PO", ())}
    with pytest.raises(InputError, match="no part is named 'e'"):
        check(twins, design=design_from({"gears": [{"gear": "DSC-17-50-PO", "at": "e"}]}))


def test_a_motors_square_is_no_seat_of_a_size_14_gear():
    plate = drilled(ring(22, 70, 0, 8), circle(43.84, 4), 3.4, 0, 8)
    assert not check(scene(plate=plate), gears=["DSC-14-100-CO"]).judged


def test_two_rings_for_one_seat_are_no_two_gears():
    report = check(files(a=scene(a=housing()), b=scene(b=housing(bottom=10))), gears=[PO])
    assert len(report.mountings) == 1 and "gear 2" not in terminal.render(report)
    assert {p.part for f in report.findings if f.rule == "bolts.count" for p in f.places} == {"a", "b"}


@pytest.mark.parametrize(("pcd", "expected"), [(33.5, "pass"), (34.3, "warn")])
def test_a_lone_pulley_hears_of_its_own_holes(pcd, expected):
    pulley = ring(38, 60, 0, 12).fuse(ring(29, 39, 8, 12)).clean()
    report = check(
        scene(pulley=posed(drilled(pulley, circle(pcd, 6), 3.4, 8, 12), 3)), gears=[gear("DSH-25-100-AH")]
    )
    assert status(report, "input.bolts") == expected
    assert {f.rule.split(".")[0] for f in report.findings} <= {"input", "clash", "joint", "bolts", "torque"}


def test_a_lone_spacer_is_judged_as_one():
    assert one(check(scene(spacer=ring(8.1, 14, 0, 5)), gears=[PO]), "input.spacer").status == "pass"
