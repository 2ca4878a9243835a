"""joint.turns and joint.running-gap: nothing ties two members together, and what passes by has room."""

from collections.abc import Iterator
from itertools import combinations

import shapely
from shapely import Geometry

from gear_cad.checking.assembly.connections import FaceContact, Fit, Member
from gear_cad.checking.assembly.groups import Chain, Link
from gear_cad.checking.case import Case, figure, finding
from gear_cad.checking.rules.limits import where
from gear_cad.checking.space.body import Body, distinct, named
from gear_cad.checking.space.contact import contact
from gear_cad.checking.space.survey import survey_of
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import Role
from gear_cad.model.part import Motion

_SOURCE = "measured in the solids"
_UNPRINTED_RUN_OUT = 0.05
_FAR_ENOUGH = 2.0  # a wider gap is not measured
_SLIPS = (Role.BEARING, Role.SEAL, Role.MOTOR, Role.DEVICE)


def turns(case: Case) -> Iterator[Finding]:
    if not case.mounting.assembled:
        return
    ties = list(case.assembly.groups[case.number].ties())
    told: set[frozenset[object]] = set()
    for tie in ties:
        members = frozenset((tie.nodes[0], tie.nodes[-1]))
        if not _is_a_plain_rub(case, tie) and members not in told:
            told.add(members)
            yield _tied(case, tie)
    if (
        not ties
        and len({part.motion for part in case.mounting.parts if part.role is not Role.GEAR_MODEL} - {None})
        > 1
    ):
        text = "No screw, fit or face ties two members together. Overlaps are sought only around the gear."
        yield finding("joint.turns", Status.PASS, text, source=_SOURCE)


def _is_a_plain_rub(case: Case, tie: Chain) -> bool:
    """One contact between two parts that are each held fast near the gear: `clash` shows where."""
    loose = [link for link in tie.links if not link.fastened]
    if len(loose) != 1:
        return bool(loose) and all(any(isinstance(end, Member) for end in link.ends) for link in loose)
    ends = loose[0].ends
    return all(
        not isinstance(end, str) or (case.is_near(end) and case.assembly.role(end) is not Role.MOTOR)
        for end in ends
    )


def _may_slide(case: Case, link: Link) -> bool:
    """A diameter may be a plain bearing, and a face that looks along the swing is a stop."""
    if isinstance(link.connection, FaceContact):
        return bool(abs(case.frame_of(link.connection.parts[0])[2, :3] @ link.connection.normal) < 0.9)
    if link.fastened:
        return False
    others = case.assembly.links.between(*link.ends)
    return isinstance(link.connection, Fit) and not any(
        isinstance(one.connection, FaceContact) for one in others
    )


def _tied(case: Case, tie: Chain) -> Finding:
    names = [case.name_of(node) for node in tie.nodes]
    middle = ", ".join(names[1:-1])
    steps = "; ".join(
        f"{later} {link.kind.value} {earlier}"
        if number < len(tie.links) / 2
        else f"{earlier} {link.kind.value} {later}"
        for number, (earlier, later, link) in enumerate(zip(names, names[1:], tie.links, strict=False))
    )
    bought = any(case.assembly.role(node) in _SLIPS for node in tie.nodes)
    solid = all(link.fastened for link in tie.links)
    sliding = not solid and (bought or any(_may_slide(case, link) for link in tie.links))
    how = "is fastened solid" if solid else "may bind" if sliding else "rubs"
    return finding(
        "joint.turns",
        Status.WARN if sliding else Status.FAIL,
        f"The joint {how}, through {middle}: {steps}.",
        cure="Fasten each part to one member only, and leave 0.5 mm or more to the other. "
        "If one of these is a bearing, say so under parts.roles.",
        source=_SOURCE,
        places=case.places_of(tie.nodes),
    )


def running_gaps(case: Case) -> Iterator[Finding]:
    """The narrowest, for its radius. Where there is none at all, `clash` has it."""
    if not case.gear.has_geometry:
        return
    survey = survey_of(case)
    bodies = [b for b in distinct(survey.bodies) if b.motion and b.role not in _SLIPS]
    pairs: list[tuple[Body, Body | None, Geometry, str]] = [
        (a, b, b.envelope, named(b.alike))
        for a, b in (combinations(bodies, 2) if case.mounting.assembled else ())
        if a.motion is not b.motion and shapely.dwithin(a.bounds, b.bounds, _FAR_ENOUGH)
    ]
    pairs += [
        (body, None, member.charted, f"the gear's {member.name}")
        for body in bodies
        for member in survey.members
        if member.motion is not body.motion and shapely.dwithin(body.bounds, member.figure, _FAR_ENOUGH)
    ]
    run_out, source = _run_out(case)
    gaps = []
    for body, other, figure_, name in pairs:
        blur = max(body.blur, other.blur if other else 0.0)
        line = (
            shapely.shortest_line(body.envelope, figure_)
            if not (body.envelope.is_empty or figure_.is_empty)
            else None
        )
        if line and 0 < line.length < _FAR_ENOUGH and not contact(body.envelope, figure_, blur):
            gaps.append((line.length + blur - 0.002, _needed(case, line, run_out), body, other, name, line))
    if not gaps:
        return
    gap, needed, body, other, name, line = min(gaps, key=lambda row: row[0] / row[1])
    region = line.buffer(0.02)
    yield finding(
        "joint.running-gap",
        Status.PASS if gap >= needed else Status.WARN,
        f"{named(body.alike)} runs {figure(gap, 2)} mm from {name} at {where(line)}; "
        f"the gear's run-out may take {figure(needed, 2)} mm there.",
        measured=gap,
        limit=needed,
        unit="mm",
        cure="Leave 0.5 mm or more: the parts' own tolerances and the load take their share too.",
        source=source,
        places=[one.place(region) for one in (body, other) if one],
        doubt="" if source else f"the vendor prints no run-out, so {_UNPRINTED_RUN_OUT} mm is taken",
    )


def _run_out(case: Case) -> tuple[float, str]:
    """The greatest that the vendor prints, as the lost drawings do not say which surface each is for."""
    cells = case.gear.variant.tables.get("mechanical_precision", {}).values()
    printed = [(cell.nominal, cell.source) for cell in cells if cell.nominal]
    printed = printed or [
        (limit.limit_mm, limit.source)
        for limit in case.gear.accuracy
        if not limit.surface.startswith("motor")
    ]
    return max(printed, default=(_UNPRINTED_RUN_OUT, ""))


def _needed(case: Case, line: Geometry, run_out: float) -> float:
    """A face that wobbles moves more, the further out it is."""
    (r, z), (other_r, other_z) = line.coords
    face = case.gear.seats[Motion.FLEXSPLINE].outside_diameter / 2
    return run_out * max(r / face, 1.0) if abs(z - other_z) > abs(r - other_r) else run_out
