"""What an unchecked finding waits for, so that many can share a line."""

from math import inf

from gear_cad.model.findings import Finding
from gear_cad.model.report import NAME_THE_GEAR

_MEASURE = "Measure it there"
# A cure names the key of the design file that supplies what is lacking. The first that matches counts.
_AWAITED = (
    (NAME_THE_GEAR, "the gear is named"),
    ("`materials`", "materials are named"),
    (".tightening_nm", "tightening torques are stated"),
    (".length_mm", "the screws are drawn, or their lengths stated"),
    (_MEASURE, "measured at assembly"),
    ("press_plate.", "the press plate's steel is stated"),
    ("tolerances.fits", "fits are stated"),
    ("tolerances.accuracy", "tolerances are stated"),
    ("grease.grams", "the grease is stated"),
    ("grease.cavity_grams", "the grease is stated"),
)


def awaited(finding: Finding) -> str | None:
    """Words that follow "until"; None for a finding that has to be read by itself."""
    over_limit = (finding.measured or 0) > (finding.limit or inf)
    if over_limit and _MEASURE not in finding.cure:
        return None
    return next((until for key, until in _AWAITED if key in finding.cure), None)
