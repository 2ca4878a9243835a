"""What a hole's diameter says of the screw that it is for. CAD draws a thread as a plain cylinder."""

from math import pi

import numpy as np

from gear_cad.model.features import MeasuredPart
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
    return not pattern.tapped and hole.reach is None and may_be_tapped(hole.diameter, screw, precision)


def play(diameter: float, pattern: HolePattern) -> float:
    """How far a hole may lie from its place before the screw binds.

    It is capped: a large screw has room for an error that is plainly a wrong pitch circle.
    """
    screw = thread(pattern.thread).diameter
    room = max(diameter - screw, 0.0) + (0.0 if pattern.tapped else pattern.diameter - screw)
    return min(max(room / 2, _LEAST_PLAY), _MOST_PLAY)


def wall_share(part: MeasuredPart, hole: Hole, screw: Thread) -> float:
    """How much of a tapped hole's wall is there: less than all where it breaks into a bore or a pocket."""
    walls = [c for c in part.cylinders if c.faces[0] in hole.faces and may_be_tapped(c.diameter, screw)]
    if not walls:
        return 1.0
    mesh = part.mesh
    a, b, c = mesh.vertices[mesh.triangles[np.isin(mesh.faces, [f for wall in walls for f in wall.faces])].T]
    area = float(np.linalg.norm(np.cross(b - a, c - a), axis=1).sum()) / 2
    share = area / sum(pi * wall.diameter * wall.length for wall in walls)
    helix = share < 0.45 and all(wall.sweep > 350 for wall in walls)  # only its crests are cylinders
    return 1.0 if helix else share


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
