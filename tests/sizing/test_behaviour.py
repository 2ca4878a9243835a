import math

import pytest
from pytest import approx

from tests.sizing.duties import calculated, value

ARCMIN = 3437.747


@pytest.mark.parametrize(
    ("code", "torque", "arcmin"),
    [
        ("DSC-25-100-CO", 10, 10 / 31_000 * ARCMIN),
        ("DSC-25-100-CO", 30, (14 / 31_000 + 16 / 50_000) * ARCMIN),
        ("DSC-25-100-CO", 60, (14 / 31_000 + 34 / 50_000 + 12 / 57_000) * ARCMIN),
        ("DGH080-059", 131, 5),
    ],
)
def test_wind_up(code, torque, arcmin):
    assert value(calculated(code, [(-torque, 1, 1)]), "wind_up_arcmin") == approx(arcmin, rel=1e-5)


def test_wind_up_meets_the_printed_angle():
    assert value(calculated("DSF-25-AK-100", [(50, 1, 1)]), "wind_up_arcmin") == approx(4.52, rel=0.05)


def test_hiwins_example_of_25_hz_and_750_rpm():
    row = calculated("DSC-25-100-CO", [(10, 1, 10)], inertia_kgm2=31_000 / (50 * math.pi) ** 2)
    assert (value(row, "resonance_hz"), value(row, "avoid_input_rpm")) == (approx(25), approx(750))
    assert "passes through" in row["figures"]["avoid_input_rpm"]["formula"]


@pytest.mark.parametrize(("code", "tangent"), [("DSC-32-50-CO", 0.57735), ("DSC-32-80-CO", 0.36397)])
def test_thrust_is_that_of_the_impact(code, tangent):
    row = calculated(code, [(10, 1, 1)], impact={"torque_nm": 382})
    assert value(row, "thrust_n") == approx(2 * 382 / 0.08128 * 0.07 * tangent, rel=1e-5)


@pytest.mark.parametrize(("torque", "percent"), [(30, 100), (67, 100), (134, 12.5)])
def test_overload_shortens_the_grease_interval(torque, percent):
    assert value(calculated("DSC-25-100-CO", [(torque, 1, 1)]), "grease_interval_percent") == approx(percent)


@pytest.mark.parametrize(("rpm", "no_load"), [(4, 0.072), (15, 0.16), (50, 0.23)])
def test_friction_is_printed_for_the_next_speed_up(rpm, no_load):
    row = calculated("DSC-25-100-CO", [(1, 1, rpm)])
    keys = ("starting_torque_nm", "back_driving_torque_nm", "no_load_torque_nm")
    assert [value(row, key) for key in keys] == approx([0.069, 8.4, no_load])


def test_tilt():
    row = calculated("DSF-25-AK-100", [(1, 1, 1)], loads={"tilting_moment_nm": 7.2 * 9.80665})
    assert value(row, "tilt_arcmin") == approx(1)


def test_what_is_not_printed_is_null():
    assert value(calculated("DSF-25-AK-100", [(1, 1, 1)]), "efficiency_percent") == 70
    assert value(calculated("DSC-25-100-CO", [(1, 1, 1)]), "efficiency_percent") is None
    assert value(calculated("DSF-40-AK-160", [(1, 1, 1)]), "wind_up_arcmin") is None
    nissei = calculated("DGH080-059", [(1, 1, 1)], inertia_kgm2=1)
    assert [value(nissei, key) for key in ("thrust_n", "avoid_input_rpm", "grease_interval_percent")] == [
        None
    ] * 3
