"""The report for a terminal or a log: what was checked, what to mend, what to supply, and the verdict."""

import os
import sys
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple, TextIO

from gear_cad.model.findings import Finding, Status
from gear_cad.model.report import Report
from gear_cad.reports.unchecked import awaited
from gear_cad.reports.wording import (
    gears_found,
    part_lines,
    printable,
    remarks,
    sentence,
    tally,
    title,
    which_gear,
)
from gear_cad.wrapping import text_width, wrapped

_COLOURS = {
    "fail": "1;31",
    "warn": "1;33",
    "unchecked": "36",
    "incomplete": "1;36",
    "waived": "35",
    "pass": "32",
}
_INDENT = 5
_MOST_FILES = 3  # named one by one
_MOST_ALIKE = 3  # unchecked findings of one rule, told one by one
_MOST_BESIDE_FAULTS = 2  # more unchecked findings than this, each told in full, would bury what is to mend
# These say that the files were not wholly understood, which may be the cause of the faults.
_OF_THE_ACCOUNT = ("seat.found", "gear.identity", "gear.model", "parts.explained")


class _Paragraph(NamedTuple):
    text: str
    status: str = ""  # the word to colour
    inset: bool = False


def show(report: Report, stream: TextIO | None = None, *, verbose: bool = False) -> None:
    stream = stream or sys.stdout
    colour = stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"
    print(render(report, verbose=verbose, colour=colour, width=text_width(), rest="-v"), file=stream)


def render(
    report: Report,
    *,
    verbose: bool = False,
    colour: bool = False,
    width: int | None = None,
    rest: str = ".findings",
) -> str:
    """`verbose` gives every finding and part in full; `rest` says where a reader of the short form gets them.

    No newline ends the text.
    """

    def laid_out(paragraph: _Paragraph) -> str:
        head = " " * _INDENT * paragraph.inset
        text = printable(paragraph.text)
        text = "\n".join(wrapped(head, text, width, _INDENT)) if width else head + text
        if not (colour and paragraph.status):
            return text
        word = paragraph.status.upper()
        return text.replace(word, f"\x1b[{_COLOURS[paragraph.status]}m{word}\x1b[0m", 1)

    blocks = [list(_account(report, verbose))]
    for status in Status:
        own = [finding for finding in report.findings if finding.status is status]
        if verbose or status not in (Status.UNCHECKED, Status.PASS):
            blocks.append(list(_each_told(report, own, verbose)))
        elif status is Status.UNCHECKED:
            blocks.append(list(_unchecked(report, own)))
    verdict = _Paragraph(f"Verdict: {report.verdict.upper()} ({tally(report)})", report.verdict)
    blocks.append([verdict] if verbose else [*_left_out(report, rest), verdict])
    return "\n\n".join("\n".join(map(laid_out, block)) for block in blocks if block)


def _account(report: Report, verbose: bool) -> Iterator[_Paragraph]:
    """What the files were taken for."""
    checked = title(report, None if verbose else _MOST_FILES)
    yield _Paragraph(f"Checked {checked}: {report.verdict.upper()}", report.verdict)
    parts = part_lines(report, every=verbose) if len(report.parts) > 1 else []
    yield from map(_Paragraph, (*gears_found(report), *parts))
    yield from (_Paragraph(f"Note: {note}") for note in (report.notes if verbose else _notes(report)))


def _notes(report: Report) -> Iterator[str]:
    """What is said of many files alike is said once."""
    said_of: dict[str, list[str]] = {}
    for note in report.notes:
        file = next((file for file in report.files if note.startswith(f"{file}: ")), None)
        said_of.setdefault(note.removeprefix(f"{file}: ") if file else note, []).extend(filter(None, [file]))
    for said, files in said_of.items():
        if not files or len(report.files) == 1:
            yield said
        else:
            yield f"{', '.join(files) if len(files) <= _MOST_FILES else f'{len(files)} files'}: {said}"


def _head(report: Report, finding: Finding) -> str:
    gear = which_gear(report, finding)
    return f"{finding.status.upper()} {finding.rule}  {f'({gear}) ' if gear else ''}"


def _each_told(report: Report, findings: list[Finding], verbose: bool) -> Iterator[_Paragraph]:
    """The short form does not repeat a cure, with its source and remarks, for the next finding of a rule."""
    before = None
    for finding in findings:
        rest = (finding.rule, finding.cure, finding.source, remarks(finding, effects_in_full=False))
        if rest == before and finding.cure and not verbose:
            yield _Paragraph(f"{_head(report, finding)}{finding.message} As above.", finding.status)
        else:
            yield from _told(report, finding, verbose)
        before = rest


def _told(report: Report, finding: Finding, verbose: bool) -> Iterator[_Paragraph]:
    text = sentence(finding, cure=finding.status is not Status.PASS)
    yield _Paragraph(_head(report, finding) + text, finding.status)
    yield from (_Paragraph(remark, inset=True) for remark in remarks(finding, effects_in_full=verbose))


def _unchecked(report: Report, findings: list[Finding]) -> Iterator[_Paragraph]:
    """Those that wait for the same thing share a line. Every rule is named, with its count."""
    singles = [f for f in findings if not awaited(f) and f.rule not in _OF_THE_ACCOUNT]
    to_mend = any(finding.status in (Status.FAIL, Status.WARN) for finding in report.findings)
    crowded = to_mend and len(singles) > _MOST_BESIDE_FAULTS
    waiting: dict[str, Counter[str]] = {}
    told, others = Counter[str](), Counter[str]()
    for finding in findings:
        if until := awaited(finding):
            waiting.setdefault(until, Counter())[finding.rule] += 1
        elif told[finding.rule] == _MOST_ALIKE or (crowded and finding.rule not in _OF_THE_ACCOUNT):
            others[finding.rule] += 1
        else:
            told[finding.rule] += 1
            text = f"{_head(report, finding)}{finding.message} {finding.cure}"
            yield _Paragraph(text.rstrip(), "unchecked")
    groups = {f"until {until}": rules for until, rules in waiting.items()} | {"as well": others}
    for why, rules in groups.items():
        if names := [rule + f" ({count})" * (count > 1) for rule, count in rules.items()]:
            yield _Paragraph(f"UNCHECKED {why}: {', '.join(names)}", "unchecked")


def _left_out(report: Report, rest: str) -> Iterator[_Paragraph]:
    passes = [finding for finding in report.findings if finding.status is Status.PASS]
    unchecked = any(finding.status is Status.UNCHECKED for finding in report.findings)
    assuming = sum(bool(finding.caveat) for finding in passes)
    doubt = f"{assuming} of the passes rest{'s' * (assuming == 1)} on an assumption. " * bool(assuming)
    if passes or len(report.findings) > 1 or any(f.also or awaited(f) for f in report.findings):
        yield _Paragraph(f"{doubt}{rest} has every finding in full{', with what to supply' * unchecked}.")
