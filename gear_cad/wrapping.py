"""Fitting text to the terminal."""

import re
import shutil
import textwrap

_PIPED, _NARROWEST, _WIDEST = 100, 40, 120  # columns
_LEAST_ROOM = 20
_GLUE = "\x00"
_WITHIN_A_FIGURE = re.compile(r"(?<=\d) (?=(?:mm|Nm|rpm|MPa|kN|N|kg|g|h|%)(?!\w)|× )|(?<=\d ×) | (?=#\d)")


def text_width() -> int:
    """One short of the terminal's, as some wrap a full line. A pipe gets a width that suits a log."""
    return min(max(shutil.get_terminal_size((_PIPED, 0)).columns, _NARROWEST), _WIDEST) - 1


def wrapped(head: str, text: str, width: int, indent: int | None = None) -> list[str]:
    """The text after its head, with later lines under the text unless `indent` says where."""
    indent = len(head) if indent is None else indent
    if max(len(head), indent) > width - _LEAST_ROOM:
        return [head.rstrip(), *wrapped(" " * 4, text, max(width, _NARROWEST - 1))]
    lines = textwrap.wrap(
        _WITHIN_A_FIGURE.sub(_GLUE, text),
        width,
        initial_indent=head,
        subsequent_indent=" " * indent,
        break_on_hyphens=False,
    )
    return [line.replace(_GLUE, " ") for line in lines] or [head.rstrip()]
