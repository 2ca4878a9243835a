"""What to say about an order code that names no gear."""

import re
from collections.abc import Iterable, Sequence

from gear_cad.catalog import codes
from gear_cad.catalog.gear_type import GearType
from gear_cad.errors import InputError
from gear_cad.model.variant import Variant


def unknown_code(given: str, types: Sequence[GearType]) -> InputError:
    advisers = (_other_maker, _jumbled, _wrong_numbers, _nearest)
    return InputError(f"{given!r} {next(filter(None, (advise(given, types) for advise in advisers)))}")


def _other_maker(given: str, types: Sequence[GearType]) -> str:
    makers = [(kind, *named) for kind in types for file in kind.files for named in file.same_interface]
    # A suffix such as -GR or -LW marks a special build, which may mount differently.
    for code in (given, given.rpartition("-")[0], given.rsplit("-", 2)[0]):
        for kind, maker, pattern in makers:
            if found := codes.numbers(code, pattern):
                twin = _twin(kind, *found, maker, "" if code == given else f" as the standard {code}")
                return f"is a {maker} gear, and we hold none of its figures. {twin}"
    for _, maker, pattern in makers:
        if _series(given) == _series(pattern) and not any(_series(given) == _series(k.code) for k in types):
            known = ", ".join(f"{p} ({k.name})" for k, m, p in makers if m == maker)
            return (
                f"looks like a {maker} gear, and we hold none of its figures. We know a gear with the same "
                f"mounting interface only for: {known}."
            )
    return ""


def _twin(kind: GearType, size: int, ratio: int | None, maker: str, standard: str) -> str:
    twin = _closest(kind.variants, size, ratio)
    if twin.size != size:
        return f"{kind.vendor} {kind.name} mounts as that series does, but only in sizes {_sizes(kind)}."
    other_ratio = "" if ratio in (None, twin.ratio) else f" It is not made in ratio {ratio}."
    return (
        f"{kind.vendor} {twin.code} has the same mounting interface{standard}.{other_ratio} Use that code "
        f"for the geometry, after comparing the drawings; its ratings are {kind.vendor}'s, not {maker}'s."
    )


def _series(code: str) -> str:
    return re.split(r"[^A-Z]", code.strip().upper())[0]


def _jumbled(given: str, types: Sequence[GearType]) -> str:
    """Series, size and ratio are right, but the style is missing or out of place."""
    if len(re.findall(r"[1-9][0-9]*", given)) != 2 or not _series(given):
        return ""
    found = [
        variant.code for kind in types for variant in kind.variants if codes.holds_all(variant.code, given)
    ]
    return f"is not an order code. Did you mean {' or '.join(found)}?" if found else ""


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
