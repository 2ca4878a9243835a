"""The findings, and the tolerances that FreeCAD's solids cannot carry."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import FreeCADGui

from .. import actions, bodies, checking, documents, engine
from ..objects.gear import design_of, kept_design
from . import highlight
from .panel import Panel, chosen_row, combo, fill, guarded, listing, text_label
from .picking import picked_bodies, the_gear
from .qt import Qt, QtGui, QtWidgets
from .waiting import complaining

_COLOURS = {
    "fail": "#c62828",
    "warn": "#b26a00",
    "unchecked": "#607080",
    "waived": "#6a4c93",
    "pass": "#2e7d32",
}
_EXAMPLE = "Other keys of a design file, such as\nwaivers:\n  - {rule: bolts.count, reason: tested}"


class CheckPanel(Panel):
    def __init__(self) -> None:
        super().__init__(f"Check against {the_gear().Code}", "check")
        self.gear = the_gear()
        self.picked = picked_bodies()
        if all(documents.gear_behind(body.obj) is self.gear for body in self.picked):
            self.picked = []  # that only said which gear
        self.findings: list[dict[str, Any]] = []
        self.named: dict[str, bodies.Body] = {}
        scopes = ["the selected bodies"] * bool(self.picked) + ["all that is visible"]
        self.scope = self.add("scope", combo(scopes), "Check")
        self.add_buttons({"Save tolerances and check again": self._again})
        self.verdict = self.add("verdict", text_label())
        self.verdict.setStyleSheet("font-weight: bold")
        self.list, self.detail = listing(["Status", "Rule", "Finding"], 260), QtWidgets.QPlainTextEdit()
        self.detail.setReadOnly(True)
        self.list.currentItemChanged.connect(guarded(self._show_finding))
        self.list.itemClicked.connect(guarded(self._show_finding))
        self.values, self.other = QtWidgets.QTableWidget(0, 2), QtWidgets.QPlainTextEdit()
        self.values.setHorizontalHeaderLabels(["Key", "On your drawing"])
        self.values.verticalHeader().hide()
        self.values.verticalHeader().setDefaultSectionSize(self.form.fontMetrics().height() + 10)
        self.values.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.values.setFixedHeight(310)
        self.other.setPlaceholderText(_EXAMPLE)
        self.tabs = self.add("tabs", QtWidgets.QTabWidget())
        self.tabs.addTab(_page(findings=self.list, detail=self.detail), "Findings")
        self.tabs.addTab(_page(values=self.values, other=self.other), "Tolerances")
        self.tabs.setFixedHeight(430)
        self.form.destroyed.connect(lambda *_: highlight.clear())
        self._show_statements()
        with complaining():  # a statement may be what needs mending
            self._check()

    def _show_statements(self) -> None:
        stated = engine.ask("statements", design=design_of(documents.current_gear(self.gear)))
        self.fields = {}
        self.values.setRowCount(len(stated["rows"]))
        for number, row in enumerate(stated["rows"]):
            name = QtWidgets.QTableWidgetItem(row["label"])
            name.setFlags(Qt.ItemIsEnabled)
            name.setToolTip(row["key"])
            field = self.fields[row["key"]] = QtWidgets.QLineEdit(row["value"])
            field.setObjectName(row["key"])
            field.setPlaceholderText(row["hint"])
            field.setToolTip(row["hint"])
            self.values.setItem(number, 0, name)
            self.values.setCellWidget(number, 1, field)
        self.other.setPlainText(stated["other"])
        self.saved = self._typed()

    def _typed(self) -> dict[str, Any]:
        return {
            "values": {key: field.text() for key, field in self.fields.items()},
            "other": self.other.toPlainText(),
        }

    def apply(self) -> None:
        if self._typed() != self.saved:
            keys = engine.ask("typed_keys", **self._typed())
            actions.state(self.gear, {**dict.fromkeys(kept_design(self.gear)), **keys})

    def _again(self) -> None:
        self.apply()
        self._show_statements()
        self._check()

    def _check(self) -> None:
        highlight.clear()
        self.list.clear()
        self.detail.clear()
        self.verdict.setText("Not checked")
        picked = self.picked if self.picked and self.scope.currentIndex() == 0 else None
        reply, self.named = checking.run(documents.current_gear(self.gear), picked)
        report = reply["report"]
        self.findings = report["findings"]
        self.verdict.setText(f"{report['verdict'].upper()}: {reply['tally']}")
        items = fill(self.list, ([each["status"], each["rule"], each["message"]] for each in self.findings))
        for item, each in zip(items, self.findings):
            item.setBackground(0, QtGui.QColor(_COLOURS[each["status"]]))
            item.setForeground(0, QtGui.QColor("white"))
        self.detail.setPlainText("\n".join([*report["notes"], f"Read: {', '.join(self.named)}."]))
        self.tabs.setCurrentIndex(0)

    def _show_finding(self) -> None:
        index = chosen_row(self.list)
        if index is None:
            return
        finding = self.findings[index]
        labels = {
            "message": "",
            "cure": "",
            "caveat": "Rests on: ",
            "waiver": "Waived: ",
            "source": "Source: ",
        }
        self.detail.setPlainText(
            "\n".join(label + finding[key] for key, label in labels.items() if finding[key])
        )
        FreeCADGui.Selection.clearSelection()
        faces = []
        for place in finding["places"]:
            with suppress(LookupError, ReferenceError, AttributeError):  # changed since the check
                body = self.named[place["body"]]
                its_faces = body.shape.Faces
                faces += [its_faces[index] for index in place["faces"]]
                for path in map(body.face, place["faces"]) if place["faces"] else [body.path]:
                    FreeCADGui.Selection.addSelection(body.root.Document.Name, body.root.Name, path)
        highlight.show(
            self.gear.Document, faces, QtGui.QColor(_COLOURS[finding["status"]]).lighter().getRgbF()[:3]
        )


def _page(**widgets: Any) -> Any:
    page = QtWidgets.QWidget()
    column = QtWidgets.QVBoxLayout(page)
    column.setContentsMargins(2, 2, 2, 2)
    for name, widget in widgets.items():
        widget.setObjectName(name)
        column.addWidget(widget)
    return page
