"""The minimum benefit of a non-key employee in a top-heavy defined benefit plan."""

from datetime import date
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.actuarial.interest import accumulate
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.core import (
    Count,
    Date,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Rate,
    Unit,
    Whole,
    Working,
    Year,
    dollars,
    excess,
    greatest,
    least,
    number,
    percent,
    rule,
)
from rules.model.people.life import Life
from rules.model.people.service import years_served
from rules.model.plan.formula import BenefitFormula, formula_benefit
from rules.model.plan.vesting_schedules import SCHEDULES, percent_after


class TopHeavyMinimumFacts(Life):
    key_employee: bool = False
    """A key employee has no minimum."""
    hire_date: Date | None = None
    """With the date below, for elapsed time. Otherwise each year of pay is a year of service."""
    participation_date: Date | None = None
    """The date of entry, if later. The minimum accrues only to participants."""
    as_of: Date | None = None
    """The date of the accrued benefit, or the last day worked."""
    top_heavy_years: list[Year] | None = None
    """The plan years in which the plan was top-heavy. Leave it out if it always was."""
    years_no_key_benefited: list[Year] = Field(default=[])
    """Years in which no key or former key employee benefited, as in a frozen plan."""
    hours: dict[Year, Count] = Field(default={})
    """Hours by year, if the plan counts them. A year not listed has at least 1,000."""
    top_heavy_service: Number | None = None
    """The years that count toward the minimum, if the problem gives them."""
    pay: dict[Year, Money] = Field(default={})
    """Pay by year, before the IRC 401(a)(17) limit."""
    pay_limits: dict[Year, Money] = Field(default={})
    """Limits to use instead of the published ones, by year."""
    high_five_pay: Money | None = None
    """The average pay for the minimum, if the problem gives it."""
    plan_benefit: Money | None = None
    """The annual accrued benefit under the plan's own formula, if the problem gives it."""
    accrual_rate: Rate | None = None
    """Or the formula: this share of average pay for each year of service."""
    plan_years_averaged: Whole = 5
    """The consecutive years of highest pay that the formula averages."""
    years_of_service: Number | None = None
    """Service for the formula and for vesting, if it does not follow from the dates or pay."""
    account: Money | None = None
    """Or a cash balance account."""
    crediting_rate: Rate = percent(0)
    """The rate at which the account is projected."""
    years_to_retirement: Whole = 0
    """The years until normal retirement age. Leave it out if the account is already projected."""
    monthly_annuity_factor: Factor | None = None
    """The account needed at normal retirement age for $1 a month."""
    vesting: Literal["six_year_graded", "three_year_cliff"] | None = None
    """Name the top-heavy schedule to find the vested benefit."""
    monthly: bool = False
    """State the result by the month."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not self.pay and self.high_five_pay is None:
            raise FactError("pay", "is needed, or the high-five average")
        formulas = (self.plan_benefit, self.accrual_rate, self.account)
        if sum(formula is not None for formula in formulas) > 1:
            raise FactError("plan_benefit", "give only one of this, an accrual rate or an account")
        if (self.account is None) != (self.monthly_annuity_factor is None):
            raise FactError("monthly_annuity_factor", "and the account go together")
        if self.plan_years_averaged == 0:
            raise FactError("plan_years_averaged", "must be at least 1")
        for name in ("hire_date", "participation_date"):
            if (day := getattr(self, name)) and (self.as_of is None or self.as_of < day):
                raise FactError("as_of", f"is needed, on or after the {name.replace('_', ' ')}")
        return self


def _worked_enough(w: Working, facts: TopHeavyMinimumFacts, year: int) -> bool:
    return year not in facts.hours or facts.hours[year] >= w.law.top_heavy_hours


def _service_by_year(
    w: Working, facts: TopHeavyMinimumFacts, start: date | None
) -> dict[int, Quantity]:
    if start is None or facts.as_of is None:
        years = sorted({*facts.pay, *facts.hours} or facts.top_heavy_years or ())
        return {year: number(1) for year in years if _worked_enough(w, facts, year)}
    service = {}
    for year in range(start.year, facts.as_of.year + 1):
        elapsed = years_served(max(start, date(year, 1, 1)), min(facts.as_of, date(year, 12, 31)))
        if elapsed and _worked_enough(w, facts, year):
            service[year] = number(1) if facts.hours else elapsed
    return service


def _whole_service(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    if facts.years_of_service is not None:
        return facts.years_of_service
    if not (facts.hire_date or facts.pay):
        raise FactError("years_of_service", "is needed, or a hire date")
    by_year = _service_by_year(w, facts, facts.hire_date or facts.participation_date)
    return number(sum(years.value for years in by_year.values()))


def _top_heavy_service(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    if facts.top_heavy_service is not None:
        return facts.top_heavy_service
    start = facts.participation_date or facts.hire_date
    limited = facts.top_heavy_years is not None or facts.years_no_key_benefited
    if start is None and not limited and facts.years_of_service is not None:
        return facts.years_of_service
    if not (start or facts.pay or facts.top_heavy_years):
        raise FactError("top_heavy_service", "is needed, or the dates or years that give it")
    frozen = {y for y in facts.years_no_key_benefited if y >= w.law.first_top_heavy_freeze_year}
    counted = {
        year: service
        for year, service in _service_by_year(w, facts, start).items()
        if year >= w.law.first_top_heavy_year
        and year not in frozen
        and (facts.top_heavy_years is None or year in facts.top_heavy_years)
    }
    w.note("counted_years", list(counted))
    return number(sum(service.value for service in counted.values()))


def _high_five_pay(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    if facts.high_five_pay is not None:
        return facts.high_five_pay
    latest = max(facts.top_heavy_years or facts.pay)
    last = w.step("last_testing_year", min(latest, max(facts.pay)), "IRC 416(c)(1)(D)(iii)")
    w.note("later_pay_ignored", last < max(facts.pay))
    pay = {y: paid for y, paid in facts.pay.items() if y <= last and _worked_enough(w, facts, y)}
    if not pay:
        return dollars(0)
    history = AveragePayFacts(
        pay=pay, years_averaged=w.law.top_heavy_years_averaged, pay_limits=facts.pay_limits
    )
    return average_pay(w.part("high_five", label="Top-heavy average"), history)


def counted_service(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    return w.step("top_heavy_service", _top_heavy_service(w, facts), "IRC 416(c)(1)(C)")


def testing_period_pay(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    return w.step("high_five_pay", _high_five_pay(w, facts), "IRC 416(c)(1)(D)")


def _minimum(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    if facts.key_employee:
        return w.step(
            "top_heavy_minimum", dollars(0), "IRC 416(c)(1)(A)", label="Top-heavy minimum"
        )
    years = counted_service(w, facts)
    w.note("uncapped_percent", earned := w.law.top_heavy_accrual * years)
    share = w.step(
        "minimum_percent",
        least(earned, w.law.top_heavy_most_accrued),
        "IRC 416(c)(1)(B)",
        label="Top-heavy percentage",
    )
    pay = testing_period_pay(w, facts)
    return w.step("top_heavy_minimum", share * pay, "IRC 416(c)(1)(A)", label="Top-heavy minimum")


def _plan_benefit(w: Working, facts: TopHeavyMinimumFacts) -> Quantity | None:
    if facts.account is not None and facts.monthly_annuity_factor:
        projected = accumulate(facts.account, facts.crediting_rate, facts.years_to_retirement)
        return w.step("projected_account", projected) / facts.monthly_annuity_factor * 12
    if facts.accrual_rate is None:
        return facts.plan_benefit
    if facts.pay:
        history = AveragePayFacts(
            pay=facts.pay, years_averaged=facts.plan_years_averaged, pay_limits=facts.pay_limits
        )
        pay = average_pay(w.part("plan_pay", label="Plan average"), history)
    elif (
        facts.high_five_pay is not None
        and facts.plan_years_averaged == w.law.top_heavy_years_averaged
    ):
        pay = facts.high_five_pay
    else:
        raise FactError("pay", "is needed for the plan's average")
    years = w.step("benefit_service", _whole_service(w, facts))
    return formula_benefit(None, BenefitFormula(rate=facts.accrual_rate), years, pay)


def account_shortfall(
    w: Working, minimum: Quantity, benefit: Quantity, monthly_factor: Quantity
) -> Quantity:
    shortfall = excess(minimum, over=benefit) / 12 * monthly_factor
    return w.step("account_shortfall", shortfall, unit=Unit.MONEY)


@rule(
    "Top-heavy minimum benefit",
    topic="top-heavy",
    cites="IRC 416(b)(1); IRC 416(c)(1)(A); IRC 416(c)(1)(B); IRC 416(c)(1)(C); IRC 416(c)(1)(D); "
    "IRC 416(c)(1)(D)(iii)",
    calls=[average_pay],
    example={
        "pay": {"2022": 50_000, "2023": 52_000, "2024": 55_000, "2025": 60_000},
        "top_heavy_years": [2022, 2023, 2024],
        "accrual_rate": "1%",
    },
)
def top_heavy_minimum(w: Working, facts: TopHeavyMinimumFacts) -> Quantity:
    """A non-key employee's accrued benefit is at least 2% of high-five average pay for each
    top-heavy year of service, up to 20%.
    """
    benefit = minimum = _minimum(w, facts)
    if (formula := _plan_benefit(w, facts)) is not None:
        formula = w.step("plan_benefit", formula)
        benefit = w.step("accrued_benefit", greatest(formula, minimum))
        if facts.monthly_annuity_factor and minimum > formula:
            account_shortfall(w, minimum, formula, facts.monthly_annuity_factor)
    if facts.vesting:
        years = w.step("vesting_service", int(_whole_service(w, facts)))
        vested = percent_after(SCHEDULES[facts.vesting], years)
        vested = w.step("vested_percent", vested, "IRC 416(b)(1)")
        benefit = w.step("vested_benefit", benefit * vested)
    return w.step("monthly_benefit", benefit / 12) if facts.monthly else benefit
