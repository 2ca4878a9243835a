"""Small helpers on OCCT's shapes."""

from collections.abc import Iterable
from math import hypot

from OCP.BRep import BRep_Tool
from OCP.BRepAlgoAPI import BRepAlgoAPI_BooleanOperation, BRepAlgoAPI_Cut, BRepAlgoAPI_Fuse
from OCP.BRepGProp import BRepGProp
from OCP.gp import gp_Trsf, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.TopAbs import TopAbs_ShapeEnum, TopAbs_VERTEX
from OCP.TopExp import TopExp
from OCP.TopoDS import TopoDS, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape, TopTools_ListOfShape


def pieces(shape: TopoDS_Shape, kind: TopAbs_ShapeEnum) -> list[TopoDS_Shape]:
    """In the kernel's order, each once."""
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, kind, found)
    return [found.FindKey(i) for i in range(1, found.Extent() + 1)]


def radii_and_heights(shape: TopoDS_Shape) -> list[tuple[float, float]]:
    """Of its vertices."""
    spots = (BRep_Tool.Pnt_s(TopoDS.Vertex_s(vertex)) for vertex in pieces(shape, TopAbs_VERTEX))
    return [(hypot(spot.X(), spot.Y()), spot.Z()) for spot in spots]


def shift(x: float, y: float) -> gp_Trsf:
    move = gp_Trsf()
    move.SetTranslation(gp_Vec(x, y, 0))
    return move


def volume_properties(shape: TopoDS_Shape) -> GProp_GProps:
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(shape, properties)
    return properties


def cut(shape: TopoDS_Shape, tools: Iterable[TopoDS_Shape]) -> TopoDS_Shape:
    return _boolean(BRepAlgoAPI_Cut(), shape, tools)


def fuse(shape: TopoDS_Shape, tools: Iterable[TopoDS_Shape]) -> TopoDS_Shape:
    return _boolean(BRepAlgoAPI_Fuse(), shape, tools)


def _boolean(
    operation: BRepAlgoAPI_BooleanOperation, shape: TopoDS_Shape, tools: Iterable[TopoDS_Shape]
) -> TopoDS_Shape:
    arguments, others = TopTools_ListOfShape(), TopTools_ListOfShape()
    arguments.Append(shape)
    for tool in tools:
        others.Append(tool)
    if others.IsEmpty():
        return shape
    operation.SetArguments(arguments)
    operation.SetTools(others)
    operation.SetRunParallel(False)  # threads would make the order of the faces a matter of chance
    operation.SetCheckInverted(False)
    operation.SetToFillHistory(False)
    operation.Build()
    if not operation.IsDone():
        raise ValueError("the kernel cannot cut its features")
    return operation.Shape()
