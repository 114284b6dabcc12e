"""The two sides of the AFTAP, from a valuation or from a presumed percentage."""

from dataclasses import dataclass
from datetime import date
from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Ratio,
    Working,
    dollars,
    excess,
    percent,
    total,
)
from rules.core.signs import plus
from rules.figures.law import CURRENT_LAW, Law
from rules.model.valuation.cash_flows import Receipt
from rules.model.valuation.certified import AnnuityPurchase

SIXTY, EIGHTY = CURRENT_LAW.aftap_lower_threshold, CURRENT_LAW.aftap_upper_threshold


class FundingFacts(Facts):
    actuarial_assets: Money
    """The actuarial value of assets, before subtracting funding balances."""
    carryover_balance: Money = dollars(0)
    """The funding standard carryover balance at the valuation date."""
    prefunding_balance: Money = dollars(0)
    """The prefunding balance at the valuation date."""
    nhce_annuity_purchases: Money = dollars(0)
    """Annuities bought for NHCEs in the two preceding plan years, in total."""
    annuity_purchases: list[AnnuityPurchase] = Field(default=[])
    """Instead of that total: each purchase, whether or not it counts."""
    security: Money = dollars(0)
    """A bond or escrow that the sponsor provided by the valuation date."""
    valuation_date: Date | None = None
    """January 1 of the law year if left out."""
    prior_year_contributions: list[Receipt] = Field(default=[])
    """Contributions for last year, paid after the valuation date and not in the assets."""
    prior_year_effective_rate: Rate | None = None
    """Last year's effective interest rate, which discounts them."""
    certification_date: Date | None = None
    """When the AFTAP is certified. Contributions paid later are left out."""
    missed_earlier_transition: bool = False
    """For 2009 and 2010: an earlier year's assets were below its 92% or 94% mark."""

    @model_validator(mode="after")
    def _purchases_given_once(self) -> Self:
        if self.nhce_annuity_purchases and self.annuity_purchases:
            raise FactError("annuity_purchases", "give either the purchases or their total")
        return self


class PositionFacts(FundingFacts):
    funding_target: Money | None = None
    """The funding target, without at-risk assumptions and before the amendment or event."""
    presumed_aftap: Ratio | None = None
    """Instead, before certification: the presumed AFTAP, or last year's if none is presumed."""

    @model_validator(mode="after")
    def _one_measure(self) -> Self:
        if (self.funding_target is None) == (self.presumed_aftap is None):
            raise FactError("funding_target", "give either it or the presumed AFTAP")
        if self.presumed_aftap == 0:
            raise FactError("presumed_aftap", "must be more than zero")
        return self


@dataclass(frozen=True)
class Position:
    """`gross_assets` have no balances taken out. `balances` are those that the AFTAP subtracts."""

    gross_assets: Quantity
    balances: Quantity
    adjusted_assets: Quantity
    adjusted_target: Quantity
    aftap: Quantity

    @property
    def net_assets(self) -> Quantity:
        """The adjusted assets without their floor, which is what added dollars build on."""
        return min(self.adjusted_assets, self.gross_assets - self.balances)


def check_restricted_year(year: int, field: str) -> None:
    if not (law := Law(year)).has_benefit_restrictions:
        first = law.since("has_benefit_restrictions")
        raise FactError(field, f"IRC 436 does not apply before {first}")


def valuation_date(w: Working, facts: FundingFacts) -> date:
    day = facts.valuation_date or date(w.law_year, 1, 1)
    check_restricted_year(day.year, "valuation_date")
    return day


def _assets(w: Working, facts: FundingFacts) -> Quantity:
    valued = valuation_date(w, facts)
    receivable = []
    for contribution in facts.prior_year_contributions:
        rate, paid = facts.prior_year_effective_rate, contribution.date
        if paid < valued:
            raise FactError("prior_year_contributions", "one is paid before the valuation date")
        part = w.part("contribution", paid, label=f"Contribution of {paid.month}/{paid.day}")
        part.note("amount_paid", contribution.amount)
        if not Law(valued.year).receivables_are_discounted:
            citation = "26 CFR 1.436-1(h)(4)(i)(B)"
            receivable.append(part.step("expected_contribution", contribution.amount, citation))
            continue
        if rate is None:
            raise FactError("prior_year_effective_rate", "is needed to discount contributions")
        in_time = facts.certification_date is None or paid <= facts.certification_date
        if part.step("paid_by_certification", in_time, "26 CFR 1.436-1(h)(4)(i)(B)"):
            value = move(contribution.amount, rate, paid=paid, to=valued)
            receivable.append(part.step("discounted_contribution", value, "IRC 430(g)(4)(A)"))
    citation = "IRC 436(f)(1)" if facts.security else ""
    return w.step("assets", plus(facts.actuarial_assets, *receivable, facts.security), citation)


def _annuity_purchases(w: Working, facts: FundingFacts) -> Quantity:
    year = valuation_date(w, facts).year
    counted = [
        purchase.amount
        for purchase in facts.annuity_purchases
        if not purchase.for_hces and year - w.law.aftap_annuity_years <= purchase.year < year
    ]
    amount = total(counted) if counted else facts.nhce_annuity_purchases
    return w.step("annuity_purchases", amount, "IRC 436(j)(2)")


def _balances(w: Working, facts: FundingFacts) -> Quantity:
    held = total(filter(None, [facts.carryover_balance, facts.prefunding_balance]))
    return w.step("funding_balances", held)


def full_funding_mark(w: Working, facts: FundingFacts) -> Quantity:
    """The share of the funding target at which the balances stay in the assets."""
    law = Law(valuation_date(w, facts).year)
    missed = facts.missed_earlier_transition
    mark: Quantity = law.aftap_full_funding if missed else law.aftap_transition_funding
    return mark


def _adjusted_assets(
    w: Working, assets: Quantity, balances: Quantity, bought: Quantity
) -> Quantity:
    net = excess(assets, over=balances) if balances else assets
    return w.step("adjusted_assets", plus(net, bought), "26 CFR 1.436-1(j)(1)(ii)")


def certified_position(w: Working, facts: FundingFacts, funding_target: Quantity) -> Position:
    assets, bought, balances = _assets(w, facts), _annuity_purchases(w, facts), _balances(w, facts)
    if balances and funding_target:
        mark = full_funding_mark(w, facts)
        w.note("full_funding_mark", mark)
        ratio = w.step("ratio_before_balances", assets / funding_target)
        if not w.step("subtracts_balances", ratio < mark, "IRC 436(j)(3)"):
            balances = dollars(0)
    adjusted = _adjusted_assets(w, assets, balances, bought)
    target = w.step("adjusted_funding_target", plus(funding_target, bought))
    if target:
        ratio = w.step("aftap", adjusted / target, "IRC 436(j)(2)")
    else:
        ratio = w.step("aftap", percent(100), "26 CFR 1.436-1(j)(1)(iv)")
    return Position(plus(assets, bought), balances, adjusted, target, ratio)


def position(w: Working, facts: PositionFacts) -> Position:
    """The certified position, or the one that a presumed AFTAP implies."""
    if facts.presumed_aftap is None:
        return certified_position(w, facts, facts.funding_target or dollars(0))
    assets, bought, balances = _assets(w, facts), _annuity_purchases(w, facts), _balances(w, facts)
    adjusted = _adjusted_assets(w, assets, balances, bought)
    presumed = w.step("aftap", facts.presumed_aftap)
    target = w.step("presumed_funding_target", adjusted / presumed, "26 CFR 1.436-1(g)(2)(ii)")
    return Position(plus(assets, bought), balances, adjusted, target, presumed)
