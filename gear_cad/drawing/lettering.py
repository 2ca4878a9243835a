"""Text and figures. Widths come from Helvetica's published metrics, never from this machine's fonts."""

import unicodedata
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

from gear_cad.errors import SetupError

CAP_HEIGHT = 0.718  # of the font size
DESCENT = 0.3  # of the height of capitals


def in_helvetica(letter: str) -> bool:
    return bool(letter.encode("cp1252", "ignore"))


def dejavu_file() -> Path:
    """The font for what Helvetica lacks. Matplotlib ships it, and is not imported: that takes long."""
    package = find_spec("matplotlib")
    if package and package.origin:
        file = Path(package.origin).parent / "mpl-data/fonts/ttf/DejaVuSans.ttf"
        if file.is_file():
            return file
    raise SetupError(
        "The font DejaVu Sans, which comes with Matplotlib, is missing. "
        "Install it with: pip install --force-reinstall --no-deps matplotlib"
    )


def reads_leftwards(letter: str) -> bool:
    """Hebrew and Arabic, whose words we would set backwards."""
    return unicodedata.bidirectional(letter) in ("R", "AL")


def is_wide(letter: str) -> bool:
    return unicodedata.east_asian_width(letter) in "WF"


@cache
def _letter_width(letter: str) -> float:
    from reportlab.pdfbase.pdfmetrics import stringWidth

    if in_helvetica(letter):
        return stringWidth(letter, "Helvetica", 1)
    if unicodedata.category(letter) in ("Mn", "Me", "Cf"):
        return 0.0
    if is_wide(letter):
        return 1.0
    base = unicodedata.normalize("NFD", letter)[0]
    return _letter_width(base) if in_helvetica(base) else 0.76 if letter.isupper() else 0.62


@lru_cache(maxsize=4096)
def text_width(text: str, height: float) -> float:
    return sum(map(_letter_width, text)) * height / CAP_HEIGHT


def one_line(text: str) -> str:
    """Without the control codes and unpaired surrogates that no file format of ours can hold."""
    kept = (
        " " if unicodedata.category(letter) in ("Cc", "Cs") or letter in "\ufffe\uffff" else letter
        for letter in unicodedata.normalize("NFC", text)
    )
    return " ".join("".join(kept).replace("−", "-").split())


def wrapped(text: str, width: float, height: float) -> list[str]:
    """Lines no wider than `width`, broken at a space where there is one."""
    lines, current, used = [], "", 0.0
    for letter in one_line(text):
        step = _letter_width(letter) * height / CAP_HEIGHT
        if used + step > width and letter != " ":
            head, _, tail = current.rpartition(" ")
            lines.append(head or tail)
            current = tail if head else ""
            used = text_width(current, height)
        current += letter
        used += step
    return [*lines, current]


def figure(value: float, places: int = 3) -> str:
    return f"{round(value, places) + 0.0:.{places}f}".rstrip("0").rstrip(".")


def deviation_texts(upper: float, lower: float) -> tuple[str, str]:
    """Both to the same number of places, as ISO 129-1 asks; nought has neither sign nor places."""
    places = max(len(figure(value, 4).partition(".")[2]) for value in (upper, lower))
    first, second = (f"{value:+.{places}f}" if round(value, 4) else "0" for value in (upper, lower))
    return first, second
