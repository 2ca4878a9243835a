"""What the parametric objects share: the format stamp, and a recompute that keeps the last good shape."""

from __future__ import annotations

import json
from contextlib import contextmanager
from typing import Any, Iterable, Iterator

import FreeCAD
import Part

from .. import engine, screen
from ..errors import EngineMissing, GearCadError

FORMAT_VERSION = 2
GROUP = "Gear CAD"
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8  # FreeCAD's property flags; a change of an output asks for no recompute
RESULT = READ_ONLY | OUTPUT


class Feature:
    """The proxy of a document object. All that it knows is in that object's properties."""

    kind = ""  # names its icon
    untidy = False
    _busy = False
    _confirmed = ""  # the inputs for which this session's engine has answered

    def __init__(self, obj: Any) -> None:
        with self.quietly():
            obj.Proxy = self
            add(obj, "Integer", "FormatVersion", "Of this object's properties", RESULT, FORMAT_VERSION)
            add(obj, "String", "Problem", "Why the shape is out of date; empty if it is not", RESULT)
            add(obj, "String", "BuiltFrom", "The inputs of the present shape", HIDDEN | OUTPUT)
            self.add_properties(obj)
        screen.current.give_view(obj)

    def add_properties(self, obj: Any) -> None:
        """Also those that an older document lacks."""
        raise NotImplementedError

    def inputs(self, obj: Any) -> Any:
        """All that the engine's answer depends on."""
        raise NotImplementedError

    def build(self, obj: Any) -> None:
        """Asks the engine, and only then changes anything."""
        raise NotImplementedError

    def prepare(self, obj: Any) -> None:
        """Before the document recomputes, while its dependencies may still be changed."""

    def settle(self, obj: Any) -> None:
        """The first step of a recompute, before the inputs are compared."""

    def follow(self, obj: Any) -> None:
        """The last step of a recompute. It goes on without an engine."""

    def tidy(self, obj: Any) -> None:
        """After a recompute that built it: FreeCAD removes no object while one is under way."""

    def edited(self, obj: Any, name: str) -> None:
        """A property was changed by the user or a macro."""

    def saw_recompute(self, obj: Any, other: Any) -> None:
        """Another object has its new shape, and what depends on that has yet to recompute."""

    def saw_move(self, obj: Any) -> None:
        """A Body or a Part was moved, in which FreeCAD sees no dependency."""

    def deleted(self, obj: Any) -> None:
        """It is about to go, by a command or a macro."""

    def is_orphan(self, obj: Any) -> bool:
        return "Gear" in obj.PropertiesList and obj.Gear is None

    def is_out_of_step(self, obj: Any) -> bool:
        """It was edited and saved where nothing could rebuild it."""
        return not self.is_orphan(obj) and self.key(obj) != obj.BuiltFrom

    @contextmanager
    def quietly(self) -> Iterator[None]:
        before, self._busy = self._busy, True
        try:
            yield
        finally:
            self._busy = before

    def execute(self, obj: Any) -> None:
        if self.is_orphan(obj):
            obj.Problem = "Its gear is gone, so it keeps its last shape. Choose another under Gear."
            return
        try:
            if obj.FormatVersion > FORMAT_VERSION:
                raise GearCadError(
                    "It was saved by a later Gear CAD. Upgrade gear-cad, and install the add-on again."
                )
            with self.quietly():
                self.settle(obj)
                self._update(obj)
                self.follow(obj)
        except GearCadError as error:
            obj.Problem = str(error)
            if isinstance(error, EngineMissing):
                screen.current.complain_later(error)
            raise GearCadError(f"{error} The last shape is kept.") from None
        if obj.Problem:
            obj.Problem = ""

    def _update(self, obj: Any) -> None:
        unchanged = self.key(obj) == obj.BuiltFrom
        if unchanged and self._confirmed == obj.BuiltFrom and not engine.tables_may_change():
            return
        try:
            self.build(obj)
        except EngineMissing:
            if not unchanged:
                raise
        else:
            obj.BuiltFrom = self._confirmed = self.key(obj)
            obj.FormatVersion, self.untidy = FORMAT_VERSION, True

    def key(self, obj: Any) -> str:
        return json.dumps(self.inputs(obj), sort_keys=True)

    def onChanged(self, obj: Any, name: str) -> None:
        document = obj.Document
        if not (self._busy or "Restore" in obj.State or document.Restoring or document.Transacting):
            with self.quietly():
                self.edited(obj, name)

    def onDocumentRestored(self, obj: Any) -> None:
        with self.quietly():
            self.add_properties(obj)
        screen.current.give_view(obj)

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads  # their names before FreeCAD 0.21


class _Watcher:
    """Passes the document's events on to our objects."""

    def __init__(self) -> None:
        self._recomputing: dict[str, list[str]] = {}  # by document, the names of ours

    def slotBeforeRecomputeDocument(self, document: Any) -> None:
        features = features_in(document)
        self._recomputing[document.Name] = [obj.Name for obj in features]
        for obj in features:
            with obj.Proxy.quietly():
                obj.Proxy.prepare(obj)

    def slotRecomputedObject(self, other: Any) -> None:
        for obj in map(other.Document.getObject, self._recomputing.get(other.Document.Name, ())):
            if is_a(obj, Feature):
                obj.Proxy.saw_recompute(obj, other)

    def slotRecomputedDocument(self, document: Any) -> None:
        untidy = [obj for obj in features_in(document) if obj.Proxy.untidy]
        fresh = [link for link in document.findObjects("App::Link") if "Touched" not in link.State]
        for obj in untidy:
            obj.Proxy.untidy = False
            with obj.Proxy.quietly():
                obj.Proxy.tidy(obj)
        for link in fresh if untidy else ():  # tidying a Part moves nothing
            link.purgeTouched()

    def slotDeletedObject(self, obj: Any) -> None:
        if is_a(obj, Feature) and not obj.Document.Transacting:
            obj.Proxy.deleted(obj)

    def slotChangedObject(self, changed: Any, name: str) -> None:
        if name in ("Placement", "Group") and changed.hasExtension("App::GeoFeatureGroupExtension"):
            document = changed.Document
            if not (document.Restoring or document.Transacting):
                for obj in features_in(document):
                    if not (obj.Proxy._busy or obj.Proxy.is_orphan(obj)):
                        obj.Proxy.saw_move(obj)


FreeCAD.addDocumentObserver(_Watcher())


def features_in(document: Any) -> list[Any]:
    scripted = (*document.findObjects("Part::FeaturePython"), *document.findObjects("App::FeaturePython"))
    return [obj for obj in scripted if is_a(obj, Feature) and obj.FormatVersion <= FORMAT_VERSION]


def is_a(obj: Any, proxy: type) -> bool:
    return isinstance(getattr(obj, "Proxy", None), proxy)


def add(
    obj: Any, kind: str, name: str, tip: str, flags: int = 0, value: Any = None, group: str = GROUP
) -> None:
    """A property that is there keeps its value."""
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


def warn(text: str) -> None:
    FreeCAD.Console.PrintWarning(f"Gear CAD: {text}\n")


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
    if not shapes:  # the view complains of an empty compound
        obj.Shape = Part.Shape()
        return
    compound = Part.makeCompound(shapes)
    compound.Placement = obj.Placement
    obj.Shape = compound


def around(obj: Any) -> Any:
    """The global placement of the Body or Part that holds it."""
    container = obj.getParentGeoFeatureGroup()
    return container.getGlobalPlacement() if container else FreeCAD.Placement()


def coincide(one: Any, other: Any) -> bool:
    offset = one.inverse() * other
    return offset.Base.Length < 1e-7 and FreeCAD.Vector(*offset.Rotation.Q[:3]).Length < 1e-9
