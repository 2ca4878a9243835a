"""The ways in which two parts meet. All lengths and points are in the frame of the parts' file."""

from dataclasses import dataclass
from math import inf
from typing import Literal, NamedTuple

import numpy as np

from gear_cad.checking.locate.fasteners import Screw
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import Cylinder, MeasuredPart
from gear_cad.model.mounting import Hole
from gear_cad.model.part import Motion
from gear_cad.standards.threads import Thread

CLOSE = 0.06  # on the diameter: two diameters drawn nearer than this are meant to fit


class Member(NamedTuple):
    """One of the three members of a gear, whether or not the files hold a model of it."""

    gear: int  # the number of its mounting
    motion: Motion


class Rotor(NamedTuple):
    """What turns in a motor or encoder that is drawn as one piece."""

    part: str


Node = str | Member | Rotor  # a part goes by its name


@dataclass(frozen=True, slots=True, eq=False)
class FaceContact:
    parts: tuple[MeasuredPart, MeasuredPart]
    faces: tuple[tuple[int, ...], tuple[int, ...]]
    normal: Array  # out of the first part
    outline: Array  # n x 3: the corners of the area that they share

    def faces_of(self, name: str) -> tuple[int, ...]:
        return self.faces[self.parts[1].name == name]


@dataclass(frozen=True, slots=True, eq=False)
class Fit:
    """A diameter in a bore: close, or loose by up to a few millimetres."""

    outer: MeasuredPart
    inner: MeasuredPart
    bore: Cylinder
    shaft: Cylinder
    length: float  # that they share
    middle: Array  # of that length, on the bore's axis

    @property
    def gap(self) -> float:
        return self.bore.diameter - self.shaft.diameter

    @property
    def close(self) -> bool:
        return self.gap <= CLOSE + self.outer.precision + self.inner.precision

    def other(self, name: str) -> MeasuredPart:
        return self.inner if name == self.outer.name else self.outer


@dataclass(frozen=True, slots=True, eq=False)
class ShaftLock:
    """What makes a hub turn with its shaft."""

    fit: Fit
    kind: Literal["key", "set screws", "clamp", "cross pin"]
    size: float  # the key's width; the diameter of the screws' or the pin's hole
    count: int = 1
    length: float = 0.0  # of the key's flank


@dataclass(frozen=True, slots=True, eq=False)
class Passage:
    """A hole on a screw's line. Distances count along that line."""

    node: Node
    part: MeasuredPart | None  # None in the gear
    start: float
    end: float
    entry: Hole | None = None  # seen from `start`; None where it is closed there
    exit: Hole | None = None
    aside: float = 0.0  # from the line

    @property
    def hole(self) -> Hole:
        found = self.entry or self.exit
        assert found
        return found

    def reversed(self) -> "Passage":
        return Passage(self.node, self.part, -self.end, -self.start, self.exit, self.entry, self.aside)


@dataclass(frozen=True, slots=True, eq=False)
class Ring:
    """A nut, insert or washer on a screw's line."""

    part: MeasuredPart
    start: float
    end: float
    bore: float
    outside: float

    def reversed(self) -> "Ring":
        return Ring(self.part, -self.end, -self.start, self.bore, self.outside)


@dataclass(frozen=True, slots=True, eq=False)
class Screwing:
    """One screw, drawn or implied, with all that lies on its line. Distances count from head to tip."""

    origin: Array
    axis: Array
    thread: Thread
    clamped: tuple[Passage, ...]  # from the head on
    anchor: Passage | None  # the hole that has the thread, or the insert
    nut: Ring | None = None  # or the insert
    washers: tuple[Ring, ...] = ()  # under the head
    spacers: tuple[Ring, ...] = ()  # the other rings on the screw: between the parts, or under the nut
    screw: Screw | None = None
    seat: float = 0.0  # where the underside of the head lies once it is tightened
    lifted: float = 0.0  # how far above that it is drawn
    sunk: float = 0.0  # or how far below the face
    first_thread: float = inf
    last_thread: float = inf
    floor: float = inf  # at which a longer screw bottoms
    seats: tuple[tuple[int, str], ...] = ()  # of a gear that it serves: the mounting, and the seat
    also_tapped: Passage | None = None  # a second thread, which keeps it from clamping
    sure: bool = True  # False: the holes may as well be for a screw the other way round, or a nut
    nut_trap: bool = False

    @property
    def passages(self) -> tuple[Passage, ...]:
        return (*self.clamped, *filter(None, [self.anchor]))

    @property
    def fasteners(self) -> list[MeasuredPart]:
        return [one.part for one in (self.screw, self.nut, *self.washers, *self.spacers) if one]

    @property
    def directed(self) -> bool:
        """Whether it is known which end has the head."""
        return bool(self.anchor or self.nut or self.screw or self.nut_trap)

    def point(self, distance: float) -> Array:
        return self.origin + distance * self.axis

    def engaged(self, length: float) -> float:
        return max(min(self.seat + length, self.last_thread) - self.first_thread, 0.0)


@dataclass(frozen=True, slots=True, eq=False)
class BoltedJoint:
    """Like screws through the same parts."""

    screws: tuple[Screwing, ...]
    pins: tuple[tuple[Array, float], ...] = ()  # a point on each dowel between the same parts, and its size

    @property
    def first(self) -> Screwing:
        return self.screws[0]

    @property
    def nodes(self) -> list[Node]:
        """From the heads on."""
        return list(dict.fromkeys(passage.node for passage in self.first.passages))

    @property
    def points(self) -> Array:
        """Where the screws leave the last part that they clamp."""
        return np.array([s.point(s.clamped[-1].end if s.clamped else s.seat) for s in self.screws])

    def seat_on(self, gear: int) -> str | None:
        return next((seat for number, seat in self.first.seats if number == gear), None)


@dataclass(frozen=True, slots=True, eq=False)
class MountedBearing:
    """One bearing, in one solid or many, with the parts that hold its rings."""

    parts: tuple[MeasuredPart, ...]
    middle: Array
    axis: Array
    bore: float
    outside: float
    width: float
    on_shaft: Fit | None
    in_housing: Fit | None
    inner: Node | None  # what its inner ring turns with
    outer: Node | None

    @property
    def name(self) -> str:
        return self.parts[0].name if len(self.parts) == 1 else self.parts[0].path[-1]
