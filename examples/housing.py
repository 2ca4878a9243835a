"""Draws the tutorial's housing in FreeCAD, with its two slips and without: `freecadcmd housing.py`."""

from math import cos, radians, sin

import FreeCAD
import Import
import Part
from FreeCAD import Vector

WIDTH, THICKNESS, AXIS_HEIGHT = 104, 16, 62
FOOT_LENGTH, FOOT_HEIGHT, FOOT_HOLE = 56, 10, 9
GEAR_SCREWS, GEAR_PCD, M5_TAP_DRILL = 6, 82, 4.2
ALONG_AXIS = Vector(0, 1, 0)


def housing(bore, thread_depth):
    """An upright with a foot. The gear's flange lies on the upright's face at y = 0."""
    centre, corner = Vector(0, 0, AXIS_HEIGHT), Vector(-WIDTH / 2, 0, 0)
    upright = Part.makeBox(WIDTH, THICKNESS, AXIS_HEIGHT, corner)
    crown = Part.makeCylinder(WIDTH / 2, THICKNESS, centre, ALONG_AXIS)
    foot = Part.makeBox(WIDTH, FOOT_LENGTH, FOOT_HEIGHT, corner + ALONG_AXIS * (THICKNESS - FOOT_LENGTH))
    holes = [Part.makeCylinder(bore / 2, THICKNESS, centre, ALONG_AXIS)]
    for number in range(GEAR_SCREWS):
        angle = radians(30 + 360 * number / GEAR_SCREWS)
        place = centre + Vector(cos(angle), 0, sin(angle)) * (GEAR_PCD / 2)
        holes.append(Part.makeCylinder(M5_TAP_DRILL / 2, thread_depth, place, ALONG_AXIS))
    for x in (-42, 42):
        holes += [Part.makeCylinder(FOOT_HOLE / 2, FOOT_HEIGHT, Vector(x, y, 0)) for y in (-12, -30)]
    return upright.fuse([crown, foot]).cut(holes).removeSplitter().Solids[0]


Part.setStaticValue("write.surfacecurve.mode", 0)  # halves the files
for file, bore, thread_depth in (("housing.step", 72.3, 6), ("housing-mended.step", 72, 12)):
    part = FreeCAD.newDocument().addObject("Part::Feature", "housing")
    part.Shape = housing(bore, thread_depth)
    Import.export([part], file)
