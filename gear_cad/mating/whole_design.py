"""From a duty to a whole design: the smallest gear that suits, its drive and its motor."""

import os
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import Any, NamedTuple

from gear_cad.design import FORMAT_VERSION, Design, parse_design
from gear_cad.errors import InputError
from gear_cad.layouts import lay_out
from gear_cad.mating.joint import is_hat_set, make_joint, settled
from gear_cad.mating.sections import with_sections
from gear_cad.mating.starter import starter_design
from gear_cad.model.findings import Status
from gear_cad.model.gear import Gear
from gear_cad.model.variant import Variant
from gear_cad.sizing import Candidate, Selection, demand_of, load_findings
from gear_cad.sizing.bearings import BEARING
from gear_cad.sizing.profile import FEW_ROWS

_MOST_GEARS = 60  # that are tried: more would only repeat one refusal
_MOST_FOR_A_MOTOR = 12  # of one size, after the first that builds
_STEP_COLUMNS = ("torque_nm", "duration_s", "speed_rpm", "radial_n", "axial_n", "tilting_moment_nm")


class WholeDesign(NamedTuple):
    text: str
    gear: Gear
    motor: str | None  # the tabled one that was chosen


class Unsuitable(Exception):
    """The joint can be made, but fails the duty."""


def gears_to_try(selection: Selection) -> list[Variant]:
    """The smallest first. One that was named is taken unless it fails.

    Where no unit suits, the component sets that lack only an output bearing: their joint brings one.
    """
    if selection.suitable or selection.asked:
        return [one.variant for one in selection.suitable or selection.unproven]

    def lacks_only_a_bearing(one: Candidate) -> bool:
        lacking = {check.rule for check in one.having(Status.UNCHECKED) if check.decisive}
        return lacking == {BEARING} and not is_hat_set(lay_out(one.variant))

    return [one.variant for one in islice(filter(lacks_only_a_bearing, selection.unproven), _MOST_GEARS)]


def whole_design(given: Design, variants: Sequence[Variant], folder: Path) -> WholeDesign:
    """Round the first gear that takes the design. Of one size, a gear that a tabled motor drives comes first.

    Paths in the text count from `folder`.
    """
    found: list[WholeDesign] = []
    refusals: list[Exception] = []
    for variant in variants[:_MOST_GEARS]:
        if found and (variant.size != found[0].gear.variant.size or len(found) > _MOST_FOR_A_MOTOR):
            break
        try:
            found.append(_round(variant, given, folder))
        except (InputError, Unsuitable) as refusal:
            refusals.append(refusal)
            continue
        if found[-1].motor or given.motor.is_named or given.drive == "none":
            return found[-1]
    if not found:
        raise refusals[0]
    return found[0]


def _round(variant: Variant, given: Design, folder: Path) -> WholeDesign:
    gear = lay_out(variant, given.gear_options)
    design = given.model_copy(update={"version": FORMAT_VERSION, "gear": variant.code})
    kept = design.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude_none=True)
    chosen = None
    if gear.has_geometry and not is_hat_set(gear):
        for drive, trial in _drives(design, gear):
            motor = settled(trial, gear).motor
            if motor.model and not given.motor.is_named and _builds(trial, gear):
                chosen, kept["motor"] = motor.model, kept.get("motor", {}) | {"model": motor.model}
                kept["joint"] = kept.get("joint", {}) | ({"drive": drive} if drive else {})
                break
    sections = {key: value for key, value in kept.items() if key not in ("version", "gear") and value != {}}
    starter = starter_design(gear, given=_rebased(sections, design, Path()))
    written = parse_design(starter, variant.code)
    ordered = lay_out(variant, written.gear_options)
    if failed := [one.message for one in load_findings(ordered, written) if one.status is Status.FAIL]:
        raise Unsuitable(" ".join(failed))
    moved = {
        key: value for key, value in _rebased(sections, design, folder).items() if key in ("duty", "parts")
    }
    return WholeDesign(with_sections(starter, moved), ordered, chosen)


def _drives(design: Design, gear: Gear) -> Iterator[tuple[str | None, Design]]:
    """A hollow shaft stays open: it gets a frameless motor, or else a belt."""
    hollow = gear.drive and gear.drive.through_bore and design.joint.cable_bore_mm != 0
    for drive in (None,) if design.drive or not hollow else ("frameless", "belt"):
        joint = design.joint.model_copy(update={"drive": drive or design.joint.drive})
        yield drive, design.model_copy(update={"joint": joint})


def _builds(design: Design, gear: Gear) -> bool:
    try:
        return bool(make_joint(design, gear))
    except InputError:
        return False


def _rebased(sections: dict[str, Any], design: Design, folder: Path) -> dict[str, Any]:
    """A short table of steps moves into the design. Other files stay where they are."""

    def moved(file: str) -> str:
        path = (design.folder / file).resolve()
        try:
            return Path(os.path.relpath(path, folder.resolve())).as_posix()
        except ValueError:  # on another drive
            return path.as_posix()

    sections = dict(sections)
    if files := sections.get("parts", {}).get("files"):
        sections["parts"] = sections["parts"] | {"files": list(map(moved, files))}
    duty = dict(sections["duty"])
    if table := duty.pop("table", None):
        cycle = demand_of(design).cycle
        if cycle.sampled or cycle.rpm_per_s or cycle.doubts or len(cycle.duration_s) > FEW_ROWS:
            duty["table"] = table | {"file": moved(table["file"])}
        else:
            columns = {name: column for name in _STEP_COLUMNS if (column := getattr(cycle, name))}
            rows = zip(*columns.values(), strict=True)
            steps = [
                {name: float(f"{value:.10g}") for name, value in zip(columns, row, strict=True)}
                for row in rows
            ]
            duty = {"steps": steps} | duty
    return sections | {"duty": duty}
