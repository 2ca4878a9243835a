"""How a cycle's speed changes: its ramps, its steady runs, and a few phases that stand for all its rows."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate

from gear_cad.sizing.cycle import Cycle
from gear_cad.sizing.phase import STEADY_PER_S, Phase

FEW_ROWS = 64  # more are a log, whose rows are readings even where each has a duration
_CLOSES = 0.05  # of the top speed: how nearly ramps must end at rest


@dataclass(frozen=True, slots=True)
class Profile:
    phases: Sequence[Phase]
    jumps: bool  # somewhere the speed changes with no ramp, so its rate is not known
    _steady_rpm: Sequence[float]  # in order
    _steady_until_s: Sequence[float]  # the time spent below each of them, and the total

    def steady_seconds(self, low_rpm: float, high_rpm: float) -> float:
        first, last = bisect_left(self._steady_rpm, low_rpm), bisect_right(self._steady_rpm, high_rpm)
        return self._steady_until_s[last] - self._steady_until_s[first]


@lru_cache(maxsize=1)  # every gear asks
def profile_of(cycle: Cycle) -> Profile:
    rates, jumps = cycle.rpm_per_s, False
    if rates is None and not cycle.sampled and len(cycle.duration_s) <= FEW_ROWS:
        rates, jumps = _rates_of_steps(cycle)
    if rates is None or len(rates) > FEW_ROWS:
        from gear_cad.sizing.profile_classes import classes_of  # needs numpy, which is slow to import

        phases, steady = classes_of(cycle)
    else:
        rows = zip(cycle.duration_s, map(abs, cycle.torque_nm), map(abs, cycle.speed_rpm), rates, strict=True)
        phases = [Phase(t, nm, nm, rpm, rpm + abs(rate) * t / 2, rate, rate) for t, nm, rpm, rate in rows]
        steady = [
            (p.mean_rpm, p.seconds) for p in phases if abs(p.rms_rpm_per_s) <= STEADY_PER_S * p.mean_rpm
        ]
    steady.sort()
    until = list(accumulate((seconds for _, seconds in steady), initial=0.0))
    return Profile(phases, jumps, [rpm for rpm, _ in steady], until)


def _rates_of_steps(cycle: Cycle) -> tuple[list[float], bool]:
    """A step gives its mean speed only, so a ramp is known by its neighbours."""
    timed = [row for row, seconds in enumerate(cycle.duration_s) if seconds]
    speeds = [cycle.speed_rpm[row] for row in timed]
    ends = ramp_ends(speeds) or _between_neighbours(speeds)
    rates = [0.0] * len(cycle.duration_s)
    for row, (start, end) in zip(timed, ends, strict=True):
        rates[row] = (end - start) / cycle.duration_s[row] * (1 if start + end > 0 else -1)
    slack = _CLOSES * max(map(abs, speeds))
    return rates, any(abs(abs(ends[n - 1][1]) - abs(start)) > slack for n, (start, _) in enumerate(ends))


def ramp_ends(speeds: Sequence[float]) -> list[tuple[float, float]] | None:
    """Each step's first and last speed, if even ramps lead from rest to rest through all these means."""
    slack = _CLOSES * max(map(abs, speeds))
    first = speeds.index(0) if 0 in speeds else 0
    if first == 0 and len(set(speeds)) == 1:
        return None
    ends, speed = [(0.0, 0.0)] * len(speeds), 0.0
    for row in (*range(first, len(speeds)), *range(first)):
        end = 2 * speeds[row] - speed
        if speed * end < 0 and min(abs(speed), abs(end)) > slack:
            return None
        if abs(end) <= slack and speeds[row] * speeds[(row + 1) % len(speeds)] > 0 and 0 in speeds:
            return None  # it would stop between two steps that run on
        ends[row], speed = (speed, end) if speeds[row] else (0.0, 0.0), 0.0 if abs(end) <= slack else end
    return None if speed else ends


def _between_neighbours(speeds: Sequence[float]) -> list[tuple[float, float]]:
    """A step is a ramp if its speed lies between those of the steps before and after it."""
    around = zip((speeds[-1], *speeds), speeds, (*speeds[1:], speeds[0]), strict=False)
    return [
        (before, after) if own and min(before, after) < own < max(before, after) else (own, own)
        for before, own, after in around
    ]
