"""Refuses a table whose figures describe no body, before the kernel meets them."""

from collections.abc import Iterator

from gear_cad.errors import InputError
from gear_cad.model.part import Corner, Part
from gear_cad.model.variant import Variant


def refuse_impossible(variant: Variant, members: tuple[Part, ...]) -> None:
    for part in members:
        for fault in _faults(part):
            raise InputError(
                f"{variant.type} size {variant.size}: the {part.name} is impossible: {fault}. "
                f"Compare its roles with the {variant.layout} layout in docs/layouts."
            )


def _faults(part: Part) -> Iterator[str]:
    edges = list(zip(part.outline, (*part.outline[1:], part.outline[0]), strict=True))
    for i, (a, b) in enumerate(edges):
        for c, d in edges[i + 2 : len(edges) - (i == 0)]:
            if _meet(a, b, c, d):
                yield f"its section crosses itself near Ø{2 * max(a.r, b.r):g}, z = {a.z:g}"
    for holes in part.holes:
        if holes.diameter <= 0 or holes.depth <= 0 or holes.pcd < 0:
            yield f"the {holes.name} holes need a size and a depth above 0"
        if holes.pcd >= part.outside_diameter:
            yield f"the {holes.name} holes on Ø{holes.pcd:g} lie outside its Ø{part.outside_diameter:g}"


def _meet(a: Corner, b: Corner, c: Corner, d: Corner) -> bool:
    """Every edge of a gear's section is square to the axes, so boxes that touch are edges that touch."""
    return max(min(a.r, b.r), min(c.r, d.r)) <= min(max(a.r, b.r), max(c.r, d.r)) and max(
        min(a.z, b.z), min(c.z, d.z)
    ) <= min(max(a.z, b.z), max(c.z, d.z))
