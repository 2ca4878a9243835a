"""A variant's tables, read from its type as they are asked for."""

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from gear_cad.catalog.digest import Columns, Digest, T, bare_cell
from gear_cad.model.variant import Cell, Table

if TYPE_CHECKING:
    from gear_cad.catalog.gear_type import GearType


class _Cells(Mapping[str, Cell]):
    """One table of a variant. A cell is read when it is asked for."""

    def __init__(self, gear_type: "GearType", table: str, size: int, ratio: int) -> None:
        self._type, self._table, self._size, self._ratio = gear_type, table, size, ratio

    def __getitem__(self, key: str) -> Cell:
        if (cell := self._type.cell(self._table, key, self._size, self._ratio)) is None:
            raise KeyError(key)
        return cell

    def __iter__(self) -> Iterator[str]:
        return (key for key in self._type.keys(self._table) if key in self)

    def __len__(self) -> int:
        return sum(1 for _ in self)


class VariantTables(Mapping[str, Table]):
    """A variant's tables, each read when it is first asked for. The digest answers for most."""

    def __init__(
        self, gear_type: "GearType", size: int, ratio: int, digest: Digest, place: int, size_place: int
    ) -> None:
        self.type, self._size, self._ratio = gear_type, size, ratio
        self._digest, self.digested, self._place = digest, digest.figures, place
        self._count, self._size_place = len(digest.made), size_place
        self._read: dict[str, Table] = {}

    def figure(self, table: str, row: str) -> float | None:
        if (columns := self.digested.get(table)) is not None:
            column = columns.get(row)
            return column[self._place if len(column) == self._count else self._size_place] if column else None
        if table not in self.type.table_names:
            return None
        cell = bare_cell(self.type.rows(table, row), self._size, self._ratio)  # one of the vendor's marks
        return cell.nominal if cell else None

    def words(self, table: str, row: str) -> str | None:
        return self._own(self._digest.words, table, row, None)

    def is_assumed(self, table: str, row: str) -> bool:
        return self._own(self._digest.assumed, table, row, False)

    def doubt(self, table: str, row: str) -> str:
        return self._own(self._digest.doubts, table, row, "")

    def _own(self, columns: Columns[T], table: str, row: str, usual: T) -> T:
        column = columns[table].get(row)
        return column[self._place if len(column) > 1 else 0] if column else usual

    def __getitem__(self, name: str) -> Table:
        if name not in self._read:
            if name not in self.type.table_names:
                raise KeyError(name)
            self._read[name] = _Cells(self.type, name, self._size, self._ratio)
        return self._read[name]

    def __contains__(self, name: object) -> bool:
        return name in self.type.table_names

    def __iter__(self) -> Iterator[str]:
        return iter(self.type.table_names)

    def __len__(self) -> int:
        return len(self.type.table_names)
