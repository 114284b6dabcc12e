"""The facts of a single-employer plan's minimum required contribution."""

from typing import Literal, Self

from pydantic import Field, model_validator

from rules.core import Date, FactError, Money, Rate, Ratio, Whole, Year, dollars
from rules.figures.law import Law
from rules.funding.minimum.amortization_bases import AmortizationFacts, fresh_start_year
from rules.model.valuation.bases import EarlierBase


class MinimumContributionFacts(AmortizationFacts):
    find: Literal["minimum", "smallest_contribution", "shortfall_charge"] = "minimum"
    """The minimum is before the balances are applied; the smallest contribution is after."""
    plan_year: Year | None = None
    """The year in which the plan year begins, if it is not the law year."""
    plan_year_start: Date | None = None
    """For a base that says when it was first charged: this year's first day, if not January 1."""
    funding_target: Money
    """The funding target, under the at-risk rules if they apply."""
    target_normal_cost: Money = dollars(0)
    """The target normal cost. For a short plan year, that of the short year."""
    expenses: Money = dollars(0)
    """Expenses to be paid from the plan, if the target normal cost does not include them."""
    employee_contributions: Money = dollars(0)
    """Mandatory employee contributions, if the target normal cost is not net of them."""
    assets: Money
    """The actuarial value of assets, before any balance is subtracted."""
    carryover_balance: Money = dollars(0)
    """The funding standard carryover balance at the valuation date."""
    prefunding_balance: Money = dollars(0)
    """The prefunding balance at the valuation date."""
    balance_reduction: Money = dollars(0)
    """How much of those balances the sponsor elects, or is deemed to elect, to give up."""
    balances_elected: Literal["both", "carryover_only", "neither"] = "both"
    """Which balances the sponsor applies to the minimum, as far as the law allows."""
    prior_year_funding_ratio: Ratio | None = None
    """Last year's assets less prefunding balance, over its target. Left out, it is 80% or more."""
    shortfall_bases: list[EarlierBase] = Field(default=[])
    """The shortfall bases of earlier years that have not been written off."""
    waiver_bases: list[EarlierBase] = Field(default=[])
    """The waivers of earlier years that have not been written off."""
    waived: Money = dollars(0)
    """How much of this year's minimum is waived."""
    months_in_year: Whole = 12
    """The length of the plan year."""
    first_15_year_plan_year: Year = fresh_start_year()
    """2022, unless the sponsor elected the fresh start for 2019, 2020 or 2021."""
    transition_eligible: bool = True
    """For 2008-2010: the plan was in effect in 2007 and not then subject to former IRC 412(l)."""
    payment_date: Date | None = None
    """When the smallest contribution is paid, if not on the valuation date. No quarterlies."""
    effective_interest_rate: Rate | None = None
    """Needed with a payment date."""
    valuation_date: Date | None = None
    """With a payment date: the valuation date, if it is not January 1 of the plan year."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not 1 <= self.months_in_year <= 12:
            raise FactError("months_in_year", "must be from 1 to 12")
        last = fresh_start_year()
        first = Law(last).since("fresh_start_may_be_elected")
        if not first <= self.first_15_year_plan_year <= last:
            raise FactError("first_15_year_plan_year", f"must be from {first} to {last}")
        if self.payment_date and self.effective_interest_rate is None:
            raise FactError("effective_interest_rate", "is needed with a payment date")
        if self.payment_date and self.find != "smallest_contribution":
            raise FactError("payment_date", "applies only in finding the smallest contribution")
        for index, base in enumerate(self.waiver_bases):
            if (base.installment or base.amount or 0) < 0:
                raise FactError(f"waiver_bases.{index}", "cannot be negative")
        return self
