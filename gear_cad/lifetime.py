"""Ending a child process when its parent ends, or when it hangs."""

import ctypes
import os
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from queue import SimpleQueue

_PR_SET_PDEATHSIG = 1


def end_with_parent() -> bool:
    """Whether the system has taken that on. Only Linux does, and it needs no help from Python."""
    return sys.platform == "linux" and not ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL, 0, 0, 0)


def end_with_input() -> Callable[[], bytes]:
    """For a parent that holds our standard input open: any system closes it, however the parent ends.

    What it returns waits for the parent's next line.
    """
    lifeline = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)  # on Windows, a pending read of it stalls loading a DLL
    lines: SimpleQueue[bytes] = SimpleQueue()

    def wait() -> None:
        for line in lifeline:
            lines.put(line)
        os._exit(1)

    threading.Thread(target=wait, daemon=True).start()
    return lines.get


@contextmanager
def ending_after(seconds: int) -> Iterator[None]:
    """The system ends this process if the block takes longer. Windows has no such timer."""
    alarm = getattr(signal, "alarm", lambda seconds: 0)
    alarm(seconds)
    try:
        yield
    finally:
        alarm(0)
