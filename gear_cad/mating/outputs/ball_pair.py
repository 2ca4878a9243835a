"""A component set's output in two deep groove ball bearings, on a shaft with a flange bolted to its end."""

from gear_cad.mating.bearing_pair import END_PLAY, bore_for_pair, plain_spacer, space_pair
from gear_cad.mating.blank import LATHE, Blank, rounded_down, rounded_up, spaced
from gear_cad.mating.outputs.cup_set import CupSet
from gear_cad.mating.outputs.flanges import (
    drill_for_load,
    load_circle,
    pilot_depth,
    torque_to_carry,
    turn_load_pilots,
)
from gear_cad.mating.outputs.press_plate import centre_press_plate, ream_for_pins
from gear_cad.mating.plan import HARD_ALUMINIUM, Plan
from gear_cad.mating.relief import STANDING
from gear_cad.mating.screws import (
    HEAD_CLEARANCE,
    WEB,
    bolt_together,
    friction_torque,
    grip_for,
    most_heads,
    room_for_threads,
    usable_threads,
)
from gear_cad.mating.stage import DriveStage, Misfit
from gear_cad.model.part import Motion
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring, bearings
from gear_cad.standards.threads import Thread

_REGISTER = 3.0  # how far the shaft enters the flange
_SHIM = 2.0  # as drawn; it is ground to suit
_SHORTEST_COLLAR = 4.0


def build_ball_pair(plan: Plan, drive: DriveStage) -> None:
    gear = CupSet.of(plan)
    boss, floor, bearing = gear.boss, gear.floor, largest_bearing(gear)
    screw, count, pcd = flange_screws(plan, bearing)
    collar = rounded_up(max(_SHORTEST_COLLAR, gear.holes_end if gear.over_holes > bearing.bore else 0))
    # Both sets of holes lie in the shaft, one from each end.
    apart = gear.holes_end + room_for_threads(screw) - _SHIM - _REGISTER
    end = rounded_up(max(collar + 2 * bearing.width + max(6, bearing.bore / 4), apart))
    outer, tip = end - bearing.width, end + _SHIM + _REGISTER

    shaft = boss.blank("output-shaft" if gear.shaft_turns else "fixed-shaft", HARD_ALUMINIUM)
    shaft.add(max(boss.seat.outside_diameter, bearing.shaft_shoulder, gear.over_holes), 0, collar - WEB)
    shaft.add(bearing.shaft_shoulder, 0, collar)
    shaft.add(bearing.bore, 0, tip)
    boss.form(shaft)
    centre_press_plate(plan, shaft)
    if (hollow := rounded_down(pcd - screw.diameter - 2 * plan.wall, 1.0)) > 2 * plan.wall:
        shaft.cut(hollow, low=gear.holes_end)
    shaft.locator, shaft.locating_face = "output-bearing.journal", "output-bearing.shoulder"
    shaft.name_diameter(shaft.locator, fitted(bearing.bore, "js6"), collar, bore=False)
    shaft.name_face("output-bearing.shoulder", collar, bearing.bore + 1, up=True)
    shaft.name_face("flange.face", tip, pcd, up=True)
    shaft.lead_in(bearing.bore, tip)
    for face in ("output-bearing.shoulder", "flange.face"):
        shaft.run_true(face, LATHE)

    housing = gear.housing(end)
    housing.cut(gear.cavity, high=floor + collar)
    bore_for_pair(housing, "output-bearing", bearing, floor + collar, floor + outer)
    housing.name_face(
        "output-bearing.shoulder", floor + collar + bearing.width, bearing.outside - 1, up=False
    )
    gear.locate_by_bearing(housing)
    housing.run_true("output-bearing.outer-bore", LATHE)
    gear.space_splines(housing, floor + collar + bearing.width, shaft, collar, bearing.bore, outer_side=False)
    first, spacer, second = space_pair(plan, "output-bearing", bearing, shaft, collar, outer)
    shim = plain_spacer(plan, "output-shim", bearing, shaft, end, end + _SHIM)
    shim.notes.append(f"Leave it {_SHIM + STANDING:g} thick. It is ground to suit on assembly.")

    name = "output-flange" if gear.shaft_turns else "base-flange"
    flange = plan.blank(name, Motion.FLEXSPLINE, shaft.z(end + _SHIM), shaft.direction, HARD_ALUMINIUM)
    body = _turn_flange(gear, flange, bearing, screw, pcd)
    grade = plan.grade("flexspline")
    (screws,) = plan.buy(bolt_together("output-screws", flange, shaft, screw, pcd, spaced(count), grade))
    boss.drill(shaft)
    gear.spline.drill(housing)

    ream_for_pins(plan, shaft)
    plan.step(
        f"Press the bearings into the {housing.name} by their outer rings, with the {spacer} between them.",
        *(housing.name, first, spacer, second),
    )
    plan.step(
        f"Line up the {spacer}, and stand the outer bearing's inner ring on a sleeve. Press the "
        f"{shaft.name} through from the gear's side. Measure from its end to the outer "
        f"bearing's inner ring, take off the depth of the {flange.name}'s recess, and grind the "
        f"{shim.name} to that, 0/-0.02. Put it on, and bolt on the {flange.name}. The shaft must still "
        f"turn freely: the spacer leaves the outer rings {END_PLAY} of play.",
        *(shaft.name, shim.name, flange.name),
        screws=screws,
    )
    gear.finish(drive, housing, shaft, flange, body)
    plan.notes.append(
        f"A component set has no output bearing, so the {housing.name} has seats for two bearings "
        f"{bearing.designation}: the largest that pass its cavity. `check` holds them against the "
        "duty. For a tilting moment, set `joint.output_bearing: crossed-roller`."
    )
    carried = friction_torque(screw, count, pcd, grade)
    rated = plan.gear.variant.figure("ratings", "momentary_torque_nm")
    limit = "the gear's momentary torque" if rated else "the gear's own bolts"
    short = f", less than {limit}" if carried < torque_to_carry(plan) else ""
    plan.notes.append(f"The {flange.name}'s {count} × {screw.name} carry about {carried:.0f} Nm{short}.")


def largest_bearing(gear: CupSet) -> Ring:
    """That can be pressed in through the cavity."""
    fitting = [ring for ring in bearings() if ring.outside <= gear.cavity - 0.5]
    if not fitting or fitting[-1].outside < gear.boss.seat.outside_diameter + 2:
        raise Misfit(
            f"no ball bearing that we hold passes its cavity of Ø{gear.cavity:g} and clears its boss"
        )
    return fitting[-1]


def flange_screws(plan: Plan, bearing: Ring) -> tuple[Thread, int, float]:
    """The smallest circle of screws in the shaft's end that carries the torque, or else the strongest."""
    choices = []
    for screw in usable_threads():
        pcd = bearing.bore - screw.diameter - max(3.0, screw.diameter * 0.75) // 0.5 * 0.5
        if pcd > 0:
            choices += [(screw, n, pcd) for n in (4, 6, 8, 10, 12) if n <= most_heads(screw, pcd)]
    carried = {(screw, n, pcd): friction_torque(screw, n, pcd, "12.9") for screw, n, pcd in choices}
    enough = [c for c in choices if c[1] >= 6 and carried[c] >= torque_to_carry(plan)]
    return enough[0] if enough else max(choices, key=carried.__getitem__)


def _turn_flange(gear: CupSet, flange: Blank, bearing: Ring, screw: Thread, pcd: float) -> float:
    """Level 0 is the shim's face. Gives the diameter of its hub."""
    plan = gear.plan
    floor = _REGISTER + grip_for(screw, max(screw.diameter, 4), 2 * screw.diameter)
    top = floor + screw.head_height + STANDING + pilot_depth(plan)
    recess = rounded_up(pcd + screw.head_diameter + HEAD_CLEARANCE)
    body = max(recess, bearing.bore + 3 * WEB)
    circle = load_circle(plan, body, body) if gear.shaft_turns else None
    rim = circle.thickness if circle else top
    flange.add(body, 0, floor)
    flange.add(
        circle.outside if circle else body + 2 * plan.wall,
        max(0.0, min(top - rim, floor - plan.wall)),
        max(top, rim),
    )
    top = max(top, rim)
    flange.cut(bearing.bore, high=_REGISTER)
    flange.cut(recess, low=floor)
    flange.locator, flange.locating_face = "shaft.bore", "shaft.face"
    flange.name_diameter(flange.locator, fitted(bearing.bore, "H7"), 1, bore=True)
    flange.name_face("shaft.face", _REGISTER, pcd, up=False)
    flange.run_true("shaft.face", LATHE)
    if circle:
        turn_load_pilots(plan, flange, circle, top, recess)
        drill_for_load(plan, flange, circle, top)
    return body if circle else flange.outside
