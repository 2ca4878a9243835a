"""Gears, joints and cutters as CadQuery objects, for scripts."""

from collections.abc import Iterable

import cadquery as cq

from gear_cad.kernel.solids import Pieces, make_solid, united
from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint


def mating_frames(gear: Gear) -> dict[str, cq.Location]:
    """One for each seat, and "input". Z points from the gear into the mating part; X is the gear's X."""
    planes = {name: cq.Plane((0, 0, z), (1, 0, 0), (0, 0, way)) for name, (z, way) in gear.frames.items()}
    return {name: cq.Location(plane) for name, plane in planes.items()}


def gear_assembly(gear: Gear) -> cq.Assembly:
    """Its `metadata["frames"]` holds the mating frames."""
    return _assembly(gear.code, gear_members(gear), gear)


def joint_assembly(joint: Joint) -> cq.Assembly:
    """Its `metadata["frames"]` holds the gear's mating frames."""
    return _assembly(joint.name, joint_members(joint), joint.gear)


def cutter_shape(pieces: Pieces) -> cq.Shape:
    """A solid, or a compound where the pieces do not touch. It stands in the gear's frame."""
    shape = cq.Shape.cast(united(pieces))
    solids = shape.Solids()
    return solids[0] if len(solids) == 1 else shape


def _assembly(name: str, members: Iterable[Member], gear: Gear) -> cq.Assembly:
    members = list(members)
    taken = any(name == instance for member in members for instance, _ in member.instances)
    assembly = cq.Assembly(
        name=f"{name} assembly" if taken else name, metadata={"frames": mating_frames(gear)}
    )
    for member in members:
        solid, colour = make_solid(member.part), cq.Color(*member.part.colour)
        for instance, (x, y) in member.instances:
            assembly.add(solid, name=instance, loc=cq.Location((x, y, 0)), color=colour)
    return assembly
