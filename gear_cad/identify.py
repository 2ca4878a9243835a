"""From a few caliper readings on a gear with no papers to the gears that mount like it."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations
from math import pi
from typing import Any

from gear_cad.catalog import Tables, load_catalog
from gear_cad.errors import InputError
from gear_cad.layouts import lay_out, seat_circles
from gear_cad.layouts.roles import Roles
from gear_cad.model.gear import Gear, Options
from gear_cad.model.interface import InputStyle, Seat
from gear_cad.model.part import Motion
from gear_cad.model.variant import Variant

# How far a reading may be off and still agree, in mm. A pitch circle is read across two holes' edges.
_OUTSIDE_MM, _CIRCLE_MM, _PILOT_MM, _LENGTH_MM = 0.3, 0.6, 0.2, 0.6
_OTHER_OUTSIDE = 0.07  # a clone may have another rim or cover, but the next size is further off than this
_NEAR_CIRCLE = 0.05  # of a pitch circle that was perhaps misread
_SMALLEST_GEAR_MM = 10.0
_CLOSEST_HOLES_MM = 1.5  # from one hole to the next
_USUAL_RATIO = 100
_MOST_NEAREST = 5
_MOST_QUESTIONS = 5


@dataclass(frozen=True, slots=True)
class Readings:
    outside: float
    circles: tuple[tuple[int, float], ...]  # holes and pitch circle
    pilots: tuple[float, ...] = ()
    length: float | None = None


@dataclass(frozen=True, slots=True)
class Fit:
    gear: Gear
    differs: tuple[str, ...]  # from the readings; the gear's own figure first
    miss: float  # ranks fits that differ in as many things

    @property
    def name(self) -> str:
        return f"{self.gear.variant.type} {self.gear.variant.size}"

    def as_json(self) -> dict[str, Any]:
        variant = self.gear.variant
        named = {key: getattr(variant, key) for key in ("type", "size", "vendor", "title", "code")}
        return named | {"differs": list(self.differs)}


@dataclass(frozen=True, slots=True)
class Question:
    """One more thing to measure, and the fits that each answer leaves."""

    measure: str
    answers: dict[str, list[Fit]]


@dataclass(frozen=True, slots=True)
class Identification:
    fits: list[Fit]  # those with every bolt circle that was read, best first
    questions: list[Question]  # that tell the best apart
    nearest: list[Fit]  # only where nothing fits

    def as_json(self) -> dict[str, Any]:
        return {
            "fits": [fit.as_json() for fit in self.fits],
            "measure_next": [
                {
                    "measure": question.measure,
                    "answers": {
                        answer: [f.gear.code for f in fits] for answer, fits in question.answers.items()
                    },
                }
                for question in self.questions
            ],
            "nearest": [fit.as_json() for fit in self.nearest],
        }


def _refuse_impossible(readings: Readings) -> None:
    if readings.outside < _SMALLEST_GEAR_MM:
        raise InputError(
            f"No gear is only {readings.outside:g} mm across. Readings are in mm, unless they name their "
            f"unit, as in {readings.outside:g}in."
        )
    for count, pcd in readings.circles:
        if pi * pcd / count < _CLOSEST_HOLES_MM:
            raise InputError(
                f"{count} holes do not fit on a circle of {pcd:g} mm. The count comes first, as in 8x71."
            )
    for what, size in (
        *(("pitch circle", pcd) for _, pcd in readings.circles),
        *(("pilot", p) for p in readings.pilots),
    ):
        if size > readings.outside + _OUTSIDE_MM or (size >= readings.outside and what != "pilot"):
            raise InputError(
                f"A {what} of {size:g} mm does not fit on a gear of {readings.outside:g} mm outside."
            )


def identified(readings: Readings, tables: Tables = ()) -> Identification:
    _refuse_impossible(readings)
    widest = max(pcd for _, pcd in readings.circles)
    fits: list[Fit] = []
    nearest: list[Fit] = []
    for variant in _bodies(tables):
        if not any(
            abs(pcd - widest) <= max(_CIRCLE_MM, _NEAR_CIRCLE * widest) for pcd, _, _ in seat_circles(variant)
        ):
            continue
        gear = lay_out(variant)
        if (
            gear.has_geometry
            and abs(_nearest(_outsides(gear), readings.outside) / readings.outside - 1) < 0.15
        ):
            fit, mounts = _compared(gear, readings)
            (fits if mounts else nearest).append(fit)
    for found in (fits, nearest):
        found.sort(key=lambda fit: (len(fit.differs), round(fit.miss, 1), _odd_ratio(fit.gear.variant)))
    fits, nearest = _one_a_size(fits), _one_a_size(nearest)
    best = [fit for fit in fits if len(fit.differs) == len(fits[0].differs)]
    if fits:
        return Identification(fits, _questions(best), [])
    return Identification([], [], _one_a_size(list(_unmodelled(readings, tables))) or nearest[:_MOST_NEAREST])


def _unmodelled(readings: Readings, tables: Tables) -> Iterator[Fit]:
    """Gears with no model, such as the miniatures, whose makers print the bolt circles that were read."""
    for kind in load_catalog(tables).types():
        for variant in sorted((v for v in kind.variants if not v.layout), key=_odd_ratio):
            printed = [
                (variant.figure(table, "count"), variant.figure(table, "pcd_mm") or 0.0)
                for table in ("flexspline_bolts", "circular_spline_bolts")
            ]
            if all(
                any(holes == count and abs(pcd - reading) <= _CIRCLE_MM for holes, pcd in printed)
                for count, reading in readings.circles
            ):
                yield Fit(
                    lay_out(variant), ("its bolts agree, but we hold no model to compare or copy",), 0.0
                )


def _odd_ratio(variant: Variant) -> int:
    return abs(variant.ratio - _USUAL_RATIO)


def _bodies(tables: Tables) -> Iterator[Variant]:
    """Each in the most usual ratio, unless its ratio changes the body."""
    for kind in load_catalog(tables).types():
        for body in (body for body in kind.bodies if body.layout):
            alone = sum(other.size == body.size for other in kind.bodies) == 1
            yield min((v for v in kind.variants if v.size == body.size), key=_odd_ratio) if alone else body


def _one_a_size(fits: list[Fit]) -> list[Fit]:
    """The best of each type and size."""
    best: dict[str, Fit] = {}
    for fit in fits:
        best.setdefault(fit.name, fit)
    return list(best.values())


def _nearest(offered: Sequence[float], reading: float) -> float:
    return min(offered, key=lambda size: abs(size - reading))


def _outsides(gear: Gear) -> list[float]:
    """A sealed hat's cover is a little wider than its ring, and either may be taken for the outside."""
    return [gear.outside_diameter or 0.0, max(seat.outside_diameter for seat in gear.seats.values())]


def _lengths(gear: Gear) -> list[float]:
    """With the input and without it: a wave generator comes loose, and is easily left out."""
    body = [member for member in gear.members if member.motion is not Motion.INPUT]
    return [gear.length or 0.0, max(part.z_max for part in body) - min(part.z_min for part in body)]


def _counts(gear: Gear, pcd: float) -> tuple[set[int], list[int]]:
    """The holes that could be counted on a circle: its bolts, with or without the others between them."""
    bolts = {
        (p.name, len(p.angles)) for seat in gear.seats.values() for p in seat.patterns if p.pcd_mm == pcd
    }
    own = [len(holes.angles) for member in gear.members for holes in member.holes if holes.pcd == pcd]
    sums = {sum(some) for n in range(1, len(own) + 1) for some in combinations(own, n)}
    main = max((count for _, count in bolts), default=min(own))
    return {count for count in sums if count >= main}, sorted(own, reverse=True)


def _compared(gear: Gear, readings: Readings) -> tuple[Fit, bool]:
    """And whether it has every circle that was read."""
    differs, mounts = [], True
    outside = _nearest(_outsides(gear), readings.outside)
    miss = abs((gear.outside_diameter or 0.0) - readings.outside)
    if abs(outside - readings.outside) > _OUTSIDE_MM:
        differs.append(f"outside Ø{outside:g}, not Ø{readings.outside:g}")
        mounts = abs(outside / readings.outside - 1) <= _OTHER_OUTSIDE
    circles = [holes.pcd for member in gear.members for holes in member.holes if holes.pcd]
    for count, reading in readings.circles:
        near = [pcd for pcd in circles if abs(pcd - reading) <= _CIRCLE_MM and count in _counts(gear, pcd)[0]]
        pcd = _nearest(near or circles, reading)
        countable, own = _counts(gear, pcd)
        holes = " + ".join(map(str, own))
        miss += abs(pcd - reading) + 0.5 * (count not in own)
        if abs(pcd - reading) > _CIRCLE_MM:
            differs.append(f"no circle of Ø{reading:g}; the nearest is {holes} holes on Ø{pcd:g}")
            mounts = False
        elif count not in countable:
            differs.append(f"{holes} holes on Ø{pcd:g}, not {count}")
            miss += 2  # other holes mean a new part; a pilot or a length may only mean a cut
    pilots = [pilot.diameter.nominal for seat in gear.seats.values() for pilot in seat.pilots]
    for reading in readings.pilots:
        pilot = _nearest(pilots or [outside], reading)
        miss += min(abs(pilot - reading), 2)
        if abs(pilot - reading) > _PILOT_MM:
            differs.append(f"no pilot of Ø{reading:g}; the nearest is Ø{pilot:g}")
    if readings.length is not None:
        length = _nearest(_lengths(gear), readings.length)
        miss += abs(length - readings.length) / 5 + 0.2 * (length != gear.length)
        if abs(length - readings.length) > _LENGTH_MM:
            differs.append(f"{_length(gear)} long, not {readings.length:g}")
    return Fit(gear, tuple(differs), miss), mounts


def _length(gear: Gear) -> str:
    whole, body = (round(length, 2) for length in _lengths(gear))
    return f"{whole:g} mm" + f" ({body:g} without the input)" * (whole != body)


def _outer_and_inner(gear: Gear) -> list[Seat]:
    seats = (gear.seats["flexspline"], gear.seats["circular-spline"])
    return sorted(seats, key=lambda seat: -seat.patterns[0].pcd_mm)


def _bolts(seat: Seat) -> str:
    kinds = {p: f"{p.thread} tapped" if p.tapped else f"Ø{p.diameter:g} through" for p in seat.patterns}
    return " and ".join(f"{len(p.angles)} × {kind} on Ø{p.pcd_mm:g}" for p, kind in kinds.items())


def _pilots(gear: Gear) -> str:
    sizes = {pilot.diameter.nominal for seat in gear.seats.values() for pilot in seat.pilots}
    return ", ".join(f"Ø{size:g}" for size in sorted(sizes - {gear.outside_diameter}, reverse=True)) or "none"


def _input(gear: Gear) -> str:
    drive = gear.drive
    assert drive is not None
    if drive.style is InputStyle.HOLLOW_SHAFT:
        return f"hollow shaft Ø{drive.diameter.nominal:g}, bore Ø{drive.through_bore:g}"
    if drive.style is InputStyle.SOLID_SHAFT:
        return f"solid shaft Ø{drive.diameter.nominal:g}"
    charted = () if gear.variant.measured else Roles(gear.variant, Options()).choices("bore")
    bores = " or ".join(f"Ø{size:g}" for size in [c.nominal for c in charted] or [drive.diameter.nominal])
    kind = "bolted cam" if drive.style is InputStyle.CAM else str(drive.style)
    return f"{kind}, bore {bores}" + ", in a motor adapter" * bool(drive.adapter)


_TO_MEASURE: dict[str, Callable[[Gear], str]] = {
    "the smaller bolt circle": lambda gear: _bolts(_outer_and_inner(gear)[1]),
    "the holes on the larger bolt circle": lambda gear: _bolts(_outer_and_inner(gear)[0]),
    "the input": _input,
    "the overall length": _length,
    "the pilots": _pilots,
    "the distance between the two mounting faces": lambda gear: f"{gear.seats['circular-spline'].z:g} mm",
    "the outside": lambda gear: f"Ø{gear.outside_diameter:g}",
}


def _questions(fits: list[Fit]) -> list[Question]:
    """The easiest first, and only those that tell apart gears that the earlier ones do not."""
    asked: list[Question] = []
    known: dict[str, tuple[str, ...]] = {fit.gear.code: () for fit in fits}
    for measure, read in _TO_MEASURE.items():
        more = {fit.gear.code: (*known[fit.gear.code], read(fit.gear)) for fit in fits}
        if len(set(more.values())) > len(set(known.values())) and len(asked) < _MOST_QUESTIONS:
            answers: dict[str, list[Fit]] = {}
            for fit in fits:
                answers.setdefault(more[fit.gear.code][-1], []).append(fit)
            asked.append(Question(measure, answers))
            known = more
    return asked


def as_text(found: Identification) -> str:
    return "\n".join(_told(found) if found.fits else _none_told(found))


def _rows(fits: Sequence[Fit]) -> Iterator[str]:
    width = max(len(fit.name) for fit in fits)
    return (f"  {f.name:<{width}}  {f.gear.variant.vendor}: {f.gear.variant.title}" for f in fits)


def _differing(fits: Sequence[Fit]) -> Iterator[str]:
    alike: dict[tuple[str, ...], list[str]] = {}
    for fit in fits:
        alike.setdefault(fit.differs, []).append(fit.name)
    for differs, names in alike.items():
        yield f"  {', '.join(names)}"
        yield from (f"    ! {difference}" for difference in differs)


def _told(found: Identification) -> Iterator[str]:
    agreeing = [fit for fit in found.fits if not fit.differs]
    if agreeing:
        yield "These agree with every reading:"
        yield from _rows(agreeing)
    if others := found.fits[len(agreeing) :]:
        yield "" if agreeing else "None agrees with every reading."
        yield "These have the pitch circles, but differ:"
        yield from _differing(others)
    for question in found.questions:
        yield f"\nTo tell the best apart, measure {question.measure}:"
        yield from (
            f"  {answer}: {', '.join(f.name for f in fits)}" for answer, fits in question.answers.items()
        )
    best = found.fits[0].gear.variant
    yield (
        "\nOnly the mounting is compared: your gear has its own maker's ratings. To work with it, choose one:"
    )
    yield f"  gear-cad tables import --like {best.code} --code MY-{best.size}-{best.ratio} -o my-gears"
    yield "End your code with your own ratio: input turns to one of the flexspline, the circular spline held."


def _none_told(found: Identification) -> Iterator[str]:
    yield "No gear that we can build has that mounting."
    if found.nearest:
        yield "The nearest:"
        yield from _differing(found.nearest)
    yield (
        "For a pitch circle, measure across two opposite holes, outer edge to outer edge, and take off one "
        "hole's diameter.\nWith the maker's STEP model: gear-cad tables import MODEL.step --code "
        "CODE -o my-gears"
    )
