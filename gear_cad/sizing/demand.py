"""A duty reduced, once, to the few figures by which every gear is judged."""

import math
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import compress, repeat
from operator import mul
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

from gear_cad.design import Design
from gear_cad.design.belt import Belt
from gear_cad.design.duty import Duty, Oscillation, OutputLoads
from gear_cad.design.motor import Motor
from gear_cad.model.motor import MotorModel
from gear_cad.motors import filled_in, model_of
from gear_cad.sizing.contradictions import contradictions
from gear_cad.sizing.cycle import Column, Cycle, cycle_of_steps
from gear_cad.sizing.mechanism import motion_of

if TYPE_CHECKING:
    from gear_cad.model.gear import Gear
BALL_EXPONENT = 3
ROLLER_EXPONENT = 10 / 3

T = TypeVar("T")


@dataclass(frozen=True, slots=True)
class Loads:
    radial_n: float
    axial_n: float
    face_moment_nm: float  # about the output face; each gear adds its bearing's offset
    lever_nm: float = 0.0  # the share of that moment which the radial load makes

    def __add__(self, other: "Loads") -> "Loads":
        return Loads(
            self.radial_n + other.radial_n,
            self.axial_n + other.axial_n,
            self.face_moment_nm + other.face_moment_nm,
            self.lever_nm + other.lever_nm,
        )


@dataclass(frozen=True, slots=True)
class BearingLoads:
    greatest: Loads
    turning: Loads  # the greatest while the output turns
    average: Loads


@dataclass(frozen=True, slots=True, eq=False)
class Demand:
    """Torques and speeds are magnitudes at the output."""

    duty: Duty
    cycle: Cycle
    period_s: float
    average_nm: float  # 0 where nothing turns
    peak_nm: float
    momentary_nm: float  # the peak, or the impact
    average_rpm: float
    max_rpm: float
    bearing: BearingLoads | None  # None where the duty states no load on the output
    oscillation: Oscillation | None
    inertia_kgm2: float | None
    notes: tuple[str, ...]
    doubts: tuple[str, ...]  # where the duty can be read another way, or contradicts itself
    flexspline_fixed: bool = False
    pins: bool = False
    motor: Motor = field(default_factory=Motor)
    carried: frozenset[str] = frozenset()  # the shafts, output and input, whose bearings are judged apart
    model: MotorModel | None = None  # the tabled motor, whose figures `motor` then holds
    belt: Belt | None = None
    drive: str | None = None
    _worked: dict[Hashable, Any] = field(default_factory=dict, init=False, repr=False)

    def once(self, work: Callable[..., T], *figures: Hashable) -> T:
        """`work(self, *figures)`. Many gears share those of their figures that one calculation reads."""
        key = (work, figures)
        if key not in self._worked:
            self._worked[key] = work(self, *figures)
        return self._worked[key]  # type: ignore[no-any-return]

    @property
    def motor_ratio(self) -> float:
        """The motor's turns for one of the gear's input."""
        return self.motor.ratio * (self.belt.ratio if self.belt else 1)

    @property
    def states_loads(self) -> bool:
        """A stated 0 counts."""
        cycle, given = self.cycle, self.duty.loads
        own = (cycle.radial_n, cycle.axial_n, cycle.tilting_moment_nm)
        return any(one is not None for one in (*own, given.radial_n, given.axial_n, given.tilting_moment_nm))


def demand_of(design: Design) -> Demand:
    if design.duty is None:
        raise design.error("duty", "this key is missing. Give its steps, a mechanism or a table.")
    path = design.folder / design.duty.table.file if design.duty.table else None
    demand = _reduced(design.duty, path, _stamp(path))
    if design.duty.oscillation and not demand.average_rpm:
        raise design.error(
            "duty.oscillation", "the output never turns. Give the swings' speeds in the cycle."
        )
    flexspline_fixed = design.joint.fixed == "flexspline"
    # The cached duty is an equal one, in which a stated 0 may have been a default.
    belt = design.belt or (Belt() if design.drive == "belt" else None)
    twice = belt and design.motor.ratio == belt.ratio != 1
    doubt = (
        "motor.ratio equals the belt's ratio, and the two are multiplied. If it means the belt, remove it."
    )
    return replace(
        demand,
        doubts=(*demand.doubts, doubt) if twice else demand.doubts,
        belt=belt,
        drive=design.drive,
        duty=design.duty,
        flexspline_fixed=flexspline_fixed,
        pins=design.options.pins,
        motor=design.motor,
    )


def demand_with_motor(design: Design, users: Sequence[MotorModel]) -> Demand:
    """With the figures of the motor that it names, from our tables or the users'."""
    demand, model = demand_of(design), model_of(design, users)
    return replace(demand, motor=filled_in(design.motor, model), model=model) if model else demand


def demand_on(gear: "Gear", design: Design) -> Demand:
    """With the member fixed that the joint fixes."""
    fixed = design.joint.fixed or gear.drive_side
    return replace(demand_with_motor(design, gear.variant.motors), flexspline_fixed=fixed == "flexspline")


def _stamp(path: Path | None) -> object:
    """Equal only while the file is surely unchanged."""
    try:
        state = path.stat() if path else None
    except (OSError, ValueError):
        return object()
    if state is None:
        return None
    # A small file is quick to read again, and may be saved twice within the clock's tick.
    return (state.st_ino, state.st_mtime_ns, state.st_size) if state.st_size > 2**20 else object()


@lru_cache(maxsize=1)  # several rules of one check ask for the same long trace
def _reduced(duty: Duty, path: Path | None, stamp: object) -> Demand:
    motion = motion_of(duty.mechanism) if duty.mechanism else None
    if motion:
        cycle = motion.cycle
    elif path and duty.table:
        from gear_cad.sizing.duty_table import read_table

        cycle = read_table(path, duty.table)
    else:
        cycle = cycle_of_steps(duty.steps, duty.loads)
    means = _Means(cycle)
    if motion:
        arms = OutputLoads.model_construct(
            radial_arm_mm=motion.radial_arm_mm, axial_arm_mm=motion.axial_arm_mm
        )
        own, more = means.loads(cycle, arms), means.loads(None, duty.loads)
        bearing = BearingLoads(*(a + b for a, b in zip(own, more, strict=True)))
    else:
        bearing = BearingLoads(*means.loads(cycle, duty.loads))
    loaded = bool(bearing.greatest.radial_n or bearing.greatest.axial_n or bearing.greatest.face_moment_nm)
    period = sum(cycle.duration_s)
    peak = _greatest(cycle.torque_nm)
    impact = duty.impact
    impact_nm, impact_rpm = (abs(impact.torque_nm), abs(impact.speed_rpm or 0.0)) if impact else (0.0, 0.0)
    average_rpm = means.total / period
    return Demand(
        duty,
        cycle,
        period,
        means.power_mean(cycle.torque_nm, BALL_EXPONENT),
        peak,
        max(peak, impact_nm),
        average_rpm,
        max(motion.top_rpm if motion else _greatest(cycle.speed_rpm), impact_rpm),
        bearing if loaded else None,
        duty.oscillation or (motion.oscillation if motion else None),
        (motion.inertia_kgm2 or None) if motion else duty.inertia_kgm2,
        cycle.notes + _notes(duty, bearing.greatest if loaded else None, turns=means.total > 0),
        (*cycle.doubts, *contradictions(duty, cycle, peak, average_rpm)),
    )


def _greatest(column: Column) -> float:
    return max(max(column), -min(column)) + 0.0


class _Means:
    """Weighs each row by the turns that it makes. `map` keeps a million rows out of the interpreter."""

    def __init__(self, cycle: Cycle) -> None:
        self._speeds = cycle.speed_rpm
        self._weights = list(map(mul, map(abs, cycle.speed_rpm), cycle.duration_s))
        self.total = sum(self._weights)

    def power_mean(self, column: Column, power: float) -> float:
        if not self.total:
            return 0.0
        powers = map(math.pow, map(abs, column), repeat(power))
        return float((sum(map(mul, powers, self._weights)) / self.total) ** (1 / power))

    def loads(self, cycle: Cycle | None, given: OutputLoads) -> list[Loads]:
        """Greatest, greatest while turning, and average. A cycle's column replaces the constant load."""
        radial, axial, moment = (
            self._three(getattr(cycle, name) if cycle else None, abs(getattr(given, name) or 0.0))
            for name in ("radial_n", "axial_n", "tilting_moment_nm")
        )
        radial_arm, axial_arm = (given.radial_arm_mm or 0.0) / 1000, (given.axial_arm_mm or 0.0) / 1000
        return [
            Loads(fr, fa, fr * radial_arm + fa * axial_arm + m, fr * radial_arm)
            for fr, fa, m in zip(radial, axial, moment, strict=True)
        ]

    def _three(self, column: Column | None, constant: float) -> tuple[float, float, float]:
        if column is None:
            return (constant, constant, constant) if self.total else (constant, 0.0, 0.0)
        turning = max(map(abs, compress(column, self._speeds)), default=0.0)
        return _greatest(column), turning, self.power_mean(column, ROLLER_EXPONENT)


def _notes(duty: Duty, loads: Loads | None, turns: bool) -> tuple[str, ...]:
    notes = []
    if not turns:
        notes.append("The output only holds still: nothing wears, and the held torque is judged as a peak.")
    if duty.life_h is None:
        notes.append("No life is asked for: a life below the vendor's rated one only warns.")
    if loads is None:
        notes.append("No load on the output bearing is given, so the bearing is not judged.")
    elif duty.mechanism is None or duty.loads.radial_n or duty.loads.axial_n:
        radial, axial = (
            (duty.loads.radial_n, duty.loads.axial_n) if duty.mechanism else (loads.radial_n, loads.axial_n)
        )
        if radial and duty.loads.radial_arm_mm is None:
            notes.append("No loads.radial_arm_mm is given: the radial load is taken at the output face.")
        if axial and duty.loads.axial_arm_mm is None:
            notes.append("No loads.axial_arm_mm is given: the axial load is taken on the axis.")
    return tuple(notes)
