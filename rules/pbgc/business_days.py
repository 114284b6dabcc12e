"""Moving a deadline past weekends and federal holidays: 29 CFR 4000.43."""

import calendar
from datetime import date

from rules.actuarial.dates import add_days
from rules.core import Working
from rules.figures.law import Law

# Month, weekday and the earliest day of the month on which each Monday or Thursday holiday falls.
_FLOATING = (
    (1, calendar.MONDAY, 15),
    (2, calendar.MONDAY, 15),
    (5, calendar.MONDAY, 25),
    (9, calendar.MONDAY, 1),
    (10, calendar.MONDAY, 8),
    (11, calendar.THURSDAY, 22),
)
_FIXED = {(1, 1), (7, 4), (11, 11), (12, 25)}


def _is_fixed_holiday(day: date) -> bool:
    is_juneteenth = (day.month, day.day) == (6, 19) and Law(day.year).has_juneteenth
    return is_juneteenth or (day.month, day.day) in _FIXED


def _is_business_day(day: date) -> bool:
    weekday = day.weekday()
    is_floating = any(
        (day.month, weekday) == (month, held_on) and first <= day.day < first + 7
        for month, held_on, first in _FLOATING
    )
    is_observed = (weekday == calendar.FRIDAY and _is_fixed_holiday(add_days(day, 1))) or (
        weekday == calendar.MONDAY and _is_fixed_holiday(add_days(day, -1))
    )
    return not (
        weekday >= calendar.SATURDAY or is_floating or is_observed or _is_fixed_holiday(day)
    )


def business_day(day: date, *, earlier: bool = False) -> date:
    """The day itself if it is a business day, and otherwise the next one or the one before."""
    while not _is_business_day(day):
        day = add_days(day, -1 if earlier else 1)
    return day


def on_a_business_day(w: Working, due: date, *, earlier: bool = False) -> date:
    """The deadline itself or, as a step, the next business day.

    The first day of a window moves earlier instead, since the move always favors the filer.
    """
    day = business_day(due, earlier=earlier)
    if day == due:
        return due
    return w.step("next_business_day", day, "29 CFR 4000.43", label="Deadline on a business day")
