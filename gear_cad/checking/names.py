"""Names in a design file that can be checked only once the gear and the parts are known."""

from collections.abc import Collection, Iterable, Iterator

from gear_cad.design import Design
from gear_cad.errors import InputError, nearest_choice
from gear_cad.model.features import MeasuredPart, Scene, UnreadPart
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import PRESS_PLATE, answers_to
from gear_cad.standards.materials import material

_MOST_CHOICES = 12


def check_gear_names(design: Design, *gears: Gear) -> None:
    """A key that several gears share need suit only one of them."""
    codes = " or ".join(dict.fromkeys(gear.code for gear in gears))
    seats = {name: None for gear in gears for name in (*gear.seats, *[PRESS_PLATE] * bool(gear.press_plate))}
    limits = {limit.name: None for gear in gears for limit in gear.accuracy}
    fits, stated = [*(seat for seat in seats if seat != PRESS_PLATE), "input"], design.tolerances
    if gears:
        _known(design, "tolerances.accuracy", stated.accuracy, limits, f"an accuracy limit of {codes}")
        _known(design, "tolerances.aligned", stated.aligned, limits, f"an accuracy limit of {codes}")
        _known(design, "tolerances.fits", stated.fits, fits, f"a seat of {codes}")
        _known(design, "parts.seats", design.parts.seats, seats, f"a seat of {codes}")
        _known(design, "parts.other_side", design.parts.other_side, seats, f"a seat of {codes}")
    for name, text in design.materials.items():
        try:
            material(text)
        except InputError as error:
            raise design.error(f"materials.{name}", str(error)) from None


def stated_part_names(design: Design) -> list[tuple[str, str]]:
    """Each with its key. All must name a part."""
    stated = design.parts
    named = [(f"parts.seats.{seat}", name) for seat, name in stated.seats.items()]
    named += [("parts.gear", name) for name in stated.gear] + [
        ("parts.ignore", name) for name in stated.ignore
    ]
    named += [(f"parts.turns_with.{name}", name) for name in stated.turns_with]
    named += [(f"parts.roles.{name}", name) for name in stated.roles]
    return named + [("gears", entry.at) for entry in design.gears if entry.at]


def check_part_names(design: Design, scene: Scene) -> None:
    every: list[MeasuredPart | UnreadPart] = [*scene.parts, *scene.far, *scene.unread]
    for key, name in stated_part_names(design):
        if not any(answers_to(part, name) for part in every):
            names = list(dict.fromkeys(part.name for part in every))
            choice = nearest_choice(name, names)
            if len(names) > _MOST_CHOICES and not choice.endswith("?"):
                choice = "`gear-cad inspect` lists them."
            raise design.error(key, f"no part is named {name!r}. {choice}")


def unused_names(design: Design, scene: Scene) -> Iterator[str]:
    """No error: one design serves the whole joint, and each of its parts alone."""
    by_part: dict[str, Iterable[str]] = {
        "materials": design.materials,
        "bolts.others": design.bolts.others,
        "tolerances.parts": design.tolerances.parts,
        "parts.bearings": design.parts.bearings,
    }
    parts: list[MeasuredPart | UnreadPart] = [*scene.parts, *scene.far]
    for key, name in ((key, name) for key, names in by_part.items() for name in names):
        if scene.parts and name != "default" and not any(answers_to(part, name) for part in parts):
            close = nearest_choice(name, (part.name for part in parts))
            hint = f" {close}" if close.endswith("?") else ""
            yield f"{key}.{name} names none of these parts.{hint}"


def _known(design: Design, key: str, given: Iterable[str], choices: Collection[str], what: str) -> None:
    for name in given:
        if name not in choices:
            raise design.error(
                f"{key}.{name}", f"not {what}. {nearest_choice(name, choices) or 'It has none.'}"
            )
