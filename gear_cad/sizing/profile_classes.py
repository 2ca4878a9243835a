"""Gathers a long cycle's rows into classes of like torque, speed and acceleration."""

import numpy as np
from numpy.typing import NDArray

from gear_cad.sizing.cycle import Cycle
from gear_cad.sizing.phase import STEADY_PER_S, Phase

Array = NDArray[np.float64]

_RAMP_WINDOW_S = 0.02  # from one reading to the next, noise would pass for acceleration
_STEADY_WINDOW_S = 0.5
_TORQUE_CLASSES, _SPEED_CLASSES, _RATE_CLASSES = 12, 6, 3
_STEADY_CLASSES_PER_E = 200  # steady speeds are kept to half a per cent


def classes_of(cycle: Cycle) -> tuple[list[Phase], list[tuple[float, float]]]:
    """The phases, and the seconds spent at each steady speed."""
    seconds, signed = np.asarray(cycle.duration_s, float), np.asarray(cycle.speed_rpm, float)
    torque, speed = np.abs(np.asarray(cycle.torque_nm, float)), np.abs(signed)
    if cycle.rpm_per_s is None:
        rates, drift = _rates(seconds, signed, _RAMP_WINDOW_S), _rates(seconds, signed, _STEADY_WINDOW_S)
    else:
        rates = drift = np.asarray(cycle.rpm_per_s, float)
    steady = (np.abs(drift) <= STEADY_PER_S * speed) & (speed > 0)
    levels, level_of = np.unique(np.rint(np.log(speed[steady]) * _STEADY_CLASSES_PER_E), return_inverse=True)
    spent = np.bincount(level_of, seconds[steady], len(levels))
    runs = list(zip(np.exp(levels / _STEADY_CLASSES_PER_E).tolist(), spent.tolist(), strict=True))
    return _phases(seconds, torque, speed, rates), runs


def _rates(seconds: Array, speed: Array, window_s: float) -> Array:
    """From each reading to the next, or to the end of the window if that is later."""
    times = np.cumsum(seconds) - seconds
    span = np.maximum(seconds, window_s)
    change = np.interp(times + span, times, speed) - speed
    return np.asarray(change / span * np.where(2 * speed + change < 0, -1, 1))


def _phases(seconds: Array, torque: Array, speed: Array, rates: Array) -> list[Phase]:
    def classes(values: Array, count: int) -> NDArray[np.int64]:
        """0 for 0, and then 1 to `count`."""
        return np.asarray(np.ceil(values / (values.max() or 1.0) * count), np.int64)

    size = np.abs(rates)
    key = classes(torque, _TORQUE_CLASSES) * (_SPEED_CLASSES + 1) + classes(speed, _SPEED_CLASSES)
    key = (key * (_RATE_CLASSES + 1) + classes(size, _RATE_CLASSES)) * 2 + (rates < 0)
    used = np.flatnonzero(np.bincount(key))
    spent = np.bincount(key, seconds)[used]

    def mean(values: Array) -> Array:
        return np.asarray(np.bincount(key, values * seconds)[used] / np.where(spent, spent, 1.0))

    def greatest(values: Array) -> Array:
        found = np.zeros(used[-1] + 1)
        np.maximum.at(found, key, values)
        return found[used]

    sign = np.where(used % 2, -1.0, 1.0)
    columns = (
        *(spent, np.sqrt(mean(torque**2)), greatest(torque), mean(speed), greatest(speed)),
        *(sign * np.sqrt(mean(size**2)), sign * greatest(size)),
    )
    return [Phase(*row) for row in np.column_stack(columns).tolist()]
