"""FreeCAD imports this when it starts with a screen."""

import FreeCADGui

from . import screen
from .gui import icon_file, preferences
from .gui.window import Window


class GearCadWorkbench(FreeCADGui.Workbench):
    MenuText = "Gear CAD"
    ToolTip = "Choose, place, build and check strain wave gears"
    Icon = icon_file("gear")

    def Initialize(self) -> None:
        from .gui import commands

        commands.register()
        self.appendToolbar("Gear CAD", commands.TOOLBAR)
        self.appendMenu("Gear CAD", commands.MENU)

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


screen.current = Window()
FreeCADGui.addWorkbench(GearCadWorkbench())
preferences.register()
