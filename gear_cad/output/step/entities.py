"""The text of an ISO 10303-21 file."""

import re
from functools import lru_cache

from gear_cad.model.body import StepBody
from gear_cad.version import __version__

_SCHEMA = "AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF { 1 0 10303 442 1 1 4 }"


def quoted(text: str) -> str:
    """Quotes, backslashes and signs of the syntax are escaped too, as simple readers trip over them."""

    def escaped(match: re.Match[str]) -> str:
        wide = ord(match[0][0]) > 0xFFFF
        digits = match[0].encode("utf-32-be" if wide else "utf-16-be", "replace").hex().upper()
        return f"\\X{4 if wide else 2}\\{digits}\\X0\\"

    return "'" + re.sub(r"[\0-\x1f'\\#;*\x7f-\uffff]+|[\U00010000-\U0010ffff]+", escaped, text) + "'"


def real(value: float) -> str:
    return f"{round(value, 9) + 0.0:.9f}".rstrip("0")


def listed(*references: str) -> str:
    return f"({','.join(references)})"


@lru_cache(8)  # a gear's ratios put the same bodies at the same numbers
def _numbered(body: StepBody, first: int) -> str:
    return body.template % tuple([number + first for number in body.numbers])


class Entities:
    def __init__(self) -> None:
        self._lines: list[str] = []
        self._count = 0

    def add(self, entity: str) -> str:
        self._count += 1
        self._lines.append(f"#{self._count}={entity};\n")
        return f"#{self._count}"

    def add_body(self, body: StepBody) -> tuple[str, list[str]]:
        """The solid and its faces."""
        first = self._count + 1
        self._lines.append(_numbered(body, first))
        self._count += body.size
        return f"#{first}", [f"#{first + face}" for face in body.faces]

    def file(self, name: str) -> bytes:
        """Its date is fixed, so that the same model gives the same bytes."""
        tool = quoted(f"gear-cad {__version__}")
        header = (
            "ISO-10303-21;\nHEADER;\n"
            f"FILE_DESCRIPTION(({quoted(name)}),'2;1');\n"
            f"FILE_NAME({quoted(name)},'1970-01-01T00:00:00',(''),(''),{tool},{tool},'');\n"
            f"FILE_SCHEMA(('{_SCHEMA}'));\nENDSEC;\nDATA;\n"
        )
        return "".join((header, *self._lines, "ENDSEC;\nEND-ISO-10303-21;\n")).encode("ascii")
