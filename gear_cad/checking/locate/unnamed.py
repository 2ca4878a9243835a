"""Looks through the whole catalogue for gears that nobody has named."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from itertools import compress

import numpy as np

from gear_cad import progress
from gear_cad.catalog import Catalog, Tables, load_catalog
from gear_cad.checking.locate.charts import NEAR_MISS, Answers, Body, charts_of, in_line, variant_of
from gear_cad.checking.locate.circles import BoltCircle
from gear_cad.checking.locate.envelope import Envelope
from gear_cad.checking.locate.grouping import Group
from gear_cad.checking.locate.neighbourhood import Neighbourhood
from gear_cad.checking.locate.readings import Reading, Sought, groups_in
from gear_cad.design import Design
from gear_cad.design.stated import UserParts
from gear_cad.errors import InputError
from gear_cad.layouts import lay_out
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import PRESS_PLATE, Basis

_LEAST_HOLES = 6  # for a circle with no pilot to be taken for a seat
_CODE = re.compile(r"(?<![A-Za-z])[A-Z]{3,4}(?:-[A-Z0-9]+){3,5}")


def catalogue_groups(
    circles: Sequence[BoltCircle], around: Neighbourhood, stated: UserParts, tables: Tables
) -> Iterator[tuple[Gear, Group]]:
    """For one variant of each body with a pattern that any of these may be a good share of."""
    if circles:
        catalog = load_catalog(tables)
        yield from _groups(
            circles, charts_of(catalog).suited([c.ring for c in circles]), catalog, around, stated
        )


class UnnamedSearch:
    def __init__(self, around: Neighbourhood, design: Design, tables: Tables) -> None:
        self._around, self._design, self._catalog = around, design, load_catalog(tables)
        self._soughts: dict[str, Sought] = {}

    def on_two_circles(self, circles: Sequence[BoltCircle]) -> list[Reading]:
        """Those that a whole model or two seats show. No reading of one seat could win their place."""
        found = self._readings(circles, charts_of(self._catalog).paired([circle.ring for circle in circles]))
        return [r for r in found if evidence(r.group) is Basis.MEASURED and _has_two_circles(r.group)]

    def on_any(self, circles: Sequence[BoltCircle], files_with_gears: Collection[str]) -> list[Reading]:
        """Beside another gear a guess does not count, so there the circles must show more."""
        charts, rings = charts_of(self._catalog), [circle.ring for circle in circles]
        in_company = np.array([circle.part.file in files_with_gears for circle in circles], bool)
        telling = charts.paired(rings, NEAR_MISS) | charts.suited(rings, share=1)
        return self._readings(circles, np.where(in_company[:, None], telling, charts.suited(rings)))

    def _readings(self, circles: Sequence[BoltCircle], suited: Answers) -> list[Reading]:
        return [
            Reading(self._soughts.setdefault(gear.code, Sought(gear, self._design, exact=False)), group)
            for gear, group in _groups(circles, suited, self._catalog, self._around, self._design.parts)
            if evidence(group)
        ]


def _groups(
    circles: Sequence[BoltCircle], suited: Answers, catalog: Catalog, around: Neighbourhood, stated: UserParts
) -> Iterator[tuple[Gear, Group]]:
    """`suited` says which circles are worth trying for which body. Those on their axes are tried too."""
    pcds, bodies = np.array([circle.pcd for circle in circles]), charts_of(catalog).bodies
    coaxial = dict(in_line([circle.ring for circle in circles], np.flatnonzero(suited.any(axis=1)).tolist()))
    for body in progress.counted("Looking for gears", np.flatnonzero(suited.any(axis=0)).tolist()):
        if (envelope := _envelope(catalog, tuple(bodies[body]))) is None:
            continue
        own = [pattern.pcd_mm for seat in envelope.gear.seats.values() for pattern in seat.patterns]
        tried = np.any([coaxial[number] for number in np.flatnonzero(suited[:, body]).tolist()], axis=0)
        tried &= (np.abs(pcds[:, None] - own) < NEAR_MISS).any(axis=1)
        near = list(compress(circles, tried))
        yield from (
            ((envelope.gear, group) for group in groups_in(near, envelope, stated, around)) if near else ()
        )


@lru_cache(512)
def _envelope(catalog: Catalog, body: Body) -> Envelope | None:
    gear = lay_out(variant_of(catalog, body))
    return Envelope(gear) if gear.has_geometry else None


def _has_two_circles(group: Group) -> bool:
    whole_model = any(member.pieces for member in group.members)
    open_seats = {
        round(seat.circle.pcd) for seat in group.seats.values() if seat.sound and seat not in group.covered
    }
    return whole_model or len(open_seats) > 1


def evidence(group: Group) -> Basis | None:
    """Measured where two things agree on the gear, guessed where one bolt circle is all; else none."""
    seats = [seat for seat in group.seats.values() if seat not in group.covered]
    sound = [s for s in seats if s.sound and s.overlays[0].merit >= 0.5 and s.intrusion < 3]
    if group.model and any(member.pieces for member in group.members):
        return Basis.MEASURED
    two_circles = len({round(seat.circle.pcd) for seat in seats}) > 1
    if sound and (group.model or two_circles):
        return Basis.MEASURED
    if group.model:
        return Basis.GUESSED
    for seat in (seat for seat in sound if seat.seat.name != PRESS_PLATE or seat.score > 15):
        if seat.centred and seat.complete:
            return Basis.MEASURED
        if seat.centred or (seat.complete and len(seat.overlays[0].lined_up) >= _LEAST_HOLES):
            return Basis.GUESSED
    return None


def stands_alone(group: Group) -> bool:
    """Nothing but one seat shows this gear."""
    return not group.model and len({round(seat.circle.pcd) for seat in group.seats.values()}) < 2


def named_in(reading: Reading, tables: Tables) -> Gear | None:
    """The variant that a model of the gear is named after: CSF-17-100-2UH."""
    names = dict.fromkeys(name for part in reading.group.model for name in (part.name, *part.path))
    for code in dict.fromkeys(code for name in names for code in _CODE.findall(name.upper())):
        with suppress(InputError):
            gear = lay_out(load_catalog(tables).variant(code))
            return gear if gear.has_geometry else None
    return None
