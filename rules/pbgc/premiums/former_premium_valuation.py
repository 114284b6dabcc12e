"""Unfunded vested benefits for the variable-rate premium before 2008, from current liability."""

from rules.actuarial.interest import accumulate, move, one_plus
from rules.core import (
    FactError,
    Quantity,
    Working,
    excess,
    number,
    total,
)
from rules.model.valuation.premium import CurrentLiabilityValuation


def _vested_benefits(w: Working, facts: CurrentLiabilityValuation) -> Quantity:
    in_pay, deferred = facts.in_pay, total(filter(None, [facts.not_in_pay, facts.terminated]))
    if facts.method == "alternative_calculation":
        deferred *= w.law.former_premium_accrual_load
    if facts.required_rate != facts.current_liability_rate:
        points = number((facts.required_rate - facts.current_liability_rate).value * 100)
        annuity = w.step("interest_adjustment", w.law.former_premium_interest_factor**points)
        ratio = one_plus(facts.current_liability_rate) / one_plus(facts.required_rate)
        in_pay *= annuity
        deferred = (
            deferred * annuity * ratio ** (facts.retirement_age - w.law.former_premium_average_age)
        )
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
