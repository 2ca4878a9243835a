import re
import subprocess
import sys
from pathlib import Path

import cadquery as cq
import pytest

import gear_cad

PAGE = Path(__file__).parents[2] / "docs" / "python-api.md"
EXAMPLES = re.findall(r"```python\n(.*?)```", PAGE.read_text(encoding="utf-8"), re.S)


@pytest.mark.parametrize("example", EXAMPLES, ids=["cut a seat", "choose and build"])
def test_the_documented_examples_run(example, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert "assert " in example
    exec(example, {})


def test_every_public_name_is_documented():
    page = PAGE.read_text(encoding="utf-8")
    for name in set(gear_cad.__all__) - {"__version__"}:
        assert f"`{name}" in page
        for member in vars(getattr(gear_cad, name)):
            assert member.startswith("_") or f".{member}" in page


def test_listing_and_sizing_never_load_the_kernel():
    script = (
        "import sys, gear_cad\n"
        "gear_cad.gear('DSC-25-100-CO').data_sheet(); gear_cad.variants()\n"
        "gear_cad.select({'duty': {'steps': [{'torque_nm': 9, 'duration_s': 1, 'speed_rpm': 9}]}})\n"
        "print(sorted({'OCP', 'cadquery'} & set(sys.modules)))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "[]"


def test_frames_lie_on_the_charted_faces():
    """HIWIN 5-3-10, size 17: the flange runs from D = 29 to C = 37, and the hub ends at B = 45."""
    frames = gear_cad.gear("DSC-17-100-PO").frames()
    one_along_z = {name: cq.Vertex.makeVertex(0, 0, 1).moved(frame).Z for name, frame in frames.items()}
    assert one_along_z == pytest.approx({"flexspline": -1, "circular-spline": 28, "motor": 38, "input": 46})


def test_an_assembly_is_checked_where_its_parts_stand():
    ring = (
        cq.Workplane().circle(45).circle(24).extrude(10).polarArray(35.5, 0, 360, 6).circle(2.25).cutThruAll()
    )
    inner = cq.Assembly(name="inner", loc=cq.Location((5, 6, 7), (1, 1, 0), 40)).add(ring, name="cover")
    result = gear_cad.check(cq.Assembly(name="arm").add(inner), gear="DSC-17-100-PO")
    count = next(finding for finding in result.findings if finding["rule"] == "bolts.count")
    assert (count["measured"], count["limit"], count["status"]) == (6, 6, "pass")
    assert "cover" in count["message"] and "<html" in result.as_html() and "<testsuite" in result.as_junit()
    assert ("DSC-PO", 17) in {(fit["type"], fit["size"]) for fit in gear_cad.inspect(ring)["fits"]}


def test_a_gear_is_built_with_its_options(tmp_path):
    gear = gear_cad.gear("DSF-32-PK-100", bore_mm=19)
    (file,) = gear_cad.build(gear, tmp_path, formats="step")
    radii = {round(edge.radius(), 3) for edge in cq.importers.importStep(str(file)).edges("%CIRCLE").vals()}
    assert 9.5 in radii and 7 not in radii


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: gear_cad.gear("DGH080-059").assembly(), "mounting dimensions are missing"),
        (lambda: gear_cad.gear("DSC-17-100-PO").cutter("flexsplin"), "flexspline"),
        (lambda: gear_cad.gear("DSC-17-100-PO").cutter("motor", orientation="horisontal"), "horizontal"),
        (lambda: gear_cad.check(gear="DSC-17-100-PO"), "no parts"),
        (lambda: gear_cad.check(cq.Workplane(), gear="DSC-17-100-PO"), "no solid"),
        (lambda: gear_cad.check(5, gear="DSC-17-100-PO"), "CadQuery objects"),
        (lambda: gear_cad.joint({"gaer": "x"}), "Did you mean gear"),
        (lambda: gear_cad.select({"steps": []}), "belongs under duty"),
        (lambda: gear_cad.select([{"torque_nm": 1}]), "a list is no design"),
        (lambda: gear_cad.joint(gear_cad.gear("DSC-17-100-PO")), "a Gear is no design"),
        (lambda: gear_cad.build([5], "out"), "no design"),
        (lambda: gear_cad.gear(None), "not an order code"),
    ],
)
def test_misuse_is_named(call, message):
    with pytest.raises(gear_cad.InputError, match=message):
        call()
