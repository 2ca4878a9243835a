"""Every gear judged against one duty, and ranked."""

import math
import os
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from gear_cad import progress
from gear_cad.catalog import Tables, load_catalog
from gear_cad.catalog.filters import Filters
from gear_cad.design import Design
from gear_cad.model.motor import MotorModel
from gear_cad.model.variant import Variant
from gear_cad.sizing.candidate import Candidate, judge, judge_unless_failing
from gear_cad.sizing.demand import Demand, demand_with_motor
from gear_cad.sizing.duty_file import read_duty
from gear_cad.sizing.envelope import Envelope
from gear_cad.sizing.motor_choice import offer, offered_motor
from gear_cad.sizing.outline import hollow_bore, outline_of

_NEAREST = 5


@dataclass(frozen=True, eq=False)
class Selection:
    name: str  # the design's, or its file's
    demand: Demand
    suitable: tuple[Candidate, ...]  # smallest first
    unproven: tuple[Candidate, ...]  # nothing fails, but a rating is missing; smallest first
    refused: tuple[Variant, ...]  # those that fail
    asked: Candidate | None = None  # where one gear was asked for
    chosen: Candidate | None = None  # the design's own gear

    @cached_property
    def failing(self) -> tuple[Candidate, ...]:
        """The nearest to suiting first."""
        return tuple(sorted((judge(v, self.demand) for v in self.refused), key=lambda one: one.usage))

    @property
    def count(self) -> int:
        return len(self.suitable) + len(self.unproven) + len(self.refused)

    @property
    def first(self) -> Candidate | None:
        """The smallest that suits, or else the nearest."""
        return next(iter(self.suitable or self.failing or self.unproven), None)

    @property
    def everything(self) -> tuple[Candidate, ...]:
        return (*self.suitable, *self.unproven, *self.failing)

    @property
    def nearest(self) -> list[Candidate]:
        """Where nothing suits: those that miss by least, one of each size and ratio."""
        found: dict[tuple[str, int, int], Candidate] = {}
        for candidate in () if self.suitable else self.failing:
            variant = candidate.variant
            found.setdefault((variant.vendor, variant.size, variant.ratio), candidate)
        return list(found.values())[:_NEAREST]

    def motor_for(self, candidate: Candidate) -> MotorModel | None:
        """The smallest that suits, where the design names none."""
        if self.demand.motor.is_named:
            return None
        return offered_motor(candidate.variant, self.demand, hollow_bore(candidate.variant))

    @property
    def motor_offer(self) -> str:
        """In words, for the gear that was asked for, or else the first that suits."""
        shown = self.asked or next(iter(self.suitable), None)
        if shown is None or self.demand.motor.is_named:
            return ""
        return offer(shown.variant, self.motor_for(shown))

    def listed(self, everything: bool = False) -> tuple[Candidate, ...]:
        return self.everything if everything or self.asked else self.suitable


def select(
    duty: "Design | str | os.PathLike[str]",
    *,
    flags: Mapping[str, Any] | None = None,
    gear: str | None = None,
    filters: Filters | None = None,
    envelope: Envelope | None = None,
    tables: Tables = (),
) -> Selection:
    """The selection, behind every door. `duty` is a design, or a design file or a duty table.

    `flags` are the options of `read_duty`, for a file. With `gear`, that one alone is judged.
    """
    design = duty if isinstance(duty, Design) else read_duty(duty, **(flags or {}))
    progress.step("Reading the duty")
    catalog = load_catalog(tables)
    demand = demand_with_motor(design, catalog.motors)
    if design.joint.fixed is None and (code := gear or design.gear):
        demand = _noting_the_joint(demand, catalog.variant(code))
    progress.step("Reading the tables")
    if gear is None:
        variants = filters.apply(catalog.variants()) if filters else catalog.variants()
        variants = [one for one in variants if envelope is None or envelope.admits(one)]
    else:
        variants = [catalog.variant(gear)]
    judged = {one: judge_unless_failing(one, demand) for one in progress.counted("Judging gears", variants)}
    standing = sorted(filter(None, judged.values()), key=_smallest_first)
    return Selection(
        design.name or ("" if isinstance(duty, Design) else Path(duty).name),
        demand,
        tuple(candidate for candidate in standing if candidate.passes),
        tuple(candidate for candidate in standing if not candidate.passes),
        tuple(variant for variant, candidate in judged.items() if candidate is None),
        None if gear is None else judge(variants[0], demand),
        judge(catalog.variant(design.gear), demand) if design.gear and gear is None else None,
    )


def _noting_the_joint(demand: Demand, variant: Variant) -> Demand:
    """Gears are compared at the catalogues' ratio, which not every joint has."""
    if outline_of(variant).drive_side != "flexspline":
        return demand
    note = (
        f"The circular spline is taken as fixed. {variant.code} is driven from the flexspline's side, so "
        "`build` and `check` fix the flexspline, which changes the ratio by 1. Set joint.fixed to choose."
    )
    return replace(demand, notes=(*demand.notes, note))


def _smallest_first(candidate: Candidate) -> tuple[float, float, float]:
    variant = candidate.variant
    size = variant.figure("selection", "size_class") or variant.size
    return size, variant.figure("body", "mass_kg") or math.inf, candidate.usage
