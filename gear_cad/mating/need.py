"""How the wave generator will be driven, and the room that this takes. It is settled before any part."""

from dataclasses import dataclass

from gear_cad.mating.blank import rounded_up
from gear_cad.mating.motor import as_flanged, stated_motor
from gear_cad.mating.plan import Plan
from gear_cad.mating.screws import cover_screw
from gear_cad.model.interface import InputStyle
from gear_cad.model.part import Motion
from gear_cad.standards.machine_elements import Ring, bearings, shaft_seals
from gear_cad.standards.motors import MotorFrame, motor_frames
from gear_cad.standards.threads import Thread, thread

_FRAME_BY_CUP = 1.25  # a servo up to this many cup diameters wide suits the gear's torque


@dataclass(frozen=True, slots=True)
class Need:
    motor: MotorFrame | None
    cable_bore: float
    body: float  # of our part on the wave generator
    neck: float  # of the cover around it
    screw: Thread  # that holds the cover to a part of ours
    covered: bool  # False: the input is left bare, or the gear has its own motor adapter
    bearing: Ring | None = None  # of our input shaft, where there is no motor

    @property
    def passage(self) -> float:
        return self.body + 2


def wave_generator_diameter(plan: Plan) -> float:
    return max(part.outside_diameter for part in plan.gear.members if part.motion is Motion.INPUT)


def set_screw_for(shaft: float) -> Thread:
    return thread(
        "M3" if shaft < 7 else "M4" if shaft < 12 else "M5" if shaft < 17 else "M6" if shaft < 26 else "M8"
    )


def head_bore(screw: Thread) -> float:
    """Closer than the standard counterbore, as the hub has little room."""
    return screw.head_diameter + 0.5


def _least_body(plan: Plan) -> float:
    drive = plan.drive
    size = drive.diameter.nominal
    least = {
        InputStyle.SOLID_SHAFT: size + 2 * set_screw_for(size).diameter + 2,
        InputStyle.HOLLOW_SHAFT: size + 5,
    }
    if drive.pattern:
        over_screws = drive.pattern.pcd_mm + head_bore(thread(drive.pattern.thread)) + 2
        return max(least.get(drive.style, 0.0), over_screws)
    return size + 8 if drive.style is InputStyle.HOLLOW_SHAFT else least.get(drive.style, size + 3)


def _body(plan: Plan, motor: MotorFrame) -> float:
    """Where there is grease behind it, it has the size of a shaft seal."""
    least = max(_least_body(plan), motor.shaft + 2 * set_screw_for(motor.shaft).diameter)
    sealed = [] if plan.input_supported else [seal.bore for seal in shaft_seals() if seal.bore >= least]
    return sealed[0] if sealed else rounded_up(least)


def misfit(plan: Plan, motor: MotorFrame) -> str:
    """Why the motor cannot drive this gear; empty if it can."""
    drive, cup = plan.drive, wave_generator_diameter(plan)
    if adapter := drive.adapter:
        offered = {"pilot": (motor.pilot, adapter.pilots), "bolt circle": (motor.pcd, adapter.pcds)}
        for what, (size, sizes) in offered.items():
            if not any(abs(size - other) < 0.1 for other in sizes):
                listed = ", ".join(f"Ø{other:g}" for other in sizes)
                return f"its {what} is Ø{size:g}, and the gear's motor adapter is made for {listed}"
        if motor.tapped:
            return "its threads are in its face, and so are those of the gear's motor adapter"
        if motor.shaft != drive.diameter.nominal:
            return (
                f"its shaft is Ø{motor.shaft:g} and the gear's collet Ø{drive.diameter.nominal:g}; "
                "`options.bore_mm` chooses among the charted bores"
            )
        return ""
    if drive.pattern:
        room = drive.pattern.pcd_mm - head_bore(thread(drive.pattern.thread)) - 2
        if motor.shaft > room:
            return (
                f"its Ø{motor.shaft:g} shaft must end between the input hub's screws on "
                f"Ø{drive.pattern.pcd_mm:g}, which leave room for Ø{room:g}"
            )
    if _body(plan, motor) > cup - 6 and drive.style is not InputStyle.HOLLOW_SHAFT:
        return (
            f"its Ø{motor.shaft:g} shaft needs a coupling of Ø{_body(plan, motor):g}, which leaves no wall over "
            f"the gear's Ø{cup:g} wave generator"
        )
    return ""


def _motor(plan: Plan) -> MotorFrame | None:
    design, frames = plan.design, motor_frames().values()
    if (motor := stated_motor(design)) is not None:
        if why := misfit(plan, motor):
            fitting = [frame.name for frame in frames if not misfit(plan, frame)]
            cure = f"Frames that fit: {', '.join([*fitting, 'none'])}."
            raise design.error("motor.frame", f"{motor.name} does not fit {plan.gear.code}: {why}. {cure}")
        return motor
    if design.motor.frame == "none" or (plan.drive.through_bore and design.joint.cable_bore_mm != 0):
        return None
    servos = [frame for frame in frames if frame.name.startswith("servo") and not misfit(plan, frame)]
    suited = [frame for frame in servos if frame.body <= _FRAME_BY_CUP * wave_generator_diameter(plan)]
    matching = [frame for frame in suited[-2:] if frame.shaft == plan.drive.diameter.nominal]
    return (matching or suited or servos[:1] or [None])[-1]


def _cable_bore(plan: Plan, motor: MotorFrame | None) -> float:
    asked, hollow = plan.design.joint.cable_bore_mm, plan.drive.through_bore
    if not asked:
        return hollow if hollow and asked is None and motor is None else 0.0
    if hollow is None:
        cause = f"{plan.gear.code} has no hollow shaft for a cable to pass. Remove the key, or take a type with one."
    elif asked > hollow:
        cause = f"Ø{asked:g} is wider than the gear's hollow shaft. Use {hollow:g} or less."
    elif motor:
        cause = "a motor on the axis closes the hollow shaft. Set `motor: none` and drive it by a belt."
    else:
        return asked
    raise plan.design.error("joint.cable_bore_mm", cause)


def _input_bearing(plan: Plan) -> Ring:
    """A cam's screws must pass beside the journal; a hub's stub must not outgrow it."""
    drive = plan.drive
    if drive.pattern:
        room = drive.pattern.pcd_mm - head_bore(thread(drive.pattern.thread))
        return [ring for ring in bearings() if ring.bore <= max(min(room, 25), 10)][-1]
    return next((ring for ring in bearings() if ring.bore >= drive.diameter.nominal), bearings()[-1])


def settle(plan: Plan) -> Need:
    motor = _motor(plan)
    cable_bore, outside = _cable_bore(plan, motor), plan.gear.outside_diameter or 0.0
    if plan.drive.adapter or (motor is None and plan.input_supported):
        return Need(motor, cable_bore, plan.drive.outside_diameter, 0.0, cover_screw(outside), covered=False)
    wall = plan.gear.inner_wall
    hub = plan.drive.outside_diameter + 2 if plan.drive.style in (InputStyle.HUB, InputStyle.COLLET) else 0.0
    opening = max(hub, wall.opening.nominal if wall and wall.opening else 0.0)
    if motor is None:
        bearing = _input_bearing(plan)
        body = rounded_up(max(_least_body(plan), bearing.shaft_shoulder))
        neck = rounded_up(max(bearing.outside, body + 2, opening) + 2 * plan.wall)
        return Need(None, cable_bore, body, neck, cover_screw(outside), True, bearing)
    body, flanged = _body(plan, motor), as_flanged(motor)
    neck = rounded_up(max(flanged.across_corners, max(body + 2, opening) + 2 * plan.wall))
    return Need(motor, cable_bore, body, neck, cover_screw(max(outside, neck) + 8), covered=True)
