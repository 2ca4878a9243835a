"""One function for each command. The panels call these too."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, Iterable, Mapping, Union

import FreeCAD

from . import bodies as solids
from . import checking, documents, edits, engine
from .documents import current_gear, recompute, undo_step
from .errors import GearCadError
from .knowledge import describe
from .objects import edge as edges
from .objects.base import warn
from .objects.gear import design_of, keep_design, kept_design, new_gear, show_choices, take_options
from .objects.joint import new_joint
from .objects.seat import new_cut
from .objects.unit import joint_of
from .places import located
from .spreadsheet import fill_sheet

FileName = Union[str, "os.PathLike[str]"]
_DESIGN_VERSION = 2  # of new mating parts; those of older documents keep the defaults of format 1


def insert(
    code: str,
    *,
    edge: tuple[Any, str] | None = None,
    seat: str | None = None,
    flip: bool = False,
    design: Mapping[str, Any] | None = None,
) -> Any:
    """Adds a gear to the active document, and returns it.

    With `edge`, such as (plate, "Edge3"), its `seat` lies on that circle's face, and follows it;
    `flip` turns it over.
    `design` holds further keys of a design file, such as its duty.
    """
    choices = engine.ask("choices", code=str(code))
    seat = seat or ("circular-spline" if edge else choices["seats"][0])
    if seat not in choices["seats"]:
        raise GearCadError(
            f"{choices['code']} has no seat {seat!r}. Choose from: {', '.join(choices['seats'])}."
        )
    edge = edges.resolved(*edge) if edge else None
    target = edges.placement_of(*edge) if edge else None
    document = documents.active()
    with undo_step(document, "Insert gear"):
        gear = new_gear(document, choices, seat)
        if design:
            _state(gear, design)
        recompute(gear)
        if target is not None:
            frame = next(frame for frame in gear.Frames if frame.Seat == seat)
            gear.Placement = target * frame.Placement.inverse()
        if flip:
            gear.Placement *= FreeCAD.Placement(FreeCAD.Vector(), FreeCAD.Vector(1, 0, 0), 180)
        if edge and edge[0].Document is document:
            with gear.Proxy.quietly():
                edges.attach(gear, *edge)
        recompute(gear)
    return gear


def change(gear: Any, code: str, design: Mapping[str, Any] | None = None) -> None:
    """Makes it another gear of the catalogue, where it stands. `design` as for `state`."""
    choices = engine.ask("choices", code=str(code))
    gear = documents.gear_named(gear)
    driven = [name for name, _ in gear.ExpressionEngine if name in ("Type", "WantedSize", "WantedRatio")]
    if driven and choices["code"] != gear.Code:
        raise GearCadError(f"{gear.Label} takes its {driven[0]} from an expression. Change or clear that.")
    with undo_step(gear.Document, "Change gear"):
        with gear.Proxy.quietly():
            gear.WantedSize = gear.WantedRatio = ""
            show_choices(gear, choices)
        recompute(gear)
        if design:
            _state(gear, design)
            recompute(gear)


def select(duty: FileName | Mapping[str, Any]) -> dict[str, Any]:
    """As `gear-cad select --json`: from a file, or a dictionary with a design file's keys."""
    return engine.ask("select", design=dict(duty) if isinstance(duty, Mapping) else _absolute(duty))


def create_mating_parts(gear: Any) -> Any:
    """Adds the joint around a gear, and returns it. Its `Parts` are the solids."""
    gear = current_gear(gear)
    if joint_of(gear):
        raise GearCadError(
            f"{gear.Label} has its mating parts. Change the properties of {joint_of(gear).Label}."
        )
    with undo_step(gear.Document, "Create mating parts"):
        keep_design(gear, {"version": _DESIGN_VERSION, **kept_design(gear)})
        joint = new_joint(gear)
        recompute(joint)
    return joint


def cut_seat(gear: Any, body: Any, seat: str | None = None, *, depth_mm: float | None = None) -> Any:
    """Cuts a seat into a Part object or a PartDesign Body, where the gear stands. Returns the new feature."""
    gear, body = current_gear(gear), solids.whole(located(body)).obj
    if body in (gear, *gear.Members) or not located(body).shape.Solids or body.isDerivedFrom("App::Part"):
        raise GearCadError(
            f"{body.Label} is not a body of yours. Choose the solid that the gear is bolted to."
        )
    if body.Document is not gear.Document:
        raise GearCadError(
            f"{body.Label} and {gear.Label} are in two documents. Insert the gear beside the body."
        )
    if depth_mm is not None and depth_mm < 0:
        raise GearCadError(f"The depth must be above 0, not {depth_mm:g} mm.")
    with undo_step(gear.Document, "Cut seat"):
        cutter, cut = new_cut(gear, body, seat or gear.Anchor, depth_mm or 0.0)
        recompute(cutter, cut)
        if not 0 < cut.Shape.Volume < located(getattr(cut, "BaseFeature", body)).shape.Volume * (1 - 1e-9):
            raise GearCadError(
                f"The {cutter.Seat} seat takes {'nothing' if cut.Shape.Volume else 'all'} of {body.Label}. "
                "Put the gear on the body's face first."
            )
    return cut


def state(gear: Any, design: Mapping[str, Any]) -> None:
    """Saves what no solid shows, with a design file's keys: tolerances, bolts, duty, waivers.

    Each key replaces the one of its name, and None removes it.
    """
    gear = current_gear(gear)
    with undo_step(gear.Document, "State tolerances"):
        _state(gear, design)
        recompute(gear)


def check(
    gear: Any, bodies: Iterable[Any] | None = None, *, report: FileName | None = None
) -> dict[str, Any]:
    """As `gear-cad check --json`: on these objects, or on all that is visible in the gear's document.

    `report` names an .html, .json or JUnit .xml file to write as well.
    """
    objects = [bodies] if isinstance(bodies, FreeCAD.DocumentObject) else bodies
    return checking.run(current_gear(gear), objects, _absolute(report) if report else None)[0]["report"]


def inspect(bodies: Iterable[Any] | None = None) -> dict[str, Any]:
    """As `gear-cad inspect --json`: of these objects, or of all that is visible in the active document."""
    objects = [bodies] if isinstance(bodies, FreeCAD.DocumentObject) else bodies
    found, hidden = solids.of_document(documents.active()) if objects is None else solids.of_objects(objects)
    if not found:
        raise GearCadError("There is no solid to inspect.")
    return engine.ask("inspect", document=describe(found, hidden, [])[0])


def export(
    gear: Any, folder: FileName, formats: Iterable[str] | None = None, *, force: bool = False
) -> list[str]:
    """Writes the gear, or its joint if it has mating parts, as `gear-cad build` does. Returns the files."""
    gear = current_gear(gear)
    warning = edits.warning_for(gear)
    if warning:
        warn(warning)
    return engine.ask(
        "export",
        design=design_of(gear),
        joint=bool(joint_of(gear)),
        folder=_absolute(folder),
        formats=formats if formats is None or isinstance(formats, str) else list(formats),
        force=force,
    )


def parts_list(gear: Any) -> Any:
    """Adds the parts list as a spreadsheet, or brings it up to date, and returns it."""
    gear = current_gear(gear)
    rows = engine.ask("parts_list", design=design_of(gear), joint=bool(joint_of(gear)))
    with undo_step(gear.Document, "Parts list"):
        sheet = fill_sheet(gear, rows)
        recompute(sheet)
    return sheet


def load_design(path: FileName, gear: Any = None) -> Any:
    """Makes a design file's gear and mating parts, or changes `gear` to match it. Returns the gear."""
    design = engine.ask("read_design", path=_absolute(path))
    choices = engine.ask("choices", code=design["gear"])
    gear = None if gear is None else documents.gear_named(gear)
    document = gear.Document if gear else documents.active()
    with undo_step(document, "Load design"):
        gear = gear or new_gear(document, choices, choices["seats"][0])
        with gear.Proxy.quietly():
            show_choices(gear, choices)
            take_options(gear, design)
        keep_design(gear, design)
        recompute(gear)
        # A design that names files of its own asks for no parts of ours.
        if joint_of(gear) or "files" not in design.get("parts", {}):
            recompute(joint_of(gear) or new_joint(gear))
    return gear


def save_design(gear: Any, path: FileName) -> None:
    """Writes a design file for `gear-cad build`, `check` and `select`."""
    file = Path(_absolute(path))
    gear = current_gear(gear)
    # With no parts yet, `build` is to make those that Create mating parts would.
    design = design_of(gear) if joint_of(gear) else {"version": _DESIGN_VERSION, **design_of(gear)}
    text = engine.ask("design_text", design=design, folder=file.parent)
    documents.write_file(file, text)


def set_tables(folder: FileName | None) -> None:
    """Keeps a folder of your own gear tables in FreeCAD's preferences. None forgets it."""
    before = engine.own_tables()
    engine.PREFERENCES.SetString("Tables", _absolute(folder) if folder else "")
    try:
        engine.ask("catalogue")
    except GearCadError:
        engine.PREFERENCES.SetString("Tables", before if folder else "")
        raise


def _state(gear: Any, keys: Mapping[str, Any]) -> None:
    keep_design(gear, engine.ask("restate", design=design_of(gear), keys={**kept_design(gear), **keys}))


def _absolute(path: FileName) -> str:
    """The engine's working folder is not FreeCAD's."""
    return str(Path(path).expanduser().absolute())
