from math import pi

import cadquery as cq
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from OCP.ShapeCustom import ShapeCustom
from OCP.ShapeUpgrade import ShapeUpgrade_ShapeDivideAngle

from gear_cad.errors import InputError
from gear_cad.measuring import scene_of_shapes
from gear_cad.measuring.fitting import along_and_out
from gear_cad.measuring.freecad_document import scene_of_breps
from gear_cad.measuring.placing import moved
from tests.measuring.shapes import FLANGE_CYLINDERS, FLANGE_VOLUME, block, cylinders, flange, middle, read


def measured(shape):
    (part,) = scene_of_shapes({"part": shape}).parts
    return part


def split(shape, degrees):
    dividing = ShapeUpgrade_ShapeDivideAngle(np.radians(degrees), shape.wrapped)
    dividing.Perform()
    return cq.Shape.cast(dividing.Result())


FORMS = {
    "plain": lambda shape: shape,
    "halves": lambda shape: split(shape, 181),
    "splines": lambda shape: shape.toNURBS(),
    "split splines": lambda shape: split(shape, 181).toNURBS(),
    "revolutions": lambda shape: cq.Shape.cast(ShapeCustom.ConvertToRevolution_s(shape.wrapped)),
    "mirrored": lambda shape: shape.mirror("YZ"),
}


@pytest.mark.parametrize("form", FORMS)
def test_the_features_are_the_same_however_the_faces_were_saved(form):
    part = measured(FORMS[form](flange()))

    assert cylinders(part, 3) == FLANGE_CYLINDERS
    cones = [
        (cone.start_diameter, cone.end_diameter, cone.length, cone.axis[2], cone.bore) for cone in part.cones
    ]
    assert cones == [pytest.approx((4, 8, 2, 1, True), abs=1e-3)] * 4
    planes = sorted(
        (round(plane.point[2], 3), round(plane.normal[2], 6), plane.area) for plane in part.planes
    )
    areas = [pi * (1600 - 4 * 4), pi * 100, pi * (1600 - 100 - 4 * 16)]
    assert [plane[:2] for plane in planes] == [(0, -1), (5, 1), (10, 1)]
    assert [plane[2] for plane in planes] == pytest.approx(areas, rel=2e-3)
    assert part.volume == pytest.approx(FLANGE_VOLUME, rel=1e-3)
    assert part.mesh.volume == pytest.approx(FLANGE_VOLUME, rel=1e-3)


@settings(max_examples=8, derandomize=True, deadline=None)
@given(st.tuples(*[st.floats(0.1, 1)] * 3), st.floats(0, 360), st.floats(-2000, 2000), st.floats(60, 181))
def test_pose_and_splitting_change_nothing(axis, angle, shift, degrees):
    pose = cq.Location((shift, 7, -shift), axis, angle)
    move = pose.wrapped.Transformation()
    matrix = np.array(
        [*([move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)), (0, 0, 0, 1)]
    )

    part = moved(measured(split(flange(), degrees).moved(pose)), np.linalg.inv(matrix))

    assert cylinders(part, 4) == FLANGE_CYLINDERS
    holes = {tuple(middle(hole).round(4) + 0) for hole in part.cylinders if hole.diameter < 5}
    assert holes == {(30, 0, 4), (0, 30, 4), (-30, 0, 4), (0, -30, 4)}
    assert np.ravel(part.box) == pytest.approx([-40, -40, 0, 40, 40, 10], abs=0.02)


@pytest.mark.parametrize("form", ["plain", "splines"])
def test_a_rounded_edge_is_told_from_a_fillet_in_a_corner(form):
    cup = cq.Workplane().circle(20).extrude(10).faces(">Z").fillet(1).faces(">Z").hole(20, 6)
    cup = cup.edges(cq.selectors.BoxSelector((-11, -11, 3), (11, 11, 5))).fillet(2)

    tori = measured(FORMS[form](cup.val())).tori

    assert sorted((round(t.major_radius, 3), round(t.minor_radius, 3), t.convex) for t in tori) == [
        (8, 2, False),
        (19, 1, True),
    ]


def test_an_ellipse_is_no_cylinder():
    assert measured(cq.Workplane().ellipse(10.05, 10).extrude(5)).cylinders == ()


def test_holes_in_line_stay_two_and_a_keyway_shortens_the_sweep():
    fork = cq.Workplane().box(40, 40, 30).cut(cq.Workplane().box(30, 50, 10)).faces(">Z").hole(10)
    hub = cq.Workplane().circle(20).circle(5).extrude(8).cut(cq.Workplane().center(4, 0).box(6, 5, 30))

    assert cylinders(measured(fork)) == [(10, 10, True)] * 2
    assert [c.sweep for c in measured(hub).cylinders if c.bore] == [pytest.approx(360 - 60, abs=0.01)]


def test_the_mesh_lies_on_the_surface_and_strays_no_more_than_it_states():
    ring = measured(cq.Solid.makeTorus(30, 4))
    corners = ring.mesh.vertices[ring.mesh.triangles]

    def gaps(points):
        along, out = along_and_out(points, (0, 0, 0), (0, 0, 1))
        return np.abs(np.hypot(out - 30, along) - 4)

    assert gaps(corners).max() < 1e-9
    assert 0.005 < gaps(corners.mean(axis=1)).max() <= ring.mesh.deflection < 0.1


def test_a_mirroring_move_keeps_the_mesh_facing_outwards():
    part = moved(measured(block()), np.diag([-1.0, 1, 1, 1]))

    assert part.mesh.volume == pytest.approx(10 * 12 * 14 - pi * 1.5**2 * 5, rel=1e-3)
    assert middle(part.cylinders[0]) == pytest.approx((-3, 4, 11.5))


def brep(shape, folder, binary=False):
    (shape.exportBin if binary else shape.exportBrep)(str(folder / "saved"))
    return (folder / "saved").read_bytes()


def test_brep_faces_keep_their_numbers_in_the_whole_shape(tmp_path):
    whole = cq.Compound.makeCompound([block(), flange().translate((100, 0, 0))])

    scene = scene_of_breps({"Body": brep(whole, tmp_path).decode()})

    assert [(part.name, part.path) for part in scene.parts] == [
        ("Body #1", ("Body",)),
        ("Body #2", ("Body",)),
    ]
    for part in scene.parts:
        for plane in part.planes:
            assert whole.Faces()[plane.face].Center().toTuple() == pytest.approx(plane.point)
        assert {whole.Faces()[c.faces[0]].geomType() for c in part.cylinders} == {"CYLINDER"}


@pytest.mark.parametrize("binary", [False, True])
def test_a_brep_file_is_read(tmp_path, binary):
    (part,) = read(tmp_path, brep(flange(), tmp_path, binary), "flange.brep").parts

    assert (part.name, cylinders(part)) == ("flange", FLANGE_CYLINDERS)


def test_an_open_brep_is_refused(tmp_path):
    lidless = cq.Solid.makeSolid(cq.Shell.makeShell(block().Faces()[1:]))

    with pytest.raises(InputError, match="open"):
        read(tmp_path, brep(lidless, tmp_path), "block.brep")
