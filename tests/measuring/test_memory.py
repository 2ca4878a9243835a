import os
import subprocess
import sys
import zipfile

import pytest

from gear_cad.kernel import features
from gear_cad.measuring import solids
from gear_cad.memory import OutOfMemory
from tests.measuring.shapes import block, flange, read, step_text
from tests.measuring.test_split_assemblies import assembly_text, shifted, zipped

linux = pytest.mark.skipif(sys.platform != "linux", reason="caps the address space")


def capped(megabytes, *arguments, start=("-m", "gear_cad")):
    import resource

    def cap():
        resource.setrlimit(resource.RLIMIT_AS, (megabytes * 2**20,) * 2)
        resource.setrlimit(resource.RLIMIT_CPU, (60, 60))

    command = [sys.executable, *start, *map(str, arguments)]
    return subprocess.run(command, preexec_fn=cap, capture_output=True, text=True)


@linux
@pytest.mark.sweep
def test_a_sound_file_is_read_or_the_lack_of_memory_is_named(empty_cache, tmp_path):
    step_text(flange(), tmp_path)
    for cap in range(100, 900, 130):
        done = capped(cap, "inspect", tmp_path / "saved.step")

        assert "Traceback" not in done.stderr
        if done.returncode or cap <= 300:
            assert done.returncode == 2
            assert "not enough memory" in done.stderr
        else:
            assert "4 × Ø4 on PCD 60" in done.stdout
            assert "Left out" not in done.stdout


@linux
@pytest.mark.parametrize(
    ("fate", "code"), [("bytearray(2**40)", 2), ("os._exit(1)", 2), ("os.abort()", 2), ("sys.exit(1)", 1)]
)
def test_any_command_names_it_however_a_library_gives_up(fate, code):
    script = f"import os, sys, gear_cad.cli as cli; cli.app = lambda **_: {fate}; cli.main()"

    done = capped(1000, start=("-c", script))

    assert (done.returncode, "not enough memory" in done.stderr) == (code, code == 2)
    assert "Traceback" not in done.stderr


def test_a_face_that_fails_for_want_of_memory_is_not_blamed(tmp_path, monkeypatch, empty_cache):
    def fail(*_):
        raise features.FaultySolid("block", "has a face that cannot be meshed")

    text = step_text(block(), tmp_path)
    monkeypatch.setattr(features, "_body", fail)
    monkeypatch.setattr(solids, "is_short", lambda: True)

    with pytest.raises(OutOfMemory, match=r"part\.step: there is not enough memory"):
        read(tmp_path, text)


@linux
@pytest.mark.sweep
def test_files_that_would_exhaust_a_machine_meet_a_stated_limit(tmp_path):
    part = step_text(block(), tmp_path)
    pack = zipfile.ZipFile(tmp_path / "bomb.zip", "w", zipfile.ZIP_DEFLATED, compresslevel=1)
    with pack, pack.open("large.stl", "w") as member:
        member.writelines(bytes(2**20) for _ in range(1025))
    fans = {f"a{n}.stp": assembly_text(f"a{n}", [(f"a{n + 1}.stp", shifted(1))] * 10) for n in range(15)}
    zipped(tmp_path / "fans.zip", {**fans, "a15.stp": part})
    zipped(tmp_path / "many.zip", {f"{n}.step": "" for n in range(2001)})

    for name, limit in (("bomb", "1024 MB"), ("fans", "20,000 parts"), ("many", "2,000 CAD files")):
        done = capped(2000, "inspect", tmp_path / f"{name}.zip")
        assert (done.returncode, f"limit of {limit}" in done.stderr) == (2, True), done.stderr


@linux
def test_the_reader_ends_with_its_parent_where_the_system_does_not_see_to_it(tmp_path):
    """As on Windows and macOS."""
    (tmp_path / "sitecustomize.py").write_text(
        "import gear_cad.lifetime as life; life.end_with_parent = lambda: False"
    )
    (tmp_path / "OCP.py").write_text(
        "import os, time; alive = open('alive', 'w', 1); os.kill(os.getppid(), 9)\n"
        "time.sleep(60); print('outlived', file=alive)"
    )
    step_text(block(), tmp_path)
    os.mkfifo(tmp_path / "alive")
    script = "import gear_cad.measuring as m; m.read_scene(['saved.step'])"
    environment = {**os.environ, "PYTHONPATH": str(tmp_path)}

    with subprocess.Popen([sys.executable, "-c", script], cwd=tmp_path, env=environment):
        assert (tmp_path / "alive").read_text() == ""  # returns when the reader has ended
