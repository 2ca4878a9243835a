"""A motor beside the joint, in slots: the arm that holds it, its screws and its pulley."""

from dataclasses import dataclass, replace
from math import ceil, copysign, floor, hypot

from gear_cad.mating import hardware
from gear_cad.mating.blank import Blank, rounded_down, rounded_up
from gear_cad.mating.drives.motor_mount import motor_hardware
from gear_cad.mating.plan import ALUMINIUM, Plan
from gear_cad.mating.screws import (
    COVER_GRADE,
    SPARE_THREAD,
    standard_length,
    usual_torque,
)
from gear_cad.mating.stage import Misfit
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Arm, HoleCircle, Slots, Spot, positions, turned_by
from gear_cad.sizing.belt import BeltDrive
from gear_cad.standards.motors import MotorFrame

FLANGE = 1.0  # of the motor's pulley: its thickness, and how far it stands above the belt
SIDE_PLAY = 0.5  # each side of the belt
_PULLEY_HUB = 6.5
_TRAVELS = (8.0, 6.0, 4.0)
_PILOT_PLAY = 0.4
_LEAST_WEB = 1.5
_MOST_WASHERS = 4
_LEAST_STEP = 3.0  # from the plate to its arm, that is worth milling
_SPARE = 0.25  # of the clearance round a head, which is not worth a scallop
_EDGE = 2.0  # beyond a washer
# The envelopes of washers and nuts, in diameters of their screw.
_WASHER_ACROSS, _WASHER_THICK, _NUT_HIGH = 2.25, 0.2, 0.9
_BRIGHT = (0.78, 0.8, 0.82)


@dataclass(frozen=True, slots=True)
class MotorSeat:
    """The end of the arm, about the motor's own axis, with the slots along X."""

    motor: MotorFrame

    @property
    def least_thickness(self) -> float:
        """Of a plate that holds a motor of that size."""
        return rounded_up(max(4.0, self.motor.body / 10))

    @property
    def washer(self) -> float:
        return round(_WASHER_THICK * self.motor.screw.diameter, 1)

    def screws_into_face(self, thickness: float) -> tuple[float, int] | None:
        """Their length, and the washers under each head, that suit the depth of the motor's threads."""
        screw, deepest = self.motor.screw, self.motor.flange - SPARE_THREAD / 2
        for washers in range(1, _MOST_WASHERS + 1):
            grip = round(thickness + washers * self.washer, 3)
            if fitting := [n for n in screw.lengths if screw.diameter <= round(n - grip, 3) <= deepest]:
                return fitting[-1], washers
        return None

    def arm_thickness(self, least: float, plate: float) -> float:
        """That of the plate, unless that is much more than the arm needs, or suits no screw."""
        thin = max(least, self.least_thickness)
        thinner = [n / 2 for n in range(ceil(2 * thin), floor(2 * plate) + 1)]
        for thickness in [plate] * (plate < thin + _LEAST_STEP) + thinner:
            if not self.motor.tapped or self.screws_into_face(thickness):
                return thickness
        return plate

    @property
    def angles(self) -> tuple[float, ...]:
        holes = self.motor.holes
        return tuple(180 / holes + 360 * n / holes for n in range(holes))

    @property
    def spots(self) -> tuple[Spot, ...]:
        return positions(self.motor.pcd, self.angles)

    @property
    def travel(self) -> float:
        """The longest at which the screws' slots stay clear of the pilot's."""
        apart = (self.motor.pilot + _PILOT_PLAY + self.motor.screw.clearance) / 2 + _LEAST_WEB
        for travel in _TRAVELS:
            if all(hypot(max(abs(x) - travel, 0), y) >= apart for x, y in self.spots):
                return travel
        raise Misfit(f"the screws of {self.motor.name} stand too near its pilot to run in slots")

    def half(self, axis: int) -> float:
        """Along X (0) or across it (1), without the travel."""
        screws = max(abs(spot[axis]) for spot in self.spots) + _WASHER_ACROSS * self.motor.screw.diameter / 2
        return rounded_up(max(screws + _EDGE, self.motor.pilot / 2 + 2 * _EDGE, self.motor.body / 2))

    @property
    def under_belt(self) -> float:
        """From the plate to the belt's edge: the screws and the pulley's hub lie between."""
        screw = self.motor.screw
        nut = (_WASHER_THICK + _NUT_HIGH) * screw.diameter + 2 * screw.pitch + 2
        stands = screw.head_height + _MOST_WASHERS * self.washer if self.motor.tapped else nut
        return rounded_up(max(_PULLEY_HUB + 0.5, stands + 0.5) + FLANGE + SIDE_PLAY, 0.5)


def add_arm(bracket: Blank, seat: MotorSeat, low: float, high: float, centres: float, angle: float) -> None:
    motor, travel = seat.motor, seat.travel
    z_min, z_max = sorted((bracket.z(low), bracket.z(high)))
    reach, width = rounded_up(centres + seat.half(0) + travel / 2), 2 * seat.half(1)
    root = max(width / 2, bracket.outside / 2 - 1)
    bracket.arms.append(Arm(z_min, z_max, root, reach, width, angle, 4.0))
    screws = tuple(_on_the_drawing(_placed(spot, round(centres, 1), angle), angle) for spot in seat.spots)
    middle = (_on_the_drawing(_placed((0.0, 0.0), centres, angle), angle),)
    bracket.slots += [
        Slots("motor-screws", screws, motor.screw.clearance, travel, z_min, z_max, angle),
        Slots("motor-pilot", middle, round(motor.pilot + _PILOT_PLAY, 1), travel, z_min, z_max, angle),
    ]


def enclose(bracket: Blank, holes: HoleCircle, head: float) -> None:
    """Widens a rim that the heads of those screws would notch all round."""
    if holes.pcd - head + 2 * _SPARE < bracket.outside < (past := holes.pcd + head + 2 * _LEAST_WEB):
        bracket.widen(rounded_up(past))


def clear_screws(bracket: Blank, holes: HoleCircle, name: str, head: float) -> None:
    """Holes over those screws of a circle that the bracket would hide. Near its edge they open as notches."""
    arm, radius, enclosed, scallops = bracket.arms[0], holes.pcd / 2, [], []
    if bracket.outside >= holes.pcd + head + 2 * _LEAST_WEB:
        bracket.drill(name, holes.pcd, holes.angles, head, up=False)
        return
    ends = sorted(map(bracket.z, bracket.span()))
    for number, angle in enumerate(holes.angles, 1):
        along, across = turned_by((radius, 0.0), angle - arm.angle)
        in_arm = arm.width / 2 - abs(across) if along > 0 else -head
        in_ring = bracket.outside / 2 - radius
        depth, spot = max(in_arm, in_ring), turned_by((radius, 0.0), angle)
        if depth >= head / 2 + _LEAST_WEB:
            enclosed.append(_on_the_drawing(spot, arm.angle))
        elif -head / 2 + _SPARE < depth <= 0:  # a scallop
            scallops.append(_on_the_drawing(spot, arm.angle))
        elif depth > 0:
            way = arm.angle + copysign(90, across) if in_arm > in_ring else angle
            shift = turned_by((head / 2, 0.0), way)
            centre = _on_the_drawing((spot[0] + shift[0], spot[1] + shift[1]), arm.angle)
            bracket.slots.append(
                Slots(f"{name}-{number}", (centre,), head, head, ends[0], ends[1], way % 180)
            )
    for label, spots in ((name, enclosed), (f"{name}-scallops", scallops)):
        if spots:
            bracket.slots.append(Slots(label, tuple(spots), head, 0.0, ends[0], ends[1]))


def _on_the_drawing(spot: Spot, angle: float) -> Spot:
    """To a tenth: along the arm, and across a pair."""
    along, across = turned_by(spot, -angle)
    x, y = turned_by((round(along, 1), round(2 * across, 1) / 2), angle)
    return round(x, 6) + 0.0, round(y, 6) + 0.0


def _placed(spot: Spot, centres: float, angle: float) -> Spot:
    x, y = turned_by((centres + spot[0], spot[1]), angle)
    return round(x, 3) + 0.0, round(y, 3) + 0.0


def buy_motor(
    plan: Plan, seat: MotorSeat, bracket: Blank, low: float, centres: float, angle: float, speed: float
) -> str:
    """It hangs under the bracket, beside the joint, with its shaft outwards."""
    under = Blank("", bracket.motion, bracket.z(low), bracket.way(up=False))
    bought, stated = motor_hardware(plan, seat.motor, under, 0.0), plan.design.motor
    assert bought.shape is not None
    angles = tuple((one + angle) % 360 for one in seat.angles)
    holes = tuple(replace(circle, angles=angles) if circle.pcd else circle for circle in bought.shape.holes)
    return plan.buy(
        replace(
            bought,
            shape=replace(bought.shape, holes=holes),
            positions=(_placed((0.0, 0.0), centres, angle),),
            mass_kg=stated.mass_kg,
            inertia_kgm2=stated.rotor_inertia_kgm2,
            speed=speed * stated.ratio,
        )
    )[0]


def buy_motor_screws(
    plan: Plan, seat: MotorSeat, bracket: Blank, low: float, high: float, centres: float, angle: float
) -> tuple[str, ...]:
    """Washers bridge the slots. Nuts take the screws of a motor with no threads. The screws come last."""
    motor, screw = seat.motor, seat.motor.screw
    spots = tuple(_placed(spot, centres, angle) for spot in seat.spots)
    washers = 1
    if motor.tapped:
        if (found := seat.screws_into_face(high - low)) is None:
            raise Misfit(f"no {screw.name} screw suits the {motor.flange:g} mm of thread in {motor.name}")
        length, washers = found
    washer = round(washers * seat.washer, 1)

    def ring(name: str, kind: str, standard: str, outside: float, start: float, height: float) -> Hardware:
        shape = Blank(name, bracket.motion, bracket.z(start), bracket.direction)
        shape.add(outside, 0, height, screw.tap_drill if kind == "nut" else screw.clearance_fine)
        return Hardware(name, kind, screw.name, standard, "steel", shape.finish(_BRIGHT), spots)

    bought = [ring("motor-washers", "washer", "ISO 7089", _WASHER_ACROSS * screw.diameter, high, washer)]
    if washers > 1:
        bought[0] = replace(bought[0], designation=f"{screw.name}, a stack of {washers}")
    grip = high - low + washer
    if motor.tapped:
        level = high + washer
    else:
        nut = round(_NUT_HIGH * screw.diameter, 1)
        bought.append(ring("motor-nuts", "nut", "ISO 4032", screw.head_diameter, high + washer, nut))
        grip += motor.flange
        level, length = low - motor.flange, standard_length(screw, grip + nut + screw.pitch)
    screws = hardware.screws(
        "motor-screws",
        screw,
        length,
        bracket,
        level=level,
        up=not motor.tapped,
        grip=grip,
        pcd=0.0,
        angles=(0.0,),
        grade=COVER_GRADE,
        tightening_nm=usual_torque(screw, COVER_GRADE),
    )
    return plan.buy(*bought, replace(screws, positions=spots))


def buy_pulley(
    plan: Plan, seat: MotorSeat, belt: BeltDrive, at: Blank, edge: float, centres: float, angle: float
) -> str:
    """Drawn as the room that it may take, with its hub towards the motor. `edge` is the belt's near one."""
    profile, shaft = belt.profile, seat.motor.shaft
    outside = profile.outside_diameter(belt.motor_teeth)
    flange = rounded_up(outside + 2 * (profile.height - profile.tooth + FLANGE))
    low, high = edge - SIDE_PLAY, edge + belt.width + SIDE_PLAY
    between_screws = seat.motor.pcd - _WASHER_ACROSS * seat.motor.screw.diameter - 2
    shape = Blank("motor-pulley", at.motion, at.origin, at.direction)
    shape.material = ALUMINIUM
    shape.add(outside, low, high, shaft)
    shape.add(flange, low - FLANGE, low, shaft)
    shape.add(flange, high, high + FLANGE, shaft)
    shape.add(rounded_down(min(shaft + 10, between_screws), 1), low - FLANGE - _PULLEY_HUB, low, shaft)
    designation = (
        f"Timing pulley {profile.name}, {belt.motor_teeth} teeth, for a {belt.width:g} mm belt, bore "
        f"Ø{shaft:g}, two flanges; with its hub at most {high - low + 2 * FLANGE + _PULLEY_HUB:g} long"
    )
    part = shape.finish(_BRIGHT)
    spot = (_placed((0.0, 0.0), centres, angle),)
    return plan.buy(
        Hardware(shape.name, "pulley", designation, "", "aluminium", part, spot, speed=belt.ratio)
    )[0]
