import pytest

from gear_cad.design import parse_design
from gear_cad.errors import InputError
from tests.mating.workshop import bought, joint_of, named, part_of

CUSTOM = {
    "pilot_mm": 40,
    "pilot_height_mm": 2,
    "pcd_mm": 63,
    "thread": "M5",
    "shaft_mm": 9,
    "shaft_length_mm": 23,
}


@pytest.mark.parametrize(
    ("motor", "pilot", "pcd", "shaft"),
    [
        ("servo-40", 30, 46, 8),
        ("servo-60", 50, 70, 14),
        ("servo-80", 70, 90, 19),
        ("servo-130", 110, 145, 22),
        ("nema-17", 22, 31 * 2**0.5, 5),
        ("nema-23", 1.5 * 25.4, 47.14 * 2**0.5, 6.35),
        ("nema-34", 2.875 * 25.4, 69.6 * 2**0.5, 14),
        (CUSTOM, 40, 63, 9),
        ({"frame": "servo-60", "shaft_mm": 12}, 50, 70, 12),
    ],
)
def test_the_flange_takes_the_motor(motor, pilot, pcd, shaft):
    joint = joint_of("DSC-25-100-CO", motor=motor)
    flange = part_of(joint, "motor-flange")
    assert named(flange.diameters, "motor-mount.pilot").size.nominal == pytest.approx(pilot)
    assert named(flange.holes, "motor-mount-bolts").pcd == pytest.approx(pcd, abs=0.01)
    assert named(part_of(joint, "input-shaft").diameters, "motor-shaft.bore").size.nominal == shaft


@pytest.mark.parametrize(
    ("code", "motor", "part"),
    [
        ("DSC-25-100-PO", "servo-60", "input-spacer"),  # the bore is the motor's 14
        ("DSC-25-100-PO", "servo-80", "input-shaft"),
        ("DTC-25-100-PE", "servo-60", "input-hub"),
        ("DSH-25-100-AH", "servo-60", "input-hub"),
        ("DSH-25-100-PH", "none", "input-hub"),
        ("DSC-25-100-PO", "none", "pulley-hub"),
        ("DSC-14-100-PO", "nema-17", "clamp-ring"),
    ],
)
def test_what_joins_the_motor_to_the_gear(code, motor, part):
    assert part in {part.name for part in joint_of(code, motor=motor).parts}


def test_the_wave_generator_is_held_both_ways():
    joint = joint_of("DSC-25-100-PO", motor="servo-60")  # its hub spans z = 31.8 to 52
    assert part_of(joint, "input-spacer").z_min == 52
    washer, motor = part_of(joint, "retaining-washer"), bought(joint, "motor").shape
    assert max(corner.z for corner in washer.outline if corner.r > 7) == 31.8
    # The shaft is plain, so its end sets the place.
    assert washer.z_max == motor.z_min and not any(7 < corner.r < 25 for corner in motor.outline)


@pytest.mark.parametrize(("code", "frame"), [("DSC-14-50-CO", "servo-40"), ("DSC-32-50-CO", "servo-80")])
def test_the_default_motor_grows_with_the_gear(code, frame):
    assert bought(joint_of(code), "motor").designation.startswith(frame)


@pytest.mark.parametrize(
    ("code", "motor", "words"),
    [
        ("DSC-11-50-CO", "servo-130", "leaves no wall over the gear's"),
        ("DTC-14-50-CE", "servo-60", "between the input hub's screws on Ø17"),
        (
            "DSF-14-MC-50",
            "nema-23",
            "the gear's motor adapter is made for Ø30. Frames that fit: servo-40, none",
        ),
        ("DSF-32-MC-50", "servo-80", "options.bore_mm"),
        ("DSC-25-100-CO", {"frame": "custom", "pilot_mm": 40}, "also needs pilot_height_mm, pcd_mm"),
        ("DSC-25-100-CO", {**CUSTOM, "pcd_mm": 44}, "would break into the pilot"),
        ("DSC-25-100-CO", {**CUSTOM, "shaft_length_mm": 9}, "motor.shaft_length_mm"),
        ("DSC-25-100-CO", {"frame": "none", "shaft_mm": 8}, "takes no figures"),
    ],
)
def test_a_motor_that_cannot_fit_says_why(code, motor, words):
    with pytest.raises(InputError) as refusal:
        joint_of(code, motor=motor)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    ("typed", "frame"),
    [("NEMA 23", "nema-23"), ("60", "servo-60"), ("{Frame: 60 mm servo}", "servo-60"), ("None", "none")],
)
def test_frames_as_people_type_them(typed, frame):
    assert parse_design(f"motor: {typed}").motor.frame == frame


def test_a_misspelt_frame_names_its_line_and_the_nearest():
    with pytest.raises(InputError, match=r"design:3: motor.frame: .*Did you mean nema-23\?"):
        parse_design("gear: DSC-25-100-CO\nmotor:\n  frame: nemma-23")


def test_a_stray_byte_garbles_no_other_word_of_a_motor_table(tmp_path):
    from gear_cad.catalog.motor_file import read_motors
    from gear_cad.catalog.source_file import read_nodes

    rows = "rated_torque_nm: 1, peak_torque_nm: 2, max_speed_rpm: 3000, pilot_mm: 50, pilot_height_mm: 3, "
    rows += "pcd_mm: 70, thread: M5, shaft_mm: 14, shaft_length_mm: 30"
    text = f"version: 1\nsource: Müller, Übersicht\nmotors: [M1]\nrows: {{{rows}}}\n"
    (tmp_path / "motors.yaml").write_bytes(text.encode() + b"# 40 \xb0C\n")
    assert read_motors(read_nodes(tmp_path / "motors.yaml", cached=False))[0].source == "Müller, Übersicht"
