"""One orderable gear as its catalogue prints it, before any layout reads it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from gear_cad.model.dimension import Dimension, Evidence

if TYPE_CHECKING:
    from gear_cad.model.measured import MeasuredBody
    from gear_cad.model.motor import MotorModel

MEASURED_LAYOUT = "measured"


@dataclass(frozen=True, slots=True)
class Correction:
    printed: str
    reason: str
    confidence: str  # certain, likely or unresolvable


@dataclass(frozen=True, slots=True)
class Cell:
    """One row of a table, read at one size and ratio."""

    key: str  # "A"
    label: str  # "ØA h6"
    text: str  # as the table file has it
    nominal: float | None = None  # None for a dash, for words and for a bare thread; the first of `options`
    upper: float | None = None
    lower: float | None = None
    fit: str | None = None
    thread: str | None = None  # "M4"
    depth: float | None = None  # the 8 of "M4 x 8" or of "4.5 x 8"
    places: int | None = None  # the 20 of "16 of 20": holes on a grid with empty places
    options: tuple["Cell", ...] = ()  # each of "11 | 14"
    meaning: str = ""
    evidence: Evidence = Evidence.PRINTED
    source: str = ""
    correction: Correction | None = None

    @property
    def doubt(self) -> str:
        if self.correction is None or self.correction.confidence != "unresolvable":
            return ""
        return f"{self.label} is printed as {self.correction.printed}: {self.correction.reason}"

    def dimension(self) -> Dimension | None:
        if self.nominal is None:
            return None
        return Dimension(
            self.nominal, self.upper, self.lower, self.fit, self.key, self.evidence, self.source, self.doubt
        )


Table = Mapping[str, Cell]


@dataclass(frozen=True, slots=True, eq=False)
class Variant:
    code: str  # "DSC-25-100-CO"
    vendor: str
    type: str  # "DSC-CO"
    size: int
    ratio: int
    title: str
    layout: str | None  # None where the vendor prints no mounting dimensions
    roles: Mapping[str, str]  # the layout's name for a dimension -> the marks that give it
    tables: Mapping[str, Table]  # by table name, then by row key; may be read lazily
    measured: "MeasuredBody | None" = None  # stands in place of the chart and the roles
    motors: "tuple[MotorModel, ...]" = ()  # of the users' tables that were read with it, for its joint

    def cell(self, table: str, row: str) -> Cell | None:
        """None where the table, the row or this size's figure is not printed."""
        found = self.tables.get(table, {}).get(row)
        return found if found is not None and found.text != "-" else None

    def figure(self, table: str, row: str) -> float | None:
        # The catalogue's tables give a bare figure at a fraction of a cell's cost; a selection asks for many.
        if (quick := getattr(self.tables, "figure", None)) is not None:
            return quick(table, row)  # type: ignore[no-any-return]
        found = self.cell(table, row)
        return None if found is None else found.nominal

    def words(self, table: str, row: str) -> str | None:
        """Of a row that holds words."""
        if (digest := self._digest_of(table)) is not None:
            return digest.words(table, row)  # type: ignore[no-any-return]
        return found.text if (found := self.cell(table, row)) else None

    def is_assumed(self, table: str, row: str) -> bool:
        if (digest := self._digest_of(table)) is not None:
            return digest.is_assumed(table, row)  # type: ignore[no-any-return]
        return (found := self.cell(table, row)) is not None and found.evidence is Evidence.ASSUMED

    def doubt(self, table: str, row: str) -> str:
        if (digest := self._digest_of(table)) is not None:
            return digest.doubt(table, row)  # type: ignore[no-any-return]
        return found.doubt if (found := self.cell(table, row)) else ""

    def _digest_of(self, table: str) -> Any:
        return self.tables if table in getattr(self.tables, "digested", ()) else None
