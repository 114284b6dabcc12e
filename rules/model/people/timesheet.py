"""What a person was paid for in one computation period."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Count, FactError, Factor, Facts, Money, Number, dollars, number
from rules.model.described import Described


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


class Timesheet(Described):
    """One year's work and paid absences, from which its hours of service follow."""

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
