"""The solids of a STEP file, built by the kernel, checked against the text, and given their tolerances."""

from collections import Counter
from dataclasses import replace
from functools import cached_property

from gear_cad.errors import InputError
from gear_cad.kernel.features import Shape
from gear_cad.kernel.read_shapes import count_faces, is_closed, solids_and_loose_faces
from gear_cad.kernel.read_step import StepSolids
from gear_cad.measuring.features import measure
from gear_cad.measuring.solids import REPAIR, whole_body
from gear_cad.measuring.step.part21 import Part21, references
from gear_cad.measuring.step.pmi import Statements
from gear_cad.measuring.step.structure import SOLIDS, SURFACES, Occurrence
from gear_cad.model.features import MeasuredPart, Mesh

_FEWEST_FACETS = 40  # of a mesh that was saved as a solid


class Builder:
    def __init__(self, step: Part21) -> None:
        self._step = step
        self._kernel = StepSolids(step.plain, step.place_of)
        self._check_loaded()
        self._faces = set(step.numbers_of("ADVANCED_FACE", "FACE_SURFACE"))
        self._built: dict[tuple[int | None, tuple[int, ...]], list[MeasuredPart]] = {}
        self._begun: set[int | None] = set()
        self.open_surfaces: list[tuple[str, int | None]] = []  # each with its product
        self.open_solids: list[tuple[str, InputError]] = []  # each with its refusal, were it all there is

    def parts(self, one: Occurrence, name: str, stated: Statements) -> list[MeasuredPart]:
        """In the product's own frame."""
        key = one.product, one.items
        if key not in self._built:
            with self._step.well_formed():
                faces = self._face_entities(one.items)
            self._built[key] = [
                self._annotated(_measured(solid, f"{self._step.name}: {name}"), solid, faces, one, stated)
                for solid in self._solids(one, len(faces), name)
            ]
        return self._built[key]

    def _check_loaded(self) -> None:
        step, kernel = self._step, self._kernel
        if not kernel.parsed or len(kernel) != len(step):
            for number in step.numbers.tolist():
                step.parse(number)  # names the entity, if it can
            raise step.damaged("the CAD kernel cannot parse it")
        # Sound files often have faulty colours and dates, so only what shapes are made of counts.
        if faults := {int(step.numbers[place]): complaint for place, complaint in kernel.faulty()}:
            roots = step.numbers_of(*SOLIDS, SURFACES, "GLOBAL_UNIT_ASSIGNED_CONTEXT")
            if (faulty := step.first_reached(roots, faults)) is not None:
                raise step.damaged(f"#{faulty} is faulty ({faults[faulty].strip()})")

    def _face_entities(self, items: tuple[int, ...]) -> list[int]:
        step, faces = self._step, []
        for number in (shell for item in items for shell in references(list(step[item].parts.values()))):
            shell = step[number]
            if shell.parts.keys() & {"ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL"}:
                shell = step[shell.values[2]]
            faces += references(shell.of("CONNECTED_FACE_SET")[-1])
        return faces

    def _solids(self, one: Occurrence, faces: int, name: str) -> list[Shape]:
        step, items = self._step, one.items
        shapes = [shape for item in items if (shape := self._kernel.shape(item)) is not None]
        solids, loose = solids_and_loose_faces(shapes)
        if SURFACES in step[items[0]].parts:
            self.open_surfaces += [(name, one.product)] if loose or not solids else []
        elif (found := sum(map(count_faces, shapes))) < faces:
            raise step.damaged(f"only {found} of the {faces} faces of {name} (#{items[0]}) can be built")
        elif loose or not solids or not all(map(is_closed, solids)):
            refusal = InputError(
                f"{step.name}: {name}: solid #{items[0]} is open: a face is missing or does not meet the "
                f"others. {REPAIR}"
            )
            if step.first_reached(list(items), self._free_edges) is None:
                raise refusal
            self.open_solids.append((name, refusal))
            return []
        return solids

    @cached_property
    def _free_edges(self) -> set[int]:
        """Those with a face on one side alone, as drawn: a face lost by damage leaves its edges behind."""
        with self._step.well_formed():
            uses = Counter(edge.values[-2] for edge in self._step.all("ORIENTED_EDGE"))
        return {edge for edge, count in uses.items() if count == 1}

    def _annotated(
        self, part: MeasuredPart, solid: Shape, faces: list[int], one: Occurrence, stated: Statements
    ) -> MeasuredPart:
        first = one.product not in self._begun
        self._begun.add(one.product)
        wanted = stated.faces().intersection(faces) if part.form == "solid" else ()
        numbers = self._kernel.face_numbers(solid, wanted)

        def here(entities: tuple[int, ...]) -> tuple[int, ...]:
            return tuple(sorted({face for entity in entities for face in numbers.get(entity, ())}))

        def belongs(entities: tuple[int, ...]) -> bool:
            """What hangs on no face at all goes to the product's first solid, so that it is still listed."""
            return bool(here(entities)) or (first and self._faces.isdisjoint(entities))

        return replace(
            part,
            sizes=tuple(
                replace(size, faces=here(size.faces)) for size in stated.sizes if belongs(size.faces)
            ),
            tolerances=tuple(
                replace(limit, faces=here(limit.faces), datum_faces=tuple(map(here, limit.datum_faces)))
                for limit in stated.tolerances
                if belongs(limit.faces)
            ),
            material=stated.material,
            hardness_hb=stated.hardness_hb,
        )


def _measured(solid: Shape, label: str) -> MeasuredPart:
    part = measure(whole_body(solid, label), "")
    if _FEWEST_FACETS <= len(part.planes) == count_faces(solid):
        fitted = _as_mesh(part.mesh, label)
        return fitted if fitted and fitted.cylinders else part
    return part


def _as_mesh(mesh: Mesh, label: str) -> MeasuredPart | None:
    from gear_cad.measuring.meshes.reading import parts_of_mesh

    try:
        return parts_of_mesh(mesh.vertices, mesh.triangles.astype(int), "", label)[0]
    except InputError:  # a sliver was left out, so it stays the solid that it is
        return None
