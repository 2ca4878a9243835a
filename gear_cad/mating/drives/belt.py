"""Belt drive: a toothed pulley on the gear's input, and a motor beside the joint on a slotted bracket."""

from dataclasses import replace
from math import ceil, pi, radians

from gear_cad.design.belt import Belt
from gear_cad.mating.blank import FAR, Blank, rounded_up, spaced
from gear_cad.mating.drives.bracket import (
    SIDE_PLAY,
    MotorSeat,
    add_arm,
    buy_motor,
    buy_motor_screws,
    buy_pulley,
    clear_screws,
    enclose,
)
from gear_cad.mating.drives.cable_tube import cable_way, fit_cable_tube
from gear_cad.mating.drives.cover import close
from gear_cad.mating.drives.input_bearings import carry_in_bearings, shaft_room
from gear_cad.mating.drives.input_end import SHORT_BY, least_at_gear
from gear_cad.mating.drives.motor_choice import stated_motor
from gear_cad.mating.drives.pulley import (
    BEARING_TO_BELT,
    adapter_for,
    bearing_for_pull,
    clamp_on_shaft,
    pulley_on_adapter,
    pulley_on_gear,
    pulley_on_shaft,
    too_small,
)
from gear_cad.mating.lighten import hollow_out
from gear_cad.mating.plan import ALUMINIUM, Plan
from gear_cad.mating.relief import RUNNING, deepest
from gear_cad.mating.screws import (
    COVER_GRADE,
    HEAD_CLEARANCE,
    bolt_together,
    cover_engagement,
    grip_for,
    room_for_threads,
    usable_threads,
)
from gear_cad.mating.stage import Misfit, Mount, Room
from gear_cad.model.joint import AssemblyStep, Hardware
from gear_cad.model.part import BeltSpan, HoleCircle
from gear_cad.sizing.belt import belt_of
from gear_cad.standards.belts import belt_length, belt_source, centre_distance, span_angle
from gear_cad.standards.threads import thread

_BESIDE = 3.0  # between the joint and the motor, at the near end of the slots
_TILT = 0.25  # degrees, of the motor under the belt's pull
_FLAT, _SQUARE = 0.1, 0.05
_ALUMINIUM_MPA = 69_000
_USUAL_RIM = 40.0  # that the joint adds to the gear's diameter
_THINNEST_PULLEY = 1.25  # under the teeth of a bought one
_LEAST_IN_MESH = 6
_DEFLECTION = 1 / 64  # of the span, as SDP/SI measures tension
_RUBBER = (0.13, 0.13, 0.14)


def _over_head(hole: float) -> float:
    """The hole that passes the head of the screw for that clearance hole."""
    screw = max(
        (one for one in usable_threads() if one.diameter < hole),
        key=lambda one: one.diameter,
        default=thread("M3"),
    )
    return rounded_up(screw.head_diameter + HEAD_CLEARANCE, 0.5)


class BeltDrive:
    def __init__(self, plan: Plan) -> None:
        if plan.drive.adapter:
            raise Misfit("the gear's own adapter takes a motor on the axis")
        self.plan, self.asked = plan, plan.design.belt or Belt()
        if (motor := stated_motor(plan.design)) is None:
            raise Misfit("it needs a motor")
        self.belt, self.seat = belt_of(plan.gear, plan.design), MotorSeat(motor)
        self.adapter = adapter_for(plan, self.belt)
        self._refuse_small_motor_pulley()
        self.way = cable_way(plan, self.adapter.bore if self.adapter else None)
        self.ring = None if plan.input_supported else bearing_for_pull(plan, self.belt)
        self.screw = thread(
            "M3" if self.seat.motor.body < 50 else "M4" if self.seat.motor.body < 90 else "M6"
        )
        if self.ring:
            room = shaft_room(plan, self.ring)
            self.boss = rounded_up(self.ring.outside + 2 * plan.wall)  # stands through the bracket
            self.pcd = max(self.boss + self.screw.head_diameter + 1, room.neck - self.screw.diameter - 3)
        else:
            turning = least_at_gear(plan)
            if not (plan.drive.pattern or self.adapter):  # the other parts go on over the pulley
                turning = max(turning, ceil(self.belt.profile.outside_diameter(self.belt.gear_teeth)))
            if clamp := clamp_on_shaft(plan):
                turning = max(turning, ceil(clamp.swept))
            room = Room("input-cover", turning, cable_bore=self.way.far_bore)
            self.boss = turning + 2 * RUNNING
            self.pcd = self.boss + self.screw.head_diameter + 1
        self.pcd = rounded_up(self.pcd)
        self.room = replace(room, neck=max(room.neck, rounded_up(self.pcd + self.screw.diameter + 3)))

    def _refuse_small_motor_pulley(self) -> None:
        belt, motor = self.belt, self.seat.motor
        if belt.profile.root_diameter(belt.motor_teeth) < (least := motor.shaft + 2 * _THINNEST_PULLEY):
            where = f"the Ø{motor.shaft:g} shaft of {motor.name}"
            raise too_small(belt.profile, belt.motor_teeth, least, "motor_teeth", where)

    def build(self, mount: Mount | None) -> None:
        assert mount is not None
        plan, cover = self.plan, mount.cover
        if self.ring is None and mount.screw and cover.outside >= 2 * self.seat.half(1) + 2:
            # The cover is a flat plate, and so is the bracket itself: that keeps the belt near the bearings.
            least = max(self._thickness(cover.outside), mount.floor - mount.base)
            bracket, low = cover, mount.base
            high = low + grip_for(mount.screw, least, cover_engagement(mount.screw))
            cover.name = "motor-bracket"
            cover.add(cover.outside, mount.floor - 1, high)
            cover.cut(FAR, low=high)
            cover.cut(self.boss)
            edge = self._on_gear(mount, high)
            hollow_out(cover, cover.outside - 2 * plan.wall, plan.wall)
        else:
            bracket, low, high, edge = self._with_plate(mount)
        plan.afterwards.append(
            lambda: self._mount_motor(bracket, low, high, edge, plate=bracket is not cover)
        )

    def _thickness(self, held_at: float) -> float:
        """Of an arm that the belt does not bend out of line. It starts at that diameter."""
        seat, belt = self.seat, self.belt
        usual = ((self.plan.gear.outside_diameter or 0.0) + _USUAL_RIM + seat.motor.across_corners) / 2
        centres = max(usual, self.asked.centre_distance_mm or 0.0, (self.asked.length_mm or 0.0) / 2.5)
        moment = belt.pull_n * (seat.least_thickness / 2 + seat.under_belt + belt.width / 2)
        cubed = 12 * moment * (centres - held_at / 2) / (_ALUMINIUM_MPA * 2 * seat.half(1) * radians(_TILT))
        return max(rounded_up(max(cubed, 0.0) ** (1 / 3), 0.5), seat.least_thickness - 2)

    def _on_gear(self, mount: Mount, high: float, plate: AssemblyStep | None = None) -> float:
        """The gear carries its own input. Gives the level of the belt's near edge."""
        plan, name, edge = self.plan, mount.cover.name, high + self.seat.under_belt

        def close_cover() -> None:
            *rings, screws = mount.fasten()
            plan.step(f"Bolt the {name} to {mount.onto}.", name, *rings, screws=screws)
            plan.steps += [plate] if plate else []

        if plan.drive.pattern:  # else the cover would hide the screws round the shaft
            close_cover()
        last: list[AssemblyStep] = []
        if self.adapter:
            edge, *last = pulley_on_adapter(plan, self.belt, self.adapter, mount.cover, edge)
        else:
            edge = pulley_on_gear(plan, self.belt, mount.cover, edge)
        if not plan.drive.pattern:
            close_cover()
        plan.steps += last
        return edge

    def _with_plate(self, mount: Mount) -> tuple[Blank, float, float, float]:
        """The bracket is a plate on a shoulder of the cover. Gives it, its two faces, and the belt's edge."""
        plan, cover, screw = self.plan, mount.cover, self.screw
        thickness = grip_for(
            screw, max(self._thickness(self.pcd), self.seat.least_thickness), cover_engagement(screw)
        )
        length = self.belt.width + 2 * SIDE_PLAY
        reach, top = screw.diameter + 3, 0.0

        def lowest() -> float:
            under = max(mount.base, deepest(mount.relief, self.pcd - reach, self.pcd + reach))
            return max(mount.floor + 1, under + room_for_threads(screw))

        if self.ring:
            near_belt = lowest() + thickness + self.seat.under_belt - BEARING_TO_BELT
            # The shaft is made long, and cut once the belt's place is known.
            shaft, top = carry_in_bearings(plan, mount, self.ring, 200.0, near_belt)
        low = max(lowest(), top + 2 - thickness - self.seat.under_belt)
        high = low + thickness
        if self.ring:
            cover.add(self.room.neck, min(top, low) - 1, low, self.boss - 1)
            cover.cut(FAR, low=low, inside=self.boss)
        else:
            cover.cut(FAR, low=low)
            cover.cut(self.boss)
        bracket = plan.blank("motor-bracket", cover.motion, cover.origin, cover.direction, ALUMINIUM)
        outside = max(rounded_up(self.pcd + screw.head_diameter + 3), 2 * self.seat.half(1) + 2)
        bracket.add(outside, low, high, self.boss + (0.4 if self.ring else 0.0))
        angles = spaced(6, (self.asked.angle_deg + 30) % 60)
        (screws,) = plan.buy(
            bolt_together("bracket-screws", bracket, cover, screw, self.pcd, angles, COVER_GRADE)
        )
        text, edge = f"Bolt the motor-bracket to the {cover.name}.", high + self.seat.under_belt
        if self.ring:
            cover.name_face("bracket-seat", low, self.pcd, up=True)
            cover.run_true("bracket-seat", _SQUARE)
            plan.step(text, bracket.name, screws=screws, aside=True)
            shaft.cut(FAR, low=edge - SIDE_PLAY + length - SHORT_BY)
            plan.step("Push the input-shaft through its bearings, up to its shoulder.", aside=True)
            close(plan, mount)  # before the pulley, which may cover its screws
            pulley_on_shaft(plan, self.belt, shaft, self.ring, top, edge)
        else:
            edge = self._on_gear(mount, high, AssemblyStep(text, screws, adds=(bracket.name, screws)))
        return bracket, low, high, edge

    def _length(self, joint_radius: float) -> tuple[float, float]:
        """The belt's length and the centre distance."""
        asked, belt, seat = self.asked, self.belt, self.seat
        pitches = [belt.profile.pitch_diameter(teeth) for teeth in (belt.gear_teeth, belt.motor_teeth)]
        clear = joint_radius + seat.motor.across_corners / 2 + _BESIDE + seat.travel / 2
        least = rounded_up(max(clear, sum(pitches) / 2 + 2 * belt.profile.height + _BESIDE + seat.travel))
        if asked.centre_distance_mm and asked.centre_distance_mm < least:
            cause = f"the motor would not clear the joint. Use {least:g} or more."
            raise self.plan.design.error("belt.centre_distance_mm", cause)
        needed = belt_length(pitches[0], pitches[1], asked.centre_distance_mm or least)
        stock = next((length for length in belt.profile.lengths if length >= needed), None)
        whole = rounded_up(needed, belt.profile.pitch)
        if asked.length_mm and asked.length_mm < needed:
            listed = f"; the next in stock is {stock:g}" if stock else ""
            cause = f"the motor would not clear the joint. Use {whole:g} or more{listed}."
            raise self.plan.design.error("belt.length_mm", cause)
        length = asked.length_mm or stock
        if length is None:
            raise Misfit(
                f"the {belt.profile.name} belts that we list end at {belt.profile.lengths[-1]:g} mm. "
                f"Give the `belt.length_mm` of one that you can buy, {whole:g} or more"
            )
        if length not in belt.profile.lengths:
            self.plan.notes.append(f"A belt of {length:g} mm is not in our list of stock lengths: ask first.")
        return length, centre_distance(pitches[0], pitches[1], length) or least

    def _screws_under(self, bracket: Blank) -> list[HoleCircle]:
        """Those that are put in after the bracket, the smallest circle first."""
        found = (
            holes
            for blank in self.plan.blanks
            if blank.motion is bracket.motion and blank is not bracket
            for holes in blank.holes
            if holes.name == "mounting-holes" or (self.ring and blank.name == "input-cover")
            if not holes.thread and holes.pcd > self.room.neck
        )
        return sorted(found, key=lambda holes: holes.pcd)

    def _mount_motor(self, bracket: Blank, low: float, high: float, edge: float, *, plate: bool) -> None:
        """Once the rest of the joint has its size."""
        plan, seat, belt, angle = self.plan, self.seat, self.belt, self.asked.angle_deg % 360
        face, low = low, high - seat.arm_thickness(self._thickness(bracket.outside), high - low)
        if seat.motor.shaft_length < edge + belt.width / 2 - low:
            raise Misfit(
                f"the shaft of {seat.motor.name} is {seat.motor.shaft_length:g} mm long, and must reach the "
                f"belt's middle, {edge + belt.width / 2 - low:g} mm from its face"
            )
        fit_cable_tube(plan, self.way, bracket.z(edge + belt.width + SIDE_PLAY + RUNNING))
        hidden = self._screws_under(bracket)
        hidden = [holes for holes in hidden if holes.name != "head-pockets"]  # no key needs to reach those
        for holes in hidden if plate else ():
            enclose(bracket, holes, _over_head(holes.diameter))
        widest = max(plan.gear.outside_diameter or 0.0, *(blank.outside for blank in plan.blanks))
        length, centres = self._length(widest / 2)
        bracket.name_face("bracket.face", face, bracket.outside - 1, up=False)
        bracket.tolerate("flatness", "bracket.face", _FLAT, None)
        add_arm(bracket, seat, low, high, centres, angle)
        for holes in hidden:
            clear_screws(bracket, holes, f"over-{holes.name}", _over_head(holes.diameter))
        motor = buy_motor(plan, seat, bracket, low, centres, angle, belt.ratio)
        fasteners = buy_motor_screws(plan, seat, bracket, low, high, centres, angle)
        plan.step(
            "Hang the motor in the bracket's slots, at their near end, with its screws loose.",
            motor,
            *fasteners,
        )
        pulley = buy_pulley(plan, seat, belt, bracket, edge, centres, angle)
        plan.step(
            "Fix the motor-pulley in line with the input-pulley: its teeth start "
            f"{round(edge - SIDE_PLAY - high, 1):g} mm above the bracket. Lay a straight edge across both.",
            pulley,
        )
        self._tension(bracket, edge, length, centres, angle, fasteners[-1])

    def _tension(
        self, at: Blank, edge: float, length: float, centres: float, angle: float, screws: str
    ) -> None:
        plan, belt, profile = self.plan, self.belt, self.belt.profile
        on_gear, on_motor = (profile.outside_diameter(teeth) for teeth in (belt.gear_teeth, belt.motor_teeth))
        shape = Blank("belt", at.motion, at.origin, at.direction)
        shape.material = "neoprene"
        shape.add(round(on_gear + 2 * (profile.height - profile.tooth), 2), edge, edge + belt.width, on_gear)
        loop = replace(shape.finish(_RUBBER), span=BeltSpan(centres, on_motor / 2, angle))
        teeth = round(length / profile.pitch)
        designation = f"Timing belt {profile.name}, {length:g} mm ({teeth} teeth), {belt.width:g} mm wide"
        (name,) = plan.buy(Hardware("belt", "belt", designation, "", "neoprene, glass cords", loop))
        slope = span_angle(on_gear, on_motor, centres)
        span = (centres**2 - ((on_gear - on_motor) / 2) ** 2) ** 0.5
        text = (
            f"Lay the belt on, without levering it. Pull the motor outwards with {2 * belt.tension_n:.0f} N "
            "on a spring balance, hooked close to its pulley, and tighten its screws. Each span then has "
            f"{belt.tension_n:g} N: to move its middle by {span * _DEFLECTION:.1f} mm takes a little over "
            f"{4 * _DEFLECTION * belt.tension_n:.1f} N."
        )
        standard = belt.tension_n == profile.installation_n[belt.width]
        plan.steps.append(AssemblyStep(text, screws, belt_source("installation_tension") * standard, (name,)))
        nearest = centres - (self.seat.motor.across_corners + self.seat.travel) / 2
        plan.notes += [
            f"Belt: {belt.title}, a ratio of {belt.ratio:.4g}, at {centres:.2f} mm between centres. It pulls "
            f"on each shaft with {belt.pull_n:.0f} N. It needs a guard, and must be kept free of grease.",
            f"The motor stands beside the joint, {nearest:.0f} mm from its axis at the nearest. Keep the "
            "machine and the load's swing clear of it. `belt.angle_deg` and `centre_distance_mm` move it.",
        ]
        in_mesh = min(belt.gear_teeth, belt.motor_teeth) * (pi - 2 * slope) / (2 * pi)
        if in_mesh < _LEAST_IN_MESH:
            plan.notes.append(
                f"Only {in_mesh:.1f} teeth of the small pulley are in mesh; {_LEAST_IN_MESH} are usual. "
                "Take more teeth, or a longer belt."
            )
        if belt.usage > 1:
            plan.notes.append(
                f"At {belt.torque_nm:.2g} Nm on the input, the belt is at {belt.usage:.1f} times its working "
                "tension. See its maker's torque table, or take a wider belt or larger pulleys."
            )
