"""What the motor must give to drive a gear through the duty, held against the motor's figures."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from gear_cad.model.findings import Status
from gear_cad.model.motor import Curve
from gear_cad.model.variant import Variant
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.gearing import reduction
from gear_cad.sizing.limits import Check, Rule, advise, judged, unchecked
from gear_cad.sizing.losses import Losses, losses_of
from gear_cad.sizing.profile import profile_of
from gear_cad.sizing.wording import figure

_STRONGER = "Take a stronger motor or a higher ratio."
MOTOR_TORQUE = Rule(
    "load.motor-torque",
    "peak torque at the motor",
    "Nm",
    _STRONGER,
    interface="input",
    needs="a duty and motor.peak_torque_nm",
)
MOTOR_RMS = Rule(
    "load.motor-rms-torque",
    "RMS torque at the motor",
    "Nm",
    _STRONGER,
    interface="input",
    needs="a duty and motor.rated_torque_nm",
)
MOTOR_SPEED = Rule(
    "load.motor-speed",
    "motor speed",
    "rpm",
    "Take a lower ratio, or run more slowly.",
    interface="input",
    needs="a duty and motor.max_speed_rpm",
)

_INERTIA = ("body", "inertia_kgm2")
_RAD_S_PER_RPM = math.pi / 30


@dataclass(frozen=True, slots=True)
class MotorNeed:
    peak_nm: float
    rms_nm: float
    rpm: float
    ratio: int  # the gear's
    inertia_kgm2: float  # at the gear's input, the rotor's included
    losses: Losses
    assumes: str  # the efficiency, and what could not be counted
    formula: str

    @property
    def working(self) -> str:
        return f"{self.formula}. {self.assumes}"


def motor_need(variant: Variant, demand: Demand) -> MotorNeed:
    ratio = abs(reduction(variant, demand))
    return demand.once(_need, ratio, losses_of(variant, demand), variant.figure(*_INERTIA))


def _need(demand: Demand, ratio: int, losses: Losses, gear_inertia: float | None) -> MotorNeed:
    motor, profile = demand.motor, profile_of(demand.cycle)
    inertia = (gear_inertia or 0.0) + (motor.rotor_inertia_kgm2 or 0.0) * demand.motor_ratio**2
    left_out = [f"The stage of {demand.motor_ratio:g} before the gear is taken as lossless."] * (
        demand.motor_ratio != 1
    )
    left_out += ["The pulleys' inertia is not counted."] * bool(demand.belt)
    if profile.jumps:
        left_out.append("Where the steps' speed jumps with no ramp, inertia is not counted.")
    if any(phase.peak_rpm_per_s for phase in profile.phases):
        if motor.rotor_inertia_kgm2 is None:
            left_out.append("The rotor's inertia is not given, and not counted.")
        if gear_inertia is None:
            left_out.append("The gear's inertia is not printed, and not counted.")
    formula = (
        f"T/(R·η) + no-load torque + J·α, at its greatest; R = {ratio},"
        f" J = {figure(inertia)} kg·m² at the gear's input"
    )
    peak, rms = _torques(demand, ratio, losses, losses.efficiency, inertia)
    rpm = demand.max_rpm * ratio * demand.motor_ratio
    return MotorNeed(peak, rms, rpm, ratio, inertia, losses, " ".join((losses.basis, *left_out)), formula)


def greatest_input_nm(variant: Variant, demand: Demand) -> float:
    """Between the motor and the gear, so without the rotor's inertia; an impact is passed back whole."""
    return max(driving_input_nm(variant, demand), demand.momentary_nm / abs(reduction(variant, demand)))


def driving_input_nm(variant: Variant, demand: Demand) -> float:
    losses, ratio = losses_of(variant, demand), abs(reduction(variant, demand))
    return demand.once(_at_the_input, ratio, losses, losses.efficiency, variant.figure(*_INERTIA) or 0.0)[0]


def least_need(variant: Variant, demand: Demand) -> tuple[float, float, float]:
    """Peak torque, RMS torque and speed that any motor must give, whatever its rotor's inertia."""
    return demand.once(_least_need, abs(reduction(variant, demand)), losses_of(variant, demand))


def _least_need(demand: Demand, ratio: int, losses: Losses) -> tuple[float, float, float]:
    steady = _input_torque(ratio, losses, losses.efficiency, 0.0)

    def torque(output_nm: float, rpm: float, rpm_per_s: float) -> float:
        return steady(output_nm, rpm, 0.0) if rpm_per_s >= 0 else output_nm / ratio  # inertia may help

    peak, rms = _peak_and_rms(demand, torque)
    return peak / demand.motor_ratio, rms / demand.motor_ratio, demand.max_rpm * ratio * demand.motor_ratio


def _torques(
    demand: Demand, ratio: int, losses: Losses, efficiency: float, inertia: float
) -> tuple[float, float]:
    peak, rms = demand.once(_at_the_input, ratio, losses, efficiency, inertia)
    return peak / demand.motor_ratio, rms / demand.motor_ratio


def _at_the_input(
    demand: Demand, ratio: int, losses: Losses, efficiency: float, inertia: float
) -> tuple[float, float]:
    return _peak_and_rms(demand, _input_torque(ratio, losses, efficiency, inertia))


def _peak_and_rms(demand: Demand, torque: Callable[[float, float, float], float]) -> tuple[float, float]:
    phases = profile_of(demand.cycle).phases
    peak = max(torque(p.peak_nm, p.top_rpm, p.peak_rpm_per_s) for p in phases)
    heat = sum(torque(p.rms_nm, p.mean_rpm, p.rms_rpm_per_s) ** 2 * p.seconds for p in phases)
    return peak, math.sqrt(heat / demand.period_s)


def _input_torque(
    ratio: int, losses: Losses, efficiency: float, inertia: float
) -> Callable[[float, float, float], float]:
    """Duties seldom sign their torques truly, so a moving load is always taken as driven."""

    def torque(output_nm: float, rpm: float, rpm_per_s: float) -> float:
        ideal, drag = output_nm / ratio, losses.drag_nm(rpm * ratio)
        lost = ideal / efficiency - ideal if rpm else 0.0
        if losses.overall:
            lost = max(0.0, lost - drag)
        return ideal + lost + abs(drag + inertia * ratio * rpm_per_s * _RAD_S_PER_RPM)

    return torque


def _top_speed(demand: Demand) -> float | None:
    at_the_gear = demand.duty.max_input_rpm
    limits = (demand.motor.max_speed_rpm, at_the_gear and at_the_gear * demand.motor_ratio)
    return min(filter(None, limits), default=None)


def motor_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    """Of the figures that the design gives. One that it lacks says nothing against a gear."""
    motor, ratio = demand.motor, abs(reduction(variant, demand)) * demand.motor_ratio
    if limit := _top_speed(demand):
        top = demand.max_rpm
        speed = judged(
            MOTOR_SPEED, variant, top * ratio, limit, (), lambda: f"nmax × R = {figure(top)} × {ratio:g}"
        )
        speed.cited = _source(demand, "max_speed_rpm", limit)
        yield speed
    if not (motor.peak_torque_nm or motor.rated_torque_nm):
        return
    need = motor_need(variant, demand)
    # What it gives without pause, it gives briefly too.
    peak = motor.peak_torque_nm or (motor.rated_torque_nm if _covers(motor.rated_torque_nm, need) else None)
    for index, (rule, torque, given) in enumerate(
        ((MOTOR_TORQUE, need.peak_nm, peak), (MOTOR_RMS, need.rms_nm, motor.rated_torque_nm))
    ):
        if given is None:
            continue
        check = judged(rule, variant, torque, given, need.losses.rows, lambda: need.formula)
        check.remark = f"The motor is {demand.model.title}. {need.assumes}" if demand.model else need.assumes
        check.cited = _source(demand, ("peak_torque_nm", "rated_torque_nm")[index], given)
        lossless = check.status is Status.FAIL and need.losses.assumed
        if lossless and _torques(demand, need.ratio, need.losses, 1.0, need.inertia_kgm2)[index] <= given:
            advise(check, f"{need.assumes} A better one may do: give duty.efficiency_percent.")
        elif check.status is Status.PASS and demand.model:
            _allow_for_speed(check, demand, demand.model.curve, need)
        yield check


def _source(demand: Demand, key: str, limit: float) -> str:
    return demand.model.source if demand.model and demand.model.figure(key) == limit else ""


def _allow_for_speed(check: Check, demand: Demand, curve: Curve, need: MotorNeed) -> None:
    """Past its curve's corner a motor gives less: the peak in each phase, the RMS at the mean speed."""
    top, level, ratio, losses = demand.motor.max_speed_rpm, check.limit, need.ratio, need.losses
    turns = ratio * demand.motor_ratio
    if check.rule is MOTOR_RMS:
        corner, at_top = curve.rated_speed_rpm, curve.rated_torque_at_max_nm
        points = [(check.measured or 0.0, demand.average_rpm * turns)]
    else:
        corner, at_top = curve.peak_speed_rpm or curve.rated_speed_rpm, curve.peak_torque_at_max_nm
        torque = _input_torque(ratio, losses, losses.efficiency, need.inertia_kgm2)
        points = [
            (torque(p.peak_nm, p.top_rpm, p.peak_rpm_per_s) / demand.motor_ratio, p.top_rpm * turns)
            for p in profile_of(demand.cycle).phases
        ]
    if not (corner and top and level) or corner >= top:
        return
    fall = (level - min(at_top or 0.0, level)) / (top - corner)
    short = [
        (needed, given, rpm)
        for needed, rpm in points
        if rpm <= top and needed > (given := level - fall * max(rpm - corner, 0.0))
    ]
    if not short:
        return
    check.measured, check.limit, rpm = max(short, key=lambda point: point[0] - point[1])
    check.status = Status.FAIL
    where = f"That is at {figure(rpm)} rpm; the motor gives {figure(level)} Nm up to {figure(corner)} rpm."
    if at_top is None:
        advise(
            check, f"{where} No curve is printed beyond, so a straight fall to 0 is assumed. {check.remark}"
        )
    elif losses.assumed and check.measured * losses.efficiency <= check.limit:
        advise(check, f"{where} {check.remark} A better one may do: give duty.efficiency_percent.")
    else:
        check.remark = f"{where} {check.remark}"


def _covers(rated_nm: float | None, need: MotorNeed) -> bool:
    return rated_nm is not None and need.peak_nm <= rated_nm


def unstated_motor(variant: Variant, demand: Demand, offer: str) -> Iterator[Check]:
    """Tells the need where the design lacks the motor's figure: in one finding, if it has no torque."""
    motor, need = demand.motor, motor_need(variant, demand)

    def lacking(rule: Rule, measured: float, remark: str, keys: str) -> Check:
        check = unchecked(rule, variant, measured, remark)
        check.supply, check.decisive = f"Give {keys}.", False
        check.rows = () if rule is MOTOR_SPEED else need.losses.rows
        return check

    if not (motor.peak_torque_nm or motor.rated_torque_nm):
        remark = f"It must also give {figure(need.rms_nm)} Nm RMS and {figure(need.rpm)} rpm. {need.assumes}"
        keys = "motor.peak_torque_nm, rated_torque_nm" + ", max_speed_rpm" * (_top_speed(demand) is None)
        keys = f"motor.model, or {keys}" if offer else keys
        yield lacking(MOTOR_TORQUE, need.peak_nm, f"{remark} {offer}".strip(), keys)
        return
    if not (motor.peak_torque_nm or _covers(motor.rated_torque_nm, need)):
        yield lacking(MOTOR_TORQUE, need.peak_nm, need.assumes, "motor.peak_torque_nm")
    if not motor.rated_torque_nm:
        yield lacking(MOTOR_RMS, need.rms_nm, need.assumes, "motor.rated_torque_nm")
    if _top_speed(demand) is None:
        yield lacking(MOTOR_SPEED, need.rpm, "", "motor.max_speed_rpm")
