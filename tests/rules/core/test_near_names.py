import pytest

import rules
from rules.core.near_names import name_meant


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("years_averged", "years_averaged"),
        ("date_of_birth", "birth_date"),
        ("hiredate", "hire_date"),
        ("interest", "interest_rate"),
        ("reduction_per_mnoth", "reduction_per_month"),
        ("participant", "participants"),
    ],
)
def test_a_slip_gets_its_name(typed, name):
    assert name_meant(typed, ["reduction_per_year", "age", name]) == name


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("charge_per_month", "charge_per_year"),
        ("annual_benefit", "monthly_benefit"),
        ("benefit", "monthly_benefit"),
        ("prior_funding_target", "funding_target"),
        ("current_year_rate", "prior_year_rate"),
        ("employer_contributions", "employee_contributions"),
        ("hce_count", "nhce_count"),
        ("vested_benefits", "unvested_benefits"),
        ("minimum_hours", "maximum_hours"),
        ("hours_per_week", "hours_per_year"),
        ("actual_assets", "actuarial_assets"),
        ("limit_415b", "limit_415c"),
        ("hire_age", "hire_date"),
        ("interest_date", "interest_rate"),
        ("increase_per_year", "decrease_per_year"),
        ("years_of_service", "months_of_service"),
    ],
)
def test_a_name_with_another_meaning_is_never_offered(one, other):
    assert name_meant(one, [other]) is None and name_meant(other, [one]) is None


def test_an_annual_amount_is_not_steered_to_the_monthly_fact():
    with pytest.raises(rules.FactsError) as refused:
        rules.solve("early_retirement", {"yearly_benefit": 21_600, "commencement_age": 62})
    assert "Did you mean" not in str(refused.value) and "Known:" in str(refused.value)
