"""The mating parts. Their properties are a view of the design that the gear keeps."""

from __future__ import annotations

import json
from math import isclose
from typing import Any

import FreeCAD

from .. import engine
from . import frames, unit
from .base import HIDDEN, OUTPUT, READ_ONLY, Feature, add, camel, is_a, offer, set_shape, shape_of, warn
from .gear import ORIENTATIONS, Gear, design_of, gear_of, keep_design, kept_design

AUTOMATIC = "automatic"
_KEYS = {
    "Motor": ("motor", "frame"),
    "Drive": ("joint", "drive"),
    "OutputBearing": ("joint", "output_bearing"),
    "Fixed": ("joint", "fixed"),
    "Wall": ("joint", "wall_mm"),
    "Material": ("materials", "default"),
}


class Joint(Feature):
    kind = "joint"

    def add_properties(self, obj: Any) -> None:
        add(obj, "Link", "Gear", "The gear that these parts are made for")
        add(
            obj,
            "Enumeration",
            "Motor",
            "Its frame or model; a design file gives a custom one's figures",
            value=[AUTOMATIC],
        )
        drives = [AUTOMATIC, "direct", "belt", "frameless", "none"]
        add(obj, "Enumeration", "Drive", "What turns the input", value=drives)
        bearings = [AUTOMATIC, "own", "crossed-roller", "ball-pair"]
        add(obj, "Enumeration", "OutputBearing", "A unit has its own", value=bearings)
        members = [AUTOMATIC, "circular-spline", "flexspline"]
        add(obj, "Enumeration", "Fixed", "The member that stands still", value=members)
        add(obj, "Enumeration", "Orientation", "In service; the same as the gear's", value=ORIENTATIONS)
        add(obj, "Length", "Wall", "The least wall of housings and covers; 0 lets it grow with the gear")
        add(
            obj,
            "Enumeration",
            "Material",
            "Of each part that has none of its own",
            0,
            [AUTOMATIC],
            "Materials",
        )
        add(obj, "StringList", "Notes", "What the joint leaves to you", READ_ONLY | OUTPUT)
        add(obj, "LinkListHidden", "Parts", "The machined and bought parts", HIDDEN | OUTPUT)
        add(obj, "String", "Stated", "What no solid shows, and the parts' names, as JSON", HIDDEN | OUTPUT)

    def is_out_of_step(self, obj: Any) -> bool:
        """Takes up the properties that were changed where `edited` could not hear of it."""
        if not (self.is_orphan(obj) or obj.Problem or super().is_out_of_step(obj)):
            if obj.Orientation != obj.Gear.Orientation:
                self.edited(obj, "Orientation")
            design = kept_design(obj.Gear)
            for name, place in _keys(obj).items():
                shown = obj.Wall.Value or AUTOMATIC if name == "Wall" else getattr(obj, name, AUTOMATIC)
                if shown != (_stated(design, *place) or AUTOMATIC):
                    self.edited(obj, name)
        return super().is_out_of_step(obj)

    def edited(self, obj: Any, name: str) -> None:
        if not is_a(getattr(obj, "Gear", None), Gear):
            return
        if name == "Orientation":
            obj.Gear.Orientation = obj.Orientation
        elif name in _keys(obj):
            section, key = _keys(obj)[name]
            design, value = kept_design(obj.Gear), obj.Wall.Value if name == "Wall" else getattr(obj, name)
            if name == "Motor":
                if value != "custom" or "model" in design.get("motor", {}):
                    design.pop("motor", None)  # the figures were those of the last motor
                if value in json.loads(obj.Stated or "{}").get("models", ()):
                    key = "model"
            if name == "Drive" and value != "belt" and design.pop("belt", None):
                warn(f"{obj.Label}: the belt's figures are dropped with the belt. Undo brings them back.")
            design.setdefault(section, {})[key] = value
            if value in (AUTOMATIC, 0):
                del design[section][key]
            keep_design(obj.Gear, {name: keys for name, keys in design.items() if keys})

    def inputs(self, obj: Any) -> Any:
        return [design_of(gear_of(obj)), obj.Gear.Name]

    def build(self, obj: Any) -> None:
        gear = gear_of(obj)
        try:
            made = engine.ask("joint", design=design_of(gear))
            _make_parts(obj, gear, made["members"])
            obj.Notes = made["notes"]
            names = {member["name"]: member["machined"] for member in made["members"]}
            obj.Stated = json.dumps(
                {"attributes": made["attributes"], "machined": names, "models": made["models"]}
            )
            for name, (section, _) in _keys(obj).items():
                if section != "joint":
                    choices = made["motors" if section == "motor" else "materials"]
                    add(obj, "Enumeration", name, "Of this part alone", group="Materials")
                    offer(obj, name, [AUTOMATIC, *choices], AUTOMATIC)
        finally:
            _show_design(obj, gear)

    def deleted(self, obj: Any) -> None:
        unit.remove_all_of(obj)
        if obj.Gear:
            obj.Gear.touch()  # its load and foot frames go back to its seats

    def tidy(self, obj: Any) -> None:
        for part in obj.Parts:
            name = _material_property(part.Member)
            if part.Shape.Solids:
                unit.regroup(part, obj.Gear, "GearFrame")
            elif unit.retire(part, obj, "Parts") and name in obj.PropertiesList:
                obj.removeProperty(name)
        unit.mark_fresh(obj.Gear, obj.Parts)


def new_joint(gear: Any) -> Any:
    obj = unit.add_beside(gear, "App::FeaturePython", "MatingParts")
    obj.Label = "Mating parts"
    with Joint(obj).quietly():
        obj.Gear = gear
    gear.touch()  # its load and foot frames move onto the new parts
    return obj


def statements_of(part: Any) -> dict[str, Any] | None:
    """The tolerances and material of its drawing; None if its solid is no longer the one that was made."""
    stated = json.loads(getattr(part, "Stated", "") or "{}")
    volume, faces = stated.pop("made", (None, None))
    as_made = volume is None or (
        faces == len(part.Shape.Faces) and isclose(volume, part.Shape.Volume, rel_tol=1e-6)
    )
    return stated if as_made else None


def _keys(obj: Any) -> dict[str, tuple[str, str]]:
    """For each property, its place in a design file."""
    parts = (part.Member for part in getattr(obj, "Parts", ()) if part.Machined)
    return {**_KEYS, **{_material_property(part): ("materials", part) for part in parts}}


def _stated(design: dict[str, Any], section: str, key: str) -> Any:
    """A motor may be named by its model, and a belt by its section alone."""
    keys = design.get(section, {})
    if section == "motor":
        return keys.get(key) or keys.get("model")
    return keys.get(key) or ("belt" if (section, key) == _KEYS["Drive"] and "belt" in design else None)


def _material_property(part: str) -> str:
    return f"{camel(part)}Material"


def _show_design(obj: Any, gear: Any) -> None:
    design = kept_design(gear)
    obj.Orientation = gear.Orientation
    for name, (section, key) in _keys(obj).items():
        value = _stated(design, section, key)
        if name == "Wall":
            obj.Wall = value or 0.0
        else:
            offer(obj, name, obj.getEnumerationsOfProperty(name), value or AUTOMATIC)


def _make_parts(obj: Any, gear: Any, members: list[dict[str, Any]]) -> None:
    """Plain features, which keep their names when the gear changes and open anywhere."""
    known = {part.Member: part for part in obj.Parts}
    sense = frames.wanted_frames(gear)["load"]["facing"]  # the gear's angles are about that frame's Z
    for member in members:
        if member["name"] not in known:
            known[member["name"]] = _new_part(obj, gear, member)
        part, solid = known[member["name"]], shape_of(member["brep"])
        set_shape(part, [_moved(solid, x, y) for x, y in member["positions_mm"]])
        part.Label2 = member["description"]
        add(part, "String", "Stated", "What its drawing states, as JSON", HIDDEN | OUTPUT)
        part.Stated = json.dumps({**member["stated"], "made": [part.Shape.Volume, len(part.Shape.Faces)]})
        unit.set_spin(part, sense * member["spin"], *member["positions_mm"][0])
        unit.bind(part, gear, "GearFrame", member["motion"])
    for name in set(known) - {member["name"] for member in members}:
        set_shape(known[name], [])  # a part of the last joint must not pass for one of this
    obj.Parts = list(known.values())


def _new_part(obj: Any, gear: Any, member: dict[str, Any]) -> Any:
    part = unit.new_body(gear, camel(member["name"]), member)
    part.Label = member["name"]
    add(part, "LinkGlobal", "Joint", "The mating parts that it belongs to", HIDDEN, obj)
    add(part, "String", "Member", "Its name in drawings and the parts list", READ_ONLY, member["name"])
    add(part, "Bool", "Machined", "False for a bought part", READ_ONLY, member["machined"])
    return part


def _moved(solid: Any, x: float, y: float) -> Any:
    copy = solid.copy()
    copy.translate(FreeCAD.Vector(x, y, 0))
    return copy
