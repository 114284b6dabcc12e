"""A refusal names the fact to mend."""

import pytest

import rules

LOAN = {
    "transaction_date": "1/1/2026",
    "end_date": "12/31/2027",
    "amount": 9,
    "interest_rate": "5%",
}


def refusal(rule_id, changes, **options):
    with pytest.raises(rules.FactsError) as raised:
        rules.solve(rule_id, {**rules.find_rule(rule_id).example, **changes}, **options)
    return raised.value.problems[0]


@pytest.mark.parametrize(
    ("rule_id", "field", "value", "cause"),
    [
        ("relative_value", "qjsa_monthly", 0, "by zero"),
        ("dc_gateway", "pay_limit", 0, "by zero"),
        ("deemed_balance_reduction", "actuarial_assets", 0, "comes to zero"),
        ("deemed_balance_reduction", "prefunding_balance", 4_000_000, "by zero"),
    ],
)
def test_impossible_arithmetic_is_laid_at_the_fact_behind_it(rule_id, field, value, cause):
    problem = refusal(rule_id, {field: value})
    assert problem.field == field
    assert cause in problem.reason


def test_a_blank_entry_in_a_table_is_said_to_be_blank():
    assert str(refusal("average_pay", {"pay": {2024: None}})).startswith("pay.2024: is blank")


def test_hours_that_earn_no_service_are_named():
    formula = {"monthly_amount": 50, "accrual": "fractional"}
    dates = {"birth_date": "1/1/1980", "hire_date": "1/1/2020", "calculation_date": "1/1/2026"}
    with pytest.raises(rules.FactsError, match="hours_per_week: earns no service"):
        rules.solve("accrued_benefit", {"formula": formula, "hours_per_week": 10, **dates})


def test_a_law_year_before_the_rule_existed_is_named():
    assert refusal("qosa_percent", {}, law_year=2000).field == "law_year"


def test_a_replacement_that_cannot_be_worked_is_named():
    problem = refusal("deemed_balance_reduction", {}, replace={"aftap": 0})
    assert (problem.field, "aftap" in problem.reason) == ("replace", True)


def test_a_fact_refused_by_an_inner_rule_has_its_whole_path():
    example = rules.find_rule("required_minimum_distribution").example
    participant = example["participant"] | {"retirement_date": None}
    problem = refusal("required_minimum_distribution", {"participant": participant})
    assert problem.field == "participant.retirement_date"


@pytest.mark.parametrize(
    ("rule_id", "changes", "field"),
    [
        (
            "prohibited_transaction_tax",
            LOAN | {"principal_repayments": {"6/1/2026": 1, "June 1st, 2026": 2}},
            "principal_repayments.June 1st, 2026",
        ),
        ("average_pay", {"pay": {2024: 1, "2024.0": 2}}, "pay.2024.0"),
        ("pension_equity", {"credits_by_age": {30: "4%", "030": "5%"}}, "credits_by_age.030"),
        (
            "controlled_group",
            {"ownership": {"A": {"O'Neil": "10%", "o’neil ": "80%"}}},
            "ownership.A.o’neil ",
        ),
    ],
)
def test_two_spellings_of_one_key_are_a_repeated_key(rule_id, changes, field):
    problem = refusal(rule_id, changes)
    assert (problem.field, problem.reason[:14]) == (field, "is given twice")


@pytest.mark.parametrize("word", ["“No”", "no\u200b", " No. "])
def test_a_fact_of_yes_or_no_is_read_as_typed(word):
    example = rules.find_rule("deemed_balance_reduction").example
    working = rules.solve("deemed_balance_reduction", {**example, "offers_lump_sums": word})
    assert working.facts.offers_lump_sums is False
