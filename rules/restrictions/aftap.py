"""The adjusted funding target attainment percentage."""

from rules.core import Money, Quantity, Working, rule
from rules.restrictions.position import FundingFacts, certified_position


class AftapFacts(FundingFacts):
    funding_target: Money
    """The funding target, without at-risk assumptions."""


@rule(
    "AFTAP",
    topic="benefit-restrictions",
    cites="IRC 430(g)(4)(A); IRC 436; IRC 436(f)(1); IRC 436(j)(2); IRC 436(j)(3); "
    "26 CFR 1.436-1(h)(4)(i)(B); 26 CFR 1.436-1(j)(1)(ii); 26 CFR 1.436-1(j)(1)(iv)",
    example={
        "actuarial_assets": 6_550_000,
        "prefunding_balance": 135_000,
        "funding_target": 7_775_000,
        "nhce_annuity_purchases": 85_000,
    },
)
def aftap(w: Working, facts: AftapFacts) -> Quantity:
    """Assets less funding balances over the funding target, with NHCE annuities added to both."""
    return certified_position(w, facts, facts.funding_target).aftap
