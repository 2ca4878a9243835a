"""In a large assembly, parts far from any gear are not measured; and no finding is lost by that."""

from functools import cache

import cadquery as cq
import pytest

from gear_cad.checking import check
from gear_cad.design import design_from
from gear_cad.measuring import read_scene
from gear_cad.reports.json_report import as_json
from tests.checking.assembly.joints import block, failures, housing, output, part, set_housing, set_shaft
from tests.checking.seats.hand_made import PO, press_plate
from tests.checking.seats.parts import circle, drilled, ring

pytestmark = pytest.mark.sweep
CRATES = [f"crate {number}" for number in range(20)]


@cache
def crate(number):
    """Many faces, so that twenty of them make a large file."""
    return (
        cq.Workplane(origin=(-600 - 50 * number, 0, 0))
        .polygon(40, 30 + number / 4)
        .circle(5)
        .extrude(9)
        .val()
    )


def saved(folder, **shapes):
    top = cq.Assembly(name="machine")
    crates = {name: crate(number) for number, name in enumerate(CRATES)}
    for name, shape in {"housing": housing(), "output": output(), **shapes, **crates}.items():
        top.add(shape, name=name)
    top.export(str(path := folder / "machine.step"))
    return path


def findings(report):
    """The torque's path ends at the last part that was measured."""
    return [one for one in as_json(report)["findings"] if one["rule"] != "torque.path"]


def checked(path, gears=(PO,), **design):
    """With the names of the parts that were spared. Its findings are those of the whole file."""
    given = {"gears": gears, "design": design_from(design) if design else None}
    report = check([path], **given)
    assert findings(report) == findings(check(read_scene([path]), **given))
    return report, {one.name for one in report.parts if "not measured" in one.reason}


def test_far_parts_are_in_the_account_but_never_built(tmp_path, empty_cache):
    path = saved(tmp_path)

    first = check([path], gears=[PO])

    assert len([entry for entry in empty_cache.iterdir() if "-" not in entry.name]) == 2
    report, spared = checked(path)
    assert spared == set(CRATES) and str(part(report, "crate 3").role) == "bystander"
    assert any(note.startswith("20 parts far from every gear") for note in report.notes)
    assert as_json(check([path], gears=[PO])) == as_json(first)  # though all are in the cache by now


@pytest.mark.parametrize("gears", [[PO], []])
def test_a_tie_through_far_parts_is_found(tmp_path, gears):
    def beams(name, z, start):
        ends = [start, 250, 500, 750, 1000]
        return {f"{name} {n}": block(ends[n : n + 2], (-10, 10), z) for n in range(4)}

    arm = output().fuse(block((20, 100), (-10, 10), (-10, -1))).clean()
    frame = housing().fuse(block((50, 100), (-10, 10), (20, 29))).clean()
    shapes = {
        "output": arm,
        "housing": frame,
        **beams("arm", (-10, -1), 100),
        **beams("frame", (20, 29), 100),
    }

    report, spared = checked(saved(tmp_path, **shapes), gears)
    assert "joint.turns" not in failures(report) and {"arm 3", "frame 3"} <= spared

    report, spared = checked(saved(tmp_path, **shapes, prop=block((980, 1000), (-10, 10), (-1, 20))), gears)
    assert "prop" in next(f.message for f in report.findings if f.rule == "joint.turns")
    assert spared == set(CRATES)


def test_a_second_gear_is_found_with_its_surroundings(tmp_path):
    elbow = {"case": set_housing(), "shaft": set_shaft(), "plate": press_plate()}
    elbow["stray"] = block((10, 30), (-5, 5), (10, 20))
    moved = {name: shape.translate((0, 900, 0)) for name, shape in elbow.items()}

    report, spared = checked(saved(tmp_path, **moved))

    assert (len(report.mountings), spared) == (2, set(CRATES))
    assert any("stray" in one.message for one in report.findings if one.rule == "clash")


def test_the_parts_that_lead_to_the_next_gear_are_measured(tmp_path):
    arm = output().fuse(block((20, 100), (-10, 10), (-10, -1))).clean()
    beams = {f"beam {n}": block((100 + 200 * n, 300 + 200 * n), (-10, 10), (-10, -1)) for n in range(5)}
    case = housing().fuse(block((-100, -50), (-10, 10), (20, 29))).clean().translate((1200, 0, -30))
    path = saved(tmp_path, output=arm, case=case, flange=output().translate((1200, 0, -30)), **beams)

    assert checked(path)[1] == set(CRATES)


def test_a_second_seat_of_the_named_gear_is_found_with_a_slip_in_it(tmp_path):
    slipped = drilled(ring(63, 110, 2, 29), circle(72, 6), 3.3, 29, 17).translate((0, 900, 0))
    report, _ = checked(saved(tmp_path, slipped=slipped, flange=output().translate((0, 900, 0))))
    assert "bolts.pattern" in failures(report)


def test_all_is_measured_where_a_named_gear_is_missing(tmp_path):
    assert checked(saved(tmp_path), [PO, "DSC-32-100-CO"])[1] == set()


def test_all_is_measured_where_the_design_says_so(tmp_path):
    assert checked(saved(tmp_path), parts={"measure": "all"})[1] == set()


def test_a_far_part_that_the_design_names_is_measured_or_ignored(tmp_path):
    stated = {"turns_with": {"crate 1": "flexspline"}, "ignore": ["crate 2"]}
    report, spared = checked(saved(tmp_path), parts=stated, materials={"crate 3": "6061-T6"})
    assert spared == set(CRATES) - {"crate 1", "crate 2"}
    assert not any("names none" in note for note in report.notes)
