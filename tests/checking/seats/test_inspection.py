import random
from math import cos, radians, sin

import cadquery as cq
import pytest

from gear_cad.checking.inspection import as_json, inspect
from gear_cad.measuring import scene_of_shapes


def inspected(shape):
    (part,) = as_json(inspect(scene_of_shapes({"part": shape})))["parts"]
    return part


def drilled(points):
    return cq.Workplane().rect(120, 120).pushPoints(points).circle(2).extrude(5)


@pytest.mark.parametrize("angle", [1, 37, 120])
@pytest.mark.parametrize(
    ("shape", "size"),
    [
        (cq.Workplane().circle(45).circle(30).extrude(12), [90, 90, 12]),
        (cq.Workplane().circle(5).extrude(80), [80, 10, 10]),
        (cq.Workplane().box(20, 70, 8).edges("|Z").fillet(4), [70, 20, 8]),
    ],
    ids=["ring", "shaft", "bar"],
)
def test_a_tilted_part_has_its_own_size(shape, size, angle):
    assert inspected(shape.rotate((0, 0, 0), (1, 2, 3), angle))["size_mm"] == size


def test_an_upright_part_keeps_the_files_axes():
    assert inspected(cq.Workplane().box(20, 70, 8))["size_mm"] == [20, 70, 8]


def test_unrelated_holes_are_no_bolt_circle():
    rng = random.Random(3)
    for _ in range(6):
        points = [(25 * x + rng.randint(-50, -35), rng.randint(-50, 50)) for x in range(rng.randint(3, 4))]
        assert inspected(drilled(points))["bolt_circles"] == [], points
    assert inspected(drilled([(-10, 0), (10, 0), (-23, 31), (23, 31)]))["bolt_circles"] == []


@pytest.mark.parametrize("angles", [(0, 120, 240), (10, 70, 190), (0, 45, 90, 135), (0, 20, 95, 170, 260)])
def test_holes_that_were_laid_out_on_a_circle_are(angles):
    points = [(3 + 35.5 * cos(radians(angle)), 35.5 * sin(radians(angle))) for angle in angles]

    assert inspected(drilled(points))["bolt_circles"] == [
        {"count": len(angles), "diameter_mm": 4, "pcd_mm": 71}
    ]


def test_a_bad_file_does_not_end_the_inspection_of_many(cli, tmp_path):
    drilled([(0, 0)]).val().exportStep(str(tmp_path / "good.step"))
    (tmp_path / "cut.step").write_bytes((tmp_path / "good.step").read_bytes()[:2000])

    done = cli("inspect", tmp_path / "cut.step", tmp_path / "good.step", "--json")

    assert [part["name"] for part in done.json["parts"]] == ["good"]
    assert [part["name"] for part in done.json["unread"]] == ["cut"]
    assert done.code == 2
    assert "cut.step cannot be read: the STEP file is cut short" in done.err
