"""The accrued benefit that comes from an employee's mandatory contributions."""

from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import accumulate, one_plus
from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, benefit_from
from rules.benefits.hybrid.annuity_purchase import AnnuityPurchaseFacts, annuity_from
from rules.benefits.service.vesting import with_own_benefit
from rules.core import (
    Age,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Rate,
    Share,
    Working,
    Year,
    dollars,
    fraction,
    number,
    percent,
    rule,
)
from rules.model.plan.accrual_terms import ContributionTiming

_YEARS_EARNING = {"year_end": number(0), "mid_year": fraction(1, 2), "year_start": number(1)}


class EmployeeContributionFacts(AnnuityPurchaseFacts):
    contributions: dict[Year, Money] = Field(default={})
    """Mandatory contributions by plan year."""
    pay: dict[Year, Money] = Field(default={})
    """Instead of contributions: the pay on which they were made."""
    contribution_rate: Rate | None = None
    """With pay: the rate of mandatory contributions."""
    contributions_paid: ContributionTiming = "year_end"
    """When each year's contribution begins to earn interest."""
    opening_balance: Money = dollars(0)
    """Contributions with interest at the start of the first year given."""
    mid_term_rates_120: dict[Year, Rate] = Field(default={})
    """120% of the federal mid-term rate for the first month of each plan year."""
    determination_year: Year | None = None
    """The benefit is determined on the first day of this plan year. By default, the law year."""
    age: Number
    """The participant's age on the determination date."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    rate_417e: Rate | None = None
    """The IRC 417(e)(3) rate on the determination date, as a single rate."""
    accumulation_factor: Factor | None = None
    """Instead of that rate: what $1 grows to by normal retirement age at the 417(e) rates."""
    accrued_benefit: Money | None = None
    """The total accrued benefit. Without it, the result is the employee-derived benefit."""
    benefit: AccruedBenefitFacts | None = None
    """Instead of the accrued benefit: the facts from which to work it out."""
    vested_percent: Share = percent(100)
    """The vested percentage of the employer-derived benefit."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.pay) != (self.contribution_rate is not None):
            raise FactError("contribution_rate", "and pay must be given together")
        if self.pay and self.contributions:
            raise FactError("contributions", "give either contributions or pay")
        if self.benefit and self.benefit.period != self.period:
            raise FactError("period", "must be the same as that of the benefit")
        if self.vested_percent > 1:
            raise FactError("vested_percent", "cannot exceed 100%")
        return self


def _accumulated(w: Working, facts: EmployeeContributionFacts) -> Quantity:
    paid = dict(facts.contributions)
    if facts.contribution_rate is not None:
        paid = {year: facts.contribution_rate * pay for year, pay in facts.pay.items()}
    end = facts.determination_year or w.law_year
    if paid and max(paid) >= end:
        raise FactError("determination_year", "must come after the last year of contributions")
    rates = facts.mid_term_rates_120
    first = min([*paid, *(rates if facts.opening_balance else ())], default=end)
    balance, earning = facts.opening_balance, _YEARS_EARNING[facts.contributions_paid]
    for year in range(first, end):
        part = w.part("year", year)
        added = part.step("contribution", paid.get(year, dollars(0)))
        if balance or earning:
            if year not in rates:
                raise FactError(f"mid_term_rates_120.{year}", "is needed")
            rate = part.step("rate", rates[year], "IRC 411(c)(2)(C)(iii)(I)", label="Interest rate")
            added = balance * one_plus(rate) + accumulate(added, rate, earning)
        balance = part.step("balance", added, label="Balance at year end")
    return w.step("accumulated_contributions", balance, "IRC 411(c)(2)(C)")


def _projected(facts: EmployeeContributionFacts, balance: Quantity) -> Quantity:
    if facts.age >= facts.normal_retirement_age:
        return balance
    if facts.accumulation_factor:
        return balance * facts.accumulation_factor
    if facts.rate_417e is None:
        raise FactError("rate_417e", "is needed to project to normal retirement age")
    years = number(facts.normal_retirement_age - facts.age.value)
    return accumulate(balance, facts.rate_417e, years)


@rule(
    "Benefit from mandatory employee contributions",
    topic="accrued-benefits",
    cites="IRC 401(a)(17); IRC 411(a)(1); IRC 411(a)(7)(A); IRC 411(b)(1)(C); IRC 411(b)(4)(C); "
    "IRC 411(c)(1); IRC 411(c)(2)(B); IRC 411(c)(2)(C); IRC 411(c)(2)(C)(iii)(I); "
    "IRC 411(c)(2)(C)(iii)(II); IRC 417(e); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d)",
    example={
        "contributions": {"2023": 2_000, "2024": 2_100, "2025": 2_200},
        "mid_term_rates_120": {"2024": "5.25%", "2025": "5.1%"},
        "age": 45,
        "rate_417e": "5%",
        "annuity_factor": 12.5,
        "accrued_benefit": 3_000,
        "vested_percent": "20%",
    },
)
def employee_derived_benefit(w: Working, facts: EmployeeContributionFacts) -> Quantity:
    """Mandatory contributions with statutory interest buy a benefit that is always vested."""
    projected = _projected(facts, _accumulated(w, facts))
    projected = w.step("value_at_retirement", projected, "IRC 411(c)(2)(C)(iii)(II)")
    own = annuity_from(projected, facts)
    own = w.step("employee_derived", own, "IRC 411(c)(2)(B)", label="Employee-derived benefit")
    if facts.accrued_benefit is None and facts.benefit is None:
        return own
    accrued = benefit_from(w, "accrued_benefit", facts.accrued_benefit, facts.benefit)
    return with_own_benefit(w, accrued, own, facts.vested_percent)
