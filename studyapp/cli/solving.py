"""`rules` and `solve`."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

import rules
from rules.stages import all_stages
from studyapp.bank.calculations.choices import json_of
from studyapp.bank.calculations.variants import answer_text, shown_steps
from studyapp.bank.problem_file import ProblemFile
from studyapp.cli.common import open_bank, print_json, report_saved, step_json, wrapped
from studyapp.cli.packs import packs_of
from studyapp.files.text import read_stream, read_text
from studyapp.render.plain import to_text
from studyapp.render.solution import narrate


def _holding(schema: dict[str, Any], models: dict[str, Any]) -> dict[str, Any]:
    """What a fact's values are, once inside any list, map or option."""
    if "$ref" in schema:
        return _holding(models[schema["$ref"].rpartition("/")[2]], models)
    inside = (
        schema.get("anyOf", [None])[0],
        schema.get("items"),
        schema.get("additionalProperties"),
    )
    return next((_holding(each, models) for each in inside if isinstance(each, dict)), schema)


def _fact_lines(model: dict[str, Any], models: dict[str, Any], indent: str) -> Iterator[str]:
    for name, fact in model.get("properties", {}).items():
        inner = _holding(fact, models)
        about = " ".join(fact.get("description", "").split())
        if "enum" in inner:
            about += f" One of: {', '.join(map(str, inner['enum']))}."
        needed = " (needed)" * (name in model.get("required", ()))
        yield f"{indent}{name}{needed}: {about.strip()}".rstrip(": ")
        yield from _fact_lines(inner, models, indent + "  ")


def describe_rules(arguments: Namespace) -> int:
    for rule in map(rules.find_rule, [arguments.rule] if arguments.rule else rules.rule_ids()):
        if arguments.json:
            about = {key: getattr(rule, key) for key in ("id", "title", "topic", "summary")}
            about |= {"schema": rule.schema(), "example": rule.example}
            print_json(about | {"from_case": rule.id in all_stages()})
        elif not arguments.rule:
            print(f"{rule.id:<40}{rule.title}")
        else:
            print(wrapped(f"{rule.title} ({rule.id})\n\n{rule.summary}\n\nFacts:"))
            schema = rule.schema()
            print(*_fact_lines(schema, schema.get("$defs", {}), "  "), sep="\n")
            print(f"\nExample:\n{yaml.safe_dump(dict(rule.example), sort_keys=False)}")
            steps = rules.solve(rule.id, rule.example).steps
            print(wrapped(f"Its steps: {', '.join(step.name for step in steps)}"))
    return 0


def read_input(file: str) -> tuple[str, str]:
    """What to call a file, or - for standard input, and its text."""
    if file == "-":
        return "standard input", read_stream(sys.stdin.buffer, "standard input")
    return file, read_text(Path(file))


def solve(arguments: Namespace) -> int:
    rule = rules.find_rule(arguments.rule)
    name, text = read_input(arguments.file)
    figures = open_bank(arguments).figures if packs_of(arguments) else {}
    problem = ProblemFile.parse(text, name)
    working = problem.solve(rule.id, arguments.law_year, figures)
    solution = narrate(working)
    if arguments.pdf:
        from studyapp.study.exports.sheets import save_solution
        from studyapp.study.solver.answers import as_document, tell
        from studyapp.study.solver.draft import Draft

        draft = Draft.of(rule.id, problem.facts, working.law_year)
        save_solution(arguments.pdf, rule.title, as_document(draft, tell(working)))
        report_saved(arguments, arguments.pdf)
    if arguments.json:
        print_json(
            {
                "rule": rule.id,
                "law_year": working.law_year,
                "value": json_of(working.result),
                "steps": [step_json(step) for step in shown_steps(working.steps, solution)],
                "solution": to_text(solution.markdown),
            }
        )
    elif working.result_step and not arguments.pdf:
        result = f"Result under {working.law_year} law: {answer_text(working.result_step)}"
        print(wrapped(f"{to_text(solution.markdown)}\n\n{result}"))
    return 0
