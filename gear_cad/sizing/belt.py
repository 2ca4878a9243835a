"""The belt between the motor and the gear: which one carries the torque, and how hard it pulls."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from gear_cad.design import Design
from gear_cad.design.belt import USUAL_RATIO, Belt
from gear_cad.design.motor import Motor
from gear_cad.model.variant import Variant
from gear_cad.motors import with_motor
from gear_cad.sizing.demand import Demand, demand_on
from gear_cad.sizing.limits import Check, Rule, advise, judged, unchecked
from gear_cad.sizing.losses import LEAST_OVERALL
from gear_cad.sizing.motor import driving_input_nm
from gear_cad.sizing.outline import outline_of
from gear_cad.sizing.wording import figure
from gear_cad.standards.belts import BeltProfile, belt_source
from gear_cad.standards.motors import motor_frames
from gear_cad.standards.threads import thread

if TYPE_CHECKING:
    from gear_cad.model.gear import Gear
BELT_FORCE = Rule(
    "load.belt-force",
    "force in the belt, with a service factor of 1.5,",
    "N",
    "Take a wider belt, a coarser pitch or larger pulleys.",
    interface="input",
    needs="a duty and a belt",
)
BELT_TENSION = Rule(
    "load.belt-tension",
    "belt's tension at rest",
    "N",
    "Raise belt.tension_n, or leave it out.",
    at_least=True,
    interface="input",
    needs="a duty and belt.tension_n",
)
MOTOR_RADIAL = Rule(
    "load.motor-radial",
    "belt's pull on the motor's shaft",
    "N",
    "Take larger pulleys and a narrower belt, or a larger motor.",
    interface="input",
    needs="a duty, a belt and motor.radial_load_n",
)

SERVICE_FACTOR = 1.5  # the least that SDP/SI advises for small pitches
PULLEY_WALL = 2.0  # under the teeth
_TAUT = 0.65  # of the force: at 0.5 the slack span would just go slack
_SHAFT_UNDER_BELT = 14.0  # of the motor, in its bracket and its pulley's hub
_MOTOR_TEETH = (16, 18, 20, 22, 24, 26, 28, 30, 32, 36, 40, 44, 48, 60, 72)
_OVER_A_KEY = 1.4  # times a shaft's diameter
_OWN_SHAFT = 14.0  # the least of ours that carries a pulley, over its key
# A vendor's limit holds on the shaft itself. Our pulleys stand beyond it, and load its bearings so much more.
OVERHANG = 1.6

_Choice = tuple[BeltProfile, float, int, int]  # with its width, and the teeth on the motor and on the gear


@dataclass(frozen=True, slots=True)
class BeltDrive:
    profile: BeltProfile
    width: float
    motor_teeth: int
    gear_teeth: int
    torque_nm: float  # the greatest, at the gear's pulley
    stated_tension_n: float | None

    @property
    def ratio(self) -> float:
        return self.gear_teeth / self.motor_teeth

    @property
    def force_n(self) -> float:
        """The tight span's tension less the slack span's."""
        return 2000 * self.torque_nm / self.profile.pitch_diameter(self.gear_teeth)

    @property
    def usage(self) -> float:
        return SERVICE_FACTOR * self.force_n / self.profile.working_n(self.width)

    @property
    def highest_n(self) -> float:
        return self.profile.highest_n_per_mm * self.width

    @property
    def tension_n(self) -> float:
        needed = math.ceil(_TAUT * self.force_n)
        return self.stated_tension_n or max(self.profile.installation_n[self.width], needed)

    @property
    def pull_n(self) -> float:
        """On each shaft. At fixed centres the spans keep their sum; they are taken as parallel."""
        return max(2 * self.tension_n, self.force_n)

    @property
    def title(self) -> str:
        return (
            f"{self.profile.name}, {self.width:g} mm wide, on {self.motor_teeth} and {self.gear_teeth} teeth"
        )


def belt_in(variant: Variant, demand: Demand) -> BeltDrive | None:
    return None if demand.belt is None else demand.once(_belt_for, variant)


def _belt_for(demand: Demand, variant: Variant) -> BeltDrive:
    assert demand.belt
    return choose_belt(variant, demand.belt, demand.motor, driving_input_nm(variant, demand))


def belt_of(gear: "Gear", design: Design) -> BeltDrive:
    """For the duty. With none, for the gear's peak torque, or the motor's where that is less."""
    variant, asked = gear.variant, design.belt or Belt()
    motor = with_motor(design, variant.motors).motor
    if design.duty:
        return choose_belt(variant, asked, motor, driving_input_nm(variant, demand_on(gear, design)))
    at_output = variant.figure("ratings", "peak_torque_nm") or variant.figure("ratings", "rated_torque_nm")
    torques = (
        at_output and at_output / variant.ratio / LEAST_OVERALL,
        motor.peak_torque_nm and motor.peak_torque_nm * motor.ratio * asked.ratio,
    )
    return choose_belt(variant, asked, motor, min(filter(None, torques), default=0.0))


def choose_belt(variant: Variant, asked: Belt, motor: Motor, torque_nm: float) -> BeltDrive:
    """Of those that the design leaves open, the smallest that fits both shafts and overloads nothing."""
    on_gear = variant.figure("input_bearing", "radial_load_n")
    limits = (on_gear and on_gear / OVERHANG, motor.radial_load_n)
    most_pull = min(filter(None, limits), default=math.inf)
    return _best_belt(asked, *_shaft(motor), least_gear_pulley(variant), most_pull, torque_nm)


@lru_cache(maxsize=4096)  # many gears share all of these
def _best_belt(
    asked: Belt, shaft: float, length: float, least_root: float, most_pull: float, torque_nm: float
) -> BeltDrive:
    best, least = None, (math.inf, math.inf)
    for profile, width, motor_teeth, gear_teeth in _fitting(asked, shaft, length, least_root):
        belt = BeltDrive(profile, width, motor_teeth, gear_teeth, torque_nm, asked.tension_n)
        pull = max(belt.pull_n / most_pull, 1) if most_pull < math.inf else 1
        if pull <= least[0] and (overload := (pull, max(belt.usage, 1))) < least:
            best, least = belt, overload
            if overload == (1, 1):
                break
    assert best is not None
    return best


@lru_cache(maxsize=1024)
def _fitting(asked: Belt, shaft: float, length: float, least_root: float) -> list[_Choice]:
    """Those whose pulleys fit both shafts, or else all."""
    choices = _choices(asked, length)
    least_on_motor = shaft + 2 * PULLEY_WALL
    fitting = [one for one, motor, gear in choices if gear >= least_root and motor >= least_on_motor]
    return fitting or [one for one, _, _ in choices]


@lru_cache(maxsize=64)
def _choices(asked: Belt, shaft_length: float) -> list[tuple[_Choice, float, float]]:
    """Each with the roots of its pulleys. The smallest first, but those too wide for the shaft last."""

    def size(choice: _Choice) -> tuple[bool, float]:
        profile, width, _, gear_teeth = choice
        too_wide = width + _SHAFT_UNDER_BELT > (shaft_length or math.inf)
        return too_wide, profile.pitch_diameter(gear_teeth) + width

    pairs = [asked.teeth] if asked.teeth else [(teeth, USUAL_RATIO * teeth) for teeth in _MOTOR_TEETH]
    choices = [
        (profile, width, *pair)
        for profile in asked.profiles
        for width in ([asked.width_mm] if asked.width_mm else profile.installation_n)
        for pair in pairs
    ]
    return [
        (one, one[0].root_diameter(one[2]), one[0].root_diameter(one[3])) for one in sorted(choices, key=size)
    ]


def _shaft(motor: Motor) -> tuple[float, float]:
    """Its diameter and length; 0 where they are not known."""
    frame = motor_frames().get(motor.frame or "")
    shaft, length = (frame.shaft, frame.shaft_length) if frame else (0.0, 0.0)
    return motor.shaft_mm or shaft, motor.shaft_length_mm or length


def hollow_hub_bore(variant: Variant) -> float:
    """What a hub on the hollow shaft stands round: the heads of the screws in its end, or its bore."""
    outline = outline_of(variant)
    if outline.input_screws is None:
        return outline.through_bore_mm or 0.0
    pcd, screw = outline.input_screws
    return pcd + thread(screw).head_diameter + 1


@lru_cache(maxsize=4096)
def least_gear_pulley(variant: Variant) -> float:
    """Under the teeth."""
    outline = outline_of(variant)
    if not outline.has_input:
        return 0.0
    if outline.solid_shaft_mm:
        return _OVER_A_KEY * outline.solid_shaft_mm + 2 * PULLEY_WALL
    if not outline.hollow_shaft_mm:
        return _OWN_SHAFT + 2 * PULLEY_WALL
    return max(outline.hollow_shaft_mm, hollow_hub_bore(variant)) + 2 * PULLEY_WALL


def radial_on_input(variant: Variant, demand: Demand) -> tuple[float, str]:
    """The duty's radial load or the belt's pull, whichever is greater, and a word on the belt."""
    stated, belt = abs(demand.duty.input_loads.radial_n), belt_in(variant, demand)
    if belt is None:
        return stated, ""
    if stated > belt.pull_n:
        return stated, f"That is the duty's radial load; the belt's pull is {figure(belt.pull_n)} N."
    return belt.pull_n, f"The belt pulls with {figure(belt.pull_n)} N: {belt.title}."


def belt_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    belt = belt_in(variant, demand)
    if belt is None:
        return

    def working() -> str:
        pitch = belt.profile.pitch_diameter(belt.gear_teeth)
        return (
            f"{SERVICE_FACTOR:g} × 2T/d = {SERVICE_FACTOR:g} × 2 × {figure(belt.torque_nm)}"
            f"/{figure(pitch / 1000)}, with the peak torque at the gear's input"
        )

    # Makers' ratings differ severalfold, so only a belt beyond the highest fails, service factor aside.
    beyond = belt.force_n > belt.highest_n
    limit_n = belt.highest_n if beyond else belt.profile.working_n(belt.width)
    force = judged(BELT_FORCE, variant, SERVICE_FACTOR * belt.force_n, limit_n, (), working)
    force.cited = belt_source("highest_tension" if beyond else "working_tension")
    if beyond:
        force.remark = f"{belt.title}; the limit is the highest rating of such a belt, scaled to its width."
        yield force
    else:
        advice = f" Gates rates such a belt for up to {figure(belt.highest_n)} N: see your maker's table."
        yield advise(force, f"{belt.title}; the limit is its working tension.{advice * (belt.usage > 1)}")
    if belt.stated_tension_n:
        taut = judged(BELT_TENSION, variant, belt.tension_n, belt.force_n / 2, (), lambda: "half of 2T/d")
        yield advise(taut, "Below that, one span goes slack at the peak torque, and the belt may jump.")
    yield from pull_on_motor(variant, demand)


def pull_on_motor(variant: Variant, demand: Demand) -> Iterator[Check]:
    if (limit := demand.motor.radial_load_n) and (belt := belt_in(variant, demand)):
        pull = judged(MOTOR_RADIAL, variant, belt.pull_n, limit, (), lambda: "the tension of both spans")
        pull.cited = demand.model.source if demand.model else ""
        yield pull


def unstated_belt(variant: Variant, demand: Demand) -> Iterator[Check]:
    if (belt := belt_in(variant, demand)) and not demand.motor.radial_load_n:
        check = unchecked(MOTOR_RADIAL, variant, belt.pull_n, "")
        check.supply, check.decisive = "Give motor.radial_load_n.", False
        yield check
