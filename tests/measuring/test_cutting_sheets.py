import random
from math import cos, pi, sin

import pytest

from gear_cad.checking import check
from gear_cad.checking.locate.circles import bolt_circles
from gear_cad.measuring.flat import plates
from tests.measuring.shapes import read
from tests.measuring.test_dxf import drawing, text_of


def rectangle(space, x, y, width, height):
    corners = [(x + a * width / 2, y + b * height / 2) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    space.add_lwpolyline(corners, close=True)


def ring(space, x, y, outside, bore, count=0, pcd=0, hole=4):
    """Gives its holes' diameters."""
    for diameter in filter(None, (outside, bore)):
        space.add_circle((x, y), diameter / 2)
    for turn in (2 * pi * n / count for n in range(count)):
        space.add_circle((x + pcd / 2 * cos(turn), y + pcd / 2 * sin(turn)), hole / 2)
    return sorted([hole] * count + [bore] * bool(bore))


def holes_by_part(scene):
    return sorted(
        sorted(round(c.diameter, 2) for c in part.cylinders if c.bore and c.sweep == 360)
        for part in scene.parts
    )


def bracket(space, x, y):
    rectangle(space, x, y, 18, 10)
    space.add_circle((x - 5, y), 1.5)
    space.add_circle((x + 4, y + 1), 1)
    return [[2, 3]]


# Each draws into a Ø63 bore at (x, y), and gives the holes of the parts that it adds.
NESTED = {
    "nothing": lambda s, x, y: [],
    "a tab in the middle": lambda s, x, y: rectangle(s, x, y, 20, 12) or [],
    "a disc to one side": lambda s, x, y: ring(s, x + 10, y, 15, 0),
    "a washer to one side": lambda s, x, y: [ring(s, x, y - 12, 20, 8)],
    "a flange in the middle": lambda s, x, y: [ring(s, x, y, 50, 10, 6, 27, 5.5)],
    "two brackets": lambda s, x, y: bracket(s, x, y + 12) + bracket(s, x, y - 12),
    "a washer and a bracket": lambda s, x, y: [ring(s, x, y, 16, 6), *bracket(s, x, y + 19)],
    "a ring with a bracket in it": lambda s, x, y: [
        ring(s, x + 1, y, 56, 36, 4, 46, 3),
        *bracket(s, x + 1, y),
    ],
}


@pytest.mark.parametrize("what", NESTED)
def test_parts_nested_in_a_bore_leave_the_bore_whole(tmp_path, what):
    document, space = drawing()
    expected = [ring(space, 0, 0, 92, 63, 6, 71, 4.5), *NESTED[what](space, 0, 0)]

    scene = read(tmp_path, text_of(document), "sheet.dxf")

    assert holes_by_part(scene) == sorted(expected)
    assert ("nested in them: Ø63 at (0, 0)" in " ".join(scene.notes)) == (what != "nothing")


def keyed_bore(space):
    space.add_lwpolyline([(2, 9.798, 0), (2, 12, 0), (-2, 12, 0), (-2, 9.798, 9.899)], "xyb", close=True)
    return []


STEPS = {
    "a bore": lambda s: ring(s, 0, 0, 0, 20),
    "a bolt circle": lambda s: ring(s, 0, 0, 0, 0, 6, 27, 5.5),
    "a keyed bore": keyed_bore,
    "a chamfer and a bolt circle": lambda s: ring(s, 0, 0, 62, 10, 4, 30, 3),
}


@pytest.mark.parametrize("what", STEPS)
def test_a_recess_is_no_cut_out(tmp_path, what):
    document, space = drawing()
    own = ring(space, 0, 0, 92, 63, 6, 71, 4.5)[:-1] + STEPS[what](space)

    scene = read(tmp_path, text_of(document), "plate.dxf")

    assert holes_by_part(scene) == [sorted(own)]
    assert "does not show their depth: Ø63 at (0, 0)" in " ".join(scene.notes)


@pytest.mark.parametrize("seeds", [range(4), pytest.param(range(4, 60), marks=pytest.mark.sweep)])
def test_seeded_sheets_give_every_part_with_its_own_holes(tmp_path, seeds):
    for rng in map(random.Random, seeds):
        (document, space), expected = drawing(), []
        for place in rng.sample(range(6), rng.randint(2, 5)):
            x, y = 110 * (place % 3) + rng.uniform(-5, 5), 110 * (place // 3) + rng.uniform(-5, 5)
            if square := rng.random() < 0.5:
                rectangle(space, x, y, 94, 90)
            expected += [ring(space, x, y, 0 if square else 92, 63, rng.randint(3, 16), 75)]
            expected += rng.choice(list(NESTED.values()))(space, x, y)
        if rng.random() < 0.5:
            rectangle(space, 110, 55, 360, 250)  # the sheet's own edge
        rng.shuffle(space.entity_space.entities)

        assert holes_by_part(read(tmp_path, text_of(document), "sheet.dxf")) == sorted(expected)


def test_an_open_outline_does_not_cost_the_other_plates(tmp_path):
    document, space = drawing()
    own = ring(space, 0, 0, 92, 63, 6, 71)
    space.add_lwpolyline([(100, 0), (150, 0), (150, 40), (100, 40), (100, 0.3)])
    space.add_circle((120, 20), 3)

    scene = read(tmp_path, text_of(document), "sheet.dxf")

    assert holes_by_part(scene) == [own]
    assert "gap of 0.3 mm at (100.0" in scene.unread[0].reason


def test_a_perforated_plate_is_triangulated_a_few_holes_at_a_time(tmp_path, monkeypatch):
    document, space = drawing()
    rectangle(space, 100, 100, 400, 400)
    for n in range(24 * 24):
        space.add_circle((9 * (n % 24), 9 * (n // 24)), 2)
    own = ring(space, -50, -50, 0, 40, 6, 71, 4)
    seen, triangulate = [], plates.shapely.constrained_delaunay_triangles
    monkeypatch.setattr(
        plates.shapely,
        "constrained_delaunay_triangles",
        lambda tiles: seen.extend(len(tile.interiors) for tile in tiles) or triangulate(tiles),
    )

    scene = read(tmp_path, text_of(document), "sieve.dxf")

    assert max(seen) <= 100
    assert holes_by_part(scene) == [sorted([4] * 576 + own)]
    assert scene.parts[0].mesh.volume == pytest.approx(160_000 - pi * (582 * 4 + 400), rel=1e-3)
    assert {(len(c.members), round(c.pcd, 2)) for c in bolt_circles(scene.parts) if c.evident} == {(6, 71)}


def test_the_plates_of_one_sheet_are_for_one_gear_and_no_assembly(tmp_path):
    """DSC-17-PO has 6 x M4 on PCD 71, and 6 x M5 on PCD 27."""
    document, space = drawing()
    ring(space, 0, 0, 100, 63, 6, 71, 4.5)
    ring(space, 80, 0, 50, 10, 6, 27, 5.5)

    report = check(read(tmp_path, text_of(document), "sheet.dxf"), gears=["DSC-17-100-PO"])

    (mounting,) = report.mountings
    assert (set(mounting.seats), mounting.assembled) == ({"circular-spline", "flexspline"}, False)
