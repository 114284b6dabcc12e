"""A plan year's dates."""

from dataclasses import dataclass
from datetime import date

from rules.actuarial.dates import add_days, years_between
from rules.core import Quantity


@dataclass(frozen=True)
class PlanYear:
    start: date
    end: date
    valuation_date: date

    @property
    def next_start(self) -> date:
        return add_days(self.end, 1)

    @property
    def elapsed(self) -> Quantity:
        """The part of the year gone by on the valuation date."""
        return years_between(self.start, self.valuation_date)
