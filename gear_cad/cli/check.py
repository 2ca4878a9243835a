from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from gear_cad.cli.common import (
    EXIT_FAILED,
    EXIT_NOT_JUDGED,
    BoreOption,
    JsonOption,
    PinsOption,
    RigidHubOption,
    TablesOption,
    print_json,
    write_text,
)
from gear_cad.errors import InputError

if TYPE_CHECKING:
    from gear_cad.model.report import Report

commands = typer.Typer()

_REPORT_SUFFIXES = (".xml", ".html", ".htm")


@commands.command()
def check(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="DESIGN | FILE...", help="A design file, or your own STEP, BREP, DXF or mesh files."
        ),
    ],
    codes: Annotated[
        list[str] | None,
        typer.Option(
            "--gear", metavar="CODE", help="A gear that the files are for; else each is found by its seats."
        ),
    ] = None,
    design_file: Annotated[
        Path | None, typer.Option("--design", metavar="FILE", help="States what the files do not show.")
    ] = None,
    orientation: Annotated[
        str | None, typer.Option(metavar="WAY", help="horizontal, wave-generator-up or wave-generator-down.")
    ] = None,
    bore: BoreOption = None,
    pins: PinsOption = False,
    rigid_hub: RigidHubOption = False,
    strict: Annotated[
        bool, typer.Option("--strict", help="Exit with 3 if anything is left unchecked.")
    ] = False,
    verbose: Annotated[
        bool, typer.Option("--verbose", "-v", help="Print every finding in full, and every part.")
    ] = False,
    as_json: JsonOption = False,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write JUnit XML.")] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a page that shows each finding.")
    ] = None,
    tables: TablesOption = None,
) -> None:
    """Check a design, or your own parts, against the gear's catalogue."""
    from gear_cad import checking

    _check_targets([target for target in (junit, html) if target])
    flags = {
        "orientation": orientation,
        "bore_mm": bore,
        "pins": pins or None,
        "hub": "rigid" if rigid_hub else None,
    }
    report = checking.check(files, gears=codes or (), design=design_file, flags=flags, tables=tables or ())
    _write(report, junit, html, strict)
    if as_json:
        from gear_cad.reports import json_report

        print_json(json_report.as_json(report))
    else:
        from gear_cad.reports import terminal

        terminal.show(report, verbose=verbose)
    if report.verdict == "fail":
        raise typer.Exit(EXIT_FAILED)
    if not report.judged or (strict and report.verdict != "pass"):
        raise typer.Exit(EXIT_NOT_JUDGED)


def _check_targets(targets: list[Path]) -> None:
    """`--html part.step`, with the report's name forgotten, must not cost the user a part."""
    for target in targets:
        if target.is_dir():
            raise InputError(f"{target}: this is a folder. Name a file for the report.")
        precious = target.exists() and target.suffix.lower() not in _REPORT_SUFFIXES
        if precious or targets.count(target) > 1:
            raise InputError(f"{target}: a report would overwrite it. Give the report a name of its own.")


def _write(report: "Report", junit_file: Path | None, html_file: Path | None, strict: bool) -> None:
    if junit_file:
        from gear_cad.reports import junit

        write_text(junit_file, junit.render(report, strict=strict))
    if html_file:
        from gear_cad.reports import html

        write_text(html_file, html.render(report))
