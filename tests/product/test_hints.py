"""What a message tells the user to type, in their own shell."""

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


def test_a_required_option_is_asked_for(cli):
    outcome = cli("tables", "import", "--like", "DSC-17-100-PO")
    assert outcome.code == 2 and "Missing option '--code'" in outcome.err
