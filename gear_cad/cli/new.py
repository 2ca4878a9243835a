"""`gear-cad new`."""

from pathlib import Path
from typing import Annotated

import typer

from gear_cad.cli.common import BoreOption, PinsOption, RigidHubOption, TablesOption, write_text
from gear_cad.errors import InputError

commands = typer.Typer()


@commands.command()
def new(
    code: Annotated[str, typer.Argument(metavar="CODE", help="An order code, such as DSC-25-100-CO.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FILE", help="Where to write it; else it is printed."),
    ] = None,
    motor: Annotated[
        str | None,
        typer.Option(metavar="FRAME", help="Such as servo-60, nema-23 or none; else one that fits."),
    ] = None,
    bore: BoreOption = None,
    pins: PinsOption = False,
    rigid_hub: RigidHubOption = False,
    force: Annotated[bool, typer.Option("--force", help="Replace FILE if it exists.")] = False,
    tables: TablesOption = None,
) -> None:
    """Write a commented design file that builds and passes as it is."""
    from gear_cad.gears import find_gear
    from gear_cad.mating.starter import starter_design
    from gear_cad.model.gear import Options

    gear = find_gear(code, Options(bore, pins, rigid_hub), tables or ())
    text = starter_design(gear, motor)
    if output is None:
        print(text, end="")
        return
    if _holds_other(output, text) and not force:
        raise InputError(f"{output}: exists already. Choose another name, or replace it with --force.")
    write_text(output, text)
    next_step = (
        "`gear-cad build` and `gear-cad check` take it" if gear.has_geometry else "it has no parts to build"
    )
    print(f"Wrote {output} for {gear.code}: {next_step}.")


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
