"""Runs cases/<area>/<rule>.yaml. A second file for a rule is named <rule>-<subject>.yaml."""

import re
from datetime import date
from fractions import Fraction
from pathlib import Path

import pytest

import rules
from rules.core import Quantity, Unit
from rules.core.parsing import parse_date, parse_number
from studyapp.bank.calculations import shown_steps
from studyapp.bank.line_check import fault_in_line
from studyapp.files.documents import read_yaml
from studyapp.render.solution import narrate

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


def assert_matches(name, actual, expected, within):
    """Money matches to $1 or 0.01% (five cents under $100); other numbers, to the digits given."""
    if isinstance(actual, date):
        assert actual == parse_date(expected), name
    elif isinstance(actual, Quantity):
        text = str(expected)
        wanted = parse_number(text).value
        if within is not None:
            tolerance = parse_number(str(within)).value
        elif actual.unit is Unit.MONEY:
            tolerance = max(abs(wanted) / 10_000, 1 if abs(wanted) >= 100 else Fraction(5, 100))
        else:
            decimals = len(text.rstrip("%").partition(".")[2]) + 2 * text.endswith("%")
            tolerance = Fraction(1, 10 ** max(decimals, 3)) * Fraction(51, 100)
        assert abs(actual.value - wanted) <= tolerance, f"{name} is {float(actual)}, not {text}"
    else:
        assert actual == expected, name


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
    assert not any(map(fault_in_line, shown_steps(working.steps, solution)))
