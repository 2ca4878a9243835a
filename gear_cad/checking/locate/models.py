"""Tells a model of the gear itself from the user's parts: in one piece or many, or a plain stand-in."""

from collections.abc import Collection, Sequence

import numpy as np
import shapely

from gear_cad.checking.locate.drive import caps_the_hub
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.fasteners import Shape, shape_of
from gear_cad.checking.locate.turned import Turned, frame_at
from gear_cad.checking.space.sections import half_sections
from gear_cad.checking.space.skin import Skin
from gear_cad.measuring.fitting import Array
from gear_cad.measuring.placing import moved
from gear_cad.model.features import MeasuredPart
from gear_cad.model.interface import InputStyle
from gear_cad.model.part import Motion

_BORED = (InputStyle.HUB, InputStyle.COLLET, InputStyle.CAM)
_WHOLE = 0.6  # of the gear's section, for pieces to be the whole of it
_LONG = 0.85  # and of its length
_SECTION_ANGLE = 7.3  # misses most holes
_STAND_IN = 0.5  # likewise for a plain shape, which often lacks the flange


def whole_model(views: Sequence[Turned], envelope: Envelope) -> list[Turned]:
    """The pieces that keep within the gear's outline and between them fill it; else none."""
    pieces = [
        view
        for view in views
        if view.surrounds_axis
        and envelope.encloses(view)
        and envelope.share_within(view.skin) >= 0.5
        and envelope.share_in_metal(view) > 0.15
        and not caps_the_hub(view, envelope.gear.drive)
    ]
    widest = max((view.outside_diameter for view in pieces), default=0.0)
    # A sealed hat's cover is wider than the ring behind it, and a clone's may not be.
    behind_cover = envelope.gear.seats.get("flexspline-b")
    outsides = (2 * envelope.radius, *([behind_cover.outside_diameter] if behind_cover else []))
    as_wide = any(abs(widest - outside) <= 0.2 + 0.08 * envelope.radius for outside in outsides)
    if not (as_wide and envelope.share_filled(pieces) >= _WHOLE and envelope.share_spanned(pieces) >= _LONG):
        return []
    return _without_intruders(pieces) if len(pieces) > 1 else pieces


def _without_intruders(pieces: list[Turned]) -> list[Turned]:
    """The pieces of one model do not stand in each other; a model that is misplaced stands in other parts."""
    kept, metal = [], shapely.Polygon()
    for view in sorted(pieces, key=lambda view: -view.outside_diameter):
        section = half_sections(Skin(moved(view.part, frame_at(view.origin, view.axis))), _SECTION_ANGLE)[0]
        if (section & metal).area <= 0.3 * section.area:
            kept.append(view)
            metal |= section
    return kept


def stand_in(views: Sequence[Turned], envelope: Envelope) -> list[Turned]:
    """Plain shapes that take the gear's place, where its seats have shown that place."""
    pieces = [
        view
        for view in views
        if view.surrounds_axis and envelope.holds(view) and envelope.share_in_metal(view) > 0.15
        if view.part.volume > 0.5 * np.pi * np.ptp(view.span) * (view.radii.max() ** 2 - view.bore_radius**2)
    ]
    return pieces if envelope.share_filled(pieces) >= _STAND_IN else []


def with_small_pieces(
    anchors: Sequence[MeasuredPart],
    views: Sequence[Turned],
    envelope: Envelope,
    seated: Collection[MeasuredPart],
    bolt_lines: Array,
) -> list[MeasuredPart]:
    """Adds the rollers, seals, screws and couplings that lie in the model, or in its subassembly."""
    holders = {part.path[:depth] for part in seated for depth in range(len(part.path) + 1)}
    # Members that lie in several subassemblies share those with the user's parts.
    tops = {_top_assembly(anchor, holders) for anchor in anchors}
    bought = tops - {None} if len(tops) == 1 else {anchor.path for anchor in anchors} - holders
    pieces = list(anchors)
    for view in views if anchors else ():
        part, shape = view.part, shape_of(view.part)
        if part in anchors or part in seated or not envelope.holds(view):
            continue
        drive = envelope.gear.drive
        small = shape in (Shape.SCREW, Shape.RING, Shape.PIN, Shape.KEY) and not view.surrounds_axis
        in_hub = bool(drive) and view.radii.min() < (drive.diameter.nominal / 2 + 0.5 if drive else 0)
        if small and (_on_bolt_line(part, bolt_lines, envelope) or (shape is Shape.KEY and in_hub)):
            continue
        inside = shape is not Shape.SEAL and _inside_gear(view, envelope, small, shape is Shape.BEARING)
        if inside or _top_assembly(part, holders) in bought:
            pieces.append(part)
    return pieces


def _top_assembly(part: MeasuredPart, holders: set[tuple[str, ...]]) -> tuple[str, ...] | None:
    """The largest subassembly or product that holds this part and none of the user's seats."""
    return next((part.path[:n] for n in range(1, len(part.path) + 1) if part.path[:n] not in holders), None)


def _inside_gear(view: Turned, envelope: Envelope, fastener: bool, bearing: bool) -> bool:
    points = np.column_stack((view.radii, view.points[:, 2]))[:: len(view.radii) // 200 + 1]
    if fastener:  # the maker's own screws, whose heads may stand proud
        return envelope.share_within(points) > 0.3
    shares = [envelope.share_within(some) for some in (points, view.skin) if len(some)]
    middle = (points.min(axis=0) + points.max(axis=0)) / 2
    if min(shares) >= 0.85 and envelope.intrusion(np.vstack((middle, view.skin))) > 0:
        return True
    # Couplings and cages of the wave generator, of which the chart shows nothing.
    drive, (low, high) = envelope.gear.drive, view.span
    return any(
        low >= member.z_min - 0.3
        and high <= member.z_max + 0.3
        and view.radii.min() >= min(corner.r for corner in member.outline) - 0.1
        and view.outside_diameter <= member.outside_diameter + 1
        for member in envelope.gear.members
        if member.motion is Motion.INPUT and not bearing and drive and drive.style in _BORED
    )


def _on_bolt_line(part: MeasuredPart, lines: Array, envelope: Envelope) -> bool:
    middle = np.add(part.box[0], part.box[1])[:2] / 2
    drive, pins = envelope.gear.drive, envelope.gear.interfaces["flexspline"].pins
    circles = [(pins.pcd_mm, 0.0)] if pins else []
    circles += [(drive.pattern.pcd_mm, drive.end_z)] if drive and drive.pattern else []
    if any(
        abs(np.hypot(*middle) - pcd / 2) < 0.3 and part.box[0][2] < z < part.box[1][2] for pcd, z in circles
    ):
        return True
    return bool(len(lines) and np.linalg.norm(lines - middle, axis=1).min() < 1.0)
