"""A command that a message suggests can be pasted into the user's shell."""

import shlex

import pytest

from gear_cad.errors import shell_word


@pytest.mark.parametrize(
    ("word", "typed"),
    [
        (r"C:\gears\Zoë", r"C:\gears\Zoë"),
        (r"C:\Program Files\python.exe", r'"C:\Program Files\python.exe"'),
        ("R&D", '"R&D"'),
        ("my gears\\", r'"my gears\\"'),
    ],
)
def test_cmd_exe_gets_double_quotes_and_a_posix_shell_its_own(word, typed):
    assert shell_word(word, windows=True) == typed
    assert shlex.split(shell_word(word, windows=False)) == [word]
