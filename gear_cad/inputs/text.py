"""Reading a file's bytes, and decoding them whatever editor saved them."""

import codecs
import re
from io import BufferedIOBase, BytesIO
from itertools import islice
from pathlib import Path
from typing import IO

from gear_cad.errors import InputError

_MOST_COMPARED = 2000  # files beside a missing one
_PIECE_BYTES = 2**20
_LEGACY = "cp1252"
_STRAY = re.compile("[\udc80-\udcff]")
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def missing_file(path: Path) -> InputError:
    import difflib

    try:
        siblings = sorted(islice(path.parent.iterdir(), _MOST_COMPARED))
    except OSError:
        siblings = []
    # By stem, as a shared ending makes any two short names look alike. Among equals, the like ending wins.
    siblings.sort(key=lambda sibling: difflib.SequenceMatcher(None, sibling.suffix, path.suffix).ratio())
    by_stem = {one.stem.casefold(): one.name for one in siblings if one.suffix and one != path}
    close = difflib.get_close_matches(path.stem.casefold(), by_stem, n=1, cutoff=0.7)
    return InputError(f"{path}: no such file." + (f" Did you mean {by_stem[close[0]]}?" if close else ""))


def read_up_to(stream: IO[bytes] | BufferedIOBase, most_bytes: int) -> bytes:
    """In pieces, as `read(n)` takes n bytes of memory however few there are to read."""
    data = BytesIO()
    while piece := stream.read(min(_PIECE_BYTES, most_bytes - data.tell())):
        data.write(piece)
    return data.getvalue()


def read_bytes(path: Path, limit_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            data = read_up_to(file, limit_bytes + 1)
    except FileNotFoundError:
        raise missing_file(path) from None
    except OSError as error:
        raise InputError(f"{path}: cannot be read: {error.strerror}.") from None
    if len(data) > limit_bytes:
        raise InputError(f"{path}: larger than the limit of {limit_bytes / 2**20:g} MB.")
    return data


def decode(data: bytes, name: str) -> str:
    """Text with \\n line ends. Figures and keys are ASCII, so a guessed code page can only alter names."""
    try:
        encoding = _encoding(data)
        text = _unmarked(data) if encoding == _LEGACY else data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data[: error.start].count(b"\n") + 1
        raise InputError(f"{name}:{line}: not valid {error.encoding} text. Save it as UTF-8.") from None
    if "\0" in text:
        raise InputError(f"{name}: not a text file.")
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return text.lstrip("\ufeff").rstrip("\x1a")


def _unmarked(data: bytes) -> str:
    """In the Western code page, unless it is UTF-8 but for a few stray bytes."""
    text = data.decode("utf-8", "surrogateescape")
    strays = len(_STRAY.findall(text))
    if len(text) - len(text.encode("ascii", "ignore")) < 2 * strays:
        return data.decode(_LEGACY, "replace")
    return _STRAY.sub(
        lambda byte: byte[0].encode("utf-8", "surrogateescape").decode(_LEGACY, "replace"), text
    )


def read_text(path: Path, limit_bytes: int) -> str:
    return decode(read_bytes(path, limit_bytes), str(path))


def is_legacy(data: bytes) -> bool:
    """Saved in a code page, which the bytes do not name."""
    return _encoding(data) == _LEGACY


def _encoding(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:2000]
    if head[1::2].count(0) > len(head) / 4:
        return "utf-16-le"
    if head[0::2].count(0) > len(head) / 4:
        return "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return _LEGACY
    return "utf-8"
