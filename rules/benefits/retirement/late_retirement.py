"""The benefit of someone who works past normal retirement age."""

from datetime import date

from pydantic import Field

from rules.actuarial.dates import add_months, whole_months
from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Rate,
    Whole,
    Working,
    excess,
    fraction,
    greatest,
    least,
    rule,
)
from rules.model.basis import Basis, change_of_age
from rules.model.people.age import at_turn_of_month
from rules.model.people.life import Life
from rules.model.plan.late_retirement import LateMethod, LateRetirement
from rules.model.plan.periodic_rate import by_year_or_month


class LateRetirementFacts(Life):
    age_is_current = False

    age: Age
    """The age at which the benefit is wanted."""
    months: Whole = 0
    """The months beyond that age. What is given for the next age then holds at the start."""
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
    compounding: bool | None = None
    """Whether the increase compounds, if that differs from what is said above."""
    late_retirement_factors: dict[Age, Factor] = Field(default={})
    """Instead, by age: the equivalent of $1 at normal retirement age."""
    method: LateMethod = "greater_of"
    """Whether each year gives the greater of the accrual and the increase, or both."""
    benefits_suspended: bool = False
    """Whether the plan suspends benefits during work, and gave notice."""
    birth_date: Date | None = None
    """Needed if benefits are suspended past age 70."""
    separation_date: Date | None = None
    """With the birth date: the last day of work, if a suspension ended before payments begin."""
    maximum_monthly_benefit: Money | None = None
    """The IRC 415(b) limit at the age wanted, by the month."""

    _one_rate = by_year_or_month("increase_per_year", "increase_per_month")

    @property
    def schedule(self) -> LateRetirement:
        is_yearly = self.increase_per_month is None
        return LateRetirement(
            increase_per_year=self.increase_per_year,
            increase_per_month=self.increase_per_month,
            compounding=is_yearly if self.compounding is None else self.compounding,
            factors=self.late_retirement_factors,
        )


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


def _increase(w: Working, facts: LateRetirementFacts, age: int, months: int) -> Quantity:
    """The equivalent of $1 from this age, so many months later or else a year later."""
    if (factor := facts.schedule.increase(facts.normal_retirement_age, age, months)) is not None:
        label = "Factor for the change in starting age"
        return w.step("age_factor", factor, "IRC 411(c)(3)", label=label)
    if months < 12:
        return _increase(w, facts, age, 12) ** fraction(months, 12)
    if facts.basis is None:
        raise FactError("basis", f"or another measure of the increase is needed at age {age + 1}")
    return change_of_age(w, facts.basis, age, age + 1)


def _suspension_ends(w: Working, facts: LateRetirementFacts) -> date | None:
    last_age, born, left = w.law.actuarial_increase_age, facts.birth_date, facts.separation_date
    months_of_age = 12 * facts.age + facts.months
    is_old = months_of_age > 12 * last_age
    if not facts.benefits_suspended or not (is_old or left):
        return None
    if born is None:
        reason = f"is needed when benefits are suspended past age {int(last_age)}, or work ends"
        raise FactError("birth_date", reason)
    ends = date(add_months(born, int(12 * last_age)).year + 1, 4, 1)
    if left and at_turn_of_month(left) < min(ends, add_months(born, months_of_age)):
        return w.step("work_ended", at_turn_of_month(left), "IRC 411(a)(3)(B)")
    if not is_old:
        return None
    label = "Date from which an increase is required"
    return w.step("increase_required_from", ends, "IRC 401(a)(9)(C)(iii)", label=label)


def _increased(
    w: Working, facts: LateRetirementFacts, benefit: Quantity, age: int, ends: date | None
) -> Quantity:
    """The benefit after the year of delay from this age, or the part of it before the start."""
    length = months = facts.months if age == facts.age else 12
    if facts.benefits_suspended and (ends is None or facts.birth_date is None):
        months = 0
    elif ends and facts.birth_date:
        year_end = add_months(facts.birth_date, 12 * age + length)
        months = max(min(whole_months(ends, year_end), length), 0)
    w.note("months", months)
    if not months:
        return benefit
    if months < length:
        factor = _increase(w, facts, age, 12) ** fraction(months, 12)
    else:
        factor = _increase(w, facts, age, months)
    return w.step(
        "increased_benefit", benefit * factor, label="Benefit with the actuarial increase", places=2
    )


@rule(
    "Late retirement benefit",
    topic="late-retirement",
    cites="IRC 401(a)(9)(C)(iii); IRC 411(a)(3)(B); IRC 411(b)(1)(H); IRC 411(c)(3); IRC 415; "
    "IRC 415(b)(1)",
    example={
        "age": 67,
        "formula_benefits": {"65": 2_000, "66": 2_200, "67": 2_300},
        "increase_per_year": "8%",
    },
)
def late_retirement(w: Working, facts: LateRetirementFacts) -> Quantity:
    """Accruals go on, and a benefit neither paid nor suspended is increased for the delay."""
    normal_age = facts.normal_retirement_age
    if facts.months > 11:
        raise FactError("months", "must be from 0 to 11")
    last_age = facts.age + bool(facts.months)
    if last_age <= normal_age:
        raise FactError("age", "must be after normal retirement age")
    accrued = _accrued_at(w.part("normal", label=f"Age {normal_age}"), facts, normal_age)
    if accrued is None:
        raise FactError("formula_benefits", f"needs the benefit at age {normal_age}")
    benefit = accrued
    suspension_ends = _suspension_ends(w, facts)
    for age in range(normal_age + 1, last_age + 1):
        year = w.part("age", age, label="At the start" if age > facts.age else None)
        formula = _accrued_at(year, facts, age)
        benefit = _increased(year, facts, benefit, age - 1, suspension_ends)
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
