"""What each part near the gear is: structure, fastener, bearing, seal, or a model of the gear itself."""

from collections.abc import Collection, Sequence

import numpy as np

from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.fasteners import is_o_ring, named_bearing, named_seal, screw_of, small_round
from gear_cad.checking.locate.turned import Turned
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart
from gear_cad.model.interface import InputStyle
from gear_cad.model.mounting import Role
from gear_cad.model.part import Motion
from gear_cad.standards.materials import find_material

_BORED = (InputStyle.HUB, InputStyle.COLLET, InputStyle.CAM)


def roles_of(
    views: Sequence[Turned],
    envelope: Envelope,
    seated: Collection[str],
    models: Collection[str],
    bolt_lines: Array,
) -> dict[str, Role]:
    """By name. `views` are in the gear's frame; `seated` and `models` are what locating has settled."""
    loose = [view for view in views if view.part.name not in seated]
    anchors = [view.part for view in loose if view.part.name in models or envelope.member_like(view)]
    holders = {view.part.path[:depth] for view in views if view.part.name in seated for depth in range(12)}
    bought = {_top_assembly(anchor, holders) for anchor in anchors} - {None}
    roles = dict.fromkeys(seated, Role.STRUCTURE)
    for view in loose:
        part, role = view.part, _by_shape(view, envelope)
        if part in anchors:
            role = Role.GEAR_MODEL
        elif anchors and envelope.holds(view):
            users = role is Role.FASTENER and (
                _on_bolt_line(part, bolt_lines, envelope) or _is_key(view, envelope)
            )
            inside = role is not Role.SEAL and _inside_gear(view, envelope, role)
            if not users and (inside or _top_assembly(part, holders) in bought):
                role = Role.GEAR_MODEL
        roles[part.name] = role
    return roles


def _top_assembly(part: MeasuredPart, holders: set[tuple[str, ...]]) -> tuple[str, ...] | None:
    """The largest subassembly or product that holds this part and none of the user's seats."""
    return next((part.path[:n] for n in range(1, len(part.path) + 1) if part.path[:n] not in holders), None)


def _inside_gear(view: Turned, envelope: Envelope, role: Role) -> bool:
    points = np.column_stack((view.radii, view.points[:, 2]))[:: len(view.radii) // 200 + 1]
    if role is Role.FASTENER:  # the maker's own screws, whose heads may stand proud
        return envelope.share_within(points) > 0.3
    shares = [envelope.share_within(some) for some in (points, view.skin) if len(some)]
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    if min(shares) >= 0.85 and envelope.intrusion(np.vstack((middle, view.skin))) > 0:
        return True
    # Couplings and cages of the wave generator, of which the chart shows nothing.
    drive, (low, high) = envelope.gear.drive, view.span
    return any(
        low >= member.z_min - 0.3
        and high <= member.z_max + 0.3
        and view.radii.min() >= min(corner.r for corner in member.outline) - 0.1
        and view.outside_diameter <= member.outside_diameter + 1
        for member in envelope.gear.members
        if member.motion is Motion.INPUT and role is not Role.BEARING and drive and drive.style in _BORED
    )


def _by_shape(view: Turned, envelope: Envelope) -> Role:
    part = view.part
    material = find_material(part.material or "")
    if is_o_ring(part) or (material and material.family == "rubber"):
        return Role.SEAL
    around_axis = view.surrounds_axis
    if around_axis and is_plain_ring(view) and named_seal(part):
        return Role.SEAL
    bearing_shaped = (not around_axis or is_plain_ring(view)) and len(part.cylinders) < 8
    if _is_ball(part) or (bearing_shaped and named_bearing(part)):
        return Role.BEARING
    if not around_axis:
        return (
            Role.FASTENER
            if screw_of(part) or small_round(part) or _is_key(view, envelope)
            else Role.STRUCTURE
        )
    # On the axis, a shaft with a collar looks like a screw. A screw is thinner than the drive.
    screw, drive = screw_of(part), envelope.gear.drive
    return (
        Role.FASTENER if screw and drive and screw.diameter < 0.7 * drive.diameter.nominal else Role.STRUCTURE
    )


def is_plain_ring(view: Turned) -> bool:
    """Turned all over, with a bore and no drillings."""
    coaxial = [band for band in view.bands if band.off_axis < 0.5]
    return len(coaxial) == len(view.part.cylinders) and view.radii.min() > 1


def _is_ball(part: MeasuredPart) -> bool:
    sides = np.subtract(part.box[1], part.box[0])
    return not (part.planes or part.cylinders) and abs(part.volume / (np.pi / 6 * sides.max() ** 3) - 1) < 0.2


def _is_key(view: Turned, envelope: Envelope) -> bool:
    drive = envelope.gear.drive
    if drive is None or drive.keyway is None or view.surrounds_axis:
        return False
    radius, (low, high) = drive.diameter.nominal / 2, view.span
    return bool(
        view.radii.min() < radius + 0.5
        and view.radii.max() < 2 * radius
        and low < drive.z_max
        and high > drive.z_min
    )


def _on_bolt_line(part: MeasuredPart, lines: Array, envelope: Envelope) -> bool:
    middle = np.add(part.box[0], part.box[1])[:2] / 2
    drive, pins = envelope.gear.drive, envelope.gear.interfaces["flexspline"].pins
    circles = [(pins.pcd_mm, 0.0)] if pins else []
    circles += [(drive.pattern.pcd_mm, drive.end_z)] if drive and drive.pattern else []
    if any(
        abs(np.hypot(*middle) - pcd / 2) < 0.3 and part.box[0][2] < z < part.box[1][2] for pcd, z in circles
    ):
        return True
    return bool(len(lines) and np.linalg.norm(lines - middle, axis=1).min() < 1.0)
