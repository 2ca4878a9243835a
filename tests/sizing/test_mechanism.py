import math

import pytest
from pytest import approx

from gear_cad.errors import InputError
from gear_cad.sizing import demand_of
from tests.sizing.duties import calculated, check, design

G = 9.80665
MOVE = {"angle_deg": 90, "accelerate_s": 0.5, "steady_s": 1, "decelerate_s": 0.5, "rest_s": 1}
OMEGA = math.pi / 3  # 90° in 1.5 s at the top speed: 10 rpm
TABLE = {"kind": "table", "plane": "horizontal", "diameter_mm": 400, "mass_kg": 20, "move": MOVE}
PAYLOAD = {"mass_kg": 10, "distance_mm": 100, "diameter_mm": 200}
ARM = {"kind": "arm", "plane": "vertical", "length_mm": 600, "mass_kg": 3, "overhang_mm": 50, "move": MOVE}


def test_a_horizontal_table():
    demand = demand_of(design(mechanism=TABLE | {"payloads": [PAYLOAD], "friction_nm": 2}))
    inertia = 20 * 0.2**2 / 2 + 10 * 0.1**2 / 2 + 10 * 0.1**2
    ramp = inertia * OMEGA / 0.5
    assert (demand.inertia_kgm2, demand.max_rpm, demand.average_rpm) == approx((inertia, 10, 5))
    assert demand.cycle.torque_nm == approx((2 + ramp, 2, 2 - ramp, 0))
    assert demand.average_nm == approx((((2 + ramp) ** 3 + 4 * 8 + (2 - ramp) ** 3) / 6) ** (1 / 3))
    loads = demand.bearing.greatest
    assert (loads.axial_n, loads.face_moment_nm) == approx((30 * G, 10 * G * 0.1))
    assert loads.radial_n == approx(10 * 0.1 * math.hypot(OMEGA**2, OMEGA / 0.5))


def test_opposite_payloads_balance():
    table = TABLE | {
        "plane": "vertical",
        "overhang_mm": 40,
        "payloads": [PAYLOAD, PAYLOAD | {"angle_deg": 180}],
    }
    demand = demand_of(design(mechanism=table))
    assert demand.peak_nm == approx(0.7 * OMEGA / 0.5)
    assert demand.bearing.greatest.face_moment_nm == approx(40 * G * 0.04)


def test_a_vertical_arm_lifts_and_lowers_its_weight():
    arm = ARM | {
        "payloads": [{"mass_kg": 5, "distance_mm": 600}],
        "move": MOVE | {"decelerate_s": 0.25, "steady_s": 1.125},
    }
    demand = demand_of(design(mechanism=arm))
    inertia, weight = 3 * 0.6**2 / 3 + 5 * 0.6**2, (3 * 0.3 + 5 * 0.6) * G
    assert demand.inertia_kgm2 == approx(inertia)
    assert demand.peak_nm == approx(weight + inertia * OMEGA / 0.25)  # braking on the way down
    assert demand.cycle.torque_nm[3] == approx(weight)
    assert demand.bearing.greatest.axial_n == 0


def test_a_move_with_no_steady_part_reaches_twice_its_mean_speed():
    demand = demand_of(design(mechanism=TABLE | {"move": MOVE | {"steady_s": 0}}))
    assert demand.max_rpm == approx(30)


def test_stated_loads_add_to_the_mechanisms():
    loads = {"axial_n": 100, "axial_arm_mm": 200}
    greatest = demand_of(design(mechanism=TABLE, loads=loads)).bearing.greatest
    assert (greatest.axial_n, greatest.face_moment_nm) == approx((20 * G + 100, 20))


def test_a_reversing_move_oscillates():
    row = calculated("DSC-25-100-PO", mechanism=TABLE | {"move": MOVE | {"reverses": True}}, load_factor=1)
    cycles = 2 * 1e6 * (9600 / (0.67 * 20 * G)) ** (10 / 3)
    assert check(row, "load.bearing-oscillation")["measured"] == approx(cycles * 6 / 3600)


@pytest.mark.parametrize(
    ("duty", "words"),
    [
        ({}, "one of steps, mechanism and table"),
        ({"mechanism": TABLE, "table": "a.csv"}, "found mechanism and table"),
        ({"rows": [(1, 0, 1)]}, "take no time"),
        ({"rows": [(1, -1, 1)]}, "duration_s"),
        ({"rows": [(1, 1, 1)], "min_resonance_hz": 8}, "needs inertia_kgm2"),
        ({"rows": [(1, 1, 0)], "oscillation": {"swing_deg": 9, "cycles_per_min": 9}}, "never turns"),
        ({"mechanism": TABLE, "inertia_kgm2": 1}, "gives the inertia"),
        ({"mechanism": TABLE | {"plane": "vertical"}}, "overhang_mm"),
        ({"mechanism": TABLE | {"kind": "arm"}}, "needs length_mm"),
        ({"mechanism": TABLE | {"move": MOVE | {"speed_rpm": 5}}}, "not both"),
    ],
)
def test_a_duty_that_cannot_be_meant(duty, words):
    with pytest.raises(InputError, match=words):
        demand_of(design(**duty))
