"""The benchmark's input files, and the plain CadQuery script that making a solid is compared with."""

import math
import re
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


def write_assembly(path: Path, joints: int, brackets: int = 0) -> Path:
    """Joints in a row, as another CAD system would save them: no PMI, and every screw a solid of its own.

    The brackets, no two alike, stand in a block beside the first joint.
    """
    solids = gear_cad.joint({"gear": ASSEMBLY_GEAR}).assembly().toCompound().Solids()
    assembly = cq.Assembly(name="machine")
    for joint in range(joints):
        for number, solid in enumerate(sorted(solids, key=lambda solid: -solid.Volume())):
            assembly.add(solid.translate((400 * joint, 0, 0)), name=f"part-{joint}-{number}")
    for number in range(brackets):
        place = (-130 - 90 * (number % 7), 70 * (number // 7 % 5 - 2), 20 * (number // 35 - 3))
        assembly.add(_bracket(number), name=f"bracket-{number}", loc=cq.Location(place))
    assembly.export(str(path))
    return path


def _bracket(number: int) -> cq.Workplane:
    length = 89 - number / 20
    plate = cq.Workplane().box(length, 70, 20).edges("|Z").fillet(5).faces(">Z").workplane()
    plate = plate.rarray(length - 12, 29, 2, 3).cboreHole(4.5, 8, 4.4).faces(">Z").workplane()
    return plate.sketch().rect(length - 30, 50).vertices().fillet(6).finalize().cutBlind(-14)


def write_mended(path: Path, assembly: Path, number: int) -> Path:
    """The assembly with its first cylinder a hair wider, and so one part changed; for each number anew."""

    def wider(cylinder: re.Match[bytes]) -> bytes:
        return b"%b%.12f" % (cylinder[1], float(cylinder[2]) * (1 + 1e-9 * (number + 1)))

    radius = rb"(CYLINDRICAL_SURFACE\s*\([^;]*?#\d+\s*,\s*)([\d.Ee+-]+)"
    path.write_bytes(re.sub(radius, wider, assembly.read_bytes(), count=1))
    return path


def cut_hole_by_hole(part: Part) -> cq.Workplane:
    corners = [(corner.r, corner.z) for corner in part.outline]
    body = cq.Workplane("XZ").polyline(corners).close().revolve(360, (0, 0, 0), (0, 1, 0))
    for holes in part.holes:
        for x, y in positions(holes.pcd, holes.angles):
            face = cq.Workplane("XY", origin=(x, y, holes.z))
            body = body.cut(face.circle(holes.diameter / 2).extrude(holes.direction * holes.depth))
    return body
