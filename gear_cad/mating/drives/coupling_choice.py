"""Which flexible coupling a joint takes: a maker's, or else room for one of any maker."""

from dataclasses import dataclass

from gear_cad.mating.blank import rounded_up
from gear_cad.mating.drives.clamp import Clamp, clamp_screw
from gear_cad.mating.drives.input_end import inside_screws, torque_in
from gear_cad.mating.plan import Plan
from gear_cad.mating.screws import WEB
from gear_cad.model.interface import InputStyle
from gear_cad.standards import standard_table
from gear_cad.standards.motors import MotorFrame
from gear_cad.standards.threads import Thread, thread

_SERVICE_FACTOR = 1.5  # ours, for starts and reversals
_THINNEST_STUB = 8.0


@dataclass(frozen=True, slots=True)
class Coupling:
    """With clamping hubs. Only a maker's has a name, and the figures after it."""

    bore: float  # on the gear's side
    outside: float
    length: float
    hub: float
    screw_from_end: float
    screw: Thread
    torque_nm: float
    name: str = ""
    tightening_nm: float | None = None
    mass_kg: float | None = None
    inertia_kgm2: float | None = None


def coupling_for(plan: Plan, motor: MotorFrame) -> Coupling:
    solid, asked = plan.drive.style is InputStyle.SOLID_SHAFT, plan.design.motor
    stub = min(max(motor.shaft, _THINNEST_STUB), inside_screws(plan) or float("inf"))
    bore = plan.drive.diameter.nominal if solid else stub
    smaller, larger = sorted((bore, motor.shaft))
    rating = max(_SERVICE_FACTOR * torque_in(plan), (asked.peak_torque_nm or 0.0) * asked.ratio)
    table = standard_table("couplings")
    for column, model in enumerate(table["models"]):
        screw = thread(table["rows"]["thread"][column])
        row = {key: float(cells[column]) for key, cells in table["rows"].items() if key != "thread"}
        grips = Clamp(smaller, screw).holds_n() * smaller / 2000 >= torque_in(plan)
        grips &= not solid or 2 * row["hub"] >= plan.drive.z_max - plan.drive.z_min  # half the gear's shaft
        if grips and row["torque_nm"] >= rating and larger + WEB <= row["inside"]:
            return Coupling(
                *(bore, row["outside"], row["length"], row["hub"], row["screw_from_end"], screw),
                *(row["torque_nm"], f"{table['maker']} {model}", row["tightening_nm"]),
                *(row["mass_g"] / 1000, row["inertia_kgm2"]),
            )
    outside = rounded_up(Clamp(larger, clamp_screw(larger)).swept + 2 * WEB)
    hub = rounded_up(0.4 * outside)
    return Coupling(bore, outside, 3 * hub, hub, hub / 2, clamp_screw(larger), rating)
