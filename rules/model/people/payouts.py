"""What is done with a person's benefit as it is paid: rollovers, orders and insurance."""

from typing import Literal

from pydantic import Field

from rules.core import Age, Date, Money, Number, Share, Year, dollars
from rules.model.described import Described, assumed


class MissedMinimum(Described):
    required: Money | None = Field(default=None, title="Required for the year")
    """The minimum required distribution for the year."""
    distributed: Money = Field(default=dollars(0), title="Paid in the year")
    """The amount paid for the year."""
    tax_year: Year | None = None
    """The payee's calendar tax year of the shortfall. It is the law year if left out."""
    made_up_on: Date | None = Field(default=None, title="Shortfall paid by the plan")
    """When the same plan paid the whole shortfall."""
    return_filed_on: Date | None = Field(default=None, title="Return filed showing the tax")
    """When the payee filed a return showing the tax."""
    assessed_on: Date | None = Field(default=None, title="Tax assessed")
    """When the IRS assessed the tax or mailed a notice of deficiency."""


QdroApproach = Literal["shared_payment", "separate_interest"]


class DomesticRelationsOrder(Described):
    share_awarded: Share | None = None
    """The alternate payee's part of the benefit, or of its marital portion."""
    marital_service: Number | None = Field(default=None, title="Service during the marriage")
    """The years of service during the marriage, if the order divides only that portion."""
    approach: QdroApproach = assumed(
        "shared_payment",
        "The alternate payee shares the participant's payments.",
        others=("separate_interest",),
    )
    """Whether the payee shares the participant's annuity, or has one for the payee's own life."""
    starts: Date | None = Field(default=None, title="Payments to the alternate payee begin")
    """When the payee's payments begin, if not with the participant's."""
    payee_age: Age | None = Field(default=None, title="Alternate payee's age")
    """For a separate interest: the payee's age when payments begin."""


class InsurancePolicy(Described):
    face_amount: Money | None = None
    """The policy's face amount, to test it."""
    qpsa_value: Money = dollars(0)
    """The value of a QPSA paid on top of the policy, which counts toward the 100-times limit."""
    theoretical_contribution: Money | None = None
    """For the premium test: the level yearly cost of the whole benefit, with no insurance."""
    insurance: Literal["whole_life", "term", "universal_life"] = "whole_life"
    """The kind of policy."""
    premium_per_thousand: Money | None = None
    """The yearly premium for each $1,000 of face amount."""
    annual_premium: Money | None = None
    """Instead, the yearly premium for the policy that is being tested."""


class Payouts(Described):
    after_tax_contributions: Money = Field(default=dollars(0), title="After-tax contributions")
    """The investment in the contract: after-tax contributions, without interest."""
    rollover_value: Money = Field(default=dollars(0), title="Value of rollover contributions")
    """What the plan holds from rollovers into it, beside the accrued benefit."""
    direct_rollover: Money = assumed(dollars(0), "Nothing is rolled over directly.")
    """The part of a lump sum that the plan pays straight to an IRA or another plan."""
    sixty_day_rollover: Money = Field(default=dollars(0), title="Rolled over within 60 days")
    """The part that the person deposits in an IRA within 60 days."""
    loan_offset: Money = dollars(0)
    """The part that repays a plan loan, and so is not paid in cash."""
    declines_optional_withholding: bool = assumed(False, "No withholding election is made.")
    """Whether the person elects no withholding from a required minimum."""
    has_early_tax_exception: bool = assumed(
        False, "Only age can lift the additional tax on an early distribution."
    )
    """Whether another exception to IRC 72(t) applies, such as disability."""
    first_minimum_paid: bool = assumed(False, "No required minimum has been paid before.")
    """Whether the minimum for the first distribution year has already been paid."""
    missed_minimum: MissedMinimum = Field(default_factory=MissedMinimum)
    """A required minimum distribution that was not paid in full."""
    qdro: DomesticRelationsOrder = Field(default_factory=DomesticRelationsOrder, title="QDRO")
    """An order that gives part of the benefit to an alternate payee."""
    life_insurance: InsurancePolicy = Field(default_factory=InsurancePolicy)
    """A policy that the plan holds on the person's life."""
