"""With no motor on the axis, the wave generator needs a shaft in two bearings of its own."""

from gear_cad.mating.bearing_pair import bore_for_pair, space_pair
from gear_cad.mating.blank import FAR, LATHE, Blank, rounded_down, rounded_up
from gear_cad.mating.drives.cover import cable_bore, neck_round, open_round_hub, share_fitting_length
from gear_cad.mating.drives.input_end import (
    end_hole_room,
    heads_height,
    input_blank,
    inside_screws,
    join_to_gear,
    least_at_gear,
    tap_end,
)
from gear_cad.mating.plan import Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.mating.stage import Mount, Room
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring, bearings

_SHAFT_WALL = 3.5
_SHORTEST_STUB = 8.0  # under a pulley


def input_bearing(plan: Plan) -> Ring:
    """A cam's screws must pass beside the journal; a hub's stub must not outgrow it."""
    if plan.drive.pattern:
        passing = [ring for ring in bearings() if ring.shaft_shoulder <= min(inside_screws(plan), 30)]
        return (passing or bearings()[:1])[-1]
    return next((ring for ring in bearings() if ring.bore >= plan.drive.diameter.nominal), bearings()[-1])


def _body(plan: Plan, ring: Ring) -> float:
    slim = ring.shaft_shoulder <= inside_screws(plan)
    return ring.shaft_shoulder if slim else max(least_at_gear(plan), ring.shaft_shoulder)


def shaft_room(plan: Plan, ring: Ring) -> Room:
    turning = max(_body(plan, ring), least_at_gear(plan))
    return Room("input-cover", turning, neck_round(plan, turning, ring.outside), cable_bore=cable_bore(plan))


def carry_in_bearings(
    plan: Plan, mount: Mount, ring: Ring, overhang: float, reach: float = 0.0
) -> tuple[Blank, float]:
    """Gives the shaft, and the level of the cover's end, out of which the shaft stands by `overhang`.

    That end lies at the level `reach`, or beyond.
    """
    cover, body = mount.cover, _body(plan, ring)
    end = cover.level(plan.drive.end_z)
    clear = open_round_hub(plan, mount, max(body, least_at_gear(plan)), max(heads_height(plan, 0.0), 2.0))
    inner = end + rounded_up(clear - end, 0.5)
    outer = inner + rounded_up(
        max(ring.width + max(8, ring.bore / 2), max(mount.floor + 1, reach) - ring.width - inner)
    )
    top = outer + ring.width

    shaft = input_blank(plan, cover, "input-shaft")
    shaft.add(body, end, inner - RUNNING)
    shaft.add(ring.shaft_shoulder, end, inner)
    shaft.add(ring.bore, end, top + overhang)
    shaft.locator = "input-bearing.journal"
    shaft.name_diameter(shaft.locator, fitted(ring.bore, "js6"), inner, bore=False)
    shaft.lead_in(ring.bore, top + overhang)
    tap_end(shaft, "pulley-screw", ring.bore, up=False)

    cover.cut(FAR, low=top)
    bore_for_pair(cover, "input-bearing", ring, inner, outer)
    for surface in ("input-bearing.bore", "input-bearing.outer-bore"):
        cover.run_true(surface, LATHE)
    # The vendor's limits for a motor flange apply to what stands in its place.
    cover.name_face("motor-mount.face", top, ring.outside, up=True)
    cover.name_diameter("motor-mount.pilot", fitted(ring.outside, "H7"), top, bore=True)
    share_fitting_length(plan, mount, inner + ring.width, shaft, end, inner)
    pair = space_pair(plan, "input-bearing", ring, shaft, inner, outer)
    text = f"Press the bearings into the {cover.name} by their outer rings, with the {pair[1]} between them."
    plan.step(text, cover.name, *pair, aside=True)
    join_to_gear(plan, shaft, body, aside=True)  # after the bearings, in which the bare shaft is gauged
    bore = rounded_down(min(ring.bore, plan.drive.diameter.nominal) - 2 * _SHAFT_WALL, 1.0)
    if plan.drive.pattern and bore >= 2 * _SHAFT_WALL:  # a hub's stub has a thread in that end
        shaft.cut(bore, high=min(top - ring.width, top + _SHORTEST_STUB - end_hole_room(ring.bore)))
    plan.notes.append(
        f"The input-shaft runs in two bearings {ring.designation}, which `check` holds against "
        "the belt's pull and the wave generator's thrust."
    )
    return shaft, top
