"""Lengths and placements of a STEP file, in mm."""

import numpy as np

from gear_cad.errors import InputError
from gear_cad.measuring.fitting import Array
from gear_cad.measuring.step.part21 import Part21

_PREFIX_MM = {None: 1e3, "KILO": 1e6, "DECI": 100.0, "CENTI": 10.0, "MILLI": 1.0, "MICRO": 1e-3, "NANO": 1e-6}
_UNIT_NAMES = {1.0: "mm", 10.0: "cm", 1000.0: "metres", 25.4: "inches", 304.8: "feet"}


def unit_name(mm: float) -> str:
    return _UNIT_NAMES.get(round(mm, 6), f"units of {mm:g} mm")


def unit_mm(step: Part21, number: int) -> float | None:
    """None for a unit of anything but length."""
    unit = step[number]
    if "SI_UNIT" in unit.parts:
        prefix, name = unit.parts["SI_UNIT"][-2:]
        return _PREFIX_MM[prefix] if name == "METRE" else None
    if "CONVERSION_BASED_UNIT" in unit.parts:
        return length_mm(step, unit.parts["CONVERSION_BASED_UNIT"][-1])
    return None


def length_mm(step: Part21, number: int) -> float | None:
    """Of a measure with its unit; None if it is no length."""
    measure = step[number]
    if not any(kind.endswith(("MEASURE_WITH_UNIT", "MEASURE_REPRESENTATION_ITEM")) for kind in measure.parts):
        return None
    value, unit = measure.of("MEASURE_WITH_UNIT")[-2:]
    scale = unit_mm(step, unit)
    return None if scale is None else round(float(value) * scale, 9)


def representation_mm(step: Part21, number: int) -> float:
    context = step[step[number].of("REPRESENTATION")[2]]
    for unit in context.parts.get("GLOBAL_UNIT_ASSIGNED_CONTEXT", [[]])[-1]:
        if (scale := unit_mm(step, unit)) and scale > 0:
            return scale
    raise step.damaged(f"shape #{number} has no unit of length")


def frame(step: Part21, number: int, scale: float) -> Array:
    """The 4 x 4 matrix of a placement or of a transformation operator, which alone can mirror."""
    item = step[number]
    y_hint = None
    if "AXIS2_PLACEMENT_3D" in item.parts:
        origin, z_hint, x_hint = item.parts["AXIS2_PLACEMENT_3D"][-3:]
    else:
        inherited = item.parts.get("CARTESIAN_TRANSFORMATION_OPERATOR", [])
        values = inherited + item.parts["CARTESIAN_TRANSFORMATION_OPERATOR_3D"]
        x_hint, y_hint, origin, size, z_hint = values[-5:]
        if size is not None and abs(size - 1) > 1e-9:
            raise InputError(
                f"{step.name}: #{number} places a part at {size:g} times its size, which is not read. "
                "Export it at its true size."
            )
    z = _direction(step, z_hint, (0, 0, 1))
    x = _direction(step, x_hint, (1, 0, 0) if abs(z[0]) < 1 - 1e-9 else (0, 1, 0))
    x = x - (x @ z) * z
    if np.linalg.norm(x) < 1e-9:
        raise step.damaged(f"the axes of placement #{number} are parallel")
    x /= np.linalg.norm(x)
    y = z[[1, 2, 0]] * x[[2, 0, 1]] - z[[2, 0, 1]] * x[[1, 2, 0]]  # np.cross takes ten times as long
    if y_hint is not None and y @ _direction(step, y_hint, (0, 1, 0)) < 0:
        y = -y
    matrix = np.eye(4)
    matrix[:3] = np.column_stack((x, y, z, _triple(step, origin, "CARTESIAN_POINT") * scale))
    return matrix


def _triple(step: Part21, number: int, kind: str) -> Array:
    x, y, z = step[number].parts[kind][-1]
    return np.array((float(x), float(y), float(z)))


def _direction(step: Part21, number: int | None, default: tuple[float, float, float]) -> Array:
    direction = np.array(default, float) if number is None else _triple(step, number, "DIRECTION")
    if not 1e-12 < (length := np.linalg.norm(direction)) < np.inf:
        raise step.damaged(f"direction #{number} has no length")
    return direction / length
