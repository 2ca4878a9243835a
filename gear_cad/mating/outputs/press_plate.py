"""What clamps a component set's flexspline: the press plate, the pins and the friction shim."""

from gear_cad.mating import hardware
from gear_cad.mating.blank import Blank, rounded_down, rounded_up
from gear_cad.mating.plan import STEEL, Plan
from gear_cad.model.dimension import Dimension
from gear_cad.model.interface import Pins
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Motion, positions
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import pin_lengths
from gear_cad.standards.threads import thread

_SPACER_THICKNESS = 2.0  # where the vendor prints none
_RIM = 1.25  # between the plate's bore and its holes
_NOSE = 1.5
_TO_REAM = 0.2
_LEAST_WEB = 0.3  # between a hole and the plate's edge


def plate_thickness(plan: Plan) -> float:
    """0 where the heads sit on the boss."""
    printed, stated = plan.gear.press_plate, plan.design.press_plate
    if printed is None or not (printed.needed or stated.thickness_mm):
        return 0.0
    return stated.thickness_mm or (printed.thickness.nominal if printed.thickness else _SPACER_THICKNESS)


def _plate_bore(plan: Plan) -> float:
    seat = plan.gear.seats["flexspline"]
    inside_holes = seat.patterns[0].pcd_mm - thread(seat.patterns[0].thread).clearance - 2 * _RIM
    return max(0.0, rounded_down(min(seat.inside_diameter - 2 * _RIM, inside_holes), 0.5))


def centre_press_plate(plan: Plan, shaft: Blank) -> None:
    """A nose through the boss into the plate, whose edge would bite the diaphragm if it lay off centre."""
    printed, thickness, bore = plan.gear.press_plate, plate_thickness(plan), _plate_bore(plan)
    if printed and thickness and bore:
        tip = shaft.level(printed.z) - min(_NOSE, 0.75 * thickness)
        shaft.add(bore, tip, 0)
        shaft.chamfer(bore, tip)
        shaft.name_diameter("press-plate.nose", fitted(bore, "f7"), tip, bore=False, finish=None)


def make_press_plate(plan: Plan) -> tuple[str, ...]:
    printed, stated, thickness = plan.gear.press_plate, plan.design.press_plate, plate_thickness(plan)
    if printed is None or not thickness:
        return ()
    seat = plan.gear.seats["flexspline"]
    pattern = seat.patterns[0]
    screw = thread(pattern.thread)
    size = printed.diameter
    if stated.diameter_mm and stated.diameter_mm != size.nominal:
        size = Dimension(stated.diameter_mm, size.upper, size.lower)
    hole = screw.clearance if size.nominal - pattern.pcd_mm - screw.clearance >= 2 else screw.clearance_fine
    radius = stated.edge_radius_mm
    if radius is None:
        usual = printed.edge_radius.nominal if printed.edge_radius else 0.5
        radius = min(usual, thickness - 0.1, max(0.0, (size.nominal - pattern.pcd_mm - hole) / 2 - 0.05))
    _refuse_impossible(plan, size.nominal, pattern.pcd_mm + hole, thickness, radius)

    plate = plan.blank(
        "press-plate", Motion.FLEXSPLINE, printed.z, 1, stated.material or printed.material or STEEL
    )
    plate.keeps_material = True  # the vendor's rule, and not a matter of taste
    plate.add(size.nominal, 0, thickness, bore := _plate_bore(plan))
    if bore:
        plate.name_diameter("bore", fitted(bore, "H8"), 0, bore=True, finish=None)
    plate.round_corner(size.nominal, 0, round(radius, 3))
    plate.drill("flexspline-bolts", pattern.pcd_mm, pattern.angles, hole, up=False)
    plate.name_diameter("outside", size, 0, bore=False, finish=1.6)
    plate.name_face("boss-face", 0, pattern.pcd_mm, up=False)
    plate.hardness_hb = (stated.hardness_hb,) * 2 if stated.hardness_hb else printed.hardness_hb
    plate.notes.append("The rounded edge faces the diaphragm: blend it, and leave no burr.")
    return (plate.name,)


def _refuse_impossible(
    plan: Plan, diameter: float, over_holes: float, thickness: float, radius: float
) -> None:
    error = plan.design.error
    if diameter < over_holes + 2 * _LEAST_WEB:
        cause = f"Ø{diameter:g} leaves no rim round the screw holes, which reach Ø{over_holes:g}."
        raise error("press_plate.diameter_mm", cause)
    if radius >= thickness:
        raise error(
            "press_plate.edge_radius_mm", f"R{radius:g} does not fit on a plate {thickness:g} mm thick."
        )
    if diameter - 2 * radius <= over_holes:
        cause = f"R{radius:g} would run into the screw holes. Use less than {(diameter - over_holes) / 2:g}."
        raise error("press_plate.edge_radius_mm", cause)


def pins_of(plan: Plan) -> Pins | None:
    return plan.gear.interfaces["flexspline"].pins if plan.gear.options.pins else None


def pin_depth(plan: Plan) -> float:
    """How far the pins stand in our part: they end flush with the boss's inner face."""
    pins = pins_of(plan)
    if pins is None:
        return 0.0
    boss = plan.gear.seats["flexspline"].patterns[0].grip
    return next((n for n in pin_lengths() if n >= boss + 1.5 * pins.diameter), pin_lengths()[-1]) - boss


def drill_for_pins(plan: Plan, shaft: Blank) -> None:
    if pins := pins_of(plan):
        depth = rounded_up(pin_depth(plan) + 1)
        shaft.drill("pins", pins.pcd_mm, pins.angles, pins.diameter, up=True, depth=depth, fit="H7")


def ream_for_pins(plan: Plan, shaft: Blank) -> None:
    """The first step, so that no swarf reaches a bearing."""
    if pins := pins_of(plan):
        drill_for_pins(plan, shaft)
        depth = shaft.holes[-1].depth
        shaft.notes.append(
            f"Leave the pin holes at Ø{pins.diameter - _TO_REAM:g}. They are drawn as they are after "
            "assembly, where they are reamed with the flexspline."
        )
        plan.step(
            f"Screw the flexspline lightly to the bare {shaft.name}, and ream the {len(pins.angles)} pin "
            f"holes through both to Ø{pins.diameter:g} H7, {depth:g} mm into the {shaft.name}. Mark how "
            "the two stand, part them, and wash off all swarf."
        )


def fit_pins_and_shim(plan: Plan, shaft: Blank) -> tuple[str, ...]:
    bought = []
    if pins := pins_of(plan):
        depth, boss = pin_depth(plan), plan.gear.seats["flexspline"].patterns[0].grip
        name = "flexspline-pins"
        shape = hardware.pin_shape(
            name, shaft.motion, pins.diameter, shaft.z(-boss), depth + boss, shaft.direction
        )
        size, places = f"{pins.diameter:g} m6 x {depth + boss:g}", positions(pins.pcd_mm, pins.angles)
        bought.append(
            Hardware(name, "pin", size, "ISO 8734", "hardened steel", shape, places, seat="flexspline")
        )
    rating = plan.gear.interfaces["flexspline"].bolts
    if rating and rating.without_shim_nm:
        size = "the vendor's friction shim"
        bought.append(
            Hardware("friction-shim", "shim", size, rating.source, "steel", None, seat="flexspline")
        )
    return plan.buy(*bought)
