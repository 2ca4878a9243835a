"""Our own table files, kept as JSON: parsing all their YAML would take most of the time of `list`."""

import contextlib
import hashlib
import json
import os
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from gear_cad.resources import TABLES
from gear_cad.version import __version__

CACHE_VARIABLE = "GEAR_CAD_CACHE"


def cache_folder() -> Path:
    if named := os.environ.get(CACHE_VARIABLE):
        return Path(named)
    import platformdirs

    return platformdirs.user_cache_path("gear-cad", appauthor=False)


@cache
def tables_version() -> str:
    """Of our tables and the code that reads them. In a checkout they change while the version stays."""
    package = Path(__file__).parents[1]
    return _version_of((TABLES, ".yaml"), (package / "catalog", ".py"), (package / "inputs", ".py"))


@cache
def code_version(package: str) -> str:
    return _version_of((Path(__file__).parents[1] / package, ".py"))


def _version_of(*folders: tuple[Path, str]) -> str:
    """By content. Hundreds of files are read at each start, and pathlib would double the time."""
    digest = hashlib.sha256()
    for folder, ending in folders:
        for parent, _, names in sorted(os.walk(folder)):
            for name in sorted(name for name in names if name.endswith(ending)):
                with open(f"{parent}/{name}", "rb", buffering=0) as file:  # noqa: PTH123
                    digest.update(b"%s\0%s\0" % (os.fsencode(name), file.read()))
    return digest.hexdigest()


def remembered(text: str, parse: Callable[[], Any]) -> Any:
    """What `parse` makes of `text`. An entry that is missing, damaged or unwritable costs only time."""
    key = _digest(f"{__version__}\n{text}".encode())
    path = cache_folder() / "tables" / key.decode()
    with contextlib.suppress(OSError, ValueError):
        seal, _, body = path.read_bytes().partition(b"\n")
        if seal == _digest(key + body):
            return json.loads(body)
    data = parse()
    body = json.dumps(data).encode()
    with contextlib.suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(_digest(key + body) + b"\n" + body)  # the seal exposes a write that was cut short
    return data


def _digest(data: bytes) -> bytes:
    return hashlib.sha256(data).hexdigest()[:32].encode()
