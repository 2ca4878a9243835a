"""Finding the faces of a closed mesh again.

Triangles in one plane make a facet. Facets that meet at shallow angles make a patch, which is one surface
if one fits; else cylinders are sought within it, and what is left is tried again.
"""

from collections import defaultdict
from math import cos, radians

import numpy as np
from numpy.typing import NDArray

from gear_cad.measuring.fitting import Array, along_and_out, distances, fit_surface, square_to, vector
from gear_cad.measuring.graphs import Indices, components, members
from gear_cad.model.features import Body, Mesh, Surface

FIT_MM = 0.01

_FLAT = cos(radians(0.5))
_SMOOTH = cos(radians(37))  # a hole needs ten sides; a 45° chamfer is a face of its own
_DEEPEST_SAG = 1 - cos(radians(19))  # of the radius: a wider facet is a flat
_FEWEST_FACETS = 4
_MOST_AXES = 40
_TRIES = 500


def body_of_mesh(vertices: Array, triangles: Indices) -> Body:
    facets = _Facets(vertices, triangles)
    found = facets.faces()
    face_of = np.empty(facets.count, np.int32)
    sag = 0.0
    for face, (own, surface) in enumerate(found):
        face_of[own] = face
        if surface is not None and surface.kind == "cylinder":
            sag = max(sag, facets.sag(own, surface))
    owners = face_of[facets.label]
    order = np.argsort(owners, kind="stable")
    mesh = Mesh(vertices, triangles[order].astype(np.int32), owners[order], max(sag, 1e-3))
    surfaces = {face: surface for face, (_, surface) in enumerate(found) if surface is not None}
    return Body(mesh, surfaces, {}, mesh.volume)


class _Facets:
    def __init__(self, vertices: Array, triangles: Indices) -> None:
        self._vertices, self._triangles = vertices, triangles
        corners = vertices[triangles]
        spans = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
        areas = np.linalg.norm(spans, axis=1)
        normals = spans / areas.clip(1e-30)[:, None]
        pairs, edges = self._neighbours()
        pairs = np.where((areas[pairs[:, 0]] < areas[pairs[:, 1]])[:, None], pairs[:, ::-1], pairs)
        large, small = pairs.T
        noise = max(2e-4, 1e-5 * float(np.abs(vertices).max()))  # text formats keep six digits
        heights = np.abs(np.einsum("ijk,ik->ij", corners[small] - corners[large, :1], normals[large])).max(
            axis=1
        )
        lengths = np.linalg.norm(edges, axis=1)
        # A sliver has no normal to speak of. It joins the triangle along its long side.
        longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
        sliver = (areas[small] < 5 * noise * lengths) & (lengths >= longest[small] * (1 - 1e-9))
        flat = (heights < noise) & (sliver | (np.einsum("ij,ij->i", normals[large], normals[small]) > _FLAT))
        self.label = components(len(triangles), pairs[flat])
        self._own = members(self.label)
        self.count = len(self._own)
        self._area = np.bincount(self.label, areas)
        self._normal = self._summed(spans)
        self._normal /= np.linalg.norm(self._normal, axis=1, keepdims=True).clip(1e-30)
        self._centre = self._summed(corners.mean(axis=1) * areas[:, None]) / self._area.clip(1e-30)[:, None]
        a, b = self.label[pairs].T
        smooth = (a != b) & (np.einsum("ij,ij->i", self._normal[a], self._normal[b]) > _SMOOTH)
        self._links, self._creases = self.label[pairs[smooth]], edges[smooth]
        self._beside: dict[int, set[int]] = defaultdict(set)
        for one, other in self._links.tolist():
            self._beside[one].add(other)
            self._beside[other].add(one)
        self._free = np.ones(self.count, bool)
        self._found: list[tuple[Indices, Surface | None]] = []

    def faces(self) -> list[tuple[Indices, Surface | None]]:
        self._fit_patches()
        self._fit_bands()
        self._fit_patches()
        for facet in np.flatnonzero(self._free).tolist():
            beside = [self._area[other] for other in self._beside[facet]]
            if len(beside) > 8 or self._area[facet] > 5 * sorted([0.0, *beside])[(len(beside) + 1) // 2]:
                self._take_plane(facet)
        self._fit_patches()
        for patch in self._patches():
            self._take(patch, None)
        return self._found

    def sag(self, facets: Indices, surface: Surface) -> float:
        """How far the middles of the edges lie from the surface."""
        corners = self._vertices[self._triangles_of(facets)]
        return float(np.abs(distances(surface, (corners + np.roll(corners, 1, axis=1)) / 2)).max())

    def _neighbours(self) -> tuple[Indices, Array]:
        """The pairs of triangles that alone share an edge, and that edge as a vector."""
        starts, ends = self._triangles.ravel(), np.roll(self._triangles, -1, axis=1).ravel()
        keys = np.minimum(starts, ends) * len(self._vertices) + np.maximum(starts, ends)
        order = np.argsort(keys)
        _, first, counts = np.unique(keys[order], return_index=True, return_counts=True)
        one, other = order[first[counts == 2]], order[first[counts == 2] + 1]
        return np.column_stack((one, other)) // 3, self._vertices[ends[one]] - self._vertices[starts[one]]

    def _summed(self, values: Array) -> Array:
        return np.column_stack([np.bincount(self.label, column) for column in values.T])

    def _triangles_of(self, facets: Indices | list[int]) -> Indices:
        return self._triangles[np.concatenate([self._own[facet] for facet in facets])]

    def _points(self, facets: Indices | list[int]) -> Array:
        return self._vertices[np.unique(self._triangles_of(facets))]

    def _patches(self, chosen: NDArray[np.bool_] | bool = True) -> list[Indices]:
        chosen = self._free & chosen
        free = np.flatnonzero(chosen)
        labels = components(self.count, self._links[chosen[self._links].all(axis=1)])
        return [free[own] for own in members(labels[free])]

    def _take(self, facets: Indices, surface: Surface | None) -> None:
        self._free[facets] = False
        self._found.append((facets, surface))

    def _take_plane(self, facet: int) -> None:
        surface = Surface("plane", vector(self._centre[facet]), vector(self._normal[facet]))
        self._take(np.array([facet]), surface if self._area[facet] > 1e-6 else None)

    def _fit_patches(self) -> None:
        for patch in self._patches():
            if len(patch) < _FEWEST_FACETS:
                for facet in patch.tolist():
                    self._take_plane(facet)
            elif surface := self._fitted(patch):
                self._take(patch, surface)

    def _fit_bands(self) -> None:
        """A cylinder's facets all stand square to its axis, whatever blends into it."""
        for axis in self._likely_axes():
            for band in self._patches(np.abs(self._normal @ axis) < 0.02):
                while self._turns_far(band):
                    on_circle = self._on_one_circle(band, axis)
                    surface = self._fitted(on_circle) if self._turns_far(on_circle) else None
                    if surface is None or surface.kind != "cylinder":
                        break
                    self._take(on_circle, surface)
                    band = band[self._free[band]]

    def _likely_axes(self) -> list[Array]:
        """The normals of the largest flats, and the directions in which most creases run."""
        creases = self._creases[self._free[self._links].all(axis=1)]
        if not len(creases):
            return []
        lengths = np.linalg.norm(creases, axis=1)
        directions = creases / lengths[:, None]
        _, first, which = np.unique(directions.round(2) + 0, axis=0, return_index=True, return_inverse=True)
        common = directions[first[np.argsort(-np.bincount(which.ravel(), lengths))[:_MOST_AXES]]]
        axes: list[Array] = []
        for axis in (*self._normal[np.argsort(-self._area)[:6]], *common):
            if all(abs(axis @ known) < _FLAT for known in axes):
                axes.append(axis)
        return axes

    def _on_one_circle(self, band: Indices, axis: Array) -> Indices:
        """The most facets that lie on one circle, among circles through corners drawn by lot."""
        flat = self._vertices[self._triangles_of(band)] @ np.array(square_to(axis)).T @ (1, 1j)
        a, b, c = np.random.default_rng(0).choice(flat.ravel(), (3, _TRIES))
        voters = flat[:: 1 + len(flat) // 300]
        with np.errstate(all="ignore"):  # corners in line give no circle, and win no votes
            ratio = (c - a) / (b - a)
            centres = a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
            radii = abs(a - centres)
            errors = abs(abs(voters - centres[:, None, None]) - radii[:, None, None])
            best = (errors <= FIT_MM).all(axis=2).sum(axis=1).argmax()
            offsets, radius = flat - centres[best], radii[best]
            sag = radius - abs(offsets + np.roll(offsets, 1, axis=1)).min(axis=1) / 2
            on_it = (abs(abs(offsets) - radius).max(axis=1) <= FIT_MM) & (sag < _DEEPEST_SAG * radius)
        owners = np.repeat(band, [len(self._own[facet]) for facet in band])
        return np.setdiff1d(band, owners[~on_it])

    def _turns_far(self, facets: Indices) -> bool:
        """A ring of a fillet's facets is a cylinder too, but it never turns past a right angle."""
        if len(facets) < _FEWEST_FACETS:
            return False
        normals = self._normal[facets]
        farthest = normals[(normals @ normals[0]).argmin()]
        return bool((normals @ farthest).min() < -0.1)

    def _fitted(self, facets: Indices) -> Surface | None:
        points = self._points(facets)
        surface = fit_surface(points, self._centre[facets], self._normal[facets], FIT_MM)
        if surface and surface.kind == "cylinder" and self.sag(facets, surface) > _DEEPEST_SAG * surface.size:
            return None
        if surface and surface.kind == "torus":  # any three rings lie on one, as those of a chamfered hole do
            along, out = along_and_out(points, surface.origin, surface.axis)
            if len(np.unique((along + 1j * out).round(2))) < 5:
                return None
        return surface
