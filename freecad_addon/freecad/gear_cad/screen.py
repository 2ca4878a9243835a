"""What the objects and the engine ask of FreeCAD's window, so that they need not import `gui`."""

from __future__ import annotations

from typing import Any

from .errors import EngineMissing, GearCadError

_PATIENCE_S = 900


class Screen:
    """In console mode, where nothing shows and nobody can cancel."""

    def give_view(self, obj: Any) -> None:
        """To an object that is new, or was saved in console mode."""

    def wait(self, call: Any) -> GearCadError | None:
        """For the engine's answer. Returns why the engine is to be stopped, if it is."""
        if call.done.wait(_PATIENCE_S):
            return None
        return GearCadError(f"The engine gave no answer in {_PATIENCE_S // 60} minutes, and was stopped.")

    def complain_later(self, error: EngineMissing) -> None:
        """Once the recompute is over."""


current = Screen()  # init_gui puts the window here
