"""Belt and frameless drives, the cable tube, and a whole design from a duty."""

from math import hypot, pi
from xml.etree import ElementTree

import pytest
from pytest import approx

from gear_cad.design import design_from, load_design
from gear_cad.errors import InputError
from gear_cad.gears import bodies, find_gear
from gear_cad.model.part import Motion
from tests.checking.doors import check_design
from tests.mating.workshop import bought, fitting_faults, joint_of, machining_faults, named, part_of

NEMA_BELT = {"motor": "nema-17", "belt": {"profile": "GT2", "motor_teeth": 20, "gear_teeth": 60}}
STEPS = [
    {"torque_nm": 40, "duration_s": 0.3, "speed_rpm": 7},
    {"torque_nm": 25, "duration_s": 3, "speed_rpm": 9},
]


def limits(part, name):
    size = named(part.diameters, name).size
    return approx((size.smallest, size.largest), abs=1e-4)


def bore_of(part):
    return 2 * min(corner.r for corner in part.outline)


def test_a_stock_belt_sets_where_the_motor_stands():
    joint = joint_of("DSC-17-100-PO", version=2, **NEMA_BELT)
    centres, small, large = hypot(*bought(joint, "motor").positions[0]), 40 / pi, 120 / pi
    length = 2 * centres + pi / 2 * (small + large) + (large - small) ** 2 / (4 * centres)
    assert round(length) in (232, 236, 240, 250, 252, 258, 280, 300) and length == approx(
        round(length), abs=0.02
    )
    assert f"{round(length)} mm" in bought(joint, "belt").designation
    assert (
        named(part_of(joint, "input-pulley").diameters, "teeth").size.nominal == 37.69
    )  # 38.197 − 2 × 0.254
    slots = named(part_of(joint, "motor-bracket").slots, "motor-screws")
    assert sorted({abs(y) for _, y in slots.centres}) == [15.5] and slots.travel >= 4
    widest = max(part.outside_diameter for part in joint.parts)
    assert centres - slots.travel / 2 - bought(joint, "motor").shape.outside_diameter / 2 > widest / 2
    belt, pulley = bought(joint, "belt").shape, bought(joint, "motor-pulley").shape
    assert pulley.z_min < belt.z_min < belt.z_max < pulley.z_max


@pytest.mark.parametrize("code", ["DSH-25-100-AH", "SHF-32-100-2SH", "DHG-14-OR-100", "DSH-32-100-AJ"])
def test_the_usual_gt2_pulleys_suit_shafts_that_they_cannot_sit_on(code):
    joint = joint_of(code, **NEMA_BELT)
    assert machining_faults(joint) + fitting_faults(joint) == []
    assert named(part_of(joint, "input-pulley").diameters, "teeth").size.nominal == 37.69
    if joint.gear.drive.through_bore:
        assert bore_of(part_of(joint, "input-pulley")) >= bore_of(part_of(joint, "cable-tube")) + 4


def test_the_tube_seats_on_a_collar_before_its_flange_meets_the_gear():
    joint = joint_of("SHG-25-100-2UH", motor={"model": "ILM-E70x18"})
    face = named(part_of(joint, "output-flange").faces, "cable-tube.face")
    assert named(part_of(joint, "cable-tube").faces, "collar").z == face.z
    assert any({"cable-tube", "output-flange"} <= set(step.adds) for step in joint.steps)


def test_the_motor_goes_where_the_design_says():
    joint = joint_of("DSH-20-100-AH", version=2, belt={"angle_deg": 90, "centre_distance_mm": 150})
    ((x, y),) = bought(joint, "motor").positions
    assert x == 0 and 150 <= y < 175


def test_the_belts_ratio_and_the_rotor_are_in_the_urdf():
    from gear_cad.output.urdf import urdf_files

    keys = {"belt": NEMA_BELT["belt"], "motor": {"model": "R88M-G10030"}}
    joint = joint_of("DSC-17-100-PO", version=2, **keys)
    files = urdf_files(joint.gear, joint, "joint", "")
    urdf, mjcf = (ElementTree.fromstring(next(files)[1]) for _ in range(2))
    assert urdf.find(".//mechanicalReduction").text == "-300"
    gear_and_rotor = (0.079e-4 + 0.051e-4 * 3**2) * 100**2
    assert gear_and_rotor < float(mjcf.find(".//joint").get("armature")) < 1.5 * gear_and_rotor


def test_a_frameless_motor_sits_in_its_makers_fits():
    joint = joint_of("DSH-17-100-AH", version=2, motor={"model": "D77"})
    assert limits(part_of(joint, "stator-housing"), "stator-seat") == (77.18, 77.28)
    assert limits(part_of(joint, "rotor-hub"), "rotor-seat") == (28.009 + 0.006, 27.984 + 0.039)
    stator, rotor = bought(joint, "motor-stator"), bought(joint, "motor-rotor")
    seat = named(part_of(joint, "stator-housing").faces, "stator-shoulder").z
    assert (rotor.shape.z_min + rotor.shape.z_max) / 2 == approx(seat - 28 / 2)
    assert stator.shape.z_min - part_of(joint, "end-cover").z_max >= 2
    assert stator.mass_kg + rotor.mass_kg == approx(0.635 + 0.158)
    assert any("Loctite 334" in one.product for one in joint.consumables)


@pytest.mark.parametrize("drive", ["none", "belt", "frameless"])
def test_a_tube_shields_cables_from_all_that_turns_with_the_input(drive):
    joint = joint_of("DSH-25-100-AH", version=2, joint={"drive": drive})
    tube, fast = (
        part_of(joint, "cable-tube"),
        [p for p in (*joint.parts, *joint.gear.members) if p.motion is Motion.INPUT],
    )
    assert tube.motion is not Motion.INPUT and bore_of(tube) == 33.5 - 5.5 - 4  # inside the M3 heads
    assert tube.z_min < min(part.z_min for part in fast) and tube.z_max > max(part.z_max for part in fast)


@pytest.mark.parametrize(
    ("code", "drive"),
    [
        *(
            (code, "frameless")
            for code in ("DSH-14-100-AH", "DSH-17-100-PH", "DSH-25-100-AH", "DSH-40-100-AH")
        ),
        *((code, "belt") for code in ("DSH-14-100-PH", "DSH-25-100-AJ", "DSC-25-100-CO", "DTC-20-100-PE")),
        ("DSH-20-100-AH", "none"),
    ],
)
def test_it_can_be_machined_and_put_together(code, drive):
    joint = joint_of(code, version=2, joint={"drive": drive})
    assert machining_faults(joint) == [] and fitting_faults(joint) == []


@pytest.mark.parametrize(
    ("code", "keys", "words"),
    [
        (
            "DSC-25-100-PO",
            {"motor": {"model": "ILM-E70x18"}},
            "needs a hollow shaft.*Drives that fit: direct, belt",
        ),
        ("DSH-25-100-AH", {"motor": {"model": "D35"}}, "Motors that fit: .*ILM-E70x18"),
        ("DSH-25-100-AH", {"motor": "nema-17", "joint": {"drive": "frameless"}}, "needs a frameless"),
        (  # a Ø10 bore, the spigot, M3 heads on Ø18, and 2 mm under the teeth: (28 + 1.52 + 0.508) π / 2
            "DSH-25-100-AH",
            {"motor": "nema-17", "belt": {"profile": "GT2", "gear_teeth": 40}},
            "`belt.gear_teeth` must be 48 or more",
        ),
        ("DSF-25-MC-100", {"belt": {}}, "adapter.*Drives that fit: direct"),
        (
            "DSC-17-100-PO",
            {"belt": {"profile": "GT2", "length_mm": 160}},
            "belt.length_mm: .*would not clear",
        ),
    ],
)
def test_a_drive_that_cannot_fit_says_why(code, keys, words):
    with pytest.raises(InputError, match=words):
        joint_of(code, version=2, **keys)


def test_new_goes_from_a_duty_to_a_design_that_keeps_it(cli, tmp_path):
    duty, file = tmp_path / "duty.csv", tmp_path / "elsewhere" / "joint.yaml"
    duty.write_text("torque (Nm),duration (s),speed (rpm)\n40,0.3,7\n25,3,9\n")
    assert cli("new", "--duty", duty, "--type", "DSH-AH", "--life", "5000", "-o", file).code == 0
    duty.unlink()
    design = load_design(file)
    assert [step.model_dump(exclude_none=True) for step in design.duty.steps] == STEPS
    # Size 14 allows a peak of 28 Nm, and size 17 of 43 from a ratio of 80.
    assert (design.version, design.duty.life_h, design.gear[:6]) == (2, 5000, "DSH-17")
    assert design.motor.model.startswith("ILM") and design.joint.drive == "frameless"


def test_new_keeps_a_long_log_where_it_is(cli, tmp_path):
    rows = "".join(f"{n / 100},20,{n % 50 / 10}\n" for n in range(200))
    (tmp_path / "log.csv").write_text(f"time (s),torque (Nm),speed (rpm)\n{rows}")
    file = tmp_path / "designs" / "joint.yaml"
    assert cli("new", "DSC-25-100-PO", "--duty", tmp_path / "log.csv", "-o", file).code == 0
    assert load_design(file).duty.table.file == "../log.csv"
    assert cli("select", file, "--gear", "DSC-25-100-PO").code == 0


def test_new_writes_nothing_for_a_gear_that_fails_the_duty(cli, tmp_path):
    duty, file = tmp_path / "duty.yaml", tmp_path / "joint.yaml"
    duty.write_text(f"duty: {{steps: {STEPS}}}")
    refused = cli("new", "DSC-14-100-PO", "--duty", duty, "-o", file)
    assert (refused.code, file.exists()) == (1, False) and "load.peak-torque" in refused.err
    assert cli("new").code == cli("new", "DSC-14-100-PO", "--life", "1").code == 2


def test_new_gives_a_component_set_the_bearing_that_the_loads_need(cli, tmp_path):
    duty, file = tmp_path / "duty.yaml", tmp_path / "joint.yaml"
    duty.write_text(f"duty: {{steps: {STEPS}, loads: {{radial_n: 1500, radial_arm_mm: 80}}}}")
    assert cli("new", "--duty", duty, "--type", "DSC-CO", "-o", file).code == 0
    assert load_design(file).gear.endswith("-CO")


def at_rated_torque(code, drive):
    """Slowly enough for the seals of a hollow shaft."""
    variant = find_gear(code).variant
    step = {
        "torque_nm": variant.figure("ratings", "rated_torque_nm"),
        "duration_s": 1,
        "speed_rpm": 500 / variant.ratio,
    }
    duty = {"steps": [step, {"torque_nm": 0, "duration_s": 3, "speed_rpm": 0}], "loads": {"radial_n": 0}}
    return design_from({"version": 2, "gear": code, "joint": {"drive": drive}, "duty": duty})


def one_of_each_layout():
    kinds = {}
    for variant in (one for one in bodies() if one.size == 20):
        drive = find_gear(variant.code).drive
        if drive and not drive.adapter:
            kinds.setdefault((variant.layout, drive.style, drive.facing), (variant.code, drive.through_bore))
    for code, hollow in kinds.values():
        yield from ((code, drive) for drive in (("belt", "frameless") if hollow else ("belt",)))


@pytest.mark.sweep
def test_a_large_gear_gets_input_bearings_that_last():
    duty = {"steps": [{"torque_nm": 382, "duration_s": 1, "speed_rpm": 5}]}
    design = design_from({"version": 2, "gear": "DGC-40-120-PO", "joint": {"drive": "belt"}, "duty": duty})
    statuses = {finding.rule: finding.status for finding in check_design(design).findings}
    assert statuses["bearings.input"] == statuses["load.input-bearings-life"] == "pass"


@pytest.mark.sweep
def test_each_layout_fails_nothing_at_its_rated_torque():
    failed = [
        f"{code}, {drive}: {finding.message}"
        for code, drive in one_of_each_layout()
        for finding in check_design(at_rated_torque(code, drive)).findings
        if finding.status == "fail"
    ]
    assert failed == []


@pytest.mark.parametrize(("code", "shoulder_mm"), [("DSC-25-100-PO", 0.024), ("DSC-20-100-CO", 0.02)])
def test_a_mount_that_meets_its_drawing_meets_the_gauge(code, shoulder_mm):
    """HIWIN allows the mount's face 0.04, but less at the wave generator's shoulder, which it sets square."""
    mount = part_of(joint_of(code, motor={"frame": "servo-60"}), "motor-flange")
    assert (
        max(one.value_mm for one in mount.tolerances if one.surface == "motor-mount.face") <= shoulder_mm / 2
    )
