"""A plan's terms for lump sums."""

from typing import Literal

from pydantic import Field

from rules.actuarial.segments import SegmentRates
from rules.core import Date, Factor, Facts, Rate, Whole
from rules.model.basis import ValueBasis
from rules.model.described import Described, assumed

StabilityPeriod = Literal[
    "calendar_month", "plan_quarter", "calendar_quarter", "plan_year", "calendar_year"
]


class MonthlyRates(Facts):
    """What one month's rates are, or the factor that they give."""

    month: Date
    """Any day in the month."""
    segment_rates: SegmentRates | None = None
    """The month's segment rates."""
    treasury_rate: Rate | None = None
    """The month's 30-year Treasury rate, for a year before 2012."""
    annuity_factor: Factor | None = None
    """The value today of $1 a year from normal retirement age, or from now if later."""


class LumpSums(Described):
    basis: ValueBasis = Field(default_factory=ValueBasis, title="Plan's lump sum basis")
    """The plan's own assumptions for lump sums, if they are not its actuarial equivalence."""
    minimum_only: bool = assumed(False, "A lump sum is at least its value on the plan's basis.")
    """Whether the plan values lump sums only on the IRC 417(e)(3) basis."""
    includes_subsidy: bool = assumed(False, "A lump sum leaves out any early retirement subsidy.")
    """Whether a lump sum is at least the value of the early retirement benefit."""
    offered_in_full: bool = assumed(False, "The plan offers no lump sum of the whole benefit.")
    """For a partial lump sum: whether the whole benefit could be taken in cash instead."""
    stability_period: StabilityPeriod | None = None
    """The period for which the plan holds the applicable interest rates constant."""
    lookback_months: Whole | None = None
    """Which full calendar month before the stability period is used: 1 to 5."""
    rates_by_month: list[MonthlyRates] = Field(default=[])
    """Rates or factors for the months that might apply."""
    treasury_rate: Rate | None = Field(default=None, title="30-year Treasury rate")
    """For a year before 2012. Leave it out if the segment rates are already blended."""
