from pathlib import Path
from typing import Annotated

import typer

from gear_cad.cli.common import EXIT_BAD_INPUT, JsonOption, TablesOption, print_json

commands = typer.Typer()


@commands.command()
def inspect(
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="STEP, BREP, DXF or mesh files, or a folder or zip of them."),
    ],
    as_json: JsonOption = False,
    tables: TablesOption = None,
) -> None:
    """Say what was read from a file, and which gears it fits."""
    import shutil
    import sys

    from gear_cad.checking import inspection, inspection_text

    found = inspection.inspect(files, tables=tables)
    if as_json:
        print_json(inspection.as_json(found))
    else:
        print(inspection_text.render(found, max(shutil.get_terminal_size((100, 24)).columns, 40)))
    if found.refused:
        for part in found.refused:
            print(f"error: {part.file} {part.reason}.", file=sys.stderr)
        raise typer.Exit(EXIT_BAD_INPUT)
