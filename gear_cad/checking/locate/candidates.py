"""Weighs a bolt circle as one of the gear's seats. Each candidate implies where the gear would stand."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from gear_cad.checking.hole_sizes import has_nut_trap, head_seat, may_be_tapped, may_clear, suits
from gear_cad.checking.locate.circles import BoltCircle
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.models import whole_model
from gear_cad.checking.locate.neighbourhood import Neighbourhood
from gear_cad.checking.locate.patterns import Overlay, overlay, turns_for
from gear_cad.checking.locate.pilots import Centring, centring_of
from gear_cad.checking.locate.turned import Turned
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart
from gear_cad.model.gear import Gear, PressPlate
from gear_cad.model.interface import HolePattern, Seat
from gear_cad.model.mounting import PRESS_PLATE, Hole
from gear_cad.standards.motors import motor_frames
from gear_cad.standards.threads import thread

_NO_ROOM = 25.0  # millimetres of a part's half-section that lie inside the gear


@dataclass(frozen=True, eq=False)
class Candidate:
    circle: BoltCircle
    seat: Seat
    centre: Array  # in the face's plane: of the pilot where there is one
    overlays: tuple[Overlay, ...]  # the likeliest first
    centring: Centring | None = None
    score: float = 0.0
    intrusion: float = 0.0
    own: bool = False  # the gear's own holes, in a model of the gear
    pieces: tuple[MeasuredPart, ...] = ()  # of that model, where they make up the whole gear

    @property
    def part(self) -> MeasuredPart:
        return self.circle.part

    @cached_property
    def axis(self) -> Array:
        """The gear's +Z, in the file's frame."""
        return self.circle.face.normal * self.seat.facing * (1 if self.own else -1)

    @cached_property
    def point(self) -> Array:
        return self.circle.face.in_space(self.centre)

    @cached_property
    def origin(self) -> Array:
        return self.point - self.seat.z * self.axis

    @cached_property
    def view(self) -> Turned:
        return Turned(self.part, self.origin, self.axis)

    @property
    def sound(self) -> bool:
        """Every hole meant for the pattern takes its screw."""
        best = self.overlays[0]
        return len(best.lined_up) > 1 and not best.misplaced and not best.wrong_size

    @property
    def complete(self) -> bool:
        return len(self.overlays[0].lined_up) == len(self.overlays[0].pattern.angles)

    @property
    def centred(self) -> bool:
        return self.centring is not None and self.centring.exact

    def clock(self, laid: Overlay) -> Array:
        """Where the pattern's zero angle points, in the file's frame."""
        return np.array((np.cos(laid.turn), np.sin(laid.turn))) @ self.circle.face.basis


def seats_sought(gear: Gear) -> list[Seat]:
    """The gear's seats, and the inside of the boss, on which the press plate lies."""
    seats = list(gear.seats.values())
    if gear.press_plate and (boss := gear.seats.get("flexspline")):
        seats.append(replace(boss, name=PRESS_PLATE, z=gear.press_plate.z, facing=1, pilots=(), seal=None))
    return seats


def candidates_for(circle: BoltCircle, envelope: Envelope, around: Neighbourhood) -> Iterator[Candidate]:
    gear = envelope.gear
    for seat in seats_sought(gear):
        patterns = [p for p in seat.patterns if abs(circle.pcd - p.pcd_mm) <= max(3.0, 0.12 * p.pcd_mm)]
        if not patterns:
            continue
        if seat.name != PRESS_PLATE and (own := _as_gear_model(circle, seat, patterns, envelope, around)):
            yield own
        if (found := _as_seat(circle, seat, patterns)) and not _is_chance(found := _weighed(found, envelope)):
            yield found


def _is_chance(found: Candidate) -> bool:
    """One like diameter is no seat, where the pitch circle and the count differ and the gear has no room."""
    best = found.overlays[0]
    other_holes = not best.lined_up and len(found.circle.members) != len(best.pattern.angles)
    return other_holes and found.intrusion > _NO_ROOM


def _overlays(
    circle: BoltCircle, centre: Array, seat: Seat, patterns: list[HolePattern]
) -> tuple[Overlay, ...]:
    hand = -seat.facing
    laid = [overlay(circle, centre, p, turn, hand) for p in patterns for turn in turns_for(circle, p, hand)]
    return tuple(sorted(laid, key=lambda o: -round(o.merit + _reading(circle, o.pattern), 6)))


def _reading(circle: BoltCircle, pattern: HolePattern) -> float:
    """Where the gear offers both threads and through holes, which of them this hole is likelier to serve."""
    hole = circle.face.holes[circle.members[0]]
    if not suits(hole, pattern, circle.part.precision):
        return -0.02
    if circle.head_height is not None:
        return 0.02 * (pattern.tapped == (circle.head_height < 0))
    screw = thread(pattern.thread)
    if has_nut_trap(circle.part, hole, screw):
        return 0.03 * (not pattern.tapped)
    counterbored = hole.steps[-1].diameter > screw.head_diameter - 0.1
    if pattern.tapped:
        return 0.02
    long_thread = (
        may_be_tapped(hole.diameter, screw) and hole.depth >= 2 * screw.diameter and not counterbored
    )
    return 0.02 if long_thread else 0.0


def _as_seat(circle: BoltCircle, seat: Seat, patterns: list[HolePattern]) -> Candidate | None:
    patterns = [p for p in patterns if 0.5 <= circle.diameter / thread(p.thread).diameter <= 2.0]
    if not patterns:
        return None
    found = Candidate(circle, seat, circle.centre, ())
    found = replace(found, centring=centring_of(found.view, seat))
    slotted = any(circle.face.holes[member].reach for member in circle.members)
    if not (found.centred or slotted or any(_is_near_pitch(circle, pattern) for pattern in patterns)):
        return None
    found = replace(found, overlays=_overlays(circle, circle.centre, seat, patterns))
    if not any(_is_meant(found, laid) for laid in found.overlays):
        return None
    if found.centring and found.centred and found.centring.band.off_axis > 0.02 + circle.part.precision:
        # The pilot places the gear, so it is the holes that are out.
        centre = circle.face.basis @ found.centring.band.cylinder.start
        found = replace(found, centre=centre, overlays=_overlays(circle, centre, seat, patterns))
    return found


def _is_meant(found: Candidate, laid: Overlay) -> bool:
    """Tells a near miss from an unrelated circle: with no pilot to vouch for it, one thing may be wrong."""
    circle, pattern = found.circle, laid.pattern
    screw, count, precision = thread(pattern.thread), len(pattern.angles), circle.part.precision
    size_suits = may_be_tapped(circle.diameter, screw, precision) or may_clear(
        circle.diameter, screw, precision
    )
    pitch_error = abs(circle.pcd - pattern.pcd_mm)
    if pitch_error > 0.1 + precision and not found.centred and _is_for_a_motor(circle):
        return False
    if len(laid.lined_up) >= min(3, count):
        return True
    if found.centred:
        return len(laid.lined_up) >= 2 or (
            len(circle.members) >= 3 and (size_suits or laid.in_step >= count / 2)
        )
    if pitch_error <= 0.15 + precision:
        return len(circle.members) >= 3 if size_suits else laid.in_step >= max(3, 0.6 * count)
    mostly_in_step = laid.in_step >= max(4, 0.6 * count, 0.75 * len(circle.members))
    return size_suits and mostly_in_step and _is_near_pitch(circle, pattern)


def _is_near_pitch(circle: BoltCircle, pattern: HolePattern) -> bool:
    return abs(circle.pcd - pattern.pcd_mm) <= max(2.1, 0.04 * pattern.pcd_mm)


def _is_for_a_motor(circle: BoltCircle) -> bool:
    """A NEMA 17's square lies within a screw's play of a size 14 gear's circle."""
    frames = motor_frames().values()
    return any(len(circle.members) == f.holes and abs(circle.pcd - f.pcd) < 0.06 for f in frames)


def _weighed(found: Candidate, envelope: Envelope) -> Candidate:
    """The holes count most. The rest tells which seat it is, and from which side the gear comes."""
    gear, seat, best = envelope.gear, found.seat, found.overlays[0]
    hole = found.circle.face.holes[(best.lined_up or found.circle.members)[0]]
    score = 6 + 6 * best.merit + _head_side(found.part, hole, best.pattern, found.circle.head_height)
    if gear.press_plate and seat.name == PRESS_PLATE:
        return replace(found, score=score + _press_plate_signs(found, hole, gear.press_plate))
    intrusion = envelope.intrusion(found.view.skin) + envelope.in_cup(found.view.skin)
    in_the_way = intrusion
    if centring := found.centring:
        score += 4.8 if centring.exact else max(3.0 - centring.badness, 0.6)
        if centring.gap < 0:  # a tight pilot has paid for standing in the gear
            in_the_way = max(intrusion - (centring.band.high - centring.band.low) + centring.gap - 1, 0.0)
    score -= min(in_the_way / 2, 3.0) + min(in_the_way / 100, 0.5)
    faces = found.view.faces_at(seat.z, -seat.facing, seat.inside_diameter / 2, seat.outside_diameter / 2)
    if any(set(faces) & set(tolerance.faces) for tolerance in found.part.tolerances):
        score += 0.2
    # Of two plain faces, the one with a groove or a step has been machined for something.
    edges = sum(min(abs(b.low - seat.z), abs(b.high - seat.z)) < 0.6 for b in found.view.bands)
    screw = thread(best.pattern.thread)
    if not hole.through and hole.depth < 1.5 * screw.diameter:  # as for a cover, at a housing's far end
        score -= 0.15
    interface = gear.interface_of(seat.name)
    usual = interface.seats[0] is seat
    score -= 0.3 * envelope.rubs(found.view.skin, interface.name, seat.facing)
    return replace(found, score=score + 0.02 * min(edges, 5) + 0.4 * usual, intrusion=intrusion)


def _head_side(part: MeasuredPart, hole: Hole, pattern: HolePattern, head_height: float | None) -> float:
    """Counterbores and nut traps face away from the gear, and no screw head lies between it and its seat."""
    if (
        head_height is not None
        and head_height > -0.05
        and (pattern.tapped or head_height < 0.8 * pattern.grip)
    ):
        return -6.0
    screw = thread(pattern.thread)
    if has_nut_trap(part, hole, screw):
        return 2.0
    near, far = (step.diameter > screw.head_diameter - 0.1 for step in (hole.steps[0], hole.steps[-1]))
    if near == far or not hole.through:
        return 0.0
    return 2.0 if far else -2.3


def _press_plate_signs(found: Candidate, hole: Hole, plate: PressPlate) -> float:
    """It shares its holes with the output flange, but is a thin disc that the screws pass through."""
    view, wanted = found.view, plate.diameter.nominal
    low, high = view.span
    disc = 0.7 * wanted <= view.outside_diameter <= 1.4 * wanted and high - low <= 0.4 * wanted
    screw = thread(found.overlays[0].pattern.thread)
    long_thread = may_be_tapped(hole.diameter, screw) and hole.depth >= 1.6 * screw.diameter
    signs = -3.0 if disc else -7.0
    if disc and hole.through and may_clear(hole.diameter, screw, 0.02) and not long_thread:
        as_printed = abs(view.outside_diameter - wanted) < 0.3 and hole.diameter > screw.diameter + 0.05
        signs = 5.3 if as_printed else 2.0
    radius = plate.edge_radius.nominal if plate.edge_radius else 0.0
    for torus in found.part.tori:
        on_rim = 2 * (torus.major_radius + torus.minor_radius) > view.outside_diameter - 0.5
        height = (torus.centre - view.origin) @ view.axis - found.seat.z
        if torus.convex and on_rim and abs(height - torus.minor_radius) < 0.05:
            return signs + 0.5 + 0.3 / (1 + abs(torus.minor_radius - radius))
    return signs


def _as_gear_model(
    circle: BoltCircle, seat: Seat, patterns: list[HolePattern], envelope: Envelope, around: Neighbourhood
) -> Candidate | None:
    """The gear's own holes, facing out of pieces that make up the gear, or out of one of its members."""
    for pattern in (pattern for pattern in patterns if _drilled_as_gear(circle, pattern)):
        found = Candidate(circle, seat, circle.centre, (), own=True)
        if not envelope.holds(found.view, wider_rim=True):
            return None
        near = around.centred_on(found.origin, found.axis, envelope) if envelope.encloses(found.view) else []
        views = [Turned(part, found.origin, found.axis) for part in near if part.file == circle.part.file]
        pieces = tuple(view.part for view in whole_model(views, envelope))
        if circle.part not in pieces:
            pieces, member = (), envelope.member_like(found.view)
            its_own = member and member.motion == envelope.gear.interface_of(seat.name).name
            if not (its_own and _as_long(circle, pattern) and _has_pilot(found)):
                continue
        turns = turns_for(circle, pattern, seat.facing)
        laid = tuple(overlay(circle, circle.centre, pattern, turn, seat.facing) for turn in turns)
        as_many = len(circle.members) == len(pattern.angles)
        score = 5 + as_many + 6 * envelope.share_within(found.view.skin)
        return replace(found, overlays=laid, pieces=pieces, score=score)
    return None


def _drilled_as_gear(circle: BoltCircle, pattern: HolePattern) -> bool:
    screw = thread(pattern.thread)
    if abs(circle.pcd - pattern.pcd_mm) > 0.3 or len(circle.members) < 0.6 * len(pattern.angles):
        return False
    if pattern.tapped:  # a thread may lie sunk below a plain hole in the next piece
        plain = pattern.grip > 0 and circle.diameter <= screw.clearance_coarse + 0.3
        return may_be_tapped(circle.diameter, screw, circle.part.precision) or plain
    return screw.diameter + 0.05 < circle.diameter <= screw.clearance_coarse + 0.3


def _as_long(circle: BoltCircle, pattern: HolePattern) -> bool:
    screw, hole = thread(pattern.thread), circle.face.holes[circle.members[0]]
    if pattern.tapped:
        return may_be_tapped(circle.diameter, screw, circle.part.precision)
    return abs(hole.depth - pattern.grip) <= 1.0 or abs(head_seat(hole, screw) - pattern.grip) <= 1.0


def _has_pilot(found: Candidate) -> bool:
    return any(
        band.cylinder.bore == pilot.bore
        and abs(band.cylinder.diameter - pilot.diameter.nominal) <= 0.1 + found.part.precision
        and band.overlap(pilot.z_min, pilot.z_max) > 0.2
        for pilot in found.seat.pilots[:1]
        for band in found.view.bands
    )
