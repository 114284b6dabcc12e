"""A result that is negative, where a reader would not expect it, is explained."""

import pytest

import rules
from studyapp.render.solution import narrate

UNDERFUNDED = {"credit_balance": None, "accrued_liability": 9_000_000, "actuarial_assets": 0}


def solved(rule_id, **changes):
    working = rules.solve(rule_id, {**rules.find_rule(rule_id).example, **changes})
    return working.result, " ".join(narrate(working).markdown.split())


def members(smith, jones):
    return [
        {"name": "Smith", "age": 55, "present_value_of_benefits": smith, "allocation_basis": 3},
        {"name": "Jones", "age": 40, "present_value_of_benefits": jones, "allocation_basis": 1},
    ]


def test_a_surplus_is_named_as_the_cause_of_a_negative_cost():
    result, solution = solved("individual_aggregate", participants=members(0, 60_000))
    assert result < 0
    assert "allocated to Smith, $150,000, are more than the value of the benefits, $0" in solution
    assert "benefits by $140,000" in solution and "not an amount to contribute" in solution


def test_one_negative_cost_inside_a_positive_total_points_to_the_allocation():
    result, solution = solved("individual_aggregate", participants=members(140_000, 400_000))
    assert result > 0 and "Check the allocation basis of Smith" in solution


@pytest.mark.parametrize(
    ("rule_id", "changes", "words"),
    [
        ("aggregate_method", {"actuarial_assets": 9_000_000}, "taken as zero"),
        ("frozen_initial_liability", {"actuarial_assets": 9_000_000}, "taken as zero"),
        ("frozen_initial_liability", {"outstanding_bases": 0}, "is a surplus"),
        ("individual_aggregate", {"inactive_liability": 300_000}, "share the shortfall"),
        ("pension_cost", {"assets_at_start": 90_000_000}, "pension income"),
        ("asset_reconciliation", {"market_value_at_start": 90_000_000}, "investment loss"),
        ("prior_year_funding_ratio", {"assets": 0}, "more than all the assets"),
        ("rate_of_return", {"market_value_at_start": 90_000_000}, "lost money"),
        ("spinoff_account", {"actuarial_assets": 90_000_000}, "a net credit"),
        ("balance_equation", UNDERFUNDED, "A negative credit balance"),
        ("accrual_rates", {"opening_accrued_benefit": 900_000}, "accrued benefit fell"),
    ],
)
def test_the_explanation_comes_only_when_it_is_needed(rule_id, changes, words):
    assert words in solved(rule_id, **changes)[1]
    assert words not in solved(rule_id)[1]
