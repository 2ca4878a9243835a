"""A part's triangles, and where each of its faces lies about the axis."""

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from gear_cad.model.features import Cone, Cylinder, MeasuredPart, Vector

Floats = NDArray[np.float64]
Mask = NDArray[np.bool_]


def along_z(axis: Vector) -> bool:
    return abs(axis[0]) + abs(axis[1]) < 1e-3


def on_axis(point: Vector, axis: Vector, within: float) -> bool:
    return along_z(axis) and abs(point[0]) <= within and abs(point[1]) <= within


class Skin:
    def __init__(self, part: MeasuredPart) -> None:
        self.part = part
        self.faces = part.mesh.faces
        self.corners: Floats = part.mesh.vertices[part.mesh.triangles]  # triangle, corner, xyz
        self.deflection = part.mesh.deflection
        self.face_count = int(self.faces.max()) + 1

    @cached_property
    def areas(self) -> Floats:
        """Each triangle's normal, as long as twice its area."""
        a, b, c = self.corners.transpose(1, 0, 2)
        return np.cross(b - a, c - a)

    @cached_property
    def normals(self) -> Floats:
        return self.areas / np.maximum(np.linalg.norm(self.areas, axis=1), 1e-30)[:, None]

    @cached_property
    def boxes(self) -> tuple[Floats, Floats]:
        a, b, c = self.corners.transpose(1, 0, 2)
        return np.minimum(np.minimum(a, b), c), np.maximum(np.maximum(a, b), c)

    @cached_property
    def flat(self) -> Mask:
        """By face."""
        return self._marked([plane.face for plane in self.part.planes])

    @cached_property
    def turned(self) -> Mask:
        """By face: it stays where it is when the part turns about Z."""
        part, within = self.part, max(1e-3, self.part.precision)
        faces = [plane.face for plane in part.planes if abs(plane.normal[0]) + abs(plane.normal[1]) < 1e-5]
        tubes: list[Cylinder | Cone] = [*part.cylinders, *part.cones]
        for tube in tubes:
            faces += tube.faces if on_axis(tube.start, tube.axis, within) else ()
        for torus in part.tori:
            faces += torus.faces if on_axis(torus.centre, torus.axis, within) else ()
        return self._marked(faces)

    @cached_property
    def slack(self) -> Floats:
        """By face: how far its true surface may lie beyond a chord."""
        return np.where(self.flat, 0.0, 2 * self.deflection)

    @cached_property
    def unturned(self) -> NDArray[np.intp]:
        """The triangles of holes, pockets, ribs and whatever else no lathe would make."""
        return np.flatnonzero(~self.turned[self.faces])

    @cached_property
    def reach(self) -> tuple[NDArray[np.int32], Floats]:
        """The unturned faces, and r min, z min, r max, z max of each."""
        faces = self.faces[self.unturned]
        points = images(self.corners[self.unturned], self.slack[faces])
        low, high = np.full((self.face_count, 2), np.inf), np.full((self.face_count, 2), -np.inf)
        np.minimum.at(low, faces, points.min(axis=1))
        np.maximum.at(high, faces, points.max(axis=1))
        numbers = np.unique(faces)
        return numbers, np.hstack([low, high])[numbers]

    def middle_of(self, face: int) -> Floats:
        """A point on that face, near its middle."""
        centres = self.corners[self.faces == face].mean(axis=1)
        return centres[np.argmin(np.linalg.norm(centres - centres.mean(axis=0), axis=1))]

    def _marked(self, faces: list[int]) -> Mask:
        mask = np.zeros(self.face_count, bool)
        mask[[face for face in faces if face < self.face_count]] = True
        return mask


def radius_between(start: Floats, end: Floats, share: Floats, slack: Floats) -> Floats:
    """The radius at a share of each edge. A chord of a curved face is put back on its arc."""
    point = start + share[..., None] * (end - start)
    first, last = np.hypot(start[..., 0], start[..., 1]), np.hypot(end[..., 0], end[..., 1])
    return np.minimum(first + share * (last - first), np.hypot(point[..., 0], point[..., 1]) + slack)


def images(corners: Floats, slack: Floats) -> Floats:
    """Each triangle as seven points (r, z): its corners, and its edges' and face's nearest to the axis."""
    ends = corners[:, (1, 2, 0)]
    run = ends - corners
    share = -(corners[..., 0] * run[..., 0] + corners[..., 1] * run[..., 1])
    share = np.clip(share / np.maximum(run[..., 0] ** 2 + run[..., 1] ** 2, 1e-18), 0, 1)
    points = np.zeros((len(corners), 7, 2))
    points[:, :3, 0], points[:, :3, 1] = np.hypot(corners[..., 0], corners[..., 1]), corners[..., 2]
    points[:, 3:6, 0] = radius_between(corners, ends, share, slack[:, None])
    points[:, 3:6, 1] = corners[..., 2] + share * run[..., 2]
    turns = corners[..., 0] * ends[..., 1] - corners[..., 1] * ends[..., 0]
    pierced = (turns[:, 0] * turns[:, 1] > 0) & (turns[:, 0] * turns[:, 2] > 0)
    weights = turns[pierced][:, (1, 2, 0)]
    points[pierced, 6, 1] = (weights * corners[pierced, :, 2]).sum(axis=1) / weights.sum(axis=1)
    points[~pierced, 6] = points[~pierced, 0]
    return points
