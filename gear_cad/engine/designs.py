"""Design files, which a document keeps as plain data with the file's own keys."""

import os
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

import yaml

from gear_cad.catalog import Tables
from gear_cad.checking.names import check_gear_names
from gear_cad.checking.surfaces import in_words
from gear_cad.design import Design, design_from, load_design, parse_design
from gear_cad.design.section import fold_key
from gear_cad.errors import InputError
from gear_cad.gears import gear_of, require_geometry
from gear_cad.inputs.yaml_file import parse_yaml
from gear_cad.mating import make_joint
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint

Data = dict[str, Any]

_OF_THE_GEAR = ("version", "gear", "options", "orientation")  # these are properties in the document
_SCREWS = {"length_mm": ("screws", "mm, under the head"), "tightening_nm": ("tightening", "Nm")}


def read_design(tables: Tables, path: str) -> Data:
    design = load_design(path)
    gear = require_geometry(gear_of(design, tables))
    check_gear_names(design, gear)
    return _data(design) | {"gear": gear.code}


def read_duty(tables: Tables, path: str) -> Data:
    """What bears on the choice of a gear, from a design file or a duty table."""
    from gear_cad import sizing

    design = sizing.read_duty(path)
    sizing.demand_of(design)  # a table's faults are reported now, with its name
    data = _data(design)
    data["joint"] = {key: value for key, value in data.get("joint", {}).items() if key in ("fixed", "drive")}
    return {key: data[key] for key in ("duty", "motor", "belt", "joint") if data.get(key)}


def design_text(tables: Tables, design: Data, folder: str) -> str:
    """For a file in `folder`, from which its paths count."""
    data = {"version": 1} | _data(design_from(design))

    def relative(file: str) -> str:
        with suppress(ValueError):  # on another drive
            file = os.path.relpath(file, folder)
        return Path(file).as_posix()

    return _text(_with_paths(data, relative))


def statements(tables: Tables, design: Data) -> Data:
    """What a solid cannot show: a row for each usual key, and the design's other keys as text."""
    gear = gear_of(design_from({key: design[key] for key in ("gear", "options")}), tables)
    rest = {key: value for key, value in design.items() if key not in _OF_THE_GEAR}
    rows = [
        {"key": key, "label": label, "hint": hint, "value": _taken(rest, key.split("."))}
        for key, label, hint in _usual(gear)
    ]
    return {"rows": rows, "other": _text(rest) if rest else ""}


def typed_keys(tables: Tables, values: dict[str, str], other: str) -> Data:
    """The reverse of `statements`."""
    data = _data(parse_design(other, "Other keys")) if parse_yaml(other, "Other keys").data else {}
    for key, value in values.items():
        if value.strip():
            *sections, name = key.split(".")
            section = data
            for step in sections:
                section = section.setdefault(step, {})
            if name in section:
                raise InputError(f"{key} is given both in its row and under the other keys. Remove one.")
            section[name] = value.strip()
    return data


def restate(tables: Tables, design: Data, keys: Data) -> Data:
    """The design with these keys in place of all but the gear's own."""
    if taken := [key for key in keys if fold_key(key) in _OF_THE_GEAR[1:]]:
        raise InputError(f"The key {taken[0]} is set by the gear's properties. Leave it out here.")
    keys = {
        key: value for key, value in keys.items() if key != "version" or value
    }  # it has no row to restate
    stated = design_from({key: design[key] for key in _OF_THE_GEAR if key in design} | keys, "Design")
    check_gear_names(stated, gear_of(stated, tables))
    return _data(stated)


def joint_of(design: Design, gear: Gear) -> tuple[Design, Joint]:
    """Drops the materials of the user's own bodies, and of parts that only the last type had."""
    if set(design.materials) - {"default"}:
        parts = make_joint(design.model_copy(update={"materials": {}}), gear).parts
        names = {"default", *(part.name for part in parts)}
        kept = {name: text for name, text in design.materials.items() if name in names}
        design = design.model_copy(update={"materials": kept})
    return design, make_joint(design, gear)


def _usual(gear: Gear) -> list[tuple[str, str, str]]:
    """Key, label and hint."""
    fits = {name: seat.pilots[0].mating_fit for name, seat in gear.seats.items() if seat.pilots}
    fits |= {"input": gear.drive.mating_fit} if gear.drive else {}
    return [
        *((f"tolerances.fits.{name}", f"{name} fit", f"{fit}, say") for name, fit in fits.items()),
        *(
            (
                f"tolerances.accuracy.{limit.name}",
                limit.name,
                f"{limit.limit_mm:g} mm at most: {limit.kind} of {in_words(limit.surface)}"
                + (f" to {in_words(limit.datum)}" if limit.datum else ""),
            )
            for limit in gear.accuracy
        ),
        ("bolts.grade", "screw grade", "12.9, say"),
        *(
            (f"bolts.{seat}.{key}", f"{seat.replace('_', '-')} {what}", hint)
            for seat in ("flexspline", "circular_spline")
            for key, (what, hint) in _SCREWS.items()
        ),
        ("materials.default", "material", "6061-T6, say"),
    ]


def _taken(data: Data, steps: list[str]) -> str:
    """Takes a plain value out, with the sections that this empties."""
    name, *deeper = steps
    value = data.get(name)
    if isinstance(value, dict) and deeper:
        text = _taken(value, deeper)
        if not value:
            del data[name]
        return text
    if value is None or isinstance(value, dict):
        return ""
    del data[name]
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _data(design: Design) -> Data:
    data = design.model_dump(mode="json", exclude_unset=True, exclude_none=True, by_alias=True)
    accuracy = data.get("tolerances", {}).get("accuracy", {})
    accuracy |= {name: stated["value_mm"] for name, stated in accuracy.items() if len(stated) == 1}
    return _with_paths(_pruned(data), lambda file: str((design.folder / file).absolute()))


def _pruned(data: Data) -> Data:
    inner = {key: _pruned(value) if isinstance(value, dict) else value for key, value in data.items()}
    return {key: value for key, value in inner.items() if value not in ({}, [])}


def _with_paths(data: Data, changed: Callable[[str], str]) -> Data:
    if table := data.get("duty", {}).get("table"):
        table["file"] = changed(table["file"])
    if files := data.get("parts", {}).get("files"):
        files[:] = map(changed, files)
    return data


def _text(data: Data) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False)
