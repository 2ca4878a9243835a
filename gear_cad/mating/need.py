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
    body: float  # of our part on the wave generator, where it passes through the cover
    widest: float  # of that part, at the gear's end
    neck: float  # of the cover around it
    screw: Thread  # that holds the cover to a part of ours
    covered: bool  # False: the input is left bare, or the gear has its own motor adapter
    bearing: Ring | None = None  # of our input shaft, where there is no motor
    seal: Ring | None = None  # on the body, where grease would reach the motor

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


def _at_the_gear(plan: Plan) -> float:
    """The least diameter of our part there: a shoulder, a flange for screws, or a wall for set screws."""
    drive, size = plan.drive, plan.drive.diameter.nominal
    if drive.pattern:
        over_screws = drive.pattern.pcd_mm + head_bore(thread(drive.pattern.thread)) + 2
        return rounded_up(max(over_screws, size + 5))
    if drive.style is InputStyle.SOLID_SHAFT:
        return rounded_up(size + 2 * set_screw_for(size).diameter + 2)
    return rounded_up(size + (8 if drive.style is InputStyle.HOLLOW_SHAFT else 3))


def _inside_screws(plan: Plan) -> float:
    """The diameter that the heads of the screws in the gear's input face leave free."""
    pattern = plan.drive.pattern
    return pattern.pcd_mm - head_bore(thread(pattern.thread)) if pattern else 0.0


def _body(plan: Plan, motor: MotorFrame) -> float:
    """Of the socket. Where there is grease behind it, it has the size of a shaft seal."""

    def sized(least: float) -> float:
        seals = [] if plan.input_supported else [seal.bore for seal in shaft_seals() if seal.bore >= least]
        return seals[0] if seals else rounded_up(least)

    slim = sized(motor.shaft + 2 * set_screw_for(motor.shaft).diameter)
    return slim if slim <= _inside_screws(plan) else sized(max(slim, _at_the_gear(plan)))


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
    body, flanged = _body(plan, motor), as_flanged(motor)
    if drive.pattern and motor.shaft + 2 > _inside_screws(plan):
        return (
            f"its Ø{motor.shaft:g} shaft must end between the input hub's screws on "
            f"Ø{drive.pattern.pcd_mm:g}, which leave room for Ø{_inside_screws(plan) - 2:g}"
        )
    if body > cup - 6 and drive.style is not InputStyle.HOLLOW_SHAFT:
        return (
            f"its Ø{motor.shaft:g} shaft needs a coupling of Ø{body:g}, which leaves no wall over "
            f"the gear's Ø{cup:g} wave generator"
        )
    if body + 4 > flanged.pcd - flanged.screw.diameter:
        return f"its screws on Ø{flanged.pcd:g} would break into the room for the Ø{body:g} coupling"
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
    return suited[-1] if suited else next(iter(servos), None)


def _cable_bore(plan: Plan, motor: MotorFrame | None) -> float:
    asked, hollow = plan.design.joint.cable_bore_mm, plan.drive.through_bore
    if not asked:
        return hollow if hollow and asked is None and motor is None else 0.0
    if hollow is None:
        cause = f"{plan.gear.code} has no hollow shaft for a cable. Remove the key, or take a hollow type."
    elif asked > hollow:
        cause = f"Ø{asked:g} is wider than the gear's hollow shaft. Use {hollow:g} or less."
    elif motor:
        cause = "a motor on the axis closes the hollow shaft. Set `motor: none` and drive it by a belt."
    else:
        return asked
    raise plan.design.error("joint.cable_bore_mm", cause)


def _input_bearing(plan: Plan) -> Ring:
    """A cam's screws must pass beside the journal; a hub's stub must not outgrow it."""
    if plan.drive.pattern:
        passing = [ring for ring in bearings() if ring.shaft_shoulder <= min(_inside_screws(plan), 30)]
        return (passing or bearings()[:1])[-1]
    return next((ring for ring in bearings() if ring.bore >= plan.drive.diameter.nominal), bearings()[-1])


def settle(plan: Plan) -> Need:
    drive, wall, motor = plan.drive, plan.gear.inner_wall, _motor(plan)
    cable_bore, outside, least = (
        _cable_bore(plan, motor),
        plan.gear.outside_diameter or 0.0,
        _at_the_gear(plan),
    )
    if drive.adapter or (motor is None and plan.input_supported):
        body = least + 4 * bool(drive.pattern) if drive.through_bore else drive.outside_diameter
        return Need(motor, cable_bore, body, body, 0.0, cover_screw(outside), covered=False)
    bearing, seal, across = None, None, 0.0
    if motor:
        body, across = _body(plan, motor), as_flanged(motor).across_corners
        seal = None if plan.input_supported else next((s for s in shaft_seals() if s.bore == body), None)
    else:
        bearing = _input_bearing(plan)
        slim = bearing.shaft_shoulder <= _inside_screws(plan)
        body = bearing.shaft_shoulder if slim else max(least, bearing.shaft_shoulder)
    widest = max(body, least)
    hub = drive.outside_diameter if drive.style in (InputStyle.HUB, InputStyle.COLLET) else 0.0
    bores = [widest + 2, hub + 2, *(ring.outside for ring in (bearing, seal) if ring)]
    bores += [wall.opening.nominal] if wall and wall.opening else []
    neck = rounded_up(max(across, max(bores) + 2 * plan.wall))
    return Need(
        motor, cable_bore, body, widest, neck, cover_screw(max(outside, neck) + 8), True, bearing, seal
    )
