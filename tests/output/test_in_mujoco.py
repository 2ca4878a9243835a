"""The URDF and its MJCF twin, run in MuJoCo. Expected figures are HIWIN's, for DSC-25-100-CO."""

import re
from dataclasses import replace
from math import pi
from xml.etree import ElementTree

import mujoco
import numpy as np
import pytest

from gear_cad.gears import bodies, find_gear
from gear_cad.model.part import Corner, Motion, Part
from gear_cad.output.urdf import urdf_files
from tests.mating.workshop import joint_of

INPUT_INERTIA, BACK_DRIVING_NM, PEAK_NM = 0.413e-4, 8.4, 157
NO_LOAD_3500_RPM_NM = 0.23
BOTH = ("robot.urdf", "robot.mjcf.xml")


def written(folder, gear, joint=None):
    for name, content in urdf_files(gear, joint, "robot", ""):
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def loaded(file):
    return mujoco.MjModel.from_xml_path(str(file))


def driven(model, torque, seconds):
    data = mujoco.MjData(model)
    data.qfrc_applied[0] = torque
    for _ in range(round(seconds / model.opt.timestep)):
        mujoco.mj_step(model, data)
        assert data.ncon == 0
    assert not data.warning.number.any()
    return data


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    return written(tmp_path_factory.mktemp("gear"), find_gear("DSC-25-100-CO"))


@pytest.fixture(scope="module")
def whole(tmp_path_factory, joint):
    return written(tmp_path_factory.mktemp("joint"), joint.gear, joint)


@pytest.mark.parametrize("name", BOTH)
@pytest.mark.parametrize("way", [1, -1])
def test_a_joint_turns_right_round_under_torque(whole, name, way):
    assert way * driven(loaded(whole / name), way * 30, 3).qpos[0] > 2 * pi


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("keys", "reduction", "rotor"),
    [
        (
            {
                "motor": {"model": "R88M-G10030"},
                "belt": {"profile": "GT2", "motor_teeth": 20, "gear_teeth": 60},
            },
            303,
            0.051e-4,
        ),
        ({"motor": {"model": "D100"}}, 101, 1.6e-4),
    ],
    ids=["belt", "frameless"],
)
def test_other_drives_turn_right_round_with_their_rotors(tmp_path, keys, reduction, rotor):
    joint = joint_of("DSH-25-100-AH", **keys)
    written(tmp_path, joint.gear, joint)
    assert all(driven(loaded(tmp_path / name), 120, 4).qpos[0] > 2 * pi for name in BOTH)
    assert float(ElementTree.parse(tmp_path / "robot.urdf").findtext(".//mechanicalReduction")) == reduction
    least = joint.gear.variant.figure("body", "inertia_kgm2") * 101**2 + rotor * reduction**2
    assert least < loaded(tmp_path / "robot.mjcf.xml").dof_armature[0] < 1.5 * least


@pytest.mark.parametrize("name", BOTH)
def test_it_settles_at_the_speed_for_which_that_no_load_torque_is_printed(alone, name):
    spec = mujoco.MjSpec.from_file(str(alone / name))
    if name.endswith(".urdf"):  # as its comment tells the user to
        spec.joint("gear").armature = float(re.search(r"Armature: (\S+)", (alone / name).read_text())[1])
    speed = driven(spec.compile(), NO_LOAD_3500_RPM_NM * 100, 3).qvel[0]
    assert speed == pytest.approx(3500 / 100 * pi / 30, rel=1e-3)


def test_it_stands_below_the_back_driving_torque_and_turns_above(alone):
    model = loaded(alone / "robot.mjcf.xml")
    assert loaded(alone / "robot.urdf").dof_frictionloss[0] == BACK_DRIVING_NM
    below, above = (driven(model, share * BACK_DRIVING_NM, 1).qvel[0] for share in (0.9, 1.1))
    assert below < 0.03 and above > 0.2  # MuJoCo's friction is soft, so it creeps


def test_the_actuator_has_to_speed_up_the_input_as_well(alone):
    model = loaded(alone / "robot.mjcf.xml")
    data = mujoco.MjData(model)
    data.ctrl[0] = 1000
    mujoco.mj_forward(model, data)
    assert data.qacc[0] == pytest.approx((PEAK_NM - BACK_DRIVING_NM) / (INPUT_INERTIA * 100**2), rel=2e-3)
    assert "Armature: 0.413 kg m2 at the output" in (alone / "robot.urdf").read_text()


def test_the_armature_counts_our_parts_on_the_input_and_the_reduction_of_the_fixed_member(joint, tmp_path):
    disc = Part("disc", tuple(Corner(*at) for at in ((0, 90), (20, 90), (20, 100), (0, 100))), Motion.INPUT)
    written(tmp_path, joint.gear, replace(joint, parts=(disc,), hardware=(), fixed=Motion.FLEXSPLINE))
    of_disc = 7850 * pi * 0.02**4 * 0.01 / 2
    armature = loaded(tmp_path / "robot.mjcf.xml").dof_armature[0]
    assert armature == pytest.approx((INPUT_INERTIA + of_disc) * 101**2)


def test_what_is_not_printed_is_left_out_and_said(tmp_path):
    gear = find_gear("DSC-25-100-CO")
    tables = {name: table for name, table in gear.variant.tables.items() if name not in ("friction", "body")}
    written(tmp_path, replace(gear, variant=replace(gear.variant, tables=tables)))
    model, text = loaded(tmp_path / "robot.mjcf.xml"), (tmp_path / "robot.urdf").read_text()
    assert [model.dof_armature[0], model.dof_frictionloss[0], model.dof_damping[0]] == [0, 0, 0]
    assert all(words in text for words in ("No armature", "No friction", "No damping"))
    assert ElementTree.fromstring(text.encode()).find("joint/dynamics") is None


def test_both_files_hold_the_same_output_and_show_every_part(whole):
    urdf, mjcf = (loaded(whole / name) for name in BOTH)
    for figure in ("mass", "ipos", "inertia"):
        assert getattr(urdf.body("output"), figure) == pytest.approx(getattr(mjcf.body("output"), figure))
    assert urdf.nmesh == mjcf.nmesh == len(list((whole / "meshes").iterdir()))
    assert urdf.ngeom == mjcf.ngeom


def assert_enveloped(model):
    """Every corner of every mesh lies in a cylinder, or in a gap between two; none is too wide."""
    data = mujoco.MjData(model)
    mujoco.mj_forward(model, data)
    points, cylinders = [], []
    for index in range(model.ngeom):
        if model.geom_contype[index]:
            cylinders.append((*model.geom_size[index, :2], data.geom_xpos[index, 2]))
        else:
            mesh = model.mesh(model.geom_dataid[index])
            corners = model.mesh_vert[mesh.vertadr[0] :][: mesh.vertnum[0]]
            points.append(corners @ data.geom_xmat[index].reshape(3, 3).T + data.geom_xpos[index])
    x, y, z = np.concatenate(points).T
    radii, outside = np.hypot(x, y), np.ones(len(z), bool)
    for radius, half, middle in cylinders:
        level = abs(z - middle) < half + 0.5e-3
        outside &= ~(level & (radii < radius + 1e-5))
    assert outside.mean() < 0.01
    assert max(radius for radius, _, _ in cylinders) == pytest.approx(radii.max(), rel=0.01)


@pytest.mark.parametrize("name", BOTH)
def test_other_bodies_still_meet_the_joint(whole, name):
    assert_enveloped(loaded(whole / name))


@pytest.mark.sweep
@pytest.mark.parametrize("code", {variant.layout: variant.code for variant in bodies()}.values())
def test_every_layout_turns_alone_and_in_its_joint(code, joint_of, tmp_path):
    joint = joint_of(code)
    for around in (None, joint):
        written(tmp_path, joint.gear, around)
        for name in BOTH:
            model = loaded(tmp_path / name)
            torque = joint.gear.variant.figure("ratings", "peak_torque_nm")
            assert driven(model, torque, 1).qpos[0] > 0.5
            assert_enveloped(model)
