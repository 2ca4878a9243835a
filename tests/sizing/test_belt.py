"""Belts and tabled motors in the load rules. Figures are from SDP/SI, Gates Unitta, Omron and HIWIN."""

from math import pi

import pytest
from pytest import approx

from gear_cad import sizing
from gear_cad.design import design_from
from gear_cad.errors import InputError
from gear_cad.gears import find_gear
from gear_cad.standards.bearings import bearing_named
from gear_cad.standards.belts import centre_distance
from tests.sizing.duties import calculated, design

HOLD = [(30, 1, 0)]  # held, so the input has 30/100 Nm and no loss
GT2 = {"profile": "GT2", "motor_teeth": 20, "gear_teeth": 60, "width_mm": 6}


def findings(code, rows, duty=None, **top):
    found = sizing.load_findings(find_gear(code), design(rows, top, **(duty or {})))
    return {one.rule: one for one in found}


def test_the_centre_distance_agrees_with_the_handbooks_formula():
    small, large = 20 * 2 / pi, 90 * 2 / pi
    k = 280 / 4 - 0.392699 * (large + small)
    assert centre_distance(large, small, 280) == approx(
        k + (k**2 - (large - small) ** 2 / 8) ** 0.5, abs=0.04
    )
    assert centre_distance(30, 30, 300) == approx((300 - 30 * pi) / 2, abs=1e-3)
    assert centre_distance(large, small, 150) is None


def test_the_belts_ratio_multiplies_the_motors_own():
    rows = [(30, 1, 10)]
    alone = calculated("DSC-25-100-PO", rows)["motor"]
    belted = calculated("DSC-25-100-PO", rows, {"belt": GT2, "motor": {"ratio": 2}})["motor"]
    assert belted["speed_rpm"] == 10 * 100 * 3 * 2
    assert belted["peak_torque_nm"] == approx(alone["peak_torque_nm"] / 6)


def test_the_force_is_held_against_the_working_tension():
    force = findings("DSC-25-100-PO", HOLD, belt=GT2)["load.belt-force"]
    assert (force.measured, force.limit) == approx((1.5 * 0.3 / (60 * 2 / pi / 2000), 111 * 6 / 25.4))
    assert force.status == "pass" and "SDP/SI" in force.source
    assert findings("DSC-25-100-PO", [(60, 1, 0)], belt=GT2)["load.belt-force"].status == "warn"
    slack = findings("DSC-25-100-PO", HOLD, belt=GT2 | {"tension_n": 5})["load.belt-tension"]
    assert (slack.status, slack.limit) == ("warn", approx(0.3 / (60 * 2 / pi / 2000) / 2))


@pytest.mark.parametrize(("tension", "status"), [(None, "pass"), (100, "warn"), (130, "fail")])
def test_the_pull_meets_the_gears_own_limit(tension, status):
    belt = {"profile": "HTD-5M", "width_mm": 9, "tension_n": tension}
    pull = findings("DSH-25-100-AH", HOLD, belt=belt)["load.input-radial"]
    assert (pull.status, pull.measured, pull.limit) == (status, 2 * (tension or 55), 250)


def test_the_pull_meets_the_motors_limit():
    belt = {"profile": "HTD-3M", "width_mm": 9}
    pull = findings("DSH-25-100-AH", HOLD, belt=belt, motor={"model": "R88M-G10030"})["load.motor-radial"]
    assert (pull.status, pull.measured, pull.limit) == ("fail", 88, 68)


def test_a_belt_fails_only_beyond_the_highest_rating():
    """6 mm of GT2: 26 N by SDP/SI, and 173 N by Gates. 60 teeth have a radius of 19.1 mm."""

    def force(torque):
        rows, duty = [(torque, 1, 5)], {"efficiency_percent": 100}
        return findings("DSC-40-100-PO", rows, duty, belt=GT2 | {"width_mm": 6})["load.belt-force"]

    assert [force(torque).status for torque in (100, 200, 360)] == ["warn", "warn", "fail"]
    assert force(360).limit == approx(173) and "Gates" in force(360).source


def test_the_pull_loads_bearings_of_our_own():
    pair = [sizing.ShaftBearing(bearing_named("6800"), "6800", at) for at in (0, 10)]
    belted = design(HOLD, {"belt": GT2 | {"tension_n": 400}})
    static, *_ = sizing.shaft_bearing_findings(pair, "input", 20, 1, find_gear("DSC-25-100-PO"), belted)
    assert (static.status, static.measured) == ("fail", approx(840 / (2 * 800)))  # by the law of the lever


def test_a_motor_gives_less_past_the_corner_of_its_curve():
    """R88M-G40030: 3.67 Nm up to 3,800 rpm, and 1.7 at 5,000."""

    def peak(rpm):
        rows, duty = [(250, 0.01, rpm / 100), (0, 9, 0)], {"efficiency_percent": 100}
        return findings("DSC-40-100-PO", rows, duty, motor={"model": "R88M-G40030"})["load.motor-torque"]

    assert (peak(1000).status, peak(1000).limit) == ("pass", 3.67) and "Omron" in peak(1000).source
    assert (peak(4700).status, peak(4700).limit) == ("fail", approx(3.67 - 1.97 * 900 / 1200))


def test_a_designs_own_figures_stand_over_the_tables():
    found = findings("DSC-25-100-PO", HOLD, motor={"model": "R88M-G40030", "rated_torque_nm": 0.2})
    assert (found["load.motor-rms-torque"].status, found["load.motor-torque"].limit) == ("fail", 3.67)


@pytest.mark.parametrize(
    ("code", "torque", "top", "motor"),
    [
        ("DSC-25-100-PO", 30, {}, "R88M-G10030"),  # 0.32 Nm
        ("DSC-25-100-PO", 33, {}, "R88M-G20030"),
        ("DSC-25-100-PO", 33, {"belt": GT2}, "R88M-G05030"),
        ("DSH-17-100-AH", 33, {}, "ILM-E50x14"),  # 0.53 Nm
        ("DSH-25-100-AH", 33, {}, "ILM-E70x10"),  # the smaller rotor would not pass round the shaft's screws
        ("DSC-25-100-PO", 30, {"motor": "nema-17"}, None),
    ],
)
def test_the_smallest_motor_that_suits_is_offered(code, torque, top, motor):
    assert calculated(code, [(torque, 1, 0)], top)["motor"]["smallest"] == motor


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"belt": {"profile": "T5"}}, "is not a belt that we hold"),
        ({"belt": {"profile": "GT2", "width_mm": 25}}, "widths of GT2 are 6, 9"),
        ({"belt": {"profile": "HTD-5M", "length_mm": 402}}, "no whole number of 5 mm teeth"),
        ({"belt": {"length_mm": 400, "centre_distance_mm": 100}}, "each sets the other"),
        ({"belt": {}, "joint": {"drive": "direct"}}, "has a `belt`"),
        ({"belt": {}, "motor": {"model": "D64"}}, "takes no belt"),
        ({"motor": {"model": "ILM-E70x19"}}, "Did you mean ILM-E70x1"),
        ({"motor": {"model": "D64", "frame": "nema-17"}}, "not both"),
    ],
)
def test_what_cannot_be_bought_is_refused(keys, words):
    duty = {"steps": [{"torque_nm": 1, "duration_s": 1, "speed_rpm": 1}]}
    with pytest.raises(InputError, match=words):
        sizing.select(design_from({"duty": duty, **keys}), gear="DSC-25-100-PO")
