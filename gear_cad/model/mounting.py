"""Where a gear sits among measured parts: the result of locating, and what the rules read."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum
from pathlib import PurePath

import numpy as np
from numpy.typing import NDArray

from gear_cad.model.features import Cylinder, MeasuredPart
from gear_cad.model.findings import Finding, Status
from gear_cad.model.gear import Gear
from gear_cad.model.interface import HolePattern, Seat
from gear_cad.model.part import Motion


class Role(StrEnum):
    STRUCTURE = "structure"
    FASTENER = "fastener"  # a screw, nut, washer, pin or key
    SEAL = "seal"  # an O-ring or shaft seal: it may overlap what it seals
    BEARING = "bearing"
    GEAR_MODEL = "gear-model"  # a model of the gear itself, ours or its maker's


def answers_to(part: MeasuredPart, name: str) -> bool:
    """Whether the design file means this part: by its name, or that of an assembly or file that holds it."""
    file = PurePath(part.file)
    names = (part.name, *part.path, file.name, file.stem)
    return _folded(name) in map(_folded, names)


def _folded(name: str) -> str:
    return re.sub(r"[\s_-]+", " ", unicodedata.normalize("NFC", name).casefold()).strip()


@dataclass(frozen=True, slots=True, eq=False)
class PlacedPart:
    measured: MeasuredPart  # moved into the gear's frame
    role: Role
    motion: Motion | None  # None where the geometry does not show what it turns with

    @property
    def name(self) -> str:
        return self.measured.name

    def is_named(self, name: str) -> bool:
        return answers_to(self.measured, name)


@dataclass(frozen=True, slots=True, eq=False)
class LocatedSeat:
    seat: Seat
    part: PlacedPart
    faces: tuple[int, ...]  # the part's faces that bear on the seat
    z: float  # where they lie; differs from seat.z when the axial fitting dimension is off
    offset: tuple[float, float]  # x, y of its centre: not 0 when the seats are not coaxial
    pattern: HolePattern  # the gear's pattern that it uses
    turn: float  # degrees by which that pattern is turned to meet the part
    holes: tuple[Cylinder, ...]  # the part's holes that line up, where they meet the face
    pilot: Cylinder | None


@dataclass(frozen=True, slots=True, eq=False)
class LocatedDrive:
    part: PlacedPart  # the shaft, hub or pulley on the wave generator
    cylinder: Cylinder  # its diameter that meets the drive's, or comes nearest


@dataclass(frozen=True, slots=True, eq=False)
class Mounting:
    gear: Gear
    to_gear: NDArray[np.float64]  # 4 x 4, from the file's frame
    seats: Mapping[str, LocatedSeat]  # by seat name; a lone press plate has none
    parts: tuple[PlacedPart, ...]  # those near this gear
    press_plate: PlacedPart | None = None
    drive: LocatedDrive | None = None
    assembled: bool = False  # several parts in one frame; else each was put on its seat by us

    def with_role(self, role: Role) -> tuple[PlacedPart, ...]:
        return tuple(part for part in self.parts if part.role is role)

    def turn_of(self, motion: Motion) -> float | None:
        """Degrees about Z by which that member of the gear is turned; None where no seat shows it."""
        turns = (s.turn for s in self.seats.values() if self.gear.interface_of(s.seat.name).name == motion)
        return next(turns, None)


@dataclass(frozen=True, slots=True, eq=False)
class Report:
    gear: Gear
    files: tuple[str, ...]
    findings: tuple[Finding, ...]  # worst first
    mountings: tuple[Mounting, ...] = ()
    notes: tuple[str, ...] = ()

    @property
    def verdict(self) -> str:
        statuses = {finding.status for finding in self.findings}
        if Status.FAIL in statuses:
            return "fail"
        return "incomplete" if Status.UNCHECKED in statuses or not statuses else "pass"

    @property
    def judged(self) -> bool:
        return any(finding.status is not Status.UNCHECKED for finding in self.findings)
