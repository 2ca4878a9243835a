"""The benchmark's input files, and the plain CadQuery script that making a solid is compared with."""

import math
from pathlib import Path

import cadquery as cq

import gear_cad
from gear_cad.model.part import Part, positions

ASSEMBLY_GEAR = "DSC-25-100-CO"


def write_trace(path: Path, rows: int) -> Path:
    with path.open("w") as file:
        file.write("time_s,torque_nm,speed_rpm\n")
        file.writelines(
            f"{i / 1000:.3f},{60 * math.sin(i / 300):.3f},{15 * math.cos(i / 500):.3f}\n" for i in range(rows)
        )
    return path


def write_assembly(path: Path, joints: int) -> Path:
    """Joints in a row, as another CAD system would save them: no PMI, and every screw a solid of its own."""
    solids = gear_cad.joint({"gear": ASSEMBLY_GEAR}).assembly().toCompound().Solids()
    assembly = cq.Assembly(name="machine")
    for joint in range(joints):
        for number, solid in enumerate(solids):
            assembly.add(solid.translate((400 * joint, 0, 0)), name=f"part-{joint}-{number}")
    assembly.export(str(path))
    return path


def cut_hole_by_hole(part: Part) -> cq.Workplane:
    corners = [(corner.r, corner.z) for corner in part.outline]
    body = cq.Workplane("XZ").polyline(corners).close().revolve(360, (0, 0, 0), (0, 1, 0))
    for holes in part.holes:
        for x, y in positions(holes.pcd, holes.angles):
            face = cq.Workplane("XY", origin=(x, y, holes.z))
            body = body.cut(face.circle(holes.diameter / 2).extrude(holes.direction * holes.depth))
    return body
