"""How a gear behaves under the duty: figures that are reported, and, but for resonance, not judged."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from gear_cad.model.variant import Variant
from gear_cad.sizing import gearing
from gear_cad.sizing.bearings import has_output_bearing, tilting_moment
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.limits import Check, Row, Rule, judged
from gear_cad.sizing.losses import NO_LOAD_RPM
from gear_cad.sizing.motor import motor_need
from gear_cad.sizing.wording import figure

RESONANCE = Rule(
    "load.resonance",
    "resonance",
    "Hz",
    "Take a stiffer gear, or lessen the inertia.",
    True,
    needs="duty.min_resonance_hz and the inertia",
)

_ARCMIN_PER_RAD = 60 * 180 / math.pi
_THRUST_EXTRA = ("selection", "thrust_extra_n")
_K1 = ("stiffness", "k1_nm_per_rad")
_NOT_PRINTED = "the vendor prints none"
_USUAL_FLEXINGS = 10_000


@dataclass(frozen=True, slots=True)
class Figure:
    key: str  # in JSON
    title: str
    value: float | None
    unit: str
    working: str
    rows: tuple[Row, ...] = ()


def figures_of(variant: Variant, demand: Demand) -> Iterator[Figure]:
    signed = gearing.reduction(variant, demand)
    fixed = "flexspline or output flange" if demand.flexspline_fixed else "circular spline or housing"
    sense = "with" if signed > 0 else "against"
    working = f"{fixed} fixed: the output turns {sense} the input"
    yield Figure("reduction", "reduction", signed, "", working, (("body", "output_direction"),))
    yield from _impacts(variant, demand, abs(signed))
    yield _wind_up(variant, demand.peak_nm)
    yield from _tilt(variant, demand)
    yield from _resonance(variant, demand, abs(signed))
    yield thrust(variant, demand.momentary_nm)
    yield from _friction(variant, demand, abs(signed))
    yield from _motor(variant, demand)
    yield _grease(variant, demand)


def _printed(variant: Variant, row: Row, title: str, unit: str, working: str = "") -> Figure:
    value = variant.figure(*row)
    return Figure(row[1], title, value, unit, _NOT_PRINTED if value is None else working, (row,))


def _impacts(variant: Variant, demand: Demand, ratio: int) -> Iterator[Figure]:
    impact = demand.duty.impact
    if impact is None:
        return
    allowed, rows = gearing.impacts_allowed(variant, impact, ratio), gearing.impact_rows(variant)
    working = gearing.impacts_working(variant, impact, ratio)
    if allowed is None:
        working = "give the impact's duration_s and speed_rpm" if variant.figure(*rows[0]) else _NOT_PRINTED
    within_peak = abs(impact.torque_nm) <= (variant.figure("ratings", "peak_torque_nm") or 0.0)
    if within_peak:
        working += "; this impact is within the peak torque, whose repeats are not limited"
    yield Figure("impacts_allowed", "impacts allowed", allowed, "", working, rows)
    if allowed is None and not within_peak and (each := gearing.flexings_of(impact, ratio)):
        working = f"not this vendor's figure: another's {_USUAL_FLEXINGS:,} flexings, at {figure(each)} each"
        yield Figure(
            "impacts_estimate", "impacts, estimated", math.floor(_USUAL_FLEXINGS / each + 1e-9), "", working
        )


def wind_up_arcmin(variant: Variant, torque_nm: float) -> float | None:
    k1, k2, k3 = (variant.figure("stiffness", f"k{n}_nm_per_rad") for n in (1, 2, 3))
    t1, t2 = (variant.figure("stiffness", f"t{n}_nm") for n in (1, 2))
    if not k1:
        return None
    if not (k2 and k3 and t1 and t2):
        return torque_nm / k1 * _ARCMIN_PER_RAD
    shares = (min(torque_nm, t1) / k1, min(max(torque_nm - t1, 0), t2 - t1) / k2, max(torque_nm - t2, 0) / k3)
    return sum(shares) * _ARCMIN_PER_RAD


def _wind_up(variant: Variant, torque_nm: float) -> Figure:
    angle = wind_up_arcmin(variant, torque_nm)
    keys = {"T1": "t1_nm", "T2": "t2_nm", **{f"K{n}": f"k{n}_nm_per_rad" for n in (1, 2, 3)}}
    known = {name: value for name, key in keys.items() if (value := variant.figure("stiffness", key))}
    formula = "T1/K1 + (T2 − T1)/K2 + (T − T2)/K3, as far as T reaches" if len(known) == len(keys) else "T/K1"
    values = ", ".join(f"{name} = {figure(value)}" for name, value in {"T": torque_nm, **known}.items())
    working = _NOT_PRINTED if angle is None else f"θ = {formula}; {values} (Nm, Nm/rad)"
    return Figure("wind_up_arcmin", "wind-up at peak torque", angle, "arcmin", working, (_K1,))


def _tilt(variant: Variant, demand: Demand) -> Iterator[Figure]:
    row = ("output_bearing", "moment_rigidity_nm_per_rad")
    if demand.bearing and has_output_bearing(variant) and (rigidity := variant.figure(*row)):
        moment = tilting_moment(variant, demand.bearing.greatest)
        working = f"M / K = {figure(moment)} Nm / {figure(rigidity)} Nm/rad"
        yield Figure(
            "tilt_arcmin",
            "tilt of the output",
            moment / rigidity * _ARCMIN_PER_RAD,
            "arcmin",
            working,
            (row,),
        )


def natural_frequency(variant: Variant, demand: Demand) -> tuple[float | None, str]:
    stiffness, inertia = variant.figure(*_K1), demand.inertia_kgm2
    if not (stiffness and inertia):
        return None, "give inertia_kgm2" if stiffness else "the vendor prints no stiffness"
    working = f"fn = sqrt(K1/J) / 2π = sqrt({figure(stiffness)}/{figure(inertia)}) / 2π"
    return math.sqrt(stiffness / inertia) / math.tau, working


def resonance_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    if demand.duty.min_resonance_hz:
        hertz, working = natural_frequency(variant, demand)
        yield judged(RESONANCE, variant, hertz, demand.duty.min_resonance_hz, (_K1,), lambda: working)


def _resonance(variant: Variant, demand: Demand, ratio: int) -> Iterator[Figure]:
    hertz, working = natural_frequency(variant, demand)
    yield Figure("resonance_hz", "resonance", hertz, "Hz", working, (_K1,))
    row = ("selection", "errors_per_turn")
    errors = variant.figure(*row)
    speed = 60 * hertz / errors if hertz and errors else None
    if speed:
        reach = "passes through it" if demand.max_rpm * ratio >= speed else "stays below it"
        working = f"60 · fn / {errors:g}; the duty {reach}"
    elif hertz:
        working = "the vendor does not print how often the transmission error repeats"
    yield Figure("avoid_input_rpm", "input speed to avoid", speed, "rpm", working, (row,))


def thrust(variant: Variant, torque_nm: float) -> Figure:
    rows = tuple(("selection", key) for key in ("thrust_friction", "thrust_angle_deg", "thrust_diameter_mm"))
    friction, angle, per_size = (variant.figure(*row) for row in rows)
    force, working = None, "the vendor prints no formula"
    if friction and angle and per_size:
        diameter = variant.size * per_size / 1000
        force = 2 * torque_nm / diameter * friction * math.tan(math.radians(angle))
        working = f"F = 2·T/D × {friction:g} × tan {angle:g}°; T = {figure(torque_nm)} Nm, D = {diameter:g} m"
        if extra := variant.figure(*_THRUST_EXTRA):
            force, rows = force + extra, (*rows, _THRUST_EXTRA)
            working += f"; and {extra:g} N more for this series"
    return Figure("thrust_n", "thrust on the wave generator", force, "N", working, rows)


def _friction(variant: Variant, demand: Demand, ratio: int) -> Iterator[Figure]:
    yield _printed(variant, ("friction", "starting_torque_nm"), "starting torque", "Nm", "at the input")
    yield _printed(
        variant, ("friction", "back_driving_torque_nm"), "back-driving torque", "Nm", "at the output"
    )
    rows = {rpm: ("friction", f"no_load_{rpm}_rpm_nm") for rpm in NO_LOAD_RPM}
    speeds = [rpm for rpm, row in rows.items() if variant.figure(*row) is not None]
    rpm = next((rpm for rpm in speeds if rpm >= demand.average_rpm * ratio), max(speeds, default=2000))
    torque = variant.figure(*rows[rpm])
    working = _NOT_PRINTED if torque is None else f"at the input, as printed for {rpm} rpm"
    yield Figure("no_load_torque_nm", "no-load torque", torque, "Nm", working, (rows[rpm],))
    row = ("efficiency", "efficiency_percent")
    percent = variant.figure(*row)
    working = (
        "at rated torque and speed; less at part load"
        if percent
        else "no figure is printed; see the vendor's graphs"
    )
    yield Figure(row[1], "efficiency", percent, "%", working, (row,))


def _motor(variant: Variant, demand: Demand) -> Iterator[Figure]:
    need = motor_need(variant, demand)
    losses = need.losses
    yield Figure("motor_peak_torque_nm", "motor, peak torque", need.peak_nm, "Nm", need.working, losses.rows)
    yield Figure(
        "motor_rms_torque_nm", "motor, RMS torque", need.rms_nm, "Nm", "over the cycle, rests included"
    )
    yield Figure("motor_speed_rpm", "motor, top speed", need.rpm, "rpm", "")
    yield Figure("motor_efficiency_percent", "efficiency taken", 100 * losses.efficiency, "%", losses.basis)


def _grease(variant: Variant, demand: Demand) -> Figure:
    row = ("selection", "grease_exponent")
    exponent, torque = variant.figure(*row), variant.figure(*gearing.RATED_TORQUE)
    share, working = None, "the vendor prints no formula"
    if exponent and torque:
        share = 100 * min(1.0, gearing.life_ratio(torque, demand.average_nm, exponent))
        working = f"(Tr/Tav)^{exponent:g} = ({figure(torque)}/{figure(demand.average_nm)})^{exponent:g}"
        working = f"of the vendor's interval: {working if share < 100 else 'the gear is not overloaded'}"
    return Figure("grease_interval_percent", "grease interval", share, "%", working, (row,))
