"""A single build asks a process of its own for masses and solids. That must change no file."""

import subprocess
import sys
from pathlib import Path

import pytest

from gear_cad.output import build

EXAMPLE = Path(__file__).parents[2] / "examples" / "joint.yaml"
FORMATS = "step,svg,csv"
BUILD = """
import sys
from gear_cad import children, output
children._START = children._START.replace("{0}.serve()", sys.argv[4] + "{0}.serve()")
output.build(sys.argv[1], sys.argv[2], sys.argv[3], processes=2)
print("OCP" in sys.modules)
"""
DIES_AT_THE_THIRD = (
    "import itertools, os; calls, answer = itertools.count(), {0}.answer_to; "
    "{0}.answer_to = lambda question: os._exit(9) if next(calls) == 2 else answer(question); "
)


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


@pytest.mark.sweep
@pytest.mark.parametrize(("fault", "loaded_here"), [("", False), (DIES_AT_THE_THIRD, True)])
def test_the_files_are_those_of_one_process_even_if_the_other_dies(tmp_path, fault, loaded_here):
    command = [sys.executable, "-c", BUILD, EXAMPLE, tmp_path / "two", FORMATS, fault]
    assert subprocess.check_output(command, text=True).strip() == str(loaded_here)
    build(EXAMPLE, tmp_path / "one", FORMATS, processes=1)
    assert files(tmp_path / "two") == files(tmp_path / "one")
