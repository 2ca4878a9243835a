import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gear_cad.errors import InputError
from gear_cad.measuring.step.part21 import Part21, Reference

HEAD = b"ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n"
TAIL = b"\nENDSEC;\nEND-ISO-10303-21;\n"


def parsed(body, name="x.step"):
    return Part21(HEAD + (body if isinstance(body, bytes) else body.encode()) + TAIL, name)


def tokens(value):
    if isinstance(value, list):
        return ["(", *[token for member in value for token in (",", *tokens(member))][1:], ")"]
    if isinstance(value, Reference):
        return [f"#{int(value)}"]
    if isinstance(value, str):
        signs = (
            s if " " <= s <= "~" else f"\\X2\\{s.encode('utf-16-be').hex().upper()}\\X0\\" for s in value
        )
        return ["'" + "".join({"'": "''", "\\": "\\\\"}.get(sign, sign) for sign in signs) + "'"]
    return ["$" if value is None else repr(value).upper()]


VALUES = st.recursive(
    st.none()
    | st.floats(allow_nan=False, allow_infinity=False)
    | st.just(Reference(7))
    | st.text(max_size=8)
    | st.sampled_from(["#99=A();", "/*", "*/", "it's", "ENDSEC;", "END-ISO-10303-21;", "\\X2\\"]),
    lambda members: st.lists(members, max_size=4),
    max_leaves=10,
)


@settings(max_examples=150, derandomize=True, deadline=None)
@given(
    st.lists(VALUES, max_size=5), st.sampled_from(["", " ", "\r\n\t", "/* it's #3; */"]), st.integers(5, 200)
)
def test_what_is_written_is_read_back_however_it_is_spaced_and_wrapped(values, gap, width):
    text = gap.join(["#7", "=", "THING", *tokens(values), ";"])

    step = parsed("\n".join(text[at : at + width] for at in range(0, len(text), width)))

    assert (step[7].parts, step.numbers_of("THING"), len(step)) == ({"THING": values}, [7], 1)


@settings(max_examples=300, derandomize=True, deadline=None)
@given(
    st.integers(0, 200),
    st.integers(0, 4),
    st.binary(max_size=2) | st.sampled_from([b"(", b")", b"'", b";", b"#"]),
)
def test_any_damage_gives_entities_or_a_message_that_names_the_file(at, length, put):
    whole = HEAD + b"#1=A('x',(1.,2.E3),.T.,$);#2=(B(#1)C(M(2.),*)D());#3=E((#1,#2),'');" + TAIL
    try:
        step = Part21(whole[:at] + put + whole[at + length :], "x.step")
        assert all(step[number].parts for number in step.index.numbers.tolist())
    except InputError as error:
        assert str(error).startswith("x.step")


def test_a_complex_entity_is_found_under_each_of_its_types():
    step = parsed("#1=(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.)); #2=M(LENGTH_MEASURE(2.),#1);")

    assert step[1].parts == {"LENGTH_UNIT": [], "NAMED_UNIT": [None], "SI_UNIT": ["MILLI", "METRE"]}
    assert step.numbers_of("SI_UNIT") == step.numbers_of("LENGTH_UNIT") == [1]
    assert step[2].values == [2.0, 1]


@pytest.mark.parametrize(
    ("written", "name"),
    [
        (rb"\X2\6CD55170\X0\ 2", "法兰 2"),
        (rb"\X4\0001F529\X0\ ", "🔩 "),
        (rb"Geh\X\E4use", "Gehäuse"),
        (rb"Geh\S\duse", "Gehäuse"),
        (rb"\PB\Ko\S\3nierz", "Kołnierz"),
        *(
            (name.encode(page), name)
            for name, page in [
                ("Gehäuse Ø法", "utf-8"),
                ("Gehäuse größer", "cp1252"),
                ("Фланец выходной", "cp1251"),
                ("输出法兰盘", "gbk"),
                ("出力フランジ", "cp932"),
                ("출력 플랜지", "cp949"),
                ("輸出法蘭盤", "big5"),
            ]
        ),
    ],
)
def test_names_in_any_language(written, name):
    assert parsed(b"#1=PRODUCT('" + written + b"');")[1].values == [name]


def test_the_name_of_the_file_settles_the_code_page():
    assert parsed("#1=P('Kołnierz');".encode("cp1250"), "Kołnierz.step")[1].values == ["Kołnierz"]


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("", "holds no entities"),
        ("#1=A(#2);", "#2 is used but never defined"),
        ("#1=A();#1=B();", "#1 is defined twice"),
        ("#1=A(/*);", "comment is never closed"),
        ("#1=A('x);", "#1 is garbled"),
        ("#1=A(1.)#2=B();", "this is no entity: '#1=A(1.)#2"),
        ("#1=A((1.);", "#1 is garbled"),
        ("#1=A(1. 2.);", "#1 is garbled"),
        ("#1=A(1.E999);", "beyond all size"),
        ("#1=A" + "(" * 5000 + ")" * 5000 + ";", "#1 is garbled"),
    ],
    ids=lambda value: value[:20],
)
def test_damage_is_named(body, cause):
    with pytest.raises(InputError, match=re.escape(cause)):
        parsed(body)[1]
