"""The ROBONICDRIVE and Nissei tables, held against their catalogues' own redundancy."""

import pytest
from pytest import approx

from gear_cad.catalog import load_catalog


@pytest.mark.parametrize(("vendor", "counts"), [("ROBONICDRIVE", (19, 127, 505)), ("Nissei", (2, 8, 21))])
def test_types_bodies_and_variants(vendor, counts):
    found = [v for v in load_catalog().variants() if v.vendor == vendor]
    assert (len({v.type for v in found}), len({(v.type, v.size) for v in found}), len(found)) == counts


@pytest.mark.parametrize(
    ("code", "table", "row", "used", "printed"),
    [
        ("DSF-45-PK-100", "circular_spline_bolts", "tightening_nm", 36, "15"),
        ("DHG-45-O-100", "circular_spline_bolts", "transmission_nm", 2430, "3234"),
        ("DSG-45-AC-100", "ratings", "rated_torque_nm", 358, "385"),
        ("DHG-14-AK-100", "chart", "A2", 2, "3 | 3"),
        ("DSF-40-AC-100", "chart", "A2", 5, "6"),
        ("DSF-40-PC-100", "press_plate", "D", 64, "65"),
        ("DHG-40-AO-100", "chart", "A3", 60, "59"),
    ],
)
def test_a_correction_keeps_what_was_printed(code, table, row, used, printed):
    cell = load_catalog().variant(code).cell(table, row)
    assert (cell.nominal, cell.correction.printed) == (used, printed)


@pytest.mark.parametrize(
    ("code", "table", "row", "figure"),
    [
        ("DHG-14-O-50", "output_bearing", "moment_nm", approx(7.6 * 9.80665)),
        ("DHG-14-AO-50", "output_bearing", "offset_mm", 10.3),
        ("DSG-40-MC-160", "stiffness", "k1_nm_per_rad", None),
        ("DHG-25-OR-80", "body", "mass_kg", None),
        ("DSF-40-PK-80", "body", "mass_kg", None),
        ("DGF030-050", "ratings", "rated_torque_nm", 28),
        ("DGH150-019", "output_bearing", "pitch_diameter_mm", approx(111.3)),
    ],
)
def test_units_and_gaps(code, table, row, figure):
    assert load_catalog().variant(code).figure(table, row) == figure
