"""The command, and what it promises a build pipeline."""

import errno
import hashlib
import json
import os
import subprocess
import sys
import threading
import time
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gear_cad import children
from gear_cad.catalog import load_catalog
from gear_cad.errors import InputError, SetupError
from gear_cad.kernel import bodies
from gear_cad.model.gear import Options
from gear_cad.output import build, formats, workers
from gear_cad.output.lock import locked
from gear_cad.output.names import safe_name, stays_inside

CODE, OTHER = "DSC-14-100-CO", "DSC-17-100-CO"
GEAR_CAD = [sys.executable, "-m", "gear_cad"]


def contents(folder):
    return {
        p.relative_to(folder).as_posix(): p.read_bytes() for p in sorted(folder.rglob("*")) if p.is_file()
    }


def vouched_for(folder):
    """The files that the manifest lists, after holding each against its hash."""
    files = json.loads((folder / "manifest.json").read_text())["files"]
    for name, entry in files.items():
        assert hashlib.sha256((folder / name).read_bytes()).hexdigest() == entry["sha256"], name
    return set(files)


def design(folder, name="joint", code=CODE):
    folder.mkdir(exist_ok=True)
    (folder / f"{name}.yaml").write_text(f"gear: {code}\n")
    return folder / f"{name}.yaml"


def test_a_code_gives_step_and_dxf_and_says_what_is_assumed(cli, tmp_path):
    folder = tmp_path / "ein Ordner 文件夹"
    done = cli("build", "dsc-25-100-c0", "-o", folder)
    assert done.code == 0 and "note: Assumed" in done.out
    assert vouched_for(folder) == {"DSC-25-100-CO.step", "DSC-25-100-CO.dxf"}
    assert len(list(folder.iterdir())) == 3


def test_a_design_gives_what_a_shop_needs(cli, tmp_path):
    done = cli("build", design(tmp_path), "-o", tmp_path / "out", "--json")
    files = vouched_for(tmp_path / "out")
    assert files == set(done.json["items"][0]["files"])
    assert {"assembly.step", "assembly.html", "parts-list.csv", "parts-list.json"} < files
    assert {f"housing.{ending}" for ending in ("step", "dxf", "svg", "pdf")} < files
    manifest = json.loads((tmp_path / "out/manifest.json").read_text())
    assert manifest["tool_version"] and manifest["tables_version"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["DSC-26-100-CO"], "DSC-25-100-CO"),
        (["DGH080-059"], "docs/adding-a-vendor.md"),
        (["--type", "DGH", "--size", "80", "--ratio", "59"], "mounting dimensions are missing"),
        ([CODE, "--format", "stepp"], "Did you mean step?"),
        ([CODE, "--format", ""], "not a format"),
        ([CODE, "--format", "html"], f"gear-cad new {CODE}"),
        ([CODE, "--bore", "7.7"], "7.7"),
        ([CODE, "--all"], "not both"),
        (["absent.yaml"], "no such file"),
        (["absent.yaml", "--pins"], "options:"),
        ([], "--all"),
    ],
)
def test_bad_input_is_explained_and_leaves_nothing(cli, tmp_path, arguments, message):
    done = cli("build", *arguments, "-o", tmp_path / "new" / "out")
    assert done.code == 2 and message in done.err
    assert list(tmp_path.iterdir()) == []


def test_a_file_in_place_of_the_folder(tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(InputError, match="a file is in its way"):
        build(CODE, tmp_path / "out", "step")


def test_a_bad_item_does_not_stop_the_others(cli, tmp_path):
    done = cli("build", CODE, "nonsense", "DGH080-059", OTHER, "-o", tmp_path, "--format", "step", "--json")
    assert done.code == 2 and done.err.count("error:") == 2
    assert [item["status"] for item in done.json["items"]] == ["built", "failed", "failed", "built"]
    assert vouched_for(tmp_path) == {f"{CODE}.step", f"{OTHER}.step"}


def test_a_filtered_set_makes_each_body_once_and_skips_gears_without_dimensions(cli, tmp_path):
    bodies.step_body.cache_clear()
    done = cli("build", "--type", "DSC-CO,DSS", "--size", "14", "-o", tmp_path, "--format", "step")
    assert done.code == 0 and "skipped" in done.out and not done.err
    assert vouched_for(tmp_path) >= {f"DSC-14-{ratio}-CO.step" for ratio in (50, 80, 100)}
    assert bodies.step_body.cache_info().misses == 3


def test_several_designs_get_a_folder_each(tmp_path):
    sources = [design(tmp_path, "hip"), design(tmp_path, "..", OTHER), design(tmp_path / "old", "HIP")]
    done = build(sources, tmp_path / "out", "csv", keep_going=True, processes=1)
    assert vouched_for(tmp_path / "out") == {"hip/parts-list.csv", "_/parts-list.csv"}
    assert "Rename one" in str(done.failed[0].error)


@settings(derandomize=True, database=None)
@given(st.text() | st.sampled_from(["..", "../x", "C:\\x", "nul", "Con.step", "a. ", "é" * 300]))
def test_any_text_gives_one_portable_name(text):
    name = safe_name(text)
    assert stays_inside(name) and "/" not in name and len(name.encode()) < 200
    assert name.split(".")[0].upper() not in ("NUL", "CON") and name[-1] not in ". "


def test_codes_and_formats_add_up_in_any_order(tmp_path):
    build([CODE, OTHER], tmp_path / "a", "step,stl")
    for code, name in ((OTHER, "stl"), (CODE, "step"), (OTHER, "step"), (CODE, "stl")):
        build(code, tmp_path / "b", name)
    assert contents(tmp_path / "a") == contents(tmp_path / "b")


@pytest.mark.sweep
def test_every_format_has_the_same_bytes_in_another_process(tmp_path):
    source = design(tmp_path, code="DSC-14-100-PO")
    build([source, OTHER], tmp_path / "here", "all", processes=1)
    environment = {**os.environ, "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo", "LC_ALL": "C"}
    command = [*GEAR_CAD, "build", OTHER, source.name, "-o", "there", "--format", "all"]
    subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True)
    here, there = contents(tmp_path / "here"), contents(tmp_path / "there")
    assert [name for name in here | there if here.get(name) != there.get(name)] == []


def test_an_unchanged_rebuild_touches_nothing_and_loads_nothing_heavy(tmp_path):
    sources, folder = [str(design(tmp_path)), CODE], tmp_path / "out"
    build(sources, folder, "step")
    times = {path: path.stat().st_mtime_ns for path in (folder, *folder.iterdir())}
    command = [sys.executable, "-X", "importtime", *GEAR_CAD[1:], "build", *sources, "-o", folder]
    done = subprocess.run([*command, "--format", "step"], capture_output=True, text=True, check=True)
    assert done.stdout.count("up to date") == 2 and "note:" in done.stdout
    assert [name for name in ("OCP", "numpy", "gear_cad.design", "ezdxf") if name in done.stderr] == []
    assert times == {path: path.stat().st_mtime_ns for path in (folder, *folder.iterdir())}


def test_a_lost_file_is_made_again(tmp_path):
    build(CODE, tmp_path, "step,stl")
    before = contents(tmp_path)
    (tmp_path / f"{CODE}.stl").unlink()
    assert len(build(CODE, tmp_path, "step,stl").files) == 2
    assert contents(tmp_path) == before


def test_a_changed_design_takes_away_only_our_untouched_leftovers(tmp_path):
    folder = tmp_path / "out"
    build(design(tmp_path), folder, "step,stl")
    (folder / "press-plate.stl").write_text("mine now")
    (folder / "notes.txt").write_text("mine")
    done = build(design(tmp_path, code="DSC-14-100-PO"), folder, "step")
    assert {folder / "press-plate.step", folder / "housing.stl"} <= set(done.removed)
    assert contents(folder).keys() - vouched_for(folder) == {"manifest.json", "press-plate.stl", "notes.txt"}


@pytest.mark.parametrize(
    ("built", "name", "message"),
    [
        (False, f"{CODE}.step", "was not written by gear-cad"),
        (True, f"{CODE}.step", "has been changed since it was built"),
        (False, "manifest.json", "is not a manifest"),
    ],
)
def test_other_peoples_files_need_force(tmp_path, built, name, message):
    if built:
        build(CODE, tmp_path, "step")
    (tmp_path / name).write_text('{"name": "mine"}')
    before = contents(tmp_path)
    with pytest.raises(InputError, match=f"{message}.*--force"):
        build(CODE, tmp_path, "step,stl")
    assert contents(tmp_path) == before
    build(CODE, tmp_path, "step,stl", force=True)
    assert len(vouched_for(tmp_path)) == 2


def test_an_edited_manifest_cannot_reach_outside_its_folder(tmp_path):
    folder = tmp_path / "out"
    build(CODE, folder, "step")
    (tmp_path / "keep.step").write_bytes((folder / f"{CODE}.step").read_bytes())
    manifest = folder / "manifest.json"
    manifest.write_text(manifest.read_text().replace(f"{CODE}.step", "../keep.step"))
    build(CODE, folder, "step", options=Options(pins=True), force=True)
    assert (tmp_path / "keep.step").exists()


def test_a_full_disk_leaves_the_old_output(tmp_path, monkeypatch):
    build(CODE, tmp_path, "step,stl")
    before, write = contents(tmp_path), Path.write_bytes

    def fills_up(path, content):
        write(path, content[:100])
        if not content.startswith(b"ISO"):
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fills_up)
    with pytest.raises(SetupError, match="No space left"):
        build(CODE, tmp_path, "step,stl", options=Options(pins=True), keep_going=True)
    assert contents(tmp_path) == before


@pytest.mark.parametrize("moves", range(4))
@pytest.mark.parametrize("next_pins", [False, True])
def test_a_build_that_dies_at_any_move_leaves_a_true_manifest(tmp_path, monkeypatch, moves, next_pins):
    folder, clean = tmp_path / "out", tmp_path / "clean"
    build([CODE, OTHER], folder, "step,stl")
    move, left = Path.replace, iter(range(moves, 0, -1))

    def dies(path, target):
        if not next(left, 0):  # nor does a dead process move anything back
            raise KeyboardInterrupt
        move(path, target)

    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Path, "replace", dies)
        build(CODE, folder, "step,stl", options=Options(pins=True))
    assert len(vouched_for(folder)) == (4 if moves == 0 else 2)

    build(OTHER, clean, "step,stl")
    for target in (folder, clean):
        build(CODE, target, "step,stl", options=Options(pins=next_pins))
    assert contents(folder) == contents(clean)


@pytest.mark.sweep
def test_a_killed_build_leaves_the_old_output_and_no_lock(tmp_path):
    build(CODE, tmp_path, "step")
    before = contents(tmp_path)
    command = [*GEAR_CAD, "build", "--all", "--pins", "--jobs", "2", "--format", "step", "-o", tmp_path]
    with subprocess.Popen(command, stderr=subprocess.PIPE) as process:
        while process.poll() is None and not any(tmp_path.glob(".*/*")):
            time.sleep(0.02)
        process.kill()
    assert {name: content for name, content in contents(tmp_path).items() if name[0] != "."} == before
    assert build(CODE, tmp_path, "step").items[0].status == "unchanged"


def test_a_second_build_waits_for_the_first(tmp_path, monkeypatch):
    waits = threading.Event()
    monkeypatch.setattr("gear_cad.progress.step", lambda doing, *_: "Waiting" in doing and waits.set())
    second = threading.Thread(target=build, args=(CODE, tmp_path, "step"))
    with locked(tmp_path, pytest.fail):
        second.start()
        assert waits.wait(60) and not (tmp_path / "manifest.json").exists()
    second.join()
    assert vouched_for(tmp_path) == {f"{CODE}.step"}


def test_a_fault_of_ours_in_one_item_is_reported_as_that(tmp_path, monkeypatch):
    monkeypatch.setitem(
        formats.WRITERS, "stl", lambda subject, _: [("a.stl", b"")][: 1 // (subject.stem != CODE)]
    )
    done = build([CODE, OTHER], tmp_path, "stl", keep_going=True)
    assert [item.status for item in done.items] == ["failed", "built"]
    assert "ZeroDivisionError" in str(done.failed[0].error)


def test_workers_write_the_same_bytes_and_outlast_a_crash(tmp_path, monkeypatch):
    codes = [CODE, "DSC-20-100-CO", OTHER]
    crash = (
        "import os; make = {0}.make; "
        "{0}.make = lambda job, *rest: os._exit(9) if '-20-' in job.name else make(job, *rest); "
    )
    monkeypatch.setattr(children, "_START", children._START.replace("{0}.serve()", crash + "{0}.serve()"))
    monkeypatch.setattr(workers, "_GEARS_PER_JOINT", 1)
    done = build(codes, tmp_path / "many", "step", keep_going=True, processes=2)
    assert [(item.name, "ended its process" in str(item.error)) for item in done.failed] == [(codes[1], True)]
    build([CODE, OTHER], tmp_path / "one", "step", processes=1)
    assert contents(tmp_path / "many") == contents(tmp_path / "one")


@pytest.mark.sweep
def test_two_builds_at_once_of_the_whole_catalogue(tmp_path):
    dimensioned = [variant for variant in load_catalog().variants() if variant.layout]
    commands = (["--all"], ["--vendor", "HIWIN", "--size", "25"])
    both = [
        subprocess.Popen([*GEAR_CAD, "build", *words, "--format", "step", "-o", tmp_path])
        for words in commands
    ]
    assert [process.wait() for process in both] == [0, 0]
    assert len(vouched_for(tmp_path)) == len(list(tmp_path.iterdir())) - 1 == len(dimensioned)
