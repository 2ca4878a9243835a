"""Tries each link of the chain: tables, engine, kernel, FreeCAD, add-on."""

import json
import platform
import subprocess
from collections.abc import Iterator
from pathlib import Path
from typing import Literal, NamedTuple

from gear_cad import progress
from gear_cad.catalog import load_catalog
from gear_cad.errors import GearCadError
from gear_cad.installer import addon, finding
from gear_cad.measuring.freecad_console import VARIABLE, run_in
from gear_cad.version import __version__

_TRIAL = "DSC-25-100-CO"
_INSTALL = "Run `gear-cad freecad install`."
_BY_HAND = "Start it, and try Gear CAD > Insert gear."


class Link(NamedTuple):
    status: Literal["ok", "UNTRIED", "FAIL"]
    name: str
    text: str


def examine(target: Path | None = None) -> Iterator[Link]:
    yield Link("ok", "gear-cad", f"{__version__} on Python {platform.python_version()}, {platform.system()}")
    yield _tables()
    progress.step("Trying the CAD kernel")
    yield _engine()
    progress.step("Trying FreeCAD")
    freecads = finding.installed_freecads()
    for freecad in freecads:
        yield Link("ok", "FreeCAD", f"{freecad.version} at {' '.join(freecad.command)}")
    if not freecads:
        yield Link("UNTRIED", "FreeCAD", f"no freecadcmd was found that runs. Name yours in {VARIABLE}.")
    for folder in [target] if target else finding.mod_folders(freecads):
        yield _addon(folder, wanted=target is not None)
        if addon.record_in(folder):
            users = [freecad for freecad in freecads if freecad.mod_folder.resolve() == folder.resolve()]
            yield from map(_whole_chain, users)
            if not users:
                yield Link("UNTRIED", "chain", f"no FreeCAD that uses {folder} could be run. {_BY_HAND}")


def _tables() -> Link:
    try:
        catalog = load_catalog()
        return Link("ok", "tables", f"{len(catalog.variants())} gears of {len(catalog.types())} types")
    except GearCadError as error:
        return Link("FAIL", "tables", str(error))


def _engine() -> Link:
    request = json.dumps({"job": "gear", "arguments": {"design": {"gear": _TRIAL}}}).encode()
    try:
        ran = subprocess.run(addon.engine_command(), input=request, capture_output=True, timeout=300)
    except (OSError, subprocess.TimeoutExpired) as error:
        return Link("FAIL", "engine", f"{error}. Install gear-cad again.")
    try:
        reply = json.loads(ran.stdout.splitlines()[1])
    except (IndexError, ValueError):
        words = ran.stderr.decode(errors="replace").strip().rpartition("\n")[2]
        return Link(
            "FAIL", "engine", f"it stopped with code {ran.returncode}. Install gear-cad again. {words}"
        )
    if "error" in reply:
        return Link("FAIL", "engine", reply["error"])
    return Link("ok", "engine", f"the kernel loads, and builds {_TRIAL}")


def _addon(mod_folder: Path, wanted: bool) -> Link:
    record, folder = addon.record_in(mod_folder), mod_folder / addon.FOLDER
    if record is None:
        return Link("FAIL" if wanted else "UNTRIED", "add-on", f"not installed in {mod_folder}. {_INSTALL}")
    if not addon.is_current(mod_folder):
        return Link(
            "FAIL", "add-on", f"{folder} is damaged, or of another release than this engine. {_INSTALL}"
        )
    if record.get("command") != addon.engine_command():
        return Link("FAIL", "add-on", f"{folder} uses another engine than this one. {_INSTALL}")
    return Link("ok", "add-on", str(folder))


def _whole_chain(freecad: finding.FreeCad) -> Link:
    trial = f'from freecad import gear_cad; answer = {{"valid": gear_cad.insert({_TRIAL!r}).Shape.isValid()}}'
    answer = run_in(freecad.command, trial)
    if answer.get("valid"):
        return Link("ok", "chain", f"FreeCAD {freecad.version} inserts {_TRIAL}")
    return Link(
        "FAIL", "chain", f"FreeCAD {freecad.version}: {answer.get('error', 'the solid is not valid.')}"
    )
