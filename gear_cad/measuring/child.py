"""Reading in a child process, so that a crash of the kernel costs only the part that caused it.

This is the parent's side. It imports little, so that the child starts early; `serving` is the child's side.
"""

import os
import pickle
import subprocess
import sys
import time
from collections import deque
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePath
from threading import Thread
from typing import TYPE_CHECKING, Any

from gear_cad import progress
from gear_cad.errors import GearCadError, InputError, SetupError
from gear_cad.measuring.context import Spare, Step
from gear_cad.measuring.limits import MOST_CRASHES, TRIES_AT_A_SOLID
from gear_cad.memory import is_capped, out_of_memory

if TYPE_CHECKING:
    from gear_cad.model.features import MeasuredPart, Scene

_START = (
    "import pickle, sys; sys.path[:], *task = pickle.load(sys.stdin.buffer); "
    "from gear_cad.measuring.serving import serve; serve(*task)"
)
_KILLED = -9  # as the system ends a process when memory runs out
# What a step may need: the kernel's libraries, and the file many times over.
_KERNEL_BYTES, _BYTES_PER_BYTE = 2**30, 40


@dataclass(frozen=True, slots=True)
class Starting:
    """The child names each step as it starts on it."""

    step: Step
    spare_bytes: float


class ChildReading:
    """Starts at once, and goes on while the caller does other work. Leaving the `with` block ends it."""

    def __init__(self, paths: Sequence[Path], limit_s: float, keep_going: bool, may_spare: bool) -> None:
        self._paths, self._limit_s, self._options = paths, limit_s, (keep_going, may_spare)
        self._deadline = time.monotonic() + limit_s
        self._crashed: list[Step] = []
        self._parts: dict[object, MeasuredPart] = {}
        self._has_answered = False
        self._child = self._start()

    def __enter__(self) -> "ChildReading":
        return self

    def __exit__(self, *_: object) -> None:
        self._child.end()

    def result(self, spare: Spare = lambda glimpses: ()) -> "Scene":
        """May be asked again while the scene has `far` parts, to spare fewer."""
        if self._has_answered:
            self._child.tell(b"again\n")
        self._has_answered = True
        while True:
            answer = self._child.last_message(spare)
            if isinstance(answer, GearCadError):
                raise answer
            if answer is not None and not isinstance(answer, Starting):
                return self._with_known_parts(answer)
            self._crashed.append(self._step_to_blame(answer, *self._child.end()))
            self._child = self._start()

    def _with_known_parts(self, scene: "Scene") -> "Scene":
        """What has been worked out about a part hangs on its object."""
        parts = (self._parts.setdefault((part.name, part.box, part.volume), part) for part in scene.parts)
        return replace(scene, parts=tuple(parts))

    def _start(self) -> "_Child":
        left_s = max(self._deadline - time.monotonic(), 0.001)
        return _Child(([str(path) for path in self._paths], left_s, *self._options, self._crashed))

    def _step_to_blame(self, last: Starting | None, status: int, last_words: str) -> Step:
        """Raises unless reading again without that step may succeed."""
        file = last.step.file if last else self._paths[0]
        if time.monotonic() >= self._deadline:
            raise InputError(
                f"{file}: not read within the limit of {self._limit_s:g} s. Export the joint alone."
            )
        if status == _KILLED or "MemoryError" in last_words or (is_capped() and _was_tight(last)):
            raise out_of_memory(file, certain=False)
        if last is None:
            raise SetupError(f"The file reader did not start: {last_words or status}")
        tries = 1 if last.step.solid is None else TRIES_AT_A_SOLID
        if self._crashed.count(last.step) == tries or len(self._crashed) == MOST_CRASHES:
            raise InputError(
                f"{file}: reading it crashed the CAD kernel again (status {status}). Export the joint alone."
            )
        return last.step


def _was_tight(last: Starting | None) -> bool:
    return last is None or last.spare_bytes < _KERNEL_BYTES + _BYTES_PER_BYTE * last.step.size_bytes


class _Child:
    def __init__(self, task: tuple[Any, ...]) -> None:
        environment = {
            **os.environ,
            "OPENBLAS_NUM_THREADS": "1",
        }  # the arrays are too small to gain from more
        if is_capped():
            environment.setdefault("MALLOC_ARENA_MAX", "1")  # each further one reserves 64 MB
        pipe = subprocess.PIPE
        command = [sys.executable, "-P", "-c", _START]
        self._process: Any = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, env=environment)
        self._last_words: deque[bytes] = deque([b""], 1)
        lines = (line for line in self._process.stderr or () if line.strip())
        self._listener = Thread(target=self._last_words.extend, args=(lines,), daemon=True)
        self._listener.start()
        self.tell(pickle.dumps((sys.path, *task)))  # its input then stays open: see end_with_input

    def last_message(self, spare: Spare) -> Any:
        """The scene or an error; else, if it has ended without either, the step that it was on."""
        last = None
        while last is None or isinstance(last, Starting):
            try:
                message = pickle.load(self._process.stdout)
            except (EOFError, pickle.UnpicklingError):
                self._process.wait()
                break
            if isinstance(message, list):
                self.tell(" ".join(map(str, spare(message))).encode() + b"\n")
                continue
            if isinstance(last := message, Starting):
                doing = "Reading" if message.step.solid is None else "Measuring the solids of"
                progress.step(f"{doing} {PurePath(message.step.file).name}", *message.step.count)
        return last

    def end(self) -> tuple[int, str]:
        """Its status, and its last line of errors."""
        with suppress(OSError), self._process:
            self._process.kill()
            self._listener.join()
        return self._process.wait(), self._last_words[0].decode(errors="replace").strip()

    def tell(self, message: bytes) -> None:
        with suppress(OSError):  # it has ended, which its status will explain
            self._process.stdin.write(message)
            self._process.stdin.flush()
