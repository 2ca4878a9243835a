"""A gear with the parts around it, all in the gear's frame."""

from dataclasses import dataclass

from gear_cad.model.gear import Gear, Orientation
from gear_cad.model.part import Motion, Part


@dataclass(frozen=True, slots=True)
class Hardware:
    """A set of equal bought parts."""

    name: str  # safe as a file name: "flexspline-screws"
    kind: str  # screw, set-screw, washer, pin, key, o-ring, shaft-seal, bearing, shim or motor
    designation: str  # "M4 x 16"
    standard: str  # "ISO 4762"
    material: str  # "steel 12.9", "NBR 70"
    shape: Part | None  # about its own axis, at its z in the joint; None where it is listed, not drawn
    positions: tuple[tuple[float, float], ...] = ((0.0, 0.0),)  # x, y of each; their number is the quantity
    tightening_nm: float | None = None
    seat: str | None = None  # the seat of the gear that it serves
    mass_kg: float | None = None  # of one, as its maker prints it
    inertia_kgm2: float | None = None  # of one about its own axis, printed: a motor's rotor, a pulley
    speed: float | None = None  # of its turning part, in turns per turn of the gear's input; None: not driven
    rounds: int = 2  # of tightening, in equal steps of the torque; four at most


@dataclass(frozen=True, slots=True)
class Consumable:
    """Bought by the tube, not by the piece."""

    name: str  # "thread-locker"
    product: str  # what to order: "Medium-strength anaerobic thread locker"
    use: str  # where it goes
    grams: float | None = None  # None: as needed
    source: str = ""


@dataclass(frozen=True, slots=True)
class Gauge:
    """A dial-gauge reading that a step must meet."""

    stand: str  # what the gauge's stand is fixed to: "the housing"
    tip: str  # what its tip runs on: "the hub's Ø8 seat"
    turn: str  # what is turned: "the motor's shaft"
    limit_mm: float  # the total reading over one turn
    cure: str = ""  # what to do if it reads more


@dataclass(frozen=True, slots=True)
class AssemblyStep:
    text: str
    screws: str | None = None  # the name of the Hardware that is tightened in this step
    source: str = ""
    adds: tuple[str, ...] = ()  # the parts, hardware and gear-<member>s that go on in this step
    aside: bool = False  # done on a sub-assembly, which the next step that is not aside brings on
    gauges: tuple[Gauge, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Joint:
    name: str
    revision: str
    gear: Gear
    orientation: Orientation
    fixed: Motion
    parts: tuple[Part, ...]  # to be machined
    hardware: tuple[Hardware, ...]
    steps: tuple[AssemblyStep, ...]
    grease_g: tuple[tuple[str, float], ...] = ()  # where, and how much
    notes: tuple[str, ...] = ()  # the user's own, and what the joint leaves to the user
    consumables: tuple[Consumable, ...] = ()  # other than the gear's grease
    aligned: tuple[str, ...] = ()  # the accuracy limits that a step checks with a dial gauge

    def part_number(self, part: Part) -> str:
        return f"{self.name}-{part.name}"
