"""Choosing screws: size, standard length, tightening torque, and the joints between our own parts."""

from math import pi, sin

from gear_cad.mating import hardware
from gear_cad.mating.blank import Blank, ImpossibleShape, blind_room, rounded_up
from gear_cad.model.joint import Hardware
from gear_cad.standards import standard_table
from gear_cad.standards.threads import FRICTION_BY_TORQUE_FACTOR, Thread, thread, threads, usual_torque

COVER_GRADE = "8.8"  # for screws that carry no output torque, and may end in aluminium
SPARE_THREAD = 1.0  # beyond the tip of a screw
HEAD_CLEARANCE = 1.0  # on the diameter, round a screw's head
_CLEAN_UP = 2.0  # on the diameter of extruded bar
WEB = 1.0  # the least metal between a hole and an edge, or another hole


def standard_length(screw: Thread, least: float) -> float:
    """Past the range of ISO 4762 for that size, the series goes on as the trade stocks it."""
    series = map(float, standard_table("threads")["lengths_mm"])
    length = next((length for length in series if length >= max(least - 1e-6, screw.shortest)), None)
    if length is None:
        raise ImpossibleShape(f"no {screw.name} screw is {least:g} mm long")
    return length


def grip_for(screw: Thread, least: float, beyond: float) -> float:
    """The least thickness under the head at which a standard screw projects by exactly `beyond`."""
    return round(standard_length(screw, least + beyond) - beyond, 4)


def friction_torque(screw: Thread, count: int, pcd: float, grade: str) -> float:
    """What a bolted face carries before it slips."""
    return count * usual_torque(screw, grade) / screw.diameter * FRICTION_BY_TORQUE_FACTOR * pcd / 2


def most_heads(screw: Thread, pcd: float) -> int:
    """How many heads fit on a circle."""
    return max((n for n in range(2, 49) if pcd * sin(pi / n) >= screw.head_diameter + 0.7), default=1)


def usable_threads() -> list[Thread]:
    return [screw for screw in threads().values() if screw.diameter >= 3 and screw.name != "M14"]


def cover_screw(circle: float) -> Thread:
    return thread("M3" if circle < 105 else "M4" if circle < 150 else "M5" if circle < 220 else "M6")


def cover_engagement(screw: Thread) -> float:
    """What holds a screw of the cover's grade in aluminium."""
    return 1.5 * screw.diameter


def room_for_threads(screw: Thread) -> float:
    """The thickness that takes a blind hole for 2 × d of engagement."""
    return blind_room(screw, 2 * screw.diameter + SPARE_THREAD)


def bar_for(outside: float) -> float:
    """The round bar that cleans up to this diameter."""
    rough = outside + _CLEAN_UP
    return rounded_up(rough, 5.0 if rough <= 130 else 10.0)


def off_the_bar(outside: float, least: float) -> float:
    """The diameter, or as little less as saves a size of bar."""
    return outside if bar_for(least) >= bar_for(outside) else max(least, bar_for(least) - _CLEAN_UP)


def rim_outside(pcd: float, screw: Thread) -> float:
    """Just past the heads."""
    over_heads = pcd + screw.head_diameter
    return off_the_bar(rounded_up(over_heads + HEAD_CLEARANCE), rounded_up(over_heads))


def bolt_together(
    name: str, upper: Blank, lower: Blank, screw: Thread, pcd: float, angles: tuple[float, ...], grade: str
) -> Hardware:
    """Screws pass down through `upper`, whose thickness must come from grip_for(), into `lower`."""
    low, high = upper.span(pcd - screw.clearance, pcd + screw.clearance)
    engaged = cover_engagement(screw) if grade == COVER_GRADE else 2 * screw.diameter
    length = standard_length(screw, high - low + engaged)
    upper.drill(name, pcd, angles, screw.clearance, up=False)
    depth = rounded_up(length - (high - low) + SPARE_THREAD, 0.5)
    lower.tap(name, pcd, angles, screw, depth, up=lower.direction != upper.direction)
    return hardware.screws(
        name,
        screw,
        length,
        upper,
        level=high,
        up=False,
        grip=high - low,
        pcd=pcd,
        angles=angles,
        grade=grade,
        tightening_nm=usual_torque(screw, grade),
    )
