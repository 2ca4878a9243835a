"""The add-on in real FreeCAD. The assertions are in inside/; each fixture here costs one start of FreeCAD."""

import re
import zipfile

import pytest

from gear_cad.gears import find_gear
from gear_cad.mating import starter_design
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


@pytest.mark.parametrize("case", cases_of("console"))
def test_console_mode(console, case):
    console.assert_passed(case)


@pytest.mark.parametrize("case", cases_of("bare"))
def test_without_the_addon(bare, case):
    bare.assert_passed(case)


@pytest.mark.parametrize("case", cases_of("screen"))
def test_menu_and_panels(screen, case):
    screen.assert_passed(case)


def test_no_slot_or_callback_raises(console, screen):
    """FreeCAD and Qt only print such errors, and go on."""
    for run in (console, screen):
        assert not re.findall(
            r".*\b(?:Attribute|Type|Key|Name|Index|Value|Runtime|Reference)Error\b.*", run.log
        )
        assert "out of the allowed scope" not in run.log


def test_a_saved_design_passes_on_the_command_line(console, cli):
    outcome = cli("check", console.folder / "designs" / "saved.yaml", "--json")
    assert (outcome.code, outcome.json["gear"], outcome.json["verdict"]) == (0, "DSC-17-100-PO", "pass")


@pytest.mark.sweep
def test_every_type_and_a_screen_without_the_addon(tmp_path_factory, screen):
    runs = {
        "every_type": Run("every_type", tmp_path_factory.mktemp("types")),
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


def test_the_kept_document_names_no_folder():
    with zipfile.ZipFile(FIXTURE / "document.FCStd") as archive:
        for name in archive.namelist():
            assert not re.search(rb'"(/|[A-Z]:\\)\w', archive.read(name)), name
