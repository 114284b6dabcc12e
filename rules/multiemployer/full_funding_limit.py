"""A multiemployer plan's full funding limitation."""

from rules.actuarial.interest import accumulate
from rules.core import (
    Money,
    Quantity,
    Rate,
    SignedMoney,
    Working,
    dollars,
    excess,
    greatest,
    least,
    less,
    plus,
    rule,
)
from rules.figures.law import CURRENT_LAW
from rules.model.valuation.account import CurrentLiability


class FullFundingFacts(CurrentLiability):
    interest_rate: Rate
    """The valuation interest rate."""
    accrued_liability: Money
    """At the valuation date. Under a spread gain method, that of entry age normal."""
    normal_cost: Money
    """At the valuation date, under the same method as the accrued liability."""
    market_assets: Money
    """The market value of assets at the valuation date."""
    actuarial_assets: Money
    """The actuarial value of assets at the valuation date."""
    credit_balance: SignedMoney = dollars(0)
    """The credit balance at the end of last year. A funding deficiency is negative."""


def accrued_liability_limit(
    accrued_liability: Quantity, normal_cost: Quantity, assets: Quantity, rate: Quantity
) -> Quantity:
    """IRC 431(c)(6)(A), carried to the end of the year."""
    return accumulate(excess(accrued_liability + normal_cost, over=assets), rate, 1)


def current_liability_floor(current_liability: Quantity, assets: Quantity) -> Quantity:
    """IRC 431(c)(6)(B), from amounts at the end of the year."""
    return excess(CURRENT_LAW.full_funding_floor_share * current_liability, over=assets)


def year_end_assets(facts: CurrentLiability, assets: Quantity, rate: Quantity) -> Quantity:
    return less(accumulate(assets, rate, 1), facts.expected_benefit_payments)


def year_end_current_liability(facts: CurrentLiability, rate: Quantity) -> Quantity | None:
    if facts.year_end_current_liability is not None or facts.current_liability is None:
        return facts.year_end_current_liability
    with_accruals = plus(facts.current_liability, facts.current_liability_normal_cost)
    rate = facts.current_liability_rate or rate
    return less(accumulate(with_accruals, rate, 1), facts.expected_benefit_payments)


@rule(
    "Full funding limitation",
    topic="multiemployer-funding",
    cites="IRC 431(c)(6)(A); IRC 431(c)(6)(A)(ii); IRC 431(c)(6)(B)(i); IRC 431(c)(6)(B)(ii)",
    example={
        "interest_rate": "7%",
        "accrued_liability": 10_000_000,
        "normal_cost": 500_000,
        "market_assets": 10_100_000,
        "actuarial_assets": 10_300_000,
        "credit_balance": 100_000,
        "year_end_current_liability": 13_000_000,
    },
)
def full_funding_limit(w: Working, facts: FullFundingFacts) -> Quantity:
    """The limitation, at the year's end, is the unfunded accrued liability with normal cost, but
    at least what would fund 90% of current liability."""
    rate = facts.interest_rate
    assets = least(facts.market_assets, facts.actuarial_assets)
    assets = w.step("lesser_assets", assets, "IRC 431(c)(6)(A)(ii)")
    if facts.credit_balance > 0:
        assets = w.step("assets_less_balance", assets - facts.credit_balance)
    limit = accrued_liability_limit(facts.accrued_liability, facts.normal_cost, assets, rate)
    limit = w.step("accrued_liability_limit", limit, "IRC 431(c)(6)(A)")
    current = year_end_current_liability(facts, rate)
    if current is None:
        return limit
    current = w.step("year_end_current_liability", current)
    grown = year_end_assets(facts, facts.actuarial_assets, rate)
    grown = w.step("year_end_assets", grown, "IRC 431(c)(6)(B)(ii)")
    floor = current_liability_floor(current, grown)
    floor = w.step("current_liability_floor", floor, "IRC 431(c)(6)(B)(i)")
    return w.step("limitation", greatest(limit, floor), label="Full funding limitation")
