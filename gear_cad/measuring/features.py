"""From a body's faces to the features that rules read: split faces are joined, spline faces recognised."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import dist
from typing import Literal

import numpy as np

from gear_cad.measuring.fitting import Array, distances, fit_surface, square_to, vector
from gear_cad.model.features import Body, Cone, Cylinder, MeasuredPart, Plane, Surface, Torus, Vector

SOLID_PRECISION_MM = 0.001
_SPLINE_FIT_MM = 0.002
_SKEW = np.array((0.5377, 0.3188, 0.7805))  # a direction that no hole pattern favours


@dataclass(frozen=True, slots=True, eq=False)
class _Patch:
    face: int
    surface: Surface
    corners: Array  # triangles x 3 x 3
    outward: bool  # the material lies towards the axis
    anchor: Vector  # the same for all faces on one surface


def box_of(points: Array) -> tuple[Vector, Vector]:
    return vector(points.min(axis=0)), vector(points.max(axis=0))


def measure(
    body: Body,
    name: str,
    form: Literal["solid", "mesh", "flat"] = "solid",
    precision: float = SOLID_PRECISION_MM,
) -> MeasuredPart:
    mesh = body.mesh
    corners = mesh.vertices[mesh.triangles]
    areas = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]) / 2
    centres = corners.mean(axis=1)
    middle = mesh.vertices.mean(axis=0)
    faces, starts = np.unique(mesh.faces, return_index=True)
    planes, patches = [], []
    for face, start, end in zip(faces.tolist(), starts, [*starts[1:], len(corners)], strict=True):
        own = slice(start, end)
        surface = body.surfaces.get(face) or _recognised(body.free_form.get(face))
        if surface is None:
            continue
        if surface.kind == "plane":
            planes.append(_plane(face, surface, centres[own], areas[own]))
        else:
            patches.append(_patch(face, surface, corners[own], centres[own], areas[own], middle))
    joined = sorted(_joined(patches, 2 * precision), key=lambda feature: feature.faces)
    return MeasuredPart(
        name=name,
        file="",
        path=(name,),
        form=form,
        precision=precision,
        volume=body.volume,
        box=box_of(mesh.vertices),
        planes=tuple(planes),
        cylinders=tuple(feature for feature in joined if isinstance(feature, Cylinder)),
        cones=tuple(feature for feature in joined if isinstance(feature, Cone)),
        tori=tuple(feature for feature in joined if isinstance(feature, Torus)),
        mesh=replace(mesh, deflection=max(mesh.deflection, *map(_sag, patches), 0.0)),
    )


def _sag(patch: _Patch) -> float:
    """The kernel keeps to the deflection that it was given on cylinders, but not always on cones and tori."""
    if patch.surface.kind == "cylinder":
        return 0.0
    middles = (patch.corners + np.roll(patch.corners, 1, axis=1)) / 2
    points = np.concatenate((middles.reshape(-1, 3), patch.corners.mean(axis=1)))
    return float(np.abs(distances(patch.surface, points)).max())


def _recognised(samples: Array | None) -> Surface | None:
    if samples is None:
        return None
    return fit_surface(samples[:, :3], samples[:, :3], samples[:, 3:], _SPLINE_FIT_MM)


def _plane(face: int, surface: Surface, centres: Array, areas: Array) -> Plane:
    axis = np.array(surface.axis)
    shares = areas @ axis
    total = float(shares.sum())
    normal = vector(axis if total >= 0 else 0.0 - axis)
    if surface.size or not total:
        return Plane(face, surface.origin, normal, surface.size)
    return Plane(face, vector(shares @ centres / total), normal, abs(total))


def _patch(
    face: int, surface: Surface, corners: Array, centres: Array, areas: Array, middle: Array
) -> _Patch:
    origin, axis = np.array(surface.origin), np.array(surface.axis)
    offsets = centres - origin
    along = offsets @ axis
    away = offsets - along[:, None] * axis
    anchor = surface.origin
    if surface.kind == "cylinder":
        anchor = vector(origin + ((middle - origin) @ axis) * axis)
    elif surface.kind == "cone" and along.sum() < 0:
        surface = replace(surface, axis=vector(0.0 - axis))
    elif surface.kind == "torus":
        away = offsets - away * (surface.size / np.linalg.norm(away, axis=1, keepdims=True).clip(1e-12))
    return _Patch(face, surface, corners, bool(np.vdot(away, areas) > 0), anchor)


def _joined(patches: list[_Patch], tolerance: float) -> Iterator[Cylinder | Cone | Torus]:
    keys = [float(_SKEW @ patch.anchor) + patch.surface.size for patch in patches]
    groups: list[tuple[float, list[_Patch]]] = []
    for key, patch in sorted(zip(keys, patches, strict=True), key=lambda pair: pair[0]):
        for known, group in reversed(groups):
            if key - known > 3 * tolerance:
                groups.append((key, [patch]))
                break
            if _same_surface(group[0], patch, tolerance):
                group.append(patch)
                break
        else:
            groups.append((key, [patch]))
    for _, group in groups:
        yield from _features(sorted(group, key=lambda patch: patch.face), tolerance)


def _same_surface(a: _Patch, b: _Patch, tolerance: float) -> bool:
    one, other = a.surface, b.surface
    cosine = sum(p * q for p, q in zip(one.axis, other.axis, strict=True))
    return (
        (one.kind, a.outward) == (other.kind, b.outward)
        and (cosine if one.kind == "cone" else abs(cosine)) > 1 - 1e-6
        and dist(a.anchor, b.anchor) <= tolerance
        and abs(one.size - other.size) + abs(one.minor_radius - other.minor_radius) <= tolerance / 2
    )


def _features(group: list[_Patch], tolerance: float) -> Iterator[Cylinder | Cone | Torus]:
    surface, outward = group[0].surface, group[0].outward
    if surface.kind == "torus":
        faces = tuple(patch.face for patch in group)
        yield Torus(faces, surface.origin, surface.axis, surface.size, surface.minor_radius, outward)
        return
    origin, axis = np.array(surface.origin), np.array(surface.axis)
    for low, high, run in _runs(group, origin, axis, tolerance):
        faces = tuple(sorted(patch.face for patch in run))
        start = vector(origin + low * axis)
        if surface.kind == "cone":
            small, large = (2 * max(along, 0.0) * surface.size for along in (low, high))
            yield Cone(faces, start, surface.axis, high - low, small, large, not outward)
        else:
            sweep = _sweep(np.concatenate([patch.corners for patch in run]) - origin, axis)
            yield Cylinder(faces, start, surface.axis, high - low, 2 * surface.size, not outward, sweep)


def _runs(
    group: list[_Patch], origin: Array, axis: Array, tolerance: float
) -> list[tuple[float, float, list[_Patch]]]:
    """Faces whose spans along the axis meet: two holes in line, with air between, stay two."""
    spans = []
    for patch in group:
        along = (patch.corners - origin) @ axis
        spans.append((float(along.min()), float(along.max()), patch))
    runs: list[tuple[float, float, list[_Patch]]] = []
    for low, high, patch in sorted(spans, key=lambda span: span[0]):
        if runs and low <= runs[-1][1] + tolerance:
            runs[-1] = (runs[-1][0], max(high, runs[-1][1]), [*runs[-1][2], patch])
        else:
            runs.append((low, high, [patch]))
    return runs


def _sweep(corners: Array, axis: Array) -> float:
    u, v = square_to(axis)
    angles = np.arctan2(corners @ v, corners @ u)
    spread = (angles - angles[:, :1] + np.pi) % (2 * np.pi) - np.pi
    low = (angles[:, 0] + spread.min(axis=1)) % (2 * np.pi)
    order = np.argsort(low)
    low = low[order]
    reach = np.maximum.accumulate(low + np.ptp(spread, axis=1)[order])
    gaps = low - np.maximum(np.concatenate(((-np.inf,), reach[:-1])), reach[-1] - 2 * np.pi)
    return round(360 - float(np.degrees(gaps[gaps > 1e-3].sum())), 3)
