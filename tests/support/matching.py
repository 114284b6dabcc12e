"""Comparing a result with an expected value as a source prints it."""

from datetime import date
from fractions import Fraction

from rules.core import Quantity, Unit
from rules.core.parsing import parse_date, parse_number


def assert_matches(name, actual, expected, within):
    """Money matches to $1 or 0.01% (five cents under $100); other numbers, to the digits given."""
    if isinstance(actual, date):
        assert actual == parse_date(expected), name
    elif isinstance(actual, Quantity):
        text = str(expected)
        wanted = parse_number(text).value
        if within is not None:
            tolerance = parse_number(str(within)).value
        elif actual.unit is Unit.MONEY:
            tolerance = max(abs(wanted) / 10_000, 1 if abs(wanted) >= 100 else Fraction(5, 100))
        else:
            decimals = len(text.rstrip("%").partition(".")[2]) + 2 * text.endswith("%")
            tolerance = Fraction(1, 10 ** max(decimals, 3)) * Fraction(51, 100)
        assert abs(actual.value - wanted) <= tolerance, f"{name} is {float(actual)}, not {text}"
    else:
        assert actual == expected, name
