"""Lines along Z through a part: where they are in metal. They find overlaps that are not turned."""

from functools import cached_property

import numpy as np
import shapely
from numpy.typing import NDArray

from gear_cad.checking.space.skin import Floats, Skin

_STEP = 1.5  # between lines along a straight wall
_MOST_STEPS = 400
_CELL = 0.1  # one line is enough for the triangles that lie this close
_JITTER = (1.234567e-6, 2.718281e-6)  # keeps lines off the edges between triangles

Spans = tuple[NDArray[np.intp], Floats, Floats]  # the line, and z where it enters and leaves the metal


class Columns:
    def __init__(self, skin: Skin) -> None:
        self.skin = skin

    @cached_property
    def probes(self) -> Floats:
        """x, y, z min, z max of lines just inside each wall, and through the middle of other triangles.

        Seen along Z, an overlap is bounded by walls of its two parts, so it holds a probe of one of them.
        """
        skin = self.skin
        low, high = skin.boxes
        steep = np.abs(skin.normals[:, 2]) < 0.5
        run = np.linalg.norm((high - low)[:, :2], axis=1)
        counts = np.where(steep, np.clip(run // _STEP, 1, _MOST_STEPS), 1).astype(int)
        owner = np.repeat(np.arange(len(counts)), counts)
        points = skin.corners.mean(axis=1)[owner]
        long = np.flatnonzero(counts[owner] > 1)
        corners = skin.corners[owner[long]]
        edges = np.roll(corners, -1, axis=1) - corners
        rows, longest = np.arange(len(long)), np.argmax((edges[..., :2] ** 2).sum(axis=2), axis=1)
        share = (long - (np.cumsum(counts) - counts)[owner[long]] + 0.5) / counts[owner[long]]
        points[long] = corners[rows, longest] + share[:, None] * edges[rows, longest]
        inside = points[:, :2] - skin.normals[owner, :2] * (2 * skin.deflection + 0.005)
        return np.column_stack([inside, low[owner, 2], high[owner, 2]])

    def probes_in(self, low: Floats, high: Floats) -> Floats:
        x, y, bottom, top = self.probes.T
        near = (x > low[0]) & (x < high[0]) & (y > low[1]) & (y < high[1])
        lines = self.probes[near & (top >= low[2]) & (bottom <= high[2]), :2]
        return lines[np.unique(np.floor(lines / _CELL) @ (1.0, 1e6), return_index=True)[1]]

    def cast(self, lines: Floats) -> Spans:
        skin, lines = self.skin, lines + _JITTER
        lids = np.flatnonzero(np.abs(skin.normals[:, 2]) > 1e-7)
        low, high = (corner[lids] for corner in skin.boxes)
        tree = shapely.STRtree(shapely.linestrings(np.stack([low[:, :2], high[:, :2]], axis=1)))
        line, triangle = tree.query(shapely.points(lines))
        triangle = lids[triangle]
        twice = skin.areas[triangle, 2]
        x = skin.corners[triangle, :, 0] - lines[line, :1]
        y = skin.corners[triangle, :, 1] - lines[line, 1:]
        weights = (x[:, (1, 2, 0)] * y[:, (2, 0, 1)] - x[:, (2, 0, 1)] * y[:, (1, 2, 0)]) / twice[:, None]
        hit = (weights[:, 0] >= 0) & (weights[:, 1] >= 0) & (weights[:, 2] >= 0)
        z = (weights[hit] * skin.corners[triangle[hit], :, 2]).sum(axis=1)
        line, step = line[hit], np.where(twice[hit] < 0, 1, -1)
        whole = np.bincount(line, step, len(lines))[line] == 0  # else it slipped through a crack
        order = np.flatnonzero(whole)[np.lexsort((z[whole], line[whole]))]
        line, z = line[order], z[order]
        enters = np.flatnonzero(np.cumsum(step[order]) > 0)
        return line[enters], z[enters], z[enters + 1]


def common_spans(first: Spans, second: Spans) -> Spans:
    """Where the same line is in the metal of both."""
    start, stop = (np.searchsorted(second[0], first[0], side) for side in ("left", "right"))  # type: ignore[call-overload]
    counts = stop - start
    a = np.repeat(np.arange(len(counts)), counts)
    b = np.arange(len(a)) - (np.cumsum(counts) - counts)[a] + start[a]
    low, high = np.maximum(first[1][a], second[1][b]), np.minimum(first[2][a], second[2][b])
    return first[0][a][high > low], low[high > low], high[high > low]


def nearest_faces(skin: Skin, points: Floats) -> tuple[Floats, NDArray[np.int32]]:
    """The distance from each point to the part's surface, and the face that is nearest."""
    low, high = skin.boxes
    distances, faces = np.empty(len(points)), np.empty(len(points), np.int32)
    for number, point in enumerate(points):
        least = np.linalg.norm(np.maximum(np.maximum(low - point, point - high), 0), axis=1)
        first = np.argsort(least)[:16]
        near = np.flatnonzero(least <= _distances(skin, first, point).min() + 1e-9)
        found = _distances(skin, near, point)
        distances[number], faces[number] = found.min(), skin.faces[near[found.argmin()]]
    return distances, faces


def _distances(skin: Skin, triangles: NDArray[np.intp], point: Floats) -> Floats:
    corners, normals = skin.corners[triangles] - point, skin.normals[triangles]
    edges = corners[:, (1, 2, 0)] - corners
    share = np.clip(-(corners * edges).sum(axis=2) / np.maximum((edges**2).sum(axis=2), 1e-18), 0, 1)
    to_edge = np.linalg.norm(corners + share[..., None] * edges, axis=2).min(axis=1)
    over = ((np.cross(corners, edges) * normals[:, None]).sum(axis=2) > 0).all(axis=1)
    return np.where(over, np.abs((corners[:, 0] * normals).sum(axis=1)), to_edge)
