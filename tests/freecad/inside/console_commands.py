"""The other commands, saved documents and the engine, in console mode.

HIWIN's chart for DSC-CO: size 25 is Ø85 × 37, with its circular spline at 24, a Ø67 pilot and 12 × M4;
size 32 is Ø110 × 44, at 28, with Ø90 and 12 × M5.
"""

import json
import os
import shutil
import signal
from contextlib import contextmanager

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector
from freecad import gear_cad
from freecad.gear_cad import engine
from harness import (
    ASKEW,
    FIXTURES,
    FOLDER,
    case,
    diameters,
    disc,
    disc_body,
    extent,
    near,
    refused,
    rim,
    same,
    sound,
    statuses,
    stripped,
    whole_document,
)

CYCLE = [
    {"torque_nm": 60, "duration_s": 1, "speed_rpm": 10},
    {"torque_nm": 30, "duration_s": 3, "speed_rpm": 10},
]


def seated(document, body=None):
    body = body or disc(document)
    gear = gear_cad.insert("DSC-25-100-CO", edge=(body, rim(body.Shape, 150, 40)))
    return gear, gear_cad.cut_seat(gear, body)


@contextmanager
def engine_replaced_by(*command):
    record = engine.RECORD.read_text()
    engine.stop()
    engine.RECORD.write_text(json.dumps({"command": command}))
    try:
        yield
    finally:
        engine.stop()
        engine.RECORD.write_text(record)


@case
def a_seat_in_a_part_object_follows_the_gear(document):
    gear, cut = seated(document)
    assert diameters(cut.Shape).count(3.3) == 12 and 67 in diameters(cut.Shape)  # M4's tap drill
    near(cut.Shape.common(gear.Shape).Volume, 0)
    gear.Size = "32"
    document.recompute()
    assert diameters(cut.Shape).count(4.2) == 12 and 90 in diameters(cut.Shape)
    gear.getParentGeoFeatureGroup().Placement.Base.x = 5
    document.recompute()
    near(next(f.Surface.Center.x for f in cut.Shape.Faces if diameters(f) == [90]), 5)
    sound(document)


@case
def a_seat_in_a_body_is_a_feature_of_it(document):
    body = disc_body(document)
    body.Placement.Base = Vector(100, 20, 0)
    gear, cut = seated(document, body)
    assert body.Tip is cut and diameters(body.Shape).count(3.3) == 12
    near(body.Shape.common(gear.Shape).Volume, 0)
    later = body.newObject("PartDesign::SubtractiveCylinder", "Later")
    later.Radius, later.Height, later.Placement.Base = 3.5, 40, Vector(68, 0, 0)
    gear.Size = "32"
    body.Placement.Base.x = 103
    document.recompute()
    assert {7, 90} <= set(diameters(body.Shape)) and body.Shape.isValid()
    near(next(f.Surface.Center.x for f in body.Shape.Faces if diameters(f) == [90]), 103)
    same(statuses(gear_cad.check(gear), "bolts.pattern"), ["pass"])
    sound(document)


@case
def check_reads_the_stated_tolerances(document):
    gear, cut = seated(document)
    report = gear_cad.check(gear)
    same((report["verdict"], statuses(report, "bolts.pattern")), ("incomplete", ["pass"]))
    same(statuses(report, "accuracy.circular-spline-face"), ["unchecked"])
    (place,) = next(each for each in report["findings"] if each["rule"] == "fit.pilot")["places"]
    same((place["body"], diameters(cut.Shape.Faces[place["faces"][0]])), (cut.Label, [67]))
    gear_cad.state(gear, {"tolerances": {"accuracy": {"circular-spline-face": "0,5 mm"}}})
    same(statuses(gear_cad.check(gear, [cut]), "accuracy.circular-spline-face"), ["fail"])
    with refused("Did you mean circular-spline"):
        gear_cad.state(gear, {"tolerances": {"fits": {"circular-splin": "H7"}}})
    gear_cad.state(gear, {"tolerances": None})
    same(json.loads(gear.Design), {})


@case
def check_follows_links_and_nested_placements(document):
    gear, cut = seated(document)
    plain = document.addObject("Part::Feature", "Plain")
    plain.Shape, plain.Visibility = cut.Shape, False
    document.removeObject(cut.Name)
    document.Housing.Visibility = False
    link, inner, outer = (document.addObject(kind, "N") for kind in ("App::Link", "App::Part", "App::Part"))
    link.LinkedObject, link.Label = plain, "Linked housing"
    inner.addObject(link)
    outer.addObject(inner)
    link.Placement.Base, inner.Placement, outer.Placement.Base = Vector(1, 2, 3), ASKEW, Vector(0, 0, 300)
    report = gear_cad.check(gear)
    same(statuses(report, "seat.found"), ["unchecked"])  # the gear was left behind
    assert any(note.endswith("another object): Housing.") for note in report["notes"])
    gear.getParentGeoFeatureGroup().Placement = outer.Placement * inner.Placement * link.Placement
    report = gear_cad.check(gear)
    same(statuses(report, "seat.found"), [])
    same([each["seats"] for each in report["mountings"]], [{"circular-spline": "Linked housing"}])
    peg, pegs = document.addObject("Part::Box", "Peg"), document.addObject("App::Link", "Pegs")
    pegs.LinkedObject, pegs.ShowElement, pegs.ElementCount, peg.Visibility = peg, False, 2, False
    in_the_cup = gear.getGlobalPlacement() * Placement(Vector(25, -5, -18), Rotation())
    pegs.PlacementList = [Placement(Vector(900, 0, 0), Rotation()), in_the_cup]
    assert "fail" in statuses(gear_cad.check(gear), "clash")


@case
def another_gears_seat_is_not_judged(document):
    gear, cut = seated(document)
    other = disc(document)
    other.Placement.Base.x = 400
    twin, twins_cut = seated(document, other)
    gear_cad.state(twin, {"tolerances": {"fits": {"circular-spline": "H7"}}})
    document.saveCopy(str(FOLDER / "twins.FCStd"))
    for each, its_cut in ((gear, cut), (twin, twins_cut)):
        report = gear_cad.check(each)
        same([mounting["seats"] for mounting in report["mountings"]], [{"circular-spline": its_cut.Label}])
        same(statuses(report, "bolts.pattern"), ["pass"])


@case
def mating_parts_follow_the_gear(document):
    gear = gear_cad.insert("DSC-17-100-PO")
    joint = gear_cad.create_mating_parts(gear)
    parts = {part.Member: part for part in joint.Parts}
    assert all(part.Shape.isValid() for part in joint.Parts)
    before = extent(parts["housing"].Shape)[0]
    joint.Motor, joint.HousingMaterial, joint.Orientation = "nema-23", "7075-T6", "wave-generator-up"
    gear.Size, gear.Placement = "25", ASKEW
    document.recompute()
    sound(document)
    same((parts["housing"].Label2, gear.Orientation), ("7075-T6", "wave-generator-up"))
    assert parts["housing"].Placement.Base == ASKEW.Base and parts["housing"].Shape.Volume > 0
    gear.Placement = Placement()
    document.recompute()
    assert extent(parts["housing"].Shape)[0] > before and 38.1 in diameters(parts["motor"].Shape)
    gear.Type, gear.Size, joint.Motor = "DTC-CE", "14", "servo-130"  # its cam has no room for that shaft
    volume = parts["housing"].Shape.Volume
    document.recompute()
    assert "does not fit" in joint.Problem and parts["housing"].Shape.Volume == volume
    with refused("out of date"):
        gear_cad.check(gear)
    gear.Type, joint.Motor = "DSH-PH", "automatic"
    document.recompute()
    sound(document)
    with refused("has its mating parts"):
        gear_cad.create_mating_parts(gear)


@case
def a_design_loads_passes_and_saves(document):
    (FOLDER / "designs").mkdir()
    (FOLDER / "designs/cycle.csv").write_text("torque_nm,duration_s,speed_rpm\n10,1,10\n")
    with refused("no such file"):
        gear_cad.load_design("designs/joint.yaml")
    text = (FOLDER / "starter.yaml").read_text(
        encoding="utf-8"
    ) + "\nduty: {table: cycle.csv, life_h: 7000}\n"
    (FOLDER / "designs/joint.yaml").write_text(text + "name: '=1+1'\n", encoding="utf-16")
    gear = gear_cad.load_design("designs/joint.yaml")
    same((gear.Code, document.MatingParts.Motor, document.UndoCount), ("DSC-17-100-PO", "nema-23", 1))
    gear.Placement = ASKEW
    report = gear_cad.check(gear)
    same((report["counts"]["fail"], statuses(report, "load.life")), (0, ["pass"]))
    same(set(statuses(report, "fit.pilot")), {"pass"})  # by the generated parts' own tolerances
    gear_cad.save_design(gear, "designs/saved.yaml")
    assert "file: cycle.csv" in (FOLDER / "designs/saved.yaml").read_text(encoding="utf-8")
    other = gear_cad.insert("DSH-32-50-PO")
    assert gear_cad.load_design("designs/saved.yaml", other) is other
    same((other.Code, json.loads(other.Design)), (gear.Code, json.loads(gear.Design)))
    sheet = gear_cad.parts_list(gear)
    assert gear_cad.parts_list(gear) is sheet
    same(
        [sheet.get(cell) for cell in ("D1", "D2", "F2", "I3")], ["part_number", "DSC-17-100-PO", 1, "6061-T6"]
    )
    assert sheet.get("D3").startswith("=1+1-")


@case
def export_and_select(document):
    found = gear_cad.select({"duty": {"steps": CYCLE}})
    near(found["duty"]["average_torque_nm"], ((60**3 + 3 * 30**3) / 4) ** (1 / 3))
    assert all(candidate["passes"] for candidate in found["candidates"])
    gear = gear_cad.insert("DSC-25-100-CO", design={"duty": {"steps": CYCLE}})
    same(gear_cad.export(gear, "shop 齿轮", ["step"]), [str(FOLDER / "shop 齿轮/DSC-25-100-CO.step")])
    near(Part.read(str(FOLDER / "shop 齿轮/DSC-25-100-CO.step")).Volume, gear.Shape.Volume, 0.1)
    plate = document.addObject("Part::Box", "Plate")
    plate.Length, plate.Width, plate.Height = 30, 20, 5
    document.recompute()
    same([(part["name"], part["volume_mm3"]) for part in gear_cad.inspect(plate)["parts"]], [("Plate", 3000)])
    (FOLDER / "weak motor.json").write_text(
        json.dumps({"duty": {"steps": CYCLE}, "motor": {"peak_torque_nm": 0.01}}), encoding="utf-8"
    )
    same(gear_cad.select("weak motor.json")["counts"]["suitable"], 0)


@case
def own_tables(document):
    tables = shutil.copytree(FIXTURES / "tables", FOLDER / "my tables")
    with refused("no such folder"):
        gear_cad.set_tables("nowhere")
    gear_cad.set_tables(tables)
    gear = gear_cad.insert("AX-20-50-U")
    volume = gear.Shape.Volume
    gear_cad.set_tables(None)
    gear.Ratio = gear.getEnumerationsOfProperty("Ratio")[-1]
    document.recompute()
    assert "AX-20-50-U" in gear.Problem and gear.Shape.Volume == volume > 0


@case
def save_and_reopen(document):
    whole_document(document)
    document.saveAs(str(FOLDER / "saved.FCStd"))
    FreeCAD.closeDocument(document.Name)
    for file in (stripped(FOLDER / "saved.FCStd"), FIXTURES / "document.FCStd"):
        opened = FreeCAD.openDocument(str(file))
        same((opened.Gear.Size, opened.MatingParts.Material), ("25", "7075-T6"))
        same(json.loads(opened.Gear.Design), {"tolerances": {"fits": {"circular-spline": "H7"}}})
        opened.Gear.Size, opened.Gear001.Size = "32", "17"
        opened.recompute()
        sound(opened)
        near(extent(opened.Gear.Shape), (110, 110, 44))
        assert 90 in diameters(opened.Seat.Shape) and 90 in diameters(opened.Frame.Shape)


@case
def a_dead_engine_starts_again(document):
    gear, first = gear_cad.insert("DSC-25-100-CO"), engine.process()
    os.kill(first.pid, signal.SIGSTOP)
    call = engine.start("catalogue")
    os.kill(first.pid, signal.SIGKILL)
    assert call.done.wait(60)
    with refused("stopped before it answered"):
        call.result()
    gear.Size = "32"
    document.recompute()
    near(extent(gear.Shape), (110, 110, 44))
    assert engine.process() is not first


@case
def an_engine_that_dies_in_mid_request_does_not_take_freecad_with_it(document):
    with engine_replaced_by("/bin/sh", "-c", """echo '{"protocol": 2}'; exec 0<&-; sleep 0.3"""):  # noqa: SIM117
        with refused("stopped before it answered"):
            gear_cad.insert("more than a pipe holds " * 100_000)


@case
def a_missing_or_mismatched_engine_names_the_cure(document):
    with engine_replaced_by("/bin/sh", "-c", """echo '{"protocol": 99, "version": "9.0"}'; cat"""):  # noqa: SIM117
        with refused("protocol 99", "gear-cad freecad install"):
            gear_cad.insert("DSC-25-100-CO")
    with engine_replaced_by("/bin/sh", "-c", "echo No module named gear_cad >&2"):  # noqa: SIM117
        with refused("No module named gear_cad", "gear-cad freecad install"):
            gear_cad.insert("DSC-25-100-CO")
    with engine_replaced_by(str(FOLDER / "gone")):
        opened = FreeCAD.openDocument(str(FOLDER / "saved.FCStd"))
        for obj in opened.Objects:
            obj.touch()
        opened.Gear.Placement.Base.x = 4
        opened.recompute()
        sound(opened)
        near(next(f.Surface.Center.x for f in opened.Seat.Shape.Faces if diameters(f) == [67]), 4)
        opened.Gear.Size = "32"
        opened.recompute()
        assert "gear-cad freecad install" in opened.Gear.Problem and opened.Gear.Code == "DSC-25-100-CO"
        near(extent(opened.Gear.Shape), (85, 85, 37))


@case
def the_macro_in_the_manual_runs(document):
    manual = (FIXTURES.parents[2] / "docs/freecad.md").read_text(encoding="utf-8")
    names = {}
    exec(manual.split("```python")[1].split("```")[0], names)
    same(statuses(names["report"], "fit.pilot"), ["pass"])


@case
def in_a_flatpak_the_engine_starts_on_the_host(document):
    """Only the command can be tried here."""
    os.environ["FLATPAK_ID"] = "org.freecad.FreeCAD"
    try:
        command = engine.command_for("")
    finally:
        del os.environ["FLATPAK_ID"]
    same((command[:2], command[-4:]), (["flatpak-spawn", "--host"], engine.recorded_command()))
