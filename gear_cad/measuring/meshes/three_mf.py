"""3MF packages. trimesh would need lxml and networkx for the little that is wanted here."""

import io
import zipfile
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import numpy as np

from gear_cad.errors import InputError
from gear_cad.measuring.fitting import Array
from gear_cad.measuring.graphs import Indices
from gear_cad.measuring.limits import LARGEST_FILE_BYTES

_UNIT_MM = {"micron": 1e-3, "millimeter": 1.0, "centimeter": 10.0, "inch": 25.4, "foot": 304.8, "meter": 1e3}
_DEEPEST = 20


def read_3mf(data: bytes, path: Path) -> tuple[Iterator[tuple[str, Array, Indices]], float]:
    """Each placed object's name, vertices and triangles; and the unit in mm."""
    package = zipfile.ZipFile(io.BytesIO(data))
    if sum(entry.file_size for entry in package.infolist()) > LARGEST_FILE_BYTES:
        raise InputError(f"{path}: unpacks to more than the limit of {LARGEST_FILE_BYTES / 2**20:g} MB.")

    @cache
    def model(name: str) -> Element:
        return ElementTree.fromstring(package.read(name.lstrip("/")))

    def placed(
        use: Element, file: str, matrix: Array, above: tuple[str, ...]
    ) -> Iterator[tuple[str, Array, Indices]]:
        if len(above) > _DEEPEST:
            raise ValueError("an object contains itself")
        file = next((value for key, value in use.items() if key.endswith("}path")), file)
        own = np.eye(4)
        own[:, :3] = np.array(use.get("transform", "1 0 0 0 1 0 0 0 1 0 0 0").split(), float).reshape(4, 3)
        matrix = own @ matrix  # 3MF multiplies rows
        thing = {one.get("id"): one for one in model(file).iterfind("{*}resources/{*}object")}[
            use.get("objectid")
        ]
        names = (*above, thing.get("name", ""))
        points = [
            [float(v.attrib[k]) for k in "xyz"] for v in thing.iterfind("{*}mesh/{*}vertices/{*}vertex")
        ]
        corners = [[int(t.attrib[f"v{k}"]) for k in "123"] for t in thing.iterfind("{*}mesh/{*}triangles/*")]
        if corners and thing.get("type", "model") == "model":
            name = next(filter(None, reversed(names)), "")
            yield name, np.array(points) @ matrix[:3, :3] + matrix[3, :3], np.array(corners)
        for component in thing.iterfind("{*}components/{*}component"):
            yield from placed(component, file, matrix, names)

    links = model("_rels/.rels")
    root = [link.attrib["Target"] for link in links if link.get("Type", "").endswith("3dmodel")][0]  # noqa: RUF015
    items = model(root).iterfind("{*}build/{*}item")
    found = (one for item in items for one in placed(item, root, np.eye(4), ()))
    return found, _UNIT_MM[model(root).get("unit", "millimeter")]
