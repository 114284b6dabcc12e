"""Compound interest and annuities certain. Each function returns a formula, ready to be a step."""

from datetime import date

from rules.actuarial.dates import years_between
from rules.core import Quantity, Unit, fraction, log, number
from rules.core.display import exact_places

Years = Quantity | int


def one_plus(rate: Quantity) -> Quantity:
    """1 + i, printed as one number (1.055) where the rate is one."""
    if rate.operator is not None:
        return 1 + rate
    whole = 1 + rate
    places = None if rate.places is None else exact_places(whole.value)
    return Quantity(whole.value, Unit.NUMBER, places=places, behind=whole)


def growth(rate: Quantity, years: Years) -> Quantity:
    return one_plus(rate) if years == 1 else one_plus(rate) ** years


def accumulate(amount: Quantity, rate: Quantity, years: Years) -> Quantity:
    return amount * growth(rate, years) if years else amount


def discount(amount: Quantity, rate: Quantity, years: Years) -> Quantity:
    return amount / growth(rate, years) if years else amount


def move(
    amount: Quantity, rate: Quantity, *, paid: date, to: date, count_days: bool = False
) -> Quantity:
    """The value on one date of an amount paid on another, earlier or later."""
    if to >= paid:
        return accumulate(amount, rate, years_between(paid, to, count_days=count_days))
    return discount(amount, rate, years_between(to, paid, count_days=count_days))


def annuity_due(rate: Quantity, years: Years, *, per_year: int = 1) -> Quantity:
    """The value of 1 a year for a fixed term, paid in advance in equal parts."""
    if not rate or not years or (years == 1 and per_year == 1):
        return years if isinstance(years, Quantity) else number(years)
    base = one_plus(rate)
    unpaid = 1 - base**-years
    if per_year == 1:
        return (unpaid / rate * base).in_unit(Unit.NUMBER)
    return unpaid / (per_year * (1 - base ** fraction(-1, per_year)))


def years_to_amortize(factor: Quantity, rate: Quantity) -> Quantity | None:
    """The term of the annuity-due with this value, or None if no term is long enough."""
    if not rate:
        return factor
    unpaid = 1 - factor * rate / one_plus(rate)
    return -log(unpaid) / log(one_plus(rate)) if unpaid > 0 else None


def annuity_immediate(rate: Quantity, years: Years) -> Quantity:
    """The value of 1 a year for a fixed term, paid at the end of each year."""
    if not rate:
        return annuity_due(rate, years)
    return (1 - one_plus(rate) ** -years) / rate
