"""list, show, alternatives and tables check."""

import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Annotated

import typer

from gear_cad.cli.common import (
    EXIT_FAILED,
    EXIT_NOT_JUDGED,
    BoreOption,
    JsonOption,
    MinTorqueOption,
    RatioOption,
    SizeOption,
    TablesOption,
    TypeOption,
    VendorOption,
    print_json,
)

commands = typer.Typer()
table_commands = typer.Typer(no_args_is_help=True, help="Work with gear tables.")
commands.add_typer(table_commands, name="tables")

_HEADINGS = {
    "code": "Code",
    "vendor": "Vendor",
    "size": "Size",
    "ratio": "Ratio",
    "rated_torque_nm": "Rated Nm",
    "peak_torque_nm": "Peak Nm",
    "average_torque_nm": "Average Nm",
    "momentary_torque_nm": "Momentary Nm",
    "max_input_rpm": "Max rpm",
    "has_geometry": "Geometry",
}


@commands.command("list")
def list_variants(
    vendor: VendorOption = None,
    gear_type: TypeOption = None,
    size: SizeOption = None,
    ratio: RatioOption = None,
    min_torque: MinTorqueOption = None,
    geometry: Annotated[
        bool | None,
        typer.Option("--geometry/--no-geometry", help="Only gears that can, or cannot, be built."),
    ] = None,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """List the variants. A filter may be given more than once."""
    from gear_cad.catalog import load_catalog
    from gear_cad.catalog.filters import Filters
    from gear_cad.catalog.summary import list_row

    filters = Filters(vendor or (), gear_type or (), size or (), ratio or (), min_torque, geometry)
    rows = [list_row(variant) for variant in filters.apply(load_catalog(tables).variants())]
    if as_json:
        print_json(rows)
    elif rows:
        print_columns([list(_HEADINGS.values()), *([plain(row[key]) for key in _HEADINGS] for row in rows)])
    else:
        print("No gear matches all of these filters.", file=sys.stderr)


@commands.command()
def show(
    codes: Annotated[
        list[str], typer.Argument(metavar="CODE...", help="Order codes, such as DSC-25-100-CO.")
    ],
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Every figure, with its meaning, evidence and source.")
    ] = False,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Print a gear's ratings and mounting, or with -v its whole data sheet."""
    from gear_cad.catalog import load_catalog
    from gear_cad.catalog.data_sheet import data_sheet
    from gear_cad.catalog.sheet_text import sheet_text
    from gear_cad.catalog.short_sheet import short_sheet
    from gear_cad.layouts import lay_out
    from gear_cad.wrapping import text_width

    catalog = load_catalog(tables)
    gears = [lay_out(catalog.variant(code)) for code in catalog.rejoined(codes)]
    if as_json:
        print_json([data_sheet(gear) for gear in gears])
    else:
        sheet = sheet_text if verbose else short_sheet
        print("\n\n\n".join(sheet(gear, text_width()) for gear in gears))


@commands.command("alternatives")
def list_alternatives(
    code: Annotated[str, typer.Argument(metavar="CODE", help="The gear that your parts are made for.")],
    bore: BoreOption = None,
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="Every difference of every gear.")] = False,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """List gears that bolt into the same place, and what differs."""
    from gear_cad.alternatives import alternatives
    from gear_cad.catalog import load_catalog
    from gear_cad.layouts import lay_out
    from gear_cad.model.gear import Options
    from gear_cad.reports.alternatives import every_difference, one_screen
    from gear_cad.wrapping import text_width

    catalog = load_catalog(tables)
    gear = lay_out(catalog.variant(code), Options(bore_mm=bore))
    found = alternatives(gear, catalog)
    if as_json:
        print_json([alternative.as_json() for alternative in found])
    if not gear.has_geometry:
        print(f"{gear.code} has no model, so its mounting cannot be compared.", file=sys.stderr)
        raise typer.Exit(EXIT_NOT_JUDGED)
    if not found:
        print(f"No other type has both bolt circles of {gear.code}.", file=sys.stderr)
        raise typer.Exit(EXIT_FAILED)
    if not as_json:
        print((every_difference if verbose else one_screen)(gear, found, text_width()))


@table_commands.command("check")
def check_tables(
    folders: Annotated[
        list[Path] | None, typer.Argument(metavar="[DIR]...", help="Folders of your own tables, as --tables.")
    ] = None,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Look for misprints and slips in our tables and yours."""
    from dataclasses import asdict

    from gear_cad.catalog import load_catalog
    from gear_cad.lint import lint

    catalog = load_catalog([*(tables or ()), *(folders or ())])
    problems = lint(catalog.types())
    counts = {"types": len(catalog.types()), "variants": len(catalog.variants())}
    if as_json:
        print_json(counts | {"problems": [asdict(problem) for problem in problems]})
    else:
        for problem in problems:
            print(f"{problem.place}: {problem.check}: {problem.type} size {problem.size}: {problem.message}")
        found = {0: "no problems", 1: "1 problem"}.get(len(problems), f"{len(problems)} problems")
        print(f"{counts['types']} types, {counts['variants']} variants: {found}.")
    if problems:
        raise typer.Exit(EXIT_FAILED)


def plain(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    return "-" if value is None else f"{value:g}" if isinstance(value, float) else str(value)


def print_columns(rows: Sequence[Sequence[str]]) -> None:
    """Code and vendor to the left, figures to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    line = "  ".join(f"{{:{'<' if column < 2 else '>'}{width}}}" for column, width in enumerate(widths))
    print("\n".join(line.format(*row) for row in rows))
