"""Sharing jobs among the cores. Helpers are forks, so they start with all that is loaded and known."""

import os
import pickle
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, suppress
from itertools import chain
from typing import BinaryIO, NoReturn, TypeVar

from gear_cad.children import cores
from gear_cad.lifetime import end_with_parent
from gear_cad.memory import is_capped

_Result = TypeVar("_Result")
_MOST_CORES = 8
_TICKET_BYTES = 4

_is_own_process = False


def own_this_process() -> None:
    """For our command and our children. A program that imports us may have threads, which a fork breaks."""
    global _is_own_process
    _is_own_process = True


def spare_cores() -> int:
    """Only Linux forks safely once the kernel is loaded. Under a cap, each fork would claim all of it."""
    if not _is_own_process or sys.platform != "linux" or is_capped():
        return 0
    return min(cores(), _MOST_CORES) - 1


def shared_out(
    count: int,
    job: Callable[[int], _Result],
    helpers: int,
    starting: Callable[[int], None] = lambda number: None,
) -> list[_Result]:
    """The results of all jobs, in order. This process does job 0, and `starting` hears of each that it does.

    What a helper leaves undone, for an error or a crash, is done again here, and so shows in the usual way.
    """
    results: dict[int, _Result] = {}

    def do(number: int) -> None:
        starting(number)
        results[number] = job(number)

    if helpers > 0 and count > 1:
        with ExitStack() as stack:
            queue = stack.enter_context(_memory_file())
            queue.write(b"".join(number.to_bytes(_TICKET_BYTES) for number in range(1, count)))
            queue.seek(0)
            answers = {}
            with suppress(OSError):  # no room for another process
                for _ in range(min(helpers, count - 1)):
                    answer = stack.enter_context(_memory_file())
                    answers[os.fork() or _help(queue, job, answer)] = answer
            for number in chain((0,), _tickets(queue)):
                do(number)
            for helper, answer in answers.items():
                os.waitpid(helper, 0)
                results.update(_answers_in(answer))
    for number in range(count):
        if number not in results:
            do(number)
    return [results[number] for number in range(count)]


def _memory_file() -> BinaryIO:
    return os.fdopen(os.memfd_create("gear-cad"), "w+b")


def _tickets(queue: BinaryIO) -> Iterator[int]:
    """All the processes share one position in the file."""
    while ticket := os.read(queue.fileno(), _TICKET_BYTES):
        yield int.from_bytes(ticket)


def _help(queue: BinaryIO, job: Callable[[int], object], answer: BinaryIO) -> NoReturn:
    try:
        end_with_parent()
        for number in _tickets(queue):
            answer.write(pickle.dumps((number, job(number)), pickle.HIGHEST_PROTOCOL))
            answer.flush()
    finally:
        os._exit(0)


def _answers_in(answer: BinaryIO) -> Iterator[tuple[int, _Result]]:
    answer.seek(0)
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            yield pickle.load(answer)
