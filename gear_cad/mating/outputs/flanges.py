"""Where the joint meets the machine: clearance holes in the fixed part, threads in the turning one."""

from collections.abc import Iterator, Sequence
from math import ceil, dist, pi, sqrt
from typing import NamedTuple

from gear_cad.errors import InputError
from gear_cad.mating.blank import FAR, Blank, blind_room, rounded_down, rounded_up, spaced
from gear_cad.mating.plan import HARD_ALUMINIUM, MAIN_SEATS, Plan
from gear_cad.mating.relief import RUNNING, STANDING
from gear_cad.mating.screws import (
    HEAD_CLEARANCE,
    WEB,
    friction_torque,
    most_heads,
    off_the_bar,
    rim_outside,
    usable_threads,
)
from gear_cad.model.part import Motion, point_length, positions
from gear_cad.standards.fits import fitted
from gear_cad.standards.threads import Thread, thread, usual_preload

APART = 4.0  # from the diameter of one of the gear's circles, so that nobody takes ours for it
_COUNTS = (6, 8, 12, 16)
_MANY_FROM = 5.0  # the smallest screw of which a circle has the largest count
_SIZES_ON_END = 3  # of screw that are tried there, before the part gets a rim
_INNERMOST = 0.6  # of the part's diameter: a smaller circle holds a moment badly
_MARGIN = 1.25  # over the momentary torque
_PRELOAD_TAKEN = 0.5  # by the tilt, at the screw that it pulls most
BENDING_MPA = 100.0  # what we allow 6061-T6, by rough figures that leave out notches
_PILOT_HEIGHT = 3.0
_THINNEST_FLANGE = 4.0


class Holes(NamedTuple):
    """A circle that others must keep clear of."""

    pcd: float
    angles: tuple[float, ...]
    diameter: float


class LoadCircle(NamedTuple):
    screw: Thread
    pcd: float
    angles: tuple[float, ...]
    outside: float  # of the face
    through: bool  # it lies on a rim beyond the part's body

    @property
    def thread_length(self) -> float:
        return rounded_up(1.5 * self.screw.diameter + 0.5, 0.5)

    @property
    def thickness(self) -> float:
        return self.thread_length if self.through else blind_room(self.screw, self.thread_length)

    @property
    def inside(self) -> float:
        """What its threads and their wall leave free."""
        return self.pcd - _land(self.screw)


def _land(screw: Thread) -> float:
    """Beyond a circle of threads, on the diameter."""
    return screw.diameter + 2 * max(1.5, 0.3 * screw.diameter)


def torque_to_carry(plan: Plan) -> float:
    """The gear's momentary torque; without one, what its own bolts carry."""
    printed = (plan.gear.interfaces[seat].bolts for seat in MAIN_SEATS)
    bolts = [rating.transmission_nm for rating in printed if rating and rating.transmission_nm]
    patterns = (plan.gear.seats[seat].patterns[0] for seat in MAIN_SEATS)
    bolts = bolts or [friction_torque(thread(p.thread), len(p.angles), p.pcd_mm, "12.9") for p in patterns]
    return plan.gear.variant.figure("ratings", "momentary_torque_nm") or min(bolts)


def _screws(asked: str | None, circle: float) -> list[Thread]:
    least = 3 if circle < 60 else 4 if circle < 130 else 5 if circle < 190 else 6
    return [thread(asked)] if asked else [screw for screw in usable_threads() if screw.diameter >= least]


def _counts(asked: int | None, screw: Thread) -> tuple[int, ...]:
    """A designer takes the next size before so many small screws."""
    return (asked,) if asked else _COUNTS if screw.diameter >= _MANY_FROM else _COUNTS[:-1]


def _carries(plan: Plan, screw: Thread, count: int, pcd: float, lever: float = 0.0) -> bool:
    """The torque and the duty's radial load by friction, and its tilt with preload to spare."""
    loads = plan.loads
    slip = torque_to_carry(plan) + loads.radial_n * pcd / 2000
    pull = (4 * _tilt(plan, lever) / pcd + loads.axial_n) / count
    holds = friction_torque(screw, count, pcd, "12.9") >= _MARGIN * slip
    return holds and pull <= _PRELOAD_TAKEN * usual_preload(screw, "12.9")


def _tilt(plan: Plan, lever: float) -> float:
    """In N mm, so far from the load's face."""
    return 1000 * plan.loads.face_moment_nm + plan.loads.radial_n * lever


def _lever(plan: Plan, blank: Blank) -> float:
    """From a fixed part's rim to the far end of what turns, which is at least as far as the load's face."""
    turning = (one for one in plan.blanks if one.motion not in (plan.fixed, Motion.INPUT))
    return max(
        (abs(one.z(end) - blank.z(blank.rim[0])) for one in turning for end in one.span()), default=0.0
    )


def flange_for_tilt(plan: Plan, blank: Blank, root: float, pcd: float) -> float:
    """The thickness of a flange that the duty's tilt bends between its root and its screws."""
    pull = 4 * _tilt(plan, _lever(plan, blank)) / (pi * root**2)  # on a mm of the root, at most
    return rounded_up(sqrt(6 * pull * max(0.0, pcd - root) / 2 / BENDING_MPA), 0.5)


def _carried(plan: Plan, screw: Thread, count: int, pcd: float) -> str:
    carried = friction_torque(screw, count, pcd, "12.9")
    short = ", less than the gear can give" if carried < torque_to_carry(plan) else ""
    return f"{count} × {screw.name} on Ø{pcd:g}, which carry about {carried:.0f} Nm in grade 12.9{short}"


def bolt_to_machine(plan: Plan, blank: Blank, body: float = 0.0, above: float | None = None) -> None:
    """Gives the rim a thin flange, with holes that a key reaches past `body` and the rest of the joint.

    The flange stays `above` that level, where something turns beneath it.
    """
    asked = plan.design.joint.outer_bolts
    # A motor's adapter can come off for the key.
    others = (one.outside for one in plan.blanks if one is not blank and one.name != "motor-adapter")
    clear_of = max(body or blank.outside, plan.gear.outside_diameter or 0, *others)
    lever = _lever(plan, blank)
    choices = [
        (screw, count, rounded_up(clear_of + screw.head_diameter + HEAD_CLEARANCE))
        for screw in _screws(asked.thread, clear_of)
        for count in _counts(asked.count, screw)
    ]
    screw, count, least = next(
        (c for c in choices if _carries(plan, c[0], c[1], asked.pcd_mm or c[2], lever)), choices[-1]
    )
    pcd = asked.pcd_mm or least
    if pcd < least:
        cause = f"{screw.name} heads on Ø{pcd:g} would not clear Ø{clear_of:g}. Use {least:g} or more."
        raise plan.design.error("joint.outer_bolts.pcd_mm", cause)
    if count > most_heads(screw, pcd):
        cause = f"{count} {screw.name} heads do not fit on Ø{pcd:g}. Use {most_heads(screw, pcd)} or fewer."
        raise plan.design.error("joint.outer_bolts.count", cause)
    outside = asked.pilot_mm or max(rim_outside(pcd, screw), blank.outside)
    if outside < (narrowest := max(pcd + screw.head_diameter, blank.outside)):
        cause = f"a rim of Ø{outside:g} would not bear the heads. Use {narrowest:g} or more."
        raise plan.design.error("joint.outer_bolts.pilot_mm", cause)
    up = blank.direction != plan.drive.facing  # the face away from the motor
    before = blank.outside
    thickness = max(_THINNEST_FLANGE, screw.diameter, rounded_up(1.5 * plan.wall))
    blank.widen(outside, max(thickness, flange_for_tilt(plan, blank, before, pcd)), up=up)
    if above is not None:
        blank.cut(FAR, high=above, inside=before)
    blank.drill("mounting-holes", pcd, spaced(count), screw.clearance, up=False)
    blank.name_diameter("mount.pilot", fitted(outside, "h7"), blank.rim[0], bore=False, finish=1.6)
    blank.name_face("mount.face", blank.rim[up], pcd, up=up)
    plan.notes.append(
        f"The {blank.name} is bolted to the machine by {_carried(plan, screw, count, pcd)}. They are not in "
        "the parts list."
    )


def _refuse(plan: Plan, key: str, cause: str) -> InputError:
    return plan.design.error(f"joint.output.{key}", cause)


def _clear(holes: Holes, taken: Sequence[Holes]) -> bool:
    return all(
        dist(here, there) >= (holes.diameter + other.diameter) / 2 + WEB
        for other in taken
        if abs(other.pcd - holes.pcd) < holes.diameter + other.diameter + 2 * WEB
        for here in positions(holes.pcd, holes.angles)
        for there in positions(other.pcd, other.angles)
    )


def _dowel(plan: Plan, pcd: float, angles: tuple[float, ...]) -> list[Holes]:
    size = plan.design.joint.output.dowel_mm
    return [Holes(pcd, ((angles[0] + angles[1]) / 2,), size)] if size else []


def _angles(plan: Plan, screw: Thread, count: int, pcd: float, taken: Sequence[Holes]) -> tuple[float, ...]:
    """From +X if they can, else between the holes that are there; none if they fit nowhere."""
    steps = {180 / len(other.angles) / n for other in taken for n in (1, 2)}
    for first in (0.0, *sorted(steps, reverse=True)) if count <= most_heads(screw, pcd) else ():
        threads = Holes(pcd, spaced(count, first), screw.diameter)
        dowel = _dowel(plan, pcd, threads.angles)
        if _clear(threads, [*taken, *dowel]) and all(_clear(one, taken) for one in dowel):
            return threads.angles
    return ()


def _apart(plan: Plan, pcd: float) -> bool:
    return all(abs(pcd - one.pcd_mm) >= APART for seat in plan.gear.seats.values() for one in seat.patterns)


def _on_end(plan: Plan, screw: Thread, body: float, inner: float) -> Iterator[float]:
    """Circles on the body's end, from its edge inwards."""
    pcd = rounded_down(body - _land(screw), 1.0)
    while pcd - _land(screw) >= inner and pcd > _INNERMOST * body:
        if _apart(plan, pcd):
            yield pcd
        pcd -= 1


def _on_rim(plan: Plan, screw: Thread, body: float) -> float:
    pcd = rounded_up(body + screw.diameter + 2 * WEB)
    while not _apart(plan, pcd):
        pcd += 1
    return pcd


def load_circle(
    plan: Plan, body: float, inner: float = 0.0, taken: Sequence[Holes] = (), *, least: float = 0.0
) -> LoadCircle:
    """The design's; or the smallest screws, and the fewest, that carry the torque.

    They lie on the end of a part of diameter `body`, outside `inner` and clear of `taken`, or else on a rim.
    """
    asked, found = plan.design.joint.output, None
    inner = max(inner, asked.pilot_bore_mm or 0.0)
    screws = _screws(asked.thread, asked.pcd_mm or body)
    on_end = [(screw, pcd) for screw in screws[:_SIZES_ON_END] for pcd in _on_end(plan, screw, body, inner)]
    edges = (body, max([body, *(one.pcd + one.diameter for one in taken)]))
    on_rim = [(screw, _on_rim(plan, screw, edge)) for screw in screws for edge in edges]
    for screw, pcd in [(screw, asked.pcd_mm) for screw in screws] if asked.pcd_mm else [*on_end, *on_rim]:
        for count in _counts(asked.count, screw) if pcd - screw.diameter - 2 * WEB >= inner else ():
            enough = _carries(plan, screw, count, pcd)
            if (enough or asked.pcd_mm or (screw, pcd) in on_rim) and (
                angles := _angles(plan, screw, count, pcd, taken)
            ):
                found = screw, pcd, angles  # if none is enough, the last is the strongest
                if enough:
                    return _with_rim(plan, *found, body, least)
    if found:
        return _with_rim(plan, *found, body, least)
    screw = _screws(asked.thread, asked.pcd_mm or body)[0]
    if asked.count and asked.pcd_mm and asked.count > (most := most_heads(screw, asked.pcd_mm)):
        cause = f"{asked.count} {screw.name} heads do not fit on Ø{asked.pcd_mm:g}. Use {most} or fewer."
        raise _refuse(plan, "count", cause)
    free = rounded_up(max(body, inner, *(one.pcd + one.diameter for one in taken)) + screw.diameter + 2 * WEB)
    cause = "the load's holes would run into each other, or into the part's own bore and screws."
    within = [
        pcd
        for pcd in range(ceil(inner + screw.diameter + 2 * WEB), int(asked.pcd_mm or 0))
        if _angles(plan, screw, asked.count or _COUNTS[0], pcd, taken)
    ]
    smaller = f", or of {within[-1]}" if within else ""
    cure = f"Use a circle of {free:g} or more{smaller}, or fewer or smaller holes."
    pilots = [words for heads in taken[:1] for _, words in _pilots_crossing(plan, heads)]
    raise _refuse(plan, "pcd_mm", " ".join([cause, cure, *pilots]))


def _with_rim(
    plan: Plan, screw: Thread, pcd: float, angles: tuple[float, ...], body: float, least: float
) -> LoadCircle:
    asked = plan.design.joint.output
    hole = max(screw.diameter, asked.dowel_mm or 0.0)
    narrowest = rounded_up(max(body, least, pcd + hole + 2 * WEB))
    outside = off_the_bar(max(narrowest, rounded_up(pcd + _land(screw))), narrowest)
    if asked.pilot_mm and asked.pilot_mm >= narrowest:
        outside = asked.pilot_mm
    elif asked.pilot_mm and asked.pilot_mm > (largest := pcd - hole - 2 * WEB):
        cause = f"Ø{asked.pilot_mm:g} lies among the holes or inside the part's body."
        raise _refuse(
            plan, "pilot_mm", f"{cause} Use {narrowest:g} or more, or {largest:g} or less for a spigot."
        )
    return LoadCircle(screw, pcd, angles, outside, pcd - hole - 2 * WEB >= body)


def pilots_inside(plan: Plan, circle: LoadCircle) -> float:
    """The diameter inside which the load's face may be hollowed."""
    asked = plan.design.joint.output
    spigot = asked.pilot_mm if asked.pilot_mm and asked.pilot_mm < circle.pcd else None
    return min(
        circle.inside, spigot - 2 * plan.wall if spigot else circle.pcd, asked.pilot_bore_mm or circle.pcd
    )


def keep_pilots_off(plan: Plan, heads: Holes) -> None:
    if crossed := dict(_pilots_crossing(plan, heads)):
        raise _refuse(plan, next(iter(crossed)), " ".join(crossed.values()))


def _pilots_crossing(plan: Plan, heads: Holes) -> Iterator[tuple[str, str]]:
    """Counterbores in the load's face would break a pilot that crosses them. Gives its key and the cure."""
    reach = heads.diameter + 3 * WEB
    for key in ("pilot_mm", "pilot_bore_mm"):
        if (size := getattr(plan.design.joint.output, key)) and abs(size - heads.pcd) < reach:
            cure = f"Use {heads.pcd - reach:g} or less, or {heads.pcd + reach:g} or more."
            yield key, f"`{key}` Ø{size:g} crosses the counterbores in that face. {cure}"


def pilot_depth(plan: Plan) -> float:
    """What a recess for the load takes of the part's thickness."""
    return _PILOT_HEIGHT if plan.design.joint.output.pilot_bore_mm else 0.0


def turn_load_pilots(
    plan: Plan, blank: Blank, circle: LoadCircle, face: float, bore: float, *, up: bool = True
) -> None:
    """`bore` is what must stay open in the middle of that face."""
    asked, way = plan.design.joint.output, 1 if up else -1
    pilot = asked.pilot_mm or circle.outside
    recess = asked.pilot_bore_mm
    if recess and recess < bore:
        raise _refuse(
            plan, "pilot_bore_mm", f"the {blank.name} is open to Ø{bore:g} there. Use that or more."
        )
    if pilot < circle.pcd:
        if pilot < (least := max(bore, recess or 0.0) + 4 * WEB):
            raise _refuse(
                plan,
                "pilot_mm",
                f"a spigot of Ø{pilot:g} has no wall round Ø{least - 4 * WEB:g}. Use {least:g} or more.",
            )
        end = face + way * _PILOT_HEIGHT
        blank.add(pilot, min(face, end), max(face, end), max(bore, pilots_inside(plan, circle)))
        blank.chamfer(pilot, end)
    else:
        blank.chamfer(pilot, face)
    blank.name_diameter("load.pilot", fitted(pilot, "h7"), face, bore=False, finish=1.6)
    if recess:
        low, high = sorted((face - way * _PILOT_HEIGHT, face + way * _PILOT_HEIGHT))
        blank.cut(recess, low, high)
        blank.name_diameter("load.bore", fitted(recess, "H7"), face, bore=True, finish=1.6)


def drill_for_load(plan: Plan, blank: Blank, circle: LoadCircle, face: float, *, up: bool = True) -> None:
    screw, pcd, angles = circle.screw, circle.pcd, circle.angles
    if circle.through:
        blank.drill("load-holes", pcd, angles, screw.tap_drill, up=not up, thread=screw.name)
    else:
        blank.tap("load-holes", pcd, angles, screw, circle.thread_length, up=not up)
    length = blank.holes[-1].thread_depth or blank.holes[-1].depth
    for dowel in _dowel(plan, pcd, angles):
        depth = (
            None
            if circle.through
            else rounded_down(circle.thickness - point_length(dowel.diameter) - WEB, 0.5)
        )
        blank.drill("load-dowel", pcd, dowel.angles, dowel.diameter, up=not up, depth=depth, fit="H7")
    blank.name_face("load.face", face, pcd, up=up)
    plan.notes.append(
        f"The load is bolted to the {blank.name} by {_carried(plan, screw, len(angles), pcd)}. Its "
        f"screws must not pass the {length:g} mm of thread."
    )


def finish_ring(plan: Plan, ring: Blank) -> None:
    """A ring that the rest of the joint passes through meets the machine, or the load, at its rim."""
    if ring.motion is plan.fixed:
        bolt_to_machine(plan, ring)
        return
    asked = plan.design.joint.output
    if asked.pilot_bore_mm:
        raise _refuse(
            plan, "pilot_bore_mm", f"the {ring.name} is a ring, with the joint inside it. Use pilot_mm."
        )
    body = ring.outside
    # The base lies on the far side, so the load comes on over the motor. A belt's bracket is in its way.
    passed = max(body, *(one.outside for one in plan.blanks if one.motion is not plan.fixed)) + 2 * RUNNING
    over_motor = plan.design.drive != "belt" and (
        not asked.pcd_mm or asked.pcd_mm - thread(asked.thread or "M3").diameter - 2 * WEB >= passed
    )
    clear_of, up = (passed if over_motor else body), (ring.direction == plan.drive.facing) == over_motor
    circle = load_circle(plan, clear_of, clear_of)
    if asked.pilot_mm and asked.pilot_mm < circle.pcd:
        raise _refuse(
            plan, "pilot_mm", f"the {ring.name} is centred by its rim. Use {circle.outside:g} or more."
        )
    ring.material = HARD_ALUMINIUM
    ring.widen(circle.outside, circle.thickness, up=up)
    low, high = ring.rim
    if over_motor:  # a raised face, which also gives the threads their length
        lack = max(0.0, circle.thickness - (high - low))
        # A key must still pass over it to the set screws of an open hollow shaft.
        front = STANDING if plan.drive.bearing_seats and plan.radial_input_holes else max(WEB, lack)
        below, above = (max(0.0, lack - front), front)[:: 1 if up else -1]
        ring.add(circle.outside, low - below, high + above, passed)
    if not over_motor:
        plan.notes.append(
            f"The load's face looks towards the base. Put the load over the {ring.name} before the base is "
            "bolted on, or split it."
        )
    face = ring.rim[up]
    turn_load_pilots(plan, ring, circle, face, 0.0, up=up)
    drill_for_load(plan, ring, circle, face, up=up)
