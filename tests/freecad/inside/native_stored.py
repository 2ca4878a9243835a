"""What a user stored in format 2: a document with every kind of object, saved with a screen, and designs."""

import json

import FreeCAD
from freecad import gear_cad
from harness import FIXTURES, case, diameters, frame, near, same, sound, statuses, stripped, turned_by

KEPT = FIXTURES.with_name("format-2")


def stored(document):
    """The user's own choices. What was generated from them may take up corrections."""
    gears = (document.Gear, document.Gear001)
    return (
        [(gear.Code, gear.Pins, gear.OutputAngle.Value, json.loads(gear.Design)) for gear in gears],
        [(cutter.Seat, cutter.LeadIn.Value) for cutter in (document.SeatCutter, document.SeatCutter001)],
        [tuple(round(x, 6) for x in gear.getGlobalPlacement().Base) for gear in gears],
    )


@case
def a_document_of_format_2_opens_whole_and_stays_parametric(document):
    for file in (KEPT / "document.FCStd", stripped(KEPT / "document.FCStd")):
        opened = FreeCAD.openDocument(str(file))
        gear, unit, joint = opened.Gear, opened.Gear001, opened.MatingParts
        before, names = stored(opened), {obj.Name for obj in opened.Objects}
        inner = {part.Name for part in joint.Parts if part.Member not in ("housing", "output-flange")}
        for obj in opened.Objects:
            obj.touch()
        opened.recompute()
        sound(opened)
        same(stored(opened), before)
        same(names - inner - {obj.Name for obj in opened.Objects}, set())
        same((joint.Drive, joint.Motor, joint.Material), ("belt", "nema-17", "7075-T6"))
        near(opened.Arm.Placement.toMatrix().A, frame(unit, "load").getGlobalPlacement().toMatrix().A)
        near(abs(turned_by(opened.MotorPulley.Placement, opened.Motor.Placement)), 0.25 * 100 * 60 / 20)
        report = gear_cad.check(gear, [opened.Frame])
        same((statuses(report, "fit.pilot"), report["counts"]["waived"] > 0), (["pass"], True))
        for size, pilot in (("25", 67), ("32", 90)):  # HIWIN's chart
            opened.Sizes.set("A1", size)
            opened.recompute()
            assert all(pilot in diameters(body.Shape) for body in (opened.Frame, opened.Seat))
        FreeCAD.closeDocument(opened.Name)


@case
def a_design_with_a_users_motor_is_loaded_and_offers_the_others(document):
    gear_cad.set_tables(KEPT / "tables")
    try:
        gear = gear_cad.load_design(KEPT / "designs/frameless.yaml")
        joint = document.MatingParts
        same((joint.Motor, joint.Drive), ("AF-76", "frameless"))
        assert 76 in diameters(document.MotorStator.Shape)
        joint.Drive, joint.Motor = "belt", "AC-400"
        document.recompute()
        sound(document)
        same(json.loads(gear.Design)["motor"], {"model": "AC-400"})
    finally:
        gear_cad.set_tables(None)
