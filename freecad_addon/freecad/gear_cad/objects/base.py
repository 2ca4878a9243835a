"""What the parametric objects share: the format stamp, and a recompute that keeps the last good shape."""

from __future__ import annotations

import json
from contextlib import contextmanager
from typing import Any, Iterable, Iterator

import FreeCAD
import Part

from .. import engine
from ..errors import EngineMissing, GearCadError

FORMAT_VERSION = 1
GROUP = "Gear CAD"
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8  # FreeCAD's property flags; a change of an output asks for no recompute


class Feature:
    """The proxy of a document object. All that it knows is in that object's properties."""

    kind = ""  # names its icon
    untidy = False
    _busy = False
    _confirmed = ""  # the inputs for which this session's engine has answered

    def __init__(self, obj: Any) -> None:
        with self.quietly():
            obj.Proxy = self
            add(
                obj,
                "Integer",
                "FormatVersion",
                "Of this object's properties",
                READ_ONLY | OUTPUT,
                FORMAT_VERSION,
            )
            add(
                obj,
                "String",
                "Problem",
                "Why the shape is out of date; empty if it is not",
                READ_ONLY | OUTPUT,
            )
            add(obj, "String", "BuiltFrom", "The inputs of the present shape", HIDDEN | OUTPUT)
            self.add_properties(obj)
        _give_view(obj)

    def add_properties(self, obj: Any) -> None:
        raise NotImplementedError

    def inputs(self, obj: Any) -> Any:
        """All that the engine's answer depends on."""
        raise NotImplementedError

    def build(self, obj: Any) -> None:
        """Asks the engine, and only then changes anything."""
        raise NotImplementedError

    def follow(self, obj: Any) -> None:
        """The part of a recompute that needs no engine."""

    def tidy(self, obj: Any) -> None:
        """After a recompute that built it: FreeCAD removes no object while one is under way."""

    def edited(self, obj: Any, name: str) -> None:
        """A property was changed by the user or a macro."""

    @contextmanager
    def quietly(self) -> Iterator[None]:
        before, self._busy = self._busy, True
        try:
            yield
        finally:
            self._busy = before

    def execute(self, obj: Any) -> None:
        try:
            if obj.FormatVersion > FORMAT_VERSION:
                raise GearCadError(
                    "It was saved by a later Gear CAD. Upgrade gear-cad, and install the add-on again."
                )
            with self.quietly():
                self._update(obj)
                self.follow(obj)
        except GearCadError as error:
            obj.Problem = str(error)
            if FreeCAD.GuiUp and isinstance(error, EngineMissing):
                from ..gui.waiting import complain_later

                complain_later(error)
            raise GearCadError(f"{error} The last shape is kept.") from None
        if obj.Problem:
            obj.Problem = ""

    def _update(self, obj: Any) -> None:
        unchanged = self._key(obj) == obj.BuiltFrom
        if unchanged and self._confirmed == obj.BuiltFrom and not engine.tables_may_change():
            return
        try:
            self.build(obj)
        except EngineMissing:
            if not unchanged:
                raise
        else:
            obj.BuiltFrom = self._confirmed = self._key(obj)
            self.untidy = True

    def _key(self, obj: Any) -> str:
        return json.dumps(self.inputs(obj), sort_keys=True)

    def onChanged(self, obj: Any, name: str) -> None:
        document = obj.Document
        if not (self._busy or "Restore" in obj.State or document.Restoring or document.Transacting):
            with self.quietly():
                self.edited(obj, name)

    def onDocumentRestored(self, obj: Any) -> None:
        _give_view(obj)

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # their names before FreeCAD 0.21


class _AfterRecompute:
    def slotRecomputedDocument(self, document: Any) -> None:
        for obj in [obj for obj in document.Objects if is_a(obj, Feature) and obj.Proxy.untidy]:
            obj.Proxy.untidy = False
            with obj.Proxy.quietly():
                obj.Proxy.tidy(obj)
            # What was made during the recompute is up to date, though FreeCAD never came to it.
            for each in (*children_of(obj), obj.getParentGeoFeatureGroup() or obj):
                each.purgeTouched()


FreeCAD.addDocumentObserver(_AfterRecompute())


def children_of(obj: Any) -> list[Any]:
    return [*getattr(obj, "Frames", ()), *getattr(obj, "Parts", ())]


def _give_view(obj: Any) -> None:
    """A document that was saved in console mode has none."""
    if FreeCAD.GuiUp:
        from ..gui.views import View

        if not isinstance(obj.ViewObject.Proxy, View):
            View(obj.ViewObject)


def is_a(obj: Any, proxy: type) -> bool:
    return isinstance(getattr(obj, "Proxy", None), proxy)


def add(
    obj: Any, kind: str, name: str, tip: str, flags: int = 0, value: Any = None, group: str = GROUP
) -> None:
    if name not in obj.PropertiesList:
        obj.addProperty(f"App::Property{kind}", name, group, tip, flags)
    if value is not None:
        setattr(obj, name, value)


def offer(obj: Any, name: str, choices: Iterable[Any], chosen: Any) -> None:
    """Sets an enumeration, and leaves alone what is already so."""
    texts = list(dict.fromkeys(map(str, (*choices, chosen))))
    if obj.getEnumerationsOfProperty(name) != texts:
        setattr(obj, name, texts)
    if getattr(obj, name) != str(chosen):
        setattr(obj, name, str(chosen))


def camel(name: str) -> str:
    return "".join(word.capitalize() for word in name.split("-"))


def colour_of(member: dict[str, Any]) -> tuple[float, ...]:
    return tuple(map(float, member["colour"]))  # FreeCAD takes whole numbers as out of 255


def shape_of(brep: str) -> Any:
    shape = Part.Shape()
    shape.importBrepFromString(brep, False)
    return shape


def set_shape(obj: Any, shapes: list[Any]) -> None:
    """The compound carries the object's placement, and so leaves each shape its own."""
    compound = Part.makeCompound(shapes)
    compound.Placement = obj.Placement
    obj.Shape = compound


def add_beside(neighbour: Any, kind: str, name: str) -> Any:
    """A new object in the same coordinate system."""
    obj = neighbour.Document.addObject(kind, name)
    container = neighbour.getParentGeoFeatureGroup()
    if container:
        container.addObject(obj)
    return obj


def bind(obj: Any, gear: Any, frame: str) -> None:
    """By an expression, so that it follows the gear without the add-on."""
    obj.setExpression("Placement", f"{gear.Name}.Placement * {gear.Name}.{frame}")
    obj.Placement = gear.Placement * getattr(gear, frame)


def retire(obj: Any, owner: Any) -> bool:
    """Removes what a new type lacks, unless the user has built on it."""
    container = obj.getParentGeoFeatureGroup()
    if all(user in (owner, container) for user in obj.InList) and not _is_joined(obj):
        listed = "Frames" if "Frames" in owner.PropertiesList else "Parts"
        setattr(owner, listed, [each for each in children_of(owner) if each is not obj])
        obj.Document.removeObject(obj.Name)
        return True
    FreeCAD.Console.PrintWarning(f"{obj.Label} is in use, but {owner.Label} no longer has it.\n")
    return False


def _is_joined(obj: Any) -> bool:
    """An assembly's joint names its ends by a path, which is no dependency."""
    return any(
        obj.Name in path.split(".")
        for document in FreeCAD.listDocuments().values()
        for other in document.Objects
        for end in (getattr(other, name, None) for name in ("Reference1", "Reference2"))
        if isinstance(end, tuple)
        for path in end[1]
    )
