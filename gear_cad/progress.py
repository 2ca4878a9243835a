"""One line on the terminal that says what a long command is doing.

Any package calls `step` or `counted`. Nothing comes of that unless the command line has entered `shown`.
"""

import os
import sys
import threading
import time
from collections.abc import Collection, Iterator
from contextlib import contextmanager, redirect_stderr, redirect_stdout, suppress
from typing import Any, TextIO, TypeVar

_QUIET_S = 2.0  # shorter work shows nothing
_REDRAW_S = 0.2
_UNKNOWN_COLUMNS = 80

_Item = TypeVar("_Item")
_line: "_Line | None" = None


def step(doing: str, done: int = 0, total: int = 0) -> None:
    """Names the work from now on, with its count if it has one. Cheap, and safe in any thread or process."""
    if line := _line:
        line.step = (doing, done, total)


def counted(doing: str, items: Collection[_Item]) -> Iterator[_Item]:
    """The items, each as a step."""
    for done, item in enumerate(items):
        step(doing, done, len(items))
        yield item


@contextmanager
def shown() -> Iterator[None]:
    """Shows the steps on stderr if that is a terminal, and wipes the line before anything else is printed."""
    global _line
    if sys.stderr is None or not sys.stderr.isatty():
        yield
        return
    _line = line = _Line(sys.stderr.fileno())
    threading.Thread(target=line.keep_drawing, daemon=True).start()
    out: Any = _Wiping(sys.stdout)
    errors: Any = _Wiping(sys.stderr)
    try:
        with redirect_stdout(out), redirect_stderr(errors):
            yield
    finally:
        if _line is line:  # which it is not in a fork
            _line = None
            line.end()


class _Line:
    """Writes straight to the descriptor, so that a fork never inherits a stream's lock in use."""

    def __init__(self, terminal: int) -> None:
        self.step = ("Working", 0, 0)
        self._terminal = terminal
        self._lock = threading.RLock()
        self._ended = threading.Event()
        self._started = self._printed = time.monotonic()
        self._drawn = 0  # columns

    def keep_drawing(self) -> None:
        while not self._ended.wait(_REDRAW_S):
            with self._lock:
                if not self._ended.is_set() and time.monotonic() - self._printed >= _QUIET_S:
                    self._draw(self._text())

    def print(self, stream: TextIO, text: str) -> int:
        with self._lock:
            self._draw("")
            written = stream.write(text)
            if text:  # half a printed line must not be drawn over
                self._printed = time.monotonic() if text.endswith("\n") else float("inf")
            return written

    def end(self) -> None:
        with self._lock:
            self._ended.set()
            self._draw("")

    def _text(self) -> str:
        doing, done, total = self.step
        columns = _UNKNOWN_COLUMNS
        with suppress(OSError):
            columns = os.get_terminal_size(self._terminal).columns or columns
        count = f", {done} of {total} done" if total > 1 else ""
        text = f"[{time.monotonic() - self._started:.0f} s] {doing}"
        # A line that wraps cannot be wiped, and only ASCII is one column wide on every console.
        fitted = (text[: max(columns - 1 - len(count), 0)] + count)[: columns - 1]
        return "".join(sign if " " <= sign <= "~" else "?" for sign in fitted)

    def _draw(self, text: str) -> None:
        if text or self._drawn:
            with suppress(OSError):
                os.write(self._terminal, f"\r{text:{self._drawn}}\r".encode())
            self._drawn = len(text)


class _Wiping:
    """Stands in for stdout or stderr."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def write(self, text: str) -> int:
        line = _line
        return line.print(self._stream, text) if line else self._stream.write(text)

    def __getattr__(self, name: str) -> Any:
        return getattr(self._stream, name)


def _forget() -> None:
    """A fork has no drawing thread, and its copy of the lock may be held."""
    global _line
    _line = None


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget)
