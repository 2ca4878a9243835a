"""Toothed belts: their profiles and stock lengths, and the geometry of one belt round two pulleys."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache

from gear_cad.standards import standard_table

_INCH_MM = 25.4
_SIZES = ("pitch", "height", "tooth", "pitch_line", "working_n_per_inch")


@dataclass(frozen=True, slots=True, eq=False)
class BeltProfile:
    name: str
    pitch: float
    height: float  # from the back to the tips of the teeth
    tooth: float
    pitch_line: float  # how far the cords run outside the pulley
    working_n_per_inch: float
    highest_n_per_mm: float  # of width: the most that a maker rates such a belt for
    installation_n: Mapping[float, float]  # in each span, by the belt's width
    lengths: tuple[float, ...]  # in stock, along the pitch line
    also: tuple[str, ...]

    def working_n(self, width: float) -> float:
        return self.working_n_per_inch * width / _INCH_MM

    def pitch_diameter(self, teeth: int) -> float:
        return teeth * self.pitch / math.pi

    def outside_diameter(self, teeth: int) -> float:
        return round(self.pitch_diameter(teeth) - 2 * self.pitch_line, 2)

    def root_diameter(self, teeth: int) -> float:
        return self.outside_diameter(teeth) - 2 * self.tooth


@cache
def belt_profiles() -> dict[str, BeltProfile]:
    return {
        name: BeltProfile(
            name,
            **{size: float(row[size]) for size in _SIZES},
            highest_n_per_mm=max(float(force) / float(width) for width, force in row["highest_n"].items()),
            installation_n={float(width): float(force) for width, force in row["installation_n"].items()},
            lengths=tuple(int(teeth) * float(row["pitch"]) for teeth in row["teeth"]),
            also=tuple(row["also"]),
        )
        for name, row in standard_table("belts")["profiles"].items()
    }


def belt_source(figure: str) -> str:
    return str(standard_table("belts")["sources"][figure])


def profiles_named(name: str) -> list[BeltProfile]:
    """GT2 alone is the 2 mm pitch, as the trade has it. HTD alone leaves the pitch open."""

    def bare(text: str) -> str:
        return re.sub(r"[\s_-]", "", text.upper()).replace("MM", "M")

    profiles = belt_profiles().values()
    exact = [one for one in profiles if bare(name) in map(bare, (one.name, *one.also))]
    return exact or [one for one in profiles if one.name.split("-")[0] == bare(name)]


def span_angle(first: float, second: float, centres: float) -> float:
    """Between a straight span and the line of the centres, in radians. The pulleys are pitch diameters."""
    return math.asin(abs(first - second) / (2 * centres))


def belt_length(first: float, second: float, centres: float) -> float:
    angle = span_angle(first, second, centres)
    return 2 * centres * math.cos(angle) + math.pi * (first + second) / 2 + angle * abs(first - second)


def centre_distance(first: float, second: float, length: float) -> float | None:
    """None where the belt is too short to hold the pulleys apart."""
    near, far = (first + second) / 2, length / 2
    if belt_length(first, second, near) > length:
        return None
    while far - near > 1e-6:
        middle = (near + far) / 2
        near, far = (middle, far) if belt_length(first, second, middle) < length else (near, middle)
    return round(near, 3)
