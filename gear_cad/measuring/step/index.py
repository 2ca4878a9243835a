"""Where each entity of a STEP file stands, and which others it names. In arrays: a file may hold millions.

An entity's number is the one after its `#`; its place counts from 0 in the order of the file.
"""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import count

import numpy as np
from numpy.typing import NDArray

Places = NDArray[np.int64]

_TYPE = re.compile(rb"= *+(\w*+)")
_TYPE_IN_COMPLEX = re.compile(rb"[()] *+(\w++) *+(?=\()")
_MOST_DIGITS = 18


class Index:
    """Of text with no comments, and with nothing in its strings that looks like syntax."""

    def __init__(self, plain: bytearray, start: int, end: int) -> None:
        self._plain = plain
        text = np.frombuffer(plain, np.uint8)
        self._signs, equals, ends = (np.flatnonzero(text[start:end] == c) + start for c in b"#=;")
        values, self._digits = _numbers_after(text, self._signs)
        own = self._signs.searchsorted(equals) - 1  # the last `#` before each `=`
        self.numbers: Places = values[own]
        self._begins, self._bodies, self._ends = self._signs[own], equals + 1, ends + 1
        self._order = np.argsort(self.numbers, kind="stable")
        self._sorted = self.numbers[self._order]
        named = np.delete(values, own)
        self._named = self.places_of(named) if len(own) else named
        self._first_named = np.append(own - np.arange(len(own)), len(named))
        self._ranks = np.full(len(own), -1)
        self.fault = ""
        if (twice := self._sorted[1:][np.diff(self._sorted) == 0]).size:
            self.fault = f"#{twice[0]} is defined twice"
        elif (missing := named[self.numbers[self._named] != named]).size:
            self.fault = f"#{missing[0]} is used but never defined"
        self.by_type = self._by_type(start, end)

    def places_of(self, numbers: Sequence[int] | Places) -> Places:
        return self._order[self._sorted.searchsorted(numbers).clip(max=len(self._order) - 1)]

    def of_types(self, *types: str) -> Places:
        return np.concatenate(
            [np.empty(0, np.int64), *(self.by_type.get(kind, ()) for kind in types if kind in self.by_type)]
        )

    def text_start(self, number: int) -> int:
        return int(self._bodies[self._order[self._sorted.searchsorted(number)]])

    def used_by(self, places: Places) -> Places:
        """All that these name, in the order of their text."""
        return self._named[ranges(self._first_named[places], self._first_named[places + 1])]

    def named(self, places: Places, position: int) -> Places:
        """Of those that each names, the one at this position."""
        return self._named[self._first_named[places] + position]

    def count_named(self, places: Places) -> Places:
        return self._first_named[places + 1] - self._first_named[places]

    def built_from(self, roots: Sequence[int], leaves: NDArray[np.bool_] | None = None) -> Places:
        """The roots and all below them, in an order that does not depend on how the file is numbered.

        `leaves` marks, by place, the entities below which it does not look.
        """
        levels, level = [], self.places_of(roots)
        while len(level):
            level = level[np.sort(np.unique(level, return_index=True)[1])]
            levels.append(level)
            self._ranks[level] = 0
            level = self.used_by(level if leaves is None else level[~leaves[level]])
            level = level[self._ranks[level] < 0]
        places = np.concatenate([level, *levels])
        self._ranks[places] = -1
        return places

    def text_of(self, places: Places) -> bytes:
        return _joined(self._plain, self._begins[places], self._ends[places])

    def size_of(self, places: Places) -> int:
        return int((self._ends[places] - self._begins[places]).sum())

    def content_of(self, places: Places) -> bytes:
        """Of all that `built_from` gave: the same bytes however the file is numbered, named and laid out."""
        self._ranks[places] = np.arange(len(places))
        links = self._ranks[self.used_by(places)]
        self._ranks[places] = -1
        words = _joined(self._anonymous, self._bodies[places], self._ends[places])
        return words.translate(None, b" ") + links.tobytes()

    def forget_contents(self) -> None:
        """Frees the copy of the text that `content_of` works on."""
        vars(self).pop("_anonymous", None)

    @cached_property
    def _anonymous(self) -> bytes:
        """The text with blanks for the entities' numbers and within its strings."""
        text = np.frombuffer(self._plain, np.uint8).copy()
        for digit in range(int(self._digits.max())):
            text[self._signs[self._digits > digit] + 1 + digit] = ord(" ")
        quotes = np.flatnonzero(text[self._begins[0] : self._ends[-1]] == ord("'")) + self._begins[0]
        if len(quotes) % 2 == 0:
            text[ranges(quotes[::2] + 1, quotes[1::2])] = ord(" ")
        return text.tobytes()

    def _by_type(self, start: int, end: int) -> dict[str, Places]:
        codes: defaultdict[bytes, int] = defaultdict(count().__next__)
        kinds = np.fromiter(map(codes.__getitem__, _TYPE.findall(self._plain, start, end)), np.int32)
        runs = np.split(np.argsort(kinds, kind="stable"), np.bincount(kinds).cumsum()[:-1])
        found: defaultdict[bytes, list[Places]] = defaultdict(list)
        complexes: defaultdict[bytes, list[int]] = defaultdict(list)
        for kind, places in zip(codes, runs, strict=False):
            if kind:
                found[kind.upper()].append(places)
                continue
            for place in places.tolist():
                for part in set(
                    _TYPE_IN_COMPLEX.findall(self._plain, self._bodies[place], self._ends[place])
                ):
                    complexes[part.upper()].append(place)
        for kind, members in complexes.items():
            found[kind].append(np.array(members))
        return {kind.decode(): np.concatenate(lists) for kind, lists in found.items()}


def _numbers_after(text: NDArray[np.uint8], signs: Places) -> tuple[Places, NDArray[np.int8]]:
    """The whole number that follows each place in the text, and its count of digits."""
    values, digits = np.zeros(len(signs), np.int64), np.zeros(len(signs), np.int8)
    going = np.ones(len(signs), bool)
    for offset in range(1, _MOST_DIGITS + 1):
        digit = text.take(signs + offset, mode="clip") - np.uint8(ord("0"))  # wraps round below "0"
        going &= digit < 10
        if not going.any():
            break
        values = np.where(going, values * 10 + digit, values)
        digits += going
    return values, digits


def ranges(starts: Places, ends: Places) -> Places:
    """Every whole number from each start up to its end."""
    counts = ends - starts
    return np.repeat(ends - counts.cumsum(), counts) + np.arange(counts.sum())


def _joined(text: bytes | bytearray, starts: Places, ends: Places) -> bytes:
    return b"".join(map(text.__getitem__, map(slice, starts.tolist(), ends.tolist())))
