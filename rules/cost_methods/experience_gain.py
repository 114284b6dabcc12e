"""A year's experience gain under an immediate gain method. A loss is a negative gain."""

from datetime import date
from typing import Literal

from pydantic import Field

from rules.actuarial.interest import accumulate
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Working,
    dollars,
    less,
    plus,
    rule,
)
from rules.cost_methods.year_end_payments import InterestMethod, at_year_end
from rules.model.valuation.cash_flows import Payment


class ExperienceFacts(Facts):
    find: Literal["total", "investment", "liability", "investment_share"] = "total"
    """The whole gain, the part from assets or from liabilities, or the assets' share of it."""
    valuation_date: Date | None = None
    """The valuation date that ends the year. January 1 of the law year if left out."""
    interest_rate: Rate
    """The interest rate assumed for the year."""
    interest_method: InterestMethod = "compound"
    """How interest runs for part of a year."""
    prior_assets: Money
    """The actuarial value of assets at the start of the year."""
    prior_accrued_liability: Money | None = None
    """The accrued liability at the start of the year."""
    prior_normal_cost: Money = dollars(0)
    """The normal cost as of the start of the year."""
    contributions: list[Payment] = Field(default=[])
    """The contributions for the year."""
    benefit_payments: list[Payment] = Field(default=[])
    """The benefits paid in the year."""
    actuarial_assets: Money
    """The actuarial value of assets at the end of the year."""
    accrued_liability: Money | None = None
    """The accrued liability at the end of the year."""
    liability_changes: SignedMoney = dollars(0)
    """How much of that liability comes from new amendments, assumptions or methods."""


def _total_gain(w: Working, facts: ExperienceFacts, contributions: Quantity) -> Quantity:
    before, after = facts.prior_accrued_liability, facts.accrued_liability
    if before is None or after is None:
        missing = "prior_accrued_liability" if before is None else "accrued_liability"
        raise FactError(missing, "is needed for anything but the investment gain")
    owed = plus(before - facts.prior_assets, facts.prior_normal_cost)
    expected = w.step(
        "expected_unfunded",
        less(accumulate(owed, facts.interest_rate, 1), contributions),
        "Rev. Rul. 81-213",
        label="Expected unfunded liability",
    )
    actual = w.step(
        "actual_unfunded",
        less(after, facts.liability_changes) - facts.actuarial_assets,
        label="Actual unfunded liability",
    )
    return w.step("total_gain", less(expected, actual))


@rule(
    "Experience gain or loss",
    topic="cost-methods",
    cites="Rev. Rul. 81-213",
    example={
        "interest_rate": "7%",
        "prior_assets": 2_000_000,
        "prior_accrued_liability": 3_000_000,
        "prior_normal_cost": 200_000,
        "contributions": [{"date": "2025-07-01", "amount": 350_000}],
        "actuarial_assets": 2_450_000,
        "accrued_liability": 3_330_000,
    },
)
def experience_gain(w: Working, facts: ExperienceFacts) -> Quantity:
    """The gain is the expected unfunded liability less the actual one. A loss is negative."""
    today, rate = facts.valuation_date or date(w.law_year, 1, 1), facts.interest_rate
    paid_in = at_year_end("contributions", facts.contributions, rate, today, facts.interest_method)
    paid_in = w.step("contributions_with_interest", paid_in)
    whole = dollars(0) if facts.find == "investment" else _total_gain(w, facts, paid_in)
    if facts.find == "total":
        return whole

    flows = facts.benefit_payments
    paid_out = at_year_end("benefit_payments", flows, rate, today, facts.interest_method)
    paid_out = w.step("benefits_with_interest", paid_out)
    expected = less(plus(accumulate(facts.prior_assets, rate, 1), paid_in), paid_out)
    expected = w.step("expected_assets", expected)
    investment = w.step("investment_gain", facts.actuarial_assets - expected)
    if facts.find == "investment":
        return investment
    if facts.find == "liability":
        return w.step("liability_gain", less(whole, investment))
    return w.step("investment_share", investment / whole)
