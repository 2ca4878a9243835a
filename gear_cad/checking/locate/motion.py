"""Which member of the gear each part turns with, followed from the seats through the parts' contacts."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from typing import TypeVar

import numpy as np

from gear_cad.checking.locate.roles import is_plain_ring
from gear_cad.checking.locate.turned import Band, Ring, Turned
from gear_cad.model.features import MeasuredPart
from gear_cad.model.interface import Drive, InputStyle
from gear_cad.model.part import Motion

_TOUCH = 0.06
_T = TypeVar("_T", Band, Ring)

Links = dict[str, set[str]]


class Contacts:
    """Among structure, in the gear's frame. Faces are looked up by height, so the cost is linear."""

    def __init__(self, views: Sequence[Turned]) -> None:
        self.views = views
        self.faces: Links = defaultdict(set)
        self.inside: Links = defaultdict(set)  # the parts that fit in this one's bores
        self.outside: Links = defaultdict(set)
        self.lines = {view.part.name: hole_lines(view.part) for view in views}
        rings = [(ring.height, ring.facing > 0, view.part, ring) for view in views for ring in view.rings]
        for one, upper, other, lower in _meeting(rings):
            if upper.overlap(lower.r_min, lower.r_max) > 0.3:
                self.faces[one].add(other)
                self.faces[other].add(one)
        bands = [(b.cylinder.diameter, b.cylinder.bore, view.part, b) for view in views for b in view.bands]
        for one, bore, other, shaft in _meeting(bands):
            if bore.overlap(shaft.low, shaft.high) > 0.3:
                self.inside[one].add(other)
                self.outside[other].add(one)

    def bearings(self) -> Iterator[str]:
        """Plain rings that fit one part inside and another outside."""
        for view in self.views:
            name = view.part.name
            if self.inside[name] - self.outside[name] and self.outside[name] and is_plain_ring(view):
                yield name

    def bolted(self, name: str) -> set[str]:
        return {other for other in self.faces[name] if self.lines[name] & self.lines[other]}

    def bolted_up(self, names: set[str]) -> set[str]:
        """These, and all that screws join to them through any number of parts."""
        joined, front = set(names), names
        while front := {other for name in front for other in self.bolted(name)} - joined:
            joined |= front
        return joined

    def touching(self, name: str) -> set[str]:
        return self.faces[name] | self.inside[name] | self.outside[name]


def _meeting(features: list[tuple[float, bool, MeasuredPart, _T]]) -> Iterator[tuple[str, _T, str, _T]]:
    waiting = defaultdict(list)
    for value, first, part, feature in features:
        if not first:
            waiting[value // _TOUCH].append((value, part, feature))
    for value, first, part, feature in features:
        for step in (-1, 0, 1) if first else ():
            for other_value, other, mate in waiting.get(value // _TOUCH + step, ()):
                if other is not part and abs(value - other_value) <= _TOUCH and _boxes_meet(part, other):
                    yield part.name, feature, other.name, mate


def _boxes_meet(one: MeasuredPart, other: MeasuredPart) -> bool:
    return all(one.box[0][i] < other.box[1][i] and other.box[0][i] < one.box[1][i] for i in (0, 1))


def hole_lines(part: MeasuredPart) -> set[tuple[int, int]]:
    """The millimetre squares through which its off-axis holes run along Z."""
    starts = [
        c.start for c in part.cylinders if c.bore and abs(c.axis[2]) > 0.99 and np.hypot(*c.start[:2]) > 3
    ]
    return {(round(x + dx), round(y + dy)) for x, y, _ in starts for dx, dy in product((-0.2, 0.2), repeat=2)}


def motions_of(
    contacts: Contacts, seeds: Mapping[str, Motion | None], bearings: set[str]
) -> dict[str, Motion | None]:
    """Screws outrank a mere touch, which may be a rub. A part that two motions reach alike has none."""
    motions = dict(seeds) | dict.fromkeys(bearings)
    front = {name for name, motion in seeds.items() if motion}
    unfollowed = set(front)
    while unfollowed:
        if front:
            reached = _reached({name: contacts.bolted(name) for name in front}, motions)
        else:
            reached = _reached({name: contacts.touching(name) for name in unfollowed}, motions)
            unfollowed = set()
        motions |= reached
        front = {name for name, motion in reached.items() if motion}
        unfollowed |= front
    return motions


def _reached(links: Links, motions: Mapping[str, Motion | None]) -> dict[str, Motion | None]:
    offers = defaultdict(set)
    for name, neighbours in links.items():
        for neighbour in neighbours:
            if neighbour not in motions:
                offers[neighbour].add(motions[name])
    return {name: offered.pop() if len(offered) == 1 else None for name, offered in offers.items()}


def drive_of(views: Sequence[Turned], drive: Drive) -> tuple[Turned, Band] | None:
    """The shaft in the wave generator's bore, or the hub on its shaft."""
    on_shaft = drive.style in (InputStyle.HOLLOW_SHAFT, InputStyle.SOLID_SHAFT)
    size = drive.diameter.nominal
    # A bore with room around the shaft is a cover's; but nothing else belongs in the wave generator's bore.
    least, most = (size - 1.0, size + 0.3) if on_shaft else (0.7 * size, size + 2.0)
    found = [
        (view, band)
        for view in views
        for band in view.bands
        if band.cylinder.bore == on_shaft
        and least <= band.cylinder.diameter <= most
        and band.cylinder.sweep > 150
        and band.overlap(drive.z_min, drive.z_max) > 0.4
    ]

    def misfit(pair: tuple[Turned, Band]) -> tuple[float, bool, float]:
        view, band = pair
        overlap = band.overlap(drive.z_min, drive.z_max)
        return round(abs(band.cylinder.diameter - size), 1), on_shaft and is_plain_ring(view), -overlap

    return min(found, key=misfit, default=None)


def clamps_drive(view: Turned, drive: Drive) -> bool:
    """A hub that is screwed to the wave generator, or a washer or spacer against an end of its hub."""
    if drive.pattern is None:
        hub = (drive.diameter.nominal / 2, drive.outside_diameter / 2)
        touches = view.faces_at(drive.z_min, 1, *hub) or view.faces_at(drive.z_max, -1, *hub)
        return bool(touches) and is_plain_ring(view) and view.outside_diameter <= 1.5 * drive.outside_diameter
    radius = drive.pattern.pcd_mm / 2
    on_end = view.faces_at(drive.end_z, -drive.facing, radius - 1, radius + 1)
    return bool(on_end) and any(
        c.bore and abs(np.hypot(*c.start[:2]) - radius) < 0.5 for c in view.part.cylinders
    )
