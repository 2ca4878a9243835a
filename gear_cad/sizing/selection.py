"""Every gear judged against one duty, and ranked."""

import math
from dataclasses import dataclass

from gear_cad.catalog import Tables, load_catalog
from gear_cad.catalog.filters import Filters
from gear_cad.design import Design
from gear_cad.sizing.candidate import Candidate, judge
from gear_cad.sizing.demand import Demand, demand_of
from gear_cad.sizing.envelope import Envelope

_NEAREST = 5


@dataclass(frozen=True, slots=True, eq=False)
class Selection:
    demand: Demand
    suitable: tuple[Candidate, ...]  # smallest first
    unproven: tuple[Candidate, ...]  # nothing fails, but a rating is missing; smallest first
    failing: tuple[Candidate, ...]  # nearest to suiting first
    asked: Candidate | None = None  # where one gear was asked for
    chosen: Candidate | None = None  # the design's own gear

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

    def listed(self, everything: bool = False) -> tuple[Candidate, ...]:
        return self.everything if everything or self.asked else self.suitable


def select(
    design: Design,
    *,
    gear: str | None = None,
    filters: Filters | None = None,
    envelope: Envelope | None = None,
    tables: Tables = (),
) -> Selection:
    """With `gear`, that one alone is judged, whatever the filters."""
    catalog = load_catalog(tables)
    demand = demand_of(design)
    asked = chosen = None
    if gear is not None:
        asked = judge(catalog.variant(gear), demand)
        candidates = [asked]
    else:
        chosen = judge(catalog.variant(design.gear), demand) if design.gear else None
        variants = filters.apply(catalog.variants()) if filters else catalog.variants()
        candidates = [judge(v, demand) for v in variants if envelope is None or envelope.admits(v)]
    standing = sorted((c for c in candidates if not c.fails), key=_smallest_first)
    return Selection(
        demand,
        tuple(c for c in standing if c.passes),
        tuple(c for c in standing if not c.passes),
        tuple(sorted((c for c in candidates if c.fails), key=lambda c: c.usage)),
        asked,
        chosen,
    )


def _smallest_first(candidate: Candidate) -> tuple[float, float, float]:
    variant = candidate.variant
    size = variant.figure("selection", "size_class") or variant.size
    return size, variant.figure("body", "mass_kg") or math.inf, candidate.usage
