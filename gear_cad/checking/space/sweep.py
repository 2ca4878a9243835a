"""What a part covers as it turns about the axis."""

from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from gear_cad.checking.space.figures import TOUCH, grown, pieces
from gear_cad.checking.space.sections import half_sections
from gear_cad.checking.space.skin import Floats, Mask, Skin, images

_ANGLE = 7.3  # any would do; this one misses most holes
_SAG = 0.03
_MOST_HALVINGS = 8
_MANY, _SEED_CUTS = 600, 7
_BATCH = 150


class Sweep:
    """A circle about the axis that no unturned face meets is all metal or all air.

    So one half-section and the reach of the unturned faces give both figures, with no sampling of angles.
    """

    def __init__(self, skin: Skin) -> None:
        self.skin = skin
        self.section = half_sections(skin, _ANGLE)[0]

    @cached_property
    def core(self) -> Geometry:
        """Metal at every angle. Its radii are exact."""
        reach = self.skin.reach[1]
        if not len(reach) or self.section.is_empty:
            return self.section
        return shapely.MultiPolygon(pieces(self.section - shapely.union_all(_rectangles(reach))))

    @cached_property
    def envelope(self) -> Geometry:
        """Metal at some angle."""
        skin = self.skin
        faces, reach = skin.reach
        if not len(faces):
            return self.section
        prisms = _prismatic(skin)[faces]
        figure = shapely.union_all([self.section, *_rectangles(reach[prisms])])
        beyond = faces[~prisms][~_covered(figure, shapely.box(*reach[~prisms].T))]
        chosen = np.flatnonzero(np.isin(skin.faces, beyond))
        x, y, _ = skin.corners[chosen].transpose(2, 0, 1)
        ahead = x * skin.normals[chosen, 1:2] - y * skin.normals[chosen, :1]
        chosen = chosen[(ahead > -1e-9).any(axis=1)]  # a circle that enters the metal also leaves it
        if len(chosen) > _MANY:  # a few more sections hide most of them
            turns = np.degrees(np.arctan2(*skin.corners[chosen, 0, 1::-1].T))
            angles = np.quantile(turns, np.linspace(0.05, 0.95, _SEED_CUTS))
            figure = shapely.union_all([figure, *(half for a in angles for half in half_sections(skin, a))])
        figure = _swept(figure, skin.corners[chosen], skin.slack[skin.faces[chosen]])
        return shapely.MultiPolygon(pieces(figure.simplify(1e-4)))


def _rectangles(reach: Floats) -> list[Geometry]:
    distinct = np.unique(reach.round(4), axis=0)
    return list(shapely.box(*distinct[(distinct[:, 2:] > distinct[:, :2]).all(axis=1)].T))


def _covered(figure: Geometry, patches: np.ndarray) -> Mask:
    if not len(patches):
        return np.zeros(0, bool)
    cover = grown(figure, TOUCH / 2)
    shapely.prepare(cover)
    return shapely.covers(cover, patches)


def _prismatic(skin: Skin) -> Mask:
    """By face: a wall drawn straight along Z between two levels, which sweeps a rectangle."""
    numbers, reach = skin.reach
    levels = np.zeros((skin.face_count, 2))
    levels[numbers] = reach[:, (1, 3)]
    faces, z = skin.faces[skin.unturned], skin.corners[skin.unturned, :, 2]
    low, high = (np.abs(z - levels[faces, end][:, None]) < 1e-4 for end in (0, 1))
    stray = ~(low | high).all(axis=1) | (np.abs(skin.normals[skin.unturned, 2]) > 0.02)
    area = np.linalg.norm(skin.areas[skin.unturned], axis=1)

    def by_face(values: np.ndarray) -> Floats:
        return np.bincount(faces, values, skin.face_count).astype(float)

    lopsided = np.abs(by_face(np.where(low.sum(axis=1) == 2, area, -area))) > 0.002 * by_face(area)
    return (by_face(stray) == 0) & ~lopsided


def _swept(figure: Geometry, corners: Floats, slack: Floats) -> Geometry:
    """Adds what the triangles sweep. A slanted edge sweeps a curve, so it is halved until straight."""
    for depth in range(_MOST_HALVINGS + 1):
        if not len(corners):
            break
        ends = corners[:, (1, 2, 0)]
        r, r_end, r_middle = (np.hypot(p[..., 0], p[..., 1]) for p in (corners, ends, (corners + ends) / 2))
        sags = np.minimum((r + r_end) / 2 - r_middle - slack[:, None], np.abs(ends - corners)[..., 2])
        bent = (sags.max(axis=1) > _SAG) & (depth < _MOST_HALVINGS)
        points = images(corners, slack)
        figure = _with_patches(figure, points[~bent])
        bowed = points[bent]
        inward = np.maximum(bowed - sags[bent].max(axis=1)[:, None, None] * (1, 0), (0, -np.inf))
        showing = np.flatnonzero(bent)[~_covered(figure, _hulls(np.hstack([bowed, inward])))]
        order = (sags[showing].argmax(axis=1)[:, None] + np.arange(3)) % 3
        a, b, c = corners[showing[:, None], order].transpose(1, 0, 2)
        halves = np.stack([a, (a + b) / 2, c], axis=1), np.stack([(a + b) / 2, b, c], axis=1)
        corners, slack = np.concatenate(halves), np.tile(slack[showing], 2)
    return figure


def _hulls(points: Floats) -> np.ndarray:
    return shapely.convex_hull(shapely.linestrings(points)) if len(points) else np.empty(0, object)


def _with_patches(figure: Geometry, points: Floats) -> Geometry:
    patches = _hulls(points.round(4))
    area = shapely.area(patches)
    patches = patches[np.argsort(-area, kind="stable")[: np.count_nonzero(area > 1e-7)]]
    while len(patches := patches[~_covered(figure, patches)]):  # the largest hide most of the rest
        batch = max(_BATCH, len(patches) // 4)
        figure, patches = figure | shapely.union_all(patches[:batch]), patches[batch:]
    return figure
