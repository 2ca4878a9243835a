"""What a machinist and a fitter ask of the output stages: datums, walls, and steps that can be followed."""

from math import pi

import pytest

from gear_cad.errors import InputError
from gear_cad.gears import find_gear
from gear_cad.mating.blank import Blank
from gear_cad.mating.lighten import hollow_out, skim
from gear_cad.model.part import Motion
from tests.mating.workshop import (
    bought,
    fitting_faults,
    joint_of,
    machining_faults,
    named,
    part_of,
    ring,
    section,
    weak_necks,
)

BALLS = {"output_bearing": "ball-pair"}
EACH_STAGE = [("DSC-25-100-CO", {}), ("DSC-25-100-CO", BALLS), ("DSC-17-100-PO", {}), ("DTH-25-100-PE", {})]


def step_with(joint, words):
    return next(number for number, step in enumerate(joint.steps) if words in step.text)


def step_adding(joint, name):
    return next(number for number, step in enumerate(joint.steps) if name in step.adds)


@pytest.mark.parametrize(("code", "keys"), EACH_STAGE)
def test_a_first_datum_is_a_broad_flat_face_and_the_torque_crosses_whole_walls(code, keys):
    for part in joint_of(code, joint=keys).parts:
        surfaces = {datum.letter: datum.surface for datum in part.datums}
        firsts = {surfaces[one.datums[0]] for one in part.tolerances if "runout" in one.kind}
        for face in (one for one in part.faces if one.name in firsts):
            assert face.r_max - face.r_min >= 4, part.name
            assert any(one.kind == "flatness" and one.surface == face.name for one in part.tolerances)
        assert list(weak_necks(part, 2.5)) == []


def test_a_units_limit_between_its_pilots_is_drawn_and_measured():
    joint = joint_of("DTH-25-100-PE")  # HIWIN's Øb is 0.022
    limit = named(joint.gear.accuracy, "flexspline-pilot").limit_mm
    tolerances = part_of(joint, "output-flange").tolerances
    share = next(one for one in tolerances if one.surface == "flexspline.pilot")
    (gauge,) = joint.steps[step_adding(joint, "output-flange") + 1].gauges
    assert (share.kind, share.share_of_mm, limit) == ("circular_runout", 0.022, 0.022)
    assert share.value_mm + gauge.limit_mm == pytest.approx(0.022)
    assert "flexspline-pilot" in joint.aligned


@pytest.mark.parametrize("keys", [{}, BALLS])
def test_pins_are_reamed_before_a_bearing_goes_on(keys):
    joint = joint_of("DSC-25-100-CO", options={"pins": True}, joint=keys)
    assert step_with(joint, "ream") == 0
    assert fitting_faults(joint) == []


def test_a_shaft_in_our_bearings_is_gauged_in_them():
    joint = joint_of("DSC-17-100-PO", motor="none")
    gauged = next(number for number, step in enumerate(joint.steps) if step.gauges)
    assert step_adding(joint, "inner-input-bearing") < gauged < step_adding(joint, "gear-wave-generator")
    assert not any("motor" in gauge.cure for gauge in joint.steps[gauged].gauges)


def test_an_open_hollow_shaft_is_given_its_play_and_its_gap():
    joint = joint_of("SHG-40-120-2SH")
    play = step_with(joint, "0.05 to 0.1")
    assert step_adding(joint, "flexspline-side-bearing") < play < step_adding(joint, "output-flange")
    (gauged,) = (number for number, step in enumerate(joint.steps) if step.gauges)
    assert gauged == step_adding(joint, "circular-spline-side-bearing") + 1
    open_end = joint.gear.inner_wall  # Harmonic Drive's c is 2 mm
    gap = ring(0, open_end.gap_diameter / 2, open_end.gap_from_z, open_end.gap_from_z + 2)
    assert section(part_of(joint, "output-flange")).intersection(gap).area == pytest.approx(0)


@pytest.mark.parametrize("code", ["CSD-20-100-2A", "DSH-25-100-PO", "DSC-20-100-PO"])
def test_a_load_on_a_turning_ring_comes_on_over_the_motor(code):
    joint = joint_of(code, joint={"fixed": "flexspline"})
    carrier = next(part for part in joint.parts if any(face.name == "load.face" for face in part.faces))
    face, holes = named(carrier.faces, "load.face"), named(carrier.holes, "load-holes")
    way_in = ring(face.r_min, face.r_max, face.z, face.z + 500 * face.facing)
    assert [part.name for part in joint.parts if section(part).intersection(way_in).area > 1e-6] == []
    assert (carrier.material, holes.depth >= 1.5 * float(holes.thread[1:])) == ("7075-T6", True)
    assert machining_faults(joint) + fitting_faults(joint) == []


@pytest.mark.parametrize("fixed", ["flexspline", "circular-spline"])
def test_a_small_open_hollow_shaft_keeps_its_set_screws_in_reach_and_its_tube_a_seat(fixed):
    joint = joint_of("DGH-14-100-PH", joint={"fixed": fixed})
    seat = next(one for part in joint.parts for one in part.diameters if one.name == "cable-tube.seat")
    assert seat.z_max - seat.z_min > 4
    assert machining_faults(joint) + fitting_faults(joint) == []


def test_the_wall_under_a_crossed_roller_grows_with_its_moment():
    step = {"torque_nm": 40, "speed_rpm": 15, "duration_s": 1, "tilting_moment_nm": 260}
    housing = part_of(joint_of("DSC-25-100-CO", motor="servo-60", duty={"steps": [step]}), "housing")
    bore, seat = (named(housing.diameters, one) for one in ("output-bearing.bore", "circular-spline.pilot"))
    between = section(housing) & ring(0, 999, bore.z_max, seat.z_min - 6)
    assert between.buffer(-2).geom_type == "Polygon"  # nowhere under 4 mm


def test_a_heavy_tilt_gets_screws_and_flanges_to_match():
    """900 Nm pull one of n screws on Ø D by 4 M / (n D). Grade 12.9 is tightened to 530 MPa of its shank."""
    step = {"torque_nm": 30, "speed_rpm": 14, "duration_s": 1}
    duty = {"steps": [step], "loads": {"radial_n": 6000, "radial_arm_mm": 150}, "life_h": 7000}
    joint = joint_of("DSC-20-160-CE-L", motor="servo-60", duty=duty)
    holes = named(part_of(joint, "output-flange").holes, "load-holes")
    preload = 530 * pi / 4 * float(holes.thread[1:]) ** 2
    assert 4 * 900_000 / holes.pcd / len(holes.angles) < preload / 2
    housing = part_of(joint, "housing")
    assert named(housing.holes, "mounting-holes").depth > 5
    outside = section(housing) & ring(45, 999, -999, 999)
    assert outside.buffer(2, join_style="mitre").buffer(-2, join_style="mitre").area < outside.area + 30
    assert machining_faults(joint) + fitting_faults(joint) == []


def test_the_pressers_are_tightened_in_four_rounds():
    assert bought(joint_of("DSC-25-100-CO"), "outer-presser-screws").rounds == 4


@pytest.mark.parametrize("code", ["DTC-14-50-PE", "DTC-14-100-PE", "DSC-17-100-PO"])
def test_a_small_units_load_gets_a_dozen_small_screws_at_most(code):
    holes = named(part_of(joint_of(code), "output-flange").holes, "load-holes")
    assert (len(holes.angles) <= 12, holes.thread in ("M3", "M4", "M5")) == (True, True)


def test_a_refused_circle_gets_the_circles_that_build():
    output = {"count": 6, "thread": "M6", "pcd_mm": 50}
    with pytest.raises(InputError, match=r"or more, or of \d+") as refusal:
        joint_of("DSH-20-100-AH", joint={"output": output})
    for words in ("a circle of ", "or more, or of "):
        pcd = int(str(refusal.value).partition(words)[2][:3].strip(" ,"))
        assert machining_faults(joint_of("DSH-20-100-AH", joint={"output": output | {"pcd_mm": pcd}})) == []


def test_a_refusal_names_the_pilots_limits_with_the_circles():
    with pytest.raises(InputError, match=r"Use a circle of .* `pilot_mm` Ø50 crosses"):
        joint_of(
            "CSF-32-100-2UH", joint={"output": {"count": 8, "thread": "M10", "pcd_mm": 66, "pilot_mm": 50}}
        )


def test_skimming_leaves_a_wall_and_the_metal_round_a_hole():
    cup = Blank("cup", Motion.CIRCULAR_SPLINE, 0.0, 1)
    cup.add(80, 0, 40, 40)
    cup.drill("holes", 70, (0.0,), 4, up=True, depth=5, pointed=False)
    skim(cup, 3)
    assert set(cup.corners()) == {(20, 0), (40, 0), (40, 6), (23, 6), (23, 40), (20, 40)}


def test_skimming_leaves_no_waist_under_a_wider_bore():
    mount = Blank("mount", Motion.CIRCULAR_SPLINE, 0.0, 1)
    mount.add(80, 0, 40, 30)
    mount.cut(50, low=25)
    skim(mount, 3)
    assert set(mount.corners()) == {(15, 0), (28, 0), (28, 40), (25, 40), (25, 25), (15, 25)}


def test_a_groove_in_a_face_is_no_deeper_than_a_tool_reaches():
    disc = Blank("disc", Motion.CIRCULAR_SPLINE, 0.0, 1)
    disc.add(100, 0, 30)
    hollow_out(disc, 90, 3, 70, pockets=2)
    assert min(z for r, z in disc.corners() if r == 35) == 15  # 10 wide


@pytest.mark.parametrize("code", ["DTC-20-50-PE", "DHG-14-S-50", "DSH-14-50-PO"])
def test_small_units_parts_weigh_less_than_the_target(code):
    """By Pappus's theorem, less the holes."""
    density = {"6061-T6": 2.7, "7075-T6": 2.81, "S45C": 7.85}
    grams = 0.0
    for part in joint_of(code).parts:
        holes = sum(len(one.angles) * pi / 4 * one.diameter**2 * one.depth for one in part.holes)
        for one in (one for one in part.holes if one.counterbore_diameter):
            ring_area = pi / 4 * (one.counterbore_diameter**2 - one.diameter**2)
            holes += len(one.angles) * ring_area * one.counterbore_depth
        volume = 2 * pi * section(part).centroid.x * section(part).area - holes
        grams += volume * density[part.material] / 1000
    assert grams <= 700 * find_gear(code).variant.figure("body", "mass_kg")
