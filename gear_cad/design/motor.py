"""The design file's motor."""

import re
from typing import Annotated, Any, Self

from pydantic import Field, field_validator, model_validator

from gear_cad.design.duty import LARGEST, Speed
from gear_cad.design.joint import ThreadName
from gear_cad.design.section import Count, Length, Section, Text, in_unit
from gear_cad.errors import nearest_choice
from gear_cad.standards.motors import motor_frames

MotorTorque = Annotated[float, Field(gt=0, le=LARGEST), in_unit("Nm")]


class Motor(Section):
    """A model or a frame, any of whose figures may be replaced. `custom` needs the pilot, holes and shaft."""

    model: Text | None = None
    """A motor of the tables, such as R88M-G40030 or ILM-E70x18: `gear-cad motors` lists them."""
    frame: Text | None = None
    """servo-40, servo-60, servo-80, servo-130, nema-17, nema-23, nema-34, custom or none."""
    pilot_mm: Length | None = None
    pilot_height_mm: Length | None = None
    pcd_mm: Length | None = None
    """Of the mounting holes."""
    thread: ThreadName | None = None
    shaft_mm: Length | None = None
    shaft_length_mm: Length | None = None
    """From the mounting face."""
    holes: Annotated[Count, Field(ge=2, le=12)] | None = None
    tapped: bool | None = None
    """The threads are in the motor's face; else its flange has clearance holes."""
    body_mm: Length | None = None
    """Across the body."""
    flange_mm: Length | None = None
    """Thickness of the motor's flange under the screw heads, or the depth of its threads."""
    length_mm: Length | None = None
    """Of the body, from the mounting face."""
    mass_kg: Annotated[float, Field(gt=0, le=1e4), in_unit("kg")] | None = None
    radial_load_n: Annotated[float, Field(gt=0, le=LARGEST), in_unit("N")] | None = None
    """What its shaft may carry; held against a belt's pull."""
    rated_torque_nm: MotorTorque | None = None
    """What it gives without pause; held against the duty's RMS torque."""
    peak_torque_nm: MotorTorque | None = None
    """What it gives briefly, with its drive. For a stepper, the pull-out torque at the duty's top speed."""
    max_speed_rpm: Speed | None = None
    rotor_inertia_kgm2: Annotated[float, Field(ge=0, le=1e3), in_unit("kgm2")] | None = None
    """With its brake, coupling or pulley."""
    ratio: Annotated[float, Field(ge=0.01, le=1000), in_unit("")] = 1
    """Of a stage on the motor, such as a planetary one. The ratio of a `belt` section multiplies it."""

    @property
    def is_named(self) -> bool:
        """The design says which motor it is, or that there is none."""
        return any(getattr(self, key) is not None for key in self.model_fields_set - {"ratio"})

    @model_validator(mode="before")
    @classmethod
    def _frame_alone(cls, data: Any) -> Any:
        """`motor: nema-23` is short for `motor: {frame: nema-23}`."""
        return {"frame": data} if type(data) in (str, int, float) else data

    @model_validator(mode="after")
    def _peak_above_rated(self) -> Self:
        if self.peak_torque_nm and self.peak_torque_nm < (self.rated_torque_nm or 0):
            raise ValueError("peak_torque_nm is below rated_torque_nm")
        if self.model and self.frame:
            raise ValueError("give a model or a frame, not both: a model has its own flange")
        return self

    @field_validator("frame")
    @classmethod
    def _known_frame(cls, frame: str) -> str:
        names = [*motor_frames(), "custom", "none"]
        for name in names:
            if _bare(name) == _bare(frame):
                return name
        cure = f"{nearest_choice(frame, names)} A maker's own name goes under `model`."
        raise ValueError(f"{frame!r} is not a motor frame that we hold. {cure}")


def _bare(frame: str) -> str:
    """`60 mm servo`, `60` and `servo-60` are one frame."""
    return re.sub(r"servo|mm|[\s_-]", "", frame.casefold())
