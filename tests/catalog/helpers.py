import textwrap
from pathlib import Path

EXAMPLE_FOLDER = Path(__file__).parents[1] / "fixtures" / "format-1" / "tables"
EXAMPLE = (EXAMPLE_FOLDER / "AX-U.yaml").read_text(encoding="utf-8")


def edited(*changes):
    text = EXAMPLE
    for old, new in changes:
        assert text.count(old) == 1, old
        text = text.replace(old, new)
    return text


def write(folder, text, name="AX-U.yaml"):
    path = folder / name
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8")
    return folder


def line_of(text, part):
    return text[: text.index(part)].count("\n") + 1
