"""What the stories pass by, with events sent inside Qt."""

import json
import os
import signal
import time

import FreeCAD
import FreeCADGui
from freecad import gear_cad
from freecad.gear_cad import engine
from freecad.gear_cad.gui.qt import Qt, QtCore, QtGui, QtWidgets
from harness import (
    FIXTURES,
    FOLDER,
    case,
    disc_body,
    drawn_width,
    extent,
    near,
    rim,
    same,
    sound,
    stripped,
    whole_document,
)

WINDOW = FreeCADGui.getMainWindow()
WINDOW.setGeometry(0, 0, 1100, 860)
FreeCADGui.activateWorkbench("GearCadWorkbench")


def pump(seconds=0.0):
    loop = QtCore.QEventLoop()
    QtCore.QTimer.singleShot(round(seconds * 1000), loop.quit)
    loop.exec_()


def until(found):
    end = time.monotonic() + 60
    while not found():
        assert time.monotonic() < end, "it never happened"
        pump(0.05)
    return found()


def shown(kind, name=None):
    return [w for w in WINDOW.findChildren(kind) if w.isVisible() and name in (None, w.objectName())]


def field(name):
    return until(lambda: shown(QtWidgets.QWidget, name))[0]


def menu_items():
    menu = next(m for m in WINDOW.menuBar().findChildren(QtWidgets.QMenu) if m.title() == "Gear CAD")
    return {action.text(): action for action in menu.actions() if action.text()}


def choose(text):
    until(lambda: FreeCADGui.Command.update() or menu_items()[text].isEnabled())
    menu_items()[text].trigger()
    pump()


def click(button):
    """With mouse events, which FreeCAD filters out while it is busy."""
    centre = QtCore.QPointF(button.rect().center())
    for kind in (QtCore.QEvent.MouseButtonPress, QtCore.QEvent.MouseButtonRelease):
        event = QtGui.QMouseEvent(kind, centre, Qt.LeftButton, Qt.LeftButton, Qt.NoModifier)
        QtWidgets.QApplication.sendEvent(button, event)


def press(text):
    click(until(lambda: [b for b in shown(QtWidgets.QPushButton) if b.text().replace("&", "") == text])[0])
    pump()


def complaint():
    (box,) = until(lambda: shown(QtWidgets.QMessageBox))
    text = box.text()
    box.accept()
    return text


def on_sight(kind, act):
    """For a dialog that runs its own event loop."""
    found = shown(kind)
    if found:
        act(found[0])
    else:
        QtCore.QTimer.singleShot(50, lambda: on_sight(kind, act))


def answer_with(file):
    def answer(dialog):
        dialog.findChild(QtWidgets.QLineEdit, "fileNameEdit").setText(str(file))
        dialog.accept()

    on_sight(QtWidgets.QFileDialog, answer)


def rows(tree):
    items = map(tree.topLevelItem, range(tree.topLevelItemCount()))
    return [[item.text(column) for column in range(tree.columnCount())] for item in items]


def listed(findings):
    return [item.text() for item in map(findings.item, range(findings.count())) if not item.isHidden()]


def tidy():
    FreeCADGui.Control.closeDialog()
    for box in shown(QtWidgets.QMessageBox):
        print("Left open:", box.text())
        box.accept()
    pump()


@case
def the_menu_and_toolbar_hold_the_commands(document):
    commands = ["Insert gear…", "Select gear…", "Create mating parts", "Cut seat…", "Check…", "Export…"]
    same(list(menu_items()), [*commands, "Load design…", "Save design…", "Preferences…"])
    (toolbar,) = shown(QtWidgets.QToolBar, "Gear CAD")
    same([action.text() for action in toolbar.actions() if not action.icon().isNull()], commands)
    until(lambda: menu_items()["Insert gear…"].isEnabled() and not menu_items()["Check…"].isEnabled())


@case
def search_knows_the_command_lines_names(document):
    choose("Insert gear…")
    field("search").setText("no such gear")
    same(rows(field("gears")), [])
    press("OK")
    assert "no such gear" in complaint()
    field("search").setText("dsc 25 co")
    field("torque").setValue(65)
    same(rows(field("gears"))[0], ["DSC-25-100-CO", "67"])
    field("torque").setValue(0)
    for typed in ("dsc25100c0", "DSC_25_100_CO"):
        field("search").setText(typed)
        same(until(lambda: rows(field("gears"))), [["DSC-25-100-CO", "67"]])
    field("search").setText("HFUC-17-100-2UH")
    same(until(lambda: rows(field("gears")))[0][0], "CSF-17-100-2UH")
    field("search").setText("DSC-25-101-CO")
    assert "made in ratios" in field("remark").text()
    same((rows(field("gears"))[0][0], field("gears").currentItem()), ("DSC-25-100-CO", None))


@case
def a_body_that_is_picked_is_checked_alone(document):
    body = disc_body(document)
    gear = gear_cad.insert("DSC-25-100-CO", edge=(body, rim(body.Shape, 150, 40)))
    assert len({member.ViewObject.ShapeColor for member in gear.Members}) == 3
    gear_cad.cut_seat(gear, body)
    gear_cad.state(gear, {"version": 2})  # the panel does not show it, and must not lose it
    shown_now = [obj.Visibility for obj in (body, body.Tip, document.Blank, document.SeatCutter)]
    assert shown_now == [True, True, False, False] and drawn_width(body) > 149
    FreeCADGui.Selection.addSelection(document.Name, body.Name, f"{body.Tip.Name}.Face1")
    choose("Check…")
    same(field("scope").currentText(), "the selected bodies")
    field("tabs").setCurrentIndex(1)
    field("tolerances.fits.circular-spline").setText("Q99")
    press("Check again")
    assert "tolerances.fits.circular-spline" in complaint()
    field("tolerances.fits.circular-spline").setText("H7")
    field("other").setPlainText("notes: Шарнир")
    press("Check again")
    stated = {"version": 2, "tolerances": {"fits": {"circular-spline": "H7"}}, "notes": "Шарнир"}
    same((json.loads(gear.Design), document.UndoNames[0]), (stated, "State tolerances"))
    findings = field("findings")
    counts, before = gear_cad.check(gear, [body])["counts"], listed(findings)
    same(sum(int(row.split()[1]) if row[0] == "▸" else 1 for row in before), sum(counts.values()))
    same(before[-1], f"▸ {counts['pass']} passed")
    (count,) = findings.findItems("not checked until tolerances are stated", Qt.MatchEndsWith)
    findings.setCurrentItem(count)
    assert "tolerances.accuracy" in field("detail").toPlainText()
    QtWidgets.QApplication.sendEvent(
        findings, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, Qt.Key_Space, Qt.NoModifier)
    )
    same(len(listed(findings)), len(before) + int(count.text().split()[1]))
    field("gear-cad-check").grab().save(str(FOLDER / "findings.png"))
    first = findings.row(count) + 1
    findings.setCurrentRow(first)
    on_sight(QtWidgets.QInputDialog, lambda box: box.setTextValue("tested") or box.accept())
    press("Waive…")
    (waived,) = findings.findItems("WAIVED", Qt.MatchStartsWith)
    findings.setCurrentItem(waived)
    press("Unwaive")
    same(json.loads(gear.Design), stated)
    findings.setCurrentRow(first)
    scene = FreeCADGui.ActiveDocument.ActiveView.getSceneGraph()
    nodes = scene.getNumChildren()
    press("OK")
    until(lambda: scene.getNumChildren() == nodes - 1)  # the highlight goes with the panel
    sound(document)


@case
def an_assembly_that_links_to_the_gear_is_checked(document):
    body = disc_body(document)
    gear = gear_cad.insert("DSC-25-100-CO", edge=(body, rim(body.Shape, 150, 40)))
    gear_cad.cut_seat(gear, body)
    document.saveAs(str(FOLDER / "parts.FCStd"))
    robot = FreeCAD.newDocument()
    robot.saveAs(str(FOLDER / "robot.FCStd"))
    for source in (document.GearUnit, body):
        link = robot.addObject("App::Link", "Link")
        link.LinkedObject, link.Label = source, f"Linked {source.Label}"
    robot.recompute()
    robot.save()
    choose("Check…")
    assert "passed" in field("verdict").text() and "Linked Frame" in field("detail").toPlainText()


@case
def select_from_a_typed_and_a_loaded_duty(document):
    choose("Select gear…")
    press("Find gears")
    assert "at least one step" in complaint()
    for row, step in enumerate((("60", "1", "10"), ("30 Nm", "3,0", "10")), 1):
        for column, text in enumerate(step):
            field("steps").item(row, column).setText(text)
    press("Find gears")
    assert "Average 42.03 Nm" in field("summary").text()  # the cube root of (60³ + 3 × 30³) / 4
    assert "Least margin: " in field("about").text() and "load." not in field("about").text()
    (FOLDER / "cycle.csv").write_text("torque_nm;duration_s;speed_rpm\n20,5;1;10\n")
    answer_with(FOLDER / "cycle.csv")
    press("Load…")
    assert "Average 20.5 Nm" in field("summary").text()
    code = field("gears").currentItem().text(0)
    press("OK")
    same((document.Gear.Code, document.UndoCount), (code, 1))
    assert json.loads(document.Gear.Design)["duty"]["table"]["file"].endswith("cycle.csv")


@case
def select_takes_the_motor_of_a_loaded_design(document):
    duty = {"steps": [{"torque_nm": 20, "duration_s": 1, "speed_rpm": 10}]}
    motor = {"frame": "nema-17", "peak_torque_nm": 0.3}
    (FOLDER / "arm.json").write_text(json.dumps({"duty": duty, "motor": motor}))
    choose("Select gear…")
    answer_with(FOLDER / "arm.json")
    press("Load…")
    assert "with its motor" in field("source").text()
    press("OK")
    same(json.loads(document.Gear.Design)["motor"], motor)


@case
def mating_parts_export_and_design_files(document):
    gear = gear_cad.insert("DSC-17-100-PO")
    choose("Create mating parts")
    joint = document.MatingParts
    joint.Visibility = False
    assert not any(part.Visibility for part in joint.Parts)
    joint.Visibility = True
    FreeCADGui.Selection.addSelection(joint)
    choose("Export…")
    press("OK")
    assert "Choose a folder" in complaint()
    press("Cancel")
    answer_with(FOLDER / "joint.yaml")
    choose("Save design…")
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(joint)
    on_sight(QtWidgets.QMessageBox, lambda box: click(box.button(QtWidgets.QMessageBox.Yes)))
    FreeCADGui.runCommand("Std_Delete")
    document.recompute()
    near(document.LoadFrame.Placement.Base, (0, 0, 0))
    same(document.findObjects("Part::Feature", "Housing"), [])
    answer_with(FOLDER / "joint.yaml")
    choose("Load design…")
    same((document.Gear001.Code, document.UndoNames[0]), (gear.Code, "Load design"))
    sound(document)


@case
def the_preferences_set_the_engine_and_the_tables(document):
    said = []

    def fill_page(dialog):
        for python in ("/no/such/python", engine.recorded_command()[0]):
            field("python").setText(python)
            field("tables").setText(str(FIXTURES / "tables"))
            press("Try these")
            said.append(field("outcome").text())
        dialog.grab().save(str(FOLDER / "preferences.png"))
        dialog.accept()

    on_sight(QtWidgets.QDialog, fill_page)
    choose("Preferences…")
    assert "does not start" in said[0] and "answers" in said[1]
    same(engine.chosen_python(), engine.recorded_command()[0])
    engine.PREFERENCES.SetString("Python", "")
    choose("Insert gear…")
    field("search").setText("acme")
    found = [row[0] for row in rows(field("gears"))]
    gear_cad.set_tables(None)
    assert "AX-20-50-U" in found


@case
def a_hung_engine_can_be_cancelled(document):
    gear = gear_cad.insert("DSC-25-100-CO")
    os.kill(engine.process().pid, signal.SIGSTOP)
    gear.Size = "32"
    on_sight(QtWidgets.QProgressDialog, lambda dialog: click(dialog.findChild(QtWidgets.QPushButton)))
    FreeCADGui.runCommand("Std_Refresh")
    assert "Cancelled" in gear.Problem
    near(extent(gear.Shape), (85, 85, 37))
    document.recompute()
    near(extent(gear.Shape), (110, 110, 44))


@case
def documents_show_again(document):
    whole_document(document)
    document.saveAs(str(FOLDER / "saved.FCStd"))
    FreeCAD.closeDocument(document.Name)
    for file in (stripped(FOLDER / "saved.FCStd"), *sorted(FIXTURES.parent.glob("*/document.FCStd"))):
        opened = FreeCAD.openDocument(str(file))
        pump()
        assert "MotorFrame." in opened.GearUnit.getSubObjects()
        opened.recompute()
        sound(opened)
        for obj in (opened.GearUnit, *opened.Gear.Groups, *opened.Gear.Members):
            obj.Visibility = True  # what console mode saved opens hidden
        assert drawn_width(opened.Gear.Groups[0]) > 84


@case
def a_missing_engine_gets_a_dialog_with_the_cure(document):
    gear = gear_cad.insert("DSC-25-100-CO")
    engine.stop()
    engine.RECORD.unlink()
    gear.Size = "32"
    document.recompute()
    assert "gear-cad freecad install" in complaint()
    choose("Insert gear…")
    assert "gear-cad freecad install" in complaint() and not FreeCADGui.Control.activeDialog()
