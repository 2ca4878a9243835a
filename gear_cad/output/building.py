"""`build`: from order codes and designs to a folder of files."""

import errno
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from gear_cad import progress
from gear_cad.catalog import Catalog, load_catalog
from gear_cad.errors import GearCadError, InputError, SetupError
from gear_cad.model.gear import Options
from gear_cad.output.folder import Folder
from gear_cad.output.formats import parse_formats
from gear_cad.output.jobs import Job, gear_job, joint_job, names_a_design
from gear_cad.output.lock import locked
from gear_cad.output.manifest import Figure, Item

if TYPE_CHECKING:
    from gear_cad.design import Design

Source: TypeAlias = "str | os.PathLike[str] | Design"

_STANDARD = Options()


@dataclass(frozen=True, slots=True)
class Built:
    """What became of one code or design."""

    name: str
    status: Literal["built", "unchanged", "failed"]
    gear: str | None = None
    files: tuple[Path, ...] = ()
    notes: tuple[str, ...] = ()  # assumed dimensions and unresolved misprints that the files rest on
    error: GearCadError | None = None
    figures: Mapping[str, Figure] = field(
        default_factory=dict, hash=False
    )  # a joint's mass, envelope and so on
    changed_parts: Mapping[str, str] = field(
        default_factory=dict, hash=False
    )  # since the folder's last build


@dataclass(frozen=True, slots=True)
class Build:
    folder: Path
    items: tuple[Built, ...]
    removed: tuple[Path, ...] = ()  # files of ours that described an earlier input

    @property
    def files(self) -> tuple[Path, ...]:
        return tuple(path for item in self.items for path in item.files)

    @property
    def failed(self) -> tuple[Built, ...]:
        return tuple(item for item in self.items if item.error)


def build(
    sources: "Source | Sequence[Source]",
    folder: str | os.PathLike[str],
    formats: str | Iterable[str] | None = None,
    *,
    options: Options = _STANDARD,
    tables: Iterable[str | os.PathLike[str]] = (),
    force: bool = False,
    keep_going: bool = False,
    processes: int | None = None,
) -> Build:
    """Writes order codes, design files or designs into a folder, with its manifest.json.

    `options` are for the codes; a design has its own. `force` overwrites files that are not ours. The first
    bad item raises, with nothing written, unless `keep_going` is set: then see `Build.failed`.
    A large build uses every core, unless `processes` says how many.
    """
    path, folders = Path(folder), tuple(map(Path, tables))
    catalog = load_catalog(folders)
    several = sources if isinstance(sources, Sequence) and not isinstance(sources, str) else [sources]
    planned = _plan(several, None if formats is None else parse_formats(formats), options, catalog)
    jobs = [job for job in planned if isinstance(job, Job)]
    for failed in planned:
        if isinstance(failed, Built) and failed.error and not keep_going:
            raise failed.error
    try:
        with locked(path, lambda: progress.step(f"Waiting for another build in {path}")):
            target = Folder(path, force)
            try:
                results = _make(jobs, target, folders, catalog, keep_going, processes)
                removed = target.commit(catalog.version)
            finally:
                target.sweep()
    except OSError as error:
        raise _cannot_write(path, error) from None
    items = tuple(results[job.name] if isinstance(job, Job) else job for job in planned)
    return Build(path, items, tuple(path / name for name in removed))


def _plan(
    sources: "Iterable[Source]", formats: Sequence[str] | None, options: Options, catalog: Catalog
) -> list[Job | Built]:
    """A job for each source, or its failure."""
    distinct: dict[object, str | Path | Design] = {}
    for given in sources:
        if isinstance(given, os.PathLike) or (isinstance(given, str) and names_a_design(given)):
            distinct.setdefault(Path(os.path.realpath(given)), Path(given))
        else:
            distinct[given if isinstance(given, str) else id(given)] = given
    designs = sum(not isinstance(source, str) for source in distinct.values())
    if designs and options != _STANDARD:
        raise InputError("a design sets its own bore, pins and hub: give them under `options:` in its file.")
    planned: list[Job | Built] = []
    by_name: dict[str, Job] = {}
    for source in distinct.values():
        try:
            if isinstance(source, str):
                job = gear_job(source, formats, options, catalog)
            else:
                job = joint_job(source, formats, catalog, alone=designs == 1)
            if (first := by_name.setdefault(job.name.casefold(), job)) is job:
                planned.append(job)
            elif first.source != job.source:
                raise InputError(f"{first.label} and {job.label} would get the same files. Rename one.")
        except InputError as error:
            planned.append(Built(str(getattr(source, "name", source)), "failed", error=error))
    return planned


def _make(
    jobs: Sequence[Job],
    target: Folder,
    tables: tuple[Path, ...],
    catalog: Catalog,
    keep_going: bool,
    processes: int | None,
) -> dict[str, Built]:
    results: dict[str, Built] = {}
    wanted = []
    for job in jobs:
        item = target.manifest.items.get(job.name)
        if item and item.fingerprint == job.fingerprint:
            lacking = tuple(target.lacking(job.name, job.formats))
            good = target.files_of(job.name, {*job.formats} - {*lacking})
            files = tuple(target.path / name for name in good)
            results[job.name] = _built(job, "unchanged", item, files)
            job = replace(job, formats=lacking)
        if job.formats:
            wanted.append(job)
    if not wanted:
        return results
    from gear_cad.output import workers

    target.begin()
    doing = f"Building {wanted[0].label}" if len(wanted) == 1 else "Building"
    progress.step(doing, 0, len(wanted))
    with closing(workers.run(wanted, target.staging, tables, catalog, processes)) as outcomes:
        for done, (job, outcome) in enumerate(outcomes, 1):
            progress.step(doing, done, len(wanted))
            try:
                if isinstance(outcome, Exception):
                    raise outcome
                target.accept(outcome)
            except GearCadError as error:
                if not keep_going or isinstance(error, SetupError):  # which would stop the others too
                    raise
                results[job.name] = Built(job.label, "failed", error=error)
            else:
                kept = results[job.name].files if job.name in results else ()
                files = tuple(sorted((*kept, *(target.path / name for name in outcome.files))))
                changes = target.changes(outcome, job.subfolder)
                results[job.name] = replace(_built(job, "built", outcome.item, files), changed_parts=changes)
    return results


def _built(job: Job, status: Literal["built", "unchanged"], item: Item, files: tuple[Path, ...]) -> Built:
    return Built(job.label, status, item.gear, files, tuple(item.notes), figures=item.figures)


def _cannot_write(folder: Path, error: OSError) -> GearCadError:
    if error.errno in (errno.ENOSPC, errno.EDQUOT, errno.EFBIG):
        return SetupError(f"cannot write into {folder}: {error.strerror}. Free some space and build again.")
    if isinstance(error, FileExistsError | NotADirectoryError):
        return InputError(f"{folder} cannot be the output folder: a file is in its way. Choose another.")
    place = error.filename2 or error.filename or folder
    return InputError(
        f"cannot write into {folder}: {error.strerror or error} ({place}). Nothing was changed. "
        "Close any program that holds the file, or choose a folder that you may write to."
    )
