"""AP242 sizes, geometric tolerances and datums, and the stated material.

They are read from the text, because the kernel misreads deviations and fits. Here `faces` holds the
numbers of face entities; `step.building` turns them into face numbers of the solids.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property

from gear_cad.errors import InputError
from gear_cad.measuring.step.part21 import Entity, Part21, references
from gear_cad.measuring.step.structure import Structure
from gear_cad.measuring.step.units import length_mm
from gear_cad.model.features import StatedSize, StatedTolerance
from gear_cad.standards.fits import deviations

_KINDS = (
    *("angularity", "circular_runout", "coaxiality", "concentricity", "cylindricity", "flatness"),
    *("line_profile", "parallelism", "perpendicularity", "position", "roundness", "straightness"),
    *("surface_profile", "symmetry", "total_runout"),
)
_TOLERANCES = {f"{kind.upper()}_TOLERANCE": kind for kind in _KINDS}
_OF_ROUND_FEATURES = ("position", "concentricity", "coaxiality", "cylindricity", "roundness")
_LOOSENING = ("MAXIMUM_MATERIAL", "LEAST_MATERIAL")
_DATUM_REFERENCES = {"DATUM_SYSTEM", "DATUM_REFERENCE_COMPARTMENT", "DATUM_REFERENCE_ELEMENT"}
_RANGE = r"(\d{2,3}(?:\.\d+)?) *(?:HBW?)? *(?:-|–|~|to|\.\.+) *(?:HBW?)? *(\d{2,3}(?:\.\d+)?)"


@dataclass(slots=True)
class Statements:
    """What a file says of one product."""

    sizes: list[StatedSize] = field(default_factory=list)
    tolerances: list[StatedTolerance] = field(default_factory=list)
    material: str | None = None
    hardness_hb: tuple[float, float] | None = None

    def faces(self) -> set[int]:
        groups = [size.faces for size in self.sizes]
        groups += [group for limit in self.tolerances for group in (limit.faces, *limit.datum_faces)]
        return {face for group in groups for face in group}


def read_statements(step: Part21, structure: Structure) -> dict[int | None, Statements]:
    """By product definition."""
    found: dict[int | None, Statements] = defaultdict(Statements)
    annotations = _Annotations(step, structure)
    for product, size in annotations.sizes():
        found[product].sizes.append(size)
    for product, tolerance in annotations.tolerances():
        found[product].tolerances.append(tolerance)
    _add_materials(step, structure, found)
    return found


class _Annotations:
    def __init__(self, step: Part21, structure: Structure) -> None:
        self._step, self._structure = step, structure
        self._items: dict[int, list[int]] = defaultdict(list)  # by shape aspect
        self._members: dict[int, list[int]] = defaultdict(list)
        for usage in step.all("GEOMETRIC_ITEM_SPECIFIC_USAGE", "ITEM_IDENTIFIED_REPRESENTATION_USAGE"):
            _, _, aspect, _, items = usage.of("ITEM_IDENTIFIED_REPRESENTATION_USAGE")
            self._items[aspect] += references(items)
        datums = set(step.numbers_of("DATUM", "COMMON_DATUM"))
        derived = set(step.numbers_of("CENTRE_OF_SYMMETRY", "DERIVED_SHAPE_ASPECT"))
        self._axes = set(step.numbers_of("CENTRE_OF_SYMMETRY"))
        for link in step.all("SHAPE_ASPECT_RELATIONSHIP", "FEATURE_FOR_DATUM_TARGET_RELATIONSHIP"):
            whole, member = link.of("SHAPE_ASPECT_RELATIONSHIP")[2:4]
            if member in datums and whole not in datums:
                whole, member = member, whole
            self._members[whole].append(member)
        for link in step.all("SHAPE_ASPECT_DERIVING_RELATIONSHIP"):
            axis, feature = link.of("SHAPE_ASPECT_RELATIONSHIP")[2:4]
            if axis in derived:
                self._members[axis].append(feature)

    def tolerances(self) -> Iterator[tuple[int | None, StatedTolerance]]:
        """Each with its product."""
        for entity in self._step.all(*_TOLERANCES):
            _, _, magnitude, target, *rest = entity.of("GEOMETRIC_TOLERANCE")
            value = None if magnitude is None else length_mm(self._step, magnitude)
            if value is None or value < 0:
                continue
            kind = next(_TOLERANCES[name] for name in entity.parts if name in _TOLERANCES)
            system = entity.parts.get("GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE", rest)
            datums = self._datums(references(system))
            aspects = self._aspects(self._step[target])
            yield (
                self._structure.product_of(aspects[0]),
                StatedTolerance(
                    "concentricity" if kind == "coaxiality" else kind,
                    value,
                    self._faces(aspects, kind in _OF_ROUND_FEATURES),
                    tuple("-".join(map(self._letter, common)) for common in datums),
                    tuple(self._faces(common) for common in datums),
                    self._modifiers(entity, references(system)),
                ),
            )

    def sizes(self) -> Iterator[tuple[int | None, StatedSize]]:
        step = self._step
        values: dict[int, list[int]] = defaultdict(list)
        for link in step.all("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION"):
            values[link.values[0]] += references(step[link.values[1]].of("REPRESENTATION")[1])
        ranges: dict[int, list[Entity]] = defaultdict(list)
        for link in step.all("PLUS_MINUS_TOLERANCE"):
            ranges[link.values[1]].append(step[link.values[0]])
        for number in sorted(values.keys() | ranges.keys()):
            entity = step[number]
            if any(kind.startswith("ANGULAR") for kind in entity.parts):
                continue
            aspects = self._aspects(entity)
            kind = _size_kind(entity)
            size = self._size(kind, self._faces(aspects, kind != "distance"), values[number], ranges[number])
            if size is not None:
                yield self._structure.product_of(aspects[0]), size

    def _cylinders_at(self, item: int) -> list[int]:
        """A diameter is often put on the rim of its cylinder. Any other item stands for itself."""
        step = self._step
        if "EDGE_CURVE" not in step[item].parts or not step.reaches([item], self._circles):
            return [item]
        return self._cylinders_by_edge.get(item, [item])

    @cached_property
    def _with_diameters(self) -> set[int]:
        """The items that bear a diameter."""
        sizes = (size for size in self._step.all("DIMENSIONAL_SIZE") if _size_kind(size) != "distance")
        return {item for size in sizes for item in self._reached(self._aspects(size))}

    @cached_property
    def _circles(self) -> set[int]:
        return set(self._step.numbers_of("CIRCLE"))

    @cached_property
    def _cylinders_by_edge(self) -> dict[int, list[int]]:
        step, found = self._step, defaultdict(list)
        cylinders = set(step.numbers_of("CYLINDRICAL_SURFACE"))
        for face in step.numbers_of("ADVANCED_FACE"):
            if (used := step.used_by(face)) & cylinders:
                for _ in ("bounds", "loops", "oriented edges"):
                    used = {inner for outer in used for inner in step.used_by(outer)}
                for edge in used:
                    found[edge].append(face)
        return found

    def _size(
        self, kind: str, faces: tuple[int, ...], values: list[int], ranges: list[Entity]
    ) -> StatedSize | None:
        step = self._step
        lengths = {}
        for item in values:
            if (length := length_mm(step, item)) is not None:
                name = step[item].of("REPRESENTATION_ITEM")[0]
                lengths[name.casefold() if isinstance(name, str) else ""] = length
        most, least = lengths.pop("upper limit", None), lengths.pop("lower limit", None)
        nominal = lengths.get("nominal value", next(iter(lengths.values()), None))
        upper = lower = fit = None
        if most is not None and least is not None:
            nominal = round((most + least) / 2, 9) if nominal is None else nominal
            lower, upper = sorted((round(least - nominal, 9), round(most - nominal, 9)))
        for stated in ranges:
            if "LIMITS_AND_FITS" in stated.parts:
                fit = _fit(*stated.values[:3])
            elif len(ends := [e for n in stated.values if (e := length_mm(step, n)) is not None]) == 2:
                lower, upper = sorted(ends)
        if fit and upper is None and nominal and kind != "radius":
            with suppress(InputError):  # a fit beyond our table is still reported by name
                upper, lower = deviations(nominal, fit)
        if nominal is None and upper is None and fit is None:
            return None
        if kind == "radius":
            nominal, upper, lower = (None if x is None else 2 * x for x in (nominal, upper, lower))
        return StatedSize("distance" if kind == "distance" else "diameter", faces, nominal, upper, lower, fit)

    def _aspects(self, target: Entity) -> list[int]:
        """A tolerance may hang on a dimension, and a dimension hangs on one or two shape aspects."""
        kind = next(iter(target.parts))
        if "DIMENSIONAL_SIZE" in target.parts:
            return [target.parts["DIMENSIONAL_SIZE"][0]]
        if kind in ("DIMENSIONAL_SIZE_WITH_PATH", "ANGULAR_SIZE"):
            return [target.values[0]]
        if any(name.endswith(("_LOCATION", "_LOCATION_WITH_PATH")) for name in target.parts):
            return target.of("SHAPE_ASPECT_RELATIONSHIP")[2:4]
        return [target.number]

    def _faces(self, aspects: list[int], of_round: bool = False) -> tuple[int, ...]:
        """A rim parts a cylinder from a face. It means the cylinder if `of_round` or with a diameter."""
        found = []
        for item in self._reached(aspects):
            found += self._cylinders_at(item) if of_round or item in self._with_diameters else [item]
        return tuple(dict.fromkeys(found))

    def _reached(self, aspects: list[int]) -> list[int]:
        found, queue, seen = [], list(aspects), set(aspects)
        for aspect in queue:  # grows as it goes
            members = self._members[aspect]
            # A group or a datum stands for its members; so does an axis, though it has a line of its own.
            own = [] if members and aspect in self._axes else self._items[aspect]
            found += own
            if not own:
                queue += [member for member in members if member not in seen]
                seen.update(members)
        return found

    def _datums(self, system: list[int]) -> list[list[int]]:
        """In order of precedence; a common datum is a list of several."""
        entities = [self._step[number] for number in system]
        if entities and "DATUM_SYSTEM" in entities[0].parts:
            return [self._bases(number) for number in references(entities[0].parts["DATUM_SYSTEM"][-1])]
        ranked = sorted(entity.of("DATUM_REFERENCE")[:2] for entity in entities)  # the form before AP242
        return [[datum] for _, datum in ranked]

    def _bases(self, number: int) -> list[int]:
        entity = self._step[number]
        if "DATUM" in entity.parts or "COMMON_DATUM" in entity.parts:
            return [number]
        bases = references(entity.of("GENERAL_DATUM_REFERENCE")[-2])
        return [datum for base in bases for datum in self._bases(base)]

    def _modifiers(self, tolerance: Entity, system: list[int]) -> tuple[str, ...]:
        """Those that let the error exceed the value, on the tolerance itself or on one of its datums."""
        stated = [values for kind, values in tolerance.parts.items() if "MODIFIE" in kind]
        queue = list(system)
        for entity in map(self._step.__getitem__, queue):  # grows as it goes
            if entity.parts.keys() & _DATUM_REFERENCES:
                stated += [values[-1:] for values in entity.parts.values()]
                queue += [n for n in references(list(entity.parts.values())) if n not in queue]
        found = [f"{start.lower()}_requirement" for start in _LOOSENING if start in str(stated)]
        return (*found, *["per_unit"] * ("GEOMETRIC_TOLERANCE_WITH_DEFINED_UNIT" in tolerance.parts))

    def _letter(self, datum: int) -> str:
        return str(self._step[datum].of("DATUM")[-1]).strip()


def _size_kind(entity: Entity) -> str:
    names = [
        values[-1] for kind, values in entity.parts.items() if kind.startswith("DIMENSIONAL_SIZE") and values
    ]
    name = str(names[0]).casefold() if names else ""
    return name if name in ("diameter", "radius") else "distance"


def _fit(form: str | None, zone: str | None, grade: str | None) -> str | None:
    """Written ('H', 'hole', '7'), ('H', '', 'IT7') or ('H7', 'hole', '')."""
    match = re.fullmatch(r"([A-Za-z]{1,2}) ?(\d*)", (form or "").strip())
    if match is None or not (digits := match[2] or re.sub(r"\D", "", grade or "")):
        return None
    side = (zone or "").strip().casefold()
    return {"hole": match[1].upper(), "shaft": match[1].lower()}.get(side, match[1]) + digits


def _hardness_in(text: str) -> tuple[float, float] | None:
    """A Brinell range, written "HB 200-270" or "200 to 270 HBW"."""
    found = re.search(rf"\bHBW? *{_RANGE}", text) or re.search(rf"{_RANGE} *HB", text)
    return (float(found[1]), float(found[2])) if found else None


def _add_materials(step: Part21, structure: Structure, found: dict[int | None, Statements]) -> None:
    """In the forms of the CAx-IF's recommended practice."""
    for designation in step.all("MATERIAL_DESIGNATION"):
        for target in references(designation.values[1]):
            found[structure.product_of(target)].material = str(designation.values[0] or "") or None
    for link in step.all("PROPERTY_DEFINITION_REPRESENTATION"):
        definition, representation = link.values
        label = " ".join(str(word) for word in step[definition].values[:2]).casefold()
        if not re.search("material|hardness", label):
            continue
        stated = found[structure.product_of(definition)]
        for item in references(step[representation].of("REPRESENTATION")[1]):
            if words := step[item].parts.get("DESCRIPTIVE_REPRESENTATION_ITEM"):
                name, description = (str(word or "").strip() for word in words[:2])
                stated.hardness_hb = _hardness_in(f"{name} {description}") or stated.hardness_hb
                if "material name" in label:
                    stated.material = name or description or stated.material
