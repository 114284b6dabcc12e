"""Runs whole_cases/*.yaml: each describes a case, and expects answers by what is asked."""

import json
import re
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import rules
from rules.model.resolver.schema import case_schema
from rules.stages import all_stages
from studyapp.bank.calculations.variants import shown_steps
from studyapp.bank.checking.lines import fault_in_line
from studyapp.files.documents import read_yaml
from studyapp.render.case_solution import narrate_answer
from tests.support.matching import assert_matches

FILES = sorted((Path(__file__).parent / "whole_cases").rglob("*.yaml"))
CASES = {f"{path.stem}/{each['id']}": each for path in FILES for each in read_yaml(path)}


@pytest.mark.parametrize("name", CASES)
def test_whole_case(name):
    entry = CASES[name]
    assert set(entry) <= {"id", "source", "note", "case", "expect", "within", "error", "assumes"}
    assert entry["source"]
    if "error" in entry:
        with pytest.raises(rules.RuleError, match=re.escape(entry["error"])):
            rules.solve_case(entry["case"])
        return
    answers = rules.solve_case(entry["case"], ask=list(entry["expect"]))
    for ask, expected in entry["expect"].items():
        answer = answers[ask]
        assert_matches(ask, answer.value, expected, entry.get("within"))
        assert not any(map(fault_in_line, shown_steps(answer.steps, narrate_answer(answer))))
    assumed = {each.fact for answer in answers.values() for each in answer.assumed}
    assert set(entry.get("assumes", ())) <= assumed


def test_every_case_that_solves_fits_the_schema():
    validator = Draft202012Validator(case_schema(all_stages()))
    faults = {
        name: f"{error.json_path}: {error.message[:100]}"
        for name, entry in CASES.items()
        if "error" not in entry
        for error in validator.iter_errors(json.loads(json.dumps(as_json(entry["case"]))))
    }
    assert not faults
    assert not validator.is_valid({"people": {"Smith": {"brn": "1/1/1970"}}})


def as_json(data):
    if isinstance(data, dict):
        return {str(key): as_json(value) for key, value in data.items()}
    if isinstance(data, list):
        return [as_json(value) for value in data]
    return data if isinstance(data, bool | int | None) else str(data)


def test_a_retiree_is_not_said_to_have_more_to_earn():
    case = CASES["candidates-ea2f/joint-retiree"]["case"]
    answer = rules.solve_case(case, ask=["accrued_liability"])["accrued_liability"]
    assert "values the whole pension" in narrate_answer(answer).markdown
