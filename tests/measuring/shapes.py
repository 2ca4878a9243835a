"""A flange whose figures are known by construction, and ways to save and to describe it."""

from math import pi

import cadquery as cq
import numpy as np

from gear_cad.measuring import read_scene

# diameter, length and whether it is a bore: the outside, four holes with a countersink, and a blind recess
FLANGE_CYLINDERS = [(4.0, 8.0, True)] * 4 + [(20.0, 5.0, True), (80.0, 10.0, False)]
FLANGE_VOLUME = pi * (40**2 * 10 - 10**2 * 5 - 4 * (2**2 * 8 + 2 / 3 * (2**2 + 2 * 4 + 4**2)))


def flange():
    top = cq.Workplane().circle(40).extrude(10).faces(">Z").workplane()
    return top.polarArray(30, 0, 360, 4).cskHole(4, 8, 90).faces(">Z").workplane().hole(20, 5).solids().val()


def block():
    """With no symmetry, so that a wrong turn or a mirror shows."""
    return (
        cq.Workplane().box(10, 12, 14, centered=False).faces(">Z").workplane().center(3, 4).hole(3, 5).val()
    )


def step_text(shape, folder):
    path = folder / "saved.step"
    if isinstance(shape, cq.Assembly):
        shape.export(str(path), write_pcurves=False)
    else:
        shape.exportStep(str(path), write_pcurves=False)
    return path.read_text().replace("\n  ", "").replace("\n", "").replace(";", ";\n")


def with_entities(text, entities):
    head, tail = text.rsplit("ENDSEC;", 1)
    return f"{head}{entities}\nENDSEC;{tail}"


def read(folder, content, name="part.step"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_scene([path], isolated=False)


def cylinders(part, decimals=2):
    whole = [one for one in part.cylinders if one.sweep == 360]
    return sorted((round(one.diameter, decimals), round(one.length, decimals), one.bore) for one in whole)


def middle(cylinder):
    return np.array(cylinder.start) + np.array(cylinder.axis) * cylinder.length / 2
