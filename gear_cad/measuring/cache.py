"""What was measured, kept on disk under a digest of what it was measured on, and of the code that did it.

An entry that is missing, damaged or unwritable costs only time.
"""

import hashlib
import io
import os
import pickle
import time
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from gear_cad.inputs.parse_cache import cache_folder, code_version
from gear_cad.model.features import Scene

MOST_BYTES = 2**30
_SEAL_BYTES = 32
_OWN_CODE = ("measuring", "kernel", "model", "inputs")
_LIBRARIES = ("OCP", "numpy", "scipy", "shapely", "trimesh", "ezdxf")
_RECORDS = ("gear_cad.model.features", "gear_cad.measuring.step.excerpt")
_ARRAY_MAKERS = {"_frombuffer", "_reconstruct", "scalar", "dtype", "ndarray"}
_DAY_S = 86_400


def key_of(*contents: bytes) -> str:
    digest = hashlib.sha256(_code_version())
    for content in contents:
        digest.update(len(content).to_bytes(8))
        digest.update(content)
    return digest.hexdigest()[:40]


def recall(key: str) -> Any:
    """None if there is no sound entry."""
    path = _folder() / key
    try:
        entry = path.read_bytes()
        if entry[:_SEAL_BYTES] != _seal(key, body := entry[_SEAL_BYTES:]):
            return None
        value = _Records(io.BytesIO(body)).load()
    except MemoryError:
        raise
    except Exception:  # unpickling has many kinds
        return None
    with suppress(OSError):
        if path.stat().st_mtime < time.time() - _DAY_S:
            path.touch()  # the longest unused go first
    return value


def keep(key: str, value: object) -> None:
    body = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
    with suppress(OSError):
        _folder().mkdir(parents=True, exist_ok=True)
        (_folder() / key).write_bytes(_seal(key, body) + body)  # the seal exposes a write that was cut short


def kept_scene(read: Callable[[], Scene], *contents: bytes) -> Scene:
    """What `read` makes of these contents, which must be all that it depends on."""
    if not isinstance(scene := recall(key := key_of(b"scene", *contents)), Scene):
        keep(key, scene := read())
    return scene


def trim() -> None:
    """Deletes the entries that lay longest unused, down to the limit."""
    with suppress(OSError), os.scandir(_folder()) as found:
        entries = sorted(((entry.stat(), entry.path) for entry in found), key=lambda one: -one[0].st_mtime)
        total = 0
        for status, path in entries:
            if (total := total + status.st_size) > MOST_BYTES:
                Path(path).unlink()


def _folder() -> Path:
    return cache_folder() / "parts"


def _seal(key: str, body: bytes) -> bytes:
    digest = hashlib.sha256(key.encode())
    digest.update(body)
    return digest.digest()


@cache
def _code_version() -> bytes:
    """Of our code, by its content, and of the libraries, by release and time of installing."""
    versions = [code_version(package) for package in _OWN_CODE]
    for spec in filter(None, map(find_spec, _LIBRARIES)):
        file = Path(spec.origin or "")
        beside = sorted(os.listdir(file.parent.parent))  # noqa: PTH208
        versions += [n for n in beside if spec.name.lower() in n.lower() and n.endswith("-info")]
        versions.append(str(file.stat().st_mtime_ns))
    return repr(versions).encode()


class _Records(pickle.Unpickler):
    """Makes nothing but our plain records and their arrays, so that no entry can run code."""

    def find_class(self, module: str, name: str) -> Any:
        if module.partition(".")[0] == "numpy" and name in _ARRAY_MAKERS:
            return super().find_class(module, name)
        if module in _RECORDS and "." not in name:
            found = super().find_class(module, name)
            if found.__module__ == module and hasattr(found, "__dataclass_fields__"):
                return found
        raise pickle.UnpicklingError(f"{module}.{name}")
