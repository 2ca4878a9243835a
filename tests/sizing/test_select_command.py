import json
import re
import subprocess
import sys
from pathlib import Path

import pytest
from pytest import approx

from gear_cad.catalog import load_catalog
from gear_cad.design import parse_design
from gear_cad.sizing import LOAD_RULES, demand_of
from tests.sizing.duties import DGH_STEPS, steps

DOCS = Path(__file__).parents[2] / "docs" / "selection.md"


@pytest.fixture
def duty(tmp_path):
    def write(rows=DGH_STEPS, top=None, **keys):
        path = tmp_path / "design.yaml"
        path.write_text(json.dumps({"duty": {"steps": steps(rows), **keys}, **(top or {})}))
        return path

    return write


@pytest.fixture
def table(tmp_path):
    path = tmp_path / "duty <1>.csv"
    path.write_text("torque_nm,duration_s,speed_rpm\n" + "".join(f"{t},{s},{n}\n" for t, s, n in DGH_STEPS))
    return path


def test_the_smallest_that_suits_comes_first(cli, duty):
    outcome = cli("select", duty([(60, 1, 10)], life_h=7000), "--json")
    rows = outcome.json["candidates"]
    assert outcome.code == 0
    assert all(row["passes"] and row["margin_percent"] >= 0 for row in rows)
    assert {row["vendor"] for row in rows} == {"Harmonic Drive", "HIWIN", "ROBONICDRIVE", "Nissei"}
    sizes = [row["size"] for row in rows if row["vendor"] != "Nissei"]
    # The heavy size 20 allows 64 Nm on average; no size 17 allows more than 51.
    assert sizes == sorted(sizes) and sizes[0] == 20


@pytest.mark.sweep
def test_all_lists_every_variant(cli, duty):
    rows = cli("select", duty(), "--all", "--json").json["candidates"]
    assert len({row["code"] for row in rows}) == 2029
    assert [row["passes"] for row in rows] == sorted((row["passes"] for row in rows), reverse=True)


def test_the_text_names_the_governing_limit(cli, duty):
    path = duty(top={"gear": "DSC-14-50-CO"}, life_h=4000, max_input_rpm=2500)
    out = cli("select", path, "--vendor", "nissei").out
    assert re.search(
        r"DGH080-059 +Nissei +110 +- +2.6 +4,855 .* 2,478 +0.9 % +motor speed +bolts unchecked", out
    )
    assert "6 of 21 gears suit" in out
    assert "DSC-14-50-CO does not suit" in out


def test_nothing_suits(cli, duty):
    outcome = cli("select", duty([(6000, 1, 1)]))
    assert outcome.code == 1
    assert "CSF-100-1" in outcome.out
    assert "average torque 6,000 Nm; limit 5,720 Nm" in outcome.out
    found = cli("select", duty([(6000, 1, 1)]), "--json").json
    assert (found["candidates"], found["nearest"][0]["governing"]) == ([], "load.average-torque")


@pytest.mark.parametrize(
    ("gear", "code"), [("dsc 25 100 c0", 0), ("DSC-11-50-CO", 1), ("DSS-14-100", 3), ("DSC-9", 2)]
)
def test_exit_codes_for_one_gear(cli, duty, gear, code):
    assert cli("select", duty([(8, 1, 5)]), "--gear", gear).code == code


def test_the_calculation_shows_formula_values_and_source(cli, duty):
    out = " ".join(cli("select", duty(), "--gear", "DGH080-059").out.split())
    assert "Lh = Ln · (Tr/Tav)³ · nr/nav = 10,000 × (82/102.2)³ × 2,000/2,129" in out
    assert "[Nissei DGH Performance Table]" in out
    assert "efficiency: no figure is printed" in out


def test_filters(cli, duty):
    path = duty([(5, 1, 5)])

    def bodies(*options):
        return {
            (row["type"], row["size"]) for row in cli("select", path, "--json", *options).json["candidates"]
        }

    assert bodies("--hollow-bore", 80) == {("SHG-2SH", 65), ("SHG-2UH", 65), ("SHG-2UH-LW", 65)}
    assert bodies("--hollow-bore", 80, "--sealed") == {("SHG-2UH", 65), ("SHG-2UH-LW", 65)}
    assert bodies("--max-diameter", 40) == {("DSC-CO", 11), ("CSF-2A", 11)}
    assert bodies("--type", "DSF-PK", "--max-length", 26.5) == {("DSF-PK", 14), ("DSF-PK", 17)}
    assert bodies("--type", "DHG-O", "--type", "DHG-OR", "--max-mass", 0.5) == {("DHG-O", 14)}
    assert bodies("--type", "DSF", "--size", 14, "--bearing") == {
        (f"DSF-{s}", 14) for s in ("AC", "AK", "MC", "S")
    }
    assert cli("select", path, "--vendor", "nissei", "--geometry").code == 1
    assert cli("select", path, "--max-mass", "nan").code == 2


def test_a_table_a_trace_and_steps_agree(cli, duty, table, tmp_path):
    samples = [(t, n) for t, s, n in DGH_STEPS for _ in range(round(s * 100))] + [(0, 0)]
    (tmp_path / "log.csv").write_text(
        "time_s,torque_nm,speed_rpm\n" + "".join(f"{i / 100},{t},{n}\n" for i, (t, n) in enumerate(samples))
    )
    (tmp_path / "logged.yaml").write_text("duty: {table: log.csv}")
    for path in (duty(), table, tmp_path / "log.csv", tmp_path / "logged.yaml"):
        assert cli("select", path, "--gear", "DGH080-059", "--json").json["candidates"][0][
            "life_h"
        ] == approx(4855, abs=0.5)


def test_options_stand_in_for_keys(cli, duty, table):
    for path in (table, duty(life_h=1, max_input_rpm=9000)):
        options = ("--life", "5000 h", "--max-input-rpm", 2500, "--fixed", "flexspline")
        (row,) = cli("select", path, "--gear", "DGH080-059", "--json", *options).json["candidates"]
        assert row["failed"] == ["load.life", "load.motor-speed"]  # 42 × 60 = 2520 rpm


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (("--life", "soon"), "life_h"),
        (("--unit", "torque"), "WHAT=VALUE"),
        (("--unit", "torq=Nm"), "Did you mean torque"),
        (("--fixed", "motor"), "circular-spline"),
        (("--html", "duty.csv"), ".html"),
        (("--vendor", "hiwn"), "HIWIN"),
    ],
)
def test_bad_options(cli, table, options, words):
    outcome = cli("select", table, *options)
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.err


def test_a_design_with_no_duty(cli, tmp_path):
    (tmp_path / "a.yaml").write_text("gear: DSC-25-100-CO")
    outcome = cli("select", tmp_path / "a.yaml")
    assert outcome.code == 2 and "a.yaml:1: duty" in outcome.err


@pytest.mark.parametrize("options", [(), ("--gear", "DGH080-059"), ("--type", "DSS"), ("--max-mass", 0)])
def test_html_keeps_the_users_text_as_text(cli, table, tmp_path, options):
    cli("select", table, "--html", tmp_path / "page.html", *options)
    page = (tmp_path / "page.html").read_text(encoding="utf-8")
    assert "duty &lt;1&gt;.csv" in page and "<1>" not in page
    assert page.count("<polygon") == (0 if "--max-mass" in options else 2)


def test_a_plot_keeps_a_spike(cli, tmp_path):
    rows = "".join(f"{i},{500 if i == 1234 else 0},1\n" for i in range(5000))
    (tmp_path / "log.csv").write_text("time_s,torque_nm,speed_rpm\n" + rows)
    cli("select", tmp_path / "log.csv", "--gear", "DSC-25-100-CO", "--html", tmp_path / "page.html")
    points = re.search('points="(.*?)"', (tmp_path / "page.html").read_text(encoding="utf-8"))[1].split()
    x, y = min((tuple(map(float, point.split(","))) for point in points), key=lambda point: point[1])
    assert x == approx(640 * 1234 / 5000, abs=2) and y < 20


def test_select_loads_neither_the_kernel_nor_numpy(table):
    script = (
        "import sys\nfrom gear_cad.cli import main\ntry: main(['select', sys.argv[1]])\n"
        "finally: print(sorted({'OCP', 'cadquery', 'numpy'} & set(sys.modules)))"
    )
    out = subprocess.run([sys.executable, "-c", script, table], capture_output=True, check=True).stdout
    assert out.splitlines()[-1] == b"[]"


def test_the_docs_name_every_rule_and_their_examples_read():
    text = DOCS.read_text(encoding="utf-8")
    rules = {rule.name for rule in LOAD_RULES}
    assert len(rules) == len(LOAD_RULES) and all(rule.title and rule.needs for rule in LOAD_RULES)
    assert rules == set(re.findall(r"`(load\.[a-z-]+)`", text))
    designs = [parse_design(block) for block in re.findall(r"```yaml\n(.*?)```", text, re.S)]
    assert all(demand_of(one).peak_nm > 0 for one in designs if not one.duty.table)


@pytest.mark.sweep
def test_every_variant_can_be_explained(cli, duty):
    loads = {"radial_n": 200, "axial_n": 100}
    impact = {"torque_nm": 200, "duration_s": 0.1, "speed_rpm": 9, "count": 9}
    path = duty(loads=loads, input_loads=loads, impact=impact, inertia_kgm2=1, min_resonance_hz=8)
    for variant in load_catalog().variants():
        assert "load.life" in cli("select", path, "--gear", variant.code).out


def test_on_a_narrow_screen_the_ranking_loses_columns_but_no_doubt(cli, monkeypatch):
    piped = cli("select", "examples/joint.yaml").out
    monkeypatch.setenv("COLUMNS", "80")
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)

    shown = cli("select", "examples/joint.yaml").out

    assert max(map(len, shown.splitlines())) < 80 < max(map(len, piped.splitlines()))
    assert shown.count("figure in doubt") == piped.count("figure in doubt") > 0
    assert "also shows: Vendor" in shown
