"""The report for programs. templates/reports/report-1.schema.json describes it."""

import json
from math import isfinite
from typing import Any

from gear_cad.model.findings import Finding
from gear_cad.model.mounting import Report
from gear_cad.reports.wording import counts, worst_first
from gear_cad.resources import TEMPLATES
from gear_cad.version import __version__

SCHEMA = 1


def as_json(report: Report) -> dict[str, Any]:
    return {
        "schema": SCHEMA,
        "verdict": report.verdict,
        "gear": report.gear.code,
        "files": list(report.files),
        "counts": {str(status): count for status, count in counts(report).items()},
        "findings": [_finding(finding) for finding in worst_first(report.findings)],
        "mountings": [
            {
                "seats": {name: seat.part.name for name, seat in mounting.seats.items()},
                "to_gear_mm": [[_number(value, 9) for value in row] for row in mounting.to_gear.tolist()],
            }
            for mounting in report.mountings
        ],
        "notes": list(report.notes),
        "gear_cad_version": __version__,
    }


def json_schema() -> dict[str, Any]:
    return json.loads((TEMPLATES / "reports" / f"report-{SCHEMA}.schema.json").read_text(encoding="utf-8"))


def _finding(finding: Finding) -> dict[str, Any]:
    return {
        "rule": finding.rule,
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
