"""Average pay, with each year held to its IRC 401(a)(17) limit."""

from collections.abc import Mapping
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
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
from rules.model.plan.formula import AveragePeriod

# Pay for any earlier year takes this year's limit: 26 CFR 1.401(a)(17)-1(b)(2).
_FIRST_LIMIT_YEAR = 1994
# No limit since 1994 has been lower, so pay up to this needs no look-up.
LOWEST_PAY_LIMIT = 150_000


class AveragePayFacts(Facts):
    pay: dict[Year, Money] = Field(default={})
    """Pay by the calendar year in which each 12-month period begins."""
    pay_by_employer: dict[str, dict[Year, Money]] = Field(default={})
    """Instead of pay, in a plan of several employers: each employer's pay, limited separately."""
    years_averaged: Whole | None = None
    """How many years the plan averages. Leave it out for a career average."""
    period: AveragePeriod = "highest_consecutive"
    """Which years are averaged."""
    within_last_years: Whole | None = None
    """Only this many of the latest years may be chosen."""
    short_years: dict[Year, Whole] = Field(default={})
    """The months in any short plan year. Not for a part year of employment."""
    pay_limits: dict[Year, Money] = Field(default={})
    """Limits to use instead of the published ones, by year."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if bool(self.pay) == any(self.pay_by_employer.values()):
            raise FactError("pay", "give either pay or pay by employer, for at least one year")
        for name in ("years_averaged", "within_last_years"):
            if getattr(self, name) == 0:
                raise FactError(name, "must be at least 1")
        for year, months in self.short_years.items():
            if not 1 <= months <= 12:
                raise FactError(f"short_years.{year}", "must be from 1 to 12 months")
        return self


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
    limit_year = max(year, _FIRST_LIMIT_YEAR)
    if limit_year not in limits and paid <= fraction(months, 12) * LOWEST_PAY_LIMIT:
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


@rule(
    "Average pay under IRC 401(a)(17)",
    topic="benefit-limits",
    example={
        "pay": {"2022": 320_000, "2023": 325_000, "2024": 360_000, "2025": 340_000},
        "years_averaged": 3,
    },
)
def average_pay(w: Working, facts: AveragePayFacts) -> Quantity:
    """A plan may count no more of a year's pay than that year's limit, and then averages."""
    histories = list(facts.pay_by_employer.values()) or [facts.pay]
    years = sorted({year for history in histories for year in history})
    if facts.within_last_years:
        years = [year for year in years if year > years[-1] - facts.within_last_years]
    if facts.period == "final" and facts.years_averaged:
        years = years[-facts.years_averaged :]
    months = {year: facts.short_years.get(year, 12) for year in years}
    capped = {
        year: capped_pay(
            w.part("year", year),
            year,
            [history[year] for history in histories if year in history],
            facts.pay_limits,
            months=months[year],
        )
        for year in years
    }
    chosen = _years_to_average(capped, facts)
    w.note("chosen_years", chosen)
    amounts = [capped[year] for year in chosen]
    if all(months[year] == 12 for year in chosen):
        return w.step("average_pay", average(amounts))
    covered = fraction(sum(months[year] for year in chosen), 12)
    return w.step("average_pay", total(amounts) / covered, unit=Unit.MONEY)
