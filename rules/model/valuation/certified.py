"""A plan year's certifications and restricted events under IRC 436."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Date, FactError, Money, Ratio, Share, Year, dollars
from rules.figures.law import CURRENT_LAW
from rules.model.described import Described, assumed


class AnnuityPurchase(Described):
    year: Year
    """The plan year of the purchase."""
    amount: Money
    """What the plan paid the insurer."""
    for_hces: bool = False
    """Whether the annuities were for highly compensated employees."""


class Redetermination(Described):
    date: Date
    """When the balances were reduced, or the IRC 436 contribution was paid."""
    aftap: Ratio
    """The presumed AFTAP that resulted."""


class BenefitIncrease(Described):
    """With no amount, it costs what the plan's own amendment of that date adds."""

    date: Date | None = Field(default=None, title="Effective date")
    """When the amendment takes effect, or the shutdown occurs."""
    kind: Literal["amendment", "shutdown"] = "amendment"
    """A shutdown stands for any unpredictable contingent event."""
    amount: Money | None = Field(default=None, title="Increase in the funding target")
    """What it adds to the funding target at the valuation date."""
    percent_of_target: Share | None = Field(default=None, title="Percentage increase")
    """Instead of an amount: the percentage by which it raises the funding target."""
    at_risk_amount: Money | None = Field(default=None, title="Increase in the at-risk target")
    """In an at-risk plan, what it adds to the at-risk funding target."""
    contribution_paid: Money | None = Field(default=None, title="IRC 436 contribution paid")
    """What was paid for it before the AFTAP was certified."""

    @model_validator(mode="after")
    def _one_measure(self) -> Self:
        if self.amount is not None and self.percent_of_target is not None:
            raise FactError("amount", "give either it or the percentage")
        return self


class Certified(Described):
    certified: Date | None = Field(default=None, title="Date the AFTAP is certified")
    """When this year's specific AFTAP is certified. Left out, it is on time."""
    range_certified: Date | None = Field(default=None, title="Date of the range certification")
    """When the AFTAP is certified to lie within a range."""
    range_from: Ratio | None = Field(default=None, title="Bottom of the certified range")
    """0%, 60%, 80% or 100%."""
    redeterminations: list[Redetermination] = Field(default=[])
    """Changes to the presumed AFTAP, other than by a deemed reduction that the case works out."""
    nhce_annuity_purchases: Money = assumed(dollars(0), "No annuities have been bought for NHCEs.")
    """Annuities bought for NHCEs in the two preceding plan years, in total."""
    annuity_purchases: list[AnnuityPurchase] = Field(default=[])
    """Instead of that total: each purchase, whether or not it counts."""
    security: Money = Field(default=dollars(0), title="Security provided")
    """A bond or escrow that the sponsor provided by the valuation date."""
    missed_earlier_transition: bool = False
    """For 2009 and 2010: an earlier year's assets were below its 92% or 94% mark."""
    sponsor_in_bankruptcy: bool = assumed(False, "The sponsor is not in bankruptcy.")
    """Whether the sponsor is in bankruptcy. Give AFTAPs at unstabilized rates if so."""
    benefit_increases: list[BenefitIncrease] = Field(default=[])
    """This year's shutdowns, and its amendments that the plan's terms do not price."""
    target_aftap: Ratio = assumed(
        CURRENT_LAW.aftap_upper_threshold,
        f"The AFTAP to be reached is {CURRENT_LAW.aftap_upper_threshold}.",
        others=(str(CURRENT_LAW.aftap_lower_threshold),),
    )
    """The AFTAP that a further contribution is to reach."""
    gives_up_balances: bool = assumed(False, "The sponsor keeps its funding balances.")
    """Whether the sponsor gives up its balances as far as that helps to reach it."""
