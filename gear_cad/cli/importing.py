"""identify and tables import: the ways in for a gear that our tables do not hold."""

import math
import re
import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gear_cad.cli.catalog import table_commands
from gear_cad.cli.common import EXIT_FAILED, BoreOption, JsonOption, TablesOption, print_json
from gear_cad.errors import InputError, shell_word

if TYPE_CHECKING:
    from gear_cad.importing.folder import Imported

commands = typer.Typer()


class _Shape(StrEnum):
    CUP = "cup"
    HAT = "hat"


class _Side(StrEnum):
    FLEXSPLINE = "flexspline"
    CIRCULAR_SPLINE = "circular-spline"


@table_commands.command("import")
def import_table(
    code: Annotated[
        str, typer.Option("--code", metavar="CODE", help="Its order code, with size and ratio: LHSG-25-100.")
    ],
    out: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="Your folder of tables.")],
    model: Annotated[Path | None, typer.Argument(metavar="[MODEL]", help="The maker's STEP model.")] = None,
    like: Annotated[
        str | None,
        typer.Option("--like", metavar="CODE", help="In place of a model: a gear with its mounting."),
    ] = None,
    bore: BoreOption = None,
    vendor: Annotated[str | None, typer.Option("--vendor", metavar="NAME", help="Who makes it.")] = None,
    parts: Annotated[
        list[str] | None,
        typer.Option(
            "--part", metavar="NAME", help="Only this solid or assembly of the model; repeat for more."
        ),
    ] = None,
    shape: Annotated[_Shape | None, typer.Option("--shape", help="Where the model does not show it.")] = None,
    driven_from: Annotated[
        _Side | None, typer.Option("--driven-from", help="The side of the motor, where either could be.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace an earlier table; a copy is kept.")] = False,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Add your own gear to a folder of tables, from its maker's model or from a gear that mounts like it."""
    if (model is None) == (like is None):
        raise InputError("Give either the maker's model or --like CODE. `gear-cad identify` finds that code.")
    if like and (parts or shape or driven_from):
        raise InputError("--part, --shape and --driven-from go with a model, and not with --like.")
    if model and bore is not None:
        raise InputError("--bore goes with --like: a model has its own bore.")

    from gear_cad.gears import find_gear
    from gear_cad.importing import Destination, import_like, import_model
    from gear_cad.model.gear import Options

    destination = Destination(out.expanduser(), code, vendor, tables)
    if model:
        done = import_model(
            model, destination, parts=parts or (), shape=shape, driven_from=driven_from, force=force
        )
    else:
        known = find_gear(like or "", Options(bore_mm=bore), [*(tables or ()), *destination.neighbours])
        done = import_like(known, destination, force=force)
    _tell(done, out, as_json)


def _tell(done: "Imported", folder: Path, as_json: bool) -> None:
    from gear_cad.catalog.data_sheet import data_sheet
    from gear_cad.importing.picture import interface_lines

    gear, body = done.gear, done.gear.variant.measured
    assert body is not None
    if as_json:
        files = {"table": str(done.table), "section": str(done.section), "kept": done.kept and str(done.kept)}
        print_json(
            data_sheet(gear)
            | files
            | {"guesses": body.guesses, "problems": done.problems, "notes": done.notes}
        )
        return
    print(f"{gear.code}  {gear.variant.title}, Ø{gear.outside_diameter:g} × {gear.length:g} mm\n")
    for line in (*done.notes, body.origin):
        _print_wrapped("", line)
    for name, words in interface_lines(gear).items():
        _print_wrapped(f"  {name:<17} ", words)
    for heading, lines in (("Guessed", body.guesses), ("`gear-cad tables check` finds", done.problems)):
        if lines:
            print(f"\n{heading}:")
        for line in lines:
            _print_wrapped("  - ", line)
    print(f"\nWrote {done.table}. Look over {done.section}.")
    if done.kept:
        print(f"The table that it replaces is kept as {done.kept}, with any ratings that you had entered.")
    if done.completes:
        print(f"With that folder, it is the body of {gear.code}. The ratings stay {gear.variant.vendor}'s.")
    elif gear.variant.figure("ratings", "rated_torque_nm") is None:
        print("It has no ratings or limits: the table shows where to put them.")
    print(f"Next: gear-cad new {gear.code} --tables {shell_word(folder)}")


def _print_wrapped(head: str, text: str) -> None:
    from gear_cad.wrapping import text_width, wrapped

    print(*wrapped(head, text, text_width()), sep="\n")


def _length(text: str, option: str) -> float:
    from gear_cad.inputs.quantity import parse_quantity

    try:
        value = parse_quantity(text.strip().lstrip("Øø⌀φΦ"), "mm")
    except ValueError as error:
        raise InputError(f"{option}: {str(error).rstrip('.')}.") from None
    if not (math.isfinite(value) and 0 < value < 2000):
        raise InputError(f"{option}: {text!r} is no length of a gear. Give it in mm.")
    return value


def _circle(text: str) -> tuple[int, float]:
    match = re.fullmatch(r"\s*([0-9]{1,3})\s*(?:[xX×*@]|on)\s*([^xX×*@]+)", text)
    if match is None or not int(match[1]):
        raise InputError(
            f"--circle: {text!r} must be the number of holes and their pitch circle, as in 8x71."
        )
    return int(match[1]), _length(match[2], "--circle")


@commands.command(context_settings={"allow_extra_args": True})
def identify(
    context: typer.Context,
    outside: Annotated[str, typer.Option("--outside", metavar="MM", help="The largest diameter.")],
    circles: Annotated[
        list[str] | None,
        typer.Option(
            "--circle", metavar="COUNTxPCD...", help="Holes and their pitch circle, as 8x71; one or more."
        ),
    ] = None,
    pilots: Annotated[
        list[str] | None, typer.Option("--pilot", metavar="MM", help="A centring diameter, spigot or bore.")
    ] = None,
    length: Annotated[str | None, typer.Option("--length", metavar="MM", help="The overall length.")] = None,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Find the gears that mount like one with no papers, from caliper readings."""
    from gear_cad.identify import Readings, as_text, identified

    if not circles:
        raise InputError(
            "Give at least one bolt circle, as in --circle 8x71: 8 holes on a pitch circle of 71 mm."
        )
    readings = Readings(
        _length(outside, "--outside"),
        tuple(map(_circle, (*circles, *context.args))),
        tuple(_length(pilot, "--pilot") for pilot in pilots or ()),
        None if length is None else _length(length, "--length"),
    )
    found = identified(readings, tables)
    if as_json:
        print_json(found.as_json())
    if not (as_json and found.fits):
        print(as_text(found), file=sys.stderr if as_json else sys.stdout)
    if not found.fits:
        raise typer.Exit(EXIT_FAILED)
