"""A multiemployer plan's funding standard account for a year."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Factor,
    Money,
    Number,
    Rate,
    Share,
    SignedMoney,
    Whole,
    Year,
    dollars,
)
from rules.figures.law import CURRENT_LAW
from rules.model.described import Described, assumed
from rules.model.valuation.cash_flows import Payment
from rules.model.valuation.projections import Projections

Source = Literal["initial", "amendment", "experience", "assumptions", "method", "waiver"]


class AccountBase(Described):
    source: Source = "experience"
    """What gave rise to the base."""
    established: Year | None = None
    """The plan year of its first installment. This year if left out."""
    amortization_years: Whole | None = None
    """Its original period, if not the usual one for its source and year."""
    years_remaining: Whole | None = None
    """Instead of those: the installments left, counting this year's."""
    original_amount: SignedMoney | None = None
    """The amount when it was set up. Negative for a gain or another credit."""
    outstanding_balance: SignedMoney | None = None
    """Or its balance at the valuation date."""
    installment: SignedMoney | None = None
    """Or its yearly installment, before any change made this year."""
    extension_years: Whole = 0
    """An extension of its period that takes effect this year."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        amounts = [self.original_amount, self.outstanding_balance, self.installment]
        given = [amount for amount in amounts if amount is not None]
        if len(given) != 1:
            raise FactError("original_amount", "give this, the balance or the installment")
        if 0 in (self.amortization_years, self.years_remaining):
            raise FactError("years_remaining", "a period must be at least 1 year")
        if self.extension_years > (most := CURRENT_LAW.longest_amortization_extension):
            raise FactError("extension_years", f"cannot be more than {most}")
        if self.extension_years and given[0] < 0:
            raise FactError("extension_years", "apply only to charge bases")
        return self

    @property
    def is_charge(self) -> bool:
        return (self.original_amount or self.outstanding_balance or self.installment or 0) > 0


class DeferredLoss(Described):
    year: Year
    """The plan year in which it arose."""
    amount: SignedMoney
    """Its value at the start of that year. A gain is negative."""
    source: Literal["shortfall", "experience"] = "shortfall"
    """What gave rise to it."""
    agreements_end: Year | None = None
    """The first plan year to begin after that year's bargaining agreements have all expired."""


class Shortfall(Described):
    """The shortfall method, under which the account is charged by the unit of work."""

    estimated_units: Factor
    """The hours or other base units that were expected for the year."""
    actual_units: Number
    """The base units that there were."""
    agreements_end: Year | None = None
    """The first plan year to begin after this year's bargaining agreements have all expired."""
    earlier_losses: list[DeferredLoss] = Field(default=[])
    """The gains and losses of earlier years under the method."""


class DeductionBase(Described):
    original_amount: SignedMoney
    """Negative for a gain or a decrease in liability."""
    unamortized_balance: SignedMoney | None = None
    """What is left of it, if that may be less than a year's amortization."""


class CurrentLiability(Described):
    current_liability: Money | None = None
    """Current liability at the valuation date."""
    current_liability_normal_cost: Money = dollars(0)
    """The expected increase in it for benefits accruing this year, at the valuation date."""
    current_liability_rate: Rate | None = None
    """The interest rate for current liability, if not the valuation rate."""
    year_end_current_liability: Money | None = None
    """Instead of those: current liability projected to the year's end, after benefit payments."""
    expected_benefit_payments: Money = dollars(0)
    """Benefits expected to be paid in the year, with interest to its end."""


class StandardAccount(CurrentLiability):
    amortization_bases: list[AccountBase] = Field(default=[])
    """The bases set up before this valuation. Left out, they are carried from last year."""
    net_amortization: SignedMoney = Field(default=dollars(0), title="Net amortization charges")
    """Installments of any earlier bases not listed: charges less credits, at the valuation date."""
    extension_years: Whole = Field(default=0, title="Years of amortization extension")
    """An extension, under IRC 431(d), of every earlier charge base from this year."""
    combines_bases: bool = False
    """Whether the earlier bases are combined and offset into one, over whole years."""
    amendment_years: Whole | None = Field(default=None, title="Years for which an increase is paid")
    """For this year's increase in benefits, if it is not a life annuity."""
    liability_on_old_assumptions: Money | None = Field(
        default=None, title="Accrued liability on last year's assumptions"
    )
    """After any amendment, and before any change of method."""
    withdrawal_receipts: list[Payment] = Field(default=[], title="Withdrawal liability received")
    """Withdrawal liability payments received in the year."""
    simple_interest: bool = assumed(False, "Interest for part of a year is compound.")
    """Whether the account credits simple interest for part of a year."""
    shortfall: Shortfall | None = Field(default=None, title="Shortfall method")
    """For a plan on the shortfall method. Left out, its earlier losses are carried forward."""
    deduction_bases: list[DeductionBase] | None = None
    """The 10-year bases not yet paid off, if the unfunded liability is not taken as one base."""
    projections: Projections = Field(default_factory=Projections)
    """What is projected for the certification of the plan's status."""
    cannot_meet_usual_benchmark: bool = False
    """Whether the actuary certifies that the plan is not projected to meet the 33% benchmark."""
    suspended_percent: Share | None = assumed(None, "Benefits are cut as far as the law allows.")
    """The part of each benefit that a suspension from this year would cut, before its limits."""
