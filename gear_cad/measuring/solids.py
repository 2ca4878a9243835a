"""Measuring kernel shapes, from memory or from BREP."""

from dataclasses import replace
from typing import Any

import numpy as np

from gear_cad.errors import GearCadError, InputError
from gear_cad.kernel import read_shapes
from gear_cad.kernel.features import FaultySolid, body_of
from gear_cad.kernel.read_shapes import box_around
from gear_cad.measuring.features import measure
from gear_cad.measuring.limits import LARGEST_PART_MM
from gear_cad.memory import is_short, is_shortage
from gear_cad.model.features import Body, Scene, UnreadPart

_WIDEST_GAP_MM = 0.1
_LARGEST_LEAK = 0.002
_STRAY_EDGES = 2  # the mesher may fold a sliver
OPEN = "has faces that do not close to a solid"


def whole_body(solid: Any, name: str, quick: bool = False) -> Body:
    """Raises FaultySolid for one that is open or torn, as nothing measured on it could be trusted."""
    if not read_shapes.is_closed(solid):
        raise FaultySolid(name, OPEN)
    if (gap := read_shapes.widest_gap(solid)) > _WIDEST_GAP_MM:
        raise FaultySolid(name, f"has faces and edges that miss each other by {gap:.3g} mm")
    body = body_of(solid, name, quick)
    if not (np.abs(body.mesh.vertices).max() < LARGEST_PART_MM and body.volume > 0):
        raise FaultySolid(name, f"is empty, or reaches past {LARGEST_PART_MM / 1e6:g} km")
    if body.mesh.leak > _LARGEST_LEAK or body.mesh.unmatched_edges(2) > _STRAY_EDGES:
        raise FaultySolid(name, "has faces that are inside out")
    return body


def reason_for(error: Exception) -> str:
    """Why a solid could not be measured. Raises if the solid is not to blame."""
    if is_shortage(error) or is_short():
        raise MemoryError from error
    if isinstance(error, FaultySolid):
        return error.reason
    if isinstance(error, GearCadError | ImportError):
        raise error
    return f"cannot be measured by the CAD kernel ({type(error).__name__})"


def scene_of_brep(data: bytes, name: str, label: str) -> Scene:
    """Faces keep their numbers in the whole shape: face n is FreeCAD's `Face{n + 1}`."""
    shape = read_shapes.shape_of_brep(data)
    if shape is None:
        if is_short():
            raise MemoryError
        raise InputError(f"{label}: the BREP is damaged or cut short. Export it again.")
    solids, loose = read_shapes.solids_and_loose_faces([shape])
    if not solids:
        reason = f"holds no solid{', only open surfaces' * bool(loose)}"
        return Scene((), (label,), (), (UnreadPart(label, name, reason, (name,), box_around([shape])),))
    parts, unread = [], []
    for solid in solids:
        try:
            body = whole_body(solid, name)
            numbers = read_shapes.face_numbers_within(solid, shape)
            parts.append(measure(body if -1 in numbers else _renumbered(body, numbers), name))
        except Exception as error:  # the kernel has many kinds of its own
            unread.append(UnreadPart(label, name, reason_for(error), (name,), box_around([solid])))
    notes = (f"{label}: faces that enclose nothing were passed over.",) * bool(loose)
    return Scene(tuple(parts), (label,), notes, tuple(unread))


def _renumbered(body: Body, numbers: list[int]) -> Body:
    faces = np.array(numbers, np.int32)[body.mesh.faces]
    order = np.argsort(faces, kind="stable")
    return Body(
        replace(body.mesh, triangles=body.mesh.triangles[order], faces=faces[order]),
        {numbers[face]: surface for face, surface in body.surfaces.items()},
        {numbers[face]: samples for face, samples in body.free_form.items()},
        body.volume,
    )
