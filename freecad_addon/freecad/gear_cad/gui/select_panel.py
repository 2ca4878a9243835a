"""A duty cycle, typed or loaded, and the gears that suit it."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from .. import actions, engine
from ..errors import GearCadError
from ..objects.gear import kept_design
from .duty_table import DutyTable, as_typed
from .panel import Panel, chosen_row, fields, figure, fill, guarded, listing, page, tabs, text_label
from .picking import picked_gear
from .placing import Placing
from .qt import QtWidgets

_LIMITS = (("life_h", "Life, h", ""), ("max_input_rpm", "Motor's top rpm", ""))
_LOADS = (
    ("radial_n", "Radial, N", ""),
    ("radial_arm_mm", "its arm, mm", "from the face"),
    ("axial_n", "Axial, N", ""),
    ("axial_arm_mm", "its arm, mm", "from the axis"),
    ("tilting_moment_nm", "Tilting, Nm", "beyond those"),
)
_LISTS = {"governing": "Least margin", "failed": "Fails", "warned": "Warns", "unchecked": "Not checked"}
_FILES = "Duty cycles (*.yaml *.yml *.csv *.tsv *.txt *.xlsx *.xls *.ods);;All files (*)"


class SelectPanel(Panel):
    def __init__(self) -> None:
        super().__init__("Select gear", "select")
        self.gear = picked_gear()
        self.kept = kept_design(self.gear) if self.gear else {}
        self.loaded: dict[str, Any] = {"duty": self.kept.get("duty", {})}  # with keys that have no field here
        self.ranked: list[dict[str, Any]] = []
        self.ranked_for: dict[str, Any] = {}
        self.source = self.add("source", text_label())
        self.steps = DutyTable()
        (limits, self.limits), (loads, self.loads) = fields(_LIMITS), fields(_LOADS)
        book = self.add("tabs", tabs(Cycle=page(steps=self.steps), Bearing=loads, Limits=limits))
        book.setFixedHeight(185)
        self.add_buttons({"Load…": self._load, "Find gears": self._find})
        self.gears = self.add("gears", listing(["Code", "+%"], 150))
        self.gears.headerItem().setToolTip(1, "The least margin")
        self.gears.currentItemChanged.connect(guarded(self._show_gear))
        self.about = self.add("about", text_label())
        self.summary = self.add("summary", text_label())
        self.placing = Placing(self, self.gear)
        self._show_duty("Torque, time and speed at the output")

    def _show_duty(self, source: str) -> None:
        duty = self.loaded["duty"]
        more = [key for key in duty if key not in ("steps", "impact", "loads", *self.limits)]
        more += [key for key in ("motor", "belt") if key in self.loaded]
        self.source.setText(source + (f", with its {', '.join(more)}." if more else "."))
        self.steps.show_duty(duty)
        for edits, figures in ((self.limits, duty), (self.loads, duty.get("loads", {}))):
            for key, edit in edits.items():
                edit.setText(as_typed(figures.get(key)))

    def _load(self) -> None:
        path = QtWidgets.QFileDialog.getOpenFileName(self.form, "Load a duty cycle", "", _FILES)[0]
        if path:
            self.loaded = engine.ask("read_duty", path=path)
            self._show_duty(f"From {Path(path).name}")
            self._find()

    def _design(self) -> dict[str, Any]:
        """A gear that is changed keeps its motor, belt and fixed member, unless a loaded file has its own."""
        limits, loads = (
            {key: edit.text().strip() or None for key, edit in edits.items()}
            for edits in (self.limits, self.loads)
        )
        duty = {**self.loaded["duty"], **self.steps.typed(), **limits}
        duty["loads"] = {**duty.get("loads", {}), **loads}
        if not any(duty.get(key) for key in ("steps", "table", "mechanism")):
            raise GearCadError("Type the torque, time and speed of at least one step, or load a file.")
        kept = self.kept if self.placing.changes else {}
        sections: dict[str, Any] = {key: kept[key] for key in ("motor", "belt") if key in kept}
        joint = {**kept.get("joint", {}), **self.loaded.get("joint", {})}
        return {**sections, **self.loaded, **({"joint": joint} if joint else {}), "duty": duty}

    def _find(self) -> None:
        self.ranked = []
        for widget in (self.gears, self.summary, self.about):
            widget.clear()
        design = self._design()
        found = actions.select(design)
        self.ranked, self.ranked_for = found["candidates"] or found["nearest"], design
        margins = (gear["margin_percent"] for gear in self.ranked)
        rows = ([gear["code"], margin and f"{margin:.0f}"] for gear, margin in zip(self.ranked, margins))
        items = fill(self.gears, rows)
        for item, gear in zip(items, self.ranked):
            item.setDisabled(not gear["has_geometry"])
            item.setToolTip(0, _about(gear) if gear["has_geometry"] else "Its vendor prints no dimensions.")
        self.gears.setCurrentItem(next((item for item in items if not item.isDisabled()), None))
        duty, suitable = found["duty"], found["counts"]["suitable"]
        outcome = f"{suitable} suit, smallest first" if suitable else "None suits. These come nearest"
        self.summary.setText(
            f"Average {figure(duty['average_torque_nm'])} Nm, peak {figure(duty['peak_torque_nm'])} Nm. "
            f"{outcome}. {' '.join([*duty['doubts'], *duty['notes']])}"
        )
        engine.warm()

    def _show_gear(self) -> None:
        index = chosen_row(self.gears)
        self.about.setText("" if index is None else _about(self.ranked[index]))

    def apply(self) -> None:
        index = chosen_row(self.gears)
        if index is None or self._design() != self.ranked_for:
            raise GearCadError("Press Find gears, and choose one from the list.")
        self.placing.insert(self.ranked[index]["code"], self.ranked_for)


def _about(gear: dict[str, Any]) -> str:
    life = "unlimited" if gear["life_unlimited"] else f"{figure(gear['life_h'])} h"
    lines = [f"{gear['vendor']}, {figure(gear['mass_kg'])} kg. Life {life}."]
    lines += [f"{label}: {', '.join(gear['titles'][key])}." for key, label in _LISTS.items() if gear[key]]
    motor = gear["motor"]
    if motor:
        peak, rms, speed = (figure(motor[key]) for key in ("peak_torque_nm", "rms_torque_nm", "speed_rpm"))
        lines.append(f"At the motor: {peak} Nm peak, {rms} Nm rms, {speed} rpm.")
    return "\n".join(lines)
