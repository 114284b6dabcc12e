"""The frozen initial liability and attained age normal methods."""

from datetime import date
from typing import Literal

from pydantic import Field

from rules.actuarial.interest import accumulate
from rules.core import (
    Date,
    FactError,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Working,
    dollars,
    excess,
    less,
    plus,
    rule,
)
from rules.cost_methods.spreading import FutureCosts, spread_normal_cost
from rules.cost_methods.year_end_payments import at_year_end
from rules.model.valuation.cash_flows import Payment


class FrozenLiabilityFacts(FutureCosts):
    method: Literal["frozen_initial_liability", "attained_age_normal"] = "frozen_initial_liability"
    """The two differ in the accrued liability from which they start."""
    actuarial_assets: Money
    """The actuarial value of assets."""
    unfunded_liability: SignedMoney | None = None
    """The unfunded liability at the valuation date, if it is given."""
    outstanding_bases: SignedMoney | None = None
    """Or the net outstanding balance of the amortization bases."""
    credit_balance: SignedMoney = dollars(0)
    """With the bases: the credit balance. A funding deficiency is negative."""
    prior_unfunded_liability: SignedMoney | None = None
    """Or last year's unfunded liability, to be carried forward."""
    prior_normal_cost: Money = dollars(0)
    """Last year's normal cost, as of the start of that year."""
    prior_contributions: list[Payment] = Field(default=[])
    """The contributions for last year."""
    interest_rate: Rate | None = None
    """Last year's valuation interest rate."""
    valuation_date: Date | None = None
    """January 1 of the law year if left out."""
    entry_age_liability: Money | None = None
    """Or, in the method's first year, the entry age normal accrued liability."""
    unit_credit_liability: Money | None = None
    """The unit credit accrued liability, from which attained age normal starts."""
    liability_change: SignedMoney = dollars(0)
    """The change in the accrued liability from this year's amendments and new assumptions."""


def _carried_forward(w: Working, facts: FrozenLiabilityFacts, prior: Quantity) -> Quantity:
    if facts.interest_rate is None:
        raise FactError("interest_rate", "is needed to carry the unfunded liability forward")
    today = facts.valuation_date or date(w.law_year, 1, 1)
    paid = at_year_end("prior_contributions", facts.prior_contributions, facts.interest_rate, today)
    paid = w.step("contributions_with_interest", paid)
    return accumulate(prior + facts.prior_normal_cost, facts.interest_rate, 1) - paid


def _unfunded(w: Working, facts: FrozenLiabilityFacts) -> Quantity:
    if facts.unfunded_liability is not None:
        return facts.unfunded_liability
    if facts.outstanding_bases is not None:
        return less(facts.outstanding_bases, facts.credit_balance)
    if facts.prior_unfunded_liability is not None:
        return _carried_forward(w, facts, facts.prior_unfunded_liability)
    frozen = facts.method == "frozen_initial_liability"
    initial = facts.entry_age_liability if frozen else facts.unit_credit_liability
    if initial is None:
        raise FactError(
            "entry_age_liability" if frozen else "unit_credit_liability",
            "is needed, unless the unfunded liability, the bases or last year's figures are given",
        )
    return excess(w.step("initial_liability", initial), over=facts.actuarial_assets)


def frozen_liability(w: Working, facts: FrozenLiabilityFacts) -> Quantity:
    unfunded = w.step("unfunded_liability", _unfunded(w, facts))
    if facts.liability_change:
        unfunded = w.step("unfunded_after_changes", plus(unfunded, facts.liability_change))
    return unfunded


@rule(
    "Frozen initial liability and attained age normal",
    topic="cost-methods",
    cites="26 CFR 1.412(c)(3)-1(b)(1); 26 CFR 1.412(c)(3)-1(b)(2)(i)",
    example={
        "present_value_of_benefits": 5_000_000,
        "actuarial_assets": 2_000_000,
        "outstanding_bases": 900_000,
        "credit_balance": 60_000,
        "present_value_of_future_pay": 18_000_000,
        "pay": 1_500_000,
    },
)
def frozen_initial_liability(w: Working, facts: FrozenLiabilityFacts) -> Quantity:
    """An unfunded liability that ignores experience is amortized, and the rest is spread."""
    unfunded = frozen_liability(w, facts)
    return spread_normal_cost(w, facts, facts.actuarial_assets, unfunded)
