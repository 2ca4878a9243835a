"""The motor's bearings carry the wave generator, by a hub whose slit sleeve a ring clamps on the shaft.

The ring is a part of its own so that the seal's lip meets nothing but its land: the sleeve is thinner.
"""

from gear_cad.mating import hardware
from gear_cad.mating.blank import LEAD_IN_SLOPE, Blank, rounded_down, rounded_up
from gear_cad.mating.drives.clamp import SLIT, drill_key_hole
from gear_cad.mating.drives.cover import (
    close,
    lowest_motor_face,
    open_round_hub,
    roof_under,
    share_fitting_length,
    slim_neck,
    turn_neck,
)
from gear_cad.mating.drives.input_end import (
    heads_height,
    input_blank,
    join_to_gear,
    solid_beyond_end,
    torque_in,
)
from gear_cad.mating.drives.motor_fit import Hub
from gear_cad.mating.drives.motor_mount import BARE_SHAFT, PILOT_GAP, bolt_on_motor, flange_for
from gear_cad.mating.plan import HARD_ALUMINIUM, Plan
from gear_cad.mating.relief import RUNNING, Step
from gear_cad.mating.screws import WEB
from gear_cad.mating.stage import Mount, Room
from gear_cad.model.part import Motion, Slit
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring
from gear_cad.standards.motors import MotorFrame

_LEDGE = 1.5  # that a seal is pressed against
_LIP_LEAD_IN = (round(1.9 * LEAD_IN_SLOPE, 4), 1.9)  # radial and axial
_LAND_HRC = 45.0  # seal makers ask for it from 4 to 5 m/s
_BORE_CORNER = 0.2  # less than the chamfer of a motor's shaft
_FREE_SLEEVE = 2.0  # between the land and the ring, so that the sleeve can close
_SHORTEST_GRIP = 14.0  # of the shaft, or twice its diameter


def clamp_on_motor(
    plan: Plan, room: Room, mount: Mount, motor: MotorFrame, flanged: MotorFrame, hub: Hub
) -> None:
    cover, clamp = mount.cover, hub.clamp
    end = cover.level(plan.drive.end_z)
    clear = open_round_hub(plan, mount, room.turning, heads_height(plan, hub.land))
    neck = slim_neck(plan, flanged, hub.chamber, room.neck)
    seal, seal_at, dry = _seat_seal(mount, hub, clear, min(neck.inside, flanged.pilot))
    if hub.chamber + 4 * WEB > mount.plug:  # the plug hangs from the chamber's floor
        dry = max(dry, mount.base + plan.wall)
    if 0 < (roof := roof_under(plan, mount, neck)) - dry < WEB:  # too low a step to turn
        dry = roof
    land_end = seal_at + seal.width + WEB if seal else clear
    key_hole = clamp.key_hole(neck.inside, neck.outside)

    # The shaft bottoms in the hub, and so places the wave generator.
    lowest_key = max(
        max(land_end + _FREE_SLEEVE, dry + RUNNING) + clamp.width / 2,
        max(dry, roof_under(plan, mount, neck)) + key_hole / 2 + WEB / 2,
    )
    under_pilot = flanged.pilot_height + PILOT_GAP + (hub.chamber > flanged.pilot) * RUNNING
    under_flange = flange_for(flanged) if neck.outside < room.neck else under_pilot
    to_face = max(under_pilot + clamp.width / 2, under_flange + key_hole / 2 + WEB / 2)
    to_face = min(to_face, max(under_pilot + clamp.width / 2, flanged.shaft_length - clamp.width / 2))
    least = max(lowest_key + to_face, lowest_motor_face(plan, mount, flanged))
    tip = end + rounded_up(max(solid_beyond_end(plan), least - flanged.shaft_length - end), 0.5)
    top = tip + flanged.shaft_length
    grip = max(2 * motor.shaft, _SHORTEST_GRIP)
    key = min(top - to_face, max(lowest_key, tip + grip - clamp.width / 2))
    low, mouth = key - clamp.width / 2, key + clamp.width / 2
    turn_neck(plan, mount, flanged, neck._replace(inside=min(neck.inside, flanged.pilot)), dry, top)
    cover.cut(hub.land + 2 * RUNNING, high=dry)
    cover.cut(hub.chamber, dry, top - flanged.pilot_height - PILOT_GAP)

    part = input_blank(plan, cover)
    part.add(hub.land, end, land_end)
    part.add(clamp.bore, end, mouth)
    part.cut(motor.shaft, low=tip)
    part.locator = "motor-shaft.bore"
    part.name_diameter(part.locator, fitted(motor.shaft, "G6"), mouth, bore=True)
    part.name_diameter("sleeve", fitted(clamp.bore, "h7"), mouth, bore=False, finish=1.6)
    part.notes.append("The shaft bottoms in the bore: keep its floor flat.")
    part.limit_corner(motor.shaft, tip, _BORE_CORNER)
    ends = part.z(max(land_end + WEB / 2, tip + WEB / 2, low - clamp.width)), part.z(mouth)
    part.slits.append(Slit(SLIT, min(ends), max(ends), both_walls=True))
    ring = plan.blank("clamp-ring", Motion.INPUT, cover.origin, cover.direction, HARD_ALUMINIUM)
    ring.keeps_material = True
    ring.add(clamp.outside, low, mouth, clamp.bore)
    ring.name_diameter("bore", fitted(clamp.bore, "H7"), key, bore=True, finish=1.6)
    part.lead_in(clamp.bore, mouth)
    ring.chamfer(clamp.bore, low)
    ring.chamfer(clamp.bore, mouth)
    clamp.cut(ring, key, low, mouth)

    words = f"Hang the {ring.name} on the motor's shaft, with its screw loose. "
    sealed = _fit_seal(plan, cover, part, seal, seal_at, land_end) if seal else ()
    if sealed and clamp.outside + RUNNING > flanged.pilot:
        words = f"Lay the {ring.name} in the {cover.name}, with its screw loose. "
    words += f"Press the shaft seal into the {cover.name}, its lip towards the gear. " * bool(sealed)
    bolt_on_motor(plan, motor, flanged, cover, top, first=(BARE_SHAFT + words, (ring.name,), sealed))
    join_to_gear(plan, part, hub.land, aside=True)
    _bore_stub(plan, part, end, tip)
    share_fitting_length(plan, mount, top, part, end, tip)
    plug = drill_key_hole(plan, cover, key, key_hole, neck.inside, neck.outside)
    plan.step(
        f"Hold the {ring.name} in place with a key in its screw, through the hole. "
        f"Push the {part.name} "
        f"{'through the greased seal, ' * bool(seal)}into the {ring.name} and onto the shaft until it "
        f"bottoms. Line up the slits, tighten the ring through the hole in the {cover.name}, and plug "
        "the hole.",
        plug,
        screws=plan.buy(clamp.bought_screw("clamp-screw"))[0],
        aside=True,
    )
    close(plan, mount)
    holds = clamp.holds_n() * motor.shaft / 2000
    short = (
        f" That is less than the {torque_in(plan):.3g} Nm that the gear may ask of it: limit the motor's "
        "torque, or take one with a thicker shaft."
    ) * (holds < torque_in(plan))
    plan.notes.append(
        f"By our estimate the {ring.name} holds {holds:.2g} Nm, or {clamp.holds_n():.0f} N of thrust.{short}"
    )
    if seal is None:
        plan.notes.append("There is no room for a shaft seal: order the motor with an oil seal.")


def _seat_seal(mount: Mount, hub: Hub, clear: float, passage: float) -> tuple[Ring | None, float, float]:
    """The seal, its level, and the level above it. It goes in from a side on which it passes no hole."""
    cover, seal = mount.cover, hub.seal
    if seal is None:
        return None, clear, max(clear, mount.base + _LEDGE)
    in_plug, from_motor = seal.outside + 2 * WEB <= mount.plug, seal.outside < passage
    if from_motor:
        level = (clear if in_plug else max(clear, mount.base)) + _LEDGE
        cover.cut(seal.outside, low=level)
        cover.lead_in(seal.outside, level + seal.width + _LEDGE)
        return seal, level, level + seal.width + _LEDGE
    if not in_plug:
        return None, clear, max(clear, mount.base + _LEDGE)
    cover.cut(seal.outside, high=clear + seal.width)
    cover.lead_in(seal.outside, cover.span(seal.outside, seal.outside + 0.2)[0])
    mount.relief.append(Step(0.0, seal.outside, clear + seal.width))
    if hub.clamp.outside + RUNNING > passage:
        cover.cut(hub.chamber, high=clear + seal.width + _LEDGE)
    return seal, clear, clear + seal.width + _LEDGE


def _fit_seal(
    plan: Plan, cover: Blank, part: Blank, seal: Ring, level: float, land_end: float
) -> tuple[str, ...]:
    cover.name_diameter("shaft-seal.bore", fitted(seal.outside, "H8"), level + 1, bore=True, finish=1.6)
    part.name_diameter("shaft-seal.land", fitted(seal.bore, "h9"), level, bore=False, finish=0.4)
    part.harden("shaft-seal.land", _LAND_HRC, "induction hardened; plunge ground, with no lead")
    part.keeps_material = True
    part.chamfer(seal.bore, land_end, *_LIP_LEAD_IN)
    return plan.buy(hardware.shaft_seal("input-seal", seal, cover, level))


def _bore_stub(plan: Plan, part: Blank, end: float, tip: float) -> None:
    """A cam's spigot only centres, so it is hollow. A floor keeps the grease from the motor."""
    if plan.drive.pattern and (bore := rounded_down(plan.drive.diameter.nominal - 4 * WEB, 1.0)) > 4 * WEB:
        part.cut(bore, high=min(end, tip - 3 * WEB))
