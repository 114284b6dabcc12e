"""Runs whole_cases/*.yaml: each describes a case, and expects answers by what is asked."""

import re
from pathlib import Path

import pytest

import rules
from studyapp.bank.calculations import shown_steps
from studyapp.bank.line_check import fault_in_line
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
