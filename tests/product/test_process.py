"""The command line as a whole process, on the machines and consoles that people have."""

import os
import subprocess
import sys

import pytest


def gear_cad(*arguments, cwd=None, **variables):
    command = [sys.executable, "-m", "gear_cad", *map(str, arguments)]
    return subprocess.run(command, cwd=cwd, env=os.environ | variables, capture_output=True)


@pytest.fixture
def without_libgl(tmp_path):
    (tmp_path / "OCP.py").write_text("raise ImportError('libGL.so.1: cannot open shared object file')")
    return {"PYTHONPATH": os.pathsep.join([str(tmp_path), *sys.path])}


def test_a_missing_system_library_gets_the_command_that_installs_it(tmp_path, without_libgl):
    done = gear_cad("build", "DSC-25-100-CO", "-o", tmp_path / "out", **without_libgl)
    assert done.returncode == 2
    assert b"libGL.so.1" in done.stderr and b"Install it with: sudo" in done.stderr
    assert b"Traceback" not in done.stderr and not list(tmp_path.glob("out/*.step"))


def test_the_catalogue_needs_no_kernel(without_libgl):
    assert gear_cad("show", "DSC-25-100-CO", **without_libgl).returncode == 0


def test_a_console_that_is_not_utf8_gets_plain_signs():
    done = gear_cad("show", "DSC-25-100-CO", PYTHONIOENCODING="ascii", NO_COLOR="1")
    assert done.returncode == 0
    assert b"dia 85 h6" in done.stdout and b"\x1b" not in done.stdout


def test_a_reader_that_leaves_early_causes_no_complaint():
    command = [sys.executable, "-m", "gear_cad", "list", "--json"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.read(10)
        process.stdout.close()
        assert process.stderr.read() == b""


def test_the_shell_completes_commands():
    done = gear_cad(_GEAR_CAD_COMPLETE="complete_bash", COMP_WORDS="gear-cad al", COMP_CWORD="1")
    assert done.stdout.split() == [b"alternatives"]


@pytest.mark.parametrize("arguments", [["chek"], ["list", "--jsn"], ["show"]])
def test_bad_usage_exits_with_2(cli, arguments):
    outcome = cli(*arguments)
    assert (outcome.code, outcome.out) == (2, "")
