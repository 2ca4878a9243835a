"""The text of a STEP file (ISO 10303-21): checked whole, indexed, and parsed one entity at a time."""

import codecs
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from math import isfinite
from pathlib import PurePath
from typing import Any

import numpy as np

from gear_cad.errors import InputError
from gear_cad.inputs.text import decode
from gear_cad.measuring.step.index import Index, ranges
from gear_cad.measuring.step.names import code_page, unescaped

_STRING_OR_COMMENT = re.compile(rb"'[^']*+'|/\*.*?(?:\*/|\Z)", re.DOTALL)
_HARMLESS = bytes(b if re.match(rb"[\w .,'{}-]", bytes([b])) else ord("_") for b in range(256))
_RECORDS = re.compile(rb"(?: *+#\d{1,10}+ *+= *+\w*+ *+\([-+\w .,'{}()#$*\"!]*+;)*+")
_SECTION = re.compile(rb" *+(?:ENDSEC *+; *+DATA *+(?:\([^;]*+)?)?;")
_TOKEN = re.compile(
    rb" *+(?:#(?P<reference>\d{1,10})|(?P<string>(?:'[^']*+')++)|\.(?P<word>[A-Za-z_]\w*)\."
    rb"|(?P<number>[-+]?(?:\d++\.?\d*+|\.\d++)(?:[Ee][-+]?\d++)?)"
    rb"|(?P<open>!?\w*+) *+\(|(?P<close>\))|(?P<comma>,)|(?P<nothing>[$*]|\"\w*\"))"
)
_MOST_FOREIGN = 10_000  # strings from which the code page is guessed
_DEEPEST = 50

# How an entity with the wrong number or kind of parameters shows itself to the code that reads it.
MALFORMED = (LookupError, TypeError, ValueError, AttributeError, RecursionError)


class Reference(int):
    """The number of another entity."""


@dataclass(frozen=True, slots=True)
class Entity:
    number: int
    parts: dict[str, list[Any]]  # parameters by type: one type, or several for a complex entity

    @property
    def values(self) -> list[Any]:
        return next(iter(self.parts.values()))

    def of(self, supertype: str) -> list[Any]:
        """Parameters that begin with those of its root supertype, whether it is simple or complex."""
        return self.parts.get(supertype, self.values)


class Part21:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or b"\0" in data[:8]:
            data = decode(data, name).encode()
        # Line breaks mean nothing, and some writers put them in the middle of a word.
        self._data = data.removeprefix(codecs.BOM_UTF8).translate(bytes.maketrans(b"\t", b" "), b"\r\n")
        self._foreign: set[bytes] = set()
        # The same text, offset for offset, with no comments and nothing in a string that looks like syntax.
        self.plain = self._made_plain()
        self.encoding = code_page(b" ".join(sorted(self._foreign)), PurePath(name).stem)
        self._parsed: dict[int, Entity] = {}
        self.last_read = 0
        start, end = self._data_section()
        self._header = self.plain[:start].decode("latin-1")
        self._check_records(start, end)
        self.index = Index(self.plain, start, end)
        if not len(self):
            raise InputError(f"{name}: the STEP file holds no entities. Export it again with its solids.")
        if fault := self.index.fault:  # the kernel meets a missing entity with a crash, or with another shape
            raise self.damaged(fault)

    def __len__(self) -> int:
        return len(self.index.numbers)

    def __getitem__(self, number: Any) -> Entity:
        if not isinstance(number, int):
            raise TypeError(f"{number!r} stands where an entity should")
        self.last_read = number
        if number not in self._parsed:
            self._parsed[number] = self.parse(number)
        return self._parsed[number]

    @property
    def schema(self) -> str:
        found = re.search(r"FILE_SCHEMA[ (]*'([^']*)", self._header)
        return found[1].upper() if found else ""

    def types(self) -> list[str]:
        return list(self.index.by_type)

    def numbers_of(self, *types: str) -> list[int]:
        return np.unique(self.index.numbers[self.index.of_types(*types)]).tolist()

    def all(self, *types: str) -> Iterator[Entity]:
        return (self[number] for number in self.numbers_of(*types))

    def used_by(self, number: int) -> set[int]:
        index = self.index
        return set(index.numbers[index.used_by(index.places_of([number]))].tolist())

    def reaches(self, roots: list[int], wanted: Collection[int]) -> bool:
        """Whether the roots are built from any of `wanted`."""
        return bool(np.isin(self.index.numbers[self.index.built_from(roots)], list(wanted)).any())

    def damaged(self, cause: str) -> InputError:
        return InputError(f"{self.name}: the STEP file is damaged: {cause}. Export it again.")

    @contextmanager
    def well_formed(self) -> Iterator[None]:
        try:
            yield
        except MALFORMED:
            raise self.damaged(f"#{self.last_read} is not what its place calls for") from None

    def _made_plain(self) -> bytearray:
        plain, last_comment, strings = bytearray(self._data), self._data.rfind(b"/*"), []
        rest = 0
        for match in _STRING_OR_COMMENT.finditer(self._data):
            if match.start() > last_comment:
                break
            rest = match.end()
            if match[0].startswith(b"'"):
                strings.append((match.start(), rest - 1))
            else:
                plain[match.start() : rest] = b" " * len(match[0])
        # Past the last comment, which is mostly in the header, quotes simply pair up.
        text = np.frombuffer(plain, np.uint8)
        quotes = np.flatnonzero(text[rest:] == ord("'")) + rest
        pairs = np.vstack(
            (np.array(strings, int).reshape(-1, 2), quotes[: len(quotes) // 2 * 2].reshape(-1, 2))
        )
        within = ranges(pairs[:, 0] + 1, pairs[:, 1])
        foreign = np.unique(pairs[:, 0].searchsorted(within[text[within] > 127]) - 1)[:_MOST_FOREIGN]
        self._foreign = {self._data[first : last + 1] for first, last in pairs[foreign].tolist()}
        text[within] = np.frombuffer(_HARMLESS, np.uint8)[text[within]]
        return plain

    def _data_section(self) -> tuple[int, int]:
        plain = self.plain
        if not re.match(rb" *+ISO-10303-21 *;", plain):
            raise InputError(f"{self.name}: not a STEP file: it does not begin with ISO-10303-21.")
        last = plain.rfind(b"END-ISO-10303-21")
        if last < 0:
            if b"END-ISO-10303-21" in self._data[-1000:]:
                raise self.damaged("a comment is never closed")
            raise InputError(
                f"{self.name}: the STEP file is cut short: END-ISO-10303-21 is missing. Copy it again."
            )
        first = re.search(rb"; *+DATA *+(?:\([^;]*+)?;", plain)
        end = plain.rfind(b"ENDSEC", 0, last)
        if first is None or end < first.end():
            raise self.damaged("it has no whole DATA section")
        return first.end(), end

    def _check_records(self, at: int, end: int) -> None:
        """Leaves nothing but entities between the two: the breaks between sections are blanked."""
        while True:
            at = _RECORDS.match(self.plain, at, end).end()  # type: ignore[union-attr]
            if not (section := _SECTION.match(self.plain, at, end)):
                break
            self.plain[at : section.end()] = b" " * len(section[0])
            at = section.end()
        if self.plain[at:end].strip():
            rest = self._data[at:end][:50].strip()
            raise self.damaged(f"this is no entity: {rest.decode('latin-1')!a}")

    def parse(self, number: int) -> Entity:
        """A list is a list, a typed value such as LENGTH_MEASURE(2.) its content, and $ or * is None."""
        at = self.index.text_start(number)
        open_lists: list[tuple[str, list[Any]]] = []
        parts: dict[str, list[Any]] = {}
        after_value = False
        while token := _TOKEN.match(self.plain, at):
            at, kind = token.end(), token.lastgroup
            if (kind == "comma") != after_value and kind != "close":
                break
            after_value = kind not in ("comma", "open")
            if kind == "open":
                open_lists.append((token["open"].decode().upper(), []))
                if len(open_lists) > _DEEPEST:
                    break
            elif kind == "close":
                label, values = open_lists.pop()
                if not open_lists:
                    if not self.plain[at : self.plain.index(b";", at)].strip() and (label or parts):
                        return Entity(number, {label: values} if label else parts)
                    break
                if len(open_lists) == 1 and not open_lists[0][0]:
                    parts[label], after_value = values, False
                else:
                    open_lists[-1][1].append(values[0] if label and len(values) == 1 else values)
            elif not open_lists:
                break
            elif kind != "comma":
                open_lists[-1][1].append(self._value(token, number))
        raise self.damaged(f"#{number} is garbled")

    def _value(self, token: re.Match[bytes], number: int) -> Any:
        if token["reference"]:
            return Reference(token["reference"].decode())
        if token["number"]:
            if not isfinite(value := float(token["number"])):
                raise self.damaged(f"#{number} holds a number beyond all size")
            return value
        if token["word"]:
            return token["word"].decode().upper()
        if token["string"]:
            raw = self._data[token.start("string") + 1 : token.end() - 1]
            return unescaped(raw.decode(self.encoding, "replace").replace("''", "'"))
        return None


def references(value: Any) -> list[int]:
    """Every entity that a parameter names, however deep its lists."""
    if isinstance(value, list):
        return [number for member in value for number in references(member)]
    return [value] if isinstance(value, Reference) else []
