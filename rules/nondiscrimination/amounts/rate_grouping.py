"""Treating the rates near a midpoint that the employer chooses as equal to it."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from rules.core import FactError, Quantity


@dataclass(frozen=True)
class Spread:
    """How far a range may reach from its midpoint: a share of it or, if more, a fixed amount."""

    share: Quantity
    points: Quantity

    def reach(self, midpoint: Quantity) -> Quantity:
        return max(midpoint * self.share, self.points)

    def check(self, field: str, midpoints: Sequence[Quantity]) -> None:
        for low, high in pairwise(sorted(midpoints)):
            if low + self.reach(low) > high - self.reach(high):
                raise FactError(field, "are so close that their full ranges overlap")

    def grouped(self, rate: Quantity, midpoints: Sequence[Quantity]) -> Quantity:
        """A rate of zero stays zero: grouping cannot make an employee benefit."""
        near = (point for point in sorted(midpoints) if abs(rate - point) <= self.reach(point))
        return next(near, rate) if rate else rate
