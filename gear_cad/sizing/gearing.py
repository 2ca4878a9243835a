"""The limits of the gear itself: torque, impacts, speed and life."""

import math
from collections.abc import Iterator
from functools import lru_cache

from gear_cad.design.duty import Impact
from gear_cad.model.findings import Status
from gear_cad.model.variant import Variant
from gear_cad.sizing.demand import BALL_EXPONENT, Demand
from gear_cad.sizing.limits import Check, Row, Rule, advise, judged, rated, unchecked
from gear_cad.sizing.wording import figure

_LARGER = "Take a larger gear, or lessen the load."
_SLOWER = "Take a lower ratio, or run more slowly."
AVERAGE_TORQUE = Rule("load.average-torque", "average torque", "Nm", _LARGER)
PEAK_TORQUE = Rule(
    "load.peak-torque",
    "peak torque",
    "Nm",
    "Take a larger gear, or lengthen the ramps.",
)
MOMENTARY_TORQUE = Rule(
    "load.momentary-torque",
    "impact torque",
    "Nm",
    "Take a larger gear, or brake softly.",
    needs="duty.impact",
)
IMPACTS = Rule(
    "load.impacts",
    "impacts allowed",
    "",
    "Take a gear whose peak torque covers them.",
    True,
    needs="duty.impact",
)
AVERAGE_SPEED = Rule(
    "load.average-speed",
    "average input speed",
    "rpm",
    _SLOWER,
    interface="input",
)
MAX_SPEED = Rule(
    "load.max-speed",
    "top input speed",
    "rpm",
    _SLOWER,
    interface="input",
)
LIFE = Rule("load.life", "wave generator life", "h", _LARGER, True)

RATED_TORQUE = ("ratings", "rated_torque_nm")
RATED_SPEED = ("ratings", "rated_input_rpm")
BASE_LIFE = ("life", "base_life_h")
_MAX_LIFE = ("life", "max_life_h")
_AVERAGE = ("ratings", "average_torque_nm")
_PEAK = ("ratings", "peak_torque_nm")
_MOMENTARY = ("ratings", "momentary_torque_nm")
_FLEXINGS = ("life", "impact_flexings")
_IMPACT_COUNT = ("life", "impact_count")
_AVERAGE_SPEED = ("ratings", "average_input_rpm")
_ADVISED_SPEED = ("selection", "advised_input_rpm")
_SEALED_SPEED = ("ratings", "sealed_average_input_rpm")
_FLEXINGS_PER_TURN = 2


def reduction(variant: Variant, demand: Demand) -> int:
    """Turns of the input for one of the output; negative where they turn against each other."""
    usual = _usual_reduction(variant)
    return 1 - usual if demand.flexspline_fixed else usual


@lru_cache(maxsize=1)  # every check of a gear asks for it
def _usual_reduction(variant: Variant) -> int:
    direction = variant.words("body", "output_direction")
    return variant.ratio if direction and direction.casefold() == "same" else -variant.ratio


def gearing_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    ratio = abs(reduction(variant, demand))
    yield from _torques(variant, demand)
    if demand.duty.impact and (impacts := _impacts(variant, demand.duty.impact, ratio)):
        yield impacts
    yield from _speeds(variant, demand, ratio)
    yield _life(variant, demand, ratio)


def _torques(variant: Variant, demand: Demand) -> Iterator[Check]:
    # Where no limit on the average is printed, the rated torque is what may be carried without pause.
    row = _AVERAGE if variant.figure(*_AVERAGE) is not None else RATED_TORQUE
    yield rated(
        AVERAGE_TORQUE, variant, demand.average_nm, row, lambda: "Tav = (sum n·t·|T|³ / sum n·t)^(1/3)"
    )
    yield rated(PEAK_TORQUE, variant, demand.peak_nm, _PEAK, lambda: "the greatest |T| of the cycle")
    if demand.duty.impact:
        yield rated(MOMENTARY_TORQUE, variant, abs(demand.duty.impact.torque_nm), _MOMENTARY, str)


def flexings_of(impact: Impact, ratio: int) -> float | None:
    """In one impact; a blow at a standstill counts as one."""
    if impact.duration_s is None or impact.speed_rpm is None:
        return None
    return max(1.0, _FLEXINGS_PER_TURN * abs(impact.speed_rpm) * ratio / 60 * impact.duration_s)


def impacts_allowed(variant: Variant, impact: Impact, ratio: int) -> int | None:
    if abs(impact.torque_nm) > (variant.figure(*_MOMENTARY) or math.inf):
        return 0
    allowed, each = variant.figure(*_FLEXINGS), flexings_of(impact, ratio)
    count = allowed / each if allowed and each else variant.figure(*_IMPACT_COUNT)
    return None if count is None else math.floor(count + 1e-9)


def impacts_working(variant: Variant, impact: Impact, ratio: int) -> str:
    allowed, each = variant.figure(*_FLEXINGS), flexings_of(impact, ratio)
    if abs(impact.torque_nm) > (variant.figure(*_MOMENTARY) or math.inf):
        return "none, as the impact is above the momentary torque"
    if allowed and each:
        return (
            f"N = {figure(allowed)} / (2 · n/60 · t) = {figure(allowed)} / {figure(each)} flexings an impact"
        )
    return "as printed" if variant.figure(*_IMPACT_COUNT) else ""


def impact_rows(variant: Variant) -> tuple[Row, ...]:
    return (_FLEXINGS if variant.figure(*_FLEXINGS) else _IMPACT_COUNT,)


def _impacts(variant: Variant, impact: Impact, ratio: int) -> Check | None:
    """Only an impact between the peak and the momentary torque is limited in number."""
    torque = abs(impact.torque_nm)
    if not (variant.figure(*_PEAK) or 0.0) < torque <= (variant.figure(*_MOMENTARY) or math.inf):
        return None
    allowed = impacts_allowed(variant, impact, ratio)
    if allowed is None and impact.count is None:
        return None
    if allowed is None and variant.figure(*_FLEXINGS):
        return unchecked(IMPACTS, variant, None, "Give the impact's duration_s and speed_rpm.")
    rows = impact_rows(variant)
    return judged(
        IMPACTS, variant, allowed, impact.count or 1, rows, lambda: impacts_working(variant, impact, ratio)
    )


def _speeds(variant: Variant, demand: Demand, ratio: int) -> Iterator[Check]:
    average, top = demand.average_rpm * ratio, demand.max_rpm * ratio

    def average_working() -> str:
        return f"nav = sum n·t / sum t × R = {figure(demand.average_rpm)} × {ratio}"

    def top_working() -> str:
        return f"nmax × R = {figure(demand.max_rpm)} × {ratio}"

    check = rated(AVERAGE_SPEED, variant, average, _AVERAGE_SPEED, average_working)
    if variant.figure(*_SEALED_SPEED) is not None:
        check = rated(AVERAGE_SPEED, variant, average, _SEALED_SPEED, average_working)
        check.rows, check.remark = (_SEALED_SPEED, _AVERAGE_SPEED), "The shaft seals set that limit."
    if check.status is Status.PASS and average > (advised := variant.figure(*_ADVISED_SPEED) or math.inf):
        check.status, check.remark = Status.WARN, f"Its seals may allow only {figure(advised)} rpm."
    yield check
    yield rated(MAX_SPEED, variant, top, ("ratings", "max_input_rpm"), top_working)


def life_ratio(rating: float, load: float, exponent: float) -> float:
    """(rating / load) to that power; unlimited under no load worth the name."""
    return float((rating / load) ** exponent) if load > rating * 1e-12 else math.inf


def judged_life(check: Check, demand: Demand) -> Check:
    """Where the duty asks for no life, the vendor's rated life stands in as a recommendation."""
    if demand.duty.life_h is None and check.status is not Status.UNCHECKED:
        advise(check, "That is the vendor's rated life, as the duty gives no life_h.")
    return check


def life_asked(variant: Variant, demand: Demand) -> float | None:
    return demand.duty.life_h or variant.figure(*BASE_LIFE)


def life_basis(variant: Variant) -> str | None:
    base, torque, speed = (variant.figure(*row) for row in (BASE_LIFE, RATED_TORQUE, RATED_SPEED))
    if not (base and torque and speed):
        return None
    cap = variant.figure(*_MAX_LIFE)
    basis = f"L10 = {figure(base)} h at {figure(torque)} Nm and {figure(speed)} rpm"
    return basis + (f", and at most {figure(cap)} h" if cap else "")


def _life(variant: Variant, demand: Demand, ratio: int) -> Check:
    rows: tuple[Row, ...] = (BASE_LIFE, RATED_TORQUE, RATED_SPEED)
    base, torque, speed = (variant.figure(*row) for row in rows)
    if not (base and torque and speed):
        return judged(LIFE, variant, None, demand.duty.life_h, rows, str)
    input_rpm = demand.average_rpm * ratio
    hours = base * life_ratio(torque, demand.average_nm, BALL_EXPONENT) * life_ratio(speed, input_rpm, 1)
    if cap := variant.figure(*_MAX_LIFE):
        hours, rows = min(hours, cap), (*rows, _MAX_LIFE)

    def working() -> str:
        return (
            f"Lh = Ln · (Tr/Tav)³ · nr/nav = {figure(base)} × ({figure(torque)}/{figure(demand.average_nm)})³"
            f" × {figure(speed)}/{figure(input_rpm)}; {life_basis(variant)}"
        )

    return judged_life(judged(LIFE, variant, hours, life_asked(variant, demand), rows, working), demand)
