"""Tells screws, nuts, pins, keys, bearings and seals by their shape, with some help from their names."""

import re
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache

import numpy as np

from gear_cad.checking.locate.turned import Turned
from gear_cad.model.features import Cylinder, MeasuredPart, Vector
from gear_cad.standards.bearings import bearing_named
from gear_cad.standards.materials import find_material

_LARGEST_SHANK = 16.5
_WIDEST_KEY = 14.0
_KEPT = 4096
_BEARING = re.compile(
    r"bearing|lager|roulement|rodamiento|cross(?:ed)?.?roller|bush|轴承|軸承|ベアリング"
    r"|\b6\d{3,4}.?(?:zz|2rs|2z)|^6[0-389]\d{2,3}(?<!606[13]|6082)(?: #\d+)?$",
    re.I,
)
_SEAL = re.compile(r"seal|(?<![a-z])o.?ring|gasket|dicht|joint torique|密封|油封|O型|オイルシール", re.I)
# A "bearing cap" or a "motor flange" is a made part.
_MADE_FOR = re.compile(
    r"flange|mount|plate|adapt|bracket|housing|holder|cap|cover|lid|retain|spacer|block|seat|carrier|clamp"
    r"|support|sleeve|shaft|nut|washer|shim|hub|pulley|screw|bolt|dis[ck]|coupling|frame|base|tube|magnet|link|arm|wall|side"
    r"|flansch|platte|deckel|halter|座|盖|板|法兰",
    re.I,
)


class Shape(Enum):
    SCREW = auto()
    RING = auto()  # a nut, insert or washer
    PIN = auto()
    KEY = auto()
    BALL = auto()
    BEARING = auto()
    SEAL = auto()
    OTHER = auto()


@dataclass(frozen=True, slots=True)
class Screw:
    part: MeasuredPart
    under_head: Vector
    axis: Vector  # towards the tip
    length: float  # under the head
    diameter: float  # of the shank, as drawn
    head_diameter: float


@lru_cache(_KEPT)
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


@lru_cache(_KEPT)
def small_round(part: MeasuredPart) -> Cylinder | None:
    """The bore of a nut or washer, or the outside of a pin or set screw."""
    if _size(part) > 90:
        return None
    for main in sorted(part.cylinders, key=lambda c: (not c.bore, -c.length)):
        if main.diameter <= _LARGEST_SHANK + 2 and main.sweep > 300:
            view = Turned(part, main.start, main.axis)
            if (
                not main.bore
                and np.ptp(view.span) < main.diameter / 2
                and any(c.bore for c in part.cylinders)
            ):
                return None  # a washer too wide to be a bought one, as on a shaft's end
            if view.outside_diameter <= (3.4 if main.bore else 1.3) * main.diameter:
                return main
    return None


@lru_cache(_KEPT)
def shape_of(part: MeasuredPart) -> Shape:
    material = find_material(part.material or "")
    if (part.tori and not (part.planes or part.cylinders or part.cones)) or (
        material and material.family == "rubber"
    ):
        return Shape.SEAL
    view = about_own_axis(part)
    if view and is_plain_ring(view) and is_named(part, _SEAL, own_name_only=True):
        return Shape.SEAL
    sides = np.subtract(part.box[1], part.box[0])
    if not (part.planes or part.cylinders) and abs(part.volume / (np.pi / 6 * sides.max() ** 3) - 1) < 0.2:
        return Shape.BALL
    if screw_of(part) and not (view and is_plain_ring(view)):
        return Shape.SCREW
    if _is_bearing(part, view):
        return Shape.BEARING
    if main := small_round(part):
        return Shape.RING if main.bore else Shape.PIN
    return Shape.KEY if key_size(part) else Shape.OTHER


def names_of(part: MeasuredPart) -> list[str]:
    """Its own, and those of the product and the subassembly that hold it."""
    return [name.replace("_", " ") for name in (part.name, *part.path[1:][-2:])]


def is_named(part: MeasuredPart, kind: re.Pattern[str], *, own_name_only: bool = False) -> bool:
    """Whether a name says that it is such a thing, and not a part made for one."""
    own, *holders = names_of(part)
    if found := kind.search(own):
        return not _MADE_FOR.search(own, found.end())
    if own_name_only or _MADE_FOR.search(own):
        return False
    return any((found := kind.search(name)) and not _MADE_FOR.search(name, found.end()) for name in holders)


def _is_bearing(part: MeasuredPart, view: Turned | None) -> bool:
    """A ring with mounting holes needs a designation that its outline bears out."""
    plain = view is None or is_plain_ring(view) or len(part.cylinders) < 3
    if plain and is_named(part, _BEARING):
        return True
    if view is None or view.bore_radius < 1:
        return False
    listed = (bearing_named(f"bearing {name}") for name in names_of(part) if re.search(r"\d\d", name))
    outline = 2 * view.bore_radius, view.outside_diameter
    width = np.ptp(view.span)
    for one in filter(None, listed):
        same = np.isclose((one.bore, one.outside), outline, atol=0.3)
        within = one.bore - 0.3 < outline[0] and outline[1] < one.outside + 0.3
        if same.all() or (same.any() and within and abs(width - one.width) < 0.3):  # whole, or one ring
            return True
    round_outside = any(abs(band.cylinder.diameter - view.outside_diameter) < 0.1 for band in view.bands)
    return round_outside and is_named(part, _BEARING, own_name_only=True)


def about_own_axis(part: MeasuredPart) -> Turned | None:
    """Seen along its widest diameter."""
    round_ones = (cylinder for cylinder in part.cylinders if cylinder.sweep > 170)
    widest = max(round_ones, key=lambda cylinder: cylinder.diameter, default=None)
    return Turned(part, widest.start, widest.axis) if widest else None


def is_plain_ring(view: Turned) -> bool:
    """Turned all over, with a bore and no drillings."""
    coaxial = [band for band in view.bands if band.off_axis < 0.5]
    return len(coaxial) == len(view.part.cylinders) and view.bore_radius > 1


def key_size(part: MeasuredPart) -> tuple[float, float] | None:
    """The two smaller sides of a small, plain bar."""
    if not 4 <= len(part.planes) <= 30 or any(c.bore for c in part.cylinders) or _size(part) > 120:
        return None
    normals = np.array([p.normal for p in part.planes])
    offsets = (normals * [p.point for p in part.planes]).sum(axis=1)
    first, second = np.nonzero(np.triu(normals @ normals.T < -0.9999))
    sides = sorted(offsets[first] + offsets[second])
    if len(sides) < 2 or not 0 < sides[1] <= min(_WIDEST_KEY, 2 * sides[0]):
        return None
    return float(sides[0]), float(sides[1])


def _size(part: MeasuredPart) -> float:
    return float(np.linalg.norm(np.subtract(part.box[1], part.box[0])))
