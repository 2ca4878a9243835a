"""Faults to plant on any gear: each rule just inside and just outside its limit.

Limits are worked out here from the gear's printed figures and the standards, not by the checker's code.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache, partial

import numpy as np

from gear_cad.measuring.placing import moved, scene_of
from gear_cad.model.features import StatedTolerance
from gear_cad.standards.materials import find_material
from tests.checking.seats.parts import SCREWS, circle, pilot_of, plate_on, scene, screw, size_of, turned


@dataclass
class Plant:
    what: str
    rule: str
    status: str
    scene: Callable
    design: dict = field(default_factory=dict)
    interface: str | None = None
    also: tuple[str, ...] = ()  # rules that this fault breaks too


def plants(gear):
    for name in gear.seats:
        if not name.endswith("-b") and not (name == "motor" and not gear.output_bearing):
            seat = Seated(gear, name)
            for plant in (*seat.holes(), *seat.threads(), *seat.torques(), *seat.pilots(), *seat.accuracy()):
                yield replace(
                    plant, what=f"{name}: {plant.what}", interface=plant.interface or seat.interface
                )
    yield from positions(gear)
    yield from input_accuracy(gear)


# Of the cylinder at the nominal diameter, by FED-STD-H28/2B with the limits of 6g and 6H.
SHEARED = {3.0: 0.589, 4.0: 0.618, 5.0: 0.637, 6.0: 0.647, 8.0: 0.670}


def both(what, rule, make, inside, outside, status="fail", good="pass", **more):
    yield Plant(f"{what} inside", rule, good, **make(inside), **more)
    yield Plant(f"{what} outside", rule, status, **make(outside), **more)


@cache
def sound_plate(gear, name):
    return scene(**{name: plate_on(gear, name)})


class Seated:
    def __init__(self, gear, name):
        self.gear, self.name, self.seat = gear, name, gear.seats[name]
        self.interface = gear.interface_of(name).name
        self.rating = gear.interfaces[self.interface].bolts
        self.pattern = self.seat.patterns[0]
        self.d = size_of(self.pattern)
        self.places = circle(self.pattern.pcd_mm, self.pattern.angles)
        self.sound = partial(sound_plate, gear, name)
        self.rated = self.rating and self.rating.pcd_mm == self.pattern.pcd_mm
        self.key = self.interface.replace("-", "_") if self.rated or name != "motor" else "motor"

    def plate(self, **faults):
        return {"scene": lambda: scene(part=plate_on(self.gear, self.name, **faults))}

    def stating(self, **design):
        return {"scene": self.sound, "design": design}

    def holes(self):
        pattern, d, count = self.pattern, self.d, len(self.places)
        alike = [p for p in self.seat.patterns if p.pcd_mm == pattern.pcd_mm]
        mine = SCREWS[d][1] - d if pattern.tapped else 0
        play = min(max(mine + (0 if p.tapped else p.diameter - d) for p in alike) / 2, 0.4)
        counted = ("bolts.count", "bolts.capacity")

        def one_out(by):
            return self.plate(
                points=[
                    (self.places[0][0] - by * np.sign(self.places[0][0]), self.places[0][1]),
                    *self.places[1:],
                ]
            )

        yield Plant("sound", "bolts.count", "pass", self.sound)
        yield Plant(
            "one hole just in play",
            "bolts.pattern",
            "warn" if play > 0.125 else "pass",
            **one_out(play - 0.02),
        )
        yield Plant("one hole past its play", "bolts.pattern", "fail", **one_out(play + 0.02), also=counted)
        off = self.plate(points=circle(pattern.pcd_mm + 1, pattern.angles))
        yield Plant("circle 1 mm off", "bolts.pattern", "fail", **off, also=counted)
        threads_only = all(p.tapped for p in self.seat.patterns)
        least = d if threads_only else d - 1.226869 * SCREWS[d][2]
        if threads_only or not pattern.tapped:
            yield from both(
                "hole size",
                "bolts.pattern",
                lambda size: self.plate(hole=size),
                least,
                least - 0.08,
                also=counted,
            )
        yield Plant(
            "a hole left out", "bolts.count", "warn", **self.plate(points=self.places[1:]), also=counted
        )
        if count >= 8 and self.rated:
            half = math.ceil(count / 2)
            yield Plant(
                "half used", "bolts.count", "warn", **self.plate(points=self.places[:half]), also=counted
            )
            yield Plant(
                "under half",
                "bolts.count",
                "fail",
                **self.plate(points=self.places[: half - 1]),
                also=counted,
            )

    def screwed(self, length, z_head, direction):
        def build():
            fastener = scene(screw=screw(self.d, length, z_head, direction, self.places[0]))
            return scene_of((*self.sound().parts, *fastener.parts))

        return {"scene": build}

    def threads(self):
        seat, pattern, d, rule = self.seat, self.pattern, self.d, "bolts.engagement"
        if pattern.tapped:
            depth, clamp = pattern.thread_depth.nominal, 6 + pattern.grip
            least, most = min(2 * d, depth - 2 * SCREWS[d][2]), depth if pattern.blind else None
            head = (seat.z + 6 * seat.facing, -seat.facing)
        else:
            yield from both("thread depth", rule, lambda deep: self.plate(depth=deep), 2 * d, 2 * d - 0.05)
            least, most, clamp = 2 * d, 2 * d + 3, pattern.grip
            head = (seat.z - clamp * seat.facing, seat.facing)
            yield from self.stripping()

        def modelled(reach):
            return self.screwed(clamp + reach, *head)

        yield from both("short screw", rule, modelled, least + 0.01, least - 0.05)
        if most:
            yield from both("long screw", rule, modelled, most - 0.01, most + 0.05)
        if pattern.tapped:

            def stated(reach):
                return self.stating(bolts={self.key: {"length_mm": clamp + reach}})

            yield from both("stated length", rule, stated, least + 0.01, least - 0.05)

    def stripping(self):
        """POM, with 2 x d engaged, against the preload by VDI 2230 at a friction of 0.125."""
        d, (_, clearance, pitch, head) = self.d, SCREWS[self.d]
        if d not in SHEARED:
            return
        holds = 0.6 * find_material("POM").tensile_mpa * SHEARED[d] * math.pi * d * 2 * d
        strips_at = (
            holds * (0.16 * pitch + 0.125 * (0.58 * (d - 0.6495 * pitch) + (head + clearance) / 4)) / 1000
        )
        for share, status in ((0.77, "pass"), (0.83, "warn"), (0.97, "warn"), (1.03, "fail")):
            design = {
                "materials": {"default": "POM"},
                "bolts": {self.key: {"tightening_nm": share * strips_at}},
            }
            yield Plant(
                f"{share} of stripping",
                "bolts.stripping",
                status,
                self.sound,
                design,
                also=("bolts.capacity", "bolts.heads"),
            )

    def torques(self):
        if not self.rated or self.rating.thread != self.pattern.thread:
            return
        printed = self.rating.tightening_nm
        for grade, advised in (("12.9", printed), ("8.8", printed * 640 / 1100)):

            def tightened(share, grade=grade, advised=advised):
                return self.stating(bolts={"grade": grade, self.key: {"tightening_nm": advised * share}})

            more = {"also": ("bolts.capacity",)}
            yield from both(f"{grade} too tight", "bolts.tightening", tightened, 1.03, 1.05, **more)
            yield from both(f"{grade} slack", "bolts.tightening", tightened, 0.91, 0.89, "warn", **more)

        def loaded(share):
            impact = {"torque_nm": self.rating.transmission_nm * share, "duration_s": 0.1, "speed_rpm": 5}
            duty = {"steps": [{"torque_nm": 1, "duration_s": 1, "speed_rpm": 5}], "impact": impact}
            return self.stating(duty=duty, bolts={self.key: {"shim": True}})

        yield from both("impact", "bolts.capacity", loaded, 1.0, 1.01, also=("load.",))

    def pilots(self):
        pilot = pilot_of(self.seat)
        loose = "fail" if pilot.aligns_gear else "warn"
        fit = "h6" if pilot.bore else "H7"
        size = pilot.mating_size
        band = (size.upper, size.lower) if size else iso_band(pilot.diameter.nominal, fit)
        most = -band[1] if pilot.bore else band[0]
        least = max(band[0], 0) if pilot.bore else max(-band[1], 0)
        for what, gap, status in (("loose", most + 0.008, "unchecked"), ("loose", most + 0.02, loose)):
            yield Plant(f"pilot {gap:.3f} {what}", "fit.pilot", status, **self.plate(pilot=gap))
        for gap, status in (
            (least + 0.008, "unchecked"),
            (least + 0.02, "warn" if pilot.diameter.assumed else "fail"),
        ):
            yield Plant(f"pilot {gap:.3f} tight", "fit.pilot", status, **self.plate(pilot=-gap))
        if (pilot.z_min + pilot.z_max - 2 * self.seat.z) * self.seat.facing < 0:
            yield Plant("no pilot", "fit.pilot", loose, **self.plate(pilot=None))

        def fitted(more):
            upper, lower = (band[0], band[1] - more) if pilot.bore else (band[0] + more, band[1])
            return self.stating(tolerances={"fits": {self.name: f"{upper:+.4f}/{lower:+.4f}"}})

        yield from both("fit", "fit.pilot", fitted, 0, 0.002, loose if pilot.mating_fit_printed else "warn")

    def accuracy(self):
        for interface in self.gear.interfaces.values():
            for limit in interface.accuracy:
                rule, over = f"accuracy.{limit.name}", "warn" if limit.evidence == "assumed" else "fail"
                values = (limit.limit_mm, limit.limit_mm + 0.001, over)
                if self.name == "circular-spline":

                    def stated(value, limit=limit):
                        return self.stating(
                            tolerances={"accuracy": {limit.name: {"value_mm": value, "basis": "inspection"}}}
                        )

                    yield from both(f"stated {limit.name}", rule, stated, *values, interface=interface.name)
                if limit.surface == f"{self.name}.face" and limit.datum:
                    drawn = partial(self.with_pmi, limit.kind)
                    alone = self.name != "flexspline" or self.gear.output_bearing  # else a chain follows
                    good = "pass" if alone else "unchecked"
                    yield from both(
                        f"drawn {limit.name}", rule, drawn, *values, good, interface=interface.name
                    )

    def with_pmi(self, kind, value):
        def build():
            (part,) = self.sound().parts
            faces = tuple(p.face for p in part.planes if abs(p.point[2] - self.seat.z) < 1e-6)
            datum = cylinder_of(part, pilot_of(self.seat).diameter.nominal).faces
            return scene_of(
                [replace(part, tolerances=(StatedTolerance(kind, value, faces, ("A",), (datum,)),))]
            )

        return {"scene": build}


def iso_band(size, fit):
    """ISO 286-2, IT6 and IT7."""
    steps = (6, 10, 18, 30, 50, 80, 120, 180, 250)
    widths = {"h6": (8, 9, 11, 13, 16, 19, 22, 25, 29), "H7": (12, 15, 18, 21, 25, 30, 35, 40, 46)}[fit]
    width = next(width for step, width in zip(steps, widths, strict=True) if size <= step) / 1000
    return (width, 0.0) if fit == "H7" else (0.0, -width)


def cylinder_of(part, diameter):
    return next(c for c in part.cylinders if abs(c.diameter - diameter) < 1e-6)


def assembly(gear, x=0.0, z=0.0, tilt=0.0, more=()):
    """Both main parts, with the flexspline's moved."""
    c, s = math.cos(tilt), math.sin(tilt)
    move = [[c, 0, s, x], [0, 1, 0, 0], [-s, 0, c, z], [0, 0, 0, 1]]
    (flange,), (housing,) = (sound_plate(gear, name).parts for name in ("flexspline", "circular-spline"))
    return scene_of((moved(flange, move), housing, *more))


def positions(gear):
    def moving(key):
        return lambda value: {"scene": partial(assembly, gear, **{key: value})}

    position = None if gear.output_bearing else gear.seats["circular-spline"].position
    printed = position and position.upper is not None
    upper, lower = (position.upper, position.lower) if printed else (0.1, -0.1)
    status = "warn" if position and (position.assumed or not printed) else "fail"
    yield from both("seats far apart", "seat.position", moving("z"), -upper + 0.01, -upper - 0.02, status)
    yield from both("seats close", "seat.position", moving("z"), -lower - 0.01, -lower + 0.02, status)
    limits = {limit.name: limit.limit_mm for limit in gear.accuracy}
    most = limits.get("flexspline-pilot", 0.04) / 2
    yield from both("seats eccentric", "seat.coaxial", moving("x"), most - 0.001, most + 0.004)
    most = max(limits.get("flexspline-face", 0), limits.get("circular-spline-face", 0)) or 0.02
    across = gear.seats["flexspline"].outside_diameter
    yield from both(
        "seats askew", "seat.coaxial", moving("tilt"), (most - 0.001) / across, (most + 0.004) / across
    )


@cache
def input_shaft(gear):
    drive = gear.drive
    bore, end, far = drive.diameter.nominal, drive.end_z, drive.end_z + 30
    journal = bore + 4
    return scene(
        shaft=turned(
            (0, drive.z_min), (bore, drive.z_min), (bore, end), (journal, end), (journal, far), (0, far)
        )
    )


def input_accuracy(gear):
    drive = gear.drive
    if drive.style not in ("hub", "collet", "cam"):
        return

    def drawn(limit, value):
        def build():
            (part,) = input_shaft(gear).parts
            shoulder = tuple(p.face for p in part.planes if abs(p.point[2] - drive.end_z) < 1e-6)
            faces = (
                shoulder
                if limit.name == "input-shoulder"
                else cylinder_of(part, drive.diameter.nominal).faces
            )
            datum = cylinder_of(part, drive.diameter.nominal + 4).faces
            tolerance = StatedTolerance(limit.kind, value, faces, ("B",), (datum,))
            return assembly(gear, more=[replace(part, tolerances=(tolerance,))])

        return {"scene": build}

    for limit in gear.interfaces["input"].accuracy:
        if limit.name.startswith("input-"):
            values = (
                limit.limit_mm,
                limit.limit_mm + 0.001,
                "warn" if limit.evidence == "assumed" else "fail",
                "unchecked",  # the shaft's own share leaves nothing for its bearings, which are not there
            )
            yield from both(f"drawn {limit.name}", f"accuracy.{limit.name}", partial(drawn, limit), *values)
