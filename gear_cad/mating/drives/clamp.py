"""A split ring with one screw, and the hole in the cover by which its key gets in."""

from dataclasses import dataclass, replace
from math import asin, hypot, sin

from gear_cad.mating import hardware
from gear_cad.mating.blank import Blank, rounded_up
from gear_cad.mating.drives.input_end import head_bore, widest_gap
from gear_cad.mating.plan import Plan
from gear_cad.mating.screws import WEB, standard_length
from gear_cad.model.joint import Hardware
from gear_cad.model.part import ClampHole, Keyway, RadialHoles, Slit
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import key_section
from gear_cad.standards.threads import Thread, thread, usual_preload, usual_torque

SLIT = 1.0
_OVER_KEY = 0.3
_GRADE = "8.8"
_FRICTION = 0.15  # of dry steel on steel
_SCREWS = ((8, "M3"), (14, "M4"), (19, "M5"), (28, "M6"))  # by the largest shaft
_ACROSS_CORNERS = 1.16  # of a hexagon key


def clamp_screw(shaft: float) -> Thread:
    return thread(next((name for up_to, name in _SCREWS if shaft <= up_to), "M8"))


@dataclass(frozen=True, slots=True)
class Clamp:
    bore: float
    screw: Thread

    @property
    def offset(self) -> float:
        """Of the screw from the axis."""
        return rounded_up((self.bore + self.screw.clearance_fine) / 2 + 0.8 * WEB, 0.1)

    @property
    def seat(self) -> float:
        return SLIT / 2 + 0.7 * self.screw.diameter

    @property
    def outside(self) -> float:
        """It holds a wall beyond the screw, and 1.5 × d of thread."""
        beyond = self.offset + self.screw.diameter / 2 + 1.5 * WEB
        return rounded_up(2 * max(beyond, hypot(self.offset, SLIT / 2 + 1.5 * self.screw.diameter)))

    @property
    def swept(self) -> float:
        """By the screw's head."""
        head = hypot(self.offset + self.screw.head_diameter / 2, self.seat + self.screw.head_height)
        return max(self.outside, rounded_up(2 * head, 0.5))

    @property
    def width(self) -> float:
        return rounded_up(head_bore(self.screw) + 2 * WEB)

    def holds_n(self) -> float:
        """Along the shaft, or round it: the screw's preload, pressing on two sides."""
        return 2 * _FRICTION * usual_preload(self.screw, _GRADE)

    def cut(self, part: Blank, level: float, low: float, high: float) -> None:
        """The slit between two levels, and the screw's hole."""
        screw = self.screw
        part.slits.append(Slit(SLIT, min(part.z(low), part.z(high)), max(part.z(low), part.z(high))))
        sizes = (screw.tap_drill, screw.clearance_fine, head_bore(screw), round(self.seat, 2))
        part.clamp_holes.append(ClampHole(part.z(level), self.offset, screw.name, *sizes))

    def bought_screw(self, name: str) -> Hardware:
        screw = self.screw
        size = f"{screw.name} x {standard_length(screw, self.seat + SLIT / 2 + 1.3 * screw.diameter):g}"
        listed = hardware.listed(name, "screw", size, "ISO 4762", f"steel {_GRADE}")
        return replace(listed, tightening_nm=usual_torque(screw, _GRADE))

    def key_hole(self, inside: float, outside: float) -> float:
        """The radial hole in a wall that passes a key along the screw's line, which misses the axis."""
        near, far = (asin(min(1.0, 2 * self.offset / size)) for size in (inside, outside))
        aside = sin((near - far) * inside / (inside + outside)) * outside / 2
        return rounded_up(2 * aside + _ACROSS_CORNERS * self.screw.socket + 1.5 * WEB)


def keyway_in_clamp(plan: Plan, hub: Blank, low: float, high: float) -> None:
    """For the key of the gear's solid shaft. The slits are turned to lie opposite."""
    keyway, bore = plan.drive.keyway, plan.drive.diameter.nominal
    assert keyway and keyway.width
    height, depth = key_section(keyway.width.nominal)
    floor = round(max(bore / 2 - depth, keyway.floor_r) + height + _OVER_KEY, 3)
    start, end = sorted((hub.z(low), hub.z(high)))
    hub.keyways.append(Keyway(bore, floor, fitted(keyway.width.nominal, "JS9"), start, end, keyway.angle))
    opposite = (keyway.angle + 180) % 360
    hub.slits = [replace(slit, angle=opposite) for slit in hub.slits]
    hub.clamp_holes = [replace(hole, angle=opposite) for hole in hub.clamp_holes]


def drill_key_hole(plan: Plan, cover: Blank, level: float, size: float, inside: float, outside: float) -> str:
    """Between the motor's screws. Names its plug."""
    angle = widest_gap(tuple(a for circle in cover.holes if "motor" in circle.name for a in circle.angles))
    cover.radial_holes.append(
        RadialHoles("key-access", cover.z(level), (angle,), outside / 2, inside / 2, size)
    )
    return plan.buy(hardware.listed("access-plug", "plug", f"push-in plug for Ø{size:g}", "", "NBR"))[0]
