"""Unfunded vested benefits for the variable-rate premium before 2008, from current liability."""

from typing import Literal

from pydantic import Field

from rules.actuarial.interest import accumulate, move, one_plus
from rules.core import (
    Age,
    Date,
    FactError,
    Facts,
    Money,
    Number,
    Quantity,
    Rate,
    Working,
    dollars,
    excess,
    number,
)


class FormerContribution(Facts):
    amount: Money
    """A contribution for a year before the premium payment year, paid after the valuation date."""
    paid: Date
    """The day it was paid."""
    in_assets: bool = False
    """The assets already include it, at face value."""


class CurrentLiabilityValuation(Facts):
    method: Literal["general_rule", "alternative_calculation"] = "general_rule"
    """The alternative calculation rolls forward the figures of the prior year's first day."""
    in_pay: Money = dollars(0)
    """Vested current liability for those receiving payments."""
    not_in_pay: Money = dollars(0)
    """Vested current liability for active and terminated participants."""
    current_liability_rate: Rate
    """The interest rate at which those liabilities were valued."""
    required_rate: Rate
    """The PBGC's required interest rate for the premium payment year."""
    retirement_age: Age = 65
    """The assumed retirement age."""
    assets: Money
    """Assets at the prior year's start (alternative calculation) or its end (general rule)."""
    valuation_date: Date | None = None
    """The date of the assets. Needed with contributions."""
    contributions: list[FormerContribution] = Field(default=[])
    """Contributions to add at their discounted value."""
    years_to_roll_forward: Number = number(0)
    """General rule: the years of interest that bring the liabilities to the date of the assets."""


def _vested_benefits(w: Working, facts: CurrentLiabilityValuation) -> Quantity:
    in_pay, deferred = facts.in_pay, facts.not_in_pay
    if facts.method == "alternative_calculation":
        deferred *= number("1.07")
    if facts.required_rate != facts.current_liability_rate:
        points = number((facts.required_rate - facts.current_liability_rate).value * 100)
        annuity = w.step("interest_adjustment", number("0.94") ** points)
        ratio = one_plus(facts.current_liability_rate) / one_plus(facts.required_rate)
        in_pay *= annuity
        deferred = deferred * annuity * ratio ** (facts.retirement_age - 50)
    both = w.step("adjusted_in_pay", in_pay) + w.step("adjusted_not_in_pay", deferred)
    rolled = accumulate(both, facts.required_rate, facts.years_to_roll_forward)
    return w.step("vested_benefits", rolled, "former 29 CFR 4006.4")


def _assets(w: Working, facts: CurrentLiabilityValuation) -> Quantity:
    assets = facts.assets
    for each in facts.contributions:
        if facts.valuation_date is None:
            raise FactError("before_2008.valuation_date", "is needed to discount contributions")
        if each.in_assets:
            assets -= each.amount
        assets += move(each.amount, facts.required_rate, paid=each.paid, to=facts.valuation_date)
    return w.step("adjusted_assets", assets, "former 29 CFR 4006.4")


def former_unfunded_vested_benefits(w: Working, facts: CurrentLiabilityValuation) -> Quantity:
    """Vested current liability at the required interest rate, less assets."""
    unfunded = excess(_vested_benefits(w, facts), over=_assets(w, facts))
    if facts.method == "alternative_calculation":
        unfunded = accumulate(unfunded, facts.required_rate, 1)
    return w.step("unfunded_vested_benefits", unfunded, "former 29 CFR 4006.4")
