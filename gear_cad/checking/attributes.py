"""What the parts' files state of one gear, put beneath what the design states."""

from collections.abc import Iterator, Sequence
from pathlib import PurePath
from typing import Any, NamedTuple

from gear_cad.design import Design, design_from
from gear_cad.design.stated import OtherScrews
from gear_cad.errors import InputError, nearest_choice
from gear_cad.layouts import lay_out
from gear_cad.model.attributes import KEYS, PREFIX, path_of
from gear_cad.model.features import Attribute, MeasuredPart
from gear_cad.model.gear import Gear, Options
from gear_cad.model.mounting import Mounting, Role

_ALIGNED = "tolerances.aligned"  # a design adds to this list; any other key it outranks


class _Stated(NamedTuple):
    value: Any
    attribute: Attribute
    file: str  # empty for a generated joint

    def __str__(self) -> str:
        return f"{self.attribute.text} on {self.attribute.owner} in {self.file}"


def as_ordered(gear: Gear, design: Design, mountings: Sequence[Mounting]) -> Gear:
    """The gear with the options that the files state, where the caller chose none."""
    stated = _stated(gear, design, mountings, "options.")
    value, given = {key: one.value for key, one in stated.items()}, gear.options
    options = Options(
        given.bore_mm or value.get("options.bore_mm"),
        given.pins or value.get("options.pins", False),
        given.rigid_hub or value.get("options.hub") == "rigid",
    )
    try:
        return gear if options == given else lay_out(gear.variant, options)
    except InputError as error:
        places = "; ".join(f"{PREFIX}{key} is {one}" for key, one in stated.items())
        raise InputError(f"{places}: {error}") from None


def with_attributes(design: Design, mounting: Mounting) -> tuple[Design, dict[str, str]]:
    """The design with its gaps filled; and by key, the file that filled each."""
    stated = _stated(mounting.gear, design, [mounting])
    for key, one in stated.items():
        value = (
            tuple(dict.fromkeys((*design.tolerances.aligned, *one.value))) if key == _ALIGNED else one.value
        )
        design = _with(design, path_of(key) or [], value)
    return design, {key: one.file for key, one in stated.items() if one.file}


def attribute_notes(design: Design, mounting: Mounting) -> Iterator[str]:
    taken: dict[str, list[str]] = {}
    for key, one in _stated(mounting.gear, design, [mounting]).items():
        if one.file and key in KEYS:
            taken.setdefault(one.file, []).append(f"{key} {one.attribute.text}")
    for file, values in taken.items():
        yield f"Taken from the attributes in {file}: {', '.join(values)}."
    for part in _bolted(mounting):
        file = PurePath(part.file).name
        if other := _other_gear(part, mounting.gear):
            yield f"{file}: the attributes of {other.owner} are for {other.text}, so they were passed over."
        for unknown in (one.key for one in part.attributes if path_of(one.key) is None):
            cure = nearest_choice(unknown, [PREFIX + key for key in KEYS])
            yield f"{file}: the attribute {unknown} was passed over. {cure}"


def _bolted(mounting: Mounting) -> list[MeasuredPart]:
    """The gear and the parts on it. Others nearby may belong to the next joint."""
    seated = (located.part for located in mounting.seats.values())
    shaft = mounting.drive.part if mounting.drive else None
    parts = (*seated, mounting.press_plate, shaft, *mounting.with_role(Role.GEAR_MODEL))
    return [part.measured for part in parts if part]


def _other_gear(part: MeasuredPart, gear: Gear) -> Attribute | None:
    named = (one for one in part.attributes if one.key == "gear")
    return next((one for one in named if one.text.casefold() != gear.code.casefold()), None)


def _stated(gear: Gear, design: Design, mountings: Sequence[Mounting], start: str = "") -> dict[str, _Stated]:
    parts = (part for mounting in mountings for part in _bolted(mounting) if not _other_gear(part, gear))
    found: dict[str, _Stated] = {}
    for one, file in dict.fromkeys((a, PurePath(part.file).name) for part in parts for a in part.attributes):
        if one.key == "gear" or path_of(one.key) is None or not one.key.startswith(start):
            continue
        of_a_seat = one.key.endswith(".grade") and not one.key.startswith("bolts.others.")
        adds = one.key == _ALIGNED
        if (_is_set(design, path_of(one.key) or []) and not adds) or (of_a_seat and design.bolts.grade):
            continue
        stated = _Stated(_value(one, file), one, file)
        if (first := found.setdefault(one.key, stated)).value != stated.value:
            raise InputError(
                f"The attribute {PREFIX}{one.key} is {first}, but {stated}. "
                f"Make them agree, or state {one.key} in a design file."
            )
    return found


def _value(attribute: Attribute, file: str) -> Any:
    """Read as the design file would read it."""
    path = path_of(attribute.key) or []
    value: Any = attribute.text
    for name in reversed(path):
        value = {name: value}
    try:
        value = design_from(value, f"{file}: attribute of {attribute.owner}")
    except InputError as error:
        raise InputError(f"{error} Correct it, or state {attribute.key} in a design file.") from None
    for name in path:
        value = value[name] if isinstance(value, dict) else getattr(value, name)
    return value


def _is_set(section: Any, path: list[str]) -> bool:
    name, *rest = path
    if isinstance(section, dict):
        return name in section
    return name in section.model_fields_set and (not rest or _is_set(getattr(section, name), rest))


def _with(section: Any, path: list[str], value: Any) -> Any:
    name, *rest = path
    if isinstance(section, dict):
        return section | {name: _with(section.get(name, OtherScrews()), rest, value) if rest else value}
    return section.model_copy(update={name: _with(getattr(section, name), rest, value) if rest else value})
