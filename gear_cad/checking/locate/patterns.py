"""Lays one of the gear's hole patterns over a bolt circle."""

from dataclasses import dataclass
from functools import cache
from statistics import median

import numpy as np

from gear_cad.checking.hole_sizes import play, suits
from gear_cad.checking.locate.circles import BoltCircle
from gear_cad.measuring.fitting import Array
from gear_cad.model.interface import HolePattern
from gear_cad.standards.threads import thread

_IN_STEP = 0.6  # mm along the circle, for a hole to count as at the pattern's angle


@dataclass(frozen=True, slots=True, eq=False)
class Overlay:
    """Holes are given by their index in the face."""

    pattern: HolePattern
    turn: float  # radians, in the face's basis
    lined_up: tuple[int, ...]
    wrong_size: tuple[int, ...]
    misplaced: tuple[int, ...]
    in_step: int  # the circle's holes at the pattern's angles, whatever the pitch circle

    @property
    def merit(self) -> float:
        """1 for the whole pattern. A flawed hole is still some sign of what was meant."""
        flawed = max(self.in_step - len(self.lined_up), len(self.wrong_size))
        return (len(self.lined_up) + 0.7 * flawed) / len(self.pattern.angles)


def turns_for(circle: BoltCircle, pattern: HolePattern, hand: int) -> list[float]:
    """The turns that bring most holes into step, one of each that the pattern's symmetry repeats.

    `hand` is -1 where the face is seen from below.
    """
    members = circle.angles
    places = hand * np.radians(pattern.angles)
    repeats = symmetry(pattern.angles)
    turns = (members[:5, None] - places[: len(places) // repeats]).ravel()
    gaps = _wrapped(members[None, :, None] - places - turns[:, None, None])
    errors = np.take_along_axis(gaps, np.abs(gaps).argmin(axis=2)[..., None], axis=2)[..., 0]
    in_step = np.abs(errors) * circle.pcd / 2 <= _IN_STEP
    # Exact agreement breaks a tie, so that one hole a little out does not drag the rest.
    votes = in_step.sum(axis=1) + 0.01 * (np.abs(errors) * circle.pcd / 2 <= 0.03).sum(axis=1)
    best = np.flatnonzero(votes >= votes.max() - 1e-6)
    refined: dict[int, float] = {}
    for i in best:
        turn = float(turns[i]) + median(errors[i, in_step[i]].tolist())
        refined.setdefault(round(np.degrees(turn) * repeats) % 360, turn)
    return list(refined.values())


@cache
def symmetry(angles: tuple[float, ...]) -> int:
    """How often in a turn the pattern meets itself."""
    gaps = np.diff([*angles, angles[0] + 360])
    return next(
        len(gaps) // n for n in range(1, len(gaps) + 1) if np.allclose(gaps, np.roll(gaps, n), atol=1e-3)
    )


def overlay(circle: BoltCircle, centre: Array, pattern: HolePattern, turn: float, hand: int) -> Overlay:
    face, precision = circle.face, circle.part.precision
    places = hand * np.radians(pattern.angles) + turn
    targets = centre + on_circle(pattern.pcd_mm, places)
    distances = np.linalg.norm(face.nearest_points(targets) - targets, axis=2)
    lined_up, wrong_size, empty = [], [], []
    for place, hole in enumerate(distances.argmin(axis=0).tolist()):
        if distances[hole, place] > play(face.diameters[hole], pattern) + precision:
            empty.append(place)
        elif suits(face.holes[hole], pattern, precision):
            lined_up.append(hole)
        else:
            wrong_size.append(hole)
    if len(lined_up) > 2:  # then a hole that takes the whole head is a pocket over another part's screw
        head = thread(pattern.thread).head_diameter
        wrong_size = [hole for hole in wrong_size if face.diameters[hole] < head]

    # With every place filled, other holes on the circle serve something else.
    misplaced: list[int] = []
    if empty:
        alike = np.abs(face.diameters - circle.diameter) <= 0.05 + 2 * precision
        radii = np.linalg.norm(face.points - circle.centre, axis=1)
        on_pitch = np.abs(radii - circle.pcd / 2) <= 0.5
        # A hole that is alone at its radius belongs to no other circle, so it may have strayed further.
        taken = np.sort(radii[alike])
        alone = taken.searchsorted(radii + 0.1) - taken.searchsorted(radii - 0.1, "right") == 1
        near_place = distances[:, empty].min(axis=1) <= thread(pattern.thread).diameter * np.where(
            alone, 2.5, 1.25
        )
        suspects = np.flatnonzero(alike & (near_place | on_pitch)).tolist()
        misplaced = [hole for hole in suspects if hole not in lined_up and hole not in wrong_size]
        # Where many places are left out on purpose, an odd hole far from any of them is a spare.
        if 2 * len(misplaced) < len(empty) <= len(lined_up):
            close = distances[:, empty].min(axis=1) <= thread(pattern.thread).diameter
            misplaced = [hole for hole in misplaced if close[hole]]
    errors = np.abs(_wrapped(circle.angles[:, None] - places)).min(axis=1)
    in_step = int((errors * circle.pcd / 2 <= _IN_STEP).sum())
    return Overlay(pattern, turn, tuple(lined_up), tuple(wrong_size), tuple(misplaced), in_step)


def on_circle(pcd: float, radians: Array) -> Array:
    return pcd / 2 * np.column_stack((np.cos(radians), np.sin(radians)))


def _wrapped(radians: Array) -> Array:
    return (radians + np.pi) % (2 * np.pi) - np.pi
