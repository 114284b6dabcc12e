from fractions import Fraction
from itertools import pairwise

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from rules.core import Unit
from studyapp.bank.calculations import ranges
from studyapp.bank.dice import Dice

keys = st.integers(10_000, 10**10).map(lambda cents: Fraction(cents, 100))
slips = st.lists(st.integers(-600, 600).filter(lambda n: abs(n) > 10), min_size=1, max_size=3)


@given(keys, slips, st.integers(0, 4))
def test_ranges_are_even_and_part_the_key_from_its_traps(key, slips, position):
    traps = [key * (1 + Fraction(slip, 1000)) for slip in slips]
    assume(ranges.allows(position, key, traps))
    choices = ranges.lay_out(key, Unit.MONEY, traps, position, Dice(0))
    edges = [choice.high for choice in choices[:-1]]
    widths = [high - low for low, high in pairwise(edges)]
    assert widths == pytest.approx([widths[0]] * 3)
    assert f"{widths[0]:.1e}"[:3] in ("1.0", "2.0", "2.5", "4.0", "5.0")
    assert choices[0].low is None and choices[-1].high is None
    assert sum(edge <= key for edge in edges) == position
    assert min(abs(edge - key) for edge in edges) >= widths[0] * 0.149
    assert all(sum(edge <= trap for edge in edges) != position for trap in traps)
    assert all(abs(trap - key) > 2 * ranges.tolerance(key, Unit.MONEY, traps) for trap in traps)


def test_the_width_does_not_depend_on_where_the_key_is():
    layouts = [ranges.lay_out(Fraction(93_500), Unit.MONEY, [], p, Dice(7)) for p in range(5)]
    assert len({choices[1].high - choices[1].low for choices in layouts}) == 1


def test_a_trap_too_near_the_key_has_no_layout():
    assert ranges.lay_out(Fraction(93_500), Unit.MONEY, [Fraction(93_510)], 2, Dice(0)) is None
