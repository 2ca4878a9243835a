"""What was measured is kept by each solid's content, and nothing in the cache may change a result."""

import os
import pickle
import re
import sys
from math import pi

import cadquery as cq
import pytest

from gear_cad.forks import shared_out
from gear_cad.measuring import cache
from gear_cad.measuring.step import solids
from tests.measuring.shapes import FLANGE_CYLINDERS, FLANGE_VOLUME, block, cylinders, flange, read, step_text

BLOCK_VOLUME = 10 * 12 * 14 - pi * 1.5**2 * 5


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    top = cq.Assembly(name="top").add(flange(), name="flange", loc=cq.Location((200, 0, 0)))
    return step_text(top.add(block(), name="block"), tmp_path_factory.mktemp("step"))


@pytest.fixture
def built(monkeypatch, empty_cache):
    """The solids that reach the kernel."""
    calls, measure = [], solids.measure_excerpt
    monkeypatch.setattr(solids, "measure_excerpt", lambda *given: calls.append(given) or measure(*given))
    return calls


def assert_true_to_the_shapes(scene):
    first, second = sorted(scene.parts, key=lambda part: -part.volume)
    assert (first.volume, second.volume) == pytest.approx((FLANGE_VOLUME, BLOCK_VOLUME))
    assert cylinders(first) == FLANGE_CYLINDERS


def test_a_solid_is_known_again_under_other_numbers_and_names_and_in_another_place(tmp_path, text, built):
    read(tmp_path, text)
    again = re.sub(r"#(\d+)", lambda number: f"#{90_000 - int(number[1])}", text)
    again = again.replace("flange", "lid").replace("ADVANCED_FACE('',", "ADVANCED_FACE ( 'Face 7' ,\n")

    scene = read(tmp_path, again.replace("(200.,0.,0.)", "(300.,0.,0.)"), "other.stp")

    assert len(built) == 2
    assert_true_to_the_shapes(scene)
    assert {part.name: part.box[1][0] for part in scene.parts} == pytest.approx({"lid": 340, "block": 10})


def test_only_the_solid_that_changed_is_measured_again(tmp_path, text, built):
    read(tmp_path, text)

    scene = read(tmp_path, re.sub(r",1\.5\);", ",1.501);", text))

    assert len(built) == 3
    assert cylinders(scene.parts[1], 3) == [(3.002, 5.0, True)]


def test_the_same_figures_in_another_unit_are_another_solid(tmp_path, text, built):
    read(tmp_path, text)

    scene = read(tmp_path, text.replace(".MILLI.", ".CENTI."))

    assert scene.parts[1].volume == pytest.approx(1000 * BLOCK_VOLUME)


def test_a_mesh_file_is_known_by_its_content_and_not_by_its_name_or_date(tmp_path, empty_cache):
    volumes = []
    for height in (10, 20):
        cq.Solid.makeBox(10, 10, height).exportStl(str(tmp_path / "saved.stl"))
        os.utime(tmp_path / "saved.stl", (0, 0))
        volumes += [
            read(tmp_path, (tmp_path / "saved.stl").read_bytes(), "a.stl").parts[0].volume for _ in "12"
        ]

    assert volumes == pytest.approx([1000, 1000, 2000, 2000])
    assert len(list(empty_cache.iterdir())) == 2


@pytest.mark.parametrize("damage", ["cut short", "one bit", "swapped", "folders"])
def test_a_damaged_cache_changes_nothing(tmp_path, text, built, empty_cache, damage):
    read(tmp_path, text)
    paths = list(empty_cache.iterdir())
    for path, own, other in zip(
        paths, entries := [p.read_bytes() for p in paths], entries[::-1], strict=True
    ):
        at = len(own) // 2
        flipped = own[:at] + bytes([own[at] ^ 1]) + own[at + 1 :]
        path.write_bytes({"cut short": own[:at], "one bit": flipped}.get(damage, other))
        if damage == "folders":
            path.unlink()
            path.mkdir()

    assert_true_to_the_shapes(read(tmp_path, text))
    assert len(built) == 4


def test_what_other_code_measured_is_not_used(tmp_path, text, built, monkeypatch):
    read(tmp_path, text)
    monkeypatch.setattr(cache, "_code_version", lambda: b"another release")

    read(tmp_path, text)

    assert len(built) == 4


def test_an_entry_can_hold_nothing_but_records(tmp_path, empty_cache):
    class Errand:
        def __reduce__(self):
            return os.mkdir, (str(tmp_path / "made"),)

    cache.keep("key", Errand())

    assert cache.recall("key") is None
    assert not (tmp_path / "made").exists()


def test_the_longest_unused_entries_go_first(empty_cache, monkeypatch):
    for age, key in enumerate(("new", "old", "oldest but used")):
        cache.keep(key, b"x" * 1000)
        os.utime(empty_cache / key, (0, 10**6 - age))
    cache.recall("oldest but used")
    monkeypatch.setattr(cache, "MOST_BYTES", 2 * (len(pickle.dumps(b"x" * 1000)) + 50))

    cache.trim()

    assert sorted(path.name for path in empty_cache.iterdir()) == ["new", "oldest but used"]


@pytest.mark.skipif(sys.platform != "linux", reason="forks only there")
@pytest.mark.filterwarnings("ignore:.*fork")
@pytest.mark.parametrize("helper_dies", [False, True])
def test_jobs_are_shared_and_none_is_lost_with_a_helper(helper_dies):
    own, (heard, told) = os.getpid(), os.pipe()

    def job(number):
        if os.getpid() != own:
            os.write(told, b".")
            if helper_dies:
                os._exit(1)
        return number**2, os.getpid() == own

    waits = [lambda: os.read(heard, 1)]  # once, so that the helper gets a job
    results = shared_out(5, job, 1, lambda number: waits and waits.pop()())

    assert [square for square, _ in results] == [0, 1, 4, 9, 16]
    assert all(here for _, here in results) == helper_dies
