"""A generated joint, measured on its solids like anyone's parts, with what its drawings state."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from gear_cad.kernel.features import body_of
from gear_cad.kernel.surfaces import faces_at, named_faces
from gear_cad.kernel.turning import turned_solid
from gear_cad.measuring.features import measure
from gear_cad.measuring.placing import moved
from gear_cad.model.assembly import joint_members
from gear_cad.model.attributes import assembly_attributes
from gear_cad.model.dimension import Dimension
from gear_cad.model.features import Attribute, MeasuredPart, StatedSize, StatedTolerance
from gear_cad.model.joint import Joint
from gear_cad.model.part import Part
from gear_cad.standards.fits import fitted

_KEPT = 64  # the ratios of one gear, and its orientations, share most of their parts


def parts_of_joint(joint: Joint) -> Iterator[MeasuredPart]:
    attributes = tuple(Attribute(key, text, joint.name) for key, text in assembly_attributes(joint).items())
    for member in joint_members(joint):
        measured = replace(_measured(member.part), attributes=attributes)
        for name, (x, y) in member.instances:
            shift = np.eye(4)
            shift[:2, 3] = x, y
            yield replace(
                moved(measured, shift) if x or y else measured, name=name, path=(joint.name, member.name)
            )


@lru_cache(_KEPT)
def _measured(part: Part) -> MeasuredPart:
    solid = turned_solid(part)
    faces = named_faces(part, solid)
    datums = {datum.letter: faces[datum.surface] for datum in part.datums}
    tolerances = tuple(
        StatedTolerance(
            stated.kind,
            stated.value_mm,
            faces[stated.surface],
            stated.datums,
            tuple(tuple(sorted(f for d in common.split("-") for f in datums[d])) for common in stated.datums),
        )
        for stated in part.tolerances
    )
    return replace(
        measure(body_of(solid, part.name, quick=True), part.name),
        sizes=tuple(_sizes(part, solid, faces)),
        tolerances=tolerances,
        material=part.material,
        hardness_hb=part.hardness_hb,
    )


def _sizes(part: Part, solid: Any, faces: dict[str, tuple[int, ...]]) -> Iterator[StatedSize]:
    stated: list[tuple[str, tuple[int, ...], Dimension]] = [
        *(("diameter", faces[diameter.name], diameter.size) for diameter in part.diameters),
        *(
            ("diameter", faces[holes.name], fitted(holes.diameter, holes.fit))
            for holes in part.holes
            if holes.fit
        ),
        *(
            ("distance", tuple(sorted(faces_at(solid, n.z_from) + faces_at(solid, n.z_to))), n.size)
            for n in part.lengths
        ),
    ]
    for kind, on, size in stated:
        if size.upper is not None or size.lower is not None:
            yield StatedSize(kind, on, size.nominal, size.upper or 0.0, size.lower or 0.0, size.fit)
        elif size.fit:
            yield StatedSize(kind, on, size.nominal, None, None, size.fit)
