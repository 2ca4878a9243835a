"""A selection as plain data, as `select --json` prints it."""

import math
from typing import Any

from gear_cad.catalog.summary import identity
from gear_cad.model.findings import Status
from gear_cad.sizing.bearings import BEARING_LIFE
from gear_cad.sizing.behaviour import figures_of
from gear_cad.sizing.candidate import Candidate
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.gearing import LIFE, life_basis
from gear_cad.sizing.limits import Check, doubts, sources
from gear_cad.sizing.motor import motor_need
from gear_cad.sizing.outline import hollow_bore, outline_of
from gear_cad.sizing.selection import Selection
from gear_cad.sizing.wording import finite


def as_json(selection: Selection, everything: bool = False, limit: int | None = None) -> dict[str, Any]:
    """`everything` adds the gears that fail or lack a rating."""

    def row(candidate: Candidate) -> dict[str, Any]:
        found = _calculation(candidate) if selection.asked else _candidate(candidate)
        offered = selection.motor_for(candidate)
        found["motor"]["smallest"] = offered.name if offered else None
        return found

    return {
        "duty": _duty(selection.demand),
        "counts": {
            "suitable": len(selection.suitable),
            "unchecked": len(selection.unproven),
            "failing": len(selection.refused),
        },
        "candidates": [row(candidate) for candidate in selection.listed(everything)[:limit]],
        "nearest": [] if selection.asked else [row(candidate) for candidate in selection.nearest],
    }


def _duty(demand: Demand) -> dict[str, Any]:
    return {
        "period_s": demand.period_s,
        "average_torque_nm": demand.average_nm,
        "peak_torque_nm": demand.peak_nm,
        "momentary_torque_nm": demand.momentary_nm,
        "average_speed_rpm": demand.average_rpm,
        "max_speed_rpm": demand.max_rpm,
        "inertia_kgm2": demand.inertia_kgm2,
        "life_h": demand.duty.life_h,
        "notes": list(demand.notes),
        "doubts": list(demand.doubts),
    }


def _candidate(candidate: Candidate) -> dict[str, Any]:
    variant, governing, life = candidate.variant, candidate.governing, candidate.measured(LIFE)
    return {
        **identity(variant),
        "passes": candidate.passes,
        "average_torque_nm": candidate.demand.average_nm,
        "life_h": finite(life),
        "life_unlimited": life == math.inf,
        "impacts_allowed": candidate.impacts_allowed,
        "bearing_life_h": finite(candidate.measured(BEARING_LIFE)),
        "mass_kg": variant.figure("body", "mass_kg"),
        "motor": _motor(candidate),
        "governing": governing.rule.name if governing else None,
        "margin_percent": _percent(governing),
        "failed": _rules(candidate, Status.FAIL),
        "warned": _rules(candidate, Status.WARN),
        "unchecked": _rules(candidate, Status.UNCHECKED),
    }


def _motor(candidate: Candidate) -> dict[str, Any]:
    need = motor_need(candidate.variant, candidate.demand)
    return {
        "peak_torque_nm": need.peak_nm,
        "rms_torque_nm": need.rms_nm,
        "speed_rpm": need.rpm,
        "efficiency_percent": 100 * need.losses.efficiency,
        "assumes": need.assumes,
    }


def _rules(candidate: Candidate, status: Status) -> list[str]:
    return list(dict.fromkeys(check.rule.name for check in candidate.having(status)))


def _percent(check: Check | None) -> float | None:
    margin = check.margin if check else None
    return None if margin is None else finite(100 * margin)


def _calculation(candidate: Candidate) -> dict[str, Any]:
    variant, outline = candidate.variant, outline_of(candidate.variant)
    return {
        **_candidate(candidate),
        "diameter_mm": outline.diameter_mm,
        "length_mm": outline.length_mm,
        "hollow_bore_mm": hollow_bore(variant),
        "life_basis": life_basis(variant),
        "checks": [
            {
                "rule": check.rule.name,
                "status": str(check.status),
                "interface": check.rule.interface,
                "measured": finite(check.measured),
                "limit": check.limit,
                "unit": check.rule.unit or None,
                "margin_percent": _percent(check),
                "message": check.message,
                "formula": check.working(),
                "source": check.source,
                "caveat": check.caveat,
            }
            for check in candidate.checks
        ],
        "figures": {
            figure.key: {
                "value": finite(figure.value),
                "formula": figure.working,
                "source": sources(variant, figure.rows),
                "caveat": doubts(variant, figure.rows),
            }
            for figure in figures_of(variant, candidate.demand)
        },
    }
