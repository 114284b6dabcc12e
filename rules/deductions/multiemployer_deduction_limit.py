"""The deduction limit of a multiemployer defined benefit plan."""

from pydantic import Field

from rules.actuarial.interest import accumulate, annuity_due
from rules.core import (
    FactError,
    Factor,
    Facts,
    Money,
    Quantity,
    Rate,
    Working,
    excess,
    greatest,
    least,
    rule,
    total,
)
from rules.model.valuation.account import DeductionBase
from rules.multiemployer.full_funding_limit import accrued_liability_limit, current_liability_floor


class MultiemployerDeductionFacts(Facts):
    interest_rate: Rate
    """The valuation rate."""
    normal_cost: Money
    """On the first day of the plan year."""
    bases: list[DeductionBase] = Field(default=[])
    """The 10-year bases not yet paid off. After a fresh start, the unfunded liability alone."""
    amortization_factor: Factor | None = None
    """The 10-year annuity due, if the problem gives it."""
    minimum_contribution: Money | None = None
    """What the minimum funding standard requires at the end of the year."""
    accrued_liability: Money | None = None
    """On the first day, for the full funding limitation."""
    full_funding_normal_cost: Money | None = None
    """Under a spread gain method: the entry age normal cost, which goes with that liability."""
    actuarial_assets: Money | None = None
    """On the first day, not reduced by the credit balance."""
    market_assets: Money | None = None
    """On the first day. Left out, it is the actuarial value."""
    full_funding_limit: Money | None = None
    """Instead of the accrued liability: the limitation at the end of the year."""
    year_end_current_liability: Money | None = None
    """Projected to the end of the year, with the year's accruals."""
    year_end_actuarial_assets: Money | None = None
    """Projected to the end of the year. Left out, the actuarial value with a year's interest."""


def _ten_year_limit(w: Working, facts: MultiemployerDeductionFacts) -> Quantity:
    adjustments = []
    if facts.bases:
        years = w.law.deduction_base_years
        factor = facts.amortization_factor or annuity_due(facts.interest_rate, years)
        factor = w.step("ten_year_factor", factor, label=f"{years}-year amortization factor")
    for position, base in enumerate(facts.bases, start=1):
        amount, left = base.original_amount / factor, base.unamortized_balance
        if left is not None and left * amount < 0:
            raise FactError("bases", "a balance must have the sign of its original amount")
        if left is not None:
            amount = least(amount, left) if amount > 0 else greatest(amount, left)
        part = w.part("base", position)
        adjustments.append(part.step("limit_adjustment", amount, "26 CFR 1.404(a)-14(b)(3)"))
    limit = accumulate(total([facts.normal_cost, *adjustments]), facts.interest_rate, 1)
    limit = limit if limit >= 0 else greatest(limit, 0)
    return w.step(
        "ten_year_limit", limit, "IRC 404(a)(1)(A)(iii)", label="Normal cost plus limit adjustments"
    )


def _year_end_assets(w: Working, facts: MultiemployerDeductionFacts) -> Quantity:
    assets = facts.year_end_actuarial_assets
    if assets is None:
        if facts.actuarial_assets is None:
            raise FactError("actuarial_assets", "is needed with the current liability")
        assets = accumulate(facts.actuarial_assets, facts.interest_rate, 1)
    return w.step("year_end_assets", assets)


def _full_funding_limit(w: Working, facts: MultiemployerDeductionFacts) -> Quantity | None:
    if facts.full_funding_limit is not None or facts.accrued_liability is None:
        return facts.full_funding_limit
    if facts.actuarial_assets is None:
        raise FactError("actuarial_assets", "is needed with the accrued liability")
    assets = least(*(x for x in (facts.actuarial_assets, facts.market_assets) if x is not None))
    rate, cost = facts.interest_rate, facts.full_funding_normal_cost or facts.normal_cost
    limit = accrued_liability_limit(facts.accrued_liability, cost, assets, rate)
    if facts.year_end_current_liability is None:
        return limit
    limit = w.step("accrued_liability_limit", limit, "IRC 431(c)(6)(A)")
    floor = current_liability_floor(facts.year_end_current_liability, w.amount("year_end_assets"))
    return greatest(limit, w.step("full_funding_floor", floor, "IRC 431(c)(6)(B)"))


@rule(
    "Deduction limit of a multiemployer plan",
    topic="deduction-limits",
    cites="IRC 404(a)(1)(A); IRC 404(a)(1)(A)(i); IRC 404(a)(1)(A)(iii); IRC 404(a)(1)(D); "
    "IRC 431; IRC 431(c)(6); IRC 431(c)(6)(A); IRC 431(c)(6)(B); 26 CFR 1.404(a)-14(b)(3)",
    example={
        "interest_rate": "7%",
        "normal_cost": 600_000,
        "bases": [{"original_amount": 4_000_000}],
        "accrued_liability": 24_000_000,
        "actuarial_assets": 20_000_000,
        "year_end_current_liability": 30_000_000,
    },
)
def multiemployer_deduction_limit(w: Working, facts: MultiemployerDeductionFacts) -> Quantity:
    """Normal cost and 10-year amortization, up to full funding, or 140% of current liability."""
    if not w.law.has_multiemployer_funding_rules:
        first = w.law.since("has_multiemployer_funding_rules")
        raise FactError(
            "law_year", f"is too early. The limit is worked as it has stood since {first}."
        )
    limit = _ten_year_limit(w, facts)
    if facts.minimum_contribution is not None:
        larger = greatest(limit, facts.minimum_contribution)
        limit = w.step(
            "at_least_minimum",
            larger,
            "IRC 404(a)(1)(A)(i)",
            label="Limit, if at least the minimum",
        )
    liability = facts.year_end_current_liability
    assets = None if liability is None else _year_end_assets(w, facts)
    full_funding = _full_funding_limit(w, facts)
    if full_funding is not None:
        full_funding = w.step("full_funding_limit", full_funding, "IRC 431(c)(6)")
        limit = w.step(
            "within_full_funding",
            least(limit, full_funding),
            "IRC 404(a)(1)(A)",
            label="Limit after the full funding limitation",
        )
    if liability is None or assets is None:
        return limit
    unfunded = excess(w.law.multiemployer_deductible_share * liability, over=assets)
    unfunded = w.step("current_liability_limit", unfunded, "IRC 404(a)(1)(D)")
    return w.step("deduction_limit", greatest(limit, unfunded))
