"""What each part is, and how that is known."""

import re
from collections.abc import Iterator, Sequence
from math import pi
from typing import NamedTuple

import numpy as np

from gear_cad.checking.assembly.connections import Fit
from gear_cad.checking.locate.fasteners import (
    Shape,
    about_own_axis,
    is_named,
    is_plain_ring,
    screw_of,
    shape_of,
    small_round,
)
from gear_cad.checking.locate.turned import Turned, upright
from gear_cad.design.stated import UserParts
from gear_cad.model.features import Cylinder, MeasuredPart
from gear_cad.model.mounting import Basis, Mounting, Role, answers_to
from gear_cad.standards.bearings import bearings_sized

_MOTOR = re.compile(r"motor|moteur|nema|servo|stepper|电机|馬達|モータ", re.I)
_DEVICE = re.compile(
    r"(?:encoder|resolver|brake)(?!.?(?:ring|scale|wheel))|bremse|slip.?ring|编码器|制动器", re.I
)
_SHAFT = re.compile(r"(shaft|welle|hub)\W*\d*$", re.I)
_PULLEY = re.compile(r"pulley|sprocket|riemenscheibe|poulie|带轮|プーリ|\b(?:gt2|htd)\b(?!.*belt)", re.I)
_BELT = re.compile(r"belt|riemen|courroie|同步带|皮带|ベルト", re.I)
_OF_A_KIT = re.compile(
    r"(?<![a-z])(?:rotor|stator)|转子|定子", re.I
)  # a frameless motor's, which may be flat
_FULLEST_BELT = 0.3  # of its box
_THICKEST_BELT = 4.0
_LEAST_MOTOR = 27.0  # long and wide
_SHAPES = {
    Shape.SCREW: Role.SCREW,
    Shape.RING: Role.WASHER,
    Shape.PIN: Role.PIN,
    Shape.KEY: Role.KEY,
    Shape.BALL: Role.BEARING,
    Shape.SEAL: Role.SEAL,
}


class Known(NamedTuple):
    role: Role
    basis: Basis


def first_roles(
    parts: Sequence[MeasuredPart], mountings: Sequence[Mounting], stated: UserParts
) -> dict[str, Known]:
    """From each part alone, and from where it stands about a gear."""
    roles = {part.name: _alone(part) for part in parts}
    for mounting in mountings:
        roles |= {name: known for name, known in _about_gear(mounting, roles) if name in roles}
    motors = {part.path for part in parts if roles[part.name].role is Role.MOTOR and len(part.path) > 1}
    seated = {seat.part.name for mounting in mountings for seat in mounting.seated}
    for part in parts:
        if part.path in motors and part.name not in seated:  # another solid of the same product
            roles[part.name] = Known(Role.MOTOR, Basis.GUESSED)
        if any(answers_to(part, name) for name in stated.bearings):
            roles[part.name] = Known(Role.BEARING, Basis.STATED)
        for name, role in stated.roles.items():
            if answers_to(part, name):
                roles[part.name] = Known(Role(role), Basis.STATED)
    return roles


def _alone(part: MeasuredPart) -> Known:
    shape = shape_of(part)
    if shape is Shape.BEARING:
        return Known(Role.BEARING, Basis.STATED)
    if _PULLEY.search(part.name) and is_named(part, _PULLEY, own_name_only=True):
        return Known(Role.PULLEY, Basis.STATED)
    if is_named(part, _BELT, own_name_only=True) and _is_loop(part):
        return Known(Role.BELT, Basis.STATED)
    if shape is not Shape.SCREW:
        if is_named(part, _DEVICE):
            return Known(Role.DEVICE, Basis.STATED)
        sides = np.subtract(part.box[1], part.box[0])
        plate = (
            is_named(part, _MOTOR) and _is_plate(part) and not is_named(part, _OF_A_KIT, own_name_only=True)
        )
        if is_named(part, _MOTOR) and (shape is Shape.OTHER or sides.max() > 15) and not plate:
            return Known(Role.MOTOR, Basis.STATED)
    if shape is Shape.OTHER and (_wraps_two_pulleys(part) or _is_flanged_motor(part)):
        return Known(Role.BELT if _is_loop(part) else Role.MOTOR, Basis.GUESSED)
    return Known(_SHAPES.get(shape, Role.MADE), Basis.MEASURED)


def _wraps_two_pulleys(part: MeasuredPart) -> bool:
    insides = [c for c in part.cylinders if c.bore and c.sweep > 45]
    backs = [c for c in part.cylinders if not c.bore]
    thin = all(any(0 < back.diameter - c.diameter < 2 * _THICKEST_BELT for back in backs) for c in insides)
    return len(insides) == 2 and len(part.planes) <= 8 and thin and _is_loop(part)


def _is_flanged_motor(part: MeasuredPart) -> bool:
    """A solid body with a short, wide pilot, and a slender shaft standing out of that."""
    shaft = shaft_of(part) if part.volume > _LEAST_MOTOR**3 else None
    if shaft is None or _SHAFT.search(part.name):  # one with a flange for a cam has this shape too
        return False
    view = Turned(part, shaft.start, shaft.axis)
    pilots = (band.cylinder for band in view.bands if not band.cylinder.bore and band.off_axis < 0.1)
    has_pilot = any(c.diameter > 2.5 * shaft.diameter and c.length < 0.15 * c.diameter for c in pilots)
    solid = part.volume > 0.25 * pi * (view.outside_diameter / 2) ** 2 * np.ptp(view.span)
    return bool(has_pilot and solid and np.ptp(view.span) - shaft.length > _LEAST_MOTOR)


def _is_loop(part: MeasuredPart) -> bool:
    """Thin, and with no holes for screws as a guard has."""
    drilled = any(cylinder.bore and cylinder.sweep > 300 for cylinder in part.cylinders)
    return not drilled and bool(part.volume < _FULLEST_BELT * np.prod(np.subtract(part.box[1], part.box[0])))


def _is_plate(part: MeasuredPart) -> bool:
    """A part called "motor side", with a hole in the middle, is no motor."""
    view = about_own_axis(part)
    return bool(view and view.bore_radius > 4 and np.ptp(view.span) < 0.35 * view.outside_diameter)


def _about_gear(mounting: Mounting, roles: dict[str, Known]) -> Iterator[tuple[str, Known]]:
    drive, made = mounting.gear.drive, Known(Role.MADE, Basis.MEASURED)
    driver = mounting.drive.part.name if mounting.drive else None
    for part in (part for part in mounting.parts if part.name in roles):
        view, role = upright(part.measured), roles[part.name].role
        if not view.surrounds_axis:
            continue
        # On the axis, a shaft with a collar looks like a screw, and a spacer like a washer.
        screw = screw_of(part.measured) if role is Role.SCREW else None
        thin = screw and drive and screw.diameter < 0.7 * drive.diameter.nominal and part.name != driver
        if role in (Role.SCREW, Role.WASHER, Role.PIN, Role.KEY) and not thin:
            role = Role.MADE
            yield part.name, made
        stepped = _SHAFT.search(part.name)  # one for large bearings has the shape of a motor
        if role is Role.MADE and drive and not stepped and _is_motor(view, drive.end_z, drive.facing):
            yield part.name, Known(Role.MOTOR, Basis.GUESSED)
    for located in mounting.seated:  # a gear may be bolted straight to a motor's face, but no other thing
        if roles.get(located.part.name, made).role is not Role.BEARING:
            yield located.part.name, made


def _is_motor(view: Turned, end_z: float, facing: int) -> bool:
    """A bulky body behind the input, with a slender shaft of its own that points at the gear."""
    low, high = view.span
    radius, behind = view.outside_diameter / 2, high - end_z if facing > 0 else end_z - low
    bulky = view.part.volume > 0.6 * _LEAST_MOTOR * pi * radius**2 and 2 * radius > _LEAST_MOTOR
    shafts = (band for band in view.bands if not band.cylinder.bore and band.cylinder.diameter < 0.7 * radius)
    at_tip = any((band.low - low if facing > 0 else high - band.high) < 2.0 for band in shafts)
    return bool(behind > _LEAST_MOTOR and bulky and at_tip)


def shaft_of(motor: MeasuredPart) -> Cylinder | None:
    """The longest slender diameter that stands out at one end."""
    found = []
    for cylinder in (
        c for c in motor.cylinders if not c.bore and c.sweep > 200 and c.length > c.diameter / 2
    ):
        view = Turned(motor, cylinder.start, cylinder.axis)
        low, high = view.span
        if cylinder.diameter < 0.4 * view.outside_diameter and min(-low, high - cylinder.length) < 2.0:
            found.append(cylinder)
    return max(found, key=lambda cylinder: cylinder.length, default=None)


def unnamed_bearings(
    parts: Sequence[MeasuredPart], roles: dict[str, Known], fits: Sequence[Fit], kept: set[str]
) -> Iterator[str]:
    """Rings that fit one part inside and another outside, rings of a listed size, and rings around balls."""
    balls = np.array([np.mean(p.box, axis=0) for p in parts if shape_of(p) is Shape.BALL]).reshape(-1, 3)
    for part in parts:
        if roles[part.name] != Known(Role.MADE, Basis.MEASURED) or part.name in kept:
            continue
        view = about_own_axis(part)
        if view is None or view.bore_radius < 1:
            continue
        inside = {fit.inner.name for fit in fits if fit.outer is part and fit.close}
        outside = {fit.outer.name for fit in fits if fit.inner is part and fit.close}
        bore = min((band.cylinder.diameter for band in view.bands if band.cylinder.bore), default=0.0)
        listed = (
            bearings_sized(bore, view.outside_diameter, float(np.ptp(view.span))) if inside or outside else ()
        )
        if not is_plain_ring(view):
            if any(bearing.kind == "crossed-roller" for bearing in listed):
                yield part.name
        elif (inside - outside and outside) or listed or _runs_on(view, balls):
            yield part.name


def _runs_on(ring: Turned, balls: np.ndarray) -> bool:
    heights = (balls - ring.origin) @ ring.axis
    radii = np.linalg.norm(balls - ring.origin - np.outer(heights, ring.axis), axis=1)
    low, high = ring.span
    reach = (high - low) / 2
    beside = (radii > ring.bore_radius - reach) & (radii < ring.outside_diameter / 2 + reach)
    return bool((beside & (np.abs(heights - (low + high) / 2) < 0.3 * reach)).sum() > 4)


def is_loose_key(part: MeasuredPart, fits: Sequence[Fit], mountings: Sequence[Mounting]) -> bool:
    """A small bar is a key only where it lies in the wall of a fit."""
    middle = np.mean(part.box, axis=0)
    for fit in fits:
        along = (middle - fit.middle) @ fit.bore.axis
        radius = np.linalg.norm(middle - fit.middle - along * np.array(fit.bore.axis))
        if abs(along) < fit.length and abs(radius - fit.bore.diameter / 2) < 0.2 * fit.bore.diameter:
            return False
    for mounting in (m for m in mountings if m.gear.drive and part.file in m.frames):
        x, y, z, _ = mounting.frames[part.file] @ (*middle, 1.0)
        drive = mounting.gear.drive
        if drive and np.hypot(x, y) < drive.diameter.nominal and drive.z_min - 5 < z < drive.z_max + 5:
            return False
    return True


def is_nut_shaped(part: MeasuredPart) -> bool:
    bore = small_round(part)
    return bool(bore and np.ptp(Turned(part, bore.start, bore.axis).span) >= 0.45 * bore.diameter)
