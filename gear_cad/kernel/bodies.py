"""A solid in the plain forms that files are made from: STEP entities, triangles, BREP text and mass."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

from OCP.BRepTools import BRepTools
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message, Message_Gravity
from OCP.STEPControl import STEPControl_AsIs, STEPControl_Controller, STEPControl_Writer
from OCP.TopAbs import TopAbs_FACE, TopAbs_SOLID
from OCP.TopoDS import TopoDS_Shape
from OCP.TopTools import TopTools_FormatVersion

from gear_cad.errors import GearCadError
from gear_cad.kernel.shapes import fuse, pieces, volume_properties
from gear_cad.kernel.surfaces import faces_at, named_faces
from gear_cad.kernel.turning import turned_solid
from gear_cad.model.body import Bulk, StepBody
from gear_cad.model.part import Part

if TYPE_CHECKING:
    from gear_cad.model.features import Mesh

# Enough for the parts of one joint, or the members that a gear's ratios share; so memory stays flat.
_KEPT = 48
_SETTINGS = {
    "write.surfacecurve.mode": "Off",  # curves in parameter space double the size and add nothing
    "write.precision.mode": "Average",
    "write.step.assembly": "Off",
    "write.step.nonmanifold": "Off",
    "write.step.schema": "AP214IS",  # geometry is spelt alike in AP242
    "write.step.unit": "MM",
    "xstep.cascade.unit": "MM",
}


_solid_of = lru_cache(_KEPT)(turned_solid)  # only for what leaves it as it is


@lru_cache(_KEPT)
def step_body(part: Part) -> StepBody:
    solid = _solid_of(part)
    levels = {z: faces_at(solid, z) for length in part.lengths for z in (length.z_from, length.z_to)}
    return replace(_entities(solid, part.name), named=named_faces(part, solid), levels=levels)


def step_bodies(shape: TopoDS_Shape, name: str) -> list[StepBody]:
    return [_entities(solid, name) for solid in pieces(shape, TopAbs_SOLID)]


def _entities(solid: TopoDS_Shape, name: str) -> StepBody:
    text = _kernel_step(solid, name)
    body = re.search(r"#(\d+)=MANIFOLD_SOLID_BREP\('',#\d+\);#\d+=CLOSED_SHELL\('',\(([^)]*)", text)
    if body is None or body[2].count("#") != len(pieces(solid, TopAbs_FACE)):
        raise GearCadError(f"{name} cannot be written as STEP: it has a closed void or a broken face.")
    first = int(body[1])
    end = text.rindex(";", 0, text.rindex("GEOMETRIC_REPRESENTATION_CONTEXT(3)"))
    split = re.split(r"(?<=#)(\d+)", text[body.start() : end + 1].replace(";", ";\n"))
    numbers = tuple(int(number) - first for number in split[1::2])
    uncertainty = text[text.rindex("LENGTH_MEASURE(") :].split("(")[1].split(")")[0]
    faces = tuple(int(face[1:]) - first for face in body[2].split(","))
    return StepBody("%d".join(split[::2]), numbers, max(numbers) + 1, faces, float(uncertainty), {}, {})


def _kernel_step(solid: TopoDS_Shape, name: str) -> str:
    """With no white space and no -0, so that equal parts give equal text."""
    stream = io.BytesIO()
    with _own_settings():
        writer = STEPControl_Writer()
        done = writer.Transfer(solid, STEPControl_AsIs) == IFSelect_RetDone
        if not done or writer.WriteStream(stream) != IFSelect_RetDone:
            raise GearCadError(f"{name} cannot be written as STEP: the kernel refuses its solid.")
    text = stream.getvalue().translate(None, b" \r\n").decode("ascii")
    return text.replace("-0.,", "0.,").replace("-0.)", "0.)")


@contextmanager
def _own_settings() -> Iterator[None]:
    """The writer's settings are global. A script's must not reach our files, nor ours the script's."""
    STEPControl_Controller.Init_s()
    before = {name: Interface_Static.CVal_s(name) for name in _SETTINGS}
    printers = [(printer, printer.GetTraceLevel()) for printer in Message.DefaultMessenger_s().Printers()]
    for name, value in _SETTINGS.items():
        Interface_Static.SetCVal_s(name, value)
    for printer, _ in printers:
        printer.SetTraceLevel(Message_Gravity.Message_Fail)  # else it prints statistics on stdout
    try:
        yield
    finally:
        for name, value in before.items():
            Interface_Static.SetCVal_s(name, value)
        for printer, level in printers:
            printer.SetTraceLevel(level)


@lru_cache(_KEPT)
def bulk_of(part: Part) -> Bulk:
    properties = volume_properties(_solid_of(part))
    matrix = properties.MatrixOfInertia()
    inertia = tuple(tuple(matrix.Value(row, column) for column in (1, 2, 3)) for row in (1, 2, 3))
    return Bulk(properties.Mass(), properties.CentreOfMass().Coord(), inertia)


@lru_cache(_KEPT)
def mesh_of(*parts: Part) -> "Mesh":
    """Of a part, or of several as one lump. Faces do not share their vertices."""
    from gear_cad.kernel.features import body_of

    first, *others = map(turned_solid, parts)
    return body_of(fuse(first, others), parts[0].name).mesh


def brep_text(shape: TopoDS_Shape) -> str:
    """In the oldest version of the format, which every FreeCAD reads."""
    stream = io.BytesIO()
    BRepTools.Write_s(shape, stream, False, False, TopTools_FormatVersion.TopTools_FormatVersion_VERSION_1)
    return stream.getvalue().decode("ascii")
