"""How a motor on the axis meets a gear: the sizes of the hub between them, and whether there is room."""

from dataclasses import dataclass

from gear_cad.mating.blank import rounded_up
from gear_cad.mating.drives.clamp import Clamp, clamp_screw
from gear_cad.mating.drives.coupling_choice import coupling_for
from gear_cad.mating.drives.input_end import inside_screws, least_at_gear, torque_in
from gear_cad.mating.drives.motor_mount import as_flanged, waist_inside_screws
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.mating.screws import WEB, usable_threads
from gear_cad.standards.machine_elements import Ring, shaft_seals
from gear_cad.standards.motors import MotorFrame

_SLEEVE_WALL, _THINNEST_SLEEVE = 1.5, 1.0
_THINNEST_WAIST = 2.0
_LEAD_IN = 2.0  # on the diameter: the seal's land stands this far over the slit sleeve, which the lip passes
_THICKEST_SCREW = 0.65  # for the shaft's diameter


@dataclass(frozen=True, slots=True)
class Hub:
    """What the wave generator is given to hold the motor's shaft."""

    clamp: Clamp  # round its slit sleeve
    land: float
    seal: Ring | None  # None: we hold none so large

    @property
    def chamber(self) -> float:
        """In which the clamp turns."""
        return rounded_up(self.clamp.swept + 2 * RUNNING)


def _clamp(plan: Plan, motor: MotorFrame, sleeve: float) -> Clamp:
    """The usual screw for the shaft; a larger one where the torque asks for it and the ring still gets in."""
    clamp, needed = Clamp(sleeve, clamp_screw(motor.shaft)), torque_in(plan)
    for screw in (
        one
        for one in usable_threads()
        if clamp.screw.diameter < one.diameter <= _THICKEST_SCREW * motor.shaft
    ):
        larger = Clamp(sleeve, screw)
        if clamp.holds_n() * motor.shaft / 2000 >= needed or larger.swept + 2 * RUNNING > motor.pilot:
            break
        clamp = larger
    return clamp


def hub_for(plan: Plan, motor: MotorFrame) -> Hub:
    free = inside_screws(plan) or float("inf")
    sleeve = max(
        motor.shaft + 2 * _THINNEST_SLEEVE, min(rounded_up(motor.shaft + 2 * _SLEEVE_WALL, 0.5), free)
    )
    clamp, least = _clamp(plan, motor, sleeve), sleeve + _LEAD_IN
    # A ring that cannot pass the motor's pilot goes in through the seal's bore.
    bore = clamp.swept + 4 * RUNNING if clamp.outside + RUNNING > as_flanged(motor).pilot else 0.0
    seals = [seal for seal in shaft_seals() if seal.bore >= least and seal.outside >= bore]
    # A land among the screws of a cam must be slim enough for their heads, or wide enough to sink them.
    slim = [seal for seal in seals if plan.drive.pattern and seal.bore <= free]
    seal = next(iter(slim or [seal for seal in seals if seal.bore >= least_at_gear(plan)]), None)
    return Hub(clamp, seal.bore if seal else rounded_up(max(least, least_at_gear(plan))), seal)


def with_own_flange(plan: Plan, motor: MotorFrame) -> MotorFrame:
    """The motor as the mount meets it. One with threads in its face is screwed on from the mount's waist.

    It gets a plate where no waist inside those screws can hold the clamp, the seal or the pilot.
    """
    if not motor.tapped or plan.design.joint.motor_mount == "stacked":
        return as_flanged(motor)
    inner = waist_inside_screws(motor) - 2 * _THINNEST_WAIST
    if plan.input_supported:
        needed = coupling_for(plan, motor).outside + 2 * RUNNING
    else:
        hub = hub_for(plan, motor)
        needed = max(hub.chamber, hub.seal.outside if hub.seal else 0.0)
        needed = inner + 1 if hub.clamp.outside + RUNNING > motor.pilot else needed
    return as_flanged(motor) if max(needed, motor.pilot) > inner else motor


def misfit(plan: Plan, motor: MotorFrame) -> str:
    """Why the motor cannot drive this gear; empty if it can."""
    drive, cup = plan.drive, plan.wave_generator_diameter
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
    if plan.input_supported:
        turning = coupling_for(plan, motor).outside
    else:
        hub = hub_for(plan, motor)
        turning = hub.clamp.outside
        if drive.pattern and motor.shaft + 2 * _THINNEST_SLEEVE > inside_screws(plan):
            return (
                f"its Ø{motor.shaft:g} shaft must end between the input hub's screws on "
                f"Ø{drive.pattern.pcd_mm:g}, which leave room for "
                f"Ø{inside_screws(plan) - 2 * _THINNEST_SLEEVE:g}"
            )
        if hub.land > cup - 6:
            return (
                f"its Ø{motor.shaft:g} shaft needs a hub of Ø{hub.land:g}, which leaves no wall over "
                f"the gear's Ø{cup:g} wave generator"
            )
    flanged = as_flanged(motor)
    if turning + 2 * RUNNING + 2 * WEB > flanged.pcd - flanged.screw.diameter:
        return f"its screws on Ø{flanged.pcd:g} would break into the room for the Ø{turning:g} clamp"
    return ""
