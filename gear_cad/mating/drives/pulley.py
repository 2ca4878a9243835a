"""The toothed pulley on the gear's input: on the gear's own shaft, or on ours in two bearings."""

from gear_cad.mating import hardware
from gear_cad.mating.blank import FAR, Blank, rounded_down, rounded_up
from gear_cad.mating.drives.bracket import SIDE_PLAY
from gear_cad.mating.drives.clamp import Clamp, clamp_screw, keyway_in_clamp
from gear_cad.mating.drives.hollow_hub import Adapter, hub_blank, least_bore, open_bore, widest_through_pilot
from gear_cad.mating.drives.input_bearings import input_bearing
from gear_cad.mating.drives.input_end import (
    SHORT_BY,
    buy_key,
    end_washer,
    join_to_gear,
    least_at_gear,
    tap_end,
)
from gear_cad.mating.plan import ALUMINIUM, HARD_ALUMINIUM, STEEL, Plan
from gear_cad.mating.relief import RUNNING
from gear_cad.mating.stage import Misfit
from gear_cad.model.dimension import Dimension
from gear_cad.model.findings import Status
from gear_cad.model.interface import InputStyle
from gear_cad.model.joint import AssemblyStep
from gear_cad.model.part import Keyway, Motion
from gear_cad.sizing import ShaftBearing, shaft_bearing_findings
from gear_cad.sizing.belt import PULLEY_WALL, BeltDrive, least_gear_pulley
from gear_cad.standards.bearings import bearing_named
from gear_cad.standards.belts import BeltProfile
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import Ring, bearings, key_lengths, key_section

_RUN_OUT = 0.05
_OVER_SIZE = 0.05  # pulleys are cut oversize, never under
_RIM = 3.0  # under the teeth, where the pulley is bored for lightness
_WIDEST_WEB = 30.0  # times its thickness
_FOOT = 4.0  # past the shaft's end
_CUTTER_RUN_OUT = 3.0
_ROUND_KEY = 7.0  # from the pulley's root to its bore, on the diameter
_KEY_FOR = ((10, 3.0), (12, 4.0), (17, 5.0), (FAR, 6.0))  # widths, by the largest shaft
_SHORTEST_KEY = 2.3  # times its width: the round ends carry nothing
_THICKEST_STUB = 20.0
BEARING_TO_BELT = 4.0  # at most, from the outer one's face to the belt's edge


def _teeth(pulley: Blank, belt: BeltDrive, edge: float) -> float:
    """Drawn as their outside cylinder. The motor's pulley has the flanges. Gives the level of their end."""
    profile, top = belt.profile, edge + belt.width + SIDE_PLAY
    outside = profile.outside_diameter(belt.gear_teeth)
    pulley.add(outside, edge - SIDE_PLAY, top)
    pulley.name_diameter("teeth", Dimension(outside, _OVER_SIZE, 0.0), edge, bore=False, finish=None)
    pulley.notes.append(
        f"Cut {belt.gear_teeth} teeth for {profile.name} belts ({profile.pitch:g} mm pitch) on Ø{outside:g}; "
        f"pitch diameter {profile.pitch_diameter(belt.gear_teeth):.2f}. Or turn the part from pulley stock."
    )
    return top


def too_small(profile: BeltProfile, teeth: int, least_root: float, key: str, where: str) -> Misfit:
    enough = next(n for n in range(teeth, 10_000) if profile.root_diameter(n) >= least_root)
    return Misfit(
        f"a {profile.name} pulley of {teeth} teeth is too small for {where}: "
        f"`belt.{key}` must be {enough} or more, or the pitch coarser"
    )


def adapter_for(plan: Plan, belt: BeltDrive) -> Adapter | None:
    """For a pulley that cannot sit on a hollow shaft: too small for its screws, or too wide for its cover."""
    profile, teeth, drive = belt.profile, belt.gear_teeth, plan.drive
    root, least = profile.root_diameter(teeth), least_gear_pulley(plan.gear.variant)
    if not drive.through_bore:
        if root < least:
            raise too_small(profile, teeth, least, "gear_teeth", "the gear's input")
        return None
    if root >= least and (drive.pattern or profile.outside_diameter(teeth) < widest_through_pilot(plan) - 1):
        return None
    bore = least_bore(plan)

    def takes(root: float) -> bool:
        return Adapter.under(plan, root - 2 * PULLEY_WALL).bore >= bore

    if takes(root):
        return Adapter.under(plan, root - 2 * PULLEY_WALL)
    if root >= least:
        raise Misfit(f"its cover cannot pass a pulley of {teeth} teeth: take fewer `belt.gear_teeth`")
    roots = map(profile.root_diameter, range(teeth, 10_000))
    enough = next(one for one in roots if one >= least or takes(one))
    raise too_small(profile, teeth, enough, "gear_teeth", f"a Ø{bore:g} bore round the cable way")


def pulley_on_adapter(
    plan: Plan, belt: BeltDrive, adapter: Adapter, like: Blank, edge: float
) -> tuple[float, AssemblyStep]:
    """Gives the belt's edge, and the step that bolts the pulley on, which comes after the cover."""
    hub, pulley = hub_blank(plan, "input-hub", HARD_ALUMINIUM), hub_blank(plan, "input-pulley", ALUMINIUM)
    end = like.level(plan.drive.end_z)
    # The teeth stand on a foot, so that the belt runs clear of the hub's face.
    face = max(Adapter.face(plan), rounded_down(edge - end - SIDE_PLAY - RUNNING, 0.5))
    start = max(round(edge - end - SIDE_PLAY, 3), face + RUNNING)
    _teeth(pulley, belt, start + SIDE_PLAY)
    root = belt.profile.root_diameter(belt.gear_teeth)
    pulley.add(rounded_down(min(root, least_at_gear(plan)), 0.5), face, start)
    screws = adapter.join(plan, hub, pulley, face)
    pulley.run_true("teeth", _RUN_OUT)
    plan.notes.append(_overhang(plan, belt, start + SIDE_PLAY + belt.width / 2))
    step = AssemblyStep("Bolt the input-pulley to the input-hub.", screws, adds=(pulley.name, screws))
    return end + start + SIDE_PLAY, step


def pulley_on_gear(plan: Plan, belt: BeltDrive, like: Blank, edge: float) -> float:
    """`edge` is the lowest level of `like` for the belt, which is given back, or a higher one."""
    pulley, foot = hub_blank(plan, "input-pulley", ALUMINIUM), least_at_gear(plan)
    root, end = belt.profile.root_diameter(belt.gear_teeth), like.level(plan.drive.end_z)
    neck = foot if root >= foot else rounded_down(min(root, foot - 2), 0.5)  # the cutter runs out over it
    clamp = clamp_on_shaft(plan)
    if neck < foot:
        edge = max(edge, end + _FOOT + _CUTTER_RUN_OUT + SIDE_PLAY)
    inner = SHORT_BY - (plan.drive.z_max - plan.drive.z_min)  # where a clamp on the gear's shaft starts
    if clamp:
        edge = max(edge, end + rounded_up(inner + clamp.width + _CUTTER_RUN_OUT + SIDE_PLAY, 0.5))
    start = round(edge - end - SIDE_PLAY, 3)
    top = _teeth(pulley, belt, start + SIDE_PLAY)
    pulley.add(neck, min(0, start), top)
    pulley.add(foot, 0, _FOOT if neck < foot else start)
    if plan.drive.through_bore:
        open_bore(plan, pulley)
    else:
        pulley.cut(plan.drive.diameter.nominal)
    recess = rounded_down(root - 2 * _RIM, 1.0)
    if start > 0 and recess > foot:
        pulley.cut(recess, low=start + _RIM)
    if clamp:
        _clamp_on(plan, pulley, clamp, inner, neck)
    else:
        join_to_gear(plan, pulley, foot, aside=False)
    pulley.locator, pulley.locating_face = "input.shaft", None if clamp else "input.shoulder"
    pulley.run_true("teeth", _RUN_OUT)
    if (beyond := edge - end + belt.width / 2) > 0:
        plan.notes.append(_overhang(plan, belt, beyond))
    return edge


def _overhang(plan: Plan, belt: BeltDrive, beyond: float) -> str:
    text = f"The belt's middle lies {beyond:g} mm beyond the end of the gear's shaft."
    limit = plan.gear.variant.figure("input_bearing", "radial_load_n")
    if limit is None:
        return text
    shaft = max(part.z_max - part.z_min for part in plan.gear.members if part.motion is Motion.INPUT)
    return (
        f"{text} By the lever about its far end, that is as {belt.pull_n * (1 + beyond / shaft):.0f} N "
        f"on the shaft itself, where the vendor allows {limit:g} N."
    )


def clamp_on_shaft(plan: Plan) -> Clamp | None:
    """For a gear with a solid shaft of its own."""
    size = plan.drive.diameter.nominal
    return Clamp(size, clamp_screw(size)) if plan.drive.style is InputStyle.SOLID_SHAFT else None


def _clamp_on(plan: Plan, pulley: Blank, clamp: Clamp, inner: float, neck: float) -> None:
    pulley.material = HARD_ALUMINIUM
    pulley.add(neck, inner, max(pulley.span()[0], inner), clamp.bore)
    pulley.add(clamp.outside, inner, inner + clamp.width, clamp.bore)
    clamp.cut(pulley, inner + clamp.width / 2, inner, inner + clamp.width + _CUTTER_RUN_OUT - 1)
    key: tuple[str, ...] = ()
    if (keyway := plan.drive.keyway) and keyway.width:
        keyway_in_clamp(plan, pulley, inner, pulley.span(clamp.bore, clamp.bore + 1)[1])
        key = buy_key(plan, keyway.z_max - keyway.z_min)[0]
    size = plan.size("input", fitted(clamp.bore, plan.drive.mating_fit), bore=True)
    pulley.name_diameter("input.shaft", size, inner, bore=True)
    (screw,) = plan.buy(clamp.bought_screw("pulley-clamp-screw"))
    holds = clamp.holds_n() * clamp.bore / 2000
    text = (
        f"Degrease the gear's shaft. Push the input-pulley {-inner:g} mm onto it, and "
        f"tighten the clamp, which alone holds about {holds:.2g} Nm."
    )
    plan.step(text, pulley.name, *key, screws=screw)
    plan.steps.insert(1, plan.steps.pop())  # before any flange hides the screw


def pulley_on_shaft(plan: Plan, belt: BeltDrive, shaft: Blank, ring: Ring, face: float, edge: float) -> None:
    """Keyed. The screw in the shaft's end clamps it against the bearing, whose outer face is at `face`."""
    pulley = plan.blank("input-pulley", Motion.INPUT, shaft.origin, shaft.direction, ALUMINIUM)
    root = belt.profile.root_diameter(belt.gear_teeth)
    stub = min(ring.bore, _THICKEST_STUB, rounded_down(root - _ROUND_KEY, 1.0))
    top = _teeth(pulley, belt, edge)
    length = max((n for n in key_lengths() if n <= top - face - 3.5), default=key_lengths()[0])
    usual = next(width for up_to, width in _KEY_FOR if stub <= up_to)
    width = min(usual, max(_KEY_FOR[0][1], rounded_down(length / _SHORTEST_KEY, 1.0)))
    height, depth = key_section(width)
    # A spacer bears on the inner ring: a nose that small would be cut through by the keyway.
    pulley.add(stub + _ROUND_KEY, face + RUNNING, edge - SIDE_PLAY)
    pulley.add(
        min(max(ring.shaft_shoulder, stub + _ROUND_KEY), ring.outside), face + RUNNING, edge - SIDE_PLAY
    )
    pulley.cut(stub)
    if (recess := rounded_down(root - 2 * _RIM, 1.0)) >= (hub := 2 * stub + _ROUND_KEY) + 2 * _RIM:
        pulley.cut(
            recess, low=edge - SIDE_PLAY + max(_RIM, rounded_up(recess / _WIDEST_WEB, 0.5)), inside=hub
        )
    pulley.locator = "bore"
    pulley.name_diameter("bore", fitted(stub, "H7"), edge, bore=True)
    pulley.run_true("teeth", _RUN_OUT)

    spacer = plan.blank("pulley-spacer", Motion.INPUT, shaft.origin, shaft.direction, STEEL)
    spacer.keeps_material = True
    spacer.add(ring.shaft_shoulder, face, face + RUNNING, stub)
    spacer.name_diameter("bore", fitted(stub, "E9"), face, bore=True, finish=None)

    shaft.holes = [holes for holes in shaft.holes if holes.name != "pulley-screw"]
    if stub < ring.bore:
        shaft.cut(FAR, low=face - SHORT_BY, inside=stub)
        shaft.name_diameter("pulley-seat", fitted(stub, "h6"), edge, bore=False)
    shaft.lead_in(stub, top - SHORT_BY)
    tap_end(shaft, "pulley-screw", stub, up=False)
    start = rounded_up((face + RUNNING + top - SHORT_BY - length) / 2, 0.25)
    for part, floor, fit, ends in (
        (shaft, stub / 2 - depth, "N9", (start, start + length)),
        (pulley, stub / 2 - depth + height + 0.2, "JS9", (face + RUNNING, top)),
    ):
        low, high = sorted(map(part.z, ends))
        part.keyways.append(Keyway(stub, round(floor, 3), fitted(width, fit), low, high))
    key = plan.buy(
        hardware.listed("pulley-key", "key", f"A {width:g} x {height:g} x {length:g}", "DIN 6885", "C45")
    )
    washer, screw = end_washer(plan, "pulley", pulley, top, stub, SHORT_BY, up=False)
    plan.step(
        "Put the pulley-spacer, the key and the input-pulley on the input-shaft. Hold the pulley, and "
        "clamp them with the washer and the screw.",
        spacer.name,
        *key,
        pulley.name,
        washer.name,
        screws=screw,
    )


def bearing_for_pull(plan: Plan, belt: BeltDrive) -> Ring:
    """The smallest pair that carries the belt's pull and the wave generator's thrust for the duty's life."""
    smallest = input_bearing(plan)
    rings = [smallest]
    rings += [
        one for one in bearings() if one.bore > smallest.bore and one.outside < plan.wave_generator_diameter
    ]

    def trouble(ring: Ring) -> tuple[int, int]:
        rated = bearing_named(ring.designation)
        assert rated is not None
        apart = ring.width + max(8, ring.bore / 2)
        pair = [ShaftBearing(rated, ring.designation, at) for at in (-apart, 0.0)]
        load_at = ring.width / 2 + BEARING_TO_BELT + belt.width / 2
        statuses = [
            one.status for one in shaft_bearing_findings(pair, "input", load_at, 1, plan.gear, plan.design)
        ]
        return statuses.count(Status.FAIL), statuses.count(Status.WARN)

    return next((ring for ring in rings if trouble(ring) == (0, 0)), None) or min(rings, key=trouble)
