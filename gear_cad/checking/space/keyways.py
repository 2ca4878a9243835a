"""Finds a keyway, or a key drawn in one piece with its shaft."""

from itertools import combinations

import numpy as np

from gear_cad.checking.space.body import Body


def key_width(body: Body, radius: float, z_min: float, z_max: float) -> tuple[float, tuple[int, int]] | None:
    """The distance between two flanks that lie either side of the axis at a diameter, and their faces."""
    faces, reach = body.skin.reach
    at_diameter = (
        (reach[:, 0] < radius + 0.1) & (reach[:, 2] > radius - 0.1) & (reach[:, 2] - reach[:, 0] > 0.3)
    )
    near = set(faces[at_diameter & (reach[:, 1] < z_max) & (reach[:, 3] > z_min)].tolist())
    flanks = [plane for plane in body.measured.planes if plane.face in near and abs(plane.normal[2]) < 1e-3]
    found = []
    for first, second in combinations(flanks, 2):
        out = float(np.dot(first.point, first.normal)), float(np.dot(second.point, second.normal))
        facing = np.dot(first.normal, second.normal) < -0.9999
        if facing and abs(out[0] - out[1]) < 0.2 and abs(out[0]) < 0.7 * radius:
            found.append((abs(sum(out)), (first.face, second.face)))
    return max(found, default=None)  # a clamp's slit is narrower
