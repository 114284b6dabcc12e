"""Whether last year's valuation calls for quarterly installments this year."""

from rules.core import Working, rule
from rules.funding.contributions.installment_schedule import PriorValuation, prior_shortfall


@rule(
    "Whether quarterly installments are required",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(4)(B); IRC 430(j)(3)(A)",
    example={"funding_target": 8_000_000, "assets": 8_200_000, "prefunding_balance": 350_000},
)
def installments_required(w: Working, facts: PriorValuation) -> bool:
    """A plan that had any funding shortfall last year must pay in installments this year."""
    return w.step("installments_required", prior_shortfall(w, facts) > 0, "IRC 430(j)(3)(A)")
