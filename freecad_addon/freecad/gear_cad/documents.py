"""Undo steps, and finding the gear that a command is meant for."""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Iterator

import FreeCAD

from .errors import GearCadError
from .objects.base import is_a
from .objects.gear import Gear
from .objects.joint import Joint
from .objects.seat import Cutter


def active() -> Any:
    return FreeCAD.ActiveDocument or FreeCAD.newDocument()


@contextmanager
def undo_step(document: Any, title: str) -> Iterator[None]:
    """A step that fails leaves nothing behind."""
    mode = document.UndoMode
    document.UndoMode = 1  # it is off in console mode
    document.openTransaction(title)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    else:
        document.commitTransaction()
    finally:
        document.UndoMode = mode


def recompute(*objects: Any) -> None:
    """FreeCAD only marks an object that fails. A command must not go on with its old shape."""
    objects[0].Document.recompute()
    for obj in objects:
        problem = getattr(obj, "Problem", "")
        if problem or "Invalid" in obj.State:
            raise GearCadError(problem or f"{obj.Label}: {obj.getStatusString()}")


def revive(obj: Any) -> None:
    for mark, kind in (("Frames", Gear), ("Parts", Joint), ("Seat", Cutter)):
        if mark in obj.PropertiesList:
            touched, obj.Proxy = "Touched" in obj.State, kind.__new__(kind)
            obj.Proxy.onDocumentRestored(obj)
            if not touched:
                obj.purgeTouched()


def gears_in(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if is_a(obj, Gear)]


def gear_behind(obj: Any) -> Any:
    """The gear itself, or that of a container, a link, a cutter or a mating part; else None."""
    obj = obj.getLinkedObject(True)
    obj = getattr(obj, "Joint", None) or obj
    near = [obj, getattr(obj, "Gear", None), *getattr(obj, "Group", ())]
    gears = [each for each in near if is_a(each, Gear)]
    return gears[0] if len(gears) == 1 else None


def gear_named(obj: Any) -> Any:
    gear = gear_behind(obj) if isinstance(obj, FreeCAD.DocumentObject) else None
    if gear is None:
        raise GearCadError(f"{getattr(obj, 'Label', obj)!r} is not a gear. Give what insert() returned.")
    return gear


def current_gear(obj: Any) -> Any:
    """Up to date, so that what is made or judged is what the document shows."""
    gear = gear_named(obj)
    recompute(gear)
    return gear
