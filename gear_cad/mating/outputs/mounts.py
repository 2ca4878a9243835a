"""The three ways in which the input-side cover stands: on the gear, on a part of ours, or over the gear."""

from dataclasses import dataclass

from gear_cad.mating.blank import FAR, Blank, rounded_up, spaced
from gear_cad.mating.outputs.flanges import APART
from gear_cad.mating.outputs.hollow_shaft import bearing_depth, seat_bearing
from gear_cad.mating.plan import ALUMINIUM, Plan
from gear_cad.mating.relief import STANDING, Step, carve, deepest
from gear_cad.mating.screws import (
    COVER_GRADE,
    HEAD_CLEARANCE,
    WEB,
    bolt_together,
    cover_engagement,
    cover_screw,
    grip_for,
    off_the_bar,
    rim_outside,
    room_for_threads,
)
from gear_cad.mating.seating import Seating, stairs_over
from gear_cad.mating.stage import Mount, Room
from gear_cad.model.interface import HolePattern, Pilot, Seat
from gear_cad.standards.fits import fitted
from gear_cad.standards.threads import Thread, thread

_TALL = 2000.0  # the neck is cut to length once the motor's place is known
_REGISTER = 3.0


@dataclass(slots=True)
class Host:
    """A ring on the gear's input side. The wave generator passes through it."""

    seating: Seating
    ring: Blank
    top: float
    register: float  # the bore that centres a cover
    inside: float  # what a cover's screws must stay outside of
    adds: tuple[str, ...]


def screw_for_cover(plan: Plan, room: Room) -> Thread:
    return cover_screw(max(plan.gear.outside_diameter or 0.0, room.neck) + 8)


def _cover_name(room: Room) -> str:
    assert room.cover is not None
    return room.cover


def _roofed(plan: Plan, room: Room, stairs: list[Step]) -> float:
    """The level that closes over whatever is relieved outside the neck's wall."""
    depth = deepest(stairs, room.neck - 2 * plan.wall)
    return depth + plan.wall if depth else 0.0


def screws_clear_neck(room: Room, pattern: HolePattern) -> bool:
    return (
        not pattern.tapped
        or room.neck + HEAD_CLEARANCE <= pattern.pcd_mm - thread(pattern.thread).head_diameter
    )


def on_gear(plan: Plan, room: Room, seating: Seating) -> Mount:
    cover = seating.blank(_cover_name(room), ALUMINIUM)
    dry = (room.waist or room.neck) + 2 * WEB <= seating.pattern.pcd_mm - seating.screw.diameter
    floor = seating.floor(max(plan.wall + 1, _roofed(plan, room, seating.stairs)), dry=dry)
    over_heads = rim_outside(seating.pattern.pcd_mm, seating.screw)
    # Only the roof over the gear's open end needs the whole height.
    flange = seating.floor(plan.wall + 1) if seating.pattern.tapped else floor
    high = [step.outside for step in seating.stairs if step.level + plan.wall > flange]
    roof = rounded_up(max(high, default=0.0) + 2 * plan.wall)
    if roof > seating.pattern.pcd_mm - seating.screw.head_diameter - HEAD_CLEARANCE or floor - flange < 1:
        flange = floor
    outside = off_the_bar(rounded_up(max(seating.outside, over_heads)), seating.outside)
    cover.add(outside, 0, flange)
    cover.add(min(roof, outside), 0, floor)
    cover.add(room.neck, 0, _TALL)
    seating.form(cover)

    def fasten() -> tuple[str, ...]:
        seating.drill(cover)
        return (*seating.o_ring(cover), seating.screws(cover))

    base = 0.0 if seating.pattern.tapped else floor
    return Mount(
        cover,
        seating.stairs,
        base,
        floor,
        seating.pattern.angles,
        fasten,
        "the gear",
        open_threads=dry and not seating.pattern.tapped,
    )


def _plug_diameter(plan: Plan, room: Room, seating: Seating) -> float:
    """It lets the wave generator in, and holds the shaft seal if the ring's screws and pilot leave room."""
    most = seating.pattern.pcd_mm - seating.screw.head_diameter - 0.5
    if seating.pilot:
        most = min(most, seating.pilot.diameter.nominal - 3)
    return max(
        rounded_up(plan.wave_generator_diameter + 0.6, 0.5),
        min(most, max(room.plug_bore, room.turning + 2) + 4),
    )


def build_host(plan: Plan, room: Room, seating: Seating, name: str) -> Host:
    plugged = room.cover is not None and not plan.input_supported
    bore = _plug_diameter(plan, room, seating) if plugged else room.turning + 2
    bore = max([bore, *(step.outside for step in seating.stairs if plugged and step.outside < bore + 1)])
    least = max(seating.deepest(bore - 3 if plugged else bore) + plan.wall, bearing_depth(plan, seating))
    pattern, screw = seating.pattern, seating.screw
    recess = rounded_up(pattern.pcd_mm + screw.head_diameter + 1) if pattern.tapped else 0.0
    register = bore if plugged else recess or rounded_up(bore + 6)
    if not (plugged or pattern.tapped) and register > pattern.pcd_mm - screw.diameter - 2 * WEB:
        least = max(least, seating.floor(least))  # the cover's register lies over the threads
    top = floor = seating.floor(least, dry=seating.dry)
    if pattern.tapped:
        top += screw.head_height + STANDING
    if room.cover is not None and not plugged:
        top = max(top, (top if pattern.tapped else least) + _REGISTER)
    top = max(top, seating.deepest(FAR - 1) + cover_engagement(screw_for_cover(plan, room)) + 0.5)
    if plan.drive.bearing_seats and (holes := plan.radial_input_holes) and not pattern.tapped:
        # The hub goes on after this ring, so its set screws must stand clear of it. The threads run through.
        top = min(top, (holes.z - seating.seat.z) * seating.seat.facing - _REGISTER + STANDING)
    ring = seating.blank(name, ALUMINIUM)
    # The rim will be widened, so it must already start above whatever turns beside the gear.
    beside = seating.stairs[-1]
    rim = beside.inside + 1 if beside.level > -seating.pilot_length() else 0.0
    ring.add(rounded_up(max(seating.outside, recess + 2 * plan.wall, rim)), 0, top)
    ring.cut(recess, low=floor)
    seating.form(ring, ring.outside)
    adds = seat_bearing(plan, seating, ring)
    ring.cut(bore, low=bearing_depth(plan, seating) if adds else -FAR)
    if room.cover is not None and not plugged:
        ring.cut(register, low=top - _REGISTER)
    return Host(seating, ring, top, register, max(recess, pattern.pcd_mm + screw.diameter, rim), adds)


def _cover_circle(plan: Plan, room: Room, clear_of: float, inside: float) -> tuple[float, tuple[float, ...]]:
    screw = screw_for_cover(plan, room)
    pcd = rounded_up(max(clear_of + screw.head_diameter + HEAD_CLEARANCE, inside + screw.diameter + 2 * WEB))
    # Nobody, nor a checker, should take it for one of the gear's circles.
    gears = [pattern.pcd_mm for seat in plan.gear.seats.values() for pattern in seat.patterns]
    while any(abs(pcd - other) < APART for other in gears):
        pcd += 1
    count = 4 if pcd < 70 else 6 if pcd < 140 else 8
    return pcd, spaced(count, 180 / count + (15 if count == 4 else 0))


def _cover_grip(plan: Plan, room: Room) -> float:
    screw = screw_for_cover(plan, room)
    return grip_for(screw, plan.wall + 0.5, cover_engagement(screw))


def cover_flange(plan: Plan, room: Room) -> float:
    """The thickness that takes the cover's screws, tapped through."""
    return cover_engagement(screw_for_cover(plan, room)) + 0.5


def _threads(plan: Plan, room: Room, part: Blank, pcd: float) -> float:
    """That, where the screws lie outside the part as it is; else its whole rim."""
    clear = pcd - screw_for_cover(plan, room).diameter - WEB >= part.outside
    return cover_flange(plan, room) if clear else FAR


def on_host(plan: Plan, room: Room, host: Host) -> Mount:
    seating, ring = host.seating, host.ring
    name = "motor-adapter" if ring.name == room.cover else _cover_name(room)
    cover = plan.blank(name, ring.motion, ring.origin, ring.direction, ALUMINIUM)
    # Outside a thick ring, the screws need only a thin flange.
    inside = seating.outside - screw_for_cover(plan, room).diameter * (
        seating.pattern.tapped or plan.design.joint.motor_mount == "stacked"
    )
    pcd, angles = _cover_circle(plan, room, room.neck, max(host.inside, inside))
    floor, outside = (
        host.top + _cover_grip(plan, room),
        max(rim_outside(pcd, screw_for_cover(plan, room)), ring.outside),
    )
    ring.widen(outside, _threads(plan, room, ring, pcd))
    cover.add(outside, host.top, floor)
    cover.add(room.neck, host.top, _TALL)
    plug = (
        host.top - _REGISTER + STANDING
        if plan.input_supported
        else seating.deepest(host.register - 4, host.register)
    )
    cover.add(host.register, plug, floor)
    carve(cover, seating.stairs)
    cover.locator, cover.locating_face = "spigot", "cover.joint-face"
    cover.name_diameter("spigot", fitted(host.register, "h6"), host.top, bore=False)
    cover.chamfer(host.register, plug)
    cover.name_face("cover.joint-face", host.top, pcd, up=False)
    ring.name_diameter("cover-mount.pilot", fitted(host.register, "H7"), host.top, bore=True)
    ring.name_face("cover-mount.face", host.top, pcd, up=True)

    def fasten() -> tuple[str, ...]:
        return plan.buy(
            bolt_together(
                f"{cover.name}-screws", cover, ring, screw_for_cover(plan, room), pcd, angles, COVER_GRADE
            )
        )

    return Mount(
        cover,
        seating.stairs,
        host.top,
        floor,
        angles,
        fasten,
        f"the {ring.name}",
        host.register,
        True,
        screw_for_cover(plan, room),
    )


def _skirt_pilot(plan: Plan, room: Room, seating: Seating, housing: Blank, joint: float) -> Pilot:
    """The circular spline's outside, as the vendors draw it; else a ring raised on the housing."""
    motor = plan.gear.seats.get("motor")
    for pilot in motor.pilots if motor else ():
        if not pilot.bore and pilot.diameter.nominal > seating.pattern.pcd_mm:
            return pilot
    inside = rounded_up((plan.gear.outside_diameter or 0.0) + 1)
    size = fitted(inside + 5, "h6")
    housing.widen(size.nominal + 1, cover_flange(plan, room), up=False)
    housing.add(size.nominal, joint - _REGISTER, joint, inside)
    housing.name_diameter("cover-mount.pilot", size, joint - 1, bore=False)
    low, high = sorted((housing.z(joint), housing.z(joint - _REGISTER)))
    return Pilot(size, low, high, False, "H7", False, False)


def over_gear(plan: Plan, room: Room, seating: Seating, housing: Blank) -> Mount:
    """A bell that reaches down to the housing, for a gear with no threads of its own on the input side."""
    joint = housing.rim[0]
    pilot = _skirt_pilot(plan, room, seating, housing, joint)
    centring = pilot.diameter.nominal
    seat = Seat("motor", housing.z(joint), housing.way(up=False), centring, FAR, (pilot,), ())
    stairs = stairs_over(plan, seat, housing.motion, pilot)
    cover = plan.blank(_cover_name(room), housing.motion, seat.z, seat.facing, ALUMINIUM)
    shell, roof = rounded_up(centring + 2 * plan.wall), _roofed(plan, room, stairs)
    pcd, angles = _cover_circle(
        plan, room, max(shell, room.neck), seating.pattern.pcd_mm + seating.screw.diameter
    )
    screw = screw_for_cover(plan, room)
    steps = (2 * r for r, z in housing.corners() if 0 < housing.level(z) - joint < room_for_threads(screw))
    for step in sorted(size for size in steps if shell < size < housing.outside - WEB):
        if abs(pcd - step) < screw.diameter + 2 * WEB:  # half of each hole would lie in a thicker wall
            pcd, angles = _cover_circle(plan, room, shell, step)
    outside, grip = rim_outside(pcd, screw), _cover_grip(plan, room)
    housing.widen(outside, _threads(plan, room, housing, pcd), up=False)
    housing.name_face("housing.joint-face", joint, pcd, up=False)
    cover.add(outside, 0, grip)
    cover.add(shell, 0, roof)
    cover.add(room.neck, 0, _TALL)
    carve(cover, stairs)
    cover.locator, cover.locating_face = "motor.pilot", "cover.joint-face"
    size = plan.size("motor", pilot.mating_size or fitted(centring, pilot.mating_fit), bore=True)
    cover.name_diameter(cover.locator, size, 0, bore=True)
    cover.chamfer(centring, 0)
    cover.name_face("cover.joint-face", 0, pcd, up=False)
    cover.name_face("motor.face", 0, pcd, up=False)

    def fasten() -> tuple[str, ...]:
        return plan.buy(
            bolt_together(
                f"{cover.name}-screws", cover, housing, screw_for_cover(plan, room), pcd, angles, COVER_GRADE
            )
        )

    return Mount(cover, stairs, 0.0, max(grip, roof), angles, fasten, f"the {housing.name}")
