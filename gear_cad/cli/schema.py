from enum import StrEnum
from typing import Annotated

import typer

from gear_cad.cli.common import print_json
from gear_cad.resources import TEMPLATES

commands = typer.Typer()


class Described(StrEnum):
    DESIGN = "design"
    REPORT = "report"


@commands.command()
def schema(of: Annotated[Described, typer.Argument(metavar="design|report")]) -> None:
    """Print the JSON Schema of the design file, or of check's JSON report."""
    import json

    print_json(json.loads((TEMPLATES / f"{of}s" / f"{of}-1.schema.json").read_text(encoding="utf-8")))
