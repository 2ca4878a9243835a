"""The room and the build that a design asks of a gear."""

from dataclasses import dataclass

from gear_cad.model.variant import Variant
from gear_cad.sizing.bearings import has_output_bearing
from gear_cad.sizing.outline import hollow_bore, outline_of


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
        if self.sealed and (variant.words("body", "sealed") or "").casefold() != "yes":
            return False
        if not _within(variant.figure("body", "mass_kg"), self.max_mass_kg):
            return False
        if self.min_hollow_bore_mm is None and self.max_diameter_mm is None and self.max_length_mm is None:
            return True
        (diameter, length, *_), bore = outline_of(variant), hollow_bore(variant)
        least = self.min_hollow_bore_mm
        hollow = least is None or (bore is not None and bore >= least)
        return hollow and _within(diameter, self.max_diameter_mm) and _within(length, self.max_length_mm)


def _within(value: float | None, most: float | None) -> bool:
    return most is None or (value is not None and value <= most + 1e-9)
