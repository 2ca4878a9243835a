"""A figure together with how far it can be trusted."""

from dataclasses import dataclass
from enum import StrEnum


class Evidence(StrEnum):
    """How we know which feature a figure measures, strongest first."""

    PRINTED = "printed"  # the catalogue names the feature in words
    MEASURED = "measured"  # found on a maker's model of an equivalent gear
    DERIVED = "derived"  # a stack-up closes on every size, or a sibling type shows it
    ASSUMED = "assumed"  # never fail a user's part on this alone


def weakest(*evidence: Evidence) -> Evidence:
    return max(evidence, key=list(Evidence).index)


@dataclass(frozen=True, slots=True)
class Dimension:
    nominal: float
    upper: float | None = None  # deviations; filled in from ISO 286 where there is a fit
    lower: float | None = None
    fit: str | None = None
    mark: str = ""  # the vendor's letter, for people only
    evidence: Evidence = Evidence.PRINTED
    source: str = ""
    doubt: str = ""  # an unresolved misprint that this figure rests on

    @property
    def largest(self) -> float:
        return self.nominal + (self.upper or 0.0)

    @property
    def smallest(self) -> float:
        return self.nominal + (self.lower or 0.0)

    @property
    def assumed(self) -> bool:
        return self.evidence is Evidence.ASSUMED
