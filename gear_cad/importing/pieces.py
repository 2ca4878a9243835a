"""Finds the axis of a model, and sorts its solids into turned pieces, screws and rolling elements."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from gear_cad.measuring.fitting import Array, square_to
from gear_cad.measuring.placing import moved
from gear_cad.model.features import Cone, Cylinder, MeasuredPart, Mesh, Torus

PARALLEL = 0.99996  # the cosine of half a degree
ON_AXIS_MM = 0.05
_WIDEST_GAP_DEG = 120.0  # in a piece that goes round the axis, such as a circlip
_STUD_SWEEP_DEG = 200.0  # less than this is a rounded corner or the end of a lug
_FEWEST_BALLS = 7


class NoGear(Exception):
    """Its text says what a strain wave gear has, and these solids lack."""


@dataclass(frozen=True, slots=True)
class Stud:
    """A screw, pin or screw head along the axis: a solid of its own, or part of a larger one."""

    x: float
    y: float
    steps: tuple[tuple[float, float, float], ...]  # diameter, lowest z, highest z

    @property
    def diameter(self) -> float:
        return max(step[0] for step in self.steps)

    @property
    def low(self) -> float:
        return min(step[1] for step in self.steps)

    @property
    def high(self) -> float:
        return max(step[2] for step in self.steps)


@dataclass(frozen=True, eq=False)
class Pieces:
    """A model whose axis is Z."""

    turned: list[MeasuredPart]  # those that go round the axis
    rolling: list[list[MeasuredPart]]  # the balls or rollers of each bearing
    studs: list[Stud]
    loose: list[MeasuredPart]  # keys, set screws, and whatever else lies to one side


def on_its_axis(parts: Sequence[MeasuredPart]) -> list[MeasuredPart]:
    """Moved so that Z is the line about which the most surface is turned."""
    cylinders = [cylinder for part in parts for cylinder in part.cylinders]
    if not cylinders:
        raise NoGear("it has no cylindrical face, so no axis")
    starts, axes = np.array([c.start for c in cylinders]), np.array([c.axis for c in cylinders])
    weights = np.array([c.diameter**2 * c.length * c.sweep for c in cylinders])

    def support(index: int) -> float:
        off = np.linalg.norm(np.cross(starts - starts[index], axes[index]), axis=1)
        return float(weights[(np.abs(axes @ axes[index]) > PARALLEL) & (off < ON_AXIS_MM)].sum())

    best = max(np.argsort(-weights, kind="stable")[:40].tolist(), key=support)
    move = np.eye(4)
    move[:3, :3] = (*square_to(axes[best]), axes[best])
    move[0, :3] *= np.sign(np.linalg.det(move))
    move[:3, 3] = -move[:3, :3] @ starts[best]
    return [moved(part, move) for part in parts]


def seen_from(parts: Sequence[MeasuredPart], z: float, direction: int) -> list[MeasuredPart]:
    """With `z` as the new zero and `direction` as the new +Z: turned over, never mirrored."""
    move = np.diag((1.0, direction, direction, 1.0))
    move[2, 3] = -direction * z
    return [moved(part, move) for part in parts]


def along_axis(surface: Cylinder | Cone | Torus) -> bool:
    return abs(surface.axis[2]) > PARALLEL


def centre_of(surface: Cylinder | Cone | Torus) -> Array:
    return np.array((surface.centre if isinstance(surface, Torus) else surface.start)[:2])


def coaxial(surface: Cylinder | Cone | Torus) -> bool:
    return along_axis(surface) and float(np.hypot(*centre_of(surface))) < ON_AXIS_MM


def z_span(surface: Cylinder | Cone) -> tuple[float, float]:
    ends = (surface.start[2], surface.start[2] + surface.axis[2] * surface.length)
    return min(ends), max(ends)


def radii(part: MeasuredPart) -> Array:
    return np.hypot(part.mesh.vertices[:, 0], part.mesh.vertices[:, 1])


def sorted_out(parts: Sequence[MeasuredPart]) -> Pieces:
    turned = [part for part in parts if _goes_round(part)]
    studs = [stud for part in turned for stud in _studs(part)]
    others = []
    for part in (part for part in parts if part not in turned):
        own = _studs(part)
        if len(own) == 1 and np.ptp(radii(part)) < 2.5 * own[0].diameter:
            studs.append(_with_head(own[0], part))
        else:
            others.append(part)
    alike: dict[tuple[int, ...], list[MeasuredPart]] = {}
    for part in others:
        middle = (part.box[0][2] + part.box[1][2]) / 2
        reach = (radii(part).min() + radii(part).max()) / 2
        alike.setdefault((round(reach + 0.13), round(middle + 0.13)), []).append(part)
    rolling = [group for group in alike.values() if len(group) >= _FEWEST_BALLS]
    loose = [part for group in alike.values() if len(group) < _FEWEST_BALLS for part in group]
    return Pieces(turned, rolling, studs, loose)


def _goes_round(part: MeasuredPart) -> bool:
    angles = np.sort(np.degrees(np.arctan2(part.mesh.vertices[:, 1], part.mesh.vertices[:, 0])))
    return bool(np.diff(angles, append=angles[0] + 360).max() < _WIDEST_GAP_DEG)


def _studs(part: MeasuredPart) -> list[Stud]:
    pins = [c for c in part.cylinders if not c.bore and c.sweep >= _STUD_SWEEP_DEG and along_axis(c)]
    edges = [cone for cone in part.cones if not cone.bore and along_axis(cone)]
    rounds = [torus for torus in part.tori if torus.convex and along_axis(torus)]
    studs: list[Stud] = []
    for pin in sorted((pin for pin in pins if np.hypot(*centre_of(pin)) > pin.diameter / 2), key=z_span):
        centre, (low, high) = centre_of(pin), z_span(pin)
        spans = [z_span(e) for e in edges if np.hypot(*(centre_of(e) - centre)) < ON_AXIS_MM]
        spans += [
            (r.centre[2] - r.minor_radius, r.centre[2] + r.minor_radius)
            for r in rounds
            if np.hypot(*(centre_of(r) - centre)) < ON_AXIS_MM
        ]
        touching = [(a, b) for a, b in spans if a < high + ON_AXIS_MM and b > low - ON_AXIS_MM]
        step = (pin.diameter, min([low, *(a for a, _ in touching)]), max([high, *(b for _, b in touching)]))
        for index, stud in enumerate(studs):
            if np.hypot(stud.x - centre[0], stud.y - centre[1]) < ON_AXIS_MM and step[1] < stud.high + 1:
                studs[index] = replace(stud, steps=(*stud.steps, step))
                break
        else:
            studs.append(Stud(float(centre[0]), float(centre[1]), (step,)))
    return studs


def _with_head(stud: Stud, screw: MeasuredPart) -> Stud:
    """A hexagon or a dome is no cylinder: it is taken as the one that holds it."""
    x, y, z = (screw.mesh.vertices - (stud.x, stud.y, 0.0)).T
    steps = list(stud.steps)
    for beyond, level in ((z > stud.high + ON_AXIS_MM, stud.high), (z < stud.low - ON_AXIS_MM, stud.low)):
        if beyond.any():
            ends = (level, float(z[beyond].min()), float(z[beyond].max()))
            steps.append((2 * float(np.hypot(x, y)[beyond].max()), min(ends), max(ends)))
    return replace(stud, steps=tuple(steps))


def as_one(parts: Sequence[MeasuredPart]) -> MeasuredPart:
    """So that a hole through several solids is one hole."""
    first_vertex = np.cumsum([0, *(len(part.mesh.vertices) for part in parts)])
    first_face = np.cumsum([0, *(int(part.mesh.faces.max()) + 1 for part in parts)]).tolist()

    def renumbered(kind: str) -> tuple:
        return tuple(
            replace(surface, faces=tuple(face + first for face in surface.faces))
            for part, first in zip(parts, first_face, strict=False)
            for surface in getattr(part, kind)
        )

    mesh = Mesh(
        np.concatenate([part.mesh.vertices for part in parts]),
        np.concatenate([part.mesh.triangles + first_vertex[i] for i, part in enumerate(parts)]),
        np.concatenate([part.mesh.faces + first_face[i] for i, part in enumerate(parts)]),
        max(part.mesh.deflection for part in parts),
    )
    return replace(
        parts[0],
        precision=max(part.precision for part in parts),
        planes=(),
        cylinders=renumbered("cylinders"),
        cones=renumbered("cones"),
        tori=renumbered("tori"),
        mesh=mesh,
    )
