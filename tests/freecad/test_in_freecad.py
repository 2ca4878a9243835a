"""The add-on in real FreeCAD. The assertions are in inside/; each fixture here costs one start of FreeCAD."""

import json
import re
import shutil
import zipfile
from collections import defaultdict

import pytest

from gear_cad.catalog import load_catalog
from gear_cad.gears import find_gear
from gear_cad.mating import starter_design
from gear_cad.measuring import read_scene
from tests.freecad.launch import FIXTURE, Run, cases_of


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    folder = tmp_path_factory.mktemp("console")
    (folder / "starter.yaml").write_text(
        starter_design(find_gear("DSC-17-100-PO"), "nema-23"), encoding="utf-8"
    )
    return Run("console", folder)


@pytest.fixture(scope="module")
def bare(tmp_path_factory, console):
    return Run("bare", tmp_path_factory.mktemp("bare"), installed=False, saved=console.folder / "saved.FCStd")


@pytest.fixture(scope="module")
def screen(tmp_path_factory):
    return Run("screen", tmp_path_factory.mktemp("screen"), screen=True)


@pytest.fixture(scope="module")
def native(tmp_path_factory):
    return Run("native", tmp_path_factory.mktemp("native"))


@pytest.fixture(scope="module")
def story(tmp_path_factory):
    return Run("story", tmp_path_factory.mktemp("story"), screen=True)


@pytest.mark.parametrize("case", cases_of("console"))
def test_console_mode(console, case):
    console.assert_passed(case)


@pytest.mark.parametrize("case", cases_of("bare"))
def test_without_the_addon(bare, case):
    bare.assert_passed(case)


@pytest.mark.sweep
@pytest.mark.parametrize("case", cases_of("screen"))
def test_menu_and_panels(screen, case):
    screen.assert_passed(case)


@pytest.mark.sweep
@pytest.mark.parametrize("case", cases_of("native"))
def test_motion_expressions_and_what_a_document_knows(native, case):
    native.assert_passed(case)


@pytest.mark.sweep
@pytest.mark.parametrize("case", cases_of("story"))
def test_with_mouse_and_keyboard(story, case):
    story.assert_passed(case)


@pytest.mark.parametrize(
    "name",
    ["console", *(pytest.param(name, marks=pytest.mark.sweep) for name in ("screen", "native", "story"))],
)
def test_no_slot_or_callback_raises(request, name):
    """FreeCAD and Qt only print such errors, and go on."""
    log = request.getfixturevalue(name).log
    assert not re.findall(r".*\b(?:Attribute|Type|Key|Name|Index|Value|Runtime|Reference)Error\b.*", log)
    assert "out of the allowed scope" not in log


@pytest.mark.sweep
def test_the_command_line_judges_a_document_as_the_panel_does(native, cli):
    """With the gear, the duty and the tolerances that it holds."""
    file = native.folder / "joint.FCStd"
    before, outcome = file.read_bytes(), cli("check", file, "--json")
    in_freecad = json.loads((native.folder / "joint.json").read_text(encoding="utf-8"))
    found, wanted = (
        sorted((f["rule"], f["status"]) for f in r["findings"]) for r in (outcome.json, in_freecad)
    )
    assert (outcome.code, outcome.json["gear"], found) == (0, "DSC-17-100-PO", wanted)
    assert ("load.life", "pass") in found and file.read_bytes() == before


@pytest.mark.sweep
def test_inspect_follows_links_to_other_documents(screen, cli, tmp_path):
    outcome = cli("inspect", screen.folder / "robot.FCStd")
    assert outcome.code == 0 and "Linked Frame" in outcome.out and "DSC" in outcome.out
    outcome = cli("inspect", shutil.copy(screen.folder / "robot.FCStd", tmp_path))
    assert outcome.code == 2 and "is broken" in outcome.err


@pytest.mark.sweep
def test_a_saved_documents_threads_and_drawing_are_read(native):
    """M4's coarse pitch is 0.7. A #8 screw is 0.164 inch. Ø67 H7 is +0.030/0."""
    names = ("drawn", "shallow", "fine", "inch", "plain")
    scene = read_scene([native.folder / f"{name}.FCStd" for name in names], isolated=False)
    bodies = [part for part in scene.parts if part.path == ("Body",)]
    assert [(t.name, t.diameter, t.pitch, t.depth) for body in bodies for t in body.threads] == [
        ("M4", 4, 0.7, 12),
        ("M4", 4, 0.7, 2),
        ("M4x0.5", 4, 0.5, 12),
        ("#8 UNC", pytest.approx(0.164 * 25.4, abs=1e-3), 0, 12),
        (None, 0, 0, None),
    ]
    assert [(s.nominal, s.fit, s.upper, s.lower) for s in bodies[0].sizes] == [(67, "H7", 0.03, 0)]
    members = [name for design in scene.designs for name in design.members]
    assert len(set(members)) == 3 * len(names) and set(members) < {part.name for part in scene.parts}


def test_a_saved_design_passes_on_the_command_line(console, cli):
    outcome = cli("check", console.folder / "designs" / "saved.yaml", "--json")
    assert (outcome.code, outcome.json["gear"]) == (0, "DSC-17-100-PO")


@pytest.mark.sweep
def test_every_layout_and_a_screen_without_the_addon(tmp_path_factory, screen):
    """The first and the last type of each layout: the generator's own sweep builds them all."""
    by_layout = defaultdict(list)
    for variant in load_catalog().variants():
        if variant.layout:
            by_layout[variant.layout].append(variant.type)
    types = sorted({name for names in by_layout.values() for name in (names[0], names[-1])})
    runs = {
        "every_type": Run("every_type", tmp_path_factory.mktemp("types"), types=types),
        "bare": Run(
            "bare",
            tmp_path_factory.mktemp("bare"),
            screen=True,
            installed=False,
            saved=screen.folder / "saved.FCStd",
        ),
    }
    for script, run in runs.items():
        for case in cases_of(script):
            run.assert_passed(case)


@pytest.mark.parametrize("release", ["format-1", "format-2"])
def test_the_kept_document_names_no_folder(release):
    with zipfile.ZipFile(FIXTURE.with_name(release) / "document.FCStd") as archive:
        for name in archive.namelist():
            assert not re.search(rb'"(/|[A-Z]:\\)\w', archive.read(name)), name
