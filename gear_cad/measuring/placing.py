"""Moving measured parts, and gathering them into a scene."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from gear_cad.measuring.features import box_of
from gear_cad.model.features import Cone, Cylinder, MeasuredPart, Mesh, Plane, Scene, Torus, Vector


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


def scene_of(parts: Iterable[MeasuredPart], files: Iterable[str] = (), notes: Iterable[str] = ()) -> Scene:
    """Parts that share a name are numbered: "screw #1", "screw #2"."""
    parts = list(parts)
    counts = Counter(part.name for part in parts)
    taken, last = set(counts), Counter[str]()
    for index, part in enumerate(parts):
        if counts[part.name] > 1:
            name = part.name
            while name in taken:
                last[part.name] += 1
                name = f"{part.name} #{last[part.name]}"
            taken.add(name)
            parts[index] = replace(part, name=name)
    return Scene(tuple(parts), tuple(files), tuple(dict.fromkeys(notes)))
