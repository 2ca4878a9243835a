"""The kernel in a process of its own, for `output.bodies`."""

import pickle
import sys
from contextlib import suppress

from gear_cad import children
from gear_cad.kernel import bodies
from gear_cad.model.part import Part


def answer_to(question: tuple[str, Part]) -> object:
    function, part = question
    return getattr(bodies, function)(part)


def serve() -> None:
    """Until the parent closes the pipe or dies. Any failure ends it."""
    answers = children.answering()
    with suppress(EOFError):
        while True:
            children.send(answers, answer_to(pickle.load(sys.stdin.buffer)))
