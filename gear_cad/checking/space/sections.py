"""Cuts a mesh by a plane through the axis. Turned faces come out at their true radius."""

from math import cos, radians, sin

import numpy as np
import shapely
from numpy.typing import NDArray
from shapely import Geometry, MultiPolygon, Polygon

from gear_cad.checking.space.figures import FAR, pieces
from gear_cad.checking.space.skin import Floats, Skin, radius_between

_NUDGE = 1.3e-5  # radians: keeps the plane off the vertices that lie at round angles


def half_sections(skin: Skin, angle: float) -> tuple[Geometry, Geometry]:
    """At `angle` and opposite it, both with r positive."""
    whole = cut(skin, angle)
    return _right_half(whole), _right_half(shapely.transform(whole, lambda points: points * (-1, 1)))


def _right_half(figure: Geometry) -> Geometry:
    parts = [piece for piece in shapely.get_parts(figure) if piece.bounds[2] > 0]
    if any(piece.bounds[0] < 0 for piece in parts):
        parts = pieces(MultiPolygon(parts) & shapely.box(0, -FAR, FAR, FAR))
    return MultiPolygon(parts)


def cut(skin: Skin, angle: float) -> MultiPolygon:
    turn = radians(angle) + _NUDGE
    mesh = skin.part.mesh
    height = (mesh.vertices @ (-sin(turn), cos(turn), 0.0))[mesh.triangles]
    above = height > 0
    crossing = np.flatnonzero((above[:, 0] != above[:, 1]) | (above[:, 0] != above[:, 2]))
    if not len(crossing):
        return MultiPolygon()
    corners, height, above = skin.corners[crossing], height[crossing], above[crossing]
    rows, after = np.arange(len(crossing)), above[:, (1, 2, 0)]

    def crossed(edge: NDArray[np.intp]) -> tuple[Floats, Floats, Floats, Floats]:
        start, end = corners[rows, edge], corners[rows, (edge + 1) % 3]
        share = height[rows, edge] / (height[rows, edge] - height[rows, (edge + 1) % 3])
        return start, end, share, start + share[:, None] * (end - start)

    start, end, share, entry = crossed(np.argmax(~above & after, axis=1))
    leaving = crossed(np.argmax(above & ~after, axis=1))[3]
    following = _following(entry, leaving)
    faces = skin.faces[crossing]
    faces_before = np.empty_like(faces)
    faces_before[following] = faces
    r = radius_between(start, end, share, np.maximum(skin.slack[faces], skin.slack[faces_before]))
    points = np.column_stack([np.copysign(r, entry @ (cos(turn), sin(turn), 0.0)), entry[:, 2]])
    corner = ~skin.flat[faces] | (faces != faces_before)
    loops = (points[loop][corner[loop]] for loop in _loops(following.tolist()))
    return _filled([Polygon(loop) for loop in loops if len(loop) >= 3])


def _following(entry: Floats, leaving: Floats) -> NDArray[np.intp]:
    """For each segment, the one that starts where it ends. Cracks in the mesh are bridged."""
    waiting: dict[tuple[float, ...], list[int]] = {}
    for number, key in enumerate(map(tuple, entry.round(6).tolist())):
        waiting.setdefault(key, []).append(number)
    following = np.array(
        [found.pop() if (found := waiting.get(key)) else -1 for key in map(tuple, leaving.round(6).tolist())]
    )
    free = [number for numbers in waiting.values() for number in numbers]
    for loose in np.flatnonzero(following < 0):
        following[loose] = free.pop(int(np.argmin(np.linalg.norm(entry[free] - leaving[loose], axis=1))))
    return following


def _loops(following: list[int]) -> list[list[int]]:
    loops, seen = [], [False] * len(following)
    for segment in range(len(following)):
        loop = []
        while not seen[segment]:
            seen[segment] = True
            loop.append(segment)
            segment = following[segment]
        if loop:
            loops.append(loop)
    return loops


def _filled(loops: list[Polygon]) -> MultiPolygon:
    """A loop inside another is a void."""
    figure = MultiPolygon(loops)
    if not figure.is_valid:
        figure = Polygon()
        for loop in loops:
            figure = MultiPolygon(pieces(figure ^ MultiPolygon(pieces(shapely.make_valid(loop)))))
    return MultiPolygon(pieces(figure.simplify(1e-6)))
