"""Finds slotted holes. Each becomes a round bore at its middle, and a reach to either side."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from gear_cad.measuring.fitting import Array, vector
from gear_cad.model.features import Cone, Cylinder, MeasuredPart, Torus

Bore = Cylinder | Cone | Torus

_HALF_TURN = (170.0, 185.0)
_LONGEST = 3.0  # between the centres of its ends, in widths; a longer one is a window


@dataclass(frozen=True, eq=False)
class Slot:
    bores: list[Bore]  # its wall first, then the chamfers and rounds of its mouths
    reach: Array  # from its middle to the centre of one end; nothing for a curved slot


def slots_among(part: MeasuredPart, bores: list[Bore], slack: float) -> Iterator[Slot]:
    ends = [b for b in bores if isinstance(b, Cylinder) and _HALF_TURN[0] < b.sweep < _HALF_TURN[1]]
    if len(ends) < 2:
        return
    middles = np.array([np.add(end.start, np.multiply(end.axis, end.length / 2)) for end in ends])
    sizes = np.array([(end.diameter, end.length) for end in ends])
    openings = _openings(part, ends)
    free = np.ones(len(ends), dtype=bool)
    for index, end in enumerate(ends):
        runs = middles - middles[index]
        lengths = np.linalg.norm(runs, axis=1)
        mates = np.flatnonzero(
            free
            & (np.abs(sizes - sizes[index]).max(axis=1) <= slack)
            & (np.abs(runs @ end.axis) <= slack)
            & (lengths <= _LONGEST * end.diameter)
            & (runs @ openings[index] > 0.9 * lengths)
            & ((runs * openings).sum(axis=1) < -0.9 * lengths)
        )
        if not (free[index] and len(mates)):
            continue
        mate = int(mates[lengths[mates].argmin()])
        free[[index, mate]] = False
        bend = (openings[index] + openings[mate]) / 2  # the sine of half a curved slot's angle, outwards
        curved = np.linalg.norm(bend) > 0.02
        shift = runs[mate] / 2 + curved * bend * lengths[mate] / 2 / (1 + np.sqrt(1 - bend @ bend))
        wall = replace(end, faces=end.faces + ends[mate].faces, sweep=360.0)
        edges = [b for b in bores if not isinstance(b, Cylinder) and _edges(b, end, slack)]
        yield Slot([_moved(bore, shift) for bore in (wall, *edges)], runs[mate] / 2 * (not curved))


def _openings(part: MeasuredPart, ends: list[Cylinder]) -> Array:
    """The way in which each half bore is open."""
    a, b, c = part.mesh.vertices[part.mesh.triangles.T]
    by_face = np.column_stack([np.bincount(part.mesh.faces, areas) for areas in np.cross(b - a, c - a).T])
    sums = np.array([by_face[list(end.faces)].sum(axis=0) for end in ends])
    return sums / np.maximum(np.linalg.norm(sums, axis=1), 1e-12)[:, None]


def _edges(bore: Cone | Torus, end: Cylinder, slack: float) -> bool:
    offset = np.subtract(bore.centre if isinstance(bore, Torus) else bore.start, end.start)
    along = float(offset @ end.axis)
    near = -end.diameter < along < end.length + end.diameter
    return near and bool(np.linalg.norm(offset - np.multiply(end.axis, along)) <= slack)


def _moved(bore: Bore, shift: Array) -> Bore:
    if isinstance(bore, Torus):
        return replace(bore, centre=vector(shift + bore.centre))
    return replace(bore, start=vector(shift + bore.start))
