"""The input side: a motor straight in the wave generator, a motor on a coupling, or a shaft in bearings."""

from gear_cad.mating import hardware
from gear_cad.mating.blank import FAR, Blank, drilled_depth, rounded_up
from gear_cad.mating.feet import Foot
from gear_cad.mating.grease import grease_step
from gear_cad.mating.input_end import (
    SHORT_BY,
    buy_key,
    end_hole_depth,
    end_screw_for,
    end_washer,
    input_blank,
    join_to_gear,
    retain,
    sleeve_length,
    stub_length,
    tap_end,
    widest_gap,
)
from gear_cad.mating.motor import SHOULDER, as_flanged, bolt_on_motor, motor_thread_depth, usable_shaft
from gear_cad.mating.need import Need, set_screw_for
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING, deepest
from gear_cad.mating.screws import UNDER_HOLES
from gear_cad.model.interface import InputStyle
from gear_cad.model.part import RadialHoles
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring, shaft_seals
from gear_cad.standards.motors import MotorFrame
from gear_cad.standards.threads import thread

_LEDGE = 1.5  # that a seal is pressed against
_ACCESS = thread("M6")  # the hole for the set screws' key; tapped for a plug where grease reaches it
_LEAST_SPACER = 2.0


def fit_drive(plan: Plan, need: Need, foot: Foot) -> None:
    if need.motor is None:
        _shaft_in_bearings(plan, need, foot)
    elif (top := _direct_level(plan, foot, need.motor)) is not None:
        _direct(plan, need, foot, need.motor, top)
    else:
        _coupled(plan, need, foot, need.motor)


def _opening(plan: Plan, foot: Foot, turning: float) -> tuple[float, float]:
    """Cuts the vendor's opening round the hub. Gives its diameter, and the level of the wall beside it."""
    wall = plan.gear.inner_wall
    printed = wall.opening.nominal if wall and wall.opening else 0.0
    opening = max(printed, turning + 2 * RUNNING)
    end = foot.cover.level(plan.drive.end_z)
    hub = max(
        (
            s.outside
            for s in foot.stairs
            if s.level >= end + RUNNING > 0 and s.outside < 1.2 * plan.drive.outside_diameter
        ),
        default=0.0,
    )
    if plan.drive.style in (InputStyle.HUB, InputStyle.COLLET):
        opening = max(opening, min(hub, plan.drive.outside_diameter + 2 * RUNNING))
    return opening, deepest(foot.stairs, opening, opening + 2)


def _least_top(plan: Plan, foot: Foot, motor: MotorFrame) -> float:
    """The lowest motor face whose blind holes and pilot keep their floors."""
    flanged = as_flanged(motor)
    reach = flanged.screw.diameter + 2 * UNDER_HOLES
    under = max(foot.base, deepest(foot.stairs, flanged.pcd - reach, flanged.pcd + reach))
    holes = under + drilled_depth(flanged.screw, motor_thread_depth(flanged)) + UNDER_HOLES
    beside = deepest(foot.stairs, flanged.pilot - 2, flanged.pilot + 2)
    pilot = (foot.base if flanged.pilot + 4 > foot.plug else beside) + flanged.pilot_height + SHOULDER + 1 + 2
    return max(holes, pilot, foot.floor + 1)


def _direct_level(plan: Plan, foot: Foot, motor: MotorFrame) -> float | None:
    """Where the motor's face lies if its own shaft can carry the wave generator."""
    drive, flanged = plan.drive, as_flanged(motor)
    if drive.style is not InputStyle.HUB or motor.shaft != drive.diameter.nominal or motor.tapped:
        return None
    end, span = foot.cover.level(drive.end_z), drive.z_max - drive.z_min
    top = end - span + SHORT_BY + flanged.shaft_length
    fits = top >= max(_least_top(plan, foot, motor), end + flanged.pilot_height + SHOULDER + _LEAST_SPACER)
    return top if fits else None


def _close(plan: Plan, foot: Foot, top: float, *adds: str) -> None:
    """Brings the input side onto the rest."""
    cover = foot.cover
    *more, screws = foot.fasten()
    if plan.input_supported:
        text = f"Slide the motor's shaft into the coupling, and bolt the {cover.name} to {foot.onto}."
    else:
        grease_step(plan)
        seal = "its O-ring greased" if more else "flange sealant on the joint"
        text = (
            f"Turn the wave generator as you ease it into the flexspline, square and without force. Bolt the "
            f"{cover.name} to {foot.onto}, with {seal}."
        )
    plan.step(text, *adds, *more, screws=screws)


def _set_place(plan: Plan, foot: Foot, top: float, part: Blank, low: float, high: float) -> None:
    """The cover and the input part share the printed tolerance on the wave generator's place."""
    position = plan.drive.position
    if position is None or position.upper is None or position.lower is None or plan.input_supported:
        return
    start = foot.base if foot.below else 0.0
    foot.cover.name_length("motor-face", start, top, position.upper / 3, position.lower / 3)
    part.name_length("fitting-length", low, high, -position.lower / 3, -position.upper / 3)
    plan.notes.append(
        f"The wave generator's outer end belongs {position.nominal:g} {position.upper:+g}/{position.lower:+g} mm from "
        f"the flexspline's mounting face. Motors differ: measure yours, and face the {part.name} to suit."
    )


def _direct(plan: Plan, need: Need, foot: Foot, motor: MotorFrame, top: float) -> None:
    cover, end = foot.cover, foot.cover.level(plan.drive.end_z)
    outside, shoulder = rounded_up(motor.shaft + 5), top - motor.pilot_height - SHOULDER
    cover.cut(FAR, low=top)
    cover.cut(_opening(plan, foot, outside)[0])
    spacer = input_blank(plan, cover, "input-spacer")
    spacer.add(outside, end, shoulder, motor.shaft)
    spacer.locator = "bore"
    spacer.name_diameter("bore", fitted(motor.shaft, "F8"), end, bore=True)
    spacer.name_face("input.shoulder", end, motor.shaft, up=False)
    spacer.name_face("motor-shoulder", shoulder, motor.shaft, up=True)
    spacer.tolerate("parallelism", "motor-shoulder", 0.01, "input.shoulder")
    _set_place(plan, foot, top, spacer, end, shoulder)
    screw = end_screw_for(motor.shaft)
    bolt_on_motor(plan, motor, cover, top, screw)
    key = buy_key(plan, stub_length(plan.drive) - 2)[0]
    retain(
        plan,
        cover,
        "the motor's shaft, behind it the input-spacer",
        (spacer.name, *plan.wave_generator, *key),
    )
    _close(plan, foot, top)
    plan.notes.append(
        f"The wave generator sits on the motor's shaft. Order the motor with an oil seal, "
        f"{'a keyway, ' if key else 'a flat, '}and {screw.name} in the end of its shaft."
    )


def _seal(plan: Plan, need: Need, foot: Foot, motor: MotorFrame, opening: float) -> tuple[Ring | None, bool]:
    """A shaft seal, and whether it goes in from the motor's side. None where no bore leads to its seat."""
    ring = next((ring for ring in shaft_seals() if ring.bore == need.body), None)
    if ring is None or plan.input_supported or ring.outside + 3 > min(foot.plug, need.neck):
        return None, False
    if ring.outside <= as_flanged(motor).pilot:
        return ring, True
    flanged = as_flanged(motor)
    return (ring if ring.outside + 3 <= flanged.pcd - flanged.screw.diameter else None), False


def _coupled(plan: Plan, need: Need, foot: Foot, motor: MotorFrame) -> None:
    cover, flanged, screw = foot.cover, as_flanged(motor), set_screw_for(motor.shaft)
    end = cover.level(plan.drive.end_z)
    opening, wall = _opening(plan, foot, need.body)
    seal, from_motor = _seal(plan, need, foot, motor, opening)
    clear = max(wall, end + RUNNING)  # of the gear's hub
    seal_at = clear + (_LEDGE if from_motor else 0.0)
    dry = seal_at + seal.width + (0.0 if from_motor else _LEDGE) if seal else end
    # The motor's shaft bottoms in the socket, and so places the wave generator, unless bearings do that.
    held = min(usable_shaft(motor), max(2 * motor.shaft, 14))
    stub_end = end - stub_length(plan.drive) + end_hole_depth(plan.drive.diameter.nominal)
    tip = max(end + 2, stub_end if plan.drive.style is InputStyle.HUB else end)
    access = max(dry, foot.floor, tip) + _ACCESS.diameter / 2 + 1
    tip = max(tip, access + screw.diameter + 0.5 - held, _least_top(plan, foot, motor) - flanged.shaft_length)
    tip = end + rounded_up(tip - end, 0.5)
    top, mouth = tip + flanged.shaft_length, tip + held
    access = mouth - screw.diameter - 0.5
    below_pilot = top - flanged.pilot_height - SHOULDER - 1 - _ACCESS.diameter / 2 - 0.5
    access = max(min(access, below_pilot), max(dry, foot.floor, tip) + _ACCESS.diameter / 2 + 1)

    part = input_blank(plan, cover)
    part.add(need.body, end, mouth)
    bottom = end if plan.drive.style is InputStyle.SOLID_SHAFT else tip - (1 if plan.input_supported else 0)
    part.cut(motor.shaft, low=bottom)
    part.locator = "motor-shaft.bore"
    part.name_diameter(part.locator, fitted(motor.shaft, "G6"), mouth, bore=True)
    first = widest_gap(plan.drive.pattern.angles) if plan.drive.pattern else 0.0
    second = first + (120 if plan.drive.pattern and len(plan.drive.pattern.angles) % 4 else 90)
    radii = (need.body / 2, motor.shaft / 2)
    part.radial_holes.append(
        RadialHoles("set-screws", part.z(access), (first, second), *radii, screw.tap_drill, screw.name)
    )
    set_screws = plan.buy(hardware.set_screws("motor-set-screws", screw, radii[0] - radii[1], 2))

    cover.cut(FAR, low=top)
    for ring in foot.below:
        ring.cut(need.passage, low=end - sleeve_length(plan.drive) - RUNNING)
    cover.cut(need.passage, high=top - flanged.pilot_height - RUNNING)
    cover.cut(opening, high=clear)
    chamber, sealed = need.passage, ()
    if seal:
        cover.cut(seal.outside, *((seal_at, FAR) if from_motor else (-FAR, seal_at + seal.width)))
        cover.name_diameter("shaft-seal.bore", fitted(seal.outside, "H8"), seal_at + 1, bore=True, finish=1.6)
        part.name_diameter("shaft-seal.track", fitted(need.body, "h9"), seal_at, bore=False, finish=0.4)
        part.notes.append("Plunge grind the seal's track, and chamfer the end that enters the seal 1 × 20°.")
        chamber = seal.outside if from_motor else chamber
        sealed = plan.buy(hardware.shaft_seal("input-seal", seal, cover, seal_at))
        plan.step(
            f"Press the shaft seal into the {cover.name}, its lip towards the gear.",
            cover.name,
            *sealed,
            aside=True,
        )
    bolt_on_motor(plan, motor, cover, top, None)
    wet = not (seal or plan.input_supported)
    holes = [angle for circle in cover.holes for angle in circle.angles]
    angle = widest_gap((*holes, *foot.angles))
    size = (_ACCESS.tap_drill, _ACCESS.name if wet else None)
    cover.radial_holes.append(
        RadialHoles("key-access", cover.z(access), (angle,), need.neck / 2, chamber / 2, *size)
    )
    _set_place(plan, foot, top, part, end, tip)
    _assemble_coupled(plan, need, foot, part, top, set_screws, wet)


def _assemble_coupled(
    plan: Plan, need: Need, foot: Foot, part: Blank, top: float, set_screws: tuple[str, ...], wet: bool
) -> None:
    tighten = f"the set screws through the hole in the {foot.cover.name}, the first on the shaft's flat or in its keyway"
    if plan.input_supported:
        motor_steps = [step for step in plan.steps if step.aside]
        plan.steps = [step for step in plan.steps if not step.aside]
        join_to_gear(plan, need, part, aside=False)
        plan.steps += motor_steps
        _close(plan, foot, top)
        plan.step(f"Tighten {tighten}.", *set_screws)
        plan.notes.append(f"The {part.name} is rigid. A bellows coupling in its place spares the bearings.")
        return
    motor_steps = [step for step in plan.steps if step.aside]
    plan.steps = [step for step in plan.steps if not step.aside]
    join_to_gear(plan, need, part, aside=True)
    plan.steps += motor_steps
    plug = plan.buy(hardware.set_screws("access-plug", _ACCESS, 6, 1)) if wet else ()
    text = f"Push the {part.name} onto the motor's shaft until it bottoms. Tighten {tighten}."
    plan.step(text + (" Plug the hole, with thread sealant." if wet else ""), *set_screws, *plug, aside=True)
    _close(plan, foot, top)
    if wet:
        plan.notes.append("There is no room for a shaft seal: order the motor with an oil seal.")


def _shaft_in_bearings(plan: Plan, need: Need, foot: Foot) -> None:
    cover, ring = foot.cover, need.bearing
    assert ring is not None
    end = cover.level(plan.drive.end_z)
    opening, wall = _opening(plan, foot, need.body)
    body = 10.0 if plan.drive.pattern else 2.0
    inner = end + rounded_up(max(wall - end, body) + RUNNING, 0.5)
    outer = max(inner + ring.width + max(8, ring.bore / 2), rounded_up(foot.floor + 1 - ring.width))
    top = outer + ring.width
    pulley_end = top + rounded_up(max(14, ring.bore))

    shaft = input_blank(plan, cover, "input-shaft")
    shaft.add(need.body, end, inner - RUNNING)
    shaft.add(min(ring.shaft_shoulder, need.body), end, inner)
    shaft.add(ring.bore, end, pulley_end - SHORT_BY)
    shaft.locator = "input-bearing.journal"
    shaft.name_diameter(shaft.locator, fitted(ring.bore, "js6"), inner, bore=False)
    tap_end(shaft, ring.bore, up=False)

    cover.cut(FAR, low=top)
    cover.cut(ring.housing_shoulder)
    cover.cut(max(opening, ring.outside), high=inner)
    cover.cut(ring.outside, high=inner + ring.width)
    cover.cut(ring.outside, low=outer)
    for name, level in (("input-bearing.bore", inner), ("input-bearing.outer-bore", outer)):
        cover.name_diameter(name, fitted(ring.outside, "H7"), level + 1, bore=True)
        cover.tolerate("concentricity", name, 0.01, cover.locator)
    pair = plan.buy(
        hardware.bearing("inner-input-bearing", ring, shaft, inner),
        hardware.bearing("outer-input-bearing", ring, shaft, outer),
    )

    hub = input_blank(plan, cover, "pulley-hub")
    screw = set_screw_for(ring.bore)
    outside = ring.bore + 2 * screw.diameter + 1
    hub.add(ring.shaft_shoulder, top, pulley_end, ring.bore)
    hub.add(outside, top + RUNNING, pulley_end, ring.bore)
    hub.name_diameter("bore", fitted(ring.bore, "H7"), top, bore=True)
    radii = (outside / 2, ring.bore / 2)
    hub.radial_holes.append(
        RadialHoles(
            "set-screws", hub.z((top + pulley_end) / 2), (0.0, 90.0), *radii, screw.tap_drill, screw.name
        )
    )
    hub.notes.append("It stands for the pulley or gear that drives the joint: keep its bore and its length.")
    set_screws = plan.buy(hardware.set_screws("pulley-set-screws", screw, radii[0] - radii[1], 2))
    washer, end_screw = end_washer(plan, "pulley", hub, pulley_end, ring.bore, up=False)
    _set_place(plan, foot, inner + ring.width, shaft, end, inner)

    join_to_gear(plan, need, shaft, aside=True)
    plan.step(
        f"Press both bearings into the {cover.name}, push the input-shaft through them, and clamp them lightly with the "
        "pulley-hub. Then tighten its set screws.",
        cover.name,
        *pair,
        hub.name,
        washer,
        *set_screws,
        screws=end_screw.name,
        aside=True,
    )
    _close(plan, foot, top)
    plan.notes.append(
        f"The input-shaft runs in two bearings {ring.designation}, chosen by size: check them against the belt's pull."
    )
