"""Fits, datums and geometric tolerances on faces, as AP242 represents them.

OCCT's own writer adds 2 to an IT grade and turns the sign of a lower deviation, so these are written here.
The schema allows a face one shape aspect, and a part one datum system of each name: both are shared.
"""

import re
from collections.abc import Sequence

from gear_cad.errors import GearCadError
from gear_cad.model.body import StepBody
from gear_cad.model.dimension import Dimension
from gear_cad.model.part import GeometricTolerance, Part
from gear_cad.output.step.entities import listed, quoted, real
from gear_cad.output.step.products import Product, Products

# In the schema these take a datum or not; the others always do, or never.
_DATUM_OPTIONAL = {"position", "surface_profile", "line_profile"}
# On a diameter or a hole these hold its axis, within a round zone.
_OF_AN_AXIS = {
    *("position", "concentricity", "coaxiality"),
    *("perpendicularity", "parallelism", "angularity", "straightness"),
}


def add_tolerances(file: Products, product: Product, part: Part, body: StepBody) -> None:
    writer = _Writer(file, product, part, body)
    # A datum on one face must be that face's shape aspect, so it comes before any group that holds the face.
    for datum in sorted(part.datums, key=lambda datum: len(body.named.get(datum.surface, ()))):
        writer.datum(datum.letter, datum.surface)
    for diameter in part.diameters:
        if _toleranced(diameter.size):
            writer.diameter(diameter.name, diameter.size)
    for circle in part.holes:
        if circle.fit:
            writer.diameter(circle.name, Dimension(circle.diameter, fit=circle.fit))
    for length in part.lengths:
        if _toleranced(length.size):
            writer.distance(length.name, length.z_from, length.z_to, length.size)
    for tolerance in part.tolerances:
        writer.geometric(tolerance)


def _whose(tolerance: GeometricTolerance) -> str:
    if tolerance.share_of_mm:
        return f"gear-cad's share of the {tolerance.share_of_mm:g} mm in {tolerance.source}"
    return tolerance.source or "gear-cad's own limit"


def _toleranced(size: Dimension) -> bool:
    return bool(size.fit or size.upper or size.lower)


class _Writer:
    def __init__(self, file: Products, product: Product, part: Part, body: StepBody) -> None:
        self._add, self._millimetre = file.add, file.millimetre
        self._product, self._part, self._body = product, part, body
        self._aspects: dict[frozenset[int], str] = {}
        self._datums: dict[str, str] = {}
        self._systems: dict[tuple[str, ...], str] = {}

    def datum(self, letter: str, surface: str) -> None:
        faces = self._body.named.get(surface, ())
        if taken := self._aspects.get(frozenset(faces)):  # a datum feature establishes one datum only
            feature = self._add(f"DATUM_FEATURE({quoted(surface)},'',{self._product.shape},.T.)")
            self._add(f"SHAPE_ASPECT_RELATIONSHIP('','',{feature},{taken})")
        else:
            feature = self._aspect(surface, faces, "DATUM_FEATURE")
        self._datums[letter] = self._add(f"DATUM('','',{self._product.shape},.F.,{quoted(letter)})")
        self._add(f"SHAPE_ASPECT_RELATIONSHIP('','',{feature},{self._datums[letter]})")

    def diameter(self, surface: str, size: Dimension) -> None:
        self._limit(self._add(f"DIMENSIONAL_SIZE({self._surface(surface)},'diameter')"), size)

    def distance(self, name: str, z_from: float, z_to: float, size: Dimension) -> None:
        ends = ",".join(self._aspect(name, self._body.levels[z]) for z in (z_from, z_to))
        self._limit(self._add(f"DIMENSIONAL_LOCATION('linear distance','',{ends})"), size)

    def geometric(self, tolerance: GeometricTolerance) -> None:
        shape, kind = self._product.shape, f"{tolerance.kind.upper()}_TOLERANCE"
        value = self._length(tolerance.value_mm)
        common = (
            f"{quoted(tolerance.kind)},{quoted(_whose(tolerance))},{value},{self._surface(tolerance.surface)}"
        )
        if not tolerance.datums:
            entity = self._add(f"{kind}({common})")
        else:
            system = self._system(tolerance.datums)
            entity = self._add(
                f"(GEOMETRIC_TOLERANCE({common})GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE(({system})){kind}())"
                if tolerance.kind in _DATUM_OPTIONAL
                else f"{kind}({common},({system}))"
            )
        is_flat = any(face.name == tolerance.surface for face in self._part.faces)
        if tolerance.kind in _OF_AN_AXIS and not is_flat:
            form = self._add("TOLERANCE_ZONE_FORM('cylindrical or circular')")
            self._add(f"TOLERANCE_ZONE('','',{shape},.F.,({entity}),{form})")

    def _system(self, datums: tuple[str, ...]) -> str:
        if datums not in self._systems:
            name, boxes = quoted("|".join(datums)), listed(*map(self._compartment, datums))
            self._systems[datums] = self._add(f"DATUM_SYSTEM({name},'',{self._product.shape},.F.,{boxes})")
        return self._systems[datums]

    def _compartment(self, letters: str) -> str:
        """For "A", or for the common datum "A-B"."""
        start = f"('',$,{self._product.shape},.F.,"
        datums = [self._datums[letter] for letter in letters.split("-")]
        if len(datums) == 1:
            return self._add(f"DATUM_REFERENCE_COMPARTMENT{start}{datums[0]},$)")
        elements = listed(*(self._add(f"DATUM_REFERENCE_ELEMENT{start}{datum},$)") for datum in datums))
        return self._add(f"DATUM_REFERENCE_COMPARTMENT{start}COMMON_DATUM_LIST({elements}),$)")

    def _limit(self, dimension: str, size: Dimension) -> None:
        nominal = self._length(size.nominal, "nominal value")
        values = self._add(f"SHAPE_DIMENSION_REPRESENTATION('',({nominal}),{self._product.context})")
        self._add(f"DIMENSIONAL_CHARACTERISTIC_REPRESENTATION({dimension},{values})")
        if fit := re.fullmatch(r"([A-Za-z]+)(\d+)", size.fit or ""):
            side = "hole" if fit[1][0].isupper() else "shaft"
            limits = self._add(f"LIMITS_AND_FITS('{fit[1]}','{side}','{fit[2]}','')")
        else:
            lower, upper = self._length(size.lower or 0.0), self._length(size.upper or 0.0)
            limits = self._add(f"TOLERANCE_VALUE({lower},{upper})")
        self._add(f"PLUS_MINUS_TOLERANCE({limits},{dimension})")

    def _length(self, value: float, name: str = "") -> str:
        measure = f"LENGTH_MEASURE({real(value)}),{self._millimetre}"
        if not name:
            return self._add(f"LENGTH_MEASURE_WITH_UNIT({measure})")
        return self._add(
            f"(LENGTH_MEASURE_WITH_UNIT()MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT({measure})"
            f"REPRESENTATION_ITEM('{name}'))"
        )

    def _surface(self, name: str) -> str:
        return self._aspect(name, self._body.named.get(name, ()))

    def _aspect(self, name: str, faces: Sequence[int], kind: str = "SHAPE_ASPECT") -> str:
        if not faces:
            raise GearCadError(
                f"{self._part.name} has a tolerance on {name}, but its solid has no such face."
            )
        if (key := frozenset(faces)) not in self._aspects:
            self._aspects[key] = self._new_aspect(name, faces, kind)
        return self._aspects[key]

    def _new_aspect(self, name: str, faces: Sequence[int], kind: str) -> str:
        product = self._product
        common = f"({quoted(name)},'',{product.shape},.T.)"
        if len(faces) == 1:
            aspect, face = self._add(kind + common), product.faces[faces[0]]
            self._add(f"GEOMETRIC_ITEM_SPECIFIC_USAGE('','',{aspect},{product.representation},{face})")
            return aspect
        whole = self._add(
            f"(COMPOSITE_SHAPE_ASPECT()DATUM_FEATURE()SHAPE_ASPECT{common})"
            if kind == "DATUM_FEATURE"
            else f"COMPOSITE_SHAPE_ASPECT{common}"
        )
        for index in faces:
            self._add(f"SHAPE_ASPECT_RELATIONSHIP('','',{whole},{self._aspect(name, [index])})")
        return whole
