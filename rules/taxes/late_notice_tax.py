"""The excise tax for failing to give notice of a significant cut in future accruals."""

from collections import defaultdict
from datetime import date
from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    Count,
    Date,
    FactError,
    Facts,
    Quantity,
    Working,
    count,
    least,
    rule,
    total,
)


class NotifiedGroup(Facts):
    individuals: Count
    """Affected participants and alternate payees who were notified late."""
    notified_on: Date | None = None
    """When they were given the notice."""
    days: Count | None = None
    """Instead of that date: the days for which the tax runs, all in one tax year."""

    @model_validator(mode="after")
    def _has_one_period(self) -> Self:
        if (self.notified_on is None) == (self.days is None):
            raise FactError("notified_on", "give either this or the number of days")
        return self


class LateNoticeTaxFacts(Facts):
    groups: list[NotifiedGroup] = Field(min_length=1)
    """Those notified late, grouped by when."""
    failure_date: Date | None = None
    """The first day of the failure. It and the day of notice both count."""
    reasonable_diligence: bool = False
    """The employer exercised reasonable diligence to give the notice."""
    discovered_on: Date | None = None
    """When it first knew, or should have known, of the failure. If left out, from the start."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        later = [*(group.notified_on for group in self.groups), self.discovered_on]
        for day in filter(None, later):
            if self.failure_date is None or day < self.failure_date:
                raise FactError("failure_date", "is needed, on or before every other date")
        return self


def _days_by_year(w: Working, facts: LateNoticeTaxFacts, group: NotifiedGroup) -> dict[int, int]:
    """The days taxed in each calendar tax year."""
    first, last = facts.failure_date, group.notified_on
    if first is None or last is None:
        days = {first.year if first else w.law_year: int(group.days or 0)}
    else:
        first = (facts.discovered_on if facts.reasonable_diligence else None) or first
        first = w.step("first_day_taxed", first, "IRC 4980F(b)(2)")
        days = {
            year: (min(last, date(year, 12, 31)) - max(first, date(year, 1, 1))).days + 1
            for year in range(first.year, last.year + 1)
        }
    prompt = facts.reasonable_diligence and sum(days.values()) <= w.law.late_notice_correction_days
    return {} if w.step("corrected_promptly", prompt, "IRC 4980F(c)(2)") else days


@rule(
    "Excise tax on a late notice of reduced accruals",
    topic="excise-taxes",
    cites="IRC 4980F(b)(1); IRC 4980F(b)(2); IRC 4980F(c); IRC 4980F(c)(2); IRC 4980F(c)(3)(A)",
    example={"groups": [{"individuals": 120, "days": 50}], "reasonable_diligence": True},
)
def late_notice_tax(w: Working, facts: LateNoticeTaxFacts) -> Quantity:
    """The tax is $100 a day for each person not notified, with relief and a $500,000 yearly cap
    for an employer that was reasonably diligent.
    """
    by_year: dict[int, list[Quantity]] = defaultdict(list)
    for index, group in enumerate(facts.groups, start=1):
        part = w.part("group", index)
        part.note("group", group)
        for year, days in _days_by_year(part, facts, group).items():
            taxed = part.part("year", year).step("days_taxed", count(max(days, 0)))
            by_year[year].append(w.law.late_notice_daily_tax * group.individuals * taxed)
    taxes = []
    for year, amounts in sorted(by_year.items()):
        part = w.part("year", year)
        tax = part.step(
            "daily_tax",
            total(amounts),
            "IRC 4980F(b)(1)",
            label=f"Tax at {w.law.late_notice_daily_tax} a day",
        )
        if facts.reasonable_diligence:
            tax = part.step(
                "capped_tax", least(tax, w.law.late_notice_yearly_cap), "IRC 4980F(c)(3)(A)"
            )
        taxes.append(tax)
    return w.step("late_notice_tax", total(taxes), label="Excise tax")
