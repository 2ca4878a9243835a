"""Ways of running that the vendors warn of, and doubts about the duty itself. None fails a gear."""

import math
from collections.abc import Iterator
from functools import lru_cache

from gear_cad.model.variant import Variant
from gear_cad.sizing.cycle import Cycle
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.gearing import reduction
from gear_cad.sizing.limits import Check, Rule, advise, judged, unchecked, warning
from gear_cad.sizing.profile import profile_of
from gear_cad.sizing.wording import figure

DUTY = Rule("load.duty", "duty in doubt", "", "")
RESONANCE_SPEED = Rule(
    "load.resonance-speed",
    "run at resonance",
    "",
    "",
    interface="input",
    needs="a mechanism or duty.inertia_kgm2",
)
ONE_DIRECTION = Rule("load.one-direction", "steady load one way", "", "")
AMBIENT = Rule(
    "load.ambient-temperature",
    "ambient temperature",
    "°C",
    "",
    needs="duty.ambient_min_c or ambient_max_c",
)

_ERRORS = ("selection", "errors_per_turn")
_ONE_DIRECTION = ("notes", "one_direction")
_COLDEST, _HOTTEST = ("body", "ambient_min_c"), ("body", "ambient_max_c")
# The vendors give no figures for these three.
_NEAR = 0.1  # of the resonance speed: stiffness scatters by a fifth, so the frequency by a tenth
_BUILDS_UP = 10  # vibrations
_CONSTANT = 0.1  # of the peak torque


def condition_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    if demand.doubts:
        yield warning(DUTY, variant, " ".join(demand.doubts))
    yield from _resonance(variant, demand)
    if not demand.oscillation and _steady_one_way(demand.cycle) and variant.words(*_ONE_DIRECTION):
        remark = "With no stop or reversal, the grease may not return to the teeth: ask the vendor."
        yield warning(ONE_DIRECTION, variant, remark, (_ONE_DIRECTION,))
    yield from _ambient(variant, demand)


def _resonance(variant: Variant, demand: Demand) -> Iterator[Check]:
    errors, inertia = variant.figure(*_ERRORS), demand.inertia_kgm2
    if not (errors and inertia and (softest := variant.figure("stiffness", "k1_nm_per_rad"))):
        return
    # The gear stiffens under load, which moves the resonance up.
    stiffest = softest
    for knee, slope in (("t1_nm", "k2_nm_per_rad"), ("t2_nm", "k3_nm_per_rad")):
        if demand.average_nm > (variant.figure("stiffness", knee) or math.inf):
            stiffest = variant.figure("stiffness", slope) or stiffest
    low_hz, high_hz = (math.sqrt(stiffness / inertia) / math.tau for stiffness in (softest, stiffest))
    low, high = 60 * low_hz / errors * (1 - _NEAR), 60 * high_hz / errors * (1 + _NEAR)
    ratio = abs(reduction(variant, demand))
    seconds = profile_of(demand.cycle).steady_seconds(low / ratio, high / ratio)
    # A cycle that never leaves the band stays there, however short it is.
    if seconds * low_hz >= _BUILDS_UP or seconds >= demand.period_s * (1 - _NEAR):
        remark = (
            f"For {figure(seconds)} s a cycle the input turns steadily at {low:,.0f} to {high:,.0f} rpm,"
            " where its error shakes the load. Pass through those speeds quickly, or take another ratio."
        )
        yield warning(RESONANCE_SPEED, variant, remark, (_ERRORS,))


@lru_cache(maxsize=1)
def _steady_one_way(cycle: Cycle) -> bool:
    speeds, torques = cycle.speed_rpm, cycle.torque_nm
    if min(speeds) * max(speeds) <= 0:
        return False
    least, most = min(torques), max(torques)
    return least * most > 0 and most - least <= _CONSTANT * max(most, -least)


def _ambient(variant: Variant, demand: Demand) -> Iterator[Check]:
    stated = [one for one in (demand.duty.ambient_min_c, demand.duty.ambient_max_c) if one is not None]
    if not stated:
        return
    least, most = variant.figure(*_COLDEST), variant.figure(*_HOTTEST)
    if least is None or most is None:
        yield advise(unchecked(AMBIENT, variant, max(stated), ""), "The vendor prints no range.")
        return
    span = f"The vendor's range is {figure(least)} to {figure(most)} °C."
    if min(stated) < least:
        check = warning(AMBIENT, variant, span, (_COLDEST,))
        check.measured = min(stated)
        yield check
    if max(stated) > most or min(stated) >= least:
        yield advise(judged(AMBIENT, variant, max(stated), most, (_HOTTEST,), str), span)
