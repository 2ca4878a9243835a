"""The tree around a gear: its three rigid groups, the bodies in them, and the coordinate systems.

All are FreeCAD's own plain objects, placed by expressions, so they open and move without the add-on.
"""

from __future__ import annotations

import json
from typing import Any

import FreeCAD

from .base import HIDDEN, OUTPUT, READ_ONLY, add, colour_of, warn

FIXED, OUTPUT_SIDE, INPUT = ROLES = ("Fixed", "Output", "Input")
FINE_MESH = 0.1, 12  # deviation and angle; FreeCAD's own figures show a flange as a polygon


def joint_of(gear: Any) -> Any:
    return next((user for user in gear.InList if "Parts" in user.PropertiesList and serves(user, gear)), None)


def cutters_of(gear: Any) -> list[Any]:
    return [user for user in set(gear.InList) if "Depth" in user.PropertiesList and serves(user, gear)]


def serves(obj: Any, gear: Any) -> bool:
    return "BuiltFrom" in obj.PropertiesList and getattr(obj, "Gear", None) is gear


def fixed_member(gear: Any) -> str:
    return json.loads(gear.Design).get("joint", {}).get("fixed") or json.loads(gear.Layout)["drive_side"]


def role_of(gear: Any, motion: str) -> str:
    """`motion` is the member that something turns with."""
    return INPUT if motion == "input" else FIXED if motion == fixed_member(gear) else OUTPUT_SIDE


def turn_of(gear: Any, motion: str) -> Any:
    role = role_of(gear, motion)
    return FreeCAD.Placement() if role == FIXED else getattr(gear, f"{role}Turn")


def add_beside(neighbour: Any, kind: str, name: str) -> Any:
    """A new object in the same coordinate system."""
    obj = neighbour.Document.addObject(kind, name)
    container = neighbour.getParentGeoFeatureGroup()
    if container:
        container.addObject(obj)
    return obj


def group_of(gear: Any, role: str) -> Any:
    """It carries only the turn. At an angle of 0, what is in it has the unit's coordinates."""
    group = next((group for group in gear.Groups if group.Role == role), None)
    if group is None:
        group = add_beside(gear, "App::Part", role)
        add(group, "String", "Role", "How it moves", READ_ONLY, role)
        add(group, "LinkHidden", "Gear", "The gear that moves it", HIDDEN, gear)
        gear.Groups = [*gear.Groups, group]
    if role != FIXED:
        _express(group, f"{gear.Name}.Placement * {gear.Name}.{role}Turn * minvert({gear.Name}.Placement)")
    return group


def new_body(gear: Any, name: str, member: dict[str, Any]) -> Any:
    body = gear.Document.addObject("Part::Feature", name)
    group_of(gear, role_of(gear, member["motion"])).addObject(body)
    if FreeCAD.GuiUp:
        body.ViewObject.ShapeColor = colour_of(member)
        if len(member["positions_mm"]) == 1:  # sets of screws would take longer than all else
            body.ViewObject.Deviation, body.ViewObject.AngularDeflection = FINE_MESH
    return body


def bind(obj: Any, gear: Any, frame: str, motion: str) -> None:
    """Puts it at the gear's property `frame`, turning with a member, whichever group it stands in."""
    add(obj, "String", "Motion", "The member of the gear that it turns with", READ_ONLY)
    if obj.Motion != motion:
        obj.Motion = motion
    container, role = obj.getParentGeoFeatureGroup(), role_of(gear, motion)
    carried = container.Role if container in gear.Groups else FIXED
    turns = [f"minvert({gear.Name}.{carried}Turn)"] * (carried not in (FIXED, role))
    turns += [f"{gear.Name}.{role}Turn"] * (role not in (FIXED, carried))
    _express(obj, " * ".join([f"{gear.Name}.Placement", *turns, f"{gear.Name}.{frame}", *_spin(obj, gear)]))


def set_spin(obj: Any, speed: float, x: float, y: float) -> None:
    """About an axis of its own, parallel to the gear's. Takes effect with the next `bind`."""
    if speed or "Spin" in obj.PropertiesList:
        add(obj, "Float", "Spin", "Its turns about the catalogue's Z for one of InputAngle", HIDDEN | OUTPUT)
        add(obj, "Vector", "SpinCentre", "In the catalogue's frame", HIDDEN | OUTPUT)
        obj.Spin, obj.SpinCentre = speed, FreeCAD.Vector(x, y, 0)


def _spin(obj: Any, gear: Any) -> list[str]:
    if not getattr(obj, "Spin", 0):
        return []
    x, y, _ = obj.SpinCentre
    origin, axis, centre = (
        f"create(<<vector>>; {vector})" for vector in ("0; 0; 0", "0; 0; 1", f"{x:.9f}; {y:.9f}; 0")
    )
    rotation = f"create(<<rotation>>; {axis}; {gear.Name}.InputAngle * ({obj.Spin:.12f}))"
    return [f"create(<<placement>>; {origin}; {rotation}; {centre})"]


def _express(obj: Any, expression: str) -> None:
    if dict(obj.ExpressionEngine).get("Placement") != expression:
        obj.setExpression("Placement", expression)
        obj.Placement = obj.evalExpression(expression)


def regroup(obj: Any, gear: Any, frame: str) -> None:
    """After a change of the fixed member. What is in use keeps its path, and turns all the same."""
    container, wanted = obj.getParentGeoFeatureGroup(), group_of(gear, role_of(gear, obj.Motion))
    if container in gear.Groups and container is not wanted and not is_in_use(obj):
        container.removeObject(obj)
        wanted.addObject(obj)
        bind(obj, gear, frame, obj.Motion)


def mark_fresh(gear: Any, objects: list[Any]) -> None:
    """What was made during a recompute is up to date, though FreeCAD never came to it."""
    origins = [each for group in gear.Groups for each in (group.Origin, *group.Origin.OriginFeatures)]
    for each in (*objects, *origins, *gear.Groups, gear.getParentGeoFeatureGroup() or gear):
        each.purgeTouched()


def retire(obj: Any, owner: Any, listed: str) -> bool:
    """Removes what a new type lacks, unless the user has built on it."""
    if is_in_use(obj):
        warn(f"{obj.Label} is in use, but {owner.Label} no longer has it.")
        return False
    setattr(owner, listed, [each for each in getattr(owner, listed) if each is not obj])
    obj.Document.removeObject(obj.Name)
    return True


def is_in_use(obj: Any) -> bool:
    return any(obj not in getattr(user, "Group", ()) for user in obj.InList) or _is_named_in_a_path(obj)


def _is_named_in_a_path(obj: Any) -> bool:
    """An assembly's joint and a shape binder name what they use by a path, which is no dependency."""
    return any(
        obj.Name in path.split(".")
        for document in FreeCAD.listDocuments().values()
        for other in document.Objects
        for _, paths in _paths_of(other)
        for path in paths
    )


def _paths_of(obj: Any) -> list[Any]:
    if obj.isDerivedFrom("PartDesign::SubShapeBinder"):
        return obj.Support
    ends = (getattr(obj, name, None) for name in ("Reference1", "Reference2"))
    return [end for end in ends if isinstance(end, (tuple, list)) and len(end) == 2]


def is_taken_whole(gear: Any) -> bool:
    """Whether a binder or a link takes the gear's own shape through a path."""
    linked = any(user.isDerivedFrom("App::Link") and user.LinkTransform for user in gear.InList)
    return linked or _is_named_in_a_path(gear)


def remove_all_of(owner: Any) -> None:
    """For a gear or a joint that is being deleted. What the user has built on stays, where it is."""
    document = owner.Document
    joint, groups = joint_of(owner), getattr(owner, "Groups", [])
    if joint:
        document.removeObject(joint.Name)
    for obj in owned_by(owner):
        holds_more = obj in groups and obj.Group
        if holds_more or is_in_use(obj):
            if "Placement" in dict(obj.ExpressionEngine):
                obj.setExpression("Placement", None)
                warn(f"{obj.Label} is kept, as something of yours uses it.")
        else:
            document.removeObject(obj.Name)


def remove_with_unit(gear: Any) -> None:
    """The Part that it came in goes too, if that is left empty and nothing links to it."""
    unit = gear.getParentGeoFeatureGroup()
    remove_all_of(gear)
    if unit and unit.TypeId == "App::Part" and unit.Group == [gear] and not unit.InList:
        unit.removeObject(gear)
        gear.Document.removeObject(unit.Name)


def owned_by(owner: Any) -> list[Any]:
    return [obj for name in ("Parts", "Members", "Frames", "Groups") for obj in getattr(owner, name, ())]
