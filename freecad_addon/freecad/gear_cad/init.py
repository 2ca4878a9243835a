"""FreeCAD imports this as it starts, with or without a screen."""

from typing import Any

import FreeCAD

_MARKS = {"FormatVersion", "BuiltFrom", "Problem"}


class _Orphans:
    """A FreeCAD without the add-on saves our objects without their proxies. They get them back here."""

    def slotActivateDocument(self, document: Any) -> None:
        if document.Restoring:
            return
        for obj in (
            *document.findObjects("Part::FeaturePython"),
            *document.findObjects("App::FeaturePython"),
        ):
            if obj.Proxy is None and _MARKS.issubset(obj.PropertiesList):
                from .documents import revive

                revive(obj)


FreeCAD.addDocumentObserver(_Orphans())
