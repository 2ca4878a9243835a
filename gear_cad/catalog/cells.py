"""Row labels and cells, as catalogues print them. A ValueError says why a text is neither."""

import math
import re
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from gear_cad.catalog.schema import MARK, WORDS, TableKind
from gear_cad.errors import InputError, nearest_choice
from gear_cad.inputs.quantity import UNITS, parse_quantity, unit_factor
from gear_cad.model.variant import Cell
from gear_cad.standards.fits import deviations

DASH = "-"
MAX_CELL = 200

_ARCMIN = math.pi / 10800
_ANGLES = {"arcmin": 1, "arcsec": 1 / 60, "deg": 60, "rad": 1 / _ARCMIN, "mrad": 1e-3 / _ARCMIN}
_TABLE_UNITS: dict[str, dict[str, float]] = {
    "arcmin": _ANGLES,
    "arcsec": {spelling: factor * 60 for spelling, factor in _ANGLES.items()},
    "Nm/rad": {"nm/rad": 1, "knm/rad": 1e3, "nm/arcmin": 1 / _ARCMIN, "kgfm/arcmin": 9.80665 / _ARCMIN},
    "g/cm3": {"g/cm3": 1, "g/ml": 1, "kg/m3": 1e-3},
    "°C": {"°c": 1, "c": 1},
    "dB": {"db": 1},
}
_SIGNS = str.maketrans("−–—×✕⌀øφΦ∅ϕ³℃", "---xxØØØØØØ3c")
_ABOVE_ZERO = ("Nm", "N", "rpm", "h", "kg", "kgm2", "Nm/rad", "g/cm3", "count", "number")
_SIGNED = (MARK, "%", "°C")
_YES = {"yes": "yes", "true": "yes", "no": "no", "false": "no"}

# Compiled when first needed, which `list` and `select` seldom do.
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+)?|[.,][0-9]+)"
_FIT = r"(?P<fit>[A-Za-z]{1,2}[0-9]{1,2})"
_LIMITS = rf"(?:(?P<upper>[+-]?{_NUMBER}) ?/ ?(?P<lower>[+-]?{_NUMBER})|(?:±|\+/?-) ?(?P<both>{_NUMBER}))"
_DEPTH = rf"(?: ?x ?(?P<depth>{_NUMBER}) ?(?:mm)? ?(?:dp|deep)?)?"
_LABEL = rf"(?:Ø ?)?(?P<key>[^\W\d]\w*)\**(?: {_FIT})?(?: {_LIMITS})?(?: ?[(\[](?P<note>[^()]*)[)\]])?"
_THREAD = rf"(?i)(?:(?P<count>[0-9]+) ?[-x] ?)?m ?(?P<size>{_NUMBER})(?: ?x ?p{_NUMBER})?{_DEPTH}"
_HOLE = rf"(?i)(?P<figure>{_NUMBER}) ?(?:mm)?(?= ?x){_DEPTH}"
_GRID = r"(?i)([0-9]+) of ([0-9]+)"
_TOLERANCED = rf"(?P<figure>.*?)(?: ?{_FIT})?(?:(?: |(?=[±+])){_LIMITS}(?: ?mm)?)?"
_FIGURE = r"([+-]?[0-9.,][0-9.,' ]*(?:[eE][+-]?[0-9]+)?) ?(.*)"


@dataclass(frozen=True, slots=True)
class Label:
    text: str
    key: str
    unit: str
    factor: float = 1.0  # from the unit in the label's brackets
    fit: str | None = None
    limits: tuple[float, float] | None = None


@lru_cache(maxsize=5_000)
def parse_label(text: str, table: TableKind) -> Label:
    text = " ".join(text.split())
    match = re.fullmatch(_LABEL, text.translate(_SIGNS)) if len(text) <= MAX_CELL else None
    if match is None:
        raise ValueError(f"{text[:40]!r} is not a row label; write a mark such as ØA h6, or a row's name")
    key = row_key(match["key"], table)
    unit, note = table.row(key).unit, (match["note"] or "").strip()
    if unit != MARK:
        factor = _bracket_factor(note, unit) if note else 1.0
    else:  # a mark's brackets hold a remark, unless they name a unit of length
        factor = unit_factor(note, "mm") or 1.0
    return Label(text, key, unit, factor, match["fit"], _limits(match))


def row_key(given: str, table: TableKind) -> str:
    """A mark keeps its letter case, as a chart may hold both T and t. A name does not."""
    if table.words:
        return given.lower()
    if not table.rows or given in table.rows:
        return given
    for key in table.rows:
        if key.lower() == given.lower():
            return key
    raise ValueError(f"{given} is not a row of this table. {nearest_choice(given, table.rows)}".rstrip("."))


@lru_cache(maxsize=20_000)
def parse_cell(text: str, label: Label) -> Cell:
    text = " ".join(text.split())
    plain = text.translate(_SIGNS)
    if plain == DASH:
        return Cell(label.key, label.text, DASH)
    if label.unit == WORDS:
        return Cell(label.key, label.text, text)
    if label.unit == "yes/no":
        if text.lower() not in _YES:
            raise ValueError(f"{text[:40]!r} is neither yes nor no")
        return Cell(label.key, label.text, _YES[text.lower()])
    if len(text) > MAX_CELL:
        raise ValueError(f"a cell may be {MAX_CELL} characters long at most")
    if "|" not in plain:
        return Cell(label.key, label.text, text, **_fields(plain, label))
    options = tuple(parse_cell(option, label) for option in text.split("|"))
    return replace(options[0], text=text, options=options)


def _fields(text: str, label: Label) -> dict[str, Any]:
    if label.unit in (MARK, "thread") and (match := re.fullmatch(_THREAD, text)):
        if match["depth"] and _figure(match["depth"], label) <= parse_quantity(match["size"]) / 3:
            raise ValueError(f"{text!r}: after x comes the thread's depth; write a pitch as in M4xP0.7")
        count = None if match["count"] is None else float(match["count"])
        return {"thread": f"M{parse_quantity(match['size']):g}", "nominal": count, **_depth(match, label)}
    if label.unit == "thread":
        raise ValueError(f"{text!r} is not a thread such as M4")
    if label.unit in (MARK, "count") and (match := re.fullmatch(_GRID, text)):
        if not 0 < int(match[1]) <= int(match[2]):
            raise ValueError(f"{text!r}: write the holes first and the places second, as in 16 of 20")
        return {"nominal": float(match[1]), "places": int(match[2])}
    if label.unit not in (MARK, "mm"):
        figure = _figure(text, label)
        if label.unit == "count" and not figure.is_integer():
            raise ValueError(f"{text!r} is not a whole number")
        return {"nominal": figure}
    text = text.removeprefix("Ø").lstrip()
    if label.unit == MARK and (match := re.fullmatch(_HOLE, text)):
        return {"nominal": _figure(match["figure"], label), **_depth(match, label)}
    if label.unit == MARK and text[:1].isalpha() and not any(sign.isdigit() for sign in text):
        return {}
    return _toleranced(text, label)


def _toleranced(text: str, label: Label) -> dict[str, Any]:
    match = re.fullmatch(_TOLERANCED, text)
    assert match is not None  # its first group takes anything
    if match["fit"] and match["fit"][0] in "eE" and not text[: match.start("fit")].endswith(" "):
        return {"nominal": _figure(text, label)}  # 1e3 is a thousand, and 1 e3 a fit
    nominal, fit = _figure(match["figure"], label), match["fit"] or label.fit
    limits = _limits(match) or (None if match["fit"] else label.limits)
    if limits:
        unit = re.sub(r"^[^A-Za-z\"]*(?:[eE][+-]?[0-9]+)? ?", "", match["figure"])
        factor = 1.0 if text.endswith("mm") else unit_factor(unit, "mm") or label.factor
        limits = (limits[0] * factor, limits[1] * factor)
    elif fit:
        try:
            limits = deviations(nominal, fit)
        except InputError as error:
            raise ValueError(str(error).rstrip(".")) from None
    upper, lower = limits or (None, None)
    return {"nominal": nominal, "upper": upper, "lower": lower, "fit": fit}


def _limits(match: re.Match[str]) -> tuple[float, float] | None:
    if match["both"]:
        return _deviation(match["both"]), -_deviation(match["both"])
    if not match["upper"]:
        return None
    upper, lower = _deviation(match["upper"]), _deviation(match["lower"])
    if upper < lower:
        raise ValueError(f"{match[0]!r}: the upper deviation comes first, as in 0/-0.1")
    return upper, lower


def _deviation(text: str) -> float:
    return float(text.replace(",", ".")) + 0.0


def _depth(match: re.Match[str], label: Label) -> dict[str, float]:
    return {"depth": _figure(match["depth"], label)} if match["depth"] else {}


def _figure(text: str, label: Label) -> float:
    match = re.fullmatch(_FIGURE, text)
    if match is None:
        raise ValueError(f"{text!r} is not a number")
    try:
        number = parse_quantity(match[1])
    except ValueError as error:
        raise ValueError(str(error) if " may mean " in str(error) else f"{text!r} is not a number") from None
    factor = _factor(match[2], label.unit) if match[2] else label.factor
    if factor is None:
        wanted = f"a figure in {label.unit}" if _factor(label.unit, label.unit) else "a number"
        example = "a figure such as 40, 25.8 0/-0.7, 38 h6 or M4 x 8" if label.unit == MARK else wanted
        raise ValueError(f"{text!r} is not {example}")
    if label.unit in _ABOVE_ZERO and number * factor < 1e-12:
        raise ValueError(f"{text!r} must be above zero; write - where nothing is printed")
    if number < 0 and label.unit not in _SIGNED:
        raise ValueError(f"{text!r} cannot be negative")
    if not abs(number * factor) < 1e12:
        raise ValueError(f"{text!r} is too large")
    return float(f"{number * factor:.12g}")  # 0.0425 m is 42.5 mm, not 42.50000000000001


def _factor(spelling: str, unit: str) -> float | None:
    if unit == MARK:
        return unit_factor(spelling, "mm") or unit_factor(spelling, "deg")
    if unit in _TABLE_UNITS:
        return _TABLE_UNITS[unit].get(re.sub(r"[\s·*^]", "", spelling.casefold()))
    return unit_factor(spelling, unit) if unit in UNITS else None


def _bracket_factor(note: str, unit: str) -> float:
    power, _, rest = note.partition(" ") if re.match(r"1e[+-]?[0-9]\b", note, re.I) else ("1", "", note)
    factor = _factor(rest, unit) if rest else 1.0
    if factor is None:
        raise ValueError(f"({note}) is neither a unit that converts to {unit} nor a factor such as 1e-4")
    return parse_quantity(power) * factor
