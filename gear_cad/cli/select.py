"""select: gears for a duty cycle."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from gear_cad.cli.common import (
    EXIT_FAILED,
    EXIT_NOT_JUDGED,
    JsonOption,
    RatioOption,
    SizeOption,
    TablesOption,
    TypeOption,
    VendorOption,
    not_negative,
    print_json,
    write_text,
)
from gear_cad.errors import InputError

commands = typer.Typer()

_SHOWN = 20


@commands.command("select")
def select_gears(
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="A design file with a duty, or a duty table in CSV or XLSX."),
    ],
    gear: Annotated[
        str | None, typer.Option(metavar="CODE", help="Show the calculation for one gear.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Also gears that fail or lack a rating.")] = False,
    limit: Annotated[
        int | None, typer.Option(metavar="N", min=0, help=f"Rows shown: {_SHOWN} without --all; 0 is all.")
    ] = None,
    vendor: VendorOption = None,
    gear_type: TypeOption = None,
    size: SizeOption = None,
    ratio: RatioOption = None,
    geometry: Annotated[bool, typer.Option("--geometry", help="Only gears that can be built.")] = False,
    sealed: Annotated[bool, typer.Option("--sealed", help="Only sealed gears.")] = False,
    bearing: Annotated[bool, typer.Option("--bearing", help="Only gears with an output bearing.")] = False,
    hollow_bore: Annotated[
        float | None, typer.Option(metavar="MM", callback=not_negative, help="Least bore of a hollow shaft.")
    ] = None,
    max_diameter: Annotated[
        float | None, typer.Option(metavar="MM", callback=not_negative, help="Outside.")
    ] = None,
    max_length: Annotated[
        float | None, typer.Option(metavar="MM", callback=not_negative, help="Overall.")
    ] = None,
    max_mass: Annotated[
        float | None, typer.Option(metavar="KG", callback=not_negative, help="As printed.")
    ] = None,
    life: Annotated[str | None, typer.Option(metavar="HOURS", help="The life asked for.")] = None,
    max_input_rpm: Annotated[str | None, typer.Option(metavar="RPM", help="The motor's top speed.")] = None,
    fixed: Annotated[
        str | None, typer.Option(metavar="MEMBER", help="circular-spline (the default) or flexspline.")
    ] = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The workbook's sheet.")] = None,
    column: Annotated[
        list[str] | None, typer.Option(metavar="WHAT=HEADER", help="Name a table's column: torque=tau3.")
    ] = None,
    unit: Annotated[
        list[str] | None, typer.Option(metavar="WHAT=UNIT", help="Give a column's unit: speed=rad/s.")
    ] = None,
    joint: Annotated[
        str | None, typer.Option(metavar="NAME", help="The one to read, of a log of several.")
    ] = None,
    motor_ratio: Annotated[
        str | None,
        typer.Option(metavar="RATIO", help="The log is at the motor: its turns for one of the output."),
    ] = None,
    between: Annotated[
        str | None,
        typer.Option(metavar="HOW", help="From one row of a trace to the next: hold, ramp or line."),
    ] = None,
    gaps: Annotated[str | None, typer.Option(metavar="HOW", help="A log's gaps: skip, hold or rest.")] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write the calculation, with plots.")
    ] = None,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Choose gears for a duty cycle, the smallest that suits first.

    Exits with 1 if no gear suits, and with 3 if the gear named by --gear lacks a rating that the duty needs.
    """
    from gear_cad import sizing
    from gear_cad.catalog.filters import Filters
    from gear_cad.sizing import text_report
    from gear_cad.wrapping import text_width

    if html is not None and html.suffix.casefold() not in (".html", ".htm"):
        raise InputError(f"{html}: --html needs a name that ends in .html.")
    flags = {
        "life_h": life,
        "max_input_rpm": max_input_rpm,
        "fixed": fixed,
        "sheet": sheet,
        "columns": _pairs(column, "--column"),
        "units": _pairs(unit, "--unit"),
        "joint": joint,
        "motor_ratio": motor_ratio,
        "between": between,
        "gaps": gaps,
    }
    selection = sizing.select(
        file,
        flags=flags,
        gear=gear,
        filters=Filters(
            vendor or (), gear_type or (), size or (), ratio or (), has_geometry=geometry or None
        ),
        envelope=sizing.Envelope(sealed, bearing, hollow_bore, max_diameter, max_length, max_mass),
        tables=tables,
    )
    shown = _SHOWN if limit is None and not everything else limit or None
    if html is not None:
        from gear_cad.sizing import html_report

        write_text(html, html_report.render(selection, selection.name, everything, shown))
    if as_json:
        print_json(sizing.as_json(selection, everything, limit or None))
    else:
        print(text_report.render(selection, everything, shown, text_width(), sys.stdout.isatty()))
    if not selection.suitable:
        raise typer.Exit(EXIT_NOT_JUDGED if selection.asked and selection.unproven else EXIT_FAILED)


def _pairs(given: list[str] | None, option: str) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in given or ():
        what, _, value = text.partition("=")
        if not value.strip() or what.strip() in pairs:
            raise InputError(
                f"{option} {text}: write WHAT=VALUE, once for each of torque, speed, time and so on."
            )
        pairs[what.strip()] = value.strip()
    return pairs
