"""`gear-cad tables check`: finds the misprints and slips that a table's own figures betray."""

from collections.abc import Iterable

from gear_cad import progress
from gear_cad.catalog.gear_type import GearType
from gear_cad.lint import body, bolts, figures, marks
from gear_cad.lint.problem import Problem

_CHECKS = (
    marks.references,
    marks.misspelt_roles,
    marks.stack_ups,
    body.laid_out,
    bolts.transmission,
    bolts.tightening,
    figures.trends,
    figures.orders,
    figures.corrections,
)


def lint(types: Iterable[GearType]) -> list[Problem]:
    """A problem that holds for several ratios is told once."""
    kinds = progress.counted("Checking the tables", list(types))
    return list(dict.fromkeys(problem for kind in kinds for check in _CHECKS for problem in check(kind)))
