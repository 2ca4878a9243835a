"""Reading in a child process, so that a crash or a hang of the kernel costs only a message."""

import ctypes
import faulthandler
import gc
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
import warnings
from collections.abc import Sequence
from io import BytesIO
from pathlib import Path
from typing import Any

from gear_cad.errors import GearCadError, InputError, SetupError
from gear_cad.model.features import Scene

_START = (
    "import pickle, sys; sys.path[:], *task = pickle.load(sys.stdin.buffer); "
    "from gear_cad.measuring.child import serve; serve(*task)"
)
_GRACE_S = 2.0  # lets a living parent be the one to stop the child, and to say why
_PR_SET_PDEATHSIG = 1


def read_in_child(paths: Sequence[Path], limit_s: float) -> Scene:
    request = pickle.dumps((sys.path, [str(path) for path in paths], limit_s))
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}  # the arrays are too small to gain from more
    try:
        done = subprocess.run(
            [sys.executable, "-P", "-c", _START],
            input=request,
            capture_output=True,
            timeout=limit_s,
            env=environment,
        )
    except subprocess.TimeoutExpired as late:
        reading = _last_message(late.stdout or b"") or paths[0]
        raise InputError(
            f"{reading}: not read within the limit of {limit_s:g} s. Export the joint alone."
        ) from None
    answer = _last_message(done.stdout)
    if isinstance(answer, Scene):
        return answer
    if isinstance(answer, GearCadError):
        raise answer
    if answer is None:
        last_words = done.stderr.decode(errors="replace").strip().splitlines()[-1:]
        raise SetupError(f"The file reader did not start: {''.join(last_words) or done.returncode}")
    if done.returncode == -9:
        raise InputError(
            f"{answer}: the reader was killed, most likely for want of memory. Export the joint alone."
        )
    raise InputError(
        f"{answer}: the file is damaged: its geometry crashed the CAD kernel (status {done.returncode}). "
        "Export it again."
    )


def _last_message(output: bytes) -> Any:
    """The child names each file as it starts on it, and ends with the scene or an error."""
    stream, message = BytesIO(output), None
    try:
        while True:
            message = pickle.load(stream)
    except (EOFError, pickle.UnpicklingError):
        return message


def serve(paths: list[str], limit_s: float) -> None:
    _limit_life(limit_s)
    pipe = os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_WRONLY), 1)  # the kernel prints its complaints there
    warnings.simplefilter("ignore")
    gc.set_threshold(100_000)

    def send(message: object) -> None:
        pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
        pipe.flush()

    from gear_cad.measuring.files import read_files

    try:
        send(read_files([Path(path) for path in paths], starting=lambda path: send(str(path))))
    except GearCadError as error:
        send(error)
    os._exit(0)  # freeing a large model takes seconds


def _limit_life(limit_s: float) -> None:
    """A kernel that hangs holds the interpreter's lock, so no Python thread can be relied on to end it."""
    faulthandler.dump_traceback_later(limit_s + _GRACE_S, exit=True)
    if sys.platform != "linux" or ctypes.CDLL(None).prctl(_PR_SET_PDEATHSIG, signal.SIGKILL, 0, 0, 0):
        threading.Thread(target=_end_with_parent, args=(os.getppid(),), daemon=True).start()


def _end_with_parent(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(1)
    os._exit(1)
