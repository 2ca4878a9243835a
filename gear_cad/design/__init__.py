"""The design file: one format for `select`, `build` and `check`."""

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, PrivateAttr, ValidationError, field_validator, model_validator

from gear_cad.design.belt import Belt
from gear_cad.design.cavity import GreaseChoices, PressPlateChoices, SealChoices
from gear_cad.design.duty import Duty
from gear_cad.design.joint import JointChoices
from gear_cad.design.motor import Motor
from gear_cad.design.problems import describe, place_of
from gear_cad.design.section import Length, Section, Text, Word, in_unit
from gear_cad.design.stated import Bolts, Tolerances, UserParts, Waiver
from gear_cad.errors import InputError
from gear_cad.inputs.yaml_file import Document, parse_yaml, read_yaml
from gear_cad.model.options import Options, Orientation

FORMAT_VERSION = 2


class GearOptions(Section):
    bore_mm: Length | None = None
    """One of the wave generator bores in the size chart; the first if left out."""
    pins: bool = False
    """The vendor's optional pin holes in the flexspline, with their pins."""
    hub: Annotated[Literal["standard", "oldham", "rigid"], Word] = "standard"
    """A rigid hub has no Oldham coupling, and tighter installation limits."""


class GearEntry(Section):
    """One of several gears. What it leaves out comes from the top of the file."""

    gear: str
    name: Text | None = None
    at: Text | None = None
    """A part on one of its seats, where another of the gears has the same mounting."""
    options: GearOptions | None = None
    orientation: Annotated[Orientation, Word] | None = None
    duty: Duty | None = None
    motor: Motor | None = None
    belt: Belt | None = None
    joint: JointChoices | None = None
    bolts: Bolts | None = None
    press_plate: PressPlateChoices | None = None
    grease: GreaseChoices | None = None
    seal: SealChoices | None = None
    tolerances: Tolerances | None = None


class Design(Section):
    version: Annotated[int, in_unit("")] = 1
    """2 has the newer defaults for generated joints. A file without it is of format 1."""
    gear: str | None = None
    """The order code. `select` needs none."""
    options: GearOptions = Field(default_factory=GearOptions.blank)
    orientation: Annotated[Orientation, Word] = Orientation.HORIZONTAL
    name: Text | None = None
    revision: Text = "A"
    notes: Text | None = None
    duty: Duty | None = None
    motor: Motor = Field(default_factory=Motor.blank)
    belt: Belt | None = None
    joint: JointChoices = Field(default_factory=JointChoices.blank)
    materials: dict[str, Text] = Field(default_factory=dict)
    """By part name, or `default`."""
    bolts: Bolts = Field(default_factory=Bolts.blank)
    press_plate: PressPlateChoices = Field(default_factory=PressPlateChoices.blank)
    grease: GreaseChoices = Field(default_factory=GreaseChoices.blank)
    seal: SealChoices = Field(default_factory=SealChoices.blank)
    tolerances: Tolerances = Field(default_factory=Tolerances.blank)
    parts: UserParts = Field(default_factory=UserParts.blank)
    waivers: tuple[Waiver, ...] = ()
    gears: tuple[GearEntry, ...] = ()
    """For `check`, in place of `gear`: the gears of one assembly, each with its own duty."""

    _document: Document | None = PrivateAttr(default=None)
    _folder: Path = PrivateAttr(default=Path())
    _entry: int | None = PrivateAttr(default=None)  # among `gears`

    @field_validator("version")
    @classmethod
    def _known_version(cls, version: int) -> int:
        if not 1 <= version <= FORMAT_VERSION:
            raise ValueError(
                f"this release reads formats 1 to {FORMAT_VERSION}, not {version}. Upgrade gear-cad."
            )
        return version

    @model_validator(mode="after")
    def _one_way_to_name_gears(self) -> "Design":
        if self.gear and self.gears:
            raise ValueError("give `gear` or `gears`, not both.")
        return self

    def of_entry(self, number: int) -> "Design":
        """The design of one of `gears`."""
        entry = self.gears[number]
        own = {key: getattr(entry, key) for key in entry.model_fields_set - {"at"}}
        design = self.model_copy(update={"name": None, **own})
        design._entry = number
        return design

    @property
    def folder(self) -> Path:
        """Paths in the file count from here."""
        return self._folder

    @property
    def drive(self) -> str | None:
        """As far as the file says: a `belt` section needs no `joint.drive`."""
        if self.belt and self.joint.drive not in (None, "belt"):
            raise self.error(
                "joint.drive", f"the design has a `belt`, so its drive cannot be {self.joint.drive}."
            )
        return "belt" if self.belt else self.joint.drive

    @property
    def gear_options(self) -> Options:
        return Options(self.options.bore_mm, self.options.pins, self.options.hub == "rigid")

    def error(self, key: str, cause: str) -> InputError:
        """For a value that proves impossible only once the gear is known. `key` is dotted: motor.frame."""
        path: tuple[Any, ...] = tuple(key.split("."))
        if self._entry is not None and path[0] in self.gears[self._entry].model_fields_set:
            path = ("gears", self._entry, *path)
        place = place_of(self._document, path) + ": " if self._document else ""
        return InputError(f"{place}{key}: {cause}")


def load_design(path: str | Path) -> Design:
    return _validated(read_yaml(Path(path)), Path(path).parent)


def parse_design(text: str, name: str = "design") -> Design:
    return _validated(parse_yaml(text, name), Path())


def design_from(data: dict[str, Any], name: str = "design") -> Design:
    return _validated(Document(name, data, {}), Path())


def _validated(document: Document, folder: Path) -> Design:
    if not isinstance(document.data, dict):
        raise InputError(f"{document.name}:1: not a design file: it needs keys such as `gear:` or `duty:`.")
    try:
        design = Design.model_validate(document.data)
    except ValidationError as error:
        raise InputError(describe(error, document)) from None
    design._document, design._folder = document, folder
    return design
