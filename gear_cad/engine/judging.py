"""The check and the inspection of a document's bodies."""

import json
from dataclasses import replace
from pathlib import PurePath
from typing import Any

from gear_cad import checking
from gear_cad.catalog import Tables
from gear_cad.checking import inspection
from gear_cad.engine.designs import Data
from gear_cad.errors import InputError
from gear_cad.measuring.freecad_document import scene_of_document
from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import Role
from gear_cad.model.report import Report
from gear_cad.reports import json_report, wording
from gear_cad.reports.unchecked import awaited


def check(tables: Tables, document: Data, report: str | None = None) -> dict[str, Any]:
    """Against the one gear that `document` names. The reply has the `text` for a file named `report`."""
    scene = scene_of_document(document)
    judged = _of_this_gear(checking.check(scene, tables=tables), set(scene.designs[0].members))
    found, body_of = json_report.as_json(judged), {part.name: part.path[0] for part in scene.parts}
    for each in found["findings"]:
        for place in each["places"]:
            place["body"] = body_of.get(place["part"])
    return {
        "report": found,
        "tally": wording.tally(judged),
        "counted_as": [_counted_as(finding) for finding in wording.worst_first(judged.findings)],
        "text": report and _text(judged, report),
    }


def _counted_as(finding: Finding) -> str:
    """The row that it shares with others in the panel. Empty if it has to be read by itself."""
    if finding.status is not Status.UNCHECKED:
        return "passed" if finding.status is Status.PASS else ""
    if until := awaited(finding):
        return f"not checked until {until}"
    adds_up_to_too_much = finding.links and finding.measured
    return "" if adds_up_to_too_much else "not checked for lack of a part or a figure"


def inspect(tables: Tables, document: Data) -> dict[str, Any]:
    return inspection.as_json(inspection.inspect(scene_of_document(document), tables=tables))


def _of_this_gear(report: Report, members: set[str]) -> Report:
    """Seats are found by their shape, but what a gear states holds only for those that it stands on."""
    ours = [
        number
        for number, mounting in enumerate(report.mountings)
        if members & {part.name for part in mounting.with_role(Role.GEAR_MODEL)}
    ]
    if len(ours) in (0, len(report.mountings)):
        return report
    renumbered = {old: new for new, old in enumerate(ours)}
    return replace(
        report,
        findings=tuple(
            replace(found, mounting=renumbered.get(found.mounting, 0))
            for found in report.findings
            if found.mounting in ours or found.rule.startswith(("seat.found", "waiver."))
        ),
        mountings=tuple(report.mountings[number] for number in ours),
        parts=tuple(
            replace(part, turns_with=tuple((renumbered[n], way) for n, way in part.turns_with if n in ours))
            for part in report.parts
        ),
        notes=(*report.notes, "Another gear's seat was left out: check it with that gear selected."),
    )


def _text(report: Report, file: str) -> str:
    from gear_cad.reports import html, junit

    kind = PurePath(file).suffix.lower()
    if kind in (".html", ".htm"):
        return html.render(report)
    if kind == ".xml":
        return junit.render(report)
    if kind == ".json":
        return json.dumps(json_report.as_json(report), indent=2, ensure_ascii=False)
    raise InputError(f"{file}: a report's name ends in .html, .json or .xml.")
