"""One part on one seat of the gear: its face, pilot, relief, O-ring groove and screws."""

from dataclasses import replace
from itertools import combinations
from math import dist, pi

from gear_cad.mating import hardware
from gear_cad.mating.blank import FAR, Blank, blind_room, rounded_down, rounded_up
from gear_cad.mating.plan import ALUMINIUM, HARD_ALUMINIUM, MAIN_SEATS, Plan
from gear_cad.mating.relief import (
    STANDING,
    Step,
    carve,
    deepest,
    head_obstacle,
    heads_on,
    relief,
    wall_steps,
)
from gear_cad.mating.screws import (
    SPARE_THREAD,
    WEB,
    grip_for,
    standard_length,
    usual_torque,
)
from gear_cad.model.dimension import Dimension
from gear_cad.model.interface import HolePattern, Pilot, Seat
from gear_cad.model.joint import Hardware
from gear_cad.model.part import Direction, HeadCircle, Motion, positions
from gear_cad.standards.fits import fitted
from gear_cad.standards.machine_elements import seal_groove
from gear_cad.standards.materials import material
from gear_cad.standards.threads import Thread, grade_strength, thread, usual_preload

_LONGEST_PILOT = 4.0  # a longer one jams on the way in
_COLLAR_WALL = 4.0
_SEAL_RA = 1.6
_SINKS_IN = 1.5  # the pressure under a head, over the tensile strength
_SHEAR = 0.6  # of the tensile strength
_STRIPPING_MARGIN = 1.15  # over the pull of an oiled screw, which is the most that a torque gives
_UNDER_HEADS = 0.8  # of the screw's diameter: the thinnest flange
_LEAST_ROUND_HEAD = 0.4  # on the diameter, where a pocket must spare an O-ring's groove
_PILOT_FILLET = 0.2  # clears the chamfer on the gear's edge


def engagement_in(pattern: HolePattern) -> float:
    """2 × d, or a pitch less than the gear's own thread: no screw may meet its floor or the part behind."""
    screw = thread(pattern.thread)
    wanted = 2 * screw.diameter
    if not pattern.tapped or pattern.thread_depth is None:
        return wanted
    return min(wanted, pattern.thread_depth.nominal - rounded_up(screw.pitch, 0.5))


def pilot_size(pilot: Pilot) -> Dimension:
    return pilot.mating_size or fitted(pilot.diameter.nominal, pilot.mating_fit)


def stairs_over(plan: Plan, seat: Seat, motion: Motion, pilot: Pilot | None) -> list[Step]:
    heads = (head_obstacle(*circle) for circle in plan.all_heads() if not heads_on(seat, circle[0]))
    walls = wall_steps(plan.gear, seat, plan.design.orientation)
    return relief(seat, motion, pilot, [*plan.obstacles(motion), *heads], walls)


class Seating:
    """`packing` lies under the screw heads on the gear's far side: a press plate, or another flange."""

    def __init__(
        self,
        plan: Plan,
        seat: Seat,
        pattern: HolePattern | None = None,
        *,
        packing: float = 0.0,
        rated_as: str | None = None,
    ) -> None:
        self.plan, self.seat, self.packing = plan, seat, packing
        self.pattern = pattern or seat.patterns[0]
        self.rated_as = rated_as or seat.name
        self.screw: Thread = thread(self.pattern.thread)
        self.motion = Motion(plan.gear.interface_of(seat.name).name)
        self.pilot = seat.pilots[0] if seat.pilots else None
        self.groove = seal_groove(seat.seal)
        self.sunk_to: float | None = None  # the floor of counterbores, where the heads have them
        self.pocketed = [heads for heads, _ in plan.all_heads() if heads_on(seat, heads)]
        self.stairs = self._with_land(stairs_over(plan, seat, self.motion, self.pilot))
        self.engagement = engagement_in(self.pattern)
        if not self.pattern.tapped:
            grip = self.pattern.grip + packing
            length = plan.stated_screws(self.rated_as).length_mm or 0.0
            self.engagement = max(standard_length(self.screw, grip + self.engagement), length) - grip

    def _with_land(self, stairs: list[Step]) -> list[Step]:
        """A groove at the edge of the gear's face keeps its outer wall, at half the running clearance."""
        groove = self.groove
        land = rounded_up(groove[0].nominal + 2, 0.5) if groove else 0.0
        shallow = [s for s in stairs if 0 < s.level <= STANDING and self.pattern.pcd_mm < s.inside < land]
        return [s._replace(inside=min(land, s.outside)) if s in shallow else s for s in stairs]

    def blank(self, name: str, stuff: str) -> Blank:
        stuff = HARD_ALUMINIUM if stuff == ALUMINIUM and self._too_soft(stuff) else stuff
        return self.plan.blank(name, self.motion, self.seat.z, self.seat.facing, stuff)

    def _too_soft(self, stuff: str) -> bool:
        """At the vendor's torque, the heads would sink in or the threads come near to stripping."""
        screw, grade = self.screw, self.plan.grade(self.rated_as)
        torque = vendor_torque(self.plan, self.rated_as, screw, grade)
        pull = usual_preload(screw, grade) * torque / usual_torque(screw, grade)
        strength = material(stuff).tensile_mpa
        if self.pattern.tapped:
            return pull > _SINKS_IN * strength * pi / 4 * (screw.head_diameter**2 - screw.clearance**2)
        return _STRIPPING_MARGIN * pull > _SHEAR * strength * screw.stripping_area(self.engagement)

    @property
    def counterbore(self) -> float:
        """The standard one, or a closer one where those would run into each other."""
        spots = positions(self.pattern.pcd_mm, self.pattern.angles)
        pitch = min((dist(a, b) for a, b in combinations(spots, 2)), default=FAR)
        close = self.screw.head_diameter + STANDING
        return self.screw.counterbore if pitch >= self.screw.counterbore + STANDING else close

    @property
    def thread_depth(self) -> float:
        return self.plan.design.joint.tapped_depth_mm or rounded_up(self.engagement + SPARE_THREAD, 0.5)

    @property
    def outside(self) -> float:
        """The least diameter that holds the face, the screws, the groove and a collar round the pilot."""
        sizes = [self.seat.outside_diameter, self.pattern.pcd_mm + self.screw.diameter + 3]
        sizes += [heads.pcd + heads.diameter + 2 * STANDING + 2 for heads in self.pocketed]
        if self.pilot and not self.pilot.bore:
            sizes.append(self.pilot.diameter.nominal + 2 * min(self.plan.wall, _COLLAR_WALL))
        if groove := self.groove:
            sizes.append(groove[0].nominal + 2)
        return max(sizes)

    @property
    def dry(self) -> bool:
        """No grease reaches the screws: the gear is sealed, or an O-ring lies inside them."""
        ring = self.seat.seal
        return self.plan.gear.grease.sealed or bool(ring and ring.inside_diameter < self.pattern.pcd_mm)

    def floor(self, least: float, *, dry: bool = False) -> float:
        """A thickness at the bolt circle that suits a standard screw. With no grease, threads run through."""
        if self.pattern.tapped:
            least = max(least, _UNDER_HEADS * self.screw.diameter)
            return grip_for(self.screw, least, self.pattern.grip + self.engagement)
        holes = self.thread_depth if dry else blind_room(self.screw, self.thread_depth)
        return rounded_up(max(least, holes), 0.5)

    def pilot_length(self) -> float:
        """Of our spigot or collar, where the gear's pilot lies behind the face."""
        if self.pilot is None:
            return 0.0
        behind = -min((z - self.seat.z) * self.seat.facing for z in (self.pilot.z_min, self.pilot.z_max))
        shared = any(self.pilot.diameter == p.diameter for p in self._other_pilots())
        # A thin boss with no plate on it has nothing that the spigot's end could meet.
        bare_boss = self.seat.name == "flexspline" and not (self.plan.gear.output_bearing or self.packing)
        length = max(0.0, min(_LONGEST_PILOT, behind / 2 if shared else behind - STANDING * (not bare_boss)))
        return min([length, *(-s.level for s in self.stairs if s.level < 0 and length - STANDING < -s.level)])

    def _other_pilots(self) -> list[Pilot]:
        """Where a motor flange may centre on the same diameter, each part takes half of it."""
        others = (seat for name, seat in self.plan.gear.seats.items() if name == "motor" != self.seat.name)
        return [seat.pilots[0] for seat in others if seat.pilots]

    def form(self, blank: Blank, collar: float | None = None) -> None:
        """Turns the side of `blank` that meets the gear."""
        seat, pilot = self.seat, self.pilot
        if pilot and pilot.bore:
            blank.add(pilot.diameter.nominal, -self.pilot_length(), 0)
        elif pilot:
            own, beside = rounded_up(self.outside), self.stairs[-1]
            own = beside.inside if -FAR < beside.level < 0 < own - beside.inside < 2 else own
            blank.add(collar or own, -self.pilot_length(), 0, pilot.diameter.nominal)
        carve(blank, self.stairs)
        blank.name_face(f"{seat.name}.face", 0, self.pattern.pcd_mm, up=False)
        blank.locating_face = f"{seat.name}.face"
        if pilot:
            blank.locator = f"{seat.name}.pilot"
            blank.name_diameter(
                blank.locator,
                self.plan.size(seat.name, pilot_size(pilot), bore=not pilot.bore),
                0,
                bore=not pilot.bore,
            )
            blank.chamfer(pilot.diameter.nominal, -self.pilot_length())
            if self.pilot_length():
                blank.limit_corner(pilot.diameter.nominal, 0, _PILOT_FILLET)
        self._cut_groove(blank)

    def _cut_groove(self, blank: Blank) -> None:
        if (groove := self.groove) is None:
            return
        outside, width, depth = groove
        inside = round(outside.nominal - 2 * width.nominal, 3)
        blank.cut(outside.nominal, 0, depth.nominal, inside)
        name, finish = f"{self.seat.name}.groove", self.plan.design.seal.roughness_ra_um or _SEAL_RA
        blank.name_diameter(f"{name}-outside", outside, 0, bore=True, finish=finish)
        blank.name_face(f"{name}-floor", depth.nominal, inside + width.nominal, up=False, finish=finish)
        blank.name_length(f"{name}-depth", 0, depth.nominal, depth.upper or 0.0, depth.lower or 0.0)
        blank.notes.append(f"O-ring groove {width.nominal:g} +{width.upper or 0:g}/0 wide.")

    def o_ring(self, blank: Blank) -> tuple[str, ...]:
        seal = self.seat.seal
        if seal is None:
            return ()
        name, groove = f"{self.seat.name}-o-ring", self.groove
        shape = groove and hardware.o_ring_shape(
            name, self.motion, groove[0].nominal, seal.section, (blank.z(0), blank.z(groove[2].nominal))
        )
        size = f"{seal.inside_diameter:g} x {seal.section:g}"
        if seal.source:
            self.plan.notes.append(f"The {name} is the vendor's size. [{seal.source}]")
        return self.plan.buy(Hardware(name, "o-ring", size, "", "NBR 70", shape, seat=self.seat.name))

    def drill(self, blank: Blank) -> None:
        """Once the outline is final."""
        pattern, name = self.pattern, f"{self.seat.name}-bolts"
        if pattern.tapped:
            bore, sunk = self.counterbore, {}
            if self.sunk_to is not None:
                top = blank.span(pattern.pcd_mm - bore, pattern.pcd_mm + bore)[1]
                sunk = {"counterbore_diameter": bore, "counterbore_depth": round(top - self.sunk_to, 3)}
            blank.drill(name, pattern.pcd_mm, pattern.angles, self.screw.clearance, up=False, **sunk)
        else:
            blank.tap(name, pattern.pcd_mm, pattern.angles, self.screw, self.thread_depth, up=True)
        for heads in self.pocketed:
            size, deep = heads.diameter + 2 * STANDING, heads.height + STANDING
            if self.pilot and not self.pilot.bore and self.pilot.diameter.nominal > heads.pcd:
                size = min(size, round(self.pilot.diameter.nominal - heads.pcd - 0.1, 3))  # spares the pilot
            if self.groove and (beside := heads.pcd - self.groove[0].largest) > 0:
                least = heads.diameter + _LEAST_ROUND_HEAD
                size = min(size, round(max(rounded_down(beside - WEB, 0.1), least), 1))
            blank.drill("head-pockets", heads.pcd, heads.angles, size, up=True, depth=deep, pointed=False)
            blank.notes.append(
                "The flat-bottomed pockets clear the gear's own screw heads. Compare their angles with the "
                "gear before machining."
            )

    def screws(self, blank: Blank) -> str:
        plan, pattern, screw = self.plan, self.pattern, self.screw
        if pattern.tapped:
            level = blank.span(pattern.pcd_mm - screw.clearance, pattern.pcd_mm + screw.clearance)[1]
            level = self.sunk_to or level
            grip = level + pattern.grip
        else:
            grip = pattern.grip + self.packing
            level = -grip
        stated = plan.stated_screws(self.rated_as)
        length = stated.length_mm or standard_length(screw, grip + self.engagement)
        grade = plan.grade(self.rated_as)
        bought = hardware.screws(
            f"{self.rated_as if self.rated_as in MAIN_SEATS else blank.name}-screws",
            screw,
            length,
            blank,
            level=level,
            up=not pattern.tapped,
            grip=grip,
            pcd=pattern.pcd_mm,
            angles=pattern.angles,
            grade=grade,
            tightening_nm=stated.tightening_nm or vendor_torque(plan, self.rated_as, screw, grade),
            seat=self.rated_as,
        )
        plan.buy(bought)
        way: Direction = blank.way(pattern.tapped)
        size = (screw.head_diameter, screw.head_height)
        heads = HeadCircle(bought.name, pattern.pcd_mm, pattern.angles, blank.z(level), way, *size)
        plan.heads.append((heads, self.motion))
        return bought.name

    def deepest(self, inside: float = 0.0, outside: float = FAR) -> float:
        return deepest(self.stairs, inside, outside)


def vendor_torque(plan: Plan, seat: str, screw: Thread, grade: str) -> float:
    """The vendor's figure for this joint or else for this thread, scaled down for a weaker grade."""
    rating = plan.gear.interface_of(seat).bolts
    if rating and rating.tightening_nm and rating.thread in (screw.name, None):
        printed, printed_grade = rating.tightening_nm, rating.grade
    else:
        row = f"{screw.name.lower().replace('.', '_')}_nm"
        printed, printed_grade = (
            plan.gear.variant.figure("bolt_tightening", row) or usual_torque(screw, "12.9"),
            "12.9",
        )
    return round(printed * min(1.0, grade_strength(grade) / grade_strength(printed_grade)), 2)


def as_sandwich(pattern: HolePattern) -> HolePattern:
    """To a flange whose screws pass through the gear into the housing, those are the gear's threads."""
    return replace(pattern, tapped=True, thread_depth=None)
