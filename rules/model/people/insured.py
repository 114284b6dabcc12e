"""What the PBGC needs to know of one person."""

from pydantic import Field

from rules.core import Age, Date, Factor, Money, Share, Whole, dollars
from rules.model.described import Described


class Stake(Described):
    share: Share
    """The share of the sponsor owned, directly or indirectly."""
    until: Date
    """The last day on which it was held."""


class MissingBenefit(Described):
    """What is known of the benefit of someone who cannot be found."""

    plan_lump_sum: Money | None = None
    """The value of the benefit on the plan's lump sum assumptions."""
    pbgc_value: Money | None = None
    """Its value on the PBGC's missing participant annuity assumptions, with no load."""
    missed_payments: Money = dollars(0)
    """From 2018: payments due and not made, with interest, to add to the PBGC value."""
    pbgc_lump_sum_value: Money | None = None
    """Before 2018: its value on the PBGC's lump sum assumptions, for one not in pay."""
    expected_retirement_age: Age | None = None
    """From 2018: the PBGC's expected retirement age. Normal retirement age if it is left out."""
    pbgc_factors: dict[Age, Factor] = Field(default={})
    """The value of $1 a month, by starting age: for life, or before 2018 as a joint annuity."""
    pbgc_lump_sum_factors: dict[Age, Factor] = Field(default={})
    """Before 2018: the value of $1 a month on the PBGC's lump sum assumptions, by starting age."""
    plan_factors: dict[Age, Factor] = Field(default={})
    """The value on the plan's lump sum assumptions of $1 a month for life, by starting age."""


class InsuredBenefit(Described):
    earlier_ownership: list[Stake] = Field(default=[])
    """Larger shares of the sponsor that were held in the past."""
    owner_years: Whole | None = Field(default=None, title="Years in the owner's phase-in")
    """The full years in an owner's phase-in fraction, if they are given."""
    rollover_benefit: Money = Field(default=dollars(0), title="Monthly benefit from a rollover")
    """The part of the monthly benefit that is employee-derived from a rollover."""
    voluntary_account: Money = Field(default=dollars(0), title="Voluntary contribution account")
    """For priority category 1: the account from voluntary employee contributions."""


class Insured(InsuredBenefit):
    benefit_by_terms: dict[Date, Money] = Field(
        default={}, title="Monthly benefit under the terms in effect from each date"
    )
    """Instead of the plan's formulas: the pension as payable, by the date that each took effect."""
    annual_rollover_benefit: Money | None = Field(
        default=None, title="Annual benefit from a rollover"
    )
    """The employee-derived benefit from a rollover, a year instead of a month."""
    high_five_average_pay: Money | None = Field(default=None, title="Highest 5-year average pay")
    """Instead of pay, for the PBGC's limit: the best five consecutive calendar years' average."""
    pbgc_age_factor: Factor | None = Field(default=None, title="PBGC age factor")
    """The PBGC's age factor, if it is given."""
    pbgc_form_factor: Factor | None = Field(default=None, title="PBGC form factor")
    """The PBGC's factor for the form, with any age difference, if it is given."""
    pbgc_supplement_factor: Factor | None = Field(
        default=None, title="PBGC factor for the supplement"
    )
    """The PBGC's factor that turns a temporary supplement into a life annuity."""
    annuity_bought: Date | None = Field(default=None, title="Date of the annuity purchase")
    """The day on which an insurer irrevocably took on the whole benefit."""
    left_because_of: str | None = Field(default=None, title="Cause of leaving")
    """A cause, such as a plant's closing, that may make a reportable event."""
    missing: MissingBenefit | None = Field(default=None, title="Missing participant")
    """For someone who cannot be found when the plan closes out."""
