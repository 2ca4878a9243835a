import xml.etree.ElementTree as ET

import pytest

from tests.checking.seats.hand_made import housing
from tests.checking.seats.parts import ring

GEAR = ("--gear", "DSC-25-100-CO")


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("мой узел")
    for name, shape in {"good": housing(), "shallow": housing(depth=4), "plain": ring(10, 40, 0, 5)}.items():
        shape.exportStep(str(folder / f"{name}.step"))
    return folder


@pytest.mark.parametrize(
    ("name", "flags", "code"),
    [("good", (), 0), ("good", ("--strict",), 3), ("shallow", ("--strict",), 1), ("plain", (), 3)],
)
def test_exit_codes(cli, folder, name, flags, code):
    assert cli("check", folder / f"{name}.step", *GEAR, *flags).code == code


def test_reports(cli, folder, tmp_path):
    result = cli(
        "check",
        folder / "shallow.step",
        *GEAR,
        "--json",
        "--junit",
        tmp_path / "a/r.xml",
        "--html",
        tmp_path / "r.html",
    )
    worst = result.json["findings"][0]
    assert result.json["verdict"] == "fail"
    assert [worst[key] for key in ("rule", "interface", "measured", "limit", "unit")] == [
        "bolts.engagement",
        "circular-spline",
        4,
        8,
        "mm",
    ]
    assert len(ET.parse(tmp_path / "a/r.xml").findall(".//failure")) == 1
    assert "bolts.engagement" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_design_names_its_files_or_goes_beside_them(cli, folder):
    design = folder / "joint.yaml"
    design.write_text(
        "gear: DSC-25-100-CO\nparts: {files: shallow.step}\n"
        "waivers: [{rule: bolts.engagement, reason: Inserts}]"
    )
    for arguments in (
        [design],
        [design, folder / "shallow.step"],
        [folder / "shallow.step", "--design", design],
    ):
        result = cli("check", *arguments)
        assert (result.code, "Inserts" in result.out) == (0, True)


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("good.step", "--gear", "DSC-25-100-C"), "DSC-25-100-CO"),
        (("good.step", *GEAR, "--orientation", "up"), "wave-generator-up"),
        (("good.step", *GEAR, "--html", "good.step"), "would overwrite"),
        (("absent.step", *GEAR), "absent.step"),
        (("a.yaml", "b.yaml"), "One design"),
    ],
)
def test_bad_usage(cli, folder, monkeypatch, arguments, words):
    monkeypatch.chdir(folder)
    result = cli("check", *arguments)
    assert (result.code, result.out) == (2, "")
    assert words in result.err


def test_inspect_says_which_gears_fit(cli, folder):
    fits = cli("inspect", folder / "good.step", "--json").json["fits"]
    assert ("DSC-CO", 25, "circular-spline") in [(fit["type"], fit["size"], fit["interface"]) for fit in fits]
    assert {fit["size"] for fit in fits if fit["centred"]} == {25}
    assert "12 × Ø3.3 on PCD 75" in cli("inspect", folder / "good.step").out
    assert "Fits no gear" in cli("inspect", folder / "plain.step").out


@pytest.mark.parametrize(
    "code",
    [
        "DSC-17-100-CO",
        *(
            pytest.param(c, marks=pytest.mark.sweep)
            for c in ("DSC-25-100-PO", "DSH-20-100-PO", "DTC-25-100-CE")
        ),
    ],
)
def test_our_own_files_pass_as_a_strangers_on_their_pmi(cli, tmp_path, code):
    (tmp_path / "joint.yaml").write_text(f"gear: {code}")
    assert cli("build", tmp_path / "joint.yaml", "-o", tmp_path / "out", "--format", "step").code == 0
    for name in ("housing", "assembly"):
        result = cli("check", tmp_path / "out" / f"{name}.step", "--gear", code, "--json")
        toleranced = [f for f in result.json["findings"] if f["rule"].startswith(("accuracy.", "fit."))]
        assert result.code == 0
        assert len(toleranced) >= 2
        open_ones = [f for f in toleranced if f["status"] != "pass"]
        assert [f["message"] for f in open_ones if not f["links"]] == []  # a chain may need its reading
