"""How far the machined parts twist between the gear and the machine, and between the gear and the load."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil, pi
from typing import NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from gear_cad.model.joint import Joint
from gear_cad.model.part import HoleCircle, Motion, Part
from gear_cad.standards import standard_table
from gear_cad.standards.materials import find_material

_ENDS = ("mount", "load")  # how the names of the bolt circles towards the machine and the load begin
_SHIM = 1.0  # mm: holes this near end to end take one screw
_CELLS = 60  # at least, along the radius and along the axis

Grid = NDArray[np.float64]


class Passage(NamedTuple):
    """The torque's way through one part."""

    part: Part
    entry: HoleCircle
    exit: HoleCircle


def torque_path(joint: Joint, motion: Motion) -> list[Passage] | None:
    """The shortest chain of bolted parts from that member of the gear to the outside, if there is one."""
    parts = [part for part in joint.parts if part.motion is motion]
    circles = [hole for member in joint.gear.members if member.motion is motion for hole in member.holes]
    waiting: list[tuple[HoleCircle, list[Passage]]] = [(hole, []) for hole in circles]
    for hole, chain in waiting:
        for part in parts:
            entry = next((own for own in part.holes if _bolted(own, hole)), None)
            if entry is None or any(part is passage.part for passage in chain):
                continue
            for way_out in part.holes:
                longer = [*chain, Passage(part, entry, way_out)]
                if way_out.name.startswith(_ENDS):
                    return longer
                waiting.append((way_out, longer))
    return None


def _span(hole: HoleCircle) -> list[float]:
    return sorted((hole.z, hole.z + hole.direction * hole.depth))


def _bolted(a: HoleCircle, b: HoleCircle) -> bool:
    shared = {round(angle, 1) % 360 for angle in a.angles} & {round(angle, 1) % 360 for angle in b.angles}
    gap = max(_span(a)[0], _span(b)[0]) - min(_span(a)[1], _span(b)[1])
    return abs(a.pcd - b.pcd) < 0.01 and len(shared) > 1 and gap < _SHIM


def shear_modulus_mpa(part: Part) -> float | None:
    stuff = find_material(part.material)
    row = stuff and standard_table("elasticity")["families"].get(stuff.family)
    return float(row["youngs"]) / (2 + 2 * float(row["poisson"])) if row else None


def twist_rad_per_nm(passage: Passage, shear_mpa: float) -> float:
    """Of the turned outline, with the ring that each circle of holes passes through taken as rigid.

    The twist of a body of revolution obeys div(r³ grad φ) = 0, which is solved here on a grid of rings.
    """
    outline = passage.part.outline
    held = [shapely.box(*_ring(hole)) for hole in (passage.entry, passage.exit)]
    if held[0].intersects(held[1]):
        return 0.0
    section = shapely.Polygon([corner[:2] for corner in outline]).buffer(0)
    corners = shapely.get_coordinates([section, *held])
    rs, zs = (_lines(corners[:, axis].tolist()) for axis in (0, 1))
    r, z = np.meshgrid((rs[1:] + rs[:-1]) / 2, (zs[1:] + zs[:-1]) / 2, indexing="ij")
    metal = shapely.contains_xy(section, r, z)
    entry, way_out = (metal & shapely.contains_xy(ring, r, z) for ring in held)
    free = metal & ~entry & ~way_out
    across, along = _springs(rs, zs, metal, free)
    turned = _turned(across, along, free, entry.astype(float))
    work = (across * np.diff(turned, axis=0) ** 2).sum() + (along * np.diff(turned, axis=1) ** 2).sum()
    return 1000 / (shear_mpa * float(work))


def _turned(across: Grid, along: Grid, free: NDArray[np.bool_], held: Grid) -> Grid:
    """Each cell's angle, those that are not free being as `held`.

    Eliminates one radius after another, as importing SciPy's solver would take far longer.
    """
    outer, beside = np.pad(across, ((1, 1), (0, 0))), np.pad(along, ((0, 0), (1, 1)))
    around = np.pad(held, 1)
    own = np.where(free, outer[:-1] + outer[1:] + beside[:, :-1] + beside[:, 1:], 1.0)
    pull = outer[:-1] * around[:-2, 1:-1] + outer[1:] * around[2:, 1:-1]
    pull += beside[:, :-1] * around[1:-1, :-2] + beside[:, 1:] * around[1:-1, 2:]
    turned = np.where(free, pull, held)
    ties, within = across * (free[:-1] & free[1:]), along * (free[:, :-1] & free[:, 1:])
    inverses: list[Grid] = []
    for row in range(len(free)):
        block = np.diag(own[row]) - np.diag(within[row], 1) - np.diag(within[row], -1)
        if row:
            block -= ties[row - 1][:, None] * inverses[-1] * ties[row - 1]
            turned[row] += ties[row - 1] * turned[row - 1]
        inverses.append(np.linalg.inv(block))
        turned[row] = inverses[-1] @ turned[row]
    for row in reversed(range(len(free) - 1)):
        turned[row] += inverses[row] @ (ties[row] * turned[row + 1])
    return turned


def _ring(hole: HoleCircle) -> tuple[float, float, float, float]:
    low, high = _span(hole)
    return (hole.pcd - hole.diameter) / 2, low, (hole.pcd + hole.diameter) / 2, high


def _lines(corners: Sequence[float]) -> Grid:
    """Through every corner, so that even a thin wall is a whole number of cells."""
    levels = sorted({round(value, 4) for value in corners})
    step = (levels[-1] - levels[0]) / _CELLS
    pieces = [np.linspace(a, b, ceil((b - a) / step), endpoint=False) for a, b in pairwise(levels)]
    return np.concatenate([*pieces, levels[-1:]])


def _springs(rs: Grid, zs: Grid, metal: NDArray[np.bool_], free: NDArray[np.bool_]) -> Iterator[Grid]:
    """Between neighbouring cells, outwards and then along the axis, at a shear modulus of 1."""
    widths, lengths = np.diff(rs)[:, None], np.diff(zs)[None, :]
    across = 2 * pi * rs[1:-1, None] ** 3 * lengths
    along = pi / 2 * np.diff(rs**4)[:, None]
    for area, size, near, far in (
        (across, widths, np.s_[:-1, :], np.s_[1:, :]),
        (along, lengths, np.s_[:, :-1], np.s_[:, 1:]),
    ):
        half = free * size / 2
        distance = half[near] + half[far]
        joined = metal[near] & metal[far] & (distance > 0)
        yield np.where(joined, area / np.where(joined, distance, 1.0), 0.0)
