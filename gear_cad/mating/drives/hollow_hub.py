"""What sits on the end of a hollow shaft: a hub that leaves the bore open, for a pulley or a rotor."""

from dataclasses import dataclass

from gear_cad.mating import hardware
from gear_cad.mating.blank import FAR, Blank, rounded_down, rounded_up, spaced
from gear_cad.mating.drives.cable_tube import LEAST_BORE, CableWay, fit_cable_tube
from gear_cad.mating.drives.input_end import end_face_grip, head_bore, join_to_gear, least_at_gear
from gear_cad.mating.plan import HARD_ALUMINIUM, Plan
from gear_cad.mating.relief import RUNNING, STANDING
from gear_cad.mating.screws import COVER_GRADE, bolt_together, cover_engagement, grip_for, room_for_threads
from gear_cad.model.part import Keyway, Motion
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import key_section
from gear_cad.standards.threads import thread

SHOULDER = 3.0  # on the diameter
_PULLEY_SEAT = 12.0
_KEY_WIDTH, _KEY_LENGTH = 3.0, 8.0  # a small key: the hub's wall is thin, and the torque is the motor's
RUN_OUT = 0.02
_SCREW = thread("M3")
_SPIGOT, _SPIGOT_WALL = 2.0, 1.0
_BESIDE_THREADS = 2.6  # on the diameter, between the spigot and the screws' holes


@dataclass(frozen=True, slots=True)
class Adapter:
    """An input-hub on the shaft's end, to which a pulley or a rotor's hub is bolted."""

    pcd: float

    @classmethod
    def under(cls, plan: Plan, inside: float) -> "Adapter":
        """The heads of its screws stay within that diameter, and their threads clear of the shaft's own."""
        pattern = plan.drive.pattern
        free = pattern.pcd_mm - head_bore(thread(pattern.thread)) if pattern else least_at_gear(plan) - 2
        return cls(rounded_down(min(inside - head_bore(_SCREW), free - _SCREW.diameter - 1), 0.5))

    @property
    def spigot(self) -> float:
        return rounded_down(self.pcd - _SCREW.clearance - _BESIDE_THREADS, 0.5)

    @property
    def bore(self) -> float:
        return self.spigot - 2 * _SPIGOT_WALL

    @staticmethod
    def face(plan: Plan) -> float:
        """Its least height past the shaft's end."""
        pattern, threads = plan.drive.pattern, room_for_threads(_SCREW)
        if pattern is None:
            return threads
        return max(end_face_grip(pattern) + thread(pattern.thread).head_height + STANDING, threads - 3)

    def join(self, plan: Plan, hub: Blank, carried: Blank, face: float) -> str:
        """Turns `hub`, and the foot of `carried`. Levels count from the shaft's end. Names the screws."""
        foot = least_at_gear(plan)
        hub.add(foot, 0, face, self.spigot)
        join_to_gear(plan, hub, foot, aside=False)
        hub.locator, hub.locating_face = "input.shaft", "input.shoulder"
        hub.name_diameter("hub-mount.pilot", fitted(self.spigot, "H7"), face, bore=True)
        hub.name_face("hub-mount.face", face, self.pcd, up=True)
        hub.run_true("hub-mount.pilot", RUN_OUT)
        hub.run_true("hub-mount.face", RUN_OUT)
        carried.add(self.spigot, face - _SPIGOT, face)
        carried.cut(self.bore)
        carried.cut(self.pcd + head_bore(_SCREW), low=face + grip_for(_SCREW, 3.0, cover_engagement(_SCREW)))
        carried.locator, carried.locating_face = "spigot", "joint-face"
        carried.name_face("joint-face", face, self.pcd, up=False)
        carried.name_diameter("spigot", fitted(self.spigot, "h6"), face - 1, bore=False)
        name = f"{carried.name}-screws"
        return plan.buy(bolt_together(name, carried, hub, _SCREW, self.pcd, spaced(6, 30), COVER_GRADE))[0]


def least_bore(plan: Plan) -> float:
    """Of a hub round the cable tube, or the shaft's own where that is less."""
    round_tube = (plan.design.joint.cable_bore_mm or LEAST_BORE) + 2 * RUNNING + 2
    return min(round_tube, plan.drive.through_bore or 0.0)


def widest_through_pilot(plan: Plan) -> float:
    """What the part on the gear can be bored to pass, and still be centred."""
    pilots = (seat.pilots for seat in plan.gear.seats.values() if seat.facing == plan.drive.facing)
    spigots = (own[0].diameter.nominal for own in pilots if own and not own[0].bore)
    return min(spigots, default=FAR) - 2 - 2 * RUNNING


def over_heads(plan: Plan) -> float:
    """The bore through which the screws go into the shaft's end; with no screws, the shaft's own."""
    pattern = plan.drive.pattern
    return pattern.pcd_mm + head_bore(thread(pattern.thread)) if pattern else plan.drive.through_bore or 0.0


def hub_blank(plan: Plan, name: str, material: str) -> Blank:
    """Its levels count outwards from the shaft's end."""
    return plan.blank(name, Motion.INPUT, plan.drive.end_z, plan.drive.facing, material)


def open_bore(plan: Plan, hub: Blank) -> None:
    hub.cut(plan.drive.through_bore or 0.0)
    if pattern := plan.drive.pattern:
        hub.cut(over_heads(plan), low=end_face_grip(pattern))


def pulley_seat(plan: Plan) -> float:
    return least_at_gear(plan) + 4 * bool(plan.drive.pattern)


def fit_bare_hub(plan: Plan, way: CableWay) -> None:
    """For a pulley of the user's. It reaches out past the part on that side."""
    standing = [blank for blank in plan.blanks if blank.motion is not Motion.INPUT]
    hub, seat = hub_blank(plan, "input-hub", HARD_ALUMINIUM), pulley_seat(plan)
    outermost = max(0.0, *(hub.level(blank.z(level)) for blank in standing for level in blank.span()))
    shoulder = rounded_up(max(outermost + 1, 2.0))
    hub.add(seat, 0, shoulder + _PULLEY_SEAT)
    hub.add(seat + SHOULDER, shoulder - 2, shoulder)
    open_bore(plan, hub)
    hub.chamfer(seat, shoulder + _PULLEY_SEAT)
    hub.locator = "pulley-seat"
    hub.name_diameter(hub.locator, fitted(seat, "h7"), shoulder + 1, bore=False)
    hub.name_face("pulley-shoulder", shoulder, seat + 1, up=True)
    height, depth = key_section(_KEY_WIDTH)
    start = shoulder + (_PULLEY_SEAT - _KEY_LENGTH) / 2
    low, high = sorted((hub.z(start), hub.z(start + _KEY_LENGTH)))
    hub.keyways.append(Keyway(seat, round(seat / 2 - depth, 3), fitted(_KEY_WIDTH, "N9"), low, high))
    join_to_gear(plan, hub, seat, aside=False)
    size = f"A {_KEY_WIDTH:g} x {height:g} x {_KEY_LENGTH:g}"
    key = plan.buy(hardware.listed("pulley-key", "key", size, "DIN 6885", "C45"))
    plan.step("Push your pulley over the key, against the hub's shoulder, and lock it over the key.", *key)
    end_z = hub.z(shoulder + _PULLEY_SEAT + RUNNING)
    plan.afterwards.append(lambda: fit_cable_tube(plan, way, end_z))
