"""What a gear loses between its input and its output, and on whose word."""

from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from gear_cad.model.variant import Variant
from gear_cad.sizing.demand import Demand
from gear_cad.sizing.gearing import RATED_SPEED, RATED_TORQUE
from gear_cad.sizing.limits import Row
from gear_cad.sizing.wording import figure

NO_LOAD_RPM = (500, 1000, 2000, 3500)

_NO_LOAD = {rpm: ("friction", f"no_load_{rpm}_rpm_nm") for rpm in NO_LOAD_RPM}
_EFFICIENCY = ("efficiency", "efficiency_percent")
_STARTING = ("friction", "starting_torque_nm")
# For vendors who give only graphs: the least in ROBONICDRIVE's characteristic tables, as they print it,
# and once its no-load torque is taken out.
LEAST_OVERALL = 0.64
_LEAST_UNDER_LOAD = 0.70


@dataclass(frozen=True, slots=True, eq=False)
class Losses:
    efficiency: float
    basis: str
    assumed: bool
    overall: bool  # the efficiency includes the no-load torque, which is then only a floor
    no_load: tuple[tuple[float, float], ...]  # input rpm and Nm, slowest first
    starting_nm: float
    rows: tuple[Row, ...]

    def drag_nm(self, rpm: float) -> float:
        """At the input with no load: straight between the printed speeds, and on beyond the last."""
        if not rpm:
            return 0.0
        torque = self.no_load[0][1] if self.no_load else 0.0
        for (slow, low), (fast, high) in pairwise(self.no_load):
            if rpm > slow:
                torque = low + (high - low) * (rpm - slow) / (fast - slow)
        return max(torque, self.starting_nm)


@lru_cache(maxsize=4096)  # several checks of each gear ask
def _printed(variant: Variant) -> tuple[float | None, ...]:
    rows = (_STARTING, _EFFICIENCY, RATED_TORQUE, RATED_SPEED, *_NO_LOAD.values())
    starting, printed, rated, speed, *no_load = (variant.figure(*row) for row in rows)
    ideal = rated / variant.ratio if printed and rated else None
    return starting, printed, ideal, speed, *no_load


def losses_of(variant: Variant, demand: Demand) -> Losses:
    """Gears with the same figures share one, and so all that is worked out from it."""
    return _losses(demand.duty.efficiency_percent, *_printed(variant))


@lru_cache(maxsize=4096)
def _losses(
    stated: float | None,
    starting: float | None,
    printed: float | None,
    ideal: float | None,
    rated_rpm: float | None,
    *drags: float | None,
) -> Losses:
    """`ideal` is the rated torque at the input of a gear with no losses."""
    no_load = tuple((rpm, torque) for rpm, torque in zip(NO_LOAD_RPM, drags, strict=True) if torque)
    at_rated_speed = next((torque for rpm, torque in no_load if rpm == rated_rpm), None)
    assumed, overall = False, True
    if stated:
        efficiency, basis = stated / 100, f"Efficiency {figure(stated)} %, as the duty states."
    elif printed and ideal and at_rated_speed:
        efficiency, overall = ideal / max(ideal, 100 * ideal / printed - at_rated_speed), False
        basis = (
            f"Efficiency {100 * efficiency:.0f} % besides the no-load torque, from the vendor's"
            f" {figure(printed)} % at rated load."
        )
    elif printed:
        efficiency, basis = printed / 100, f"Efficiency {figure(printed)} %, the vendor's at rated load."
    else:
        assumed, overall = True, not no_load
        efficiency = LEAST_OVERALL if overall else _LEAST_UNDER_LOAD
        besides = "" if overall else " besides the printed no-load torque"
        basis = (
            f"Efficiency {100 * efficiency:.0f} %{besides} is assumed: the least in ROBONICDRIVE's tables."
        )
    if not (no_load or stated):
        basis += " No no-load torque is printed, so light loads may need more."
    used = (*(_NO_LOAD[rpm] for rpm, _ in no_load), _STARTING, *([_EFFICIENCY] if printed else []))
    return Losses(efficiency, basis, assumed, overall, no_load, starting or 0.0, used)
