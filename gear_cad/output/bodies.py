"""A part's mass and STEP entities, from the kernel in this process or in one of its own.

Loading the kernel and making a joint's solids takes about as long as all the rest of its build, so another
core does that while this one draws.
"""

import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any, cast

from gear_cad import children
from gear_cad.memory import is_capped
from gear_cad.model.body import Bulk, StepBody
from gear_cad.model.part import Part

Question = tuple[str, Part]  # a function of kernel.bodies, and its argument

_apart: ContextVar["_Kernel | None"] = ContextVar("kernel", default=None)
_started = False


def bulk_of(part: Part) -> Bulk:
    return cast(Bulk, _answer(("bulk_of", part)))


def step_body(part: Part) -> StepBody:
    return cast(StepBody, _answer(("step_body", part)))


def expect(work: Callable[[Part], object], parts: Iterable[Part]) -> None:
    """Lets a kernel that is apart begin on what will be asked of it."""
    if kernel := _apart.get():
        for part in parts:
            kernel.ask((work.__name__, part))


@contextmanager
def kernel_apart() -> Iterator[None]:
    """Once only: a script that builds again and again does better to load the kernel for good."""
    global _started
    kernel = None
    if not (_started or "OCP" in sys.modules or is_capped()):
        _started = True
        with suppress(OSError):
            kernel = _Kernel()
    token = _apart.set(kernel)
    try:
        yield
    finally:
        _apart.reset(token)
        if kernel:
            kernel.end()


def _answer(question: Question) -> object:
    """Whatever the other process could not do is done here, which gives any error its true cause."""
    kernel = _apart.get()
    answer = kernel.ask(question).result() if kernel else None
    if answer is None:
        from gear_cad.kernel.answering import answer_to

        return answer_to(question)
    return answer


class _Kernel:
    """Answers in the order of asking; with None once its process has failed."""

    def __init__(self) -> None:
        self._child = children.start("gear_cad.kernel.answering")
        self._answers: dict[Question, Future[Any]] = {}
        self._to_send: SimpleQueue[Question | None] = SimpleQueue()
        self._to_hear: SimpleQueue[Future[Any] | None] = SimpleQueue()
        self._threads = [Thread(target=task, daemon=True) for task in (self._send, self._hear)]
        for thread in self._threads:
            thread.start()

    def ask(self, question: Question) -> Future[Any]:
        if (answer := self._answers.get(question)) is None:
            answer = self._answers[question] = Future()
            self._to_hear.put(answer)
            self._to_send.put(question)
        return answer

    def end(self) -> None:
        self._child.kill()
        self._to_send.put(None)
        self._to_hear.put(None)
        for thread in self._threads:
            thread.join()
        children.end(self._child)

    def _send(self) -> None:
        try:
            while question := self._to_send.get():
                children.send(self._child.stdin, question)
        except Exception:
            self._child.kill()

    def _hear(self) -> None:
        while answer := self._to_hear.get():
            try:
                answer.set_result(pickle.load(cast(IO[bytes], self._child.stdout)))
            except Exception:
                self._child.kill()
                answer.set_result(None)
