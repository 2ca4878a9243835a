"""Measuring kernel shapes, from memory or from BREP."""

from dataclasses import replace
from typing import Any

import numpy as np

from gear_cad.errors import InputError
from gear_cad.kernel import read_shapes
from gear_cad.kernel.features import body_of
from gear_cad.measuring.features import measure
from gear_cad.measuring.limits import LARGEST_PART_MM
from gear_cad.model.features import Body, MeasuredPart, Mesh

_WIDEST_GAP_MM = 0.1
_LARGEST_LEAK = 0.002
_STRAY_EDGES = 2  # the mesher may fold a sliver
REPAIR = "Repair it in your CAD system and export it again."


def whole_body(solid: Any, label: str) -> Body:
    """Refuses a solid that is open or torn, as nothing measured on it could be trusted."""
    if not read_shapes.is_closed(solid):
        raise InputError(
            f"{label}: the solid is open: a face is missing or does not meet the others. {REPAIR}"
        )
    if (gap := read_shapes.widest_gap(solid)) > _WIDEST_GAP_MM:
        raise InputError(
            f"{label}: the solid is damaged: its faces and edges miss each other by {gap:.3g} mm. {REPAIR}"
        )
    body = body_of(solid, label)
    if not (np.abs(body.mesh.vertices).max() < LARGEST_PART_MM and body.volume > 0):
        raise InputError(
            f"{label}: the solid is empty, or reaches past {LARGEST_PART_MM / 1e6:g} km. {REPAIR}"
        )
    if body.mesh.leak > _LARGEST_LEAK or _is_twisted(body.mesh):
        raise InputError(f"{label}: the solid is damaged: some of its faces are inside out. {REPAIR}")
    return body


def _is_twisted(mesh: Mesh) -> bool:
    """Two faces that both look outwards run along their common edge in opposite ways."""
    starts = (mesh.vertices.round(4) @ (1.0, np.e, np.pi))[mesh.triangles]  # one number for each place
    ends = np.roll(starts, -1, axis=1)
    _, edge = np.unique(
        (np.minimum(starts, ends) + 1j * np.maximum(starts, ends)).ravel(), return_inverse=True
    )
    return int((np.abs(np.bincount(edge, np.sign(ends - starts).ravel())) > 1).sum()) > _STRAY_EDGES


def parts_of_brep(data: bytes, name: str, label: str) -> tuple[list[MeasuredPart], list[str]]:
    """Faces keep their numbers in the whole shape: face n is FreeCAD's `Face{n + 1}`."""
    shape = read_shapes.shape_of_brep(data)
    if shape is None:
        raise InputError(f"{label}: the BREP is damaged or cut short. Export it again.")
    solids, loose = read_shapes.solids_and_loose_faces([shape])
    if not solids:
        raise InputError(f"{label}: holds no solid{', only open surfaces' * bool(loose)}. {REPAIR}")
    parts = []
    for solid in solids:
        body = whole_body(solid, label)
        numbers = read_shapes.face_numbers_within(solid, shape)
        parts.append(measure(body if -1 in numbers else _renumbered(body, numbers), name))
    return parts, [f"{label}: faces that enclose nothing were passed over."] * bool(loose)


def _renumbered(body: Body, numbers: list[int]) -> Body:
    faces = np.array(numbers, np.int32)[body.mesh.faces]
    order = np.argsort(faces, kind="stable")
    return Body(
        replace(body.mesh, triangles=body.mesh.triangles[order], faces=faces[order]),
        {numbers[face]: surface for face, surface in body.surfaces.items()},
        {numbers[face]: samples for face, samples in body.free_form.items()},
        body.volume,
    )
