"""Choosing a gear from a duty cycle. `select` and the `load.*` rules of `check` share every calculation."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import chain
from typing import TYPE_CHECKING, NamedTuple

from gear_cad.design import Design
from gear_cad.model.findings import Finding
from gear_cad.sizing import bearings, behaviour, belt, conditions, gearing, motor, shaft_bearings
from gear_cad.sizing.candidate import Candidate, duty_checks
from gear_cad.sizing.demand import Demand, demand_of, demand_on
from gear_cad.sizing.duty_file import read_duty
from gear_cad.sizing.envelope import Envelope
from gear_cad.sizing.json_report import as_json
from gear_cad.sizing.limits import Rule
from gear_cad.sizing.motor_choice import offer, offered_motor
from gear_cad.sizing.selection import Selection, select
from gear_cad.sizing.shaft_bearings import ShaftBearing, shaft_bearing_findings

if TYPE_CHECKING:
    from gear_cad.model.gear import Gear
__all__ = [
    "LOAD_RULES",
    "Candidate",
    "Demand",
    "Envelope",
    "Selection",
    "ShaftBearing",
    "as_json",
    "demand_of",
    "duty_torques",
    "input_torque",
    "load_findings",
    "read_duty",
    "select",
    "shaft_bearing_findings",
]


class LoadRule(NamedTuple):
    name: str
    title: str
    needs: str


LOAD_RULES = tuple(
    dict.fromkeys(
        LoadRule(rule.name, rule.heading, rule.needs)
        for module in (gearing, bearings, shaft_bearings, motor, belt, behaviour, conditions)
        for rule in vars(module).values()
        if isinstance(rule, Rule)
    )
)


def load_findings(gear: "Gear", design: Design, carried: Iterable[str] = ()) -> list[Finding]:
    """The `load.*` rules of the gear and the motor; none where the design has no duty.

    `carried` names the shafts, "output" and "input", that `shaft_bearing_findings` speaks for.
    """
    if design.duty is None:
        return []
    variant, demand = gear.variant, replace(demand_on(gear, design), carried=frozenset(carried))
    model = offered_motor(variant, demand, gear.drive.through_bore if gear.drive else None)
    offered = "" if demand.motor.is_named else offer(variant, model)
    unstated = chain(
        bearings.unstated_loads(variant, demand),
        motor.unstated_motor(variant, demand, offered),
        belt.unstated_belt(variant, demand),
    )
    return [check.finding() for check in chain(duty_checks(variant, demand), unstated)]


def duty_torques(design: Design) -> tuple[float, float] | None:
    """The duty's peak torque, and its greatest with the impact, in Nm."""
    if design.duty is None:
        return None
    demand = demand_of(design)
    return demand.peak_nm, demand.momentary_nm


def input_torque(gear: "Gear", design: Design) -> float | None:
    """The duty's greatest torque at the gear's input, with its losses, its inertia and the impact, in Nm."""
    return None if design.duty is None else motor.greatest_input_nm(gear.variant, demand_on(gear, design))
