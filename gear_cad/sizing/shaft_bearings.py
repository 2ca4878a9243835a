"""The bought bearings that carry a joint's output or input, judged by their makers' ratings."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Literal, NamedTuple

from gear_cad.design import Design
from gear_cad.model.findings import Finding, Status
from gear_cad.sizing.bearing_loads import Share, alone, load_centres, moment_about, shared
from gear_cad.sizing.bearings import GIVE_LOADS
from gear_cad.sizing.behaviour import thrust
from gear_cad.sizing.belt import radial_on_input
from gear_cad.sizing.demand import BALL_EXPONENT, ROLLER_EXPONENT, Demand, Loads, demand_on
from gear_cad.sizing.gearing import life_asked, life_ratio, reduction
from gear_cad.sizing.limits import Rule
from gear_cad.sizing.wording import figure, finite, quantity
from gear_cad.standards.bearings import Bearing

if TYPE_CHECKING:
    from gear_cad.model.gear import Gear
Shaft = Literal["output", "input"]

_CURE = "Take larger bearings, set them further apart, or bring the load nearer to them."


def _rule(shaft: Shaft, name: str, title: str, unit: str) -> Rule:
    needs = f"duty.{'loads' if shaft == 'output' else 'input_loads'}, and bearings of a known type"
    return Rule(
        f"load.{shaft}-bearings-{name}",
        title,
        unit,
        _CURE,
        at_least=True,
        interface="input" if shaft == "input" else None,
        needs=needs,
        of=f"the {shaft}'s bearings",
    )


OUTPUT_STATIC = _rule("output", "static", "static safety", "")
OUTPUT_LIFE = _rule("output", "life", "life", "h")
INPUT_STATIC = _rule("input", "static", "static safety", "")
INPUT_LIFE = _rule("input", "life", "life", "h")
INPUT_SPEED = Rule(
    "load.input-bearings-speed",
    "speed",
    "rpm",
    "Take smaller bearings, or ones with shields in place of contact seals.",
    interface="input",
    needs="a duty, and bearings of a known type",
    of="the input's bearings",
)

# The tops of the ranges in NSK's table 5.5 and THK's table 1, as for the gears' own bearings.
_LOAD_FACTOR = {"smooth": 1.2, "normal": 1.5, "rough": 3.0}
# Least and advised static safety, without shocks and with them: NSK's table 5.8, and THK's table 3.
_BALL_SAFETY = {False: (1.0, 1.0), True: (1.5, 1.5)}
_ROLLER_SAFETY = {False: (1.0, 2.0), True: (2.0, 3.0)}
_CONTACT_SEALS = re.compile(r"RS|DD|DU|LLU|NSE", re.I)
_NO_CONTACT = re.compile(r"ZZ|2Z|VV|RZ|LLB", re.I)


@dataclass(frozen=True, slots=True)
class ShaftBearing:
    bearing: Bearing
    label: str  # the part's name
    position_mm: float  # of its centre, along the axis
    guessed: bool = False  # known by its outline alone, so it can warn but not fail


class _Loading(NamedTuple):
    greatest: Loads
    average: Loads
    average_rpm: float
    remark: str  # what is included, or left out
    lacking: str  # what the user must give before anything can pass


class _Worst(NamedTuple):
    value: float
    placed: ShaftBearing
    share: Share
    at_best: float  # under the kindest arrangement that the assembly leaves open


def shaft_bearing_findings(
    bearings: Sequence[ShaftBearing],
    shaft: Shaft,
    face_mm: float,
    outwards: int,
    gear: "Gear",
    design: Design,
) -> list[Finding]:
    """Static safety and life of one shaft's bearings; nothing without a duty or without bearings.

    The load acts at `face_mm` on the axis, and its arm reaches from there towards `outwards`, +1 or -1.
    """
    if design.duty is None or not bearings:
        return []
    demand = demand_on(gear, design)
    loading = _on_output(demand) if shaft == "output" else _on_input(gear, demand)
    support = _Support(bearings, face_mm, outwards)
    static_rule, life_rule = (OUTPUT_STATIC, OUTPUT_LIFE) if shaft == "output" else (INPUT_STATIC, INPUT_LIFE)
    found = [_static(static_rule, support, loading, demand), _life(life_rule, support, loading, gear, demand)]
    if misuse := support.misuse(loading.greatest):
        # The makers' formulas do not hold here. They flatter it, so only their failure means anything.
        failed = found[0].status is Status.FAIL
        message = f"{found[0].message} {misuse}" if failed else misuse
        cure = "Add a second bearing some way from it, or take a crossed roller bearing."
        first = replace(found[0], message=message, cure=cure)
        found = [first if failed else replace(first, status=Status.WARN, measured=None, limit=None)]
    elif loading.lacking:
        labels = " and ".join(dict.fromkeys(one.label for one in bearings))
        message = f"{labels}: the {shaft}'s bearings are not judged. {loading.remark}"
        unjudged = Finding(
            static_rule.name, Status.UNCHECKED, message, static_rule.interface, cure=loading.lacking
        )
        found = [one for one in found if one.status in (Status.FAIL, Status.WARN)] or [unjudged]
    if shaft == "input":
        found += _speed(bearings, demand.max_rpm * abs(reduction(gear.variant, demand)))
    return found


def _on_output(demand: Demand) -> _Loading:
    if demand.bearing:
        return _Loading(demand.bearing.greatest, demand.bearing.average, demand.average_rpm, "", "")
    none = Loads(0.0, 0.0, 0.0)
    lacking = "" if demand.states_loads else GIVE_LOADS
    return _Loading(none, none, demand.average_rpm, "The duty states no load on the output.", lacking)


def _on_input(gear: "Gear", demand: Demand) -> _Loading:
    given, variant = demand.duty.input_loads, gear.variant
    radial, of_belt = radial_on_input(variant, demand)
    moment = radial * given.radial_arm_mm / 1000
    pushes = [thrust(variant, torque).value for torque in (demand.momentary_nm, demand.average_nm)]
    greatest, average = (Loads(radial, abs(given.axial_n) + (push or 0.0), moment, moment) for push in pushes)
    remark, lacking = f"With the wave generator's thrust, up to {figure(pushes[0] or 0.0)} N.", ""
    if pushes[0] is None:
        remark = "The vendor prints no thrust for the wave generator, so only the duty's axial load counts."
        if "axial_n" not in given.model_fields_set:
            lacking = "Ask the vendor for that thrust, and give it as duty.input_loads.axial_n."
    if of_belt:
        remark = f"{of_belt} {remark}"
    elif demand.model and demand.model.kit and not radial:
        remark = f"A frameless motor puts no radial load on them but its rotor's weight, left out. {remark}"
    elif "radial_n" not in given.model_fields_set:
        remark = f"The duty states no radial load on the input. {remark}"
        lacking = f"Give duty.input_loads.radial_n: a belt's pull, or 0 for a motor on the axis. {lacking}"
    return _Loading(
        greatest, average, demand.average_rpm * abs(reduction(variant, demand)), remark, lacking.strip()
    )


class _Support:
    """One shaft's bearings, in each arrangement that their outlines leave open."""

    def __init__(self, bearings: Sequence[ShaftBearing], face_mm: float, outwards: int) -> None:
        def depth(one: ShaftBearing) -> float:
            return (face_mm - one.position_mm) * outwards

        nearest_first = sorted(bearings, key=lambda one: abs(depth(one)))
        rollers = [one for one in nearest_first if one.bearing.kind == "crossed-roller"]
        self.placed = rollers[:1] or nearest_first  # a crossed roller is far stiffer than its helpers
        self.helped = len(self.placed) < len(bearings)
        self.guessed = any(one.guessed for one in self.placed)
        self._bearings = [one.bearing for one in self.placed]
        self._depths = [depth(one) for one in self.placed]
        self._angular = any(one.contact_angle_deg for one in self._bearings)

    def _arrangements(self, loads: Loads) -> Iterator[list[Share]]:
        if len(self.placed) == 1:
            yield [alone(self._bearings[0], self._depths[0], loads)]
            return
        for spread in (1, -1) if self._angular else (1,):
            centres = load_centres(self._bearings, self._depths, spread)
            yield from (shared(self._bearings, centres, loads, n) for n in range(len(centres)))

    def worst(self, loads: Loads, measure: Callable[[Share], float]) -> _Worst:
        weakest = [
            min(((measure(share), n, share) for n, share in enumerate(shares)), key=lambda row: row[0])
            for shares in self._arrangements(loads)
        ]
        value, index, share = min(weakest, key=lambda row: row[0])
        return _Worst(value, self.placed[index], share, max(row[0] for row in weakest))

    @property
    def open_question(self) -> str:
        return "which way round they are" if self._angular else "which of them takes the axial load"

    def misuse(self, loads: Loads) -> str:
        (first, *more), moment = self.placed, moment_about(loads, self._depths[0])
        if more or first.bearing.kind == "crossed-roller":
            return ""
        if moment > loads.radial_n * first.bearing.width / 2000:  # the load's line misses the bearing
            return f"{first.label} alone holds a tilting moment of {figure(moment)} Nm; its maker rates none."
        return f"{first.label} is an angular contact bearing with none to oppose it." if self._angular else ""


def _static(rule: Rule, support: _Support, loading: _Loading, demand: Demand) -> Finding:
    worst = support.worst(loading.greatest, lambda s: life_ratio(s.bearing.static_rating_n, s.static_n, 1))
    bearing, stated = worst.share.bearing, demand.duty.static_safety
    table = _ROLLER_SAFETY if bearing.kind == "crossed-roller" else _BALL_SAFETY
    least, advised = (stated, stated) if stated else table[demand.duty.service == "rough"]
    working = (
        f"{figure(worst.share.static_n)} N against {bearing.maker}'s {figure(bearing.static_rating_n)} N."
    )
    if least <= worst.value < advised:
        working += f" That is the top of THK's range, which starts at {least:g}."
        return _finding(rule, support, worst, advised, f"{working} {loading.remark}", binding=False)
    return _finding(rule, support, worst, least, f"{working} {loading.remark}")


def _life(rule: Rule, support: _Support, loading: _Loading, gear: "Gear", demand: Demand) -> Finding:
    factor, rpm = demand.duty.load_factor or _LOAD_FACTOR[demand.duty.service], loading.average_rpm
    if rule is OUTPUT_LIFE and (swing := demand.oscillation):
        rpm = max(rpm, swing.cycles_per_min * swing.swing_deg / 180)

    def hours(share: Share) -> float:
        exponent = ROLLER_EXPONENT if share.bearing.kind == "crossed-roller" else BALL_EXPONENT
        turns = 1e6 * life_ratio(share.bearing.dynamic_rating_n, factor * share.dynamic_n, exponent)
        return turns / (60 * rpm) if rpm else math.inf

    worst, asked = support.worst(loading.average, hours), life_asked(gear.variant, demand)
    bearing = worst.share.bearing
    working = (
        f"{factor:g} × {figure(worst.share.dynamic_n)} N against {bearing.maker}'s"
        f" {figure(bearing.dynamic_rating_n)} N, at {figure(rpm)} rpm."
    )
    if asked is None:
        found = _finding(rule, support, worst, None, working)
        return replace(found, status=Status.UNCHECKED, cure="Give duty.life_h.")
    if demand.duty.life_h is None:
        working += " That is the gear's rated life, as the duty gives no life_h."
    return _finding(rule, support, worst, asked, working, binding=demand.duty.life_h is not None)


def _finding(
    rule: Rule, support: _Support, worst: _Worst, limit: float | None, working: str, binding: bool = True
) -> Finding:
    bearing, status, caveat = worst.placed.bearing, Status.PASS, ""
    if support.guessed:
        caveat = f"Taken for a {bearing.designation} by its outline; put its type in the part's name."
    if limit is not None and worst.value < limit:
        status = Status.FAIL if binding and not support.guessed else Status.WARN
        if worst.at_best >= limit:
            status = Status.WARN
            working += (
                f" At best {quantity(worst.at_best, rule.unit)}: it depends on {support.open_question}."
            )
        elif support.helped:
            status, working = Status.WARN, f"{working} The shaft's other bearings are not counted."
    needs = "" if limit is None else f"; needs {quantity(limit, rule.unit)}"
    text = f"{_named(worst.placed)}: {rule.title} {quantity(worst.value, rule.unit)}{needs}. {working}"
    return Finding(
        rule.name,
        status,
        " ".join(text.split()),
        rule.interface,
        finite(worst.value),
        limit,
        rule.unit or None,
        bearing.source,
        "" if status is Status.PASS else rule.cure,
        caveat=caveat,
    )


def _named(placed: ShaftBearing) -> str:
    number = placed.bearing.designation
    return placed.label if number in placed.label else f"{placed.label} ({number})"


def _speed(bearings: Sequence[ShaftBearing], rpm: float) -> list[Finding]:
    """Of the slowest. One whose name does not tell its seals is held to their limit, and can only warn."""

    def limit(one: ShaftBearing) -> float:
        sealed = None if _NO_CONTACT.search(one.label) else one.bearing.sealed_max_rpm
        return sealed or one.bearing.max_rpm or math.inf

    slowest, rule = min(bearings, key=limit), INPUT_SPEED
    if math.isinf(most := limit(slowest)):
        return []
    sure = _CONTACT_SEALS.search(slowest.label) or rpm > (slowest.bearing.max_rpm or math.inf)
    status = Status.PASS if rpm <= most else Status.FAIL if sure and not slowest.guessed else Status.WARN
    seals = " and contact seals" if most == slowest.bearing.sealed_max_rpm else ""
    message = f"{_named(slowest)}: speed {figure(rpm)} rpm; limit {figure(most)} rpm, with grease{seals}."
    cure = "" if status is Status.PASS else rule.cure
    return [
        Finding(
            rule.name, status, message, rule.interface, rpm, most, rule.unit, slowest.bearing.source, cure
        )
    ]
