"""A seat cut into the user's body: our cutter, subtracted by FreeCAD's own boolean.

So the body stays editable, and its seat is cut again, where neither the add-on nor the engine is.
"""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCAD

from .. import engine
from .base import Feature, add, is_a, offer, set_shape, shape_of
from .gear import Gear, design_of, gear_of


class Cutter(Feature):
    kind = "seat"

    def add_properties(self, obj: Any) -> None:
        add(obj, "LinkGlobal", "Gear", "The gear whose seat is cut")
        add(obj, "Enumeration", "Seat", "The face of the gear that the body is bolted to")
        add(
            obj,
            "Length",
            "Depth",
            "Of clearance holes and the shaft's passage, from the face; 0 is automatic",
        )
        obj.setEditorMode("Placement", 1)

    def inputs(self, obj: Any) -> Any:
        design = design_of(gear_of(obj))
        return {
            "design": {key: design[key] for key in ("gear", "options", "orientation")},
            "seat": obj.Seat,
            "depth_mm": obj.Depth.Value or None,
        }

    def build(self, obj: Any) -> None:
        made = engine.ask("cutter", **self.inputs(obj))
        set_shape(obj, shape_of(made["brep"]).Solids)
        offer(obj, "Seat", made["seats"], obj.Seat)

    def follow(self, obj: Any) -> None:
        obj.Placement = _place(obj)


class _Containers:
    """Moving a Body or a Part moves a cutter against its gear, and FreeCAD sees no dependency in that."""

    def slotChangedObject(self, obj: Any, name: str) -> None:
        document = obj.Document
        if name not in ("Placement", "Group") or document.Restoring or document.Transacting:
            return
        if obj.hasExtension("App::GeoFeatureGroupExtension"):
            for cutter in document.findObjects("Part::FeaturePython"):
                if is_a(cutter, Cutter) and is_a(getattr(cutter, "Gear", None), Gear):
                    offset = _place(cutter).inverse() * cutter.Placement
                    if offset.Base.Length > 1e-9 or abs(offset.Rotation.Q[3]) < 1 - 1e-15:
                        cutter.touch()


FreeCAD.addDocumentObserver(_Containers())


def new_cut(gear: Any, body: Any, seat: str, depth_mm: float) -> tuple[Any, Any]:
    """Gives the cutter and the boolean."""
    document = gear.Document
    cutter = document.addObject("Part::FeaturePython", "SeatCutter")
    cutter.Label = f"{seat} cutter"
    with Cutter(cutter).quietly():
        cutter.Gear, cutter.Seat, cutter.Depth = gear, [seat], depth_mm
    if body.isDerivedFrom("PartDesign::Body"):
        before, cut = body.Tip, body.newObject("PartDesign::Boolean", "Seat")
        cut.Type = "Cut"
        cut.addObjects([cutter])
    else:
        container, before = body.getParentGeoFeatureGroup(), body
        cut = document.addObject("Part::Cut", "Seat")
        if container:
            container.addObjects([cutter, cut])
        cut.Base, cut.Tool = body, cutter
    cut.Label = f"{body.Label} {seat} seat"
    if FreeCAD.GuiUp:  # left to itself, a PartDesign boolean shows its tools in place of its result
        for name in ("ShapeColor", "LineColor", "Transparency"):
            with suppress(AttributeError):  # a link has none
                setattr(cut.ViewObject, name, getattr(body.ViewObject, name))
        cut.ViewObject.DisplayMode = "Flat Lines"
    before.Visibility = cutter.Visibility = False
    return cutter, cut


def _place(cutter: Any) -> Any:
    container = cutter.getParentGeoFeatureGroup()
    around = container.getGlobalPlacement() if container else FreeCAD.Placement()
    return around.inverse() * cutter.Gear.getGlobalPlacement() * cutter.Gear.GearFrame
