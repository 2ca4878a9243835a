"""Tells screws, nuts, pins, bearings and seals by their shape."""

import re
from dataclasses import dataclass

import numpy as np

from gear_cad.checking.locate.turned import Turned
from gear_cad.model.features import Cylinder, MeasuredPart, Vector

_LARGEST_SHANK = 16.5
# Names only add to what the shape shows; they are tried on plain rings alone.
_BEARING = re.compile(
    r"bearing|lager|roulement|rodamiento|轴承|軸承|ベアリング|\b6\d{3,4}(?:zz|2rs|2z)?\b", re.I
)
_SEAL = re.compile(r"seal|o.?ring|gasket|dicht|joint torique|密封|油封|O型|オイルシール", re.I)


@dataclass(frozen=True, slots=True)
class Screw:
    part: MeasuredPart
    under_head: Vector
    axis: Vector  # towards the tip
    length: float  # under the head
    diameter: float  # of the shank, as drawn
    head_diameter: float


def screw_of(part: MeasuredPart) -> Screw | None:
    """A shank with a short head at one end, however the head and the thread are drawn."""
    shanks = [c for c in part.cylinders if not c.bore and c.diameter <= _LARGEST_SHANK]
    if not shanks or _size(part) > 260:
        return None
    main = max(shanks, key=lambda c: c.length * c.sweep)
    view = Turned(part, main.start, main.axis)
    (low, high), heights, widest = view.span, view.points[:, 2], view.outside_diameter
    bands = [band for band in view.bands if band.off_axis < 0.05 + part.precision]
    slim = [
        band.cylinder.diameter
        for band in bands
        if not band.cylinder.bore and band.cylinder.diameter < widest / 1.25
    ]
    if not slim or widest > 2.9 * max(slim) or max(slim) > _LARGEST_SHANK:
        return None
    shank = max(slim)
    if sum(band.high - band.low for band in bands if band.cylinder.bore) > 0.9 * (high - low):
        return None
    head = heights[view.radii > (shank / 2 + widest / 2) / 2]
    if np.ptp(head) > 1.6 * shank:
        return None
    towards = 1 if head.min() - low < high - head.max() else -1
    under, tip = (head.max(), high) if towards > 0 else (head.min(), low)
    if abs(tip - under) < 0.5 * shank or min(head.min() - low, high - head.max()) > 0.8 * shank:
        return None
    x, y, z = (view.origin + under * view.axis).tolist()
    a, b, c = (towards * view.axis).tolist()
    return Screw(part, (x, y, z), (a, b, c), float(abs(tip - under)), shank, widest)


def small_round(part: MeasuredPart) -> Cylinder | None:
    """The bore of a nut or washer, or the outside of a pin or set screw."""
    if _size(part) > 90:
        return None
    for main in sorted(part.cylinders, key=lambda c: (not c.bore, -c.length)):
        if main.diameter <= _LARGEST_SHANK + 2 and main.sweep > 300:
            view = Turned(part, main.start, main.axis)
            if view.outside_diameter <= (3.4 if main.bore else 1.3) * main.diameter:
                return main
    return None


def is_o_ring(part: MeasuredPart) -> bool:
    return bool(part.tori) and not (part.planes or part.cylinders or part.cones)


def named_seal(part: MeasuredPart) -> bool:
    return bool(_SEAL.search(part.name))


def named_bearing(part: MeasuredPart) -> bool:
    return any(_BEARING.search(name.replace("_", " ")) for name in (part.name, *part.path[1:][-2:]))


def _size(part: MeasuredPart) -> float:
    return float(np.linalg.norm(np.subtract(part.box[1], part.box[0])))
