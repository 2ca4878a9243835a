"""Several findings with one cause are one finding; and a lone part hears only of what concerns it."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from gear_cad.checking.case import finding
from gear_cad.checking.rules import RULES
from gear_cad.model.findings import Finding, Status

_TROUBLE = (Status.FAIL, Status.WARN, Status.UNCHECKED)
_LOOSE = 0.1


def by_cause(findings: Sequence[Finding], fasteners: Collection[str]) -> list[Finding]:
    """What follows from a failure goes under it, in `also`."""
    kept = list(dict.fromkeys(findings))
    for cause in [one for one in kept if one.status is Status.FAIL and RULES[one.rule].explains]:
        effects = [one for one in kept if one is not cause and _follows(one, cause, fasteners)]
        if effects and cause in kept:
            also = (*cause.also, *(each for one in effects for each in (replace(one, also=()), *one.also)))
            kept = [replace(one, also=also) if one is cause else one for one in kept if one not in effects]
    return kept


def _follows(effect: Finding, cause: Finding, fasteners: Collection[str]) -> bool:
    if effect.rule not in RULES[cause.rule].explains or effect.status not in _TROUBLE:
        return False
    parts = {place.part for place in effect.places}
    own = {place.part for place in cause.places}
    if effect.rule.startswith("accuracy."):  # a loose seat is play in each chain that crosses it
        loose = (link.what for link in effect.links if (link.value or link.at_least) > _LOOSE)
        return effect.mounting == cause.mounting and any(part in what for what in loose for part in own)
    if effect.mounting != cause.mounting or not parts - set(fasteners) <= own:
        return False
    if (
        effect.interface
        and cause.interface
        and effect.interface != cause.interface
        and effect.rule != "clash"
    ):
        return False
    if effect.rule == "bolts.engagement" and cause.rule != "bolts.heads":
        return effect.status is Status.UNCHECKED  # a thread that is too short is a fault of its own
    if cause.rule.startswith(("seat.", "joint.")):
        if len(own) == 1:
            return True
        return not parts or (bool(parts & own) and (len(parts) > 1 or cause.rule.startswith("seat.")))
    if effect.rule == "clash" and cause.rule.startswith("bolts."):  # then the screws are what is in the way
        return bool(parts & set(fasteners)) and bool(parts & own)
    faces = {(place.part, face) for place in cause.places for face in place.faces}
    theirs = {(place.part, face) for place in effect.places for face in place.faces}
    by_seat = cause.rule == "bolts.pattern" and effect.rule in ("bolts.count", "bolts.capacity")
    return bool(faces & theirs) or (bool(parts) and not theirs) or (by_seat and effect.interface is not None)


def for_lone_parts(findings: Sequence[Finding], parts: Sequence[str], has_duty: bool) -> list[Finding]:
    """What is unchecked only because the rest of the joint is not there is said once."""
    absent = [
        one
        for one in findings
        if one.status is Status.UNCHECKED
        and not one.places
        and not (has_duty and one.rule.startswith("load."))
    ]
    given = f"{parts[0]} is only one part of a joint" if len(parts) == 1 else "These parts were read apart"
    scope = finding(
        "joint.scope",
        Status.UNCHECKED,
        f"{given}, so whether the joint turns, goes together and transmits its torque was not judged.",
        cure="Check the whole assembly.",
    )
    return [*(one for one in findings if one not in absent), scope]
