"""Deriving an annuity or discount factor from any sufficient set of printed ones.

A paper may print D and N, or annuity values and death rates, or a mixture. The identities between
them are applied, shortest derivation first, so that the factor comes with its formula.
"""

from collections.abc import Callable, Iterator, Mapping
from typing import Literal

from rules.actuarial.interest import one_plus
from rules.core import Quantity, Unit, fraction

Kind = Literal["D", "N", "N12", "a", "a12", "p", "l", "E"]
"""`a` and `a12` are annuities due, paid yearly and monthly. `E` discounts for one year of life."""
Name = tuple[Kind, int]
Known = dict[Name, Quantity]
Derivation = tuple[Name, tuple[Name, ...], Callable[..., Quantity]]

# The exams take a monthly annuity to be worth this much less than a yearly one.
_MONTHLY_ADJUSTMENT = fraction(11, 24)


def _product(whole: Name, one: Name, other: Name) -> Iterator[Derivation]:
    yield whole, (one, other), lambda a, b: a * b
    yield one, (whole, other), lambda a, b: a / b
    yield other, (whole, one), lambda a, b: a / b


def _identities(x: int, interest: Quantity | None) -> Iterator[Derivation]:
    kinds: tuple[Kind, ...] = ("D", "N", "N12", "a", "a12", "p", "E")
    d, n, n12, a, a12, p, e = ((kind, x) for kind in kinds)
    next_d, next_n, next_a = ((kind, x + 1) for kind, _ in (d, n, a))
    yield from _product(n12, a12, d)
    yield from _product(n, a, d)
    yield from _product(next_d, e, d)
    yield from _product(("l", x + 1), p, ("l", x))
    yield a12, (a,), lambda yearly: yearly - _MONTHLY_ADJUSTMENT
    yield a, (a12,), lambda monthly: monthly + _MONTHLY_ADJUSTMENT
    yield d, (n, n12), lambda yearly, monthly: (yearly - monthly) / _MONTHLY_ADJUSTMENT
    yield d, (n, next_n), lambda now, later: now - later
    yield n, (d, next_n), lambda first, later: first + later
    yield next_n, (n, d), lambda now, first: now - first
    yield a, (e, next_a), lambda year, later: 1 + year * later
    yield next_a, (a, e), lambda now, year: (now - 1) / year
    yield e, (a, next_a), lambda now, later: (now - 1) / later
    if interest is not None:
        yield e, (p,), lambda alive: alive / one_plus(interest)
        yield p, (e,), lambda year: year * one_plus(interest)


def derive(printed: Mapping[Name, Quantity], interest: Quantity | None) -> Known:
    """All that follows from the printed values. A result that is not positive is left out."""
    known = {name: value.in_unit(Unit.NUMBER) for name, value in printed.items()}
    ages = sorted({age + step for _, age in known for step in (-1, 0, 1)})
    waiting = [each for age in ages for each in _identities(age, interest)]
    while found := {
        name: value
        for name, inputs, formula in reversed(waiting)
        if name not in known and all(known.get(each) for each in inputs)
        if (value := formula(*(known[each] for each in inputs))) > 0
    }:
        known |= found
    return known
