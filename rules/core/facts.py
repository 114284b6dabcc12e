"""The base of every facts model, and plain wording for what it refuses."""

import contextlib
from collections.abc import Mapping, Sequence
from functools import cache
from types import UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, ConfigDict, ValidationError, model_validator
from pydantic.fields import FieldInfo
from pydantic.json_schema import GenerateJsonSchema

from rules.core.display import humanize
from rules.core.fields import json_value
from rules.core.near_names import name_meant
from rules.core.parsing import key_meant, parse_yes_no
from rules.core.spelling import plain_key
from rules.errors import FactError

_REASONS = {
    "missing": "is needed",
    "model_type": "must be a set of named values",
    "dict_type": "must be a set of named values",
    "list_type": "must be a list",
    "tuple_type": "must be a list",
    "bool_parsing": "must be true or false, or yes or no",
    "bool_type": "must be true or false",
    "string_type": "must be text",
    "too_short": "needs more entries",
}


def _tidied(value: Any, annotation: object, path: str) -> Any:
    """A value with its options and its yes or no read, and no key given in two spellings."""
    if not isinstance(value, str | Mapping | list | tuple):
        return value
    origin, inside = get_origin(annotation), get_args(annotation)
    if origin is Literal:
        options = {plain_key(option): option for option in inside}
        return options.get(plain_key(value), value) if isinstance(value, str) else value
    if annotation is bool and isinstance(value, str):
        with contextlib.suppress(ValueError):
            return parse_yes_no(value)
    elif origin is dict and isinstance(value, Mapping):
        _check_keys(value, path)
        return {
            _tidied(key, inside[0], path): _tidied(each, inside[1], f"{path}.{key}")
            for key, each in value.items()
        }
    elif origin is list and isinstance(value, list | tuple):
        return [_tidied(each, inside[0], f"{path}.{n}") for n, each in enumerate(value)]
    elif origin in (Union, UnionType, Annotated):
        for member in inside[:1] if origin is Annotated else inside:
            value = _tidied(value, member, path)
    return value


def _check_keys(data: Mapping[Any, Any], path: str) -> None:
    seen: dict[object, object] = {}
    for key in data:
        meant = key if type(key) is int else key_meant(key)
        if meant in seen:
            raise FactError(f"{path}.{key}", f"is given twice: it is the same as {seen[meant]}")
        seen[meant] = key


@cache
def _fields_by_key(model: type[BaseModel]) -> dict[str, FieldInfo]:
    return {info.alias or name: info for name, info in model.model_fields.items()}


class Facts(BaseModel):
    """Typed input. A docstring under a field becomes its help in the solver's form."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        defer_build=True,
        use_attribute_docstrings=True,
        coerce_numbers_to_str=True,
        field_title_generator=lambda name, _: humanize(name),
    )

    @model_validator(mode="before")
    @classmethod
    def _tidy(cls, data: Any) -> Any:
        if not isinstance(data, Mapping):
            return data
        fields = _fields_by_key(cls)
        tidy: dict[str, Any] = {}
        for key, value in data.items():
            name = key if key in fields else plain_key(key)
            if name in tidy:
                raise FactError(name, "is given twice")
            if name not in fields:
                near = name_meant(name, fields)
                hint = f"Did you mean {near}?" if near else f"Known: {', '.join(fields)}"
                raise FactError(str(key), f"is not a known key. {hint}")
            tidy[name] = _tidied(value, fields[name].annotation, name)
        return {name: value for name, value in tidy.items() if value is not None}

    def check(self, law_year: int, outer: Sequence["Facts"]) -> None:
        """Refuse what disagrees with the law year, or with the `outer` facts that hold these."""
        for name in sorted(self.model_fields_set):
            value = vars(self)[name]
            members = enumerate(value) if isinstance(value, list) else [("", value)]
            for index, member in members:
                if isinstance(member, Facts):
                    try:
                        member.check(law_year, (self, *outer))
                    except FactError as error:
                        path = ".".join(filter(None, [name, str(index), error.field]))
                        raise FactError(path, error.reason) from None


class SchemaWriter(GenerateJsonSchema):
    def encode_default(self, dft: Any) -> Any:
        if isinstance(dft, list | tuple):
            return [self.encode_default(item) for item in dft]
        if isinstance(dft, dict):
            return {str(key): self.encode_default(item) for key, item in dft.items()}
        return super().encode_default(json_value(dft))

    def dict_schema(self, schema: Any) -> dict[str, Any]:
        """Say what the keys are, even where they are years or ages rather than text."""
        written = super().dict_schema(schema)
        keys = self.generate_inner(schema["keys_schema"]) if "keys_schema" in schema else {}
        if "unit" in keys:
            written["propertyNames"] = {"unit": keys["unit"]}
        return written


def problems_in(error: ValidationError) -> list[FactError]:
    """Each of pydantic's complaints as a field and a reason."""
    problems = []
    for detail in error.errors():
        # Pydantic puts the names of union members, such as `list[int]`, into the path.
        path = [str(part) for part in detail["loc"] if "[" not in str(part)]
        cause = detail.get("ctx", {}).get("error")
        if isinstance(cause, FactError):
            path, reason = [*path, cause.field], cause.reason
        elif cause is not None:
            reason = str(cause)
        else:
            reason = _REASONS.get(detail["type"], detail["msg"].replace("Input should", "must"))
        problems.append(FactError(".".join(filter(None, path)), reason))
    return problems
