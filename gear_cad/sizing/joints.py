"""The bolted joints, which are often weaker than the gear. `check` has its own rule, for the real screws."""

from collections.abc import Iterator

from gear_cad.model.findings import Status
from gear_cad.model.variant import Variant
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.limits import Check, Rule, rated
from gear_cad.sizing.wording import figure

_CURE = "Take a larger gear or a type with more bolts."
FLEXSPLINE = Rule("bolts.capacity", "torque on flexspline bolts", "Nm", _CURE, interface="flexspline")
CIRCULAR_SPLINE = Rule(
    "bolts.capacity", "torque on circular spline bolts", "Nm", _CURE, interface="circular-spline"
)

_PINNED = ("flexspline_pins", "transmission_nm")


def joint_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    for rule, table in ((FLEXSPLINE, "flexspline_bolts"), (CIRCULAR_SPLINE, "circular_spline_bolts")):
        check = rated(rule, variant, demand.momentary_nm, (table, "transmission_nm"), _working)
        if check.status is Status.UNCHECKED:
            check.decisive = False  # a vendor who prints no such torque selects without it
        elif rule is FLEXSPLINE:
            check = _reinforced(check, demand)
        yield check


def _working() -> str:
    return "the greatest torque, impact included; the vendor's bolts and tightening"


def _reinforced(bolts: Check, demand: Demand) -> Check:
    variant = bolts.variant
    if demand.momentary_nm > (variant.figure("flexspline_bolts", "without_shim_nm") or demand.momentary_nm):
        bolts.remark = "The joint needs the vendor's friction shim."
    if bolts.status is Status.PASS and not demand.pins:
        return bolts
    if variant.figure(*_PINNED) is None:
        if bolts.status is Status.FAIL and variant.figure("flexspline_pins", "count") is not None:
            bolts.remark = "The vendor offers pins, but prints no torque for them."
        return bolts
    pinned = rated(FLEXSPLINE, variant, demand.momentary_nm, _PINNED, _working)
    pinned.remark = f"That is with the optional pins; bolts alone carry {figure(bolts.limit or 0.0)} Nm."
    if pinned.status is Status.PASS and not demand.pins:
        pinned.status = Status.WARN
        pinned.remark += " Set options.pins."
    return pinned


def needs_pins(check: Check) -> bool:
    return check.status is Status.WARN and _PINNED in check.rows
