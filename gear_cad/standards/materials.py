"""Materials of machined parts."""

import re
from dataclasses import dataclass
from functools import cache

from gear_cad.errors import InputError, nearest_choice
from gear_cad.standards import standard_table


@dataclass(frozen=True, slots=True)
class Material:
    name: str
    family: str  # steel, stainless, cast-iron, aluminium, titanium, brass, plastic or rubber
    density_g_cm3: float
    tensile_mpa: float


def _folded(name: str) -> str:
    return re.sub(r"[\s_-]", "", name.casefold())


@cache
def _by_spelling() -> dict[str, Material]:
    return {
        _folded(spelling): Material(name, row["family"], float(row["density"]), float(row["tensile"]))
        for name, row in standard_table("materials")["materials"].items()
        for spelling in (name, *row["also"])
    }


def find_material(name: str) -> Material | None:
    return _by_spelling().get(_folded(name))


def material(name: str) -> Material:
    found = find_material(name)
    if found is None:
        names = standard_table("materials")["materials"]
        raise InputError(f"{name!r} is not a material that we hold. {nearest_choice(name, names)}")
    return found
