"""Shares each of the vendor's installation limits among the parts in its chain, and has the rest measured."""

from dataclasses import replace

from gear_cad.mating.blank import LATHE, Blank, rounded_down
from gear_cad.mating.plan import Plan
from gear_cad.model.interface import AccuracyLimit
from gear_cad.model.joint import AssemblyStep, Gauge
from gear_cad.model.part import Motion
from gear_cad.standards.fits import fitted

_FIGURES = (LATHE, 0.012, 0.015, 0.02, 0.025, 0.03, 0.04, 0.05, 0.06, 0.08, 0.1)  # that a drawing would ask
# Where the vendor prints no limit. They hold up to Ø100, and grow with the diameter beyond.
_OUR_OWN = {
    **dict.fromkeys(("motor-mount.face", "cover-mount.face", "load.face", "load.pilot", "load.bore"), 0.02),
    **dict.fromkeys(("motor-mount.pilot", "cover-mount.pilot", "input.shaft", "input.shoulder"), 0.015),
    **dict.fromkeys(("mount.face", "mount.pilot", "shaft-seal.bore", "shaft-seal.land"), 0.03),
}
_OWN_UP_TO = 100.0
_CHAIN = {"motor-mount.face": "cover-mount.face", "motor-mount.pilot": "cover-mount.pilot"}


def _as_drawn(plan: Plan, limit: AccuracyLimit) -> tuple[str, float]:
    """The design's own kind and value, right or wrong, or else the catalogue's."""
    stated = plan.design.tolerances.accuracy.get(limit.name)
    if stated is None or stated.basis != "drawing" or not stated.value_mm:
        return limit.kind, limit.limit_mm
    return (stated.kind or limit.kind).replace("-", "_"), stated.value_mm


def ask_of_motor(plan: Plan, motor: Blank, pilot: float) -> None:
    """Where the motor's own shaft carries the wave generator, its fit and run are terms of its purchase."""
    size = plan.size("input", fitted(plan.drive.diameter.nominal, plan.drive.mating_fit), bore=False)
    motor.name_diameter("input.shaft", size, motor.span()[0], bore=False, finish=None)
    motor.name_diameter("pilot", fitted(pilot, "h7"), -1, bore=False, finish=None)
    for limit in plan.gear.accuracy:
        if limit.surface == "input.shaft":
            kind, value = _as_drawn(plan, limit)
            motor.tolerate(kind, limit.surface, value, "pilot", limit.source)
            plan.notes.append(
                f"Check the motor's data sheet: its shaft must be {size.fit or 'as stated'}, and hold a "
                f"{kind.replace('_', ' ')} of {value:g} mm to its pilot. [{limit.source}]"
            )


def share_of(limit: float, links: int) -> float:
    """One link's part, as a figure that a lathe holds. Only the vendor's own limit is ever finer."""
    return (
        limit
        if links == 1
        else min(limit, max((one for one in _FIGURES if one <= limit / links + 1e-9), default=LATHE))
    )


def apply_accuracy(plan: Plan) -> tuple[str, ...]:
    """Names the limits whose chain crosses a fit. Its play can take them up, so a dial gauge meets them."""
    gauged = []
    for limit in plan.gear.accuracy:
        _centre_by_rim(plan, limit)
    for limit in plan.gear.accuracy:
        (kind, value), carriers = _as_drawn(plan, limit), _carriers(plan, limit)
        across = bool(limit.datum) and _crosses_a_fit(plan, limit, carriers)
        # A value that the design loosens is not measured: the gauge is no excuse for that.
        gauged += [limit] if across and value <= limit.limit_mm else []
        for blank, surface in carriers:
            if (kind, value) != (limit.kind, limit.limit_mm):
                _as_stated(blank, surface, kind, value, limit, len(carriers))
                continue
            share = share_of(value, len(carriers) + across)  # the fits count as one link
            whole = None if share == value else value
            if kind == "flatness":
                blank.tolerate(kind, surface, share, None, limit.source, whole)
            else:
                _run_true(blank, surface, limit, share, limit.source, whole)
    _leave_room_for_the_motor(plan, gauged)
    printed = {name for limit in plan.gear.accuracy for _, name in _carriers(plan, limit)}
    for blank in plan.blanks:
        for surface, value in _OUR_OWN.items():
            if blank.has(surface) and surface not in printed:
                blank.run_true(
                    surface, round(rounded_down(value * max(1.0, blank.outside / _OWN_UP_TO), 0.005), 3)
                )
        blank.flatten_datum()
    gauge_output = _gauge_flange if plan.gear.output_bearing else _gauge_output
    gauge_output(plan, [limit for limit in gauged if limit.surface.startswith("flexspline")])
    gauge_input = _gauge_hollow_shaft if plan.drive.bearing_seats else _gauge_input
    gauge_input(plan, [limit for limit in gauged if not limit.surface.startswith("flexspline")])
    return tuple(limit.name for limit in gauged)


def _leave_room_for_the_motor(plan: Plan, gauged: list[AccuracyLimit]) -> None:
    """The mount is gauged from the motor's shaft, so one that meets its drawing must meet that reading."""
    for limit in (one for one in gauged if one.surface.startswith("input.")):
        surface = "motor-mount.face" if limit.kind == "perpendicularity" else "motor-mount.pilot"
        stated = (one for one in plan.gear.accuracy if one.name in plan.design.tolerances.accuracy)
        if any(one.surface == surface for one in stated):
            continue
        for blank in (blank for blank in plan.blanks if blank.has(surface)):
            blank.run_true(surface, share_of(limit.limit_mm, 2), limit.source, limit.limit_mm)


def _rim_of(blank: Blank) -> str | None:
    return next((name for name in ("load.pilot", "mount.pilot") if blank.has(name)), None)


def _across_the_gear(plan: Plan, limit: AccuracyLimit) -> bool:
    """A unit's limit between its two pilots, each of which centres a part of ours."""
    return plan.gear.output_bearing and limit.surface == "flexspline.pilot"


def _centre_by_rim(plan: Plan, limit: AccuracyLimit) -> None:
    """A pilot that is limited cannot be its own datum. The rim is: a dial gauge can reach that."""
    for blank, surface in _carriers(plan, limit) if _across_the_gear(plan, limit) else ():
        if blank.locator == surface:
            blank.locator = _rim_of(blank) or surface


def _as_stated(blank: Blank, surface: str, kind: str, value: float, limit: AccuracyLimit, links: int) -> None:
    if kind == limit.kind != "flatness":
        _run_true(blank, surface, limit, share_of(value, links), "", None)
    else:
        blank.tolerate(kind, surface, value, None if kind == "flatness" else blank.locator)


def _run_true(
    blank: Blank, surface: str, limit: AccuracyLimit, value: float, source: str, whole: float | None
) -> None:
    """To the part's own datums. A limit on that datum itself passes to the vendor's datum."""
    datum = limit.datum or ""
    if surface == blank.locator and blank.has(datum):
        blank.run_true(datum, value, source, whole)
    elif blank.locator == surface:  # the hub is centred by the very surface that is limited
        return
    else:
        blank.run_true(surface, value, source, whole)


def _carriers(plan: Plan, limit: AccuracyLimit) -> list[tuple[Blank, str]]:
    names = [limit.surface, limit.surface.replace("motor.", "motor-b."), _CHAIN.get(limit.surface, "")]
    return [(blank, name) for blank in plan.blanks for name in dict.fromkeys(names) if blank.has(name)]


def _crosses_a_fit(plan: Plan, limit: AccuracyLimit, carriers: list[tuple[Blank, str]]) -> bool:
    if limit.surface.startswith("input.") or len(carriers) > 1 or _across_the_gear(plan, limit):
        return True
    on_shaft = limit.surface.startswith("flexspline") and (limit.datum or "").endswith("bearing.bore")
    on_motor = limit.surface.startswith("motor-mount") and any(
        not blank.has("motor.pilot") and not blank.has("motor-b.pilot") for blank, _ in carriers
    )
    stacked = sum(blank.has("motor-mount.pilot") for blank in plan.blanks) > 1
    return on_shaft or on_motor or (stacked and limit.datum == "input-bearing.bore")


def _before(plan: Plan, names: tuple[str, ...], step: AssemblyStep) -> None:
    """Ahead of the step that brings on one of these; a sub-assembly stays together."""
    at = next((n for n, one in enumerate(plan.steps) if set(names) & set(one.adds)), len(plan.steps))
    plan.steps.insert(at, replace(step, aside=at < len(plan.steps) and plan.steps[at].aside))


def _gauge_flange(plan: Plan, limits: list[AccuracyLimit]) -> None:
    """At once, while a key still reaches the screws. The rim's own run-out takes its share of the reading."""
    for limit in limits:
        for blank, _ in _carriers(plan, limit):
            reading = max(LATHE, round(limit.limit_mm - share_of(limit.limit_mm, 2), 3))
            gauge = Gauge(
                "the circular spline",
                f"the {blank.name}'s Ø{blank.extent(blank.locator or '')[0]:g} pilot",
                f"the {blank.name}",
                reading,
                f"Slacken the {blank.name}'s screws, tap it across, and tighten them again.",
            )
            text = f"Measure how the {blank.name} runs in the gear's bearing."
            at = next(n for n, step in enumerate(plan.steps) if blank.name in step.adds)
            plan.steps.insert(at + 1, AssemblyStep(text, source=limit.source, gauges=(gauge,)))


def _gauge_output(plan: Plan, limits: list[AccuracyLimit]) -> None:
    if not limits or not (carriers := _carriers(plan, limits[0])):
        return
    shaft = carriers[0][0].name
    housing = next(blank.name for blank in plan.blanks if blank.has("circular-spline.face"))
    pressed = any(blank.name.endswith("presser") for blank in plan.blanks)
    first = "Slacken the pressers and tighten them evenly" if pressed else "See that the bearings are home"
    cure = f"{first}; else take a finishing cut from that seat, with the part running in its bearing."
    gauges = tuple(
        Gauge(
            f"the {housing}",
            f"the {shaft}'s {'face' if 'face' in limit.surface else 'spigot'} for the flexspline",
            f"the {shaft}",
            limit.limit_mm,
            cure,
        )
        for limit in limits
    )
    swept = tuple(
        Gauge(
            f"the {shaft}",
            f"the {housing}'s {'face' if 'face' in limit.surface else 'bore'} for the circular spline",
            f"the {shaft}",
            limit.limit_mm,
            cure,
        )
        for limit in limits
    )
    text = "Before the gear goes in, measure how its two seats run to the bearing's axis."
    text += "" if pressed else f" Press the {shaft} one way as you turn it: it has end play."
    splines = tuple(
        f"gear-{member.name}" for member in plan.gear.members if member.motion is not Motion.INPUT
    )
    _before(plan, splines, AssemblyStep(text, source=limits[0].source, gauges=(*gauges, *swept)))


def _gauge_hollow_shaft(plan: Plan, limits: list[AccuracyLimit]) -> None:
    """It is one piece with the wave generator, and has its axis only once both bearings hold it."""
    tips = {"input.shaft": "the hollow shaft's outside, at its end", "input.shoulder": "its end face"}
    cure = "Slacken the screws of the part that holds the nearer bearing, tap it across, and tighten them."
    gauges = tuple(
        Gauge("the circular spline", tips[one.surface], "the hollow shaft", one.limit_mm, cure)
        for one in limits
        if one.surface in tips
    )
    if gauges:
        held = (n for n, step in enumerate(plan.steps) if any("-side-bearing" in name for name in step.adds))
        text = "Measure how the hollow shaft runs in its two bearings. Press it one way: it has end play."
        plan.steps.insert(max(held) + 1, AssemblyStep(text, source=limits[0].source, gauges=gauges))


def _gauge_input(plan: Plan, limits: list[AccuracyLimit]) -> None:
    """The shaft's run-out, and then the mount's seat, swept from that shaft."""
    if not limits:
        return
    owner = next((blank.name for blank in plan.blanks if blank.has("input.shaft")), None)
    mounts = [blank.name for blank in plan.blanks if blank.has("motor-mount.pilot")]
    shaft, held = (
        (f"the {owner}" if owner else "the motor's shaft"),
        f"the {mounts[0] if mounts else 'mount'}",
    )
    tips = {
        "input.shaft": f"the seat for the wave generator on {shaft}",
        "input.shoulder": "the shoulder for the wave generator",
    }
    if any(blank.has("input-bearing.journal") for blank in plan.blanks):
        place = f"push {shaft} alone into its bearings, press it one way,"
        turn = f"Take {shaft} out, and true that surface to its journal."
        tap = f"See that the bearings are home; else true {held} to their bores."
    else:
        place = f"try {shaft} alone in {held}, held as it will be,"
        turn = "Slacken it, turn it a quarter on its shaft, and tighten it again; else true it. " * bool(
            owner
        )
        turn += "If the motor's own shaft runs out, change the motor."
        tap = f"Slacken the motor's screws, tap it across, and tighten them again; else true {held}."
    gauges = [
        Gauge(held, tips[one.surface], shaft, one.limit_mm, turn) for one in limits if one.surface in tips
    ]
    for kind, seat in (("concentricity", "pilot"), ("perpendicularity", "face")):
        if values := [one.limit_mm for one in limits if one.kind == kind]:
            gauges.append(Gauge(shaft, f"{held}'s {seat} towards the gear", shaft, min(values), tap))
    text = (
        f"Before the wave generator goes on, {place} and measure. Mark how the parts stand to each other, "
        "and put them back so."
    )
    names = plan.wave_generator or (owner or "",)
    _before(plan, names, AssemblyStep(text, source=limits[0].source, gauges=tuple(gauges)))
