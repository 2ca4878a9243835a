"""One gear judged against one duty."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

from gear_cad.model.findings import Status
from gear_cad.model.variant import Variant
from gear_cad.sizing.bearings import bearing_checks
from gear_cad.sizing.behaviour import resonance_checks
from gear_cad.sizing.belt import belt_checks
from gear_cad.sizing.conditions import condition_checks
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.gearing import gearing_checks, impacts_allowed, reduction
from gear_cad.sizing.joints import joint_checks
from gear_cad.sizing.limits import Check, Rule
from gear_cad.sizing.motor import motor_checks


def duty_checks(variant: Variant, demand: Demand) -> Iterator[Check]:
    yield from gearing_checks(variant, demand)
    yield from motor_checks(variant, demand)
    yield from belt_checks(variant, demand)
    yield from bearing_checks(variant, demand)
    yield from resonance_checks(variant, demand)
    yield from condition_checks(variant, demand)


@dataclass(frozen=True, eq=False)
class Candidate:
    variant: Variant
    demand: Demand
    checks: tuple[Check, ...]

    @property
    def code(self) -> str:
        return self.variant.code

    @cached_property
    def fails(self) -> bool:
        return any(check.status is Status.FAIL for check in self.checks)

    @cached_property
    def passes(self) -> bool:
        """Nothing fails, and nothing that the duty asks of the gear lacks a rating."""
        return not self.fails and not any(check.decisive for check in self.having(Status.UNCHECKED))

    @cached_property
    def governing(self) -> Check | None:
        """The limit of which the duty takes the greatest share."""
        judged = [check for check in self.checks if check.decisive and check.status is not Status.UNCHECKED]
        usages = [check.usage or 0.0 for check in judged]
        return judged[usages.index(max(usages))] if judged else None

    @property
    def usage(self) -> float:
        governing = self.governing
        return governing.usage or 0.0 if governing else 0.0

    @property
    def impacts_allowed(self) -> int | None:
        impact = self.demand.duty.impact
        return (
            impacts_allowed(self.variant, impact, abs(reduction(self.variant, self.demand)))
            if impact
            else None
        )

    def having(self, status: Status) -> list[Check]:
        return [check for check in self.checks if check.status is status]

    def check(self, rule: Rule) -> Check | None:
        return next((check for check in self.checks if check.rule is rule), None)

    def measured(self, rule: Rule) -> float | None:
        check = self.check(rule)
        return check.measured if check else None


def judge_unless_failing(variant: Variant, demand: Demand) -> Candidate | None:
    """Stops at the first failure: most gears fail, and are never shown."""
    checks = []
    for check in chain(duty_checks(variant, demand), joint_checks(variant, demand)):
        if check.status is Status.FAIL:
            return None
        checks.append(check)
    return Candidate(variant, demand, tuple(checks))


def judge(variant: Variant, demand: Demand) -> Candidate:
    return Candidate(variant, demand, (*duty_checks(variant, demand), *joint_checks(variant, demand)))
