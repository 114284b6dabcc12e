"""Years of service, and a plan's way of counting them."""

from datetime import date
from fractions import Fraction
from typing import Literal

from rules.actuarial.dates import elapsed_service
from rules.core import Factor, Number, Quantity, fraction, number
from rules.model.described import Described, assumed

PartYears = Literal["months", "whole_years", "nearest_year"]

_WEEKS_IN_A_YEAR = 52


class ServiceTerms(Described):
    """How a plan counts service. It counts hours for anyone whose hours are given."""

    part_years: PartYears = assumed(
        "months",
        "Service is elapsed time, in years and completed months.",
        others=("whole_years", "nearest_year"),
    )
    """How a part year of elapsed time counts."""
    before_plan: bool = assumed(True, "Service before the plan began counts toward the benefit.")
    """Whether service before the plan's effective date earns a benefit."""
    hours_for_full_year: Factor = assumed(number(1000), "1,000 hours earn a full year of accrual.")
    """The hours that earn a full year of benefit service."""
    minimum_hours: Number = assumed(number(1000), "A year with under 1,000 hours earns nothing.")
    """A year with fewer hours earns no benefit."""
    pay_is_full_time_equivalent: bool = False
    """The plan raises a part-timer's pay to the full-time rate, and so may prorate service."""


def years_served(first_day: date, last_day: date, part_years: PartYears = "months") -> Quantity:
    """Elapsed time, counting both days."""
    return in_years(elapsed_service(first_day, last_day), part_years)


def in_years(years: Quantity, part_years: PartYears) -> Quantity:
    if part_years == "months":
        return years
    return number(int(years.value + Fraction(part_years == "nearest_year", 2)))


def weeks_worked(first_day: date, last_day: date) -> Quantity:
    """The weeks from one day to another of the same year, counting both."""
    days = max((last_day - first_day).days + 1, 0)
    return number(_WEEKS_IN_A_YEAR) if days >= 7 * _WEEKS_IN_A_YEAR else fraction(days, 7)
