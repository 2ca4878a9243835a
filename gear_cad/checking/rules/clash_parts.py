"""The user's parts and screws against each other: overlaps, and rubs between what turns and what stands."""

from collections.abc import Iterator
from math import hypot

import shapely

from gear_cad.checking.assembly.connections import FaceContact
from gear_cad.checking.case import figure, finding
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.rules.limits import where
from gear_cad.checking.space.body import Body, distinct, named
from gear_cad.checking.space.contact import contact
from gear_cad.checking.space.figures import thicker_than, thickness
from gear_cad.checking.space.overlap import LEAST, Overlap, Pair, neighbours, overlaps
from gear_cad.checking.space.survey import Survey
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import FASTENERS, STRUCTURE, Role
from gear_cad.model.part import Motion

_SOURCE = "measured in the solids"
_BOUGHT = (Role.MOTOR, Role.DEVICE)  # drawn in one piece with their shafts


def between_parts(survey: Survey) -> Iterator[Finding]:
    bodies = [body for body in survey.bodies if body.role is not Role.SEAL]
    rubs = {pair: rub for pair in _turning_pairs(bodies) if (rub := _rub(survey, *pair))}
    failed = {frozenset(pair) for pair, rub in rubs.items() if rub.status is Status.FAIL}
    groups: dict[frozenset[Body], list[Overlap]] = {}
    if survey.mounting.assembled:  # else nothing says how the parts are turned against each other
        pairs = [
            pair for pair in neighbours(bodies) if _concerns_joint(survey, pair) and _kind(pair) not in failed
        ]
        for overlap in overlaps(pairs):
            groups.setdefault(_kind(overlap.pair), []).append(overlap)
    yield from (rub for pair, rub in rubs.items() if frozenset(pair) not in groups)
    yield from (_overlap(survey, group) for group in groups.values())


def _kind(pair: Pair) -> frozenset[Body]:
    return frozenset(body.alike[0] for body in pair)


def _concerns_joint(survey: Survey, pair: Pair) -> bool:
    """The solids of one bought motor or bearing overlap freely, and are not the user's to mend."""
    for belt, other in (pair, pair[::-1]):  # teeth are seldom drawn in mesh
        if belt.role is Role.BELT and (other.role is Role.PULLEY or other.motion is Motion.INPUT):
            return False
    if any(_on_seat(survey, body) for body in pair):
        return True
    one_product = pair[0].measured.path == pair[1].measured.path and len(pair[0].measured.path) > 1
    return not one_product and (survey.driver in pair or any(body.motion for body in pair))


def _on_seat(survey: Survey, body: Body) -> bool:
    mounting = survey.mounting
    parts = [*(located.part for located in mounting.seats.values()), mounting.press_plate]
    return any(part and part.measured is body.measured for part in parts)


def _overlap(survey: Survey, group: list[Overlap]) -> Finding:
    worst = max(group, key=lambda overlap: overlap.depth)
    sides = [[b for o in group for b in o.pair if b.alike is body.alike] for body in worst.pair]
    first, second = sorted(
        (list(dict.fromkeys(side)) for side in sides), key=lambda side: side[0].role in STRUCTURE
    )
    x, y, z = worst.places[0].point or (0.0, 0.0, 0.0)
    depth = figure(worst.depth, 2) if worst.exact else f"about {figure(worst.depth, 1)}"
    screw = first[0].role in FASTENERS
    other = "its neighbour" if first[0].alike is second[0].alike else named(second)
    radius, bottom, top = Envelope(survey.gear).surroundings
    rule, status = "clash", Status.FAIL if hypot(x, y) <= radius and bottom <= z <= top else Status.WARN
    cure = (
        "Make room for it: a deeper hole, a wider counterbore or a pocket."
        if screw
        else "Cut one of them back."
    )
    unheld = [
        body
        for body in worst.pair
        if body.motion is None and body.role in STRUCTURE and body is not survey.driver
    ]
    if unheld and not any(
        _on_seat(survey, body) for body in worst.pair
    ):  # a belt or a cable, as likely as not
        rule, status = "parts.explained", Status.UNCHECKED
        cure = f"Nothing holds {unheld[0].name}. Cut it back, or list it under parts.ignore."
    return finding(
        rule,
        status,
        f"{named(first)} runs {depth} mm into {other} "
        f"near Ø{figure(2 * hypot(x, y), 1)}, z = {figure(z, 1)}.",
        measured=worst.depth,
        limit=0.0,
        unit="mm",
        cure=cure,
        source=_SOURCE,
        places=dict.fromkeys(spot for overlap in group for spot in overlap.places),
    )


def _turning_pairs(bodies: list[Body]) -> Iterator[Pair]:
    turning = [b for b in distinct(bodies) if b.motion and b.role is not Role.BEARING]
    if len({body.motion for body in turning}) < 2:
        return
    figures = [body.bounds for body in turning]
    for a, b in sorted(shapely.STRtree(figures).query(figures, "dwithin", distance=0.05).T.tolist()):
        first, second = turning[a], turning[b]
        coupled = any(
            a.role in _BOUGHT and b.motion is Motion.INPUT for a, b in ((first, second), (second, first))
        )
        if a < b and first.motion is not second.motion and not coupled:
            yield first, second


def _lie_on_each_other(survey: Survey, a: Body, b: Body) -> bool:
    """On faces square to the axis, as they are drawn."""
    touches = (link.connection for link in survey.case.assembly.links.between(a.name, b.name))
    axis = survey.case.frame_of(a.measured)[2, :3]
    return any(isinstance(touch, FaceContact) and abs(touch.normal @ axis) > 0.9 for touch in touches)


def _rub(survey: Survey, a: Body, b: Body) -> Finding | None:
    names, least = f"{named(a.alike)} and {named(b.alike)}", LEAST + a.blur + b.blur
    common = thicker_than(a.envelope & b.envelope, least)
    touch = contact(a.envelope, b.envelope, max(a.blur, b.blur))
    if touch is None:
        return None
    region, depth = (touch.region, 0.0) if common.is_empty else (common, thickness(common))
    cores = a.sweep.core | b.sweep.core
    ring = cores.intersects(region) if common.is_empty else not thicker_than(common & cores, least).is_empty
    # Two arms meet only at the ends of a swing; a ring, or a circle of screws, is in the way all the time.
    if not (
        ring
        or _lie_on_each_other(survey, a, b)
        or Motion.INPUT in (a.motion, b.motion)
        or max(len(a.alike), len(b.alike)) > 2
    ):
        status, message = Status.WARN, f"{names} meet at {where(region)} before a full turn of the joint."
        cure = "Limit the joint's travel, or cut one of them back."
    elif common.is_empty and not touch.faces:
        status, message = Status.WARN, f"{names} turn against each other at {where(region)} with no gap."
        cure = "Leave a gap, unless that diameter is a bearing."
    else:
        how = f"overlap by {figure(depth, 2)} mm" if depth else "touch"
        status, message = Status.FAIL, f"{names} turn against each other, and {how} at {where(region)}."
        cure = "Leave 0.5 mm or more between them."
    places = [a.place(region), b.place(region)]
    return finding(
        "clash",
        status,
        message,
        measured=depth,
        limit=0.0,
        unit="mm",
        cure=cure,
        source=_SOURCE,
        places=places,
    )
