"""Order codes as people type them: any case, with spaces or without hyphens, and 0 for O."""

import re
import unicodedata
from collections import Counter
from itertools import accumulate

MAX_CODE = 80

_FIELD = re.compile(r"\{(size|ratio)(?::0[1-6])?\}")
_BREAKS = re.compile(r"[-_/\u2010-\u2015\u2212]+")


def check_pattern(pattern: str) -> str:
    """The pattern, with its fields in small letters. Codes name files, so their signs are few."""
    pattern = re.sub(r"\{[^{}]*\}", lambda field: field[0].lower(), pattern)
    if sorted(_FIELD.findall(pattern)) != ["ratio", "size"] or len(pattern) > MAX_CODE:
        raise ValueError("must hold {size} and {ratio} once each, as in ABC-{size}-{ratio}")
    if not re.fullmatch(r"[^\W_][\w.+-]*", _FIELD.sub("1", pattern)):
        raise ValueError("may hold only letters, digits and - _ . + beside {size} and {ratio}")
    return pattern


def _pieces(code: str) -> list[str]:
    plain = unicodedata.normalize("NFKC", code).upper().replace("O", "0")
    return [piece for piece in _BREAKS.split(re.sub(r"[\s\u200b\ufeff]", "", plain)) if piece]


def folded(code: str) -> str:
    return "".join(_pieces(code))


def holds_all(code: str, given: str) -> bool:
    """Every piece of `given` is a piece of `code`, in any order."""
    return Counter(_pieces(given)) <= Counter(_pieces(code))


def letters(code: str) -> str:
    """What a type's name shares with each of its codes."""
    return re.sub(r"\d", "", folded(code))


def shape(pattern: str) -> str:
    return letters(_FIELD.sub("", pattern))


def spells(given: str, pattern: str, size: int, ratio: int) -> bool:
    """Hyphens may be left out or put between fields, but never split one: 25-100 is not 251-00."""
    pieces = _pieces(given)
    unpadded = (re.sub(rf"\{{({names}):0.\}}", r"{\1}", pattern) for names in ("size|ratio", "size", "ratio"))
    for template in (pattern, *(unpadded if ":" in pattern else ())):
        fields = _pieces(_FIELD.sub(r"-\g<0>-", template).format(size=size, ratio=ratio))
        if "".join(pieces) == "".join(fields):
            return set(accumulate(map(len, pieces))) <= set(accumulate(map(len, fields)))
    return False


def numbers(given: str, pattern: str) -> tuple[int, int | None] | None:
    """Size and ratio (if given), whether or not they exist, where `given` has the pattern's shape."""
    shape = ""
    for piece in re.split(r"(\{.*?\})", pattern):
        if field := _FIELD.fullmatch(piece):
            shape += "(?P<size>[0-9]{1,6})-?" if field[1] == "size" else "(?:(?P<ratio>[0-9]{1,6})-?)?"
        else:
            shape += "".join(f"{re.escape(word)}-?" for word in _pieces(piece))
    match = re.fullmatch(shape, "-".join(_pieces(re.sub(r"(?<=\d)\s+(?=\d)", "-", given))))
    if match is None:
        return None
    return int(match["size"]), None if match["ratio"] is None else int(match["ratio"])
