"""What a part covers as it turns about the axis."""

from functools import cached_property

import numpy as np
import shapely
from shapely import Geometry

from gear_cad.checking.space.figures import TOUCH, grown, pieces
from gear_cad.checking.space.sections import half_sections
from gear_cad.checking.space.skin import Floats, Mask, Skin, images

_ANGLE = 7.3  # any would do; this one misses most holes
_SAG = 0.03  # a slanted edge sweeps a curve; it is split until it strays less than this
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
        patches = _patches(skin.corners[chosen], skin.slack[skin.faces[chosen]])
        while len(patches := patches[~_covered(figure, patches)]):  # the largest hide most of the rest
            batch = max(_BATCH, len(patches) // 8)
            figure, patches = shapely.union_all([figure, *patches[:batch]]), patches[batch:]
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
        return np.bincount(faces, values, skin.face_count)

    lopsided = np.abs(by_face(np.where(low.sum(axis=1) == 2, area, -area))) > 0.002 * by_face(area)
    return (by_face(stray) == 0) & ~lopsided


def _patches(corners: Floats, slack: Floats) -> np.ndarray:
    """What each triangle sweeps, largest first."""
    done = []
    for depth in range(5):
        ends = np.roll(corners, -1, axis=1)
        middles = (corners + ends) / 2
        r, r_end, r_middle = (np.hypot(p[..., 0], p[..., 1]) for p in (corners, ends, middles))
        sag = (r + r_end) / 2 - r_middle - slack[:, None]
        split = (np.minimum(sag, np.abs(ends - corners)[..., 2]) > _SAG).any(axis=1) & (depth < 4)
        done.append(images(corners[~split], slack[~split]))
        whole, middles = corners[split], middles[split]
        tips = [np.stack([whole[:, n], middles[:, n], middles[:, n - 1]], axis=1) for n in range(3)]
        corners, slack = np.concatenate([*tips, middles]), np.tile(slack[split], 4)
    points = np.concatenate(done).round(4)
    if not len(points):
        return np.empty(0, object)
    patches = shapely.convex_hull(shapely.linestrings(np.unique(points, axis=0)))
    area = shapely.area(patches)
    return patches[np.argsort(-area, kind="stable")[: np.count_nonzero(area > 1e-7)]]
