"""Reads a variant's marks by the role that they play in a layout."""

import re
from dataclasses import replace
from functools import cache

from gear_cad.errors import InputError
from gear_cad.layouts.vocabulary import DEFAULT_ROLES, ROLES
from gear_cad.model.dimension import Dimension, Evidence, weakest
from gear_cad.model.gear import MarkLine, Options, Zone
from gear_cad.model.variant import Cell, Variant

_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_TERM = re.compile(r"\s*([+-]?)\s*([\w.,]+)\s*")


@cache
def _terms(expression: str) -> tuple[tuple[int, str], ...]:
    terms: list[tuple[int, str]] = []
    place = 0
    while place < len(expression) or not terms:
        match = _TERM.match(expression, place)
        if match is None or (terms and not match[1]):
            raise InputError(f"{expression!r} is not a sum of marks, such as `G + H - press_plate.t`.")
        terms.append((-1 if match[1] == "-" else 1, match[2]))
        place = match.end()
    return tuple(terms)


def _term(variant: Variant, name: str, bore: tuple[int, int] | None) -> Cell | None:
    if _NUMBER.fullmatch(name):
        return Cell(name, name, name, float(name.replace(",", ".")), evidence=Evidence.DERIVED)
    table, _, row = name.rpartition(".")
    cell = variant.cell(table or "chart", row.removeprefix("Ø"))
    if cell is None or not cell.options or bore is None:
        return cell
    index, count = bore
    if len(cell.options) == count:
        chosen, evidence = cell.options[index], cell.evidence
    elif count > 1 and index in (0, count - 1):  # fewer values than bores: only the ends are sure to pair
        chosen, evidence = cell.options[0 if index == 0 else -1], cell.evidence
    else:  # so a bore between them takes the largest envelope
        chosen, evidence = max(cell.options, key=lambda option: option.nominal or 0), Evidence.ASSUMED
    figures = {
        name: getattr(chosen, name) for name in ("text", "nominal", "upper", "lower", "thread", "depth")
    }
    return replace(cell, options=(), evidence=evidence, **figures)


def _sum(text: str, cells: list[tuple[int, Cell]]) -> Cell | None:
    if len(cells) == 1 and cells[0][0] > 0:
        return cells[0][1]
    if any(cell.nominal is None for _, cell in cells):
        return None
    nominal = round(sum(sign * (cell.nominal or 0) for sign, cell in cells), 6)
    upper = round(sum((c.upper or 0) if sign > 0 else -(c.lower or 0) for sign, c in cells), 6)
    lower = round(sum((c.lower or 0) if sign > 0 else -(c.upper or 0) for sign, c in cells), 6)
    label = re.sub(r"\b[a-z_]+\.", "", text)
    return Cell(
        label,
        label,
        f"{nominal:g}",
        nominal,
        upper if upper or lower else None,
        lower if upper or lower else None,
        evidence=weakest(Evidence.DERIVED, *(cell.evidence for _, cell in cells)),
        source=next((cell.source for _, cell in cells if cell.source), ""),
        correction=next((cell.correction for _, cell in cells if cell.doubt), None),
    )


def evaluate(variant: Variant, expression: str, bore: tuple[int, int] | None = None) -> Cell | None:
    """A mark, a `table.row`, a number, or a sum of them; None where one is not printed for this size.

    `A or B` takes the first that is printed, and a leading `assumed` weakens the evidence.
    `bore` is the chosen bore's place among the charted ones, and their number.
    """
    for choice in expression.strip().split(" or "):
        text = choice.strip().removeprefix("assumed ")
        cells = [(sign, _term(variant, name, bore)) for sign, name in _terms(text)]
        printed = [(sign, cell) for sign, cell in cells if cell is not None]
        found = _sum(text, printed) if len(printed) == len(cells) else None
        if found is not None:
            return found if text == choice.strip() else replace(found, evidence=Evidence.ASSUMED)
    return None


class Roles:
    """Also keeps what a layout has drawn: where each mark lies, and what rests on an assumption."""

    def __init__(self, variant: Variant, options: Options) -> None:
        self.variant = variant
        self.options = options
        self.mark_lines: list[MarkLine] = []
        self.uncharted: list[Zone] = []
        self.read: dict[str, Cell] = {}
        self.remarks: list[str] = []
        self._bore: tuple[int, int] | None = None
        self._bore = self._chosen_bore()

    def _chosen_bore(self) -> tuple[int, int]:
        bores, asked = [cell.nominal for cell in self.choices("bore")], self.options.bore_mm
        if asked is None:
            return 0, len(bores)
        if asked not in bores:
            offered = " or ".join(f"{bore:g}" for bore in bores)
            cure = f"its chart offers {offered} mm" if bores else "its chart offers no choice of bore"
            raise InputError(f"{self.variant.code} has no {asked:g} mm bore: {cure}.")
        return bores.index(asked), len(bores)

    def _expression(self, role: str) -> str:
        """A chart may also name a row after its role."""
        return self.variant.roles.get(role) or DEFAULT_ROLES.get(role, role)

    def word(self, role: str) -> str:
        return self._expression(role).strip().casefold()

    def choices(self, role: str) -> tuple[Cell, ...]:
        cell = evaluate(self.variant, self._expression(role))
        return () if cell is None else cell.options or (cell,)

    def peek(self, role: str) -> Cell | None:
        """For a figure that shapes no solid."""
        return evaluate(self.variant, self._expression(role), self._bore)

    def find(self, role: str) -> Cell | None:
        if (cell := self.read.get(role) or self.peek(role)) is not None:
            self.read[role] = cell
        return cell

    def has(self, role: str) -> bool:
        return self.peek(role) is not None

    def cell(self, role: str) -> Cell:
        if (cell := self.find(role)) is None:
            raise self.error(role, "is not given for this size")
        return cell

    def dimension(self, role: str) -> Dimension:
        if (dimension := self.cell(role).dimension()) is None:
            raise self.error(role, f"must be a number, not {self.cell(role).text!r}")
        return dimension

    def limit(self, role: str) -> Dimension | None:
        cell = self.peek(role)
        return cell.dimension() if cell else None

    def mm(self, role: str, otherwise: float | None = None) -> float:
        return otherwise if otherwise is not None and not self.has(role) else self.dimension(role).nominal

    def radius(self, role: str, z: float) -> float:
        """Half of a diameter that the section shows at `z`."""
        size = self._positive(role)
        self._mark(size, z, None)
        return size.nominal / 2

    def step(self, role: str, z: float, direction: int = 1) -> float:
        """The face that lies this role's length from the face at `z`."""
        size = self.dimension(role)
        if size.nominal < 0:
            raise self.error(role, f"is {size.nominal:g}; a length cannot be negative")
        z_to = round(z + direction * size.nominal, 6)
        if size.nominal:
            self._mark(size, z, z_to)
        return z_to

    def assume(self, zone: Zone) -> None:
        self.uncharted.append(zone)

    def error(self, role: str, cause: str) -> InputError:
        marks = f" ({self.variant.roles[role]})" if role in self.variant.roles else ""
        return InputError(f"{self.variant.type} size {self.variant.size}: {role}{marks} {cause}.")

    def _positive(self, role: str) -> Dimension:
        size = self.dimension(role)
        if size.nominal <= 0:
            raise self.error(role, f"is {size.nominal:g}; a diameter must be above 0")
        return size

    def _mark(self, size: Dimension, z: float, z_to: float | None) -> None:
        # A vendor's letter or a row named after its role, not a figure borrowed from an equivalent gear.
        if size.mark[:1].isupper() or (size.mark in ROLES and self.variant.cell("chart", size.mark)):
            self.mark_lines.append(MarkLine(size.mark, size.nominal, z, z_to, size.assumed, size))
