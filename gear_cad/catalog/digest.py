"""What `list` and `select` ask of every variant of a type. Reading it anew would be most of their time."""

from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from gear_cad.catalog.cells import DASH
from gear_cad.catalog.schema import table_kind
from gear_cad.catalog.table_file import Row, TableText
from gear_cad.model.dimension import Evidence
from gear_cad.model.variant import Cell

if TYPE_CHECKING:
    from gear_cad.catalog.gear_type import GearType

T = TypeVar("T")
Columns = dict[str, dict[str, list[T]]]  # by table and row: a value for each variant, or one for all


class Heading(NamedTuple):
    name: str
    vendor: str
    title: str
    patterns: Sequence[str]  # of its order code, today's first
    suffixes: Sequence[str]  # endings of an order code that change neither the mounting nor the ratings
    layout: str | None
    roles: dict[str, str]
    table_names: Sequence[str]
    has_models: bool


class Digest(NamedTuple):
    """Of the tables whose rows have names, or hold words. The others hold a vendor's marks."""

    made: list[tuple[int, int, bool]]  # each variant's size and ratio, and whether it is charted
    figures: Columns[float | None]  # one for each variant or, where the ratio does not count, for each size
    words: Columns[str | None]
    assumed: Columns[bool]
    doubts: Columns[str]


def digest_of(kind: "GearType", made: list[tuple[int, int, bool]]) -> Digest:
    digest, sizes = Digest(made, {}, {}, {}, {}), [size for size, _, _ in made]
    for table in kind.table_names:
        named = table_kind(table)
        if not (named.rows or named.words):
            continue
        texts = [text for file in kind.files if (text := file.table(table))]
        for columns in digest[1:]:
            columns[table] = {}
        for key in dict.fromkeys(key for text in texts for key in text.rows):
            printed = _printed(kind.rows(table, key), made)
            digest.figures[table][key] = _by_size([cell.nominal if cell else None for cell in printed], sizes)
            if any(cell and cell.nominal is None for cell in printed):
                digest.words[table][key] = _short([cell and cell.text for cell in printed])
            if _may_be_unsure(key, texts):
                cells = [
                    kind.cell(table, key, size, ratio) if cell else None
                    for (size, ratio, _), cell in zip(made, printed, strict=True)
                ]
                assumed = [cell is not None and cell.evidence is Evidence.ASSUMED for cell in cells]
                digest.assumed[table][key] = _short(assumed)
                digest.doubts[table][key] = _short([cell.doubt if cell else "" for cell in cells])
    return digest


def bare_cell(rows: Iterable[Row], size: int, ratio: int) -> Cell | None:
    """Without its meaning and source. None where nothing is printed."""
    for row in rows:
        if line := row.line(size, ratio):
            cell = row.cell(line, size)
            return None if cell.text == DASH else cell
    return None


def _printed(rows: list[Row], made: list[tuple[int, int, bool]]) -> list[Cell | None]:
    if any(line.ratio for row in rows for line in row.lines):
        return [bare_cell(rows, size, ratio) for size, ratio, _ in made]
    by_size = {size: bare_cell(rows, size, 1) for size in {size for size, _, _ in made}}
    return [by_size[size] for size, _, _ in made]


def _may_be_unsure(key: str, texts: list[TableText]) -> bool:
    return any(
        text.evidence is Evidence.ASSUMED
        or (key in text.meanings and text.meanings[key].evidence is Evidence.ASSUMED)
        or any(misprint.row == key and misprint.confidence == "unresolvable" for misprint in text.misprints)
        for text in texts
    )


def _by_size(column: list[float | None], sizes: list[int]) -> list[float | None]:
    last = dict(zip(sizes, column, strict=True))
    return list(last.values()) if list(map(last.get, sizes)) == column else column


def _short(column: list[Any]) -> list[Any]:
    return column if len(set(column)) > 1 else column[:1]
