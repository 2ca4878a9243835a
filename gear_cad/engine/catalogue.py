"""Jobs that choose a gear. None loads the kernel."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from gear_cad.catalog import Tables, load_catalog
from gear_cad.catalog.summary import list_row
from gear_cad.errors import InputError
from gear_cad.gears import find_gear, require_geometry
from gear_cad.layouts import lay_out
from gear_cad.layouts.roles import Roles
from gear_cad.model.findings import Status
from gear_cad.model.gear import Options
from gear_cad.model.variant import Variant

if TYPE_CHECKING:
    from gear_cad.sizing.candidate import Candidate


def catalogue(tables: Tables) -> list[dict[str, Any]]:
    return [list_row(variant) | {"title": variant.title} for variant in load_catalog(tables).variants()]


def search(tables: Tables, text: str) -> dict[str, Any]:
    """The gear that the command line takes this name for, or what it says of the name."""
    catalog = load_catalog(tables)
    try:
        return {"codes": [require_geometry(lay_out(catalog.variant(text))).code], "remark": ""}
    except InputError as error:
        offered = {word.rstrip(".,?:;") for word in str(error).split()}
        codes = [each.code for each in catalog.variants() if each.code in offered and each.layout]
        return {"codes": codes, "remark": str(error)}


def preview(tables: Tables, code: str) -> dict[str, Any]:
    from gear_cad.drawing import section_svg

    gear = find_gear(code, tables=tables)
    return {
        "svg": section_svg(gear) if gear.has_geometry else None,
        "outside_diameter_mm": gear.outside_diameter,
        "length_mm": gear.length,
        "seats": list(gear.seats),
        "caveats": gear.caveats,
    }


def choices(
    tables: Tables, code: str, kind: str | None = None, size: int | None = None, ratio: int | None = None
) -> dict[str, Any]:
    """The gear nearest to `code` with this type, size and ratio, and what it may be changed to next."""
    catalog = load_catalog(tables)
    chosen = catalog.variant(code)
    modelled = {each.name: each for each in catalog.types() if any(v.layout for v in each.variants)}
    if kind is not None and kind not in modelled:
        raise InputError(f"The tables hold no dimensions for the type {kind}.")
    require_geometry(lay_out(chosen))
    family = [variant for variant in modelled[kind or chosen.type].variants if variant.layout]
    sizes, size = sorted({variant.size for variant in family}), size or chosen.size
    if size in sizes or size != chosen.size:
        size = _nearest(sizes, size)
    else:  # vendors number their sizes differently
        size = min(family, key=lambda v: (abs(_size_class(v) - _size_class(chosen)), -v.size)).size
    by_ratio = {variant.ratio: variant for variant in family if variant.size == size}
    chosen = by_ratio[_nearest(by_ratio, ratio or chosen.ratio)]
    gear = lay_out(chosen)
    return {
        "code": chosen.code,
        "type": chosen.type,
        "size": chosen.size,
        "ratio": chosen.ratio,
        "types": list(modelled),
        "sizes": sizes,
        "ratios": sorted(by_ratio),
        "bores_mm": [cell.nominal for cell in Roles(chosen, Options()).choices("bore")],
        "seats": list(gear.frames),
    }


def select(tables: Tables, design: dict[str, Any] | str) -> dict[str, Any]:
    """For a design's keys, or a file."""
    from gear_cad import sizing
    from gear_cad.design import design_from

    selection = sizing.select(
        design if isinstance(design, str) else design_from(design, "Duty"), tables=tables
    )
    found = sizing.as_json(selection)
    by_code = {each.variant.code: each for each in (*selection.listed(False), *selection.nearest)}
    for row in (*found["candidates"], *found["nearest"]):
        row["titles"] = _titles(by_code[row["code"]])
        row["has_geometry"] = by_code[row["code"]].variant.layout is not None
    return found


def _titles(candidate: "Candidate") -> dict[str, list[str]]:
    """The plain words for the rules that a row names."""
    checks = {
        "governing": [candidate.governing] if candidate.governing else [],
        "failed": candidate.having(Status.FAIL),
        "warned": candidate.having(Status.WARN),
        "unchecked": candidate.having(Status.UNCHECKED),
    }
    return {key: list(dict.fromkeys(check.rule.title for check in each)) for key, each in checks.items()}


def _nearest(offered: Iterable[int], wanted: int) -> int:
    """The larger, where two are as near."""
    return min(offered, key=lambda value: (abs(value - wanted), -value))


def _size_class(variant: Variant) -> float:
    return variant.figure("selection", "size_class") or variant.size
