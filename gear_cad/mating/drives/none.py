"""No drive: the input is left for a pulley or a coupling, in bearings of ours where it has none."""

from gear_cad.mating.blank import Blank
from gear_cad.mating.drives.cable_tube import cable_way
from gear_cad.mating.drives.cover import close
from gear_cad.mating.drives.hollow_hub import SHOULDER, fit_bare_hub, pulley_seat
from gear_cad.mating.drives.input_bearings import carry_in_bearings, input_bearing, shaft_room
from gear_cad.mating.drives.input_end import (
    SHORT_BY,
    add_set_screws,
    end_washer,
    input_blank,
    set_screw_for,
)
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.mating.stage import Mount, Room
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring


class NoDrive:
    def __init__(self, plan: Plan) -> None:
        self.plan, drive = plan, plan.drive
        if drive.adapter or plan.input_supported:
            self.way = cable_way(plan)
            turning = pulley_seat(plan) + SHOULDER if drive.through_bore else drive.outside_diameter
            self.room = Room(None, turning, cable_bore=self.way.far_bore)
        else:
            self.room = shaft_room(plan, input_bearing(plan))

    def build(self, mount: Mount | None) -> None:
        plan = self.plan
        if mount:
            ring = input_bearing(plan)
            length = max(14, ring.bore)
            _, top = carry_in_bearings(plan, mount, ring, length - SHORT_BY)
            _pulley_hub(plan, mount.cover, ring, top, top + length)
            close(plan, mount)
        elif plan.drive.adapter:
            plan.notes.append(
                "The gear's own adapter takes the motor. Name a `motor` that suits it to have it listed."
            )
        else:
            if plan.drive.through_bore:
                fit_bare_hub(plan, self.way)
            plan.notes.append(
                "The input is left open for a pulley or a coupling. Name a `motor` to have one mounted."
            )


def _pulley_hub(plan: Plan, cover: Blank, ring: Ring, low: float, high: float) -> None:
    hub = input_blank(plan, cover, "pulley-hub")
    outside = ring.bore + 2 * set_screw_for(ring.bore).diameter + 1
    hub.add(ring.shaft_shoulder, low, high, ring.bore)
    hub.add(outside, low + RUNNING, high, ring.bore)
    hub.name_diameter("bore", fitted(ring.bore, "H7"), low, bore=True)
    hub.notes.append("It stands for the pulley or gear that drives the joint: keep its bore and its length.")
    set_screws = add_set_screws(
        plan, hub, "pulley-set-screws", (low + high) / 2, outside, ring.bore, (0.0, 90.0)
    )
    washer, screw = end_washer(plan, "pulley", hub, high, ring.bore, SHORT_BY, up=False)
    plan.step(
        "Push the input-shaft through its bearings, and put on the pulley-hub. Tighten the washer's screw, "
        "which clamps the inner rings and their spacer.",
        hub.name,
        washer.name,
        screws=screw,
        aside=True,
    )
    plan.step("Lock the pulley-hub.", screws=set_screws[0], aside=True)
