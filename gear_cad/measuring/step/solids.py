"""One solid of a STEP file, built by the kernel, checked against the text, and measured."""

import re

from gear_cad.errors import InputError
from gear_cad.kernel.features import Shape
from gear_cad.kernel.read_shapes import box_around, count_faces, is_closed, solids_and_loose_faces
from gear_cad.kernel.read_step import StepSolids
from gear_cad.measuring.features import measure
from gear_cad.measuring.solids import OPEN, reason_for, whole_body
from gear_cad.measuring.step.excerpt import Excerpt, Fault, Measured
from gear_cad.memory import is_short
from gear_cad.model.features import MeasuredPart, Mesh

_FEWEST_FACETS = 40  # of a mesh that was saved as a solid
# The kernel complains of these parameters, and loads the entity whole. Creo leaves out a unit's dimensions.
_HARMLESS = re.compile(r"\((\w+\.)?(name|description|dimensions|context_identifier|context_type)\)")


def measure_excerpt(excerpt: Excerpt, quick: bool) -> Measured:
    kernel, found = _loaded(excerpt), Measured()
    for solid in _solids(kernel, excerpt, found.faults):
        try:
            part = _measured(solid, quick)
            marked = kernel.face_numbers(solid, excerpt.marked if part.form == "solid" else ())
        except Exception as error:  # the kernel has many kinds of its own
            found.faults.append(Fault(reason_for(error), box_around([solid])))
        else:
            found.parts.append(part)
            found.marked.append([marked.get(face, ()) for face in excerpt.marked])
    return found


def _loaded(excerpt: Excerpt) -> StepSolids:
    step, numbers = excerpt.step, excerpt.numbers
    kernel = StepSolids(excerpt.text(), numbers.index)
    if not kernel.parsed or len(kernel) != len(numbers) + 1:
        if is_short():
            raise MemoryError
        for number in numbers:
            step.parse(number)  # names the entity, if it can
        raise InputError(f"{step.name}: the CAD kernel cannot parse it. Export it again.")
    for at, words in kernel.faulty():
        if at < len(numbers) and not _HARMLESS.search(words):
            if is_short():
                raise MemoryError
            raise step.damaged(f"#{numbers[at]} is faulty ({words.strip()})")
    return kernel


def _solids(kernel: StepSolids, excerpt: Excerpt, faults: list[Fault]) -> list[Shape]:
    """Those that are whole. The rest is added to `faults`."""
    try:
        shapes = [shape for item in excerpt.items if (shape := kernel.shape(item)) is not None]
        solids, loose = solids_and_loose_faces(shapes)
    except Exception as error:  # the kernel has many kinds of its own
        faults.append(Fault(reason_for(error), None))
        return []
    lost = len(excerpt.faces) - sum(map(count_faces, shapes))
    if lost <= 0 and solids and not loose and all(map(is_closed, solids)):
        return solids
    if is_short():
        raise MemoryError
    box = None if lost > 0 else box_around(shapes)
    if excerpt.is_surfaces:
        faults += [Fault("holds only open surfaces", box, mere_surfaces=True)] if loose or not solids else []
        return solids
    unbuilt = f"has faces that the CAD kernel cannot build ({lost} of {len(excerpt.faces)})"
    faults.append(Fault(unbuilt if lost > 0 else OPEN, box, is_open=True))
    return []


def _measured(solid: Shape, quick: bool) -> MeasuredPart:
    part = measure(whole_body(solid, "", quick), "")
    if _FEWEST_FACETS <= len(part.planes) == count_faces(solid):
        fitted = _as_mesh(part.mesh)
        return fitted if fitted and fitted.cylinders else part
    return part


def _as_mesh(mesh: Mesh) -> MeasuredPart | None:
    from gear_cad.measuring.meshes.reading import scene_of_mesh

    scene = scene_of_mesh(mesh.vertices, mesh.triangles.astype(int), "", "")
    return scene.parts[0] if len(scene.parts) == 1 and not scene.unread else None
