"""One active participant under a plan's formula."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import accumulate
from rules.core import (
    Age,
    Date,
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    Whole,
    Working,
    dollars,
    number,
    percent,
)
from rules.cost_methods.basis import CostBasis
from rules.cost_methods.exits import CostLife
from rules.model.people.life import Life
from rules.model.plan.early_retirement import EarlyRetirement, Reduction
from rules.model.plan.formula import BenefitFormula, Tier
from rules.model.plan.periodic_rate import by_year_or_month
from rules.model.plan.vesting_schedules import Schedule
from rules.model.valuation.decrements import Decrements
from rules.model.valuation.plan_year import PlanYear
from rules.valuation.stated import Counting, age_on, service_on


class EarlyReduction(Facts):
    years: Whole | None = None
    """How many years this rate covers. Leave it out for all that remain."""
    months: Whole | None = None
    """Instead, how many months it covers."""
    rate: Rate | None = None
    """The reduction for each of those years."""
    per_month: Rate | None = None
    """Instead, the reduction for each month, such as 5/9 of 1%."""

    _one_rate = by_year_or_month("rate", "per_month", needed=True)
    _one_length = by_year_or_month("years", "months")


def early_factor(
    reductions: Sequence[EarlyReduction], normal_age: int, age: int
) -> Quantity | None:
    """The part of the accrued benefit that is paid from an age, or None if it is all paid."""
    tiers = [
        Reduction.model_construct(
            per_year=t.rate, per_month=t.per_month, years=t.years, months=t.months
        )
        for t in reductions
    ]
    terms = EarlyRetirement.model_construct(reductions=tiers)
    return terms.factor(normal_age, age, field="early_reductions") if tiers else None


class ActiveFacts(Decrements, Counting, CostBasis, Life):
    valuation_date: Date | None = None
    """Needed only with dates of birth and hire. January 1 of the law year if left out."""
    age: Age | None = None
    """Age at the valuation date."""
    birth_date: Date | None = None
    """Instead of the age."""
    service: Number | None = None
    """Years of service at the valuation date."""
    hire_date: Date | None = None
    """Instead of the service."""
    pay: Money = dollars(0)
    """Pay for the year that begins on the valuation date."""
    last_year_pay: Money | None = None
    """Instead of that: pay for the year just ended."""
    years_averaged: Whole = 1
    """How many final years of pay the benefit is based on."""
    monthly_benefit_per_year: Money = dollars(0)
    """In a flat dollar plan, the monthly benefit for a year of service."""
    accrual_rate: Rate | None = None
    """In a final pay plan, the percentage of pay for a year of service."""
    first_years: Whole | None = None
    """The years of service to which that rate applies, if not to all."""
    later_monthly_benefit_per_year: Money = dollars(0)
    """The monthly benefit for each year after those."""
    later_accrual_rate: Rate | None = None
    """The percentage of pay for each year after those."""
    normal_retirement_age: Age = 65
    """The age from which a pension is not reduced, and to which a leaver's is deferred."""
    early_reductions: list[EarlyReduction] = Field(default=[])
    """The reduction for early retirement, counting back from normal retirement age."""
    vesting_service: Whole = 5
    """The years of service after which a leaver keeps the accrued benefit."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        self.check_formula(has_another=bool(self.monthly_benefit_per_year or self.accrual_rate))
        if not self.formula and bool(self.monthly_benefit_per_year) == bool(self.accrual_rate):
            raise FactError("accrual_rate", "give either this or the monthly benefit per year")
        if self.benefit_formula.uses_pay and bool(self.pay) == bool(self.last_year_pay):
            raise FactError("pay", "give either this year's pay or last year's")
        if not 1 <= self.years_averaged <= 10:
            raise FactError("years_averaged", "must be from 1 to 10")
        if self.decrements_before_retirement:
            self.check_own_mortality()
        return self

    @cached_property
    def benefit_formula(self) -> BenefitFormula:
        if self.formula:
            return self.formula
        if self.accrual_rate:
            first, later = (
                Tier(rate=self.accrual_rate),
                Tier(rate=self.later_accrual_rate or percent(0)),
            )
        else:
            first = Tier(monthly_amount=self.monthly_benefit_per_year)
            later = Tier(monthly_amount=self.later_monthly_benefit_per_year)
        if not self.first_years:
            return BenefitFormula(tiers=[first if self.first_years is None else later])
        if not (later.rate or later.monthly_amount):
            return BenefitFormula(tiers=[first], service_cap=number(self.first_years))
        return BenefitFormula(
            tiers=[first.model_copy(update={"years": number(self.first_years)}), later]
        )


@dataclass(eq=False)
class ActiveLife(CostLife):
    facts: ActiveFacts
    pay: dict[int, Quantity]

    @classmethod
    def of(cls, w: Working, facts: ActiveFacts) -> "ActiveLife":
        today = facts.valuation_date
        year = PlanYear.of(w.law_year, start=today, valued=today)
        age = age_on(year.start, facts.birth_date, facts.age, facts.age_basis)
        if facts.hire_date and facts.hire_date > year.start:
            raise FactError("hire_date", "is after the valuation date")
        if age > facts.retirement_age:
            raise FactError("retirement_age", "has already passed")
        pay = facts.pay
        if facts.last_year_pay:
            pay = w.step("current_pay", accumulate(facts.last_year_pay, facts.salary_scale, 1))
        life = cls(w, facts.basis, year, age, "active", facts, {year.start.year: pay})
        w.note("age", age)
        w.note("service", life.service)
        w.note("counts_months", facts.service is None and life.service != int(life.service))
        return life

    @property
    def normal_age(self) -> int:
        return self.facts.normal_retirement_age

    @property
    def early_terms(self) -> EarlyRetirement:
        return EarlyRetirement.model_construct()

    @property
    def formula(self) -> BenefitFormula:
        return self.facts.benefit_formula

    @property
    def years_averaged(self) -> int:
        return self.facts.years_averaged

    @cached_property
    def service(self) -> Quantity:
        facts = self.facts
        return service_on(self.year.start, facts.hire_date, facts.service, facts.part_years)

    @property
    def known_pay(self) -> dict[int, Quantity]:
        return self.pay

    @property
    def stated_pay_limits(self) -> dict[int, Quantity]:
        return self.facts.pay_limits

    @property
    def vesting(self) -> Schedule:
        return {self.facts.vesting_service: percent(100)}

    def early_factor(self, w: Working, start_age: int, exit_age: int) -> Quantity | None:
        return early_factor(self.facts.early_reductions, self.normal_age, start_age)
