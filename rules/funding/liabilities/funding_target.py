"""The funding target of a single-employer plan, from participant data."""

from rules.core import Quantity, Rate, Working, percent, rule
from rules.funding.liabilities.valuation_facts import ValuationFacts
from rules.funding.liabilities.valued_benefits import value_participants


class FundingTargetFacts(ValuationFacts):
    project_pay: bool = False
    """Value service to date on the pay expected at retirement, for the IRC 404(o) cushion."""
    pay_limit_growth: Rate = percent(0)
    """With projected pay, in a plan that the PBGC covers: the yearly rise in the pay limit."""


@rule(
    "Funding target",
    topic="funding-target",
    example={
        "participants": [{"name": "Smith", "age": 55, "service": 20}],
        "monthly_per_year_of_service": 75,
        "segment_rates": {"first": "4.75%", "second": "5.25%", "third": "5.75%"},
        "mortality_table": "applicable_2024",
    },
)
def funding_target(w: Working, facts: FundingTargetFacts) -> Quantity:
    """The present value of the benefits accrued at the start of the plan year."""
    growth = facts.pay_limit_growth if facts.project_pay else None
    citation = "IRC 404(o)(3)(A)(ii)" if facts.project_pay else "IRC 430(d)(1)"
    return w.step("funding_target", value_participants(w, facts, pay_limit_growth=growth), citation)
