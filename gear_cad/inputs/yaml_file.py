"""YAML with line numbers, in which every value stays text.

PyYAML's own typing reads 010 as 8, 1:30 as 90 and NO as false, and lets a repeated key win silently.
"""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import yaml

from gear_cad.errors import InputError
from gear_cad.inputs.text import decode, is_legacy, read_bytes

MAX_BYTES = 4 * 2**20
MAX_DEPTH = 32
MAX_VALUES = 500_000  # an alias counts as all that it stands for

Where = tuple[str | int, ...]

_TOO_DEEP = f"nested deeper than the limit of {MAX_DEPTH} levels"
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_NULLS = {"", "~", "null", "Null", "NULL"}
# Three accented letters or signs in a row, two that stand alone, or Shift JIS's usual first bytes.
_NOT_WESTERN = r"[^\0-\x7f]{3}|(?<!\w)[^\0-\x7f]{2}(?!\w)|[\ufffd\u0192\u201a\u02c6]"
_ODD_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2009\u3000", " ") | {"\u200b": ""})


@dataclass(frozen=True)
class Document:
    name: str
    data: Any  # dicts, lists, text and None
    lines: dict[Where, int]

    def place(self, where: Where) -> str:
        """File and line of the value at `where`, or of the nearest that holds it."""
        while where and where not in self.lines:
            where = where[:-1]
        return f"{self.name}:{self.lines.get(where, 1)}"


def read_yaml(path: Path) -> Document:
    data = read_bytes(path, MAX_BYTES)
    document = parse_yaml(decode(data, str(path)), str(path))
    if is_legacy(data):
        refuse_garbled(document, document.data)
    return document


def refuse_garbled(document: Document, value: Any, where: Where = ()) -> None:
    """For a file read in the Western code page: words of another script would reach drawings as nonsense."""
    if isinstance(value, dict | list):
        for step, inner in value.items() if isinstance(value, dict) else enumerate(value):
            refuse_garbled(document, inner, (*where, step))
    elif value and re.search(_NOT_WESTERN, value):
        raise InputError(f"{document.place(where)}: this text is in an unknown code page. Save it as UTF-8.")


def parse_yaml(text: str, name: str) -> Document:
    """Among lines indented with spaces, a tab is as wide as it must be for the file to make sense."""
    try:
        return _parsed(text.expandtabs(4), name)
    except InputError:
        for width in (2, 8) if re.search(r"^ *\t", text, re.M) else ():
            with suppress(InputError):
                return _parsed(text.expandtabs(width), name)
        raise


def _parsed(text: str, name: str) -> Document:
    if not text.isascii():
        text = text.translate(_ODD_SPACES)
    builder = _Builder(name, yaml.parse(text, Loader=_Loader))
    try:
        return Document(name, builder.document(), builder.lines)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        if "nesting" in str(error.problem):  # libyaml reads ahead, and meets its own limit before ours
            raise InputError(f"{name}:{line}: {_TOO_DEEP}.") from None
        began = f" ({error.context} from line {error.context_mark.line + 1})" if error.context_mark else ""
        raise InputError(f"{name}:{line}: not valid YAML: {error.problem}{began}.") from None
    except yaml.YAMLError as error:
        odd = re.search(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]", text)
        line = text.count("\n", 0, odd.start()) + 1 if odd else 1
        raise InputError(f"{name}:{line}: not valid YAML: {str(error).splitlines()[0]}.") from None


@dataclass
class _Builder:
    name: str
    events: Iterator[Any]
    lines: dict[Where, int] = field(default_factory=dict)
    anchors: dict[str, tuple[Any, int, int]] = field(default_factory=dict)  # value, its count and height
    count: int = 0
    deepest: int = 0

    def document(self) -> Any:
        data = None
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                value = self._value(next(self.events), ())
                if data is not None and value is not None:
                    raise self._error(event, "a second YAML document begins here; keep one to a file")
                data = value if data is None else data
        return data

    def _error(self, event: Any, cause: str) -> InputError:
        return InputError(f"{self.name}:{event.start_mark.line + 1}: {cause}.")

    def _spend(self, event: Any, values: int, depth: int) -> None:
        self.count += values
        self.deepest = max(self.deepest, depth)
        if self.count > MAX_VALUES:
            raise self._error(event, f"more than the limit of {MAX_VALUES} values, aliases included")
        if depth > MAX_DEPTH:
            raise self._error(event, _TOO_DEEP)

    def _value(self, event: Any, where: Where) -> Any:
        self.lines.setdefault(where, event.start_mark.line + 1)
        value: Any
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self._error(event, f"the alias *{event.anchor} names no anchor that ends before it")
            value, count, height = self.anchors[event.anchor]
            self._spend(event, count, len(where) + height)
            return value
        before, deepest, self.deepest = self.count, self.deepest, 0
        self._spend(event, 1, len(where))
        if isinstance(event, yaml.ScalarEvent):
            value = None if not event.style and event.value in _NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self._value(item, (*where, len(value))))
        else:
            value = self._mapping(where, bool(event.flow_style))
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - before, self.deepest - len(where))
        self.deepest = max(self.deepest, deepest)
        return value

    def _mapping(self, where: Where, braces: bool) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        last_key, last_end = "", -1
        while not isinstance(event := next(self.events), yaml.MappingEndEvent):
            if not hasattr(event, "value"):
                raise self._error(event, "a key must be a plain word")
            key, following = event.value, next(self.events)
            bare = isinstance(following, yaml.ScalarEvent) and following.value == ""
            # In braces YAML splits a decimal comma: {duration_s: 0,3} is a 0 and a key "3" with no value.
            if braces and bare and key[:1].isdigit() and event.start_mark.index == last_end + 1:
                mapping[last_key] = f"{mapping[last_key]},{key}"
                last_end = event.end_mark.index
                continue
            if key in mapping:
                first = self.lines[(*where, key)]
                raise self._error(event, f"the key {key} is repeated; it first stands on line {first}")
            self.lines[(*where, key)] = event.start_mark.line + 1
            value = self._value(following, (*where, key))
            if key == "<<" and isinstance(value, dict):
                merged |= value
                continue
            mapping[key] = value
            last_key, last_end = key, following.end_mark.index if isinstance(value, str) else -1
        return merged | mapping
