"""The benefit of someone who works past normal retirement age."""

from datetime import date
from typing import Literal

from pydantic import Field

from rules.actuarial.dates import add_months, add_years, whole_months
from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Rate,
    Working,
    excess,
    fraction,
    greatest,
    least,
    number,
    rule,
)
from rules.model.basis import Basis, change_of_age
from rules.model.people.life import Life
from rules.model.plan.periodic_rate import PeriodicRate, by_year_or_month

# No one reaches April 1 after the year of age 70 1/2 before this birthday.
_LAST_AGE_WITHOUT_INCREASE = 70


class LateRetirementFacts(Life):
    age_is_current = False

    age: Age
    """The age at which the benefit is wanted."""
    normal_retirement_age: Age = 65
    """The age from which the accrued benefit is payable."""
    formula_benefits: dict[Age, Money] = Field(default={})
    """The monthly benefit under the formula, by age. With nothing for an age, none accrues."""
    accrual_rate: Rate | None = None
    """For other ages: the part of average pay that accrues for each year of service."""
    years_of_service: dict[Age, Number] = Field(default={})
    """Service, by age. Give it for one age, and the rest follow."""
    average_pay: dict[Age, Money] = Field(default={})
    """Average annual pay, by age."""
    service_cap: Number | None = None
    """The most years of service that the formula counts."""
    basis: Basis | None = None
    """The plan's basis for the actuarial increase."""
    increase_per_year: Rate | None = None
    """Instead, the compound increase for each year of delay."""
    increase_per_month: Rate | None = None
    """Instead, the increase for each month since normal retirement age, not compounded."""
    late_retirement_factors: dict[Age, Factor] = Field(default={})
    """Instead, by age: the equivalent of $1 at normal retirement age."""
    method: Literal["greater_of", "sum"] = "greater_of"
    """Whether each year gives the greater of the accrual and the increase, or both."""
    benefits_suspended: bool = False
    """Whether the plan suspends benefits during work, and gave notice."""
    birth_date: Date | None = None
    """Needed if benefits are suspended past age 70."""
    maximum_monthly_benefit: Money | None = None
    """The IRC 415(b) limit at the age wanted, by the month."""

    _one_rate = by_year_or_month("increase_per_year", "increase_per_month")


def _accrued_at(w: Working, facts: LateRetirementFacts, age: int) -> Quantity | None:
    if age in facts.formula_benefits:
        return w.step("formula_benefit", facts.formula_benefits[age], places=2)
    if facts.accrual_rate is None:
        return None
    if age not in facts.average_pay or not facts.years_of_service:
        raise FactError("average_pay", f"and service are needed at age {age}")
    known_age = min(facts.years_of_service, key=lambda known: abs(known - age))
    service = facts.years_of_service[known_age]
    if known_age != age:
        service = service + (age - known_age) if age > known_age else service - (known_age - age)
    if service < 0:
        raise FactError("years_of_service", f"would be negative at age {age}")
    if facts.service_cap is not None:
        service = least(service, facts.service_cap)
    counted = w.step("service_counted", service)
    benefit = counted * facts.accrual_rate * facts.average_pay[age] / 12
    return w.step("formula_benefit", benefit, "IRC 411(b)(1)(H)", places=2)


def _stated_increase(facts: LateRetirementFacts, age: int) -> Quantity | None:
    table, earlier_delay = facts.late_retirement_factors, age - 1 - facts.normal_retirement_age
    if facts.increase_per_year is not None:
        return 1 + facts.increase_per_year
    if facts.increase_per_month is not None:
        rate = PeriodicRate(facts.increase_per_month, monthly=True)
        factor = 1 + rate.over(number(earlier_delay + 1))
        return factor / (1 + rate.over(number(earlier_delay))) if earlier_delay else factor
    if age in table and not earlier_delay:
        return table[age]
    return table[age] / table[age - 1] if {age, age - 1} <= table.keys() else None


def _years_increase(w: Working, facts: LateRetirementFacts, age: int) -> Quantity:
    """The equivalent at this age of $1 from a year earlier."""
    if (factor := _stated_increase(facts, age)) is not None:
        return w.step(
            "age_factor", factor, "IRC 411(c)(3)", label="Factor for the change in starting age"
        )
    if facts.basis is None:
        raise FactError("basis", f"or another measure of the increase is needed at age {age}")
    return change_of_age(w, facts.basis, age - 1, age)


def _suspension_ends(w: Working, facts: LateRetirementFacts) -> date | None:
    if not facts.benefits_suspended or facts.age <= _LAST_AGE_WITHOUT_INCREASE:
        return None
    if facts.birth_date is None:
        raise FactError("birth_date", "is needed when benefits are suspended past age 70")
    year = add_months(facts.birth_date, 70 * 12 + 6).year
    return w.step(
        "increase_required_from",
        date(year + 1, 4, 1),
        "IRC 401(a)(9)(C)(iii)",
        label="Date from which an increase is required",
    )


def _months_increased(facts: LateRetirementFacts, suspension_ends: date | None, age: int) -> int:
    if not facts.benefits_suspended:
        return 12
    if suspension_ends is None or facts.birth_date is None:
        return 0
    return max(min(whole_months(suspension_ends, add_years(facts.birth_date, age)), 12), 0)


def _increased(
    w: Working, facts: LateRetirementFacts, benefit: Quantity, age: int, months: int
) -> Quantity:
    w.note("months", months)
    if not months:
        return benefit
    factor = _years_increase(w, facts, age)
    if months < 12:
        factor = factor ** fraction(months, 12)
    return w.step(
        "increased_benefit", benefit * factor, label="Benefit with the actuarial increase", places=2
    )


@rule(
    "Late retirement benefit",
    topic="late-retirement",
    example={
        "age": 67,
        "formula_benefits": {"65": 2_000, "66": 2_200, "67": 2_300},
        "increase_per_year": "8%",
    },
)
def late_retirement(w: Working, facts: LateRetirementFacts) -> Quantity:
    """Accruals go on, and a benefit neither paid nor suspended is increased for the delay."""
    normal_age = facts.normal_retirement_age
    if facts.age <= normal_age:
        raise FactError("age", "must be after normal retirement age")
    accrued = _accrued_at(w.part("normal", label=f"Age {normal_age}"), facts, normal_age)
    if accrued is None:
        raise FactError("formula_benefits", f"needs the benefit at age {normal_age}")
    benefit = accrued
    suspension_ends = _suspension_ends(w, facts)
    for age in range(normal_age + 1, facts.age + 1):
        year = w.part("age", age)
        formula = _accrued_at(year, facts, age)
        benefit = _increased(
            year, facts, benefit, age, _months_increased(facts, suspension_ends, age)
        )
        if formula is not None and facts.method == "sum":
            benefit += year.step("accrual", excess(formula, over=accrued), places=2)
            accrued = max(accrued, formula)
        elif formula is not None:
            benefit = greatest(formula, benefit)
        benefit = year.step(
            "late_benefit", benefit, "IRC 411(b)(1)(H)", label="Late retirement benefit", places=2
        )
    if facts.maximum_monthly_benefit is None:
        return benefit
    return w.step(
        "limited_benefit",
        least(benefit, facts.maximum_monthly_benefit),
        "IRC 415(b)(1)",
        label="Benefit after the IRC 415 limit",
    )
