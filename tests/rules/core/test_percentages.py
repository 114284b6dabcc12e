"""A bare 1 is 100% only where nobody would mean 1%."""

import json

import pytest

import rules
from studyapp.study.solver.draft import Draft

LOAN = {"transaction_date": "1/1/2026", "end_date": "12/31/2026", "amount": 120000}
WHOLE_IS_USUAL = ("vest", "survivor", "survival", "ownership", "probability", "aftap", "funded")
WHOLE_IS_ABSURD = ("interest", "salary_scale", "accrual_rate", "reduction", "return", "increase")


def percentages(field, name=""):
    name = field.name if field.name.isidentifier() else name
    if field.unit == "percent":
        yield name, field
    for inner in field.fields:
        yield from percentages(inner, name)


def test_every_percentage_reads_a_bare_one_by_its_meaning():
    found = [each for rule in rules.rule_ids() for each in percentages(Draft(rule).form)]
    shown = {(name, field.text_of(1)) for name, field in found}
    assert {text for name, text in shown if any(w in name for w in WHOLE_IS_USUAL)} == {"100%"}
    assert {text for name, text in shown if any(w in name for w in WHOLE_IS_ABSURD)} == {"1"}


@pytest.mark.parametrize("one", [1, 1.0, "1", "1.00", "１"])
def test_an_interest_rate_of_a_bare_one_is_refused(one):
    with pytest.raises(rules.FactsError, match=r"interest_rate: .* could mean 1% or 100%"):
        rules.solve("prohibited_transaction_tax", LOAN | {"interest_rate": one})


def test_a_survivor_percentage_of_a_bare_one_is_the_whole():
    assert str(rules.solve("qosa_percent", {"qjsa_survivor_percent": 1}).result) == "50%"


def test_the_form_does_not_settle_the_doubt_itself():
    [fault] = Draft.of("prohibited_transaction_tax", LOAN | {"interest_rate": 1}).work({}).faults
    assert fault.place == ("facts", "interest_rate")


def test_a_true_100_percent_reads_back_from_stored_facts_and_from_a_file(tmp_path):
    working = rules.solve("prohibited_transaction_tax", LOAN | {"interest_rate": "100%"})
    stored = json.loads(working.facts.model_dump_json(exclude_unset=True))
    Draft.of("prohibited_transaction_tax", stored).save(tmp_path / "loan.yaml")
    assert Draft.load(tmp_path / "loan.yaml").work({}).working.result == 120_000 * 15 // 100
