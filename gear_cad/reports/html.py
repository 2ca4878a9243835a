"""The report as one page that needs no network: findings beside a section and a 3D view."""

import re

from markupsafe import Markup, escape

from gear_cad.model.findings import Status
from gear_cad.model.report import Report
from gear_cad.reports.views import view_data
from gear_cad.reports.wording import (
    gears_found,
    part_lines,
    printable,
    remarks,
    tally,
    title,
    which_gear,
    worst_first,
)
from gear_cad.resources import templates_in
from gear_cad.version import __version__

_HEADINGS = {
    Status.FAIL: "Failed",
    Status.WARN: "Warnings",
    Status.UNCHECKED: "Not checked",
    Status.WAIVED: "Waived",
    Status.PASS: "Passed",
}


def _prose(text: str) -> Markup:
    """What a message puts between backticks is set as code."""
    return Markup(re.sub("`([^`]+)`", r"<code>\1</code>", str(escape(printable(text)))))


def render(report: Report) -> str:
    environment = templates_in("reports")
    environment.filters["printable"] = printable
    environment.filters["prose"] = _prose
    findings = worst_first(report.findings)
    groups = [
        (status, heading, [(index, one) for index, one in enumerate(findings) if one.status is status])
        for status, heading in _HEADINGS.items()
    ]
    return environment.get_template("report.html").render(
        report=report,
        title=title(report),
        tally=tally(report),
        groups=[group for group in groups if group[2]],
        account=[*gears_found(report), *part_lines(report, every=True)],
        remarks=remarks,
        which_gear=which_gear,
        views=view_data(report, findings),
        version=__version__,
    )
