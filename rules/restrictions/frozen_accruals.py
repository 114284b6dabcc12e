"""An accrued benefit that leaves out the months in which IRC 436 stopped accruals."""

from datetime import date
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import add_days, months_between
from rules.core import (
    Date,
    FactError,
    Money,
    Quantity,
    Rate,
    Unit,
    Working,
    dollars,
    number,
    rule,
    total,
)
from rules.core.display import format_date
from rules.model.people.service import years_served
from rules.model.plan.formula import BenefitFormula, formula_benefit
from rules.restrictions.timeline import TimelineFacts, plan_year_periods


class FrozenAccrualFacts(TimelineFacts):
    hire_date: Date
    """When benefit service began."""
    monthly_benefit_per_year: Money | None = None
    """The monthly benefit for each year of service, in a flat-dollar plan."""
    accrual_rate: Rate | None = None
    """Instead: the share of average pay for each year of service."""
    average_pay: Money | None = None
    """Annual average pay, leaving out any raise during a freeze that has not ended."""
    restores_accruals: bool = False
    """Whether the plan automatically restores accruals after a freeze of 12 months or less."""

    @model_validator(mode="after")
    def _one_formula(self) -> Self:
        if self.hire_date > self.as_of:
            raise FactError("hire_date", "is after the day in question")
        by_pay = self.accrual_rate is not None and self.average_pay is not None
        if by_pay == (self.monthly_benefit_per_year is not None):
            raise FactError("monthly_benefit_per_year", "give either it, or a rate and average pay")
        return self


def _freezes(w: Working, facts: TimelineFacts, end: date) -> list[tuple[date, date]]:
    """Each unbroken spell under 60%, as its first day and the day after its last."""
    first_year = max(
        min(each.plan_year for each in facts.certifications),
        w.law.since("has_benefit_restrictions"),
    )
    spells: list[tuple[date, date]] = []
    for year in range(first_year, facts.plan_year_of(facts.as_of) + 1):
        part = w.part("year", year)
        if part.step("new_plan", facts.is_new_plan(year), "IRC 436(g)"):
            continue
        periods = [p for p in plan_year_periods(part, facts, year) if p.start < end]
        part.note("periods", [period for period in periods if period.basis != "unknown"])
        stops = [*(period.start for period in periods[1:]), min(facts.start_of(year + 1), end)]
        for period, stop in zip(periods, stops, strict=True):
            if period.below_60:
                continues = spells and spells[-1][1] == period.start
                spells.append((spells.pop()[0] if continues else period.start, stop))
    return spells


def months_frozen(w: Working, facts: TimelineFacts, hired: date, *, is_restored: bool) -> Quantity:
    """The months since a day that earn nothing. Each spell is a part, noting when it ended."""
    end, lost = add_days(facts.as_of, 1), []
    for start, stop in _freezes(w, facts, end):
        if stop <= hired:
            continue
        part = w.part("freeze", start, label=f"Freeze from {format_date(start)}")
        part.note("until", stop if stop < end else None)
        months = number(months_between(max(start, hired), stop))
        months = part.step("months_lost", months, "IRC 436(e)(1)")
        is_short = stop < end and months_between(start, stop) <= w.law.restored_accrual_months
        if not part.step("restored", is_restored and is_short, "26 CFR 1.436-1(c)(3)"):
            lost.append(months)
    return w.step("months_frozen", total(lost, unit=Unit.NUMBER))


@rule(
    "Accrued benefit after an IRC 436 freeze",
    topic="benefit-restrictions",
    cites="IRC 436; IRC 436(e)(1); IRC 436(g); 26 CFR 1.436-1(c)(3); 26 CFR 1.436-1(h); "
    "26 CFR 1.436-1(h)(2); 26 CFR 1.436-1(h)(4)(ii)(B)",
    example={
        "certifications": [
            {"plan_year": 2024, "issued": "2024-03-15", "aftap": "66%"},
            {"plan_year": 2025, "issued": "2025-08-01", "aftap": "72%"},
        ],
        "hire_date": "2015-01-01",
        "as_of": "2025-12-31",
        "monthly_benefit_per_year": 60,
    },
)
def frozen_accruals(w: Working, facts: FrozenAccrualFacts) -> Quantity:
    """No benefit accrues while the certified or presumed AFTAP is under 60%."""
    frozen = months_frozen(w, facts, facts.hire_date, is_restored=facts.restores_accruals)
    served = years_served(facts.hire_date, facts.as_of)
    employed = w.step("months_employed", number(12 * served.value))
    credited = w.step("months_credited", employed - min(frozen, employed))
    formula = BenefitFormula(monthly_amount=facts.monthly_benefit_per_year or dollars(0))
    if facts.accrual_rate is not None and facts.average_pay is not None:
        by_pay = BenefitFormula(rate=facts.accrual_rate)
        unit = formula_benefit(None, by_pay, number(1), facts.average_pay, "monthly")
        formula = BenefitFormula(monthly_amount=w.step("monthly_benefit_per_year", unit))
    benefit = formula_benefit(None, formula, credited / 12, dollars(0), "monthly")
    return w.step("monthly_benefit", benefit, places=2)
