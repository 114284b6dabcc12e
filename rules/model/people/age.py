"""A person's age. The last day of a month counts as the first of the next: 12/31 is 1/1."""

from datetime import date
from fractions import Fraction
from typing import Literal

from rules.actuarial.dates import add_days, month_end, whole_months

AgeBasis = Literal["nearest_birthday", "last_birthday"]


def at_turn_of_month(day: date) -> date:
    return add_days(day, 1) if day == month_end(day) else day


def exact_age(born: date, day: date) -> Fraction:
    """Age in years and completed months, which is what the law's own ages turn on."""
    return Fraction(max(whole_months(born, day), whole_months(born, at_turn_of_month(day))), 12)


def whole_age(born: date, day: date, basis: AgeBasis = "nearest_birthday") -> int:
    """The age at which to enter a table of factors."""
    age = exact_age(born, day)
    return int(age + Fraction(1, 2) if basis == "nearest_birthday" else age)
