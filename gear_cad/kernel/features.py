"""A kernel solid as plain numbers: a mesh, and the surface under each face."""

import io
import struct
from contextlib import suppress
from math import tan
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.BinTools import BinTools, BinTools_FormatVersion_VERSION_3
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepGProp import BRepGProp
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.BRepTools import BRepTools
from OCP.Geom import Geom_OffsetSurface
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Pnt, gp_Vec
from OCP.GProp import GProp_GProps
from OCP.IMeshTools import (
    IMeshTools_MeshAlgoType_Delabella,
    IMeshTools_MeshAlgoType_Watson,
    IMeshTools_Parameters,
)
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_FORWARD, TopAbs_REVERSED, TopAbs_SOLID, TopAbs_WIRE
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Compound, TopoDS_Face
from OCP.TopTools import TopTools_IndexedMapOfShape

from gear_cad.errors import InputError
from gear_cad.kernel.shapes import pieces, volume_properties
from gear_cad.memory import is_capped
from gear_cad.model.features import Body, Mesh, Surface

Shape = Any  # a TopoDS_Shape

_DEFLECTION_MM = 0.02
_DEFLECTION_SHARE = 5e-5  # of the diagonal: takes over from 400 mm
_FACES_WORTH_THREADS = 12
_ANGLE = 0.8  # radians; the kernel halves it along edges, so the smallest hole has 16 sides
_SAMPLES = 40
_VOLUME_ERROR, _MESH_VOLUME_ERROR = 1e-4, 0.01
_SLIVER_MM2 = 0.01
# In version 3 of the binary BREP format: nodes, triangles, whether there are UV nodes, and the deflection.
_TRIANGULATION, _TRIANGULATION_HEAD = b"Triangulations 1\n", struct.Struct("<ii?d")


class FaultySolid(InputError):
    """One solid cannot be measured. Its file may be sound."""

    def __init__(self, name: str, reason: str) -> None:
        super().__init__(name, reason)
        self.reason = reason

    def __str__(self) -> str:
        return f"{self.args[0]} {self.reason}. Repair it in your CAD system and export it again."


def index_of(shape: Shape, kind: Any) -> Any:
    """Its sub-shapes of one kind, numbered from 1 as FreeCAD and CadQuery number them."""
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, kind, found)
    return found


def solids_in(shape: Any) -> list[Shape]:
    """Of a CadQuery workplane or shape, or of a kernel shape."""
    if hasattr(shape, "vals"):
        return [solid for value in shape.vals() for solid in solids_in(value)]
    return pieces(getattr(shape, "wrapped", shape), TopAbs_SOLID)


def body_of(solid: Shape, name: str, quick: bool = False) -> Body:
    """`quick` tries a less proven mesher that takes half the time, and keeps its mesh if that is closed."""
    if quick:
        with suppress(InputError):
            if not (body := _body(solid, name, IMeshTools_MeshAlgoType_Delabella)).mesh.unmatched_edges(1):
                return body
        BRepTools.Clean_s(solid)
    return _body(solid, name, IMeshTools_MeshAlgoType_Watson)


def _body(solid: Shape, name: str, mesher: Any) -> Body:
    box = Bnd_Box()
    BRepBndLib.Add_s(solid, box, False)
    deflection = max(_DEFLECTION_MM, _DEFLECTION_SHARE * min(box.SquareExtent() ** 0.5, 1e5))
    vertices, triangles, owners, surfaces, free_form = [], [], [], {}, {}
    faces, first = _faces(solid), 0
    for number, (face, meshed) in enumerate(
        zip(faces, _meshed(solid, faces, deflection, mesher), strict=True)
    ):
        location = TopLoc_Location()
        patch = BRep_Tool.Triangulation_s(meshed, location)
        if patch is None or not patch.NbTriangles():
            if abs(_area(face).Mass()) > _SLIVER_MM2:
                raise FaultySolid(name, f"has a face that cannot be meshed (face {number + 1})")
            continue
        points, corners = _arrays(patch, location)
        vertices.append(points)
        triangles.append((corners[:, ::-1] if meshed.Orientation() == TopAbs_REVERSED else corners) + first)
        owners.append(np.full(len(corners), number, np.int32))
        first += len(points)
        if surface := _analytic(BRepAdaptor_Surface(face, False), face):
            surfaces[number] = surface
        elif patch.HasUVNodes():
            free_form[number] = _samples(BRepAdaptor_Surface(face, False), patch, corners)
    BRepTools.Clean_s(solid)
    if not vertices:
        raise FaultySolid(name, "has no faces")
    mesh = Mesh(np.concatenate(vertices), np.concatenate(triangles), np.concatenate(owners), deflection)
    volume = _spline_volume(solid, mesh) if free_form else volume_properties(solid).Mass()
    if volume < 0:  # inside out, as a mirrored copy can be
        mesh = Mesh(mesh.vertices, mesh.triangles[:, ::-1], mesh.faces, deflection)
    return Body(mesh, surfaces, free_form, abs(volume))


def _spline_volume(solid: Shape, mesh: Mesh) -> float:
    """On splines the kernel's plain integral is cruder than the mesh, and its adaptive one may go astray."""
    properties = GProp_GProps()
    BRepGProp.VolumeProperties_s(solid, properties, _VOLUME_ERROR)
    exact, meshed = properties.Mass(), mesh.volume
    return exact if abs(exact - meshed) < _MESH_VOLUME_ERROR * abs(meshed) else meshed


def _meshed(solid: Shape, faces: list[Shape], deflection: float, mesher: Any) -> list[Shape]:
    """For each face, the one that carries its triangles."""
    settings = IMeshTools_Parameters()
    settings.Deflection = settings.DeflectionInterior = deflection
    settings.Angle, settings.MeshAlgo = _ANGLE, mesher
    # Under a cap on memory, a thread that cannot start ends the process.
    settings.InParallel = len(faces) > _FACES_WORTH_THREADS and not is_capped()
    BRepMesh_IncrementalMesh(solid, settings)
    settings.MeshAlgo = IMeshTools_MeshAlgoType_Watson
    if mesher != settings.MeshAlgo and any(map(_is_bare, faces)):
        BRepMesh_IncrementalMesh(solid, settings)  # leaves the other faces as they are
    meshed = [_in_disguise(face) if _is_bare_cone(face) else face for face in faces]
    if any(one is not face for one, face in zip(meshed, faces, strict=True)):
        together, builder = TopoDS_Compound(), BRep_Builder()
        builder.MakeCompound(together)
        for face in meshed:
            builder.Add(together, face)
        BRepMesh_IncrementalMesh(together, settings)
    return meshed


def _is_bare(face: Shape) -> bool:
    return BRep_Tool.Triangulation_s(face, TopLoc_Location()) is None


def _is_bare_cone(face: Shape) -> bool:
    return _is_bare(face) and BRepAdaptor_Surface(face, False).GetType() == GeomAbs_SurfaceType.GeomAbs_Cone


def _in_disguise(cone: Shape) -> Shape:
    """The face on an offset of 0, with the same edges: OCCT 7.8 and 7.9 fail to mesh some sound cones."""
    builder, location = BRep_Builder(), TopLoc_Location()
    face = TopoDS.Face_s(cone.Oriented(TopAbs_FORWARD))
    twin = TopoDS.Face_s(face.EmptyCopied())
    surface = Geom_OffsetSurface(BRep_Tool.Surface_s(face, location), 0.0)
    builder.UpdateFace(twin, surface, location, BRep_Tool.Tolerance_s(face))
    for wire in pieces(face, TopAbs_WIRE):
        builder.Add(twin, wire)
    for edge in pieces(face, TopAbs_EDGE):
        ways = [TopoDS.Edge_s(edge.Oriented(way)) for way in (TopAbs_FORWARD, TopAbs_REVERSED)]
        sides = ways if BRep_Tool.IsClosed_s(ways[0], face) else ways[:1]  # a seam has a curve on each side
        builder.UpdateEdge(
            ways[0], *(BRep_Tool.CurveOnSurface_s(e, face, 0.0, 0.0) for e in sides), twin, 0.0
        )
    return TopoDS.Face_s(twin.Oriented(cone.Orientation()))


def _faces(shape: Shape) -> list[Shape]:
    return [TopoDS.Face_s(face) for face in pieces(shape, TopAbs_FACE)]


def _arrays(patch: Any, location: Any) -> tuple[NDArray[np.float64], NDArray[np.int32]]:
    """By way of a binary BREP of the triangles alone: asking for each corner takes ten times as long."""
    carrier, stream = TopoDS_Face(), io.BytesIO()
    BRep_Builder().MakeFace(carrier, patch)
    BinTools.Write_s(carrier, stream, True, False, BinTools_FormatVersion_VERSION_3)
    data = stream.getvalue()
    start = data.index(_TRIANGULATION) + len(_TRIANGULATION)
    nodes, triangles, has_uv, _ = _TRIANGULATION_HEAD.unpack_from(data, start)
    start += _TRIANGULATION_HEAD.size
    points = np.frombuffer(data, "<f8", 3 * nodes, start).reshape(-1, 3)
    corners = np.frombuffer(data, "<i4", 3 * triangles, start + 8 * nodes * (5 if has_uv else 3))
    if not location.IsIdentity():
        move = location.Transformation()
        matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
        points = points @ matrix[:, :3].T + matrix[:, 3]
    return points, corners.reshape(-1, 3) - 1


def _area(face: Shape) -> Any:
    properties = GProp_GProps()
    BRepGProp.SurfaceProperties_s(face, properties)
    return properties


def _analytic(adaptor: Any, face: Shape) -> Surface | None:
    kind = adaptor.GetType()
    if kind == GeomAbs_SurfaceType.GeomAbs_Plane:
        area = _area(face)
        normal = adaptor.Plane().Axis().Direction().Coord()
        return Surface("plane", area.CentreOfMass().Coord(), normal, abs(area.Mass()))
    if kind == GeomAbs_SurfaceType.GeomAbs_Cylinder:
        tube = adaptor.Cylinder()
        return Surface("cylinder", tube.Location().Coord(), tube.Axis().Direction().Coord(), tube.Radius())
    if kind == GeomAbs_SurfaceType.GeomAbs_Cone:
        cone = adaptor.Cone()
        return Surface(
            "cone", cone.Apex().Coord(), cone.Axis().Direction().Coord(), abs(tan(cone.SemiAngle()))
        )
    if kind == GeomAbs_SurfaceType.GeomAbs_Torus:
        ring = adaptor.Torus()
        axis = ring.Axis().Direction().Coord()
        return Surface("torus", ring.Location().Coord(), axis, ring.MajorRadius(), ring.MinorRadius())
    return None


def _samples(adaptor: Any, patch: Any, corners: NDArray[np.int32]) -> NDArray[np.float64]:
    """Points and normals inside the face, spread over its triangles."""
    rows = []
    point, along_u, along_v = gp_Pnt(), gp_Vec(), gp_Vec()
    weights = np.random.default_rng(0).dirichlet((1, 1, 1), _SAMPLES).tolist()
    chosen = corners[np.linspace(0, len(corners) - 1, _SAMPLES).round().astype(int)].tolist()
    for triangle, (a, b, c) in zip(chosen, weights, strict=True):
        (u0, v0), (u1, v1), (u2, v2) = (patch.UVNode(corner + 1).Coord() for corner in triangle)
        adaptor.D1(a * u0 + b * u1 + c * u2, a * v0 + b * v1 + c * v2, point, along_u, along_v)
        normal = along_u.Crossed(along_v)
        if normal.Magnitude() > 1e-12:
            rows.append((*point.Coord(), *normal.Normalized().Coord()))
    return np.array(rows).reshape(-1, 6)
