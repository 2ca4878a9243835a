"""Finding FreeCAD and its user folder. FreeCAD is asked where it can be, as releases move that folder."""

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

_COMMANDS = ("freecadcmd", "FreeCADCmd", "freecadcmd-daily", "freecad.cmd")  # the last is the snap's
_PATIENCE_S = 120
# FreeCAD exits with 0 whatever a script does, so the script answers in a file.
_SCRIPT = """\
import json, FreeCAD
try:
    {statement}
except Exception as error:
    answer = {{"error": str(error)}}
with open({file!a}, "w") as file:
    json.dump(answer, file)
"""


@dataclass(frozen=True, slots=True)
class FreeCad:
    program: Path
    version: str
    mod_folder: Path


def installed_freecads() -> list[FreeCad]:
    found = []
    for program in dict.fromkeys(path.resolve() if path.suffix != ".cmd" else path for path in _programs()):
        answer = run_in(
            program, 'answer = {"version": FreeCAD.Version()[:3], "folder": FreeCAD.getUserAppDataDir()}'
        )
        if "folder" in answer:
            found.append(FreeCad(program, ".".join(answer["version"]), Path(answer["folder"], "Mod")))
    return found


def mod_folders(freecads: list[FreeCad]) -> list[Path]:
    """With those of any FreeCAD that has been run but cannot be asked, such as an AppImage."""
    folders = [freecad.mod_folder for freecad in freecads]
    for home in filter(Path.is_dir, user_folders()):
        releases = sorted(
            each for each in home.iterdir() if re.fullmatch(r"v\d+-\d+", each.name) and each.is_dir()
        )
        folders += [each / "Mod" for each in releases]
        if not releases or (home / "Mod").is_dir():
            folders.append(home / "Mod")
    return list({folder.resolve(): folder for folder in folders}.values())


def user_folders(platform: str = sys.platform) -> list[Path]:
    home = Path.home()
    if platform == "win32":
        return [Path(os.environ.get("APPDATA") or home / "AppData/Roaming", "FreeCAD")]
    if platform == "darwin":
        return [home / "Library/Application Support/FreeCAD"]
    flatpaks = [
        home / ".var/app" / name / "data/FreeCAD"
        for name in ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")
    ]
    usual = Path(os.environ.get("XDG_DATA_HOME") or home / ".local/share", "FreeCAD")
    return [usual, *flatpaks, home / "snap/freecad/common"]


def run_in(program: Path, statement: str) -> dict[str, Any]:
    """Runs one line in FreeCAD's console mode, and gives the dictionary that it leaves in `answer`."""
    with tempfile.TemporaryDirectory() as folder:
        script, file = Path(folder, "ask_freecad.py"), Path(folder, "answer.json")
        script.write_text(_SCRIPT.format(statement=statement, file=str(file)), encoding="ascii")
        try:
            subprocess.run(
                [program, script], stdin=subprocess.DEVNULL, capture_output=True, timeout=_PATIENCE_S
            )
            return json.loads(file.read_text(encoding="ascii"))
        except (OSError, ValueError, subprocess.TimeoutExpired):
            return {"error": f"{program} does not run a script."}


def _programs() -> Iterator[Path]:
    yield from (Path(found) for found in map(shutil.which, _COMMANDS) if found)
    if sys.platform == "darwin":
        for folder in (Path("/Applications"), Path.home() / "Applications"):
            yield from sorted(folder.glob("FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md"))
    elif sys.platform == "win32":
        for name, below in (("PROGRAMFILES", ""), ("LOCALAPPDATA", "Programs")):
            if name in os.environ:
                yield from sorted(Path(os.environ[name], below).glob("FreeCAD*/bin/FreeCADCmd.exe"))
