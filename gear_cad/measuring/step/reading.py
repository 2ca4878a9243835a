"""A STEP file as measured parts. Each solid is built and measured once, however often it is placed."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import PurePath
from typing import TYPE_CHECKING, Any

from gear_cad.errors import InputError
from gear_cad.measuring.features import measure
from gear_cad.measuring.placing import moved
from gear_cad.measuring.step.part21 import Part21, references
from gear_cad.measuring.step.pmi import Annotations, materials
from gear_cad.measuring.step.structure import SOLIDS, Occurrence, Structure
from gear_cad.measuring.step.units import unit_name
from gear_cad.model.features import MeasuredPart, StatedSize, StatedTolerance

if TYPE_CHECKING:
    from gear_cad.kernel.read_step import StepSolids

_Stated = StatedSize | StatedTolerance

_SCHEMAS = {"AP242": "AP242", "AUTOMOTIVE": "AP214", "AP214": "AP214", "CONFIG": "AP203", "AP203": "AP203"}
_NO_NAME = re.compile(r"|none|unnamed|solid|compound|Open CASCADE STEP translator.*", re.IGNORECASE)


def read_step(data: bytes, file: str) -> tuple[list[MeasuredPart], list[str]]:
    step = Part21(data, file)
    del data
    with _well_formed(step):
        structure = Structure(step)
        occurrences = structure.occurrences()
        _refuse_what_is_elsewhere(step, structure, occurrences)
        annotations = Annotations(step, structure)
        stated: dict[int | None, list[_Stated]] = defaultdict(list)
        for product, annotation in (*annotations.sizes(), *annotations.tolerances()):
            stated[product].append(annotation)
        material, hardness = materials(step, structure)
    notes = _description(step, occurrences)
    if structure.without_solids:
        notes.append(f"{file}: no solid in {_listed(structure.without_solids.values())}: passed over.")
    kernel = _kernel(step)
    built: dict[tuple[int, ...], list[MeasuredPart]] = {}
    bodies = Counter(product for product, _ in {(one.product, one.items) for one in occurrences})
    first_body = {one.product: one.items for one in reversed(occurrences)}
    faces = set(step.numbers_of("ADVANCED_FACE", "FACE_SURFACE")) if stated else set()
    parts, open_surfaces = [], []
    for one in occurrences:
        name = _name(step, one, bodies[one.product] > 1)
        if one.items not in built:
            with _well_formed(step):
                own_faces = _faces(step, one.items)
            solids, loose = _solids(step, kernel, one.items, len(own_faces), f"{file}: {name}")
            open_surfaces += [name] * bool(loose)
            built[one.items] = []
            for index, (solid, part) in enumerate(solids):
                first = index == 0 and first_body[one.product] == one.items
                wanted = _faces_named(stated[one.product]).intersection(own_faces)
                numbers = kernel.face_numbers(solid, wanted)
                built[one.items].append(_annotated(part, stated[one.product], numbers, faces, first))
        own = {"material": material.get(one.product or 0), "hardness_hb": hardness.get(one.product or 0)}
        path = tuple(PurePath(file).stem if _NO_NAME.fullmatch(word) else word for word in one.path)
        for part in built[one.items]:
            parts.append(replace(moved(part, one.matrix), name=name, path=path, **own))  # type: ignore[arg-type]
    if not parts:
        raise InputError(f"{file}: holds only open surfaces, no solid. Close them and export it again.")
    if open_surfaces:
        notes.append(f"{file}: open surfaces of {_listed(open_surfaces)} enclose nothing: passed over.")
    return parts, notes


@contextmanager
def _well_formed(step: Part21) -> Iterator[None]:
    """An entity with the wrong number or kind of parameters surfaces as one of these."""
    try:
        yield
    except (LookupError, TypeError, ValueError, AttributeError, RecursionError):
        raise step.damaged(f"#{step.last_read} is not what its place calls for") from None


def _refuse_what_is_elsewhere(step: Part21, structure: Structure, occurrences: list[Occurrence]) -> None:
    outside = [str(file.values[0]) for file in step.all("DOCUMENT_FILE")]
    outside = [name for name in outside if name.casefold().endswith((".stp", ".step"))]
    if outside and (structure.without_solids or not occurrences):
        raise InputError(
            f"{step.name}: its parts lie in other files ({_listed(outside)}). Export the assembly as one file."
        )
    if occurrences:
        return
    if any(kind.startswith("TESSELLATED_S") for kind in step.types()):
        raise InputError(f"{step.name}: holds only facets. Export it with exact geometry, or as STL or 3MF.")
    raise InputError(f"{step.name}: holds no solid. Export it again with its solids, not as a wireframe.")


def _description(step: Part21, occurrences: list[Occurrence]) -> list[str]:
    schema = next((short for word, short in _SCHEMAS.items() if word in step.schema), "of an unknown schema")
    units = " and ".join(dict.fromkeys(unit_name(one.unit_mm) for one in occurrences))
    guessed = "" if step.encoding == "utf-8" else f"; names read as {step.encoding}"
    return [f"{step.name}: STEP {schema}, in {units}{guessed}."]


def _listed(names: Any) -> str:
    unique = list(dict.fromkeys(names))
    return ", ".join(unique[:5]) + (f" and {len(unique) - 5} more" if len(unique) > 5 else "")


def _name(step: Part21, one: Occurrence, one_of_several: bool) -> str:
    named = [word for word in one.path if not _NO_NAME.fullmatch(word)]
    name = named[-1] if named else PurePath(step.name).stem
    body = next(iter(step[one.items[0]].of("REPRESENTATION_ITEM")), None)
    if one_of_several and isinstance(body, str) and not _NO_NAME.fullmatch(body.strip()) and body != name:
        return f"{name}/{body.strip()}"
    return name


def _kernel(step: Part21) -> "StepSolids":
    from gear_cad.kernel.read_step import StepSolids

    kernel = StepSolids(step.plain, step.place_of)
    if not kernel.parsed or len(kernel) != len(step):
        for number in step.numbers.tolist():
            step.parse(number)
        raise step.damaged("the CAD kernel cannot parse it")
    # Sound files often have faulty colours and dates, so only what shapes are made of counts.
    if faults := {int(step.numbers[place]): complaint for place, complaint in kernel.faulty()}:
        shapes = step.numbers_of(*SOLIDS, "SHELL_BASED_SURFACE_MODEL", "GLOBAL_UNIT_ASSIGNED_CONTEXT")
        if (number := step.first_reached(shapes, faults)) is not None:
            raise step.damaged(f"#{number} is faulty ({faults[number].strip()})")
    return kernel


def _solids(
    step: Part21, kernel: "StepSolids", items: tuple[int, ...], stated_faces: int, label: str
) -> tuple[list[tuple[Any, MeasuredPart]], int]:
    from gear_cad.kernel.read_shapes import count_faces, solids_and_loose_faces
    from gear_cad.measuring.solids import whole_body

    shapes = [shape for item in items if (shape := kernel.shape(item)) is not None]
    solids, loose = solids_and_loose_faces(shapes)
    if any(kind in step[items[0]].parts for kind in SOLIDS):
        if (found := sum(map(count_faces, shapes))) < stated_faces:
            raise step.damaged(f"only {found} of the {stated_faces} faces of solid #{items[0]} can be built")
        if loose or not solids:
            raise InputError(
                f"{label}: solid #{items[0]} is open: a face is missing or does not meet the others. "
                "Repair it in your CAD system and export it again."
            )
    return [(solid, measure(whole_body(solid, label), "")) for solid in solids], loose


def _faces(step: Part21, items: tuple[int, ...]) -> list[int]:
    shells = [step[shell] for item in items for shell in references(list(step[item].parts.values()))]
    faces = []
    for shell in shells:
        if "ORIENTED_CLOSED_SHELL" in shell.parts or "ORIENTED_OPEN_SHELL" in shell.parts:
            shell = step[shell.values[2]]
        faces += references(shell.of("CONNECTED_FACE_SET")[-1])
    return faces


def _faces_named(stated: list[_Stated]) -> set[int]:
    return {
        face for one in stated for group in (one.faces, *getattr(one, "datum_faces", ())) for face in group
    }


def _annotated(
    part: MeasuredPart,
    stated: list[_Stated],
    numbers: dict[int, tuple[int, ...]],
    faces: set[int],
    first: bool,
) -> MeasuredPart:
    """What hangs on no face at all goes to the product's first solid, so that it is still listed."""

    def here(entities: tuple[int, ...]) -> tuple[int, ...]:
        return tuple(sorted({face for entity in entities for face in numbers.get(entity, ())}))

    own = [one for one in stated if here(one.faces) or (first and faces.isdisjoint(one.faces))]
    return replace(
        part,
        sizes=tuple(replace(one, faces=here(one.faces)) for one in own if isinstance(one, StatedSize)),
        tolerances=tuple(
            replace(one, faces=here(one.faces), datum_faces=tuple(map(here, one.datum_faces)))
            for one in own
            if isinstance(one, StatedTolerance)
        ),
    )
