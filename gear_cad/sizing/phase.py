"""A share of a cycle with one torque, speed and acceleration."""

from typing import NamedTuple

STEADY_PER_S = 0.2  # a speed that changes by less than this share a second is a steady run


class Phase(NamedTuple):
    """Magnitudes at the output. Rates are those of the speed's magnitude, so negative in slowing down."""

    seconds: float
    rms_nm: float
    peak_nm: float
    mean_rpm: float
    top_rpm: float
    rms_rpm_per_s: float
    peak_rpm_per_s: float
