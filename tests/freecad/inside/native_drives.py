"""Joints that are driven by a belt or a frameless motor, in console mode."""

from math import degrees

import FreeCAD
from FreeCAD import Vector
from freecad import gear_cad
from harness import ASKEW, case, frame, near, same, sound


def joint_with(code, design):
    gear = gear_cad.insert(code, design=design)
    gear.Placement = ASKEW
    return gear, gear_cad.create_mating_parts(gear)


def part_named(joint, name):
    return next(part for part in joint.Parts if part.Member == name)


def centre_of(part):
    container = part.getParentGeoFeatureGroup().getGlobalPlacement()
    return tuple(container.multVec(part.Shape.Solids[0].CenterOfMass))


def faults(gear):
    findings = gear_cad.check(gear)["findings"]
    return [each["message"] for each in findings if each["status"] == "fail"]


def turns(gear, angle, parts):
    """How far each turns about the load frame's Z, in degrees, as the output goes there from 0."""
    places = []
    for gear.OutputAngle in (0, angle):
        gear.Document.recompute()
        places.append([part.getGlobalPlacement().Rotation for part in parts])
    sound(gear.Document)
    axis = frame(gear, "load").getGlobalPlacement().Rotation.multVec(Vector(0, 0, 1))
    changes = [after * before.inverted() for before, after in zip(*places)]
    return tuple((degrees(each.Angle * each.Axis.dot(axis)) + 180) % 360 - 180 for each in changes)


@case
def a_belts_motor_pulley_turns_on_its_own_axis(document):
    """A quarter of a degree at 100:1 is 25°, or 25.25° with the flexspline fixed; a belt keeps the sense."""
    belt = {"profile": "GT2", "motor_teeth": 20, "gear_teeth": 60}
    for code, fixed, at_input in (("DSC-17-100-PO", None, -25), ("DSH-17-100-PH", "flexspline", 25.25)):
        FreeCAD.newDocument()
        design = {"motor": {"frame": "nema-17"}, "belt": belt, "joint": {"fixed": fixed} if fixed else {}}
        gear, joint = joint_with(code, design)
        parts = [part_named(joint, name) for name in ("input-pulley", "motor-pulley", "motor", "belt")]
        centre = centre_of(parts[1])
        near(turns(gear, 0.25, parts), (at_input, 3 * at_input, 0, 0))
        near(centre_of(parts[1]), centre)
    gear_cad.state(gear, {"belt": {**belt, "motor_teeth": 30, "angle_deg": 110}})
    near(turns(gear, 0.25, parts), (25.25, 50.5, 0, 0))
    across = Vector(*centre_of(parts[1])) - Vector(*centre_of(parts[2]))
    near(across.cross(ASKEW.Rotation.multVec(Vector(0, 0, 1))).Length, 0, 1e-3)
    gear.OutputAngle = 13
    same(faults(gear), [])


@case
def a_frameless_motors_rotor_turns_and_its_stator_stands(document):
    gear, joint = joint_with("DSH-20-100-PH", {"motor": {"model": "ILM-E70x18"}})
    parts = [part_named(joint, name) for name in ("motor-rotor", "motor-stator")]
    joint.Fixed = "flexspline"
    near(turns(gear, 0.25, parts), (25.25, 0))
    same(faults(gear), [])
