"""The aggregate method."""

from rules.core import Money, Quantity, SignedMoney, Working, dollars, rule
from rules.cost_methods.spreading import FutureCosts, assets_net_of_balance, spread_normal_cost


class AggregateFacts(FutureCosts):
    actuarial_assets: Money
    """The actuarial value of assets."""
    credit_balance: SignedMoney = dollars(0)
    """The credit balance at the end of last year. A funding deficiency is negative."""


@rule(
    "Aggregate normal cost",
    topic="cost-methods",
    cites="26 CFR 1.412(c)(3)-1(b)(1); 26 CFR 1.412(c)(3)-1(b)(1)(iii); "
    "26 CFR 1.412(c)(3)-1(b)(2)(i)",
    example={
        "present_value_of_benefits": 2_500_000,
        "actuarial_assets": 900_000,
        "credit_balance": 40_000,
        "present_value_of_future_pay": 12_000_000,
        "pay": 1_000_000,
    },
)
def aggregate_method(w: Working, facts: AggregateFacts) -> Quantity:
    """All benefits that the assets do not cover are spread over future pay or service."""
    assets = assets_net_of_balance(w, facts.actuarial_assets, facts.credit_balance)
    return spread_normal_cost(w, facts, assets)
