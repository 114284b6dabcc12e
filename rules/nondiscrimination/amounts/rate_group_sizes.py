"""How many employees are in each HCE's rate group, without comparing every pair of them."""

from collections.abc import Mapping, Sequence
from itertools import groupby
from typing import NamedTuple

from rules.core import Quantity
from rules.nondiscrimination.amounts.testing_rates import RatedEmployee

Rates = Mapping[str, tuple[Quantity, Quantity]]
"""By name, the normal and the most valuable rate."""


class GroupSize(NamedTuple):
    hces: int
    nhces: int


class _Tally:
    """Heads by rank, with a quick sum of those at or before a rank: a Fenwick tree."""

    def __init__(self, ranks: int) -> None:
        self._sums = [0] * (ranks + 1)

    def add(self, rank: int, heads: int) -> None:
        while rank < len(self._sums):
            self._sums[rank] += heads
            rank += rank & -rank

    def up_to(self, rank: int) -> int:
        return self._sums[rank] + self.up_to(rank & (rank - 1)) if rank else 0


def rate_group_sizes(employees: Sequence[RatedEmployee], rates: Rates) -> dict[str, GroupSize]:
    """For each HCE who benefits, those with both rates at least as high.

    Employees join in falling order of the normal rate, and are tallied by the other.
    """
    valuable = sorted({rate.value for _, rate in rates.values()}, reverse=True)
    ranks = {rate: rank for rank, rate in enumerate(valuable, 1)}
    hces, nhces, sizes = _Tally(len(ranks)), _Tally(len(ranks)), {}
    falling = sorted(employees, key=lambda each: rates[each.name][0].value, reverse=True)
    for _, equals in groupby(falling, key=lambda each: rates[each.name][0].value):
        ranked = [(each, ranks[rates[each.name][1].value]) for each in equals]
        for each, rank in ranked:
            (hces if each.hce else nhces).add(rank, int(each.headcount))
        for each, rank in ranked:
            if each.hce and each.headcount and any(rates[each.name]):
                sizes[each.name] = GroupSize(hces.up_to(rank), nhces.up_to(rank))
    return {each.name: sizes[each.name] for each in employees if each.name in sizes}
