"""The one engine of this FreeCAD: started when first needed, kept warm, and started again if it dies."""

from __future__ import annotations

import atexit
import json
import os
from contextlib import suppress
from pathlib import Path
from typing import Any

import FreeCAD

from . import screen
from .errors import Cancelled, EngineMissing, GearCadError
from .process import CURE, Call, Process

RECORD = Path(__file__).parents[2] / "engine.json"  # written by `gear-cad freecad install`
PREFERENCES = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/GearCad")

_running: Process | None = None
_warmed: Process | None = None


def own_tables() -> str:
    return PREFERENCES.GetString("Tables", "")


def tables_may_change() -> bool:
    return bool(own_tables() or os.environ.get("GEAR_CAD_TABLES"))


def chosen_python() -> str:
    return PREFERENCES.GetString("Python", "")


def recorded_command() -> list[str]:
    try:
        return [str(word) for word in json.loads(RECORD.read_text(encoding="utf-8"))["command"]]
    except (OSError, ValueError, KeyError, TypeError):
        return []


def command_for(python: str) -> list[str]:
    """With no `python`, the engine that installed the add-on."""
    command = [python, "-I", "-m", "gear_cad.engine"] if python else recorded_command()
    if not command:
        raise EngineMissing(f"The add-on does not know where the gear-cad engine is. {CURE}")
    if os.environ.get("FLATPAK_ID"):  # the sandbox has a /usr of its own, without the engine's Python
        passed = [f"--env={name}={text}" for name, text in os.environ.items() if name.startswith("GEAR_CAD_")]
        return ["flatpak-spawn", "--host", "--watch-bus", *passed, *command]
    return command


def process() -> Process:
    global _running
    if _running is None or not _running.alive:
        _running = Process(command_for(chosen_python()))
    return _running


def start(job: str, **arguments: Any) -> Call:
    return process().send(
        {"job": job, "arguments": arguments, "tables": [own_tables()] if own_tables() else []}
    )


def ask(job: str, **arguments: Any) -> Any:
    call = start(job, **arguments)
    interruption = screen.current.wait(call)
    if interruption:
        stop(interruption)
    return call.result()


def trial(python: str, tables: str) -> Any:
    """The catalogue, from an engine of its own with these settings. For the preferences page."""
    other = Process(command_for(python))
    call = other.send({"job": "catalogue", "tables": [tables] if tables else []})
    screen.current.wait(call)
    other.end(Cancelled("Cancelled."))
    return call.result()


def warm() -> None:
    """Loads the kernel while the user is still choosing. A missing engine is reported when it is needed."""
    global _warmed
    with suppress(EngineMissing):
        if process() is not _warmed:
            _warmed = process()
            start("warm")


@atexit.register
def stop(why: GearCadError | None = None) -> None:
    if _running:
        _running.end(why or Cancelled("Cancelled. Recompute to try again."))
