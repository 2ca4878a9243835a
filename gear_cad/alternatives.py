"""Gears that bolt into the same place as a given one, and what differs."""

from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from math import isclose
from typing import Any

from gear_cad.catalog import Catalog
from gear_cad.catalog.sheet_text import sized
from gear_cad.catalog.summary import list_row
from gear_cad.layouts import lay_out
from gear_cad.layouts.roles import Roles
from gear_cad.model.gear import Gear, Options
from gear_cad.model.interface import Drive, HolePattern, Pilot, Seat
from gear_cad.model.variant import Variant

_JOINTS = ("flexspline", "circular-spline")
_SAME_MM = 0.005
_SAME_DEG = 0.05
_ROUNDING = 0.005  # of a rating that one vendor prints in kgfm
_RATINGS = (
    ("ratings", "rated_torque_nm", "rated torque", "Nm"),
    ("ratings", "peak_torque_nm", "peak torque", "Nm"),
    ("ratings", "average_torque_nm", "average torque", "Nm"),
    ("ratings", "momentary_torque_nm", "momentary torque", "Nm"),
    ("ratings", "max_input_rpm", "top input speed", "rpm"),
    ("ratings", "average_input_rpm", "average input speed", "rpm"),
    ("output_bearing", "moment_nm", "tilting moment", "Nm"),
    ("flexspline_bolts", "transmission_nm", "flexspline joint", "Nm"),
    ("circular_spline_bolts", "transmission_nm", "circular spline joint", "Nm"),
    ("body", "mass_kg", "mass", "kg"),
)


@dataclass(frozen=True, slots=True)
class Difference:
    kind: str  # holes, screws, pilot, length, envelope, input, seal, clearance, ratio or rating
    interface: str | None
    message: str  # the alternative's figure first
    affects_mounting: bool  # parts made for the given gear may need rework


@dataclass(frozen=True, slots=True)
class Alternative:
    gear: Gear
    differences: tuple[Difference, ...]

    @property
    def same_mounting(self) -> bool:
        return not any(difference.affects_mounting for difference in self.differences)

    def as_json(self) -> dict[str, Any]:
        differences = [asdict(difference) for difference in self.differences]
        return list_row(self.gear.variant) | {"same_mounting": self.same_mounting, "differences": differences}


def alternatives(gear: Gear, catalog: Catalog, wanted: Callable[[Variant], bool] = bool) -> list[Alternative]:
    """Other bodies with both of the gear's bolt circles, each at its nearest ratio; the most alike first."""
    if not gear.has_geometry:
        return []
    found = []
    for variant in filter(wanted, _nearest_ratios(gear.variant, catalog)):
        other = lay_out(variant)
        if other.has_geometry and all(_bolts_on(gear.seats[name], other.seats[name]) for name in _JOINTS):
            other = _with_same_bore(other, gear)
            found.append(Alternative(other, tuple(_differences(gear, other))))
    return sorted(found, key=lambda one: (sum(d.affects_mounting for d in one.differences), one.gear.code))


def _nearest_ratios(given: Variant, catalog: Catalog) -> Iterator[Variant]:
    bodies: dict[tuple[str, int], list[Variant]] = {}
    for variant in catalog.variants():
        if variant.layout and (variant.type, variant.size) != (given.type, given.size):
            bodies.setdefault((variant.type, variant.size), []).append(variant)
    circle = given.figure("circular_spline_bolts", "pcd_mm")
    for variants in bodies.values():
        # The bolt table rules most bodies out before they are laid out.
        if circle is None or variants[0].figure("circular_spline_bolts", "pcd_mm") in (None, circle):
            yield min(variants, key=lambda variant: abs(variant.ratio - given.ratio))


def _with_same_bore(other: Gear, gear: Gear) -> Gear:
    bore = gear.drive.diameter.nominal if gear.drive else None
    offered = [cell.nominal for cell in Roles(other.variant, Options()).choices("bore")]
    return lay_out(other.variant, Options(bore_mm=bore)) if bore in offered[1:] else other


def _same(ours: float, theirs: float) -> bool:
    return isclose(ours, theirs, abs_tol=_SAME_MM)


def _twin(pattern: HolePattern, seat: Seat) -> HolePattern | None:
    for other in seat.patterns:
        if _same(other.pcd_mm, pattern.pcd_mm) and (other.thread, other.tapped) == (
            pattern.thread,
            pattern.tapped,
        ):
            return other
    return None


def _bolts_on(ours: Seat, theirs: Seat) -> bool:
    return ours.facing == theirs.facing and _twin(ours.patterns[0], theirs) is not None


def _lined_up(ours: HolePattern, theirs: HolePattern) -> int:
    """The most holes that meet, however the gear is turned."""
    if ours.angles == theirs.angles:
        return len(ours.angles)
    turns = {round(a - b, 3) for a in ours.angles for b in theirs.angles}
    return max(
        sum(
            any(abs((a - b - turn + 180) % 360 - 180) < _SAME_DEG for b in theirs.angles) for a in ours.angles
        )
        for turn in turns
    )


def _differences(gear: Gear, other: Gear) -> Iterator[Difference]:
    if other.variant.ratio != gear.variant.ratio:
        yield Difference("ratio", None, f"ratio {other.variant.ratio}, not {gear.variant.ratio}", False)
    for name in _JOINTS:
        yield from _seat(name, gear.seats[name], other.seats[name])
    yield from _motor_seat(gear.seats.get("motor"), other.seats.get("motor"), gear.seats["circular-spline"])
    yield from _envelope(gear, other)
    if gear.drive and other.drive:
        yield from _input(gear.drive, other.drive)
    for table, row, name, unit in _RATINGS:
        ours, theirs = gear.variant.figure(table, row), other.variant.figure(table, row)
        if ours is not None and theirs is None:
            yield Difference("rating", None, f"{name} is not printed", False)
        elif ours is not None and theirs is not None and not isclose(ours, theirs, rel_tol=_ROUNDING):
            change = f"{theirs:.4g} {unit}, {'up' if theirs > ours else 'down'} from {ours:.4g}"
            yield Difference("rating", None, f"{name} {change}", False)


def _seat(name: str, ours: Seat, theirs: Seat) -> Iterator[Difference]:
    pattern = ours.patterns[0]
    twin = _twin(pattern, theirs)
    if twin is None:
        other = theirs.patterns[0]
        yield Difference("holes", name, f"{_holes(other)}, not {_holes(pattern)}", True)
    else:
        yield from _pattern(name, pattern, twin)
    if ours.pilots:
        yield from _pilot(name, ours.pilots[0], theirs)
    if not _same(ours.z, theirs.z):
        yield Difference("length", name, f"face at z = {theirs.z:g} mm, not {ours.z:g}", True)
    rings = [
        f"{s.inside_diameter:g} × {s.section:g}" if (s := seat.seal) else None for seat in (ours, theirs)
    ]
    if rings[0] != rings[1]:
        told = f"O-ring {rings[1] or 'not printed'}, against {rings[0] or 'none printed'}"
        yield Difference("seal", name, told, None not in rings)


def _holes(pattern: HolePattern) -> str:
    return f"{len(pattern.angles)} × {pattern.thread} on Ø{pattern.pcd_mm:g}"


def _pattern(name: str, ours: HolePattern, theirs: HolePattern) -> Iterator[Difference]:
    count, other_count, meet = len(ours.angles), len(theirs.angles), _lined_up(ours, theirs)
    if not meet == count == other_count:
        holes = (
            f"{other_count} holes, not {count}"
            if other_count != count
            else f"{count} holes, spaced otherwise"
        )
        yield Difference("holes", name, f"{holes}; {meet} line up", True)
    if not _same(ours.grip, theirs.grip):
        yield Difference("screws", name, f"screws pass through {theirs.grip:g} mm, not {ours.grip:g}", True)
    if ours.thread_depth and theirs.thread_depth and ours.thread_depth.nominal != theirs.thread_depth.nominal:
        depth, other_depth = ours.thread_depth.nominal, theirs.thread_depth.nominal
        yield Difference(
            "screws", name, f"threads {other_depth:g} mm deep, not {depth:g}", other_depth < depth
        )


def _pilot(name: str, ours: Pilot, seat: Seat) -> Iterator[Difference]:
    kind = "centring bore" if ours.bore else "pilot"
    alike = [pilot for pilot in seat.pilots if pilot.bore == ours.bore]
    if not alike:
        yield Difference("pilot", name, f"no {kind} for the {sized(ours.diameter)}", True)
        return
    theirs = min(alike, key=lambda pilot: abs(pilot.diameter.nominal - ours.diameter.nominal))
    if not _same(theirs.diameter.nominal, ours.diameter.nominal):
        yield Difference("pilot", name, f"{kind} {sized(theirs.diameter)}, not {sized(ours.diameter)}", True)
        return
    if theirs.diameter.fit != ours.diameter.fit:
        fits = f"{theirs.diameter.fit or 'no printed fit'}, against {ours.diameter.fit or 'no printed fit'}"
        yield Difference("pilot", name, f"{kind} Ø{ours.diameter.nominal:g} has {fits}", False)
    length, other_length = ours.z_max - ours.z_min, theirs.z_max - theirs.z_min
    if not _same(length, other_length):
        bottoms = other_length < length if ours.bore else other_length > length
        yield Difference("pilot", name, f"{kind} {other_length:g} mm long, not {length:g}", bottoms)


def _motor_seat(ours: Seat | None, theirs: Seat | None, spline: Seat) -> Iterator[Difference]:
    if ours and theirs:
        shared = _twin(ours.patterns[0], spline)  # those holes have been compared already
        for difference in _seat("motor", ours, theirs):
            if not (shared and difference.kind in ("holes", "screws")):
                yield difference
    elif ours:
        yield Difference("input", "motor", "no seat for a motor flange", True)


def _envelope(gear: Gear, other: Gear) -> Iterator[Difference]:
    sizes = [
        ("envelope", "outside diameter", gear.outside_diameter, other.outside_diameter),
        ("length", "overall length", gear.length, other.length),
    ]
    if gear.inner_wall and other.inner_wall and gear.inner_wall.diameter and other.inner_wall.diameter:
        walls = gear.inner_wall.diameter.nominal, other.inner_wall.diameter.nominal
        sizes.append(("clearance", "least bore around the cup", *walls))
    for kind, name, ours, theirs in sizes:
        if ours and theirs and not _same(ours, theirs):
            yield Difference(kind, None, f"{name} {theirs:g} mm, not {ours:g}", theirs > ours)
    if gear.output_bearing != other.output_bearing:
        yield Difference(
            "envelope", None, f"has {'an' if other.output_bearing else 'no'} output bearing", True
        )
    heads, other_heads = ({(h.pcd, h.angles) for m in g.members for h in m.heads} for g in (gear, other))
    if other_heads - heads:
        yield Difference("clearance", None, "its own screw heads stand proud in other places", True)


def _input(ours: Drive, theirs: Drive) -> Iterator[Difference]:
    if (theirs.style, theirs.facing) != (ours.style, ours.facing):
        side = "" if theirs.facing == ours.facing else ", driven from the other side"
        told = f"{theirs.style} {sized(theirs.diameter)}{side}, not {ours.style} {sized(ours.diameter)}"
        yield Difference("input", "input", told, True)
    elif not _same(theirs.diameter.nominal, ours.diameter.nominal):
        yield Difference(
            "input", "input", f"{theirs.style} {sized(theirs.diameter)}, not {sized(ours.diameter)}", True
        )
    elif not (_same(theirs.z_min, ours.z_min) and _same(theirs.z_max, ours.z_max)):
        spans = f"z = {theirs.z_min:g} to {theirs.z_max:g} mm, not {ours.z_min:g} to {ours.z_max:g}"
        yield Difference("input", "input", f"{theirs.style} spans {spans}", True)
    if ours.adapter and not theirs.adapter:
        yield Difference("input", "input", "no motor adapter of its own, so it needs a motor flange", True)
    if ours.oldham and not theirs.oldham and not theirs.own_bearings:
        yield Difference(
            "input", "input", "no Oldham coupling, so the input must be aligned more closely", True
        )
    if ours.own_bearings and not theirs.own_bearings:
        yield Difference("input", "input", "no input bearings of its own", True)
