"""Finding the faces of a closed mesh again.

Triangles in one plane make a facet. Facets that meet at shallow angles make a patch, which is one surface
if one fits; else cylinders are sought within it, and what is left is tried again.
"""

from collections import defaultdict
from math import cos, radians

import numpy as np
from numpy.typing import NDArray

from gear_cad.measuring.fitting import Array, cylinder_along, distances, fit_surface, vector
from gear_cad.measuring.graphs import Indices, components, members
from gear_cad.model.features import Body, Mesh, Surface

FIT_MM = 0.01

_FLAT = cos(radians(0.5))
_SMOOTH = cos(radians(37))  # a hole needs ten sides; a 45° chamfer is a face of its own
_DEEPEST_SAG = 1 - cos(radians(19))  # of the radius: a wider facet is a flat
_FEWEST_FACETS = 4
_MOST_SEEDS = 20_000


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
        self._grow_cylinders()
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
        """Bores and spigots mostly stand square to the largest flat faces, whatever blends into them."""
        axes: list[Array] = []
        for normal in self._normal[np.argsort(-self._area)[:6]]:
            if all(abs(normal @ axis) < _FLAT for axis in axes):
                axes.append(normal)
        for axis in axes:
            for band in self._patches(np.abs(self._normal @ axis) < 0.02):
                if self._turns_far(band) and (surface := self._fitted(band)) and surface.kind == "cylinder":
                    self._take(band, surface)

    def _turns_far(self, facets: Indices) -> bool:
        """A ring of a fillet's facets is a cylinder too, but it never turns past a right angle."""
        normals = self._normal[facets]
        farthest = normals[(normals @ normals[0]).argmin()]
        return len(facets) >= _FEWEST_FACETS and (normals @ farthest).min() < -0.1

    def _fitted(self, facets: Indices) -> Surface | None:
        surface = fit_surface(self._points(facets), self._centre[facets], self._normal[facets], FIT_MM)
        if surface and surface.kind == "cylinder" and self.sag(facets, surface) > _DEEPEST_SAG * surface.size:
            return None
        return surface

    def _grow_cylinders(self) -> None:
        """Along a cylinder, creases run with the axis. The longest are the surest seeds."""
        lengths = np.linalg.norm(self._creases, axis=1)
        tried = ~self._free
        seeds = np.flatnonzero(self._free[self._links].all(axis=1))
        for seed in seeds[np.argsort(-lengths[seeds])][:_MOST_SEEDS].tolist():
            pair = self._links[seed].tolist()
            if tried[pair].all() or not self._free[pair].all():
                continue
            axis = self._creases[seed] / lengths[seed]
            near = (self._beside[pair[0]] | self._beside[pair[1]]).difference(pair)
            thirds = (
                [f for f in near if self._free[f] and abs(self._normal[f] @ axis) < 0.01]
                if len(near) < 9
                else []
            )
            for third in thirds:
                grown, surface = self._grown([*pair, third], axis)
                if len(grown) >= _FEWEST_FACETS:
                    tried[grown] = True
                    if self._turns_far(np.array(grown)):
                        self._take(np.array(grown), surface)
                    break

    def _grown(self, facets: list[int], axis: Array) -> tuple[list[int], Surface]:
        surface = cylinder_along(self._points(facets), axis)
        if not all(self._lies_on(facet, surface) for facet in facets):
            return [], surface
        seen, fitted = set(facets), len(facets)
        for facet in facets:  # grows as it goes
            for other in self._beside[facet] - seen:
                if self._free[other] and self._lies_on(other, surface):
                    seen.add(other)
                    facets.append(other)
            if len(facets) > 1.5 * fitted:
                surface, fitted = cylinder_along(self._points(facets), axis), len(facets)
        best = self._fitted(np.array(facets))
        return facets, best if best and best.kind == "cylinder" else surface

    def _lies_on(self, facet: int, surface: Surface) -> bool:
        if abs(self._normal[facet] @ surface.axis) > 0.05:
            return False
        errors = np.abs(distances(surface, np.vstack((self._centre[facet], self._points([facet])))))
        return bool(errors[0] < _DEEPEST_SAG * surface.size and errors[1:].max() <= FIT_MM)
