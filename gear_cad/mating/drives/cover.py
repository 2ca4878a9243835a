"""What every input-side cover needs, whatever drives the gear: its opening, its height and its last step."""

from typing import NamedTuple

from gear_cad.mating.blank import FAR, Blank, blind_room, rounded_down, rounded_up
from gear_cad.mating.drives.motor_mount import PILOT_GAP, flange_for, motor_thread_depth, waist_inside_screws
from gear_cad.mating.grease import grease_step
from gear_cad.mating.hardware import SEALANT
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING, Step, carve, deepest
from gear_cad.mating.screws import HEAD_CLEARANCE, WEB
from gear_cad.mating.stage import Mount
from gear_cad.model.dimension import Dimension
from gear_cad.model.interface import InputStyle
from gear_cad.standards.motors import MotorFrame

_UNDER_PILOT = 2.0
_SHORT_ARM = 8.0  # of a hexagon key, for its size across the flats
_WAIST_FILLET = 1.5
_NARROWEST_WAIST = 3.0  # for a parting tool


def neck_round(plan: Plan, turning: float, *bores: float) -> float:
    """The outside of a cover with a wall round what turns, round the gear's hub and round these bores."""
    drive = plan.drive
    hub = drive.outside_diameter if drive.style in (InputStyle.HUB, InputStyle.COLLET) else 0.0
    return rounded_up(max(opening_for(plan, max(turning, hub)), *bores, 0.0) + 2 * plan.wall)


def cable_bore(plan: Plan) -> float:
    """For a drive that leaves the axis free."""
    asked, hollow = plan.design.joint.cable_bore_mm, plan.drive.through_bore
    if not asked:
        return hollow if hollow and asked is None else 0.0
    if hollow is None:
        cause = f"{plan.gear.code} has no hollow shaft for a cable. Remove the key, or take a hollow type."
    elif asked > hollow:
        cause = f"Ø{asked:g} is wider than the gear's hollow shaft. Use {hollow:g} or less."
    else:
        return asked
    raise plan.design.error("joint.cable_bore_mm", cause)


def opening_for(plan: Plan, turning: float) -> float:
    """The vendor's opening round the hub, or more where what turns in it is larger."""
    wall = plan.gear.inner_wall
    return max(wall.opening.nominal if wall and wall.opening else 0.0, turning + 2 * RUNNING)


def open_round_hub(plan: Plan, mount: Mount, turning: float, beyond: float = 0.0) -> float:
    """Cuts the opening to past the gear's hub, and past what stands `beyond` it. Gives the level reached."""
    opening, end = opening_for(plan, turning), mount.cover.level(plan.drive.end_z)
    wall = deepest(mount.relief, opening, opening + 0.1)
    level = max(wall, end + beyond) + RUNNING
    mount.cover.cut(opening, high=level)
    for step in mount.relief:
        if opening < step.inside < opening + 3:  # leaves no thin lip between the two
            mount.cover.cut(step.inside, high=step.level)
    mount.relief = [*mount.relief, Step(0.0, opening, level)]
    return level


def lowest_motor_face(plan: Plan, mount: Mount, motor: MotorFrame) -> float:
    """Where the motor's screws and pilot still have floors. `motor` is as the cover meets it."""
    if motor.tapped:
        under = _waist_floor(plan, mount, waist_inside_screws(motor))
        holes = _SHORT_ARM * motor.screw.socket + motor.screw.head_height + flange_for(motor)
    else:
        reach = motor.screw.diameter + 3 * WEB
        under = max(mount.base, deepest(mount.relief, motor.pcd - reach, motor.pcd + reach))
        holes = blind_room(motor.screw, motor_thread_depth(motor))
    neck = flange_for(motor) + 2 * _NARROWEST_WAIST if mount.open_threads and not motor.tapped else WEB
    beside = deepest(mount.relief, motor.pilot - 2, motor.pilot + 2)
    if motor.pilot + 4 > mount.plug:
        beside = max(beside, mount.base)
    return max(under + holes, beside + motor.pilot_height + PILOT_GAP + _UNDER_PILOT, mount.floor + neck)


class Neck(NamedTuple):
    """The part of a motor's mount between its foot and its flange."""

    inside: float
    outside: float


def slim_neck(plan: Plan, motor: MotorFrame, chamber: float, outside: float) -> Neck:
    """A tube that opens to the motor's pilot, where the motor's screws lie outside it."""
    inside = max(chamber, rounded_down(motor.pilot - 2 * RUNNING, 1.0))
    if motor.tapped:
        return Neck(inside, waist_inside_screws(motor))
    waist = rounded_up(max(inside, motor.pilot) + 2 * plan.wall)
    clear = waist <= motor.pcd - motor.screw.diameter - 2 * WEB
    return Neck(inside, waist if clear else outside)


def _waist_floor(plan: Plan, mount: Mount, diameter: float) -> float:
    """The level above which the cover can be turned away at that diameter."""
    roof = deepest(mount.relief, diameter - 2 * plan.wall, FAR - 1)
    return mount.floor if mount.floor >= roof + plan.wall else max(roof + plan.wall, mount.floor + WEB)


def roof_under(plan: Plan, mount: Mount, neck: Neck) -> float:
    """The level above which the neck can be that tube."""
    return _waist_floor(plan, mount, neck.inside)


def turn_neck(plan: Plan, mount: Mount, motor: MotorFrame, neck: Neck, dry: float, top: float) -> None:
    """Leaves what lies below the level `dry` in its middle."""
    cover, roof = mount.cover, roof_under(plan, mount, neck)
    cover.cut(FAR, low=top)
    cover.cut(neck.inside, low=max(dry, roof))
    high = top - flange_for(motor)
    if motor.tapped:  # as stout as the screws' heads allow
        roof = _waist_floor(plan, mount, neck.outside)
        cover.name_diameter("waist", Dimension(neck.outside, 0.0, -0.2), high - WEB, bore=False, finish=None)
        cover.round_corner(neck.outside, roof, _WAIST_FILLET)
        cover.round_corner(neck.outside, high, HEAD_CLEARANCE / 2)
    # The screws' ends stand out into the waist.
    if motor.tapped or high - roof >= max(_NARROWEST_WAIST, motor_thread_depth(motor) - flange_for(motor)):
        cover.cut(FAR, roof, high, neck.outside)
        if mount.open_threads:  # they must come out on one flat face
            cover.add(cover.outside, mount.floor, roof, neck.outside)
            carve(cover, mount.relief)


def share_fitting_length(plan: Plan, mount: Mount, top: float, part: Blank, low: float, high: float) -> None:
    """The cover and the input part each take a third of the tolerance on the wave generator's place."""
    position = plan.drive.position
    if position is None or position.upper is None or position.lower is None or plan.input_supported:
        return
    upper, lower = rounded_down(position.upper / 3, 0.05), -rounded_down(-position.lower / 3, 0.05)
    mount.cover.name_length("fitting-length", mount.base if mount.on_ring else 0.0, top, upper, lower)
    part.name_length("fitting-length", low, high, -lower, -upper)
    limits = "/".join(f"{limit:+g}" if limit else "0" for limit in (position.upper, position.lower))
    plan.notes.append(
        f"The wave generator's outer end belongs {position.nominal:g} "
        f"{limits} mm from the flexspline's mounting face. "
        f"Bought parts differ: measure, and face the {part.name} to suit."
    )


def close(plan: Plan, mount: Mount) -> None:
    """Brings the input side onto the rest."""
    *rings, screws = mount.fasten()
    bolt = f"the {mount.cover.name} to {mount.onto}"
    if plan.input_supported:
        text = f"Slide the motor's shaft home, and bolt {bolt}."
    else:
        grease_step(plan)
        seal = "its O-ring greased" if rings else "flange sealant on the joint"
        if not rings:
            plan.uses(SEALANT)
        text = (
            "Turn the wave generator as you ease it into the flexspline, square and without force. "
            f"Bolt {bolt}, with {seal}."
        )
    plan.step(text, *rings, screws=screws)
