from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rules
from rules.actuarial.mortality import life_table

TABLE = "applicable_2024"


def single_rate_annuity(age, rate, with_early_deaths):
    """The value of 1 a year from 65, paid monthly, summed year by year at one rate."""
    deaths = life_table(TABLE).death_rates
    start = max(age, 65)
    alive, terms = 1.0, []
    for attained in range(age if with_early_deaths else start, max(deaths) + 1):
        if attained >= start:
            terms.append(alive / (1 + rate) ** (attained - age))
        alive *= 1 - float(deaths[attained])
    return sum(terms) - 11 / 24 * terms[0]


@settings(derandomize=True, max_examples=40, deadline=None, database=None)
@given(
    age=st.integers(21, 95),
    basis_points=st.integers(0, 900),
    benefit=st.integers(1, 250_000),
    with_early_deaths=st.booleans(),
)
def test_equal_segment_rates_give_the_single_rate_funding_target(
    age, basis_points, benefit, with_early_deaths
):
    facts = {
        "participants": [{"age": age, "accrued_benefit": benefit}],
        "segment_rates": [Fraction(basis_points, 10_000)] * 3,
        "mortality_table": TABLE,
        "mortality_before_retirement": with_early_deaths,
    }
    expected = benefit * single_rate_annuity(age, basis_points / 10_000, with_early_deaths)
    assert float(rules.solve("funding_target", facts).result) == pytest.approx(expected, rel=1e-9)


@settings(derandomize=True, max_examples=20, deadline=None, database=None)
@given(
    age=st.integers(35, 64),
    months=st.integers(12, 160),
    pay=st.integers(30_000, 500_000),
    retiring=st.integers(0, 60),
    leaving=st.integers(0, 30),
    with_early_deaths=st.booleans(),
    form=st.sampled_from([{}, {"years_certain": 10}, {"survivor_percent": "50%"}]),
)
def test_unit_credit_is_the_funding_target_at_one_rate(
    age, months, pay, retiring, leaving, with_early_deaths, form
):
    case = {
        "plan": {
            "formula": {"tiers": [{"years": 5, "rate": "6%"}, {"rate": "1%"}], "average_years": 3},
            "early_retirement": {"from_age": 55, "reduction_per_year": "4%"},
            "vesting": "seven_year_graded",
            "normal_form": form,
        },
        "people": {"Smith": {"age": age, "service": Fraction(months, 12), "pay": pay}},
        "assumptions": {
            "cost_method": "unit_credit",
            "interest": "5%",
            "salary_scale": "3%",
            "mortality_table": TABLE,
            "preretirement_mortality": with_early_deaths,
            "retirement_rates": {62: f"{retiring}%"},
            "termination_rates": dict.fromkeys({age, age + 1, 62}, f"{leaving}%"),
        },
        "valuation": {"date": "1/1/2026", "segment_rates": ["5%"] * 3},
    }
    pairs = {"funding_target": "accrued_liability", "target_normal_cost": "normal_cost"}
    answers = rules.solve_case(case, ask=[*pairs, *pairs.values()])
    for under_430, under_unit_credit in pairs.items():
        expected = float(answers[under_430].value)
        assert float(answers[under_unit_credit].value) == pytest.approx(expected, rel=1e-9)
