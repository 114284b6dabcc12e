"""Runs cases/<area>/<rule>.yaml. A second file for a rule is named <rule>-<subject>.yaml."""

import re
from pathlib import Path

import pytest

import rules
from studyapp.bank.calculations.variants import shown_steps
from studyapp.bank.checking.lines import fault_in_line
from studyapp.files.documents import read_yaml
from studyapp.render.citations import citations_in
from studyapp.render.solution import narrate
from tests.support.matching import assert_matches

FILES = sorted((Path(__file__).parent / "cases").rglob("*.yaml"))
KEYS = {
    "id",
    "source",
    "note",
    "law_year",
    "figures",
    "facts",
    "expect",
    "steps",
    "error",
    "within",
}


def pytest_generate_tests(metafunc):
    if "case" in metafunc.fixturenames:
        cases = [(path, case) for path in FILES for case in read_yaml(path)]
        metafunc.parametrize(
            ("rule_id", "case"),
            [(path.stem.split("-")[0], case) for path, case in cases],
            ids=[f"{path.parent.name}/{path.stem}/{case['id']}" for path, case in cases],
        )


def test_case(rule_id, case):
    assert set(case) <= KEYS and case["source"]
    options = {"law_year": case.get("law_year", 2026), "figures": case.get("figures")}
    if "error" in case:
        with pytest.raises(rules.RuleError, match=re.escape(case["error"])):
            rules.solve(rule_id, case["facts"], **options)
        return
    assert "expect" in case or case["steps"]
    working = rules.solve(rule_id, case["facts"], **options)
    if "expect" in case:
        assert_matches("the result", working.result, case["expect"], case.get("within"))
    for name, expected in case.get("steps", {}).items():
        assert working.find(name), f"no step {name} in {[step.name for step in working.steps]}"
        assert_matches(name, working[name], expected, case.get("within"))
    solution = narrate(working)
    assert solution.markdown
    cited = citations_in("\n".join([solution.markdown, *(step.citation for step in working.steps)]))
    assert not set(cited) - set(working.rule.citations), "add these to the rule's `cites`"
    assert not any(map(fault_in_line, shown_steps(working.steps, solution)))
