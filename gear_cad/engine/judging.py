"""The check of a document's bodies."""

from dataclasses import replace
from math import isclose
from typing import Any

from gear_cad.catalog import Tables
from gear_cad.checking import check_scene
from gear_cad.checking.case import finding
from gear_cad.design import design_from
from gear_cad.engine.designs import Data, joint_of
from gear_cad.gears import gear_of
from gear_cad.measuring import scene_of_breps, scene_of_joint
from gear_cad.model.features import MeasuredPart, Scene
from gear_cad.model.findings import Status
from gear_cad.model.joint import Joint
from gear_cad.model.mounting import Report, Role
from gear_cad.reports import json_report, wording


def check(
    tables: Tables, design: Data, bodies: dict[str, str], own: list[str], generated: dict[str, str]
) -> dict[str, Any]:
    """`bodies` holds BREP text by name. `own` are the gear itself; `generated` names the joint's members."""
    stated = design_from(design, "Gear")
    gear, scene = gear_of(stated, tables), scene_of_breps(bodies)
    if generated:
        scene = _as_drawn(scene, joint_of(stated, gear)[1], generated)
    report = check_scene(scene, gear, stated)
    body_of = {part.name: part.path[0] for part in scene.parts}
    if own:
        report = _of_this_gear(report, {name for name, body in body_of.items() if body in own})
    found = json_report.as_json(report)
    for each in found["findings"]:
        for place in each["places"]:
            place["body"] = body_of.get(place["part"])
    return {"report": found, "tally": wording.tally(report)}


def _as_drawn(scene: Scene, joint: Joint, generated: dict[str, str]) -> Scene:
    """A generated part that is still as we made it has the material and tolerances of its drawing."""
    drawn = {part.path[-1]: part for part in scene_of_joint(joint).parts}
    # With some hardware gone, the joint's screws and grease are not those of the user's own parts.
    whole = {item.name for item in joint.hardware if item.shape} <= set(generated.values())
    attributes = next(iter(drawn.values())).attributes if whole else ()

    def stated(part: MeasuredPart) -> MeasuredPart:
        part = replace(part, attributes=attributes)
        ours = drawn.get(generated.get(part.path[0], ""))
        if ours is None or _diameters(ours) != _diameters(part):
            return part
        if not isclose(ours.volume, part.volume, rel_tol=0.01):
            return part
        return replace(
            part,
            sizes=ours.sizes,
            tolerances=ours.tolerances,
            material=ours.material,
            hardness_hb=ours.hardness_hb,
        )

    return replace(scene, parts=tuple(map(stated, scene.parts)))


def _diameters(part: MeasuredPart) -> dict[int, float]:
    return {face: round(cylinder.diameter, 3) for cylinder in part.cylinders for face in cylinder.faces}


def _of_this_gear(report: Report, members: set[str]) -> Report:
    """Seats are found by their shape alone, but the statements hold only for those that this gear is on."""
    ours = [
        number
        for number, mounting in enumerate(report.mountings)
        if members & {part.name for part in mounting.with_role(Role.GEAR_MODEL)}
    ]
    if len(ours) == len(report.mountings):
        return report
    if not ours:
        astray = finding(
            "seat.found",
            Status.UNCHECKED,
            "The gear does not stand on the seat that was found. The parts were judged as if it did.",
            cure="Move the gear onto its seat.",
        )
        return replace(report, findings=(astray, *report.findings))
    return replace(
        report,
        findings=tuple(
            replace(found, mounting=ours.index(found.mounting) if found.mounting in ours else 0)
            for found in report.findings
            if found.mounting in ours or found.rule.startswith(("load.", "seat.found"))
        ),
        mountings=tuple(report.mountings[number] for number in ours),
        notes=(
            *report.notes,
            "Another seat for a gear of this size was left out: check it with its own gear.",
        ),
    )
