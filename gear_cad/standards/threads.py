"""Metric threads, socket head cap screws and their clearance holes."""

from dataclasses import dataclass, fields
from functools import cache

from gear_cad.errors import InputError, nearest_choice
from gear_cad.standards import standard_table


@dataclass(frozen=True, slots=True)
class Thread:
    name: str
    diameter: float
    pitch: float
    tap_drill: float
    head_diameter: float
    head_height: float
    socket: float  # across the flats
    clearance_fine: float
    clearance: float
    clearance_coarse: float
    counterbore: float
    shortest: float
    longest: float

    @property
    def minor_diameter(self) -> float:
        """Of the nut (ISO 724)."""
        return self.diameter - 1.082532 * self.pitch

    @property
    def root_diameter(self) -> float:
        """Of the screw (ISO 898-1)."""
        return self.diameter - 1.226869 * self.pitch

    @property
    def pitch_diameter(self) -> float:
        return self.diameter - 0.649519 * self.pitch

    @property
    def stress_area(self) -> float:
        return 0.785398 * ((self.pitch_diameter + self.root_diameter) / 2) ** 2

    @property
    def lengths(self) -> tuple[float, ...]:
        """The standard lengths of its ISO 4762 screws."""
        preferred = map(float, standard_table("threads")["lengths_mm"])
        return tuple(length for length in preferred if self.shortest <= length <= self.longest)


@cache
def threads() -> dict[str, Thread]:
    table = standard_table("threads")
    return {
        name: Thread(name, *(float(table["rows"][field.name][column]) for field in fields(Thread)[1:]))
        for column, name in enumerate(table["sizes"])
    }


def thread(name: str) -> Thread:
    found = threads().get(name.strip().upper().replace(",", "."))
    if found is None:
        raise InputError(f"{name!r} is not a thread that we hold. {nearest_choice(name, threads())}")
    return found


def grade_strength(grade: str) -> float:
    """The least 0.2 % proof stress of a property class, in MPa. Tightening torque scales with it."""
    grades = standard_table("threads")["proof_stress_mpa"]
    found = grades.get(grade.strip().upper().replace(",", "."))
    if found is None:
        raise InputError(f"{grade!r} is not a screw grade that we hold. Choose from: {', '.join(grades)}.")
    return float(found)
