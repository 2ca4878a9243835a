"""Where the gear's input has bearings, as the motor's shaft has, a flexible coupling joins the two."""

from gear_cad.mating.blank import FAR, Blank, rounded_down, rounded_up
from gear_cad.mating.drives.clamp import Clamp, drill_key_hole, keyway_in_clamp
from gear_cad.mating.drives.coupling_choice import Coupling, coupling_for
from gear_cad.mating.drives.cover import close, lowest_motor_face, roof_under, slim_neck, turn_neck
from gear_cad.mating.drives.input_end import (
    buy_key,
    end_face_grip,
    heads_height,
    input_blank,
    join_to_gear,
    least_at_gear,
)
from gear_cad.mating.drives.motor_mount import BARE_SHAFT, PILOT_GAP, bolt_on_motor, flange_for
from gear_cad.mating.plan import HARD_ALUMINIUM, Plan
from gear_cad.mating.relief import RUNNING, STANDING, Step
from gear_cad.mating.screws import WEB
from gear_cad.mating.stage import Mount, Room
from gear_cad.model.interface import InputStyle
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Motion
from gear_cad.standards import standard_table
from gear_cad.standards.fits import fitted
from gear_cad.standards.motors import MotorFrame

_KEY_PLAY = 2.0  # for a coupling whose screw lies elsewhere
_COLOUR = (0.78, 0.8, 0.82)


def couple_motor(plan: Plan, room: Room, mount: Mount, motor: MotorFrame, flanged: MotorFrame) -> None:
    cover, coupling = mount.cover, coupling_for(plan, motor)
    end, chamber = cover.level(plan.drive.end_z), coupling.outside + 2 * RUNNING
    neck = slim_neck(plan, flanged, chamber, room.neck)._replace(outside=room.waist)
    key_hole = Clamp(motor.shaft, coupling.screw).key_hole(neck.inside, neck.outside)
    key_hole += 0.0 if coupling.name else _KEY_PLAY
    solid = plan.drive.style is InputStyle.SOLID_SHAFT
    hub_end = end + max(heads_height(plan, 0.0), plan.wall)
    entered = min(coupling.hub, plan.drive.z_max - plan.drive.z_min - STANDING) if solid else coupling.hub
    if room.turning > coupling.outside and flanged.tapped:  # the waist must start above the hub
        mount.relief = [*mount.relief, Step(0.0, room.turning + 2 * RUNNING, hub_end + RUNNING)]
    low = end - entered if solid else hub_end + STANDING
    if not solid:  # the stub can be as long as the key's hole needs
        low = max(
            low,
            roof_under(plan, mount, neck) + key_hole / 2 + WEB - coupling.length + coupling.screw_from_end,
        )
    high = low + coupling.length
    key = high - coupling.screw_from_end
    under_flange = flange_for(flanged) + key_hole / 2 + WEB if neck.outside < room.neck else 0.0
    top = max(
        high + flanged.pilot_height + PILOT_GAP + RUNNING,
        key + under_flange,
        lowest_motor_face(plan, mount, flanged),
    )
    top = rounded_up(max(top, high - coupling.hub + flanged.shaft_length), 0.5)

    turn_neck(plan, mount, flanged, neck._replace(inside=min(neck.inside, flanged.pilot)), 0.0, top)
    cover.cut(chamber, high=top - flanged.pilot_height - PILOT_GAP)
    cover.cut(room.turning + 2 * RUNNING, high=min(hub_end + RUNNING, high))
    cover.cut(min(neck.inside, flanged.pilot, room.turning + 2 * RUNNING))  # leaves no lip between the two
    if not solid:
        _stub_hub(plan, cover, coupling, end, hub_end, low + coupling.hub)
    name = plan.buy(_bought(plan, cover, coupling, motor, low))[0]
    onto = "the gear's shaft" if solid else "the input-hub"
    torque = f"{coupling.tightening_nm:g} Nm" if coupling.tightening_nm else "its maker's torque"
    keys = buy_key(plan, keyway.z_max - keyway.z_min)[0] if solid and (keyway := plan.drive.keyway) else ()
    plan.step(f"Clamp the coupling on {onto}, {entered:g} mm deep, to {torque}.", *keys, name)
    if solid:  # before any flange hides its screw
        plan.steps.insert(1, plan.steps.pop())
    bolt_on_motor(plan, motor, flanged, cover, top, first=(BARE_SHAFT, (), ()))
    plug = drill_key_hole(plan, cover, key, key_hole, neck.inside, neck.outside)
    close(plan, mount)
    plan.step(
        f"Tighten the coupling on the motor's shaft to {torque} through the hole in the "
        f"{cover.name}. Plug the hole.",
        plug,
    )
    plan.notes.append(
        f"Confirm the coupling's bores when you order it. [{standard_table('couplings')['source']}]"
        if coupling.name
        else "No coupling in our table suits, so it is drawn as the room that it may take. Choose one whose "
        f"screw on the motor's side lies {coupling.screw_from_end:g} ±{_KEY_PLAY:g} mm from its end, behind "
        f"the {cover.name}'s Ø{key_hole:g} hole."
    )


def _stub_hub(plan: Plan, cover: Blank, coupling: Coupling, end: float, hub_end: float, tip: float) -> None:
    """Gives a hollow shaft a stub for the coupling."""
    hub, pattern = input_blank(plan, cover), plan.drive.pattern
    hub.material = HARD_ALUMINIUM
    body = coupling.bore if pattern else least_at_gear(plan)
    hub.add(body, end, end + end_face_grip(pattern) if pattern else hub_end)
    hub.add(coupling.bore, end, tip)
    hub.locator = "coupling-seat"
    hub.name_diameter(hub.locator, fitted(coupling.bore, "h6"), tip, bore=False)
    hub.chamfer(coupling.bore, tip)
    join_to_gear(plan, hub, body, aside=False)
    if (bore := rounded_down(coupling.bore / 2, 1.0)) >= 4 * WEB:
        hub.cut(bore)


def _bought(plan: Plan, cover: Blank, coupling: Coupling, motor: MotorFrame, low: float) -> Hardware:
    shape, high = Blank("coupling", Motion.INPUT, cover.origin, cover.direction), low + coupling.length
    shape.material = HARD_ALUMINIUM
    shape.add(coupling.outside, low, high)
    shape.cut(coupling.bore, -FAR, low + coupling.hub)
    shape.cut(motor.shaft, high - coupling.hub, FAR)
    shape.cut(coupling.outside - 4 * WEB, low + coupling.hub, high - coupling.hub)
    for bore, start, screw_at in (
        (coupling.bore, low, low + coupling.screw_from_end),
        (motor.shaft, high - coupling.hub, high - coupling.screw_from_end),
    ):
        Clamp(bore, coupling.screw).cut(shape, screw_at, start, start + coupling.hub)
    shape.name_diameter("input.shaft", fitted(coupling.bore, "H7"), low, bore=True, finish=None)
    bores = f"bores Ø{coupling.bore:g} and Ø{motor.shaft:g}"
    if plan.drive.style is InputStyle.SOLID_SHAFT and (keyway := plan.drive.keyway) and keyway.width:
        keyway_in_clamp(plan, shape, low, low + coupling.hub)
        bores += f", a {keyway.width.nominal:g} mm keyway in the first"
    if coupling.name:
        size = f"{coupling.name}, flexible, for {coupling.torque_nm:g} Nm: {bores}"
    else:
        rated = f", rated for {coupling.torque_nm:.2g} Nm or more" * bool(coupling.torque_nm)
        size = (
            f"backlash-free and flexible, with clamping hubs: H7 {bores}, "
            f"within Ø{coupling.outside:g} × {coupling.length:g}{rated}"
        )
    return Hardware(
        "coupling",
        "coupling",
        size,
        "",
        "",
        shape.finish(_COLOUR),
        speed=1.0,
        mass_kg=coupling.mass_kg,
        inertia_kgm2=coupling.inertia_kgm2,
    )
