"""What the user has selected."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui

from .. import bodies, documents
from ..errors import GearCadError


def picked() -> list[bodies.Body]:
    """Each with the path by which it was reached, which tells one link from another."""
    return [
        bodies.Body(selection.Object, path)
        for selection in FreeCADGui.Selection.getSelectionEx("", 0)
        for path in selection.SubElementNames or [""]
    ]


def picked_bodies() -> list[bodies.Body]:
    return [bodies.whole(place) for place in picked()]


def picked_edge() -> tuple[Any, str] | None:
    edges = [place for place in picked() if place.path.rpartition(".")[2].startswith("Edge")]
    return (edges[0].root, edges[0].path) if edges else None


def picked_gear() -> Any:
    return next(filter(None, (documents.gear_behind(body.obj) for body in picked_bodies())), None)


def the_gear() -> Any:
    """The selected one, or the document's only one."""
    gears = documents.gears_in(FreeCAD.ActiveDocument)
    gear = picked_gear() or (gears[0] if len(gears) == 1 else None)
    if gear is None:
        raise GearCadError(
            "This document has several gears. Select one, with any bodies."
            if gears
            else "Insert a gear first."
        )
    return gear
