"""A STEP file as measured parts. Each solid is built and measured once, however often it is placed."""

import re
import sys
from collections import Counter
from dataclasses import replace
from importlib import import_module
from pathlib import PurePath, PureWindowsPath

from gear_cad.errors import InputError
from gear_cad.forks import shared_out, spare_cores
from gear_cad.measuring import cache
from gear_cad.measuring.context import Context
from gear_cad.measuring.folders import STEP_ENDINGS
from gear_cad.measuring.limits import MOST_EXTERNAL_PARTS, OverLimit
from gear_cad.measuring.placing import listed, moved, moved_box
from gear_cad.measuring.step.attributes import read_attributes
from gear_cad.measuring.step.building import Builder
from gear_cad.measuring.step.extents import Extents
from gear_cad.measuring.step.external import external_files
from gear_cad.measuring.step.part21 import MALFORMED, Part21
from gear_cad.measuring.step.pmi import Statements, read_statements
from gear_cad.measuring.step.structure import Occurrence, Structure
from gear_cad.measuring.step.units import unit_name
from gear_cad.model.features import Attribute, Box, MeasuredPart, Scene, UnreadPart

_WORTH_A_FORK_BYTES = 2**21
_SCHEMAS = {"AP242": "AP242", "AUTOMOTIVE": "AP214", "AP214": "AP214", "CONFIG": "AP203", "AP203": "AP203"}
_NO_NAME = re.compile(r"|none|unnamed|solid|compound|Open CASCADE STEP translator.*", re.IGNORECASE)


def read_step(data: bytes, file: str, context: Context) -> Scene:
    parsed = context.parsed(lambda: _parsed(data, file))
    step, structure, occurrences = parsed.step, parsed.structure, parsed.occurrences
    external, names, facets = parsed.external, parsed.names, parsed.facets
    found = _Gathering(parsed, context)
    found.notes.insert(0, _description(step, occurrences))
    if occurrences:
        found.add_solids(occurrences)
    empty, elsewhere = [], []
    for one in structure.hollow:
        if one.product in external:
            # A product may name its native file beside its STEP file.
            exact = [name for name in external[one.product] if name.lower().endswith(STEP_ENDINGS)]
            elsewhere += [(one, name) for name in dict.fromkeys(exact or external[one.product][:1])]
        elif facets[one]:
            found.add_facets(facets[one])
        elif len(one.line) > 1:
            empty.append(found.name(one))
    found.add_external(elsewhere)
    placeless = [name for product in structure.shapeless for name in external.get(product, ())]
    if empty or not occurrences:  # else such a file is a copy or a source of what is here
        placeless += [name for name in external.get(None, ()) if name.lower().endswith(STEP_ENDINGS)]
    for name in map(PureWindowsPath, dict.fromkeys(placeless)):
        reason = f"lies in {name.name}, which is given no place in the assembly"
        found.unread.append(UnreadPart(file, name.stem, reason, (name.stem,)))
    empty += [names[product] for product in structure.shapeless if product not in external]
    if empty:
        found.notes.append(f"{file}: no solid in {listed(empty)}: passed over.")
    if not found.parts and not found.unread:
        raise InputError(f"{file}: holds no solid. Export it again with its solids, not as a wireframe.")
    return found.scene()


def _parsed(data: bytes, file: str) -> "_Parsed":
    """A large file that is new will need the kernel, so that is loaded here while a fork parses the text."""

    def parse() -> _Parsed:
        return _Parsed(Part21(data, file))

    if len(data) < _WORTH_A_FORK_BYTES or "gear_cad.kernel" in sys.modules or not spare_cores():
        return parse()
    if cache.recall(seen := f"{cache.key_of(data)}-seen"):
        return parse()
    cache.keep(seen, True)
    return shared_out(2, lambda job: parse() if job else import_module("gear_cad.kernel"), 1)[1]  # type: ignore[return-value]


class _Parsed:
    """All that the text says."""

    def __init__(self, step: Part21) -> None:
        self.step = step
        self.notes: list[str] = []
        with step.well_formed():
            self.structure = structure = Structure(step)
            self.occurrences = structure.occurrences()
            self.external = external_files(step, structure)
            products = {product for one in (*self.occurrences, *structure.hollow) for product in one.line}
            self.names = {
                product: structure.name_of(product) for product in (*products, *structure.shapeless)
            }
            self.facets = {one: list(structure.facets_of(one)) for one in structure.hollow}
        try:
            stated, self.attributes = read_statements(step, structure), read_attributes(step, structure)
        except MALFORMED:  # the solids may still be sound, and a missing tolerance is only unchecked
            stated, self.attributes = {}, {}
            self.notes.append(
                f"{step.name}: its tolerances and materials were passed over: #{step.last_read} is faulty."
            )
        self.stated = stated
        self.builder = Builder(step, self.occurrences, stated)


class _Gathering:
    def __init__(self, parsed: _Parsed, context: Context) -> None:
        self._step, self._names, self._builder, self._context = (
            parsed.step,
            parsed.names,
            parsed.builder,
            context,
        )
        self._stated, self._attributes = parsed.stated, parsed.attributes
        self.parts: list[MeasuredPart] = []
        self.unread: list[UnreadPart] = []
        self.notes = list(parsed.notes)
        self._referred: dict[str, Scene | str] = {}

    def scene(self) -> Scene:
        notes = list(self.notes)
        if read := {name: one for name, one in self._referred.items() if isinstance(one, Scene)}:
            files = listed(PurePath(scene.files[0]).name for scene in read.values())
            notes.append(f"{self._step.name}: parts were read from {files}.")
            # A line on the schema of each of hundreds of files would bury the notes that matter.
            notes += [note for scene in read.values() for note in scene.notes if not _is_routine(note)]
        return Scene(tuple(self.parts), (self._step.name,), tuple(notes), tuple(self.unread))

    def name(self, one: Occurrence, one_of_several: bool = False) -> str:
        return _name(self._step, one, [self._names[product] for product in one.line], one_of_several)

    def add_solids(self, occurrences: list[Occurrence]) -> None:
        builder = self._builder
        builder.measure(self._context)
        bodies = Counter(product for product, _ in {(one.product, one.items) for one in occurrences})
        named = [(one, self.name(one, bodies[one.product] > 1)) for one in occurrences]
        built = [(one, name, builder.build(one, name)) for one, name in named]
        with_solids = {one.product for one, _, result in built if result.parts}
        aids = []
        for one, name, result in built:
            path, attributes = self._path(one), self._attributes_of(one)
            self.parts += [
                replace(moved(part, one.matrix), name=name, path=path, attributes=attributes)
                for part in result.parts
            ]
            for fault in result.faults:
                # Surfaces beside a part's solid are its designer's aids; with no solid they are the part.
                if fault.mere_surfaces and one.product in with_solids:
                    aids.append(name)
                else:
                    self._leave_out(one, name, fault.reason, fault.box)
        if aids:
            self.notes.append(f"{self._step.name}: open surfaces of {listed(aids)} were passed over.")

    def add_facets(self, shapes: list[Occurrence]) -> None:
        extents = Extents(self._step)
        for one in shapes:
            box = extents.glimpse(one.items, one.unit_mm).box
            self._leave_out(one, self.name(one), "holds only facets, and no exact geometry", box)

    def add_external(self, wanted: list[tuple[Occurrence, str]]) -> None:
        """Each occurrence with the name of its file."""
        self._referred = {name: self._context.referred(name) for name in dict.fromkeys(n for _, n in wanted)}
        found = [(one, name, self._referred[name]) for one, name in wanted]
        count = sum(len(s.parts) + len(s.unread) if isinstance(s, Scene) else 1 for _, _, s in found)
        if count > MOST_EXTERNAL_PARTS:
            raise OverLimit(
                f"{self._step.name}: takes more than the limit of {MOST_EXTERNAL_PARTS:,} parts from other "
                "files. Export the joint alone."
            )
        for one, name, scene in found:
            if isinstance(scene, str):
                self._leave_out(
                    one, self.name(one), f"lies in {PureWindowsPath(name).name}, which {scene}", None
                )
            else:
                self._place(one, scene)

    def _place(self, one: Occurrence, scene: Scene) -> None:
        path, attributes = self._path(one), self._attributes_of(one)
        stated = self._stated.get(one.product) or Statements()
        self.parts += [
            replace(
                moved(part, one.matrix),
                path=path + part.path[1:],  # the other file's top product is this one
                attributes=tuple(dict.fromkeys(attributes + part.attributes)),
                material=part.material or (stated.material if len(part.path) == 1 else None),
            )
            for part in scene.parts
        ]
        self.unread += [
            replace(
                part, file=self._step.name, path=path + part.path[1:], box=moved_box(part.box, one.matrix)
            )
            for part in scene.unread
        ]

    def _leave_out(self, one: Occurrence, name: str, reason: str, box: Box | None) -> None:
        self.unread.append(
            UnreadPart(self._step.name, name, reason, self._path(one), moved_box(box, one.matrix))
        )

    def _path(self, one: Occurrence) -> tuple[str, ...]:
        words = [self._names[product] for product in one.line] or [""]
        return tuple(PurePath(self._step.name).stem if _NO_NAME.fullmatch(word) else word for word in words)

    def _attributes_of(self, one: Occurrence) -> tuple[Attribute, ...]:
        return tuple(attribute for product in one.line for attribute in self._attributes.get(product, ()))


def _is_routine(note: str) -> bool:
    return re.search(r": (STEP AP\d+(, in [\w ]+)?|parts were read from .*)\.$", note) is not None


def _description(step: Part21, occurrences: list[Occurrence]) -> str:
    schema = next((short for word, short in _SCHEMAS.items() if word in step.schema), "of an unknown schema")
    units = " and ".join(dict.fromkeys(unit_name(one.unit_mm) for one in occurrences))
    units = f", in {units}" if units else ""
    guessed = "" if step.encoding == "utf-8" else f"; names read as {step.encoding}"
    return f"{step.name}: STEP {schema}{units}{guessed}."


def _name(step: Part21, one: Occurrence, path: list[str], one_of_several: bool) -> str:
    named = [word for word in path if not _NO_NAME.fullmatch(word)]
    name = named[-1] if named else PurePath(step.name).stem
    body = next(iter(step[one.items[0]].of("REPRESENTATION_ITEM")), None) if one_of_several else None
    if isinstance(body, str) and not _NO_NAME.fullmatch(body.strip()) and body != name:
        return f"{name}/{body.strip()}"
    return name
