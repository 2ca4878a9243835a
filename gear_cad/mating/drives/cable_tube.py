"""A tube through the hollow shaft, so that no cable rubs on what turns at the motor's speed."""

from dataclasses import dataclass, replace

from gear_cad.mating.blank import Blank, rounded_down
from gear_cad.mating.drives.cover import cable_bore
from gear_cad.mating.plan import ALUMINIUM, Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.model.joint import Consumable
from gear_cad.standards.fits import fitted
from gear_cad.standards.threads import thread

RETAINING_COMPOUND = Consumable(
    "retaining-compound", "High-strength anaerobic retaining compound", "On the seats that the steps name"
)
LEAST_BORE = 6.0
_WALL = 1.0
_SEAT_STEP = 1.0  # the seat is so much larger, and the rest passes freely through its bore
_EDGE_RADIUS = 0.4  # where the cables enter
_RUN_OUT = 0.03
_COLLAR, _COLLAR_HEIGHT = 4.0, 1.5  # the first on the diameter
_BOSS = 6.0  # round the seat, on the diameter
_GUIDES = 0.4  # the seat's length, for its diameter
_FOR_THE_LOAD = 4.0  # below the flange's face, which is left to the load's spigot


@dataclass(frozen=True, slots=True)
class CableWay:
    """Along the axis. With no tube, `bore` is the hole in the far flange, or 0."""

    bore: float = 0.0
    tube: float = 0.0  # its outside

    @property
    def far_bore(self) -> float:
        return self.tube + _SEAT_STEP if self.tube else self.bore


def free_bore(plan: Plan) -> float:
    """The heads of the screws in the shaft's end stand a little way into its bore."""
    hollow, pattern = plan.drive.through_bore or 0.0, plan.drive.pattern
    return min(hollow, pattern.pcd_mm - thread(pattern.thread).head_diameter) if pattern else hollow


def cable_way(plan: Plan, narrowest: float | None = None) -> CableWay:
    """`narrowest` is the bore of the drive's own parts, where that is less than the shaft's."""
    bore, asked = cable_bore(plan), plan.design.joint.cable_bore_mm
    if not bore:
        return CableWay()
    widest = rounded_down(min(free_bore(plan), narrowest or bore + 1e3) - 2 * RUNNING - 2 * _WALL, 0.5)
    if not asked and widest >= LEAST_BORE:
        return CableWay(widest, widest + 2 * _WALL)
    if asked and asked <= widest:
        return CableWay(asked, asked + 2 * _WALL)
    cure = f" A `joint.cable_bore_mm` of {widest:g} or less brings one." * (widest >= LEAST_BORE)
    plan.notes.append(f"There is no room for a cable tube, so cables rub on the turning shaft.{cure}")
    return CableWay(bore)


def _seat(flange: Blank, bore: float, for_the_load: float) -> tuple[float, float]:
    """As long as the flange has room for, under a face for the tube's collar. Gives its two ends."""
    (low, high), top = flange.span(bore, bore + 1), flange.span()[1]
    widths = ((holes.pcd, holes.counterbore_diameter or 2 * holes.diameter) for holes in flange.holes)
    free = all(pcd - width > bore + _BOSS for pcd, width in widths)
    longest = min(rounded_down(low + _GUIDES * bore, 0.5), top - for_the_load - _COLLAR_HEIGHT)
    if free and longest >= high + 1:
        flange.add(bore + _BOSS, high - 1, longest, bore)
        high = longest
    elif high + _COLLAR_HEIGHT > top:
        high = top - _COLLAR_HEIGHT
    flange.cut(bore + _COLLAR + RUNNING, low=high)
    flange.chamfer(bore, high)
    flange.name_diameter("cable-tube.seat", fitted(bore, "H7"), low, bore=True, finish=1.6)
    flange.name_face("cable-tube.face", high, bore + 1, up=True)
    for surface in ("cable-tube.seat", "cable-tube.face"):
        flange.run_true(surface, _RUN_OUT)
    return low, high


def fit_cable_tube(plan: Plan, way: CableWay, end_z: float) -> None:
    """Pressed into the flange on the far side up to its collar, and reaching to `end_z`."""
    flange = plan.far_flange
    if not way.tube or flange is None:
        return
    low, collar = _seat(flange, way.far_bore, _FOR_THE_LOAD * bool(plan.design.joint.output.pilot_bore_mm))
    tube = plan.blank("cable-tube", flange.motion, flange.origin, flange.direction, ALUMINIUM)
    end, high = tube.level(end_z), collar + _COLLAR_HEIGHT
    tube.add(way.tube, end, high, way.bore)
    tube.add(way.far_bore, low, high, way.bore)
    tube.add(way.far_bore + _COLLAR, collar, high, way.bore)
    tube.limit_corner(way.far_bore, collar, 0.2)
    tube.chamfer(way.far_bore, low, 0.2, 0.55)
    for level in (end, high):
        tube.round_corner(way.bore, level, _EDGE_RADIUS)
    tube.locator = "tube"
    tube.name_diameter("seat", fitted(way.far_bore, "r6"), low, bore=False, finish=1.6)
    tube.name_diameter("tube", fitted(way.tube, "h11"), end, bore=False, finish=None)
    tube.tolerate("circular_runout", "seat", _RUN_OUT, "tube")
    tube.name_face("collar", collar, way.far_bore + 1, up=False)
    tube.tolerate("total_runout", "collar", _RUN_OUT, "tube")
    tube.notes.append("Polish the bore's two edges: cables bend over them.")
    plan.uses(RETAINING_COMPOUND)
    # On the bench: the gear's bearing must not take that push.
    at, step = next((n, step) for n, step in enumerate(plan.steps) if flange.name in step.adds)
    text = f"On the bench, press the cable-tube home in the {flange.name}, with retaining compound."
    after = step.adds.index(flange.name) + 1
    adds = (*step.adds[:after], tube.name, *step.adds[after:])
    plan.steps[at] = replace(step, text=f"{text} {step.text}", adds=adds)
    plan.step("Turn the input: nothing may touch the cable-tube.")
    moves = "stands still" if flange.motion is plan.fixed else "turns with the output"
    plan.notes.append(f"The cable-tube leaves Ø{way.bore:g} for cables, and {moves}.")
