"""Cuts across the axis, which show and size each keyway, flat, clamp and arm."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import atan2, degrees, isclose

import numpy as np
import shapely

from gear_cad.drawing import symbols, wording
from gear_cad.drawing.board import Board
from gear_cad.drawing.dimensions import PITCH, Span, label_of, stack
from gear_cad.drawing.leaders import Room, Target, lead
from gear_cad.drawing.lettering import figure
from gear_cad.drawing.plan import Plan
from gear_cad.drawing.profile import polygons
from gear_cad.drawing.shapes import Area, Label, Path, Pen, Point, Shape, Vertex, extent, line, polar
from gear_cad.model.part import Arm, ClampHole, Keyway, Part, Slit, Slots, Spot, turned_by
from gear_cad.standards.threads import thread

Milled = Keyway | Slit | ClampHole | Arm | Slots
_INTO = 0.05  # on paper: how far past a wall its material is looked for


@dataclass
class Cut:
    """The plane at `z`, seen from the left and turned so that `angle` is up."""

    z: float
    angle: float
    features: list[Milled] = field(default_factory=list)

    def caption(self, origin: float) -> list[str]:
        return [f"SECTION AT {figure(self.z - origin)}", f"FROM THE LEFT, {figure(self.angle % 360, 2)}° UP"]


def cuts_of(part: Part) -> list[Cut]:
    """As few as show every feature upright."""
    cuts = [Cut(hole.z, hole.angle, [hole]) for hole in part.clamp_holes]
    others: list[Arm | Slots | Slit | Keyway] = [*part.arms, *part.slots, *part.slits, *part.keyways]
    for feature in others:
        passing = (cut for cut in cuts if feature.z_min < cut.z < feature.z_max)
        cut = next((it for it in passing if isinstance(feature, Slots) or it.angle == feature.angle), None)
        if cut is None:
            cuts.append(cut := Cut(_clear_level(part, feature.z_min, feature.z_max), feature.angle))
        cut.features.append(feature)
    return sorted(cuts, key=lambda cut: cut.z)


def _clear_level(part: Part, low: float, high: float) -> float:
    """The middle of the longest stretch with no face in it, at a round figure where there is one."""
    levels = sorted({low, high, *(corner.z for corner in part.outline if low < corner.z < high)})
    start, end = max(pairwise(levels), key=lambda span: span[1] - span[0])
    middle = (start + end) / 2
    whole = part.z_min + round(middle - part.z_min)
    return whole if start + 0.2 < whole < end - 0.2 else middle


class CrossSection:
    """Drawn about the origin of its own board. In the cut's frame, x is up and y is to the right."""

    def __init__(self, part: Part, cut: Cut, scale: float) -> None:
        self._part, self._cut, self._scale = part, cut, scale
        self.board = Board()
        self.notes: list[str] = []  # takes the words of any callout that finds no room
        self._upright: list[Span] = []
        self._level: list[Span] = []
        self._callouts: list[tuple[list[Target], list[str]]] = []
        self._draw_material()
        for feature in cut.features:
            self._describe(feature)
        self._draw_sizes()

    def _at(self, up: float, right: float) -> Point:
        return right * self._scale, up * self._scale

    def _place(self, spot: Spot) -> Point:
        return self._at(*turned_by(spot, -self._cut.angle))

    def _placed(self, loop: tuple[Vertex, ...]) -> tuple[Vertex, ...]:
        """Seen from -Z the plane is mirrored, and so is each arc."""
        return tuple((*self._place((x, y)), -bulge) for x, y, bulge in loop)

    def _draw_material(self) -> None:
        plan = Plan()
        material = plan.cut_at(self._part, self._cut.z)
        shapes: list[Shape] = []
        for loops in plan.loops(material):
            placed = tuple(map(self._placed, loops))
            shapes += [
                Area(placed, None, 45.0, 2.2),
                *(Path(loop, Pen.OUTLINE, closed=True) for loop in placed),
            ]
        if self._part.clamp_holes or self._part.radial_holes:  # the rims behind a cross hole show through it
            behind = plan.cut_at(replace(self._part, clamp_holes=(), radial_holes=()), self._cut.z)
            if behind.area > material.area + 1e-6:
                shapes += [
                    Path(self._placed(loop), Pen.OUTLINE, closed=True)
                    for loops in plan.loops(behind)
                    for loop in loops
                ]
        self._box = box = extent(shapes)
        shapes.append(line((box.left - 3, 0), (box.right + 3, 0), pen=Pen.CENTRE))
        shapes.append(line((0, box.bottom - 3), (0, box.top + 3), pen=Pen.CENTRE))
        self.board.draw(shapes)
        self._material = shapely.transform(
            material, lambda spots: np.array([self._place(it) for it in spots])
        )
        self.board.cover(self._material)

    def _describe(self, feature: Milled) -> None:
        if isinstance(feature, Keyway):
            self._keyway(feature)
        elif isinstance(feature, ClampHole):
            self._clamp(feature)
        elif isinstance(feature, Arm):
            self._arm(feature)
        elif isinstance(feature, Slots):
            self._slots(feature)
        else:
            top = self._box.top / self._scale
            targets = [Target(self._at(top, way * feature.width / 2), 90 - way * 30) for way in (1, -1)]
            self._callouts.append((targets, wording.slit_rows(feature, self._part.z_min)))

    def _keyway(self, key: Keyway) -> None:
        half, radius = (key.width.nominal / 2 if key.width else 0.0), key.diameter / 2
        over = Label(key.floor_r + radius, deviations=wording.keyway_depth_limits(key))
        self._upright.append(Span(self._at(-radius, 0), self._at(key.floor_r, half), over))
        floor = [Target(self._at(key.floor_r, -half / 2), way) for way in (110, 160)]
        self._callouts.append((floor, wording.keyway_end_rows(key, self._part.z_min)))
        if key.width:
            top = max(key.floor_r, max(radius**2 - half**2, 0.0) ** 0.5)
            self._level.append(Span(self._at(top, -half), self._at(top, half), label_of(key.width)))

    def _clamp(self, hole: ClampHole) -> None:
        def wall(up: float) -> float:
            return max((self._box.bottom / self._scale) ** 2 - up**2, 0.0) ** 0.5

        up, major, end = hole.offset, thread(hole.thread).diameter / 2, wall(hole.offset)
        gap = max((slit.width / 2 for slit in self._cut.features if isinstance(slit, Slit)), default=0.0)
        self.board.draw(
            [
                line(self._at(up, -end - 1), self._at(up, end + 1), pen=Pen.CENTRE),
                *(
                    line(self._at(y, -wall(y)), self._at(y, -gap), pen=Pen.THIN)
                    for y in (up - major, up + major)
                ),
            ]
        )
        self._upright.append(Span(self._at(0, 0), self._at(up, end), Label(up)))
        seat = self._at(up + hole.clearance / 2, hole.seat)
        self._level.append(Span(self._at(up, 0), seat, Label(hole.seat)))
        self._callouts.append(([Target(self._at(up, -end), 180)], wording.clamp_rows(hole, self._part.z_min)))

    def _arm(self, arm: Arm) -> None:
        half, radius = arm.width / 2, arm.corner_radius
        self._upright.append(Span(self._at(0, 0), self._at(arm.reach, half - radius), Label(arm.reach)))
        ends = (self._at(arm.reach - radius, way * half) for way in (-1, 1))
        self._level.append(Span(next(ends), next(ends), Label(arm.width)))
        if radius:
            inset = radius * (1 - 0.5**0.5)
            corner = Target(self._at(arm.reach - inset, inset - half), 135)
            self._callouts.append(([corner], [f"2 × R{figure(radius)}"]))

    def _notches(self, slots: Slots) -> tuple[Slots, list[Target]] | None:
        """Slots that open to the edge: each as its closed end, with the deepest point of that."""
        outline = shapely.union_all([shapely.Polygon(piece.exterior) for piece in polygons(self._material)])
        if any(outline.contains(shapely.Point(self._place(centre))) for centre in slots.centres):
            return None
        dx, dy = turned_by((slots.travel / 2, 0), slots.angle)
        reach, centres, targets = slots.width / 2 * self._scale + _INTO, [], []

        def wall(centre: Spot) -> shapely.Geometry:
            return shapely.Point(self._place(centre)).buffer(reach).exterior & self._material

        for x, y in slots.centres:
            centres.append(max(((x + dx, y + dy), (x - dx, y - dy)), key=lambda end: wall(end).length))
            (cx, cy), arc = self._place(centres[-1]), wall(centres[-1])
            if not arc.is_empty:
                way = degrees(atan2(arc.centroid.y - cy, arc.centroid.x - cx))
                targets.append(Target(polar((cx, cy), reach - _INTO, way), way + 180))
        return replace(slots, centres=tuple(centres), travel=0.0), targets

    def _slots(self, slots: Slots) -> None:
        notches, straight = self._notches(slots), bool(slots.travel)
        slots = notches[0] if notches else slots
        spots = [turned_by(centre, -self._cut.angle) for centre in slots.centres]
        reach = slots.width / 2 + 1
        for up, right in spots:
            for length, angle in ((reach + slots.travel / 2, 0), (reach, 90)):
                x, y = turned_by((length, 0), slots.angle - self._cut.angle + angle)
                self.board.draw(
                    [line(self._at(up - x, right - y), self._at(up + x, right + y), pen=Pen.CENTRE)]
                )
        for up, right in dict(sorted((round(up, 6), right) for up, right in spots)).items():
            self._upright.append(Span(self._at(0, 0), self._at(up, right), Label(round(abs(up), 2))))
        highest = dict(sorted((round(right, 6), up) for up, right in spots))
        for right, up in highest.items():
            if -right not in highest:
                self._level.append(Span(self._at(0, 0), self._at(up, right), Label(round(abs(right), 2))))
            elif right > 0:  # a pair, about the middle line
                ends = self._at(highest[-right], -right), self._at(up, right)
                self._level.append(Span(*ends, Label(round(2 * right, 2))))
        if notches:
            self._callouts.append((notches[1], wording.notch_rows(slots, straight)))
            return
        x, y = turned_by((slots.travel / 2, 0), slots.angle - self._cut.angle)
        targets = [
            Target(self._at(up + way * x, right + way * y), 180 - way * 40, slots.width / 2 * self._scale)
            for up, right in spots
            for way in (1, -1)
        ]
        self._callouts.append((targets, wording.slot_rows(slots)))

    def _draw_sizes(self) -> None:
        box = self._box
        for spans, upright, first in (
            (self._upright, True, box.right + 12),
            (self._level, False, box.top + 7),
        ):
            wanted = list(_distinct(spans, upright))
            stack(self.board, wanted, [first + PITCH * row for row in range(len(wanted))], upright)
        for targets, rows in self._callouts:
            if not lead(self.board, symbols.callout(rows), targets, Room(box.grown(30))):
                self.notes.append("; ".join(rows))


def _distinct(spans: Sequence[Span], upright: bool) -> Iterator[Span]:
    """The shortest first, each once."""
    seen: list[list[float]] = []
    for span in sorted(spans, key=lambda span: span.label.value):
        ends = sorted(round(end[upright], 4) for end in (span.start, span.end))
        if ends not in seen and not isclose(*ends):
            seen.append(ends)
            yield span
