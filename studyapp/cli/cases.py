"""`case`."""

from argparse import Namespace
from typing import Any

import rules
from rules.core import Working
from rules.core.fields import json_value
from rules.model.resolver.answer import Answer
from rules.stages import all_stages
from studyapp.bank.calculations.choices import json_of
from studyapp.bank.calculations.variants import answer_text, shown_steps
from studyapp.bank.problem_file import located
from studyapp.cli.common import open_bank, print_json, step_json, wrapped
from studyapp.cli.packs import packs_of
from studyapp.cli.solving import read_input
from studyapp.errors import FileError, UserError
from studyapp.files.documents import parse_yaml
from studyapp.paths import EXAMPLE_CASE
from studyapp.render.case_solution import narrate_answer, short_label
from studyapp.render.plain import to_text


def result_sentence(answer: Answer) -> str:
    stage, is_whole = answer.worked.stage, answer.step is answer.worked.result
    period = {"annual": " a year", "monthly": " a month", None: ""}[
        stage.period if is_whole else None
    ]
    title = (
        stage.title.replace(f",{period}", "")
        if period
        else stage.title
        if is_whole
        else short_label(answer.step)
    )
    return f"{title}: {answer_text(answer.step)}{period}"


def _as_json(answer: Answer) -> dict[str, Any]:
    solution = narrate_answer(answer)
    return {
        "ask": answer.ask,
        "law_year": answer.law_year,
        "value": json_of(answer.value),
        "rules": answer.rules,
        "steps": [step_json(step) for step in shown_steps(answer.steps, solution)],
        "solution": to_text(f"{solution.markdown}\n\n{result_sentence(answer)}"),
        "assumed": [
            {"fact": each.fact, "value": json_value(each.value), "text": each.text}
            for each in answer.assumed
        ],
    }


def _print_as_text(answers: list[Answer]) -> None:
    """A stage or an assumption is told once, under the first answer that needs it."""
    told: set[Working] = set()
    mentioned: set[str] = set()
    for answer in answers:
        pieces = [f"{answer.ask}\n{'=' * len(answer.ask)}"]
        if not told.isdisjoint(answer.workings):
            pieces.append("This builds on the work above.")
        pieces.append(to_text(narrate_answer(answer, told).markdown))
        if assumed := [each.text for each in answer.assumed if each.text not in mentioned]:
            pieces.append("Assumed:\n" + "\n".join(f"- {text}" for text in assumed))
        pieces.append(f"{result_sentence(answer)} (under {answer.law_year} law)")
        print(wrapped("\n\n".join(filter(None, pieces))), end="\n\n\n")
        told.update(answer.workings)
        mentioned.update(assumed)


def _list_stages(*, as_json: bool) -> None:
    for stage in sorted(all_stages().values(), key=lambda each: (each.topic, each.id)):
        whose = "person" if stage.is_personal else "plan"
        if as_json:
            keys = ("id", "title", "topic", "summary", "period")
            about = {key: getattr(stage, key) for key in keys}
            print_json(about | {"of": whose})
        else:
            title = f"{stage.title} ({stage.period})" if stage.period else stage.title
            print(f"{stage.topic:<26}{whose:<8}{stage.id:<40}{title}")


def solve_case(arguments: Namespace) -> int:
    if arguments.example:
        print(EXAMPLE_CASE.read_text(encoding="utf-8"), end="")
        return 0
    if arguments.stages:
        _list_stages(as_json=arguments.json)
        return 0
    if arguments.file is None:
        raise UserError("Name a case file, or - for standard input. --example prints one.")
    name, text = read_input(arguments.file)
    data = parse_yaml(text, name)
    if not isinstance(data, dict):
        raise FileError(name, None, "A case has sections such as `plan:`, `people:` and `ask:`.")
    figures = open_bank(arguments).figures if packs_of(arguments) else {}
    with located(name, data):
        answers = rules.solve_case(
            data, ask=arguments.ask or None, law_year=arguments.law_year, figures=figures
        )
    if arguments.json:
        for answer in answers.values():
            print_json(_as_json(answer))
    else:
        _print_as_text(list(answers.values()))
    return 0
