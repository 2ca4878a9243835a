"""Choosing a gear from a duty cycle. `select` and the `load.*` rules of `check` share every calculation."""

from dataclasses import replace

from gear_cad.design import Design
from gear_cad.model.findings import Finding
from gear_cad.model.gear import Gear
from gear_cad.sizing.candidate import Candidate, duty_checks
from gear_cad.sizing.demand import Demand, demand_of
from gear_cad.sizing.duty_file import read_duty
from gear_cad.sizing.envelope import Envelope
from gear_cad.sizing.json_report import as_json
from gear_cad.sizing.selection import Selection, select

__all__ = [
    "Candidate",
    "Demand",
    "Envelope",
    "Selection",
    "as_json",
    "demand_of",
    "duty_torques",
    "load_findings",
    "read_duty",
    "select",
]


def load_findings(gear: Gear, design: Design) -> list[Finding]:
    """The `load.*` rules, with the member fixed that the joint fixes; none where the design has no duty."""

    if design.duty is None:
        return []
    fixed = design.joint.fixed or gear.drive_side
    demand = replace(demand_of(design), flexspline_fixed=fixed == "flexspline")
    return [check.finding() for check in duty_checks(gear.variant, demand)]


def duty_torques(design: Design) -> tuple[float, float] | None:
    """The duty's peak torque, and its greatest with the impact, in Nm."""
    if design.duty is None:
        return None
    demand = demand_of(design)
    return demand.peak_nm, demand.momentary_nm
