"""Puts the catalogue's installation tolerances on the surfaces of our parts."""

from gear_cad.mating.blank import Blank
from gear_cad.mating.plan import Plan
from gear_cad.model.interface import AccuracyLimit

# For each part between the gear and the motor, where the vendor prints no limits for a motor flange.
_OUR_OWN = {"motor-mount.face": ("perpendicularity", 0.02), "motor-mount.pilot": ("concentricity", 0.015)}
_CHAIN = {"motor-mount.face": "cover-mount.face", "motor-mount.pilot": "cover-mount.pilot"}


def apply_accuracy(plan: Plan) -> None:
    for limit in plan.gear.accuracy:
        stated = plan.design.tolerances.accuracy.get(limit.name)
        drawn = stated if stated and stated.basis == "drawing" and stated.value_mm else None
        value = drawn.value_mm if drawn else limit.limit_mm
        kind = drawn.kind.replace("-", "_") if drawn and drawn.kind else limit.kind
        carriers = _carriers(plan, limit)
        for blank, surface in carriers:
            # Where several parts lie between the gear and the motor, they share the limit.
            share = round(value / len(carriers), 4)
            datum = None if kind == "flatness" else _datum(blank, limit)
            blank.tolerate(kind, surface, share, datum, limit.source)
        if (
            not carriers
            and limit.surface.startswith("input.")
            and any(h.kind == "motor" for h in plan.hardware)
        ):
            what = limit.surface.removeprefix("input.")
            plan.notes.append(
                f"The motor's {what} must hold a {limit.kind} of {value:g} mm [{limit.source}]."
            )
    printed = {limit.surface for limit in plan.gear.accuracy}
    for surface, (kind, value) in _OUR_OWN.items():
        for blank in plan.blanks if surface not in printed else ():
            for name in (surface, _CHAIN[surface]):
                if blank.has(name) and blank.locator:
                    blank.tolerate(kind, name, value, blank.locator)


def _carriers(plan: Plan, limit: AccuracyLimit) -> list[tuple[Blank, str]]:
    names = [limit.surface, limit.surface.replace("motor.", "motor-b."), _CHAIN.get(limit.surface, "")]
    return [(blank, name) for blank in plan.blanks for name in dict.fromkeys(names) if blank.has(name)]


def _datum(blank: Blank, limit: AccuracyLimit) -> str | None:
    """The catalogue's datum where it is on this part; else the diameter that centres the part."""
    choices = (limit.datum, blank.locator, "load.pilot", "mount.pilot")
    return next((name for name in choices if name and name != limit.surface and blank.has(name)), None)
