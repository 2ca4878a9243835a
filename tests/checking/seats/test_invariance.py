"""Pose, unit and the splitting of faces are accidents of a file: they must not change a finding."""

from functools import cache

import cadquery as cq
import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from OCP.ShapeUpgrade import ShapeUpgrade_ShapeDivideAngle
from scipy.spatial.transform import Rotation

from gear_cad.measuring import read_scene
from gear_cad.measuring.placing import moved, scene_of
from tests.checking.seats.hand_made import CO, PO, flange, housing, motor_plate, press_plate, unit_housing
from tests.checking.seats.parts import check, posed, scene, screw

JOINTS = {
    "sound set": (CO, lambda: {"case": housing(), "out": flange(), "disc": press_plate()}),
    "faulty ring": (CO, lambda: {"case": housing(depth=6, pilot=67.3, angles=(*range(0, 330, 30), 333))}),
    "unit": (
        PO,
        lambda: {"case": unit_housing(), "plate": motor_plate(), "s": screw(4, 12, 37, -1, (35.5, 0))},
    ),
}


@cache
def upright(name):
    return scene(**JOINTS[name][1]())


def outcome(name, measured):
    findings = check(JOINTS[name][0], measured).findings
    rows = [(f.rule, str(f.interface), str(f.status), f.measured) for f in findings]
    rows.sort(key=lambda row: (*row[:3], row[3] or 0))
    return [row[:3] for row in rows], [row[3] or 0 for row in rows]


@cache
def expected(name):
    verdicts, measures = outcome(name, upright(name))
    assert len(verdicts) > 5
    return verdicts, pytest.approx(measures, rel=0.005, abs=0.005)


def poses(examples):
    angle, shift = st.floats(-180, 180), st.floats(-5000, 5000)
    drawn = given(
        st.sampled_from(list(JOINTS)), st.tuples(angle, angle, angle), st.tuples(shift, shift, shift)
    )
    return lambda test: settings(max_examples=examples, derandomize=True, deadline=None, database=None)(
        drawn(test)
    )


def same_in_pose(name, angles, shift):
    move = np.eye(4)
    move[:3, :3], move[:3, 3] = Rotation.from_euler("zyx", angles, degrees=True).as_matrix(), shift
    assert outcome(name, scene_of(moved(part, move) for part in upright(name).parts[::-1])) == expected(name)


@poses(8)
def test_pose_and_order_change_nothing(name, angles, shift):
    same_in_pose(name, angles, shift)


@pytest.mark.sweep
@poses(100)
def test_many_poses(name, angles, shift):
    same_in_pose(name, angles, shift)


def split(shape, degrees):
    divide = ShapeUpgrade_ShapeDivideAngle(np.radians(degrees), shape.wrapped)
    divide.Perform()
    return cq.Shape.cast(divide.Result())


@pytest.mark.parametrize("name", JOINTS)
@pytest.mark.parametrize("degrees", [180, pytest.param(50, marks=pytest.mark.sweep)])
def test_split_cylinders_change_nothing(name, degrees):
    shapes = {part: posed(split(shape, degrees), degrees) for part, shape in JOINTS[name][1]().items()}
    assert len(shapes["case"].Faces()) > len(JOINTS[name][1]()["case"].Faces())
    assert outcome(name, scene(**shapes)) == expected(name)


def test_split_planes_and_spline_faces_change_nothing():
    ring = JOINTS["faulty ring"][1]()["case"]
    first, second = ring.split(cq.Face.makePlane(300, 300, (0, 0, 0), (0.26, 0.97, 0))).Solids()
    assert outcome("faulty ring", scene(case=first.fuse(second))) == expected("faulty ring")
    assert outcome("faulty ring", scene(case=ring.toNURBS())) == expected("faulty ring")


@pytest.mark.parametrize(("unit", "millimetres"), [("$,.METRE.", 1000), (".CENTI.,.METRE.", 10)])
def test_the_files_unit_changes_nothing(tmp_path, unit, millimetres):
    file = tmp_path / "case.step"
    posed(JOINTS["faulty ring"][1]()["case"], 11).scale(1 / millimetres).exportStep(str(file))
    text = file.read_text()
    assert ".MILLI.,.METRE." in text
    file.write_text(text.replace(".MILLI.,.METRE.", unit))
    assert outcome("faulty ring", read_scene([file], isolated=False)) == expected("faulty ring")
