"""The unit in FreeCAD 1.0's Assembly workbench, in console mode."""

import FreeCAD
from freecad import gear_cad
from harness import ASKEW, FIXTURES, FOLDER, case, near, same, sound, turned_by, unit_of

NO_ASSEMBLY = "FreeCAD 0.20 has no Assembly workbench" if FreeCAD.Version()[0] == "0" else None
FIXED, REVOLUTE = 0, 1


def assembly_of(document, grounded, *others):
    import JointObject

    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    joints = assembly.newObject("Assembly::JointGroup", "Joints")
    links = [assembly.newObject("App::Link", "Link") for _ in (grounded, *others)]
    for link, source in zip(links, (grounded, *others)):
        link.LinkedObject = source
    links[0].Placement = ASKEW
    JointObject.GroundedJoint(joints.newObject("App::FeaturePython", "Ground"), links[0])
    document.recompute()
    return links


def join(document, kind, *ends):
    import JointObject

    joint = document.Joints.newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, kind)
    joint.Proxy.setJointConnectors(
        joint, [[document.Assembly, [f"{link.Name}.{path}"] * 2] for link, path in ends]
    )
    document.recompute()


def at(link, path):
    return link.getSubObject(path, retType=3)


@case
def joined_parts_keep_up_with_any_step_in_another_document(document):
    if NO_ASSEMBLY:
        return NO_ASSEMBLY
    gear = gear_cad.insert("DSC-17-50-PO")
    arm = document.addObject("Part::Box", "Arm")
    document.recompute()
    document.saveAs(str(FOLDER / "unit.FCStd"))
    robot = FreeCAD.newDocument()
    robot.saveAs(str(FOLDER / "robot.FCStd"))
    unit, swinging, pulley = assembly_of(robot, unit_of(gear), arm, arm)
    join(robot, FIXED, (unit, "Output.LoadFrame."), (swinging, ""))
    join(robot, FIXED, (unit, "InputFrame."), (pulley, ""))
    axis, starts = at(unit, "Output.LoadFrame."), [swinging.Placement, pulley.Placement]
    for angle in (3, 180, -95, 0):
        gear.OutputAngle = angle
        document.recompute()
        robot.recompute()
        for link, start, factor in zip((swinging, pulley), starts, (1, -50)):
            turned = turned_by(link.Placement * start.inverse() * axis, axis)
            near((turned - factor * angle + 180) % 360, 180)
    sound(document)
    document.save()
    robot.save()


@case
def the_groups_are_joined_one_by_one(document):
    if NO_ASSEMBLY:
        return NO_ASSEMBLY
    gear = gear_cad.insert("DSC-17-100-PO")
    gear_cad.create_mating_parts(gear)
    fixed, output, drive = assembly_of(document, document.Fixed, document.Output, document.Input)
    join(document, REVOLUTE, (fixed, "FixedAxisFrame."), (output, "OutputAxisFrame."))
    join(document, REVOLUTE, (fixed, "FixedAxisFrame."), (drive, "InputAxisFrame."))
    unit_of(gear).Visibility = False
    gear.Size = "25"
    document.recompute()
    for link in (output, drive):
        near(link.Placement.Base, tuple(ASKEW.Base))
    report = gear_cad.check(gear)
    same((report["counts"]["fail"], len(report["mountings"])), (0, 1))


@case
def joints_to_a_document_of_format_1_hold(document):
    if NO_ASSEMBLY:
        return NO_ASSEMBLY
    old = FreeCAD.openDocument(str(FIXTURES / "document.FCStd"))
    for obj in (old.Gear001, old.MatingParts):
        obj.purgeTouched()
    unit, *parts = assembly_of(old, old.GearUnit001, old.Housing, old.Housing, old.Housing)
    for link, path in zip(parts, ("MotorFrame001.", "OutputFlange.Edge1", "Gear001.Edge1")):
        join(old, FIXED, (unit, path), (link, ""))
    same(old.Gear001.FormatVersion, 1)

    def rim_of_flange():
        return unit.Placement.multVec(old.OutputFlange.Shape.Edge1.Curve.Center)

    before, rim_before = [link.Placement.copy() for link in parts], rim_of_flange()
    old.Gear001.touch()
    old.recompute()
    same(old.Gear001.FormatVersion, 2)
    before[1].move(rim_of_flange() - rim_before)  # a generated part's length may change
    for link, place in zip(parts, before):
        near(link.Placement.toMatrix().A, place.toMatrix().A)
    sound(old)
