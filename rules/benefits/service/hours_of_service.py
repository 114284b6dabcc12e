"""The hours of service that a plan must credit for one computation period."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    Count,
    FactError,
    Factor,
    Facts,
    Money,
    Number,
    Quantity,
    Unit,
    Working,
    dollars,
    least,
    number,
    rule,
    total,
)

_HOURS_PER_PERIOD = {"day": 10, "week": 45, "half_month": 95, "month": 190}


class PaidAbsence(Facts):
    weeks_absent: Number
    """The length of one continuous absence."""
    weekly_hours: Factor = number(40)
    """The hours regularly scheduled in a week."""
    weeks_paid: Number = number(0)
    """The weeks for which pay was figured by time, even at a reduced rate."""
    lump_sum: Money = dollars(0)
    """Any payment that was not figured by time."""
    hourly_rate: Money | None = None
    """The latest hourly rate, needed with a lump sum."""

    @model_validator(mode="after")
    def _has_rate(self) -> Self:
        if self.lump_sum and not self.hourly_rate:
            raise FactError("hourly_rate", "is needed to turn a lump sum into hours")
        return self


class EarningsAtRate(Facts):
    earnings: Money
    """Pay for duties performed at one rate."""
    hourly_rate: Money
    """That rate."""


class HoursFacts(Facts):
    hours_worked: Number | None = None
    """Hours paid for performing duties."""
    absences: list[PaidAbsence] = Field(default=[])
    """Paid vacations, illnesses, layoffs and other absences."""
    periods_worked: Count | None = None
    """Instead of hours: the number of periods with at least one hour of service."""
    period: Literal["day", "week", "half_month", "month"] = "month"
    """The kind of period that the plan counts."""
    earnings: list[EarningsAtRate] = Field(default=[])
    """Instead of hours: the employee's earnings at each rate."""
    divide_by: Literal["lowest_rate", "each_rate"] = "lowest_rate"
    """How the plan turns earnings into hours."""
    salaried: bool = False
    """Whether pay is not by the hour, so that the rate is the lowest salary over its hours."""

    @model_validator(mode="after")
    def _one_method(self) -> Self:
        actual = self.hours_worked is not None or bool(self.absences)
        if actual + (self.periods_worked is not None) + bool(self.earnings) != 1:
            raise FactError("hours_worked", "give just one of hours, periods worked and earnings")
        if not all(entry.hourly_rate for entry in self.earnings):
            raise FactError("earnings", "each hourly rate must be more than zero")
        if self.salaried and self.divide_by == "each_rate":
            raise FactError("divide_by", "must be the lowest rate for a salaried employee")
        return self


def _absence_hours(w: Working, absence: PaidAbsence) -> Quantity:
    paid = [absence.weeks_paid * absence.weekly_hours] if absence.weeks_paid else []
    if absence.lump_sum and absence.hourly_rate:
        paid.append((absence.lump_sum / absence.hourly_rate).in_unit(Unit.NUMBER))
    hours = w.step("hours_paid", total(paid, unit=Unit.NUMBER), "29 CFR 2530.200b-2(b)")
    scheduled = w.step("scheduled_hours", absence.weeks_absent * absence.weekly_hours)
    credited = least(hours, scheduled, w.law.most_hours_for_an_absence)
    return w.step("credited_hours", credited, "29 CFR 2530.200b-2(a)(2)")


def _hours_from_earnings(w: Working, facts: HoursFacts) -> Quantity:
    if facts.divide_by == "each_rate":
        return total(entry.earnings / entry.hourly_rate for entry in facts.earnings)
    earned = w.step("total_earnings", total(entry.earnings for entry in facts.earnings))
    return earned / min(entry.hourly_rate for entry in facts.earnings)


@rule(
    "Hours of service",
    topic="service-and-vesting",
    example={"hours_worked": 560, "absences": [{"weeks_absent": 20, "weeks_paid": 15}]},
)
def hours_of_service(w: Working, facts: HoursFacts) -> Quantity:
    """A plan credits every paid hour, up to 501 for one absence, or uses an equivalency."""
    if facts.periods_worked is not None:
        hours = facts.periods_worked * _HOURS_PER_PERIOD[facts.period]
        citation = "29 CFR 2530.200b-3(e)(1)"
    elif facts.earnings:
        hours = _hours_from_earnings(w, facts)
        citation = "29 CFR 2530.200b-3(f)(2)" if facts.salaried else "29 CFR 2530.200b-3(f)(1)"
    else:
        pieces = [] if facts.hours_worked is None else [facts.hours_worked]
        for index, absence in enumerate(facts.absences, 1):
            pieces.append(_absence_hours(w.part("absence", index), absence))
        hours, citation = total(pieces), "29 CFR 2530.200b-2(a)"
    return w.step("hours", hours, citation, label="Hours of service", unit=Unit.NUMBER)
