"""Parts as designers draw them, with slots, shims and keyways, and the slips that go with those."""

import cadquery as cq
import pytest

from gear_cad.gears import bodies
from gear_cad.layouts import lay_out, seat_circles
from tests.checking.seats.hand_made import CO, PO, flange, housing, motor_plate, press_plate, unit_housing
from tests.checking.seats.parts import (
    check,
    circle,
    copies,
    drilled,
    found,
    gear,
    one,
    posed,
    ring,
    rod,
    scene,
    screw,
    turned,
)


def round_about(shape, count=6):
    return [shape.rotate((0, 0, 0), (0, 0, 1), 360 * i / count) for i in range(count)]


def slotted(pcd=27.0, width=5.5, travel=2.0, angle=0, depth=8):
    slot = cq.Workplane(origin=(pcd / 2, 0, 0)).slot2D(width + travel, width, angle).extrude(-depth).val()
    return rod(44, 0, -8).cut(*round_about(slot))


def arm():
    return drilled(turned((0, 3), (10, 3), (10, 0), (37, 0), (37, -8), (0, -8)), circle(27, 6), 5.5, 0, -8)


@pytest.mark.parametrize(
    ("slots", "status", "measured"),
    [
        ({}, "pass", 0),
        ({"angle": 90}, "pass", 0),
        ({"pcd": 29}, "pass", 0),  # the screw lies at the inner end
        ({"pcd": 29, "travel": 1}, "fail", 0.5),
        ({"width": 4.5}, "fail", 4.5),
    ],
)
def test_a_slot_takes_its_screw_anywhere_along_it(slots, status, measured):
    pattern = one(check(PO, scene(arm=posed(slotted(**slots), 1))), "bolts.pattern")
    assert (pattern.status, pattern.measured) == (status, pytest.approx(measured, abs=0.002))


def test_a_curved_slot_takes_its_screw():
    bend = cq.Workplane("XZ").center(13.5, -4).rect(5.5, 8).revolve(25, (-13.5, 0, 0), (-13.5, 1, 0)).val()
    slot = bend.fuse(*copies(rod(5.5, 0, -8), circle(27, [0, 25]))).clean()
    report = check(PO, scene(arm=rod(44, 0, -8).cut(*round_about(slot))))
    assert one(report, "bolts.pattern").measured == pytest.approx(0, abs=0.01)


def test_a_chamfered_slot_is_as_deep_as_its_plate():
    plate = cq.Workplane(obj=slotted()).faces(">Z").chamfer(0.5).val()
    report = check(PO, scene(arm=plate), bolts={"flexspline": {"length_mm": 18}})
    assert one(report, "bolts.engagement").measured == pytest.approx(18 - 8)


def test_pockets_are_no_seat():
    assert not check(PO, scene(arm=slotted(depth=4))).mountings


@pytest.mark.parametrize(("outside", "status"), [(77, "pass"), (75.4, "warn"), (73, "warn")])
def test_a_thread_that_breaks_out_is_not_whole(outside, status):
    report = check(PO, scene(base=unit_housing().intersect(rod(outside, 0, 40))))
    assert one(report, "bolts.engagement").status == status


@pytest.mark.parametrize(("size", "status"), [(5, "pass"), (4, "fail")])
def test_screws_a_size_too_small_are_not_taken_for_a_thread_drawn_at_its_root(size, status):
    screws = {f"screw{i}": screw(size, 18, -8, 1, at) for i, at in enumerate(circle(27, 6))}
    assert one(check(PO, scene(arm=arm(), **screws)), "bolts.engagement").status == status


@pytest.mark.parametrize(("hub", "status"), [(18, "pass"), (21, "warn")])
def test_screws_into_the_gear_need_room_for_their_heads(hub, status):
    """Heads of Ø8.5 on PCD 27 leave Ø18.5."""
    report = check(PO, scene(arm=arm().fuse(rod(hub, -8, -30)).clean()))
    assert one(report, "clash").status == status


def test_the_pilot_reaches_through_a_shim():
    shim = drilled(ring(63.5, 79, 28.5, 29), circle(71, 6), 4.5, 28, 29)
    report = check(PO, scene(base=unit_housing().translate((0, 0, -0.5)), shim=shim, arm=arm()))
    pilot = one(report, "fit.pilot", "circular-spline")
    assert (pilot.status, pilot.measured) == ("unchecked", 63)


@pytest.mark.parametrize(("engaged", "status"), [(0.6, "unchecked"), (0.3, "warn")])
def test_a_lead_in_may_leave_too_little_pilot(engaged, status):
    base = unit_housing().cut(rod(66, 25 + engaged, 29))
    assert one(check(PO, scene(base=base)), "fit.pilot").status == status


def test_a_missing_pilot_is_reported_once():
    report = check(CO, scene(shaft=flange().cut(rod(30, 0, 5))))
    assert one(report, "fit.pilot").status == "fail"
    assert not found(report, "accuracy.flexspline-pilot")
    assert found(check(CO, scene(shaft=flange())), "accuracy.flexspline-pilot")


def test_an_accuracy_finding_names_its_part_once():
    message = one(check(PO, scene(plate=motor_plate())), "accuracy.motor-flange-face").message
    assert "the motor flange's face on the gear to its pilot" in message


def test_an_eccentric_output_does_not_widen_the_press_plate():
    output = {"shaft": flange(), "plate": press_plate()}
    moved = {name: shape.translate((0.7, 0, 0)) for name, shape in output.items()}
    report = check(CO, scene(housing=housing(), **moved))
    assert one(report, "seat.coaxial").status == "fail"
    assert one(report, "press-plate.diameter").measured == pytest.approx(42, abs=0.02)
    assert one(report, "press-plate.edge-radius").status == "pass"


@pytest.mark.parametrize(("depth", "status"), [(2.5, "pass"), (2.0, "warn"), (3.5, "warn")])
def test_a_keyway_must_take_the_standard_key(depth, status):
    """The hub's keyway is 1.8 deep, and the key 4 high."""
    slot = cq.Workplane("YZ", origin=(5.5 - depth, 0, 27)).slot2D(16, 4, 90).extrude(5).val()
    shaft = turned((0, 17), (11, 17), (11, 37), (15, 37), (15, 60), (0, 60)).cut(slot)
    keyway = one(check(CO, scene(housing=housing(), output=flange(), shaft=shaft)), "input.keyway")
    assert (keyway.status, keyway.measured) == (status, pytest.approx(4 if status == "pass" else depth))


@pytest.mark.parametrize(("angle", "status"), [(0, "warn"), (45, "pass")])
def test_a_square_motor_covers_a_hole_only_with_its_corner(angle, status):
    motor = cq.Solid.makeBox(40, 40, 50, (-20, -20, 45)).fuse(rod(26, 43, 45), rod(8, 27, 45)).clean()
    plate = drilled(motor_plate(), circle(44, [angle]), 3, 37, 45)
    report = check(PO, scene(base=unit_housing(), plate=plate, motor=motor))
    assert one(report, "grease.cavity").status == status


def test_a_lone_input_hub_is_not_a_poor_output_flange():
    """The wave generator's 4 holes on PCD 26.75 fall on 4 of the flexspline's 12 on PCD 27."""
    hub = drilled(turned((0, 2), (21, 2), (21, 0), (32, 0), (32, -3), (0, -3)), circle(26.75, 4), 2.7, 0, -3)
    (mounting,) = check(gear("DSC-20-100-CE-L"), scene(hub=hub)).mountings
    assert (mounting.seats, mounting.drive.part.name) == ({}, "hub")


def test_inspect_passes_over_no_gear_that_has_the_circle():
    for variant in bodies():
        seats = lay_out(variant).seats.values()
        patterns = [pattern for seat in seats for pattern in seat.patterns]
        assert {(p.pcd_mm, len(p.angles), float(p.thread[1:])) for p in patterns} <= seat_circles(variant)
