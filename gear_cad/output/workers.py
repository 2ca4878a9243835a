"""Runs jobs here or on every core. A job that fails does not stop the others."""

import pickle
import sys
from collections.abc import Generator, Sequence
from contextlib import nullcontext, suppress
from pathlib import Path
from queue import Empty, SimpleQueue
from subprocess import Popen
from threading import Thread
from typing import IO, cast

from gear_cad import children
from gear_cad.catalog import Catalog, load_catalog
from gear_cad.errors import GearCadError, SetupError
from gear_cad.output.bodies import kernel_apart
from gear_cad.output.folder import Staged
from gear_cad.output.jobs import Job, make

Outcome = tuple[Job, Staged | Exception]

_GEARS_PER_JOINT = 20  # in time taken; loading the kernel in a new process costs as much


def run(
    jobs: Sequence[Job], staging: Path, tables: Sequence[Path], catalog: Catalog, processes: int | None
) -> Generator[Outcome, None, None]:
    batches: dict[str, list[Job]] = {}
    for job in jobs:
        batches.setdefault(job.batch, []).append(job)
    work = sum(_GEARS_PER_JOINT if job.is_joint else len(job.formats) for job in jobs)
    allowed = processes or children.cores()
    if (processes := min(allowed, len(batches), work // _GEARS_PER_JOINT)) > 1:
        return _in_processes(list(batches.values()), staging, tables, processes)
    return _here([job for batch in batches.values() for job in batch], staging, tables, catalog, allowed > 1)


def _here(
    jobs: Sequence[Job], staging: Path, tables: Sequence[Path], catalog: Catalog, spare_core: bool
) -> Generator[Outcome, None, None]:
    with kernel_apart() if spare_core and len(jobs) == 1 and jobs[0].shares_well else nullcontext():
        for job in jobs:
            yield job, _attempt(job, staging, catalog, tables)


def _attempt(job: Job, staging: Path, catalog: Catalog, tables: Sequence[Path]) -> Staged | Exception:
    try:
        return make(job, staging, tables, catalog)
    except (OSError, GearCadError) as error:
        return error
    except Exception as error:
        failure = GearCadError(
            f"{job.label} met a fault in gear-cad ({type(error).__name__}: {error}). Please report it."
        )
        failure.__cause__ = error
        return failure


def _in_processes(
    batches: list[list[Job]], staging: Path, tables: Sequence[Path], processes: int
) -> Generator[Outcome, None, None]:
    waiting: SimpleQueue[list[Job]] = SimpleQueue()
    finished: SimpleQueue[Outcome] = SimpleQueue()
    for batch in batches:
        waiting.put(batch)
    workers = [_Worker(staging, tables, waiting, finished) for _ in range(processes)]
    try:
        for worker in workers:
            worker.start()
        for _ in range(sum(map(len, batches))):
            yield finished.get()
    finally:
        for worker in workers:
            worker.stop()


class _Worker(Thread):
    """Feeds batches to one child process, and starts another if that one dies."""

    def __init__(
        self,
        staging: Path,
        tables: Sequence[Path],
        waiting: SimpleQueue[list[Job]],
        finished: SimpleQueue[Outcome],
    ) -> None:
        super().__init__(daemon=True)
        self._setting, self._waiting, self._finished = (staging, tables), waiting, finished
        self._child: Popen[bytes] | None = None
        self._stopped = False

    def run(self) -> None:
        with suppress(Empty):
            while not self._stopped:
                for job in self._waiting.get_nowait():
                    if not self._stopped:
                        self._finished.put((job, self._ask(job)))
        self._end_child()

    def stop(self) -> None:
        self._stopped = True
        if child := self._child:
            child.kill()
        if self.is_alive():
            self.join()

    def _ask(self, job: Job) -> Staged | Exception:
        try:
            if self._child is None:
                self._child = children.start(__name__)
                children.send(self._child.stdin, self._setting)
            children.send(self._child.stdin, job)
            return pickle.load(cast(IO[bytes], self._child.stdout))
        except Exception as error:
            if self._child is None:
                return SetupError(f"cannot start a process: {error}. Pass --jobs 1.")
            self._end_child()
            return GearCadError(
                f"{job.label} ended its process: a crash, or too little memory. Try --jobs 1."
            )

    def _end_child(self) -> None:
        child, self._child = self._child, None
        if child:
            children.end(child)


def serve() -> None:
    """In a child: a job at a time, until the parent closes the pipe or dies."""
    answers = children.answering()
    staging, tables = pickle.load(sys.stdin.buffer)
    catalog = load_catalog(tables)
    with suppress(EOFError):
        while True:
            children.send(answers, _attempt(pickle.load(sys.stdin.buffer), staging, catalog, tables))
