"""What the two bearing stages of a cup component set share: its seats, its housing and its splines' steps."""

from dataclasses import dataclass

from gear_cad.mating.blank import LATHE, Blank, blind_room, rounded_down, rounded_up
from gear_cad.mating.lighten import hollow_out
from gear_cad.mating.outputs.flanges import bolt_to_machine, finish_ring, flange_for_tilt
from gear_cad.mating.outputs.mounts import cover_flange, over_gear
from gear_cad.mating.outputs.press_plate import (
    fit_pins_and_shim,
    make_press_plate,
    pin_depth,
    plate_thickness,
)
from gear_cad.mating.plan import ALUMINIUM, Plan
from gear_cad.mating.screws import WEB
from gear_cad.mating.seating import Seating
from gear_cad.mating.stage import DriveStage, Misfit
from gear_cad.model.part import Motion, point_length
from gear_cad.standards.machine_elements import width_tolerance

_TO_SCREWS = 20.0  # about what the cover's screws and the machine's add to the housing's diameter
_FINEST_LENGTH = 0.02  # the tolerance that a lathe holds between two faces


@dataclass(frozen=True, slots=True)
class CupSet:
    """Levels of the shaft count from the boss's face, and those of the housing from the circular spline's."""

    plan: Plan
    spline: Seating
    boss: Seating

    @classmethod
    def of(cls, plan: Plan) -> "CupSet":
        if plan.gear.output_bearing:
            raise Misfit("it is a unit, with an output bearing of its own")
        seats = plan.gear.seats
        boss = Seating(plan, seats["flexspline"], packing=plate_thickness(plan))
        return cls(plan, Seating(plan, seats["circular-spline"]), boss)

    @property
    def shaft_turns(self) -> bool:
        return self.plan.fixed is Motion.CIRCULAR_SPLINE

    @property
    def floor(self) -> float:
        """The boss's face, as a level of the housing."""
        return self.spline.seat.z - self.boss.seat.z

    @property
    def cavity(self) -> float:
        """The housing's bore round the cup."""
        return max(step.outside for step in self.spline.stairs if step.level > self.floor / 2)

    @property
    def over_holes(self) -> float:
        """The diameter that holds the flexspline's screws and pins, with a wall."""
        pattern = self.boss.pattern
        pins = self.plan.gear.interfaces["flexspline"].pins if pin_depth(self.plan) else None
        size = self.boss.screw.diameter
        return max(pattern.pcd_mm + size, pins.pcd_mm + pins.diameter if pins else 0) + max(3 * WEB, size / 4)

    @property
    def holes_end(self) -> float:
        """The level of the shaft past those holes."""
        pins = self.plan.gear.interfaces["flexspline"].pins
        pinned = pin_depth(self.plan) + 2 + point_length(pins.diameter) + WEB if pins else 0.0
        return rounded_up(max(blind_room(self.boss.screw, self.boss.thread_depth), pinned), 0.5)

    def housing(self, end: float) -> Blank:
        """A head for the circular spline, and a tube round the cup that reaches the shaft's level `end`."""
        spline = self.spline
        housing = spline.blank("housing" if self.shaft_turns else "output-housing", ALUMINIUM)
        housing.add(rounded_up(spline.outside), 0, spline.floor(self.plan.wall))
        housing.add(rounded_up(self.cavity + 2 * self.plan.wall), 0, self.floor + end)
        spline.form(housing, housing.outside)
        return housing

    def locate_by_bearing(self, housing: Blank) -> None:
        """The vendors' datum is the bearing's bore. Its shoulder is narrow, so the spline's face leads."""
        housing.locator, housing.locating_face = "output-bearing.bore", "circular-spline.face"
        for surface in ("output-bearing.shoulder", "circular-spline.pilot"):
            if housing.has(surface):
                housing.run_true(surface, LATHE)

    def space_splines(
        self, housing: Blank, shoulder: float, shaft: Blank, collar: float, bore: float, *, outer_side: bool
    ) -> None:
        """The housing's shoulder, the bearing's width and the shaft's collar share the printed tolerance.

        With the collar on the bearing's `outer_side`, a narrow bearing brings the splines closer.
        """
        position, narrow = self.spline.seat.position, width_tolerance(bore)
        upper, lower = (position.upper or 0.0, position.lower or 0.0) if position else (0.0, 0.0)
        upper, lower = (0.2, 0.0) if upper == lower else (upper, lower)
        spare = (upper - lower - narrow) / 2
        each = rounded_down(spare, 0.05) if spare >= 0.05 else max(_FINEST_LENGTH, rounded_down(spare, 0.01))
        least = lower + narrow * outer_side
        housing.name_length("bearing-shoulder", 0, shoulder, least + each, least)
        shaft.name_length("collar", 0, collar, 0.0, -each)
        if spare < _FINEST_LENGTH - 1e-9:
            self.plan.notes.append(
                f"The bearing's width may vary by {narrow:g} mm, which the splines' distance does not "
                f"allow. Measure from the {housing.name}'s seat to the {shaft.name}'s: {self.floor:g} "
                f"{upper:+g}/{lower:+g} mm. Face the shaft to suit."
            )

    def finish(self, drive: DriveStage, housing: Blank, shaft: Blank, flange: Blank, body: float) -> None:
        """The splines, the drive, and the rims. `body` is the flange's, less its rim."""
        self._fit_splines(housing, shaft)
        hollow_out(shaft, self.boss.pattern.pcd_mm, self.plan.wall)
        self._shorten_fit(housing)
        if housing.outside > (head := rounded_up(self.spline.outside)):  # the flange belongs at the head
            low = housing.span(head - WEB, head)[0]
            thickness = max(cover_flange(self.plan, drive.room), self._for_tilt(housing, head))
            housing.add(housing.outside + WEB, low, low + thickness, head - WEB)
        drive.build(over_gear(self.plan, drive.room, self.spline, housing) if drive.room.cover else None)
        finish_ring(self.plan, housing)
        if not self.shaft_turns:
            bolt_to_machine(self.plan, flange, body)

    def _for_tilt(self, housing: Blank, head: float) -> float:
        """The head's flange reaches from the waist to the machine's screws, beyond the bearing's housing."""
        behind = (2 * r for r, z in housing.corners() if 2 * r >= head and housing.level(z) <= 0)
        root = max(behind, default=head)
        return flange_for_tilt(self.plan, housing, root, housing.outside + _TO_SCREWS)

    def _shorten_fit(self, housing: Blank) -> None:
        """Where the wall round the cup is the pilot's own bore, only its mouth need be fine."""
        if (pilot := self.spline.pilot) and not pilot.bore:
            size, length = housing.extent("circular-spline.pilot")
            needed = rounded_up(pilot.z_max - pilot.z_min + WEB)
            if length > 2 * needed:
                housing.notes.append(
                    f"The fit, frame and finish of Ø{size:g} hold for {needed:g} mm from the circular "
                    "spline's face. Beyond that it may be 0.3 larger."
                )

    def _fit_splines(self, housing: Blank, shaft: Blank) -> None:
        plan, spline, boss = self.plan, self.spline, self.boss
        member = {part.motion: f"gear-{part.name}" for part in plan.gear.members}
        plan.step(
            f"Bolt the circular spline into the {housing.name}. It must slip into its pilot without force.",
            member[Motion.CIRCULAR_SPLINE],
            *spline.o_ring(housing),
            screws=spline.screws(housing),
        )
        extras, plate = fit_pins_and_shim(plan, shaft), make_press_plate(plan)
        words = "".join(f", with the {name.replace('-', ' ').removeprefix('flexspline ')}" for name in extras)
        words += ", under the press plate with its rounded edge towards the diaphragm" if plate else ""
        plan.step(
            f"Bolt the flexspline to the {shaft.name}{words}. Do not press on its open end.",
            member[Motion.FLEXSPLINE],
            *extras,
            *plate,
            *boss.o_ring(shaft),
            screws=boss.screws(shaft),
        )
