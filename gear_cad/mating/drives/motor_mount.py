"""How a motor is drawn, and bolted on."""

from dataclasses import replace

from gear_cad.mating import hardware
from gear_cad.mating.accuracy import ask_of_motor
from gear_cad.mating.blank import Blank, rounded_down, rounded_up, spaced
from gear_cad.mating.plan import ALUMINIUM, Plan
from gear_cad.mating.screws import (
    COVER_GRADE,
    HEAD_CLEARANCE,
    SPARE_THREAD,
    cover_engagement,
    grip_for,
    standard_length,
    usual_torque,
)
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Keyway
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import key_section
from gear_cad.standards.motors import MotorFrame
from gear_cad.standards.threads import Thread

PILOT_PLAY = 0.5  # beyond the motor's pilot
BARE_SHAFT = "Take any key out of the motor's shaft, and degrease it. "
PILOT_GAP = 1.5  # under the pilot, in its recess
_PLATE_SPIGOT = 2.0
_LENGTH, _STAGE_LENGTH = 1.2, 0.8  # as drawn, for the body's width, where the design gives none


def _entered(motor: MotorFrame) -> float:
    """By a screw, in the threads of the motor's face."""
    return min(2 * motor.screw.diameter, motor.flange - SPARE_THREAD)


def _plate_spigot(motor: MotorFrame) -> float:
    """Inside the heads of the motor's screws where that leaves room for a clamp, and else outside them."""
    inside = rounded_down(min(motor.pilot + 8, motor.pcd - motor.screw.counterbore - 2), 1.0)
    return inside if inside > motor.pilot else rounded_up(motor.pcd + motor.screw.counterbore + 3)


def _plate_grip(motor: MotorFrame) -> float:
    """Under the heads, which must stay clear of the recess for the pilot."""
    beside = motor.pcd - motor.screw.counterbore < motor.pilot + 2
    return grip_for(motor.screw, motor.pilot_height + PILOT_PLAY + 1 if beside else 2.0, _entered(motor))


def _plate_thickness(motor: MotorFrame) -> float:
    """Of the plate that gives a motor with threads in its face a flange to be bolted by."""
    in_spigot = _PLATE_SPIGOT if _plate_spigot(motor) > motor.pcd else 0.0
    return max(_plate_grip(motor) + motor.screw.head_height + 0.5 - in_spigot, motor.pilot_height + 1.5)


def as_flanged(motor: MotorFrame) -> MotorFrame:
    """The motor as the motor flange meets it: with its plate, where it needs one."""
    if not motor.tapped:
        return motor
    thickness = _plate_thickness(motor)
    return replace(
        motor,
        pilot=_plate_spigot(motor),
        pilot_height=_PLATE_SPIGOT,
        pcd=rounded_up(max(motor.across_corners, _plate_spigot(motor)) + motor.screw.head_diameter + 1),
        flange=thickness,
        shaft_length=motor.shaft_length - thickness,
        tapped=False,
        on_plate=True,
    )


def usable_shaft(motor: MotorFrame) -> float:
    flanged = as_flanged(motor)
    return flanged.shaft_length - flanged.pilot_height - 2.0


def _angles(motor: MotorFrame) -> tuple[float, ...]:
    return spaced(motor.holes, 0.0 if motor.on_plate else 180 / motor.holes)


def motor_thread_depth(motor: MotorFrame) -> float:
    length = standard_length(motor.screw, motor.flange + 1.5 * motor.screw.diameter)
    return rounded_up(length - motor.flange + SPARE_THREAD, 0.5)


def motor_hardware(
    plan: Plan, motor: MotorFrame, at: Blank, face: float, end_screw: Thread | None = None
) -> Hardware:
    """Its square flange is drawn as the disc that holds it."""
    adapter, keyway = plan.drive.adapter, plan.drive.keyway
    # A gear's adapter is made to order, and drawn with its smallest pilot.
    pilot = min(adapter.pilots) if adapter else motor.pilot
    shape = Blank("motor", at.motion, at.z(face), at.direction)
    body = motor.body if motor.tapped else min(motor.body, motor.pcd - motor.screw.head_diameter - 1)
    shape.add(motor.across_corners, 0, motor.flange + (2 if motor.tapped else 0))
    asked = plan.design.motor
    geared = asked.ratio != 1
    usual = (_LENGTH + _STAGE_LENGTH * geared) * motor.body
    shape.add(body, 0, max(asked.length_mm or round(usual), motor.flange + 10))
    shape.add(pilot, -motor.pilot_height, 0)
    shape.add(motor.shaft, -motor.shaft_length, 0)
    if motor.tapped:
        screw, angles = motor.screw, _angles(motor)
        shape.drill(
            "mounting", motor.pcd, angles, screw.tap_drill, up=True, depth=motor.flange, thread=screw.name
        )
    else:
        shape.drill("mounting", motor.pcd, _angles(motor), motor.screw.clearance, up=True)
    if end_screw:
        shape.cut(end_screw.tap_drill, high=3.5 * end_screw.diameter - motor.shaft_length)
    if in_gear := bool(adapter or end_screw):
        ask_of_motor(plan, shape, pilot)
    if in_gear and keyway and keyway.width:
        low, high = sorted((shape.z(1 - motor.shaft_length), shape.z(-motor.pilot_height - 2)))
        floor = round(motor.shaft / 2 - key_section(keyway.width.nominal)[1], 3)
        shape.keyways.append(Keyway(motor.shaft, floor, keyway.width, low, high, keyway.angle))
    holes = f"{motor.holes} × {motor.screw.name} on Ø{motor.pcd:g}"
    figures = f"pilot Ø{motor.pilot:g}, {holes}, shaft Ø{motor.shaft:g}"
    return Hardware(
        "motor",
        "motor",
        f"{motor.name}: {figures} × {motor.shaft_length:g}"
        + f", on a planetary stage of {asked.ratio:g}:1" * geared,
        "",
        "",
        shape.finish((0.25, 0.27, 0.3)),
        mass_kg=asked.mass_kg,
        inertia_kgm2=asked.rotor_inertia_kgm2,
        speed=asked.ratio,
    )


def _bolts(
    name: str, motor: MotorFrame, at: Blank, level: float, grip: float, length: float, *, up: bool
) -> Hardware:
    return hardware.screws(
        name,
        motor.screw,
        length,
        at,
        level=level,
        up=up,
        grip=grip,
        pcd=motor.pcd,
        angles=_angles(motor),
        grade=COVER_GRADE,
        tightening_nm=usual_torque(motor.screw, COVER_GRADE),
    )


def motor_screws(motor: MotorFrame, at: Blank, face: float) -> Hardware:
    length = standard_length(motor.screw, motor.flange + 1.5 * motor.screw.diameter)
    return _bolts("motor-screws", motor, at, face + motor.flange, motor.flange, length, up=False)


def bolt_on_motor(
    plan: Plan,
    motor: MotorFrame,
    flanged: MotorFrame,
    cover: Blank,
    top: float,
    *,
    end_screw: Thread | None = None,
    first: tuple[str, tuple[str, ...], tuple[str, ...]] = ("", (), ()),
) -> None:
    """Turns the motor's seat into the top of `cover`, and begins the motor's sub-assembly.

    `flanged` is the motor as the cover meets it. `first` is what the step opens with: words, what goes on the
    motor, and what goes in the cover.
    """
    cover.cut(flanged.pilot, low=top - flanged.pilot_height - PILOT_GAP)
    cover.chamfer(flanged.pilot, top)
    cover.name_diameter("motor-mount.pilot", fitted(flanged.pilot, "H7"), top, bore=True)
    cover.name_face("motor-mount.face", top, flanged.pcd, up=True)
    cover.notes.append(
        "Finish the gear's end in one setting. Locate on it, on a spigot and face turned in place, "
        "and finish the motor's end in a second."
    )
    adds = plan.buy(motor_hardware(plan, motor, cover, top + flanged.flange * flanged.on_plate, end_screw))
    screw, angles = flanged.screw, _angles(flanged)
    if flanged.on_plate:
        _motor_plate(plan, motor, cover, top, adds)
        adds = ()
    if flanged.tapped:
        grip = flange_for(motor)
        cover.drill("motor-mount-bolts", motor.pcd, angles, screw.clearance, up=False)
        screws = _bolts("motor-screws", motor, cover, top - grip, grip, grip + _entered(motor), up=True)
    else:
        cover.tap("motor-mount-bolts", flanged.pcd, angles, screw, motor_thread_depth(flanged), up=False)
        screws = motor_screws(flanged, cover, top)
    words, on_motor, in_cover = first
    plan.step(
        f"{words}Bolt the {cover.name} to the {'motor-plate' if flanged.on_plate else 'motor'}"
        + (", with the short arm of the key in its waist." if flanged.tapped else "."),
        *adds,
        *on_motor,
        cover.name,
        *in_cover,
        screws=plan.buy(screws)[0],
        aside=True,
    )


def waist_inside_screws(motor: MotorFrame) -> float:
    """Of a mount whose screws go into the motor's face, from outside its neck."""
    return rounded_down(motor.pcd - motor.screw.head_diameter - HEAD_CLEARANCE, 1.0)


def flange_for(motor: MotorFrame) -> float:
    """The thickness of the mount's flange under the motor."""
    if motor.tapped:
        return grip_for(motor.screw, motor.pilot_height + PILOT_GAP + 1, _entered(motor))
    return rounded_up(max(cover_engagement(motor.screw), motor.pilot_height + PILOT_GAP + 1), 0.5)


def _motor_plate(plan: Plan, motor: MotorFrame, cover: Blank, top: float, adds: tuple[str, ...]) -> None:
    flanged, screw = as_flanged(motor), motor.screw
    thickness, beyond, grip = flanged.flange, _entered(motor), _plate_grip(motor)
    plate = plan.blank("motor-plate", cover.motion, cover.z(top), cover.direction, ALUMINIUM)
    plate.add(flanged.across_corners, 0, thickness)
    plate.add(flanged.pilot, -flanged.pilot_height, 0)
    plate.cut(motor.shaft + 4)
    plate.cut(motor.pilot, low=thickness - motor.pilot_height - PILOT_PLAY)
    plate.locator, plate.locating_face = "spigot", "joint-face"
    plate.name_face("joint-face", 0, flanged.pcd, up=False)
    plate.name_diameter("spigot", fitted(flanged.pilot, "h6"), -1, bore=False)
    plate.name_diameter("motor-mount.pilot", fitted(motor.pilot, "H7"), thickness, bore=True)
    plate.name_face("motor-mount.face", thickness, motor.pcd, up=True)
    mouth = -flanged.pilot_height if flanged.pilot > motor.pcd else 0.0
    sunk = {
        "counterbore_diameter": screw.counterbore,
        "counterbore_depth": round(thickness - grip - mouth, 3),
    }
    plate.drill("motor-mount-bolts", motor.pcd, _angles(motor), screw.clearance, up=True, **sunk)
    plate.drill("flange-bolts", flanged.pcd, _angles(flanged), screw.clearance, up=False)
    (screws,) = plan.buy(
        _bolts("motor-plate-screws", motor, plate, thickness - grip, grip, grip + beyond, up=True)
    )
    plan.step("Bolt the motor-plate to the motor's face.", *adds, plate.name, screws=screws, aside=True)
