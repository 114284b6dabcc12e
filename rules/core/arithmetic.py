"""The operators that a formula may use, evaluated on exact fractions."""

import math
from collections.abc import Callable, Sequence
from decimal import Context, Decimal
from fractions import Fraction
from functools import lru_cache

from rules.errors import RuleError

# Decimal, not float: roots and logarithms must come out the same on every machine.
PRECISE = Context(prec=40)
LARGEST_EXPONENT = 2000
_MOST_EXACT_BITS = 20_000


def to_decimal(value: Fraction) -> Decimal:
    return PRECISE.divide(value.numerator, value.denominator)


def trimmed(value: Fraction) -> Fraction:
    """The value, cut to 40 digits if its exact form has grown past any use."""
    return Fraction(to_decimal(value)) if value.denominator.bit_length() > 256 else value


@lru_cache(maxsize=4096)
def _power(base: Fraction, exponent: Fraction) -> Fraction:
    if not base and exponent < 0:
        raise ZeroDivisionError
    size = abs(math.log10(abs(base)) * exponent) if base else 0
    if abs(exponent) > LARGEST_EXPONENT or size > 100:
        raise RuleError(
            f"Raising {float(base):g} to the power {float(exponent):g} is out of range."
        )
    bits = base.numerator.bit_length() + base.denominator.bit_length()
    if exponent.denominator == 1 and bits * abs(exponent) <= _MOST_EXACT_BITS:
        return base**exponent.numerator
    if base < 0 and exponent.denominator != 1:
        raise RuleError(f"{float(base):g} is negative, so it has no fractional power.")
    return Fraction(PRECISE.power(to_decimal(base), to_decimal(exponent)))


def _log(value: Fraction) -> Fraction:
    if value <= 0:
        raise RuleError(f"{float(value):g} is not positive, so it has no logarithm.")
    return Fraction(PRECISE.ln(to_decimal(value)))


OPERATORS: dict[str, Callable[[Sequence[Fraction]], Fraction]] = {
    "+": lambda terms: sum(terms[1:], terms[0]),
    "-": lambda terms: terms[0] - terms[1],
    "*": lambda terms: terms[0] * terms[1],
    "/": lambda terms: terms[0] / terms[1],
    "**": lambda terms: _power(terms[0], terms[1]),
    "neg": lambda terms: -terms[0],
    "abs": lambda terms: abs(terms[0]),
    "min": min,
    "max": max,
    "floor": lambda terms: Fraction(math.floor(terms[0])),
    "ceil": lambda terms: Fraction(math.ceil(terms[0])),
    "log": lambda terms: _log(terms[0]),
}
