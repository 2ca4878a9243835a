"""The base of every section of the design file, and its figures with units."""

import re
from typing import Annotated, Any, Self, cast, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema, model_validator

from gear_cad.errors import nearest_choice
from gear_cad.inputs.quantity import parse_quantity


def fold_key(key: object) -> str:
    return re.sub(r"[\s-]+", "_", str(key).strip().casefold())


class KeyProblem(ValueError):
    """Carries the key, so that the message can name its line."""

    def __init__(self, key: str, message: str) -> None:
        super().__init__(message)
        self.key = key


class Section(BaseModel):
    """Keys may be typed in any letter case. An unknown key is an error, and an empty one is left out."""

    model_config = ConfigDict(extra="forbid", frozen=True, allow_inf_nan=False, defer_build=True)

    @classmethod
    def blank(cls) -> Self:
        """With no key given. Unlike `cls()`, it does not wait for a validator of its own to be built."""
        return cast(Self, cls.model_construct())

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, data: Any) -> Any:
        if not isinstance(data, dict):
            return data
        known = [field.alias or name for name, field in cls.model_fields.items()]
        folded: dict[str, Any] = {}
        for key, value in data.items():
            if fold_key(key) not in known:
                raise KeyProblem(key, f"unknown key {key}. {cls._cure(fold_key(key), known)}")
            if fold_key(key) in folded:
                raise KeyProblem(key, f"the key {key} is repeated.")
            folded[fold_key(key)] = value
        return {key: value for key, value in folded.items() if value is not None}

    @classmethod
    def _cure(cls, key: str, known: list[str]) -> str:
        """A right key is often indented too little."""
        homes = [
            name
            for name, field in cls.model_fields.items()
            for kind in (field.annotation, *get_args(field.annotation))
            if key in getattr(kind, "model_fields", ())
        ]
        return f"It belongs under {' or '.join(homes)}." if homes else nearest_choice(key, known)


def in_unit(unit: str) -> BeforeValidator:
    """Lets a figure be typed with a decimal comma, or in another unit."""
    return BeforeValidator(lambda value: parse_quantity(value, unit) if isinstance(value, str) else value)


def _word(value: Any) -> Any:
    return fold_key(value).replace("_", "-") if isinstance(value, str) else value


# For a Literal or an enumeration: "Wave Generator Up" is wave-generator-up.
Word = BeforeValidator(_word)
# Text that an editor's YAML parser may take for a number: a grade, a revision.
Text = Annotated[
    str,
    BeforeValidator(lambda value: f"{value:g}" if type(value) in (int, float) else value),
    WithJsonSchema({"type": ["string", "number"]}),
]
Count = Annotated[int, Field(gt=0, le=1000), in_unit("")]
Length = Annotated[float, Field(gt=0, le=10_000), in_unit("mm")]
Torque = Annotated[float, Field(gt=0), in_unit("Nm")]
