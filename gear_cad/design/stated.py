"""What a design states because no solid shows it: screws, materials, tolerances, names and waivers."""

from typing import Annotated, Literal

from pydantic import Field

from gear_cad.design.section import Length, Section, Text, Torque, Word


class Screws(Section):
    grade: Text | None = None
    """Property class of the screws; generated joints take 12.9."""
    tightening_nm: Torque | None = None
    """Generated joints take the vendor's figure, scaled to the grade."""
    length_mm: Length | None = None
    """Under the head; generated joints take the shortest standard length that engages."""


class Bolts(Section):
    grade: Text | None = None
    """For both joints, unless one states its own."""
    flexspline: Screws = Field(default_factory=Screws)
    circular_spline: Screws = Field(default_factory=Screws)


class StatedAccuracy(Section):
    value_mm: Length
    kind: Annotated[str, Word] | None = None
    """The symbol on the drawing, where it is not the catalogue's."""
    basis: Annotated[Literal["drawing", "inspection"], Word] = "drawing"


class Tolerances(Section):
    fits: dict[str, str] = Field(default_factory=dict)
    """By seat, or `input`: an ISO fit such as H7, or deviations such as +0.02/0."""
    accuracy: dict[str, StatedAccuracy] = Field(default_factory=dict)
    """By the name after `accuracy.` in the rule."""


class Waiver(Section):
    rule: str
    reason: str


class UserParts(Section):
    files: tuple[str, ...] = ()
    """The user's own CAD files, relative to the design file; `check` reads them in place of ours."""
