"""The few sizes of a gear's body that a selection needs. Laying out each would take most of its time."""

from functools import cache
from typing import NamedTuple

from gear_cad.catalog.variant_tables import VariantTables
from gear_cad.inputs.parse_cache import code_version
from gear_cad.model.variant import Variant


class Outline(NamedTuple):
    """None where it is not printed."""

    diameter_mm: float | None
    length_mm: float | None
    through_bore_mm: float | None
    drive_side: str
    has_input: bool
    solid_shaft_mm: float | None  # the input's diameter, if it is of that kind
    hollow_shaft_mm: float | None
    input_screws: tuple[float, str] | None  # in the end of a hollow shaft: their pitch circle and thread


def outline_of(variant: Variant) -> Outline:
    if not isinstance(variant.tables, VariantTables):
        return _laid_out(variant)
    return Outline(*variant.tables.type.of_body(variant, _recipe(), _laid_out))


def hollow_bore(variant: Variant) -> float | None:
    return outline_of(variant).through_bore_mm or variant.figure("body", "hollow_bore_mm")


@cache
def _recipe() -> str:
    return f"{Outline._fields} by {code_version('layouts')} and {code_version('model')}"


def _laid_out(variant: Variant) -> Outline:
    from gear_cad.layouts import lay_out
    from gear_cad.model.interface import InputStyle

    gear = lay_out(variant)
    drive = gear.drive
    return Outline(
        gear.outside_diameter,
        gear.length,
        drive.through_bore if drive else None,
        gear.drive_side,
        drive is not None,
        drive.diameter.nominal if drive and drive.style is InputStyle.SOLID_SHAFT else None,
        drive.diameter.nominal if drive and drive.style is InputStyle.HOLLOW_SHAFT else None,
        (drive.pattern.pcd_mm, drive.pattern.thread) if drive and drive.pattern else None,
    )
