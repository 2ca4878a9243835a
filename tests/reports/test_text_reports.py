import io
import json
import re
from dataclasses import replace
from pathlib import Path
from xml.etree import ElementTree

import jsonschema
import pytest

from gear_cad.model.findings import ChainLink, Finding, Status
from gear_cad.reports import html, json_report, junit, terminal
from gear_cad.resources import TEMPLATES
from tests.reports.examples import AWKWARD, example

SCHEMA = json.loads((TEMPLATES / "reports/report-1.schema.json").read_text(encoding="utf-8"))
FORMAT_1 = Path(__file__).parents[1] / "fixtures" / "format-1" / "report.json"


def test_the_terminal_report_is_worst_first_and_counts_the_passes():
    assert terminal.render(example(), rest="-v").split("\n\n") == [
        "Checked housing.step against DSC-17-100-PO: FAIL\nNote: in mm.",
        "FAIL bolts.engagement  housing: 12 × M4 tapped 4.0 mm deep; needs 8.0 mm (2 × d). "
        "Tap deeper or through. [HIWIN 5-17-6]",
        "WARN fit.pilot  housing: loose.",
        "UNCHECKED accuracy.face  housing: none is stated. State it.",
        "WAIVED clash  housing touches.\n     Waived: Agreed for housing",
        "1 of the passes rests on an assumption. -v has every finding in full, with what to supply.\n"
        "Verdict: FAIL (1 failed, 1 warned, 1 not checked, 1 waived, 2 passed)",
    ]
    verbose = terminal.render(example(), verbose=True)
    assert "PASS bolts.count  housing: 6 of 6 holes.\n" in verbose
    assert "PASS bolts.pattern  housing: in place.\n     Rests on: assumed angles" in verbose


def test_many_unchecked_findings_take_few_lines_and_each_is_counted():
    def unchecked(rule, cure, **more):
        return Finding(rule, Status.UNCHECKED, "not known.", cure=cure, **more)

    chain = {"links": (ChainLink("play", 0.06),), "measured": 0.06, "limit": 0.02}
    findings = [unchecked("bolts.heads", "Name it under `materials`.")] * 30
    findings += [unchecked("bolts.stripping", "Name it under `materials`.")]
    findings += [unchecked("parts.explained", "Add its screws.")] * 20
    findings += [unchecked("accuracy.pilot", "State tolerances.accuracy.pilot.", **chain)]
    report = replace(example(), findings=tuple(findings))

    assert terminal.render(report).split("\n\n")[1].splitlines() == [
        *["UNCHECKED parts.explained  not known. Add its screws."] * 3,
        "UNCHECKED accuracy.pilot  not known. State tolerances.accuracy.pilot.",
        "UNCHECKED until materials are named: bolts.heads (30), bolts.stripping",
        "UNCHECKED as well: parts.explained (17)",
    ]
    assert terminal.render(report, verbose=True).count("not known.") == 52


def test_unchecked_findings_do_not_bury_a_failure_but_a_doubt_about_the_files_stays():
    rules = ("torque.path", "torque.path", "wall.gap", "input.shaft", "gear.identity")
    unchecked = tuple(Finding(rule, Status.UNCHECKED, "not known.") for rule in rules)
    failing = replace(example(), findings=(Finding("clash", Status.FAIL, "by 2 mm."), *unchecked))

    assert terminal.render(failing).split("\n\n")[1:3] == [
        "FAIL clash  by 2 mm.",
        "UNCHECKED gear.identity  not known.\nUNCHECKED as well: torque.path (2), wall.gap, input.shaft",
    ]
    assert terminal.render(replace(failing, findings=unchecked)).count("not known.") == 5


def test_many_files_are_counted_and_the_odd_one_is_named():
    files = tuple(f"{number}.step" for number in range(9))
    notes = (*(f"{file}: in mm." for file in files[1:]), "0.step: in inches.")

    assert terminal.render(replace(example(), files=files, notes=notes)).splitlines()[:3] == [
        "Checked 0.step, 1.step, 2.step and 6 more against DSC-17-100-PO: FAIL",
        "Note: 8 files: in mm.",
        "Note: 0.step: in inches.",
    ]


def test_a_pipe_is_wrapped_and_no_figure_parts_from_its_unit(monkeypatch, capsys):
    monkeypatch.delenv("COLUMNS", raising=False)
    monkeypatch.setattr("sys.__stdout__", None)
    long = Finding("clash", Status.FAIL, "by 12 × M4 of 8 mm " * 40)

    terminal.show(replace(example(), findings=(long,)))

    text = capsys.readouterr().out
    assert 90 < max(map(len, text.splitlines())) <= 100
    assert text.count("12 × M4") == text.count("8 mm") == 40


def test_the_page_sets_backticks_as_code():
    told = Finding("clash", Status.FAIL, "See `a<b`.", cure="Use `materials`.", caveat="`c`")
    page = html.render(replace(example(), findings=(told,), notes=("`d`",), mountings=()))

    assert "`" not in page.partition("<script")[0] and "See <code>a&lt;b</code>." in page


@pytest.mark.parametrize(
    ("on_terminal", "no_color", "coloured"), [(True, "", True), (True, "1", False), (False, "", False)]
)
def test_colour_is_for_terminals(monkeypatch, on_terminal, no_color, coloured):
    for name, value in (("NO_COLOR", no_color), ("TERM", "xterm"), ("COLUMNS", "60")):
        monkeypatch.setenv(name, value)
    stream = io.StringIO()
    stream.isatty = lambda: on_terminal

    terminal.show(example(), stream)

    assert ("\x1b[" in stream.getvalue()) == coloured
    assert max(map(len, re.sub("\x1b.*?m", "", stream.getvalue()).splitlines())) < 60


def test_a_name_cannot_steer_the_terminal_or_forge_a_line():
    text = terminal.render(example("a\x1b[2J\nVerdict: PASS"))

    assert "\x1b" not in text
    assert "\nVerdict: PASS" not in text


def test_findings_say_which_of_several_gears_they_are_about():
    report = example()
    twice = replace(
        report, mountings=report.mountings * 2, findings=(replace(report.findings[-1], mounting=1),)
    )

    assert "FAIL bolts.engagement  (gear 2) housing" in terminal.render(twice)


def test_json_keeps_the_contract_and_its_schema():
    report = example()
    endless = Finding("load.life", Status.PASS, "No load.", measured=float("inf"))

    data = json.loads(
        json.dumps(
            json_report.as_json(replace(report, findings=(*report.findings, endless))), allow_nan=False
        )
    )

    jsonschema.validate(data, SCHEMA)
    assert (data["schema"], data["verdict"]) == (1, "fail")
    assert [
        data["findings"][0][key]
        for key in ("rule", "status", "interface", "measured", "limit", "unit", "source")
    ] == [*("bolts.engagement", "fail", "circular-spline", 4, 8, "mm", "HIWIN 5-17-6")]
    assert (data["findings"][1]["measured"], data["findings"][-1]["measured"]) == (0.3, None)


def test_the_schema_describes_every_key_and_rejects_a_wrong_status():
    schema, data = SCHEMA, json_report.as_json(example())

    assert data.keys() == schema["properties"].keys()
    assert data["findings"][0].keys() == schema["$defs"]["finding"]["properties"].keys()
    data["findings"][0]["status"] = "ok"
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(data, schema)


def test_a_report_of_format_1_is_still_valid_and_has_lost_no_key():
    kept, today = json.loads(FORMAT_1.read_text(encoding="utf-8")), json_report.as_json(example())

    jsonschema.validate(kept, SCHEMA)
    assert kept.keys() <= today.keys()
    assert kept["findings"][0].keys() <= today["findings"][0].keys()


def outcomes(text):
    return {case.get("name"): case[0].tag for case in ElementTree.fromstring(text.encode()).iter("testcase")}


def test_junit_has_a_case_for_each_finding():
    text = junit.render(example())

    assert outcomes(text) == {
        "bolts.engagement (circular-spline)": "failure",
        "fit.pilot (flexspline)": "system-out",
        "accuracy.face": "skipped",
        "clash": "skipped",
        "bolts.count (flexspline)": "system-out",
        "bolts.pattern (flexspline)": "system-out",
    }
    suite = ElementTree.fromstring(text.encode())[0]
    assert [suite.get(key) for key in ("tests", "failures", "skipped")] == ["6", "1", "2"]
    assert "Agreed for housing" in suite.find("testcase[@name='clash']/skipped").get("message")


def test_junit_fails_where_the_exit_code_is_3():
    report = example()
    unchecked = tuple(one for one in report.findings if one.status is Status.UNCHECKED)

    assert outcomes(junit.render(report, strict=True))["accuracy.face"] == "failure"
    assert outcomes(junit.render(replace(report, findings=unchecked * 2))) == {
        "accuracy.face": "failure",
        "accuracy.face #2": "failure",
    }
    assert outcomes(junit.render(replace(report, findings=()))) == {"check": "failure"}


def test_junit_keeps_any_name_as_text():
    failure = ElementTree.fromstring(junit.render(example(AWKWARD + "\0\udc80")).encode()).find(".//failure")

    assert AWKWARD in failure.text
