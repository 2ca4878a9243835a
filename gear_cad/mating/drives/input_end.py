"""Where our input part meets the gear: a stub in a hub, a spigot on a cam, or a sleeve on a shaft."""

from itertools import pairwise

from gear_cad.mating import hardware
from gear_cad.mating.blank import Blank, blind_room, rounded_up
from gear_cad.mating.plan import STEEL, Plan
from gear_cad.mating.relief import STANDING
from gear_cad.mating.screws import (
    COVER_GRADE,
    SPARE_THREAD,
    grip_for,
    standard_length,
    usual_torque,
)
from gear_cad.mating.seating import engagement_in
from gear_cad.model.interface import Drive, HolePattern, InputStyle
from gear_cad.model.part import Keyway, Motion, RadialHoles
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import key_lengths, key_section
from gear_cad.standards.threads import Thread, thread

SHORT_BY = 0.5  # a shaft ends this far inside its bore, so that the washer clamps
_SHOULDER_FILLET = 0.2
_LOW_EFFICIENCY = 0.5  # with no duty to give a figure
_FLAT_DEPTH = 0.5
_LEAST_LEDGE = 1.5  # on the diameter, by which a washer overlaps its hub
_THINNEST_WASHER = 1.0
_NAMES = {
    InputStyle.CAM: "input-hub",
    InputStyle.HOLLOW_SHAFT: "input-hub",
    InputStyle.SOLID_SHAFT: "coupling",
}
_END_SCREWS = ((6.5, "M2"), (10, "M3"), (13, "M4"), (17, "M5"), (22, "M6"))  # by the largest shaft


def torque_in(plan: Plan) -> float:
    """The most that the input must pass: for the duty, or else the gear's or the motor's peak torque."""
    if plan.design.duty:
        from gear_cad.sizing import input_torque

        if needed := input_torque(plan.gear, plan.design):
            return needed
    variant, motor = plan.gear.variant, plan.design.motor
    of_gear = (variant.figure("ratings", "peak_torque_nm") or 0.0) / variant.ratio / _LOW_EFFICIENCY
    return min(filter(None, (of_gear, (motor.peak_torque_nm or 0.0) * motor.ratio)), default=0.0)


def set_screw_for(shaft: float) -> Thread:
    return thread(
        "M3" if shaft < 7 else "M4" if shaft < 12 else "M5" if shaft < 17 else "M6" if shaft < 26 else "M8"
    )


def head_bore(screw: Thread) -> float:
    """Closer than the standard counterbore, as the hub has little room."""
    return screw.head_diameter + 0.5


def least_at_gear(plan: Plan) -> float:
    """The least diameter of our part there: a shoulder, a flange for screws, or a wall for set screws."""
    drive, size = plan.drive, plan.drive.diameter.nominal
    if drive.pattern:
        over_screws = drive.pattern.pcd_mm + head_bore(thread(drive.pattern.thread)) + 2
        return rounded_up(max(over_screws, size + 5))
    if drive.style is InputStyle.SOLID_SHAFT:
        return rounded_up(size + 2 * set_screw_for(size).diameter + 2)
    return rounded_up(size + (8 if drive.style is InputStyle.HOLLOW_SHAFT else 3))


def inside_screws(plan: Plan) -> float:
    """The diameter that the heads of the screws in the gear's input face leave free."""
    pattern = plan.drive.pattern
    return pattern.pcd_mm - head_bore(thread(pattern.thread)) if pattern else 0.0


def input_blank(plan: Plan, like: Blank, name: str | None = None) -> Blank:
    name = name or _NAMES.get(plan.drive.style, "input-shaft")
    return plan.blank(name, Motion.INPUT, like.origin, like.direction, STEEL)


def end_screw_for(shaft: float) -> Thread:
    return thread(next((name for up_to, name in _END_SCREWS if shaft <= up_to), "M8"))


def widest_gap(angles: tuple[float, ...]) -> float:
    """The angle that is furthest from all of them."""
    turn = sorted(angle % 360 for angle in angles) or [180.0]
    low, high = max(pairwise([*turn, turn[0] + 360]), key=lambda pair: round(pair[1] - pair[0], 3))
    return round((low + high) / 2 % 360, 3)


def _stub_length(drive: Drive) -> float:
    """How far our part enters the gear's bore; 0 where the gear has a shaft."""
    span = drive.z_max - drive.z_min
    if drive.style is InputStyle.CAM:
        return min(span - 1, 4.0)
    return span - SHORT_BY if drive.style in (InputStyle.HUB, InputStyle.COLLET) else 0.0


def _sleeve_length(drive: Drive) -> float:
    """How far our part reaches over the gear's shaft. With a bearing close behind, it only centres."""
    span = drive.z_max - drive.z_min
    if drive.style is InputStyle.SOLID_SHAFT:
        return span - SHORT_BY
    return min(span - 1, (2.0 if drive.bearing_seats else 4.0) if drive.pattern else 5.5)


def _end_thread_depth(shaft: float) -> float:
    return rounded_up(2.5 * end_screw_for(shaft).diameter + SPARE_THREAD)


def end_hole_room(shaft: float) -> float:
    """The length that the thread in the end of that shaft takes."""
    return blind_room(end_screw_for(shaft), _end_thread_depth(shaft))


def solid_beyond_end(plan: Plan) -> float:
    """How much of our part, past the gear's end, a socket must leave whole."""
    hole = end_hole_room(plan.drive.diameter.nominal)
    return max(3.0, hole - _stub_length(plan.drive) if plan.drive.style is InputStyle.HUB else 0.0)


def end_face_grip(pattern: HolePattern) -> float:
    return grip_for(thread(pattern.thread), 3.0, pattern.grip + engagement_in(pattern))


def heads_height(plan: Plan, body: float) -> float:
    """Past the gear's end, of the screws in its face."""
    pattern = plan.drive.pattern
    if pattern is None or body >= least_at_gear(plan):  # they are sunk in the socket's wall
        return 0.0
    return end_face_grip(pattern) + thread(pattern.thread).head_height


def buy_key(plan: Plan, longest: float) -> tuple[tuple[str, ...], float]:
    keyway = plan.drive.keyway
    if keyway is None or keyway.width is None:
        return (), 0.0
    width = keyway.width.nominal
    length = max((n for n in key_lengths() if n <= longest), default=key_lengths()[0])
    size = f"A {width:g} x {key_section(width)[0]:g} x {length:g}"
    return plan.buy(hardware.listed("input-key", "key", size, "DIN 6885", "C45")), length


def add_set_screws(
    plan: Plan,
    part: Blank,
    name: str,
    level: float,
    outside: float,
    shaft: float,
    angles: tuple[float, ...],
    screw: Thread | None = None,
) -> tuple[str, ...]:
    screw = screw or set_screw_for(shaft)
    holes = RadialHoles(name, part.z(level), angles, outside / 2, shaft / 2, screw.tap_drill, screw.name)
    part.radial_holes.append(holes)
    return plan.buy(hardware.set_screws(name, screw, (outside - shaft) / 2, len(angles)))


def tap_end(part: Blank, name: str, shaft: float, *, up: bool) -> None:
    part.tap(name, 0.0, (0.0,), end_screw_for(shaft), _end_thread_depth(shaft), up=up)


def end_washer(
    plan: Plan, name: str, at: Blank, level: float, shaft: float, short_by: float, *, up: bool
) -> tuple[Blank, str]:
    """A washer and a screw on the end of a shaft. `level` is the face that they clamp."""
    screw = end_screw_for(shaft)
    thickness = rounded_up(screw.diameter / 2 + 0.5, 0.5)
    washer = plan.blank(f"{name}-washer", Motion.INPUT, at.z(level), at.way(not up), STEEL)
    outside = rounded_up(shaft + max(3, shaft / 3))
    for heads, _ in plan.all_heads():  # the flexspline's may stand round it
        ends = sorted(washer.level(z) for z in (heads.z, heads.z + heads.direction * heads.height))
        if ends[0] < thickness + STANDING and ends[1] > 0:
            outside = min(outside, heads.pcd - heads.diameter - 2 * STANDING)
    for other in plan.obstacles(Motion.INPUT):  # a unit's output may end close in front of the hub
        room = min(washer.level(z) for z in (other.z_min, other.z_max)) - STANDING
        if other.inside < outside + 2 * STANDING and _THINNEST_WASHER <= room < thickness:
            thickness = room
    for other in plan.obstacles(Motion.INPUT):  # or reach round the washer
        near, far = sorted(washer.level(z) for z in (other.z_min, other.z_max))
        if near < thickness and far > 0 and other.inside - 2 * STANDING >= shaft + _LEAST_LEDGE:
            outside = min(outside, other.inside - 2 * STANDING)
    washer.keeps_material = True
    washer.add(outside, 0, thickness, screw.clearance)
    bought = hardware.screws(
        f"{name}-screw",
        screw,
        standard_length(screw, thickness + short_by + 1.5 * screw.diameter),
        washer,
        level=thickness,
        up=False,
        grip=thickness + short_by,
        pcd=0.0,
        angles=(0.0,),
        grade=COVER_GRADE,
        tightening_nm=usual_torque(screw, COVER_GRADE),
    )
    return washer, plan.buy(bought)[0]


def _own_set_screws(plan: Plan) -> str:
    holes = plan.radial_input_holes
    sizes = [holes.thread] if holes and holes.thread else ["M3", "M4"]
    torques = (
        f"{hardware.set_screws('', thread(size), 0.0, 1).tightening_nm:g} Nm for {size}" for size in sizes
    )
    flats = "on their flats" if holes else "on flats filed where they bear"
    return f"Tighten the hub's own set screws {flats}: {', '.join(torques)} (ours)."


def retain(plan: Plan, at: Blank, shaft: str, adds: tuple[str, ...], short_by: float = SHORT_BY) -> Blank:
    drive = plan.drive
    inner = at.level(drive.end_z) - (drive.z_max - drive.z_min)
    washer, screw = end_washer(plan, "retaining", at, inner, drive.diameter.nominal, short_by, up=True)
    torque = ", with its key." if drive.keyway else f". {_own_set_screws(plan)}"
    text = f"Push the wave generator onto {shaft}{torque} The washer and screw hold it against its thrust."
    plan.step(text, *adds, washer.name, screws=screw, aside=True)
    return washer


def join_to_gear(plan: Plan, part: Blank, body: float, *, aside: bool) -> None:
    """`part` is already turned from the drive's end upwards, to the diameter `body`."""
    widest = max(body, least_at_gear(plan))
    drive, end, stub = plan.drive, part.level(plan.drive.end_z), _stub_length(plan.drive)
    size = plan.size("input", fitted(drive.diameter.nominal, drive.mating_fit), bore=not stub)
    if stub:
        part.add(size.nominal, end - stub, end)
        part.chamfer(size.nominal, end - stub)
    else:
        part.add(widest, end - _sleeve_length(drive), end, size.nominal)
    part.name_diameter("input.shaft", size, end, bore=not stub)
    if drive.style is not InputStyle.SOLID_SHAFT:
        part.name_face("input.shoulder", end, size.nominal, up=False)
        part.limit_corner(size.nominal, end, _SHOULDER_FILLET)
    adds = (*plan.wave_generator, part.name) if aside else (part.name,)
    if drive.pattern:
        part.add(widest, end, end + end_face_grip(drive.pattern), body - 1)
        text = f"Bolt the {part.name} to the {'wave generator' if stub else 'hollow shaft'}."
        plan.step(text, *adds, screws=_end_face_screws(plan, part, drive.pattern, end), aside=aside)
    elif drive.style is InputStyle.COLLET:
        text = f"Clamp the wave generator's collet on the {part.name}, hard against its shoulder."
        plan.step(text, *adds, *_slot(plan, part, end), aside=aside)
    elif stub:
        tap_end(part, "retaining-screw", size.nominal, up=True)
        retain(plan, part, f"the {part.name}", (*adds, *_slot(plan, part, end)))
    else:
        _clamp_sleeve(plan, part, widest, end)


def _flats(plan: Plan, part: Blank, low: float, high: float) -> None:
    """Under the hub's own set screws, which would bruise the fit."""
    if holes := plan.radial_input_holes:
        size, level = plan.drive.diameter.nominal, part.level(holes.z)
        reach = holes.diameter / 2 + _FLAT_DEPTH
        ends = sorted(map(part.z, (max(level - reach, low), min(level + reach, high))))
        floor = size / 2 - _FLAT_DEPTH
        part.keyways += [Keyway(size, floor, None, ends[0], ends[1], angle) for angle in holes.angles]


def _slot(plan: Plan, part: Blank, end: float) -> tuple[str, ...]:
    keyway, stub = plan.drive.keyway, _stub_length(plan.drive)
    key, length = buy_key(plan, stub - 2.5)
    if keyway is None:
        _flats(plan, part, end - stub, end)
    if keyway and keyway.width:
        width, start = keyway.width.nominal, end - stub + rounded_up((stub - length) / 2, 0.5)
        low, high = sorted((part.z(start), part.z(start + length)))
        floor = round(keyway.diameter / 2 - key_section(width)[1], 3)
        part.keyways.append(Keyway(keyway.diameter, floor, fitted(width, "N9"), low, high, keyway.angle))
    return key


def _end_face_screws(plan: Plan, part: Blank, pattern: HolePattern, end: float) -> str:
    screw, grip = thread(pattern.thread), end_face_grip(pattern)
    bore = head_bore(screw)
    above = round(part.span(pattern.pcd_mm - bore, pattern.pcd_mm + bore)[1] - end - grip, 3)
    sunk = {"counterbore_diameter": bore, "counterbore_depth": above} if above > 0 else {}
    part.drill("input-bolts", pattern.pcd_mm, pattern.angles, screw.clearance_fine, up=False, **sunk)
    bought = hardware.screws(
        "input-screws",
        screw,
        grip + pattern.grip + engagement_in(pattern),
        part,
        level=end + grip,
        up=False,
        grip=grip + pattern.grip,
        pcd=pattern.pcd_mm,
        angles=pattern.angles,
        grade=plan.grade(),
        tightening_nm=usual_torque(screw, plan.grade()),
    )
    return plan.buy(bought)[0]


def _clamp_sleeve(plan: Plan, part: Blank, widest: float, end: float) -> None:
    drive, size, length = plan.drive, plan.drive.diameter.nominal, _sleeve_length(plan.drive)
    if holes := plan.radial_input_holes:
        where, level, angles = "seat in the shaft's radial holes", part.level(holes.z), holes.angles
    else:
        first = drive.keyway.angle if drive.keyway else 0.0
        where, level, angles = "bear on its key or flat", end - rounded_up(length / 2), (first, first + 90)
    screw = thread("M4") if holes or set_screw_for(size).diameter > length - 1 else None
    adds = add_set_screws(plan, part, "gear-set-screws", level, widest, size, angles, screw)
    if (keyway := drive.keyway) and keyway.width:
        height, depth = key_section(keyway.width.nominal)
        low, high = sorted((part.z(end - length), part.z(end + 1)))
        floor = round(max(size / 2 - depth, keyway.floor_r) + height + 0.3, 3)
        part.keyways.append(Keyway(size, floor, fitted(keyway.width.nominal, "JS9"), low, high, keyway.angle))
        adds += buy_key(plan, keyway.z_max - keyway.z_min)[0]
    text = f"Push the {part.name} onto the gear's shaft, and tighten the set screws so that they {where}."
    plan.step(text, part.name, *adds[1:], screws=adds[0])
    if drive.own_bearings:  # before any flange hides the set screws
        plan.steps.insert(1, plan.steps.pop())
