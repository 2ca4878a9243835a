"""Gives each part near the gear its role and its motion, and finds the one on the wave generator."""

from collections import defaultdict

import numpy as np

from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.motion import Contacts, clamps_drive, drive_of, motions_of
from gear_cad.checking.locate.turned import Turned
from gear_cad.design.stated import UserParts
from gear_cad.model.features import MeasuredPart
from gear_cad.model.mounting import LocatedDrive, PlacedPart, Role, answers_to
from gear_cad.model.part import Motion


def placed_parts(
    views: list[Turned],
    roles: dict[str, Role],
    seated: dict[str, Motion],
    envelope: Envelope,
    stated: UserParts,
) -> tuple[dict[str, PlacedPart], LocatedDrive | None]:
    structure = [view for view in views if roles[view.part.name] is Role.STRUCTURE]
    contacts = Contacts(structure)
    bearings = set(contacts.bearings()) - set(seated)
    seeds: dict[str, Motion | None] = dict(seated)
    drive, driver = envelope.gear.drive, None
    if drive:
        free = [view for view in structure if view.part.name not in seated]
        on_shaft = drive.through_bore is not None
        driver = drive_of([view for view in free if not (on_shaft and view.part.name in bearings)], drive)
        driving = [view for view in free if clamps_drive(view, drive)] + ([driver[0]] if driver else [])
        fixed = contacts.bolted_up(set(seated))
        for name in (view.part.name for view in driving):
            # A motor saved as one solid is both its shaft and its body.
            seeds[name] = None if name in fixed else Motion.INPUT
            bearings.discard(name)
    for name, motion in stated.turns_with.items():
        seeds |= {view.part.name: Motion(motion) for view in views if answers_to(view.part, name)}
    bearings -= set(seeds)
    motions = motions_of(contacts, seeds, bearings)
    for name in [name for name, turning in motions.items() if turning is Motion.INPUT]:
        motors = (inner for inner in contacts.inside[name] if inner not in seeds)
        motions |= {inner: None for inner in motors if motions.get(inner) is not Motion.INPUT}

    drilled = defaultdict(list)
    for view in structure:
        for line in contacts.lines[view.part.name]:
            drilled[line].append(view.part)
    parts = {}
    for view in views:
        name, role = view.part.name, Role.BEARING if view.part.name in bearings else roles[view.part.name]
        turning = motions.get(name)
        if role is Role.GEAR_MODEL:
            turning = envelope.nearest_motion(np.column_stack((view.radii, view.points[:, 2])))
        elif role is Role.FASTENER and name not in seeds:
            turning = _fastener_motion(view, drilled, motions, envelope)
        parts[name] = PlacedPart(view.part, role, turning)
    return parts, LocatedDrive(parts[driver[0].part.name], driver[1].cylinder) if driver else None


def _fastener_motion(
    view: Turned,
    drilled: dict[tuple[int, int], list[MeasuredPart]],
    motions: dict[str, Motion | None],
    envelope: Envelope,
) -> Motion | None:
    """That of the part in whose hole it sits most, or nearest."""
    (x0, y0, low), (x1, y1, high) = view.part.box
    line = (round((x0 + x1) / 2), round((y0 + y1) / 2))

    def shared(part: MeasuredPart) -> float:
        bores = (
            c for c in part.cylinders if c.bore and np.hypot(c.start[0] - line[0], c.start[1] - line[1]) < 1.2
        )
        spans = [sorted((c.start[2], c.start[2] + c.axis[2] * c.length)) for c in bores]
        return max((min(high, top) - max(low, bottom) for bottom, top in spans), default=-np.inf)

    holder = max(drilled.get(line, ()), key=shared, default=None)
    if holder and shared(holder) > -3:
        return motions.get(holder.name)
    drive = envelope.gear.drive
    in_hub = drive and low < drive.z_max and high > drive.z_min and view.radii.max() < drive.diameter.nominal
    return Motion.INPUT if in_hub else None
