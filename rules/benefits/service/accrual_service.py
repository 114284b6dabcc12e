"""Years of participation for benefit accrual in a plan that counts hours."""

from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.dates import whole_months
from rules.core import (
    Date,
    FactError,
    Factor,
    Facts,
    Number,
    Quantity,
    Unit,
    Working,
    Year,
    fraction,
    least,
    number,
    rule,
    total,
)


class AccrualServiceFacts(Facts):
    hours: dict[Year, Number] = Field(min_length=1)
    """All hours of service in each calendar year, before entry as well as after."""
    hours_for_full_year: Factor = number(1000)
    """The hours that the plan requires for a full year of accrual: 1,000 at most if the benefit
    is based on actual pay, which may not be prorated twice."""
    minimum_hours: Number = number(1000)
    """A year with fewer hours earns nothing. It cannot be more than 1,000."""
    participation_date: Date | None = None
    """The date of entry, if it falls within the years given."""
    hours_after_entry: Number | None = None
    """The entry year's hours as a participant. Left out, they are prorated by months."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        entry_year = self.participation_date.year if self.participation_date else 0
        if self.hours_after_entry and self.hours_after_entry > self.hours.get(entry_year, 0):
            raise FactError("hours_after_entry", "is more than the hours in the year of entry")
        return self

    @property
    def hours_to_count(self) -> Quantity:
        return min(self.minimum_hours, self.hours_for_full_year)


def _credit(w: Working, facts: AccrualServiceFacts, year: int) -> Quantity:
    hours = w.step("hours", facts.hours[year])
    if hours < facts.hours_to_count:
        return w.step(
            "credit", number(0), "IRC 411(b)(4)(C)", label="Part of a year credited for accrual"
        )
    entered = facts.participation_date
    if entered and entered.year == year and (entered.month, entered.day) != (1, 1):
        months = whole_months(entered, entered.replace(year + 1, 1, 1))
        given = facts.hours_after_entry
        after = hours * fraction(months, 12) if given is None else given
        hours = w.step("hours_as_participant", after, "29 CFR 2530.204-2(c)(3)")
    return w.step(
        "credit",
        least(hours / facts.hours_for_full_year, 1),
        "IRC 411(b)(4)(B)",
        label="Part of a year credited for accrual",
    )


@rule(
    "Accrual service by hours",
    topic="service-and-vesting",
    cites="IRC 411(b)(4)(B); IRC 411(b)(4)(C); 29 CFR 2530.204-2(c)(3); 29 CFR 2530.204-2(d)",
    example={"hours": {"2023": 2080, "2024": 900, "2025": 1500}, "hours_for_full_year": 2000},
)
def accrual_service(w: Working, facts: AccrualServiceFacts) -> Quantity:
    """A year of 1,000 hours earns at least a ratable part of a full year of accrual."""
    if facts.minimum_hours > (most := w.law.hours_for_year_of_service):
        raise FactError("minimum_hours", f"cannot be more than {most}")
    first = facts.participation_date.year if facts.participation_date else min(facts.hours)
    years = [year for year in sorted(facts.hours) if year >= first]
    earned = total((_credit(w.part("year", y), facts, y) for y in years), unit=Unit.NUMBER)
    return w.step("years", earned, label="Years of accrual service")
