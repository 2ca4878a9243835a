"""Bought parts: how each is named, and the plain shape that stands for it."""

from collections.abc import Sequence
from dataclasses import replace

from gear_cad.mating.blank import FAR, Blank
from gear_cad.model.joint import Consumable, Hardware
from gear_cad.model.part import Corner, Direction, Motion, Part, positions
from gear_cad.standards.machine_elements import Ring
from gear_cad.standards.threads import Thread, usual_torque

THREAD_LOCKER = Consumable(
    "thread-locker",
    "Medium-strength anaerobic thread locker",
    "On each screw at its last tightening, but not on clamps, slotted or oiled screws",
)
SEALANT = Consumable("flange-sealant", "Anaerobic flange sealant", "On the joints that the steps name")
_SET_SCREW_TORQUE = 0.5  # of a cap screw's: its key is smaller
_BLACK, _BRIGHT, _RUBBER = (0.2, 0.2, 0.22), (0.78, 0.8, 0.82), (0.1, 0.1, 0.1)


def screws(
    name: str,
    screw: Thread,
    length: float,
    head: Blank,
    *,
    level: float,
    up: bool,
    grip: float,
    pcd: float,
    angles: tuple[float, ...],
    grade: str,
    tightening_nm: float,
    seat: str | None = None,
) -> Hardware:
    """Heads bear on that level of `head`, and the screws point up or down from there.

    Past `grip` a screw is drawn at the tap drill, as its hole is, so that the two do not overlap.
    """
    shape = Blank(name, head.motion, head.z(level), head.way(up))
    shape.add(screw.head_diameter, -screw.head_height, 0)
    shape.add(screw.diameter, 0, min(grip, length))
    shape.add(screw.tap_drill, 0, length)
    shape.cut(screw.socket, -FAR, -screw.head_height / 2)
    steel = "stainless steel" if grade.startswith("A") else "steel"
    return Hardware(
        name,
        "screw",
        f"{screw.name} x {length:g}",
        "ISO 4762",
        f"{steel} {grade}",
        shape.finish(_BLACK),
        positions(pcd, angles),
        tightening_nm,
        seat,
    )


def listed(name: str, kind: str, designation: str, standard: str, material: str, count: int = 1) -> Hardware:
    """For what does not stand along the axis, and so is not drawn."""
    return Hardware(name, kind, designation, standard, material, None, ((0.0, 0.0),) * count)


def set_screws(name: str, screw: Thread, wall: float, count: int) -> Hardware:
    length = max(length for length in (3, 4, 5, 6, 8, 10, 12, 16, 20) if length <= max(wall, 3))
    bought = listed(name, "set-screw", f"{screw.name} x {length}", "ISO 4029", "steel 45H", count)
    return replace(bought, tightening_nm=float(f"{_SET_SCREW_TORQUE * usual_torque(screw, '8.8'):.2g}"))


def ring_shape(name: str, ring: Ring, at: Blank, level: float, material: str = "steel") -> Part:
    shape = Blank(name, at.motion, at.origin, at.direction)
    shape.add(ring.outside, level, level + ring.width, ring.bore)
    shape.material = material
    return shape.finish(_BRIGHT if material == "steel" else _RUBBER)


def bearing(name: str, ring: Ring, at: Blank, level: float) -> Hardware:
    return Hardware(
        name, "bearing", ring.designation, "ISO 15", "bearing steel", ring_shape(name, ring, at, level)
    )


def shaft_seal(name: str, ring: Ring, at: Blank, level: float) -> Hardware:
    shape = ring_shape(name, ring, at, level, "NBR")
    return Hardware(name, "shaft-seal", ring.designation, "DIN 3760", "NBR", shape)


def o_ring_shape(name: str, motion: Motion, outside: float, section: float, z: Sequence[float]) -> Part:
    """Squeezed between two planes, against the groove's outer wall, with its free area."""
    low, high = sorted(z)
    fillet = 0.49 * (high - low)
    width = (0.7854 * section**2 + 0.8584 * fillet**2) / (high - low)
    inner, outer = round(outside / 2 - width, 3), outside / 2
    corners = ((inner, low), (outer, low), (outer, high), (inner, high))
    return Part(
        name, tuple(Corner(r, at, fillet) for r, at in corners), motion, material="NBR", colour=_RUBBER
    )


def pin_shape(name: str, motion: Motion, diameter: float, z: float, length: float, way: Direction) -> Part:
    shape = Blank(name, motion, z, way)
    shape.add(diameter, 0, length)
    return shape.finish(_BRIGHT)
