import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gear_cad.catalog.cells import parse_cell, parse_label
from gear_cad.catalog.schema import table_kind

seeded = settings(derandomize=True, max_examples=150, deadline=None, database=None)


def read(text, label="A", table="chart"):
    return parse_cell(text, parse_label(label, table_kind(table)))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("40", {"nominal": 40, "upper": None, "fit": None}),
        ("010", {"nominal": 10}),
        ("2,5", {"nominal": 2.5}),
        ("1e-3", {"nominal": 0.001}),
        ("1e3", {"nominal": 1000, "fit": None}),
        ("4 CM", {"nominal": 40}),
        ("Ø40mm", {"nominal": 40}),
        ("22.5°", {"nominal": 22.5}),
        ("25.8 0/−0.7", {"nominal": 25.8, "upper": 0, "lower": -0.7}),
        ("25,8 +0,015/0", {"nominal": 25.8, "upper": 0.015, "lower": 0}),
        ("12±0.1", {"nominal": 12, "upper": 0.1, "lower": -0.1}),
        ("12 +/-0.1", {"nominal": 12, "upper": 0.1, "lower": -0.1}),
        ("-0.3 +0.5/0", {"nominal": -0.3, "upper": 0.5}),
        ("38 h6", {"nominal": 38, "fit": "h6", "upper": 0, "lower": -0.016}),
        ("38H7", {"nominal": 38, "fit": "H7", "upper": 0.025, "lower": 0}),
        ("1.5 in 0/-0.001", {"nominal": 38.1, "lower": pytest.approx(-0.0254)}),
        ("M4", {"nominal": None, "thread": "M4", "depth": None}),
        ("m2,5 X 8 DP", {"thread": "M2.5", "depth": 8}),
        ("M4xP0.7", {"thread": "M4", "depth": None}),
        ("2-M4", {"nominal": 2, "thread": "M4"}),
        ("Ø4.5 × 8", {"nominal": 4.5, "depth": 8}),
        ("16 OF 20", {"nominal": 16, "places": 20}),
        ("—", {"nominal": None, "text": "-"}),
        ("on request", {"nominal": None, "text": "on request"}),
    ],
)
def test_cell(text, expected):
    cell = read(text)
    assert {name: getattr(cell, name) for name in expected} == expected


def test_each_option_has_its_own_limits():
    cell = read("8 | 14", "ØP H7")
    assert (cell.key, cell.nominal) == ("P", 8)
    assert [(option.nominal, option.upper) for option in cell.options] == [(8, 0.015), (14, 0.018)]


@pytest.mark.parametrize(
    ("table", "label", "text", "nominal"),
    [
        ("output_bearing", "pitch_diameter_mm (m)", "0.0425", 42.5),
        ("output_bearing", "moment_nm (kgfm)", "10", 98.0665),
        ("body", "INERTIA_KGM2 (1e-4)", "0.413", 4.13e-5),
        ("body", "mass_kg (g)", "1.5 kg", 1.5),
        ("stiffness", "k1_nm_per_rad (Nm/arcmin)", "1", 10800 / math.pi),
        ("stiffness", "k1_nm_per_rad (1e4 Nm/rad)", "2.5", 25000),
        ("accuracy", "backlash_arcsec", "0.5 arcmin", 30),
        ("ratings", "peak_torque_nm", "157 N·m", 157),
    ],
)
def test_figures_are_converted_to_the_unit_of_the_key(table, label, text, nominal):
    assert read(text, label, table).nominal == pytest.approx(nominal)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("4O", "not a figure"),
        ("1,500", "may mean 1500 or 1.500"),
        ("25 -0.1/0", "upper deviation comes first"),
        ("25 0/-", "not a"),
        ("38 q6", "not a fit"),
        ("20 of 16", "holes first"),
        ("40 kg", "not a figure"),
        ("11 |", "not a number"),
        ("1e999", "not a number"),
        ("nan1", "not a number"),
        ("M4 x 0.7", "pitch"),
        ("9" * 300, "200 characters"),
    ],
)
def test_bad_cell(text, cause):
    with pytest.raises(ValueError, match=cause):
        read(text)


@pytest.mark.parametrize("text", ["0", "-5", "high", "5 mm", "nan", "inf"])
def test_a_torque_is_a_figure_above_zero(text):
    with pytest.raises(ValueError, match=repr(text)):
        read(text, "peak_torque_nm", "ratings")


@seeded
@given(st.integers(1, 99_999), st.integers(-99, 99), st.integers(0, 99), st.sampled_from(".,"))
def test_a_toleranced_figure_reads_back(hundredths, lower, width, point):
    figures = (hundredths / 100, (lower + width) / 100, lower / 100)
    cell = read("{:.2f} {:+.2f}/{:+.2f}".format(*figures).replace(".", point))
    assert (cell.nominal, cell.upper, cell.lower) == figures


@seeded
@given(
    st.lists(st.sampled_from([*"0159.,+-/|±Øx°eMhH ", " of ", "mm", "٣", "²", "\n"]), max_size=12).map(
        "".join
    )
)
def test_any_text_gives_finite_figures_or_a_reason(text):
    try:
        cell = read(text)
    except ValueError as error:
        assert str(error)
    else:
        assert all(
            math.isfinite(x) for x in (cell.nominal, cell.upper, cell.lower, cell.depth) if x is not None
        )
        assert cell.upper is None or cell.upper >= cell.lower
