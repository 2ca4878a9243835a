"""The command line, the API and FreeCAD's engine give one answer, as each job is one function."""

import json

import pytest
import yaml

import gear_cad
from gear_cad import output, sizing
from gear_cad.checking import inspection
from gear_cad.kernel.bodies import brep_text
from tests.freecad.test_engine import ask

CODE = "DSC-17-100-PO"
STEPS = [
    {"torque_nm": 12, "duration_s": 2, "speed_rpm": 10},
    {"torque_nm": 3, "duration_s": 1, "speed_rpm": 0},
]
# Each of these keys changes which gears suit, or what is said of them.
DESIGN = {
    "duty": {"steps": STEPS, "life_h": 5000},
    "motor": {"frame": "nema-17", "rated_torque_nm": 0.1, "peak_torque_nm": 0.15},
    "belt": {"motor_teeth": 20, "gear_teeth": 40},
    "joint": {"fixed": "flexspline"},
}


def saved(path, design):
    path.write_text(json.dumps(design) if path.suffix == ".json" else yaml.safe_dump(design))
    return path


def without_the_panels_words(found):
    for row in (*found["candidates"], *found["nearest"]):
        del row["titles"], row["has_geometry"]
    return found


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir() if path.name != "manifest.json"}


def test_a_design_file_selects_alike_at_every_door(cli, tmp_path):
    file = saved(tmp_path / "arm.json", DESIGN)
    printed = cli("select", file, "--json").json
    assert 0 < printed["counts"]["suitable"] < printed["counts"]["failing"]
    assert gear_cad.select(DESIGN) == printed
    assert without_the_panels_words(ask("select", design=str(file))) == printed


def test_the_panel_loads_all_of_a_file_that_bears_on_the_choice(tmp_path):
    loaded = ask("read_duty", path=str(saved(tmp_path / "arm.yaml", DESIGN | {"gear": CODE, "name": "arm"})))
    assert loaded == DESIGN


def test_a_tables_flags_are_keys_of_a_design(cli, tmp_path):
    log = tmp_path / "log.csv"
    log.write_text("duration_s,tau3,speed_rpm\n2,12,10\n1,3,0\n")
    flags = ("--life", 5000, "--column", "torque=tau3", "--unit", "torque=Nm", "--gear", CODE, "--json")
    table = {"file": str(log), "columns": {"torque": "tau3"}, "units": {"torque": "Nm"}}
    printed = cli("select", log, *flags).json
    assert printed["duty"]["peak_torque_nm"] == 12
    assert gear_cad.select({"duty": {"table": table, "life_h": 5000}}, gear=CODE) == printed


def test_a_gear_with_options_is_built_alike_at_every_door(cli, tmp_path):
    code, (first, second, third) = "DSC-25-100-CO", (tmp_path / name for name in "abc")
    assert cli("build", code, "--pins", "--format", "svg", "-o", first).code == 0
    gear_cad.build(gear_cad.gear(code, pins=True), second, formats="svg")
    design = {"gear": code, "options": {"pins": True}}
    ask("export", design=design, joint=False, folder=str(third), formats=["svg"], force=False)
    assert contents(first) == contents(second) == contents(third) != {}
    assert len({(folder / "manifest.json").read_bytes() for folder in (first, second, third)}) == 1


@pytest.mark.sweep
def test_a_joint_is_built_alike_at_every_door(cli, tmp_path):
    design = {"version": 2, "gear": CODE, "duty": DESIGN["duty"], "motor": "nema-17"}
    first, second, third = (tmp_path / name for name in "abc")
    assert cli("build", saved(tmp_path / "arm.json", design), "--format", "step,csv", "-o", first).code == 0
    gear_cad.build(design, second, formats="step,csv")
    ask("export", design=design, joint=True, folder=str(third), formats=["step", "csv"], force=False)
    assert "assembly.step" in contents(first) and contents(first) == contents(second) == contents(third)


def test_several_gears_are_built_alike_by_filter_and_by_list(cli, tmp_path):
    assert cli("build", "--type", "DSC-CO", "--size", 14, "--format", "svg", "-o", tmp_path / "a").code == 0
    codes = [row["code"] for row in gear_cad.variants() if (row["type"], row["size"]) == ("DSC-CO", 14)]
    assert len(gear_cad.build(codes, tmp_path / "b", formats="svg")) == len(codes) > 1
    assert contents(tmp_path / "a") == contents(tmp_path / "b")


@pytest.mark.parametrize(
    ("pins", "message"), [((), "nothing to build"), ((False, True), "twice, with different options")]
)
def test_a_list_that_cannot_be_built_writes_nothing(tmp_path, pins, message):
    with pytest.raises(gear_cad.InputError, match=message):
        gear_cad.build([gear_cad.gear("DSC-25-100-CO", pins=one) for one in pins], tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_a_change_to_the_duty_table_alone_builds_the_joint_anew(cli, tmp_path):
    design = saved(tmp_path / "arm.yaml", {"version": 2, "gear": CODE, "duty": {"table": "log.csv"}})

    def status(torque):
        (tmp_path / "log.csv").write_text(f"duration_s,torque_nm,speed_rpm\n2,{torque},10\n")
        return cli("build", design, "--format", "csv", "-o", tmp_path / "out", "--json").json["items"][0][
            "status"
        ]

    assert [status(12), status(12), status(13)] == ["built", "unchanged", "built"]


@pytest.mark.sweep
def test_a_part_is_inspected_alike_at_every_door(cli, tmp_path):
    housing = gear_cad.joint({"version": 2, "gear": CODE}).parts()["housing"]
    housing.exportBrep(str(file := tmp_path / "housing.brep"))
    printed = cli("inspect", file, "--json").json
    assert gear_cad.inspect(file) == printed
    assert ("DSC-PO", 17) in {(fit["type"], fit["size"]) for fit in printed["fits"]}
    document = {"bodies": {"housing": {"brep": brep_text(housing.wrapped)}}, "gears": [], "notes": []}
    for found in (gear_cad.inspect({"housing": housing}), ask("inspect", document=document)):
        assert found["fits"] == printed["fits"]
        assert found["parts"][0]["bolt_circles"] == printed["parts"][0]["bolt_circles"]


@pytest.mark.parametrize(("job", "home"), [("select", sizing), ("build", output), ("inspect", inspection)])
def test_every_door_ends_in_the_jobs_one_function(cli, monkeypatch, tmp_path, job, home):
    def reached(*arguments, **options):
        raise gear_cad.InputError("reached")

    monkeypatch.setattr(home, job, reached)
    assert cli(job, "no such file").err == "error: reached\n"
    with pytest.raises(gear_cad.InputError, match="reached"):
        getattr(gear_cad, job)("no such file", *[tmp_path] * (job == "build"))
    name, arguments = {
        "select": ("select", {"design": "no such file"}),
        "build": (
            "export",
            {"design": {"gear": CODE}, "joint": False, "folder": "", "formats": None, "force": False},
        ),
        "inspect": ("inspect", {"document": {"bodies": {}, "gears": [], "notes": []}}),
    }[job]
    assert ask(name, **arguments) == {"error": "reached"}
