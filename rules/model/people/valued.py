"""What a valuation is told of one person."""

from typing import Literal

from pydantic import Field

from rules.core import Age, Count, Factor, Money, Share, count
from rules.model.described import Described, assumed
from rules.model.valuation.cash_flows import Payment


class OwnFactors(Described):
    survival_probability: Share | None = Field(default=None, title="Chance of living to retirement")
    """The chance of living to the assumed retirement age, if the problem gives it."""
    deferred_annuity_factors: dict[Age, Factor] = Field(default={})
    """The value on the valuation date of $1 a year for life, by starting age."""


class Exits(Described):
    deaths: Count = count(0)
    """How many died."""
    terminations: Count = count(0)
    """How many left."""
    retirements: Count = count(0)
    """How many retired."""


class Valued(OwnFactors):
    expected_payments: list[Payment] = Field(default=[], title="Expected benefit payments")
    """Instead of a benefit to value: what is expected to be paid of the accrued benefit."""
    decrement_age: Age | None = None
    """The age of the one retirement or death whose benefit is to be allocated."""
    decrement: Literal["retirement", "death", "supplement"] = assumed(
        "retirement", "The benefit allocated is the pension on retirement."
    )
    """Which benefit that is: the pension, the death benefit or the supplement."""
    exits_last_year: Exits = Field(default_factory=Exits)
    """For a gain or loss: the others like these, not in `lives`, who went in the last year."""
    allocation_basis: Money | None = Field(default=None, title="Basis for allocating assets")
    """Under individual aggregate: the amount in proportion to which assets are shared."""
