"""What every kind of report says in the same words."""

import re
from collections import Counter
from collections.abc import Iterable

from gear_cad.model.findings import Finding, Status
from gear_cad.model.mounting import Report

_COUNTED = {
    Status.FAIL: "failed",
    Status.WARN: "warned",
    Status.UNCHECKED: "not checked",
    Status.WAIVED: "waived",
    Status.PASS: "passed",
}
# Controls, marks that turn the direction of text, and what neither UTF-8 nor XML can hold.
_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Names come from users' files, and must not steer a terminal or break a format."""
    return _UNPRINTABLE.sub(lambda sign: " " if sign[0].isspace() else "?", text)


def worst_first(findings: Iterable[Finding]) -> list[Finding]:
    return sorted(findings, key=lambda finding: list(Status).index(finding.status))


def counts(report: Report) -> dict[Status, int]:
    found = Counter(finding.status for finding in report.findings)
    return {status: found[status] for status in Status}


def tally(report: Report) -> str:
    parts = [f"{count} {_COUNTED[status]}" for status, count in counts(report).items() if count]
    return ", ".join(parts) or "nothing was judged"


def title(report: Report) -> str:
    return printable(
        f"{', '.join(report.files)} against {report.gear.code}" if report.files else report.gear.code
    )


def which_gear(report: Report, finding: Finding) -> str:
    return f"gear {finding.mounting + 1}" if len(report.mountings) > 1 else ""


def sentence(finding: Finding, cure: bool = True) -> str:
    """The part, the measure and the limit; then the cure and the source."""
    source = f"[{finding.source}]" if finding.source else ""
    return printable(" ".join(filter(None, (finding.message, finding.cure if cure else "", source))))


def remarks(finding: Finding) -> list[str]:
    labelled = (("Rests on", finding.caveat), ("Waived", finding.waiver))
    return [printable(f"{label}: {text}") for label, text in labelled if text]
