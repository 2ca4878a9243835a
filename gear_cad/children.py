"""Child processes that take pickled messages on stdin and answer on stdout.

They are plain ones. Those of `multiprocessing` would run the caller's script again, or inherit the folder's
lock; and one crash would end them all.
"""

import os
import pickle
import sys
from contextlib import suppress
from subprocess import DEVNULL, PIPE, Popen
from typing import IO

_START = (
    "import gc, pickle, sys; gc.set_threshold(200_000); sys.path[:] = pickle.load(sys.stdin.buffer); "
    "import {0}; {0}.serve()"
)


def cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def start(module: str) -> "Popen[bytes]":
    """It runs that module's `serve`."""
    child = Popen(
        [sys.executable, "-P", "-c", _START.format(module)], stdin=PIPE, stdout=PIPE, stderr=DEVNULL
    )
    with suppress(OSError):  # if it has died already, the next message finds that out
        send(child.stdin, sys.path)
    return child


def end(child: "Popen[bytes]") -> None:
    with suppress(OSError), child:
        child.kill()


def send(pipe: IO[bytes] | None, *messages: object) -> None:
    assert pipe is not None
    pipe.write(b"".join(map(pickle.dumps, messages)))
    pipe.flush()


def answering() -> IO[bytes]:
    """In a child: the pipe for its answers, which whatever the kernel prints must not get into."""
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    return answers
