"""The parts list of a joint, for a PLM system or a spreadsheet."""

import csv
import io
import json
from collections.abc import Sequence
from dataclasses import asdict, dataclass, fields

from gear_cad.alternatives import alternatives
from gear_cad.catalog import Catalog
from gear_cad.model.assembly import joint_members
from gear_cad.model.joint import Joint
from gear_cad.model.variant import Variant
from gear_cad.output.masses import mass_kg, printed_kg
from gear_cad.output.names import printable

GEAR = "gear"
_RATINGS = ("rated_torque_nm", "peak_torque_nm", "average_torque_nm", "momentary_torque_nm", "max_input_rpm")


@dataclass(frozen=True, slots=True)
class Row:
    item: int
    name: str
    kind: str  # gear, machined, or the kind of hardware
    part_number: str
    revision: str | None
    quantity: int
    description: str
    standard: str | None = None
    material: str | None = None
    mass_kg: float | None = None  # of one: printed for the gear, else from the solid
    vendor: str | None = None
    vendor_code: str | None = None
    alternatives: tuple[str, ...] = ()


def rows_of(joint: Joint, catalog: Catalog) -> list[Row]:
    gear, variant = joint.gear, joint.gear.variant
    masses = {
        member.name: float(f"{mass:.4g}")
        for member in joint_members(joint)
        if member.role != "gear" and (mass := mass_kg(member, gear))
    }
    ordered = [variant.title]
    ordered += [f"bore {gear.options.bore_mm:g} mm"] if gear.options.bore_mm else []
    ordered += ["with pin holes"] * gear.options.pins + ["rigid hub"] * gear.options.rigid_hub
    rows = [
        Row(
            *(1, GEAR, GEAR, gear.code, None, 1, ", ".join(ordered)),
            mass_kg=printed_kg(gear),
            vendor=variant.vendor,
            vendor_code=gear.code,
            alternatives=_drop_ins(joint, catalog),
        )
    ]
    for part in joint.parts:
        size = f"Ø{part.outside_diameter:g} × {part.z_max - part.z_min:g}"
        hardness = ", {:g}-{:g} HB".format(*part.hardness_hb) if part.hardness_hb else ""
        rows.append(
            Row(
                *(
                    len(rows) + 1,
                    part.name,
                    "machined",
                    joint.part_number(part),
                    joint.revision,
                    1,
                    size + hardness,
                ),
                material=part.material,
                mass_kg=masses.get(part.name),
            )
        )
    for bought in joint.hardware:
        number = f"{bought.standard} {bought.designation}".strip()
        if bought.kind == "screw":  # one size in two grades is two parts
            number += f" - {bought.material.removeprefix('steel ')}"
        rows.append(
            Row(
                *(
                    len(rows) + 1,
                    bought.name,
                    bought.kind,
                    number,
                    None,
                    len(bought.positions),
                    bought.designation,
                ),
                standard=bought.standard or None,
                material=bought.material or None,
                mass_kg=masses.get(bought.name),
            )
        )
    return rows


def _drop_ins(joint: Joint, catalog: Catalog) -> tuple[str, ...]:
    """Gears that need no part changed, have the same ratio, and are rated for no less torque or speed."""
    ours = joint.gear.variant

    def as_strong(theirs: Variant) -> bool:
        return all(
            (theirs.figure("ratings", row) or 0) >= (ours.figure("ratings", row) or 0) for row in _RATINGS
        )

    return tuple(
        other.gear.code
        for other in alternatives(joint.gear, catalog)
        if other.same_mounting and other.gear.variant.ratio == ours.ratio and as_strong(other.gear.variant)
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
