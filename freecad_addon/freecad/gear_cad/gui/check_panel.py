"""The findings, and the tolerances that FreeCAD's solids cannot carry."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path
from textwrap import fill
from typing import Any

import FreeCAD
import FreeCADGui

from .. import actions, checking, documents, engine
from ..errors import GearCadError
from ..objects.gear import design_of, kept_design
from ..places import Body
from . import highlight
from .findings_list import COLOURS, FindingsList
from .panel import Panel, combo, fields, guarded, keep_keys, page, tabs, text_label
from .picking import picked_bodies, the_gear
from .qt import QtGui, QtWidgets
from .waiting import complaining

_EXAMPLE = "Other keys of a design file"
_REPORTS = {"Web page (*.html)": ".html", "JSON (*.json)": ".json", "JUnit XML (*.xml)": ".xml"}
_DETAILS = {"message": "", "cure": "", "caveat": "Rests on: ", "waiver": "Waived: ", "source": "Source: "}


class CheckPanel(Panel):
    def __init__(self) -> None:
        super().__init__(f"Check {the_gear().Code}", "check")
        self.gear, self.document = the_gear(), FreeCAD.ActiveDocument
        self.picked = picked_bodies()
        if all(documents.gear_behind(body.obj) is self.gear for body in self.picked):
            self.picked = []  # that only said which gear
        self.named: dict[str, Body] = {}
        scopes = ["the selected bodies"] * bool(self.picked) + ["all that is visible"]
        self.scope = self.add("scope", combo(scopes), "Check")
        self.verdict = self.add("verdict", text_label())
        self.verdict.setStyleSheet("font-weight: bold")
        self.list, self.detail = keep_keys(FindingsList()), QtWidgets.QPlainTextEdit()
        self.list.setFixedHeight(210)
        self.list.currentItemChanged.connect(guarded(self._show_finding))
        self.list.itemClicked.connect(guarded(self._show_finding))
        self.detail.setReadOnly(True)
        rows = self._statements()["rows"]
        values, self.fields = fields((row["key"], row["label"], row["hint"]) for row in rows)
        values.setFixedHeight(260)
        self.other = QtWidgets.QPlainTextEdit()
        self.other.setPlaceholderText(_EXAMPLE)
        findings, stated = page(findings=self.list, detail=self.detail), page(values=values, other=self.other)
        self.tabs = self.add("tabs", tabs(Findings=findings, Tolerances=stated))
        self.tabs.setFixedHeight(390)
        self.waive = self.add_buttons({"Check again": self._again, "Waive…": self._waive})["Waive…"]
        self.add_buttons({"Save the report…": self._save_report})
        self.form.destroyed.connect(lambda *_: highlight.clear())
        self._show_statements()
        with complaining():  # a statement may be what needs mending
            self._check()

    def _statements(self) -> dict[str, Any]:
        return engine.ask("statements", design=design_of(documents.current_gear(self.gear)))

    def _show_statements(self) -> None:
        stated = self._statements()
        for row in stated["rows"]:
            if row["key"] in self.fields:
                self.fields[row["key"]].setText(row["value"])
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
            shown = (key for key in kept_design(self.gear) if key != "version")  # that one shapes the parts
            actions.state(self.gear, {**dict.fromkeys(shown), **keys})

    def _again(self, report: str | None = None) -> None:
        self.apply()
        self._show_statements()
        self._check(report)

    def _check(self, report_file: str | None = None) -> None:
        highlight.clear()
        self.list.clear()
        self.detail.clear()
        self.waive.setEnabled(False)
        self.verdict.setText("Not checked")
        picked = self.picked if self.picked and self.scope.currentIndex() == 0 else None
        reply, self.named = checking.run(
            documents.current_gear(self.gear), picked, report_file, self.document
        )
        report = reply["report"]
        self.verdict.setText(f"{report['verdict'].upper()}: {reply['tally']}")
        self.list.show_findings(report["findings"], reply["counted_as"])
        self.detail.setPlainText("\n".join([*report["notes"], f"Read: {', '.join(self.named)}."]))
        self.tabs.setCurrentIndex(0)

    def _waive(self) -> None:
        """Or takes the waiver back. It holds only for this rule, on this interface and part."""
        finding = self.list.finding()
        if finding is None:
            return
        self.apply()
        waivers = kept_design(self.gear).get("waivers", [])
        if finding["status"] == "waived":
            waivers = [waiver for waiver in waivers if not _gives(waiver, finding)]
        else:
            question = f"Why is this acceptable?\n\n{fill(finding['message'], 70)}"
            reason, accepted = QtWidgets.QInputDialog.getText(self.form, "Waive a finding", question)
            if not accepted:
                return
            if not reason.strip():
                raise GearCadError("A waiver needs a reason.")
            part = next((place["body"] for place in finding["places"] if place["body"]), None)
            waivers.append(
                {"rule": finding["rule"], "reason": reason, "interface": finding["interface"], "part": part}
            )
        actions.state(self.gear, {"waivers": waivers})
        self._show_statements()
        self._check()

    def _save_report(self) -> None:
        saved = self.document.FileName
        start = f"{Path(saved).with_suffix('')}-check.html" if saved else "check.html"
        path, kind = QtWidgets.QFileDialog.getSaveFileName(
            self.form, "Save the report", start, ";;".join(_REPORTS)
        )
        if path:
            path += "" if Path(path).suffix else _REPORTS.get(kind, ".html")
            self._again(path)
            self.detail.setPlainText(f"The report is in {path}")

    def _show_finding(self) -> None:
        finding = self.list.finding()
        if finding is None:
            if self.list.counted():
                highlight.clear()
                self.waive.setEnabled(False)
                self.detail.setPlainText(_summary(self.list.counted()))
            return
        self.waive.setEnabled(finding["status"] != "pass")
        self.waive.setText("Unwaive" if finding["status"] == "waived" else "Waive…")
        lines = [label + finding[key] for key, label in _DETAILS.items() if finding[key]]
        self.detail.setPlainText("\n".join([*lines, f"Rule: {finding['rule']}"]))
        FreeCADGui.Selection.clearSelection()
        faces = []
        for place in finding["places"]:
            with suppress(LookupError, ReferenceError, AttributeError):  # changed since the check
                body = self.named[place["body"]]
                its_faces = body.shape.Faces
                faces += [its_faces[index] for index in place["faces"]]
                for path in map(body.face, place["faces"]) if place["faces"] else [body.path]:
                    FreeCADGui.Selection.addSelection(body.root.Document.Name, body.root.Name, path)
        highlight.show(self.document, faces, QtGui.QColor(COLOURS[finding["status"]]).lighter().getRgbF()[:3])


def _summary(findings: list[dict[str, Any]]) -> str:
    """For a row that counts: what was judged, or what is lacking and how to supply it."""
    if findings[0]["status"] == "pass":
        return "\n".join(dict.fromkeys(finding["title"] for finding in findings))
    return "\n\n".join(f"{finding['message']} {finding['cure']}" for finding in findings)


def _gives(waiver: dict[str, Any], finding: dict[str, Any]) -> bool:
    family = waiver["rule"].rstrip("*").rstrip(".")
    return (
        waiver["reason"] == finding["waiver"]
        and f"{finding['rule']}.".startswith(f"{family}.")
        and waiver.get("interface") in (None, finding["interface"])
    )
