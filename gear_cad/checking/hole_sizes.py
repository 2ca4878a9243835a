"""What a hole's diameter says of the screw that it is for. CAD draws a thread as a plain cylinder."""

from gear_cad.model.interface import HolePattern
from gear_cad.model.mounting import Hole
from gear_cad.standards.threads import Thread, thread

_DRAWN = 0.05  # people round: 3.2 for M4's minor diameter of 3.242
_LEAST_PLAY, _MOST_PLAY = 0.05, 0.4


def may_be_tapped(diameter: float, screw: Thread, precision: float = 0.0) -> bool:
    """Anything from the root to the nominal diameter."""
    return screw.root_diameter - _DRAWN - precision <= diameter <= screw.diameter + 0.02 + precision


def may_clear(diameter: float, screw: Thread, precision: float = 0.0) -> bool:
    """From the nominal diameter to where the head loses its bearing face."""
    return screw.diameter - 0.02 - precision <= diameter <= largest_clearance(screw) + precision


def largest_clearance(screw: Thread) -> float:
    return round((screw.clearance_coarse + screw.head_diameter) / 2, 1)


def suits(hole: Hole, pattern: HolePattern, precision: float) -> bool:
    screw = thread(pattern.thread)
    if hole.through and may_clear(hole.diameter, screw, precision):
        return True
    return not pattern.tapped and may_be_tapped(hole.diameter, screw, precision)


def play(diameter: float, pattern: HolePattern) -> float:
    """How far a hole may lie from its place before the screw binds.

    It is capped: a large screw has room for an error that is plainly a wrong pitch circle.
    """
    screw = thread(pattern.thread).diameter
    room = max(diameter - screw, 0.0) + (0.0 if pattern.tapped else pattern.diameter - screw)
    return min(max(room / 2, _LEAST_PLAY), _MOST_PLAY)


def head_seat(hole: Hole, screw: Thread) -> float:
    """The depth at which a head put in from the far end comes to rest."""
    narrow = [step for step in hole.steps if step.diameter < screw.head_diameter - _DRAWN]
    return hole.depth if not narrow or narrow[-1] is hole.steps[-1] else _next_start(hole, narrow[-1].end)


def _next_start(hole: Hole, depth: float) -> float:
    return next((step.start for step in hole.steps if step.start >= depth - 1e-6), hole.depth)


def thread_span(hole: Hole, screw: Thread, precision: float) -> tuple[float, float]:
    """The depths between which it is threaded. A chamfer counts; a plain bore above or below does not."""
    steps = [step for step in hole.steps if may_be_tapped(step.diameter, screw, precision)]
    if not steps:
        return 0.0, 0.0
    first, last = steps[0], steps[-1]
    if first.diameter > last.diameter + _DRAWN:
        # Drawn at nominal size with the tap drill running on below; unless it is only a short relief.
        first, last = (first, first) if first.end - first.start >= screw.diameter else (steps[1], last)
    start = 0.0 if first is hole.steps[0] else first.start
    return start, hole.depth if last is hole.steps[-1] else last.end
