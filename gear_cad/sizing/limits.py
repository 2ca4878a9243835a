"""One figure of the duty held against one limit."""

import math
from collections.abc import Callable
from dataclasses import dataclass

from gear_cad.model.findings import Finding, Status
from gear_cad.model.variant import Variant
from gear_cad.sizing.wording import finite, quantity

Row = tuple[str, str]  # a table and one of its rows
Working = Callable[[], str]  # a thousand gears are judged, and few are explained

_ROUNDING = 1e-9


@dataclass(frozen=True, slots=True)
class Rule:
    name: str
    title: str
    unit: str
    cure: str
    at_least: bool = False  # the limit is a floor
    interface: str | None = None
    needs: str = "a duty"
    of: str = ""  # what the title is about, where a finding names that by itself

    @property
    def heading(self) -> str:
        subject = self.title.partition(",")[0]
        return subject[0].upper() + subject[1:] + f" of {self.of}" * bool(self.of)


@dataclass(slots=True)
class Check:
    rule: Rule
    variant: Variant
    status: Status
    measured: float | None
    limit: float | None
    rows: tuple[Row, ...]  # the printed figures that it rests on
    working: Working
    remark: str = ""  # why it is unchecked or only a warning
    decisive: bool = True  # False: it neither governs nor keeps a gear from suiting
    supply: str = ""  # what the user must give, where it is unchecked for want of that
    cited: str = ""  # the source of a limit that is not the gear's

    @property
    def usage(self) -> float | None:
        """The share of the limit that the duty takes."""
        if self.measured is None or self.limit is None:
            return None
        need, have = (self.limit, self.measured) if self.rule.at_least else (self.measured, self.limit)
        return need / have if have > 0 else math.inf if need else 0.0

    @property
    def margin(self) -> float | None:
        usage = self.usage
        return None if usage is None else 1 - usage

    @property
    def source(self) -> str:
        return "; ".join(filter(None, (self.cited, sources(self.variant, self.rows))))

    @property
    def caveat(self) -> str:
        return doubts(self.variant, self.rows)

    @property
    def message(self) -> str:
        rule = self.rule
        text = rule.title if self.measured is None else f"{rule.title} {quantity(self.measured, rule.unit)}"
        if self.limit is not None:
            text += f"; {'needs' if rule.at_least else 'limit'} {quantity(self.limit, rule.unit)}"
        return f"{text}. {self.remark}".strip()

    @property
    def cure(self) -> str:
        if self.status is Status.UNCHECKED:
            return self.supply or _supply(self)
        return self.rule.cure if self.status is Status.FAIL else ""

    def finding(self) -> Finding:
        return Finding(
            self.rule.name,
            self.status,
            f"{self.variant.code}: {self.message}",
            self.rule.interface,
            finite(self.measured),
            finite(self.limit),
            self.rule.unit or None,
            self.source,
            self.cure,
            caveat=self.caveat,
        )


def judged(
    rule: Rule,
    variant: Variant,
    measured: float | None,
    limit: float | None,
    rows: tuple[Row, ...],
    working: Working,
) -> Check:
    if measured is None or limit is None:
        return Check(rule, variant, Status.UNCHECKED, measured, limit, rows, working, "No rating is printed.")
    holds = measured >= limit * (1 - _ROUNDING) if rule.at_least else measured <= limit * (1 + _ROUNDING)
    return Check(rule, variant, Status.PASS if holds else Status.FAIL, measured, limit, rows, working)


def rated(rule: Rule, variant: Variant, measured: float, row: Row, working: Working) -> Check:
    """Against a limit that stands in the tables. One that is only assumed cannot fail a gear."""
    check = judged(rule, variant, measured, variant.figure(*row), (row,), working)
    if check.status is Status.FAIL and variant.is_assumed(*row):
        advise(check, "That limit is assumed, not printed.")
    return check


def advise(check: Check, remark: str) -> Check:
    """Turns a requirement into a recommendation."""
    check.decisive, check.remark = False, remark
    if check.status is Status.FAIL:
        check.status = Status.WARN
    return check


def unchecked(rule: Rule, variant: Variant, measured: float | None, remark: str) -> Check:
    return Check(rule, variant, Status.UNCHECKED, measured, None, (), str, remark)


def warning(rule: Rule, variant: Variant, remark: str, rows: tuple[Row, ...] = ()) -> Check:
    """Of something that has no figure to hold against a limit."""
    return Check(rule, variant, Status.WARN, None, None, rows, str, remark, decisive=False)


def sources(variant: Variant, rows: tuple[Row, ...]) -> str:
    return "; ".join(dict.fromkeys(cell.source for row in rows if (cell := variant.cell(*row))))


def doubts(variant: Variant, rows: tuple[Row, ...]) -> str:
    return " ".join(filter(None, (variant.doubt(*row) for row in rows)))


def _supply(check: Check) -> str:
    missing = [".".join(row) for row in check.rows if check.variant.figure(*row) is None]
    return f"Ask the vendor for {', '.join(missing)}, and add it with --tables." if missing else ""
