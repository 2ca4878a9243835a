"""Direct drive: a motor on the gear's axis."""

from dataclasses import replace

from gear_cad.mating.blank import LATHE, Blank, rounded_up
from gear_cad.mating.drives.cable_tube import RETAINING_COMPOUND
from gear_cad.mating.drives.clamping_hub import clamp_on_motor
from gear_cad.mating.drives.coupling_choice import coupling_for
from gear_cad.mating.drives.cover import (
    cable_bore,
    close,
    lowest_motor_face,
    neck_round,
    opening_for,
    share_fitting_length,
    slim_neck,
    turn_neck,
)
from gear_cad.mating.drives.flexible_coupling import couple_motor
from gear_cad.mating.drives.input_end import (
    SHORT_BY,
    buy_key,
    end_screw_for,
    input_blank,
    least_at_gear,
    retain,
)
from gear_cad.mating.drives.motor_choice import chosen_motor
from gear_cad.mating.drives.motor_fit import hub_for, misfit, with_own_flange
from gear_cad.mating.drives.motor_mount import (
    PILOT_PLAY,
    bolt_on_motor,
    motor_hardware,
    motor_screws,
    usable_shaft,
)
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.mating.screws import WEB
from gear_cad.mating.stage import Misfit, Mount, Room
from gear_cad.model.interface import InputStyle
from gear_cad.model.part import Motion
from gear_cad.standards.fits import fitted
from gear_cad.standards.motors import MotorFrame, motor_frames

_DRILL_POINT = 0.5  # by which the motor may stand further off, for the points of its holes
_NOSE_PLAY = 0.5  # on the diameter, in the hub
_LEAST_SPACER = 2.0
_MOST_EMPTY = 0.2  # of the hub's length, which the motor's shaft may leave unfilled


class DirectDrive:
    def __init__(self, plan: Plan) -> None:
        design, motor = plan.design, chosen_motor(plan)
        if motor is None:
            none = design.motor.frame == "none"
            raise Misfit("it needs a motor" if none else "no motor frame that we hold suits its input")
        if why := misfit(plan, motor):
            fitting = [name for name, frame in motor_frames().items() if not misfit(plan, frame)]
            cure = f"Frames that fit: {', '.join([*fitting, 'none'])}."
            raise design.error("motor.frame", f"{motor.name} does not fit {plan.gear.code}: {why}. {cure}")
        if design.joint.cable_bore_mm and cable_bore(plan):
            cause = "a motor on the axis closes the hollow shaft. Set `motor: none` and drive it by a belt."
            raise design.error("joint.cable_bore_mm", cause)
        self.plan, self.motor, self.flanged = plan, motor, with_own_flange(plan, motor)
        if plan.input_supported:
            hollow = plan.drive.style is InputStyle.HOLLOW_SHAFT
            turning, bore = max(coupling_for(plan, motor).outside, least_at_gear(plan) * hollow), 0.0
            chamber = turning + 2 * RUNNING
        else:
            hub = hub_for(plan, motor)
            turning, bore = max(hub.land, least_at_gear(plan)), hub.seal.outside if hub.seal else 0.0
            chamber = hub.chamber
        flange = self.flanged.across_corners + 2 * WEB * self.flanged.tapped
        neck = max(neck_round(plan, turning, bore), rounded_up(flange))
        waist = slim_neck(plan, self.flanged, chamber, neck).outside
        self.room = Room("motor-flange", turning, neck, bore, waist=waist)
        if plan.drive.adapter:
            self.room = Room(None, plan.drive.outside_diameter)

    def build(self, mount: Mount | None) -> None:
        plan, motor, room = self.plan, self.motor, self.room
        if mount is None:
            _on_adapter(plan, motor)
        elif plan.input_supported:
            couple_motor(plan, room, mount, motor, self.flanged)
        elif (top := _direct_level(plan, mount, motor)) is not None:
            _direct(plan, room, mount, motor, top)
        else:
            clamp_on_motor(plan, room, mount, motor, self.flanged, hub_for(plan, motor))
        if (ratio := plan.design.motor.ratio) != 1:
            plan.notes.append(
                f"The motor has a planetary stage of {ratio:g}:1. The pilot, holes and shaft are that "
                "stage's: compare them with its data sheet, and see that its bearings take the wave "
                "generator's thrust."
            )


def _direct_level(plan: Plan, mount: Mount, motor: MotorFrame) -> float | None:
    """Where the motor's face lies if its own shaft can carry the wave generator.

    Not in a collet, whose screw the flange would hide, nor on a stepper, which has no oil seal.
    """
    drive = plan.drive
    if (
        drive.style is not InputStyle.HUB
        or motor.shaft != drive.diameter.nominal
        or motor.name.startswith("nema")
    ):
        return None
    end, span = mount.cover.level(drive.end_z), drive.z_max - drive.z_min
    filled = end - span + SHORT_BY + motor.shaft_length
    top = max(
        filled, lowest_motor_face(plan, mount, motor), end + motor.pilot_height + PILOT_PLAY + _LEAST_SPACER
    )
    return top if top - filled <= _MOST_EMPTY * span + _DRILL_POINT and not motor.tapped else None


def _direct(plan: Plan, room: Room, mount: Mount, motor: MotorFrame, top: float) -> None:
    """Few motors have a shoulder on their shaft, so its end places the wave generator."""
    cover, drive = mount.cover, plan.drive
    end, shoulder = cover.level(drive.end_z), top - motor.pilot_height - PILOT_PLAY
    outside = rounded_up(motor.shaft + 5)
    opening = opening_for(plan, outside)
    turn_neck(plan, mount, motor, slim_neck(plan, motor, opening, room.neck), 0.0, top)
    cover.cut(opening, high=shoulder)
    spacer = input_blank(plan, cover, "input-spacer")
    spacer.add(outside, end, shoulder, motor.shaft)
    spacer.locator = "bore"
    spacer.name_diameter("bore", fitted(motor.shaft, "G7"), end, bore=True)
    spacer.name_face("input.shoulder", end, motor.shaft, up=False)
    spacer.tolerate("perpendicularity", "input.shoulder", LATHE, "bore")

    screw, engaged = end_screw_for(motor.shaft), end - top + motor.shaft_length
    bolt_on_motor(plan, motor, motor, cover, top, end_screw=screw)
    plan.uses(RETAINING_COMPOUND)
    plan.step(
        "Degrease the motor's shaft and the input-spacer, and start the spacer on it with retaining "
        f"compound. Push it on until its face lies {round(engaged, 2):g} mm from the shaft's end: use the "
        "wave generator and the retaining-washer, whose nose stops there. Take those off again, wipe the "
        "shaft, and let it cure.",
        spacer.name,
        aside=True,
    )
    key, nose = buy_key(plan, engaged - 2)[0], round(drive.z_max - drive.z_min - engaged, 4)
    washer = retain(plan, cover, "the motor's shaft", (*plan.wave_generator, *key), nose)
    washer.add(motor.shaft - _NOSE_PLAY, -nose, 0, screw.clearance)
    share_fitting_length(plan, mount, top, washer, -nose, 0)
    close(plan, mount)
    plan.notes.append(
        "The wave generator sits on the motor's shaft. Order the motor with an oil seal, "
        f"{'a keyway' if key else 'a flat for each set screw'}, "
        f"and {screw.name} in the end of its shaft."
    )


def _on_adapter(plan: Plan, motor: MotorFrame) -> None:
    adapter = plan.drive.adapter
    assert adapter is not None
    face = Blank("adapter", Motion.CIRCULAR_SPLINE, adapter.z, plan.drive.facing)
    bought = motor_hardware(plan, motor, face, 0.0)
    # The adapter's threads are not drawn, so neither are these screws.
    name, screws = plan.buy(bought, replace(motor_screws(motor, face, 0.0), shape=None))
    key = buy_key(plan, usable_shaft(motor) - 2)[0]
    plan.step(
        "Slide the motor's shaft into the collet, and bolt the motor to the gear's adapter.",
        name,
        *key,
        screws=screws,
    )
    plan.step("Tighten the collet through the adapter's access hole.")
    plan.notes.append(f"Order the gear with the adapter for this motor: {bought.designation}.")
