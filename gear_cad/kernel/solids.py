"""Parts as solids, alone or united.

CadQuery is imported only where one of its objects is asked for: it doubles the time to load the kernel.
"""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.ShapeUpgrade import ShapeUpgrade_UnifySameDomain
from OCP.TopoDS import TopoDS_Shape

from gear_cad.kernel.shapes import fuse, shift
from gear_cad.kernel.turning import turned_solid
from gear_cad.model.part import Part

if TYPE_CHECKING:
    import cadquery as cq

Pieces = Iterable[tuple[Part, tuple[tuple[float, float], ...]]]  # each part at each x, y


def make_solid(part: Part) -> "cq.Solid":
    import cadquery as cq

    return cq.Solid(turned_solid(part))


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
