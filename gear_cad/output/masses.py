"""What each member of an assembly weighs, where that can be known."""

from gear_cad.model.assembly import Member
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Part
from gear_cad.output.bodies import bulk_of
from gear_cad.standards.materials import find_material, material

# The others (bearings, seals, motors) are drawn as envelopes, which say nothing of their mass.
_SOLID_HARDWARE = {"screw", "set-screw", "washer", "pin", "key", "o-ring", "shim", "nut", "pulley"}


def modelled_kg(gear: Gear) -> float:
    """Of the model as solid steel. Its bearings and the regions that nothing charts are drawn full."""
    return sum(bulk_of(part).volume for part in gear.members) * material("steel").density_g_cm3 / 1e6


def printed_kg(gear: Gear) -> float | None:
    return gear.variant.figure("body", "mass_kg")


def part_kg(part: Part) -> float | None:
    stuff = find_material(part.material)
    return bulk_of(part).volume * stuff.density_g_cm3 / 1e6 if stuff else None


def solid_kg(item: Hardware) -> float | None:
    """Of one, where it is drawn as the solid that it is."""
    return part_kg(item.shape) if item.shape and item.kind in _SOLID_HARDWARE else None


def bought_kg(item: Hardware) -> float | None:
    return item.mass_kg or solid_kg(item)


def bearing_kg(item: Hardware) -> float | None:
    """Our tables hold no masses of bearings. A solid steel ring of the same size weighs somewhat more."""
    if item.mass_kg or item.shape is None:
        return item.mass_kg
    return bulk_of(item.shape).volume * material("steel").density_g_cm3 / 1e6


def mass_kg(member: Member, gear: Gear) -> float | None:
    """Of one instance. The gear's members share its printed mass by volume."""
    if member.role == "gear":
        share = bulk_of(member.part).volume / sum(bulk_of(part).volume for part in gear.members)
        return (printed_kg(gear) or modelled_kg(gear)) * share
    return bought_kg(member.bought) if member.bought else part_kg(member.part)
