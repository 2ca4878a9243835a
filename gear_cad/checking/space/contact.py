"""Where the swept figures of two things that turn against each other touch."""

from typing import NamedTuple

import shapely
from shapely import Geometry

from gear_cad.checking.space.figures import TOUCH, grown, pieces

_LEAST_LENGTH = 0.25  # a shorter contact is two corners meeting


class Contact(NamedTuple):
    region: Geometry
    faces: bool  # flat faces touch; else only diameters do


def contact(first: Geometry, second: Geometry, blur: float) -> Contact | None:
    if first.is_empty or second.is_empty or not shapely.dwithin(first, second, TOUCH + blur):
        return None
    strips = [
        p for p in pieces(grown(first, TOUCH + blur) & second) if p.length / 2 > _LEAST_LENGTH + 4 * blur
    ]
    if not strips:
        return None
    flat = [p for p in strips if p.bounds[2] - p.bounds[0] > _LEAST_LENGTH + 4 * blur]
    return Contact(max(flat or strips, key=lambda strip: strip.length), bool(flat))
