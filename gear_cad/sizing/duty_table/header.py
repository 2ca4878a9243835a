"""Finding the header of a duty table, and what each column holds in which unit."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from gear_cad.design.duty import DutyTable
from gear_cad.errors import InputError
from gear_cad.inputs.quantity import unit_factor

SEARCHED_LINES = 200
MAX_COLUMNS = 1000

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
_FILLERS = {"output", "out", "load", "force", "joint", "actual", "measured", "angular", "rotational", "in"}
_NOT_THE_OUTPUT = re.compile(r"motor|input|eingang|antrieb|tilt|bend|limit|max|min|rated|cmd|command|set|ref")
_BRACKETED = re.compile(r"(.*?)[\[({]([^\[({]*)[\])}][\s*:]*", re.S)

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
    titles: tuple[str, ...]
    fields: dict[str, Field]  # by role
    written: tuple[str, ...]  # its first line, to know it where it is repeated


def header_in(lines: Sequence[Line], name: str, table: DutyTable) -> Header | None:
    for line, titles, written in _candidates(lines):
        found = _roles(titles, table)
        if not _lacking(found):
            if "duration" in found:
                found.pop("time", None)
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
    role = _lacking(found)[0]
    shown = ", ".join(repr(title[:40]) for title in titles[:20] if title)
    if asked := getattr(table.columns, role):
        return InputError(f"{name}:{line}: no column {asked!r} among {shown}.")
    return InputError(
        f"{name}:{line}: no column of output {role} among {shown}. {needs};"
        f" or name yours with --column {role}=HEADER (duty.table.columns)."
    )


def _candidates(lines: Sequence[Line]) -> Iterator[tuple[int, tuple[str, ...], tuple[str, ...]]]:
    texts = [
        (
            line,
            tuple(
                " ".join(cell[:200].split()) if isinstance(cell, str) else "0" for cell in cells[:MAX_COLUMNS]
            ),
        )
        for line, cells in lines
    ]
    texts = [(line, cells) for line, cells in texts if any(cells)]
    for (line, cells), (next_line, below) in zip(texts, [*texts[1:], (0, ())], strict=False):
        if sum(1 for cell in cells if any(sign.isalpha() for sign in cell[:1] + cell[1:4])) < 2:
            continue
        units = [cell.strip("[]() ") for cell in below]
        if sum(any(_factor(cell, unit) for unit in UNIT_OF.values()) for cell in units[:50]) >= 2 and not any(
            _role_named(_split(cell)[0]) for cell in below[:50]
        ):
            units += [""] * len(cells)
            yield (
                next_line,
                tuple(f"{a} [{b}]" if b else a for a, b in zip(cells, units, strict=False)),
                cells,
            )
        else:
            yield line, cells, cells


def _lacking(found: dict[str, list[Field]]) -> list[str]:
    timed = "time" in found or "duration" in found
    return [role for role in ("torque", "speed") if role not in found] + ([] if timed else ["duration"])


def _roles(titles: tuple[str, ...], table: DutyTable) -> dict[str, list[Field]]:
    asked = {role: title for role in UNIT_OF if (title := getattr(table.columns, role))}
    named: dict[str, list[Field]] = {}
    guessed: dict[str, list[Field]] = {}
    for index, title in enumerate(titles):
        words, unit = _split(title)
        chosen = [role for role, text in asked.items() if _words(text) in (_words(title), words)]
        for role in chosen:
            named.setdefault(role, []).append(Field(index, title, None))
        if chosen or not title:
            continue
        if known := _role_named(words):
            if known not in asked:
                named.setdefault(known, []).append(
                    Field(index, title, None, _words(title) == "time s" and "_" in title)
                )
        elif unit and not _NOT_THE_OUTPUT.search(words):
            for role in ("torque", "speed", "time"):
                if role not in asked and _factor(unit, UNIT_OF[role]):
                    guessed.setdefault(role, []).append(Field(index, title, None, False, True))
    if any(role not in named for role in asked):
        return (
            {role: found for role, found in named.items() if role != "torque"} if "torque" in asked else named
        )
    return guessed | named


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


def _split(title: str) -> tuple[str, str]:
    """The words of a title, and its unit as written."""
    if match := _BRACKETED.fullmatch(title):
        return _words(match[1]), match[2].strip()
    cuts = [0, *(gap.end() for gap in re.finditer(r"[\s_/,.:-]+|(?<=[a-z])(?=[A-Z])", title))][:12]
    for cut in cuts:
        rest = title[cut:]
        if (cut or len(rest) > 1) and any(_factor(rest, unit) for unit in ("Nm", "rpm", "s", "N")):
            return _words(title[:cut]), rest
    return _words(title), ""
