"""Gathers candidates that agree on where a gear stands, and keeps the groups that are really gears."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gear_cad.checking.locate.candidates import Candidate
from gear_cad.checking.locate.circles import BoltCircle
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.measuring.fitting import Array
from gear_cad.model.features import MeasuredPart

_ALIGNED = 0.9985  # the cosine of 3 degrees
_OFF_AXIS = 3.0
_ACROSS_FILES = 1.5  # parts drawn apart may agree by chance, so they must agree closely


@dataclass(frozen=True, eq=False)
class Group:
    members: tuple[Candidate, ...]  # at most one of the user's and one of the model's on each seat
    score: float
    covered: frozenset[Candidate]  # members that lie against the same circle in a part that is not the gear

    @cached_property
    def seats(self) -> dict[str, Candidate]:
        return {member.seat.name: member for member in self.members if not member.own}

    @property
    def model(self) -> list[MeasuredPart]:
        """The pieces of a model of the gear."""
        own = (member for member in self.members if member.own)
        return list(dict.fromkeys(part for member in own for part in (member.part, *member.pieces)))

    @property
    def files(self) -> set[str]:
        return {member.part.file for member in self.members}


def groups_of(
    candidates: Sequence[Candidate], circles: Sequence[BoltCircle], envelope: Envelope, frames: str | None
) -> list[Group]:
    """Best first. `frames` is "shared" or "separate" where the design says how its files relate."""
    if not candidates:
        return []
    field = _Field(candidates, circles, envelope, frames)
    groups: list[Group] = []
    files: set[str] = set()
    first_sight = [field.around(seed).score for seed in range(len(candidates))]
    for seed in sorted(range(len(candidates)), key=lambda seed: -round(first_sight[seed], 4)):
        if not field.free[seed]:
            continue
        group = field.around(seed)
        if group.files & files and not field.is_another_gear(group, groups):
            field.refuse(seed)
            continue
        groups.append(group)
        files |= group.files if group.seats else set()
        field.take(group)
    return groups


class _Field:
    def __init__(
        self,
        candidates: Sequence[Candidate],
        circles: Sequence[BoltCircle],
        envelope: Envelope,
        frames: str | None,
    ) -> None:
        self.candidates, self.envelope, self.frames = candidates, envelope, frames
        self.axes = np.array([c.axis for c in candidates])
        self.origins = np.array([c.origin for c in candidates])
        self.free = np.ones(len(candidates), dtype=bool)
        self.reach = max(5.0, 0.3 * (envelope.z_max - envelope.z_min))
        self.covered = _covered(candidates, circles)
        self.by_part: dict[int, list[int]] = {}
        for index, candidate in enumerate(candidates):
            self.by_part.setdefault(id(candidate.part), []).append(index)

    def around(self, seed: int) -> Group:
        first = self.candidates[seed]
        along, off_axis = _relative(self.origins, first)
        near = (
            self.free
            & (self.axes @ first.axis > _ALIGNED)
            & (off_axis <= _OFF_AXIS)
            & (abs(along) <= self.reach)
        )
        worth = {}
        for index in np.flatnonzero(near).tolist():
            other, error = self.candidates[index], abs(along[index]) + off_axis[index]
            if self._may_join(first, other, error):
                worth[index] = other.score - min(error, 3.0) - 0.2 * error - 5 * (other in self.covered)
        chosen = [seed]
        for index in sorted(worth, key=lambda index: -round(worth[index], 4)):
            if worth[index] > 0 and not any(
                _rivals(self.candidates[index], self.candidates[i]) for i in chosen
            ):
                chosen.append(index)
        members = tuple(self.candidates[i] for i in chosen)
        return Group(members, sum(worth[i] for i in chosen), frozenset(self.covered.intersection(members)))

    def _may_join(self, first: Candidate, other: Candidate, error: float) -> bool:
        if other.part.file != first.part.file and self.frames != "shared":
            flat = "flat" in (first.part.form, other.part.form)
            return self.frames is None and not flat and error <= _ACROSS_FILES
        # Two seats on one member are held apart by the gear and not by the user; so is all of a model.
        rigid = abs(other.circle.pcd - first.circle.pcd) <= 3.0 or first.own or other.own
        return error <= 3.0 or not rigid

    def is_another_gear(self, group: Group, groups: list[Group]) -> bool:
        """A file with one gear in it is full of circles that look like a second: this asks for more."""
        first = group.members[0]
        if group.model and not group.seats:  # even on top of another: it may stand off its seats
            return True
        known_gears = (known.members[0] for known in groups if known.seats and known.files & group.files)
        if any(share_room(first, self.envelope, known, self.envelope) for known in known_gears):
            return False
        if group.model:
            return True
        open_seats = [member for member in group.members if member not in self.covered]
        if len({round(member.circle.pcd) for member in open_seats}) > 1 and any(m.sound for m in open_seats):
            return True
        in_line = any(_in_line(first, member) for known in groups for member in known.members)
        best = first.overlays[0]
        if first not in open_seats or best.wrong_size or best.merit < 0.5:
            return False
        if any(first.part is m.part and _in_line(first, m) for known in groups for m in known.members):
            return False  # the same circle at a housing's far end is as likely a cover's
        if first.centred:
            near_miss = abs(first.circle.pcd - best.pattern.pcd_mm) <= 2.1
            return first.sound or (
                near_miss and not any(_coaxial(first, known.members[0]) for known in groups)
            )
        return first.complete and first.intrusion < 1 and first.score > 9 and not in_line

    def refuse(self, seed: int) -> None:
        """Where the best reading of a circle fails, its worse readings are not tried."""
        first = self.candidates[seed]
        for index in self.by_part[id(first.part)]:
            self.free[index] &= self.candidates[index].circle is not first.circle

    def take(self, group: Group) -> None:
        """Holes serve one gear; their other end is no second seat."""
        for member in group.members:
            for index in self.by_part[id(member.part)]:
                other = self.candidates[index]
                if member.own or same_holes(member, other):
                    self.free[index] = False


def share_room(one: Candidate, its: Envelope, other: Candidate, others: Envelope) -> bool:
    """Whether the gears that two candidates imply would stand in each other."""
    length = its.z_max - its.z_min
    points = one.origin + np.outer(its.z_min + length * np.array((0.25, 0.5, 0.75)), one.axis)
    along, off_axis = _relative(points, other)
    return bool(((off_axis < others.radius) & (along > others.z_min) & (along < others.z_max)).any())


def same_holes(one: Candidate, other: Candidate) -> bool:
    faces = {face for i in one.circle.members for face in one.circle.face.holes[i].faces}
    # A circle beside the pattern may owe its merit to the pattern's own holes in that face.
    holes = (*other.circle.members, *(i for laid in other.overlays[:1] for i in laid.lined_up))
    return one.part is other.part and any(other.circle.face.holes[i].faces[0] in faces for i in holes)


def _relative(points: Array, candidate: Candidate) -> tuple[Array, Array]:
    offsets = points - candidate.origin
    along = offsets @ candidate.axis
    return along, np.linalg.norm(offsets - along[:, None] * candidate.axis, axis=1)


def _rivals(one: Candidate, other: Candidate) -> bool:
    """One part on two seats would lock the gear, or be bolted to both faces of one flange."""
    return (one.seat.name, one.own) == (other.seat.name, other.own) or (
        one.part is other.part and not one.own
    )


def _coaxial(one: Candidate, other: Candidate) -> bool:
    return bool(
        abs(one.axis @ other.axis) > _ALIGNED and _relative(one.origin[None], other)[1][0] <= _OFF_AXIS
    )


def _in_line(one: Candidate, other: Candidate) -> bool:
    return abs(one.circle.pcd - other.circle.pcd) <= 3.0 and _coaxial(one, other)


def _covered(candidates: Sequence[Candidate], circles: Sequence[BoltCircle]) -> set[Candidate]:
    """Faces that lie against the same circle in another part, which is not a model of the gear."""
    models = {id(part) for c in candidates if c.own for part in (c.part, *c.pieces)}
    pitches = {round(candidate.circle.pcd) for candidate in candidates}
    others = [circle for circle in circles if round(circle.pcd) in pitches and id(circle.part) not in models]
    if not others:
        return set()
    origins = np.array([circle.origin for circle in others])
    return {
        candidate
        for candidate in candidates
        if not candidate.own
        for i in np.flatnonzero(np.abs(origins - candidate.circle.origin).max(axis=1) < 0.3)
        if others[i].face.normal @ candidate.circle.face.normal < 0
        and abs(others[i].pcd - candidate.circle.pcd) < 0.5
        and others[i].part.file == candidate.part.file
    }
