"""The parts list of a joint, for a PLM system or a spreadsheet."""

import csv
import io
import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict, dataclass, fields, replace

from gear_cad.alternatives import alternatives
from gear_cad.catalog import Catalog
from gear_cad.model.joint import Consumable, Hardware, Joint
from gear_cad.model.part import Part
from gear_cad.model.variant import Variant
from gear_cad.output.greasing import grease_name
from gear_cad.output.masses import bought_kg, part_kg, printed_kg
from gear_cad.output.names import printable

GEAR, GREASE, CONSUMABLE = "gear", "grease", "consumable"
_RATINGS = ("rated_torque_nm", "peak_torque_nm", "average_torque_nm", "momentary_torque_nm", "max_input_rpm")


@dataclass(frozen=True, slots=True)
class Row:
    item: int
    name: str
    kind: str  # gear, machined, consumable, or the kind of hardware
    part_number: str
    revision: str | None
    quantity: int
    description: str
    standard: str | None = None
    material: str | None = None
    mass_kg: float | None = None  # of one: as printed, else from the solid; of a consumable, the amount
    vendor: str | None = None
    vendor_code: str | None = None
    alternatives: tuple[str, ...] = ()
    treatment: str | None = None


def rows_of(joint: Joint, catalog: Catalog) -> list[Row]:
    rows = [
        _gear(joint, catalog),
        *(_machined(part, joint) for part in joint.parts),
        *map(_bought, joint.hardware),
        *_consumables(joint),
    ]
    return [
        replace(row, item=item, mass_kg=row.mass_kg and float(f"{row.mass_kg:.4g}"))
        for item, row in enumerate(rows, 1)
    ]


def _gear(joint: Joint, catalog: Catalog) -> Row:
    gear = joint.gear
    ordered = [gear.variant.title]
    ordered += [f"bore {gear.options.bore_mm:g} mm"] if gear.options.bore_mm else []
    ordered += ["with pin holes"] * gear.options.pins + ["rigid hub"] * gear.options.rigid_hub
    return Row(
        *(0, GEAR, GEAR, gear.code, None, 1, ", ".join(ordered)),
        mass_kg=printed_kg(gear),
        vendor=gear.variant.vendor,
        vendor_code=gear.code,
        alternatives=_drop_ins(joint, catalog),
    )


def _machined(part: Part, joint: Joint) -> Row:
    length = f"{part.z_max - part.z_min:g}"
    words = [f"Ø{part.outside_diameter:g} × {length}"]
    if part.arms:  # cut from plate
        reach, width = (
            max(sizes) for sizes in zip(*((arm.reach, arm.width) for arm in part.arms), strict=True)
        )
        words = [f"{reach + part.outside_diameter / 2:g} × {max(width, part.outside_diameter):g} × {length}"]
    words += ["{:g}-{:g} HB".format(*part.hardness_hb)] if part.hardness_hb else []
    words += [
        f"Ø{it.size.nominal:g} hardened to {it.least_hrc:g} HRC" for it in part.diameters if it.least_hrc
    ]
    return Row(
        *(0, part.name, "machined", joint.part_number(part), joint.revision, 1, ", ".join(words)),
        material=part.material,
        mass_kg=part_kg(part),
        treatment=part.treatment or None,
    )


def _bought(item: Hardware) -> Row:
    number = f"{item.standard} {item.designation}".strip()
    if item.kind == "screw":  # one size in two grades is two parts
        number += f" - {item.material.removeprefix('steel ')}"
    return Row(
        *(0, item.name, item.kind, number, None, len(item.positions), item.designation),
        standard=item.standard or None,
        material=item.material or None,
        mass_kg=bought_kg(item),
    )


def _consumables(joint: Joint) -> Iterator[Row]:
    """One row for each product, however many uses it has."""
    uses = [Consumable(GREASE, grease_name(joint), place, grams) for place, grams in joint.grease_g]
    grease = joint.gear.grease
    if joint.parts and not uses and not (grease.sealed or grease.filled):
        uses.append(Consumable(GREASE, grease_name(joint), "in the gear: ask the vendor how much"))
    if any(item.kind in ("o-ring", "shaft-seal") for item in joint.hardware):
        uses.append(Consumable(GREASE, grease_name(joint), "a film on the seals"))
    by_name: dict[str, list[Consumable]] = {}
    for use in (*uses, *joint.consumables):
        by_name.setdefault(use.name, []).append(use)
    for name, alike in by_name.items():
        words = dict.fromkeys(f"{use.grams:g} g {use.use}" if use.grams else use.use for use in alike)
        yield Row(
            *(0, name, CONSUMABLE, alike[0].product, None, 1, "; ".join(words)),
            mass_kg=sum(use.grams or 0 for use in alike) / 1000 or None,
            vendor=joint.gear.variant.vendor if name == GREASE else None,
        )


def _drop_ins(joint: Joint, catalog: Catalog) -> tuple[str, ...]:
    """Gears that need no part changed, have the same ratio, and are rated for no less torque or speed."""
    ours = joint.gear.variant

    def as_good(theirs: Variant) -> bool:
        return theirs.ratio == ours.ratio and all(
            (theirs.figure("ratings", row) or 0) >= (ours.figure("ratings", row) or 0) for row in _RATINGS
        )

    return tuple(
        other.gear.code for other in alternatives(joint.gear, catalog, as_good) if other.same_mounting
    )


def as_json(rows: Sequence[Row]) -> bytes:
    return (json.dumps([asdict(row) for row in rows], indent=2) + "\n").encode()


def as_csv(rows: Sequence[Row]) -> bytes:
    """With a byte-order mark, without which Excel misreads UTF-8."""
    stream = io.StringIO()
    writer = csv.writer(stream)
    writer.writerow(field.name for field in fields(Row))
    writer.writerows(map(_cell, asdict(row).values()) for row in rows)
    return stream.getvalue().encode("utf-8-sig")


def _cell(value: object) -> object:
    if isinstance(value, tuple):
        value = " | ".join(value)
    if not isinstance(value, str):
        return value
    text = printable(value)
    # A spreadsheet would run these as formulas.
    return f"'{text}" if text.lstrip().startswith(("=", "+", "-", "@")) or text[:1] == "\t" else text
