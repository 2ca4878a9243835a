"""Makes a user table from a maker's model of a gear, or from the mounting of a gear that we know.

A model is turned onto its axis (`pieces`) and cut (`section`, `drillings`). Its two torque circles and its
tube say what it is (`anatomy`), and the rest follows from them (`input_end`, `members`, `seats`). `body`
takes those steps in turn, on the solids that `recognise` chooses.
"""

from collections.abc import Sequence
from dataclasses import replace
from math import dist
from pathlib import Path

from gear_cad import progress
from gear_cad.errors import InputError, nearest_choice
from gear_cad.importing.anatomy import Shape
from gear_cad.importing.body import Hints
from gear_cad.importing.copying import copied_body
from gear_cad.importing.folder import Destination, Imported
from gear_cad.importing.pieces import NoGear
from gear_cad.importing.recognise import recognise
from gear_cad.measuring import read_scene
from gear_cad.model.features import MeasuredPart, Scene, UnreadPart
from gear_cad.model.gear import Gear
from gear_cad.model.part import Direction

_SMALL_PART = 0.2  # of the largest solid, across their boxes
_SIDES: dict[str | None, Direction | None] = {None: None, "flexspline": -1, "circular-spline": 1}


def import_model(
    model: Path,
    destination: Destination,
    *,
    parts: Sequence[str] = (),
    shape: str | None = None,
    driven_from: str | None = None,
    force: bool = False,
) -> Imported:
    hints = Hints(destination.name.size, Shape(shape) if shape else None, _SIDES[driven_from])
    progress.step(f"Reading {model.name}")
    scene = read_scene([model])
    progress.step("Finding the gear's members, seats and holes")
    solids = _solids(scene, model, parts)
    precision = max(0.01, *(round(2 * solid.precision, 2) for solid in solids))
    origin = (
        f"Measured on {model.name}: the outline, holes, seats and input, to {precision:g} mm. Chamfers are "
        "squared. Closed spaces, and recesses that take no screw of yours, are filled."
    )
    unread = [f"{part.name} {part.reason}" for part in scene.unread]
    try:
        body = recognise(solids, hints, origin)
    except NoGear as reason:
        lost = f" Not read: {'; '.join(unread[:3])}." * bool(unread)
        raise InputError(f"{model}: is no strain wave gear that we can read: {reason}.{lost}") from None
    progress.step("Writing and checking the table")
    body = replace(body, guesses=(*(f"{told}, and is left out." for told in unread), *body.guesses))
    return replace(destination.add(body, f"Measured on {model.name}", force=force), notes=scene.notes)


def import_like(gear: Gear, destination: Destination, *, force: bool = False) -> Imported:
    name = destination.name
    if name.completes and any(v.size == name.size and v.layout for v in name.completes.variants):
        raise InputError(
            f"{name.code} is a code of {name.completes.vendor}, whose ratings your gear would take "
            f"on. Give it a code of its own, such as MY-{name.size}-{name.ratio}."
        )
    return destination.add(copied_body(gear, name.size), f"Mounting of {gear.code}", force=force)


def _solids(scene: Scene, model: Path, names: Sequence[str]) -> list[MeasuredPart]:
    if any(part.form == "flat" for part in scene.parts):
        raise InputError(
            f"{model}: is a flat drawing. Import the maker's solid model, which is usually STEP."
        )
    chosen = list(scene.parts)
    if names:
        called = {part: {name.casefold() for name in (part.name, *part.path)} for part in scene.parts}
        for name in names:
            if not any(name.casefold() in own for own in called.values()):
                cure = nearest_choice(name, [part.name for part in scene.parts])
                raise InputError(f"{model}: has no solid or assembly called {name!r}. {cure}")
        chosen = [part for part in chosen if called[part] & {name.casefold() for name in names}]
    elif vital := [part for part in scene.unread if not _is_small(part, chosen)]:
        raise InputError(
            f"{model}: {vital[0].name} {vital[0].reason}. A gear measured without it could be wrong: repair "
            "it, or name the solids to take with --part."
        )
    return chosen


def _is_small(unread: UnreadPart, others: Sequence[MeasuredPart]) -> bool:
    """A ball or a screw, without which the interfaces are the same."""
    largest = max((dist(*part.box) for part in others), default=0.0)
    return unread.box is not None and dist(*unread.box) < _SMALL_PART * largest
