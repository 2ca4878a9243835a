"""Copying the add-on into a Mod folder and taking it out. Only files that our record lists are touched."""

import json
import shutil
import site
import sys
from contextlib import suppress
from pathlib import Path
from typing import Any

from gear_cad.errors import InputError, SetupError
from gear_cad.resources import FREECAD_ADDON
from gear_cad.version import __version__

FOLDER = "gear-cad"
RECORD = "engine.json"
_MAKER = "gear-cad freecad install"


def engine_command() -> list[str]:
    """-I shuts out FreeCAD's Python settings, but also what `pip install --user` has installed."""
    in_user_site = site.ENABLE_USER_SITE and Path(site.getusersitepackages()).is_dir()
    return [sys.executable, *(["-E", "-P"] if in_user_site else ["-I"]), "-m", "gear_cad.engine"]


def record_in(mod_folder: Path) -> dict[str, Any] | None:
    """None where there is no add-on of ours."""
    with suppress(OSError, ValueError):
        record = json.loads((mod_folder / FOLDER / RECORD).read_text(encoding="utf-8"))
        if (
            isinstance(record, dict)
            and record.get("made_by") == _MAKER
            and isinstance(record.get("files"), list)
        ):
            return record
    return None


def is_current(mod_folder: Path) -> bool:
    try:
        return all((mod_folder / FOLDER / name).read_bytes() == data for name, data in _files().items())
    except OSError:
        return False


def refuse_foreign(mod_folder: Path) -> None:
    folder = mod_folder / FOLDER
    empty = not folder.exists() or (folder.is_dir() and not any(folder.iterdir()))
    if folder.is_symlink() or not (empty or record_in(mod_folder)):
        raise InputError(f"{folder} was not made by `{_MAKER}`, so it is left alone. Move it away first.")


def install(mod_folder: Path) -> Path:
    folder, files = mod_folder / FOLDER, _files()
    try:
        refuse_foreign(mod_folder)
        earlier = (record_in(mod_folder) or {"files": []})["files"]
        folder.mkdir(parents=True, exist_ok=True)
        # The record comes first, so that an install which is cut short can be repeated or undone.
        _write_record(folder, [*files, *(name for name in earlier if name not in files)])
        _remove(folder, earlier)
        for name, data in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(data)
        _write_record(folder, list(files))
    except OSError as error:
        raise SetupError(
            f"{folder}: cannot be written: {error.strerror}. Name another with --target."
        ) from None
    return folder


def uninstall(mod_folder: Path) -> bool:
    """Whether it was there. Files that the user added stay, with their folder."""
    folder = mod_folder / FOLDER
    try:
        refuse_foreign(mod_folder)
        if (record := record_in(mod_folder)) is None:
            return False
        _remove(folder, record["files"])
        (folder / RECORD).unlink()
    except OSError as error:
        raise SetupError(f"{folder}: cannot be removed: {error.strerror}. Close FreeCAD first.") from None
    with suppress(OSError):
        folder.rmdir()
    return True


def _files() -> dict[str, bytes]:
    return {
        path.relative_to(FREECAD_ADDON).as_posix(): path.read_bytes()
        for path in sorted(FREECAD_ADDON.rglob("*"))
        if path.suffix in (".py", ".svg", ".xml")
    }


def _write_record(folder: Path, files: list[str]) -> None:
    record = {"made_by": _MAKER, "version": __version__, "command": engine_command(), "files": files}
    draft = folder / f"{RECORD}.draft"
    try:
        draft.write_text(json.dumps(record, indent=2), encoding="utf-8")
        draft.replace(folder / RECORD)
    finally:
        draft.unlink(missing_ok=True)


def _remove(folder: Path, names: list[str]) -> None:
    """Walks the folder rather than the list, so that no name in the record can lead out of it."""
    for path in sorted(folder.rglob("*"), reverse=True):
        if path.name == "__pycache__":
            shutil.rmtree(path, ignore_errors=True)
        elif path.is_dir():
            with suppress(OSError):
                path.rmdir()
        elif path.relative_to(folder).as_posix() in names:
            path.unlink()
