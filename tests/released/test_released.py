"""Whatever a release made public is still there. Adding a name passes; removing one fails."""

import json
from datetime import date
from fractions import Fraction

import pytest

import rules
from studyapp.cli import main
from tests.released.surface import HERE, KINDS, schema_paths, step_names

PROBLEMS = [json.loads(line) for line in (HERE / "steps.jsonl").read_text("utf-8").splitlines()]


@pytest.mark.parametrize("kind", KINDS)
def test_no_released_name_is_gone(kind, tmp_path):
    released = (HERE / "names" / f"{kind}.txt").read_text(encoding="utf-8").splitlines()
    assert released and not sorted(set(released) - set(KINDS[kind](tmp_path)))


@pytest.mark.parametrize("rule_id", sorted({problem["rule"] for problem in PROBLEMS}))
def test_released_facts_reach_the_released_steps(rule_id):
    for problem in PROBLEMS:
        if problem["rule"] == rule_id:
            assert not set(problem["steps"]) - step_names(rule_id, problem), problem["facts"]


def test_a_fact_that_becomes_required_counts_as_removed():
    optional = {"properties": {"pay": {"type": "number"}}}
    required = optional | {"required": ["pay"]}
    assert set(schema_paths(optional)) - set(schema_paths(required)) == {"pay?"}


def test_the_released_starter_pack_passes_its_check(capsys):
    pack = str(HERE / "starter_pack")
    assert main(["check", pack, "--count", "3"]) == 0
    assert main(["--bank", pack, "exam", "my-pack-quiz", "--json"]) == 0
    assert '"question"' in capsys.readouterr().out


def test_the_released_attributes_of_the_python_interface():
    working = rules.solve("average_pay", {"pay": {2024: 400_000}}, law_year=2024)
    step, rule = working.steps[-1], rules.find_rule("average_pay")
    assert (working.law_year, working["average_pay"], working.result) == (2024, 345_000, 345_000)
    assert (step.name, step.label, step.citation) == ("average_pay", "Average pay", "")
    assert (str(step.value), float(step.value)) == ("$345,000", 345_000.0)
    assert step.value.value == Fraction(345_000)
    assert rule.id and rule.title and rule.summary and rule.example and rule.schema()
    entered = {"birth_date": "1/1/1990", "hire_date": "1/1/2020"}
    assert isinstance(rules.solve("entry_date", entered).result, date)

    with pytest.raises(rules.FactsError) as refused:
        rules.solve("average_pay", {"pay": {2024: -1}})
    assert refused.value.problems[0].field == "pay.2024" and refused.value.problems[0].reason
    with pytest.raises(rules.MissingFigureError) as missing:
        rules.solve("average_pay", {"pay": {2090: 400_000}})
    assert (missing.value.figure, missing.value.year) == ("comp_limit_401a17", 2090)
    assert isinstance(refused.value, rules.RuleError) and isinstance(missing.value, rules.RuleError)
