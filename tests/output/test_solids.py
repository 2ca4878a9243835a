from dataclasses import replace
from math import acos, pi, sqrt

import cadquery as cq
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gear_cad.errors import InputError
from gear_cad.kernel.solids import make_solid
from gear_cad.kernel.surfaces import named_faces
from gear_cad.model.dimension import Dimension
from gear_cad.model.part import (
    Corner,
    Diameter,
    Face,
    HeadCircle,
    HoleCircle,
    Keyway,
    Motion,
    Part,
    RadialHoles,
    positions,
)

SIX = (0, 60, 120, 180, 240, 300)
RING_VOLUME = pi * (40**2 - 10**2) * 12


def part(*corners, **features):
    return Part("sample", tuple(Corner(*corner) for corner in corners), Motion.FLEXSPLINE, **features)


def ring(**features):
    return part((10, 0), (40, 0), (40, 12), (10, 12), **features)


def volume(described):
    solid = make_solid(described)
    assert solid.isValid()
    return solid.Volume()


def segment_area(radius, distance):
    return radius**2 * acos(distance / radius) - distance * sqrt(radius**2 - distance**2)


def test_either_direction_of_outline_gives_the_same_solid():
    backwards = replace(ring(), outline=ring().outline[::-1])
    assert volume(ring()) == volume(backwards) == pytest.approx(RING_VOLUME)


def test_repeated_and_collinear_corners_make_no_faces():
    solid = make_solid(part((10, 0), (25, 0), (40, 0), (40, 0), (40, 12), (10, 12), (10, 0)))
    assert len(solid.Faces()) == 4


def test_fillets_that_meet_make_a_torus():
    o_ring = part((19, 0, 1), (21, 0, 1), (21, 2, 1), (19, 2, 1))
    assert volume(o_ring) == pytest.approx(2 * pi**2 * 20)


@pytest.mark.parametrize(
    ("circle", "removed"),
    [
        (HoleCircle("through", 60, SIX, 0, 1, 4, 12, True), 4 * 12),
        (HoleCircle("overlong", 60, SIX, 15, -1, 4, 30, True), 4 * 12),
        (HoleCircle("blind up", 60, SIX, 0, 1, 4, 5), 4 * 5),
        (HoleCircle("blind down", 60, SIX, 12, -1, 4, 5), 4 * 5),
        (HoleCircle("sunk", 60, SIX, 12, -1, 4, 12, True, None, None, 8, 3), 4 * 9 + 16 * 3),
        (HoleCircle("sunk blind", 60, SIX, 0, 1, 4, 8, False, None, None, 8, 3), 4 * 5 + 16 * 3),
    ],
    ids=lambda value: getattr(value, "name", ""),
)
def test_holes_remove_their_volume(circle, removed):
    assert volume(ring(holes=(circle,))) == pytest.approx(RING_VOLUME - 6 * pi * removed)


def test_holes_that_meet_from_both_faces():
    holes = (HoleCircle("a", 60, SIX, 0, 1, 4, 7), HoleCircle("b", 60, SIX, 12, -1, 6, 5))
    assert volume(ring(holes=holes)) == pytest.approx(RING_VOLUME - 6 * pi * (4 * 7 + 9 * 5))


@pytest.mark.parametrize(("z", "direction"), [(0, -1), (12, 1)])
def test_heads_add_their_volume(z, direction):
    heads = (HeadCircle("heads", 60, SIX, z, direction, 6, 2),)
    assert volume(ring(heads=heads)) == pytest.approx(RING_VOLUME + 6 * pi * 9 * 2)


@pytest.mark.parametrize("angle", [0, 90, 217])
def test_keyway_in_a_bore(angle):
    keyway = Keyway(20, 12.8, Dimension(6), 0, 12, angle)
    inside = sqrt(10**2 - 3**2)
    area = 6 * (12.8 - inside) - segment_area(10, inside)
    assert volume(ring(keyways=(keyway,))) == pytest.approx(RING_VOLUME - 12 * area)


def test_keyway_points_along_its_angle():
    solid = make_solid(ring(keyways=(Keyway(20, 12.8, Dimension(6), 0, 12, 90),)))
    assert not solid.isInside((0, 12, 6))
    assert solid.isInside((12, 0, 6)) and solid.isInside((0, -12, 6))


def test_flat_on_a_shaft():
    shaft = part((0, 0), (5, 0), (5, 30), (0, 30), keyways=(Keyway(10, 4, None, 10, 30),))
    assert volume(shaft) == pytest.approx(pi * 25 * 30 - 20 * segment_area(5, 4))


def test_radial_holes_break_right_through_the_bore():
    solid = make_solid(ring(radial_holes=(RadialHoles("set screws", 6, (0, 90), 40, 10, 5),)))
    assert solid.isValid()
    assert {face.geomType() for face in solid.Faces() if 0 < face.Center().z < 12} == {"CYLINDER"}
    assert not solid.isInside((2.3, 9.9, 6))


def test_impossible_parts_are_named():
    with pytest.raises(InputError, match=r"sample cannot be made: the fillets .* overlap"):
        make_solid(part((10, 0, 8), (40, 0), (40, 12), (10, 12, 8)))
    with pytest.raises(InputError, match="2 pieces"):
        make_solid(ring(holes=(HoleCircle("wide", 50, (0, 180), 0, 1, 34, 12, True),)))


def test_named_surfaces_are_found_and_hole_floors_are_not():
    stepped = part(
        *((0, 0), (40, 0), (40, 12), (30, 12), (30, 7), (20, 7), (20, 12), (0, 12)),
        holes=(HoleCircle("blind", 70, SIX, 12, -1, 4, 5),),
        diameters=(Diameter("pilot", Dimension(60), 7, 12, True),),
        faces=(Face("rim", 12, 30, 40, 1), Face("boss", 12, 0, 20, 1), Face("floor", 7, 0, 40, 1)),
    )
    solid = make_solid(stepped)
    areas = {
        name: [solid.Faces()[i].Area() / pi for i in named_faces(stepped, solid.wrapped)[name]]
        for name in ("pilot", "rim", "boss", "floor")
    }
    expected = {"pilot": 300, "rim": 700 - 24, "boss": 400, "floor": 500}
    assert areas == {name: [pytest.approx(area)] for name, area in expected.items()}


def cut_one_by_one(described):
    outline = cq.Workplane("XZ").polyline([corner[:2] for corner in described.outline]).close()
    solid = outline.revolve(360, (0, 0, 0), (0, 1, 0)).val()
    for h in described.holes:
        for x, y in positions(h.pcd, h.angles):
            for diameter, depth in ((h.diameter, h.depth), (h.counterbore_diameter, h.counterbore_depth)):
                if diameter and depth:
                    solid = solid.cut(
                        cq.Solid.makeCylinder(diameter / 2, depth, (x, y, h.z), (0, 0, h.direction))
                    )
    return solid


@settings(derandomize=True, max_examples=25, deadline=None, database=None)
@given(
    st.lists(
        st.builds(
            lambda pcd, side, depth, sunk: HoleCircle(
                "any", pcd, (10, 130), *side, 4.1, depth, False, None, None, 7.1, sunk
            ),
            st.integers(20, 80),
            st.sampled_from([(0, 1), (20, -1)]),
            st.integers(5, 22),
            st.integers(0, 4),
        ),
        min_size=1,
        max_size=2,
    )
)
def test_stitching_agrees_with_booleans_on_a_spool(holes):
    spool = part(
        (10, 0), (40, 0), (40, 4), (22, 4), (22, 14), (36, 14), (36, 20), (10, 20), holes=tuple(holes)
    )
    assert volume(spool) == pytest.approx(cut_one_by_one(spool).Volume(), rel=1e-6)
