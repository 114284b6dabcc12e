"""Five answer ranges with round, evenly spaced edges."""

import math
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import islice

from rules.core.display import Unit, round_half_up, usual_places
from rules.core.quantity import given
from studyapp.bank.dice import Dice
from studyapp.bank.variant import LETTERS, Choice

# Each round width, with the grid on which its edges may fall, in tenths.
_WIDTHS_AND_GRIDS = ((10, 5), (20, 10), (25, 5), (40, 20), (50, 10))
_NARROWEST, _WIDEST = Fraction(15, 10_000), Fraction(8, 100)
_KEY_CLEARANCE, _TRAP_CLEARANCE = Fraction(15, 100), Fraction(4, 100)
# Factors rounded as a candidate rounds them should not carry an answer over an edge.
_ROUNDING_ALLOWANCE = Fraction(5, 10_000)
_TOLERANCE = Fraction(1, 1000)


def _last_place(key: Fraction, unit: Unit) -> Fraction:
    return Fraction(1, 10 ** usual_places(key, unit))


def allows(position: int, key: Fraction, traps: Sequence[Fraction]) -> bool:
    """The end ranges are open, so the key can lie in one only if no trap lies beyond it."""
    if position == 0:
        return all(trap > key for trap in traps)
    return bool(key) and (position < 4 or all(trap < key for trap in traps))


def _cells(
    key: Fraction, unit: Unit, traps: Sequence[Fraction]
) -> Iterator[tuple[Fraction, Fraction]]:
    """The (low edge, width) of every range that could hold the key, widest first."""
    size = abs(key) or min(map(abs, traps), default=Fraction(0)) * 10
    if not size:
        return
    margin = max(abs(key) * _ROUNDING_ALLOWANCE, _last_place(key, unit))
    magnitude = len(str(math.floor(size * 10**12))) - 13
    for power in range(magnitude - 1, magnitude - 5, -1):
        scale = Fraction(10) ** (power - 1)
        for tenths, grid_tenths in reversed(_WIDTHS_AND_GRIDS):
            width, grid = tenths * scale, grid_tenths * scale
            if not size * _NARROWEST <= width <= size * _WIDEST:
                continue
            if not key:
                yield Fraction(0), width
                continue
            clear = max(width * _KEY_CLEARANCE, margin)
            lows = [(key // grid - back) * grid for back in range(tenths // grid_tenths)]
            for low in sorted(lows, key=lambda edge: edge % width != 0):
                gap = width * _TRAP_CLEARANCE
                holds_key = low + clear <= key <= low + width - clear
                if holds_key and not any(low - gap < trap < low + width + gap for trap in traps):
                    yield low, width
                    break


def lay_out(
    key: Fraction, unit: Unit, traps: Sequence[Fraction], position: int, dice: Dice
) -> tuple[Choice, ...] | None:
    """Ranges with the key at this position, or None if a trap lies too near the key.

    The width does not depend on the position, so the layout says nothing about the answer.
    """
    cells = list(islice(_cells(key, unit, traps), 4))
    if not cells:
        return None
    low, width = dice.pick(cells)
    edges = [low + (index + 1 - position) * width for index in range(4)]
    choices = []
    for letter, start, end in zip(LETTERS, [None, *edges], [*edges, None], strict=True):
        low_text, high_text = (None if e is None else given(e, unit) for e in (start, end))
        if start is None or end is None:
            text = f"Less than {high_text}" if start is None else f"{low_text} or more"
        else:
            text = f"{low_text} but less than {high_text}"
        bounds = (None if edge is None else float(edge) for edge in (start, end))
        choices.append(Choice(letter, text, *bounds))
    return tuple(choices)


def tolerance(key: Fraction, unit: Unit, traps: Sequence[Fraction]) -> Fraction:
    """How near a typed answer must be: about 0.1%, and less than halfway to any trap."""
    place = _last_place(key, unit)
    generous = max(abs(key) * _TOLERANCE, Fraction(1, 2) if unit is Unit.MONEY else place * 5)
    limit = min([generous, *(abs(trap - key) * Fraction(45, 100) for trap in traps)])
    first_digit = Fraction(10) ** (len(str(math.floor(limit * 10**20))) - 21)
    printed_error = abs(round_half_up(key, usual_places(key, unit)) - key)
    return max(limit // first_digit * first_digit, place if printed_error else Fraction(0))
