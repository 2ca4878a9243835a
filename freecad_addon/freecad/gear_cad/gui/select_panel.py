"""A duty cycle, typed or loaded, and the gears that suit it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .. import actions, engine
from ..errors import GearCadError
from .panel import Panel, chosen_row, figure, fill, listing, text_label
from .placing import Placing
from .qt import Qt, QtWidgets

_STEP = {"torque_nm": "Torque Nm", "duration_s": "Time s", "speed_rpm": "Speed rpm"}
_LIMITS = {"life_h": "Life, h", "max_input_rpm": "Motor's top rpm"}
_FILES = "Duty cycles (*.yaml *.yml *.csv *.tsv *.txt *.xlsx *.xls *.ods);;All files (*)"
_IMPACT = 0  # its row; the steps follow


class SelectPanel(Panel):
    def __init__(self) -> None:
        super().__init__("Select gear", "select")
        self.loaded: dict[str, Any] = {"duty": {}}  # with the keys that have no field here
        self.ranked: list[dict[str, Any]] = []
        self.ranked_for: dict[str, Any] = {}
        self.source = self.add("source", text_label("The cycle at the output. An impact is optional."))
        self.steps = self.add("steps", QtWidgets.QTableWidget(0, len(_STEP)))
        self.steps.setHorizontalHeaderLabels(list(_STEP.values()))
        self.steps.horizontalHeader().setSectionResizeMode(QtWidgets.QHeaderView.Stretch)
        self.steps.verticalHeader().setDefaultSectionSize(self.form.fontMetrics().height() + 8)
        self.steps.setFixedHeight(150)
        self.limits = {key: self.add(key, QtWidgets.QLineEdit(), label) for key, label in _LIMITS.items()}
        self.add_buttons(
            {"Add step": lambda: self._add_row({}), "Load…": self._load, "Find gears": self._find}
        )
        self.summary = self.add("summary", text_label())
        self.gears = self.add("gears", listing(["Code", "Margin %", "Life h", "kg", "Limited by"], 180))
        self.placing = Placing(self)
        self._show_duty()

    def _add_row(self, figures: dict[str, Any]) -> None:
        row = self.steps.rowCount()
        self.steps.insertRow(row)
        self.steps.setVerticalHeaderItem(row, QtWidgets.QTableWidgetItem(f"Step {row}" if row else "Impact"))
        for column, key in enumerate(_STEP):
            self.steps.setItem(row, column, QtWidgets.QTableWidgetItem(_typed(figures.get(key))))
            if row != _IMPACT and self._has_own_cycle():
                self.steps.item(row, column).setFlags(Qt.NoItemFlags)

    def _has_own_cycle(self) -> bool:
        return bool({"table", "mechanism"} & set(self.loaded["duty"]))

    def _show_duty(self) -> None:
        duty = self.loaded["duty"]
        self.steps.setRowCount(0)
        for figures in (duty.get("impact", {}), *duty.get("steps", [{}] * 4)):
            self._add_row(figures)
        for key, field in self.limits.items():
            field.setText(_typed(duty.get(key)))

    def _load(self) -> None:
        path = QtWidgets.QFileDialog.getOpenFileName(self.form, "Load a duty cycle", "", _FILES)[0]
        if path:
            self.loaded = engine.ask("read_duty", path=path)
            more = [key for key in self.loaded["duty"] if key not in ("steps", "impact", *_LIMITS)]
            self.source.setText(
                f"From {Path(path).name}" + (f", with its {', '.join(more)}." if more else ".")
            )
            self._show_duty()
            self._find()

    def _design(self) -> dict[str, Any]:
        """Figures go as typed: the engine reads decimal commas and units."""
        self.steps.setCurrentItem(None)  # takes the text from a cell that is still being edited
        duty = self.loaded["duty"]
        loaded = [duty.get("impact", {}), *duty.get("steps", ())]
        rows = []
        for row in range(self.steps.rowCount()):
            typed = {
                key: self.steps.item(row, column).text().strip() or None for column, key in enumerate(_STEP)
            }
            rows.append(
                {**(loaded[row] if row < len(loaded) else {}), **typed} if any(typed.values()) else None
            )
        limits = {key: field.text().strip() or None for key, field in self.limits.items()}
        steps = [step for step in rows[1:] if step]
        if not (steps or self._has_own_cycle()):
            raise GearCadError("Type the torque, time and speed of at least one step, or load a file.")
        return {**self.loaded, "duty": {**duty, **limits, "impact": rows[_IMPACT], "steps": steps}}

    def _find(self) -> None:
        self.ranked = []
        self.gears.clear()
        self.summary.clear()
        design = self._design()
        found = actions.select(design)
        self.ranked, self.ranked_for = found["candidates"] or found["nearest"], design
        items = fill(self.gears, map(_columns, self.ranked))
        for item, gear in zip(items, self.ranked):
            item.setDisabled(not gear["has_geometry"])
            item.setToolTip(
                0, "" if gear["has_geometry"] else "Its vendor prints no dimensions to build it from."
            )
        self.gears.setCurrentItem(next((item for item in items if not item.isDisabled()), None))
        duty, counts = found["duty"], found["counts"]
        outcome = (
            f"{counts['suitable']} suit, smallest first"
            if counts["suitable"]
            else "None suits. These come nearest"
        )
        self.summary.setText(
            f"Average {figure(duty['average_torque_nm'])} Nm, peak {figure(duty['peak_torque_nm'])} Nm. "
            f"{outcome}. {' '.join(duty['notes'])}"
        )
        engine.warm()

    def apply(self) -> None:
        index = chosen_row(self.gears)
        if index is None or self._design() != self.ranked_for:
            raise GearCadError("Press Find gears, and choose one from the list.")
        self.placing.insert(self.ranked[index]["code"], self.ranked_for)


def _columns(gear: dict[str, Any]) -> list[Any]:
    remarks = [f"{word} {', '.join(gear[word])}" for word in ("failed", "warned", "unchecked") if gear[word]]
    margin = gear["margin_percent"]
    return [
        gear["code"],
        None if margin is None else f"{margin:.1f}",
        "unlimited" if gear["life_unlimited"] else gear["life_h"],
        gear["mass_kg"],
        "; ".join(filter(None, (gear["governing"], *remarks))),
    ]


def _typed(value: float | None) -> str:
    return "" if value is None else f"{value:.12g}"
