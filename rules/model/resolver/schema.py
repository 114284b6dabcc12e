"""The JSON Schema of a case as it may be written, with its given stages and its shorthands."""

from collections.abc import Mapping
from typing import Any

from rules.core import Facts
from rules.core.facts import SchemaWriter
from rules.figures import catalog
from rules.model.case_facts import CaseFacts
from rules.model.resolver.derived import in_period, other_period
from rules.model.resolver.stage import Stage

Schema = dict[str, Any]

_SHORTHAND = {"type": ["array", "number", "string"]}


class _Writer(SchemaWriter):
    def model_schema(self, schema: Any) -> Schema:
        """A model that reads a list or a single value too, as segment rates do, says so."""
        written = super().model_schema(schema)
        validators = schema["cls"].__pydantic_decorators__.model_validators
        own = validators.keys() - Facts.__pydantic_decorators__.model_validators.keys()
        if any(validators[name].info.mode == "before" for name in own):
            written["type"] = ["object", *_SHORTHAND["type"]]
        return written

    def dict_schema(self, schema: Any) -> Schema:
        """Values by year may be one amount, or a list that ends with the latest year."""
        written = super().dict_schema(schema)
        if written.get("propertyNames") == {"unit": "year"}:
            written["type"] = ["object", *_SHORTHAND["type"]]
        return written


def _givens(stages: list[Stage[Any]]) -> Schema:
    others = [in_period(each, other_period(each.period)) for each in stages if each.period]
    return {
        each.id: each.reader.json_schema()
        | {"title": f"{each.title} (given)", "description": each.summary}
        for each in (*stages, *others)
    }


def facts_schema(
    stages: Mapping[str, Stage[Any]], writer: type[SchemaWriter] = SchemaWriter
) -> Schema:
    """The facts, and after them the stages that may be given beside them."""
    schema = CaseFacts.model_json_schema(schema_generator=writer)
    models = schema["$defs"]
    personal = _givens([each for each in stages.values() if each.is_personal])
    whole = _givens([each for each in stages.values() if each.adds_up or not each.is_personal])
    for name, givens in (("Person", personal), ("Plan", whole), ("Valuation", whole)):
        own = models[name]["properties"]
        own |= {key: given for key, given in givens.items() if key not in own}
    return schema


def case_schema(stages: Mapping[str, Stage[Any]]) -> Schema:
    schema = facts_schema(stages, _Writer)
    own = schema["properties"]
    own["people"] |= {"type": ["object", "array"], "items": {"$ref": "#/$defs/Person"}}
    ask = {"type": "string", "examples": sorted(stages)}
    own |= {
        "law_year": {"type": "integer", "description": "The plan year, if it is left out."},
        "figures": {
            "type": "object",
            "description": "Yearly figures to use, by name and year.",
            "propertyNames": {"enum": list(catalog())},
        },
        "given": {"type": "object", "description": "Stages that the problem hands over."},
        "versions": {
            "type": "object",
            "description": "Named changes to the case, each laid over it key by key.",
            "additionalProperties": {"type": "object"},
        },
        "ask": {
            "type": ["array", "string"],
            "items": ask,
            "description": "What to work out, such as Smith.accrued_benefit.",
        },
    }
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema, "title": "Case"}
