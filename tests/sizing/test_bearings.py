"""DSC-25-PO prints Dpw 0.062 m, R 0.0115 m, C 9.6 kN, C0 15.1 kN, and moments of 156 and 234 Nm."""

import pytest
from pytest import approx

from tests.sizing.duties import calculated, check, steps

GEAR = "DSC-25-100-PO"
TURNING = [(10, 1, 10)]
LOADS = {"radial_n": 800, "radial_arm_mm": 50, "axial_n": 400, "axial_arm_mm": 20}


def test_moment_life_and_static_safety():
    row = calculated(GEAR, TURNING, loads=LOADS, life_h=7000)
    # M = 800 × 0.0615 + 400 × 0.02 = 57.2; Fr + 2M/Dpw = 2645.16; P = 2825.16; P0 = 2821.16
    assert check(row, "load.bearing-moment")["measured"] == approx(57.2)
    assert row["bearing_life_h"] == approx(1e6 / 600 * (9600 / (1.5 * 2825.16)) ** (10 / 3), rel=1e-5)
    assert check(row, "load.bearing-static-safety")["measured"] == approx(15100 / 2821.16, rel=1e-5)
    assert check(row, "load.bearing-radial")["limit"] == approx(1374)
    assert check(row, "load.bearing-axial")["limit"] == approx(2051)
    assert row["passes"]


def test_a_mostly_axial_load_takes_the_other_factors():
    row = calculated(GEAR, TURNING, loads={"axial_n": 2000}, load_factor=1)
    assert row["bearing_life_h"] == approx(1e6 / 600 * (9600 / 1340) ** (10 / 3))


@pytest.mark.parametrize(
    ("code", "rating", "service", "factor"),
    [
        (GEAR, 9600, "smooth", 1.2),
        (GEAR, 9600, "rough", 3),
        ("DSF-25-AK-100", 9900, "smooth", 1),
        ("DSF-25-AK-100", 9900, "normal", 1.2),
        ("DGH080-059", 19100, "normal", 1.5),
    ],
)
def test_each_vendors_load_factor(code, rating, service, factor):
    row = calculated(code, TURNING, loads={"axial_n": 1000}, service=service)
    assert row["bearing_life_h"] == approx(1e6 / 600 * (rating / (factor * 670)) ** (10 / 3))


def test_loads_of_steps_are_averaged_by_turns():
    rows = [
        one | {"axial_n": n}
        for one, n in zip(steps([(1, 1, 30), (1, 2, -5), (1, 1, 0)]), (1000, -2000, None), strict=True)
    ]
    row = calculated(GEAR, steps=rows, loads={"axial_n": 2050})
    average = (0.75 * 1000 ** (10 / 3) + 0.25 * 2000 ** (10 / 3)) ** 0.3
    assert row["bearing_life_h"] == approx(1e6 / 600 * (9600 / (1.5 * 0.67 * average)) ** (10 / 3))
    assert check(row, "load.bearing-axial")["measured"] == 2050


def test_a_moment_at_rest_has_its_own_limit():
    rows = [
        one | {"tilting_moment_nm": m}
        for one, m in zip(steps([(1, 1, 1), (1, 1, 0)]), (100, 230), strict=True)
    ]
    row = calculated(GEAR, steps=rows)
    turning, resting = check(row, "load.bearing-moment"), check(row, "load.bearing-static-moment")
    assert (turning["measured"], turning["limit"], resting["measured"], resting["limit"]) == (
        100,
        156,
        230,
        234,
    )
    only_one_limit = check(calculated("DSF-25-AK-100", steps=rows), "load.bearing-moment")
    assert (only_one_limit["status"], only_one_limit["limit"]) == ("fail", approx(16 * 9.80665))


def test_life_in_oscillation():
    swing = {"swing_deg": 45, "cycles_per_min": 20}
    row = calculated(GEAR, TURNING, loads={"axial_n": 2000}, load_factor=1, oscillation=swing)
    cycles = 4 * 1e6 * (9600 / 1340) ** (10 / 3)
    assert check(row, "load.bearing-oscillation")["measured"] == approx(cycles / 1200)


@pytest.mark.parametrize(
    ("code", "moment", "duty", "status", "least"),
    [
        (GEAR, 300, {}, "pass", 1.5),  # 15100 × 0.062 / 600 = 1.56
        (GEAR, 300, {"service": "rough"}, "fail", 2),
        (GEAR, 100, {"static_safety": 7}, "fail", 7),
        ("DSF-25-AK-100", 400, {}, "warn", 1.5),  # 14800 × 0.061 / 800 = 1.13
        ("DSF-25-AK-100", 460, {}, "fail", 1),
    ],
)
def test_least_static_safety(code, moment, duty, status, least):
    row = calculated(code, [(1, 1, 0)], loads={"tilting_moment_nm": moment}, **duty)
    safety = check(row, "load.bearing-static-safety")
    assert (safety["status"], safety["limit"]) == (status, least)


def test_a_component_set_cannot_be_said_to_carry_loads():
    row = calculated("DSC-25-100-CO", TURNING, loads=LOADS)
    assert (row["passes"], row["unchecked"]) == (False, ["load.bearing"])


def test_a_moment_with_no_printed_offset_cannot_pass():
    row = calculated("DSS-14-100", [(1, 1, 1)], loads={"radial_n": 10, "axial_n": 101})
    assert check(row, "load.bearing-moment")["status"] == "unchecked"
    assert row["failed"] == ["load.bearing-axial"]


@pytest.mark.parametrize(
    ("code", "load", "duty", "status"),
    [
        ("DSH-25-100-AJ", {"radial_n": 270}, {}, "pass"),
        ("DSH-25-100-AJ", {"radial_n": 271}, {}, "fail"),
        ("DSH-25-100-AJ", {"radial_n": 136}, {"life_h": 112_000}, "warn"),  # 8 times the turns: half the load
        ("DSH-25-100-AJ", {"radial_n": 134}, {"life_h": 112_000}, "pass"),
        ("DSH-25-100-AJ", {"axial_n": 1}, {}, "unchecked"),
        ("DSC-25-100-PO", {"radial_n": 1}, {}, "unchecked"),
        ("DHG-25-S-100", {"radial_n": 1}, {}, "unchecked"),
        ("DGF020-100", {"axial_n": 165}, {}, "pass"),
        ("DGF020-100", {"radial_n": 61}, {}, "fail"),
    ],
)
def test_input_shaft_load(code, load, duty, status):
    row = calculated(code, TURNING, input_loads=load, **duty)
    assert check(row, f"load.input-{next(iter(load))[:-2]}")["status"] == status
