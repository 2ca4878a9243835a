"""Writes the design file's JSON Schema and key reference: python docs/make_design_page.py"""

import ast
import inspect
import json
from itertools import pairwise
from pathlib import Path

from pydantic.json_schema import GenerateJsonSchema

from gear_cad.design import Design
from gear_cad.design.section import Section

ROOT = Path(__file__).resolve().parents[1]
PAGE = ROOT / "docs" / "design-file.md"
SCHEMA = (
    ROOT / "templates" / "designs" / "design-1.schema.json"
)  # editors know it by this name; it has both formats
MARKER = "<!-- The rest is written by make_design_page.py. -->\n"


def docstrings(section):
    for key, below in pairwise(ast.parse(inspect.getsource(section)).body[0].body):
        if isinstance(key, ast.AnnAssign) and isinstance(below, ast.Expr):
            yield key.target.id, inspect.cleandoc(below.value.value)


class ForEditors(GenerateJsonSchema):
    """A figure may be text ("0,3 s"), and a key may be left empty."""

    def float_schema(self, schema):
        return super().float_schema(schema) | {"type": ["number", "string"]}

    def int_schema(self, schema):
        return super().int_schema(schema) | {"type": ["integer", "string"]}

    def generate_inner(self, schema):
        """A bound that follows a validator comes out under pydantic's own name."""
        names = {"ge": "minimum", "le": "maximum", "gt": "exclusiveMinimum"}
        return {names.get(key, key): value for key, value in super().generate_inner(schema).items()}

    def model_schema(self, schema):
        """A key's docstring describes it. pydantic can read those itself, but then does so at every start."""
        section = super().model_schema(schema)
        for owner in reversed(schema["cls"].__mro__):
            for key, text in docstrings(owner) if issubclass(owner, Section) else ():
                section["properties"][schema["cls"].model_fields[key].alias or key]["description"] = text
        return section

    def field_title_should_be_set(self, schema):
        return False


def schema():
    whole = Design.model_json_schema(schema_generator=ForEditors)
    for section in (whole, *whole["$defs"].values()):
        if section.get("type") == "object" and "required" not in section:
            section["type"] = ["object", "null"]
    whole["$defs"]["Motor"]["type"] += ["string", "number"]
    return {"$schema": ForEditors.schema_dialect, **whole, "title": "gear-cad design file"}


def resolved(field, whole):
    """The one form of a value that is worth describing."""
    while True:
        if "$ref" in field:
            field = whole["$defs"][field["$ref"].rpartition("/")[2]]
        elif "anyOf" in field:
            field = [form for form in field["anyOf"] if form.get("type") != "null"][-1]
        else:
            return field


def rows(section, whole, told, prefix=""):
    """`told` holds the sections already listed, by the path that listed them."""
    plain = []
    for key, field in section["properties"].items():
        form, path = resolved(field, whole), prefix + key
        inner, inner_path = form, f"{path}."
        if "items" in form:
            inner, inner_path = resolved(form["items"], whole), f"{path}[]."
        elif isinstance(form.get("additionalProperties"), dict):
            inner, inner_path = resolved(form["additionalProperties"], whole), f"{path}.NAME."
        words = [" ".join(field.get("description", inner.get("description", "")).split())]
        if choices := inner.get("enum"):
            words.append(f"One of {', '.join(f'`{choice}`' for choice in choices)}.")
        if key in section.get("required", ()):
            words.append("Required.")
        elif field.get("default") not in (None, []):
            words.append(f"Default `{json.dumps(field['default']).strip(chr(34))}`.")
        first = told.setdefault(inner["title"], path) if "properties" in inner else None
        if first not in (None, path):
            words.append(f"Its keys are those of `{first}`.")
        if any(words):
            yield f"| `{path}` | {' '.join(filter(None, words))} |\n"
        elif first is None:
            plain.append(f"`{key if plain else path}`")
        if first == path:
            yield from rows(inner, whole, told, inner_path)
    if plain:
        yield f"| {', '.join(plain)} | As named. |\n"


def files():
    whole = schema()
    introduction = PAGE.read_text(encoding="utf-8").partition(MARKER)[0]
    return {
        SCHEMA: json.dumps(whole, indent=1, ensure_ascii=False) + "\n",
        PAGE: f"{introduction}{MARKER}\n| Key | Holds |\n|---|---|\n{''.join(rows(whole, whole, {}))}",
    }


if __name__ == "__main__":
    for path, text in files().items():
        path.write_text(text, encoding="utf-8", newline="\n")
