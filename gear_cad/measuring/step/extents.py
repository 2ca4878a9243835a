"""Where a shape stands, and where it has circles of holes, from the text alone and without the kernel."""

import re
from collections.abc import Iterator
from functools import cached_property
from itertools import combinations

import numpy as np

from gear_cad.measuring.features import box_of
from gear_cad.measuring.fitting import Array, square_to, vector
from gear_cad.measuring.step.index import Places
from gear_cad.measuring.step.part21 import MALFORMED, Part21
from gear_cad.model.features import Glimpse, HoleRing

_BALLS = ("ELLIPSE", "SPHERICAL_SURFACE", "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE")
_WITHIN_THEIR_EDGES = ("LINE", "PLANE", "CYLINDRICAL_SURFACE", "SURFACE_OF_LINEAR_EXTRUSION", "PCURVE")
_NOT_BOUNDED = ("SURFACE_OF_REVOLUTION", "OFFSET_SURFACE", "OFFSET_CURVE_3D", "HYPERBOLA", "PARABOLA")
_LAST_LIST = re.compile(rb"\(([^()]*+)\)[ )]*+(?:\w++ *+\([^()]*+\)[ )]*+)*+;")
_RADII = re.compile(rb"#\d++ *+,([-+.,\dEe ]*\d\.?)")

_HOLE_RADII_MM = (0.7, 12.0)  # from the thread of an M2 to the counterbore of an M14
_ON_CIRCLE_MM = 0.1
_PITCH_RADII_MM = (4.0, 250.0)
_NEIGHBOURS = 5  # a circle is tried through each hole and any two of its nearest
_MOST_HOLES = 200  # of one size, beyond which they are not sorted out
_PAST_CHANCE = 5  # holes on one circle; any three are, and so is a rectangle
_FEWEST_FACETS = 50  # of a faceted solid that has a circle of holes


class Extents:
    def __init__(self, step: Part21) -> None:
        self._index = step.index
        self._masks: dict[tuple[str, ...], np.ndarray] = {}

    def glimpse(self, items: tuple[int, ...], unit_mm: float) -> Glimpse:
        """In the solid's own frame. Its box is around its corners, control points and whole circles."""
        places = self._index.built_from(items, self._leaves)
        if len(self._among(places, *_NOT_BOUNDED)):
            return Glimpse(None)
        try:
            circles = self._among(places, "CIRCLE")
            centres, axes = self._placements(circles)
            centres, radii = centres * unit_mm, self._radii(circles) * unit_mm
            reach = radii[:, None] * np.sqrt((1 - axes**2).clip(0))
            balls = self._among(places, *_BALLS)
            middles, sizes = self._placements(balls)[0], self._radii(balls)[:, None]
            points = [self._triples(self._among(places, "CARTESIAN_POINT")), middles - sizes, middles + sizes]
            points += map(self._listed, self._among(places, "COORDINATES_LIST").tolist())
            box = box_of(np.vstack([np.vstack(points) * unit_mm, centres - reach, centres + reach]))
            if not np.isfinite(box).all():
                return Glimpse(None)
        except MALFORMED:
            return Glimpse(None)
        rings = list(_rings(centres, axes, radii))
        faces = len(self._among(places, "ADVANCED_FACE", "FACE_SURFACE", "FACE"))
        splines = len(self._among(places, "B_SPLINE_SURFACE_WITH_KNOTS", "B_SPLINE_CURVE_WITH_KNOTS"))
        hidden = None in rings or (not len(circles) and (faces >= _FEWEST_FACETS or splines >= _PAST_CHANCE))
        return Glimpse(box, tuple(filter(None, rings)), hidden, float(np.median(np.ptp(box, axis=0))))

    @cached_property
    def _leaves(self) -> np.ndarray:
        return self._mask(("CIRCLE", *_BALLS, *_WITHIN_THEIR_EDGES))

    def _mask(self, types: tuple[str, ...]) -> np.ndarray:
        if types not in self._masks:
            self._masks[types] = mask = np.zeros(len(self._index.numbers), bool)
            mask[self._index.of_types(*types)] = True
        return self._masks[types]

    def _among(self, places: Places, *types: str) -> Places:
        return places[self._mask(types)[places]]

    def _triples(self, places: Places) -> Array:
        lists = _LAST_LIST.findall(self._index.text_of(places))
        return np.array(b",".join(lists).split(b",") if lists else [], float).reshape(len(places), 3)

    def _listed(self, place: int) -> Array:
        lists = re.findall(rb"\(([^()]*+)\)", self._index.text_of(np.array([place])))
        return np.array(b",".join(lists).split(b","), float).reshape(-1, 3)

    def _radii(self, places: Places) -> Array:
        """Of a torus or an ellipse, the sum of the two."""
        lists = _RADII.findall(self._index.text_of(places))
        return np.array([sum(abs(float(r)) for r in text.split(b",")) for text in lists]).reshape(len(places))

    def _placements(self, places: Places) -> tuple[Array, Array]:
        """The origin and the axis of each. An axis that is left out is taken as none at all."""
        frames = self._index.named(places, 0)
        whole = self._index.count_named(frames) == 3
        axes = np.zeros((len(places), 3))
        axes[whole] = self._triples(self._index.named(frames[whole], 1))
        lengths = np.linalg.norm(axes, axis=1, keepdims=True).clip(1e-12)
        return self._triples(self._index.named(frames, 0)), axes / lengths


def _rings(centres: Array, axes: Array, radii: Array) -> Iterator[HoleRing | None]:
    """None for holes that the text does not sort out."""
    left = (radii >= _HOLE_RADII_MM[0]) & (radii <= _HOLE_RADII_MM[1])
    if not axes[left].any(axis=1).all():
        yield None
        return
    while left.any():
        first = int(left.argmax())
        parallel = np.abs(axes @ axes[first]) > 0.9999
        alike = left & parallel & (np.abs(radii - radii[first]) < 0.01)
        left &= ~alike
        if alike.sum() < 3:
            continue
        across = np.array(square_to(axes[first]))
        flat = centres @ across.T
        points = flat[alike][np.unique((flat[alike] @ (1, 1j)).round(2), return_index=True)[1]]
        if len(points) > _MOST_HOLES:
            yield None
        elif len(points) >= 3:
            level = (centres[alike] @ axes[first]).mean() * axes[first]
            for centre, radius, count in _circles_through(points, flat[parallel & (radii > radii[first])]):
                yield HoleRing(
                    vector(centre @ across + level),
                    vector(axes[first]),
                    2 * radius,
                    count,
                    2 * float(radii[first]),
                )


def _circles_through(points: Array, bores: Array) -> Iterator[tuple[Array, float, int]]:
    """Those with more points than chance gives, or about the centre of one of the bores."""
    nearest = np.argsort(((points - points[:, None]) ** 2).sum(axis=2), axis=1)[:, 1 : _NEIGHBOURS + 1]
    pairs = np.array(list(combinations(range(nearest.shape[1]), 2)))
    a, b = ((points[nearest[:, pairs[:, i]]] - points[:, None]) @ (1, 1j) for i in (0, 1))
    cross = (a.conj() * b).imag
    offsets = 1j * (abs(b) ** 2 * a - abs(a) ** 2 * b) / (2 * np.where(abs(cross) < 1e-6, 1e-6, cross))
    places = points @ (1, 1j)
    middles, radii = (places[:, None] + offsets).ravel(), abs(offsets).ravel()
    sized = (radii >= _PITCH_RADII_MM[0]) & (radii <= _PITCH_RADII_MM[1])
    middles, radii = middles[sized], radii[sized]
    counts = (abs(abs(places - middles[:, None]) - radii[:, None]) <= _ON_CIRCLE_MM).sum(axis=1)
    centred = (abs(np.unique((bores @ (1, 1j)).round(2)) - middles[:, None]) <= 5 * _ON_CIRCLE_MM).any(axis=1)
    found = np.flatnonzero(centred | (counts >= _PAST_CHANCE))
    distinct = {(middles[i].round(), round(radii[i])): i for i in found[np.argsort(counts[found])].tolist()}
    for i in distinct.values():
        yield np.array((middles[i].real, middles[i].imag)), float(radii[i]), int(counts[i])
