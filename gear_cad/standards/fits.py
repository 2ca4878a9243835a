"""ISO 286 limits and fits."""

import re
from bisect import bisect_left
from functools import cache

from gear_cad.errors import InputError
from gear_cad.model.dimension import Dimension
from gear_cad.standards import standard_table


@cache
def deviations(nominal: float, fit: str) -> tuple[float, float]:
    """Upper and lower deviation in mm. Capitals are holes, small letters shafts."""
    table = standard_table("iso286")
    letters = [*table["shaft_upper_um"], "js", *table["shaft_lower_um"]]
    match = re.fullmatch(r"([A-Za-z]{1,2})([1-9]\d?)", fit)
    if match is None or match[1].lower() not in letters or match[2] not in table["grades_um"]:
        raise InputError(
            f"{fit!r} is not a fit that we hold: use {', '.join(letters)} (capitals for a hole) with a "
            "grade from 4 to 13, or state the deviations."
        )
    band = bisect_left([float(size) for size in table["up_to_mm"]], nominal)
    if nominal <= 0 or band == len(table["up_to_mm"]):
        raise InputError(f"Ø{nominal:g} {fit}: fits are tabled for sizes up to {table['up_to_mm'][-1]} mm.")
    letter, grade, hole = match[1].lower(), int(match[2]), match[1][0].isupper()
    width = float(table["grades_um"][str(grade)][band])
    if letter == "js":
        upper = width / 2
    elif letter in table["shaft_upper_um"]:
        basic = float(table["shaft_upper_um"][letter][band])
        upper = width - basic if hole else basic
    elif hole:
        upper = _tight_hole_upper(letter, grade, band)
    else:
        basic = 0.0 if letter == "k" and grade > 7 else float(table["shaft_lower_um"][letter][band])
        upper = basic + width
    return upper / 1000 + 0.0, (upper - width) / 1000 + 0.0


def _tight_hole_upper(letter: str, grade: int, band: int) -> float:
    """The standard's special rule: up to grade 8 (7 for P) a hole gains the step from the grade below."""
    table = standard_table("iso286")
    basic = -float(table["shaft_lower_um"][letter][band])
    if band == 0:
        return basic
    if (letter, grade, table["up_to_mm"][band]) == ("m", 6, "315"):  # the standard's one exception
        return -9.0
    if grade <= (7 if letter == "p" else 8):
        grades = table["grades_um"]
        return basic + float(grades[str(grade)][band]) - float(grades[str(max(grade - 1, 3))][band])
    return 0.0 if letter in "kn" else basic


def fitted(nominal: float, fit: str) -> Dimension:
    return Dimension(nominal, *deviations(nominal, fit), fit=fit, source="ISO 286-2")
