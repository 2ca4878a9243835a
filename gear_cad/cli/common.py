"""What the commands share: exit codes, options and printing."""

import codecs
import json
import math
import os
from pathlib import Path
from typing import Annotated, Any

import typer

from gear_cad.errors import InputError

EXIT_FAILED = 1
EXIT_BAD_INPUT = 2
EXIT_NOT_JUDGED = 3


def not_negative(value: float | None) -> float | None:
    if value is not None and not (math.isfinite(value) and value >= 0):
        raise typer.BadParameter("give a figure of 0 or more.")
    return value


JsonOption = Annotated[bool, typer.Option("--json", help="Print JSON alone on stdout.")]
TablesOption = Annotated[
    list[Path] | None,
    typer.Option("--tables", metavar="DIR", help="A folder of your own gear tables; also GEAR_CAD_TABLES."),
]
VendorOption = Annotated[list[str] | None, typer.Option("--vendor", metavar="NAME", help="Only this vendor.")]
TypeOption = Annotated[
    list[str] | None, typer.Option("--type", metavar="TYPE", help="A type (DSC-CO) or a series (DSC).")
]
SizeOption = Annotated[list[int] | None, typer.Option("--size", metavar="N", help="Only this size.")]
RatioOption = Annotated[list[int] | None, typer.Option("--ratio", metavar="N", help="Only this ratio.")]
MinTorqueOption = Annotated[
    float | None,
    typer.Option("--min-torque", metavar="NM", callback=not_negative, help="Least rated torque."),
]
BoreOption = Annotated[
    float | None, typer.Option("--bore", metavar="MM", help="One of the charted wave generator bores.")
]
PinsOption = Annotated[bool, typer.Option("--pins", help="With the optional pin holes.")]
RigidHubOption = Annotated[bool, typer.Option("--rigid-hub", help="With no Oldham coupling.")]

_PLAIN = {"Ø": "dia ", "×": "x", "−": "-", "–": "-", "±": "+/-", "°": " deg", "²": "2", "³": "3", "µ": "u"}
_PLAIN |= {"≤": "<=", "≥": ">=", "·": "*", "…": "...", "→": "->", "θ": "theta", "μ": "mu", "π": "pi"}


def _plain_signs(error: UnicodeError) -> tuple[str, int]:
    """For a console that is not UTF-8."""
    if not isinstance(error, UnicodeEncodeError):
        raise error
    signs = error.object[error.start : error.end]
    return "".join(_PLAIN.get(sign) or ascii(sign)[1:-1] for sign in signs), error.end


codecs.register_error("gear-cad-plain", _plain_signs)


def print_json(value: Any) -> None:
    print(json.dumps(value, indent=2, allow_nan=False))


def write_text(path: Path, text: str) -> None:
    """Leaves the old file or the new one, never a part of it."""
    draft = path.with_name(f".{os.getpid()}.draft")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            draft.write_text(text, encoding="utf-8", errors="replace")
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
