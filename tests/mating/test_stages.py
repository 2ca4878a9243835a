"""Each stage against its makers' figures, and against what a designer would ask of it."""

import pytest

from gear_cad.errors import InputError
from gear_cad.standards.materials import material
from tests.mating.workshop import (
    bought,
    fitting_faults,
    joint_of,
    machining_faults,
    named,
    part_of,
    ring,
    section,
)

BALLS = {"output_bearing": "ball-pair"}


def duty(moment_nm, **more):
    step = {"torque_nm": 40, "speed_rpm": 15, "duration_s": 1, "tilting_moment_nm": moment_nm}
    return {"steps": [step], "life_h": 10000, **more}


def touching(part, other):
    """The diameters between which two sections share a face."""
    met = section(part).intersection(section(other))
    faces = [line for line in getattr(met, "geoms", [met]) if not line.is_empty]
    radii = [
        r
        for line in faces
        for (r0, z0), (r1, z1) in zip(line.coords, line.coords[1:], strict=False)
        if z0 == z1
        for r in (r0, r1)
    ]
    return 2 * min(radii), 2 * max(radii)


def test_a_crossed_roller_has_thks_fits_shoulders_and_pressers():
    joint = joint_of("DSC-25-100-CO")
    bearing = bought(joint, "output-bearing")
    assert bearing.designation == "THK RA6008UUC0 (60 x 76 x 8)"
    flange, housing, inner, outer = (
        part_of(joint, name) for name in ("output-flange", "housing", "inner-presser", "outer-presser")
    )
    assert named(flange.diameters, "output-bearing.journal").size.fit == "h5"  # table 20
    assert named(housing.diameters, "output-bearing.bore").size.fit == "H7"
    assert max(touching(part, bearing.shape)[1] for part in (flange, inner)) <= 63.5  # ds
    assert min(touching(part, bearing.shape)[0] for part in (housing, outer)) >= 70.5  # Dh
    for presser, onto in ((inner, flange), (outer, housing)):
        screws = bought(joint, f"{presser.name}-screws")
        assert (screws.designation[:2], screws.tightening_nm) == ("M3", 2)  # tables 23 and 24
        assert len(screws.positions) >= 8
        assert (presser.z_max - presser.z_min, material(presser.material).family) == (4, "steel")
        at_screws = named(presser.holes, f"{presser.name}-screws").pcd / 2
        band = ring(at_screws - 1, at_screws + 1, -99, 99)
        assert (section(presser) & band).distance(section(onto) & band) == pytest.approx(0.5)  # S


def test_a_turning_outer_ring_gets_its_own_series_and_fits():
    joint = joint_of("DSC-25-100-CO", joint={"fixed": "flexspline"})
    assert bought(joint, "output-bearing").designation.split()[1][:2] in ("RE", "CR")
    assert named(part_of(joint, "base-flange").diameters, "output-bearing.journal").size.fit == "g5"


def test_the_duty_chooses_the_crossed_roller():
    """9 million turns at fw 1.5 need C = 2.9 × 2M / dp: 12.5 kN on RB6013 (18), 13.8 on RA6008 (5.68)."""
    joint = joint_of("DSC-25-100-CO", motor="servo-60", duty=duty(160))
    assert bought(joint, "output-bearing").designation.endswith("(60 x 90 x 13)")
    assert machining_faults(joint) + fitting_faults(joint) == []
    light = joint_of("DSC-25-100-CO", motor="servo-60", duty=duty(40))
    assert "RA6008" in bought(light, "output-bearing").designation


def test_the_ball_pair_has_nsks_shoulders_and_cannot_be_crushed():
    joint = joint_of("DSC-25-100-CO", joint=BALLS)
    first, second = (bought(joint, f"{end}-output-bearing").shape for end in ("inner", "outer"))
    shaft, housing, spacer, shim = (
        part_of(joint, name) for name in ("output-shaft", "housing", "output-bearing-spacer", "output-shim")
    )
    pairs = ((shaft, first), (spacer, first), (spacer, second), (shim, second))
    assert [touching(*pair)[1] for pair in pairs] == [52.5] * 4  # 6810
    assert touching(housing, first)[0] == touching(housing, second)[0] == 63
    between = named(housing.lengths, "between-bearings").size
    assert named(spacer.lengths, "length").size.smallest > between.largest
    assert {limit.radius for limit in housing.corner_limits} >= {0.3}


def test_the_input_shafts_bearings_have_a_spacer_too():
    joint = joint_of("DSC-25-100-PO", motor="none")
    between = named(part_of(joint, "input-cover").lengths, "between-bearings").size
    assert named(part_of(joint, "input-bearing-spacer").lengths, "length").size.smallest > between.largest
    assert bought(joint, "pulley-set-screws").tightening_nm


@pytest.mark.parametrize("code", ["DSC-25-100-CO", "DSC-25-100-PO", "DSH-25-100-PO", "DSH-25-100-AH"])
@pytest.mark.parametrize("pilot", [{"pilot_mm": 130}, {"pilot_mm": 65, "pilot_bore_mm": 58, "dowel_mm": 6}])
def test_the_output_is_the_designs(code, pilot):
    joint = joint_of(code, joint={"output": {"count": 4, "thread": "M8", "pcd_mm": 88, **pilot}})
    flange = part_of(joint, "output-flange")
    holes, size = named(flange.holes, "load-holes"), named(flange.diameters, "load.pilot").size
    assert (len(holes.angles), holes.thread, holes.pcd) == (4, "M8", 88)
    assert (size.nominal, size.fit) == (pilot["pilot_mm"], "h7")
    assert {"load.face", "load.pilot"} <= {one.surface for one in flange.tolerances}
    if "dowel_mm" in pilot:
        assert (named(flange.holes, "load-dowel").fit, named(flange.diameters, "load.bore").size.fit) == (
            "H7",
        ) * 2
    assert machining_faults(joint) + fitting_faults(joint) == []


@pytest.mark.parametrize(
    ("code", "joint", "words"),
    [
        ("DSC-25-100-PO", BALLS, "with an output bearing of its own. Output bearings that fit: own."),
        ("DSC-25-100-CO", {"output_bearing": "own"}, "that fit: crossed-roller, ball-pair."),
        ("DSC-25-100-PO", {"drive": "frameless"}, "Drives that fit: direct"),
        ("DSC-25-100-PO", {"output": {"pcd_mm": 42, "thread": "M8"}}, "joint.output.pcd_mm"),
        ("DSC-25-100-PO", {"output": {"pcd_mm": 80, "pilot_mm": 81}}, "lies among the holes"),
        ("DSC-25-100-PO", {"output": {"pcd_mm": 80, "count": 60}}, "heads do not fit"),
    ],
)
def test_what_cannot_fit_gets_the_reason_and_what_can(code, joint, words):
    with pytest.raises(InputError) as refusal:
        joint_of(code, joint=joint)
    assert words in str(refusal.value)


def test_a_load_that_no_bearing_bears_is_refused():
    with pytest.raises(InputError, match="no crossed roller bearing that we hold bears the duty"):
        joint_of("DSC-25-100-CO", motor="servo-60", duty=duty(90000))


@pytest.mark.parametrize(
    ("code", "motor"),
    [("DSC-17-100-PO", "nema-17"), ("DSC-14-100-PO", "servo-60"), ("DTC-20-100-PE", "servo-60")],
)
def test_one_part_stands_between_gear_and_motor(code, motor):
    joint = joint_of(code, motor=motor)
    assert [part.name for part in joint.parts if part.name.startswith("motor")] == ["motor-flange"]
    assert min(one.value_mm for part in joint.parts for one in part.tolerances) >= 0.01


@pytest.mark.parametrize("code", ["DSC-17-100-PO", "DTC-25-100-PE", "DSF-20-AC-100"])
def test_the_seals_lip_meets_only_a_hard_land(code):
    joint = joint_of(code, motor="nema-23", materials={"default": "6061-T6"})
    hub = next(part for part in joint.parts if part.name in ("input-shaft", "input-hub"))
    land = named(hub.diameters, "shaft-seal.land")
    assert (hub.material, land.least_hrc, hub.radial_holes) == ("S45C", 45, ())
    assert all(slit.z_min > land.z_max for slit in hub.slits)
    assert (
        2 * section(hub).intersection(ring(0, 99, hub.slits[0].z_min, 999)).bounds[2] <= land.size.nominal - 2
    )
    assert bought(joint, "clamp-screw").tightening_nm
    assert "set-screw" not in {item.kind for item in joint.hardware}


@pytest.mark.parametrize("code", ["DSH-25-100-AJ", "DSH-25-100-AH", "DSH-25-100-PH"])
def test_two_shafts_in_bearings_get_a_flexible_coupling(code):
    joint = joint_of(code, motor="servo-60")
    assert "flexible" in bought(joint, "coupling").designation
    assert machining_faults(joint) + fitting_faults(joint) == []


def test_a_makers_coupling_is_named_where_one_suits():
    small, large = (bought(joint_of("DSH-20-100-AJ", motor=m), "coupling") for m in ("servo-60", "servo-130"))
    assert "SADW-32C" in small.designation and (small.shape.outside_diameter, small.mass_kg) == (32, 0.0726)
    assert "within Ø" in large.designation


def test_no_hole_for_a_steppers_screws_reaches_the_gear():
    mount = part_of(joint_of("DSC-17-100-PO", motor="nema-17"), "motor-flange")
    holes = named(mount.holes, "motor-mount-bolts")
    assert holes.counterbore_diameter is None and holes.z == mount.z_max and holes.depth < 6


def test_a_nema_17_with_a_planetary_stage():
    stage = {"frame": "nema-17", "ratio": 5.18, "pcd_mm": 28, "shaft_mm": 8, "shaft_length_mm": 20}
    joint = joint_of("DSC-17-100-PO", motor=stage)
    assert (bought(joint, "motor").speed, "5.18:1" in bought(joint, "motor").designation) == (5.18, True)
    assert machining_faults(joint) + fitting_faults(joint) == []


@pytest.mark.parametrize("code", ["DSC-25-100-CO", "DSH-20-100-PO", "DTC-20-100-PE"])
def test_no_short_pilot_is_a_first_datum(code):
    for part in joint_of(code).parts:
        surfaces = {datum.letter: datum.surface for datum in part.datums}
        firsts = {surfaces[one.datums[0]] for one in part.tolerances if one.datums}
        for diameter in (one for one in part.diameters if one.name in firsts):
            assert diameter.z_max - diameter.z_min >= diameter.size.nominal / 2


def test_a_limit_across_fits_is_shared_and_then_measured():
    joint = joint_of("DTC-20-100-CE")  # the vendor allows the input Ø0.019, and the flexspline's face 0.014
    share = next(one for one in part_of(joint, "input-hub").tolerances if one.surface == "input.shaft")
    assert (share.value_mm, share.share_of_mm) == (0.01, 0.019)
    assert {"input-shaft", "flexspline-face"} <= set(joint.aligned)
    assert {0.019, 0.014} <= {gauge.limit_mm for step in joint.steps for gauge in step.gauges}
    last = max(number for number, step in enumerate(joint.steps) if step.gauges)
    assert all("gear-wave-generator" not in step.adds for step in joint.steps[: last + 1])


def test_the_press_plate_is_centred():
    joint = joint_of("DSC-25-100-CO")
    bore = named(part_of(joint, "press-plate").diameters, "bore")
    nose = named(part_of(joint, "output-flange").diameters, "press-plate.nose")
    assert nose.size.nominal == bore.size.nominal
    assert nose.z_max - bore.z_min >= 1
