"""Finds where a gear sits among measured parts, with no hints and no CAD kernel.

Bores become holes, holes become bolt circles, circles are weighed as seats, and seats that agree on where
the gear stands become a mounting.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from gear_cad.checking.locate.candidates import Candidate, candidates_for
from gear_cad.checking.locate.circles import BoltCircle, bolt_circles
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.grouping import Group, groups_of
from gear_cad.checking.locate.placing import Neighbourhood, mounting_of
from gear_cad.checking.locate.turned import upright
from gear_cad.design.stated import UserParts
from gear_cad.model.features import MeasuredPart, Scene
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import Mounting, Role, answers_to


@dataclass(frozen=True, slots=True, eq=False)
class Located:
    mountings: tuple[Mounting, ...]
    circles: tuple[BoltCircle, ...]  # all that the parts have
    bare_models: tuple[str, ...]  # parts that are the gear itself, with nothing mounted on it
    unplaced_files: tuple[str, ...]


def locate(scene: Scene, gear: Gear, stated: UserParts | None = None) -> Located:
    stated = stated or UserParts()
    parts = _without_copies([part for part in scene.parts if not _is_among(part, stated.ignore)])
    circles = bolt_circles(parts)
    envelope = Envelope(gear)
    groups = groups_in(circles, envelope, stated)
    named = [group for group in groups if set(group.seats) & set(stated.seats)]
    settled = {file for group in named for file in group.files}
    mounted = [group for group in groups if group in named or (group.seats and not group.files & settled)]
    neighbourhood = Neighbourhood(parts)
    mounted = [g for g in mounted if g in named or not _is_a_hub(g, mounted, envelope, neighbourhood, stated)]
    spare_files = {part.file for part in parts} - {file for group in mounted for file in group.files}
    mountings = [mounting_of(group, envelope, neighbourhood, spare_files, stated) for group in mounted]
    real = [i for i, group in enumerate(mounted) if _has_room(mountings[i], group, mounted[:i], envelope)]
    mounted, mountings = [mounted[i] for i in real], [mountings[i] for i in real]
    placed = {part.measured.file for mounting in mountings for part in mounting.parts}
    return Located(
        tuple(_joined(_without_other_gears(mountings), mounted)),
        tuple(circles),
        tuple(
            dict.fromkeys(member.part.name for group in groups if not group.seats for member in group.members)
        ),
        tuple(dict.fromkeys(part.file for part in parts if part.file not in placed)),
    )


def groups_in(circles: Sequence[BoltCircle], envelope: Envelope, stated: UserParts) -> list[Group]:
    candidates = [candidate for circle in circles for candidate in candidates_for(circle, envelope)]
    named = {id(c.part) for c in candidates if not c.own and _is_among(c.part, stated.seats.values())}
    models = {id(c.part) for c in candidates if c.own or _is_among(c.part, stated.gear)} - named
    candidates = [
        c for c in candidates if c.own == (id(c.part) in models) and (c.own or _as_named(c, stated))
    ]
    groups = groups_of(candidates, circles, envelope, stated.frames)
    turned_away = [group.seats[name] for group in groups for name in stated.other_side if name in group.seats]
    if turned_away:
        candidates = [c for c in candidates if all(_is_other_side(c, first) for first in turned_away)]
        groups = groups_of(candidates, circles, envelope, stated.frames)
    return groups


def _is_a_hub(
    group: Group, groups: list[Group], envelope: Envelope, neighbourhood: Neighbourhood, stated: UserParts
) -> bool:
    """A few holes in the part that drives a gear, in files that share a frame, are no second gear's seat."""
    first = group.members[0]
    if len(group.members) > 1 or first.complete:
        return False
    if _takes_cam(first, envelope.gear):
        return True
    assembled = (known for known in groups if len(known.files) > 1 and not known.files & group.files)
    drives = (mounting_of(known, envelope, neighbourhood, group.files, stated).drive for known in assembled)
    return any(drive and drive.part.name == first.part.name for drive in drives)


def _takes_cam(found: Candidate, gear: Gear) -> bool:
    """The circle is the wave generator's, hole for hole, and only near to a seat's."""
    cam, circle = gear.drive.pattern if gear.drive else None, found.circle
    if cam is None or len(circle.members) != len(cam.angles):
        return False
    error = abs(circle.pcd - cam.pcd_mm)
    return error <= 0.05 + circle.part.precision and error < abs(
        circle.pcd - found.overlays[0].pattern.pcd_mm
    )


def _has_room(mounting: Mounting, group: Group, better: list[Group], envelope: Envelope) -> bool:
    """A lone circle is no seat where other parts fill the gear's place; but a file's best is given credit."""
    first = group.members[0]
    if len(group.members) > 1 or (first.sound and not any(known.files & group.files for known in better)):
        return True
    others = (part.measured for part in mounting.with_role(Role.STRUCTURE) if part.name != first.part.name)
    return sum(envelope.intrusion(upright(part).skin) for part in others) < envelope.radius / 2


def _is_among(part: MeasuredPart, names: Iterable[str]) -> bool:
    return any(answers_to(part, name) for name in names)


def _as_named(candidate: Candidate, stated: UserParts) -> bool:
    if candidate.seat.name in stated.seats:
        return answers_to(candidate.part, stated.seats[candidate.seat.name])
    return not any(
        candidate.part.name == name or _is_only(candidate.part, name) for name in stated.seats.values()
    )


def _is_only(part: MeasuredPart, name: str) -> bool:
    """The name is the part's own, and not that of an assembly in which other seats may be."""
    return answers_to(part if len(part.path) < 2 else replace(part, path=part.path[-1:], file=""), name)


def _is_other_side(candidate: Candidate, first: Candidate) -> bool:
    if candidate.part is not first.part:
        return True
    return candidate.seat.name == first.seat.name and bool(candidate.axis @ first.axis < 0)


def _without_copies(parts: list[MeasuredPart]) -> list[MeasuredPart]:
    """A part given both alone and in its assembly is one part. The copy with more tolerances stands."""
    kept: dict[object, MeasuredPart] = {}
    for part in parts:
        key: object = (round(part.volume, 1), *(round(value, 1) for corner in part.box for value in corner))
        if key in kept and kept[key].file == part.file:
            key = part.name
        if key not in kept or len(part.tolerances) + len(part.sizes) > len(kept[key].tolerances) + len(
            kept[key].sizes
        ):
            kept[key] = part
    return list(kept.values())


def _without_other_gears(mountings: list[Mounting]) -> list[Mounting]:
    models = {part.name for mounting in mountings for part in mounting.with_role(Role.GEAR_MODEL)}
    return [
        replace(m, parts=tuple(p for p in m.parts if p.role is Role.GEAR_MODEL or p.name not in models))
        for m in mountings
    ]


def _joined(mountings: list[Mounting], groups: list[Group]) -> list[Mounting]:
    """Files that were drawn apart and take different seats belong to one gear."""
    uses = Counter(file for group in groups for file in group.files)
    joined: list[Mounting] = []
    open_to_more: list[int] = []
    for mounting, group in zip(mountings, groups, strict=True):
        alone = all(uses[file] == 1 for file in group.files)
        index = next((i for i in open_to_more if alone and not _taken(joined[i]) & _taken(mounting)), None)
        if index is None:
            open_to_more += [len(joined)] * alone
            joined.append(mounting)
            continue
        first = joined[index]
        seats = {**first.seats, **mounting.seats}
        names = {part.name for part in first.parts}
        joined[index] = replace(
            first,
            seats={name: seats[name] for name in first.gear.seats if name in seats},
            parts=first.parts + tuple(part for part in mounting.parts if part.name not in names),
            press_plate=first.press_plate or mounting.press_plate,
            press_plate_seat=first.press_plate_seat or mounting.press_plate_seat,
            drive=first.drive or mounting.drive,
            assembled=False,
        )
    return joined


def _taken(mounting: Mounting) -> set[str]:
    return {located.seat.name for located in (*mounting.seats.values(), mounting.press_plate_seat) if located}
