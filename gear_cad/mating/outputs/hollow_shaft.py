"""An open hollow shaft has no bearings of its own: the part on each side of the gear holds one."""

from typing import NamedTuple

from gear_cad.mating import hardware
from gear_cad.mating.bearing_pair import plain_spacer
from gear_cad.mating.blank import Blank, ImpossibleShape, rounded_up
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING, STANDING, wall_steps
from gear_cad.mating.seating import Seating
from gear_cad.model.part import Motion
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring, bearing_on

_LEDGE = 1.5  # behind the outer ring
_COAXIAL = 0.015
_PLAY = "0.05 to 0.1 mm"


class _Place(NamedTuple):
    """A bearing, and levels from the seat. A spacer lies between the shaft's shoulder and the bearing."""

    ring: Ring
    shoulder: float
    start: float
    mouth: float  # of its bore, which keeps the vendor's gap to the gear's open end


def _bearing(plan: Plan, seating: Seating) -> _Place | None:
    if not plan.drive.bearing_seats or seating.seat.name not in ("flexspline", "circular-spline"):
        return None
    journal = plan.drive.bearing_seats[0 if seating.seat.facing < 0 else -1]
    ring = bearing_on(journal.diameter.nominal, journal.designation)
    if ring is None:
        raise ImpossibleShape(f"we hold no bearing for the hollow shaft's Ø{journal.diameter.nominal:g}")
    shoulder, end = sorted((z - seating.seat.z) * seating.seat.facing for z in (journal.z_min, journal.z_max))
    walls = wall_steps(plan.gear, seating.seat, plan.design.orientation)
    mouth = max([shoulder + RUNNING, *(step.level for step in walls if step.outside > ring.outside)])
    return _Place(ring, shoulder, max(shoulder + RUNNING, min(mouth, end - ring.width)), mouth)


def bearing_depth(plan: Plan, seating: Seating) -> float:
    found = _bearing(plan, seating)
    return rounded_up(found.start + found.ring.width + _LEDGE, 0.5) if found else 0.0


def bearing_outside(plan: Plan, seating: Seating) -> float:
    found = _bearing(plan, seating)
    return found.ring.outside if found else 0.0


def seat_bearing(plan: Plan, seating: Seating, part: Blank) -> tuple[str, ...]:
    """After the relief is turned. Names the bearing and its spacer."""
    if (found := _bearing(plan, seating)) is None:
        return ()
    ring, shoulder, start, mouth = found
    end = start + ring.width
    part.add(ring.outside + 4, mouth, bearing_depth(plan, seating))
    part.cut(ring.outside, high=end)
    part.cut(ring.housing_shoulder, high=bearing_depth(plan, seating))
    part.name_diameter("input-bearing.bore", fitted(ring.outside, "H7"), end, bore=True)
    part.name_length("bearing-shoulder", 0, end, 0.1, 0.0)
    part.run_true("input-bearing.bore", _COAXIAL)
    part.lead_in(ring.outside, part.span(ring.outside, ring.outside + 1)[0])
    part.limit_corner(ring.outside, end, ring.fillet)
    side = seating.seat.name
    spacer = plain_spacer(plan, f"{side}-side-spacer", ring, part, shoulder, start)
    spacer.motion = Motion.INPUT
    spacer.notes.append(f"Leave it {start - shoulder + STANDING:g} thick. It is ground to suit on assembly.")
    plan.notes.append(
        "Each spacer bears on a step of the hollow shaft that is not charted: check it on the gear."
    )
    return (spacer.name, *plan.buy(hardware.bearing(f"{side}-side-bearing", ring, spacer, start)))


def grind_spacer(plan: Plan, seating: Seating, part: Blank, spacer: str) -> None:
    """The first spacer places the shaft, and the second sets its play, so that no screw loads the balls."""
    found = _bearing(plan, seating)
    assert found is not None
    ring = _beside_face(-found.start, f"the {part.name}'s face for the gear")
    step = _beside_face(found.shoulder, "the gear's face")
    press = f"Press the bearing into the {part.name} by its outer ring. Measure its inner ring: about {ring}."
    if any(name.endswith("-side-spacer") for one in plan.steps for name in one.adds):
        plan.step(
            f"{press} Push the hollow shaft home against the other bearing, and measure its step: about "
            f"{step}. Grind the {spacer} to the gap between the two, less {_PLAY}, and put it on the shaft."
        )
    else:
        plan.step(
            f"{press} The shaft's step belongs {step}. Grind the {spacer} to the gap between the two, "
            "±0.05, and stick it to the inner ring with grease."
        )


def _beside_face(proud: float, face: str) -> str:
    if abs(proud) < 0.01:
        return f"level with {face}"
    return f"{abs(proud):.3g} mm {'proud of' if proud > 0 else 'below'} {face}"
