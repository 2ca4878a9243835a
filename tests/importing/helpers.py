import numpy as np
from scipy.spatial.transform import Rotation

from gear_cad.importing import Destination
from gear_cad.importing.body import Hints
from gear_cad.importing.recognise import recognise
from gear_cad.measuring import scene_of_shapes
from gear_cad.measuring.placing import moved


def askew(solids, seed=1):
    """Measured, with no names, in a pose that favours no axis."""
    pose = np.eye(4)
    pose[:3, :3], pose[:3, 3] = Rotation.random(random_state=seed).as_matrix(), (31.7, -88, 12.345)
    scene = scene_of_shapes({f"solid {n}": solid for n, solid in enumerate(solids)})
    return [moved(part, pose) for part in scene.parts]


def imported(parts, size, folder, **hints):
    """The gear as it reads back from the table that the import writes."""
    body = recognise(parts, Hints(size, **hints), "Measured.")
    done = Destination(folder, f"MY-{size}-100", None).add(body, "a test", force=False)
    assert done.problems == ()
    return done.gear


def holes(pattern):
    """Count, screw, pitch circle, and the thread's depth or else None."""
    depth = pattern.thread_depth.nominal if pattern.tapped else None
    return len(pattern.angles), pattern.thread, pattern.pcd_mm, depth


def seats(gear):
    """For each: its z, its usual holes, and its usual pilot."""
    return {
        name: (seat.z, holes(seat.patterns[0]), seat.pilots[0].diameter.nominal if seat.pilots else None)
        for name, seat in gear.seats.items()
    }


def drive(gear):
    return str(gear.drive.style), gear.drive.diameter.nominal, gear.drive.end_z


def guesses(gear):
    return " ".join(gear.variant.measured.guesses)
