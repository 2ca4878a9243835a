"""The parametric gear, and the coordinate systems at its seats."""

from __future__ import annotations

import json
from contextlib import suppress
from typing import Any

import FreeCAD

from .. import engine
from ..errors import GearCadError
from .base import (
    HIDDEN,
    OUTPUT,
    READ_ONLY,
    Feature,
    add,
    add_beside,
    bind,
    camel,
    colour_of,
    is_a,
    offer,
    retire,
    set_shape,
    shape_of,
)

ORIENTATIONS = ["horizontal", "wave-generator-up", "wave-generator-down"]
STANDARD = "standard"
_CHOSEN = ("Type", "Size", "Ratio")
_BRIEFLY_S = 1.0


class Gear(Feature):
    kind = "gear"

    def add_properties(self, obj: Any) -> None:
        for name in _CHOSEN:
            add(
                obj,
                "Enumeration",
                name,
                "Of the catalogue. The other two keep the nearest value that is made",
            )
        add(obj, "Enumeration", "Bore", "Of the wave generator, in mm", value=[STANDARD])
        add(obj, "Bool", "Pins", "With the vendor's optional pin holes")
        add(obj, "Bool", "RigidHub", "With no Oldham coupling")
        add(
            obj, "Enumeration", "Orientation", "In service; it sets clearances and grease", value=ORIENTATIONS
        )
        add(obj, "Enumeration", "Anchor", "The seat that stays at the placement when the size changes")
        add(obj, "String", "Code", "The order code of the present shape", READ_ONLY | OUTPUT)
        add(obj, "StringList", "Caveats", "What the model assumes", READ_ONLY | OUTPUT)
        add(obj, "String", "Design", "The other keys of a design file, as JSON", HIDDEN | OUTPUT, "{}")
        add(obj, "Placement", "GearFrame", "The catalogue's frame", READ_ONLY | OUTPUT, group="Frames")
        add(obj, "LinkListHidden", "Frames", "The coordinate systems at the seats", HIDDEN | OUTPUT)

    def edited(self, obj: Any, name: str) -> None:
        """Size and Ratio follow at once, so that a macro can set one after another."""
        if name in _CHOSEN:
            with suppress(GearCadError):  # the recompute tries again, and says why not
                call = engine.start("choices", **_wanted(obj))
                if call.done.wait(_BRIEFLY_S if FreeCAD.GuiUp else 60):
                    show_choices(obj, call.result())

    def inputs(self, obj: Any) -> Any:
        return [obj.Type, obj.Size, obj.Ratio, obj.Anchor, _options(obj)]

    def build(self, obj: Any) -> None:
        choices = engine.ask("choices", **_wanted(obj))
        show_choices(obj, choices)
        made = engine.ask("gear", design={"gear": choices["code"], "options": _options(obj)})
        origin = FreeCAD.Vector(0, 0, -made["frames"][obj.Anchor]["z_mm"])
        solids = [shape_of(member["brep"]) for member in made["members"]]
        for solid in solids:
            solid.translate(origin)
        set_shape(obj, solids)
        if FreeCAD.GuiUp:
            obj.ViewObject.DiffuseColor = [
                colour_of(member) for member, solid in zip(made["members"], solids) for _ in solid.Faces
            ]
        if obj.Label == obj.Name or obj.Label.startswith(f"{obj.Code} gear"):
            obj.Label = (
                f"{choices['code']} gear"  # FreeCAD would renumber a twin's label that ended in digits
            )
        obj.Code, obj.Caveats = choices["code"], made["caveats"]
        obj.GearFrame = FreeCAD.Placement(origin, FreeCAD.Rotation())
        _place_frames(obj, made["frames"])

    def tidy(self, obj: Any) -> None:
        for frame in obj.Frames:
            seat = frame.Seat
            if seat not in obj.getEnumerationsOfProperty("Anchor") and retire(frame, obj):
                obj.removeProperty(f"{camel(seat)}Frame")


def new_gear(document: Any, choices: dict[str, Any], anchor: str) -> Any:
    """It stands in a Part with its coordinate systems, which is what an assembly can link and join."""
    container = document.addObject("App::Part", "GearUnit")
    container.Label = "Gear unit"
    obj = document.addObject("Part::FeaturePython", "Gear")
    container.addObject(obj)
    with Gear(obj).quietly():
        obj.Code, obj.Anchor = choices["code"], [anchor]
        show_choices(obj, choices)
    return obj


def show_choices(obj: Any, choices: dict[str, Any]) -> None:
    offered = {
        "Type": (choices["types"], choices["type"]),
        "Size": (choices["sizes"], choices["size"]),
        "Ratio": (choices["ratios"], choices["ratio"]),
    }
    for name, texts in (
        ("Bore", [STANDARD, *map("{:g}".format, choices["bores_mm"])]),
        ("Anchor", choices["seats"]),
    ):
        now = getattr(obj, name)
        if now not in texts:
            FreeCAD.Console.PrintWarning(
                f"{choices['code']} has no {name.lower()} {now}: {texts[0]} is taken.\n"
            )
        offered[name] = (texts, now if now in texts else texts[0])
    for name, (texts, chosen) in offered.items():
        offer(obj, name, texts, chosen)


def design_of(obj: Any) -> dict[str, Any]:
    """With the keys of a design file."""
    return {"gear": obj.Code, "options": _options(obj), "orientation": obj.Orientation, **kept_design(obj)}


def kept_design(obj: Any) -> dict[str, Any]:
    return json.loads(obj.Design)


def keep_design(obj: Any, design: dict[str, Any]) -> None:
    """Keeps the keys that are not properties of the gear, and wakes the mating parts, which read them."""
    text = json.dumps(
        {k: v for k, v in design.items() if k not in ("version", "gear", "options", "orientation")}
    )
    if text != obj.Design:
        obj.Design = text
        for user in obj.InList:
            if is_a(user, Feature):
                user.touch()


def take_options(obj: Any, design: dict[str, Any]) -> None:
    options = design.get("options", {})
    obj.Bore = f"{options['bore_mm']:g}" if "bore_mm" in options else STANDARD
    obj.Pins, obj.RigidHub = options.get("pins", False), options.get("hub") == "rigid"
    obj.Orientation = design.get("orientation", ORIENTATIONS[0])


def gear_of(follower: Any) -> Any:
    if not is_a(follower.Gear, Gear):
        raise GearCadError("Its gear is gone. Choose another under Gear.")
    return follower.Gear


def _wanted(obj: Any) -> dict[str, Any]:
    return {"code": obj.Code, "kind": obj.Type, "size": int(obj.Size), "ratio": int(obj.Ratio)}


def _options(obj: Any) -> dict[str, Any]:
    bore = None if obj.Bore == STANDARD else float(obj.Bore)
    return {"bore_mm": bore, "pins": obj.Pins, "hub": "rigid" if obj.RigidHub else STANDARD}


def _place_frames(obj: Any, frames: dict[str, Any]) -> None:
    """Plain coordinate systems, which keep their names when the gear changes."""
    known = {frame.Seat: frame for frame in obj.Frames}
    for seat, at in frames.items():
        turn = FreeCAD.Rotation(FreeCAD.Vector(1, 0, 0), 0 if at["facing"] > 0 else 180)
        place = obj.GearFrame * FreeCAD.Placement(FreeCAD.Vector(0, 0, at["z_mm"]), turn)
        name = f"{camel(seat)}Frame"
        add(obj, "Placement", name, "Z points into the mating part", READ_ONLY | OUTPUT, place, "Frames")
        if seat not in known:
            frame = known[seat] = add_beside(obj, "PartDesign::CoordinateSystem", name)
            add(frame, "String", "Seat", "The seat of the gear that it stands on", READ_ONLY, seat)
            frame.Label = f"{seat} seat"
            bind(frame, obj, name)
    obj.Frames = list(known.values())
