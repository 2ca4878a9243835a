"""What users stored with this release opens whole. The fixtures are never edited; a new key gets a new file.

The tests pin what was stored, and none of the generator's dimensions. FreeCAD's document is opened in
tests/freecad/inside/native_stored.py.
"""

import json
import shutil
from dataclasses import asdict
from pathlib import Path
from typing import get_args

import jsonschema
import pytest
import yaml
from pydantic import BaseModel

from gear_cad.catalog import load_catalog
from gear_cad.design import Design, load_design
from gear_cad.gears import find_gear
from gear_cad.motors import motor_named
from gear_cad.output.manifest import read_manifest
from gear_cad.resources import TEMPLATES

FIXTURES = Path(__file__).parents[1] / "fixtures"
KEPT = FIXTURES / "format-2"
DESIGNS, TABLES = sorted(FIXTURES.glob("format-*/designs/*.yaml")), KEPT / "tables"
BUILDS = {
    "format-1": (FIXTURES / "format-1-build", FIXTURES / "format-1/design.yaml"),
    "format-2": (KEPT / "build", KEPT / "designs/belt.yaml"),
}


def stored(path):
    """As a reader that knows nothing of gear-cad sees it."""
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def leaves(data, path=()):
    if isinstance(data, dict | list | tuple):
        for key, value in data.items() if isinstance(data, dict) else enumerate(data):
            yield from leaves(value, (*path, key))
    else:
        yield path, data


def lost(kept, read):
    found = dict(leaves(read))
    return {path: (value, found.get(path)) for path, value in leaves(kept) if found.get(path) != value}


@pytest.mark.parametrize("path", DESIGNS, ids=lambda path: path.stem)
def test_a_design_keeps_every_value(path):
    assert lost(stored(path), load_design(path).model_dump(mode="json", by_alias=True)) == {}


def test_every_key_is_in_a_kept_design():
    def keys(kind):
        if isinstance(kind, type) and issubclass(kind, BaseModel):
            for name, field in kind.model_fields.items():
                yield from ((kind.__name__, name), *keys(field.annotation))
        for inner in get_args(kind):
            yield from keys(inner)

    def used(value):
        if isinstance(value, BaseModel):
            for name in value.model_fields_set:
                yield from ((type(value).__name__, name), *used(getattr(value, name)))
        elif isinstance(value, dict | list | tuple):
            for inner in value.values() if isinstance(value, dict) else value:
                yield from used(inner)

    assert set(keys(Design)) - {key for path in DESIGNS for key in used(load_design(path))} == set()


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("name", "parts", "waived"),
    [
        ("direct", {"housing", "output-bearing", "press-plate", "motor"}, {"Tested on the rig at 300 Nm."}),
        ("belt", {"motor-pulley", "input-pulley", "belt"}, set()),
        ("frameless", {"motor-stator", "motor-rotor", "cable-tube"}, set()),
    ],
)
def test_a_design_still_makes_its_joint(cli, name, parts, waived):
    path = KEPT / f"designs/{name}.yaml"
    report = cli("check", path, "--json", "--tables", TABLES).json
    assert (report["gear"], report["counts"]["fail"]) == (stored(path)["gear"], 0)
    assert parts <= {part["name"] for part in report["parts"]}
    assert {f["waiver"] for f in report["findings"] if f["status"] == "waived"} == waived
    assert "pass" in [f["status"] for f in report["findings"] if f["rule"] == "load.motor-torque"]


@pytest.mark.sweep
def test_a_design_of_several_gears_gives_a_report_with_all_of_the_kept_ones_keys(cli):
    kept, today = stored(KEPT / "report.json"), cli("check", KEPT / "designs/several.yaml", "--json").json
    assert [(each["name"], each["gear"]) for each in today["mountings"]] == [
        ("pan", "DSC-25-100-CO"),
        ("tilt", "DSC-32-80-CO"),
    ]
    assert {part["name"]: part["role"] for part in today["parts"]}["label"] == "ignored"
    for listed in ("findings", "mountings", "parts"):
        assert kept[listed][0].keys() <= today[listed][0].keys()
    assert kept.keys() <= today.keys()


def test_the_report_is_valid_and_its_rules_keep_their_names():
    report = json.loads((KEPT / "report.json").read_text(encoding="utf-8"))
    jsonschema.validate(report, json.loads((TEMPLATES / "reports/report-1.schema.json").read_bytes()))
    listed = (FIXTURES.parents[1] / "docs/rule-list.md").read_text(encoding="utf-8")
    assert [f["rule"] for f in report["findings"] if f"`{f['rule']}`" not in listed] == []


@pytest.mark.parametrize(("file", "code"), [("LCS-20", "LCS-20-80"), ("HBS-17", "HBS-17-100")])
def test_an_imported_gear_keeps_its_body(file, code):
    table, gear = stored(TABLES / f"{file}.yaml"), find_gear(code, tables=TABLES)
    model, members = table["model"], {member.name: member for member in gear.members}
    assert members.keys() == model["members"].keys() and gear.variant.vendor == table["vendor"]
    for name, member in model["members"].items():
        assert {(2 * corner.r, corner.z) for corner in members[name].outline} == set(
            map(tuple, member["outline"])
        )
        assert [(len(h.angles), h.pcd, h.diameter) for h in members[name].holes] == [
            (h["count"], h["pcd"], h["diameter"]) for h in member.get("holes", {}).values()
        ]
    for name, seat in model["seats"].items():
        pilots = [pilot.get("bore") or pilot["spigot"] for pilot in seat.get("pilots", ())]
        assert (gear.seats[name].z, [p.diameter.nominal for p in gear.seats[name].pilots]) == (
            seat["z"],
            pilots,
        )
    assert gear.drive.diameter.nominal == model["input"]["diameter"]
    (rated,) = table["tables"]["ratings"]["rows"]["rated_torque_nm"].values()
    assert gear.variant.figure("ratings", "rated_torque_nm") == (None if rated == "-" else rated)


@pytest.mark.parametrize("file", ["acme-motors", "acme-frameless"])
def test_a_users_motors_keep_every_figure(file):
    table, users = stored(TABLES / f"{file}.yaml"), load_catalog(TABLES).motors
    for column, name in enumerate(table["motors"]):
        motor = motor_named(name + "".join(table.get("suffixes", ())), users)
        cells = {key: row[column] if isinstance(row, list) else row for key, row in table["rows"].items()}
        read = {**motor.keys, **asdict(motor.curve), **(asdict(motor.kit) if motor.kit else {})}
        assert lost({key: cell for key, cell in cells.items() if cell != "-"}, read) == {}
        assert (
            lost({k: table[k] for k in ("maker", "source", "note", "adhesive") if k in table}, asdict(motor))
            == {}
        )


@pytest.mark.parametrize("release", BUILDS)
def test_a_manifest_keeps_every_value(release):
    folder, _ = BUILDS[release]
    kept = json.loads((folder / "manifest.json").read_bytes())
    assert lost({key: kept[key] for key in ("items", "files")}, asdict(read_manifest(folder, False))) == {}


@pytest.mark.sweep
@pytest.mark.parametrize("release", BUILDS)
def test_a_kept_build_is_built_over_unless_the_user_has_changed_it(cli, tmp_path, release):
    kept, design = BUILDS[release]
    folder = shutil.copytree(kept, tmp_path / "out")
    listing, build = folder / "parts-list.csv", ("build", design, "-o", folder, "--tables", TABLES)
    as_built = listing.read_bytes()
    listing.write_bytes(as_built + b"mine")
    assert cli(*build, "--format", "csv,json").code == 2 and listing.read_bytes() == as_built + b"mine"
    listing.write_bytes(as_built)
    assert cli(*build, "--format", "csv,json").code == 0
    assert {"parts-list.csv", "parts-list.json"} <= read_manifest(folder, False).files.keys()
