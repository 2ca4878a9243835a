"""What a design states because no solid shows it: screws, tolerances, the user's own parts and waivers."""

import re
from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from pydantic import AfterValidator, BeforeValidator, Field, WithJsonSchema, field_validator, model_validator

from gear_cad.design.section import KeyProblem, Length, Section, Text, Torque, Word, fold_key, in_unit
from gear_cad.errors import InputError
from gear_cad.inputs.quantity import parse_quantity
from gear_cad.standards.fits import classes_in, deviations
from gear_cad.standards.threads import grade_strength, thread

_T = TypeVar("_T")
_SYNONYMS = {"coaxiality": "concentricity", "runout": "circular-runout", "squareness": "perpendicularity"}


def _asked(question: Callable[[], _T]) -> _T:
    """A standard's refusal becomes pydantic's, which gains the file and line."""
    try:
        return question()
    except InputError as error:
        raise ValueError(str(error)) from None


def _grade(grade: str) -> str:
    _asked(lambda: grade_strength(grade))
    return grade.strip().upper().replace(",", ".")


def stated_deviations(text: str) -> tuple[float, float] | None:
    """Upper and lower, from "+0.02/0" or "±0.01"; None for an ISO fit."""
    if classes_in(text):
        return None
    both_ways = re.fullmatch(r"(?:±|\+/?-)(.+)", text)
    try:
        values = [parse_quantity(part, "mm") for part in ([both_ways[1]] if both_ways else text.split("/"))]
    except ValueError:
        values = []
    if both_ways and values:
        values.append(-values[0])
    if len(values) != 2 or max(map(abs, values)) > 2:
        raise ValueError(f"{text!r} is neither an ISO fit such as H7 nor two deviations such as +0.02/0")
    return max(values), min(values)


def _fit(text: str) -> str:
    text = re.sub(r"\s", "", text)
    if stated_deviations(text) is None:
        _asked(lambda: [deviations(10.0, one) for one in classes_in(text)])
    return text


def _names_folded(data: Any) -> Any:
    if not isinstance(data, dict):
        return data
    folded: dict[str, Any] = {}
    for key, value in data.items():
        name = fold_key(key).replace("_", "-").removeprefix("accuracy.")
        if name in folded:
            raise KeyProblem(key, f"the key {key} is repeated.")
        folded[name] = value
    return {name: value for name, value in folded.items() if value is not None}


def _synonym(value: Any) -> Any:
    return _SYNONYMS.get(fold_key(value), value) if isinstance(value, str) else value


Grade = Annotated[Text, AfterValidator(_grade)]
Fit = Annotated[Text, AfterValidator(_fit)]
ByName = BeforeValidator(_names_folded)
# One name, or a list of them.
Names = Annotated[
    tuple[Text, ...],
    BeforeValidator(lambda value: (value,) if isinstance(value, str) else value),
    WithJsonSchema({"type": ["array", "string"], "items": {"type": ["string", "number"]}}),
]
Kind = Literal[
    "perpendicularity",
    "concentricity",
    "flatness",
    "parallelism",
    "position",
    "circular-runout",
    "total-runout",
]


class Screws(Section):
    grade: Grade | None = None
    """Property class of the screws; generated joints take 12.9."""
    tightening_nm: Torque | None = None
    """Generated joints take the vendor's figure, scaled to the grade."""
    length_mm: Length | None = None
    """Under the head, less any washer; generated joints take the shortest standard length that engages."""
    thread: Annotated[Text, AfterValidator(lambda name: _asked(lambda: thread(name).name))] | None = None
    """Only for a gear whose catalogue does not print it."""
    holes: Annotated[Literal["tapped", "clearance", "inserts"], Word] | None = None
    """What the holes in your own part are, where their diameter does not show it."""
    shim: bool | None = None
    """Whether the vendor's friction shim is fitted, on types that are rated with one."""


class OtherScrews(Section):
    grade: Grade | None = None
    tightening_nm: Torque | None = None


class Bolts(Section):
    grade: Grade | None = None
    """For both joints, unless one states its own."""
    flexspline: Screws = Field(default_factory=Screws.blank)
    circular_spline: Screws = Field(default_factory=Screws.blank)
    motor: Screws = Field(default_factory=Screws.blank)
    """The screws of a motor flange, where they are not the circular spline's."""
    others: dict[str, OtherScrews] = Field(default_factory=dict)
    """Screws between your own parts, by the name of the screws or of the part under their heads."""


class StatedAccuracy(Section):
    value_mm: Annotated[float, Field(ge=0, le=100), in_unit("mm")]
    kind: Annotated[Kind, Word, BeforeValidator(_synonym)] | None = None
    """The symbol on the drawing, where it is not the catalogue's."""
    basis: Annotated[Literal["drawing", "inspection"], Word] = "drawing"
    """`drawing` for the part's own tolerance; `inspection` for a reading against the catalogue's datum."""

    @model_validator(mode="before")
    @classmethod
    def _bare_value(cls, data: Any) -> Any:
        return {"value_mm": data} if isinstance(data, str | int | float) else data

    @classmethod
    def __get_pydantic_json_schema__(cls, core: Any, handler: Any) -> dict[str, Any]:
        return {"anyOf": [{"type": ["number", "string"]}, handler(core)]}


class PartTolerances(Section):
    """What a part's drawing or data sheet says, as a link in a chain of tolerances."""

    concentricity_mm: Annotated[float, Field(ge=0, le=100), in_unit("mm")] | None = None
    """Between any two of its centring diameters; of a motor, its shaft's run-out to its pilot."""
    perpendicularity_mm: Annotated[float, Field(ge=0, le=100), in_unit("mm")] | None = None
    """Of its mounting faces, to its axis."""
    fits: Names = ()
    """Its fitted diameters, such as `50 h6` or `14 +0.02/0`."""

    @field_validator("fits")
    @classmethod
    def _sized(cls, fits: tuple[str, ...]) -> tuple[str, ...]:
        for text in fits:
            sized_fit(text)
        return fits


def sized_fit(text: str) -> tuple[float, str]:
    """The diameter and the fit of "Ø50 h6"."""
    found = re.fullmatch(r"[Ø⌀]?\s*(\d+(?:[.,]\d+)?)(?:\s+|(?=[A-Za-z+±-]))(\S.*)", text.strip())
    if found is None:
        raise ValueError(f"{text!r} is not a diameter with its fit, such as 50 h6")
    return float(found[1].replace(",", ".")), _fit(found[2])


class Tolerances(Section):
    fits: Annotated[dict[str, Fit], ByName] = Field(default_factory=dict)
    """By seat, or `input`: an ISO fit such as H7, or deviations such as +0.02/0."""
    accuracy: Annotated[dict[str, StatedAccuracy], ByName] = Field(default_factory=dict)
    """By the name after `accuracy.` in the rule."""
    parts: dict[str, PartTolerances] = Field(default_factory=dict)
    """By part name, where its file has no PMI."""
    aligned: Names = ()
    """The accuracy limits that are met by aligning with a dial gauge at assembly."""

    @field_validator("aligned")
    @classmethod
    def _limit_names(cls, names: tuple[str, ...]) -> tuple[str, ...]:
        """An attribute of a STEP file has them in one line."""
        each = (name for text in names for name in text.split(","))
        return tuple(fold_key(name.strip()).replace("_", "-").removeprefix("accuracy.") for name in each)


class Waiver(Section):
    rule: Annotated[str, AfterValidator(lambda rule: rule.strip().casefold())]
    """A rule such as `bolts.count`, or a family such as `accuracy.*`."""
    reason: Text
    interface: Annotated[Literal["flexspline", "circular-spline", "input"], Word] | None = None
    """Waives the rule on this interface alone."""
    part: Text | None = None
    """Waives the rule on this part alone."""

    @field_validator("reason")
    @classmethod
    def _not_blank(cls, reason: str) -> str:
        if not reason.strip():
            raise ValueError("a waiver needs a reason")
        return reason.strip()


class UserParts(Section):
    """A name is that of a part, or of a subassembly or file that holds it; `inspect` lists them."""

    files: Names = ()
    """The user's own CAD files, relative to the design file; `check` reads them in place of ours."""
    frames: Annotated[Literal["shared", "separate"], Word] | None = None
    """Whether several files were saved in their assembled places."""
    seats: Annotated[dict[str, Text], ByName] = Field(default_factory=dict)
    """The part on each seat, or `press-plate`."""
    other_side: Annotated[
        tuple[Annotated[str, Word], ...], BeforeValidator(lambda v: (v,) if isinstance(v, str) else v)
    ] = ()
    """Seats on which the gear comes from the side that `check` did not choose."""
    gear: Names = ()
    """Parts that are a model of the gear itself."""
    ignore: Names = ()
    """Parts to leave out."""
    measure: Annotated[Literal["near", "all"], Word] = "near"
    """In a large assembly: only the parts near a gear, which is faster, or all of them."""
    turns_with: dict[str, Annotated[Literal["flexspline", "circular-spline", "input"], Word]] = Field(
        default_factory=dict
    )
    """By part, where its contacts do not show it."""
    roles: dict[
        str, Annotated[Literal["made-part", "bearing", "seal", "motor", "device", "pulley", "belt"], Word]
    ] = Field(default_factory=dict)
    """By part, where its shape and name mislead. A `device` is a bought encoder or brake."""
    bearings: dict[str, Text] = Field(default_factory=dict)
    """By part: its maker's designation, such as 6810 or RU66."""
