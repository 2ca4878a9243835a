"""The errors that a user can cure. The command line prints them and exits with 2."""

import os
import re
from collections.abc import Iterable


class GearCadError(Exception):
    """Its text names the place, the cause and the cure."""


class InputError(GearCadError):
    """A code, a file or a value cannot be used."""


class SetupError(GearCadError):
    """This machine lacks something that the job needs."""


def nearest_choice(given: str, choices: Iterable[str]) -> str:
    """A sentence that names the closest valid choice, or all of them when none is close."""
    import difflib

    by_folded = {choice.casefold(): choice for choice in choices}
    close = difflib.get_close_matches(given.casefold()[:200], by_folded, n=1, cutoff=0.6)
    if close:
        return f"Did you mean {by_folded[close[0]]}?"
    return f"Choose from: {', '.join(by_folded.values())}." if by_folded else ""


def shell_word(word: object, windows: bool = os.name == "nt") -> str:
    """One argument of a command that a message suggests. cmd.exe knows no single quotes."""
    import shlex

    if not windows:
        return shlex.quote(str(word))
    if re.fullmatch(r"[\w.:/\\+-]+", str(word)):
        return str(word)
    return '"' + re.sub(r"(\\+)$", r"\1\1", str(word)) + '"'  # a last backslash would escape the quote
