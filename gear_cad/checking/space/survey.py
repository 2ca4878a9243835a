"""Everything that the rules measure around one gear, shared between them."""

from functools import cached_property, lru_cache

import shapely
from shapely import Geometry

from gear_cad.checking.case import Case
from gear_cad.checking.space.body import Body, bodies_of
from gear_cad.checking.space.driving import holes_lined_up
from gear_cad.checking.space.members import Member, members_of
from gear_cad.checking.space.stops import REACH, Stop, modelled_end, shoulder
from gear_cad.model.mounting import PlacedPart, Role
from gear_cad.model.part import Motion


class Survey:
    def __init__(self, case: Case) -> None:
        self.case, self.gear, self.mounting = case, case.gear, case.mounting
        self._all = bodies_of(case.mounting.parts)
        # A flat drawing has no depth, so nothing can be measured along the axis.
        self.bodies = [b for b in self._all if b.role is not Role.GEAR_MODEL and b.measured.form != "flat"]

    def with_role(self, *roles: Role) -> list[Body]:
        return [body for body in self.bodies if body.role in roles]

    def body_of(self, part: PlacedPart) -> Body:
        return next(body for body in self._all if body.measured is part.measured)

    @cached_property
    def driver(self) -> Body | None:
        """The part on the wave generator: in its bore, on its shaft, or only bolted to it."""
        if self.mounting.drive:
            return self.body_of(self.mounting.drive.part)
        turning = (b for b in self.with_role(Role.STRUCTURE) if b.motion is Motion.INPUT and b.around_axis)
        pattern = self.gear.drive.pattern if self.gear.drive else None
        return next((body for body in turning if pattern and holes_lined_up(body, pattern) >= 2), None)

    @cached_property
    def shoulder(self) -> Stop | None:
        return shoulder(self.mounting, self.bodies)

    @cached_property
    def stop(self) -> Stop | None:
        """What shows the wave generator's place: a shoulder, else the gear's own model."""
        drive = self.gear.drive
        if drive is None or drive.own_bearings:
            return None
        if self.shoulder and abs(self.shoulder.end_z - drive.end_z) <= REACH:
            return self.shoulder
        return modelled_end(drive, (body for body in self._all if body.role is Role.GEAR_MODEL))

    @cached_property
    def shifts(self) -> dict[Motion, float]:
        """Along Z, from the gear's own model to where each member stands."""
        shifts = {motion: self.mounting.shift_of(motion)[2] for motion in Motion}
        if drive := self.gear.drive:
            set_by_parts = self.stop and self.stop.body.role is not Role.GEAR_MODEL
            shifts[Motion.INPUT] = self.stop.end_z - drive.end_z if self.stop and set_by_parts else 0.0
        return shifts

    @cached_property
    def members(self) -> list[Member]:
        return members_of(self.gear, self.shifts)

    def figure_of(self, motion: Motion) -> Geometry:
        return shapely.union_all([member.figure for member in self.members if member.motion is motion])


@lru_cache(maxsize=1)
def survey_of(case: Case) -> Survey:
    return Survey(case)
