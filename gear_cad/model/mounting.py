"""Where a gear sits among measured parts: the result of locating, and what the rules read."""

from collections.abc import Mapping
from dataclasses import dataclass
from enum import StrEnum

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


@dataclass(frozen=True, slots=True, eq=False)
class PlacedPart:
    measured: MeasuredPart  # moved into the gear's frame
    role: Role
    motion: Motion | None  # None where the geometry does not show what it turns with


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
class Mounting:
    gear: Gear
    to_gear: NDArray[np.float64]  # 4 x 4, from the file's frame
    seats: Mapping[str, LocatedSeat]  # by seat name; a lone press plate has none
    parts: tuple[PlacedPart, ...]  # those near this gear
    press_plate: PlacedPart | None = None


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
