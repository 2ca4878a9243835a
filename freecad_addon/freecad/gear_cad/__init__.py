"""Strain wave gears in FreeCAD. The names here are for macros: docs/freecad.md. All else is internal."""

from typing import Any

from .errors import GearCadError

__all__ = [
    "GearCadError",
    "check",
    "create_mating_parts",
    "cut_seat",
    "export",
    "insert",
    "inspect",
    "load_design",
    "parts_list",
    "save_design",
    "select",
    "set_tables",
    "state",
]


def __getattr__(name: str) -> Any:
    """FreeCAD imports this package as it starts, and must not pay for Part's import."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import actions

    return getattr(actions, name)


def __dir__() -> list:
    return __all__
