"""What the kernel makes of a part, as plain data."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, slots=True, eq=False)
class StepBody:
    """Part 21 entities of one solid, in mm. Numbers count from the solid itself, which is 0."""

    template: str  # with %d in place of each of `numbers`
    numbers: tuple[int, ...]
    size: int
    faces: tuple[int, ...]  # in the kernel's order
    uncertainty: float
    named: Mapping[str, tuple[int, ...]]  # the part's surfaces, as places in `faces`
    levels: Mapping[float, tuple[int, ...]]  # the faces at each end of a toleranced length


@dataclass(frozen=True, slots=True)
class Bulk:
    """At unit density, in mm."""

    volume: float
    centre: tuple[float, float, float]
    inertia: tuple[tuple[float, ...], ...]  # about the centre
