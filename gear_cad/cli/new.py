"""`gear-cad new`."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from gear_cad.cli.common import (
    EXIT_FAILED,
    BoreOption,
    PinsOption,
    RigidHubOption,
    TablesOption,
    TypeOption,
    VendorOption,
    write_text,
)
from gear_cad.errors import InputError, nearest_choice

if TYPE_CHECKING:
    from gear_cad.catalog.filters import Filters
    from gear_cad.mating.whole_design import WholeDesign
    from gear_cad.model.motor import MotorModel

commands = typer.Typer()


@commands.command()
def new(
    code: Annotated[
        str | None,
        typer.Argument(metavar="CODE", help="An order code, such as DSC-25-100-CO. --duty can choose one."),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Where to write it; else it is printed."),
    ] = None,
    duty: Annotated[
        Path | None,
        typer.Option(
            metavar="FILE", help="A duty, as for select: takes the smallest gear and motor that suit."
        ),
    ] = None,
    motor: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="A frame such as nema-23, a model, or none; else one that fits."),
    ] = None,
    drive: Annotated[
        str | None, typer.Option(metavar="KIND", help="direct, belt, frameless or none.")
    ] = None,
    bore: BoreOption = None,
    pins: PinsOption = False,
    rigid_hub: RigidHubOption = False,
    vendor: VendorOption = None,
    gear_type: TypeOption = None,
    life: Annotated[
        str | None, typer.Option(metavar="HOURS", help="With --duty: the life asked for.")
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
    tables: TablesOption = None,
) -> None:
    """Write a commented design file that builds as it is.

    With --duty, exits with 1 if no gear suits.
    """
    from gear_cad.catalog import load_catalog
    from gear_cad.catalog.filters import Filters
    from gear_cad.gears import find_gear
    from gear_cad.mating.starter import starter_design
    from gear_cad.model.gear import Options

    given = _sections(motor, drive, load_catalog(tables).motors)
    chosen = ""
    if duty is not None:
        options = {"bore_mm": bore, "pins": pins or None, "hub": "rigid" if rigid_hub else None}
        given["options"] = {key: value for key, value in options.items() if value is not None}
        filters = Filters(vendor or (), gear_type or (), (), (), has_geometry=True)
        text, gear, model = _for_duty(duty, life, given, code, filters, tables, output)
        chosen = f" with the motor {model}" if model else ""
    elif code is None:
        raise InputError("new needs an order code, or --duty FILE to choose one.")
    elif vendor or gear_type or life:
        raise InputError("--vendor, --type and --life choose a gear for a duty: give --duty FILE too.")
    else:
        gear = find_gear(code, Options(bore, pins, rigid_hub), tables or ())
        frame = given.pop("motor")["frame"] if "frame" in given.get("motor", {}) else None
        text = starter_design(gear, frame, given)
    if output is None:
        print(text, end="")
        return
    if _holds_other(output, text) and not force:
        raise InputError(f"{output}: exists already. Choose another name, or replace it with --force.")
    write_text(output, text)
    next_step = (
        "`gear-cad build` and `gear-cad check` take it" if gear.has_geometry else "it has no parts to build"
    )
    print(f"Wrote {output} for {gear.code}{chosen}: {next_step}.")


def _sections(motor: str | None, drive: str | None, users: "Sequence[MotorModel]") -> dict[str, Any]:
    """The flags, as a design file would state them."""
    from gear_cad.design import design_from
    from gear_cad.motors import all_motors, motor_named
    from gear_cad.standards.motors import motor_frames

    given: dict[str, Any] = {}
    if motor is not None:
        model = motor_named(motor, users)
        try:
            frame = None if model else design_from({"motor": motor}, "--motor").motor.frame
        except InputError:
            names = [*motor_frames(), "none", *(one.name for one in all_motors(users))]
            cause = f"{motor!r} is no frame or motor that we hold. {nearest_choice(motor, names)}"
            raise InputError(f"--motor: {cause}") from None
        given["motor"] = {"model": model.name} if model else {"frame": frame}
    if drive is not None:
        given["joint"] = {"drive": design_from({"joint": {"drive": drive}}, "--drive").joint.drive}
    return given


def _for_duty(
    file: Path,
    life: str | None,
    flags: dict[str, Any],
    code: str | None,
    filters: "Filters",
    tables: list[Path] | None,
    output: Path | None,
) -> "WholeDesign":
    """The flags win over the file."""
    from gear_cad import sizing
    from gear_cad.catalog import load_catalog
    from gear_cad.design import design_from
    from gear_cad.mating.whole_design import Unsuitable, gears_to_try, whole_design
    from gear_cad.motors import model_of
    from gear_cad.sizing import text_report

    design = sizing.read_duty(file, life_h=life)
    merged = {
        key: getattr(design, key).model_dump(exclude_unset=True) | flags.get(key, {})
        for key in ("joint", "options")
    }
    flagged = design_from(flags | merged, "options")
    design = design.model_copy(update={key: getattr(flagged, key) for key in flags})
    model = model_of(design, load_catalog(tables).motors)
    frameless = design.drive == "frameless" or bool(model and model.kit)
    hollow = sizing.Envelope(min_hollow_bore_mm=design.joint.cable_bore_mm or (1.0 if frameless else None))
    selection = sizing.select(
        design, gear=code or design.gear, filters=filters, envelope=hollow, tables=tables
    )
    for doubt in selection.demand.doubts:
        print(f"doubt: {doubt}", file=sys.stderr)
    candidates = gears_to_try(selection)
    if not candidates:
        print(text_report.render(selection), file=sys.stderr)
        raise typer.Exit(EXIT_FAILED)
    try:
        whole = whole_design(design, candidates, output.parent if output else Path())
    except (Unsuitable, InputError) as failed:
        if isinstance(failed, InputError) and (selection.suitable or selection.asked):
            raise
        print(f"No joint suits the duty. {failed}", file=sys.stderr)
        raise typer.Exit(EXIT_FAILED) from None
    if not (whole.motor or design.motor.is_named or design.drive == "none"):
        print(
            f"note: no motor in the tables both suits and fits {whole.gear.code}: give yours.",
            file=sys.stderr,
        )
    return whole


def _holds_other(path: Path, text: str) -> bool:
    try:
        if path.is_dir():
            raise InputError(f"{path}: is a folder. Name a file, such as {path / 'joint.yaml'}.")
        if path.exists() and not path.is_file():
            raise InputError(f"{path}: is not a plain file. Leave out -o to print the design.")
        with path.open(encoding="utf-8", errors="replace") as file:
            return file.read(len(text) + 1) != text
    except (FileNotFoundError, NotADirectoryError):
        return False
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}.") from None
