"""Finding the one rate of interest at which two values agree."""

from collections.abc import Callable
from fractions import Fraction

from rules.core import Quantity, Unit, looked_up

_HALVINGS = 32


def implied_rate(is_too_low: Callable[[Quantity], bool], low: Fraction, high: Fraction) -> Quantity:
    """The rate from `low` to `high` at which the test turns false, by bisection."""
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        if is_too_low(looked_up(middle, Unit.PERCENT)):
            low = middle
        else:
            high = middle
    return looked_up(round((low + high) / 2, 8), Unit.PERCENT)
