"""Parts, gears and joints as named, placed solids.

CadQuery is imported only where one of its objects is asked for: it doubles the time to load the kernel.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Shape

from gear_cad.kernel.shapes import fuse, shift
from gear_cad.kernel.surfaces import named_faces
from gear_cad.kernel.turning import turned_solid
from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint
from gear_cad.model.part import Part

if TYPE_CHECKING:
    import cadquery as cq

Pieces = Iterable[tuple[Part, tuple[tuple[float, float], ...]]]  # each part at each x, y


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


def united(pieces: Pieces) -> TopoDS_Shape:
    """One shape, with no seams where its pieces met."""
    first, *others = (
        BRepBuilderAPI_Transform(solid, shift(*at), True).Shape()
        for part, positions in pieces
        for solid in [turned_solid(part)]
        for at in positions
    )
    unifier = ShapeUpgrade_UnifySameDomain(fuse(first, others))
    unifier.Build()
    return unifier.Shape()


def _placed(members: Iterable[Member]) -> list[PlacedSolid]:
    placed = []
    for member in members:
        solid = turned_solid(member.part)
        for name, at in member.instances:
            shape = solid.Moved(TopLoc_Location(shift(*at))) if any(at) else solid
            placed.append(PlacedSolid(name, member.role, member.part, shape))
    return placed
