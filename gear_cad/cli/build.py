"""gear-cad build"""

import os
import sys
from dataclasses import asdict
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from gear_cad.cli.common import (
    EXIT_BAD_INPUT,
    BoreOption,
    JsonOption,
    MinTorqueOption,
    PinsOption,
    RatioOption,
    RigidHubOption,
    SizeOption,
    TablesOption,
    TypeOption,
    VendorOption,
    print_json,
)
from gear_cad.errors import InputError
from gear_cad.wrapping import text_width, wrapped

if TYPE_CHECKING:
    from gear_cad.output import Build

commands = typer.Typer()

_FORMATS = (
    "Any of step, dxf, svg, pdf, stl, 3mf, gltf, urdf, seats (cutters and templates), csv, json "
    "(parts list), html (assembly sheet), or all. "
    "A code's default is step,dxf; a design's adds svg,pdf,csv,json,html."
)
_FEW = 6  # items, up to which each is reported by itself


@commands.command()
def build(
    sources: Annotated[list[str] | None, typer.Argument(metavar="CODE|DESIGN...", show_default=False)] = None,
    folder: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write into.")
    ] = Path("out"),
    formats: Annotated[list[str] | None, typer.Option("--format", metavar="A,B", help=_FORMATS)] = None,
    everything: Annotated[
        bool, typer.Option("--all", help="Every gear, or every one that the filters leave.")
    ] = False,
    vendors: VendorOption = None,
    types: TypeOption = None,
    sizes: SizeOption = None,
    ratios: RatioOption = None,
    min_torque: MinTorqueOption = None,
    bore: BoreOption = None,
    pins: PinsOption = False,
    rigid_hub: RigidHubOption = False,
    force: Annotated[
        bool, typer.Option("--force", help="Overwrite files that are not ours, or were changed.")
    ] = False,
    jobs: Annotated[
        int | None,
        typer.Option("--jobs", "-j", min=1, metavar="N", help="Processes; one per core if left out."),
    ] = None,
    tables: TablesOption = None,
    as_json: JsonOption = False,
) -> None:
    """Write a gear, or a whole joint, as CAD files and drawings."""
    from gear_cad import output
    from gear_cad.catalog.filters import Filters
    from gear_cad.model.gear import Options

    filters = Filters(vendors or (), types or (), sizes or (), ratios or (), min_torque)
    filtered = everything or filters != Filters()
    if filtered and sources:
        raise InputError("give codes and designs, or --all and filters, but not both.")
    if not (filtered or sources):
        raise InputError(
            "name an order code or a design file, or pass --all. `gear-cad list` gives the codes."
        )
    result = output.build(
        sources or filters,
        folder,
        formats,
        options=Options(bore, pins, rigid_hub),
        tables=tables,
        force=force,
        keep_going=True,
        processes=jobs,
    )
    if as_json:
        print_json(_as_json(result))
    else:
        _report(result)
    sys.stdout.flush()
    for item in result.failed:
        cause = str(item.error)
        print(f"error: {cause if item.name in cause else f'{item.name}: {cause}'}", file=sys.stderr)
    if result.failed:
        raise typer.Exit(EXIT_BAD_INPUT)


def _as_json(result: "Build") -> dict[str, Any]:
    def inside(paths: tuple[Path, ...]) -> list[str]:
        return [path.relative_to(result.folder).as_posix() for path in paths]

    items = [
        {
            "name": item.name,
            "status": item.status,
            "gear": item.gear,
            "files": inside(item.files),
            "notes": item.notes,
            "changed_parts": dict(item.changed_parts),
            "figures": {key: asdict(figure) for key, figure in item.figures.items()},
            "error": item.error and str(item.error),
        }
        for item in result.items
    ]
    return {
        "folder": str(result.folder),
        "items": items,
        "skipped": list(result.skipped),
        "removed": inside(result.removed),
    }


def _report(result: "Build") -> None:
    good = [item for item in result.items if not item.error]
    if len(result.items) <= _FEW:
        for item in good:
            title = item.name if item.name == item.gear else f"{item.name} ({item.gear})"
            if item.status == "unchanged":
                print(f"{title}: up to date in {result.folder}")
            else:
                print(f"{title}: built in {result.folder}")
                print(*_by_stem(item.files, result.folder), sep="\n")
            for change in dict.fromkeys(item.changed_parts.values()):
                parts = (name for name, how in item.changed_parts.items() if how == change)
                _say(f"  since the last build, {change}: ", ", ".join(parts))
            for figure in item.figures.values():
                _say(f"  {figure.title:21}{figure.text:17} ", figure.basis)
            for note in item.notes:
                _say("  note: ", note)
    else:
        built = sum(item.status == "built" for item in good)
        print(
            f"{built} built, {len(good) - built} up to date, {len(result.failed)} failed, in {result.folder}"
        )
        if noted := sum(bool(item.notes) for item in good):
            print(
                f"note: {noted} rest on assumed dimensions or unresolved misprints; manifest.json lists them."
            )
    if result.removed:
        print("Removed, as they showed an earlier input:", *_by_stem(result.removed, result.folder), sep="\n")
    if skipped := result.skipped:
        print(
            f"note: {len(skipped)} skipped, as their mounting dimensions are not printed. "
            f"`gear-cad build {skipped[0]}` says how to supply them."
        )


def _say(head: str, text: str) -> None:
    print(*wrapped(head, text, text_width()), sep="\n")


def _by_stem(paths: tuple[Path, ...], folder: Path) -> list[str]:
    """Lines such as "  housing.dxf .pdf .step"."""
    lines: dict[Path, str] = {}
    for path in (path.relative_to(folder) for path in paths):
        stem = path.with_suffix("")
        if path.parent.name == "meshes":
            lines[path.parent] = f"  {path.parent}{os.sep}"
        else:
            lines[stem] = f"{lines[stem]} {path.suffix}" if stem in lines else f"  {path}"
    return list(lines.values())
