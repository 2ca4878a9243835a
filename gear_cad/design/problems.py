"""Turns pydantic's errors into messages with file, line and cause."""

import re
from typing import Any

from pydantic import ValidationError

from gear_cad.design.section import KeyProblem, fold_key
from gear_cad.errors import nearest_choice
from gear_cad.inputs.yaml_file import Document, Where

_MOST_SHOWN = 10
_EXPECTED = {
    "model_type": "keys with values",
    "dict_type": "keys with values",
    "tuple_type": "a list",
    "list_type": "a list",
    "string_type": "text",
    "float_type": "a number",
    "int_type": "a whole number",
}


def place_of(document: Document, where: Where) -> str:
    """Follows folded keys through the document as it was typed."""
    if not document.lines:
        return document.name
    typed: list[str | int] = []
    value = document.data
    for step in where:
        if isinstance(value, dict):
            keys = [key for key in value if key == step] or [
                k for k in value if fold_key(k) == fold_key(step)
            ]
            if not keys:
                break
            step = keys[0]
        elif isinstance(value, list) and str(step).isdigit() and int(step) < len(value):
            step = int(step)
        else:
            break
        typed.append(step)
        value = value[step]  # type: ignore[index]
    return document.place(tuple(typed))


def describe(error: ValidationError, document: Document) -> str:
    problems = error.errors()
    lines = list(dict.fromkeys(_line(problem, document) for problem in problems[:_MOST_SHOWN]))
    if len(problems) > _MOST_SHOWN:
        lines.append(f"and {len(problems) - _MOST_SHOWN} more.")
    return "\n".join(lines)


def _line(problem: Any, document: Document) -> str:
    where = problem["loc"]
    raised = problem.get("ctx", {}).get("error")
    place = place_of(document, (*where, raised.key) if isinstance(raised, KeyProblem) else where)
    path = "".join(f"[{step + 1}]" if isinstance(step, int) else f".{step}" for step in where).lstrip(".")
    cause = str(raised) if raised else _cause(problem)
    return f"{place}: {path + ': ' if path else ''}{cause}{'' if cause.endswith(('.', '?')) else '.'}"


def _cause(problem: Any) -> str:
    kind, given = problem["type"], problem["input"]
    if kind == "missing":
        return "this key is missing"
    shown = "a list" if isinstance(given, list) else "keys" if isinstance(given, dict) else repr(given)[:60]
    if kind in ("enum", "literal_error"):
        choices = re.findall(r"'([^']*)'", problem["ctx"]["expected"])
        return f"{shown} is not a choice. {nearest_choice(str(given), choices)}".strip()
    if kind in _EXPECTED:
        return f"expected {_EXPECTED[kind]}, found {shown}"
    return f"{problem['msg'].replace('Input should', 'must')}; found {shown}"
