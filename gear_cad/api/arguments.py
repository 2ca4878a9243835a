"""The forms in which scripts may give designs and tables."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from gear_cad.errors import InputError

if TYPE_CHECKING:
    from gear_cad.design import Design

FileName: TypeAlias = str | PathLike[str]
DesignSource: TypeAlias = FileName | Mapping[str, Any]
Folders: TypeAlias = FileName | Iterable[FileName]


def as_folders(tables: Folders) -> tuple[Path, ...]:
    return (Path(tables),) if isinstance(tables, str | PathLike) else tuple(map(Path, tables))


def as_design(source: DesignSource) -> "Design":
    from gear_cad.design import design_from, load_design

    return design_from(dict(source)) if isinstance(source, Mapping) else load_design(as_file(source))


def as_file(source: object) -> Path:
    if not isinstance(source, str | PathLike):
        raise InputError(f"a {type(source).__name__} is no design. Give a file, or a dictionary of its keys.")
    return Path(source)
