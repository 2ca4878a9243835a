"""STEP AP242. The kernel writes each solid once; products, colours and tolerances are put around it here.

That keeps the bytes free of the kernel's dates, counters and orderings.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.model.attributes import PREFIX, assembly_attributes, part_attributes
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint
from gear_cad.model.part import Part
from gear_cad.output.bodies import step_body
from gear_cad.output.step.products import Instance, Label, Product, Products
from gear_cad.output.step.tolerances import add_tolerances

if TYPE_CHECKING:
    from gear_cad.kernel.solids import Pieces


def gear_step(gear: Gear) -> bytes:
    file = Products()
    _gear(file, gear, gear_members(gear))
    return file.file(gear.code)


def part_step(part: Part, joint: Joint) -> bytes:
    file = Products()
    _state(file, _member(file, Member(part.name, part, "part"), joint), part_attributes(joint))
    return file.file(part.name)


def joint_step(joint: Joint) -> bytes:
    file = Products()
    members = joint_members(joint)
    gear = _gear(file, joint.gear, [member for member in members if member.role == "gear"])
    others = _instances(file, [member for member in members if member.role != "gear"], joint)
    label = Label(joint.name, revision=joint.revision)
    _state(file, file.assembly(label, [Instance(joint.gear.code, gear), *others]), assembly_attributes(joint))
    return file.file(joint.name)


def cutter_step(name: str, pieces: "Pieces") -> bytes:
    from gear_cad.kernel.bodies import step_bodies
    from gear_cad.kernel.solids import united

    file = Products()
    file.part(Label(name), step_bodies(united(pieces), name), (0.85, 0.3, 0.25))
    return file.file(name)


def _state(file: Products, product: Product, attributes: dict[str, str]) -> None:
    for key, text in attributes.items():
        file.attribute(product, PREFIX + key, text)


def _gear(file: Products, gear: Gear, members: Iterable[Member]) -> Product:
    instances = _instances(file, members, None)
    words = " ".join((f"{gear.variant.vendor} {gear.variant.title}.", *gear.caveats))
    return file.assembly(Label(gear.code, description=words), instances)


def _instances(file: Products, members: Iterable[Member], joint: Joint | None) -> list[Instance]:
    products = [(member, _member(file, member, joint)) for member in members]
    return [Instance(name, product, at) for member, product in products for name, at in member.instances]


def _member(file: Products, member: Member, joint: Joint | None) -> Product:
    part, body = member.part, step_body(member.part)
    if member.bought:
        label = Label(
            member.name, description=f"{member.bought.standard} {member.bought.designation}".strip()
        )
        material = member.bought.material
    elif joint:
        label = Label(member.name, joint.part_number(part), revision=joint.revision)
        material = part.material
    else:  # the vendor prints no materials
        label, material = Label(member.name), ""
    product = file.part(label, [body], part.colour)
    if member.role == "part" or (member.bought and part.tolerances):  # what a motor must be bought to
        add_tolerances(file, product, part, body)
    if material:
        file.describe(product, ("material property", "material name"), "material name", (material, ""))
    if part.hardness_hb:
        file.attribute(product, "hardness", "{:g}-{:g} HB".format(*part.hardness_hb))
    if part.treatment:
        file.attribute(product, "surface treatment", part.treatment)
    for it in part.diameters:
        steps = [f"harden to {it.least_hrc:g} HRC min"] if it.least_hrc else []
        if steps := steps + [it.process] * bool(it.process):
            file.attribute(product, f"process of {it.name}", "; ".join(steps))
    return product
