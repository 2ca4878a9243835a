"""A report's findings, worst first. What asks for no mending is counted in a row that unfolds."""

from __future__ import annotations

from textwrap import fill
from typing import Any

from .qt import Qt, QtGui, QtWidgets

COLOURS = {
    "fail": "#c62828",
    "warn": "#b26a00",
    "unchecked": "#607080",
    "waived": "#6a4c93",
    "pass": "#2e7d32",
}


class FindingsList(QtWidgets.QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.itemClicked.connect(lambda *_: self._toggle())
        self._counted: dict[str, list[dict[str, Any]]] = {}
        self._rows: list[Any] = []  # a finding, or a key of _counted
        self._unfolded: set[str] = set()

    def show_findings(self, findings: list[dict[str, Any]], counted_as: list[str]) -> None:
        """Those that are counted as the same share a row, which stays unfolded from one check to the next."""
        self.clear()
        self._counted, self._rows = {}, []
        for finding, words in zip(findings, counted_as):
            if words:
                self._counted.setdefault(words, []).append(finding)
            else:
                self._add(finding, _finding_item(finding))
        for words, alike in self._counted.items():
            self._add(words, _item("", alike[0]["status"]))
            for finding in alike:
                self._add(finding, _finding_item(finding))
        self._fold()

    def finding(self) -> dict[str, Any] | None:
        row = self._current()
        return row if isinstance(row, dict) else None

    def counted(self) -> list[dict[str, Any]]:
        """The findings behind the current row, if that is a count."""
        row = self._current()
        return self._counted[row] if isinstance(row, str) else []

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key_Space, Qt.Key_Left, Qt.Key_Right) and self.counted():
            self._toggle()
        else:
            super().keyPressEvent(event)

    def _current(self) -> Any:
        return self._rows[self.currentRow()] if self.currentRow() >= 0 else None

    def _add(self, row: Any, item: Any) -> None:
        self._rows.append(row)
        self.addItem(item)

    def _toggle(self) -> None:
        if self.counted():
            self._unfolded ^= {self._current()}
            self._fold()

    def _fold(self) -> None:
        folded = False
        for number, row in enumerate(self._rows):
            if isinstance(row, str):
                folded = row not in self._unfolded
                self.item(number).setText(f"{'▸' if folded else '▾'} {len(self._counted[row])} {row}")
            else:
                self.item(number).setHidden(folded)


def _finding_item(finding: dict[str, Any]) -> Any:
    status, where = finding["status"], f" ({finding['interface']})" if finding["interface"] else ""
    item = _item(f"{status.upper()}  {finding.get('title') or finding['rule']}{where}", status)
    item.setData(Qt.UserRole, finding["rule"])
    item.setToolTip(fill(finding["message"], 70))
    return item


def _item(text: str, status: str) -> Any:
    item, swatch = QtWidgets.QListWidgetItem(text), QtGui.QPixmap(6, 16)
    swatch.fill(QtGui.QColor(COLOURS[status]))
    item.setData(Qt.DecorationRole, swatch)
    return item
