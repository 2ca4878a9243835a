"""With no motor on the axis, the wave generator needs a shaft in two bearings of its own."""

from gear_cad.mating import hardware
from gear_cad.mating.blank import FAR, Blank, rounded_up
from gear_cad.mating.cover import close, open_round_hub, share_fitting_length
from gear_cad.mating.feet import Foot
from gear_cad.mating.input_end import (
    SHORT_BY,
    add_set_screws,
    end_washer,
    heads_height,
    input_blank,
    join_to_gear,
    tap_end,
)
from gear_cad.mating.need import Need, set_screw_for
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring

_COAXIAL = 0.01


def carry_in_bearings(plan: Plan, need: Need, foot: Foot) -> None:
    cover, ring = foot.cover, need.bearing
    assert ring is not None
    end = cover.level(plan.drive.end_z)
    clear = open_round_hub(plan, foot, need.widest, max(heads_height(plan, need), 2.0))
    inner = end + rounded_up(clear - end, 0.5)
    outer = inner + rounded_up(max(ring.width + max(8, ring.bore / 2), foot.floor + 1 - ring.width - inner))
    top = outer + ring.width
    pulley_end = top + max(14, ring.bore)

    shaft = input_blank(plan, cover, "input-shaft")
    shaft.add(need.body, end, inner - RUNNING)
    shaft.add(ring.shaft_shoulder, end, inner)
    shaft.add(ring.bore, end, pulley_end - SHORT_BY)
    shaft.locator = "input-bearing.journal"
    shaft.name_diameter(shaft.locator, fitted(ring.bore, "js6"), inner, bore=False)
    tap_end(shaft, "pulley-screw", ring.bore, up=False)
    join_to_gear(plan, need, shaft, aside=True)

    cover.cut(FAR, low=top)
    cover.cut(ring.housing_shoulder)
    cover.cut(ring.outside, high=inner + ring.width)
    cover.cut(ring.outside, low=outer)
    for name, level in (("input-bearing.bore", inner), ("input-bearing.outer-bore", outer)):
        cover.name_diameter(name, fitted(ring.outside, "H7"), level + 1, bore=True)
        cover.tolerate("concentricity", name, _COAXIAL, cover.locator)
    # The vendor's limits for a motor flange apply to what stands in its place.
    cover.name_face("motor-mount.face", top, ring.outside, up=True)
    cover.name_diameter("motor-mount.pilot", fitted(ring.outside, "H7"), top, bore=True)
    share_fitting_length(plan, foot, inner + ring.width, shaft, end, inner)
    pair = plan.buy(
        hardware.bearing("inner-input-bearing", ring, shaft, inner),
        hardware.bearing("outer-input-bearing", ring, shaft, outer),
    )
    plan.step(f"Press both bearings into the {cover.name}.", cover.name, *pair, aside=True)
    _pulley_hub(plan, cover, ring, top, pulley_end)
    close(plan, foot)
    plan.notes.append(
        f"The input-shaft runs in two bearings {ring.designation}, chosen by size alone: check them against "
        "the belt's pull and the wave generator's thrust."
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
        "Push the input-shaft through them, and put on the pulley-hub. Shim behind the washer until its "
        "screw just takes out the bearings' play, then tighten the set screws.",
        hub.name,
        washer,
        *set_screws,
        screws=screw,
        aside=True,
    )
