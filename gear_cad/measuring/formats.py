"""Telling what a file is, and handing it to its reader."""

import gzip
import io
import os
from pathlib import Path, PurePath

from gear_cad.errors import GearCadError, InputError, SetupError
from gear_cad.inputs.text import read_up_to
from gear_cad.measuring import cache
from gear_cad.measuring.context import Context
from gear_cad.measuring.folders import STEP_ENDINGS, UNPACKING_ERRORS, ZIP_MARKS, File, ZipFolder
from gear_cad.measuring.limits import LARGEST_FILE_BYTES
from gear_cad.memory import is_short, is_shortage, out_of_memory
from gear_cad.model.features import Scene

FORMATS = {  # those that show the most come first
    **dict.fromkeys(STEP_ENDINGS, "STEP"),
    **dict.fromkeys((".brep", ".brp"), "BREP"),
    **{suffix: suffix[1:].upper() for suffix in (".3mf", ".glb", ".gltf", ".stl", ".obj", ".ply", ".dxf")},
    ".fcstd": "FreeCAD",  # last all the same, as it cannot be read without FreeCAD
}
READABLE = "gear-cad reads STEP, BREP, DXF, STL, OBJ, PLY, 3MF, glTF and FCStd: export it as STEP."
_WITH_OTHER_FILES = ("GLTF", "GLB")  # their own content does not say whether they have changed
_ZIPPED = ("3MF", "FreeCAD")
_FOREIGN = {
    **{b"%PDF": "a PDF", b"\x89PNG": "a picture", b"\xff\xd8\xff": "a picture", b"AC10": "a DWG drawing"},
    **{b"\xd0\xcf\x11\xe0": "a CAD system's own file", b"**ABCDEFGH": "a Parasolid file"},
    **{b"<!doctype html": "a web page", b"<html": "a web page", b"PK\3\4": "a zip archive"},
    **{b"Rar!": "a RAR archive (unpack it first)", b"7z\xbc\xaf": "a 7-Zip archive (unpack it first)"},
    b"version https://git-lfs": "a Git LFS pointer (run `git lfs pull`)",
}


def format_by_name(name: PurePath) -> str | None:
    return FORMATS.get((name.with_suffix("") if name.suffix.lower() == ".gz" else name).suffix.lower())


def read_file(file: File, context: Context) -> Scene:
    """Raises if the file cannot be read. A faulty part in a sound file is left in `unread`."""
    path, kind = file.path, "CAD"
    try:
        data = file.read()
        if data.startswith(b"\x1f\x8b") or format_by_name(path) == "STEP":
            data = _unpacked(data, path)
        if not data or data.isspace():
            raise InputError(f"{path}: the file is empty.")
        context.opening(len(data))
        kind = _format(data, path)
        return read_as(kind, data, file, context)
    except Exception as error:  # the kernel and the file libraries each have many kinds of their own
        if is_shortage(error) or (not isinstance(error, InputError) and is_short()):
            raise out_of_memory(path) from None
        if isinstance(error, GearCadError):
            raise
        if isinstance(error, ImportError):
            raise SetupError(f"Reading {kind} needs a package that does not load: {error}.") from error
        cause = " ".join(f"{type(error).__name__}: {error}".split())[:200].rstrip(": .")
        raise InputError(f"{path}: cannot be read as {kind} ({cause}). Export it again.") from error


def read_as(kind: str, data: bytes, file: File, context: Context) -> Scene:
    path = file.path
    if kind == "STEP":
        from gear_cad.measuring.step.reading import read_step

        return read_step(data, str(path), context)
    if kind == "FreeCAD":
        from gear_cad.measuring.freecad_reading import read_freecad

        return read_freecad(data, path)
    if kind in _WITH_OTHER_FILES:
        return _read_whole(kind, data, file)
    return cache.kept_scene(lambda: _read_whole(kind, data, file), data, os.fsencode(path))


def _read_whole(kind: str, data: bytes, file: File) -> Scene:
    path = file.path
    if kind == "BREP":
        from gear_cad.measuring.solids import scene_of_brep

        return scene_of_brep(data, path.stem, str(path))
    if kind == "DXF":
        from gear_cad.measuring.flat.plates import read_dxf

        return read_dxf(data, path)
    from gear_cad.measuring.meshes.reading import read_mesh

    return read_mesh(data, file, kind)


def _unpacked(data: bytes, path: Path) -> bytes:
    if data.startswith(ZIP_MARKS) and len(names := (pack := ZipFolder(path, data)).names()) == 1:
        return pack.read(names[0])
    if data.startswith(b"\x1f\x8b"):
        try:
            data = read_up_to(gzip.GzipFile(fileobj=io.BytesIO(data)), LARGEST_FILE_BYTES + 1)
        except UNPACKING_ERRORS as error:
            raise InputError(f"{path}: cannot be unpacked: {error}.") from None
    if len(data) > LARGEST_FILE_BYTES:
        raise InputError(f"{path}: unpacks to more than the limit of {LARGEST_FILE_BYTES / 2**20:g} MB.")
    return data


def _format(data: bytes, path: Path) -> str:
    """By its content where that is unmistakable, else by its name."""
    head, named = data[:400], format_by_name(path)
    if not data.startswith(ZIP_MARKS):  # a zip may hold its first file as it is
        if b"ISO-10303-21;" in head.replace(b"\0", b""):
            return "STEP"
        if b"CASCADE Topology" in head:
            return "BREP"
    if named not in _ZIPPED:
        for start, what in _FOREIGN.items():
            if head.lstrip().lower().startswith(start.lower()):
                raise InputError(f"{path}: this is {what}. {READABLE}")
    if named is None:
        raise InputError(f"{path}: not a kind of file that can be measured. {READABLE}")
    if named == "BREP":
        raise InputError(f"{path}: not a BREP file: it has no CASCADE Topology header.")
    return named
