"""From a group of candidates to a mounting: the gear's frame, and the parts in it."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from gear_cad.checking.locate.candidates import Candidate
from gear_cad.checking.locate.circles import BoltCircle
from gear_cad.checking.locate.clocking import clocked
from gear_cad.checking.locate.drive import drive_of, lone_drive_frames
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.fasteners import Shape, is_plain_ring, shape_of
from gear_cad.checking.locate.grouping import Group
from gear_cad.checking.locate.models import stand_in, whole_model, with_small_pieces
from gear_cad.checking.locate.neighbourhood import Neighbourhood
from gear_cad.checking.locate.patterns import Overlay, on_circle
from gear_cad.checking.locate.turned import Turned, frame_at, upright
from gear_cad.design.stated import UserParts
from gear_cad.measuring.fitting import Array, vector
from gear_cad.measuring.placing import moved
from gear_cad.model.features import MeasuredPart
from gear_cad.model.interface import InputStyle
from gear_cad.model.mounting import (
    PRESS_PLATE,
    Basis,
    GearModel,
    Hole,
    LocatedDrive,
    LocatedSeat,
    Mounting,
    PlacedPart,
    Role,
    answers_to,
)

_OFF_ITS_SEATS = 0.5  # a model that stands further off than this was not mated to them


def mounting_of(
    group: Group, envelope: Envelope, neighbourhood: Neighbourhood, spare_files: set[str], stated: UserParts
) -> Mounting:
    """`spare_files` have no seat of their own: they join if they prove to share this group's frame.

    Each part comes as a made part or a piece of the gear; the assembly's description tells the rest.
    """
    gear = envelope.gear
    laid, out_of_step = clocked(group, gear)
    to_gear = _frame(group, laid)
    own_parts = {member.part.name: member.part for member in group.members}
    near = [p for p in neighbourhood.around(to_gear, envelope) if p.file in group.files | spare_files]
    near = [
        part for part in near if part.form != "flat"
    ]  # plates lie on a sheet as they are cut, not as built
    views = [upright(moved(part, to_gear)) for part in ({p.name: p for p in near} | own_parts).values()]
    if stated.frames != "shared" and len(group.files) == 1:
        files = group.files | (set() if stated.frames else _files_that_fit_on(views, group.files, envelope))
        views = [view for view in views if view.part.file in files]

    lines = np.concatenate([_places(c, laid[name], to_gear) for name, c in group.seats.items()])
    model = _model(group, views, envelope, lines, stated)
    parts = {
        view.part.name: PlacedPart(view.part, Role.MADE, None)
        if model is None or view.part.name not in model.parts
        else PlacedPart(
            view.part,
            Role.GEAR_MODEL,
            envelope.nearest_motion(np.column_stack((view.radii, view.points[:, 2]))),
        )
        for view in views
    }
    seats = {
        name: replace(
            _located(c, laid[name], parts[c.part.name], to_gear), out_of_step=out_of_step.get(name, "")
        )
        for name, c in group.seats.items()
    }
    seated = {seat.part.name for seat in seats.values()}
    free = [
        view for view in views if view.part.name not in seated and parts[view.part.name].role is Role.MADE
    ]
    plate = seats.pop(PRESS_PLATE, None)
    return Mounting(
        gear,
        to_gear,
        {name: seats[name] for name in gear.seats if name in seats},
        tuple(parts.values()),
        plate.part if plate else None,
        _drive(free, views, envelope, parts),
        assembled=len(parts) > 1,
        press_plate_seat=plate,
        frames={view.part.file: to_gear for view in views},
        model=model,
    )


def lone_drive(part: MeasuredPart, circles: Sequence[BoltCircle], envelope: Envelope) -> Mounting | None:
    """A pulley, hub, shaft or spacer, put on the input in the way that leaves the gear most room."""
    drive = envelope.gear.drive
    frames = list(lone_drive_frames(part, circles, drive)) if drive else []
    if not frames or part.form == "flat":
        return None
    views = [(upright(moved(part, to_gear)), to_gear) for to_gear in frames]

    def misfit(view: Turned) -> tuple[float, bool]:
        centred = drive is not None and drive_of([view], drive) is not None
        return envelope.intrusion(view.skin), not centred

    view, to_gear = min(views, key=lambda pair: misfit(pair[0]))
    placed = {part.name: PlacedPart(view.part, Role.MADE, None)}
    located = _drive([view], [view], envelope, placed)
    return Mounting(
        envelope.gear, to_gear, {}, (placed[part.name],), None, located, frames={part.file: to_gear}
    )


def _drive(
    free: list[Turned], views: list[Turned], envelope: Envelope, parts: dict[str, PlacedPart]
) -> LocatedDrive | None:
    drive = envelope.gear.drive
    if drive is None:
        return None

    def carries_shaft(view: Turned) -> bool:
        """A ring on the gear's shaft that fits a bore as well is a bearing or a seal."""
        if shape_of(view.part) in (Shape.BEARING, Shape.SEAL):
            return True
        bores = (band for other in views if other is not view for band in other.bands if band.cylinder.bore)
        bores = (band for band in bores if band.cylinder.sweep > 300)  # and not a belt's
        return is_plain_ring(view) and any(
            abs(band.cylinder.diameter - view.outside_diameter) < 0.1 and band.overlap(*view.span) > 0.3
            for band in bores
        )

    shaft = drive.style in (InputStyle.HOLLOW_SHAFT, InputStyle.SOLID_SHAFT)
    found = drive_of([view for view in free if not (shaft and carries_shaft(view))], drive)
    return LocatedDrive(parts[found[0].part.name], found[1].cylinder) if found else None


def _model(
    group: Group, views: list[Turned], envelope: Envelope, bolt_lines: Array, stated: UserParts
) -> GearModel | None:
    seated = {candidate.part.name for candidate in group.seats.values()}
    loose = [view for view in views if view.part.name not in seated]
    drilled = {part.name for part in group.model}
    named = [view for view in loose if any(answers_to(view.part, name) for name in stated.gear)]
    found = [view for view in loose if view.part.name in drilled or envelope.member_like(view)]
    found += [] if any(member.pieces for member in group.members) else whole_model(loose, envelope)
    if envelope.share_filled(found + named) < 0.5:
        found += stand_in(loose, envelope)
    anchors = list(dict.fromkeys(view.part for view in named + found))
    on_seats = [view.part for view in views if view.part.name in seated]
    pieces = with_small_pieces(anchors, loose, envelope, on_seats, bolt_lines)
    if not pieces:
        return None
    basis = Basis.MEASURED if drilled else Basis.STATED if named else Basis.GUESSED
    own, seats = [m.origin for m in group.members if m.own], [m.origin for m in group.seats.values()]
    apart = min((float(np.linalg.norm(a - b)) for a in own for b in seats), default=0.0)
    misplaced = f"stands {apart:.1f} mm off its seats" if apart > _OFF_ITS_SEATS else ""
    return GearModel(tuple(part.name for part in pieces), basis, misplaced)


def _frame(group: Group, laid: dict[str, Overlay]) -> Array:
    """The axis is the housing's, and z counts from the flexspline's seat."""
    seats = group.seats
    name = next(n for n in ("circular-spline", "motor", "motor-b", *seats) if n in seats)
    axis, across = seats[name].axis, seats[name].clock(laid[name])
    level = seats.get("flexspline", seats[name])
    origin = seats[name].origin + ((level.point - seats[name].origin) @ axis - level.seat.z) * axis
    return frame_at(origin, axis, across)


def _files_that_fit_on(views: list[Turned], files: set[str], envelope: Envelope) -> set[str]:
    """A cover saved in its assembled place is bolted to a part that we have, and keeps out of the gear."""
    home = [view for view in views if view.part.file in files]
    return {
        view.part.file
        for view in views
        if view.part.file not in files
        and any(_bolted_on(view, other) for other in home)
        and envelope.intrusion(view.skin) < 5
    }


def _bolted_on(view: Turned, other: Turned) -> bool:
    def holes(one: Turned) -> Array:
        starts = [c.start[:2] for c in one.part.cylinders if c.bore and abs(c.axis[2]) > 0.99]
        return np.array([start for start in starts if np.hypot(*start) > 3]).reshape(-1, 2)

    touch = any(other.faces_at(ring.height, -ring.facing, ring.r_min, ring.r_max) for ring in view.rings)
    return touch and bool((np.linalg.norm(holes(view)[:, None] - holes(other), axis=2) < 0.5).any())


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
    pilot = centring and replace(
        centring.band.cylinder,
        start=vector(rotation @ centring.band.cylinder.start + to_gear[:3, 3]),
        axis=vector(rotation @ centring.band.cylinder.axis),
    )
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
