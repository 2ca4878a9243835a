"""The input side: a motor straight in the wave generator, a motor on a coupling, or a shaft in bearings."""

from gear_cad.mating.blank import FAR, rounded_up
from gear_cad.mating.coupling import couple_motor
from gear_cad.mating.cover import close, lowest_motor_face, opening_for, share_fitting_length
from gear_cad.mating.feet import Foot
from gear_cad.mating.input_bearings import carry_in_bearings
from gear_cad.mating.input_end import SHORT_BY, buy_key, end_screw_for, input_blank, retain
from gear_cad.mating.motor import SHOULDER, bolt_on_motor
from gear_cad.mating.need import Need
from gear_cad.mating.plan import Plan
from gear_cad.model.interface import InputStyle
from gear_cad.standards.fits import fitted
from gear_cad.standards.motors import MotorFrame

_LEAST_SPACER = 2.0
_MOST_EMPTY = 0.2  # of the hub's length, which the motor's shaft may leave unfilled
_SPACER_PARALLEL = 0.01


def fit_drive(plan: Plan, need: Need, foot: Foot) -> None:
    if need.motor is None:
        carry_in_bearings(plan, need, foot)
    elif (top := _direct_level(plan, foot, need.motor)) is not None:
        _direct(plan, foot, need.motor, top)
    else:
        couple_motor(plan, need, foot, need.motor)


def _direct_level(plan: Plan, foot: Foot, motor: MotorFrame) -> float | None:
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
    end, span = foot.cover.level(drive.end_z), drive.z_max - drive.z_min
    filled = end - span + SHORT_BY + motor.shaft_length
    top = max(filled, lowest_motor_face(foot, motor), end + motor.pilot_height + SHOULDER + _LEAST_SPACER)
    return top if top - filled <= _MOST_EMPTY * span and not motor.tapped else None


def _direct(plan: Plan, foot: Foot, motor: MotorFrame, top: float) -> None:
    cover, drive = foot.cover, plan.drive
    end, shoulder = cover.level(drive.end_z), top - motor.pilot_height - SHOULDER
    outside = rounded_up(motor.shaft + 5)
    cover.cut(FAR, low=top)
    cover.cut(opening_for(plan, outside), high=shoulder)
    spacer = input_blank(plan, cover, "input-spacer")
    spacer.add(outside, end, shoulder, motor.shaft)
    spacer.locator = "bore"
    spacer.name_diameter("bore", fitted(motor.shaft, "F8"), end, bore=True)
    spacer.name_face("input.shoulder", end, motor.shaft, up=False)
    spacer.name_face("motor-shoulder", shoulder, motor.shaft, up=True)
    spacer.tolerate("parallelism", "motor-shoulder", _SPACER_PARALLEL, "input.shoulder")
    share_fitting_length(plan, foot, top, spacer, end, shoulder)

    screw, engaged = end_screw_for(motor.shaft), end - top + motor.shaft_length
    bolt_on_motor(plan, motor, cover, top, end_screw=screw)
    key = buy_key(plan, engaged - 2)[0]
    adds = (spacer.name, *plan.wave_generator, *key)
    retain(
        plan, cover, "the motor's shaft, against the input-spacer", adds, drive.z_max - drive.z_min - engaged
    )
    close(plan, foot)
    plan.notes.append(
        "The wave generator sits on the motor's shaft. Order the motor with an oil seal, "
        f"{'a keyway' if key else 'a flat'}, and {screw.name} in the end of its shaft."
    )
