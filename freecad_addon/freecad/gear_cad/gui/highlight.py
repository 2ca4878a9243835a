"""Faces drawn over everything else: those that a finding is about usually lie under the gear."""

from __future__ import annotations

from typing import Any

import FreeCADGui
from pivy import coin

_shown: list[tuple[Any, Any]] = []


def show(document: Any, faces: list[Any], colour: tuple[float, ...]) -> None:
    clear()
    for view in FreeCADGui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
        overlay, paint, flat, unpickable = (
            coin.SoAnnotation(),
            coin.SoMaterial(),
            coin.SoLightModel(),
            coin.SoPickStyle(),
        )
        paint.diffuseColor, paint.transparency = colour, 0.25
        flat.model, unpickable.style = coin.SoLightModel.BASE_COLOR, coin.SoPickStyle.UNPICKABLE
        for node in (paint, flat, unpickable, *map(_triangles, faces)):
            overlay.addChild(node)
        scene = view.getSceneGraph()
        scene.ref()  # its view may close first
        scene.addChild(overlay)
        _shown.append((scene, overlay))


def clear() -> None:
    while _shown:
        scene, overlay = _shown.pop()
        scene.removeChild(overlay)
        scene.unref()


def _triangles(face: Any) -> Any:
    points, triangles = face.copy().tessellate(0.05)
    corners, mesh = coin.SoVertexProperty(), coin.SoIndexedFaceSet()
    corners.vertex.setValues(0, len(points), [tuple(point) for point in points])
    indices = [index for triangle in triangles for index in (*triangle, -1)]
    mesh.coordIndex.setValues(0, len(indices), indices)
    mesh.vertexProperty = corners
    return mesh
