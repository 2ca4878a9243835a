import re
from math import pi

import cadquery as cq
import numpy as np
import pytest

from gear_cad.errors import InputError
from gear_cad.measuring import read_scene
from gear_cad.measuring.freecad_document import scene_of_breps
from tests.measuring.shapes import FLANGE_VOLUME, block, flange, read, step_text, with_entities

FLANGE_BOX = ((160, -40, 0), (240, 40, 10))


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    top = cq.Assembly(name="top").add(flange(), name="flange", loc=cq.Location((200, 0, 0)))
    return step_text(top.add(block(), name="block"), tmp_path_factory.mktemp("step"))


def holds_the_flange(box):
    spare = (np.array(box) - FLANGE_BOX) * ((-1,), (1,))
    return spare.min() > -1e-6 and spare.max() <= 40  # as a whole circle may, in a box from the text


def torn(text):
    return re.sub(r"(CYLINDRICAL_SURFACE\('',#\d+,)40\.", r"\g<1>41.", text, count=1)


def test_a_torn_solid_costs_only_itself(tmp_path, text):
    scene = read(tmp_path, torn(text))

    (left_out,) = scene.unread
    assert ([part.name for part in scene.parts], left_out.path) == (["block"], ("top", "flange"))
    assert "miss each other by" in left_out.reason
    assert holds_the_flange(left_out.box)


def test_alone_it_is_refused_without_calling_its_file_damaged(tmp_path):
    with pytest.raises(
        InputError, match=r"part.step: part has faces and edges that miss each other.*Repair"
    ) as no:
        read(tmp_path, torn(step_text(flange(), tmp_path)))
    assert "damaged" not in str(no.value)


@pytest.mark.sweep
def test_a_solid_that_crashes_the_kernel_costs_only_itself(tmp_path, text, monkeypatch, empty_cache):
    (tmp_path / "sitecustomize.py").write_text(
        """import os, gear_cad.kernel.read_step as kernel
shape = kernel.StepSolids.shape
kernel.StepSolids.shape = lambda self, number: os.abort() if number == 37 else shape(self, number)"""
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    (tmp_path / "a.step").write_text(text)

    scene = read_scene([tmp_path / "a.step"])

    assert [part.name for part in scene.parts] == ["block"]
    assert [(part.name, part.reason) for part in scene.unread] == [("flange", "crashes the CAD kernel")]
    assert holds_the_flange(scene.unread[0].box)


@pytest.mark.sweep
@pytest.mark.parametrize("mishap", ["os.abort()", "time.sleep(600)"])
def test_a_mishap_of_the_quick_mesher_in_any_process_costs_only_time(
    tmp_path, text, monkeypatch, empty_cache, mishap
):
    (tmp_path / "sitecustomize.py").write_text(
        f"""import os, time, gear_cad.kernel.features as kernel, gear_cad.measuring.step.building as building
building._PATIENCE_S, building._BYTES_FOR_A_CORE, building._SLOWEST_BYTES_PER_S = 2, 1, 10**9
body, quick = kernel._body, kernel.IMeshTools_MeshAlgoType_Delabella
kernel._body = lambda solid, name, mesher: {mishap} if mesher == quick else body(solid, name, mesher)"""
    )
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    (tmp_path / "a.step").write_text(text)

    scene = read_scene([tmp_path / "a.step"])

    assert ([part.name for part in scene.parts], scene.unread) == (["flange", "block"], ())
    assert scene.parts[0].volume == pytest.approx(FLANGE_VOLUME)


def test_a_part_of_facets_alone_is_not_taken_for_an_empty_one(tmp_path, text):
    hollow = re.sub(r"MANIFOLD_SOLID_BREP[^;]*", "TESSELLATED_SOLID('',(#9001),$)", text, count=1)
    facets = """#9001=TRIANGULATED_FACE('',#9002,3,(),$,(),((1,2,3)));
#9002=COORDINATES_LIST('',3,((0.,0.,0.),(1.,0.,0.),(0.,2.,3.)));"""

    (left_out,) = read(tmp_path, with_entities(hollow, facets)).unread

    assert (left_out.name, left_out.box) == ("flange", ((200, 0, 0), (201, 2, 3)))


def test_an_open_brep_among_others(tmp_path):
    cq.Shell.makeShell(cq.Solid.makeBox(5, 6, 7).Faces()[1:]).exportBrep(str(tmp_path / "lid.brep"))
    block().exportBrep(str(tmp_path / "block.brep"))

    scene = scene_of_breps({file.stem: file.read_text() for file in tmp_path.iterdir()})

    assert ([part.name for part in scene.parts], scene.unread[0].name) == (["block"], "lid")
    assert np.array(scene.unread[0].box) == pytest.approx(np.array(((0, 0, 0), (5, 6, 7))), abs=1e-3)


def test_units_as_creo_writes_them(tmp_path):
    """In inches and degrees, neither with its dimensions; the countersinks show that the degrees are used."""
    text = step_text(flange(), tmp_path)
    text = re.sub(r"(CONICAL_SURFACE\([^;]*,)0\.785\d+\)", r"\g<1>45.)", text)
    for old, new in (
        (
            r"LENGTH_UNIT\(\) NAMED_UNIT\(\*\) SI_UNIT[^;]*",
            "CONVERSION_BASED_UNIT('INCH',#9001)LENGTH_UNIT()NAMED_UNIT(*))",
        ),
        (
            r"NAMED_UNIT\(\*\) PLANE_ANGLE[^;]*",
            "CONVERSION_BASED_UNIT('DEGREE',#9003)NAMED_UNIT(*)PLANE_ANGLE_UNIT())",
        ),
    ):
        text, count = re.subn(old, new, text)
        assert count == 1
    units = f"""#9001=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#9002);
#9002=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
#9003=PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE({pi / 180}),#9004);
#9004=(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.));"""

    (part,) = read(tmp_path, with_entities(text, units)).parts

    assert part.volume == pytest.approx(FLANGE_VOLUME * 25.4**3, rel=1e-6)


def test_faces_with_no_name_are_no_damage(tmp_path, text):
    scene = read(
        tmp_path, re.sub(r"(ADVANCED_FACE|CARTESIAN_POINT|MANIFOLD_SOLID_BREP)\('',", r"\1($,", text)
    )

    assert (scene.parts[0].volume, scene.unread) == (pytest.approx(FLANGE_VOLUME), ())
