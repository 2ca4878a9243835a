"""The limits of the crossed roller bearing on the output, and of the bearings on the input."""

import math
from collections.abc import Iterator

from gear_cad.model.findings import Status
from gear_cad.model.variant import Variant
from gear_cad.sizing.belt import OVERHANG, radial_on_input
from gear_cad.sizing.demand import BALL_EXPONENT, ROLLER_EXPONENT, BearingLoads, Demand, Loads
from gear_cad.sizing.gearing import RATED_SPEED, judged_life, life_asked, life_ratio, reduction
from gear_cad.sizing.limits import Check, Rule, advise, judged, rated, unchecked
from gear_cad.sizing.wording import figure

_RELIEVE = "Take a larger bearing, shorten the arm, or add a bearing of your own."
_SUPPORT = "Carry the load on bearings of your own."
GIVE_LOADS = "Give duty.loads; radial_n: 0 says that there is none."
BEARING = Rule(
    "load.bearing",
    "output bearing",
    "",
    "",
    needs="duty.loads",
)
MOMENT = Rule(
    "load.bearing-moment",
    "tilting moment",
    "Nm",
    _RELIEVE,
    needs="duty.loads, and a gear with an output bearing",
)
STATIC_MOMENT = Rule(
    "load.bearing-static-moment",
    "tilting moment at rest",
    "Nm",
    _RELIEVE,
    needs="duty.loads, and a gear with an output bearing",
)
RADIAL = Rule(
    "load.bearing-radial",
    "radial load",
    "N",
    _RELIEVE,
    needs="duty.loads, and a gear with an output bearing",
)
AXIAL = Rule(
    "load.bearing-axial",
    "axial load",
    "N",
    _RELIEVE,
    needs="duty.loads, and a gear with an output bearing",
)
BEARING_LIFE = Rule(
    "load.bearing-life",
    "bearing life",
    "h",
    _RELIEVE,
    True,
    needs="duty.loads, and a gear with an output bearing",
)
SWING_LIFE = Rule(
    "load.bearing-oscillation",
    "bearing life in oscillation",
    "h",
    _RELIEVE,
    True,
    needs="duty.loads and duty.oscillation",
)
STATIC_SAFETY = Rule(
    "load.bearing-static-safety",
    "static safety",
    "",
    _RELIEVE,
    True,
    needs="duty.loads, and a gear with an output bearing",
)
INPUT_RADIAL = Rule(
    "load.input-radial",
    "radial load on the input",
    "N",
    _SUPPORT,
    interface="input",
    needs="duty.input_loads",
)
INPUT_AXIAL = Rule(
    "load.input-axial",
    "axial load on the input",
    "N",
    _SUPPORT,
    interface="input",
    needs="duty.input_loads",
)

_OUTPUT = "output_bearing"
_OFFSET = (_OUTPUT, "offset_mm")
_PITCH = (_OUTPUT, "pitch_diameter_mm")
_DYNAMIC = (_OUTPUT, "dynamic_rating_n")
_STATIC = (_OUTPUT, "static_rating_n")
_STATIC_MOMENT = (_OUTPUT, "static_moment_nm")
_INPUT_LIFE = ("input_bearing", "life_h")

# The same in every catalogue, and in ISO 281 and ISO 76, for rollers at 45°.
_MOSTLY_AXIAL = 1.5
_MOSTLY_RADIAL_FACTORS = (1.0, 0.45)
_MOSTLY_AXIAL_FACTORS = (0.67, 0.67)
STATIC_AXIAL_FACTOR = 0.44
_USUAL_STATIC_SAFETY = 1.5  # advised where the vendor prints none


def crossed_roller_factors(radial_n: float, axial_n: float) -> tuple[float, float]:
    """X and Y of the dynamic equivalent load. `radial_n` includes the moment's share."""
    return _MOSTLY_RADIAL_FACTORS if axial_n <= _MOSTLY_AXIAL * radial_n else _MOSTLY_AXIAL_FACTORS


def has_output_bearing(variant: Variant) -> bool:
    return _OUTPUT in variant.tables


def bearing_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    if demand.bearing and not has_output_bearing(variant):
        if "output" not in demand.carried:
            yield unchecked(BEARING, variant, None, f"The gear has none, or none that is rated. {_SUPPORT}")
    elif demand.bearing:
        yield from _moments(variant, demand.bearing)
        for rule, row in ((RADIAL, "radial_load_n"), (AXIAL, "axial_load_n")):
            load = demand.bearing.greatest.radial_n if rule is RADIAL else demand.bearing.greatest.axial_n
            if load and variant.figure(_OUTPUT, row) is not None:
                yield rated(rule, variant, load, (_OUTPUT, row), str)
        yield from _lives(variant, demand, demand.bearing.average)
        yield _static_safety(variant, demand, demand.bearing.greatest)
    if "input_bearing" in variant.tables or "input" not in demand.carried:
        yield from _input_loads(variant, demand)


def unstated_loads(variant: Variant, demand: Demand) -> Iterator[Check]:
    """`select` says this once, in a note; a check has only its findings."""
    if has_output_bearing(variant) and not demand.states_loads:
        check = unchecked(BEARING, variant, None, "The duty states no load on the output.")
        check.supply = GIVE_LOADS
        yield check


def tilting_moment(variant: Variant, loads: Loads) -> float:
    return loads.face_moment_nm + loads.radial_n * (variant.figure(*_OFFSET) or 0.0) / 1000


def _moments(variant: Variant, bearing: BearingLoads) -> Iterator[Check]:
    if variant.figure(*_STATIC_MOMENT) is None:
        yield _moment(MOMENT, variant, bearing.greatest, "moment_nm")
        return
    yield _moment(MOMENT, variant, bearing.turning, "moment_nm")
    yield _moment(STATIC_MOMENT, variant, bearing.greatest, "static_moment_nm")


def _moment(rule: Rule, variant: Variant, loads: Loads, row: str) -> Check:
    offset = variant.figure(*_OFFSET)

    def working() -> str:
        return (
            f"M = (Fr·Lr + Fa·La + M0) + Fr·R = {figure(loads.face_moment_nm)}"
            f" + {figure(loads.radial_n)} × {figure((offset or 0.0) / 1000)}"
        )

    check = rated(rule, variant, tilting_moment(variant, loads), (_OUTPUT, row), working)
    if loads.radial_n:
        check.rows += (_OFFSET,)
        if offset is None and check.status is Status.PASS:
            check.status, check.remark = (
                Status.UNCHECKED,
                "The bearing's offset is not printed, and adds to it.",
            )
    return check


def _radial_share(variant: Variant, loads: Loads, pitch_mm: float) -> float:
    return loads.radial_n + 2000 * tilting_moment(variant, loads) / pitch_mm


def _lives(variant: Variant, demand: Demand, loads: Loads) -> Iterator[Check]:
    factor_row = ("selection", f"load_factor_{demand.duty.service}")
    rows = (_DYNAMIC, _PITCH, _OFFSET, *(() if demand.duty.load_factor else (factor_row,)))
    rating, pitch = variant.figure(*_DYNAMIC), variant.figure(*_PITCH)
    factor = demand.duty.load_factor or variant.figure(*factor_row)
    if not (rating and pitch and factor) or variant.figure(*_OFFSET) is None:
        yield judged(BEARING_LIFE, variant, None, demand.duty.life_h, rows, str)
        return
    radial = _radial_share(variant, loads, pitch)
    x, y = crossed_roller_factors(radial, loads.axial_n)
    load = x * radial + y * loads.axial_n
    exponent = variant.figure(_OUTPUT, "life_exponent")  # balls, where a four-point bearing is fitted
    turns = 1e6 * life_ratio(rating, factor * load, exponent or ROLLER_EXPONENT)
    power = f"{exponent:g}" if exponent else "(10/3)"
    asked = life_asked(variant, demand)

    def working() -> str:
        return (
            f"P = X·(Fr + 2M/Dpw) + Y·Fa = {x:g} × ({figure(loads.radial_n)}"
            f" + 2 × {figure(tilting_moment(variant, loads))}/{figure(pitch / 1000)})"
            f" + {y:g} × {figure(loads.axial_n)} = {figure(load)} N, from the average loads;"
            f" L10 = 1e6/(60·n) · (C/(fw·P))^{power} = 1e6/(60 × {figure(demand.average_rpm)})"
            f" × ({figure(rating)}/({factor:g} × {figure(load)}))^{power}"
        )

    hours = turns / (60 * demand.average_rpm) if demand.average_rpm else math.inf
    yield judged_life(judged(BEARING_LIFE, variant, hours, asked, rows, working), demand)
    if swing := demand.oscillation:

        def swing_working() -> str:
            return (
                f"Loc = 180/θ · L / (60 · cycles a minute) = 180/{figure(swing.swing_deg)}"
                f" × {figure(turns)} turns / (60 × {figure(swing.cycles_per_min)}); θ is the whole swing"
            )

        hours = 180 / swing.swing_deg * turns / (60 * swing.cycles_per_min)
        yield judged_life(judged(SWING_LIFE, variant, hours, asked, rows, swing_working), demand)


def _static_safety(variant: Variant, demand: Demand, loads: Loads) -> Check:
    rating, pitch = variant.figure(*_STATIC), variant.figure(*_PITCH)
    rows = (_STATIC, _PITCH, _OFFSET)
    if not (rating and pitch) or variant.figure(*_OFFSET) is None:
        return judged(STATIC_SAFETY, variant, None, demand.duty.static_safety, rows, str)
    load = _radial_share(variant, loads, pitch) + STATIC_AXIAL_FACTOR * loads.axial_n
    safety = life_ratio(rating, load, 1)

    def working() -> str:
        return (
            f"fs = C0 / (Fr + 2M/Dpw + 0.44·Fa) = {figure(rating)} / {figure(load)}, from the greatest loads"
        )

    if demand.duty.static_safety:
        return judged(STATIC_SAFETY, variant, safety, demand.duty.static_safety, rows, working)
    for row in (("selection", f"static_safety_{demand.duty.service}"), (_OUTPUT, "min_static_safety")):
        if least := variant.figure(*row):
            return judged(STATIC_SAFETY, variant, safety, least, (*rows, row), working)
    if safety < 1:
        return judged(STATIC_SAFETY, variant, safety, 1.0, rows, working)
    check = judged(STATIC_SAFETY, variant, safety, _USUAL_STATIC_SAFETY, rows, working)
    return advise(check, "The vendor prints no least factor; that one is common practice.")


def _input_loads(variant: Variant, demand: Demand) -> Iterator[Check]:
    given, (radial, of_belt) = demand.duty.input_loads, radial_on_input(variant, demand)
    for rule, load, row in (
        (INPUT_RADIAL, radial, "radial_load_n"),
        (INPUT_AXIAL, abs(given.axial_n), "axial_load_n"),
    ):
        if not load:
            continue
        check = rated(rule, variant, load, ("input_bearing", row), str)
        if "input_bearing" not in variant.tables:
            check.remark = f"No rating is printed. {_SUPPORT}"
        elif check.status is Status.PASS:
            _allow_for_life(check, demand)
        if of_belt and rule is INPUT_RADIAL:
            if check.status is Status.PASS and OVERHANG * load > (check.limit or math.inf):
                check.status = Status.WARN
                check.remark = "That holds on the shaft itself; a pulley beyond it loads the bearings more."
            check.remark = f"{check.remark} {of_belt}".strip()
            # A belt drive brings bearings for a gear that has none, and `check` judges those.
            check.decisive = "input_bearing" in variant.tables or bool(given.radial_n)
        yield check


def _allow_for_life(check: Check, demand: Demand) -> None:
    """The printed limit holds for the rated life at the rated speed. More turns allow less."""
    variant = check.variant
    life, speed = variant.figure(*_INPUT_LIFE), variant.figure(*RATED_SPEED)
    if not (life and speed and check.limit and check.measured):
        return
    turns = (demand.duty.life_h or life) * demand.average_rpm * abs(reduction(variant, demand))
    allowed = check.limit * life_ratio(life * speed, turns, 1 / BALL_EXPONENT)
    if check.measured > allowed:
        check.status = Status.WARN
        check.remark = (
            f"That limit is for {figure(life)} h at {figure(speed)} rpm;"
            f" this life and speed allow about {figure(allowed)} N."
        )
