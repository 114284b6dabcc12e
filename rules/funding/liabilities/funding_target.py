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
    cites="IRC 401(a)(17); IRC 404(o)(3)(A)(ii); IRC 404(o)(3)(B); IRC 415; IRC 415(b)(1); "
    "IRC 417(e)(3); IRC 430(b)(2); IRC 430(d)(1); IRC 430(h)(2)(B); IRC 430(h)(4); "
    "IRC 430(i)(1)(B)(i); IRC 430(i)(1)(B)(ii); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 26 CFR 1.430(d)-1(c)(1)(i); "
    "26 CFR 1.430(d)-1(c)(1)(ii)(B); 26 CFR 1.430(d)-1(c)(1)(ii)(C); "
    "26 CFR 1.430(d)-1(c)(1)(ii)(D); 26 CFR 1.430(d)-1(f)(4)(iii); "
    "26 CFR 1.430(d)-1(f)(4)(iii)(B); 26 CFR 1.430(d)-1(f)(4)(iii)(D); "
    "26 CFR 1.430(d)-1(f)(5)(i)",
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
