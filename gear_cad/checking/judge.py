"""Finds the gears in a scene, describes the assembly, and runs the rules on each gear."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from gear_cad import progress
from gear_cad.catalog import Tables
from gear_cad.checking.account import account
from gear_cad.checking.assembly import Assembly
from gear_cad.checking.attributes import as_ordered, attribute_notes, with_attributes
from gear_cad.checking.case import Case, figure
from gear_cad.checking.causes import by_cause, for_lone_parts
from gear_cad.checking.far_parts import far_notes, want_far_parts
from gear_cad.checking.guesses import Only, as_guessed, better_guess
from gear_cad.checking.locate.halves import on_halves
from gear_cad.checking.locate.mountings import Found, Located, located
from gear_cad.checking.locate.readings import Sought, is_among
from gear_cad.checking.locate.search import Search
from gear_cad.checking.names import check_part_names, unused_names
from gear_cad.checking.rules import JUDGES, RULES
from gear_cad.checking.rules.accounting import listed
from gear_cad.checking.rules.seat_found import not_found, unread_parts
from gear_cad.checking.waivers import waived
from gear_cad.design import Design
from gear_cad.design.stated import Waiver
from gear_cad.forks import shared_out, spare_cores
from gear_cad.model.features import Scene
from gear_cad.model.findings import Finding, Status
from gear_cad.model.gear import Gear
from gear_cad.model.mounting import FASTENERS, Mounting, Role
from gear_cad.model.report import Report
from gear_cad.sizing import load_findings


@dataclass(frozen=True, slots=True, eq=False)
class Trial:
    """The findings for one choice of gears."""

    located: Located
    assembly: Assembly
    findings: tuple[tuple[Finding, ...], ...]  # by gear


@np.errstate(divide="ignore", invalid="ignore")  # GEOS trips these flags on slivers, and still answers
def judge(scene: Scene, sought: list[Sought], design: Design, tables: Tables) -> Report:
    """Raises `Wanted` where parts that were left unmeasured may matter."""
    check_part_names(design, scene)
    progress.step("Looking for gears")
    search = Search(scene, sought, design, tables)
    ordered = [
        replace(one, gear=gear) if (gear := _as_ordered(search, one)) is not one.gear else one
        for one in sought
    ]
    if ordered != sought:
        sought, search = ordered, Search(scene, ordered, design, tables)
    progress.step("Working out how the parts meet")
    described = cache(partial(_described, search, sought))
    want_far_parts(scene, sought, design, *described(frozenset())[:2])
    trial, failing = better_guess(lambda preferred, only: _trial(*described(preferred), only))
    mountings, numbers = _one_for_alternatives(trial.assembly.mountings)

    findings = [*not_found(scene, search, sought, trial.located), *unread_parts(scene, design, mountings)]
    for number, (found, own) in enumerate(zip(trial.located.found, trial.findings, strict=True)):
        mounting = trial.assembly.mountings[number]
        own = tuple(as_guessed(own, mounting, failing.get(number)))
        if mounting.parts and not mounting.assembled:
            own = tuple(
                for_lone_parts(
                    own, [part.name for part in mounting.parts], found.sought.design.duty is not None
                )
            )
        findings += [replace(one, mounting=numbers.get(number, 0)) for one in own]
    for model in (model for model in trial.located.bare_models if model.sought.exact):
        findings += load_findings(model.sought.gear, model.sought.design)
    if trial.findings:
        findings = waived(_once(findings), _waivers(design, trial, numbers), (*scene.parts, *search.parts))
    fasteners = {name for name, known in trial.assembly.known.items() if known.role in FASTENERS}
    findings = [
        replace(one, places=tuple(each for place in one.places for each in on_halves(place, search.splits)))
        for one in by_cause(findings, fasteners)
    ]
    findings.sort(key=lambda found: (list(Status).index(found.status), found.mounting))
    gears = [*(one.gear for one in sought), *(mounting.gear for mounting in mountings)]
    parts = account(scene, search, trial.assembly, trial.located.bare_models)
    return Report(
        tuple({gear.code: gear for gear in gears}.values()),
        scene.files,
        tuple(findings),
        tuple(mountings),
        tuple(dict.fromkeys((*scene.notes, *far_notes(scene), *_notes(trial), *unused_names(design, scene)))),
        tuple(
            replace(p, turns_with=tuple(dict.fromkeys((numbers[n], m) for n, m in p.turns_with)))
            for p in parts
        ),
        {one.rule: RULES[one.rule].title for one in findings},
    )


def _waivers(design: Design, trial: Trial, numbers: dict[int, int]) -> dict[Waiver, set[int] | None]:
    """The design's hold throughout. Those of a document's gear hold for that gear's mountings."""
    own: dict[Waiver, set[int]] = {}
    for number, found in enumerate(trial.located.found):
        for waiver in found.sought.design.waivers if not found.mounting.alike else ():
            own.setdefault(waiver, set()).add(numbers.get(number, 0))
    return {**own, **dict.fromkeys(design.waivers)}


def _as_ordered(search: Search, sought: Sought) -> Gear:
    readings = [r for site in search.sites for r in site.readings[:1] if r.sought is sought and r.group.seats]
    return as_ordered(sought.gear, sought.design, [search.mounting(reading) for reading in readings])


def _described(
    search: Search, sought: list[Sought], preferred: frozenset[Sought]
) -> tuple[Located, Assembly, list[Case]]:
    where = located(search, sought, preferred)
    # A gear with no printed dimensions has no place, and is judged by what the design states.
    unplaced = [
        Found(Mounting(one.gear, np.eye(4), {}, ()), one) for one in sought if not one.gear.has_geometry
    ]
    where = replace(where, found=(*where.found, *unplaced))
    models = {name for found in where.found if found.mounting.model for name in found.mounting.model.parts}
    models |= {name for model in where.bare_models for name in model.parts}
    seated = {seat.part.name for found in where.found for seat in found.mounting.seated}
    parts = [
        p
        for p in search.parts
        if p.name in seated or not (p.name in models or is_among(p, search.stated.gear))
    ]
    designs = [with_attributes(found.sought.design, found.mounting) for found in where.found]
    gears = [(found.mounting, design) for found, (design, _) in zip(where.found, designs, strict=True)]
    assembly = Assembly(parts, gears, search.stated)
    cases = [
        Case(
            mounting.gear, design, mounting, assembly, number, search.circles, set(search.splits), from_files
        )
        for number, (mounting, (design, from_files)) in enumerate(
            zip(assembly.mountings, designs, strict=True)
        )
    ]
    return where, assembly, cases


def _trial(where: Located, assembly: Assembly, cases: list[Case], only: Only) -> Trial:
    judges = dict.fromkeys(judge for name in only[1] for judge in RULES[name].judges) if only else JUDGES

    def judged(number: int) -> tuple[Finding, ...]:
        wanted = only is None or only[0] == number
        return tuple(one for rule in judges for one in rule(cases[number])) if wanted else ()

    helpers = 0 if only else spare_cores()
    findings = shared_out(
        len(cases), judged, helpers, lambda n: progress.step("Judging gears", n, len(cases))
    )
    return Trial(where, assembly, tuple(findings))


def _one_for_alternatives(mountings: Sequence[Mounting]) -> tuple[list[Mounting], dict[int, int]]:
    """Parts that were each saved alone, or nested on a sheet, are no second gear. With their new numbers."""
    kept: list[Mounting] = []
    numbers = {}
    for number, mounting in enumerate(mountings):
        if not mounting.parts:
            continue
        twins = (n for n, first in enumerate(kept) if first.gear is mounting.gear and not first.assembled)
        on_a_sheet = all(part.measured.form == "flat" for part in mounting.parts)
        apart = (n for n in twins if on_a_sheet or not set(kept[n].frames) & set(mounting.frames))
        twin = None if mounting.assembled else next(apart, None)
        if twin is None:
            numbers[number] = len(kept)
            kept.append(mounting)
        else:
            numbers[number] = twin
            kept[twin] = replace(
                kept[twin],
                parts=kept[twin].parts + mounting.parts,
                seats={**mounting.seats, **kept[twin].seats},
            )
    return kept, numbers


def _once(findings: list[Finding]) -> list[Finding]:
    """A part between two gears is judged with each."""
    first: dict[object, Finding] = {}
    for one in findings:
        first.setdefault(
            (one.rule, one.message, None if one.places else one.mounting, *(p.part for p in one.places)), one
        )
    return list(first.values())


def _notes(trial: Trial) -> Iterator[str]:
    for found, mounting in zip(trial.located.found, trial.assembly.mountings, strict=True):
        if models := [part.name for part in mounting.with_role(Role.GEAR_MODEL)]:
            yield f"Recognised as a model of the gear itself: {listed(models, 6)}."
        if len(mounting.frames) > 1:
            if mounting.assembled:
                yield "The files fit together as they were saved, so they are one assembly (parts.frames)."
            else:
                yield "The files do not share a frame, so each part was put on its seat."
        for part in (
            seat.part.measured for seat in mounting.seats.values() if seat.part.measured.form == "mesh"
        ):
            yield f"{part.name} is a mesh, good to ±{figure(part.precision)} mm; limits are eased by that."
        yield from attribute_notes(found.sought.design, mounting)
