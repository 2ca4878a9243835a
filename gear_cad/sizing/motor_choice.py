"""The smallest tabled motor that drives a gear through a duty."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain

from gear_cad.model.findings import Status
from gear_cad.model.motor import MotorModel
from gear_cad.model.variant import Variant
from gear_cad.motors import all_motors, filled_in
from gear_cad.sizing.belt import hollow_hub_bore, pull_on_motor
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.motor import least_need, motor_checks

_HUB_WALLS = 2.0
_NEARLY = 1 - 1e-6  # a need that equals a limit is left to the checks


def suitable_motors(
    variant: Variant, demand: Demand, frameless: bool, least_bore_mm: float = 0.0
) -> Iterator[MotorModel]:
    """By their ratings alone, the lightest first. One that would draw a warning does not suit."""
    peak, rms, rpm = (_NEARLY * least for least in least_need(variant, demand))
    for model, trial, most_peak, most_rms, most_rpm in demand.once(_trials, variant.motors, frameless):
        if model.kit and model.kit.rotor_bore_mm < least_bore_mm:
            continue
        if peak <= most_peak and rms <= most_rms and rpm <= most_rpm:
            checks = chain(motor_checks(variant, trial), pull_on_motor(variant, trial))
            if all(check.status is Status.PASS for check in checks):
                yield model


def _trials(
    demand: Demand, users: tuple[MotorModel, ...], frameless: bool
) -> list[tuple[MotorModel, Demand, float, float, float]]:
    """Each motor, the duty with it, and its limits, which rule most out before any check."""
    trials = []
    for model in all_motors(users):
        if bool(model.kit) == frameless:
            motor = filled_in(demand.motor, model)
            peak, rms, rpm = (
                limit or math.inf
                for limit in (motor.peak_torque_nm, motor.rated_torque_nm, motor.max_speed_rpm)
            )
            trials.append((model, replace(demand, motor=motor, model=model), peak, rms, rpm))
    return trials


def offered_motor(variant: Variant, demand: Demand, hollow_mm: float | None) -> MotorModel | None:
    """Where the design names none. A hollow shaft is offered a frameless motor that leaves it open."""
    if demand.motor.is_named:
        return None
    on_the_shaft = demand.drive in (None, "frameless") and demand.motor.ratio == 1
    if hollow_mm and on_the_shaft:
        hub = max(hollow_mm, hollow_hub_bore(variant)) + _HUB_WALLS
        # A smaller rotor needs an adapter, which narrows the way for cables.
        for least in (hub, hollow_mm):
            if found := next(suitable_motors(variant, demand, True, least), None):
                return found
    return None if demand.drive == "frameless" else next(suitable_motors(variant, demand, False), None)


def offer(variant: Variant, model: MotorModel | None) -> str:
    if model is None:
        return f"No motor in the tables drives {variant.code} through this duty."
    kind = "frameless motor" if model.kit else "motor"
    return f"The smallest {kind} in the tables that drives {variant.code} is {model.title}."
