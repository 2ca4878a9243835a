"""Whether each bolted joint, key and clamp beyond the gear's own seats carries the torque."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import pi

import numpy as np

from gear_cad.checking.assembly.bolting import thread_for_hole
from gear_cad.checking.assembly.connections import Fit, ShaftLock
from gear_cad.checking.case import Case, figure, finding, place
from gear_cad.checking.screws import screws_of
from gear_cad.checking.space.driving import key_length, key_width
from gear_cad.checking.space.survey import survey_of
from gear_cad.checking.torque_path import (
    STRONGEST,
    Outlet,
    Pattern,
    Step,
    TorquePath,
    dowels_nm,
    pattern_of,
    torque_paths,
)
from gear_cad.model.features import MeasuredPart
from gear_cad.model.findings import Finding, Place, Status
from gear_cad.model.mounting import Role
from gear_cad.model.part import Motion, positions
from gear_cad.sizing import duty_torques, input_torque
from gear_cad.standards.machine_elements import key_section
from gear_cad.standards.threads import thread, usual_preload, usual_torque

_SOURCE = "friction as in the vendors' bolt tables; the rest is our own estimate"
_PLAIN_GRADE = "8.8"
_KEY_FLANK = 0.4  # of the key's height bears in the hub
_UNKNOWN_FLANK_MPA = 100.0  # for a hub of unknown metal
_KEY_STEEL_MPA = 300.0
_HUB_FRICTION = 0.15
_SET_SCREW_FORCE = 0.5  # of a cap screw's preload: its key is smaller
_BOND_MPA = 2.0  # well below what an adhesive or a press fit holds
_PIN_SHEAR_MPA = 300.0
_LOW_EFFICIENCY = 0.5  # with no duty to give a figure


@dataclass(frozen=True, slots=True)
class _Demand:
    torque_nm: float
    name: str
    stated: bool

    def __str__(self) -> str:
        return f"{self.name} of {figure(self.torque_nm, 1 if self.torque_nm > 5 else 2)} Nm"

    def beside(self, status: Status) -> str:
        return f"{'against' if status is Status.PASS else 'under'} {self}"

    def verdict(self, carried_nm: float, sure: bool = True) -> Status:
        """With no duty, nobody has said that the gear's whole torque is used."""
        return (
            Status.PASS
            if carried_nm >= self.torque_nm
            else Status.FAIL
            if self.stated and sure
            else Status.WARN
        )


def _demand(case: Case, motion: Motion) -> _Demand | None:
    peak = case.gear.variant.figure("ratings", "peak_torque_nm")
    if motion is Motion.INPUT:
        if needed := input_torque(case.gear, case.design):
            return _Demand(needed, "the duty's greatest input torque", True)
        ratio = case.gear.variant.ratio
        return (
            _Demand(peak / ratio / _LOW_EFFICIENCY, "a fully loaded gear's input torque", False)
            if peak
            else None
        )
    if duty := duty_torques(case.design):
        return _Demand(max(duty), "the duty's impact" if duty[1] > duty[0] else "the duty's peak", True)
    return _Demand(peak, "the gear's peak torque", False) if peak else None


def torque(case: Case) -> Iterator[Finding]:
    for path in torque_paths(case) if case.gear.has_geometry else ():
        if demand := _demand(case, path.motion):
            yield from _along(case, path, demand)
    if demand := _demand(case, Motion.INPUT):
        yield from _at_wave_generator(case, demand)


def _along(case: Case, path: TorquePath, demand: _Demand) -> Iterator[Finding]:
    # With nothing to show where the torque leaves, the way to the heaviest part is a guess.
    sure = path.arrives or path.outlet is not None
    for step in path.steps if sure or path.motion is not Motion.INPUT else ():
        if step.lock:
            yield _locked(case, path.motion, step.lock, demand)
        elif step.joints:
            yield _bolted(case, step, demand, sure)
        elif seat := _rotor_seat(case, step):
            yield _bonded(case, seat, demand)
        elif not any(found for found in case.assembly.links.between(*step.ends) if found.fastened):
            one, other = map(case.name_of, step.ends)
            yield finding(
                "torque.path",
                Status.UNCHECKED,
                f"No screw, key or clamp in the files passes the torque from {one} to {other}.",
                interface=path.motion.value,
                cure=f"Model what joins them. A press fit, weld or adhesive must carry {demand}.",
                places=case.places_of(step.ends),
            )
    if not (case.mounting.assembled or demand.stated):
        return
    if path.outlet:
        yield _outlet(case, path.motion, path.outlet, demand)
    elif not path.arrives and path.motion is not Motion.INPUT and case.mounting.assembled:
        yield finding(
            "torque.path",
            Status.UNCHECKED,
            f"Nothing in the files shows how {case.name_of(path.end)} passes the torque on.",
            interface=path.motion.value,
            cure=f"Model its mounting holes, or the part that it drives: they must carry {demand}.",
            places=case.places_of([path.end]),
        )


def _rotor_seat(case: Case, step: Step) -> Fit | None:
    """A frameless motor's rotor is a ring round its hub, and takes no key or screw."""
    fits = (link.connection for link in case.assembly.links.between(*step.ends))
    rings = (fit for fit in fits if isinstance(fit, Fit) and case.assembly.role(fit.outer.name) is Role.MOTOR)
    return next(rings, None)


def _bonded(case: Case, fit: Fit, demand: _Demand) -> Finding:
    diameter = fit.shaft.diameter
    carried = _BOND_MPA * pi * diameter * fit.length * diameter / 2 / 1000
    status = demand.verdict(carried, sure=False)
    return finding(
        "torque.clamp",
        status,
        f"{fit.outer.name} on {fit.inner.name}: a seat of Ø{figure(diameter)} × {figure(fit.length, 1)} "
        f"carries about {figure(carried, 1)} Nm, {demand.beside(status)}.",
        interface="input",
        measured=round(carried, 2),
        limit=demand.torque_nm,
        unit="Nm",
        cure="Let the hub fill more of the rotor's length.",
        source=_SOURCE,
        places=[case.place(fit.outer, fit.bore.faces, fit.middle)],
        assumed=f"the rotor is taken to be bonded or pressed on, and to hold {_BOND_MPA:g} MPa",
    )


def _counted(pattern: Pattern) -> str:
    text = f"{len(pattern.points)} × {pattern.thread.name}"
    radii = np.linalg.norm(pattern.points[:, :2], axis=1)
    return f"{text} on PCD {figure(2 * radii.mean(), 1)}" if pattern.coaxial and np.ptp(radii) < 0.2 else text


def _bolted(case: Case, step: Step, demand: _Demand, sure: bool) -> Finding:
    carried = most = 0.0
    assumed, places = [], list[Place]()
    patterns = [pattern_of(case, joint) for joint in step.joints]
    for joint, pattern in zip(step.joints, patterns, strict=True):
        screws, pins = screws_of(case, joint), dowels_nm(joint)
        as_stated = pattern.carries_nm(min(screws.working_nm or 0.0, screws.advised_nm or 0.0))
        carried += as_stated + pins
        most += (pattern.most_nm if screws.assumption else as_stated) + pins
        assumed += [screws.assumption] + ["holes that line up are taken to have dowels"] * bool(pins)
        holes = [(p.part, p.hole) for one in joint.screws for p in one.passages[:1] if p.part]
        places.append(
            case.place(holes[0][0], [f for _, hole in holes for f in hole.faces], holes[0][1].mouth)
        )
    exact = all(pattern.coaxial for pattern in patterns)
    status = demand.verdict(carried, sure and exact and most < demand.torque_nm)
    doubt = "; ".join(dict.fromkeys(filter(None, assumed)))
    text = f"{' and '.join(map(_counted, patterns))} carry {'' if exact else 'about '}{figure(carried, 0)} Nm"
    cure = "Use more or larger screws, a wider circle, or dowels."
    if most > carried and status is not Status.PASS:
        text += f", or {figure(most, 0)} Nm with grade {STRONGEST}"
        cure = (
            f"Use grade {STRONGEST}, and state it under bolts.others." if most >= demand.torque_nm else cure
        )
    return finding(
        "bolts.capacity",
        status,
        f"{' to '.join(map(case.name_of, step.ends))}: {text}, {demand.beside(status)}.",
        measured=round(most if status is Status.FAIL else carried, 1),
        limit=demand.torque_nm,
        unit="Nm",
        cure=cure,
        source=_SOURCE,
        places=places,
        doubt=doubt,
    )


def _outlet(case: Case, motion: Motion, outlet: Outlet, demand: _Demand) -> Finding:
    """Its screws are not in the files, so the strongest are taken."""
    pattern, fixed = outlet.pattern, motion == (case.design.joint.fixed or case.gear.drive_side)
    evident = pattern.coaxial and len(pattern.points) > 2 and (outlet.clearance or not fixed)
    status = demand.verdict(pattern.most_nm, case.mounting.assembled)
    cure = "Use more or larger screws, or a wider circle."
    if status is not Status.PASS and not evident:
        status, cure = Status.UNCHECKED, "If it is held by something else, add that to the files."
    holes = [drilling.ends[0] for drilling in outlet.holes]
    return finding(
        "bolts.capacity" if evident else "torque.path",
        status,
        f"{outlet.part.name}: its strongest free holes, {_counted(pattern)}, "
        f"pass {figure(pattern.most_nm, 0)} Nm to the {'machine' if fixed else 'load'}, "
        f"{demand.beside(status)}.",
        measured=round(pattern.most_nm, 1),
        limit=demand.torque_nm,
        unit="Nm",
        cure=cure,
        source=_SOURCE,
        places=[case.place(outlet.part, [face for hole in holes for face in hole.faces], holes[0].mouth)],
        doubt=f"these holes are taken to get screws of grade {STRONGEST}, at "
        f"{figure(usual_torque(pattern.thread, STRONGEST), 1)} Nm",
    )


def _key_nm(
    case: Case, width: float, length: float, diameter: float, parts: list[MeasuredPart]
) -> tuple[float, str]:
    """What the flank bears before the softest of the parts yields, and what that assumes."""
    made = [part for part in parts if case.assembly.role(part.name) in (Role.MADE, Role.PULLEY)]
    materials = [case.material(part) for part in made]
    pressure = min([_KEY_STEEL_MPA, *(one.yield_mpa if one else _UNKNOWN_FLANK_MPA for one in materials)])
    unsure = any(one is None or one.generic for one in materials)
    carried = pressure * _KEY_FLANK * key_section(round(width))[0] * length * diameter / 2 / 1000
    return carried, f"the flank is taken to bear {figure(pressure)} MPa" if unsure else ""


def _locked(case: Case, motion: Motion, lock: ShaftLock, demand: _Demand) -> Finding:
    fit, diameter = lock.fit, lock.fit.shaft.diameter
    size = thread_for_hole(lock.size) or thread("M3")
    force, assumed = usual_preload(size, _PLAIN_GRADE), "the grip is estimated from friction"
    if lock.kind == "key":
        what = f"a key {figure(lock.size)} × {figure(lock.length, 1)} carries"
        carried, assumed = _key_nm(case, lock.size, lock.length, diameter, [fit.outer, fit.inner])
    elif lock.kind == "cross pin":
        what, assumed = f"a Ø{figure(lock.size)} cross pin carries", "the pin is taken to be of plain steel"
        carried = _PIN_SHEAR_MPA * pi / 4 * lock.size**2 * diameter / 1000
    else:
        clamp = lock.kind == "clamp"
        what = (
            f"a clamp with {lock.count} × {size.name} carries"
            if clamp
            else f"{lock.count} × {size.name} set screws carry"
        )
        carried = _HUB_FRICTION * lock.count * force * (1 if clamp else _SET_SCREW_FORCE) * diameter / 1000
    status = demand.verdict(carried)
    return finding(
        "torque.key" if lock.kind in ("key", "cross pin") else "torque.clamp",
        status,
        f"{fit.outer.name} on {fit.inner.name}: {what} about {figure(carried, 1)} Nm on Ø{figure(diameter)}, "
        f"{demand.beside(status)}.",
        interface=motion.value,
        measured=round(carried, 2),
        limit=demand.torque_nm,
        unit="Nm",
        cure="Use a longer key, a larger diameter, or a bolted flange.",
        source=_SOURCE,
        places=[case.place(fit.outer, fit.bore.faces, fit.middle)],
        assumed=assumed,
    )


def _at_wave_generator(case: Case, demand: _Demand) -> Iterator[Finding]:
    """The vendor answers for a collet, and `input.keyway` for a key that is missing."""
    drive = case.gear.drive
    body = survey_of(case).driver if drive else None
    if drive is None or body is None:
        return
    span, diameter = (drive.z_min, drive.z_max), drive.diameter.nominal
    if drive.pattern:
        size = thread(drive.pattern.thread)
        points = np.array([(x, y, 0.0) for x, y in positions(drive.pattern.pcd_mm, drive.pattern.angles)])
        pattern = Pattern(size, points, np.array((0.0, 0.0, 1.0)))
        rule, what, assumed = (
            "bolts.capacity",
            f"{_counted(pattern)} carry",
            f"screws of grade {_PLAIN_GRADE} are taken",
        )
        carried = pattern.carries_nm(usual_torque(size, _PLAIN_GRADE))
    elif drive.keyway and (found := key_width(body, diameter / 2, *span)):
        length = key_length(body, found[1], *span)
        rule, what = "torque.key", f"a key {figure(found[0])} × {figure(length, 1)} carries"
        carried, assumed = _key_nm(case, found[0], length, diameter, [body.measured])
    else:
        return
    status = demand.verdict(carried)
    yield finding(
        rule,
        status,
        f"{body.name} to the wave generator: {what} about {figure(carried, 1)} Nm, {demand.beside(status)}.",
        interface="input",
        measured=round(carried, 2),
        limit=demand.torque_nm,
        unit="Nm",
        cure="Use a longer key or a harder part." if rule == "torque.key" else f"Use grade {STRONGEST}.",
        source=_SOURCE,
        places=[place(body.part)],
        assumed=assumed,
    )
