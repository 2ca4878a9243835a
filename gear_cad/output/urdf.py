"""A URDF of one turning joint: a base, an output, and the gear's limits."""

import re
from collections.abc import Iterator, Sequence
from math import pi
from xml.etree.ElementTree import Comment, Element, SubElement, indent, tostring

import numpy as np

from gear_cad.kernel.bodies import bulk_of
from gear_cad.model.assembly import Member, gear_members, joint_members
from gear_cad.model.gear import Gear
from gear_cad.model.joint import Joint
from gear_cad.model.part import Motion
from gear_cad.output.masses import mass_kg, printed_kg
from gear_cad.output.meshes import stl
from gear_cad.output.names import printable, safe_name


def urdf_files(gear: Gear, joint: Joint | None, stem: str, prefix: str) -> Iterator[tuple[str, bytes]]:
    members = joint_members(joint) if joint else gear_members(gear)
    meshes = {member.name: f"meshes/{prefix}{safe_name(member.name)}.stl" for member in members}
    fixed = joint.fixed if joint else Motion.CIRCULAR_SPLINE
    turning = Motion.FLEXSPLINE if fixed is Motion.CIRCULAR_SPLINE else Motion.CIRCULAR_SPLINE
    # The flexspline turns against the input; the circular spline turns with it, and one tooth pair slower.
    reduction = -gear.variant.ratio if turning is Motion.FLEXSPLINE else gear.variant.ratio + 1

    robot = Element("robot", name=printable(joint.name if joint else gear.code))
    for remark in _remarks(gear, members):
        robot.append(Comment(f" {re.sub('-+', '-', printable(remark))} "))
    for name, is_output in (("base", False), ("output", True)):
        own = [member for member in members if (member.part.motion is turning) == is_output]
        link = SubElement(robot, "link", name=name)
        _inertial(link, own, gear)
        for member in own:
            _shapes(link, member, meshes[member.name])
    _joint(robot, gear, reduction)
    indent(robot)
    yield f"{stem}.urdf", tostring(robot, "utf-8", xml_declaration=True) + b"\n"
    yield from ((meshes[member.name], stl(member.part)) for member in members)


def _remarks(gear: Gear, members: Sequence[Member]) -> Iterator[str]:
    yield f"{gear.code}. The effort is its peak torque; the velocity follows from its greatest input speed."
    if printed_kg(gear):
        yield "The gear's printed mass is spread over its model by volume."
    else:
        yield "No mass is printed for this gear: its model is weighed as solid steel."
    if unknown := [member.name for member in members if mass_kg(member, gear) is None]:
        yield f"Not in the inertias, as their mass is not known: {', '.join(unknown)}."
    inertia = gear.variant.figure("body", "inertia_kgm2")
    at_input = f"The gear's printed inertia at the input is {inertia:g} kg m2." if inertia else ""
    yield f"What turns at input speed is counted with the base. {at_input}".strip()


def _figures(*values: float) -> str:
    return " ".join(f"{round(value, 14) + 0.0:.7g}" for value in values)


def _inertial(link: Element, members: Sequence[Member], gear: Gear) -> None:
    lumps = [
        (
            mass,
            (np.array(bulk.centre) + np.array([x, y, 0])) / 1e3,
            np.array(bulk.inertia) * mass / bulk.volume / 1e6,
        )
        for member in members
        if (mass := mass_kg(member, gear))
        for bulk in [bulk_of(member.part)]
        for x, y in member.positions
    ]
    if not lumps:
        return
    total = sum(mass for mass, _, _ in lumps)
    centre = sum((mass * at for mass, at, _ in lumps), np.zeros(3)) / total
    tensor = np.zeros((3, 3))
    for mass, at, own in lumps:
        arm = at - centre
        tensor += own + mass * (arm @ arm * np.eye(3) - np.outer(arm, arm))
    inertial = SubElement(link, "inertial")
    SubElement(inertial, "origin", xyz=_figures(*centre.round(9)), rpy="0 0 0")
    SubElement(inertial, "mass", value=_figures(total))
    moments = {f"i{'xyz'[i]}{'xyz'[j]}": _figures(tensor[i, j]) for i in range(3) for j in range(i, 3)}
    SubElement(inertial, "inertia", moments)


def _shapes(link: Element, member: Member, mesh: str) -> None:
    """Screws and rings are seen, but would only slow a simulator's search for contacts."""
    small = member.bought is not None and member.bought.kind != "motor"
    for name, (x, y) in member.instances:
        for use in ("visual",) if small else ("visual", "collision"):
            shape = SubElement(link, use, name=printable(name))
            SubElement(shape, "origin", xyz=_figures(x / 1e3, y / 1e3, 0), rpy="0 0 0")
            SubElement(SubElement(shape, "geometry"), "mesh", filename=mesh, scale="0.001 0.001 0.001")
            if use == "visual":
                paint = SubElement(shape, "material", name=printable(member.name))
                SubElement(paint, "color", rgba=_figures(*member.part.colour, 1))


def _joint(robot: Element, gear: Gear, reduction: int) -> None:
    joint = SubElement(robot, "joint", name="gear", type="continuous")
    SubElement(joint, "parent", link="base")
    SubElement(joint, "child", link="output")
    SubElement(joint, "origin", xyz="0 0 0", rpy="0 0 0")
    SubElement(joint, "axis", xyz="0 0 1")
    torque, rpm = (gear.variant.figure("ratings", row) for row in ("peak_torque_nm", "max_input_rpm"))
    if torque and rpm:
        SubElement(joint, "limit", effort=_figures(torque), velocity=_figures(rpm * pi / 30 / abs(reduction)))
    else:
        joint.append(Comment(" No limits: the peak torque or the greatest input speed is not printed. "))
    transmission = SubElement(robot, "transmission", name="gear-transmission")
    SubElement(transmission, "type").text = "transmission_interface/SimpleTransmission"
    driven = SubElement(transmission, "joint", name="gear")
    SubElement(driven, "hardwareInterface").text = "hardware_interface/EffortJointInterface"
    SubElement(SubElement(transmission, "actuator", name="motor"), "mechanicalReduction").text = str(
        reduction
    )
