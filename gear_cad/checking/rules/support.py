"""What carries the two shafts: that there are bearings, that their seats fit, and that they bear the duty."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from gear_cad.checking.assembly.connections import Fit, MountedBearing, Rotor
from gear_cad.checking.case import Case, figure, finding
from gear_cad.checking.locate.fasteners import names_of
from gear_cad.model.findings import Finding, Place, Status
from gear_cad.model.mounting import Basis, Role, answers_to
from gear_cad.model.part import Motion
from gear_cad.sizing import ShaftBearing, load_findings, shaft_bearing_findings
from gear_cad.standards.bearings import Bearing, bearing_named, bearings_sized

_SOURCE = "HIWIN 4-3; ROBONICDRIVE, Shaft Installation"
_LOOSE = 0.2  # on the diameter: no retaining compound fills more
_RING = 0.12  # of the difference between a bearing's diameters: the least that each ring takes


def bearings_of(case: Case, shaft: str) -> list[MountedBearing]:
    def carries(bearing: MountedBearing) -> bool:
        sides = {case.assembly.motion(case.number, node) for node in (bearing.inner, bearing.outer)}
        if shaft == "output":
            return sides == {Motion.FLEXSPLINE, Motion.CIRCULAR_SPLINE}
        return Motion.INPUT in sides and len(sides - {None}) == 2

    return [bearing for bearing in case.assembly.bearings if carries(bearing)]


def driving_motor(case: Case) -> str | None:
    """The motor whose shaft turns with the wave generator."""
    rotors = (
        node for node, motion in case.assembly.groups[case.number].motions.items() if motion is Motion.INPUT
    )
    return next(
        (n.part for n in rotors if isinstance(n, Rotor) and case.assembly.role(n) is Role.MOTOR), None
    )


def motor_pilot(case: Case, motor: str) -> Fit | None:
    """Its spigot, in the bore that comes nearest to it."""
    linker = case.assembly.linker
    own = (fit for fit in case.assembly.fits if fit.inner.name == motor and linker.fitted(fit)[1] == motor)
    centred = (fit for fit in own if np.hypot(*case.in_gear(fit.inner, fit.middle)[:2]) < 2)
    return min(centred, key=lambda fit: abs(fit.gap), default=None)


def shafts(case: Case) -> Iterator[Finding]:
    gear, mounting = case.gear, case.mounting
    if gear.has_geometry and not gear.output_bearing:
        yield _carried(case, "output", bearings_of(case, "output"))
    if gear.drive is None or gear.drive.own_bearings:
        return
    bearings, motor = bearings_of(case, "input"), driving_motor(case)
    if motor and len(bearings) < 2:
        yield _on_motor(case, motor)
    elif mounting.drive or gear.drive.bearing_seats or bearings:  # else `input.shaft` says what is missing
        yield _carried(case, "input", bearings)


def _places(case: Case, bearings: list[MountedBearing]) -> list[Place]:
    return [case.place(bearing.parts[0]) for bearing in bearings]


def _carried(case: Case, shaft: str, bearings: list[MountedBearing]) -> Finding:
    names = " and ".join(bearing.name for bearing in bearings)
    status, text, cure = Status.PASS, f"The {shaft} is carried in {names}.", ""
    if not bearings:
        status, text = (
            Status.UNCHECKED,
            f"No bearing in the files carries the {shaft}, and the gear has none for it.",
        )
        if len(case.mounting.seats) > 1 and case.mounting.with_role(Role.SCREW):
            status = Status.WARN  # the file has bought parts, so they were not just left out
        cure = "Add its bearings; or, if a plain ring stands for one, say so under parts.roles."
    elif len(bearings) == 1 and not (
        (known := _type_of(case, bearings[0])[0]) and known.kind == "crossed-roller"
    ):
        status = Status.WARN if known else Status.UNCHECKED
        text = f"The {shaft} is carried in one bearing, {names}, and only a crossed roller can do that alone."
        cure = "Add a second bearing some way from it." if known else "State its type under parts.bearings."
    guessed = [b.name for b in bearings if case.assembly.known[b.parts[0].name].basis is Basis.GUESSED]
    return finding(
        f"bearings.{shaft}",
        status,
        text,
        interface="input" if shaft == "input" else "flexspline",
        cure=cure,
        source=_SOURCE,
        places=_places(case, bearings),
        doubt=f"{' and '.join(guessed)}: taken for a bearing by shape" if guessed else "",
    )


def _on_motor(case: Case, motor: str) -> Finding:
    pilot, part = motor_pilot(case, motor), case.assembly.parts[motor]
    status, text, cure = Status.PASS, "", ""
    places = [case.place(pilot.outer, pilot.bore.faces, pilot.middle) if pilot else case.place(part)]
    if case.assembly.motion(case.number, motor) is None:
        status, text, cure = Status.UNCHECKED, ", and nothing in the files holds that motor", "Add its mount."
    elif pilot is None and not (case.gear.drive and case.gear.drive.adapter):
        status, text = Status.WARN, ", and no pilot centres that motor"
        cure = "Bore its mount to fit the motor's spigot."
    elif pilot and not pilot.close:
        status = Status.WARN
        text = f", whose Ø{figure(pilot.shaft.diameter)} spigot "
        text += f"is {figure(pilot.gap, 2)} mm loose in {pilot.outer.name}"
        cure = f"Make that bore Ø{figure(pilot.shaft.diameter)} H7."
    return finding(
        "bearings.input",
        status,
        f"The input is carried by the bearings of {motor}{text}.",
        interface="input",
        cure=cure,
        source=_SOURCE,
        places=places,
        doubt="the motor's bearings are taken to bear the wave generator's thrust"
        if status is Status.PASS
        else "",
    )


def seats(case: Case) -> Iterator[Finding]:
    """Bearings with the same fault in one part make one finding."""
    alike: dict[tuple[str, ...], list[tuple[MountedBearing, Finding]]] = {}
    for bearing in case.assembly.bearings:
        motions = [case.assembly.motion(case.number, node) for node in (bearing.inner, bearing.outer)]
        if case.is_near(bearing.parts[0].name) and any(motions):
            found = _seat(case, bearing, motions)
            alike.setdefault((found.message, found.caveat), []).append((bearing, found))
    for group in alike.values():
        names, first = " and ".join(bearing.name for bearing, _ in group), group[0][1]
        places = dict.fromkeys(place for _, found in group for place in found.places)
        yield replace(first, message=f"{names}: {first.message}", places=tuple(places))


def _seat(case: Case, bearing: MountedBearing, motions: list[Motion | None]) -> Finding:
    fits = [fit for fit in (bearing.on_shaft, bearing.in_housing) if fit]
    loosest = max(fits, key=lambda fit: fit.gap, default=None)
    status, text, cure, places = Status.PASS, "its seats have its diameters", "", _places(case, [bearing])
    if loosest and not loosest.close:
        holder = loosest.inner if loosest is bearing.on_shaft else loosest.outer
        seat, own = (
            (loosest.shaft, bearing.bore) if holder is loosest.inner else (loosest.bore, bearing.outside)
        )
        status = Status.FAIL if loosest.gap > _LOOSE and not _floats(case, loosest) else Status.WARN
        text = f"its Ø{figure(own)} is {figure(loosest.gap, 2)} mm loose "
        text += f"on the Ø{figure(seat.diameter)} of {holder.name}"
        cure, places = (
            f"Make that Ø{figure(own)}, with the fit that its maker gives.",
            [case.place(holder, seat.faces, loosest.middle)],
        )
    elif bearing.inner is None or bearing.outer is None:
        status, cure = Status.UNCHECKED, "Add the part that holds it."
        text = f"no part in the files holds its {'inner' if bearing.inner is None else 'outer'} ring"
    elif motions[0] is motions[1]:
        status, cure = Status.WARN, "Put it between parts that turn against each other."
        text = f"both its rings go with the {motions[0]}, so it does not turn"
    elif rubbing := _across_rings(case, bearing):
        status, text = Status.WARN, f"a face of {rubbing} lies against both of its rings"
        cure = "Relieve the face, so that it bears on one ring only."
    guessed = case.assembly.known[bearing.parts[0].name].basis is Basis.GUESSED
    return finding(
        "bearings.seat",
        status,
        f"{text}.",
        measured=loosest.gap if loosest else None,
        unit="mm",
        cure=cure,
        source="measured in the solids",
        places=places,
        assumed="it is taken for a bearing by its shape" if guessed and status is not Status.PASS else "",
    )


def _floats(case: Case, fit: Fit) -> bool:
    """A ring that is bolted on needs no close seat."""
    holders = {fit.inner.name, fit.outer.name}
    return any(holders <= set(joint.nodes) for joint in case.assembly.joints)


def _across_rings(case: Case, bearing: MountedBearing) -> str | None:
    reach: dict[str, list[float]] = {}
    for piece in bearing.parts:
        for touch in case.assembly.contacts_of(piece.name):
            other = touch.parts[touch.parts[0] is piece]
            if case.assembly.role(other.name) is not Role.BEARING:
                diameters = 2 * np.linalg.norm(np.cross(touch.outline - bearing.middle, bearing.axis), axis=1)
                reach.setdefault(other.name, []).extend((diameters.min(), diameters.max()))
    ring = _RING * (bearing.outside - bearing.bore)
    return next(
        (n for n, d in reach.items() if min(d) < bearing.bore + ring and max(d) > bearing.outside - ring),
        None,
    )


def _type_of(case: Case, bearing: MountedBearing) -> tuple[Bearing | None, str, bool]:
    """With the words that name it, and whether its outline is all that tells."""
    part = bearing.parts[0]
    stated = [text for name, text in case.design.parts.bearings.items() if answers_to(part, name)]
    for text in (*stated, *names_of(part)):
        listed = bearing_named(f"bearing {text}")  # its outline vouches for a bare number
        if listed and abs(listed.bore - bearing.bore) + abs(listed.outside - bearing.outside) < 0.5:
            return listed, text, False
    sized = bearings_sized(bearing.bore, bearing.outside, bearing.width)
    return (sized[0], sized[0].designation, True) if sized and not stated else (None, "", True)


def loads(case: Case) -> Iterator[Finding]:
    """The `load.*` rules: the gear, the motor, and the bearings that were found."""
    if case.design.duty is None:
        cure = "State a duty in a design file."
        yield finding(
            "load.duty-stated",
            Status.UNCHECKED,
            "No duty is stated, so no load or life was judged.",
            cure=cure,
        )
        return
    carried = []
    for shaft in ("output", "input") if case.gear.has_geometry else ():
        own = (
            case.gear.output_bearing
            if shaft == "output"
            else not case.gear.drive or case.gear.drive.own_bearings
        )
        if not own and (bearings := bearings_of(case, shaft)):
            carried.append(shaft)
            yield from _rated(case, shaft, bearings)
    yield from load_findings(case.gear, case.design, carried)


def _rated(case: Case, shaft: str, bearings: list[MountedBearing]) -> Iterator[Finding]:
    rated, places = [], tuple(_places(case, bearings))
    for bearing in bearings:
        listed, label, guessed = _type_of(case, bearing)
        if listed is None:
            size = f"{figure(bearing.bore)} × {figure(bearing.outside)} × {figure(bearing.width)}"
            message = f"{bearing.name}: we hold no ratings for this bearing of {size}."
            cure = "State its designation under parts.bearings, or judge it from its maker's catalogue."
            yield finding(
                f"load.{shaft}-bearings-static", Status.UNCHECKED, message, cure=cure, places=places
            )
            return
        rated.append(
            ShaftBearing(listed, label, float(case.in_gear(bearing.parts[0], bearing.middle)[2]), guessed)
        )
    face, outwards = _loaded_face(case, shaft)
    found = shaft_bearing_findings(
        rated, "output" if shaft == "output" else "input", face, outwards, case.gear, case.design
    )
    yield from (replace(one, places=places) for one in found)


def _loaded_face(case: Case, shaft: str) -> tuple[float, int]:
    """The far end of what turns on the axis: the output's flange, or the middle of the input's pulley."""
    gear = case.gear
    motion = Motion.INPUT if shaft == "input" else Motion.FLEXSPLINE
    outwards = gear.drive.facing if shaft == "input" and gear.drive else gear.seats["flexspline"].facing
    own = [part for part in case.mounting.with_role(Role.MADE, Role.PULLEY) if part.motion is motion]
    if pulleys := [part for part in own if part.role is Role.PULLEY]:
        return float(np.mean(pulleys[0].measured.box, axis=0)[2]), outwards
    ends = [outwards * corner[2] for part in own for corner in part.measured.box]
    return outwards * max(ends, default=0.0), outwards
