"""The report for programs. templates/reports/report-1.schema.json describes it."""

from math import isfinite
from typing import Any

from gear_cad.model.findings import Finding
from gear_cad.model.report import Report
from gear_cad.reports.wording import counts, worst_first
from gear_cad.version import __version__

SCHEMA = 1


def as_json(report: Report) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "verdict": report.verdict,
        "gear": report.gears[0].code if report.gears else None,
        "files": list(report.files),
        "counts": {str(status): count for status, count in counts(report).items()},
        "findings": [_finding(finding, report) for finding in worst_first(report.findings)],
        "mountings": [
            {
                "gear": mounting.gear.code,
                "name": mounting.name,
                "alike": list(mounting.alike),
                "seats": {name: seat.part.name for name, seat in mounting.seats.items()},
                "to_gear_mm": [[_number(value, 9) for value in row] for row in mounting.to_gear.tolist()],
            }
            for mounting in report.mountings
        ],
        "parts": [
            {
                "name": part.name,
                "file": part.file,
                "role": str(part.role),
                "basis": str(part.basis),
                "turns_with": [{"mounting": n, "member": str(motion)} for n, motion in part.turns_with],
                "reason": part.reason,
            }
            for part in report.parts
        ],
        "notes": list(report.notes),
        "gear_cad_version": __version__,
    }


def _finding(finding: Finding, report: Report) -> dict[str, Any]:
    return {
        "rule": finding.rule,
        "title": report.titles.get(finding.rule, finding.rule),
        "status": str(finding.status),
        "interface": finding.interface and str(finding.interface),
        "measured": _number(finding.measured),
        "limit": _number(finding.limit),
        "unit": finding.unit,
        "message": finding.message,
        "source": finding.source,
        "cure": finding.cure,
        "caveat": finding.caveat,
        "waiver": finding.waiver,
        "mounting": finding.mounting,
        "links": [{"what": link.what, "value_mm": _number(link.value)} for link in finding.links],
        "also": [
            {"rule": one.rule, "status": str(one.status), "message": one.message} for one in finding.also
        ],
        "places": [
            {
                "part": place.part,
                "faces": [int(face) for face in place.faces],
                "point_mm": None if place.point is None else [_number(value) for value in place.point],
            }
            for place in finding.places
        ],
    }


def _number(value: float | None, decimals: int = 6) -> float | None:
    """Without the noise of arithmetic, and without what JSON cannot hold."""
    if value is None or not isfinite(value):
        return None
    rounded = round(float(value), decimals)
    return int(rounded) if rounded.is_integer() else rounded
