"""A plan year's dates, rates and assets."""

from pydantic import Field

from rules.actuarial.segments import SegmentRates
from rules.core import Date, Money, Rate, SignedMoney, dollars
from rules.model.described import Described, assumed


class EarlierValue(Described):
    date: Date
    """An earlier determination date."""
    market_value: Money
    """Without contributions receivable."""
    receivable: Money = dollars(0)
    """Contributions receivable on that date, already discounted. They are not cash flows too."""
    expected_return: Rate | None = None
    """The actuary's assumed earnings rate for the period that begins on this date."""
    third_segment_rate: Rate | None = None
    """The ceiling on that rate."""
    expected_earnings: SignedMoney | None = None
    """Instead of a rate: the expected earnings for the period."""


class Assets(Described):
    date: Date | None = Field(default=None, title="Valuation date")
    """Left out, it is the first day of the plan year."""
    year_ends: Date | None = Field(default=None, title="End of the short plan year")
    """The last day of a short plan year."""
    segment_rates: SegmentRates | None = None
    """The three segment rates for funding."""
    assets: Money | None = Field(default=None, title="Actuarial value of assets")
    """The actuarial value of assets, before any funding balance is subtracted."""
    market_value: Money | None = Field(default=None, title="Market value of assets")
    """The market value of assets on the valuation date."""
    expenses: Money = assumed(dollars(0), "The plan pays no expenses from its assets.")
    """The expenses that the plan is expected to pay during the year."""
    employee_contributions: Money = assumed(dollars(0), "Employees do not contribute.")
    """The mandatory employee contributions expected during the year."""
