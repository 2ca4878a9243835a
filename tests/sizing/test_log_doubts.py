"""Logs that can be read in two ways: gaps, jumps, noise and signals that disagree."""

import math
import random
import re

import pytest
from pytest import approx

from tests.sizing.duties import calculated
from tests.sizing.logs import (
    PLAIN,
    RPM,
    SOLIDWORKS,
    averages,
    log,
    read,
)


def two(header):
    return f"{header}\n" + "".join(f"{t}{',2' * header.count(',')}\n" for t in (0, 1))


DOUBTED = [
    (two("time_s,Friction torque [Nm],speed_rpm"), {}, "by its unit alone"),
    (two("time_s,M [Nm],speed_rpm,shaft torque"), {}, "by its unit alone"),
    (
        two("time_s,Motor torque [Nm],speed_rpm"),
        {"columns": {"torque": "Motor torque"}},
        "taken at the gear's output",
    ),
    (two("time_s,Motor torque [Nm],speed_rpm"), {"motor_ratio": 50}, "'speed_rpm' is taken at the motor too"),
    (two("time_s,Torque [%],speed_rpm"), {"units": {"torque": "Nm"}}, "One % of"),
    (two("time_s,tau1_nm,dq2_rpm"), {}, "different joints"),
    (two("time_s,torque_nm,torque2_nm,speed_rpm"), {}, "and not 'torque2_nm'"),
    (two("time_s,torque_nm,angle_deg"), {}, "mean speeds only"),
    (SOLIDWORKS, {}, "--motor-ratio"),
    (two("time_s,Load torque [Nm],Total torque [Nm],speed_rpm"), {}, "and not 'Total"),
    (two("time_s,torque_nm,speed_rpm,Radial force y [N]"), {}, "--column radial="),
    (PLAIN + ",angle\n0,5,0,3\n1,5,0,4", {}, "speed is 0 throughout"),
    (log(PLAIN, lambda n, t: f"{t},0,1"), {}, "may not report it"),
    (log(PLAIN, lambda n, t: f"{t},{(70, 1, 5)[n % 3]},{(20, 1, 9)[n % 3]}"), {}, "as if of 3 joints"),
    (log(PLAIN, lambda n, t: f"{n // 10},{n},5"), {}, "share their time evenly"),
    (PLAIN + "\n0,30,10\n1,60,10\n2,60,10", {}, "read as hold.*line, 54.1"),
]


@pytest.mark.parametrize(("text", "options", "words"), DOUBTED, ids=[row[2][:30] for row in DOUBTED])
def test_a_second_reading_is_never_silent(text, options, words):
    (doubt,) = read(text, **options).doubts
    assert re.search(words, doubt)


def test_a_move_typed_by_its_corners():
    text = PLAIN + "\n0,80,0\n1,10,30\n1.2,-10,30\n2.2,0,0\n3,0,0"
    ramped = (((15 * 80**3 + 21 * 10**3) / 36) ** (1 / 3), 36 / 3)
    assert averages(read(text)) == approx(ramped) and "--between" in read(text).doubts[0]
    for between, expected in (("ramp", ramped), ("hold", (10, 12))):
        cycle = read(text, between=between)
        assert averages(cycle) == approx(expected) and not cycle.doubts
        assert (max(cycle.torque_nm), max(cycle.speed_rpm)) == (80, 30)


def test_a_time_typed_twice_marks_a_jump():
    cycle = read(PLAIN + "\n0,0,0\n0,80,10\n1,80,10\n1,40,10\n3,40,10\n3,0,0")
    assert averages(cycle) == approx((((80**3 + 2 * 40**3) / 3) ** (1 / 3), 10)) and not cycle.doubts


def test_a_gap_does_not_dilute_the_duty():
    text = log(PLAIN, lambda n, t: f"{t + 3600 * (n > 100)},{1 if n == 100 else 70},20", 201)
    (doubt,) = read(text).doubts
    assert "line 102" in doubt and averages(read(text)) == approx((70, 20), rel=0.01)
    for gaps, expected in (("hold", (5.76, 20)), ("rest", (70, 20 * 2 / 3602))):
        cycle = read(text, gaps=gaps)
        assert averages(cycle) == approx(expected, rel=0.01) and not cycle.doubts


def test_an_encoders_steps_are_not_speed():
    text = log(
        "time_s,torque_nm,angle_deg",
        lambda n, t: f"{n / 5000},30,{round(n / 5000 * 60 / 0.088) * 0.088:.4f}",
        999,
    )
    assert max(read(text).speed_rpm) == approx(10, rel=0.15)


@pytest.mark.parametrize(
    ("rows", "duty", "words"),
    [
        ([(45, 1, 2)], {"oscillation": {"swing_deg": 180, "cycles_per_min": 30}}, "needs 30 rpm"),
        ([(45, 1, 30)], {"oscillation": {"swing_deg": 180, "cycles_per_min": 30}}, None),
        ([(45, 1, 2)], {"impact": {"torque_nm": 20}}, "whole torque"),
        ([(45, 1, 2)], {"loads": {"radial_arm_mm": 50, "axial_n": 10}}, "no loads.radial_n"),
        ([(1, 1, 2000)], {}, "a motor's speed"),
        ([(45, 1, 7), (-45, 1, 7), (0, 1, 0)], {}, "reach 14 rpm"),
        ([(45, 1, 7), (0, 0, 14), (-45, 1, 7), (0, 1, 0)], {}, None),
        ([(5, 0.1, 5), (5, 1, 10), (5, 0.1, 5)], {"inertia_kgm2": 2}, "20.94 Nm for the inertia"),
    ],
)
def test_a_duty_that_contradicts_itself_warns(rows, duty, words):
    said = [
        one["message"]
        for one in calculated("DSC-25-100-PO", rows, **duty)["checks"]
        if one["rule"] == "load.duty"
    ]
    assert words in said[0] if words else not said


def swinging(speed_scale, noise=0.0):
    rng = random.Random(1)
    return log(
        "time_s,torque_nm,speed [rad/s],position [rad]",
        lambda n, t: f"{t},30,{speed_scale * math.cos(t)},{(math.sin(t) + rng.gauss(0, noise)) % math.tau}",
        count=700,
    )


@pytest.mark.parametrize("scale", [0.01, 1 / math.tau, 0.7])
def test_a_speed_that_falls_short_of_the_position_is_doubted(scale):
    (doubt,) = read(swinging(scale)).doubts

    advised = read(swinging(scale), columns={"position": re.search('position="(.*)"', doubt)[1]})
    turned = 4 + math.sin(6.99)
    assert (averages(advised)[1], advised.doubts) == (approx(turned / 6.99 * RPM, rel=0.01), ())


def test_a_noisy_or_unreadable_position_raises_no_doubt():
    assert not read(swinging(1, noise=0.002)).doubts
    assert not read(swinging(1) + "7,30,1,NaN\n").doubts
    assert not read(
        log("time_s,torque_nm,speed_rpm,motor angle [deg]", lambda n, t: f"{t},3,1,{600 * t}")
    ).doubts


def test_a_position_that_wraps_faster_than_it_is_logged_is_doubted():
    text = log("time_s,torque_nm,position_deg", lambda n, t: f"{t},30,{n * n * 4 % 360}")

    assert "turns are lost" in read(text).doubts[0]


def test_an_hours_gap_in_a_short_log_does_not_count_as_running():
    rows = log(
        "time_s,torque_nm,speed_rpm", lambda n, t: f"{n + 3600 * (n > 4)},{1 if n == 4 else 30},10", 10
    )

    cycle = read(rows)

    assert averages(cycle) == approx((((8 * 30**3 + 1) / 9) ** (1 / 3), 10))
    assert "1 gap" in cycle.doubts[0]


def test_a_raw_torque_beside_a_plain_one_is_named():
    text = log("time_s,torque [Nm],torque raw [Nm],speed_rpm", lambda n, t: f"{t},15,30,10")

    assert "not 'torque raw [Nm]'" in read(text).doubts[0]


def test_a_signal_that_stops_while_the_others_go_on_is_doubted():
    header = "__time,/joint_states/knee/effort,/joint_states/knee/velocity"

    stopped = read(log(header, lambda n, t: f"{t},{30 if t <= 1 else ''},1", count=401))
    slower = read(log(header, lambda n, t: f"{t},{'' if n % 10 else 30},1", count=401))

    assert "knee/effort' has no reading for 3 s" in stopped.doubts[0]
    assert not slower.doubts
