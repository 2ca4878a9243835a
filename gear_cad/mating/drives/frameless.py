"""Frameless drive: a motor kit round the hollow shaft, with its rotor on the gear's own input bearings."""

from dataclasses import dataclass, replace

from gear_cad.mating.blank import FAR, Blank, rounded_down, rounded_up, spaced
from gear_cad.mating.drives.cable_tube import RETAINING_COMPOUND, cable_way, fit_cable_tube
from gear_cad.mating.drives.hollow_hub import (
    RUN_OUT,
    Adapter,
    hub_blank,
    least_bore,
    open_bore,
    over_heads,
    widest_through_pilot,
)
from gear_cad.mating.drives.input_end import end_face_grip, join_to_gear, least_at_gear
from gear_cad.mating.plan import ALUMINIUM, STEEL, Plan
from gear_cad.mating.relief import RUNNING, deepest
from gear_cad.mating.screws import COVER_GRADE, bolt_together, cover_engagement, grip_for, room_for_threads
from gear_cad.mating.stage import Misfit, Mount, Room
from gear_cad.model.dimension import Dimension
from gear_cad.model.joint import AssemblyStep, Consumable, Gauge, Hardware
from gear_cad.model.motor import Kit, MotorModel
from gear_cad.model.part import Motion
from gear_cad.motors import all_motors, model_of
from gear_cad.standards.fits import fitted
from gear_cad.standards.threads import thread

_SCREW = thread("M3")
_TO_WINDINGS = 2.0  # Nidec's least along the axis, which we keep for every maker
_PAST_WINDINGS = 0.8  # on the diameter, at the seat's shoulder
_LEDGE_TOLERANCE = 0.05  # the shoulder is only half a millimetre wide
_UNPRINTED_LEDGE = 2.8  # from the stator's diameter to the windings', as Nidec's drawings show it at least
# No maker prints the rotor's outside. As shares of the ring between its bore and the stator's outside:
_ROTOR_DRAWN, _ROTOR_AT_MOST = 0.28, 0.35
_ROTOR_MASS = 0.2  # of the kit's, as in Nidec's; only their sum is tabled
_ROTOR_SHOULDER = 2.0  # on the diameter: under the rotor's yoke, clear of its magnets
_HUB_WALL = {True: 2.5, False: 1.0}  # the least, by whether the rotor is pressed on
_AMPLE_WALL = 3.0
_WEB = 2.5  # between the stator-housing's spigot and its seat
_SPIGOT = 2.0
_LEAD_HOLE = 6.0
_SEAT_RUN_OUT, _ROTOR_READING = 0.03, 0.05
_ROTOR_FILM = Consumable(
    "rotor-film", "Plastic film, thinner than the air gap", "Round the rotor while the stator goes on"
)
_COPPER, _MAGNETS = (0.72, 0.45, 0.2), (0.35, 0.37, 0.42)


@dataclass(frozen=True, slots=True)
class _Hub:
    """How the rotor is carried. A rotor smaller than the shaft's screws needs an adapter under its hub."""

    bore: float  # the narrowest
    adapter: Adapter | None = None


def _across(kit: Kit, share: float) -> float:
    return round(kit.rotor_bore_mm + share * (kit.stator_mm - kit.rotor_bore_mm), 1)


def _is_pressed(kit: Kit) -> bool:
    return (kit.hub_min_mm or 0.0) > kit.rotor_bore_mm


def _passage(plan: Plan, kit: Kit) -> float:
    return max(least_at_gear(plan), rounded_up(_across(kit, _ROTOR_AT_MOST))) + 2 * RUNNING


def _passes_the_pilot(plan: Plan, kit: Kit) -> bool:
    return _passage(plan, kit) - 2 * RUNNING < widest_through_pilot(plan)


def _hub_for(plan: Plan, kit: Kit) -> _Hub:
    hollow, pattern = plan.drive.through_bore or 0.0, plan.drive.pattern
    inside = rounded_down(kit.rotor_bore_mm - 2 * _HUB_WALL[_is_pressed(kit)], 0.5)
    if pattern is None and plan.drive.own_bearings and not _passes_the_pilot(plan, kit):
        raise Misfit("the housing must go on over its rotor, which is wider than the gear's pilot")
    if pattern is None or over_heads(plan) <= inside:
        hub = _Hub(min(hollow, inside))
    else:
        adapter = Adapter.under(plan, inside)
        hub = _Hub(adapter.bore, adapter)
    if hub.bore < least_bore(plan):
        raise Misfit(
            f"the Ø{kit.rotor_bore_mm:g} bore of its rotor leaves too little for a hub and a cable way "
            f"on the Ø{hollow:g} hollow shaft"
        )
    return hub


def kit_fits(plan: Plan, model: MotorModel) -> bool:
    try:
        return bool(model.kit and plan.drive.through_bore and _hub_for(plan, model.kit))
    except Misfit:
        return False


def keeps_the_bore(plan: Plan, model: MotorModel) -> bool:
    return kit_fits(plan, model) and _hub_for(plan, model.kit).bore == plan.drive.through_bore  # type: ignore[arg-type]


class FramelessDrive:
    def __init__(self, plan: Plan) -> None:
        if not (plan.drive.through_bore and plan.input_supported):
            raise Misfit("it needs a hollow shaft to carry the rotor")
        users = plan.gear.variant.motors
        model = model_of(plan.design, users)
        fitting = ", ".join(one.name for one in all_motors(users) if kit_fits(plan, one)) or "none"
        if model is None or model.kit is None:
            lack = "it needs a frameless `motor.model`"
            if not plan.design.motor.is_named and plan.design.duty:
                lack = "no frameless motor in the tables both fits and drives it through the duty"
            raise Misfit(f"{lack}. Motors that fit the shaft: {fitting}")
        try:
            self.hub = _hub_for(plan, model.kit)
        except Misfit as misfit:
            raise Misfit(f"with {model.name}, {misfit}. Motors that fit: {fitting}") from None
        self.plan, self.model, self.kit = plan, model, model.kit
        self.way = cable_way(plan, self.hub.bore)
        self.foot = least_at_gear(plan)
        # The stator-housing is lowered over the rotor, so its bore must pass that too.
        self.passage = _passage(plan, self.kit)
        turning = self.passage - 2 * RUNNING if _passes_the_pilot(plan, self.kit) else self.foot
        self.pcd = rounded_up(self.kit.stator_mm + _SCREW.diameter + 3.5)
        neck = max(self.pcd + _SCREW.head_diameter + 1.5, self.passage + 2 * plan.wall)
        self.room = Room("stator-housing", turning, rounded_up(neck), cable_bore=self.way.far_bore)

    def build(self, mount: Mount | None) -> None:
        assert mount is not None
        plan, kit, housing = self.plan, self.kit, mount.cover
        end = housing.level(plan.drive.end_z)
        narrow = kit.rotor_bore_mm + _ROTOR_SHOULDER > self.room.turning
        flare = mount.base + RUNNING - end if narrow else 0.0  # the hub widens only past the part on the gear
        foot = max(self._foot_height(), flare + _WEB)
        foot_top = end + foot
        under = max(mount.base + _WEB if mount.on_ring else mount.floor, deepest(mount.relief) + _WEB)
        wide = self.foot + 2 * RUNNING > _across(kit, _ROTOR_DRAWN)  # the hub's foot lies under the windings
        windings = rounded_up(max(under, foot_top + RUNNING * wide) + _TO_WINDINGS, 0.5)
        stack = windings + rounded_up(kit.far_end_mm, 0.5)
        rotor = round(stack + (kit.stack_mm - kit.rotor_length_mm) / 2, 3)
        inside = rounded_up(stack + kit.stack_mm + kit.lead_end_mm + _TO_WINDINGS, 0.5)

        self._rotor_side(rotor - end, foot, max(flare, 0.0))
        self._seat(mount, under, foot_top, stack, inside + _SPIGOT)
        self._stator(housing, stack)
        *rings, screws = mount.fasten()
        plan.uses(_ROTOR_FILM)
        plan.step(
            f"Wrap the rotor in thin plastic film. Lower the {housing.name} over it against the magnets' "
            "pull, guided by two long screws with their heads cut off in place of its own. "
            f"Bolt it to {mount.onto}, and draw out the film.",
            *rings,
            screws=screws,
        )
        outermost = self._end_cover(housing, inside + _SPIGOT)
        plan.afterwards.append(lambda: fit_cable_tube(plan, self.way, housing.z(outermost)))
        plan.notes += [
            "No encoder or brake is drawn: lengthen the rotor-hub and the end-cover for yours.",
            f"{self.model.title}: {self.model.note} [{self.model.source}]".replace(":  [", " ["),
        ]

    def _foot_height(self) -> float:
        """Of what is bolted or clamped to the shaft, past the shaft's end."""
        pattern = self.plan.drive.pattern
        if pattern is None:
            return _WEB
        return Adapter.face(self.plan) if self.hub.adapter else end_face_grip(pattern) + _WEB

    def _rotor_side(self, shoulder: float, foot: float, flare: float) -> None:
        """Levels count from the shaft's end."""
        plan, kit, pressed = self.plan, self.kit, _is_pressed(self.kit)
        top = shoulder + kit.rotor_length_mm
        adapter = self.hub.adapter
        under = hub_blank(plan, "input-hub", STEEL) if adapter else None
        hub = hub_blank(plan, "rotor-hub", STEEL)
        hub.keeps_material = pressed
        start = foot if adapter else flare
        hub.add(kit.rotor_bore_mm, start, top)
        hub.add(round(kit.rotor_bore_mm + _ROTOR_SHOULDER, 1), start, shoulder)
        hub.lead_in(kit.rotor_bore_mm, top)
        size = _limits(kit.rotor_bore_mm, kit.hub_min_mm, kit.hub_max_mm, "h6", self.model.source)
        hub.name_diameter("rotor-seat", size, top, bore=False)
        hub.name_face("rotor-shoulder", shoulder, kit.rotor_bore_mm + 1, up=True)
        hub.limit_corner(kit.rotor_bore_mm, shoulder, 0.2)
        light = rounded_down(kit.rotor_bore_mm - 2 * _AMPLE_WALL, 0.5)
        if adapter and under:
            screws = adapter.join(plan, under, hub, foot)
        else:
            hub.add(self.foot, 0, foot)
            if plan.drive.pattern:
                open_bore(plan, hub)
            hub.cut(self.hub.bore)
            hub.cut(light, low=foot)
        rotor = self._put_on_rotor(hub, shoulder)
        if adapter:
            plan.steps.append(rotor)
            plan.step("Bolt the rotor-hub to the input-hub.", screws=screws, gauges=self._gauge())
        else:
            join_to_gear(plan, hub, self.foot, aside=False)
            hub.locator, hub.locating_face = "input.shaft", "input.shoulder"
            # The rotor goes on first: the gear's bearings must not take that push.
            at, step = next((n, step) for n, step in enumerate(plan.steps) if hub.name in step.adds)
            others = tuple(name for name in step.adds if name != hub.name)
            plan.steps[at : at + 1] = [rotor, replace(step, adds=others, gauges=self._gauge())]
        hub.run_true("rotor-seat", RUN_OUT)

    def _put_on_rotor(self, hub: Blank, shoulder: float) -> AssemblyStep:
        plan, kit, motor = self.plan, self.kit, self.plan.design.motor
        shape = Blank("motor-rotor", Motion.INPUT, hub.origin, hub.direction)
        shape.add(_across(kit, _ROTOR_DRAWN), shoulder, shoulder + kit.rotor_length_mm, kit.rotor_bore_mm)
        rotor = Hardware(
            shape.name,
            "motor",
            f"{self.model.title}, rotor (it comes with the stator)",
            "",
            "",
            shape.finish(_MAGNETS),
            mass_kg=self._mass(_ROTOR_MASS),
            inertia_kgm2=motor.rotor_inertia_kgm2,
            speed=1.0,
        )
        how = "Press the rotor dry" if _is_pressed(kit) else "Bond the rotor with retaining compound"
        if not _is_pressed(kit):
            plan.uses(RETAINING_COMPOUND)
        text = (
            f"Degrease the {hub.name}'s seat. {how} onto it, against its shoulder. "
            "Push on its yoke, never on the magnets."
        )
        return AssemblyStep(text, adds=(hub.name, *plan.buy(rotor)), aside=True)

    def _mass(self, share: float) -> float | None:
        whole = self.plan.design.motor.mass_kg
        return whole and share * whole

    def _gauge(self) -> tuple[Gauge, ...]:
        cure = "Clean the hub's seat on the shaft, and tighten its screws evenly."
        return (Gauge("the joint's housing", "the bore of the rotor-hub", "the input", _ROTOR_READING, cure),)

    def _seat(self, mount: Mount, under: float, foot_top: float, stack: float, top: float) -> None:
        plan, kit, housing = self.plan, self.kit, mount.cover
        windings = kit.winding_mm or kit.stator_mm - _UNPRINTED_LEDGE
        ledge = rounded_down(min(windings + _PAST_WINDINGS, kit.stator_mm - 1), 0.1)
        passage = self.passage
        if passage + 2 > mount.plug:
            raise Misfit(
                f"the rotor of {self.model.name} is too wide to pass the pilot of its stator-housing"
            )
        housing.cut(FAR, low=top)
        housing.cut(passage, high=max(under, foot_top + RUNNING))
        housing.cut(ledge, low=under)
        housing.cut(kit.stator_mm, low=stack)
        housing.lead_in(kit.stator_mm, top)
        waist = rounded_up(max(kit.stator_mm, passage) + 2 * max(plan.wall, _AMPLE_WALL))
        if top - room_for_threads(_SCREW) - mount.floor > 4:
            housing.cut(FAR, mount.floor, top - room_for_threads(_SCREW), waist)
        size = _limits(kit.stator_mm, kit.seat_min_mm, kit.seat_max_mm, "F8", self.model.source)
        housing.name_diameter("stator-seat", size, stack + 1, bore=True, finish=1.6)
        past = Dimension(ledge, _LEDGE_TOLERANCE, 0.0)
        housing.name_diameter("windings", past, stack - 1, bore=True, finish=None)
        housing.name_face("stator-shoulder", stack, ledge, up=True)
        housing.name_length("stator-depth", stack, top, 0.1, -0.1)
        housing.limit_corner(kit.stator_mm, stack, 0.2)
        housing.run_true("stator-seat", _SEAT_RUN_OUT)

    def _stator(self, housing: Blank, stack: float) -> None:
        plan, kit, model = self.plan, self.kit, self.model
        bore = _across(kit, _ROTOR_DRAWN) + RUNNING
        shape = Blank("motor-stator", housing.motion, housing.z(stack), housing.direction)
        shape.add(kit.stator_mm, 0, kit.stack_mm, bore)
        windings = min(kit.winding_mm or kit.stator_mm - _UNPRINTED_LEDGE, kit.stator_mm - 1.5)
        shape.add(windings, -kit.far_end_mm, kit.stack_mm + kit.lead_end_mm, bore)
        designation = f"{model.title}, frameless kit: stator"
        stator = Hardware(
            shape.name,
            "motor",
            designation,
            "",
            "",
            shape.finish(_COPPER),
            mass_kg=self._mass(1 - _ROTOR_MASS),
            speed=0.0,
        )
        adhesive = model.adhesive or "High-strength retaining compound for 150 °C or more"
        plan.uses(
            Consumable(
                "stator-adhesive",
                adhesive,
                "On the stator's seat",
                source=model.source * bool(model.adhesive),
            )
        )
        plan.step(
            f"Degrease the {housing.name}, and bond the stator in, leads outwards, with its stack on the "
            "shoulder. Let it cure, and test the windings' insulation.",
            housing.name,
            *plan.buy(stator),
            aside=True,
        )

    def _end_cover(self, housing: Blank, face: float) -> float:
        """Gives the level of its outer face."""
        plan, kit = self.plan, self.kit
        cover = plan.blank("end-cover", housing.motion, housing.origin, housing.direction, ALUMINIUM)
        top = face + grip_for(_SCREW, 2.0, cover_engagement(_SCREW))
        spigot = rounded_down(kit.stator_mm - 0.2, 0.1)  # loose: it only keeps the tube's gap even
        cover.add(self.room.neck, face, top)
        cover.add(spigot, face - _SPIGOT, face, spigot - 4)
        cover.cut(self.way.tube + 2 * RUNNING if self.way.tube else min(self.way.bore, self.hub.bore))
        cover.name_face("cover.joint-face", face, self.pcd, up=False)
        leads = rounded_down(spigot - 5 - _LEAD_HOLE, 0.5)
        cover.drill("lead-hole", leads, (0.0,), _LEAD_HOLE, up=False)
        cover.notes.append("Round both edges of the lead hole.")
        angles = spaced(4, 45) if self.pcd < 70 else spaced(6, 30)
        screws = plan.buy(
            bolt_together("end-cover-screws", cover, housing, _SCREW, self.pcd, angles, COVER_GRADE)
        )
        plan.step(
            "Lead the wires through the end-cover, clear of the rotor, and bolt it on.",
            cover.name,
            screws=screws[0],
        )
        return top


def _limits(nominal: float, least: float | None, most: float | None, ours: str, source: str) -> Dimension:
    """The maker's; else a fit of ours that leaves a gap for the adhesive."""
    if least is None or most is None:
        return fitted(nominal, ours)
    return Dimension(nominal, round(most - nominal, 4), round(least - nominal, 4), source=source)
