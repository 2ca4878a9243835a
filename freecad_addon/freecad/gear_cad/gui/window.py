"""The screen, where there is one. FreeCAD imports this as it starts, so it imports little."""

from __future__ import annotations

from typing import Any

from ..errors import Cancelled, EngineMissing, GearCadError
from ..screen import Screen


class Window(Screen):
    def give_view(self, obj: Any) -> None:
        from .views import View

        if not isinstance(obj.ViewObject.Proxy, View):
            View(obj.ViewObject)

    def wait(self, call: Any) -> GearCadError | None:
        from .waiting import wait

        return None if wait(call) else Cancelled("Cancelled. Recompute to try again.")

    def complain_later(self, error: EngineMissing) -> None:
        from .waiting import complain_later

        complain_later(error)
