"""Strings of a STEP file: the standard's escapes, and the raw code pages that CAD systems write instead."""

import re

_ESCAPE = re.compile(
    r"\\X2\\((?:[0-9A-Fa-f]{4})*)\\X0\\|\\X4\\((?:[0-9A-Fa-f]{8})*)\\X0\\|\\X\\([0-9A-Fa-f]{2})"
    r"|\\S\\([ -~])|\\P([A-I])\\|\\\\"
)
_CODE_PAGES = ("gbk", "cp932", "cp949", "big5", "cp1251", "cp1250", "cp1252")


def unescaped(text: str) -> str:
    page = 1

    def character(match: re.Match[str]) -> str:
        nonlocal page
        two, four, latin, shifted, new_page = match.groups()
        if two is not None:
            return bytes.fromhex(two).decode("utf-16-be", "replace")
        if four is not None:
            return bytes.fromhex(four).decode("utf-32-be", "replace")
        if latin:
            return chr(int(latin, 16))
        if shifted:
            return bytes([ord(shifted) + 128]).decode(f"iso8859-{page}", "replace")
        if new_page:
            page = ord(new_page) - ord("A") + 1
            return ""
        return "\\"

    return _ESCAPE.sub(character, text)


def code_page(strings: bytes, file_name: str) -> str:
    """The likeliest encoding of a file's strings. A wrong guess can only garble names."""
    if _decodes(strings, "utf-8"):
        return "utf-8"
    for page in _CODE_PAGES:  # a part is usually named after its file
        for word in re.findall(r"[^\x00-\x7f]+", file_name):
            if (
                _decodes(strings, page)
                and b"?" not in (raw := word.encode(page, "replace"))
                and raw in strings
            ):
                return page
    runs = re.findall(rb"[\x80-\xff]+", strings)
    high = b"".join(runs)
    if sum(0x81 <= byte <= 0x9F for byte in high) > len(high) / 3 and _decodes(strings, "cp932"):
        return "cp932"
    if max(map(len, runs)) < 3 and re.search(rb"[A-Za-z][\x80-\xff]+[a-z]|[a-z][\x80-\xff]", strings):
        return "cp1252"
    cyrillic = all(byte >= 0xC0 or byte in b"\xa8\xb8\xb9" for byte in high)
    if cyrillic and (any(len(run) % 2 for run in runs) or sum(b >= 0xE0 for b in high) > 0.7 * len(high)):
        return "cp1251" if max(map(len, runs)) > 2 else "cp1252"
    if _decodes(strings, "euc-kr"):
        letters = {letter for letter in strings.decode("euc-kr") if not letter.isascii()}
        if len(letters) > 4 and all("가" <= letter <= "힣" for letter in letters):
            return "cp949"
    return next((page for page in ("gb2312", "big5", "gbk", "cp932") if _decodes(strings, page)), "cp1252")


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeDecodeError:
        return False
    return True
