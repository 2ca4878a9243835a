"""Finds a part's named diameters and faces on its solid."""

from math import dist, hypot

from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.GeomAbs import GeomAbs_Cylinder, GeomAbs_Plane
from OCP.TopAbs import TopAbs_FACE, TopAbs_REVERSED
from OCP.TopoDS import TopoDS, TopoDS_Face, TopoDS_Shape

from gear_cad.kernel.profile import Point, segments_of
from gear_cad.kernel.shapes import pieces, radii_and_heights
from gear_cad.model.part import Diameter, Face, HoleCircle, Part, positions

_NEAR = 1e-4


def named_faces(part: Part, solid: TopoDS_Shape) -> dict[str, tuple[int, ...]]:
    """Where each Diameter, Face and HoleCircle lies among the solid's faces, from 0. May be nowhere."""
    turned = [size.name for size in part.diameters] + [face.name for face in part.faces]
    found: dict[str, list[int]] = {name: [] for name in (*turned, *(circle.name for circle in part.holes))}
    circles = [circle for circle in part.holes if circle.name not in turned]
    starts = [(s.r_span[0], s.start[1]) for s in segments_of(part.outline) if s.flat]
    for index, shape in enumerate(pieces(solid, TopAbs_FACE) if found else ()):
        face = TopoDS.Face_s(shape)
        surface = BRepAdaptor_Surface(face, False)
        if surface.GetType() == GeomAbs_Cylinder:
            names = [d.name for d in part.diameters if _on_diameter(face, surface, d)]
            names += [circle.name for circle in circles if _in_holes(face, surface, circle)]
        elif surface.GetType() == GeomAbs_Plane:
            names = [f.name for f in part.faces if _on_face(face, surface, f, starts)]
        else:
            continue
        for name in names:
            found[name].append(index)
    return {name: tuple(indices) for name, indices in found.items()}


def faces_at(solid: TopoDS_Shape, z: float) -> tuple[int, ...]:
    """The flat faces of the half-section at this height."""
    return tuple(
        index
        for index, face in enumerate(map(TopoDS.Face_s, pieces(solid, TopAbs_FACE)))
        if (surface := BRepAdaptor_Surface(face, False)).GetType() == GeomAbs_Plane and _turned_at(surface, z)
    )


def _on_diameter(face: TopoDS_Face, surface: BRepAdaptor_Surface, diameter: Diameter) -> bool:
    cylinder = surface.Cylinder()
    centre = cylinder.Location()
    if abs(2 * cylinder.Radius() - diameter.size.nominal) > _NEAR or hypot(centre.X(), centre.Y()) > _NEAR:
        return False
    heights = [z for _, z in radii_and_heights(face)]
    along = abs(cylinder.Axis().Direction().Z()) > 1 - _NEAR
    return along and min(max(heights), diameter.z_max) - max(min(heights), diameter.z_min) > _NEAR


def _in_holes(face: TopoDS_Face, surface: BRepAdaptor_Surface, circle: HoleCircle) -> bool:
    cylinder = surface.Cylinder()
    centre = cylinder.Location().Coord()[:2]
    return (
        abs(2 * cylinder.Radius() - circle.diameter) < _NEAR
        and any(dist(centre, hole) < _NEAR for hole in positions(circle.pcd, circle.angles))
        and any(
            -_NEAR < (z - circle.z) * circle.direction < circle.depth - _NEAR
            for _, z in radii_and_heights(face)
        )
    )


def _turned_at(surface: BRepAdaptor_Surface, z: float) -> bool:
    """The floor of a hole has its plane's origin on the hole's axis, not on the part's."""
    plane = surface.Plane()
    origin = plane.Location()
    square = abs(plane.Axis().Direction().Z()) > 1 - _NEAR
    return square and abs(origin.Z() - z) < _NEAR and hypot(origin.X(), origin.Y()) < _NEAR


def _on_face(face: TopoDS_Face, surface: BRepAdaptor_Surface, named: Face, starts: list[Point]) -> bool:
    if not _turned_at(surface, named.z):
        return False
    frame = surface.Plane().Position()
    upward = (frame.XDirection().Crossed(frame.YDirection()).Z() > 0) != (
        face.Orientation() == TopAbs_REVERSED
    )
    radii = [r for r, _ in radii_and_heights(face)]
    # Its corners give the outer rim. The inner one is the outline's, as a disc has no corner on the axis.
    inner = max((r for r, z in starts if abs(z - named.z) < _NEAR and r < max(radii) - _NEAR), default=0.0)
    return upward == (named.facing > 0) and min(max(radii), named.r_max) - max(inner, named.r_min) > _NEAR
