"""Narrowing the catalogue down."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from gear_cad.catalog.codes import folded
from gear_cad.errors import InputError, nearest_choice
from gear_cad.model.variant import Variant


@dataclass(frozen=True, slots=True)
class Filters:
    """A variant must match one member of each field that is given."""

    vendors: Sequence[str] = ()
    types: Sequence[str] = ()  # a type, or a series: DSC takes in DSC-CO and DSC-PO
    sizes: Sequence[int] = ()
    ratios: Sequence[int] = ()
    min_torque_nm: float | None = None  # rated
    has_geometry: bool | None = None

    def apply(self, variants: Iterable[Variant]) -> list[Variant]:
        """A vendor, type, size or ratio that no variant has is an error, not an empty list."""
        found = list(variants)
        vendors = _named("vendor", self.vendors, {variant.vendor for variant in found})
        types = _named("type", self.types, {variant.type for variant in found})
        sizes = _numbered("size", self.sizes, {variant.size for variant in found})
        ratios = _numbered("ratio", self.ratios, {variant.ratio for variant in found})
        return [
            variant
            for variant in found
            if variant.vendor in vendors
            and variant.type in types
            and variant.size in sizes
            and variant.ratio in ratios
            and self.has_geometry in (None, variant.layout is not None)
            and (self.min_torque_nm is None or _rated(variant) >= self.min_torque_nm)
        ]


def _rated(variant: Variant) -> float:
    return variant.figure("ratings", "rated_torque_nm") or 0.0


def _named(what: str, given: Sequence[str], known: set[str]) -> set[str]:
    chosen: set[str] = set()
    for word in (word for text in given for word in text.split(",")):
        exact = {name for name in known if folded(name) == folded(word)}
        series = {name for name in known if folded(name.replace(" ", "-").split("-")[0]) == folded(word)}
        if not exact | series:
            raise InputError(f"{word!r} is not a {what} that we know. {nearest_choice(word, sorted(known))}")
        chosen |= exact | series
    return chosen or known


def _numbered(what: str, given: Sequence[int], known: set[int]) -> set[int]:
    for number in given:
        if number not in known:
            raise InputError(
                f"no gear has {what} {number}. Choose from: {', '.join(map(str, sorted(known)))}."
            )
    return set(given) or known
