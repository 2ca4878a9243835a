"""One JSON request a line in, one reply a line out, in order."""

import json
import traceback
from collections.abc import Iterable
from importlib import import_module
from typing import Any, BinaryIO

from gear_cad.engine import PROTOCOL
from gear_cad.errors import GearCadError, InputError
from gear_cad.version import __version__

# A module is imported when it is first needed, so that the catalogue does not wait for the kernel.
_JOBS = {
    "catalogue": ("catalogue", "search", "preview", "choices", "select"),
    "designs": ("read_design", "read_duty", "design_text", "statements", "typed_keys", "restate"),
    "shapes": ("warm", "gear", "cutter", "joint", "ends"),
    "judging": ("check", "inspect"),
    "exporting": ("formats", "export", "parts_list"),
}
_MODULE_OF = {job: module for module, jobs in _JOBS.items() for job in jobs}


def serve(requests: Iterable[bytes], replies: BinaryIO) -> None:
    def send(line: str) -> None:
        replies.write(line.encode() + b"\n")
        replies.flush()

    send(json.dumps({"protocol": PROTOCOL, "version": __version__}))
    for line in requests:
        send(_reply(line))


def _reply(line: bytes) -> str:
    try:
        return json.dumps({"result": _run(line)}, allow_nan=False)
    except GearCadError as error:
        return json.dumps({"error": str(error)})
    except Exception:
        return json.dumps({"error": f"gear-cad has a fault. Please report it:\n{traceback.format_exc()}"})


def _run(line: bytes) -> Any:
    try:
        request = json.loads(line)
        job, arguments, tables = request["job"], request.get("arguments", {}), request.get("tables", ())
        module = _MODULE_OF[job]
    except (ValueError, KeyError, TypeError):
        raise InputError(
            "The engine does not know this request. Run `gear-cad freecad install`, and start FreeCAD again."
        ) from None
    return getattr(import_module(f"gear_cad.engine.{module}"), job)(tables, **arguments)
