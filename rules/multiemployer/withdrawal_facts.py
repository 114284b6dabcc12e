"""What is known of a multiemployer plan and of an employer that withdraws from it."""

from collections.abc import Mapping
from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Facts,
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


class WithdrawnEmployer(Facts):
    withdrawal_year: Year
    """The plan year in which this other employer withdrew."""
    contributions: dict[Year, Money]
    """Its contributions by plan year, which are included in those of all employers."""


class Attribution(Facts):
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


class Suspension(Facts):
    year: Year
    """The plan year in which the suspension took effect."""
    value: Money
    """The authorized value of the suspended benefits, which the plan's UVB leaves out."""


class WithdrawalFacts(Facts):
    method: Literal["presumptive", "modified_presumptive", "rolling_five", "direct_attribution"] = (
        "presumptive"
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
    contribution_years: Whole = 5
    """The years of contributions in each fraction, from 5 to 10."""
    collectible_claims: Money = dollars(0)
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
    attribution: Attribution | None = None
    """Direct attribution: the values of benefits and assets."""
    allocated_share: Money | None = None
    """Instead of working a method: the unfunded vested benefits allocated to the employer."""
    suspension: Suspension | None = None
    """A benefit suspension, to be added back by the static value method."""
    de_minimis_rule: Literal["mandatory", "optional", "none"] = "mandatory"
    """The rule of ERISA 4209(a), the largest reduction that 4209(b) allows, or neither."""
    mass_withdrawal: bool = False
    """Whether substantially all employers withdraw by agreement, or all of them withdraw."""
    partial_withdrawal_credit: Money = dollars(0)
    """The credit for liability for an earlier partial withdrawal."""

    @model_validator(mode="after")
    def _period_allowed(self) -> Self:
        if not 5 <= self.contribution_years <= 10:
            raise FactError("contribution_years", "must be from 5 to 10")
        return self


def in_year(history: Mapping[int, Quantity], year: int, field: str) -> Quantity:
    if year not in history:
        raise FactError(f"{field}.{year}", "is needed")
    return history[year]


def since_joining(history: Mapping[int, Quantity], years: range, field: str) -> list[Quantity]:
    """An employer's figures for these years, leaving out any before its history begins."""
    if not history:
        raise FactError(field, "is needed")
    return [in_year(history, year, field) for year in years if year >= min(history)]
