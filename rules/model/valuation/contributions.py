"""A plan year's bases, elections and contributions under IRC 430."""

from typing import Literal

from pydantic import Field

from rules.actuarial.segments import SegmentRates
from rules.core import Count, Date, Factor, Money, Whole, Year, count, dollars
from rules.model.described import Described, assumed
from rules.model.valuation.bases import EarlierBase
from rules.model.valuation.cash_flows import Contribution
from rules.model.valuation.deduction import Deduction
from rules.model.valuation.liquidity import Liquidity


class Contributions(Described):
    earlier_at_risk_years: list[Year] | None = Field(default=None, title="Earlier at-risk years")
    """The earlier plan years in which the plan was at risk, if the case does not work them out."""
    most_participants: Count | None = Field(default=None, title="Most participants on any day")
    """The most participants on any day of this plan year, if not those valued."""
    other_plans_participants: Count = Field(default=count(0), title="Participants in other plans")
    """Those in the controlled group's other single-employer defined benefit plans."""

    shortfall_bases: list[EarlierBase] | None = Field(
        default=None, title="Earlier shortfall amortization bases"
    )
    """Earlier years' shortfall bases. Left out, they are carried from the case's earlier years."""
    waiver_bases: list[EarlierBase] | None = Field(
        default=None, title="Earlier waiver amortization bases"
    )
    """Earlier years' waivers. Left out, they are carried from the case's earlier years."""
    amortization_factors: dict[Whole, Factor] = Field(default={}, title="Amortization factor")
    """The value of 1 a year in advance at this year's segment rates, by the number of years."""
    waived: Money = Field(default=dollars(0), title="Amount waived")
    """How much of this year's minimum is waived."""
    largest_waiver_granted: bool = False
    """Instead of an amount: whether as much is waived as the law allows."""
    first_15_year_plan_year: Year | None = Field(default=None, title="First 15-year plan year")
    """2019, 2020 or 2021, if the sponsor elected an early fresh start. Any one year may say so."""
    transition_eligible: bool | None = Field(default=None, title="Eligible for the transition rule")
    """For 2008-2010: the plan was in effect in 2007 and not then subject to former IRC 412(l)."""

    balance_reduction: Money = Field(default=dollars(0), title="Funding balances given up")
    """How much of the balances the sponsor gives up for this year, as of its first day."""
    balances_elected: Literal["both", "carryover_only", "as_needed", "neither"] = assumed(
        "both", "The sponsor applies its funding balances as far as it may.", others=("neither",)
    )
    """Which balances pay the minimum. As needed, they pay only what the contributions leave."""
    balance_election_date: Date | None = None
    """When their use is elected, if not on the first day of the plan year."""
    standing_election: bool = False
    """Whether a standing election paid each installment before `installment_number`."""
    addition_elected: Money | None = assumed(
        None, "All excess contributions are added to the prefunding balance.", others=(0,)
    )
    """How much of this year's excess contributions is added to next year's prefunding balance."""

    contributions: list[Contribution] = Field(default=[], title="Contributions for the plan year")
    """The employer's payments for this plan year, whenever they are made."""
    installments_paid_when_due: bool = False
    """Whether each installment is paid in cash on its due date, besides any listed payments."""
    count_days: bool = False
    """Whether interest on contributions counts days over 365 instead of half-months."""
    payment_date: Date | None = Field(default=None, title="Date of the payment")
    """The day of the payment that is to be found, if it is not the last day allowed."""
    installment_number: Whole | None = None
    """The quarterly installment that the payment is to satisfy: 1 to 4."""
    full_year_minimum: Money | None = Field(default=None, title="Minimum for a full year")
    """If an amendment or termination shortens the year: the minimum as it would have been."""
    liquidity: Liquidity = Field(default_factory=Liquidity)
    """The quarter for which the liquidity requirement is tested."""
    corrected_on: Date | None = Field(default=None, title="Date the unpaid minimum was corrected")
    """When this year's unpaid minimum was paid in full, by a deposit that is not listed."""
    uncorrected: Money | None = Field(default=None, title="Unpaid when the tax is assessed")
    """How much is still unpaid when this year's IRC 4971 tax is assessed."""

    unstabilized_segment_rates: SegmentRates | None = Field(
        default=None, title="Segment rates without stabilization"
    )
    """The rates for the deduction limit."""
    deduction: Deduction = Field(default_factory=Deduction)
    """What else bears on the employer's deduction."""
