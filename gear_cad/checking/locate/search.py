"""Settles which gear stands at each place in a scene: those that are named first, then any other."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from gear_cad.catalog import Tables
from gear_cad.checking.locate.candidates import candidates_for
from gear_cad.checking.locate.circles import BoltCircle, bolt_circles
from gear_cad.checking.locate.fasteners import Shape, shape_of
from gear_cad.checking.locate.halves import split_parts
from gear_cad.checking.locate.inserts import with_inserts
from gear_cad.checking.locate.neighbourhood import Neighbourhood
from gear_cad.checking.locate.placing import mounting_of
from gear_cad.checking.locate.readings import Reading, Sought, groups_in, is_among
from gear_cad.checking.locate.turned import Turned, upright
from gear_cad.checking.locate.unnamed import UnnamedSearch, evidence, named_in, stands_alone
from gear_cad.design import Design
from gear_cad.design.stated import UserParts
from gear_cad.model.features import MeasuredPart, Scene
from gear_cad.model.mounting import Basis, Mounting, Role

_AS_GOOD = 1.0  # in score: the parts do not tell two such readings apart


@dataclass(frozen=True, eq=False)
class Site:
    """A place for one gear."""

    readings: tuple[Reading, ...]  # those that the parts do not tell apart, the likeliest first
    basis: Basis = Basis.STATED

    @property
    def exact(self) -> bool:
        return len(self.readings) == 1 and self.readings[0].sought.exact


class Search:
    def __init__(self, scene: Scene, sought: Sequence[Sought], design: Design, tables: Tables = ()) -> None:
        self.stated = design.parts
        self.copies: dict[str, str] = {}  # the part that stands for each
        parts = self._without_copies([p for p in scene.parts if not is_among(p, self.stated.ignore)])
        circles = bolt_circles(parts)
        wholes = split_parts(circles)
        self.splits = {whole.name: halves for whole, halves in wholes.items()}
        if wholes:
            halves = {half.part for two in wholes.values() for half in two}
            parts = [*(part for part in parts if part not in halves), *wholes]
            circles = bolt_circles(parts)
        self.parts, self.circles = parts, with_inserts(circles, parts)
        self.around = Neighbourhood(parts)
        self._is_one_gear = len(sought) < 2
        self._placed: dict[Reading, Mounting] = {}
        self._seated_files: set[str] = set()
        self.sites = _told_apart(_sites([r for one in sought for r in self._readings(one)]))
        if (self.sites and not self.stated.seats) or not sought:
            self._add_unnamed(design, tables)

    def mounting(self, reading: Reading) -> Mounting:
        if reading not in self._placed:
            spare = {part.file for part in self.parts} - self._seated_files
            envelope = reading.sought.envelope
            self._placed[reading] = mounting_of(reading.group, envelope, self.around, spare, self.stated)
        return self._placed[reading]

    def _readings(self, sought: Sought) -> list[Reading]:
        if not sought.gear.has_geometry:
            return []
        stated = self._stated_for(sought)
        readings = [
            Reading(sought, group) for group in groups_in(self.circles, sought.envelope, stated, self.around)
        ]
        named = [r for r in readings if set(r.group.seats) & set(stated.seats)]
        settled = {file for reading in named for file in reading.group.files}
        seated = [r for r in readings if r in named or (r.group.seats and not r.group.files & settled)]
        seated = [r for r in seated if r in named or not self._is_a_hub(r, seated)]
        self._seated_files |= {file for reading in seated for file in reading.group.files}
        real = [r for n, r in enumerate(seated) if self._has_room(r, credit=_is_files_best(r, seated[:n]))]
        return real + [reading for reading in readings if not reading.group.seats]

    def _stated_for(self, sought: Sought) -> UserParts:
        """Among several gears, a part that the design puts on a seat is on that of the gear that it suits."""

        def suits(seat: str, name: str) -> bool:
            own = (circle for circle in self.circles if is_among(circle.part, [name]))
            found = (one for circle in own for one in candidates_for(circle, sought.envelope, self.around))
            return any(one.seat.name == seat and one.overlays[0].lined_up for one in found)

        seats = {
            seat: name for seat, name in self.stated.seats.items() if self._is_one_gear or suits(seat, name)
        }
        return self.stated.model_copy(update={"seats": seats})

    def _is_a_hub(self, reading: Reading, others: list[Reading]) -> bool:
        """A few holes in the part that drives a gear, in files that share a frame, are no gear's seat."""
        first, group, sought = reading.first, reading.group, reading.sought
        if len(group.members) > 1 or first.complete:
            return False
        cam = sought.gear.drive.pattern if sought.gear.drive else None
        if cam and len(first.circle.members) == len(cam.angles):
            error, pitch = abs(first.circle.pcd - cam.pcd_mm), first.overlays[0].pattern.pcd_mm
            if error <= 0.05 + first.part.precision and error < abs(first.circle.pcd - pitch):
                return True
        assembled = (r.group for r in others if len(r.group.files) > 1 and not r.group.files & group.files)
        drives = (
            mounting_of(g, sought.envelope, self.around, group.files, self.stated).drive for g in assembled
        )
        return any(drive and drive.part.name == first.part.name for drive in drives)

    def _has_room(self, reading: Reading, *, credit: bool) -> bool:
        """A lone circle is no seat where other parts fill the gear's place."""
        first, envelope = reading.first, reading.sought.envelope
        if len(reading.group.members) > 1 or (credit and first.sound):
            return True
        others = (
            part.measured
            for part in self.mounting(reading).with_role(Role.MADE)
            if part.name != first.part.name and shape_of(part.measured) is Shape.OTHER
        )
        return sum(envelope.intrusion(upright(part).skin) for part in others) < envelope.radius / 2

    def _add_unnamed(self, design: Design, tables: Tables) -> None:
        known = [site.readings[0] for site in self.sites]
        circles = [c for c in self.circles if not any(_belongs_to(c, reading) for reading in known)]
        if not circles or (known and not _may_hold_a_gear(circles)):
            return
        search = UnnamedSearch(
            self.around, design.model_copy(update={"duty": None}) if known else design, tables
        )
        readings = search.on_two_circles(circles)
        settled = [site.readings[0] for site in _sites(readings)]
        rest = [c for c in circles if not any(_belongs_to(c, reading) for reading in settled)]
        readings += search.on_any(rest, {file for one in (*known, *settled) for file in one.group.files})
        models = {
            part for reading in (*known, *readings) for part in reading.group.model if _is_whole(reading)
        }
        readings = [r for r in readings if not models & {seat.part for seat in r.group.seats.values()}]
        for site in _sites(readings):
            reading = site.readings[0]
            basis = evidence(reading.group) or Basis.GUESSED
            company = [s.readings[0] for s in self.sites if s.readings[0].group.files & reading.group.files]
            if any(_same_place(reading, other) for other in company):
                continue
            if company and (stands_alone(reading.group) or basis is Basis.GUESSED):
                # A file with one gear in it is full of circles that suit some other.
                if basis is Basis.GUESSED or any(_coaxial(reading, other) for other in company):
                    continue
                basis = Basis.GUESSED
            if reading.group.seats and not self._has_room(reading, credit=False):
                continue
            self._seated_files |= reading.group.files
            self.sites.append(self._as_named(Site(site.readings, basis), circles, tables))

    def _as_named(self, site: Site, circles: list[BoltCircle], tables: Tables) -> Site:
        first = site.readings[0]
        if gear := named_in(first, tables):
            sought = Sought(gear, first.sought.design)
            for group in groups_in(circles, sought.envelope, self.stated, self.around):
                if group.model and (reading := Reading(sought, group)).shares_holes(first):
                    return Site((reading,), site.basis)
        return site

    def _without_copies(self, parts: list[MeasuredPart]) -> list[MeasuredPart]:
        """A part given both alone and in its assembly is one part. The copy with more tolerances stands."""
        same: dict[object, list[MeasuredPart]] = {}
        for part in parts:
            key: object = (round(part.volume, 1), *(round(x, 1) for corner in part.box for x in corner))
            if any(other.file == part.file for other in same.get(key, ())):
                key = part.name
            same.setdefault(key, []).append(part)
        kept = [max(copies, key=lambda p: len(p.tolerances) + len(p.sizes)) for copies in same.values()]
        for stands, copies in zip(kept, same.values(), strict=True):
            self.copies |= {copy.name: stands.name for copy in copies if copy is not stands}
        return kept


def _is_files_best(reading: Reading, better: list[Reading]) -> bool:
    return not any(other.group.files & reading.group.files for other in better)


def _is_whole(reading: Reading) -> bool:
    return any(member.pieces for member in reading.group.members)


def _same_place(one: Reading, other: Reading) -> bool:
    """A model with nothing on it may stand in another gear's place: that is for the rules to say."""
    alike = bool(one.group.seats) == bool(other.group.seats)
    same_model = bool(set(one.group.model) & set(other.group.model))
    return same_model or one.shares_holes(other) or (alike and one.shares_room(other))


def _coaxial(one: Reading, other: Reading) -> bool:
    offset = one.first.origin - other.first.origin
    parallel = abs(one.first.axis @ other.first.axis) > 0.99
    return bool(parallel and np.linalg.norm(np.cross(offset, one.first.axis)) < 3)


def _sites(readings: list[Reading]) -> list[Site]:
    """Holes serve one gear, so the best reading of a place wins it."""
    places: list[list[Reading]] = []
    for reading in sorted(readings, key=lambda reading: -round(reading.group.score, 2)):
        rivals = (p for p in places if p[0].sought is not reading.sought and _same_place(reading, p[0]))
        if (place := next(rivals, None)) is None:
            places.append([reading])
        elif reading.group.score >= place[0].group.score - _AS_GOOD or reading.is_pointed_at:
            place += [reading] if all(other.sought is not reading.sought for other in place) else []
    # Parts that were saved apart are more likely for one gear than for two.
    suited = Counter(reading.sought for place in places for reading in place)
    return [Site(tuple(sorted(place, key=lambda reading: -suited[reading.sought]))) for place in places]


def _told_apart(sites: list[Site]) -> list[Site]:
    """A gear that the design points at is there, and nowhere else."""
    placed = {reading.sought for site in sites for reading in site.readings if reading.is_pointed_at}

    def left(site: Site) -> Iterator[Reading]:
        if pointed := [reading for reading in site.readings if reading.is_pointed_at]:
            yield from pointed
        elif free := [reading for reading in site.readings if reading.sought not in placed]:
            yield from free
        else:
            sought = site.readings[0].sought
            unloaded = sought.design.model_copy(update={"duty": None, "name": None})
            yield replace(site.readings[0], sought=Sought(sought.gear, unloaded, exact=False))

    return [Site(tuple(left(site))) for site in sites]


def _belongs_to(circle: BoltCircle, reading: Reading) -> bool:
    """It is one of the joint's own circles, on a part that leaves the gear its room."""
    if circle.part in reading.group.model:
        return True
    first, envelope = reading.first, reading.sought.envelope
    _, bottom, top = envelope.surroundings
    offset = circle.origin - first.origin
    along = offset @ first.axis
    if np.linalg.norm(offset - along * first.axis) > envelope.radius or not bottom < along < top:
        return False
    seated = circle.part in reading.parts
    return (
        seated or envelope.intrusion(Turned(circle.part, first.origin, first.axis).skin) < envelope.radius / 2
    )


def _may_hold_a_gear(circles: Sequence[BoltCircle]) -> bool:
    """The catalogue is not searched for every odd circle."""
    return any(len(circle.members) >= 6 for circle in circles)
