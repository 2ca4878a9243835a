"""Runs every rule on every mounting of a scene, and gathers the report."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from gear_cad.checking.attributes import as_ordered, attribute_notes, with_attributes
from gear_cad.checking.case import Case, Rule, figure, finding
from gear_cad.checking.locate import locate
from gear_cad.checking.names import check_gear_names, check_part_names, unused_materials
from gear_cad.checking.rules import space_rules
from gear_cad.checking.rules.accuracy import accuracy
from gear_cad.checking.rules.bolts_engagement import engagement
from gear_cad.checking.rules.bolts_pattern import hole_patterns
from gear_cad.checking.rules.bolts_torque import bolt_torques
from gear_cad.checking.rules.fit import pilots
from gear_cad.checking.rules.seat_found import not_found, open_parts
from gear_cad.checking.rules.seat_position import seat_positions
from gear_cad.checking.waivers import waived
from gear_cad.design import Design
from gear_cad.model.features import Scene
from gear_cad.model.findings import Finding, Status
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import Mounting, Report, Role
from gear_cad.sizing import load_findings

SEAT_RULES: tuple[Rule, ...] = (hole_patterns, engagement, bolt_torques, pilots, seat_positions, accuracy)
_MOST_NAMES = 6


@np.errstate(divide="ignore", invalid="ignore")  # GEOS trips these flags on slivers, and still answers
def check_scene(scene: Scene, gear: Gear, design: Design | None = None) -> Report:
    design = design or Design()
    check_gear_names(design, gear)
    check_part_names(design, scene)
    mountings: tuple[Mounting, ...] = ()
    if gear.has_geometry:
        located = locate(scene, gear, design.parts)
        if (ordered := as_ordered(gear, design, located.mountings)) is not gear:
            gear, located = ordered, locate(scene, ordered, design.parts)
        mountings, findings = located.mountings, list(not_found(gear, design, located))
        findings += open_parts(scene)
        cases = [_case(gear, design, mounting) for mounting in mountings]
    else:
        findings = [_no_geometry(gear)] if scene.parts else []
        cases = [Case(gear, design, Mounting(gear, np.eye(4), {}, ()))]
    for number, case in enumerate(cases):
        findings += [
            replace(f, mounting=number) for rule in (*SEAT_RULES, *space_rules.RULES) for f in rule(case)
        ]
    if cases:
        findings += load_findings(gear, design)
        findings = waived(
            findings, design.waivers, (part for mounting in mountings for part in mounting.parts)
        )
    findings.sort(key=lambda found: (list(Status).index(found.status), found.mounting))
    notes = [*scene.notes, *(note for mounting in mountings for note in _notes(mounting))]
    notes += [note for mounting in mountings for note in attribute_notes(design, mounting)]
    notes += unused_materials(design, scene)
    return Report(gear, scene.files, tuple(findings), mountings, tuple(dict.fromkeys(notes)))


def _case(gear: Gear, design: Design, mounting: Mounting) -> Case:
    filled, from_files = with_attributes(design, mounting)
    return Case(gear, filled, mounting, from_files)


def _no_geometry(gear: Gear) -> Finding:
    message = f"The vendor prints no mounting dimensions for {gear.code}, so the parts were not judged."
    return finding(
        "seat.found", Status.UNCHECKED, message, cure="Add them in a table of your own, with --tables."
    )


def _notes(mounting: Mounting) -> Iterator[str]:
    if models := [part.name for part in mounting.with_role(Role.GEAR_MODEL)]:
        more = f" and {len(models) - _MOST_NAMES} more" if len(models) > _MOST_NAMES else ""
        yield f"Recognised as a model of the gear itself: {', '.join(models[:_MOST_NAMES])}{more}."
    if len({part.measured.file for part in mounting.parts}) > 1:
        if mounting.assembled:
            yield "The files fit together as they were saved, so they are one assembly (parts.frames)."
        else:
            yield "The files do not share a frame, so each part was put on its seat."
    for part in (located.part.measured for located in mounting.seats.values()):
        if part.form == "mesh":
            yield f"{part.name} is a mesh, good to ±{figure(part.precision)} mm; limits are eased by that."
    absent = [name for name in ("flexspline", "circular-spline") if not mounting.seats_of(name)]
    if absent:
        yield f"No part was found on the {' or the '.join(absent)} seat; its rules were not applied."
