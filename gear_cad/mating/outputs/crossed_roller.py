"""A component set's output in one crossed roller bearing, clamped by two presser flanges.

The flange is one piece, from the flexspline to the load, so that no joint of ours carries the torque.
"""

from dataclasses import replace
from math import pi, sqrt

from gear_cad.mating import hardware
from gear_cad.mating.blank import LATHE, Blank, rounded_up
from gear_cad.mating.outputs.cup_set import CupSet
from gear_cad.mating.outputs.flanges import (
    BENDING_MPA,
    Holes,
    LoadCircle,
    drill_for_load,
    load_circle,
    pilot_depth,
    pilots_inside,
    turn_load_pilots,
)
from gear_cad.mating.outputs.press_plate import centre_press_plate, ream_for_pins
from gear_cad.mating.outputs.roller_choice import GRADE, Roller, choose_roller, clamping
from gear_cad.mating.plan import HARD_ALUMINIUM, STEEL, Plan
from gear_cad.mating.relief import RUNNING, STANDING, carve
from gear_cad.mating.screws import HEAD_CLEARANCE, SPARE_THREAD, WEB, room_for_threads, standard_length
from gear_cad.mating.stage import DriveStage
from gear_cad.model.joint import Hardware
from gear_cad.standards.fits import fitted

_PRESSER_PLAY = 0.5  # on the diameter, round what it is slipped over
_PRESSER_ROUNDS = 4  # THK asks for three or four
_NARROWEST_WAIST = 5.0
_DEEPEST_WAIST = 1.5  # times its width
_HEAD_FLANGE = 5.0  # the flange that flanks the waist is about so thick, or as thick as the wall


def build_crossed_roller(plan: Plan, drive: DriveStage) -> None:
    gear = CupSet.of(plan)
    hub, overhang = rounded_up(max(gear.boss.seat.outside_diameter, gear.over_holes), 0.5), 0.0
    while True:  # the load's lever depends on the bearing, and the bearing on that lever
        roller = choose_roller(plan, hub, overhang, inner_turns=gear.shaft_turns)
        start, top, circle, screws_at = _levels(gear, roller)
        if top - start - roller.ring.width <= overhang:
            break
        overhang = top - start - roller.ring.width
        plan.notes.pop()
    ring, floor, gap = roller.ring, gear.floor, float(clamping()["presser_gap"])
    end = start + ring.width

    flange = gear.boss.blank("output-flange" if gear.shaft_turns else "base-flange", HARD_ALUMINIUM)
    flange.add(hub, 0, end)
    flange.add(ring.bore, start + gap, end)
    flange.add(ring.shaft_shoulder, end, top)
    outside = circle.outside if circle else rounded_up(roller.outer_pcd + roller.screw.counterbore + 2 * WEB)
    if outside > ring.shaft_shoulder:
        wide = outside > ring.housing_shoulder - 2 * RUNNING
        flange.add(outside, _over_heads(roller, end) if wide else end + RUNNING, top)
    gear.boss.form(flange)
    centre_press_plate(plan, flange)
    flange.locator = "output-bearing.journal"  # the flexspline's face leads, as the shoulder is too narrow
    flange.name_diameter(flange.locator, fitted(ring.bore, roller.shaft_fit), end, bore=False)
    flange.name_face("output-bearing.shoulder", end, ring.bore + 1, up=False)
    flange.lead_in(ring.bore, start + gap)
    flange.limit_corner(ring.bore, end, ring.fillet)
    flange.run_true("output-bearing.shoulder", LATHE)

    housing = _housing(gear, roller, start, end - gap)
    gear.space_splines(housing, floor + start, flange, end, ring.bore, outer_side=True)
    (bearing,) = plan.buy(replace(hardware.bearing("output-bearing", ring, flange, start), standard=""))

    inner = plan.blank("inner-presser", flange.motion, flange.z(start), flange.way(up=False), STEEL)
    inner.add(ring.shaft_shoulder, 0, roller.presser, max(hub + _PRESSER_PLAY, roller.inside_heads // 1))
    outer = plan.blank("outer-presser", housing.motion, flange.z(end), flange.direction, STEEL)
    outer.add(roller.housing_outside, 0, roller.presser, ring.housing_shoulder)
    inner_screws = _press(plan, roller, inner, flange, roller.inner_pcd, roller.angles(roller.inner_pcd))
    outer_screws = _press(plan, roller, outer, housing, roller.outer_pcd, screws_at)
    covered = outside > roller.outer_pcd - roller.screw.head_diameter - HEAD_CLEARANCE
    if covered:
        flange.drill("key-holes", roller.outer_pcd, screws_at, roller.screw.counterbore, up=False)
    if circle:
        turn_load_pilots(plan, flange, circle, top, 0.0)
        drill_for_load(plan, flange, circle, top)
    gear.boss.drill(flange)
    gear.spline.drill(housing)
    _lighten(gear, roller, flange, circle)

    ream_for_pins(plan, flange)
    captive = outside > ring.housing_shoulder - _PRESSER_PLAY
    plan.step(
        (f"Lay the {outer.name} over the {flange.name}. " if captive else "")
        + f"Tap the bearing onto the {flange.name} by its inner ring, keeping it square. Tighten the "
        f"{inner.name}; {gap:g} mm stays open under it.",
        *(flange.name, *[outer.name] * captive, bearing, inner.name),
        screws=plan.buy(inner_screws)[0],
    )
    plan.step(
        f"Tap the bearing into the {housing.name} by its outer ring. Tighten the {outer.name}"
        f"{f' through the holes in the {flange.name}' * covered}, turning the output between rounds.",
        *(housing.name, *[outer.name] * (not captive)),
        screws=plan.buy(outer_screws)[0],
    )
    gear.finish(drive, housing, flange, flange, outside)
    plan.notes.append(
        f"The seats of the {ring.designation} are {roller.shaft_fit} and {roller.housing_fit} "
        f"[{roller.fit_source}], and it is clamped as in {clamping()['source']}."
    )


def _over_heads(roller: Roller, end: float) -> float:
    return end + roller.presser + roller.screw.head_height + RUNNING


def _chamber(gear: CupSet, roller: Roller) -> float:
    """The depth behind the housing's shoulder in which the inner presser turns, with any wide heads."""
    wide = roller.inner_pcd + roller.screw.head_diameter + 2 * RUNNING > gear.cavity
    return roller.presser + RUNNING + roller.screw.head_height * wide


def _levels(gear: CupSet, roller: Roller) -> tuple[float, float, LoadCircle | None, tuple[float, ...]]:
    """Of the bearing's inner face and the load's face; with the load's holes, and the outer presser's."""
    plan, ring, screw = gear.plan, roller.ring, roller.screw
    # The inner presser's heads keep as far from the diaphragm as the housing's wall would.
    clear = max(gear.spline.deepest(0, gear.cavity) - gear.floor, gear.boss.deepest(), RUNNING)
    start = clear + screw.head_height + roller.presser
    spline = gear.spline
    if ring.housing_shoulder + 2 * WEB > spline.pattern.pcd_mm - spline.screw.diameter:
        # The presser's chamber must lie beyond the circular spline's screws.
        start = max(start, spline.floor(plan.wall) - gear.floor + _chamber(gear, roller))
    start = rounded_up(start, 0.5)
    end, angles = start + ring.width, roller.angles(roller.outer_pcd)
    beyond = _over_heads(roller, end)
    if not gear.shaft_turns:
        return start, beyond + 2 * screw.diameter, None, angles
    body = ring.shaft_shoulder
    circle = load_circle(plan, body, least=body + WEB * bool(body % 1))  # the pilot is a whole mm
    if circle.outside > roller.outer_pcd - screw.head_diameter - HEAD_CLEARANCE:
        angles = roller.angles(roller.outer_pcd, len(circle.angles))
        key_holes = Holes(roller.outer_pcd, angles, screw.counterbore)
        circle = load_circle(
            plan, body, taken=[key_holes], least=rounded_up(key_holes.pcd + key_holes.diameter + 2 * WEB)
        )
    if (
        circle.outside > ring.housing_shoulder - 2 * RUNNING
        and circle.pcd + circle.screw.diameter + 2 * WEB > body
    ):
        top = beyond + circle.thickness
    else:
        # Blind holes, which end short of those from the gear's side.
        behind = max(start + STANDING + room_for_threads(screw), gear.holes_end) - WEB
        under = end + RUNNING if circle.pcd + circle.screw.diameter + 2 * WEB > ring.bore else 0.0
        top = max(
            behind + circle.thickness,
            under + circle.thickness,
            beyond + (plan.wall if circle.outside > body else 0.0),
        )
    return start, rounded_up(max(top, gear.holes_end + pilot_depth(plan)), 0.5), circle, angles


def _stepped_wall(gear: CupSet, roller: Roller) -> float:
    """Where the bearing is wider than the cup, the tilting moment bends the step between their walls."""
    shoulder = roller.ring.housing_shoulder
    pull = 4 * roller.moment / (pi * shoulder**2)  # on a mm of the wall, at most
    bending = pull * max(0.0, shoulder - gear.cavity) / 4  # half the step is the lever at each of its ends
    return max(gear.plan.wall, rounded_up(sqrt(6 * bending / BENDING_MPA), 0.5))


def _housing(gear: CupSet, roller: Roller, start: float, end: float) -> Blank:
    plan, ring, floor = gear.plan, roller.ring, gear.floor
    housing, wall = gear.housing(start), _stepped_wall(gear, roller)
    head, head_end = rounded_up(gear.spline.outside), gear.spline.floor(plan.wall)
    chamber = floor + start - _chamber(gear, roller)
    tube, drum = (rounded_up(size + 2 * wall) for size in (gear.cavity, ring.housing_shoulder))
    # A waist that is deeper than it is wide would save little, and leave two sharp notches.
    flank = min(head, drum)
    if chamber - wall - head_end < max(_NARROWEST_WAIST, (flank - tube) / 2):
        tube = max(tube, flank)
    to_flange = chamber - wall - min(head_end, max(_HEAD_FLANGE, wall))
    deepest = _DEEPEST_WAIST * to_flange if to_flange >= _NARROWEST_WAIST else 0.0
    tube = min(max(tube, rounded_up(drum - 2 * deepest)), max(head, roller.housing_outside))
    housing.add(tube, 0.0 if tube > head else min(head_end, chamber), floor + start)
    housing.add(
        roller.housing_outside,
        floor + min(start - plan.wall, end - room_for_threads(roller.screw)),
        floor + end,
    )
    housing.add(min(drum, roller.housing_outside), max(0.0, chamber - wall), floor + end)
    carve(housing, gear.spline.stairs)
    housing.cut(min(gear.cavity, ring.housing_shoulder))
    housing.cut(ring.housing_shoulder, low=chamber)
    housing.cut(ring.outside, low=floor + start)
    housing.name_diameter(
        "output-bearing.bore", fitted(ring.outside, roller.housing_fit), floor + start, bore=True
    )
    housing.name_face("output-bearing.shoulder", floor + start, ring.outside - 1, up=True)
    housing.lead_in(ring.outside, floor + end)
    housing.limit_corner(ring.outside, floor + start, ring.fillet)
    gear.locate_by_bearing(housing)
    return housing


def _press(
    plan: Plan, roller: Roller, presser: Blank, into: Blank, pcd: float, angles: tuple[float, ...]
) -> Hardware:
    """The presser bears on the ring, which stands proud of its seat. Level 0 is that face."""
    screw, name = roller.screw, f"{presser.name}-screws"
    grip = roller.presser + float(clamping()["presser_gap"])
    length = standard_length(screw, grip + 1.75 * screw.diameter)
    presser.keeps_material = True
    presser.name_face("bearing-face", 0, pcd, up=False)
    presser.tolerate("flatness", "bearing-face", 2 * LATHE, None)
    presser.drill(name, pcd, angles, screw.clearance, up=False)
    into.tap(
        name,
        pcd,
        angles,
        screw,
        rounded_up(length - grip + SPARE_THREAD, 0.5),
        up=into.direction != presser.direction,
    )
    torque = float(clamping()["tightening_nm"][screw.name])
    screws = hardware.screws(
        name,
        screw,
        length,
        presser,
        level=roller.presser,
        up=False,
        grip=grip,
        pcd=pcd,
        angles=angles,
        grade=GRADE,
        tightening_nm=torque,
    )
    return replace(screws, rounds=_PRESSER_ROUNDS)


def _lighten(gear: CupSet, roller: Roller, flange: Blank, circle: LoadCircle | None) -> None:
    """A pocket from the load's side, in two steps. The flexspline's threads stay blind, for the grease."""
    plan, screw = gear.plan, roller.screw
    inside = pilots_inside(plan, circle) if circle else roller.ring.bore
    threads = next(holes for holes in flange.holes if holes.name == "inner-presser-screws")
    past = max(gear.holes_end, flange.level(threads.z) + threads.depth + threads.point + WEB)
    steps = (
        (
            min(inside, roller.ring.bore - 4 * plan.wall),
            max(past, flange.level(threads.z) + roller.ring.width),
        ),
        (
            min(inside, roller.inner_pcd - screw.diameter - 3 * WEB),
            max(gear.holes_end, flange.level(threads.z) + plan.wall),
        ),
    )
    for diameter, level in steps:
        if diameter > 4 * plan.wall and level < flange.span(0, diameter)[1] - WEB:
            flange.cut(diameter // 1, low=rounded_up(level, 0.5))
