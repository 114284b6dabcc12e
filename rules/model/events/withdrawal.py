"""What is known of a multiemployer plan and of an employer that withdraws from it."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Money,
    Number,
    Quantity,
    Rate,
    Share,
    SignedMoney,
    Whole,
    Year,
    dollars,
    percent,
)
from rules.errors import MissingFactError
from rules.figures.law import CURRENT_LAW
from rules.model.described import Described, assumed

Cause = Literal["decline", "cessation"]
SaleOrInsolvency = Literal["asset_sale", "insolvent_liquidation"]


class WithdrawnEmployer(Described):
    withdrawal_year: Year
    """The plan year in which this other employer withdrew."""
    contributions: dict[Year, Money]
    """Its contributions by plan year, which are included in those of all employers."""


class AttributedValues(Described):
    """Values at the end of the plan year before the withdrawal."""

    plan_vested_benefits: Money
    """The value of all vested benefits."""
    plan_assets: Money
    """The value of the plan's assets."""
    active_vested_benefits: Money
    """The vested benefits from service with employers still obligated to contribute."""
    employer_vested_benefits: Money
    """The vested benefits from service with the withdrawing employer."""
    employer_asset_share: Share | None = None
    """Its share of the active employers' assets, if not in proportion to vested benefits."""
    unattributable_by: Literal["attributable_liability", "contributions"] = "attributable_liability"
    """How the plan shares the liability that belongs to no active employer."""

    @model_validator(mode="after")
    def _nested(self) -> Self:
        if not self.employer_vested_benefits <= self.active_vested_benefits:
            raise FactError("employer_vested_benefits", "is more than those of active employers")
        if not 0 < self.active_vested_benefits <= self.plan_vested_benefits:
            raise FactError("active_vested_benefits", "must be a part of the plan's")
        return self


class Suspension(Described):
    year: Year
    """The plan year in which the suspension took effect."""
    value: Money
    """The authorized value of the suspended benefits, which the plan's UVB leaves out."""


class WithdrawalFacts(Described):
    method: Literal["presumptive", "modified_presumptive", "rolling_five", "direct_attribution"] = (
        assumed("presumptive", "The plan uses the presumptive method.", others=("rolling_five",))
    )
    """How the plan allocates its unfunded vested benefits."""
    withdrawal_year: Year | None = None
    """The plan year of the withdrawal. By default, the law year."""
    unfunded_vested_benefits: dict[Year, Money] = Field(default={})
    """By plan year end. The presumptive method takes years before the first as zero."""
    employer_contributions: dict[Year, Money] = Field(default={})
    """The employer's required contributions by plan year. Years before the first are zero."""
    base_units: dict[Year, Number] = Field(default={})
    """The employer's contribution base units by plan year. Years before the first are zero."""
    contribution_rates: dict[Year, Money] = Field(default={})
    """Its rate per unit, without surcharges or rehabilitation and improvement plan increases."""
    all_contributions: dict[Year, Money] = Field(default={})
    """The contributions of all employers by plan year, this one included."""
    withdrawn_employers: list[WithdrawnEmployer] = Field(default=[])
    """Other employers that withdrew earlier."""
    employer_total: Money | None = None
    """Instead of yearly figures: the employer's contributions for the last five years."""
    all_employers_total: Money | None = None
    """Instead of yearly figures: the contributions of all employers for those years."""
    withdrawn_total: Money = dollars(0)
    """With that total: the part paid by employers that withdrew in those years."""
    late_collections: Money = dollars(0)
    """Contributions owed for earlier periods that were collected in the last five years."""
    contribution_years: Whole = CURRENT_LAW.withdrawal_fraction_years
    """The years of contributions in each fraction, from 5 to 10."""
    collectible_claims: Money = assumed(
        dollars(0), "No earlier withdrawal liability is outstanding."
    )
    """Withdrawal liability that earlier withdrawn employers can be expected to pay."""
    changes: dict[Year, SignedMoney] = Field(default={})
    """Presumptive: each year's original change in unfunded vested benefits, if given."""
    reallocated: dict[Year, Money] = Field(default={})
    """Presumptive: liability found uncollectible or unassessable, by year."""
    fractions: dict[Year, Share] = Field(default={})
    """The employer's share of contributions for the period ending with each year, if given."""
    base_year: Year = 1979
    """Modified presumptive: the last plan year ending before 9/26/1980, or a fresh start year."""
    continuing_share: Share = percent(100)
    """Modified presumptive: the part of that year's pool held by employers still contributing."""
    interest_rate: Rate | None = None
    """The interest rate of the plan's most recent valuation."""
    attribution: AttributedValues | None = None
    """Direct attribution: the values of benefits and assets."""
    allocated_share: Money | None = None
    """Instead of working a method: the unfunded vested benefits allocated to the employer."""
    suspension: Suspension | None = None
    """A benefit suspension, to be added back by the static value method."""
    de_minimis_rule: Literal["mandatory", "optional", "none"] = assumed(
        "mandatory", "The plan has only the mandatory de minimis rule.", others=("optional", "none")
    )
    """The rule of ERISA 4209(a), the largest reduction that 4209(b) allows, or neither."""
    mass_withdrawal: bool = assumed(False, "It is not a mass withdrawal.")
    """Whether substantially all employers withdraw by agreement, or all of them withdraw."""
    partial_withdrawal_credit: Money = dollars(0)
    """The credit for liability for an earlier partial withdrawal."""

    @model_validator(mode="after")
    def _period_allowed(self) -> Self:
        fewest = CURRENT_LAW.withdrawal_fraction_years
        most = CURRENT_LAW.longest_withdrawal_fraction_years
        if not fewest <= self.contribution_years <= most:
            raise FactError("contribution_years", f"must be from {fewest} to {most}")
        return self


class LiableEmployer(Described):
    name: str
    """An employer that shares in the reallocation."""
    withdrawal_year: Year | None = None
    """The plan year in which it withdrew."""
    base_units: dict[Year, Number] = Field(default={})
    """Its contribution base units by plan year."""
    average_units: Number | None = None
    """Instead of those: their average for the three plan years before it withdrew."""
    limit: Money | None = None
    """The most reallocation liability that ERISA 4225 leaves room for, if it applies."""


class Reallocation(Described):
    unfunded_vested_benefits: Money
    """At the mass withdrawal valuation date, with all claims for withdrawal liability as assets."""
    uncollectible_claims: Money = dollars(0)
    """The claims among them on employers that are liquidated or bankrupt."""
    employers: list[LiableEmployer] = Field(min_length=1)
    """The liable employers. Leave out any that is liquidated or bankrupt, or whose earlier
    liability ERISA 4225 has limited."""
    employer: str | None = None
    """The employer asked about. The first if left out."""


class Withdrawal(WithdrawalFacts):
    partial: Cause | None = assumed(None, "The withdrawal is complete.", others=("decline",))
    """For a partial withdrawal: a 70% decline or a partial cessation."""
    retail_food: bool = False
    """Whether the plan has adopted the retail food industry's 35% decline."""
    highest_average_units: Number | None = None
    """Instead of a history: the best three-year average of base units."""
    highest_rate: Money | None = Field(default=None, title="Highest contribution rate")
    """Instead of a history: the highest contribution rate."""
    event: SaleOrInsolvency | None = None
    """An arm's-length sale of substantially all assets, or an insolvent employer's liquidation."""
    liquidation_value: Money | None = None
    """The employer's liquidation or dissolution value, ignoring the withdrawal liability."""
    reallocation: Reallocation | None = None
    """After a mass withdrawal: what is still unfunded, and who shares it."""


class WithdrawalEvents(Described):
    withdrawal: Withdrawal = Field(default_factory=Withdrawal)
    """An employer's withdrawal from a multiemployer plan."""


def in_year(facts: Described, field: str, year: int) -> Quantity:
    history: dict[int, Quantity] = getattr(facts, field)
    if year not in history:
        raise MissingFactError(f"{facts.place_of(field)}.{year}", "is needed")
    return history[year]


def since_joining(facts: Described, field: str, years: range) -> list[Quantity]:
    """An employer's figures for these years, leaving out any before its history begins."""
    if not (history := getattr(facts, field)):
        raise MissingFactError(facts.place_of(field), "is needed")
    return [in_year(facts, field, year) for year in years if year >= min(history)]
