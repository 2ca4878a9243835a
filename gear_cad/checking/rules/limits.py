"""What the rules on the space around the gear share: sizes against printed limits, and words for places."""

from shapely import Geometry

from gear_cad.checking.case import figure
from gear_cad.model.dimension import Dimension
from gear_cad.model.findings import Status

COMMON_PRACTICE = "common practice; the vendor prints no figure"


def status_if(good: bool, otherwise: Status) -> Status:
    return Status.PASS if good else otherwise


def within(value: float, size: Dimension, blur: float) -> bool:
    return size.smallest - blur <= value <= size.largest + blur


def nearest_limit(value: float, size: Dimension) -> float:
    return size.smallest if value < (size.smallest + size.largest) / 2 else size.largest


def limits_text(size: Dimension, sign: str = "") -> str:
    """Ø41.9 to 42; or Ø42, where no deviations are printed."""
    if size.smallest == size.largest:
        return f"{sign}{figure(size.nominal)}"
    return f"{sign}{figure(size.smallest)} to {figure(size.largest)}"


def where(region: Geometry) -> str:
    r_min, z_min, r_max, z_max = (round(value, 2) for value in region.bounds)
    radii = f"Ø{figure(2 * r_min, 1)}" + (f" to Ø{figure(2 * r_max, 1)}" if r_max - r_min > 0.04 else "")
    return f"{radii}, z = {figure(z_min, 1)}" + (f" to {figure(z_max, 1)}" if z_max - z_min > 0.04 else "")
