"""The end of our input part that meets the gear: a stub in a hub, a spigot on a cam, or a sleeve on a shaft."""

from itertools import pairwise

from gear_cad.mating import hardware
from gear_cad.mating.blank import Blank, rounded_up
from gear_cad.mating.need import Need, head_bore, set_screw_for
from gear_cad.mating.plan import STEEL, Plan
from gear_cad.mating.screws import COVER_GRADE, SPARE_THREAD, grip_for, standard_length, usual_torque
from gear_cad.mating.seating import engagement_in
from gear_cad.model.dimension import Dimension
from gear_cad.model.interface import Drive, InputStyle
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Keyway, Motion, RadialHoles
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import key_lengths, key_section
from gear_cad.standards.threads import Thread, thread

SHORT_BY = 0.5  # a shaft ends this far inside its bore, so that the washer clamps
_NAMES = {
    InputStyle.CAM: "input-hub",
    InputStyle.HOLLOW_SHAFT: "input-hub",
    InputStyle.SOLID_SHAFT: "coupling",
}


def input_blank(plan: Plan, like: Blank, name: str | None = None) -> Blank:
    name = name or _NAMES.get(plan.drive.style, "input-shaft")
    return plan.blank(name, Motion.INPUT, like.origin, like.direction, STEEL)


def end_screw_for(shaft: float) -> Thread:
    return thread(
        next((f"M{d}" for d, up_to in ((2, 6.5), (3, 10), (4, 13), (5, 17), (6, 22)) if shaft <= up_to), "M8")
    )


def widest_gap(angles: tuple[float, ...]) -> float:
    """The angle that is furthest from all of them."""
    turn = sorted(angle % 360 for angle in angles) or [180.0]
    low, high = max(pairwise([*turn, turn[0] + 360]), key=lambda pair: round(pair[1] - pair[0], 3))
    return round((low + high) / 2 % 360, 3)


def sleeve_length(drive: Drive) -> float:
    """How far our part reaches over the end of the gear's shaft."""
    span = drive.z_max - drive.z_min
    if drive.style is InputStyle.SOLID_SHAFT:
        return span - SHORT_BY
    if drive.style is not InputStyle.HOLLOW_SHAFT:
        return 0.0
    return min(span - 1, 2.0 if drive.pattern and drive.bearing_seats else 4.0 if drive.pattern else 5.5)


def buy_key(plan: Plan, longest: float) -> tuple[tuple[str, ...], float]:
    keyway = plan.drive.keyway
    if keyway is None or keyway.width is None:
        return (), 0.0
    width = keyway.width.nominal
    length = max((n for n in key_lengths() if n <= longest), default=key_lengths()[0])
    size = f"A {width:g} x {key_section(width)[0]:g} x {length:g}"
    return plan.buy(hardware.listed("input-key", "key", size, "DIN 6885", "C45")), length


def end_washer(
    plan: Plan, name: str, at: Blank, level: float, shaft: float, *, up: bool
) -> tuple[str, Hardware]:
    """A washer and a screw on the end of a shaft. `level` is the face that they clamp."""
    screw = end_screw_for(shaft)
    thickness = rounded_up(screw.diameter / 2 + 0.5, 0.5)
    washer = plan.blank(f"{name}-washer", Motion.INPUT, at.z(level), at.way(not up), STEEL)
    washer.add(rounded_up(shaft + max(3, shaft / 3)), 0, thickness, screw.clearance)
    bought = hardware.screws(
        f"{name}-screw",
        screw,
        standard_length(screw, thickness + SHORT_BY + 1.5 * screw.diameter),
        washer,
        level=thickness,
        up=False,
        grip=thickness + SHORT_BY,
        pcd=0.0,
        angles=(0.0,),
        grade=COVER_GRADE,
        tightening_nm=usual_torque(screw, COVER_GRADE),
    )
    plan.buy(bought)
    return washer.name, bought


def tap_end(part: Blank, shaft: float, *, up: bool) -> None:
    screw = end_screw_for(shaft)
    part.tap(
        "end-screw" if up else "pulley-screw",
        0.0,
        (0.0,),
        screw,
        rounded_up(2.5 * screw.diameter + SPARE_THREAD),
        up=up,
    )


def end_hole_depth(shaft: float) -> float:
    return 3.2 * end_screw_for(shaft).diameter + 2


def _size(plan: Plan) -> Dimension:
    return plan.size(
        "input", fitted(plan.drive.diameter.nominal, plan.drive.mating_fit), bore=not stub_length(plan.drive)
    )


def stub_length(drive: Drive) -> float:
    span = drive.z_max - drive.z_min
    return {
        InputStyle.COLLET: span - SHORT_BY,
        InputStyle.HUB: span - SHORT_BY,
        InputStyle.CAM: min(span - 1, 4.0),
    }.get(drive.style, 0.0)


def join_to_gear(plan: Plan, need: Need, part: Blank, *, aside: bool) -> None:
    """`part` is already turned from the drive's end upwards."""
    drive, end = plan.drive, part.level(plan.drive.end_z)
    size = _size(plan)
    if stub := stub_length(drive):
        part.add(size.nominal, end - stub, end)
    else:
        part.add(need.body, end - sleeve_length(drive), end, size.nominal)
    part.name_diameter("input.shaft", size, end, bore=not stub)
    if drive.style is not InputStyle.SOLID_SHAFT:
        part.name_face("input.shoulder", end, size.nominal, up=False)
    adds = (*plan.wave_generator, part.name) if aside else (part.name,)
    if drive.pattern:
        what = "wave generator" if stub else "hollow shaft"
        plan.step(
            f"Bolt the {part.name} to the {what}.",
            *adds,
            screws=_end_face_screws(plan, part, end),
            aside=aside,
        )
    elif drive.style is InputStyle.COLLET:
        plan.step(
            f"Clamp the wave generator's collet on the {part.name}, hard against its shoulder.",
            *adds,
            *_slot(plan, part, end),
            aside=aside,
        )
    elif stub:
        tap_end(part, size.nominal, up=True)
        retain(plan, part, f"the {part.name}", (*adds, *_slot(plan, part, end)))
    else:
        _clamp_sleeve(plan, need, part, end)


def retain(plan: Plan, at: Blank, shaft: str, adds: tuple[str, ...]) -> None:
    drive = plan.drive
    inner = at.level(drive.end_z) - (drive.z_max - drive.z_min)
    washer, screw = end_washer(plan, "retaining", at, inner, drive.diameter.nominal, up=True)
    torque = "with its key" if drive.keyway else "lock it with the hub's own set screws"
    text = f"Push the wave generator onto {shaft}, {torque}, and hold it against its thrust with the washer and screw."
    plan.step(text, *adds, washer, screws=screw.name, aside=True)


def _slot(plan: Plan, part: Blank, end: float) -> tuple[str, ...]:
    keyway, stub = plan.drive.keyway, stub_length(plan.drive)
    key, length = buy_key(plan, stub - 2)
    if keyway and keyway.width:
        width, middle = keyway.width.nominal, end - stub / 2
        low, high = sorted((part.z(middle - length / 2), part.z(middle + length / 2)))
        floor = round(keyway.diameter / 2 - key_section(width)[1], 3)
        part.keyways.append(Keyway(keyway.diameter, floor, fitted(width, "N9"), low, high, keyway.angle))
    return key


def _end_face_screws(plan: Plan, part: Blank, end: float) -> str:
    pattern = plan.drive.pattern
    assert pattern is not None
    screw, beyond = thread(pattern.thread), pattern.grip + engagement_in(pattern)
    grip, bore = grip_for(screw, 3.0, beyond), head_bore(screw)
    top = part.span(pattern.pcd_mm - bore, pattern.pcd_mm + bore)[1]
    sunk = {"counterbore_diameter": bore, "counterbore_depth": round(top - end - grip, 3)}
    part.drill("input-bolts", pattern.pcd_mm, pattern.angles, screw.clearance_fine, up=False, **sunk)
    grade = plan.grade()
    bought = hardware.screws(
        "input-screws",
        screw,
        grip + beyond,
        part,
        level=end + grip,
        up=False,
        grip=grip + pattern.grip,
        pcd=pattern.pcd_mm,
        angles=pattern.angles,
        grade=grade,
        tightening_nm=usual_torque(screw, grade),
    )
    return plan.buy(bought)[0]


def _clamp_sleeve(plan: Plan, need: Need, part: Blank, end: float) -> None:
    drive, size = plan.drive, plan.drive.diameter.nominal
    dimples = [
        holes
        for member in plan.gear.members
        if member.motion is Motion.INPUT
        for holes in member.radial_holes
    ]
    screw = thread("M4") if dimples else set_screw_for(size)
    z = dimples[0].z if dimples else part.z(end - sleeve_length(drive) / 2)
    first = drive.keyway.angle if drive.keyway else 0.0
    angles = dimples[0].angles if dimples else (first, first + 90)
    part.radial_holes.append(
        RadialHoles("gear-set-screws", z, angles, need.body / 2, size / 2, screw.tap_drill, screw.name)
    )
    adds = plan.buy(hardware.set_screws("gear-set-screws", screw, (need.body - size) / 2, len(angles)))
    if (keyway := drive.keyway) and keyway.width:
        height, depth = key_section(keyway.width.nominal)
        low, high = sorted((part.z(end - sleeve_length(drive)), part.z(end + 1)))
        floor = round(max(size / 2 - depth, keyway.floor_r) + height + 0.3, 3)
        part.keyways.append(Keyway(size, floor, fitted(keyway.width.nominal, "JS9"), low, high, keyway.angle))
        adds += buy_key(plan, keyway.z_max - keyway.z_min)[0]
    where = "seat in the shaft's radial holes" if dimples else "bear on its key or flat"
    plan.step(
        f"Push the {part.name} onto the gear's shaft, and tighten the set screws so that they {where}.",
        part.name,
        *adds,
    )
