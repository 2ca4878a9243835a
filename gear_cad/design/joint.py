"""The sections of the design file that shape the generated parts."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from gear_cad.design.section import Count, Length, Section, Word, in_unit
from gear_cad.errors import InputError
from gear_cad.standards.threads import thread


def _thread_name(value: Any) -> Any:
    try:
        return thread(str(value)).name
    except InputError as error:
        raise ValueError(str(error)) from None


ThreadName = Annotated[str, BeforeValidator(_thread_name)]


class OuterBolts(Section):
    """The clearance holes by which the fixed part is bolted to the machine."""

    count: Annotated[Count, Field(ge=3)] | None = None
    thread: ThreadName | None = None
    pcd_mm: Length | None = None
    pilot_mm: Length | None = None
    """The h7 rim round them."""


class Output(Section):
    """The threads by which the load is bolted to the turning part, and what centres it."""

    count: Annotated[Count, Field(ge=3)] | None = None
    thread: ThreadName | None = None
    pcd_mm: Length | None = None
    pilot_mm: Length | None = None
    """An h7 diameter: the rim, or a raised spigot if it is inside the bolt circle."""
    pilot_bore_mm: Length | None = None
    """An H7 recess inside the bolt circle."""
    dowel_mm: Length | None = None
    """One H7 hole on the bolt circle, midway between the first two threads."""


class JointChoices(Section):
    fixed: Annotated[Literal["circular-spline", "flexspline"], Word] | None = None
    """The member that stands still: the circular spline, unless the gear is driven from the other side."""
    drive: Annotated[Literal["direct", "belt", "frameless", "none"], Word] | None = None
    """What turns the input: direct with a motor and none without, if left out."""
    output_bearing: Annotated[Literal["own", "crossed-roller", "ball-pair"], Word] | None = None
    """A unit has its own. A component set gets a crossed roller; in format 1, a ball pair."""
    output: Output = Field(default_factory=Output.blank)
    wall_mm: Annotated[float, Field(ge=2, le=50), in_unit("mm")] | None = None
    """The least wall of housings and covers; it grows with the gear if left out."""
    outer_bolts: OuterBolts = Field(default_factory=OuterBolts.blank)
    cable_bore_mm: Annotated[float, Field(ge=0), in_unit("mm")] | None = None
    """A passage along the axis, for a gear with a hollow shaft. 0 closes it."""
    motor_flange: Annotated[Literal["a", "b"], Word] | None = None
    """Which of the vendor's two flange types, where it prints two; b only if the motor hides a's screws."""
    motor_mount: Annotated[Literal["one-piece", "stacked"], Word] = "one-piece"
    """`stacked`, the choice of format 1, adds an adapter or a plate wherever the motor hides screws."""
    motor_adapter: bool | None = None
    """With `stacked`: whether the motor stands on an adapter; only where it must, if left out."""
    tapped_depth_mm: Length | None = None
    """Of the threads that take the gear's screws; what the screws need if left out."""
