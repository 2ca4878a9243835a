"""Which crossed roller bearing a joint takes, and how its maker has it fitted and clamped."""

from dataclasses import dataclass
from math import ceil
from typing import Any

from gear_cad.mating.blank import rounded_up, spaced
from gear_cad.mating.plan import Plan
from gear_cad.mating.screws import HEAD_CLEARANCE, most_heads
from gear_cad.mating.stage import Misfit
from gear_cad.model.findings import Status
from gear_cad.standards import standard_table
from gear_cad.standards.bearings import Bearing, bearings_of
from gear_cad.standards.machine_elements import Ring
from gear_cad.standards.threads import Thread, thread, usual_preload

GRADE = "12.9"  # of the presser flanges' screws
_LAND = 3.5  # on the diameter, between a seat and the threads beside it
_STATIC_SAFETY = 2.0  # THK's table 3: the screws hold the moment at which the bearing has this


def clamping() -> dict[str, Any]:
    return standard_table("crossed_roller_mounting")["clamping"]


@dataclass(frozen=True, slots=True)
class Roller:
    bearing: Bearing
    suffix: str  # seals and clearance
    shaft_fit: str
    housing_fit: str
    fit_source: str

    @property
    def ring(self) -> Ring:
        one = self.bearing
        assert one.shaft_shoulder_max and one.housing_shoulder_min
        name = f"{one.maker} {one.designation}{self.suffix} ({one.bore:g} x {one.outside:g} x {one.width:g})"
        return Ring(
            name,
            one.bore,
            one.outside,
            one.width,
            one.shaft_shoulder_max,
            one.housing_shoulder_min,
            one.corner_radius,
        )

    @property
    def _bolts(self) -> tuple[int, Thread]:
        _, count, size = next(row for row in clamping()["bolts"] if self.bearing.outside <= float(row[0]))
        return int(count), thread(size)

    @property
    def screw(self) -> Thread:
        return self._bolts[1]

    @property
    def inner_pcd(self) -> float:
        return self.bearing.bore - self.screw.diameter - _LAND

    @property
    def outer_pcd(self) -> float:
        return self.bearing.outside + self.screw.diameter + _LAND

    @property
    def inside_heads(self) -> float:
        return self.inner_pcd - self.screw.head_diameter - HEAD_CLEARANCE

    @property
    def presser(self) -> float:
        """The thickness of a presser flange."""
        return rounded_up(float(clamping()["presser_thickness"]) * self.bearing.width, 0.5)

    @property
    def housing_outside(self) -> float:
        wall = float(clamping()["housing_wall"]) * (self.bearing.outside - self.bearing.bore) / 2
        return rounded_up(
            max(self.bearing.outside + 2 * wall, self.outer_pcd + self.screw.head_diameter + HEAD_CLEARANCE)
        )

    @property
    def moment(self) -> float:
        """In N mm: the most that the bearing should be given."""
        return self.bearing.static_rating_n * self.bearing.pitch / 2 / _STATIC_SAFETY

    def angles(self, pcd: float, multiple: int = 4) -> tuple[float, ...]:
        """The maker's least number of screws, or as many as hold the bearing's moment. None lies on +X."""
        count = max(self._bolts[0], ceil(4 * self.moment / pcd / usual_preload(self.screw, GRADE)))
        count = min(int(rounded_up(count, multiple)), most_heads(self.screw, pcd))
        return spaced(count, 180 / count)

    @property
    def bulk(self) -> float:
        """Of the bearing with its housing and pressers: the room that they take."""
        return self.housing_outside**2 * (self.bearing.width + self.presser)


def choose_roller(plan: Plan, hub: float, overhang: float, *, inner_turns: bool) -> Roller:
    """The lightest whose inner presser's screws pass `hub`, and which bears the duty.

    The load's face is taken to lie `overhang` beyond the bearing's outer face.
    """
    series = standard_table("crossed_roller_mounting")["series"]["inner" if inner_turns else "outer"]
    rollers = [
        Roller(bearing, *series[name])
        for bearing in bearings_of("crossed-roller")
        if (name := bearing.designation.rstrip("0123456789")) in series
    ]
    fitting = sorted((one for one in rollers if one.inside_heads >= hub), key=lambda one: one.bulk)
    if not fitting:
        raise Misfit(f"no crossed roller bearing that we hold has a bore to pass its Ø{hub:g} boss")
    if plan.design.duty is None:
        plan.notes.append("The design has no duty, so the output bearing is the lightest that fits.")
        return fitting[0]
    from gear_cad.sizing import ShaftBearing, shaft_bearing_findings

    for roller in fitting:
        placed = ShaftBearing(roller.bearing, roller.ring.designation, -roller.bearing.width / 2)
        found = shaft_bearing_findings([placed], "output", overhang, 1, plan.gear, plan.design)
        if not (faults := [one for one in found if one.status in (Status.FAIL, Status.WARN)]):
            judged = any(one.status is Status.PASS for one in found)
            why = (
                "that bears the duty's loads for its life"
                if judged
                else "that fits, as the duty states no load on it"
            )
            plan.notes.append(f"The output bearing is the lightest {why}.")
            return roller
    raise Misfit(f"no crossed roller bearing that we hold bears the duty. The largest is {faults[0].message}")
