"""The 80% test that decides whether funding balances may be used."""

from rules.core import Quantity, Working, less, rule
from rules.funding.contributions.installment_schedule import PriorValuation
from rules.funding.minimum.funding_balances import may_be_used


@rule(
    "Funding ratio for the use of balances",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(3)(C); IRC 430(f)(4)(C); 26 CFR 1.430(f)-1(d)(3)(ii)",
    example={
        "funding_target": 10_000_000,
        "assets": 8_600_000,
        "carryover_balance": 300_000,
        "prefunding_balance": 450_000,
    },
)
def prior_year_funding_ratio(w: Working, facts: PriorValuation) -> Quantity:
    """Balances may be used if last year's assets, less prefunding balance, were 80% of target."""
    if facts.funding_target:
        tested = less(facts.assets, facts.prefunding_balance)
        tested = w.step("tested_assets", tested, "IRC 430(f)(4)(C)", label="Assets tested")
        ratio = w.step("funding_ratio", tested / facts.funding_target, "IRC 430(f)(3)(C)")
    else:
        ratio = w.step("funding_ratio", w.law.balance_use_ratio, "26 CFR 1.430(f)-1(d)(3)(ii)")
    w.step("balances_usable", may_be_used(w.law, ratio), "IRC 430(f)(3)(C)")
    return ratio
