"""The solids of a STEP file, each measured once or recalled by its content, and given their tolerances."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import nullcontext, suppress
from dataclasses import dataclass, replace
from functools import cached_property

from gear_cad.forks import shared_out, spare_cores
from gear_cad.lifetime import ending_after
from gear_cad.measuring import cache
from gear_cad.measuring.context import Context, Spare
from gear_cad.measuring.limits import TRIES_AT_A_SOLID
from gear_cad.measuring.placing import moved_glimpse, unmeasured
from gear_cad.measuring.step.excerpt import Excerpt, Fault, Measured
from gear_cad.measuring.step.extents import Extents
from gear_cad.measuring.step.facets import TESSELLATED_FACES, faces_under
from gear_cad.measuring.step.part21 import MALFORMED, Part21
from gear_cad.measuring.step.pmi import Statements
from gear_cad.measuring.step.structure import Occurrence
from gear_cad.model.features import Box, Glimpse, MeasuredPart

_MANY_SOLIDS, _LARGE_BYTES = 20, 2**20  # a smaller assembly is measured whole
_BYTES_FOR_A_CORE = 50_000  # less is measured in the time that a fork takes
# Past this the quick mesher is taken to hang, and the proven one gets its turn.
_PATIENCE_S, _SLOWEST_BYTES_PER_S = 60, 2_000


@dataclass(frozen=True, slots=True)
class Built:
    """In the product's own frame."""

    parts: list[MeasuredPart]
    faults: list[Fault]


class Builder:
    def __init__(
        self,
        step: Part21,
        occurrences: Sequence[Occurrence],
        stated: Mapping[int | None, Statements],
    ) -> None:
        self._step, self._occurrences = step, occurrences
        self._facets = set(step.numbers_of(*TESSELLATED_FACES))
        self._built: dict[tuple[int | None, tuple[int, ...]], Built] = {}
        self._begun: set[int | None] = set()
        self._stated = {one.product: stated.get(one.product) or Statements() for one in occurrences}
        toleranced = {product: statements.faces() for product, statements in self._stated.items()}
        distinct = {(one.product, one.items): one for one in occurrences}
        self._excerpts = {key: Excerpt(step, one, toleranced[one.product]) for key, one in distinct.items()}
        step.index.forget_contents()
        self._extents = Extents(step)
        self._far: dict[Occurrence, Box] = {}
        self._measured: dict[str, Measured] = {}

    def measure(self, context: Context) -> None:
        """Those that the context does not spare. A later call adds to the earlier."""
        self._far = self._far_ones(context.spare)
        needed = (self._excerpts[one.product, one.items] for one in self._occurrences if one not in self._far)
        self._measured |= _measured({e.key: e for e in needed if e.key not in self._measured}, context)

    def build(self, one: Occurrence, name: str) -> Built:
        if one in self._far:
            return Built([unmeasured(self._far[one])], [])
        key = one.product, one.items
        if key not in self._built:
            excerpt = self._excerpts[key]
            measured = self._measured[excerpt.key]
            if any(fault.is_open for fault in measured.faults) and self._has_lost_a_face(one.items):
                raise self._step.damaged(
                    f"{name}: solid #{one.items[0]} is open: a face is missing from its list"
                )
            self._built[key] = Built(
                [
                    self._annotated(part, dict(zip(excerpt.marked, faces, strict=True)), one)
                    for part, faces in zip(measured.parts, measured.marked, strict=True)
                ],
                [replace(fault, box=fault.box or self._glimpse(excerpt).box) for fault in measured.faults],
            )
        return self._built[key]

    def _far_ones(self, spare: Spare | None) -> dict[Occurrence, Box]:
        """Those that are left unmeasured, with their boxes. The choice must not depend on the cache."""
        if (
            not spare
            or len(self._occurrences) < _MANY_SOLIDS
            or _size(self._excerpts.values()) < _LARGE_BYTES
        ):
            return {}
        glimpses = self._glimpses
        placed = [
            moved_glimpse(glimpse, one.matrix)
            for glimpse, one in zip(glimpses, self._occurrences, strict=True)
        ]
        return {self._occurrences[n]: box for n in spare(placed) if (box := glimpses[n].box)}

    @cached_property
    def _glimpses(self) -> list[Glimpse]:
        """For each occurrence. Surfaces get none, as they may turn out to be several parts, or no part."""
        excerpts = [self._excerpts[one.product, one.items] for one in self._occurrences]
        distinct = {excerpt.key: excerpt for excerpt in excerpts}
        by_key = {key: Glimpse(None) if e.is_surfaces else self._glimpse(e) for key, e in distinct.items()}
        return [by_key[excerpt.key] for excerpt in excerpts]

    def _glimpse(self, excerpt: Excerpt) -> Glimpse:
        if not isinstance(glimpse := cache.recall(key := f"{excerpt.key}-glimpse"), Glimpse):
            cache.keep(key, glimpse := self._extents.glimpse(excerpt.items, excerpt.unit_mm))
        return replace(glimpse, content=excerpt.key, size_bytes=excerpt.size_bytes)

    def _has_lost_a_face(self, items: tuple[int, ...]) -> bool:
        """A face that damage took from its shell is still in the file, and shares edges with the rest."""
        return bool(self._stray_edges) and self._step.reaches(list(items), self._stray_edges)

    @cached_property
    def _faces(self) -> set[int]:
        return set(self._step.numbers_of("ADVANCED_FACE", "FACE_SURFACE"))

    @cached_property
    def _stray_edges(self) -> set[int]:
        """Those of faces that no shell lists."""
        step = self._step
        shells = step.numbers_of("CLOSED_SHELL", "OPEN_SHELL", "CONNECTED_FACE_SET")
        used = self._faces - {face for shell in shells for face in step.used_by(shell)}
        for _ in ("bounds", "loops", "oriented edges", "edges"):
            used = {inner for outer in used for inner in step.used_by(outer) - {outer}}
        return used & set(step.numbers_of("EDGE_CURVE"))

    def _annotated(
        self, part: MeasuredPart, numbers: dict[int, tuple[int, ...]], one: Occurrence
    ) -> MeasuredPart:
        """`numbers` are the part's faces for each toleranced entity."""
        stated, first = self._stated[one.product], one.product not in self._begun
        self._begun.add(one.product)
        for facets in stated.faces() & self._facets if part.form == "solid" else ():
            with suppress(*MALFORMED):  # the tolerance is then listed with no face
                numbers[facets] = faces_under(self._step, facets, one.unit_mm, part.mesh)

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


def _measured(excerpts: dict[str, Excerpt], context: Context) -> dict[str, Measured]:
    known = {key: found for key in excerpts if isinstance(found := cache.recall(key), Measured)}
    for key, excerpt in excerpts.items():
        if context.crashes_of(excerpt.items[0]) >= TRIES_AT_A_SOLID:
            known[key] = Measured(faults=[Fault("crashes the CAD kernel", None)])
    # The largest first, so that the cores end together.
    new = sorted((e for key, e in excerpts.items() if key not in known), key=lambda e: -e.size_bytes)
    if not new:
        return known
    from gear_cad.measuring.step.solids import measure_excerpt  # only now, as it loads the kernel

    def measured(number: int) -> Measured:
        excerpt = new[number]
        quick = not context.crashes_of(excerpt.items[0])
        patience_s = _PATIENCE_S + excerpt.size_bytes // _SLOWEST_BYTES_PER_S
        with ending_after(patience_s) if quick and context.is_isolated else nullcontext():
            cache.keep(excerpt.key, found := measure_excerpt(excerpt, quick))
        return found

    helpers = min(spare_cores(), _size(new[1:]) // _BYTES_FOR_A_CORE)
    results = shared_out(
        len(new), measured, helpers, lambda n: context.building(new[n].items[0], n, len(new))
    )
    return known | {excerpt.key: found for excerpt, found in zip(new, results, strict=True)}


def _size(excerpts: Iterable[Excerpt]) -> int:
    return sum(excerpt.size_bytes for excerpt in excerpts)
