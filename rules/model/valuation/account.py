"""A multiemployer plan's funding standard account for a year."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import FactError, Factor, Number, SignedMoney, Whole, Year
from rules.figures.law import CURRENT_LAW
from rules.model.described import Described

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


class Account(Described):
    pass
