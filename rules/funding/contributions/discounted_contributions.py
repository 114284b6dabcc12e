"""A year's contributions at the valuation date, and how they compare with the minimum."""

from typing import Literal

from rules.core import FactError, Quantity, Working, excess, rule
from rules.funding.contributions.payment_ledger import Ledger, PaymentFacts


class DiscountedContributionsFacts(PaymentFacts):
    find: Literal["value", "unpaid_minimum", "excess_contribution"] = "value"
    """The value of the cash paid, or the amount by which it misses or passes the minimum."""


@rule(
    "Contributions at the valuation date",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(3)(A); IRC 430(f)(4)(B); IRC 430(f)(6)(B); IRC 430(j)(1); IRC 430(j)(2); "
    "IRC 430(j)(3)(A); IRC 430(j)(3)(B); IRC 430(j)(3)(D)(i); IRC 430(j)(3)(D)(ii); "
    "IRC 4971(c)(4); 26 CFR 1.430(f)-1(b)(5); 26 CFR 1.430(j)-1(b)(4)(ii); "
    "26 CFR 1.430(j)-1(c)(3)(ii); 26 CFR 1.430(j)-1(c)(7); 26 CFR 1.430(j)-1(c)(7)(ii)(D)",
    example={
        "effective_interest_rate": 0.055,
        "required_installment": 40_000,
        "contributions": [
            {"date": "2026-04-15", "amount": 40_000},
            {"date": "2026-10-15", "amount": 130_000},
        ],
    },
)
def discounted_contributions(w: Working, facts: DiscountedContributionsFacts) -> Quantity:
    """Payments move to the valuation date at the effective rate, plus five points while late."""
    ledger = Ledger(w, facts)
    ledger.credit_all(facts.contributions)
    paid = ledger.contributions_value()
    if facts.find == "value":
        return paid
    if facts.minimum is None:
        raise FactError("minimum", "is needed")
    needed = ledger.net_requirement(facts.minimum)
    if facts.find == "unpaid_minimum":
        return w.step("unpaid_minimum", excess(needed, over=paid), "IRC 4971(c)(4)")
    return w.step("excess_contribution", excess(paid, over=needed), "IRC 430(f)(6)(B)")
