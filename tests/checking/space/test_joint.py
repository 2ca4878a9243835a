"""A DSC-25-100-CO joint modelled by hand from HIWIN's tables 5-1-5 to 5-1-11, then spoilt in one place."""

from functools import cache
from math import pi

import cadquery as cq
import pytest

from gear_cad.measuring.placing import scene_of
from tests.checking.seats.parts import (
    check,
    circle,
    copies,
    drilled,
    found,
    gear,
    one,
    posed,
    ring,
    rod,
    scene,
    screw,
    turned,
)
from tests.checking.space.parts import revolved

MINE = ("clash", "press-plate", "wall", "grease", "seal", "input")
STATED = {
    "press_plate": {"material": "S45C", "hardness_hb": 230},
    "grease": {"grams": 30, "cavity_grams": 3.5},
    "tolerances": {"fits": {"input": "h6"}},
}
RING, BOSS = circle(75, 12), circle(30, 8)
# Over the wave generator (z 34 to 35.5), round its hub (to 37), and round the shaft's collar (to 40).
CAVITY_CM3 = pi / 4 * ((66**2 - 26**2) * 1.5 + (37**2 - 26**2) * 1.5 + (37**2 - 16**2) * 3) / 1000


def housing(add=()):
    return drilled(
        revolved([(67, 100, 20, 24), (66, 100, -2, 20), (62, 100, -14, -2), *add]), RING, 3.3, 12, 24
    )


def cover(add=(), cut=()):
    return drilled(
        revolved([(66, 100, 34, 44), (37, 100, 35.5, 44), (30, 100, 40, 47), *add], cut), RING, 4.5, 34, 47
    )


def output(add=()):
    return drilled(revolved([(0, 40, -20, 0), (0, 20, 0, 2.5), *add]), BOSS, 5, -16, 0)


def shaft(hole=3.3):
    body = revolved([(0, 11, 17, 37), (0, 16, 37, 60)]).cut(cq.Solid.makeBox(3, 4, 16, (3, -2, 19)))
    return body.cut(rod(hole, 17, 27)) if hole else body


def plate():
    disc = cq.Workplane().workplane(offset=3).circle(21).extrude(5).edges("<Z").fillet(1.5).val()
    return drilled(disc, BOSS, 6.6, 3, 8)


@cache
def sound_parts():
    return {
        "housing": housing(),
        "cover": cover(),
        "output": output(),
        "plate": plate(),
        "bearing": ring(40, 62, -14, -2),
        "seal": ring(16, 30, 40, 47),
        "shaft": shaft(),
        "washer": ring(4.3, 15, 15.3, 16.8),
        "end screw": screw(4.0, 10, 15.3, 1),
        "ring screw": cq.Compound.makeCompound(copies(screw(4.0, 32, 47, -1), RING)),
        "boss screw": cq.Compound.makeCompound(copies(screw(6.0, 20, 8, -1), BOSS)),
    }


@cache
def measured(name):
    return scene(**{name: sound_parts()[name]}).parts


def checked(design=None, **changes):
    kept = [part for name in sound_parts() if name not in changes for part in measured(name)]
    changed = scene(**{name: shape for name, shape in changes.items() if shape is not None}).parts
    return check(gear("DSC-25-100-CO"), scene_of([*kept, *changed]), **{**STATED, **(design or {})})


def troubles(report):
    mine = (f for f in report.findings if f.rule.partition(".")[0] in MINE)
    return sorted((f.rule, f.status.value) for f in mine if f.status != "pass")


def test_the_sound_joint_passes_every_rule():
    report = checked()
    assert troubles(report) == []
    assert one(report, "grease.cavity").measured == pytest.approx(CAVITY_CM3, rel=0.002)
    assert one(report, "grease.fill").measured == pytest.approx(100 * 3.5 / 0.9 / CAVITY_CM3, abs=0.2)
    assert one(report, "press-plate.hub-clearance").measured == pytest.approx(2.8)
    assert all(f.source for f in report.findings if f.rule.partition(".")[0] in MINE)


def test_its_pose_changes_nothing():
    def figures(report):
        return {
            f.rule: (f.status, f.measured and round(f.measured, 2))
            for f in report.findings
            if f.rule.startswith(MINE)
        }

    assert figures(checked(**{name: posed(shape, 5) for name, shape in sound_parts().items()})) == figures(
        checked()
    )


def test_pockets_in_the_cover_add_their_volume():
    pockets = drilled(cover(), circle(52, 6), 10, 35, 38.5)
    assert one(checked(cover=pockets), "grease.cavity").measured == pytest.approx(
        CAVITY_CM3 + 6 * pi * 25 * 3 / 1000, rel=0.02
    )


def test_screws_that_are_not_drawn_leave_no_leak_and_no_fault():
    assert troubles(checked(**{"ring screw": None, "boss screw": None})) == []


def radial(diameter, z, start=0):
    return cq.Solid.makeCylinder(
        diameter / 2, 60, cq.Vector(0.2, 1, 0).normalized() * start + cq.Vector(0, 0, z), cq.Vector(0.2, 1, 0)
    )


@pytest.mark.parametrize(
    ("changes", "says"),
    [
        (lambda: {"seal": None}, "input-side space is open through a 7 mm gap between"),
        (lambda: {"bearing": None}, "around the cup is open through a 11 mm gap between"),
        (
            lambda: {"housing": housing().cut(radial(1.5, 5))},
            "around the cup is open through a hole or slot in housing",
        ),
        (
            lambda: {"cover": cover().cut(radial(2, 38))},
            "input-side space is open through a hole or slot in cover",
        ),
        (
            lambda: {"output": output().cut(rod(6, -20, 3)), "plate": plate().cut(rod(8, 0, 9))},
            "flexspline is open through the Ø6 opening in output",
        ),
    ],
    ids=["no seal", "no bearing", "drain hole", "vent", "cable bore"],
)
def test_a_leak_is_named(changes, says):
    cavity = one(checked(**changes()), "grease.cavity")
    assert cavity.status == "warn"
    assert "not enclosed" in cavity.message and says in cavity.message
    assert cavity.places[0].point


def test_a_plug_closes_its_hole():
    assert (
        troubles(
            checked(cover=cover().cut(radial(2.5, 38)), plug=radial(3, 38, 44).intersect(rod(99, 0, 50)))
        )
        == []
    )


@pytest.mark.parametrize(
    ("changes", "status", "depth", "names"),
    [
        (lambda: {"output": output([(0, 80, -20, -14)])}, "fail", 0, {"output", "housing"}),
        (
            lambda: {"output": output([(39, 80, -20, -15), (70, 80, -15, -13.7)])},
            "fail",
            0.3,
            {"output", "housing"},
        ),
        (
            lambda: {"cover": cover([(99.6, 110, 22, 24), (101, 110, 22, 40), (90, 110, 36, 40)])},
            "fail",
            0.2,
            {"cover", "housing"},
        ),
        (lambda: {"bearing": ring(40, 62.4, -14, -2)}, "fail", 0.2, {"bearing", "housing"}),
        (
            lambda: {"washer": ring(4.3, 24, 13.5, 16.8), "end screw": screw(4.0, 10, 13.5, 1)},
            "fail",
            0.5,
            {"washer", "boss screw"},
        ),
    ],
    ids=[
        "flange on the housing",
        "lip in the housing",
        "cover in the housing",
        "bearing too large",
        "washer in the heads",
    ],
)
def test_parts_that_meet(changes, status, depth, names):
    clash = one(checked(**changes()), "clash")
    assert (clash.status, clash.measured) == (status, pytest.approx(depth, abs=0.002))
    assert {spot.part.partition(" #")[0] for spot in clash.places} == names
    assert all(spot.faces and spot.point for spot in clash.places)


def test_a_flange_that_just_clears_the_housing_passes():
    assert troubles(checked(output=output([(39, 80, -20, -14.05)]))) == []


def test_twelve_screws_that_bottom_are_one_finding():
    long = cq.Compound.makeCompound(copies(screw(4.0, 36, 47, -1), RING))
    (fault,) = (f for f in checked(**{"ring screw": long}).findings if f.also)
    (clash,) = (f for f in fault.also if f.rule == "clash")
    assert fault.rule == "bolts.engagement" and "bottom" in fault.message
    assert clash.status == "fail" and "(and 11 like it)" in clash.message and "housing" in clash.message


def test_arms_that_meet_once_a_turn_limit_the_travel():
    arm = output().fuse(cq.Solid.makeBox(70, 10, 4, (0, -5, -20))).clean()
    stop = housing().fuse(rod(6, -19, -13, (-45, 0))).clean()
    (clash,) = (f for f in found(checked(output=arm, housing=stop), "clash") if f.status != "pass")
    assert clash.status == "warn" and "full turn" in clash.message


def test_a_bracket_beside_the_axis_is_sounded():
    def bracket(sunk):
        return cq.Solid.makeBox(20, 10, 6, (44, -5, 47 - sunk))

    assert troubles(checked(bracket=bracket(0))) == []
    (clash,) = (f for f in found(checked(bracket=bracket(1)), "clash") if f.status != "pass")
    assert (clash.status, clash.measured) == ("fail", pytest.approx(1, abs=0.5))


def test_a_motor_drawn_as_one_solid_is_no_rub():
    motor = revolved([(0, 11, 17, 37), (0, 14, 37, 47), (0, 30, 45, 47), (0, 60, 47, 110)])
    motor = motor.cut(cq.Solid.makeBox(3, 4, 16, (3, -2, 19)), rod(3.3, 17, 27))
    assert [f for f in troubles(checked(shaft=None, unnamed=motor, seal=None)) if f[0] != "grease.fill"] == []


@pytest.mark.parametrize(("hole", "status"), [(3.3, "unchecked"), (None, "fail")])
def test_a_wave_generator_with_no_washer(hole, status):
    assert troubles(checked(shaft=shaft(hole), washer=None, **{"end screw": None})) == [
        ("input.retention", status)
    ]


def test_a_plate_put_in_upside_down():
    radius = one(checked(plate=plate().mirror("XY", (0, 0, 5.5))), "press-plate.edge-radius")
    assert (radius.status, radius.cure) == ("fail", "Turn the plate over.")


def test_a_chamfer_is_no_radius():
    chamfered = drilled(turned((0, 3), (39, 3), (42, 4.5), (42, 8), (0, 8)), BOSS, 6.6, 3, 8)
    radius = one(checked(plate=chamfered), "press-plate.edge-radius")
    assert radius.status == "fail" and "chamfered" in radius.message


@pytest.mark.parametrize(
    ("stated", "expected"),
    [
        ({"material": "42CrMo4", "hardness_hb": 200}, []),
        ({"material": "c45", "hardness_hb": 270}, []),
        (
            {"material": "6061-T6", "hardness_hb": 199},
            [("press-plate.hardness", "warn"), ("press-plate.material", "warn")],
        ),
        (
            {"material": "S235", "hardness_hb": 271},
            [("press-plate.hardness", "warn"), ("press-plate.material", "warn")],
        ),
        ({}, [("press-plate.hardness", "unchecked"), ("press-plate.material", "unchecked")]),
    ],
)
def test_the_plate_s_steel(stated, expected):
    assert troubles(checked({"press_plate": stated})) == expected


@pytest.mark.parametrize(("percent", "expected"), [(44, "warn"), (46, "pass"), (54, "pass"), (56, "warn")])
def test_the_fill_of_the_measured_cavity(percent, expected):
    grease = {"grams": 30, "cavity_grams": CAVITY_CM3 * 0.9 * percent / 100}
    assert one(checked({"grease": grease}), "grease.fill").status == expected


def test_a_shaft_that_cannot_be_pushed_in():
    assert troubles(checked({"tolerances": {"fits": {"input": "+0.03/+0.02"}}})) == [("input.fit", "fail")]


@pytest.mark.parametrize(("depth", "expected"), [(1.5, "pass"), (1.8, "warn"), (2.1, "fail")])
def test_an_o_ring_of_the_user_s_own(depth, expected):
    o_ring = cq.Solid.makeTorus(41.15, 1).translate((0, 0, 34 + depth / 2))
    report = checked(cover=cover(cut=[(79.6, 85, 34, 34 + depth)]), ring=o_ring)
    squeeze = one(report, "seal.squeeze")
    assert (squeeze.status, squeeze.measured) == (expected, pytest.approx(100 * (1 - depth / 2)))
    assert all(f.status == "pass" for f in found(report, "clash"))
