"""The `duty` section of the design file: what the gear must drive, and for how long."""

import os
from typing import Annotated, Any, Literal, Self

from pydantic import Field, field_validator, model_validator

from gear_cad.design.section import Length, Section, Text, Word, in_unit

LARGEST = 1e9  # of any torque, speed or force; keeps their powers finite

SignedTorque = Annotated[float, Field(ge=-LARGEST, le=LARGEST), in_unit("Nm")]
SignedSpeed = Annotated[float, Field(ge=-LARGEST, le=LARGEST), in_unit("rpm")]
Force = Annotated[float, Field(ge=-LARGEST, le=LARGEST), in_unit("N")]
Speed = Annotated[float, Field(ge=1e-9, le=LARGEST), in_unit("rpm")]
Seconds = Annotated[float, Field(ge=0, le=LARGEST), in_unit("s")]
Ramp = Annotated[float, Field(ge=1e-4, le=LARGEST), in_unit("s")]
Distance = Annotated[float, Field(ge=0, le=100_000), in_unit("mm")]
Mass = Annotated[float, Field(ge=0, le=1e6), in_unit("kg")]
Angle = Annotated[float, Field(ge=1e-6, le=1e6), in_unit("deg")]
Temperature = Annotated[float, Field(ge=-273, le=1000), in_unit("°C")]
Factor = Annotated[float, Field(ge=1, le=100), in_unit("")]


class Step(Section):
    torque_nm: SignedTorque
    duration_s: Seconds
    speed_rpm: SignedSpeed
    """The mean speed of the step: half the top speed on a ramp."""
    radial_n: Force | None = None
    """On the output during this step, in place of the figure in `loads`."""
    axial_n: Force | None = None
    tilting_moment_nm: SignedTorque | None = None
    name: Text | None = None


class Impact(Section):
    """An emergency stop or a collision."""

    torque_nm: SignedTorque
    duration_s: Seconds | None = None
    speed_rpm: SignedSpeed | None = None
    count: Annotated[int, Field(gt=0, le=10**12), in_unit("")] | None = None
    """How many the gear must survive."""


class OutputLoads(Section):
    """On the output bearing, throughout the cycle. They add to those of a mechanism."""

    radial_n: Force | None = None
    radial_arm_mm: Distance | None = None
    """From the output face to the radial load, along the axis."""
    axial_n: Force | None = None
    axial_arm_mm: Distance | None = None
    """From the axis to the axial load."""
    tilting_moment_nm: SignedTorque | None = None
    """Beyond the moments of those two loads."""


class InputLoads(Section):
    """On the input shaft: the pull of a belt, say."""

    radial_n: Force = 0
    """Give 0 for a motor on the axis: left out, the shaft's bearings are not judged."""
    radial_arm_mm: Distance = 0
    """For bearings of your own: from the shaft's pulley or end, outwards to the radial load."""
    axial_n: Force = 0


class Oscillation(Section):
    swing_deg: Angle
    """From one end to the other."""
    cycles_per_min: Annotated[float, Field(ge=1e-9, le=LARGEST), in_unit("")]
    """A cycle goes there and back."""


class Payload(Section):
    mass_kg: Mass
    distance_mm: Distance = 0
    """From the axis to its centre of gravity."""
    diameter_mm: Distance = 0
    """Of the solid cylinder that stands for it; 0 is a point."""
    angle_deg: Annotated[float, Field(ge=-360, le=360), in_unit("deg")] = 0
    """Its place around the axis; an arm points to 0."""


class Move(Section):
    """Speeds up, runs steadily, slows down and rests. Give the angle or the top speed."""

    accelerate_s: Ramp
    steady_s: Seconds = 0
    decelerate_s: Ramp
    rest_s: Seconds = 0
    angle_deg: Angle | None = None
    speed_rpm: Speed | None = None
    reverses: bool = False
    """Each move goes back the way that the last one came."""

    @model_validator(mode="after")
    def _angle_or_speed(self) -> Self:
        if (self.angle_deg is None) == (self.speed_rpm is None):
            raise ValueError("give angle_deg or speed_rpm, and not both")
        return self


class Mechanism(Section):
    kind: Annotated[Literal["table", "arm"], Word]
    plane: Annotated[Literal["horizontal", "vertical"], Word]
    """The plane in which it turns. In a vertical plane the gear lifts the weight."""
    mass_kg: Mass
    """Of the table or arm itself."""
    diameter_mm: Length | None = None
    """Of a table."""
    length_mm: Length | None = None
    """Of an arm."""
    width_mm: Length | None = None
    """Of an arm."""
    centre_mm: Distance | None = None
    """From the axis to its centre of gravity; half an arm's length, or 0 for a table, if left out."""
    overhang_mm: Distance | None = None
    """From the output face to the centre of gravity, along the axis. A vertical plane needs it."""
    payloads: tuple[Payload, ...] = ()
    friction_nm: Annotated[float, Field(ge=0, le=LARGEST), in_unit("Nm")] = 0
    """Of seals, cables or the process; it opposes the motion."""
    move: Move

    @model_validator(mode="after")
    def _fits_its_kind(self) -> Self:
        if self.kind == "table" and (self.diameter_mm is None or self.length_mm or self.width_mm):
            raise ValueError("a table needs diameter_mm, and has no length_mm or width_mm")
        if self.kind == "arm" and (self.length_mm is None or self.diameter_mm):
            raise ValueError("an arm needs length_mm, and has no diameter_mm")
        if self.plane == "vertical" and self.overhang_mm is None:
            raise ValueError("a vertical plane needs overhang_mm, the arm by which the weight tilts the gear")
        return self


class PerColumn(Section):
    torque: Text | None = None
    speed: Text | None = None
    position: Text | None = None
    duration: Text | None = None
    time: Text | None = None
    radial: Text | None = None
    axial: Text | None = None
    tilting_moment: Text | None = None


class ColumnTitles(PerColumn):
    joint: Text | None = None


class DutyTable(Section):
    file: str
    """A CSV or XLSX file, relative to the design file."""
    sheet: Text | None = None
    columns: ColumnTitles = Field(default_factory=ColumnTitles.blank)
    """The header or the number of each column whose name does not say what it holds."""
    units: PerColumn = Field(default_factory=PerColumn.blank)
    """For each column whose header names no unit. It may carry a figure: `0.083 Nm/A`."""
    joint: Text | None = None
    """The one to read, of a log of several."""
    motor_ratio: Annotated[float, Field(ge=0.01, le=100_000), in_unit("")] | None = None
    """For figures logged at the motor: its turns for one of the output."""
    between: Annotated[Literal["hold", "ramp", "line"], Word] | None = None
    """From one row of a trace to the next: all holds, the speed ramps, or all ramps."""
    gaps: Annotated[Literal["skip", "hold", "rest"], Word] | None = None
    """What the machine did while the log was silent; the harshest if left out."""


class Duty(Section):
    """Give one of `steps`, `mechanism` and `table`. Torques and speeds are those at the output."""

    steps: tuple[Step, ...] = ()
    mechanism: Mechanism | None = None
    table: DutyTable | None = None
    """A file's name is enough."""
    impact: Impact | None = None
    loads: OutputLoads = Field(default_factory=OutputLoads.blank)
    input_loads: InputLoads = Field(default_factory=InputLoads.blank)
    oscillation: Oscillation | None = None
    life_h: Annotated[float, Field(gt=0, le=LARGEST), in_unit("h")] | None = None
    """Hours of this cycle, rests included."""
    max_input_rpm: Speed | None = None
    """The top speed that the drive can give the gear's input."""
    efficiency_percent: Annotated[float, Field(ge=1, le=100), in_unit("%")] | None = None
    """Of the gear under this duty, from the vendor's graphs; in place of the one assumed for the motor."""
    ambient_min_c: Temperature | None = None
    ambient_max_c: Temperature | None = None
    """Around the gear."""
    inertia_kgm2: Annotated[float, Field(ge=1e-12, le=LARGEST), in_unit("kgm2")] | None = None
    """Of the load about the output axis; a mechanism gives its own."""
    min_resonance_hz: Annotated[float, Field(gt=0, le=LARGEST), in_unit("Hz")] | None = None
    service: Annotated[Literal["smooth", "normal", "rough"], Word] = "normal"
    """Chooses the vendor's load factor and static safety for the output bearing."""
    load_factor: Factor | None = None
    """In place of the one that `service` chooses."""
    static_safety: Factor | None = None
    """In place of the one that `service` chooses."""

    @field_validator("table", mode="before", json_schema_input_type=str | DutyTable | None)
    @classmethod
    def _bare_name(cls, table: Any) -> Any:
        return {"file": os.fspath(table)} if isinstance(table, str | os.PathLike) else table

    @model_validator(mode="after")
    def _one_cycle(self) -> Self:
        given = [name for name in ("steps", "mechanism", "table") if getattr(self, name)]
        if len(given) != 1:
            found = f"; found {' and '.join(given)}" if given else ""
            raise ValueError(f"give one of steps, mechanism and table{found}")
        if self.steps and not any(step.duration_s for step in self.steps):
            raise ValueError("the steps take no time: give duration_s above 0")
        if self.mechanism and self.inertia_kgm2:
            raise ValueError("the mechanism gives the inertia: leave inertia_kgm2 out, or add a payload")
        if self.min_resonance_hz and not (self.mechanism or self.inertia_kgm2):
            raise ValueError("min_resonance_hz needs inertia_kgm2")
        coldest, hottest = self.ambient_min_c, self.ambient_max_c
        if coldest is not None and hottest is not None and coldest > hottest:
            raise ValueError("ambient_min_c is above ambient_max_c")
        return self
