"""Reading files, folders and zips in this process. One bad part or file costs only itself."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from gear_cad.errors import InputError
from gear_cad.inputs.text import read_bytes
from gear_cad.measuring import cache
from gear_cad.measuring.context import Spare, Step
from gear_cad.measuring.folders import DiskFolder, File, Folder, Name, NotFound, ZipFolder
from gear_cad.measuring.formats import read_file
from gear_cad.measuring.limits import (
    DEEPEST_FILES,
    LARGEST_FILE_BYTES,
    MOST_BYTES,
    MOST_FILES,
    MOST_PARTS,
    OverLimit,
)
from gear_cad.measuring.placing import listed, nothing_read, scene_of, with_far_parts_apart
from gear_cad.measuring.sorting import copies_among, sort_out
from gear_cad.memory import OutOfMemory
from gear_cad.model.features import Scene, StatedDesign, UnreadPart


@dataclass(frozen=True, slots=True)
class Isolation:
    """What a reading in a process of its own knows of its parent."""

    starting: Callable[[Step], None]
    crashed: Sequence[Step]
    parsed: dict[str, Any] = field(default_factory=dict)  # outlasts one reading


def read_files(
    paths: Sequence[Path],
    keep_going: bool = False,
    spare: Spare | None = None,
    isolation: Isolation | None = None,
) -> Scene:
    # Among several files, a part may lie near a gear of another, or be a copy of a part in another.
    is_one_file = len(paths) == 1 and not paths[0].is_dir() and paths[0].suffix.lower() != ".zip"
    reading = _Reading(isolation, spare if is_one_file else None)
    results: dict[str, Scene] = {}  # by the file's identity, so that none counts twice
    refusals: list[InputError] = []
    for path in paths:
        try:
            if folder := _as_folder(path):
                results |= reading.folder(folder)
            else:
                file = File(DiskFolder(path.parent), Name(path.name))
                results[file.identity] = reading.scene(file)
        except InputError as error:
            if not keep_going or isinstance(error, OutOfMemory | OverLimit):
                raise
            refusals.append(error)
            results[str(path)] = _unreadable(path, error)
    cache.trim()
    scenes = [scene for identity, scene in results.items() if identity not in reading.in_assemblies]
    whole = scene_of(
        (replace(part, file=scene.files[0]) for scene in scenes for part in scene.parts),
        (file for scene in scenes for file in scene.files),
        (note for scene in scenes for note in scene.notes),
        (part for scene in scenes for part in scene.unread),
    )
    if not whole.parts:
        raise refusals[0] if len(refusals) == len(whole.unread) == 1 else nothing_read(whole.unread)
    return with_far_parts_apart(replace(whole, designs=tuple(_designs(scenes, whole))))


def _designs(scenes: Sequence[Scene], whole: Scene) -> Iterator[StatedDesign]:
    """With their members' names as they are now, numbered where two files share one."""
    renamed = iter(whole.parts)
    for scene in scenes:
        names = {part.name: next(renamed).name for part in scene.parts}
        for design in scene.designs:
            yield replace(design, members=tuple(names[member] for member in design.members))


def _as_folder(path: Path) -> Folder | None:
    if path.suffix.lower() == ".zip" and not path.is_dir():
        return ZipFolder(path, read_bytes(path, LARGEST_FILE_BYTES))
    return DiskFolder(path) if path.is_dir() else None


def _cause(path: Path, error: InputError) -> str:
    """Its message without the file's name, which a line number may follow."""
    text = str(error).removeprefix(f"{path}:").strip().rstrip(".")
    return f"line {text}" if text[:1].isdigit() else text


def _unreadable(path: Path, error: InputError) -> Scene:
    name = path.stem or path.name
    return Scene(
        (), (), (), (UnreadPart(str(path), name, f"cannot be read: {_cause(path, error)}", (name,)),)
    )


class _Reading:
    """Each file is read once, however many assemblies name it. This is its readers' `Context`."""

    def __init__(self, isolation: Isolation | None, spare: Spare | None) -> None:
        self.is_isolated, self._spare = isolation is not None, spare
        self._isolation = isolation or Isolation(lambda step: None, ())
        self._results: dict[str, Scene | InputError] = {}
        self._open: list[File] = []  # from the top assembly down to the file in hand
        self._sizes: dict[File, int] = {}
        self._tops: dict[str, Path] = {}  # the folder in which each file's parts were sought
        self._parts = 0
        self.in_assemblies: set[str] = set()

    def scene(self, file: File) -> Scene:
        if file.identity not in self._results:
            self._open.append(file)
            self._tops[file.identity] = self._top()
            named_before = set(self.in_assemblies)
            try:
                self._results[file.identity] = found = read_file(file, self)
            except (OutOfMemory, OverLimit):
                raise
            except InputError as error:
                self._results[file.identity] = InputError(
                    str(error)
                )  # without its frames, which hold the file
                self.in_assemblies = named_before
            else:
                self._count(found)
            finally:
                self._open.pop()
        if isinstance(result := self._results[file.identity], InputError):
            raise result
        return result

    def folder(self, folder: Folder) -> dict[str, Scene]:
        names, notes, unread = sort_out(folder)
        _hold_limits(folder.path, len(names), sum(map(folder.size, names)))
        found = {}
        for file in (File(folder, name) for name in names):
            try:
                found[file.identity] = self.scene(file)
            except (OutOfMemory, OverLimit):
                raise
            except InputError as error:
                found[file.identity] = _unreadable(file.path, error)
        found = {identity: scene for identity, scene in found.items() if identity not in self.in_assemblies}
        if copies := copies_among(found):
            files = listed(Path(found.pop(identity).files[0]).name for identity in copies)
            notes.append(f"{folder.path}: an assembly there holds the same parts as {files}: passed over.")
        return {f"{folder.path}/": Scene((), (), tuple(notes), tuple(unread)), **found}

    def opening(self, size_bytes: int) -> None:
        file = self._open[-1]
        self._sizes[file] = size_bytes
        _hold_limits(self._open[0].path, len(self._sizes), sum(self._sizes.values()))
        self._isolation.starting(step := self._step(None))
        if step in self._isolation.crashed:
            raise InputError(f"{file.path}: reading it crashed the CAD kernel. Export it again.")

    def building(self, solid: int, done: int, of: int) -> None:
        self._isolation.starting(replace(self._step(solid), count=(done, of)))

    def crashes_of(self, solid: int) -> int:
        return self._isolation.crashed.count(self._step(solid))

    @property
    def spare(self) -> Spare | None:
        return self._spare if len(self._open) == 1 else None

    def parsed(self, parse: Callable[[], Any]) -> Any:
        kept = self._isolation.parsed if self.spare else {}
        if (identity := self._open[-1].identity) not in kept:
            kept[identity] = parse()
        return kept[identity]

    def referred(self, reference: str) -> Scene | str:
        try:
            file = self._open[-1].named(reference, self._open[0])
        except NotFound as cause:
            return str(cause)
        if any(file.identity == above.identity for above in self._open):
            return "is an assembly that contains it"
        if len(self._open) >= DEEPEST_FILES:
            return f"lies more than the limit of {DEEPEST_FILES} files deep"
        if self._tops.get(file.identity) != self._top() and not self._is_whole(file):
            self._results.pop(file.identity, None)  # what it lacked may lie in this assembly's folder
        try:
            result: Scene | str = self.scene(file)
        except (OutOfMemory, OverLimit):
            raise
        except InputError as error:
            result = f"cannot be read: {_cause(file.path, error)}"
        self.in_assemblies.add(file.identity)
        return result

    def _top(self) -> Path:
        return self._open[0].path.parent

    def _is_whole(self, file: File) -> bool:
        result = self._results.get(file.identity)
        return isinstance(result, Scene) and not result.unread

    def _step(self, solid: int | None) -> Step:
        file = self._open[-1]
        return Step(str(file.path), self._sizes[file], solid)

    def _count(self, scene: Scene) -> None:
        self._parts += len(scene.parts) + len(scene.unread)
        if self._parts > 3 * MOST_PARTS:  # a part counts again in each assembly above it
            raise OverLimit(
                f"{self._open[0].path}: more than the limit of {MOST_PARTS:,} parts. Export the joint alone."
            )


def _hold_limits(path: Path, files: int, size_bytes: int) -> None:
    if files > MOST_FILES or size_bytes > MOST_BYTES:
        limit = f"{MOST_FILES:,} CAD files" if files > MOST_FILES else f"{MOST_BYTES / 2**30:g} GB, unpacked"
        raise OverLimit(f"{path}: more than the limit of {limit}. Give the joint's files alone.")
