"""Three whole stories, clicked and typed. Each step leaves a numbered screenshot in the test's folder."""

import json

import FreeCAD
import FreeCADGui
import Part
from FreeCAD import Vector
from freecad.gear_cad.gui.qt import Qt, QtWidgets
from hands import (
    APP,
    click_at,
    click_row,
    field,
    fill_in,
    fits_its_panel,
    keys,
    look,
    menu,
    message,
    name_file,
    panel_closed,
    photograph,
    pick,
    press,
    row,
    set_property,
    tab,
    texts,
    until,
    workbench,
    write,
)
from harness import FOLDER, case, diameters, extent, frame, near, padded_ring, rim, same, sound, turned_by


async def insert(search, code):
    await menu("Gear CAD", "Insert gear")
    await fill_in("search", search)
    about = await field("about")
    await until(lambda: about.text().startswith(code))
    fits_its_panel()
    await photograph("insert")
    await press("OK")
    await panel_closed()


async def check():
    await menu("Gear CAD", "Check")
    verdict = await field("verdict")
    await until(lambda: ":" in verdict.text())
    fits_its_panel()
    return verdict


async def click_finding(rule):
    findings = await field("findings")
    rules = [findings.item(number).data(Qt.UserRole) for number in range(findings.count())]
    row = rules.index(rule)
    if findings.item(row).isHidden():
        count = max(number for number in range(row) if rules[number] is None)
        await click_row(findings, findings.model().index(count, 0))
    await click_row(findings, findings.model().index(row, 0))
    return findings.currentItem().text()


@case
async def from_a_duty_to_exported_parts(document):
    await workbench("GearCadWorkbench")
    await menu("Gear CAD", "Select gear")
    steps = await field("steps")
    await click_row(steps, steps.model().index(1, 0))
    for step in ("180\t1\t10", "60\t3\t10"):
        await write(step)
        await keys("Return")
    await tab("Bearing")
    await fill_in("radial_n", "1500")
    await fill_in("radial_arm_mm", "40")
    await tab("Cycle")
    await press("Find gears")
    summary = await field("summary")
    await until(summary.text)
    assert "Average 117.4 Nm, peak 180 Nm" in summary.text()  # the cube root of (180³ + 3 × 60³) / 4
    gears = await field("gears")
    code = next(text for text in texts(gears) if text.startswith("DSC") and text.endswith("PO"))
    await click_row(gears, await row(gears, code))
    fits_its_panel()
    await photograph("select")
    await press("OK")
    await panel_closed()
    gear = document.Gear
    same(
        (gear.Code, json.loads(gear.Design)["duty"]["loads"]), (code, {"radial_n": 1500, "radial_arm_mm": 40})
    )

    await pick(gear.Label)
    await menu("Gear CAD", "Select gear")
    same((await field("steps")).item(1, 0).text(), "180")
    for number, torque in ((1, "36"), (2, "12")):
        steps = await field("steps")
        await click_row(steps, steps.model().index(number, 0))
        await write(torque)
    await press("Find gears")
    gears = await field("gears")
    other = (await until(lambda: [t for t in texts(gears) if t.startswith("DSC") and t.endswith("PO")]))[0]
    await click_row(gears, await row(gears, other))
    await photograph("select-again")
    await press("OK")
    await panel_closed()
    assert gear.Code == other != code and not document.getObject("Gear001")

    await menu("Gear CAD", "Create mating parts")
    joint = await until(lambda: document.getObject("MatingParts"))
    await pick("Gear unit", "Output", "output-flange")
    await look()
    await photograph("mating-parts")
    verdict = await check()
    assert "fail" not in verdict.text().lower(), verdict.text()
    assert (await click_finding("bolts.pattern")).startswith("PASS")
    await photograph("check-joint")
    await press("OK")
    await panel_closed()

    FreeCADGui.Selection.clearSelection()
    await pick("Gear unit")
    await menu("File", "Export")
    await name_file(FOLDER / "unit.step", "STEP with colors")
    if FreeCAD.Version()[0] != "0":  # it asks for the STEP options
        await until(APP.activeModalWidget)
        await press("OK")
    await until(lambda: (FOLDER / "unit.step").exists() and not APP.activeModalWidget())
    solids = sum(len(body.Shape.Solids) for body in (*gear.Members, *joint.Parts))
    assert len(Part.read(str(FOLDER / "unit.step")).Solids) == solids > 30

    notched = document.addObject("Part::Cut", "Notched")
    notched.Base, notched.Tool = document.Housing, document.addObject("Part::Box", "Notch")
    document.Fixed.addObject(notched)
    document.recompute()
    await menu("Gear CAD", "Export")
    await fill_in("folder", str(FOLDER / "shop"))
    for name in ("SVG", "PDF", "Assembly"):
        await press(name)
    fits_its_panel()
    await photograph("export")
    await press("OK")
    said = await message()
    assert "files are in" in said and "housing was made into Notched" in said
    await photograph("exported")
    await press("OK")
    assert {"assembly.step", "housing.dxf", "parts-list.csv"} <= {f.name for f in (FOLDER / "shop").iterdir()}

    document.removeObject("Notched")
    document.removeObject("Notch")
    document.removeObject("PartsList")
    await pick(gear.Label, times=2)
    await fill_in("search", "dsc25100po")
    about = await field("about")
    await until(lambda: about.text().startswith("DSC-25-100-PO"))
    await photograph("double-click")
    await press("OK")
    await until(lambda: gear.Code == "DSC-25-100-PO")
    await panel_closed()
    await pick(gear.Label)
    await keys("Delete")
    await until(lambda: APP.activeModalWidget() or not document.getObject("Gear"))
    if APP.activeModalWidget():  # FreeCAD warns that the mating parts depend on it
        await press("Yes")
    await until(lambda: not document.getObject("Gear"))
    await photograph("deleted")
    same([obj.Name for obj in document.Objects], [])
    await menu("Edit", "Undo")
    await until(lambda: document.getObject("Housing"))
    document.recompute()
    same(document.Gear.Code, "DSC-25-100-PO")
    sound(document)


@case
async def a_housing_of_ones_own(document):
    """DSC-CO's circular spline has a pilot of Ø67 and 12 × M4 in size 25, and Ø90 and 12 × M5 in size 32."""
    body = padded_ring(document)
    await workbench("GearCadWorkbench")
    await look()
    await click_at(Vector(75 / 2**0.5, -75 / 2**0.5, 40))
    await until(
        lambda: "Edge" in str([each.SubElementNames for each in FreeCADGui.Selection.getSelectionEx()])
    )
    await insert("dsc 25 100 co", "DSC-25-100-CO")
    gear = document.Gear
    seat = frame(gear, "circular-spline")
    near(seat.Placement.Base, (0, 0, 40))
    await menu("Gear CAD", "Cut seat")
    await field("seat")
    fits_its_panel()
    await photograph("cut-seat")
    await press("OK")
    await panel_closed()
    same(diameters(body.Shape).count(3.3), 12)

    await workbench("PartDesignWorkbench")
    await pick("Body", times=2)
    await click_at(Vector(75 / 2**0.5, -75 / 2**0.5, 40))
    await menu("Part Design", "Apply a dress-up feature", "Chamfer")
    await until(lambda: document.getObject("Chamfer"))
    await press("OK")
    await panel_closed()
    await pick("Body", "Pad")
    await set_property("Length", "55")
    await until(lambda: abs(seat.Placement.Base.z - 55) < 1e-6)
    await pick(gear.Label)
    await set_property("Size", "32")
    await until(lambda: gear.Code == "DSC-32-100-CO")
    await look()
    await photograph("resized")
    sound(document)
    same((diameters(body.Shape).count(4.2), 90 in diameters(body.Shape)), (12, True))
    rim(body.Shape, 148, 55)  # the chamfer
    near((extent(body.Shape)[2], body.Shape.common(gear.Shape).Volume), (55, 0))

    await workbench("GearCadWorkbench")
    verdict = await check()
    await tab("Tolerances")
    await fill_in("tolerances.fits.circular-spline", "H7")
    await fill_in("tolerances.accuracy.circular-spline-face", "0,05")
    fits_its_panel()
    await photograph("tolerances")
    await press("Check again")
    await until(lambda: verdict.text().startswith("FAIL"))
    assert (await click_finding("fit.pilot")).startswith("PASS")
    same([diameters(f) for each in FreeCADGui.Selection.getSelectionEx() for f in each.SubObjects], [[90]])
    assert (await click_finding("accuracy.circular-spline-face")).startswith("FAIL")
    await photograph("finding")
    await press("Waive")
    question = await until(APP.activeModalWidget)
    await fill_in(question.findChild(QtWidgets.QLineEdit), "lapped at assembly")
    await photograph("waive")
    await keys("Return")
    await until(lambda: "waived" in verdict.text())
    assert (await click_finding("accuracy.circular-spline-face")).startswith("WAIVED")
    await press("Save the report")
    await name_file(FOLDER / "report.html")
    await until((FOLDER / "report.html").exists)
    assert "lapped at assembly" in (FOLDER / "report.html").read_text(encoding="utf-8")
    await photograph("waived")
    await press("OK")
    await panel_closed()
    document.saveAs(str(FOLDER / "housing.FCStd"))


@case
async def an_arm_swings_in_an_assembly(document):
    if FreeCAD.Version()[0] == "0":
        return "FreeCAD 0.20 has no Assembly workbench"
    await workbench("GearCadWorkbench")
    await insert("DSC-17-100-PO", "DSC-17-100-PO")
    await menu("Gear CAD", "Create mating parts")
    await until(lambda: document.getObject("MatingParts"))
    gear, arm = document.Gear, document.addObject("Part::Box", "Arm")
    arm.Length, arm.Width, arm.Height = 200, 20, 8
    pointer = document.addObject("Part::Box", "Pointer")
    pointer.Length, pointer.Width, pointer.Height = 70, 2, 2
    document.recompute()

    await workbench("AssemblyWorkbench")
    await menu("Assembly", "Create Assembly")
    await menu("Assembly", "Insert Component")
    listed = await field("partList")
    await row(listed, "Gear unit", "Output", "output-flange")
    await click_row(listed, await row(listed, "Gear unit"))
    await press("Yes")  # it is grounded
    for label in ("Arm", "Pointer"):
        await click_row(listed, await row(listed, label))
    await photograph("components")
    await press("OK")
    await panel_closed()
    unit, link, needle = (obj for obj in document.Assembly.Group if obj.isDerivedFrom("App::Link"))
    document.GearUnit.Visibility = arm.Visibility = pointer.Visibility = False
    link.Placement.Rotation = FreeCAD.Rotation(Vector(1, 0, 0), 180)  # a joint takes the nearer way up

    async def join(other):
        await pick("Assembly", other.Label, holding="ctrl")
        joint = await until(
            lambda: getattr(document.Joints.Group[-1], "Reference2", None) and document.Joints.Group[-1]
        )
        await tab("Tasks")
        await press("OK")
        await panel_closed()
        return joint.Reference1[1][0]

    await look()
    await menu("Assembly", "Create a Fixed Joint")
    flange = document.OutputFlange.Shape.optimalBoundingBox()
    await click_at(Vector(0.6, -0.8, 0) * (flange.XLength / 2) + Vector(0, 0, flange.ZMin + 2))
    assert "Output.OutputFlange.Face" in await join(needle)
    await menu("Assembly", "Create a Fixed Joint")
    await pick("Assembly", unit.Label, "Output", "load frame")
    assert (await join(link)).endswith("Output.LoadFrame.")

    def is_on_the_load():
        return (link.Placement.Base - unit.getSubObject("Output.LoadFrame.", retType=3).Base).Length < 1e-4

    assert is_on_the_load() and frame(gear, "load").Placement.Base.z < -5
    await look()
    await photograph("joined")
    starts = {each: each.Placement for each in (link, needle)}
    for angle in (40, 170):
        await pick(gear.Label)
        await set_property("Output Angle", str(angle))
        await until(lambda angle=angle: gear.InputAngle == -100 * angle)
        await photograph(f"swung-{angle}")
        near([abs(turned_by(each.Placement, start)) for each, start in starts.items()], (angle, angle))
    swung = link.Placement.toMatrix().A
    await set_property("Type", "DSH-AH")
    await until(lambda: gear.Code == "DSH-17-100-AH")
    await photograph("another-type")
    near(link.Placement.toMatrix().A, swung)
    assert is_on_the_load()
    sound(document)
