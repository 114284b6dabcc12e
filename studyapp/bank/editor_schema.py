"""JSON Schemas of a pack's files, for editors. They are as forgiving as the loader."""

from typing import Any

from rules.core.facts import SchemaWriter
from rules.figures import catalog
from studyapp.bank.schema import (
    FORMS,
    ID_PATTERN,
    NAME_PATTERN,
    BlueprintFile,
    TopicFile,
)

Schema = dict[str, Any]

_DIALECT = "https://json-schema.org/draft/2020-12/schema"
_WHOLE_NUMBER = r"^\s*[-+]?[0-9][0-9_]*(\.0*)?\s*$"
_YES_OR_NO = ("true", "false", "yes", "no", "on", "off", "y", "n", "t", "f", "1", "0")


def editor_schema(kind: str) -> Schema:
    """`kind` is questions, blueprint or figures."""
    if kind == "figures":
        return {"$schema": _DIALECT, **_forgiving(_figures())}
    model = TopicFile if kind == "questions" else BlueprintFile
    schema = model.model_json_schema(schema_generator=SchemaWriter)
    if kind == "questions":
        trap = schema["$defs"]["Trap"]
        uses = schema["$defs"]["Question"]["properties"]["traps"]
        uses["items"] = {"anyOf": [trap["properties"]["id"], uses["items"]]}
        return {"$schema": _DIALECT, **_with_cases(_forgiving(schema))}
    schema["properties"]["forms"] |= _closed({form: {"type": "integer"} for form in FORMS})
    return {"$schema": _DIALECT, **_forgiving(schema)}


def _with_cases(schema: Schema) -> Schema:
    """Any value or key of a question's case may be a template, so its facts only suggest."""
    from rules.model.resolver.schema import case_schema
    from rules.stages import all_stages

    def suggesting(part: Any) -> Any:
        if not isinstance(part, dict):
            return part
        made = {key: part[key] for key in ("title", "description") if key in part}
        if "$ref" in part:
            made["$ref"] = part["$ref"].replace("$defs/", "$defs/Case")
        if "enum" in part:
            made["examples"] = part["enum"]
        if "properties" in part:
            made["properties"] = {key: suggesting(each) for key, each in part["properties"].items()}
        for key in ("items", "additionalProperties"):
            if isinstance(part.get(key), dict):
                made[key] = suggesting(part[key])
        return made | next(map(suggesting, part.get("anyOf", ())), {})

    case = case_schema(all_stages())
    question = schema["$defs"]["Question"]["properties"]
    question["ask"]["examples"] = sorted(all_stages())
    del case["properties"]["ask"]
    question["case"]["properties"] = suggesting(case)["properties"]
    schema["$defs"] |= {f"Case{name}": suggesting(each) for name, each in case["$defs"].items()}
    return schema


def _closed(properties: Schema) -> Schema:
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _figures() -> Schema:
    by_year = {
        "type": "object",
        "minProperties": 1,
        "propertyNames": {"pattern": "^[0-9]+$"},
        "additionalProperties": {"type": ["number", "string"]},
    }
    figures = {
        name: {"description": f"{about.title}, by year ({about.citation})", **by_year}
        for name, about in catalog().items()
    }
    return {"title": "Figures", **_closed(figures)}


def _in_any_case(word: str) -> str:
    """A pattern, since JSON Schema has no flag for ignoring case."""
    spelled = (f"[{c}{c.upper()}]" if c.isalpha() else "[-_ ]" if c == "_" else c for c in word)
    return f"^{''.join(spelled)}$"


def _forgiving(schema: Any) -> Any:
    if isinstance(schema, list):
        return [_forgiving(each) for each in schema]
    if not isinstance(schema, dict):
        return schema
    made = {key: _forgiving(value) for key, value in schema.items()}
    if made.get("pattern") in (ID_PATTERN, NAME_PATTERN):
        made["pattern"] = made["pattern"].replace("a-z", "A-Za-z")
    if NAME_PATTERN in made.get("patternProperties", ()):
        del made["patternProperties"]
        made["propertyNames"] = {"pattern": "^[A-Za-z][-A-Za-z0-9_ ]*$"}
    match made.get("type"):
        case "string":
            made["type"] = ["string", "number", *(() if "pattern" in made else ["boolean"])]
        case "integer":
            made |= {"type": ["integer", "string"], "pattern": _WHOLE_NUMBER}
        case "boolean":
            words = "|".join(map(_in_any_case, _YES_OR_NO))
            made |= {"type": ["boolean", "string", "integer"], "pattern": words}
    return _with_keys_in_any_case(made) if "properties" in made else made


def _with_keys_in_any_case(schema: Schema) -> Schema:
    needed = schema.pop("required", [])
    for key, value in schema["properties"].items():
        if key not in needed and "type" in value:
            kinds = value["type"]
            value["type"] = [*([kinds] if isinstance(kinds, str) else kinds), "null"]
    schema["patternProperties"] = {
        f"(?!^{key}$){_in_any_case(key)}": value for key, value in schema["properties"].items()
    }
    if needed:
        schema["allOf"] = [_has_key(key) for key in needed]
    return schema


def _has_key(key: str) -> Schema:
    """Put so that an editor's complaint is simply that the key is missing."""
    never_spelled = {"propertyNames": {"not": {"pattern": _in_any_case(key)}}}
    return {"if": never_spelled, "then": {"required": [key]}}
