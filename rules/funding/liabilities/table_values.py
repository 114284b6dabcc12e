"""Annuity values from a life table. A census asks for the same few again and again."""

from fractions import Fraction
from functools import lru_cache

from rules.actuarial.commutation import commutation
from rules.actuarial.interest import discount
from rules.actuarial.mortality import life_table
from rules.actuarial.segments import segment_of
from rules.core import Quantity, fraction, looked_up, number, total
from rules.core.arithmetic import trimmed
from rules.funding.liabilities.valued_life import Increases
from rules.model.basis import Basis


@lru_cache(maxsize=8192)
def life_payments(
    table: str,
    rate: Quantity,
    per_year: int,
    ages: tuple[int, int, int | None],
    increases: Increases | None,
    first_paid_at: int,
) -> Quantity:
    """The value at the first of three `ages` of $1 a year for life from the second to the third."""
    columns, (at, start, end) = commutation(table, rate), ages
    if increases is None:
        value = columns.life_annuity(at, starts_at=start, until=end, per_year=per_year).value
        return looked_up(trimmed(value))
    value = Fraction(0)
    for age in range(start, end or max(columns.sums) + 1):
        paid = columns.life_annuity(at, starts_at=age, until=age + 1, per_year=per_year)
        value = trimmed(value + paid.value * increases.after(age - first_paid_at))
    return looked_up(value)


def listed_payments(
    basis: Basis, rate: Quantity, per_year: int, ages: tuple[int, int, int | None], last_age: int
) -> Quantity:
    """The same from printed death rates, payment by payment, where no one outlives `last_age`."""
    at, start, end = ages
    stop = min(end or last_age + 1, last_age + 1)
    if start >= stop:
        return number(0)

    def due_at(age: int) -> Quantity:
        return discount(basis.survival(at, age), rate, age - at)

    yearly = total(due_at(age) for age in range(start, stop))
    if per_year == 1:
        return yearly
    lost = due_at(start) - due_at(stop) if stop <= last_age else due_at(start)
    return yearly - fraction(per_year - 1, 2 * per_year) * lost


@lru_cache(maxsize=8192)
def survivor_payments(
    table: str,
    rates: tuple[Fraction, ...],
    per_year: int,
    ages: tuple[int, int],
    years: tuple[int, int],
    increases: Increases | None,
) -> Quantity:
    """The value today of $1 a year while one life outlives another.

    `ages` are the survivor's and the other's when the pension starts, both being alive then.
    `years` are the wait until then, and the years certain in which a death changes nothing.
    `rates` are those of the segments from the first in which anything is paid.
    """
    lives, (survivor, other), (wait, certain) = life_table(table), ages, years
    at_year_end = Fraction(per_year - 1, 2 * per_year)

    def alone(after: int) -> Fraction:
        return (1 - lives.survival(other, after).value) * lives.survival(survivor, after).value

    value = Fraction(0)
    for year in range(certain, max(lives.survivors) - survivor + 1):
        base = 1 + rates[segment_of(wait + year) - segment_of(wait)]
        paid = (1 - at_year_end) * alone(year) + at_year_end * alone(year + 1) / base
        paid *= increases.after(year) if increases else 1
        value = trimmed(value + paid / base ** (wait + year))
    return looked_up(value)
