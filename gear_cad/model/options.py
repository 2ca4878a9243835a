"""What the user chooses about a gear. Apart from `gear`, which `select` has no time to import."""

from dataclasses import dataclass
from enum import StrEnum


class Orientation(StrEnum):
    HORIZONTAL = "horizontal"
    WAVE_GENERATOR_UP = "wave-generator-up"
    WAVE_GENERATOR_DOWN = "wave-generator-down"


@dataclass(frozen=True, slots=True)
class Options:
    """What an order fixes beyond the code."""

    bore_mm: float | None = None  # one of the charted bores; None takes the first
    pins: bool = False
    rigid_hub: bool = False  # a wave generator without its Oldham coupling
