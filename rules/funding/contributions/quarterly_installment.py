"""Whether quarterly installments are due, and the amount of each."""

from rules.core import Quantity, Working, dollars, rule
from rules.funding.contributions.installment_schedule import (
    InstallmentFacts,
    plan_year_of,
    required_installments,
)


@rule(
    "Required quarterly installment",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(4)(B); IRC 430(j)(3)(A); IRC 430(j)(3)(D)(i); IRC 430(j)(3)(D)(ii); "
    "26 CFR 1.430(j)-1(c)(7); 26 CFR 1.430(j)-1(c)(7)(ii)(D)",
    example={"minimum": 480_000, "prior_year_minimum": 410_000},
)
def quarterly_installment(w: Working, facts: InstallmentFacts) -> Quantity:
    """After a year with a funding shortfall, most of the minimum is due in installments."""
    if facts.installments_required is None and facts.prior_valuation is None:
        facts = facts.model_copy(update={"installments_required": True})
    amounts = required_installments(w, facts, plan_year_of(w, facts))
    return amounts[0] if amounts else w.step("installment", dollars(0))
