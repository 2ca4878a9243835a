"""Jobs that make solids, as BREP text in the gear's frame."""

from dataclasses import asdict
from typing import Any

from gear_cad.catalog import Tables
from gear_cad.design import design_from
from gear_cad.engine.designs import Data, joint_of
from gear_cad.engine.figures import figures_of
from gear_cad.gears import gear_of, require_geometry
from gear_cad.kernel.bodies import brep_text
from gear_cad.kernel.solids import united
from gear_cad.kernel.turning import turned_solid
from gear_cad.mating import seat_cutter
from gear_cad.measuring import scene_of_joint
from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.model.attributes import assembly_attributes
from gear_cad.model.features import MeasuredPart
from gear_cad.motors import all_motors
from gear_cad.standards import standard_table
from gear_cad.standards.motors import motor_frames

_ENDS = {"load": ("load.face", "load-holes"), "foot": ("mount.face", "mounting-holes")}


def warm(tables: Tables) -> None:
    """Importing this module has loaded the kernel."""


def gear(tables: Tables, design: Data) -> dict[str, Any]:
    model = require_geometry(gear_of(design_from(design, "Gear"), tables))
    return {
        "members": list(map(_member, gear_members(model))),
        "seats": {
            name: _frame(z, facing, name if name == "input" else model.interface_of(name).name)
            for name, (z, facing) in model.frames.items()
        },
        "drive_side": model.drive_side,
        "figures": figures_of(model),
        "caveats": model.caveats,
    }


def ends(tables: Tables, design: Data) -> dict[str, Any]:
    """The faces of the joint that take the load and that stand on the machine."""
    stated = design_from(design, "Joint")
    _, made = joint_of(stated, gear_of(stated, tables))
    found = {}
    for part in made.parts:
        faces = {face.name: face for face in part.faces}
        for end, (name, holes) in _ENDS.items():
            # Where the gear's seat is that same face, it goes by the seat's name.
            drilled = any(circle.name == holes for circle in part.holes)
            if face := faces.get(name) or (faces.get(f"{part.motion}.face") if drilled else None):
                found[end] = _frame(face.z, face.facing, part.motion)
    return found


def cutter(
    tables: Tables, design: Data, seat: str, depth_mm: float | None, lead_in_mm: float = 0.0
) -> dict[str, Any]:
    stated = design_from(design, "Gear")
    model = gear_of(stated, tables)
    plain, pieces = (
        seat_cutter(model, seat, orientation=stated.orientation, depth=depth_mm, lead_in=lead_in)
        for lead_in in (0.0, lead_in_mm)
    )
    left_out = lead_in_mm and model.seats[seat].pilots and pieces == plain
    return {
        "brep": brep_text(united(pieces)),
        "seats": list(model.seats),
        "note": f"its pilot has no room for a lead-in of {lead_in_mm:g} mm." if left_out else "",
    }


def joint(tables: Tables, design: Data) -> dict[str, Any]:
    stated = design_from(design, "Joint")
    _, made = joint_of(stated, gear_of(stated, tables))
    drawn = {part.path[-1]: part for part in scene_of_joint(made).parts}
    members = [member for member in joint_members(made) if member.role != "gear"]
    models = [model.name for model in all_motors(made.gear.variant.motors)]
    return {
        "members": [
            _member(member) | {"stated": _statements(drawn[member.name]), "spin": _spin(member)}
            for member in members
        ],
        "attributes": assembly_attributes(made),
        "notes": made.notes,
        "motors": [*motor_frames(), "custom", "none", *models],
        "models": models,
        "materials": list(standard_table("materials")["materials"]),
    }


def _spin(member: Member) -> float:
    """A motor's pulley stays with the motor, and turns there: so often for one turn of the gear's input."""
    return (member.bought.speed or 0.0) if member.bought and member.bought.kind == "pulley" else 0.0


def _frame(z: float, facing: int, motion: str) -> dict[str, Any]:
    return {"z_mm": z, "facing": facing, "motion": motion}


def _statements(part: MeasuredPart) -> dict[str, Any]:
    """What its drawing says. The document keeps that, so a check needs no generator."""
    listed = {key: list(map(asdict, getattr(part, key))) for key in ("sizes", "tolerances", "threads")}
    return {"material": part.material, "hardness_hb": part.hardness_hb, **listed}


def _member(member: Member) -> dict[str, Any]:
    return {
        "name": member.name,
        "machined": member.role == "part",
        "description": member.bought.designation if member.bought else member.part.material,
        "motion": member.part.motion,
        "colour": member.part.colour,
        "brep": brep_text(turned_solid(member.part)),
        "positions_mm": member.positions,
    }
