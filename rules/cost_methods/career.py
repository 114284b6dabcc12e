"""One active participant under a plan's formula."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import age_nearest
from rules.actuarial.interest import accumulate, discount
from rules.core import (
    Age,
    Date,
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    Share,
    Whole,
    Working,
    average,
    dollars,
    number,
    total,
)
from rules.cost_methods.basis import Basis
from rules.model.people.life import Life
from rules.model.plan.periodic_rate import by_year_or_month, over_tiers, periodic, rate_tier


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


class CareerFacts(Basis, Life):
    valuation_date: Date | None = None
    """Needed only with dates of birth and hire. January 1 of the law year if left out."""
    age: Age | None = None
    """Age at the valuation date."""
    birth_date: Date | None = None
    """Instead of the age."""
    service: Whole | None = None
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
    retirement_rates: dict[Age, Share] = Field(default={})
    """The chance of retiring on reaching each age before the last."""
    active_lives: dict[Age, Number] = Field(default={})
    """Instead of those rates: the lives still working at each age, where retirement is the only
    decrement."""
    termination_rates: dict[Age, Share] = Field(default={})
    """The chance of leaving on reaching each age."""
    vesting_service: Whole = 5
    """The years of service after which a leaver keeps the accrued benefit."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.monthly_benefit_per_year) == bool(self.accrual_rate):
            raise FactError("accrual_rate", "give either this or the monthly benefit per year")
        if self.accrual_rate and bool(self.pay) == bool(self.last_year_pay):
            raise FactError("pay", "give either this year's pay or last year's")
        if not 1 <= self.years_averaged <= 10:
            raise FactError("years_averaged", "must be from 1 to 10")
        if self.active_lives and self.retirement_rates:
            raise FactError("active_lives", "cannot be given with retirement rates")
        return self


@dataclass(frozen=True)
class Career:
    facts: CareerFacts
    age: int
    service: int
    pay: Quantity

    def pay_at(self, age: int) -> Quantity:
        """Pay for the year that begins at this age."""
        if age < self.age:
            return discount(self.pay, self.facts.salary_scale, self.age - age)
        scale = self.facts.salary_scale
        return accumulate(self.pay, scale, age - self.age) if scale else self.pay

    def final_pay(self, age: int) -> Quantity:
        """The average pay on which a pension earned by this age is based."""
        if not self.facts.salary_scale:
            return self.pay
        years = max(min(self.facts.years_averaged, self.service_at(age)), 1)
        return average(self.pay_at(age - back) for back in range(years, 0, -1))

    def service_at(self, age: int) -> int:
        return self.service + age - self.age

    def pension(self, service: int, final_pay: Quantity, *, after: int = 0) -> Quantity:
        """The yearly pension earned by the years of service that follow the first `after`."""
        facts = self.facts
        bend = service if facts.first_years is None else min(facts.first_years, service)
        spans = (max(bend - after, 0), service - max(bend, after))
        if facts.accrual_rate:
            rates = (facts.accrual_rate, facts.later_accrual_rate)
        else:
            rates = (facts.monthly_benefit_per_year, facts.later_monthly_benefit_per_year)
        earned = [
            rate if years == 1 else rate * years
            for rate, years in zip(rates, spans, strict=True)
            if rate and years
        ]
        if not earned:
            return dollars(0)
        return total(earned) * (final_pay if facts.accrual_rate else 12)


def years_since(field: str, start: date | None, given: int | None, on: date) -> int:
    """An age or a length of service: as given, or to the nearest year from a date."""
    if given is not None:
        return given
    if start is None:
        raise FactError(field, "is needed, or the years since then")
    if start > on:
        raise FactError(field, "is after the valuation date")
    return age_nearest(start, on)


def career_of(w: Working, facts: CareerFacts) -> Career:
    today = facts.valuation_date or date(w.law_year, 1, 1)
    age = years_since("birth_date", facts.birth_date, facts.age, today)
    service = years_since("hire_date", facts.hire_date, facts.service, today)
    if age > facts.retirement_age:
        raise FactError("retirement_age", "has already passed")
    w.note("age", age)
    w.note("service", service)
    pay = facts.pay
    if facts.last_year_pay:
        pay = w.step("current_pay", accumulate(facts.last_year_pay, facts.salary_scale, 1))
    return Career(facts, age, service, pay)


def early_factor(reductions: Sequence[EarlyReduction], years_early: int) -> Quantity:
    """The part of the accrued benefit that is paid to someone who retires this early."""
    tiers = [rate_tier(periodic(t.rate, t.per_month), t.years, t.months) for t in reductions]
    factor = number(1)
    for cut in over_tiers(tiers, 12 * years_early)[0]:
        factor -= cut
    if factor < 0:
        raise FactError("early_reductions", "come to more than the whole benefit")
    return factor
