"""Jobs that make solids, as BREP text in the gear's frame."""

from typing import Any

from gear_cad.catalog import Tables
from gear_cad.design import design_from
from gear_cad.engine.designs import Data, joint_of
from gear_cad.gears import gear_of, require_geometry
from gear_cad.kernel.bodies import brep_text
from gear_cad.kernel.solids import united
from gear_cad.kernel.turning import turned_solid
from gear_cad.mating import seat_cutter
from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.standards import standard_table
from gear_cad.standards.motors import motor_frames


def warm(tables: Tables) -> None:
    """Importing this module has loaded the kernel."""


def gear(tables: Tables, design: Data) -> dict[str, Any]:
    model = require_geometry(gear_of(design_from(design, "Gear"), tables))
    return {
        "members": list(map(_member, gear_members(model))),
        "frames": {name: {"z_mm": z, "facing": facing} for name, (z, facing) in model.frames.items()},
        "caveats": model.caveats,
    }


def cutter(tables: Tables, design: Data, seat: str, depth_mm: float | None) -> dict[str, Any]:
    stated = design_from(design, "Gear")
    model = gear_of(stated, tables)
    pieces = seat_cutter(model, seat, orientation=stated.orientation, depth=depth_mm)
    return {"brep": brep_text(united(pieces)), "seats": list(model.seats)}


def joint(tables: Tables, design: Data) -> dict[str, Any]:
    stated = design_from(design, "Joint")
    _, made = joint_of(stated, gear_of(stated, tables))
    return {
        "members": [_member(member) for member in joint_members(made) if member.role != "gear"],
        "notes": made.notes,
        "motors": [*motor_frames(), "custom", "none"],
        "materials": list(standard_table("materials")["materials"]),
    }


def _member(member: Member) -> dict[str, Any]:
    return {
        "name": member.name,
        "machined": member.role == "part",
        "description": member.bought.designation if member.bought else member.part.material,
        "colour": member.part.colour,
        "brep": brep_text(turned_solid(member.part)),
        "positions_mm": member.positions,
    }
