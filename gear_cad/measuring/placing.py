"""Moving measured parts, and gathering them into a scene."""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import product
from typing import TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from gear_cad.errors import InputError
from gear_cad.measuring.features import box_of
from gear_cad.measuring.fitting import Array, vector
from gear_cad.model.features import (
    Box,
    Cone,
    Cylinder,
    Glimpse,
    MeasuredPart,
    Mesh,
    Plane,
    Scene,
    Torus,
    UnreadPart,
    Vector,
)

_Part = TypeVar("_Part", MeasuredPart, UnreadPart)
_MOST_NAMES = 5
_TOUCH_MM = 1.0
_FAR = "lies far from every gear and cannot tie its two sides, so it was not measured"
_REPAIR = "Repair it in your CAD system and export it again."


def moved(part: MeasuredPart, matrix: ArrayLike) -> MeasuredPart:
    """The part after a rigid move, which may mirror it. `matrix` is 4 x 4."""
    move = np.asarray(matrix, dtype=np.float64)
    (a, b, c, dx), (d, e, f, dy), (g, h, i, dz) = move[:3].tolist()

    def turn(direction: Vector) -> Vector:
        x, y, z = direction
        return a * x + b * y + c * z, d * x + e * y + f * z, g * x + h * y + i * z

    def place(point: Vector) -> Vector:
        x, y, z = turn(point)
        return x + dx, y + dy, z + dz

    mesh = part.mesh
    vertices = mesh.vertices @ move[:3, :3].T + move[:3, 3]
    triangles = mesh.triangles[:, ::-1] if np.linalg.det(move[:3, :3]) < 0 else mesh.triangles
    return replace(
        part,
        box=box_of(vertices),
        planes=tuple(Plane(p.face, place(p.point), turn(p.normal), p.area) for p in part.planes),
        cylinders=tuple(
            Cylinder(s.faces, place(s.start), turn(s.axis), s.length, s.diameter, s.bore, s.sweep)
            for s in part.cylinders
        ),
        cones=tuple(
            Cone(s.faces, place(s.start), turn(s.axis), s.length, s.start_diameter, s.end_diameter, s.bore)
            for s in part.cones
        ),
        tori=tuple(
            Torus(s.faces, place(s.centre), turn(s.axis), s.major_radius, s.minor_radius, s.convex)
            for s in part.tori
        ),
        mesh=Mesh(vertices, triangles, mesh.faces, mesh.deflection),
    )


def moved_box(box: Box | None, matrix: Array) -> Box | None:
    """The upright box around the moved one."""
    if box is None:
        return None
    return box_of(np.array(list(product(*zip(*box, strict=True)))) @ matrix[:3, :3].T + matrix[:3, 3])


def moved_glimpse(glimpse: Glimpse, matrix: Array) -> Glimpse:
    rings = tuple(
        replace(ring, centre=vector(matrix[:3] @ (*ring.centre, 1)), axis=vector(matrix[:3, :3] @ ring.axis))
        for ring in glimpse.rings
    )
    return replace(glimpse, box=moved_box(glimpse.box, matrix), rings=rings)


def boxes_meet(boxes: ArrayLike, others: ArrayLike) -> NDArray[np.bool_]:
    """For each box, whether it touches any of the others."""
    low, high = np.reshape(boxes, (-1, 2, 3)).swapaxes(0, 1)
    meets = np.zeros(len(low), bool)
    for other_low, other_high in np.reshape(others, (-1, 2, 3)):
        meets |= ((low <= other_high + _TOUCH_MM) & (high >= other_low - _TOUCH_MM)).all(axis=1)
    return meets


def unmeasured(box: Box) -> MeasuredPart:
    """Stands for a solid that is left unmeasured, until it has its place and its name."""
    corners = np.array(list(product(*zip(*box, strict=True))))
    mesh = Mesh(corners, np.empty((0, 3), np.int32), np.empty(0, np.int32), 0.0)
    return MeasuredPart("", "", (), "solid", 0.0, 0.0, box, (), (), (), (), mesh)


def with_far_parts_apart(scene: Scene) -> Scene:
    far = [part for part in scene.parts if not len(part.mesh.triangles)]
    return replace(
        scene,
        parts=tuple(part for part in scene.parts if len(part.mesh.triangles)),
        far=tuple(UnreadPart(part.file, part.name, _FAR, part.path, part.box) for part in far),
    )


def scene_of(
    parts: Iterable[MeasuredPart],
    files: Iterable[str] = (),
    notes: Iterable[str] = (),
    unread: Iterable[UnreadPart] = (),
) -> Scene:
    """Parts that share a name are numbered: "screw #1", "screw #2"."""
    parts, unread = list(parts), list(unread)
    counts = Counter([*(part.name for part in parts), *(part.name for part in unread)])
    taken, last = set(counts), Counter[str]()

    def numbered(part: _Part) -> _Part:
        if counts[part.name] == 1:
            return part
        name = part.name
        while name in taken:
            last[part.name] += 1
            name = f"{part.name} #{last[part.name]}"
        taken.add(name)
        return replace(part, name=name)

    return Scene(
        tuple(map(numbered, parts)), tuple(files), tuple(dict.fromkeys(notes)), tuple(map(numbered, unread))
    )


def listed(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    more = f" and {len(unique) - _MOST_NAMES} more" if len(unique) > _MOST_NAMES else ""
    return ", ".join(unique[:_MOST_NAMES]) + more


def nothing_read(unread: Sequence[UnreadPart]) -> InputError:
    """The refusal of files in which every part is faulty or missing."""
    first, *others = unread
    rest = f" No other part could be read either: {listed(p.name for p in others)}." if others else ""
    cure = "" if first.reason.startswith(("cannot be read", "lies in")) else f" {_REPAIR}"
    return InputError(f"{first.file}: {first.name} {first.reason}.{rest}{cure}".removeprefix(": "))
