"""Puts the catalogue's installation tolerances on the surfaces of our parts."""

from gear_cad.mating.blank import Blank
from gear_cad.mating.plan import Plan
from gear_cad.model.interface import AccuracyLimit

_KINDS = (
    "perpendicularity",
    "concentricity",
    "coaxiality",
    "position",
    "circular_runout",
    "total_runout",
    "flatness",
)
_CHAIN = {"motor-mount.face": "cover-mount.face", "motor-mount.pilot": "cover-mount.pilot"}


def apply_accuracy(plan: Plan) -> None:
    for limit in plan.gear.accuracy:
        stated = plan.design.tolerances.accuracy.get(limit.name)
        drawn = stated if stated and stated.basis == "drawing" else None
        value = drawn.value_mm if drawn else limit.limit_mm
        kind = (drawn.kind or "").replace("-", "_") if drawn else ""
        carriers = _carriers(plan, limit)
        for blank, surface in carriers:
            # Where several parts lie between the gear and the motor, they share the limit.
            share = round(value / len(carriers), 4)
            chosen = kind if kind in _KINDS else limit.kind
            datum = None if chosen == "flatness" else _datum(blank, limit)
            blank.tolerate(chosen, surface, share, datum, limit.source)
        if (
            not carriers
            and limit.surface.startswith("input.")
            and any(h.kind == "motor" for h in plan.hardware)
        ):
            what = limit.surface.removeprefix("input.")
            plan.notes.append(
                f"The motor's {what} must hold a {limit.kind} of {value:g} mm [{limit.source}]."
            )
    for blank in plan.blanks:
        if blank.has("cover-mount.pilot") and blank.locator:
            blank.tolerate("concentricity", "cover-mount.pilot", 0.015, blank.locator)
        if blank.has("motor-mount.pilot") and blank.locator:
            blank.tolerate("concentricity", "motor-mount.pilot", 0.02, blank.locator)
            blank.tolerate("perpendicularity", "motor-mount.face", 0.04, blank.locator)


def _carriers(plan: Plan, limit: AccuracyLimit) -> list[tuple[Blank, str]]:
    names = [limit.surface, limit.surface.replace("motor.", "motor-b."), _CHAIN.get(limit.surface, "")]
    return [(blank, name) for blank in plan.blanks for name in dict.fromkeys(names) if blank.has(name)]


def _datum(blank: Blank, limit: AccuracyLimit) -> str | None:
    """The catalogue's datum where it is on this part; else the diameter that centres the part."""
    choices = (limit.datum, blank.locator, "load.pilot", "mount.pilot")
    return next((name for name in choices if name and name != limit.surface and blank.has(name)), None)
