"""What every kind of report says in the same words."""

import re
from collections import Counter
from collections.abc import Iterable

from gear_cad.model.findings import ChainLink, Finding, Status
from gear_cad.model.mounting import FASTENERS, Basis, Role
from gear_cad.model.report import Report

_COUNTED = {
    Status.FAIL: "failed",
    Status.WARN: "warned",
    Status.UNCHECKED: "not checked",
    Status.WAIVED: "waived",
    Status.PASS: "passed",
}
_LEFT = {
    Role.BYSTANDER: "Left out",
    Role.IGNORED: "Ignored",
    Role.UNREADABLE: "Not read",
    Role.GEAR_MODEL: "Of a gear's model",
}
_COUNTED_PARTS = ("fastener{}", "piece{} of the gear")
_MOST_NAMES = 8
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


def codes(report: Report) -> str:
    """Of a gear that was only found by its seats, the ratio is not known."""
    guessed = {
        mounting.gear.code: f"a gear like {mounting.alike[0]}"
        for mounting in report.mountings
        if mounting.alike
    }
    known = {mounting.gear.code for mounting in report.mountings if not mounting.alike}
    return " and ".join(
        gear.code if gear.code in known else guessed.get(gear.code, gear.code) for gear in report.gears
    )


def title(report: Report, most_files: int | None = None) -> str:
    named = report.files[:most_files]
    more = len(report.files) - len(named)
    files = ", ".join(named) + f" and {more} more" * bool(more)
    return printable(" against ".join(filter(None, (files, codes(report)))) or "the parts")


def gear_name(report: Report, number: int) -> str:
    return printable(report.mountings[number].name) or f"gear {number + 1}"


def which_gear(report: Report, finding: Finding) -> str:
    several = len(report.mountings) > 1 and finding.rule not in ("seat.found", "waiver.unused")
    return gear_name(report, finding.mounting) if several else ""


def gears_found(report: Report) -> list[str]:
    """A line for each, where the title does not say it all."""
    lines = []
    for number, mounting in enumerate(report.mountings):
        if len(report.parts) < 2 and not mounting.alike:
            continue
        on = ", ".join(f"{located.part.name} ({name})" for name, located in mounting.seats.items())
        kind = f"taken for {mounting.alike[0]}" if mounting.alike else mounting.gear.code
        name = gear_name(report, number) if len(report.mountings) > 1 else "the gear"
        lines.append(printable(f"{name[0].upper()}{name[1:]}: {kind}" + (f", on {on}" if on else "")))
    return lines


def part_lines(report: Report, *, every: bool) -> list[str]:
    """What each turns with, or why it was left out. Like parts share an entry."""
    groups: dict[str, Counter[str]] = {}
    reasons = {role: {part.reason for part in report.parts if part.role is role} for role in _LEFT}
    for part in report.parts:
        several = len(report.mountings) > 1
        turns = (
            f"the {motion}" + (f" of {gear_name(report, n)}" if several else "")
            for n, motion in part.turns_with
        )
        says = f"With {' and '.join(turns)}" if part.turns_with else _LEFT.get(part.role, "Between them")
        name = re.sub(r"(?: #|-)\d+$", "", part.name) if part.role in FASTENERS else part.name
        if every:
            guess = ", guessed" if part.basis is Basis.GUESSED else ""
            name += f" ({part.role.replace('-', ' ')}{guess}; {part.reason})"
        elif part.role in _LEFT and part.role is not Role.GEAR_MODEL:
            why = f" ({part.reason.removeprefix('is left out: ')})"
            shared = len(reasons[part.role]) == 1 and not part.turns_with
            says, name = (says + why, name) if shared else (says, name + why)
        elif part.role in FASTENERS or part.role is Role.GEAR_MODEL:
            name = _COUNTED_PARTS[part.role is Role.GEAR_MODEL]
        groups.setdefault(says, Counter())[name] += 1
    lines = []
    for says, names in groups.items():
        each = [
            f"{count} {name.format('s' * (count > 1))}"
            if name in _COUNTED_PARTS
            else name
            if count == 1
            else f"{count} × {name}"
            for name, count in names.items()
        ]
        more = [f"and {len(each) - _MOST_NAMES} more"] if len(each) > _MOST_NAMES and not every else []
        lines.append(printable(f"{says}: {', '.join(each[:_MOST_NAMES] + more if more else each)}"))
    return lines


def sentence(finding: Finding, cure: bool = True) -> str:
    """The part, the measure and the limit; then the cure and the source."""
    source = f"[{finding.source}]" if finding.source else ""
    return printable(" ".join(filter(None, (finding.message, finding.cure if cure else "", source))))


def remarks(finding: Finding, effects_in_full: bool = True) -> list[str]:
    def amount(link: ChainLink) -> str:
        at_least = f", and at least {link.at_least:.3g}" if link.at_least else ""
        return f"not stated{at_least}" if link.value is None else f"{link.value:.3g}"

    effects = [(f"Hence {effect.rule}", effect.message) for effect in finding.also]
    if not effects_in_full:
        effects = [("Hence also", ", ".join(dict.fromkeys(effect.rule for effect in finding.also)))]
    labelled = [
        *(("Link", f"{link.what}: {amount(link)}") for link in finding.links),
        *effects,
        ("Rests on", finding.caveat),
        ("Waived", finding.waiver),
    ]
    return [printable(f"{label}: {text}") for label, text in labelled if text]
