"""Duties and short cuts that the sizing tests share."""

from gear_cad import sizing
from gear_cad.design import design_from

# Nissei's two worked examples, as torque, time and speed.
DGH_STEPS = [(150, 0.3, 21), (100, 3, 42), (70, 0.4, 21), (0, 0.2, 0)]
DGF_STEPS = [(30, 0.5, 15), (15, 5, 23), (25, 0.8, 15), (0, 0.7, 0)]


def steps(rows):
    return [{"torque_nm": t, "duration_s": s, "speed_rpm": n} for t, s, n in rows]


def design(rows=None, top=None, **duty):
    return design_from({"duty": {**({"steps": steps(rows)} if rows else {}), **duty}, **(top or {})})


def calculated(code, rows=None, top=None, **duty):
    """The gear's row of `select --gear CODE --json`."""
    return sizing.as_json(sizing.select(design(rows, top, **duty), gear=code))["candidates"][0]


def check(row, rule, interface=None):
    (found,) = (c for c in row["checks"] if c["rule"] == rule and interface in (None, c["interface"]))
    return found


def value(row, key):
    return row["figures"][key]["value"]
