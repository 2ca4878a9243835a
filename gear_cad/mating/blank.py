"""A part in the making: rings are added and turned away, and its surfaces named as they are cut."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from math import ceil, copysign, floor, radians, tan
from typing import Any

from shapely import Polygon, box, get_parts

from gear_cad.model.dimension import Dimension
from gear_cad.model.part import (
    Arm,
    ClampHole,
    Corner,
    CornerLimit,
    Datum,
    Diameter,
    Direction,
    Face,
    GeometricTolerance,
    HoleCircle,
    Keyway,
    Length,
    Motion,
    Part,
    RadialHoles,
    Slit,
    Slots,
    point_length,
)
from gear_cad.standards.threads import Thread

Point = tuple[float, float]  # r, z

FAR = 1e5  # beyond any part
LATHE = 0.01  # the run-out that a good lathe holds in one setting
_GUIDES = 0.5  # a diameter this long, for its size, holds a part square
_NEAR_ENOUGH = 2.0  # a vendor's flatness stands up to this many times the run-outs measured from the face
_SAME = 1e-4
_LEAST_LEDGE = 1.0  # a lower step is not worth turning
_LEAST_EDGE = 0.299  # that a chamfer leaves
SKIN = 1.0  # under a drill's point; a blind hole that would leave less goes through
LEAD_IN_SLOPE = tan(radians(20))
_LEAD_IN = (round(0.8 * LEAD_IN_SLOPE, 4), 0.8)  # radial and axial
_FIT_RA, _FACE_RA = 0.8, 1.6


class ImpossibleShape(Exception):
    """The cuts leave no part, or not the surface that it was to have."""


def rounded_up(value: float, step: float = 1.0) -> float:
    return ceil(value / step - 1e-6) * step


def rounded_down(value: float, step: float) -> float:
    return floor(value / step + 1e-6) * step


def spaced(count: int, first: float = 0.0) -> tuple[float, ...]:
    return tuple(round(first + 360 * i / count, 6) for i in range(count))


def drilled_depth(screw: Thread, thread_depth: float) -> float:
    """A tap needs three pitches to run out."""
    return rounded_up(thread_depth + 3 * screw.pitch, 0.5)


def blind_room(screw: Thread, thread_depth: float) -> float:
    """The thickness that a blind tapped hole takes, with its drill's point."""
    return rounded_up(drilled_depth(screw, thread_depth) + point_length(screw.tap_drill) + SKIN, 0.5)


class Blank:
    """Sizes are diameters. Levels count from the plane `origin` along `direction`."""

    def __init__(self, name: str, motion: Motion, origin: float, direction: Direction) -> None:
        self.name, self.motion, self.origin, self.direction = name, motion, origin, direction
        self.material = "steel"
        self.hardness_hb: tuple[float, float] | None = None
        self.holes: list[HoleCircle] = []
        self.arms: list[Arm] = []
        self.slots: list[Slots] = []
        self.radial_holes: list[RadialHoles] = []
        self.keyways: list[Keyway] = []
        self.lengths: list[Length] = []
        self.notes: list[str] = []
        self.locator: str | None = None  # the diameter by which the part itself is centred
        self.locating_face: str | None = None  # the face on which it lies, where that sets it square
        self.keeps_material = False  # the design's default material is not for it
        self.slits: list[Slit] = []
        self.clamp_holes: list[ClampHole] = []
        self._corner_limits: list[CornerLimit] = []
        self._section = Polygon()
        self._diameters: dict[str, Diameter] = {}
        self._faces: dict[str, Face] = {}
        self._tolerances: list[GeometricTolerance] = []  # their datums are surface names until the end
        self._fillets: dict[tuple[float, float], float] = {}
        self._chamfers: dict[tuple[float, float], tuple[float, float]] = {}

    def z(self, level: float) -> float:
        return round(self.origin + self.direction * level, 4) + 0.0

    def level(self, z: float) -> float:
        return round((z - self.origin) * self.direction, 4) + 0.0

    def way(self, up: bool) -> Direction:
        return 1 if (self.direction > 0) == up else -1

    def _ring(self, outside: float, low: float, high: float, inside: float) -> Polygon:
        if outside <= inside or high <= low:
            return Polygon()
        return box(round(inside / 2, 4), self.z(low), round(outside / 2, 4), self.z(high))

    def add(self, outside: float, low: float, high: float, inside: float = 0.0) -> None:
        self._section = self._section.union(self._ring(outside, low, high, inside))

    def cut(self, outside: float, low: float = -FAR, high: float = FAR, inside: float = 0.0) -> None:
        self._section = self._section.difference(self._ring(outside, low, high, inside))

    def chamfer(self, diameter: float, level: float, radial: float = 0.3, axial: float = 0.3) -> None:
        """A lead-in. It is left out where later cuts take the corner, or leave it too little to stand on."""
        self._chamfers[round(diameter / 2, 4), self.z(level)] = (radial, axial)

    def lead_in(self, diameter: float, level: float) -> None:
        """For a bearing or a seal that is pressed on or in."""
        self.chamfer(diameter, level, *_LEAD_IN)

    def limit_corner(self, diameter: float, level: float, radius: float) -> None:
        self._corner_limits.append(CornerLimit(round(diameter / 2, 4), self.z(level), radius))

    def cut_chamfers(self) -> None:
        """Now rather than at the finish, so that the space around the part has them too."""
        self._section, self._chamfers = Polygon(self._chamfered(self.corners())), {}

    def around(self, outside: float, low: float, high: float) -> "Blank":
        """The space that this part leaves free in a cylinder."""
        space = Blank(self.name, self.motion, self.origin, self.direction)
        space._section = self._ring(outside, low, high, 0.0).difference(self._section)
        return space

    def round_corner(self, diameter: float, level: float, radius: float) -> None:
        self._fillets[round(diameter / 2, 4), self.z(level)] = radius

    @property
    def outside(self) -> float:
        return 2 * self._section.bounds[2]

    @property
    def rim(self) -> tuple[float, float]:
        """The levels between which the part has its outside diameter."""
        return self.span(self.outside - 0.1)

    def widen(self, outside: float, thickness: float = FAR, *, up: bool = True) -> None:
        """Adds a flange to the rim, flush with its upper or its lower face."""
        low, high = self.rim
        if high - low >= thickness + _LEAST_LEDGE:
            low, high = (high - thickness, high) if up else (low, low + thickness)
        self.add(outside, low, high, self.outside - 0.1)

    def span(self, inside: float = 0.0, outside: float = FAR) -> tuple[float, float]:
        """The lowest and highest level with material between two diameters."""
        within = self._section.intersection(self._ring(outside - 0.01, -FAR, FAR, max(inside, 0) + 0.01))
        if within.is_empty:
            raise ImpossibleShape(f"{self.name} has no material at Ø{inside:g} to Ø{outside:g}")
        low, high = sorted(self.level(z) for z in within.bounds[1::2])
        return low, high

    def _first_met(self, inside: float, outside: float, *, up: bool) -> tuple[float, float]:
        """As `span`, but of the first flange alone, where a waist parts two."""
        self.span(inside, outside)
        within = self._section.intersection(self._ring(outside - 0.01, -FAR, FAR, max(inside, 0) + 0.01))
        pieces = sorted(sorted(self.level(z) for z in piece.bounds[1::2]) for piece in get_parts(within))
        low, high = pieces[0 if up else -1]
        return low, high

    def drill(
        self,
        name: str,
        pcd: float,
        angles: tuple[float, ...],
        diameter: float,
        *,
        up: bool,
        depth: float | None = None,
        **more: Any,
    ) -> None:
        """From the lowest material on the circle upwards, or from the highest downwards."""
        mouth = more.get("counterbore_diameter") or diameter
        low, high = self._first_met(pcd - diameter, pcd + diameter, up=up)
        outer = self._first_met(pcd - mouth, pcd + mouth, up=up)
        low, high = (outer[0], high) if up else (low, outer[1])
        point = point_length(diameter) if more.setdefault("pointed", True) else 0.0
        through = depth is None or depth + point > high - low - SKIN + _SAME
        more["pointed"] &= not through
        length = round(high - low if depth is None or through else depth, 4)
        if through and (more.get("thread_depth") or 0) >= length:
            more["thread_depth"] = None
        start = self.z(low if up else high)
        self.holes.append(
            HoleCircle(name, pcd, angles, start, self.way(up), diameter, length, through, **more)
        )

    def tap(
        self, name: str, pcd: float, angles: tuple[float, ...], screw: Thread, depth: float, *, up: bool
    ) -> None:
        deep = drilled_depth(screw, depth)
        self.drill(
            name, pcd, angles, screw.tap_drill, up=up, depth=deep, thread=screw.name, thread_depth=depth
        )

    def name_diameter(
        self, name: str, size: Dimension, near: float, *, bore: bool, finish: float | None = _FIT_RA
    ) -> None:
        self._diameters[name] = Diameter(name, size, self.z(near), self.z(near), bore, finish)

    def name_face(
        self, name: str, level: float, near: float, *, up: bool, finish: float | None = _FACE_RA
    ) -> None:
        self._faces[name] = Face(name, self.z(level), near / 2, near / 2, self.way(up), finish)

    def name_length(self, name: str, low: float, high: float, upper: float, lower: float) -> None:
        size = Dimension(round(high - low, 4), round(upper, 3) + 0.0, round(lower, 3) + 0.0)
        self.lengths.append(Length(name, self.z(low), self.z(high), size))

    def harden(self, surface: str, least_hrc: float | None, process: str) -> None:
        self._diameters[surface] = replace(self._diameters[surface], least_hrc=least_hrc, process=process)

    def extent(self, surface: str) -> tuple[float, float]:
        """A named diameter's size and length."""
        corners = self.corners()
        found = self._found_diameter(self._diameters[surface], list(pairwise([*corners, corners[0]])))
        return found.size.nominal, found.z_max - found.z_min

    def named_levels(self) -> Iterator[list[float]]:
        """Between which the named outside diameters lie."""
        corners = self.corners()
        for named in (one for one in self._diameters.values() if not one.bore):
            found = self._found_diameter(named, list(pairwise([*corners, corners[0]])))
            yield sorted(map(self.level, (found.z_min, found.z_max)))

    def is_same(self, surface: str, other: str) -> bool:
        """One face may serve under two names."""
        faces = self._faces.get(surface), self._faces.get(other)
        return surface == other or bool(faces[0] and faces[1] and faces[0].z == faces[1].z)

    def has(self, surface: str) -> bool:
        return surface in self._diameters or surface in self._faces

    def is_diameter(self, surface: str) -> bool:
        return surface in self._diameters

    def tolerate(
        self,
        kind: str,
        surface: str,
        value: float,
        datum: str | tuple[str, ...] | None,
        source: str = "",
        share_of: float | None = None,
    ) -> None:
        datums = (datum,) if isinstance(datum, str) else datum or ()
        self._tolerances.append(GeometricTolerance(kind, surface, value, datums, source, share_of))

    def run_true(self, surface: str, value: float, source: str = "", share_of: float | None = None) -> None:
        """A run-out to what locates the part. A short pilot only centres, so then the face leads."""
        face, pilot = self.locating_face, self.locator
        if pilot is None:
            return
        size, length = self.extent(pilot)
        frame = (face, pilot) if face and length < _GUIDES * size else (pilot,)
        if face in frame and face and self.is_same(surface, face):
            self.tolerate("flatness", face, value, None, source, share_of)
        elif surface != pilot:
            kind = "circular_runout" if self.is_diameter(surface) else "total_runout"
            self.tolerate(kind, surface, value, frame, source, share_of)
        if face in frame:
            self.tolerate("perpendicularity", pilot, min(value, LATHE), face)

    def flatten_datum(self) -> None:
        """The face from which run-outs are measured is about as flat as the finest of them."""
        face = self.locating_face
        values = [it.value_mm for it in self._tolerances if "runout" in it.kind and face in it.datums]
        if not (face and values):
            return
        value = max(LATHE, min(values))
        own = [it for it in self._tolerances if it.kind == "flatness" and it.surface == face]
        if not any(it.value_mm <= _NEAR_ENOUGH * value for it in own):
            self.tolerate("flatness", face, value, None)
            self.notes += [
                f"The datum face is flatter than the printed {it.share_of_mm or it.value_mm:g}, as finer "
                f"frames are measured from it. [{it.source}]"
                for it in own
                if it.source
            ]

    def corners(self) -> list[Point]:
        section = self._section.simplify(0)
        if section.geom_type != "Polygon" or section.is_empty or section.interiors:
            raise ImpossibleShape(f"{self.name} would not be one piece")
        ring = section.normalize().exterior.coords[:-1][::-1]
        points = [(round(r, 4) + 0.0, round(z, 4) + 0.0) for r, z in ring]
        beside = _with_neighbours(points)
        return [here for before, here, after in beside if before[0] != after[0] and before[1] != after[1]]

    def _chamfered(self, corners: list[Point]) -> Iterator[Point]:
        for before, here, after in _with_neighbours(corners):
            radial, axial = self._chamfers.get(here, (0.0, 0.0))
            sides = [(r - here[0], z - here[1]) for r, z in (before, after)]
            convex = sides[0][0] * sides[1][1] - sides[0][1] * sides[1][0] < 0
            if not (
                radial
                and convex
                and all(abs(r) >= radial + _LEAST_EDGE or abs(z) >= axial + _LEAST_EDGE for r, z in sides)
            ):
                yield here
                continue
            for r, z in sides:
                yield (
                    round(here[0] + (r and copysign(radial, r)), 4),
                    round(here[1] + (z and copysign(axial, z)), 4),
                )

    def finish(self, colour: tuple[float, float, float]) -> Part:
        corners = list(self._chamfered(self.corners()))
        edges = list(zip(corners, corners[1:] + corners[:1], strict=True))
        diameters = [self._found_diameter(named, edges) for named in self._diameters.values()]
        faces = [self._found_face(named, edges) for named in self._faces.values()]
        # One surface may serve under two names: it keeps the first, and the tighter tolerance.
        first: dict[tuple[float, ...], str] = {}
        alias = {d.name: first.setdefault((d.size.nominal, d.z_min), d.name) for d in diameters}
        alias |= {f.name: first.setdefault((f.z, f.r_min, f.r_max), f.name) for f in faces}
        tolerances: dict[tuple[str, ...], GeometricTolerance] = {}
        for asked in self._tolerances:
            new = replace(asked, surface=alias[asked.surface], datums=tuple(alias[d] for d in asked.datums))
            old = tolerances.get(key := (new.kind, new.surface, *new.datums))
            if new.surface not in new.datums and (old is None or new.value_mm < old.value_mm):
                tolerances[key] = new
        datums = dict.fromkeys(datum for tolerance in tolerances.values() for datum in tolerance.datums)
        letters = dict(zip(sorted(datums, key=self.is_diameter), "ABCDEFGH", strict=False))
        return Part(
            self.name,
            tuple(Corner(r, z, self._fillets.get((r, z), 0.0)) for r, z in corners),
            self.motion,
            holes=tuple(self.holes),
            arms=tuple(self.arms),
            slots=tuple(self.slots),
            radial_holes=tuple(self.radial_holes),
            keyways=tuple(self.keyways),
            diameters=tuple(d for d in diameters if alias[d.name] == d.name),
            faces=tuple(f for f in faces if alias[f.name] == f.name),
            lengths=tuple(self.lengths),
            datums=tuple(Datum(letter, surface) for surface, letter in letters.items()),
            tolerances=tuple(
                replace(t, datums=tuple(letters[d] for d in t.datums)) for t in tolerances.values()
            ),
            material=self.material,
            hardness_hb=self.hardness_hb,
            colour=colour,
            corner_limits=tuple(limit for limit in self._corner_limits if (limit.r, limit.z) in corners),
            slits=tuple(self.slits),
            clamp_holes=tuple(self.clamp_holes),
            notes=tuple(dict.fromkeys(self.notes)),
        )

    def _found_diameter(self, named: Diameter, edges: list[Any]) -> Diameter:
        # The outline runs anticlockwise, so a bore's edge runs towards -Z.
        spans = _spans(edges, 0, named.size.nominal / 2, rising=not named.bore)
        low, high = self._nearest(named.name, spans, named.z_min)
        return replace(named, z_min=low, z_max=high)

    def _found_face(self, named: Face, edges: list[Any]) -> Face:
        low, high = self._nearest(named.name, _spans(edges, 1, named.z, rising=named.facing < 0), named.r_min)
        return replace(named, r_min=low, r_max=high)

    def _nearest(self, name: str, spans: Iterator[tuple[float, float]], to: float) -> tuple[float, float]:
        found = min(spans, key=lambda span: max(span[0] - to, to - span[1]), default=None)
        if found is None:
            raise ImpossibleShape(f"nothing would be left of {name} on {self.name}")
        return found


def _with_neighbours(points: list[Point]) -> Iterator[tuple[Point, Point, Point]]:
    return zip(points[-1:] + points[:-1], points, points[1:] + points[:1], strict=True)


def _spans(edges: list[Any], axis: int, at: float, *, rising: bool) -> Iterator[tuple[float, float]]:
    for start, end in edges:
        if abs(start[axis] - at) < _SAME and abs(end[axis] - at) < _SAME:
            a, b = start[1 - axis], end[1 - axis]
            if (b > a) == rising:
                yield min(a, b), max(a, b)
