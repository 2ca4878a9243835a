"""The engine's side of the protocol. None of this needs FreeCAD."""

import io
import json
import re
import subprocess

import pytest

from gear_cad.engine import PROTOCOL
from gear_cad.engine.server import serve
from gear_cad.installer.addon import engine_command
from gear_cad.resources import FREECAD_ADDON

GEAR = {"gear": "DSC-25-100-CO", "options": {}, "orientation": "horizontal"}


def replies(*lines):
    out = io.BytesIO()
    serve(lines, out)
    return [json.loads(line) for line in out.getvalue().splitlines()][1:]


def ask(job, **arguments):
    (reply,) = replies(json.dumps({"job": job, "arguments": arguments}).encode())
    return reply.get("result", reply)


def test_the_child_greets_answers_without_the_kernel_and_ends_with_its_input():
    python, *rest = engine_command()
    request = b'{"job": "choices", "arguments": {"code": "DSC-25-100-CO"}}\n'
    ran = subprocess.run([python, "-X", "importtime", *rest], input=request, capture_output=True, check=True)
    hello, reply = map(json.loads, ran.stdout.splitlines())
    assert (hello["protocol"], reply["result"]["size"]) == (PROTOCOL, 25)
    assert b" OCP" not in ran.stderr


def test_the_addon_speaks_the_same_protocol_and_never_imports_the_engine():
    sources = "\n".join(path.read_text(encoding="utf-8") for path in FREECAD_ADDON.rglob("*.py"))
    assert f"\nPROTOCOL = {PROTOCOL}\n" in sources
    assert not re.search(
        r"(?m)^\s*(from|import) (gear_cad|numpy|yaml|pydantic|cadquery|OCP|PySide\d)\b", sources
    )


@pytest.mark.parametrize("line", [b"", b"\xff{", b"[]", b"7", b'{"job": "serve"}', b'{"job": []}'])
def test_a_bad_request_gets_an_error_and_the_next_an_answer(line):
    bad, good = replies(line, b'{"job": "formats", "arguments": {"joint": false}}')
    assert "gear-cad freecad install" in bad["error"]
    assert good["result"]["step"] and "csv" not in good["result"]


@pytest.mark.parametrize(
    ("code", "change", "nearest"),
    [
        ("DSC-25-160-CO", {"size": 14}, "DSC-14-100-CO"),
        ("DSC-25-80-CO", {"kind": "DSH-PO"}, "DSH-25-80-PO"),
        ("DSC-25-80-CO", {"size": 31, "ratio": 90}, "DSC-32-100-CO"),
    ],
)
def test_choices_keep_the_nearest(code, change, nearest):
    assert ask("choices", code=code, **change)["code"] == nearest


def test_statements_come_back_as_they_were():
    kept = {
        "tolerances": {
            "fits": {"circular-spline": "+0.02/0"},
            "accuracy": {"flexspline-face": 0.01, "housing-face": {"value_mm": 0.02, "basis": "inspection"}},
        },
        "bolts": {"grade": "10.9", "flexspline": {"length_mm": 16.0}},
        "waivers": [{"rule": "bolts.count", "reason": "NO: 010, «tested»"}],
        "revision": "010",
    }
    stated = ask("statements", design=GEAR | kept)
    values = {row["key"]: row["value"] for row in stated["rows"]}
    assert (values["bolts.flexspline.length_mm"], values["tolerances.accuracy.housing-face"]) == ("16", "")
    keys = ask("typed_keys", values=values, other=stated["other"])
    assert (
        ask("restate", design=GEAR, keys=keys) == {"gear": GEAR["gear"], "orientation": "horizontal"} | kept
    )


@pytest.mark.parametrize(
    ("other", "cause"),
    [("bolts: {grade: 8.8}", "given both"), ("notes: a\nwaver: b", "Other keys:2"), ("[", "not valid YAML")],
)
def test_mistyped_statements_are_named(other, cause):
    assert cause in ask("typed_keys", values={"bolts.grade": "12.9"}, other=other)["error"]


def test_a_statement_cannot_change_the_gear():
    assert "properties" in ask("restate", design=GEAR, keys={"Gear": "DSC-32-100-CO"})["error"]


def test_a_design_without_a_duty_is_refused_as_a_duty(tmp_path):
    (tmp_path / "joint.yaml").write_text("gear: DSC-25-100-CO\n")
    error = ask("read_duty", path=str(tmp_path / "joint.yaml"))["error"]
    assert "duty" in error and "Traceback" not in error
