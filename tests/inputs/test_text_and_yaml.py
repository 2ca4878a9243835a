import sys

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gear_cad.errors import InputError
from gear_cad.inputs.quantity import parse_quantity
from gear_cad.inputs.text import missing_file
from gear_cad.inputs.yaml_file import MAX_BYTES, parse_yaml, read_yaml
from tests.inputs.limits import LAUGHS, run_capped


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("1e-3", "", 0.001),
        ("010", "", 10),
        ("0,3", "s", 0.3),
        ("0,125", "mm", 0.125),
        ("1.234,5", "", 1234.5),
        ("1,234.5", "", 1234.5),
        ("7 000 h", "h", 7000),
        ("−2.5", "", -2.5),
        ("150ms", "s", 0.15),
        ("1 in", "mm", 25.4),
        ("12 µm", "mm", 0.012),
        ("2 kgf·m", "Nm", 19.6133),
        ("100 lbf-in", "Nm", 11.2985),
        ("500 mNm", "Nm", 0.5),
        ("60 N·M", "Nm", 60),
        ("360 deg/s", "rpm", 60),
        ("3000 min⁻¹", "rpm", 3000),
    ],
)
def test_figures_as_people_type_them(text, unit, value):
    assert parse_quantity(text, unit) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("7,000", "may mean 7000 or 7.000"),
        ("5 kg", "not a unit that converts to Nm"),
        ("1.2.3", "not a number"),
        ("nan", "not a number"),
        ("1e999", "too large"),
        ("1:30", "not a unit"),
    ],
)
def test_a_doubtful_figure_is_refused(text, cause):
    with pytest.raises(ValueError, match=cause):
        parse_quantity(text, "Nm")


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.floats(allow_nan=False, allow_infinity=False))
def test_any_written_float_reads_back(value):
    assert parse_quantity(repr(value)) == value


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text(" \n\t:-,[]{}&*!|>'\"#?%a1<", max_size=30))
def test_any_text_is_read_or_refused_with_its_line(text):
    try:
        assert parse_yaml(text, "f").name == "f"
    except InputError as error:
        assert str(error).split(":")[1].isdigit()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_any_editors_file_reads_alike(tmp_path, encoding, line_end):
    path = tmp_path / "a.yaml"
    path.write_bytes("name: Ø gehäuse\nmotor:\n\tframe:\t010\n".replace("\n", line_end).encode(encoding))
    assert read_yaml(path).data == {"name": "Ø gehäuse", "motor": {"frame": "010"}}


def test_a_decimal_comma_survives_braces():
    assert parse_yaml("{a: 0,3, b: 1,5 s,c: NO}", "f").data == {"a": "0,3", "b": "1,5 s", "c": "NO"}


def test_a_repeated_key_names_both_lines():
    with pytest.raises(InputError, match=r"f:3: the key a is repeated; it first stands on line 1"):
        parse_yaml("a: 1\nb: 2\na: 3\n", "f")


@pytest.mark.skipif(sys.platform != "linux", reason="the caps are set with Linux's resource limits")
@pytest.mark.parametrize(
    ("text", "limit"),
    [(LAUGHS, "values"), ("[" * 100_000, "levels"), ("#" * (MAX_BYTES + 1), "MB"), ("a: &a [*a]", "alias")],
    ids=["aliases", "nesting", "size", "cycle"],
)
def test_a_file_past_a_limit_is_refused_under_a_cap_on_memory_and_time(tmp_path, text, limit):
    (tmp_path / "d.yaml").write_text(text)
    done = run_capped("select", tmp_path / "d.yaml")
    assert (done.returncode, limit in done.stderr, "Traceback" in done.stderr) == (2, True, False)


@pytest.mark.parametrize(
    ("asked", "advice"),
    [
        ("wirst.yaml", " Did you mean wrist.yaml?"),
        ("wrist.yml", " Did you mean wrist.yaml?"),
        ("ab.yaml", ""),
    ],
)
def test_a_missing_file_names_only_a_truly_like_one(tmp_path, asked, advice):
    for name in ("wrist.yaml", "wrist.step", *(f"{n}.yaml" for n in range(60))):
        (tmp_path / name).touch()
    assert str(missing_file(tmp_path / asked)).endswith(f"no such file.{advice}")


@pytest.mark.parametrize(
    ("words", "page"),
    [
        ("Плечо", "cp1251"),
        ("肩关节", "gbk"),
        ("轴", "gbk"),
        ("アーム", "cp932"),
        ("어깨", "cp949"),
        ("關節", "big5"),
    ],
)
def test_words_in_an_unnamed_code_page_are_refused_but_comments_are_not(tmp_path, words, page):
    path = tmp_path / "a.yaml"
    path.write_bytes(f"# {words}\nwaivers:\n  - reason: {words}\n".encode(page))
    with pytest.raises(InputError, match=r"a\.yaml:3: .*Save it as UTF-8"):
        read_yaml(path)
    path.write_bytes(f"# {words}\nname: arm\n".encode(page))
    assert read_yaml(path).data == {"name": "arm"}


def test_western_words_are_read_from_their_code_page(tmp_path):
    words = "Größe Ø25 ±0,1 à 40 °C, pièce créée, ação"
    (tmp_path / "a.yaml").write_bytes(f"name: {words}".encode("cp1252"))
    assert read_yaml(tmp_path / "a.yaml").data == {"name": words}


@pytest.mark.parametrize("spaces", [2, 4, 8])
def test_one_tab_among_spaces(spaces):
    assert parse_yaml(f"motor:\n\ta: 1\n{' ' * spaces}b: 2\n", "f").data == {"motor": {"a": "1", "b": "2"}}
