"""Finding the plane, cylinder, cone or torus that points lie on: for spline faces and for meshes."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from gear_cad.model.features import Surface, Vector

Array = NDArray[np.float64]

_LARGEST_RADIUS_MM = 5000.0


def vector(values: Array) -> Vector:
    x, y, z = values.tolist()
    return x, y, z


def square_to(axis: Array) -> tuple[Array, Array]:
    """Two unit vectors that make a right-handed frame with the axis."""
    x, y, z = axis.tolist()
    sign = 1.0 if z >= 0 else -1.0
    a = -1 / (sign + z)
    b = x * y * a
    return np.array((1 + sign * x * x * a, sign * b, -sign * x)), np.array((b, sign + y * y * a, -y))


def along_and_out(points: Array, origin: Array | Vector, axis: Array | Vector) -> tuple[Array, Array]:
    """Each point's distance along an axis, and from it."""
    offsets = points - origin
    along = offsets @ np.asarray(axis)
    return along, np.linalg.norm(offsets - along[..., None] * axis, axis=-1)


def distances(surface: Surface, points: Array) -> Array:
    """Signed: positive away from the axis, or from the core of a torus."""
    along, out = along_and_out(points, surface.origin, surface.axis)
    if surface.kind == "plane":
        return along
    if surface.kind == "cylinder":
        return out - surface.size
    if surface.kind == "cone":
        return (out - np.abs(along) * surface.size) / np.hypot(1, surface.size)
    return np.hypot(out - surface.size, along) - surface.minor_radius


def fit_surface(points: Array, feet: Array, normals: Array, tolerance: float) -> Surface | None:
    """The simplest surface within `tolerance` of every point. `normals`, at `feet`, give the first guess."""
    if len(points) < 6 or len(normals) < 3:
        return None
    centre = points.mean(axis=0)
    plane = Surface("plane", vector(centre), vector(_least_direction(points - centre)))
    if np.abs(distances(plane, points)).max() <= tolerance:
        return plane
    guesses: tuple[Callable[[], Surface | None], ...] = (
        lambda: _cylinder(points, _least_direction(normals)),
        lambda: _cone(points, feet, normals),
        lambda: _torus(points, feet, normals),
    )
    near = max(20 * tolerance, 0.02 * float(np.ptp(points, axis=0).max()))
    for guess in guesses:
        surface = guess()
        if surface is None or not (error := np.abs(distances(surface, points)).max()) <= near:
            continue
        if error > tolerance / 100:
            surface = _refined(surface, points)
        if np.abs(distances(surface, points)).max() <= tolerance and surface.size < _LARGEST_RADIUS_MM:
            return surface
    return None


def _cylinder(points: Array, axis: Array) -> Surface:
    u, v = square_to(axis)
    centre = points.mean(axis=0)
    x, y, radius = circle_through((points - centre) @ u, (points - centre) @ v)
    return Surface("cylinder", vector(centre + x * u + y * v), vector(axis), radius)


def circle_through(x: Array, y: Array) -> tuple[float, float, float]:
    terms = np.column_stack((2 * x, 2 * y, np.ones(len(x))))
    a, b, c = np.linalg.lstsq(terms, x * x + y * y, rcond=None)[0].tolist()
    return a, b, max(c + a * a + b * b, 0.0) ** 0.5


def _least_direction(vectors: Array) -> Array:
    return np.linalg.eigh(vectors.T @ vectors)[1][:, 0]


def _cone(points: Array, feet: Array, normals: Array) -> Surface | None:
    axis = _least_direction(normals - normals.mean(axis=0))
    apex = np.linalg.lstsq(normals, np.einsum("ij,ij->i", normals, feet), rcond=None)[0]
    along, out = along_and_out(points, apex, axis)
    if np.abs(along).sum() < 1e-9:
        return None
    return Surface("cone", vector(apex), vector(axis), float(out.sum() / np.abs(along).sum()))


def _torus(points: Array, feet: Array, normals: Array) -> Surface | None:
    """Every normal of a turned surface meets its axis, which makes the axis a linear fit."""
    centre = feet.mean(axis=0)
    moments = np.cross(feet - centre, normals)
    to_moment = -np.linalg.lstsq(normals, moments, rcond=None)[0]
    axis = _least_direction(moments + normals @ to_moment)
    origin = centre + np.cross(axis, to_moment @ axis)
    along, out = along_and_out(points, origin, axis)
    major, height, minor = circle_through(out, along)
    if not 0 < minor < major:
        return None
    return Surface("torus", vector(origin + height * axis), vector(axis), major, minor)


def _refined(surface: Surface, points: Array) -> Surface:
    """Gauss-Newton steps on the distances."""
    u, v = square_to(np.array(surface.axis))
    points = points[:: max(1, len(points) // 500)]

    def changed(step: Array) -> Surface:
        axis = surface.axis + step[3] * u + step[4] * v
        return Surface(
            surface.kind,
            vector(surface.origin + step[:3]),
            vector(axis / np.linalg.norm(axis)),
            surface.size + float(step[5]),
            surface.minor_radius + float(step[6]),
        )

    step = np.zeros(7)
    for _ in range(4):
        errors = distances(changed(step), points)
        slopes = np.column_stack([distances(changed(step + d), points) - errors for d in np.eye(7) * 1e-6])
        step -= np.linalg.lstsq(slopes / 1e-6, errors, rcond=1e-6)[0]
    return changed(step)
