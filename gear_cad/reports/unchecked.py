"""What an unchecked finding waits for, so that many can share a line."""

from math import inf

from gear_cad.model.findings import Finding
from gear_cad.model.report import NAME_THE_GEAR

# A cure names the key of the design file that supplies what is lacking. The first that matches counts.
_AWAITED = (
    (NAME_THE_GEAR, "the gear is named"),
    ("`materials`", "materials are named"),
    (".tightening_nm", "tightening torques are stated"),
    (".length_mm", "the screws are drawn, or their lengths stated"),
    ("tolerances.fits", "fits are stated"),
    ("tolerances.accuracy", "tolerances are stated"),
    ("grease.grams", "the grease is stated"),
)


def awaited(finding: Finding) -> str | None:
    """Words that follow "until"; None for a finding that has to be read by itself."""
    if finding.links and (finding.measured or 0) > (finding.limit or inf):  # a chain that adds up to too much
        return None
    return next((until for key, until in _AWAITED if key in finding.cure), None)
