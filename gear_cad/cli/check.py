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
from gear_cad.errors import InputError, nearest_choice

if TYPE_CHECKING:
    from gear_cad.design import Design
    from gear_cad.model.mounting import Report

commands = typer.Typer()

_DESIGN_SUFFIXES = (".yaml", ".yml", ".json", ".txt")
_REPORT_SUFFIXES = (".xml", ".html", ".htm")


@commands.command()
def check(
    files: Annotated[
        list[Path],
        typer.Argument(
            metavar="DESIGN | FILE...", help="A design file, or your own STEP, BREP, DXF or mesh files."
        ),
    ],
    code: Annotated[
        str | None, typer.Option("--gear", metavar="CODE", help="The gear that the files are for.")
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
    verbose: Annotated[bool, typer.Option("--verbose", "-v", help="Print what passed in full.")] = False,
    as_json: JsonOption = False,
    junit: Annotated[Path | None, typer.Option(metavar="FILE", help="Also write JUnit XML.")] = None,
    html: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Also write a page that shows each finding.")
    ] = None,
    tables: TablesOption = None,
) -> None:
    """Check a design, or your own parts, against the gear's catalogue."""
    from gear_cad.measuring import start_reading

    designs = [file for file in files if file.suffix.lower() in _DESIGN_SUFFIXES]
    designs += [design_file] if design_file else []
    parts = [file for file in files if file not in designs]
    if len(designs) > 1:
        raise InputError(f"One design is checked at a time; found {' and '.join(map(str, designs))}.")
    if not designs and code is None:
        raise _no_gear(parts[0])
    scene = start_reading(parts) if parts else None  # on the other core, while the rules and tables load
    from gear_cad.checking import check_design, check_gear_names, check_scene
    from gear_cad.gears import find_gear, gear_of

    design = _design(designs[0] if designs else None, code, orientation, bore, pins, rigid_hub)
    _check_targets([target for target in (junit, html) if target])

    # A mistake in a flag is named as such, and not as a line of the design file.
    gear = find_gear(code, design.gear_options, tables or ()) if code else gear_of(design, tables or ())
    check_gear_names(design, gear)  # before waiting for a long read
    report = check_scene(scene.result(), gear, design) if scene else check_design(design, tables or ())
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


def _no_gear(file: Path) -> InputError:
    if not file.is_file():
        return InputError(
            f"{file}: no such file. `check` takes a design file, or CAD files with --gear CODE."
        )
    return InputError(
        f"{file}: which gear is it for? Add --gear CODE; `gear-cad inspect` says which gears it fits. "
        "A design file's name ends in .yaml."
    )


def _design(
    file: Path | None,
    code: str | None,
    orientation: str | None,
    bore: float | None,
    pins: bool,
    rigid_hub: bool,
) -> "Design":
    """Flags outrank the file."""
    from gear_cad.design import Design, load_design
    from gear_cad.design.section import fold_key
    from gear_cad.model.gear import Orientation

    design = load_design(file) if file else Design()
    way = fold_key(orientation).replace("_", "-") if orientation else design.orientation
    if way not in list(Orientation):
        raise InputError(
            f"--orientation: {orientation!r} is not a choice. {nearest_choice(way, Orientation)}"
        )
    flags = {"bore_mm": bore, "pins": pins or None, "hub": "rigid" if rigid_hub else None}
    options = design.options.model_copy(
        update={key: value for key, value in flags.items() if value is not None}
    )
    chosen = {"orientation": Orientation(way)} if orientation else {}  # else the parts' files may state it
    return design.model_copy(update={"gear": code or design.gear, "options": options, **chosen})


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
