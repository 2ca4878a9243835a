"""Mesh files as measured parts: one for each closed lump."""

import io
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np

from gear_cad.errors import InputError
from gear_cad.inputs.text import decode
from gear_cad.measuring.features import measure
from gear_cad.measuring.fitting import Array
from gear_cad.measuring.graphs import Indices, components, members, welded
from gear_cad.measuring.limits import LARGEST_PART_MM, MOST_TRIANGLES
from gear_cad.measuring.meshes.facets import FIT_MM, body_of_mesh
from gear_cad.measuring.meshes.three_mf import read_3mf
from gear_cad.measuring.step.units import unit_name
from gear_cad.model.features import MeasuredPart, Mesh

_WELD_MM = 1e-4
_METRES_BELOW = 2.0  # no part for a gear is under 2 mm across, or over 2 m


def read_mesh(data: bytes, path: Path, kind: str) -> tuple[list[MeasuredPart], list[str]]:
    found, unit = read_3mf(data, path) if kind == "3MF" else (_through_trimesh(data, path, kind), None)
    meshes, count = [], 0
    for mesh in found:
        meshes.append(mesh)
        if (count := count + len(mesh[2])) > MOST_TRIANGLES:
            raise InputError(
                f"{path}: more than the limit of {MOST_TRIANGLES:,} triangles. Export it as STEP."
            )
    if not count:
        raise InputError(
            f"{path}: holds no triangles: it is empty, cut short or no {kind} file. Export it again."
        )
    points = np.concatenate([vertices for _, vertices, _ in meshes])
    scale = unit or (1e3 if np.ptp(points, axis=0).max() < _METRES_BELOW else 1.0)
    if not np.abs(points).max() * scale < LARGEST_PART_MM:
        raise InputError(
            f"{path}: the {kind} file is damaged: a coordinate is beyond all size. Export it again."
        )
    parts = [
        part
        for name, vertices, triangles in meshes
        for part in parts_of_mesh(
            vertices * scale, triangles, name or path.stem, f"{path}: {name}".rstrip(": ")
        )
    ]
    stated = unit or (kind in ("GLB", "GLTF") and scale > 1)
    how = f"in {unit_name(scale)}" if stated else f"taken to be in {unit_name(scale)}"
    precision = max(part.precision for part in parts)
    return parts, [
        f"{path}: a mesh ({kind}), {how}; its surfaces are fitted, and good to {precision:.2g} mm."
    ]


def parts_of_mesh(vertices: Array, triangles: Indices, name: str, label: str) -> list[MeasuredPart]:
    parts = (
        measure(body_of_mesh(*lump), name, "mesh", FIT_MM) for lump in _lumps(vertices, triangles, label)
    )
    return [replace(part, precision=max(FIT_MM, part.mesh.deflection)) for part in parts]


def _through_trimesh(data: bytes, path: Path, kind: str) -> Iterator[tuple[str, Array, Indices]]:
    import trimesh

    if kind == "OBJ" or (kind == "STL" and len(data) != 84 + 50 * int.from_bytes(data[80:84], "little")):
        if kind == "STL" and b"facet" not in data[:2000].replace(b"\0", b"").lower():
            raise InputError(
                f"{path}: the STL file is cut short, or is no STL file. Copy or export it again."
            )
        data = decode(data, str(path)).encode()
    scene = trimesh.load(
        io.BytesIO(data),
        file_type=kind.lower(),
        force="scene",
        process=False,
        skip_materials=True,
        resolver=trimesh.resolvers.FilePathResolver(str(path)),
    )
    # A glTF node has a piece for each colour or face, and those close only together.
    pieces: dict[str, list[tuple[Array, Indices]]] = {}
    for node in sorted(scene.graph.nodes_geometry):
        matrix, key = scene.graph[node]
        if isinstance(mesh := scene.geometry[key], trimesh.Trimesh) and len(mesh.faces):
            name = node if kind in ("GLB", "GLTF") else ""
            if mesh.metadata.get("from_gltf_primitive"):
                name = scene.graph.transforms.parents[node]
            pieces.setdefault(name, []).append((trimesh.transform_points(mesh.vertices, matrix), mesh.faces))
    for name, own in pieces.items():
        vertices, triangles = trimesh.util.append_faces(*zip(*own, strict=True))
        yield str(name), np.asarray(vertices, float), np.asarray(triangles)


def _lumps(vertices: Array, triangles: Indices, label: str) -> Iterator[tuple[Array, Indices]]:
    vertices, which = welded(vertices, _WELD_MM)
    triangles = which[triangles]
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    edges = np.column_stack((triangles.ravel(), np.roll(triangles, -1, axis=1).ravel()))
    keys, key_of = np.unique(edges.min(axis=1) * len(vertices) + edges.max(axis=1), return_inverse=True)
    unmatched = keys[np.bincount(key_of, np.sign(edges[:, 0] - edges[:, 1])) != 0]
    if len(unmatched) or not len(triangles):
        x, y, z = vertices[unmatched[0] % len(vertices) if len(unmatched) else 0]
        raise InputError(
            f"{label}: the mesh is open, or some triangles face inwards: {len(unmatched)} edges have no "
            f"partner, the first at ({x:.1f}, {y:.1f}, {z:.1f}). Repair it, or export the part as STEP."
        )
    shells = [triangles[own] for own in members(components(len(vertices), edges)[triangles[:, 0]])]
    volumes = [Mesh(vertices, shell.astype(np.int32), np.empty(0, np.int32), 0.0).volume for shell in shells]
    if max(volumes, key=abs) < 0:
        shells, volumes = [shell[:, ::-1] for shell in shells], [-volume for volume in volumes]
    boxes = [(vertices[shell].min(axis=(0, 1)), vertices[shell].max(axis=(0, 1))) for shell in shells]
    lumps = {at: [shells[at]] for at in np.argsort(volumes).tolist() if volumes[at] > 0}
    for at, (low, high) in enumerate(boxes):
        if volumes[at] < 0:  # a void in the smallest lump around it; with none around it, a lump inside out
            around = (k for k in lumps if (boxes[k][0] < low).all() and (high < boxes[k][1]).all())
            if (owner := next(around, None)) is None:
                lumps[at] = [shells[at][:, ::-1]]
            else:
                lumps[owner].append(shells[at])
    if not lumps:
        raise InputError(f"{label}: the mesh encloses nothing. Export the part as a solid.")
    for at in sorted(lumps):
        used, local = np.unique(np.concatenate(lumps[at]), return_inverse=True)
        yield vertices[used], local.reshape(-1, 3)
