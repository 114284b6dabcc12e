"""When an employee meets a plan's age and service conditions, and when participation begins."""

from collections.abc import Iterator
from datetime import date
from itertools import chain, count
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import add_days, add_months, add_years
from rules.core import (
    Age,
    Date,
    FactError,
    Number,
    Whole,
    Working,
    Year,
    rule,
)
from rules.model.people.life import Life
from rules.model.plan.accrual_terms import EntryDates, LaterPeriods

_MONTHS_APART = {"monthly": 1, "quarterly": 3, "semiannual": 6, "annual": 12}


class EntryDateFacts(Life):
    birth_date: Date | None = None
    """The employee's date of birth, needed if the plan has an age condition."""
    hire_date: Date
    """The first day of employment."""
    minimum_age: Age = 21
    """The plan's age condition."""
    months_of_service: Whole = 12
    """The plan's service condition, in months: 12 or 24 where hours are counted."""
    entry_dates: EntryDates = "latest_allowed"
    """The plan's entry dates, counted from the first day of the plan year."""
    plan_year_start_month: Whole = 1
    """The month in which the plan year begins."""
    hours_in_first_12_months: Number | None = None
    """Give this if the plan counts hours. Otherwise service is elapsed time."""
    later_hours: dict[Year, Number] = Field(default={})
    """Hours in each later 12-month period, by the year in which the period begins."""
    later_periods: LaterPeriods = "plan_year"
    """Whether the periods after the first are plan years or years from the date of hire."""
    break_restarts_service: bool = False
    """Where over a year is required: whether a break before it is met erases earlier service."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not 1 <= self.plan_year_start_month <= 12:
            raise FactError("plan_year_start_month", "must be from 1 to 12")
        if self.minimum_age and not self.birth_date:
            raise FactError("birth_date", "is needed")
        if self.months_of_service > 36:
            raise FactError("months_of_service", "is longer than the law has ever allowed")
        if self.hours_in_first_12_months is not None and self.months_of_service not in (12, 24):
            raise FactError("months_of_service", "must be 12 or 24 where hours are counted")
        return self


def _next_entry_date(day: date, first_month: int, months_apart: int) -> date:
    entry = date(day.year - 1, first_month, 1)
    while entry < day:
        entry = add_months(entry, months_apart)
    return entry


def eligibility_periods(facts: EntryDateFacts) -> Iterator[tuple[date, date]]:
    """The first and last day of each 12 months in which hours are counted, without end."""
    hired, second = facts.hire_date, add_years(facts.hire_date, 1)
    if facts.later_periods == "plan_year":
        second = _next_entry_date(add_days(hired, 1), facts.plan_year_start_month, 12)
    for start in chain([hired], (add_years(second, years) for years in count())):
        yield start, add_days(add_years(start, 1), -1)


def _service_completed(w: Working, facts: EntryDateFacts) -> date:
    hired, first = facts.hire_date, facts.hours_in_first_12_months
    if first is None:
        return max(add_days(add_months(hired, facts.months_of_service), -1), hired)
    periods, years = [], 0
    for start, end in eligibility_periods(facts):
        hours = first if start == hired else facts.later_hours.get(start.year)
        if hours is None:
            raise FactError(f"later_hours.{start.year}", "is needed: the service is not yet met")
        periods.append({"start": start, "end": end, "hours": hours})
        years += hours >= w.law.hours_for_year_of_service
        if years and facts.break_restarts_service and hours <= w.law.hours_for_break:
            w.note("restarted", end)
            years = 0
        if years * 12 >= facts.months_of_service:
            break
    w.note("periods", periods)
    return end


@rule(
    "Eligibility and entry date",
    topic="service-and-vesting",
    cites="IRC 410(a)(1)(A); IRC 410(a)(3)(A); IRC 410(a)(4)(A); IRC 410(a)(4)(B); "
    "IRC 410(a)(5)(B)",
    example={"birth_date": "2004-08-10", "hire_date": "2024-03-15", "entry_dates": "semiannual"},
)
def entry_date(w: Working, facts: EntryDateFacts) -> date:
    """An eligible employee enters by the next plan year or, if sooner, within six months."""
    age_met = facts.hire_date
    if facts.birth_date:
        birthday = add_years(facts.birth_date, facts.minimum_age)
        age_met = w.step("age_met", birthday, "IRC 410(a)(1)(A)", label="Date the age is reached")
    served = _service_completed(w, facts)
    served = w.step("service_met", served, "IRC 410(a)(3)(A)", label="Date the service is complete")
    eligible = w.step("eligible", max(age_met, served), label="Date both conditions are met")
    first_month = facts.plan_year_start_month
    new_year = _next_entry_date(add_days(eligible, 1), first_month, 12)
    new_year = w.step("next_plan_year", new_year, "IRC 410(a)(4)(A)")
    half_year = add_months(eligible, w.law.months_to_enter)
    half_year = w.step("six_months_later", half_year, "IRC 410(a)(4)(B)")
    latest = w.step("latest_entry_date", min(new_year, half_year))
    if facts.entry_dates == "latest_allowed":
        return latest
    if facts.entry_dates == "immediate":
        return w.step("entry_date", eligible)
    apart = _MONTHS_APART[facts.entry_dates]
    return w.step("entry_date", _next_entry_date(eligible, first_month, apart))
