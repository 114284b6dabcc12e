"""The public names of the program as it stands, by kind. Each is one line of text."""

import argparse
import contextlib
import inspect
import io
import json
from pathlib import Path

import rules
from rules.actuarial.mortality import table_names
from rules.figures import catalog
from studyapp.bank.catalog import Bank
from studyapp.bank.dice import Dice
from studyapp.bank.expressions import functions, sandbox
from studyapp.cli import main
from studyapp.cli.arguments import parser

HERE = Path(__file__).parent


def schema_paths(schema, models=None, path=""):
    """Every key and option that a JSON Schema takes, as `a.b`, `a.*.b` and `a=option`.

    A key that may be left out is also listed as `a?`, so that making it required is a removal.
    """
    models = schema.get("$defs", {}) if models is None else models
    if "$ref" in schema:
        name = schema["$ref"].rpartition("/")[2]
        if name in models:
            others = {key: model for key, model in models.items() if key != name}
            yield from schema_paths(models[name], others, path)
    for option in schema.get("enum", [schema["const"]] if "const" in schema else []):
        if option not in table_names():
            yield f"{path}={option}"
    for member in (*schema.get("anyOf", ()), *schema.get("oneOf", ()), *schema.get("allOf", ())):
        yield from schema_paths(member, models, path)
    for key, inner in schema.get("properties", {}).items():
        inside = f"{path}.{key}".lstrip(".")
        yield inside
        if key not in schema.get("required", ()):
            yield f"{inside}?"
        yield from schema_paths(inner, models, inside)
    for inner in (schema.get("items"), schema.get("additionalProperties")):
        if isinstance(inner, dict):
            yield from schema_paths(inner, models, f"{path}.*")


def _options(command, name):
    for action in command._actions:
        if isinstance(action, argparse._SubParsersAction):
            for word, inner in action.choices.items():
                yield f"{name} {word}"
                yield from _options(inner, f"{name} {word}")
            continue
        for flag in action.option_strings or [action.dest.upper()]:
            yield f"{name} {flag}"
            yield from (f"{name} {flag}={choice}" for choice in action.choices or ())


def _printed(*arguments):
    with contextlib.redirect_stdout(io.StringIO()) as output:
        main([*map(str, arguments), "--json"])
    return [json.loads(line) for line in output.getvalue().splitlines()]


def _keys(value, path):
    if isinstance(value, list):
        for item in value:
            yield from _keys(item, path)
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            if key not in ("schema", "example"):
                yield from _keys(item, f"{path}.{key}")


def json_keys(folder):
    facts, broken = folder / "facts.json", folder / "broken.yaml"
    facts.write_text('{"pay": {"2025": 400000}}')
    broken.write_text("questions: 3")
    data = ("--data-dir", folder / "data")
    paper = ("ea2l", "--seed", 1, "--size", "quarter")
    letters = "A" * len(_printed("exam", *paper))
    for arguments in (
        ("list",),
        ("show", "high-average-pay-limited", "--count", 3),
        ("exam", *paper),
        ("mark", "ea2l", letters, *paper[1:], *data),
        ("export", "history", folder / "history.csv", *data),
        ("rules", "average_pay"),
        ("solve", "average_pay", facts),
        ("check", broken, "--count", 1),
    ):
        yield from _keys(_printed(*arguments), arguments[0])
    heading = (folder / "history.csv").read_text(encoding="utf-8-sig").splitlines()[0]
    yield from (f"history.csv {column}" for column in heading.split(","))


def _with_parameters(name, value):
    yield name
    if inspect.isfunction(value):
        for position, each in enumerate(inspect.signature(value).parameters.values()):
            is_placed = each.kind is each.POSITIONAL_OR_KEYWORD
            yield f"{name}({position}: {each.name})" if is_placed else f"{name}({each.name})"


def python_names(_):
    for name in rules.__all__:
        yield from _with_parameters(name, getattr(rules, name))


def commands(_):
    return _options(parser(), "studyapp")


def facts(_):
    for rule_id in rules.rule_ids():
        yield rule_id
        yield from schema_paths(rules.find_rule(rule_id).schema(), path=rule_id)


def pack_keys(_):
    for kind in ("questions", "blueprint", "figures"):
        [schema] = _printed("schema", kind)
        # The options of a rule's facts are listed with the rule.
        yield from (path for path in schema_paths(schema, path=kind) if ".facts." not in path)


def pack_names(_):
    """What a pack's files may name: functions, filters, figures, tables, topics and traps."""
    bank, names = Bank(), functions.names_for(2026, {}) | functions.random_names(Dice(0))
    for kind, found in {
        "function": names,
        "filter": [name for name in sandbox._environment().filters if not name.startswith("_")],
        "figure": catalog(),
        "life table": table_names(),
        "exam": bank.blueprints,
        "page": bank.pages,
        "topic": bank.topic_titles,
        "trap": bank.trap_names,
    }.items():
        yield from (f"{kind} {name}" for name in found)


KINDS = {
    kind.__name__: kind
    for kind in (python_names, commands, json_keys, facts, pack_keys, pack_names)
}


def step_names(rule_id, problem):
    working = rules.solve(rule_id, problem["facts"], **problem.get("options", {}))
    return {step.name for step in working.steps}
