import subprocess
import sys
from pathlib import Path

import pytest

from gear_cad.catalog import load_catalog
from gear_cad.catalog.data_sheet import data_sheet
from gear_cad.catalog.sheet_text import sheet_text
from gear_cad.catalog.short_sheet import short_sheet
from gear_cad.inputs.parse_cache import remembered
from gear_cad.layouts import lay_out


def test_list_json(cli):
    rows = cli("list", "--json").json
    assert len(rows) == 2029
    assert next(row for row in rows if row["code"] == "DGH080-059") == {
        **{"code": "DGH080-059", "vendor": "Nissei", "type": "DGH", "size": 80, "ratio": 59},
        **{"has_geometry": False, "rated_torque_nm": 82, "peak_torque_nm": 178, "average_torque_nm": 113},
        **{"momentary_torque_nm": 332, "max_input_rpm": 6000},
    }


@pytest.mark.parametrize(
    ("filters", "codes"),
    [
        ("--type dsc-c0 --size 11", ["DSC-11-50-CO", "DSC-11-100-CO"]),
        ("--type DTH --size 14 --ratio 50", ["DTH-14-50-AH", "DTH-14-50-PE"]),
        ("--type DSC-CO --size 25 --ratio 50 --ratio 80 --min-torque 63", ["DSC-25-80-CO"]),
        ("--vendor robonicdrive --no-geometry", ["DSS-14-100"]),
        ("--vendor nissei --geometry", []),
        (
            "--type DGH --vendor hiwin --size 14 --ratio 50",
            [f"DGH-14-50-{s}" for s in ("AH", "AJ", "PH", "PO")],
        ),
    ],
)
def test_list_filters(cli, filters, codes):
    assert [row["code"] for row in cli("list", "--json", *filters.split()).json] == codes


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("list --vendor hiwim", "Did you mean HIWIN?"),
        ("list --size 26", "25, 30, 32"),
        ("list --min-torque nan", "0 or more"),
        ("list --tables nowhere", "nowhere: no such folder"),
        ("show DSC-25-100-CO DSC-18-100-PO --json", "DSC-17-100-PO"),
    ],
)
def test_bad_usage_prints_nothing_but_the_advice(cli, arguments, advice):
    outcome = cli(*arguments.split())
    assert (outcome.code, outcome.out) == (2, "")
    assert advice in outcome.err


def test_list_for_reading(cli):
    heading, row = cli("list", "--type", "DSC-CO", "--size", "25", "--ratio", "100").out.splitlines()
    assert row.split() == ["DSC-25-100-CO", "HIWIN", "25", "100", "67", "157", "108", "284", "5600", "yes"]
    assert len(heading) == len(row)


def test_show_json(cli):
    sheet, nissei = cli("show", "DSC-25-100-CO", "DGF020-100", "--json").json
    expected = {"nominal": 85, "upper": 0, "lower": -0.022, "fit": "h6", "evidence": "derived"}
    assert expected.items() <= sheet["marks"]["A"].items()
    assert (sheet["marks"]["B"]["lower"], sheet["marks"]["U"]["nominal"]) == (-1, None)
    bolts = {"count": 8, "thread": "M6", "pcd_mm": 30, "tightening_nm": 15.3, "transmission_nm": 186}
    assert sheet["interfaces"]["flexspline"]["bolts"] == bolts
    assert sheet["interfaces"]["circular-spline"]["bolts"]["transmission_nm"] == 314
    assert sheet["tables"]["body"]["inertia_kgm2"]["nominal"] == 0.413e-4
    assert list(sheet["marks"])[:4] == ["A", "B", "C", "D"]
    assert not nissei["has_geometry"]
    assert nissei["missing"]
    assert nissei["interfaces"]["flexspline"]["bolts"]["transmission_nm"] is None


def test_show_gives_meaning_evidence_source_and_corrections(cli):
    text = " ".join(cli("show", "DGC-40-100-CO", "-v").out.split())
    assert (
        "Size chart [HIWIN 5-10-11] ØA h6 135 (0/-0.025) Circular spline, outside diameter [derived]" in text
    )
    assert "Ød 45 Opening around the hub [assumed] ! Corrected (certain), printed 4.5." in text
    assert "7000 h Life at rated torque and rated input speed ! In doubt" in text
    assert "4.50 × 1e-4 kg·m²" in text


def test_show_opens_with_one_screen_that_keeps_the_doubts_on_it(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    lines = cli("show", "DGC-40-100-CO").out.splitlines()
    text = " ".join(" ".join(lines).split())
    assert len(lines) <= 30 and max(map(len, lines)) < 80
    assert "rated 345 Nm" in text and "16 × M6 through on Ø120" in text and "-v has" in text
    assert "Rated life: In doubt" in text and "Assumed, with no drawing" in text
    assert "Corrected: mark B (printed 52 0/-0.1)" in cli("show", "DSC-25-100-PO").out


def test_every_type_has_a_sheet():
    for kind in load_catalog().types():
        gear = lay_out(kind.variants[len(kind.variants) // 2])
        assert data_sheet(gear)["code"] == gear.code
        assert ("No model can be built" in sheet_text(gear, 200)) == (kind.layout is None)
        short = short_sheet(gear, 99)
        assert ("No model can be built" in short) == (kind.layout is None) and short.count("\n") < 35


def test_list_and_show_load_nothing_heavy():
    script = (
        "import sys, contextlib; from gear_cad.cli import main\n"
        "for command in (['list'], ['show', 'DSC-25-100-CO'], ['alternatives', 'DSC-25-100-CO']):\n"
        "    with contextlib.suppress(SystemExit): main(command)\n"
        "sys.exit(', '.join({'OCP', 'numpy', 'ezdxf', 'rich'} & set(sys.modules)) or 0)"
    )
    done = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("damage", [lambda b: b"", lambda b: b[:-3], lambda b: b.replace(b'"40"', b'"41"')])
def test_a_damaged_cache_is_harmless(tmp_path, monkeypatch, damage):
    monkeypatch.setenv("GEAR_CAD_CACHE", str(tmp_path))
    remembered("A: 40", lambda: {"A": "40"})
    assert remembered("A: 40", pytest.fail) == {"A": "40"}
    (entry,) = (tmp_path / "tables").iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert remembered("A: 40", lambda: {"A": "40"}) == {"A": "40"}


def test_a_cache_that_cannot_be_written_is_harmless(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("GEAR_CAD_CACHE", str(tmp_path / "file"))
    assert remembered("A: 40", lambda: {"A": "40"}) == {"A": "40"}


def test_the_manual_names_each_type_under_its_layout():
    page = (Path(__file__).parents[2] / "docs" / "catalogue.md").read_text(encoding="utf-8")
    for kind in load_catalog().types():
        layout = f"layouts/{kind.layout}.md" if kind.layout else "No model: ratings only"
        (row,) = (line for line in page.splitlines() if layout in line)
        assert kind.name in row.replace(",", " ").split()
