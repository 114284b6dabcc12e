"""A plan year's dates, rates and assets."""

from typing import Literal

from pydantic import Field

from rules.actuarial.segments import SegmentRates
from rules.core import Date, Money, Rate, SignedMoney, dollars
from rules.model.described import Described, assumed
from rules.model.valuation.cash_flows import CashFlow, Payment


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
    """What the trust holds on the valuation date, without contributions receivable."""
    receivables: list[Payment] | None = Field(default=None, title="Contributions receivable")
    """Paid for last year after the valuation date. Left out, they are among last year's."""
    earlier_values: list[EarlierValue] = Field(default=[], title="Earlier market values")
    """For an average value of assets: the market values on the earlier determination dates."""
    average_value: Money | None = Field(default=None, title="Average value of assets")
    """Instead of the earlier values: the average, with receivables, before the corridor."""
    cash_flows: list[CashFlow] = Field(default=[])
    """What the trust took in and paid out: in this plan year, or over the averaging period."""
    market_value_at_end: Money | None = Field(default=None, title="Market value at year end")
    """What the trust holds when the year ends, if the case has no later valuation."""
    investment_income: SignedMoney | None = None
    """The year's income and gains, realized or not, net of investment fees."""
    return_method: Literal["simple", "compound", "time_weighted"] = assumed(
        "simple", "Returns on assets use simple interest within a year.", others=("compound",)
    )
    """A return is dollar-weighted with simple or compound interest, or time-weighted."""
    simple_expected_earnings: bool = False
    """Whether an average's expected earnings for part of a year use simple interest."""
    expenses: Money = assumed(dollars(0), "The plan pays no expenses from its assets.")
    """The expenses that the plan is expected to pay during the year."""
    employee_contributions: Money = assumed(dollars(0), "Employees do not contribute.")
    """The mandatory employee contributions expected during the year."""
