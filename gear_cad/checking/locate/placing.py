"""From a group of candidates to a mounting: the gear's frame, and the parts in it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gear_cad.checking.locate.candidates import Candidate
from gear_cad.checking.locate.clocking import clocked
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.grouping import Group
from gear_cad.checking.locate.motion import Contacts
from gear_cad.checking.locate.parts import placed_parts
from gear_cad.checking.locate.patterns import Overlay, on_circle
from gear_cad.checking.locate.roles import roles_of
from gear_cad.checking.locate.turned import Turned, upright
from gear_cad.design.stated import UserParts
from gear_cad.measuring.fitting import Array, vector
from gear_cad.measuring.placing import moved
from gear_cad.model.features import MeasuredPart
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import (
    PRESS_PLATE,
    Hole,
    LocatedSeat,
    Mounting,
    PlacedPart,
    answers_to,
)
from gear_cad.model.part import Motion


class Neighbourhood:
    """Picks the parts that are near a gear without moving the rest."""

    def __init__(self, parts: Sequence[MeasuredPart]) -> None:
        self.parts = parts
        boxes = np.array([part.box for part in parts]).reshape(-1, 2, 3)
        self.low, self.high = boxes[:, 0], boxes[:, 1]

    def around(self, to_gear: Array, envelope: Envelope) -> list[MeasuredPart]:
        radius, length = 1.4 * envelope.radius + 10, envelope.z_max - envelope.z_min
        reach = max(length, envelope.radius) + 10
        middle = to_gear[:3, :3].T @ (np.array((0, 0, envelope.z_min + length / 2)) - to_gear[:3, 3])
        gaps = np.maximum(np.maximum(self.low - middle, middle - self.high), 0)
        near = []
        within = np.linalg.norm(gaps, axis=1) <= np.hypot(1.42 * radius, reach + length / 2)
        for index in np.flatnonzero(within).tolist():
            points = self.parts[index].mesh.vertices @ to_gear[:3, :3].T + to_gear[:3, 3]
            low, high = points.min(axis=0), points.max(axis=0)
            across = np.linalg.norm(np.maximum(np.maximum(low[:2], -high[:2]), 0))
            if across <= radius and low[2] <= envelope.z_max + reach and high[2] >= envelope.z_min - reach:
                near.append(self.parts[index])
        return near


def mounting_of(
    group: Group, envelope: Envelope, neighbourhood: Neighbourhood, spare_files: set[str], stated: UserParts
) -> Mounting:
    """`spare_files` have no seat of their own: they join if they prove to share this group's frame."""
    gear = envelope.gear
    laid = clocked(group, gear)
    to_gear = _frame(group, laid)
    own_parts = {member.part.name: member.part for member in group.members}
    near = [p for p in neighbourhood.around(to_gear, envelope) if p.file in group.files | spare_files]
    views = [upright(moved(part, to_gear)) for part in ({p.name: p for p in near} | own_parts).values()]
    if stated.frames != "shared" and len(group.files) == 1:
        files = group.files | (set() if stated.frames else _files_that_fit_on(views, group.files, envelope))
        views = [view for view in views if view.part.file in files]

    seated = {c.part.name: _motion_of(name, gear) for name, c in group.seats.items()}
    models = {member.part.name for member in group.members if member.own}
    models |= {view.part.name for view in views if any(answers_to(view.part, name) for name in stated.gear)}
    lines = [_places(c, laid[name], to_gear) for name, c in group.seats.items()]
    roles = roles_of(views, envelope, seated, models, np.concatenate(lines))
    parts, drive = placed_parts(views, roles, seated, envelope, stated)

    seats = {name: _located(c, laid[name], parts[c.part.name], to_gear) for name, c in group.seats.items()}
    plate = seats.pop(PRESS_PLATE, None)
    return Mounting(
        gear,
        to_gear,
        {name: seats[name] for name in gear.seats if name in seats},
        tuple(parts.values()),
        plate.part if plate else None,
        drive,
        assembled=len(parts) > 1,
        press_plate_seat=plate,
    )


def _motion_of(seat: str, gear: Gear) -> Motion:
    return Motion.FLEXSPLINE if seat == PRESS_PLATE else Motion(gear.interface_of(seat).name)


def _frame(group: Group, laid: dict[str, Overlay]) -> Array:
    """The axis is the housing's, and z counts from the flexspline's seat."""
    seats = group.seats
    name = next(n for n in ("circular-spline", "motor", "motor-b", *seats) if n in seats)
    axis, across = seats[name].axis, seats[name].clock(laid[name])
    level = seats.get("flexspline", seats[name])
    origin = seats[name].origin + ((level.point - seats[name].origin) @ axis - level.seat.z) * axis
    to_gear = np.eye(4)
    to_gear[:3, :3] = across, np.cross(axis, across), axis
    to_gear[:3, 3] = -to_gear[:3, :3] @ origin
    return to_gear


def _files_that_fit_on(views: list[Turned], files: set[str], envelope: Envelope) -> set[str]:
    """A cover saved in its assembled place is bolted to a part that we have, and keeps out of the gear."""
    contacts = Contacts(views) if any(view.part.file not in files for view in views) else None
    home = {view.part.name for view in views if view.part.file in files}
    return {
        view.part.file
        for view in views
        if contacts and contacts.bolted(view.part.name) & home and envelope.intrusion(view.skin) < 5
    }


def _turn(candidate: Candidate, laid: Overlay, to_gear: Array) -> float:
    x, y, _ = to_gear[:3, :3] @ candidate.clock(laid)
    return round(float(np.degrees(np.arctan2(y, x))), 6) % 360


def _places(candidate: Candidate, laid: Overlay, to_gear: Array) -> Array:
    return on_circle(
        laid.pattern.pcd_mm, np.radians(np.add(laid.pattern.angles, _turn(candidate, laid, to_gear)))
    )


def _located(candidate: Candidate, laid: Overlay, part: PlacedPart, to_gear: Array) -> LocatedSeat:
    rotation, seat, face = to_gear[:3, :3], candidate.seat, candidate.circle.face

    angles = laid.turn - seat.facing * np.radians(laid.pattern.angles)
    targets = candidate.centre + on_circle(laid.pattern.pcd_mm, angles)
    points = face.nearest_points(targets)
    nearest = np.linalg.norm(points - targets, axis=2).argmin(axis=1)

    def at_its_screw(index: int) -> Hole:
        hole = face.holes[index]
        if hole.reach is None:
            return hole
        mouth = face.in_space(points[index, nearest[index]])
        return replace(hole, mouth=vector(mouth), reach=(0.0, 0.0, 0.0))

    def holes(indices: Sequence[int]) -> tuple[Hole, ...]:
        chosen = map(at_its_screw, indices)
        return tuple(
            replace(h, mouth=vector(rotation @ h.mouth + to_gear[:3, 3]), normal=vector(rotation @ h.normal))
            for h in chosen
        )

    x, y, z = (round(value, 6) + 0.0 for value in (rotation @ candidate.point + to_gear[:3, 3]).tolist())
    centring, used = candidate.centring, {*laid.lined_up, *laid.misplaced, *laid.wrong_size}
    pilot = centring and next(c for c in part.measured.cylinders if c.faces == centring.band.cylinder.faces)
    return LocatedSeat(
        seat,
        part,
        candidate.view.faces_at(seat.z, -seat.facing, seat.inside_diameter / 2, seat.outside_diameter / 2),
        z,
        (x, y),
        laid.pattern,
        _turn(candidate, laid, to_gear),
        holes(laid.lined_up),
        pilot or None,
        centring.pilot if centring else None,
        holes(laid.misplaced),
        holes(laid.wrong_size),
        holes([index for index in range(len(face.holes)) if index not in used]),
        float(np.degrees(np.arcsin(np.linalg.norm(np.cross(candidate.axis, rotation[2]))))),
    )
