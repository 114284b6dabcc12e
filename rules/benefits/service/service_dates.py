"""A participant's dates, and the years of service that follow from them."""

from collections import Counter
from datetime import date
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import add_years, elapsed_service
from rules.core import (
    Age,
    Date,
    FactError,
    Factor,
    Number,
    Quantity,
    Unit,
    excess,
    number,
    total,
)
from rules.figures.law import Law
from rules.model.people.life import Life
from rules.model.people.service import weeks_worked
from rules.model.plan.formula import ServiceBasis


class CareerFacts(Life):
    birth_date: Date | None = None
    """The participant's date of birth."""
    hire_date: Date | None = None
    """The first day of employment."""
    participation_date: Date | None = None
    """The date of entry into the plan, if later than the date of hire."""
    calculation_date: Date | None = None
    """The last day of service to count. Leave it out for service to normal retirement."""
    normal_retirement_age: Age = 65
    """The plan's normal retirement age."""
    normal_retirement_date: Date | None = None
    """The normal retirement date, if it is not the birthday at that age."""
    years_of_service: Number | None = None
    """Instead of dates: the years of service to date."""
    years_of_participation: Number | None = None
    """Instead of dates: the years of participation to date, if fewer."""
    age: Number | None = None
    """Instead of dates: the participant's age now."""
    hours_per_week: Number | None = None
    """Give this if the plan counts calendar years by hours. Otherwise service is elapsed time."""
    hours_for_year: Factor = number(1000)
    """The hours that earn a full year, where hours are counted. From 1,000, fewer earn a part."""

    @model_validator(mode="after")
    def _hired_by_then(self) -> Self:
        if self.hire_date and self.calculation_date and self.calculation_date < self.hire_date:
            raise FactError("calculation_date", "is before the hire date")
        return self

    @property
    def pay_reflects_hours(self) -> bool:
        """Whether part-time work already lowers the benefit, so that years may not be prorated."""
        return False

    @property
    def retirement_date(self) -> date | None:
        if self.normal_retirement_date or not self.birth_date:
            return self.normal_retirement_date
        return add_years(self.birth_date, self.normal_retirement_age)

    def start_of(self, basis: ServiceBasis) -> date | None:
        if basis == "service":
            return self.hire_date or self.participation_date
        return self.participation_date or self.hire_date


def years_to_date(law: Law, facts: CareerFacts, basis: ServiceBasis) -> Quantity:
    """Years of service or of participation so far."""
    own, other = facts.years_of_service, facts.years_of_participation
    if basis == "participation":
        own, other = other, own
    if own is not None:
        return own
    start, end = facts.start_of(basis), facts.calculation_date or facts.retirement_date
    if start and end:
        return _service_between(law, facts, start, end)
    if other is None:
        raise FactError(f"years_of_{basis}", "is needed, or else the dates that give it")
    return other


def years_at_retirement(
    law: Law, facts: CareerFacts, basis: ServiceBasis, so_far: Quantity
) -> Quantity:
    """The years that there would be at normal retirement age, and never fewer than now."""
    if facts.age is not None:
        return so_far + excess(number(facts.normal_retirement_age), over=facts.age)
    retires, now, start = facts.retirement_date, facts.calculation_date, facts.start_of(basis)
    if retires and start:
        return max(_service_between(law, facts, start, retires), so_far)
    if retires and now:
        return so_far + elapsed_service(now, retires)
    raise FactError("age", "is needed to project service, or else the dates that give it")


def hours_in(facts: CareerFacts, year: int, end: date | None) -> Quantity | None:
    """A calendar year's hours up to a day, in a plan that counts them."""
    if facts.hours_per_week is None:
        return None
    # Hours before a mid-year entry count toward that year: 29 CFR 2530.204-2(c)(3).
    first, last = date(year, 1, 1), date(year, 12, 31)
    hired = facts.start_of("service") or first
    return facts.hours_per_week * weeks_worked(max(hired, first), min(end or last, last))


def _service_between(law: Law, facts: CareerFacts, start: date, end: date) -> Quantity:
    if facts.hours_per_week is None or end < start:
        return elapsed_service(start, end)
    full_years, part_years = 0, Counter[Quantity]()
    for year in range(start.year, end.year + 1):
        hours = hours_in(facts, year, end) or number(0)
        must_count = hours >= law.hours_for_year_of_service
        if hours >= facts.hours_for_year or (must_count and facts.pay_reflects_hours):
            full_years += 1
        elif must_count:
            part_years[hours / facts.hours_for_year] += 1
    credits = [part if times == 1 else times * part for part, times in part_years.items()]
    if full_years:
        credits.insert(0, number(full_years))
    return total(credits, unit=Unit.NUMBER)
