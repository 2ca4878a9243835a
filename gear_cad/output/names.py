"""Users' text as names that are safe on Linux, macOS and Windows, and stay inside their folder."""

import re
import unicodedata

_FORBIDDEN = r'[\0-\x1f\x7f<>:"/\\|?*\ud800-\udfff]'
_DEVICE = r"(?i)(con|prn|aux|nul|com\d|lpt\d)\s*(\.|$)"
_LONGEST = 160  # bytes; leaves room for an ending within any file system's 255


def safe_name(text: str) -> str:
    name = re.sub(_FORBIDDEN, "_", unicodedata.normalize("NFC", text))
    name = name.encode()[:_LONGEST].decode(errors="ignore").strip(". ")
    return f"_{name}" if not name or re.match(_DEVICE, name) else name


def stays_inside(path: str) -> bool:
    """For a path out of a manifest, which anyone may have edited."""
    return all(name.strip(". ") and not re.search(_FORBIDDEN, name) for name in path.split("/"))


def printable(text: str) -> str:
    """Without the characters that XML cannot hold, or that would steer a terminal."""
    return re.sub(r"[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]", "\ufffd", text)
