"""Whole cases are drawn, and the rules are held to each other and to a separate calculation."""

from datetime import date
from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import rules

TODAY = date(2026, 1, 1)
PAY_LIMITS = {2023: 330_000, 2024: 345_000, 2025: 350_000}
few = settings(max_examples=20)


@st.composite
def people(draw):
    born = draw(st.dates(date(1962, 1, 2), date(1995, 12, 31)))
    hired = draw(st.dates(date(born.year + 20, 1, 1), date(2021, 12, 31)))
    pay = {year: draw(st.integers(20, 500)) * 1000 for year in PAY_LIMITS}
    return {"born": born, "hired": hired, "pay": pay}


unit_formulas = st.one_of(
    st.builds(lambda n: {"rate": f"{n / 4}%", "average_years": 3}, st.integers(2, 5)),
    st.builds(lambda n: {"monthly_amount": n}, st.integers(10, 150)),
)
formulas = unit_formulas | st.sampled_from(
    [
        {"tiers": [{"rate": "1.5%", "years": 10}, {"rate": "1%"}], "average_years": 3},
        {"rate": "1%", "excess_rate": "0.5%", "integration_level": 90_000, "average_years": 3},
        {"kind": "flat", "rate": "40%", "accrual": "fractional", "average_years": 3},
    ]
)
rates = st.builds(lambda n: f"{n / 4}%", st.integers(12, 32))


def answers(case, *asks):
    return [each.value for each in rules.solve_case(case, ask=asks).values()]


def valued(formula, census, rate):
    return {
        "plan": {"effective": "1/1/1980", "formula": formula},
        "people": {f"Person {n}": each for n, each in enumerate(census, 1)},
        "assumptions": {"interest": rate, "annuity_factors": {65: 12}},
        "valuation": {"date": TODAY, "segment_rates": [rate] * 3},
    }


def months(start, end):
    return (end.year - start.year) * 12 + end.month - start.month - (end.day < start.day)


@few
@given(people(), unit_formulas, rates)
def test_one_age_service_and_accrued_benefit_everywhere(person, formula, rate):
    age = (months(person["born"], TODAY) + 6) // 12
    service = Fraction(months(person["hired"], date(2026, 1, 2)), 12)
    pay = Fraction(sum(min(person["pay"][year], most) for year, most in PAY_LIMITS.items()), 3)
    share = Fraction(formula.get("rate", "0").rstrip("%")) / 100
    accrued = service * (share * pay + 12 * formula.get("monthly_amount", 0))
    value = float(accrued * 12 / (1 + Fraction(rate.rstrip("%")) / 100) ** (65 - age))

    case = valued(formula, [person], rate)
    case["plan"]["basis"] = case["assumptions"]
    asked = ("age", "service", "accrued_benefit", "vesting", "present_value", "funding_target")
    found = answers(case, *asked)
    assert found[:4] == [age, service, accrued, accrued if service >= 5 else found[3]]
    assert [float(each) for each in found[4:]] == pytest.approx([value, value])

    dates = {"birth_date": person["born"], "hire_date": person["hired"]}
    flat = {
        "participants": [dates | {"pay": person["pay"]}],
        "percent_of_pay": formula.get("rate"),
        "monthly_per_year_of_service": formula.get("monthly_amount"),
        "years_averaged": 3,
        "segment_rates": [rate] * 3,
        "annuity_factors": {65: 12},
    }
    assert float(rules.solve("funding_target", flat).result) == pytest.approx(value)
    if "monthly_amount" in formula:
        flat = dates | {
            "monthly_benefit_per_year": formula["monthly_amount"],
            "interest_rate": rate,
            "annuity_factors": {65: 12},
            "find": "accrued_liability",
        }
        assert float(rules.solve("unit_credit", flat).result) == pytest.approx(value)


@few
@given(st.lists(people(), min_size=1, max_size=3), formulas, rates)
def test_unit_credit_is_the_funding_target_at_a_flat_rate(census, formula, rate):
    asked = ("funding_target", "unit_credit_liability", "target_normal_cost", "unit_credit")
    target, liability, cost, unit_cost = map(float, answers(valued(formula, census, rate), *asked))
    assert (liability, unit_cost) == pytest.approx((target, cost))


@few
@given(people(), st.integers(20, 400), st.integers(0, 200), st.integers(2019, 2025))
def test_a_guarantee_never_exceeds_the_benefit(person, amount, increase, year):
    amendment = {"effective": f"1/1/{year}", "formula": {"monthly_amount": amount + increase}}
    case = {
        "plan": {
            "effective": "1/1/1980",
            "formula": {"monthly_amount": amount},
            "amendments": [amendment],
        },
        "people": {"Smith": person},
        "termination": {"date": "12/31/2025"},
    }
    asked = ("Smith.pbgc_guarantee", "monthly_accrued_benefit", "Smith.maximum_guarantee")
    guarantee, benefit, maximum = answers(case, *asked)
    assert 0 <= guarantee <= min(benefit, maximum)


@few
@given(st.lists(people(), min_size=2, max_size=3), formulas, rates)
def test_a_leaver_takes_away_just_their_own_value(census, formula, rate):
    case = valued(formula, census, rate) | {"versions": {"gone": {"people": {"Person 1": None}}}}
    change, own = answers(case, "change.gone.funding_target", "Person 1.funding_target")
    assert float(change) == pytest.approx(-float(own))


@few
@given(people(), formulas, rates)
def test_giving_a_stage_its_own_value_changes_nothing(person, formula, rate):
    case = valued(formula, [person], rate)
    service, accrued, target = answers(case, "service", "accrued_benefit", "funding_target")
    for stage in ({"accrued_benefit": accrued}, {"benefit_service": service}):
        assert answers(case | {"given": stage}, "funding_target") == [target]


@pytest.mark.parametrize(
    ("facts", "expected"),
    [
        # $100 × 12 × 248/12 years × 12 / 1.05^15
        (
            {"birth_date": "1/1/1976", "hire_date": "5/1/2005", "monthly_benefit_per_year": 100},
            143_151,
        ),
        # 1% × 10 × $350,000 × 12 / 1.05^15
        (
            {
                "age": 50,
                "service": 10,
                "last_year_pay": 900_000,
                "accrual_rate": "1%",
                "project_pay": False,
            },
            202_027,
        ),
    ],
)
def test_unit_credit_counts_months_and_limits_pay(facts, expected):
    basis = {"interest_rate": "5%", "annuity_factors": {65: 12}, "find": "accrued_liability"}
    assert float(rules.solve("unit_credit", facts | basis).result) == pytest.approx(expected, abs=1)
