"""`build`: from order codes and designs to a folder of files."""

import errno
import os
from collections.abc import Iterable, Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from gear_cad import progress
from gear_cad.catalog import Catalog, Tables, load_catalog
from gear_cad.catalog.filters import Filters
from gear_cad.catalog.folders import user_folders
from gear_cad.errors import GearCadError, InputError, SetupError
from gear_cad.model.gear import Gear, Options
from gear_cad.output.folder import Folder
from gear_cad.output.formats import parse_formats
from gear_cad.output.jobs import Job, gear_job, joint_job, names_a_design
from gear_cad.output.lock import locked
from gear_cad.output.manifest import Figure, Item

if TYPE_CHECKING:
    from gear_cad.design import Design

Source: TypeAlias = "str | os.PathLike[str] | Design | Gear"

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
    skipped: tuple[str, ...] = ()  # what the filters leave, but has no mounting dimensions

    @property
    def files(self) -> tuple[Path, ...]:
        return tuple(path for item in self.items for path in item.files)

    @property
    def failed(self) -> tuple[Built, ...]:
        return tuple(item for item in self.items if item.error)


def build(
    sources: "Source | Sequence[Source] | Filters",
    folder: str | os.PathLike[str],
    formats: str | Iterable[str] | None = None,
    *,
    options: Options = _STANDARD,
    tables: Tables = (),
    force: bool = False,
    keep_going: bool = False,
    processes: int | None = None,
) -> Build:
    """The build, behind every door: order codes, gears, design files or designs, or all that filters leave.

    `options` are for the codes; a gear or a design has its own. `force` overwrites files that are not ours.
    The first bad item raises, with nothing written, unless `keep_going` is set and there are several: then
    see `Build.failed`. It uses every core, unless `processes` says how many.
    """
    path, folders = Path(folder), tuple(user_folders(tables))
    catalog = load_catalog(folders)
    several, skipped = (
        _filtered(sources, catalog) if isinstance(sources, Filters) else (_listed(sources, catalog), ())
    )
    keep_going = keep_going and len(several) > 1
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
    return Build(path, items, tuple(path / name for name in removed), skipped)


def _listed(sources: "Source | Sequence[Source]", catalog: Catalog) -> "Sequence[Source]":
    if isinstance(sources, str) or not isinstance(sources, Sequence):
        return [sources]
    if not sources:
        raise InputError("there is nothing to build: name an order code or a design.")
    words = [source for source in sources if isinstance(source, str)]
    return catalog.rejoined(words) if len(words) == len(sources) else sources


def _filtered(filters: Filters, catalog: Catalog) -> "tuple[Sequence[Source], tuple[str, ...]]":
    """Those to build, and those to skip. If none can be built, the first is tried, to say why."""
    variants = filters.apply(catalog.variants())
    if not variants:
        raise InputError("no gear passes these filters. `gear-cad list` takes the same ones.")
    codes = [variant.code for variant in variants if variant.layout] or [variants[0].code]
    return codes, tuple(one.code for one in variants if not one.layout and one.code != codes[0])


def _plan(
    sources: "Iterable[Source]", formats: Sequence[str] | None, options: Options, catalog: Catalog
) -> list[Job | Built]:
    """A job for each source, or its failure."""
    distinct: dict[object, str | Path | Design | Gear] = {}
    for given in sources:
        if isinstance(given, os.PathLike) or (isinstance(given, str) and names_a_design(given)):
            distinct.setdefault(Path(os.path.realpath(given)), Path(given))
        else:
            distinct[given if isinstance(given, str) else id(given)] = given
    designs = sum(not isinstance(source, str | Gear) for source in distinct.values())
    if designs and options != _STANDARD:
        raise InputError("a design sets its own bore, pins and hub: give them under `options:` in its file.")
    planned: list[Job | Built] = []
    by_name: dict[str, Job] = {}
    for source in distinct.values():
        try:
            if isinstance(source, str):
                job = gear_job(source, formats, options, catalog)
            elif isinstance(source, Gear):
                job = gear_job(source.code, formats, source.options, catalog)
            else:
                job = joint_job(source, formats, catalog, alone=designs == 1)
            if (first := by_name.setdefault(job.name.casefold(), job)) is job:
                planned.append(job)
            elif first.options != job.options:
                raise InputError(
                    f"{job.label} is given twice, with different options. Use a folder for each."
                )
            elif first.source != job.source:
                raise InputError(f"{first.label} and {job.label} would get the same files. Rename one.")
        except InputError as error:
            name = source.code if isinstance(source, Gear) else getattr(source, "name", source)
            planned.append(Built(str(name), "failed", error=error))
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
