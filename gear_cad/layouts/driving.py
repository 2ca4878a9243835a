"""Which member of a gear carries the drive."""

from gear_cad.model.gear import Gear
from gear_cad.model.part import Motion


def drive_side(gear: Gear) -> Motion:
    """The member that a motor stands on. A joint fixes it unless the design says otherwise."""
    if gear.drive is None:
        return Motion.CIRCULAR_SPLINE
    flexspline, circular_spline = (gear.seats[name].facing for name in ("flexspline", "circular-spline"))
    on_flexspline = flexspline != circular_spline and flexspline == gear.drive.facing
    return Motion.FLEXSPLINE if on_flexspline else Motion.CIRCULAR_SPLINE
