import random
import re
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import cadquery as cq
import numpy as np
import pytest

from gear_cad.errors import InputError, SetupError
from gear_cad.gears import find_gear
from gear_cad.measuring import folders, read_scene
from gear_cad.measuring.step import structure
from tests.checking.doors import check_scene
from tests.measuring.shapes import FLANGE_CYLINDERS, block, cylinders, flange, read, step_text, with_entities


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    arm = cq.Assembly(name="arm", loc=cq.Location((1, 2, 30), (1, 1, 0), 40))
    arm.add(block(), name="block", loc=cq.Location((20, 0, 0)))
    return step_text(
        cq.Assembly(name="top").add(flange(), name="flange").add(arm), tmp_path_factory.mktemp("step")
    )


def figures(part):
    return part.volume, *np.ravel(part.box), len(part.cylinders)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        (r"#\d+ = CIRCLE[^;]*;", "", "is used but never defined"),
        (r"(?s)#200 = .*", "", "cut short"),
        (r"(CLOSED_SHELL\('',\()#\d+,", r"\1", "flange: solid #37 is open"),
        (r"CYLINDRICAL_SURFACE", "CYLINDRICAL_SURFCE", "is faulty"),
        (r"MANIFOLD_SOLID_BREP", "MANIFOLD_SOLD_BREP", "no known kind"),
        (r"#\d+ = CONTEXT_DEPENDENT_SHAPE[^;]*;", "", "no place in its assembly"),
        (r"NEXT_ASSEMBLY_USAGE", "NEXT_ASSEMBLY_USGE", "no part of an assembly"),
        (r"_WITH_TRANSFORMATION", "_WITH_TRANSFORMTION", "is no placement"),
        (r"(ITEM_DEFINED_TRANSFORMATION\('','',#\d+),#\d+", r"\1", "not what its place calls for"),
        (r"SI_UNIT\(\.MILLI\.,\.METRE\.\)", "SI_UNIT($,.SECOND.)", "no unit of length"),
    ],
)
def test_damage_is_refused_with_its_cause(tmp_path, text, old, new, cause):
    with pytest.raises(InputError, match=rf"part\.step: .*{cause}"):
        read(tmp_path, re.sub(old, new, text, count=1))


def damaged(text, chance):
    entity = chance.choice(list(re.finditer(r"#\d+ = [^;]*;", text)))
    at = chance.randrange(*entity.span())
    if chance.random() < 0.3:
        return text.replace(entity[0], "")
    flipped = re.sub(r"\.([TF])\.", lambda flag: ".F." if flag[1] == "T" else ".T.", entity[0])
    if flipped != entity[0]:
        return text.replace(entity[0], flipped)
    return text[:at] + chance.choice("Q(),#'$ ") + text[at:]


@pytest.mark.parametrize("tries", [40, pytest.param(600, marks=pytest.mark.sweep)])
def test_seeded_damage_never_alters_the_geometry(tmp_path, text, tries):
    sound = {part.name: figures(part) for part in read(tmp_path, text).parts}
    chance, refused = random.Random(1), 0
    for _ in range(tries):
        try:
            scene = read(tmp_path, damaged(text, chance))
        except InputError:
            refused += 1
        else:
            assert sorted(part.name for part in (*scene.parts, *scene.unread)) == sorted(sound)
            for part in scene.parts:
                assert figures(part) == pytest.approx(sound[part.name], abs=0.03)
    assert refused > tries / 2


@pytest.mark.parametrize("kind", ["solid", "surfaces"])
def test_a_part_that_was_drawn_open_is_left_out_and_named(tmp_path, kind):
    lid = cq.Shell.makeShell(cq.Solid.makeBox(5, 6, 7).Faces()[1:])
    text = step_text(cq.Assembly(name="top").add(flange(), name="flange").add(lid, name="lid"), tmp_path)
    if kind == "solid":
        text = re.sub(r"SHELL_BASED_SURFACE_MODEL\('',\((#\d+)\)\)", r"MANIFOLD_SOLID_BREP('',\1)", text)
        text = text.replace("OPEN_SHELL", "CLOSED_SHELL")
        assert text.count("MANIFOLD_SOLID_BREP") == 2

    scene = read(tmp_path, text)

    assert [part.name for part in scene.parts] == ["flange"]
    (named,) = (f for f in check_scene(scene, find_gear("DSC-25-100-CO")).findings if "lid" in f.message)
    assert (named.rule, named.status) == ("seat.found", "unchecked")


def test_a_faulty_colour_does_not_matter(tmp_path, text):
    assert len(read(tmp_path, with_entities(text, "#9001=COLOUR_RGB('red',1.);")).parts) == 2


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("a.step", b" \n", "is empty"),
        ("a.step", b"hello", "not a STEP file"),
        ("a.step", b"%PDF-1.7", "this is a PDF"),
        ("a.step", b"version https://git-lfs.github.com/spec/v1", "git lfs pull"),
        ("a.stpz", b"\x1f\x8b\x08\x00", "cannot be unpacked"),
        ("a.SLDPRT", b"\xd0\xcf\x11\xe0", "CAD system's own file"),
        ("a.igs", b"S      1", "export it as STEP"),
        ("a.brep", b"hello", "not a BREP file"),
        ("a.dxf", b"AC1027", "a DWG drawing"),
        ("a.dxf", b"hello", "not a DXF file"),
        ("a.3mf", b"hello", "cannot be read as 3MF"),
        ("a.glb", b"hello", "cannot be read as GLB"),
        ("a.obj", b"hello", "no triangles"),
    ],
)
def test_foreign_files_are_named(tmp_path, name, content, cause):
    with pytest.raises(InputError, match=f"{name}: .*{cause}"):
        read(tmp_path, content, name)


def test_the_limits_of_size_and_parts(tmp_path, text, monkeypatch):
    monkeypatch.setattr(structure, "MOST_PARTS", 1)
    with pytest.raises(InputError, match="limit of 1 parts"):
        read(tmp_path, text)
    monkeypatch.setattr(folders, "LARGEST_FILE_BYTES", 1000)
    with pytest.raises(InputError, match="larger than the limit"):
        read(tmp_path, text)


def test_the_child_reads_and_the_parent_never_loads_the_kernel(tmp_path, text):
    (tmp_path / "a b.step").write_text(with_entities(text, "#9001=COLOUR_RGB('red',1.);"))
    script = """import sys, gear_cad.measuring as m
print(len(m.read_scene(['a b.step']).parts), 'OCP' in sys.modules)"""

    done = subprocess.run([sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True)

    assert (done.stdout, done.stderr) == ("2 False\n", "")


@pytest.mark.parametrize(
    ("kernel", "limit_s", "error", "cause"),
    [
        ("import os; print('noise'); os.abort()", 600, InputError, r"a\.step: .*crashed the CAD kernel"),
        ("import time; time.sleep(600)", 0.3, InputError, r"a\.step: not read within the limit of 0.3 s"),
        (
            "raise ImportError('libGL.so.1: cannot open shared object file')",
            600,
            SetupError,
            "libGL.so.1.*Install",
        ),
    ],
    ids=["crash", "hang", "no libGL"],
)
def test_what_goes_wrong_in_the_child_is_a_message(
    tmp_path, text, monkeypatch, capfd, empty_cache, kernel, limit_s, error, cause
):
    (tmp_path / "OCP.py").write_text(kernel)
    (tmp_path / "a.step").write_text(text)
    monkeypatch.syspath_prepend(tmp_path)

    with pytest.raises(error, match=cause):
        read_scene([tmp_path / "a.step"], limit_s=limit_s)
    assert capfd.readouterr() == ("", "")


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize(("fate", "limit_s"), [("SIGKILL", 600), ("SIGSTOP", 1.5)])
def test_a_hung_child_ends_without_its_parents_help(tmp_path, text, empty_cache, fate, limit_s):
    hang = f"""import ctypes, os, signal
open('pid', 'w').write(str(os.getpid()))
os.kill(os.getppid(), signal.{fate})
ctypes.PyDLL(None).sleep(120)"""  # keeps the interpreter's lock, as the kernel does
    (tmp_path / "OCP.py").write_text(hang)
    (tmp_path / "a.step").write_text(text)
    script = f"import gear_cad.measuring as m; m.read_scene(['a.step'], limit_s={limit_s})"

    def child_lives():
        with suppress(FileNotFoundError, ProcessLookupError):
            pid = (tmp_path / "pid").read_text() or "self"
            return " Z " not in Path(f"/proc/{pid}/stat").read_text()
        return not (tmp_path / "pid").exists() and parent.poll() is None

    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, stderr=subprocess.DEVNULL) as parent:
        patience = time.monotonic() + 60
        while (lives := child_lives()) and time.monotonic() < patience:
            time.sleep(0.05)
        parent.kill()
    assert not lives


def test_a_missing_file_names_its_neighbour(tmp_path, text):
    assert cylinders(read(tmp_path, text, "housing.step").parts[0]) == FLANGE_CYLINDERS
    with pytest.raises(InputError, match=r"no such file\. Did you mean housing\.step"):
        read_scene([tmp_path / "housng.step"])
