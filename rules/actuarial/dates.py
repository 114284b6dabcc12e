"""Ages, service and part-year periods.

A month that is too short for an anniversary holds it on its last day, so someone born on
February 29 has a birthday on February 28 in other years.
"""

import calendar
from datetime import date, timedelta
from fractions import Fraction

from rules.core import Quantity, fraction, number


def _days_in_month(day: date) -> int:
    return calendar.monthrange(day.year, day.month)[1]


def add_days(day: date, days: int) -> date:
    return day + timedelta(days=days)


def add_months(day: date, months: int) -> date:
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    first = date(year, month + 1, 1)
    return first.replace(day=min(day.day, _days_in_month(first)))


def add_years(day: date, years: int) -> date:
    return add_months(day, 12 * years)


def month_end(day: date) -> date:
    return day.replace(day=_days_in_month(day))


def whole_months(start: date, end: date) -> int:
    """Completed months from one day to another; negative if `end` is the earlier."""
    if end < start:
        return -whole_months(end, start)
    months = (end.year - start.year) * 12 + end.month - start.month
    return months if add_months(start, months) <= end else months - 1


def whole_years(start: date, end: date) -> int:
    """Completed years from one day to another: from a birth date, the age last birthday."""
    return int(whole_months(start, end) / 12)


def months_as_years(months: int | Fraction) -> Quantity:
    """Whole years as a number, and anything else as a fraction: 2, or 8.5/12."""
    return number(months // 12) if months % 12 == 0 else fraction(months, 12)


def elapsed_service(hire: date, last_day: date) -> Quantity:
    """Years of service in completed months, counting the last day: 1/1 to 12/31 is one year."""
    return number(Fraction(max(whole_months(hire, add_days(last_day, 1)), 0), 12))


def months_between(start: date, end: date) -> Fraction:
    """Months to the nearest half, as the regulations' examples count: 1/1 to 9/15 is 8.5."""

    def half_months(day: date) -> int:
        into_month = round(Fraction(2 * (day.day - 1), _days_in_month(day)))
        return 2 * (day.year * 12 + day.month) + into_month

    return Fraction(half_months(end) - half_months(start), 2)


def years_between(start: date, end: date, *, count_days: bool = False) -> Quantity:
    """The period for interest, by half-months or by days over 365."""
    if count_days:
        return fraction((end - start).days, 365)
    return months_as_years(months_between(start, end))
