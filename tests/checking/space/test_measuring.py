"""Sections, sweeps and soundings, against hand calculation."""

from dataclasses import replace
from math import hypot, pi

import cadquery as cq
import numpy as np
import pytest
import shapely

from gear_cad.checking.space.body import bodies_of
from gear_cad.checking.space.figures import revolved_volume, thickness
from gear_cad.checking.space.overlap import neighbours, overlaps
from gear_cad.checking.space.sections import cut
from gear_cad.checking.space.skin import Skin
from gear_cad.model.mounting import PlacedPart, Role
from tests.checking.seats.parts import circle, drilled, ring, rod, scene, screw, turned


def section(part, angle=0.0):
    return cut(Skin(part), angle)


def bodies(**shapes):
    parts = scene(**shapes).parts
    return bodies_of(PlacedPart(p, Role.SCREW if "screw" in p.name else Role.MADE, None) for p in parts)


def depths(**shapes):
    return [overlap.depth for overlap in overlaps(list(neighbours(bodies(**shapes))))]


def box(x, y, z):
    return cq.Solid.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], (x[0], y[0], z[0]))


@pytest.mark.parametrize("angle", [0, 1.7, 45, 200])
def test_a_section_has_true_radii_at_any_angle(angle):
    (part,) = scene(cup=turned((0, 0), (80, 0), (80, 20), (60.2, 20), (60.2, 5), (0, 5))).parts
    true = shapely.box(-40, 0, 40, 20) - shapely.box(-30.1, 5, 30.1, 20)
    assert (section(part, angle) ^ true).area < 1e-6


def test_a_section_shows_a_hole_only_where_it_is():
    (part,) = scene(plate=drilled(ring(20, 80, 0, 10), [(30, 0)], 6, 0, 10)).parts
    assert section(part, 0).area == pytest.approx(600 - 60, abs=0.5)
    assert section(part, 90).area == pytest.approx(600)


def test_a_closed_void_stays_open_in_the_section():
    (part,) = scene(shell=rod(40, 0, 20).cut(ring(10, 20, 5, 10))).parts
    assert section(part).area == pytest.approx(800 - 50)


def test_a_cracked_mesh_still_gives_its_section():
    (part,) = scene(ring=ring(20, 40, 0, 10)).parts
    shaken = part.mesh.vertices + np.random.default_rng(1).uniform(-1e-4, 1e-4, part.mesh.vertices.shape)
    assert section(replace(part, mesh=replace(part.mesh, vertices=shaken)), 13).area == pytest.approx(
        200, abs=0.1
    )


def test_the_envelope_holds_corners_and_the_core_does_not():
    (plate,) = bodies(plate=box((-40, 40), (-30, 30), (0, 8)).cut(box((-10, 10), (-12, 12), (0, 8))))
    assert plate.envelope.bounds == pytest.approx((10, 0, 50, 8), abs=1e-3)
    assert plate.sweep.core.bounds == pytest.approx((hypot(10, 12), 0, 30, 8), abs=1e-3)


def test_a_thin_rib_is_swept_whatever_its_angle():
    rib = cq.Workplane("XZ").polyline([(20, 5), (40, 5), (20, 25)]).close().extrude(0.1, both=True).val()
    (part,) = bodies(part=ring(20, 90, 0, 5).fuse(rib.rotate((0, 0, 0), (0, 0, 1), 101)).clean())
    assert part.envelope.area == pytest.approx(35 * 5 + 20 * 20 / 2, abs=0.2)


def test_a_slanted_face_that_the_axis_pierces_is_not_taken_for_turned():
    (wedge,) = bodies(wedge=box((-30, 20), (-25, 35), (0, 10)).rotate((0, 0, 0), (1, 0, 0), 20))
    for angle in range(0, 180, 20):
        assert (wedge.sweep.core - section(wedge.measured, angle)).area < 0.01


def test_a_ball_sweeps_a_torus():
    (ball,) = bodies(ball=cq.Workplane().sphere(3).translate((30, 0, 0)))
    assert revolved_volume(ball.envelope) == pytest.approx(2 * pi**2 * 30 * 3**2, rel=0.01)


def test_an_overlap_is_as_deep_as_its_thickest_place():
    corner = shapely.box(0, 0, 10, 0.2) | shapely.box(0, 0, 0.5, 10)
    assert thickness(corner) == pytest.approx(0.5, abs=0.001)


@pytest.mark.parametrize(
    ("spigot", "bore", "expected"),
    [(50, 50, []), (50.04, 50, []), (50.2, 50, [0.1]), (10, 8.5, []), (10, 9.5, [0.25]), (10, 7, [1.5])],
    ids=["fit", "press fit", "too large", "stud in its tap drill", "no thread", "hole too small"],
)
def test_a_spigot_in_a_bore(spigot, bore, expected):
    assert depths(spigot=rod(spigot, 0, 10), ring=ring(bore, 80, 2, 8)) == pytest.approx(expected, abs=0.002)


def test_bars_that_cross_between_their_corners_overlap():
    assert depths(a=box((10, 90), (40, 42), (0, 5)), b=box((49, 51), (5, 95), (4, 9))) == pytest.approx(
        [1], abs=0.5
    )


def test_lugs_that_pass_between_each_other_do_not():
    def claw(angle, z):
        lugs = (rod(8, 4, 16, point) for point in circle(40, [angle, angle + 180]))
        return ring(10, 60, z, z + 5).fuse(*lugs).clean()

    assert depths(a=claw(0, -0.9), b=claw(90, 15.9).translate((0, 0, 0.1)).cut(ring(0, 99, 0, 4.2))) == []


@pytest.mark.parametrize("axis", [(0, 0, 1), (1, 0, 0), (1, 2, 3)], ids=["along Z", "radial", "slanted"])
@pytest.mark.parametrize(
    ("hole", "depth", "counterbore", "clash"),
    [
        (3.3, 14, 7.5, False),
        (3.14, 14, 7, False),
        (4.5, 14, 7.5, False),
        (3.3, 11.7, 7.5, True),
        (3.3, 14, 6.7, True),
        (2, 14, 7.5, True),
    ],
    ids=["tap drill", "root", "clearance", "bottoms", "head too wide", "hole too small"],
)
def test_a_screw_in_its_hole(axis, hole, depth, counterbore, clash):
    block = rod(20, -depth - 3, 0).cut(rod(hole, -depth, 0), rod(counterbore, -4, 0))
    parts = {"block": block, "screw": screw(4.0, 8, -4, -1)}
    posed = {name: shape.rotate((0, 0, 0), axis, 90).translate((40, 25, 0)) for name, shape in parts.items()}
    assert bool(depths(**posed)) is clash
