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
_FOLDED = {"unchecked": "not checked", "pass": "passed"}


class FindingsList(QtWidgets.QListWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarAlwaysOff)
        self.itemClicked.connect(lambda *_: self._toggle())
        self._findings: list[dict[str, Any]] = []
        self._rows: list[Any] = []  # a finding, or the status that the row counts
        self._unfolded: set[str] = set()

    def show_findings(self, findings: list[dict[str, Any]]) -> None:
        """What was unfolded stays so from one check to the next."""
        self.clear()
        self._findings, self._rows = findings, []
        for finding in findings:
            status = finding["status"]
            if status in _FOLDED and status not in self._rows:
                self._rows.append(status)
                self.addItem(_item("", status))
            self._rows.append(finding)
            self.addItem(_finding_item(finding))
        self._fold()

    def finding(self) -> dict[str, Any] | None:
        row = self._current()
        return row if isinstance(row, dict) else None

    def counted(self) -> list[dict[str, Any]]:
        """The findings behind the current row, if that is a count."""
        return self._with(self._current())

    def keyPressEvent(self, event: Any) -> None:
        if event.key() in (Qt.Key_Space, Qt.Key_Left, Qt.Key_Right) and self.counted():
            self._toggle()
        else:
            super().keyPressEvent(event)

    def _current(self) -> Any:
        return self._rows[self.currentRow()] if self.currentRow() >= 0 else None

    def _with(self, status: Any) -> list[dict[str, Any]]:
        return [finding for finding in self._findings if finding["status"] == status]

    def _toggle(self) -> None:
        if self.counted():
            self._unfolded ^= {self._current()}
            self._fold()

    def _fold(self) -> None:
        for number, row in enumerate(self._rows):
            if isinstance(row, str):
                arrow = "▾" if row in self._unfolded else "▸"
                self.item(number).setText(f"{arrow} {len(self._with(row))} {_FOLDED[row]}")
            else:
                self.item(number).setHidden(row["status"] in set(_FOLDED) - self._unfolded)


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
