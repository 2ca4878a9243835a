"""The commands as functions. Their data is that of `--json`."""

from collections.abc import Iterable, Mapping
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gear_cad.api.arguments import DesignSource, FileName, Folders, as_design, as_file, as_folders
from gear_cad.api.models import Gear
from gear_cad.catalog import load_catalog
from gear_cad.errors import InputError

if TYPE_CHECKING:
    from gear_cad.model.features import Scene
    from gear_cad.model.report import Report
    from gear_cad.output.building import Source


class CheckResult:
    """What a check found. `str()` gives the terminal report."""

    def __init__(self, report: "Report") -> None:
        self._report = report

    def __repr__(self) -> str:
        return (
            f"<check of {', '.join(gear.code for gear in self._report.gears) or 'no gear'}: {self.verdict}>"
        )

    def __str__(self) -> str:
        from gear_cad.reports import terminal

        return terminal.render(self._report)

    @property
    def verdict(self) -> str:
        """One of pass, incomplete and fail."""
        return self._report.verdict

    @property
    def findings(self) -> list[dict[str, Any]]:
        """Worst first."""
        return self.as_json()["findings"]

    def as_json(self) -> dict[str, Any]:
        from gear_cad.reports import json_report

        return json_report.as_json(self._report)

    def as_html(self) -> str:
        from gear_cad.reports import html

        return html.render(self._report)

    def as_junit(self, *, strict: bool = False) -> str:
        from gear_cad.reports import junit

        return junit.render(self._report, strict=strict)


def variants(*, tables: Folders = ()) -> list[dict[str, Any]]:
    """Every gear that can be ordered, as `gear-cad list --json`."""
    from gear_cad.catalog.summary import list_row

    return [list_row(variant) for variant in load_catalog(as_folders(tables)).variants()]


def select(
    duty: DesignSource, *, gear: str | None = None, include_failing: bool = False, tables: Folders = ()
) -> dict[str, Any]:
    """Gears for a design's duty or a duty table, as `gear-cad select --json`."""
    from gear_cad import sizing

    source = as_design(duty) if isinstance(duty, Mapping) else as_file(duty)
    return sizing.as_json(sizing.select(source, gear=gear, tables=as_folders(tables)), include_failing)


def build(
    source: Gear | DesignSource | list[Gear | DesignSource],
    folder: FileName,
    *,
    formats: str | Iterable[str] | None = None,
    force: bool = False,
    tables: Folders = (),
) -> list[Path]:
    """Writes a gear, an order code, a design or a list of them as `gear-cad build`; returns the files."""
    from gear_cad import output

    given = list(source) if isinstance(source, list | tuple) else [source]
    folders = [*(path for one in given if isinstance(one, Gear) for path in one._tables), *as_folders(tables)]
    return list(output.build(list(map(_source, given)), folder, formats, tables=folders, force=force).files)


def _source(given: Gear | DesignSource) -> "Source":
    if isinstance(given, Gear):
        return given._model
    return (
        as_design(given)
        if isinstance(given, Mapping)
        else given
        if isinstance(given, str)
        else as_file(given)
    )


def check(
    parts: Any = None,
    *,
    gear: Gear | str | list[Gear | str] | None = None,
    design: DesignSource | None = None,
    tables: Folders = (),
) -> CheckResult:
    """Checks `parts` against the gears that are named, or else those that are found in them.

    `parts` is a file, a list of files, a CadQuery workplane, shape or assembly, or shapes by name. With
    none, the design's own joint is checked.
    """
    from gear_cad import checking

    named = [] if gear is None else list(gear) if isinstance(gear, list | tuple) else [gear]
    return CheckResult(
        checking.check(
            [] if parts is None else _parts(parts),
            gears=[one._model if isinstance(one, Gear) else one for one in named],
            design=None if design is None else as_design(design),
            tables=as_folders(tables),
        )
    )


def inspect(parts: Any, *, tables: Folders = ()) -> dict[str, Any]:
    """What was read from the parts, and which gears they fit, as `gear-cad inspect --json`."""
    from gear_cad.checking import inspection

    return inspection.as_json(inspection.inspect(_parts(parts), tables=as_folders(tables)))


def _parts(parts: Any) -> "list[FileName] | Scene":
    """Files stay files; a script's shapes are measured."""
    several = list(parts) if isinstance(parts, list | tuple) else [parts]
    if not several:
        raise InputError("No file was given to read.")
    if all(isinstance(part, str | PathLike) for part in several):
        return several
    from gear_cad.kernel.scripted import named_shapes
    from gear_cad.measuring import scene_of_shapes

    return scene_of_shapes(named_shapes(parts))
