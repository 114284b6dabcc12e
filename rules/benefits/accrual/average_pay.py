"""Average pay, with each year held to its IRC 401(a)(17) limit."""

from collections.abc import Mapping
from datetime import date
from fractions import Fraction
from itertools import groupby
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_days, add_months
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Unit,
    Whole,
    Working,
    Year,
    average,
    fraction,
    least,
    rule,
    total,
)
from rules.model.people.career import MonthlyPay, check_months, pay_by_month
from rules.model.plan.formula import AveragePeriod, PartYearPay


class AveragePayFacts(Facts):
    pay: dict[Year, Money] = Field(default={})
    """Pay by the calendar year in which each 12-month period begins."""
    pay_by_employer: dict[str, dict[Year, Money]] = Field(default={})
    """Instead of pay, in a plan of several employers: each employer's pay, limited separately."""
    pay_by_month: list[MonthlyPay] = Field(default=[])
    """Instead, in a plan that averages months: each monthly rate of pay, in order."""
    last_month: Date | None = None
    """With those: a day in the last month of pay."""
    months_averaged: Whole | None = None
    """With those: how many consecutive months the plan averages, such as 36."""
    years_averaged: Whole | None = None
    """How many years the plan averages. Leave it out for a career average."""
    period: AveragePeriod = "highest_consecutive"
    """Which years are averaged."""
    within_last_years: Whole | None = None
    """Only this many of the latest years may be chosen."""
    short_years: dict[Year, Whole] = Field(default={})
    """The months in any short plan year. Not for a part year of employment."""
    part_years: dict[Year, Whole] = Field(default={})
    """The months worked in any part year of employment."""
    part_year_pay: PartYearPay = "as_paid"
    """How the plan's average takes those years."""
    pay_limits: dict[Year, Money] = Field(default={})
    """Limits to use instead of the published ones, by year."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.pay) + any(self.pay_by_employer.values()) + bool(self.pay_by_month) != 1:
            reason = "give either pay or pay by employer, for at least one year, or pay by month"
            raise FactError("pay", reason)
        for name in ("years_averaged", "within_last_years", "months_averaged"):
            if getattr(self, name) == 0:
                raise FactError(name, "must be at least 1")
        for name in ("short_years", "part_years"):
            for year, months in getattr(self, name).items():
                if not 1 <= months <= 12:
                    raise FactError(f"{name}.{year}", "must be from 1 to 12 months")
        if self.pay_by_month:
            self._check_months()
        elif self.months_averaged:
            raise FactError("pay_by_month", "is needed to average months")
        return self

    def _check_months(self) -> None:
        check_months(self.pay_by_month)
        if self.last_month is None or self.last_month < self.pay_by_month[0].since:
            raise FactError("last_month", "is needed, and cannot be before the first month of pay")
        if self.years_averaged or not self.months_averaged:
            raise FactError("months_averaged", "is needed with pay by month, in place of years")
        if self.period == "highest":
            raise FactError("period", "must be consecutive or final where months are averaged")

    @property
    def by_year(self) -> dict[int, list[Quantity]]:
        """Each year's pay from each employer, in order of years."""
        histories = list(self.pay_by_employer.values()) or [self.pay]
        years = sorted({year for history in histories for year in history})
        return {year: [each[year] for each in histories if year in each] for year in years}


def capped_pay(
    w: Working,
    year: int,
    pay: list[Quantity],
    limits: Mapping[int, Quantity],
    *,
    months: int = 12,
) -> Quantity:
    """One year's pay from each employer, held to the limit of that year."""
    paid = w.step("pay", total(pay))
    limit_year = max(year, w.law.first_pay_limit_year)
    if limit_year not in limits and paid.value <= w.law.lowest_pay_limit.value * months / 12:
        return w.step("capped_pay", paid, "IRC 401(a)(17)")
    limit = w.figure("pay_limit", "comp_limit_401a17", limit_year, given=limits.get(limit_year))
    if months < 12:
        limit = w.step(
            "prorated_limit", limit * fraction(months, 12), "26 CFR 1.401(a)(17)-1(b)(3)(iii)"
        )
    citation = "26 CFR 1.401(a)(17)-1(b)(4)" if len(pay) > 1 else "26 CFR 1.401(a)(17)-1(b)(2)"
    return w.step("capped_pay", total(least(amount, limit) for amount in pay), citation)


def _years_to_average(capped: Mapping[int, Quantity], facts: AveragePayFacts) -> list[int]:
    years = sorted(capped)
    length = min(facts.years_averaged or len(years), len(years))
    if facts.period == "highest":
        return sorted(sorted(years, key=lambda year: capped[year])[-length:])
    runs = [years[start : start + length] for start in range(len(years) - length + 1)]
    if facts.period == "final":
        return runs[-1]
    return max(reversed(runs), key=lambda run: total(capped[year] for year in run))


def _best_months(
    w: Working, facts: AveragePayFacts, last_month: date
) -> dict[date, list[Quantity]]:
    """The months that are averaged, in 12-month periods by their first days.

    Each period has the limit of the year in which it begins: 26 CFR 1.401(a)(17)-1(b)(3)(ii).
    """
    by_month = pay_by_month(facts.pay_by_month, last_month)
    days = list(by_month)[-12 * (facts.within_last_years or len(by_month)) :]
    length = min(facts.months_averaged or len(days), len(days))

    def periods(start: int) -> dict[date, list[Quantity]]:
        run = days[start : start + length]
        return {run[n]: [by_month[day] for day in run[n : n + 12]] for n in range(0, length, 12)}

    def counted(first_day: date, pay: list[Quantity]) -> Fraction:
        paid, year = sum(each.value for each in pay), first_day.year
        year, part = max(year, w.law.first_pay_limit_year), Fraction(len(pay), 12)
        if year not in facts.pay_limits and paid <= w.law.lowest_pay_limit.value * part:
            return Fraction(paid)
        limit = facts.pay_limits.get(year) or w.figures.value("comp_limit_401a17", year)
        return Fraction(min(paid, limit.value * part))

    latest = len(days) - length
    runs = map(periods, [latest] if facts.period == "final" else range(latest, -1, -1))
    return max(runs, key=lambda run: sum(counted(*period) for period in run.items()))


def _in_twelve_months(
    w: Working, facts: AveragePayFacts, last_month: date
) -> tuple[dict[int, list[Quantity]], dict[int, int]]:
    periods = _best_months(w, facts, last_month)
    ends = {first: add_days(add_months(first, len(pay)), -1) for first, pay in periods.items()}
    w.note("periods", {first.year: (first, last) for first, last in ends.items()})
    pay = {
        first.year: [total(len(list(run)) * amount for amount, run in groupby(amounts))]
        for first, amounts in periods.items()
    }
    return pay, {first.year: len(amounts) for first, amounts in periods.items()}


def _in_years(facts: AveragePayFacts) -> dict[int, list[Quantity]]:
    """The pay of the years from which the plan may choose."""
    pay, parts = facts.by_year, facts.part_years
    if facts.part_year_pay == "left_out":
        pay = {year: each for year, each in pay.items() if year not in parts} or pay
    elif facts.part_year_pay == "annualized":
        pay |= {y: [each * fraction(12, parts[y]) for each in pay[y]] for y in parts if y in pay}
    years = list(pay)
    if facts.within_last_years:
        years = [year for year in years if year > years[-1] - facts.within_last_years]
    if facts.period == "final" and facts.years_averaged:
        years = years[-facts.years_averaged :]
    return {year: pay[year] for year in years}


@rule(
    "Average pay under IRC 401(a)(17)",
    topic="benefit-limits",
    cites="IRC 401(a)(17); 26 CFR 1.401(a)(17)-1(b)(2); 26 CFR 1.401(a)(17)-1(b)(3)(ii); "
    "26 CFR 1.401(a)(17)-1(b)(3)(iii); 26 CFR 1.401(a)(17)-1(b)(4)",
    example={
        "pay": {"2022": 320_000, "2023": 325_000, "2024": 360_000, "2025": 340_000},
        "years_averaged": 3,
    },
)
def average_pay(w: Working, facts: AveragePayFacts) -> Quantity:
    """A plan may count no more of a year's pay than that year's limit, and then averages."""
    if facts.pay_by_month and facts.last_month:
        pay, months = _in_twelve_months(w, facts, facts.last_month)
    else:
        pay = _in_years(facts)
        months = {year: facts.short_years.get(year, 12) for year in pay}
    capped = {
        year: capped_pay(w.part("year", year), year, paid, facts.pay_limits, months=months[year])
        for year, paid in pay.items()
    }
    chosen = _years_to_average(capped, facts)
    w.note("chosen_years", chosen)
    amounts = [capped[year] for year in chosen]
    if all(months[year] == 12 for year in chosen):
        return w.step("average_pay", average(amounts))
    covered = fraction(sum(months[year] for year in chosen), 12)
    return w.step("average_pay", total(amounts) / covered, unit=Unit.MONEY)
