"""A selection as `select` prints it."""

from collections.abc import Iterator

from gear_cad.model.findings import Status
from gear_cad.sizing.behaviour import figures_of
from gear_cad.sizing.calculation import duty_lines, margin, motor_legend, ranking, step_rows, tally, verdict
from gear_cad.sizing.candidate import Candidate
from gear_cad.sizing.limits import doubts, sources
from gear_cad.sizing.selection import Selection
from gear_cad.sizing.wording import quantity
from gear_cad.wrapping import wrapped

_WORDS = {
    "Step",
    "Gear",
    "Vendor",
    "Result",
    "Governing limit",
    "",
}  # set to the left; figures go to the right
_FIRST_TO_GO = ("Vendor", "Bearing h", "RMS", "L mm", "rpm", "Life h", "Governing limit")
_INDENT = " " * 10


def render(
    selection: Selection,
    everything: bool = False,
    limit: int | None = None,
    width: int = 110,
    on_screen: bool = False,
) -> str:
    """`on_screen`, the ranking loses columns until it fits. A pipe gets them all."""
    demand = selection.demand
    told = (*duty_lines(demand), *(("Note", n) for n in demand.notes), *(("Doubt", d) for d in demand.doubts))
    lines = [line for title, text in told for line in wrapped(f"{title:<8}", text, width)]
    lines.append("")
    lines += (
        _calculation(selection.asked, width)
        if selection.asked
        else _ranked(selection, everything, limit, width, on_screen)
    )
    if offer := selection.motor_offer:
        lines += wrapped("", offer, width)
    return "\n".join(lines)


def _table(rows: list[list[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    sides = [str.ljust if title in _WORDS else str.rjust for title in rows[0]]
    for row in rows:
        yield "  ".join(side(cell, n) for side, cell, n in zip(sides, row, widths, strict=True)).rstrip()
    yield ""


def _fitted(rows: list[list[str]], width: int) -> Iterator[str]:
    """The remark at a row's end may be a doubt, so it is never lost: it takes a line of its own."""
    columns = {column[0]: column for column in zip(*rows, strict=True)}
    remarks, left_out = columns.pop("", [""] * len(rows)), []
    for title in (title for title in _FIRST_TO_GO if title in columns):
        if sum(max(map(len, column)) + 2 for column in columns.values()) - 2 > width:
            left_out.append(columns.pop(title)[0])
    lines = list(_table([list(row) for row in zip(*columns.values(), strict=True)]))
    edge = max(map(len, lines))
    for line, remark in zip(lines, (*remarks, ""), strict=True):
        if edge + 2 + len(remark) <= width or not remark:
            yield f"{line:<{edge}}  {remark}".rstrip()
        else:
            yield from (line, *wrapped("    ", remark, width))
    if left_out:
        yield from wrapped("", f"A wider terminal, or a pipe, also shows: {', '.join(left_out)}.", width)


def _ranked(
    selection: Selection, everything: bool, limit: int | None, width: int, on_screen: bool
) -> Iterator[str]:
    listed = selection.listed(everything)
    if listed:
        rows = ranking(listed[:limit])
        yield from _fitted(rows, width) if on_screen else _table(rows)
        yield from wrapped("", motor_legend(listed[0]), width)
    more = f"The first {limit} are shown; --limit 0 shows all." if limit and len(listed) > limit else ""
    yield from wrapped("", tally(selection), width)
    if more:
        yield more
    if selection.nearest:
        yield "\nNearest, and what stops each:"
    for candidate in selection.nearest:
        yield f"  {candidate.code}"
        for check in candidate.having(Status.FAIL):
            yield from wrapped("    ", check.message, width, 6)
    if selection.chosen:
        yield from wrapped("", f"The design's own gear: {verdict(selection.chosen)}", width)
    if first := selection.first:
        yield f"For the calculation, add --gear {first.code}."


def _calculation(candidate: Candidate, width: int) -> Iterator[str]:
    variant = candidate.variant

    def below(text: str, source: str, caveat: str) -> list[str]:
        texts = (f"{text} [{source}]".strip() if source else text, f"In doubt: {caveat}" if caveat else "")
        return [line for text in texts if text for line in wrapped(_INDENT, text, width)]

    if steps := step_rows(candidate.demand.cycle):
        yield from _table(steps)
    yield f"{variant.code}: {variant.vendor}, {variant.title}\n"
    for check in candidate.checks:
        spare = f" Margin {margin(check)}." if check.status is Status.PASS else ""
        line = f"{check.rule.name}  {check.message}{spare} {check.cure}"
        yield from wrapped(f"{check.status.upper():<10}", line, width)
        yield from below(check.working(), check.source, check.caveat)
    yield ""
    for figure in figures_of(variant, candidate.demand):
        if figure.value is None:
            yield from wrapped("", f"{figure.title}: {figure.working}", width, len(_INDENT))
        else:
            yield f"{figure.title}: {quantity(figure.value, figure.unit)}"
            yield from below(figure.working, sources(variant, figure.rows), doubts(variant, figure.rows))
    yield ""
    yield from wrapped("", verdict(candidate), width)
