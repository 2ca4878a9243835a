"""The check, behind every door: read the files, find the gears, describe the assembly, apply the rules."""

from collections.abc import Mapping, Sequence
from contextlib import ExitStack, suppress
from functools import partial
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from gear_cad.errors import InputError

if TYPE_CHECKING:
    from gear_cad.catalog import Tables
    from gear_cad.checking.request import Request
    from gear_cad.design import Design
    from gear_cad.measuring.child import ChildReading
    from gear_cad.model.features import Box, Scene
    from gear_cad.model.gear import Gear
    from gear_cad.model.report import Report

__all__ = ["check"]

_DESIGN_SUFFIXES = (".yaml", ".yml", ".json", ".txt")
_MOST_ROUNDS = 3  # of asking for more parts, before all are measured


def check(
    parts: "Sequence[str | PathLike[str]] | Scene" = (),
    *,
    gears: "Sequence[str | Gear]" = (),
    design: "Design | str | PathLike[str] | None" = None,
    flags: Mapping[str, Any] | None = None,
    tables: "Tables" = (),
) -> "Report":
    """`parts` may have the design among its files. With none, its own files or joint are checked.

    `gears` and `flags` outrank the design. With no gear named anywhere, each is found by its mounting.
    """
    from gear_cad.measuring import start_reading

    files = [Path(part) for part in parts] if isinstance(parts, Sequence) else []
    designs = [*(file for file in files if file.suffix.lower() in _DESIGN_SUFFIXES), *filter(None, [design])]
    if len(designs) > 1:
        names = (str(one) if isinstance(one, str | PathLike) else "design=" for one in designs)
        raise InputError(f"One design is checked at a time; found {' and '.join(names)}.")
    files = [file for file in files if file not in designs]
    with ExitStack() as readings:
        # On the other core, while the rules and tables load.
        reading = readings.enter_context(start_reading(files)) if files else None

        from gear_cad.checking.request import Request

        request = Request(designs[0] if designs else None, gears, flags or {}, tables)
        if not isinstance(parts, Sequence):
            return _judged(request, parts)
        if not (files := files or request.own_files):
            return _judged(request, request.own_scene())
        return _judged_files(request, reading or readings.enter_context(start_reading(files)))


def _judged(request: "Request", scene: "Scene") -> "Report":
    from gear_cad.checking.judge import judge

    return judge(scene, request.sought_in(scene), request.design_for(scene), request.tables)


def _judged_files(request: "Request", reading: "ChildReading") -> "Report":
    """By the parts near a gear, and by those far ones that turn out to matter."""
    # The rules and the catalogue's bolt circles load while the files are still being read.
    import gear_cad.checking.judge  # noqa: F401
    from gear_cad.catalog import load_catalog
    from gear_cad.checking.far_parts import Wanted
    from gear_cad.checking.locate.charts import charts_of
    from gear_cad.checking.sparing import spared

    with suppress(InputError):  # a faulty table is refused only if it is needed
        charts_of(load_catalog(request.tables))
    gears, wanted = [one.gear for one in request.named], set["Box"]()
    spare = partial(spared, gears=gears, tables=request.tables, wanted=wanted)
    for _ in range(_MOST_ROUNDS if request.design.parts.measure == "near" else 0):
        try:
            return _judged(request, reading.result(spare))
        except Wanted as more:
            wanted.update(more.boxes)
    return _judged(request, reading.result())
