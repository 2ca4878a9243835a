"""The room and the build that a design asks of a gear."""

from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from gear_cad.model.variant import Variant
from gear_cad.sizing.bearings import has_output_bearing


class Outline(NamedTuple):
    """None where it is not printed."""

    diameter_mm: float | None
    length_mm: float | None
    hollow_bore_mm: float | None


@dataclass(frozen=True, slots=True)
class Envelope:
    """A gear whose figure is not printed does not meet a limit on that figure."""

    sealed: bool = False
    output_bearing: bool = False
    min_hollow_bore_mm: float | None = None
    max_diameter_mm: float | None = None
    max_length_mm: float | None = None
    max_mass_kg: float | None = None

    def admits(self, variant: Variant) -> bool:
        if self.output_bearing and not has_output_bearing(variant):
            return False
        if self.sealed and not ((cell := variant.cell("body", "sealed")) and cell.text.casefold() == "yes"):
            return False
        if not _within(variant.figure("body", "mass_kg"), self.max_mass_kg):
            return False
        if self.min_hollow_bore_mm is None and self.max_diameter_mm is None and self.max_length_mm is None:
            return True
        diameter, length, bore = outline_of(variant)
        least = self.min_hollow_bore_mm
        hollow = least is None or (bore is not None and bore >= least)
        return hollow and _within(diameter, self.max_diameter_mm) and _within(length, self.max_length_mm)


def _within(value: float | None, most: float | None) -> bool:
    return most is None or (value is not None and value <= most + 1e-9)


def outline_of(variant: Variant) -> Outline:
    return _laid_out(_Body(variant))


class _Body:
    """A variant that equals the other ratios of its type and size, so that a body is laid out once."""

    def __init__(self, variant: Variant) -> None:
        self.variant = variant
        self._key = (id(variant.roles), variant.type, variant.size)  # a type's variants share their roles

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Body) and self._key == other._key


@lru_cache(maxsize=512)
def _laid_out(body: _Body) -> Outline:
    from gear_cad.layouts import lay_out

    gear = lay_out(body.variant)
    bore = gear.drive.through_bore if gear.drive else None
    return Outline(gear.outside_diameter, gear.length, bore or body.variant.figure("body", "hollow_bore_mm"))
