"""STL, 3MF and binary glTF. Every body in them is closed, and none holds a date."""

import io
import json
import struct
import zipfile
from collections.abc import Sequence
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np
from numpy.typing import NDArray

from gear_cad.kernel.bodies import mesh_of
from gear_cad.model.assembly import Member
from gear_cad.model.part import Part
from gear_cad.output.names import printable
from gear_cad.version import __version__

_TOOL = f"gear-cad {__version__}"
_3MF = "http://schemas.microsoft.com/3dmanufacturing"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_FLOAT, _UNSIGNED, _VERTICES, _INDICES = 5126, 5125, 34962, 34963  # glTF's numbers for them
_Z_UP_TO_Y_UP = [-(0.5**0.5), 0, 0, 0.5**0.5]


def _welded(*parts: Part) -> tuple[NDArray[np.float32], NDArray[np.uint32]]:
    """Faces share their vertices, at the precision of the files."""
    mesh = mesh_of(*parts)
    points = mesh.vertices.round(6).astype(np.float32) + np.float32(0)  # the sum turns -0 into 0
    vertices, places = np.unique(points, axis=0, return_inverse=True)
    triangles = places.reshape(-1)[mesh.triangles].astype(np.uint32)
    return vertices, triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]


def stl(*parts: Part) -> bytes:
    vertices, triangles = _welded(*parts)
    corners = vertices[triangles]
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    facets = np.zeros(len(triangles), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    facets["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    facets["corners"] = corners
    return f"{_TOOL}, millimetres".encode().ljust(80) + struct.pack("<I", len(facets)) + facets.tobytes()


def three_mf(members: Sequence[Member]) -> bytes:
    model = Element("model", unit="millimeter", xmlns=f"{_3MF}/core/2015/02")
    SubElement(model, "metadata", name="Application").text = _TOOL
    resources, build = SubElement(model, "resources"), SubElement(model, "build")
    colours = SubElement(resources, "basematerials", id="1")
    for index, member in enumerate(members):
        name, number = printable(member.name), str(index + 2)
        colour = "#" + bytes(round(255 * share) for share in member.part.colour).hex().upper()
        SubElement(colours, "base", name=name, displaycolor=colour)
        body = SubElement(resources, "object", id=number, name=name, type="model", pid="1", pindex=str(index))
        mesh = SubElement(body, "mesh")
        points, facets = SubElement(mesh, "vertices"), SubElement(mesh, "triangles")
        vertices, triangles = _welded(member.part)
        for x, y, z in vertices.tolist():
            SubElement(points, "vertex", x=f"{x:.8g}", y=f"{y:.8g}", z=f"{z:.8g}")
        for a, b, c in triangles.tolist():
            SubElement(facets, "triangle", v1=str(a), v2=str(b), v3=str(c))
        for x, y in member.positions:
            SubElement(build, "item", objectid=number, transform=f"1 0 0 0 1 0 0 0 1 {x:.6f} {y:.6f} 0")
    types = Element("Types", xmlns=f"{_PACKAGE}/content-types")
    for ending, kind in (
        ("rels", "openxmlformats-package.relationships"),
        ("model", "ms-package.3dmanufacturing-3dmodel"),
    ):
        SubElement(types, "Default", Extension=ending, ContentType=f"application/vnd.{kind}+xml")
    links = Element("Relationships", xmlns=f"{_PACKAGE}/relationships")
    SubElement(links, "Relationship", Target="/3D/3dmodel.model", Id="rel0", Type=f"{_3MF}/2013/01/3dmodel")
    return _zipped({"[Content_Types].xml": types, "_rels/.rels": links, "3D/3dmodel.model": model})


def _zipped(documents: dict[str, Element]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, root in documents.items():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0  # else it names the system that it was written on
            archive.writestr(entry, tostring(root, "utf-8", xml_declaration=True), zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def glb(members: Sequence[Member]) -> bytes:
    """In metres and with Y up, as glTF demands: the gear's axis is Y."""
    root: dict[str, Any] = {"name": "gear-cad", "rotation": _Z_UP_TO_Y_UP, "children": []}
    nodes, binary = [root], b""
    tables: dict[str, list[Any]] = {"meshes": [], "materials": [], "accessors": [], "bufferViews": []}
    for index, member in enumerate(members):
        vertices, triangles = _welded(member.part)
        metres = (vertices / 1000).astype("<f4")
        box = {"min": metres.min(axis=0).tolist(), "max": metres.max(axis=0).tolist()}
        for array, target, accessor in (
            (metres, _VERTICES, {"componentType": _FLOAT, "type": "VEC3", **box}),
            (triangles.astype("<u4").ravel(), _INDICES, {"componentType": _UNSIGNED, "type": "SCALAR"}),
        ):
            tables["accessors"].append(
                {"bufferView": len(tables["accessors"]), "count": len(array), **accessor}
            )
            view = {"buffer": 0, "byteOffset": len(binary), "byteLength": array.nbytes, "target": target}
            tables["bufferViews"].append(view)
            binary += array.tobytes()
        linear = [round(share**2.2, 4) for share in member.part.colour]
        look = {"baseColorFactor": [*linear, 1.0], "metallicFactor": 0.2, "roughnessFactor": 0.6}
        tables["materials"].append({"name": member.name, "pbrMetallicRoughness": look})
        primitive = {"attributes": {"POSITION": 2 * index}, "indices": 2 * index + 1, "material": index}
        tables["meshes"].append({"name": member.name, "primitives": [primitive]})
        for name, (x, y) in member.instances:
            root["children"].append(len(nodes))
            nodes.append(
                {"name": name, "mesh": index, "translation": [round(x / 1e3, 9), round(y / 1e3, 9), 0]}
            )
    scene = {"scene": 0, "scenes": [{"nodes": [0]}], "nodes": nodes, "buffers": [{"byteLength": len(binary)}]}
    text = json.dumps({"asset": {"version": "2.0", "generator": _TOOL}, **scene, **tables}).encode()
    text += b" " * (-len(text) % 4)
    chunks = (
        struct.pack("<I4s", len(text), b"JSON") + text + struct.pack("<I4s", len(binary), b"BIN") + binary
    )
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks
