"""A selection as `select` prints it."""

import textwrap
from collections.abc import Iterator

from gear_cad.model.findings import Status
from gear_cad.sizing.behaviour import figures_of
from gear_cad.sizing.calculation import duty_lines, margin, motor_legend, ranking, step_rows, tally, verdict
from gear_cad.sizing.candidate import Candidate
from gear_cad.sizing.limits import doubts, sources
from gear_cad.sizing.selection import Selection
from gear_cad.sizing.wording import quantity

_WORDS = {
    "Step",
    "Gear",
    "Vendor",
    "Result",
    "Governing limit",
    "",
}  # set to the left; figures go to the right
_INDENT = " " * 10


def render(selection: Selection, everything: bool = False, limit: int | None = None, width: int = 110) -> str:
    demand = selection.demand
    lines = [f"{title:<8}{text}" for title, text in duty_lines(demand)]
    for note in demand.notes:
        lines += textwrap.wrap(note, width, initial_indent="Note    ", subsequent_indent=" " * 8)
    for doubt in demand.doubts:
        lines += textwrap.wrap(doubt, width, initial_indent="Doubt   ", subsequent_indent=" " * 8)
    lines.append("")
    lines += (
        _calculation(selection.asked, width)
        if selection.asked
        else _ranked(selection, everything, limit, width)
    )
    lines += textwrap.wrap(selection.motor_offer, width, break_on_hyphens=False)
    return "\n".join(lines)


def _table(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sides = [str.ljust if title in _WORDS else str.rjust for title in rows[0]]
    for row in rows:
        yield "  ".join(side(cell, n) for side, cell, n in zip(sides, row, widths, strict=True)).rstrip()
    yield ""


def _ranked(selection: Selection, everything: bool, limit: int | None, width: int) -> Iterator[str]:
    listed = selection.listed(everything)
    if listed:
        yield from _table(ranking(listed[:limit]))
        yield from textwrap.wrap(motor_legend(listed[0]), width)
    more = f" The first {limit} are shown; --limit 0 shows all." if limit and len(listed) > limit else ""
    yield tally(selection) + more
    if selection.nearest:
        yield "\nNearest, and what stops each:"
    for candidate in selection.nearest:
        yield f"  {candidate.code}"
        yield from (f"    {check.message}" for check in candidate.having(Status.FAIL))
    if selection.chosen:
        yield f"The design's own gear: {verdict(selection.chosen)}"
    if first := selection.first:
        yield f"For the calculation, add --gear {first.code}."


def _calculation(candidate: Candidate, width: int) -> Iterator[str]:
    variant = candidate.variant

    def below(text: str, source: str, caveat: str) -> list[str]:
        texts = (f"{text} [{source}]".strip() if source else text, f"In doubt: {caveat}" if caveat else "")
        return [_INDENT + line for text in texts for line in textwrap.wrap(text, width - len(_INDENT))]

    if steps := step_rows(candidate.demand.cycle):
        yield from _table(steps)
    yield f"{variant.code}: {variant.vendor}, {variant.title}\n"
    for check in candidate.checks:
        spare = f" Margin {margin(check)}." if check.status is Status.PASS else ""
        line = f"{check.status.upper():<10}{check.rule.name}  {check.message}{spare} {check.cure}"
        yield from textwrap.wrap(line, width, subsequent_indent=_INDENT, break_on_hyphens=False)
        yield from below(check.working(), check.source, check.caveat)
    yield ""
    for figure in figures_of(variant, candidate.demand):
        if figure.value is None:
            yield f"{figure.title}: {figure.working}"
        else:
            yield f"{figure.title}: {quantity(figure.value, figure.unit)}"
            yield from below(figure.working, sources(variant, figure.rows), doubts(variant, figure.rows))
    yield f"\n{verdict(candidate)}"
