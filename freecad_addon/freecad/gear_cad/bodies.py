"""Finding a document's solids where they really stand: through Parts, groups, links and link arrays."""

from __future__ import annotations

from typing import Any, Iterable, Iterator, NamedTuple

import FreeCAD
import Part

from .errors import GearCadError
from .objects.base import is_a
from .objects.seat import Cutter

_INGREDIENTS = ("Base", "Tool", "Shapes", "Links")  # of booleans, fillets, arrays and compounds
_NOT_BODIES = ("Part::Datum", "PartDesign::ShapeBinder", "PartDesign::SubShapeBinder")


class Body(NamedTuple):
    """One appearance of an object: a top-level object, and FreeCAD's dotted path down from it."""

    root: Any
    path: str = ""

    @property
    def obj(self) -> Any:
        return self.root.getSubObject(self.path, retType=1) if self.path else self.root

    @property
    def source(self) -> Any:
        return self.obj.getLinkedObject(True)

    @property
    def shape(self) -> Any:
        return Part.getShape(self.root, self.path)

    def face(self, index: int) -> str:
        """As a selection names it. A PartDesign Body shows its tip's faces."""
        tip = getattr(self.source, "Tip", None)
        return f"{self.path}{tip.Name + '.' if tip else ''}Face{index + 1}"


def located(obj: Any) -> Body:
    if isinstance(obj, Body):
        return obj
    path = ""
    while obj.getParentGeoFeatureGroup():
        obj, path = obj.getParentGeoFeatureGroup(), f"{obj.Name}.{path}"
    return Body(obj, path)


def whole(place: Body) -> Body:
    """A click lands on a feature or a face; what is meant is the PartDesign Body that holds it."""
    steps = place.path.split(".")[:-1]
    for count in range(len(steps) + 1):
        body = Body(place.root, "".join(f"{step}." for step in steps[:count]))
        if body.source.isDerivedFrom("PartDesign::Body") and not _count(body.obj):
            break
    return body


def of_document(document: Any) -> tuple[list[Body], list[str]]:
    """Its visible solids, and the labels of what was left out."""
    held = {child.Name for obj in document.Objects for child in _held_by(obj) if child.Document is document}
    return of_objects([Body(obj) for obj in document.Objects if obj.Name not in held], asked=False)


def of_objects(objects: Iterable[Any], asked: bool = True) -> tuple[list[Body], list[str]]:
    """What was `asked` for by name counts even if it is hidden."""
    shown: dict[tuple[str, str], Body] = {}
    hidden = []
    for top in (whole(located(obj)) for obj in objects):
        for body, visible in _leaves(top, asked or top.root.Visibility, asked):
            if visible:
                shown[body.root.FullName, body.path] = body
            else:
                hidden.append(body)
    sources = {body.source.FullName for body in shown.values()}
    return list(shown.values()), [body.obj.Label for body in hidden if body.source.FullName not in sources]


def named(bodies: Iterable[Body]) -> dict[str, Body]:
    """By label, numbered where one appears twice."""
    found: dict[str, Body] = {}
    for body in bodies:
        name, number = body.obj.Label, 1
        while name in found:
            number += 1
            name = f"{body.obj.Label} ({number})"
        found[name] = body
    return found


def on_edge(obj: Any, edge_name: str) -> Any:
    """The global placement at the centre of a circular edge, with Z pointing into the material."""
    *steps, element = edge_name.split(".")
    top = located(obj)
    shape = Body(top.root, top.path + "".join(f"{step}." for step in steps if step[:1] != ";")).shape
    edge = {f"Edge{number}": each for number, each in enumerate(shape.Edges, 1)}.get(element)
    if edge is None or edge.Degenerated or not isinstance(edge.Curve, Part.Circle):
        raise GearCadError(
            f"{element or top.obj.Label} is not a circular edge. Select the rim of a bore or a spigot."
        )
    circle = edge.Curve
    flats = [face for face in shape.ancestorsOfType(edge, Part.Face) if isinstance(face.Surface, Part.Plane)]
    inwards = -flats[0].normalAt(0, 0) if flats else circle.Axis
    return FreeCAD.Placement(circle.Center, FreeCAD.Rotation(circle.XAxis, FreeCAD.Vector(), inwards, "ZXY"))


def _leaves(body: Body, visible: bool, asked: bool = False) -> Iterator[tuple[Body, bool]]:
    obj, source = body.obj, body.source
    if is_a(source, Cutter) or any(map(source.isDerivedFrom, _NOT_BODIES)):
        return
    if source.isDerivedFrom("Part::Feature") and not _count(obj):
        used_up = not asked and _is_ingredient(obj)
        if (visible or not used_up) and body.shape.Solids:
            # A screen hides what a boolean has used, so one that shows there is meant to.
            yield body, visible and (FreeCAD.GuiUp or not used_up)
        return
    if source.isDerivedFrom("Mesh::Feature"):
        yield body, False
    for step in obj.getSubObjects():
        child = Body(body.root, body.path + step)
        if child.obj is not None:
            stated = obj.isElementVisible(step[:-1])  # negative where the child itself knows
            yield from _leaves(child, visible and (child.obj.Visibility if stated < 0 else bool(stated)))


def _count(obj: Any) -> int:
    """Of a link array's elements."""
    return obj.ElementCount if obj.isDerivedFrom("App::Link") else 0


def _held_by(obj: Any) -> list[Any]:
    if obj.isDerivedFrom("App::Link"):
        return obj.ElementList  # a link's Group is that of its source
    return getattr(obj, "Group", None) or getattr(obj, "ElementList", None) or []


def _is_ingredient(obj: Any) -> bool:
    for user in obj.InList:
        if user.isDerivedFrom("PartDesign::Body") and user.BaseFeature == obj:
            return True
        if user.isDerivedFrom("Part::Feature"):
            for value in (getattr(user, name, None) for name in _INGREDIENTS):
                if any(each is obj for each in (value if isinstance(value, (list, tuple)) else [value])):
                    return True
    return False
