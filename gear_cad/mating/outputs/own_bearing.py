"""A unit has its own output bearing: it gets a part on each of its two members, and a drive."""

from typing import NamedTuple

from gear_cad.mating.blank import FAR, Blank, rounded_down, rounded_up
from gear_cad.mating.grease import grease_step
from gear_cad.mating.hardware import SEALANT
from gear_cad.mating.lighten import hollow_out
from gear_cad.mating.outputs.flanges import (
    Holes,
    bolt_to_machine,
    drill_for_load,
    finish_ring,
    keep_pilots_off,
    load_circle,
    pilot_depth,
    pilots_inside,
    turn_load_pilots,
)
from gear_cad.mating.outputs.hollow_shaft import bearing_depth, bearing_outside, grind_spacer, seat_bearing
from gear_cad.mating.outputs.mounts import (
    build_host,
    on_gear,
    on_host,
    over_gear,
    screw_for_cover,
    screws_clear_neck,
)
from gear_cad.mating.plan import ALUMINIUM, HARD_ALUMINIUM, Plan
from gear_cad.mating.relief import RUNNING, STANDING
from gear_cad.mating.screws import (
    HEAD_CLEARANCE,
    SPARE_THREAD,
    WEB,
    cover_engagement,
    grip_for,
)
from gear_cad.mating.seating import Seating, as_sandwich
from gear_cad.mating.stage import DriveStage, Misfit, Mount, Room
from gear_cad.model.interface import HolePattern, Seat
from gear_cad.standards.threads import thread

_THINNEST_RIM = 5.0
_PILOT_LAND = 5.0
_NECK, _NECK_RADIUS = 0.625, 1.0  # the first for the diameter of the gear's screws
_TUBE_SEAT = 6.5  # the least that holds a cable tube square, with its collar


class _End(NamedTuple):
    """The part that closes the side away from the drive."""

    flange: Blank
    body: float  # its diameter, less any rim
    hollow: float  # inside this it may be lightened
    rim_from: float  # the level above which it may be wider


def build_unit(plan: Plan, drive: DriveStage) -> None:
    if not plan.gear.output_bearing:
        raise Misfit("a component set has no bearing of its own")
    seats = plan.gear.seats
    opposed = seats["flexspline"].facing != seats["circular-spline"].facing
    ring, end = _between_the_seats(plan, drive) if opposed else _behind_the_seats(plan, drive)
    # The machine's screws lie outside all else, so they come last.
    finish_ring(plan, ring)
    if end.flange.motion is plan.fixed:
        bolt_to_machine(plan, end.flange, end.body, end.rim_from)
    # Outside the gear's screws, the ring carries the load.
    hollow_out(ring, seats[ring.motion.value].patterns[0].pcd_mm, plan.wall, _round_bore(plan, ring))
    hollow_out(end.flange, end.hollow, plan.wall, pockets=2)  # in steps, as the underside has them


def _bore_of(ring: Blank) -> float:
    return 2 * min(r for r, _ in ring.corners())


def _round_bore(plan: Plan, ring: Blank) -> float:
    """What a pocket must leave round the ring's middle: the register of a cover, or a wall."""
    bore = ring.extent("cover-mount.pilot")[0] if ring.has("cover-mount.pilot") else _bore_of(ring)
    return rounded_up(bore + 2 * plan.wall, 0.5)


def _name(plan: Plan, seat: Seat) -> str:
    return "housing" if plan.gear.interface_of(seat.name).name == plan.fixed else "output-flange"


def _bolt_on(plan: Plan, seating: Seating, part: Blank, *adds: str, wet: bool) -> None:
    seating.drill(part)
    ring = seating.o_ring(part)
    seal = (
        ", with its O-ring greased"
        if ring
        else ", with flange sealant"
        if wet and not plan.gear.grease.sealed
        else ""
    )
    if "sealant" in seal:
        plan.uses(SEALANT)
    if adds:
        grind_spacer(plan, seating, part, adds[0])
    plan.step(
        f"Bolt the {part.name} to the gear{seal}.",
        *adds,
        part.name,
        *ring,
        screws=seating.screws(part),
    )


def _take_gear(plan: Plan) -> None:
    members = [f"gear-{part.name}" for part in plan.gear.members]
    text = "Clean the gear's mounting faces, and see that they are free of burrs."
    plan.step(text, *(name for name in members if name not in plan.wave_generator))


def _end_flange(plan: Plan, room: Room, seat: Seat) -> _End:
    seating, name = Seating(plan, seat), _name(plan, seat)
    pattern, screw = seating.pattern, seating.screw
    flange = seating.blank(name, HARD_ALUMINIUM if pattern.tapped or name != "housing" else ALUMINIUM)
    body, rim_from = rounded_up(seating.outside, 0.5), seating.deepest(FAR - 1)
    bearing = bearing_depth(plan, seating)
    near_heads = pattern.pcd_mm - screw.head_diameter - 4 * plan.wall
    floor = seating.floor(seating.deepest(near_heads, body - 1) * pattern.tapped + plan.wall, dry=seating.dry)
    over_heads = rounded_up(pattern.pcd_mm + screw.head_diameter + HEAD_CLEARANCE) if pattern.tapped else 0.0
    head_hole = seating.counterbore if pattern.tapped else screw.diameter
    top = max(
        floor + (screw.head_height + STANDING) * pattern.tapped,
        bearing,
        seating.deepest(0, body - 1) + plan.wall,
        seating.deepest(room.cable_bore, room.cable_bore + WEB) + _TUBE_SEAT if room.cable_bore else 0.0,
    )
    circle = None
    if flange.motion is not plan.fixed:
        taken = [Holes(pattern.pcd_mm, pattern.angles, head_hole)]
        taken += [Holes(heads.pcd, heads.angles, heads.diameter + 2 * STANDING) for heads in seating.pocketed]
        circle = load_circle(plan, body, max(room.cable_bore, bearing_outside(plan, seating)), taken)
    # With the load's holes outside them, the heads share a recess. Among those holes, each has its own.
    recess = over_heads if circle is None or circle.inside >= over_heads else 0.0
    asked = plan.design.joint.output
    if circle and min(asked.pilot_bore_mm or FAR, (asked.pilot_mm or FAR) - 4 * WEB) < over_heads:
        recess = 0.0
    if seating.deepest(near_heads, recess + 2 * plan.wall) + plan.wall > floor:
        recess = 0.0  # it would cut the neck that passes the housing
    if circle and rim_from > floor - plan.wall and body < recess + 2 * plan.wall > circle.inside + WEB:
        recess = 0.0  # the load's holes would cut the wall round it
    if pattern.tapped and not recess:
        if circle:
            keep_pilots_off(plan, Holes(pattern.pcd_mm, pattern.angles, head_hole))
        body = max(body, rounded_up(pattern.pcd_mm + head_hole + 2 * WEB, 0.5))
        body += STANDING * any(0 < body - step.inside < WEB for step in seating.stairs)  # leaves no tiny step
        sunk = seating.deepest(pattern.pcd_mm - head_hole - 2 * WEB, pattern.pcd_mm + head_hole + WEB)
        floor = max(floor, seating.floor(sunk))
        top = max(top, floor + screw.head_height + STANDING)
    outside = max(body, recess + 2 * plan.wall if recess else 0.0, circle.outside if circle else 0.0)
    if 0 < outside - body < WEB and not asked.pilot_mm:  # too low a step to turn
        outside += WEB
    if circle:
        circle = circle._replace(outside=outside)
        under = seating.deepest(circle.inside, FAR if circle.through else 2 * circle.pcd - circle.inside)
        top = max(top + pilot_depth(plan), under + circle.thickness)
    top = rounded_up(max(top, rim_from + max(_THINNEST_RIM, screw.diameter, 1.5 * plan.wall)), 0.1)
    flange.add(body, 0, top)
    rim = circle.thickness if circle and circle.through else FAR
    # All the load crosses between the recess's corner and the rim's, so the neck there is stout, and rounded.
    stepped = recess + 2 * plan.wall > body
    under = min(top - rim, floor - max(plan.wall, _NECK * screw.diameter) if stepped else FAR)
    flange.add(outside, under if under > rim_from + WEB else rim_from, top)
    if stepped and under > max(rim_from, 2 * _NECK_RADIUS) + WEB and outside - body >= 4 * _NECK_RADIUS:
        flange.round_corner(body, under, _NECK_RADIUS)
    if stepped and rim_from > floor - plan.wall:
        flange.add(recess + 2 * plan.wall, floor - plan.wall, top)
    seating.form(flange)
    if pattern.tapped:
        seating.sunk_to = None if recess else floor
        flange.cut(recess, low=floor, inside=_boss(plan, seating, floor, recess))
    adds = seat_bearing(plan, seating, flange)
    flange.cut(room.cable_bore)
    if circle:
        turn_load_pilots(plan, flange, circle, top, max(recess, room.cable_bore))
        drill_for_load(plan, flange, circle, top)
    plan.far_flange = flange
    if adds and seat.facing > 0:
        _insert_hollow_shaft(plan)
    _bolt_on(plan, seating, flange, *adds, wet=True)
    hollow = pilots_inside(plan, circle) if circle else body - 2 * plan.wall
    return _End(flange, outside if recess else body, min(hollow, body - 2 * plan.wall), rim_from)


def _boss(plan: Plan, seating: Seating, floor: float, recess: float) -> float:
    """What stays standing in the heads' recess, over what reaches higher than its floor."""
    high = [
        step.outside for step in seating.stairs if step.level + plan.wall > floor and step.outside < recess
    ]
    if not high and not bearing_depth(plan, seating):
        return 0.0
    inside_heads = seating.pattern.pcd_mm - seating.screw.head_diameter - HEAD_CLEARANCE
    return rounded_down(
        min(inside_heads, max(bearing_outside(plan, seating), *high, 0.0) + 2 * plan.wall), 0.5
    )


def _insert_hollow_shaft(plan: Plan) -> None:
    grease_step(plan)
    text = (
        "Turn the hollow shaft as you ease its wave generator into the flexspline, square and without force."
    )
    plan.step(text, *plan.wave_generator)


def _between_the_seats(plan: Plan, drive: DriveStage) -> tuple[Blank, _End]:
    """Hats. Screws that pass through the gear go in first, as the other part covers their heads."""
    room = drive.room
    seats = sorted(
        (plan.gear.seats[name] for name in ("flexspline", "circular-spline")),
        key=lambda s: s.patterns[0].tapped,
    )
    _take_gear(plan)
    for seat in seats:
        if seat.facing != plan.drive.facing:
            end = _end_flange(plan, room, seat)
            continue
        host = build_host(plan, room, Seating(plan, seat), _name(plan, seat))
        if host.adds and seat.facing > 0:
            _insert_hollow_shaft(plan)
        _bolt_on(plan, host.seating, host.ring, *host.adds, wet=True)
    if room.cover is not None:
        drive.build(on_host(plan, room, host))
    else:
        drive.build(None)
    return host.ring, end


def _motor_seat(plan: Plan, room: Room) -> Seat | None:
    seats, asked = plan.gear.seats, plan.design.joint.motor_flange
    if room.cover is None:
        return None
    hidden = "motor" in seats and not screws_clear_neck(room, seats["motor"].patterns[0])
    return (
        seats["motor-b"]
        if asked == "b" or (asked is None and hidden and "motor-b" in seats)
        else seats.get("motor")
    )


def _motor_pattern(plan: Plan, room: Room, seat: Seat) -> HolePattern | None:
    """The usual holes; or, where the motor would hide their screws, those that are screwed from the far side.

    None where the cover can be one piece only by reaching over the gear to the housing.
    """
    usual, own = seat.patterns[0], plan.gear.seats["circular-spline"].patterns
    shared = not usual.tapped and _same_holes(own[0], usual)
    if plan.design.joint.motor_mount == "stacked" or screws_clear_neck(
        room, as_sandwich(usual) if shared else usual
    ):
        return usual
    if any(pattern.tapped for pattern in own):
        return next((pattern for pattern in seat.patterns if not pattern.tapped), usual)
    return None if shared else usual


def _same_holes(a: HolePattern, b: HolePattern) -> bool:
    return (a.pcd_mm, a.angles) == (b.pcd_mm, b.angles)


def _behind_the_seats(plan: Plan, drive: DriveStage) -> tuple[Blank, _End]:
    """Cups: the housing and the output flange on one side, and the motor on the other."""
    room = drive.room
    seat, motor_seat = plan.gear.seats["circular-spline"], _motor_seat(plan, room)
    pattern, motor_pattern = seat.patterns[0], _motor_pattern(plan, room, motor_seat) if motor_seat else None
    motor_seat = motor_seat if motor_pattern else None
    _take_gear(plan)
    if motor_seat is None or motor_pattern is None or motor_pattern.tapped:
        seating = Seating(plan, seat)
        housing = _housing(plan, room, seating, bell=bool(room.cover) and motor_seat is None)
        _bolt_on(plan, seating, housing, wet=False)
        if motor_seat:
            drive.build(_motor_foot(plan, room, Seating(plan, motor_seat)))
        elif room.cover is not None:
            drive.build(over_gear(plan, room, seating, housing))
        else:
            drive.build(None)
    elif motor_pattern is motor_seat.patterns[0] and _same_holes(pattern, motor_pattern):
        screw = thread(pattern.thread)
        seating = Seating(
            plan, seat, packing=grip_for(screw, plan.wall + 1, pattern.grip + 2 * screw.diameter)
        )
        housing = _housing(plan, room, seating)
        seating.drill(housing)
        plan.step(
            f"Set the gear in the {housing.name}. The screws of the next flange hold both.",
            housing.name,
            *seating.o_ring(housing),
        )
        sandwich = Seating(plan, motor_seat, as_sandwich(motor_pattern), rated_as=seat.name)
        drive.build(_motor_foot(plan, room, sandwich))
    else:
        # The motor flange's screws come from the housing's side, and it then covers the through holes.
        drive.build(_motor_foot(plan, room, Seating(plan, motor_seat, motor_pattern)))
        seating = Seating(plan, seat, next((p for p in seat.patterns if p.tapped), pattern))
        housing = _housing(plan, room, seating)
        _bolt_on(plan, seating, housing, wet=False)
    return housing, _end_flange(plan, room, plan.gear.seats["flexspline"])


def _housing(plan: Plan, room: Room, seating: Seating, *, bell: bool = False) -> Blank:
    """A ring that the gear's output passes through."""
    housing = seating.blank(_name(plan, seating.seat), ALUMINIUM)
    pattern, screw = seating.pattern, seating.screw
    threads = cover_engagement(screw_for_cover(plan, room)) + 2 * SPARE_THREAD if bell else 0.0
    top = floor = seating.floor(max(2 * plan.wall, threads), dry=True)
    recess = 0.0
    if pattern.tapped:
        recess, top = (
            rounded_up(pattern.pcd_mm + screw.head_diameter + 1),
            floor + screw.head_height + STANDING,
        )
    housing.add(rounded_up(max(seating.outside, recess + 2 * plan.wall)), 0, top)
    seating.form(housing, housing.outside)
    housing.cut(recess, low=floor)
    if (pilot := seating.pilot) and not pilot.bore and top > _PILOT_LAND + 2 * WEB:
        # Only a short land centres. That also shows which way round the ring goes.
        relieved = pilot.diameter.nominal + WEB
        if relieved + 2 * WEB <= pattern.pcd_mm - screw.counterbore * pattern.tapped - screw.diameter:
            housing.cut(relieved, low=_PILOT_LAND)
    output = rounded_up(Seating(plan, plan.gear.seats["flexspline"]).outside)
    spigot = seating.pilot.diameter.nominal if seating.pilot and not seating.pilot.bore else FAR
    body = (s for s in seating.stairs if s.level > 0 and s.inside < spigot)  # not a shoulder at its foot
    housing.cut(max(output + 2 * RUNNING, *(s.outside for s in body if s.outside < pattern.pcd_mm)))
    # Inside its threads, the ring only has to lie on the gear.
    threads = rounded_down(pattern.pcd_mm - screw.diameter - 3 * WEB, 1.0)
    lip = (
        _PILOT_LAND if spigot < pattern.pcd_mm else seating.deepest(threads - WEB, pattern.pcd_mm) + plan.wall
    )
    if not pattern.tapped and top >= lip + 2 * WEB and threads >= _bore_of(housing) + 4 * WEB:
        housing.cut(threads, low=lip)
    return housing


def _motor_foot(plan: Plan, room: Room, seating: Seating) -> Mount:
    """Where the motor would hide the flange's screws, it gets an adapter that goes on after them."""
    if screws_clear_neck(room, seating.pattern) and not (
        seating.pattern.tapped and plan.design.joint.motor_adapter
    ):
        return on_gear(plan, room, seating)
    host = build_host(plan, room, seating, "motor-flange" if room.cover == "motor-flange" else "input-flange")
    _bolt_on(plan, seating, host.ring, wet=True)
    return on_host(plan, room, host)
