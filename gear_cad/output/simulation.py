"""A gear or a joint as a simulator sees it: two rigid links and the drive between them, in SI units."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import hypot, pi
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint
from gear_cad.model.part import Motion
from gear_cad.output.bodies import bulk_of
from gear_cad.output.figures import joint_figures
from gear_cad.output.masses import mass_kg, printed_kg

_RAD_S_PER_RPM = pi / 30
_NO_LOAD_RPM = (500, 1000, 2000, 3500)
_GAP_MM = 0.1  # each link's cylinder stops this short of the other's
_ALIKE = 0.9  # neighbouring cylinders of a link become one, down to this ratio of their radii


class Inertial(NamedTuple):
    mass: float
    centre: NDArray[np.float64]
    tensor: NDArray[np.float64]  # about the centre


class Cylinder(NamedTuple):
    """Parallel to the gear's axis."""

    radius: float
    z_min: float
    z_max: float
    x: float = 0.0
    y: float = 0.0


@dataclass(frozen=True, slots=True)
class Link:
    name: str
    members: tuple[Member, ...]
    inertial: Inertial | None
    envelope: tuple[Cylinder, ...]  # for contacts


@dataclass(frozen=True, slots=True)
class Drive:
    """All at the output. None where the vendor prints no figure."""

    reduction: float  # the motor's turns for one of the output
    effort: float | None
    velocity: float | None
    armature: float | None
    friction: float | None
    damping: float | None


@dataclass(frozen=True, slots=True)
class Mechanism:
    name: str
    base: Link
    output: Link
    drive: Drive
    remarks: tuple[str, ...]  # where the figures come from, and what they leave out


def mechanism_of(gear: Gear, joint: Joint | None) -> Mechanism:
    members = joint_members(joint) if joint else gear_members(gear)
    fixed = joint.fixed if joint else Motion.CIRCULAR_SPLINE
    turning = Motion.FLEXSPLINE if fixed is Motion.CIRCULAR_SPLINE else Motion.CIRCULAR_SPLINE
    # The flexspline turns against the input; the circular spline turns with it, and one tooth pair slower.
    reduction = -gear.variant.ratio if turning is Motion.FLEXSPLINE else gear.variant.ratio + 1
    groups = [tuple(m for m in members if (m.part.motion is turning) == turns) for turns in (False, True)]
    widest = max(member.part.outside_diameter for member in members if member.positions == ((0.0, 0.0),)) / 2
    on_axis = [[m for m in own if hypot(*m.positions[0]) <= widest] for own in groups]
    base, output = (
        Link(name, own, _inertial(own, gear), (*envelope, *_beside(own, widest)))
        for name, own, envelope in zip(("base", "output"), groups, _envelopes(on_axis), strict=True)
    )
    torque, rpm = (gear.variant.figure("ratings", row) for row in ("peak_torque_nm", "max_input_rpm"))
    armature, of_armature = _armature(gear, joint, abs(reduction))
    motors = [item for item in joint.hardware if item.kind == "motor"] if joint else []
    before = max((item.speed for item in motors if item.speed), default=1.0)
    friction, of_friction = _friction(gear, abs(reduction))
    damping, of_damping = _damping(gear, abs(reduction), friction)
    drive = Drive(
        reduction * before, torque, rpm and rpm * _RAD_S_PER_RPM / abs(reduction), armature, friction, damping
    )
    stage = f"The reduction is the gear's {abs(reduction)} times {before:.6g} between it and the motor."
    remarks = (
        *_remarks(gear, members),
        *[stage] * (before != 1),
        of_armature,
        of_friction,
        of_damping,
        *_doubts(gear),
    )
    return Mechanism(joint.name if joint else gear.code, base, output, drive, remarks)


def _remarks(gear: Gear, members: Sequence[Member]) -> Iterator[str]:
    yield f"{gear.code}. The effort is its peak torque; the velocity follows from its greatest input speed."
    if printed_kg(gear):
        yield "The gear's printed mass is spread over its model by volume."
    else:
        yield "No mass is printed for this gear: its model is weighed as solid steel."
    if unknown := [member.name for member in members if mass_kg(member, gear) is None]:
        yield f"Not in the inertias, as their mass is not known: {', '.join(unknown)}."
    yield "The mass of what turns at input speed is counted with the base."


def _doubts(gear: Gear) -> Iterator[str]:
    rows = [("friction", row) for row in gear.variant.tables.get("friction", ())]
    for row in (("body", "inertia_kgm2"), ("body", "mass_kg"), *rows):
        if (cell := gear.variant.cell(*row)) and cell.doubt:
            yield f"In doubt: {cell.doubt}"


def _armature(gear: Gear, joint: Joint | None, reduction: int) -> tuple[float | None, str]:
    """The inertia of all that turns at input speed, as the output feels it."""
    printed = gear.variant.figure("body", "inertia_kgm2")
    if not printed:
        return None, "No armature: the gear's inertia at the input is not printed."
    whole = joint_figures(joint)["input_inertia_kgm2"] if joint else None
    inertia = (whole and whole.value) or printed
    of_parts = f" and {inertia - printed:.4g} of what turns with it" if inertia > printed else ""
    rotor = joint and any(item.kind == "motor" and item.inertia_kgm2 for item in joint.hardware)
    armature = inertia * reduction**2
    return armature, (
        f"Armature: {armature:.7g} kg m2 at the output, from the gear's printed inertia at the input of "
        f"{printed:g} kg m2{of_parts}, times {reduction} squared. "
        + ("The motor's rotor is in it." if rotor else "Add the motor's rotor, times the reduction squared.")
    )


def _friction(gear: Gear, reduction: int) -> tuple[float | None, str]:
    if back := gear.variant.figure("friction", "back_driving_torque_nm"):
        return (
            back,
            f"Friction: the printed back-driving torque, {back:g} Nm. Losses under load are left out.",
        )
    if start := gear.variant.figure("friction", "starting_torque_nm"):
        return start * reduction, (
            f"Friction: the printed starting torque, {start:g} Nm, times {reduction}. "
            "Losses under load are left out."
        )
    return None, "No friction: neither a back-driving nor a starting torque is printed."


def _damping(gear: Gear, reduction: int, friction: float | None) -> tuple[float | None, str]:
    """What brings the drag up to the no-load torque, at the highest speed for which that is printed."""
    for rpm in reversed(_NO_LOAD_RPM):
        if torque := gear.variant.figure("friction", f"no_load_{rpm}_rpm_nm"):
            printed = f"the printed no-load torque of {torque:g} Nm at {rpm} rpm of the input"
            rest = torque * reduction - (friction or 0.0)
            if rest <= 0:
                return None, f"No damping: the friction alone reaches {printed}."
            return rest / (rpm * _RAD_S_PER_RPM / reduction), f"Damping: it brings the drag up to {printed}."
    return None, "No damping: no running torque is printed."


def _inertial(members: Sequence[Member], gear: Gear) -> Inertial | None:
    lumps = [
        Inertial(
            mass,
            (np.array(bulk.centre) + np.array([x, y, 0])) / 1e3,
            np.array(bulk.inertia) * mass / bulk.volume / 1e6,
        )
        for member in members
        if (mass := mass_kg(member, gear))
        for bulk in [bulk_of(member.part)]
        for x, y in member.positions
    ]
    if not lumps:
        return None
    total = sum(lump.mass for lump in lumps)
    centre = sum((lump.mass * lump.centre for lump in lumps), np.zeros(3)) / total
    tensor = np.zeros((3, 3))
    for mass, at, own in lumps:
        arm = at - centre
        tensor += own + mass * (arm @ arm * np.eye(3) - np.outer(arm, arm))
    return Inertial(total, centre.round(9), tensor)


def _envelopes(links: Sequence[Sequence[Member]]) -> list[tuple[Cylinder, ...]]:
    """One stack of cylinders along the axis, each given to the link that is outermost there.

    Simulators collide convex shapes. The links nest, so the hulls of their parts would overlap and jam.
    """
    walls = [(wall, index) for index, members in enumerate(links) for m in members for wall in _walls(m)]
    levels = sorted({z for wall, _ in walls for z in (wall.z_min, wall.z_max)})
    stack: list[tuple[Cylinder, int]] = []
    least = 0.0  # of the radii that the top of the stack stands for
    for low, high in pairwise(levels):
        here = [(wall.radius, index) for wall, index in walls if wall.z_min <= low and high <= wall.z_max]
        if not here:
            continue
        radius, index = max(here)
        if stack and stack[-1][1] == index and stack[-1][0].z_max == low:
            top = stack[-1][0]
            if min(least, radius) >= _ALIKE * max(top.radius, radius):
                stack[-1] = Cylinder(max(top.radius, radius), top.z_min, high), index
                least = min(least, radius)
                continue
        stack.append((Cylinder(radius, low, high), index))
        least = radius
    envelopes: list[list[Cylinder]] = [[] for _ in links]
    for (radius, low, high, *_), index in stack:
        others = [other for other, owner in stack if owner != index]
        start = max([low, *(other.z_max + _GAP_MM for other in others if other.z_max <= low)])
        end = min([high, *(other.z_min - _GAP_MM for other in others if other.z_min >= high)])
        if end - start > _GAP_MM:
            envelopes[index].append(Cylinder(radius / 1e3, start / 1e3, end / 1e3))
    return [tuple(envelope) for envelope in envelopes]


def _beside(members: Sequence[Member], beyond_mm: float) -> Iterator[Cylinder]:
    """A motor that stands beside the joint has a cylinder of its own."""
    for member in members:
        (x, y), part = member.positions[0], member.part
        if member.bought and member.bought.kind == "motor" and hypot(x, y) > beyond_mm:
            yield Cylinder(*(mm / 1e3 for mm in (part.outside_diameter / 2, part.z_min, part.z_max, x, y)))


def _walls(member: Member) -> Iterator[Cylinder]:
    """The cylinder that each edge of its half-section sweeps about the gear's axis, in mm."""
    offset = max(hypot(*at) for at in member.positions)
    outline = member.part.outline
    spans = [(offset + max(a.r, b.r), a.z, b.z) for a, b in pairwise((*outline, outline[0]))]
    for before, at, after in zip((outline[-1], *outline), outline, (*outline[1:], outline[0]), strict=False):
        hollow = (at.r - before.r) * (after.z - at.z) < (at.z - before.z) * (after.r - at.r)
        if at.fillet and hollow:  # its fillet adds metal
            spans.append((offset + at.r + at.fillet, at.z - at.fillet, at.z + at.fillet))
    spans += [((h.pcd + h.diameter) / 2, h.z, h.z + h.direction * h.height) for h in member.part.heads]
    for radius, *ends in spans:
        if radius > 0:
            yield Cylinder(radius, *sorted(round(z, 4) for z in ends))
