"""Parts for two gears, with every figure typed from HIWIN's size charts."""

from functools import cache

from tests.checking.seats.parts import circle, drilled, gear, ring, turned

CO, PO = gear("DSC-25-100-CO"), gear("DSC-17-100-PO")


@cache
def housing(hole=3.3, depth=10, pcd=75, angles=12, pilot=67):
    """DSC-25-CO: the circular spline lies on z = 24."""
    body = turned((pilot, 24), (100, 24), (100, 0), (66, 0), (66, 20), (pilot, 20))
    return drilled(body, circle(pcd, angles), hole, 24, 24 - depth)


@cache
def flange(hole=5.0, depth=14):
    """DSC-25-CO: the flexspline's boss lies on z = 0."""
    body = turned((0, 2), (20, 2), (20, 0), (40, 0), (40, -16), (0, -16))
    return drilled(body, circle(30, 8), hole, 0, -depth)


@cache
def press_plate(hole=6.6, pcd=30):
    body = ring(20, 42, 3, 8)
    body = body.fillet(1.5, [e for e in body.Edges() if e.Center().z < 3.1 and e.Length() > 100])
    return drilled(body, circle(pcd, 8), hole, 3, 8)


@cache
def unit_housing(hole=3.3):
    """DSC-17-PO: its flange lies on z = 29."""
    return drilled(ring(63, 90, 19, 29), circle(71, 6), hole, 29, 19)


@cache
def motor_plate(first=30):
    body = turned((48, 37), (90, 37), (90, 45), (26, 45), (26, 40), (48, 40))
    return drilled(body, circle(71, range(first, first + 360, 60)), 4.5, 37, 45)


@cache
def makers_model():
    """As a maker draws DSC-25-CO: not quite our shape."""
    spline = turned((63, 21), (67, 21), (67, 24), (85, 24), (85, 33.7), (84.4, 34), (63, 34))
    cup = turned(
        (20, 0),
        (40, 0),
        (40, 2.2),
        (61.9, 2.2),
        (61.9, 34),
        (61.1, 34),
        (61.1, 2.6),
        (40, 2.6),
        (40, 3),
        (20, 3),
    )
    return {
        "a": drilled(spline, circle(75, 12), 4.5, 24, 34),
        "b": drilled(cup, circle(30, 8), 6.6, 0, 3),
        "c": ring(45, 61.1, 25, 34),
        "d": turned((11, 17), (26, 17), (26, 26), (45, 26), (45, 33), (26, 33), (26, 37), (11, 37)),
    }
