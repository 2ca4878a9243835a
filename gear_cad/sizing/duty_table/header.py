"""Finding the header of a duty table, and what each column holds in which unit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import zip_longest
from typing import Any

from gear_cad.design.duty import DutyTable
from gear_cad.errors import InputError
from gear_cad.inputs.quantity import unit_factor

SEARCHED_LINES = 200
MAX_COLUMNS = 500

UNIT_OF = {
    "torque": "Nm",
    "speed": "rpm",
    "duration": "s",
    "time": "s",
    "radial": "N",
    "axial": "N",
    "tilting_moment": "Nm",
}
_NAMES = {
    "torque": "torque|drehmoment|couple|coppia|tau",
    "speed": "speed|velocity|vel|drehzahl|vitesse|omega",
    "duration": "duration|dt|delta t|dauer|step time|time step|step length|interval",
    "time": "time|timestamp|time stamp|elapsed|elapsed time|zeit|temps",
    "radial": "radial|fr",
    "axial": "axial|thrust|fa",
    "tilting_moment": "tilting moment|tilt moment|bending moment|kippmoment",
}
_ROLE_OF = {name: role for role, names in _NAMES.items() for name in names.split("|")}
_ROLE_BY_UNIT = {"Nm": "torque", "rpm": "speed", "s": "time"}
_FILLERS = {"output", "out", "load", "force", "joint", "actual", "measured", "angular", "rotational", "in"}
_NOT_THE_OUTPUT = re.compile(r"motor|input|eingang|antrieb|tilt|bend|limit|max|min|rated|cmd|command|set|ref")
_BRACKETED = re.compile(r"(.*?)[\[({]([^\[({]*)[\])}][\s*:]*", re.S)

Titles = tuple[str, ...]
Line = tuple[int, Sequence[Any]]  # its number in the file, and its cells


@dataclass(frozen=True, slots=True)
class Field:
    index: int
    title: str
    factor: float | None  # None: each cell must name its unit
    certain: bool = True  # False: the title leaves room for doubt
    by_unit: bool = False  # only the unit says what it holds


@dataclass(frozen=True, slots=True)
class Header:
    line: int  # its last: units may have a line of their own
    titles: Titles
    fields: dict[str, Field]  # by role
    written: Titles  # its first line, to know it where it is repeated


def header_in(lines: Sequence[Line], name: str, table: DutyTable) -> Header | None:
    for line, titles, written in _candidates(lines):
        found = _roles(titles, table)
        if not _lacking(found, table):
            place = f"{name}:{line}"
            fields = {role: _field(role, matches, place, table) for role, matches in found.items()}
            _refuse_shared(fields, place)
            return Header(line, titles, fields, written)
    return None


def no_header(lines: Sequence[Line], name: str, table: DutyTable) -> InputError:
    """Explains by the line that comes nearest to being one."""
    needs = "A duty table needs the columns torque_nm, speed_rpm, and duration_s or time_s"
    scored = [(_roles(titles, table), line, titles) for line, titles, _ in _candidates(lines)]
    found, line, titles = max(scored, key=lambda one: (len(one[0]), len(one[2])), default=({}, 1, ()))
    if not found:
        return InputError(f"{name}:1: no header in the first {SEARCHED_LINES} lines. {needs}.")
    role = _lacking(found, table)[0]
    shown = ", ".join(repr(title[:40]) for title in titles[:20] if title)
    if asked := getattr(table.columns, role):
        return InputError(f"{name}:{line}: no column {asked!r} among {shown}.")
    return InputError(
        f"{name}:{line}: no column of output {role} among {shown}. {needs};"
        f" or name yours with --column {role}=HEADER (duty.table.columns)."
    )


def _candidates(lines: Sequence[Line]) -> Iterator[tuple[int, Titles, Titles]]:
    """Each line of words: where it ends, its titles with the units below them, and its titles alone."""
    texts = [(line, tuple(map(_text, cells[:MAX_COLUMNS]))) for line, cells in lines]
    texts = [(line, cells) for line, cells in texts if any(cells)]
    for (line, cells), (next_line, below) in zip(texts, [*texts[1:], (0, ())], strict=False):
        if sum(any(map(str.isalpha, cell[:4])) for cell in cells) < 2:
            continue
        titles = _with_units(cells, below)
        yield (line, cells, cells) if titles is None else (next_line, titles, cells)


def _text(cell: Any) -> str:
    return " ".join(cell[:200].split()) if isinstance(cell, str) else "0"


def _with_units(titles: Titles, below: Titles) -> Titles | None:
    """None where the line below is not one of units, or contradicts the titles."""
    units = [cell.strip("[]() -–") for cell in below]
    if not any(map(_measure, units)) or any(re.fullmatch(r"[+\d.,]+", unit) for unit in units):
        return None
    if any(_role_named(_split(cell)[0]) for cell in below):
        return None
    joined = []
    for title, unit in zip_longest(titles, units, fillvalue=""):
        own = _split(title)[1]
        if own and unit and _measure(own) != _measure(unit):
            return None
        joined.append(f"{title} [{unit}]" if unit and not own else title)
    return tuple(joined)


def _measure(spelling: str) -> tuple[str, float] | None:
    return next(((unit, f) for unit in ("Nm", "rpm", "s", "N") if (f := _factor(spelling, unit))), None)


def _asked(table: DutyTable) -> dict[str, str]:
    return {role: title for role in UNIT_OF if (title := getattr(table.columns, role))}


def _lacking(found: dict[str, list[Field]], table: DutyTable) -> list[str]:
    needed = (*_asked(table), "torque", "speed", "time" if "time" in found else "duration")
    return [role for role in needed if role not in found]


def _roles(titles: Titles, table: DutyTable) -> dict[str, list[Field]]:
    """The columns that may hold each thing: those asked for, else by their name, else by their unit."""
    asked = _asked(table)
    chosen: dict[str, list[Field]] = {}
    named: dict[str, list[Field]] = {}
    guessed: dict[str, list[Field]] = {}
    for index, title in enumerate(titles):
        words, unit = _split(title)
        roles = [role for role, text in asked.items() if title and _words(text) in (_words(title), words)]
        for role in roles:
            chosen.setdefault(role, []).append(Field(index, title, None))
        if roles:
            continue
        if known := _role_named(words):
            named.setdefault(known, []).append(Field(index, title, None, title.casefold() == "time_s"))
        elif (
            (measure := _measure(unit)) and measure[0] in _ROLE_BY_UNIT and not _NOT_THE_OUTPUT.search(words)
        ):
            guessed.setdefault(_ROLE_BY_UNIT[measure[0]], []).append(Field(index, title, None, False, True))
    found = {role: fields for role, fields in (guessed | named).items() if role not in asked} | chosen
    if "duration" in found and "time" in found:
        del found["duration" if "time" in asked else "time"]
    return found


def _field(role: str, matches: list[Field], place: str, table: DutyTable) -> Field:
    if len(matches) > 1:
        both = " and ".join(repr(match.title) for match in matches[:2])
        raise InputError(
            f"{place}: {both} may both be the {role}. Remove one, or choose: --column {role}=HEADER."
        )
    field, wanted = matches[0], UNIT_OF[role]
    written, given = _split(field.title)[1], getattr(table.units, role)
    own, chosen = _factor(written, wanted), _factor(given or "", wanted)
    if given and chosen is None:
        raise InputError(f"{place}: {given!r}, given for {role}, is not a unit that converts to {wanted}.")
    if own and chosen and own != chosen:
        raise InputError(
            f"{place}: the header {field.title!r} contradicts the unit {given!r} given for {role}."
        )
    if written and not (own or chosen):
        raise InputError(
            f"{place}: {field.title!r}: {written!r} is not a unit that converts to {wanted}."
            f" Mend the header, or give --unit {role}={wanted} (duty.table.units)."
        )
    return replace(field, factor=own or chosen)


def _refuse_shared(fields: dict[str, Field], place: str) -> None:
    if len({field.index for field in fields.values()}) < len(fields):
        raise InputError(f"{place}: one column is named for two things.")


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text).casefold()))


def _role_named(words: str) -> str | None:
    return _ROLE_OF.get(" ".join(word for word in words.split() if word not in _FILLERS))


def _factor(spelling: str, unit: str) -> float | None:
    spelling = re.sub(r"[_ ]per[_ ]|(?<=rad)[_ ](?=s)|(?<=deg)[_ ](?=s)", "/", spelling, flags=re.I)
    # A code page that we could not tell garbles the dot of N·m, and nothing else in it.
    return unit_factor(spelling, unit) or (
        unit_factor(re.sub(r"(?<=[Nf])[^\x00-\x7f]+(?=[mif])", "", spelling), unit) if unit == "Nm" else None
    )


@lru_cache(maxsize=4096)
def _split(title: str) -> tuple[str, str]:
    """The words of a title, and its unit as written."""
    if match := _BRACKETED.fullmatch(title):
        return _words(match[1]), match[2].strip()
    cuts = [0, *(gap.end() for gap in re.finditer(r"[\s_/,.:-]+|(?<=[a-z])(?=[A-Z])", title))][:12]
    for cut in cuts:
        rest = title[cut:]
        if (cut or len(rest) > 1) and _measure(rest):
            return _words(title[:cut]), rest
    return _words(title), ""
