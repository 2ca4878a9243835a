"""Names in a design file that can be checked only once the gear and the parts are known."""

from collections.abc import Collection, Iterable, Iterator

from gear_cad.design import Design
from gear_cad.errors import InputError, nearest_choice
from gear_cad.model.features import Scene
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import PRESS_PLATE, answers_to
from gear_cad.standards.materials import material

_MOST_CHOICES = 12


def check_gear_names(design: Design, gear: Gear) -> None:
    seats = [*gear.seats, *[PRESS_PLATE] * bool(gear.press_plate)]
    limits = [limit.name for limit in gear.accuracy]
    _known(
        design, "tolerances.accuracy", design.tolerances.accuracy, limits, f"an accuracy limit of {gear.code}"
    )
    _known(
        design, "tolerances.fits", design.tolerances.fits, [*gear.seats, "input"], f"a seat of {gear.code}"
    )
    _known(design, "parts.seats", design.parts.seats, seats, f"a seat of {gear.code}")
    _known(design, "parts.other_side", design.parts.other_side, seats, f"a seat of {gear.code}")
    for name, text in design.materials.items():
        try:
            material(text)
        except InputError as error:
            raise design.error(f"materials.{name}", str(error)) from None


def check_part_names(design: Design, scene: Scene) -> None:
    stated = design.parts
    named = [(f"parts.seats.{seat}", name) for seat, name in stated.seats.items()]
    named += [("parts.gear", name) for name in stated.gear] + [
        ("parts.ignore", name) for name in stated.ignore
    ]
    named += [(f"parts.turns_with.{name}", name) for name in stated.turns_with]
    for key, name in named:
        if not any(answers_to(part, name) for part in scene.parts):
            names = list(dict.fromkeys(part.name for part in scene.parts))
            choice = nearest_choice(name, names)
            if len(names) > _MOST_CHOICES and not choice.endswith("?"):
                choice = "`gear-cad inspect` lists them."
            raise design.error(key, f"no part is named {name!r}. {choice}")


def unused_materials(design: Design, scene: Scene) -> Iterator[str]:
    """No error: one design serves the whole joint, and each of its parts alone."""
    for name in design.materials:
        if scene.parts and name != "default" and not any(answers_to(part, name) for part in scene.parts):
            close = nearest_choice(name, (part.name for part in scene.parts))
            hint = f" {close}" if close.endswith("?") else ""
            yield f"materials.{name} names none of these parts.{hint}"


def _known(design: Design, key: str, given: Iterable[str], choices: Collection[str], what: str) -> None:
    for name in given:
        if name not in choices:
            raise design.error(
                f"{key}.{name}", f"not {what}. {nearest_choice(name, choices) or 'It has none.'}"
            )
