"""The assembler's page, in one offline file: a section, the parts, the order of work, torques and grease."""

from collections.abc import Mapping, Sequence
from math import dist, hypot
from statistics import fmean
from typing import NamedTuple

from markupsafe import Markup

from gear_cad.drawing import section_svg
from gear_cad.model.joint import Hardware, Joint
from gear_cad.output import greasing
from gear_cad.output.manifest import Figure
from gear_cad.output.names import printable
from gear_cad.output.parts_list import CONSUMABLE, GEAR, Row
from gear_cad.resources import templates_in
from gear_cad.version import __version__

Spot = tuple[float, float]


class Tightening(NamedTuple):
    screws: Hardware
    spots: list[Spot]  # in their order, on a circle of radius 1
    pcd: float


def crosswise(positions: Sequence[Spot]) -> list[Spot]:
    """Each screw is followed by the one opposite, and that by the one in the widest gap that is left."""
    left = list(positions)
    order = [left.pop(0)]
    while left:
        away_from = order[-1:] if len(order) % 2 else order
        spot = max(left, key=lambda spot: (_gap(spot, away_from), _gap(spot, order[-2:])))
        left.remove(spot)
        order.append(spot)
    return order


def _gap(spot: Spot, others: Sequence[Spot]) -> float:
    return round(min(dist(spot, other) for other in others), 3)  # so that equal gaps compare as equal


def _tightening(screws: Hardware) -> Tightening:
    around = list(screws.positions)
    radii = [hypot(*spot) for spot in around]
    if max(radii) - min(radii) > 0.01:  # about an axis of their own, as a motor's are on a bracket
        middle = [fmean(values) for values in zip(*around, strict=True)]
        around = [(x - middle[0], y - middle[1]) for x, y in around]
    radius = max(hypot(*spot) for spot in around)
    spots = [(x / radius, y / radius) for x, y in crosswise(around)] if radius else []
    return Tightening(screws, spots if len(spots) > 2 else [], 2 * radius)


def _items_of(names: Sequence[str], items: Mapping[str, int]) -> list[int]:
    """The gear's members have no item of their own."""
    found = (items.get(name) or (items[GEAR] if name.startswith(f"{GEAR}-") else None) for name in names)
    return sorted({item for item in found if item})


def assembly_sheet(joint: Joint, rows: Sequence[Row], figures: Mapping[str, Figure]) -> bytes:
    pages = templates_in("assembly")
    pages.filters["g"] = "{:g}".format
    items = {row.name: row.item for row in rows}
    picture = section_svg(joint, balloons=items)
    text = pages.get_template("sheet.html").render(
        joint=joint,
        rows=[row for row in rows if row.kind != CONSUMABLE],
        consumables=[row for row in rows if row.kind == CONSUMABLE],
        figures=figures.values(),
        grease=greasing.grease_name(joint),
        doses=greasing.doses(joint),
        grease_remarks=greasing.remarks(joint),
        items=items,
        undrawn=[item.name for item in joint.hardware if item.shape is None],
        added=[_items_of(step.adds, items) for step in joint.steps],
        section=Markup(picture[picture.index("<svg") :]),
        tightening={screws.name: _tightening(screws) for screws in joint.hardware if screws.positions},
        version=__version__,
    )
    return printable(text).encode()
