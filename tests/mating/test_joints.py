"""The generated parts against the catalogue's own figures."""

from math import pi

import pytest
import shapely

from gear_cad.errors import InputError
from gear_cad.model.part import Motion
from tests.mating.workshop import bought, joint_of, named, part_of, ring, section

BALLS = {"output_bearing": "ball-pair"}


def names(joint):
    return {part.name for part in joint.parts}


def test_a_component_set_gets_bearings_and_says_so():
    joint = joint_of("DSC-25-100-CO", joint=BALLS)
    assert names(joint) >= {"housing", "output-shaft", "output-flange", "press-plate", "motor-flange"}
    assert [item.designation for item in joint.hardware if item.kind == "bearing"] == [
        "61810-2RS (50 x 65 x 7)"
    ] * 2
    assert any("has no output bearing" in note and "61810" in note for note in joint.notes)


def test_the_press_plate_is_the_vendors():
    plate = part_of(joint_of("DSC-25-100-CO"), "press-plate")
    assert (plate.outside_diameter, plate.z_min, plate.z_max) == (42, 3, 8)
    assert [corner for corner in plate.outline if corner.fillet] == [(21, 3, 1.5)]
    assert (plate.material, plate.hardness_hb) == ("S45C", (200, 270))


def test_a_thin_set_has_no_press_plate_and_a_light_set_has_its_shim():
    assert "press-plate" not in names(joint_of("DTC-25-100-CE"))
    assert bought(joint_of("DSC-25-100-CE-L"), "friction-shim").seat == "flexspline"


def test_pilots_and_tolerances_are_the_vendors():
    joint = joint_of("DSC-25-100-CO")
    housing, shaft = part_of(joint, "housing"), part_of(joint, "output-flange")
    bore, spigot = (
        named(housing.diameters, "circular-spline.pilot"),
        named(shaft.diameters, "flexspline.pilot"),
    )
    assert (bore.size.nominal, bore.size.fit, bore.size.upper, bore.bore) == (67, "H7", 0.03, True)
    assert (spigot.size.nominal, spigot.size.fit, spigot.size.lower, spigot.bore) == (20, "h6", -0.013, False)
    face = next(t for t in housing.tolerances if t.surface == "circular-spline.face")
    assert (face.kind, face.value_mm) == ("flatness", 0.014)
    # The vendor has that face square to the bearing's bore. As the broader of the two, the face leads.
    square = next(t for t in housing.tolerances if t.surface == "output-bearing.bore")
    datum = next(d.surface for d in housing.datums if (d.letter,) == square.datums)
    assert (square.kind, datum) == ("perpendicularity", face.surface)
    assert square.value_mm <= 0.014


@pytest.mark.parametrize(("hub", "limit"), [("oldham", 0.047), ("rigid", 0.022)])
def test_the_input_shaft_follows_the_hub(hub, limit):
    shaft = part_of(joint_of("DSC-25-100-CO", options={"hub": hub}), "input-shaft")
    assert next(t.share_of_mm for t in shaft.tolerances if t.surface == "input.shaft") == limit


def test_parts_between_gear_and_motor_share_the_vendors_limit():
    joint = joint_of("DSC-17-100-PO", motor="servo-60", joint={"motor_mount": "stacked"})
    chain = [t.value_mm for p in joint.parts for t in p.tolerances if t.surface.endswith("-mount.pilot")]
    assert chain == [0.01, 0.01]  # half of 0.015 is finer than a lathe holds, so the stack is measured
    assert "motor-mount-pilot" in joint.aligned


def test_the_stack_that_sets_the_splines_apart_stays_within_its_tolerance():
    joint = joint_of("DTC-14-50-CE", joint=BALLS)  # C is 6.5 +0.2/0, and a bearing is up to 0.12 narrow
    housing = named(part_of(joint, "housing").lengths, "bearing-shoulder").size
    collar = named(part_of(joint, "output-shaft").lengths, "collar").size
    assert housing.smallest - 7 - collar.largest == pytest.approx(6.5)
    assert housing.largest - (7 - 0.12) - collar.smallest <= 6.7 + 1e-9


@pytest.mark.parametrize(
    ("code", "screws", "designation", "torque"),
    [
        ("DSC-25-100-CO", "flexspline-screws", "M6 x 20", 15.3),  # boss 3, plate 5, 2 x d
        ("DSC-25-100-CO", "circular-spline-screws", "M4 x 20", 4.5),  # 10 and 2 x d
        ("DSC-40-100-PO", "circular-spline-screws", "M8 x 35", 37),  # 16 and 2 x d
    ],
)
def test_screws_are_the_shortest_standard_ones(code, screws, designation, torque):
    item = bought(joint_of(code), screws)
    assert (item.designation, item.tightening_nm, item.standard) == (designation, torque, "ISO 4762")


def test_the_crossed_rollers_stack_stays_within_that_tolerance():
    joint = joint_of("DTC-14-50-CE")
    bearing = bought(joint, "output-bearing").shape
    width = bearing.z_max - bearing.z_min
    housing = named(part_of(joint, "housing").lengths, "bearing-shoulder").size
    collar = named(part_of(joint, "output-flange").lengths, "collar").size
    assert housing.smallest + width - 0.12 - collar.largest == pytest.approx(6.5)
    assert housing.largest + width - collar.smallest <= 6.7 + 1e-9


def test_screws_do_not_bottom_in_the_gears_short_threads():
    screws = bought(joint_of("DSC-25-100-PO"), "flexspline-screws")  # M8 x 12 deep
    assert 12 - 2 * 1.25 <= screws.shape.z_max <= 12 - 1.25


def test_a_weaker_grade_is_tightened_less():
    screws = bought(joint_of("DSC-25-100-CO", bolts={"grade": 8.8}), "flexspline-screws")
    assert (screws.material, screws.tightening_nm) == (
        "steel 8.8",
        pytest.approx(15.3 * 640 / 1100, abs=0.01),
    )


def test_pins_come_with_reamed_holes():
    joint = joint_of("DSC-25-100-CO", options={"pins": True})
    holes = named(part_of(joint, "output-flange").holes, "pins")
    assert (holes.pcd, holes.diameter, len(holes.angles), holes.fit) == (34, 4, 2, "H7")
    assert bought(joint, "flexspline-pins").shape.z_max == 3  # under the press plate


@pytest.mark.parametrize(("orientation", "gap"), [("horizontal", 1.5), ("wave-generator-up", 4.5)])
def test_the_wall_follows_the_orientation(orientation, gap):
    flange = part_of(joint_of("DSC-25-100-PO", orientation=orientation), "motor-flange")
    over_the_teeth = section(flange).intersection(ring(25, 31, 0, 100))
    assert over_the_teeth.bounds[1] == pytest.approx(46 + 3 + gap)


@pytest.mark.parametrize(("orientation", "grams"), [("horizontal", 30), ("wave-generator-down", 35)])
def test_the_grease_follows_the_orientation(orientation, grams):
    assert joint_of("DSC-25-100-CO", orientation=orientation).grease_g[0] == ("in the gear", grams)


def test_a_sealed_gear_takes_no_grease():
    assert joint_of("DSH-25-100-AH").grease_g == ()


@pytest.mark.parametrize(("kind", "pcd", "face", "depth"), [("a", 91, 33, 10.5), ("b", 105, 25.5, 18)])
def test_both_of_the_vendors_motor_flanges(kind, pcd, face, depth):
    flange = part_of(joint_of("DSC-25-100-PO-M", joint={"motor_flange": kind}), "motor-flange")
    seat = "motor" if kind == "a" else "motor-b"
    pilot = named(flange.diameters, f"{seat}.pilot")
    assert (named(flange.holes, f"{seat}-bolts").pcd, named(flange.faces, f"{seat}.face").z) == (pcd, face)
    assert (pilot.size.nominal, pilot.size.upper) == (85, 0.05)
    assert pilot.z_max >= face + depth


def test_a_printed_groove_is_cut_as_printed():
    joint = joint_of("DTH-25-100-PE")
    flange = part_of(joint, "output-flange")
    groove = ring(44, 48.4, -3, 0).difference(section(flange))
    assert groove.bounds == pytest.approx((94.8 / 2 - 2.4, -1.35, 94.8 / 2, 0))
    assert bought(joint, "flexspline-o-ring").designation == "88.62 x 1.78"


def test_an_unprinted_groove_squeezes_its_ring_and_has_room_for_it():
    flange = part_of(joint_of("DSF-25-AK-100"), "motor-flange")  # 79.5 x 2
    inner, low, outer, high = ring(37, 43, 46, 49).difference(section(flange)).bounds
    assert 2 * outer == pytest.approx(83.5)
    assert 0.15 <= 1 - (high - low) / 2 <= 0.3
    assert 0.65 <= pi / ((high - low) * (outer - inner)) <= 0.85


def test_proud_heads_get_pockets_that_start_at_the_face():
    pockets = named(part_of(joint_of("DSH-14-100-PO"), "output-flange").holes, "head-pockets")
    assert (pockets.pcd, pockets.z, len(pockets.angles)) == (64, 0, 2)
    assert pockets.diameter > 5.5
    assert pockets.depth > 3


@pytest.mark.parametrize(
    ("code", "fixed", "expected"),
    [
        ("DSC-20-80-PO", None, Motion.CIRCULAR_SPLINE),
        ("DSC-20-80-PO", "flexspline", Motion.FLEXSPLINE),
        ("DSH-20-80-AJ", None, Motion.FLEXSPLINE),  # its shaft comes out on that side
        ("DSH-20-80-AJ", "circular-spline", Motion.CIRCULAR_SPLINE),
    ],
)
def test_the_housing_is_on_the_fixed_member(code, fixed, expected):
    joint = joint_of(code, joint={"fixed": fixed})
    housing = part_of(joint, "housing")
    assert joint.fixed is housing.motion is expected
    assert named(housing.holes, "mounting-holes").through
    assert named(part_of(joint, "output-flange").holes, "load-holes").thread
    assert any("turns with the output" in note for note in joint.notes) == (fixed is not None)


def test_the_outer_bolts_wall_and_materials_are_the_designs():
    joint = joint_of(
        "DSC-25-100-CO",
        joint={"outer_bolts": {"count": 10, "thread": "m8", "pcd_mm": 150}, "wall_mm": 7, **BALLS},
        materials={"default": "7075", "Output shaft": "4140"},
    )
    housing = part_of(joint, "housing")
    holes = named(housing.holes, "mounting-holes")
    assert (len(holes.angles), holes.diameter, holes.pcd) == (10, 9, 150)
    inner, _, outer, _ = section(housing).intersection(ring(0, 100, 0, 1)).bounds
    assert outer - inner == 7
    materials = [part_of(joint, name).material for name in ("housing", "output-shaft", "press-plate")]
    assert materials == ["7075-T6", "42CrMo4", "S45C"]


@pytest.mark.parametrize(("asked", "bore"), [(None, 24), (20, 20), (29, 29)])
def test_a_cable_passes_a_hollow_shaft(asked, bore):
    joint = joint_of("DSH-25-100-AH", joint={"cable_bore_mm": asked})
    metal = shapely.union_all([section(part) for part in (*joint.parts, *joint.gear.members)])
    assert 2 * metal.bounds[0] == bore


@pytest.mark.parametrize(
    ("code", "keys", "words"),
    [
        ("DSC-25-100-CO", {"press_plate": {"diameter_mm": 35}}, "press_plate.diameter_mm: Ø35 leaves no rim"),
        ("DSC-25-100-CO", {"press_plate": {"edge_radius_mm": 6}}, "press_plate.edge_radius_mm"),
        ("DSC-25-100-CO", {"press_plate": {"material": "cheese"}}, "press_plate.material"),
        ("DSC-25-100-CO", {"materials": {"housng": "steel"}}, "Did you mean housing?"),
        ("DSC-25-100-CO", {"tolerances": {"fits": {"flexspline": "H7"}}}, "Did you mean h7?"),
        ("DSC-25-100-CO", {"joint": {"cable_bore_mm": 8}}, "has no hollow shaft"),
        ("DSC-25-100-CO", {"joint": {"motor_flange": "B"}}, "no motor flange of type B"),
        ("DSC-25-100-PO", {"joint": {"outer_bolts": {"pcd_mm": 100}}}, "would not clear"),
        ("DSC-25-100-PO", {"joint": {"outer_bolts": {"count": 200}}}, "heads do not fit"),
        ("DSH-25-100-AH", {"joint": {"cable_bore_mm": 30}}, "Use 29 or less"),
        ("DSH-25-100-AH", {"joint": {"cable_bore_mm": 20}, "motor": "servo-60"}, "closes the hollow shaft"),
        ("DGH080-059", {}, "mounting dimensions are missing"),
    ],
)
def test_an_impossible_choice_says_why(code, keys, words):
    with pytest.raises(InputError) as refusal:
        joint_of(code, **keys)
    assert words in str(refusal.value)
