"""Parts, gears and joints as named, placed solids.

CadQuery is imported only where one of its objects is asked for: it doubles the time to load the kernel.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Shape

from gear_cad.kernel.shapes import shift
from gear_cad.kernel.surfaces import named_faces
from gear_cad.kernel.turning import turned_solid
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint
from gear_cad.model.part import Part
from gear_cad.output.members import Member, gear_members, joint_members

if TYPE_CHECKING:
    import cadquery as cq


@dataclass(frozen=True, slots=True)
class PlacedSolid:
    name: str  # unique in its assembly: "housing", "gear-flexspline", "flexspline-screws-3"
    role: Literal["gear", "part", "hardware"]
    part: Part
    shape: TopoDS_Shape  # placed; the instances of one screw share their geometry

    @property
    def solid(self) -> "cq.Solid":
        import cadquery as cq

        return cq.Solid(self.shape)


def make_solid(part: Part) -> "cq.Solid":
    import cadquery as cq

    return cq.Solid(turned_solid(part))


def gear_solids(gear: Gear) -> list[PlacedSolid]:
    return _placed(gear_members(gear))


def joint_solids(joint: Joint) -> list[PlacedSolid]:
    return _placed(joint_members(joint))


def faces_of(part: Part, solid: "cq.Solid | TopoDS_Shape", surface_name: str) -> tuple[int, ...]:
    """Where a named Diameter or Face lies in `solid.Faces()`, from 0."""
    return named_faces(part, getattr(solid, "wrapped", solid))[surface_name]


def _placed(members: Iterable[Member]) -> list[PlacedSolid]:
    placed = []
    for member in members:
        solid = turned_solid(member.part)
        for name, at in member.instances:
            shape = solid.Moved(TopLoc_Location(shift(*at))) if any(at) else solid
            placed.append(PlacedSolid(name, member.role, member.part, shape))
    return placed
