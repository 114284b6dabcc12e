import re
from datetime import date

import pytest

import rules

PAY = {"pay": {2023: 100_000, 2024: 400_000}}


def steps_of_type(kind):
    """The first step of this type in each rule's example."""
    for rule_id in rules.rule_ids():
        example = rules.find_rule(rule_id).example
        steps = rules.solve(rule_id, example).steps
        if step := next((s for s in steps if type(s.value) is kind), None):
            yield rule_id, example, step


def replaced(kind, raw):
    rule_id, example, step = next(steps_of_type(kind))
    return rules.solve(rule_id, example, replace={step.name: raw})[step.name]


@pytest.mark.parametrize("raw", ["false", "No", " FALSE ", "n", "0", 0, False])
def test_every_way_of_saying_no_is_false(raw):
    assert replaced(bool, raw) is False


@pytest.mark.parametrize("raw", ["true", "Yes", 1, True])
def test_every_way_of_saying_yes_is_true(raw):
    assert replaced(bool, raw) is True


def test_a_date_is_read_as_typed():
    assert replaced(date, "the 1st of March 2026") == date(2026, 3, 1)


@pytest.mark.parametrize(
    ("kind", "raw", "cause"),
    [
        (bool, "maybe", "neither yes nor no"),
        (bool, None, "neither yes nor no"),
        (int, 62.5, "not a whole number"),
        (int, True, "not a number"),
        (date, 5, "not a date"),
        (str, True, "verdict in words"),
    ],
)
def test_a_value_of_another_kind_is_refused(kind, raw, cause):
    with pytest.raises(rules.RuleError, match=f"The replacement for .*{cause}"):
        replaced(kind, raw)


def zone(status):
    example = rules.find_rule("zone_status").example
    return rules.solve("zone_status", example, replace={"status": status}).result


def test_a_verdict_is_read_in_any_spelling():
    assert zone("Critical and Declining") == "critical_and_declining"


def test_a_misspelled_verdict_is_refused():
    with pytest.raises(rules.RuleError, match=r"“critcal” is not a known verdict.*mean critical"):
        zone("critcal")


@pytest.mark.parametrize(
    "name",
    [
        "year_2024.caped_pay",
        "capped_pay",
        "year_2042.capped_pay",
        "yr_2024.capped_pay",
        "*.capd_pay",
    ],
)
def test_a_misspelled_step_is_refused_with_the_near_names(name):
    with pytest.raises(rules.RuleError, match=rf"{re.escape(name)}.*year_2024\.capped_pay"):
        rules.solve("average_pay", PAY, replace={name: 1})


def test_a_step_on_another_path_changes_nothing():
    flat = {"formula": {"monthly_amount": 50}, "years_of_service": 10}
    working = rules.solve("accrued_benefit", flat, replace={"projected_years": 30})
    assert working.find("projected_years") is None
    assert working.result == rules.solve("accrued_benefit", flat).result


def test_figures_and_the_law_year_are_read_as_typed():
    figures = {"Comp Limit 401a17": {"２０２４": "$300,000"}}
    assert rules.solve("average_pay", PAY, law_year="2024", figures=figures).result == 200_000


@pytest.mark.parametrize(
    ("figures", "cause"),
    [
        ({"comp_limit_401a17": {2024: 1, "2024": 2}}, "given twice for 2024"),
        ({"comp_limit_401a17": {}, "COMP-LIMIT-401a17": {}}, "given twice"),
        ({"comp_limt_401a17": {}}, "Did you mean comp_limit_401a17"),
    ],
)
def test_figures_in_doubt_are_refused(figures, cause):
    with pytest.raises(rules.RuleError, match=cause):
        rules.solve("average_pay", PAY, figures=figures)
