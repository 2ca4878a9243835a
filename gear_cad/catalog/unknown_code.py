"""What to say about an order code that names no gear."""

import re
from collections.abc import Iterable, Sequence

from gear_cad.catalog import codes
from gear_cad.catalog.gear_type import GearType
from gear_cad.errors import InputError
from gear_cad.model.variant import Variant


def unknown_code(given: str, types: Sequence[GearType]) -> InputError:
    advice = _other_maker(given, types) or _wrong_numbers(given, types) or _nearest(given, types)
    return InputError(f"{given!r} {advice}")


def _other_maker(given: str, types: Sequence[GearType]) -> str:
    makers = [(kind, *named) for kind in types for file in kind.files for named in file.same_interface]
    for kind, maker, pattern in makers:
        # A suffix such as -GR or -LW marks a special build, which may mount differently.
        for code in (given, given.rpartition("-")[0]):
            if found := codes.numbers(code, pattern):
                twin = _closest(kind.variants, *found)
                if twin.size != found[0]:
                    return (
                        f"is a {maker} gear, and we hold no data of theirs. {kind.vendor} {kind.name} has the "
                        f"mounting interface of that series, but only in sizes {_sizes(kind)}."
                    )
                standard = "" if code == given else f" as the standard {code}"
                ratio = "" if found[1] in (None, twin.ratio) else f" It is not made in ratio {found[1]}."
                return (
                    f"is a {maker} gear, and we hold no data of theirs. {kind.vendor} {twin.code} has the same "
                    f"mounting interface{standard}.{ratio} Use that code for the geometry if you wish, but its "
                    f"ratings are {kind.vendor}'s: compare both with {maker}'s own data sheet."
                )
    for _, maker, pattern in makers:
        if _series(given) == _series(pattern) and not any(_series(given) == _series(k.code) for k in types):
            known = dict.fromkeys(f"{p} ({k.name})" for k, m, p in makers if m == maker)
            return (
                f"looks like a {maker} gear, and we hold no data of theirs. We know a gear with the same "
                f"mounting interface only for: {', '.join(known)}."
            )
    return ""


def _series(code: str) -> str:
    return re.split(r"[^A-Z]", code.strip().upper())[0]


def _wrong_numbers(given: str, types: Sequence[GearType]) -> str:
    for kind in types:
        for pattern in kind.patterns:
            found = codes.numbers(given, pattern)
            if found is None:
                continue
            near = _closest(kind.variants, *found)
            if near.size != found[0]:
                fact = f"{kind.name} is made in sizes {_sizes(kind)}"
            else:
                ratios = _listed(variant.ratio for variant in kind.variants if variant.size == near.size)
                fact = f"{kind.name} size {near.size} is made in ratios {ratios}"
            return f"is not an order code: {fact}. Did you mean {near.code}?"
    return ""


def _nearest(given: str, types: Sequence[GearType]) -> str:
    import difflib

    for kind in types:
        if codes.folded(given) == codes.folded(kind.name):
            example = kind.variants[len(kind.variants) // 2].code
            return f"is a type; an order code adds the size and ratio. Did you mean {example}?"
    by_folded = {codes.folded(variant.code): variant.code for kind in types for variant in kind.variants}
    close = difflib.get_close_matches(codes.folded(given), by_folded, n=8, cutoff=0.6)
    if not close:
        return "is not an order code that we know. gear-cad list shows them all."
    likeness = {
        by_folded[key]: difflib.SequenceMatcher(None, codes.folded(given), key).ratio() for key in close
    }
    best = sorted(code for code, score in likeness.items() if score == max(likeness.values()))
    return f"is not an order code that we know. Did you mean {' or '.join(best[:3])}?"


def _closest(variants: Sequence[Variant], size: int, ratio: int | None) -> Variant:
    return min(variants, key=lambda variant: (abs(variant.size - size), abs(variant.ratio - (ratio or 100))))


def _sizes(kind: GearType) -> str:
    return _listed(variant.size for variant in kind.variants)


def _listed(numbers: Iterable[int]) -> str:
    return ", ".join(map(str, dict.fromkeys(numbers)))
