"""The room that an O-ring has."""

from typing import NamedTuple

import shapely
from shapely import Geometry

from gear_cad.checking.space.body import Body, nearest
from gear_cad.checking.space.figures import FAR, ring

_LIP = 0.15  # below the face, where a deburred edge has ended


class Gland(NamedTuple):
    region: Geometry
    width: float
    depth: float
    broken: bool  # a hole or slot cuts its floor


def _free_spans(
    metal: Geometry, start: tuple[float, float], end: tuple[float, float]
) -> list[tuple[float, float]]:
    """Along a line in r or in z: the stretches of air that have metal at both ends."""
    line, along = shapely.LineString([start, end]), int(start[0] == end[0])
    spans = [
        (p.bounds[along], p.bounds[along + 2]) for p in shapely.get_parts(line - metal) if not p.is_empty
    ]
    return [(low, high) for low, high in spans if low > start[along] + 1e-6 and high < end[along] - 1e-6]


def face_groove_of(body: Body, z: float, facing: int, radius: float, section: float) -> Gland | None:
    """The groove in the face at `z` that lies nearest the radius of a ring."""
    level, reach = z + facing * _LIP, 3 * section + 3
    spans = _free_spans(body.envelope, (radius - reach, level), (radius + reach, level))
    for low, high in sorted(spans, key=lambda span: abs(sum(span) / 2 - radius)):
        middle = (low + high) / 2
        floor = nearest(
            [body], ring(middle - 0.05, middle + 0.05, level, facing * FAR), "z" if facing > 0 else "-z"
        )
        if floor and high - low < 3 * section + 1 and abs(floor.at - z) < 2 * section + 1:
            half = (z + floor.at) / 2  # chamfers and fillets are behind
            walls = _free_spans(body.envelope, (low - 0.5, half), (high + 0.5, half))
            low, high = next((span for span in walls if span[0] < middle < span[1]), (low, high))
            bed = ring(
                middle - section / 4, middle + section / 4, floor.at + facing * 0.05, floor.at + facing * 0.1
            )
            broken = (bed - body.sweep.core).area > 0.05 * bed.area
            return Gland(ring(low, high, z, floor.at), high - low, abs(floor.at - z), broken)
    return None


def gland_at(metal: Geometry, r: float, z: float, section: float) -> tuple[float, float | None] | None:
    """Around a ring's centre: the room across which it is squeezed, and the room the other way."""
    reach = 3 * section
    across = [
        high - low for low, high in _free_spans(metal, (r - reach, z), (r + reach, z)) if low < r < high
    ]
    along = [high - low for low, high in _free_spans(metal, (r, z - reach), (r, z + reach)) if low < z < high]
    room = sorted(across + along)
    return (room[0], room[1] if len(room) > 1 else None) if room else None
