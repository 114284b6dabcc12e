"""The target normal cost of a single-employer plan, from participant data."""

from rules.core import Money, Quantity, Working, dollars, excess, rule
from rules.figures.law import Law
from rules.funding.liabilities.valuation_facts import ValuationFacts
from rules.funding.liabilities.valued_benefits import value_participants


class TargetNormalCostFacts(ValuationFacts):
    expenses: Money = dollars(0)
    """Plan-related expenses expected to be paid from plan assets during the year."""
    employee_contributions: Money = dollars(0)
    """Mandatory employee contributions expected during the year."""


def adjusted_normal_cost(
    law_year: int, accruals: Quantity, expenses: Quantity, employee_contributions: Quantity
) -> Quantity:
    """The value of the year's accruals, with expenses added and employees' money taken off."""
    if not Law(law_year).normal_cost_has_expenses:
        return accruals
    cost = accruals + expenses if expenses else accruals
    return excess(cost, over=employee_contributions) if employee_contributions else cost


@rule(
    "Target normal cost",
    topic="funding-target",
    cites="IRC 401(a)(17); IRC 404(o)(3)(B); IRC 415; IRC 415(b)(1); IRC 417(e)(3); "
    "IRC 430(b)(1); IRC 430(b)(1)(A)(i); IRC 430(b)(2); IRC 430(h)(2)(B); IRC 430(h)(4); "
    "IRC 430(i)(1)(B)(i); IRC 430(i)(1)(B)(ii); 26 CFR 1.401(a)(17)-1(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(3)(ii); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 26 CFR 1.430(d)-1(c)(1)(i); "
    "26 CFR 1.430(d)-1(c)(1)(ii)(B); 26 CFR 1.430(d)-1(c)(1)(ii)(C); "
    "26 CFR 1.430(d)-1(c)(1)(ii)(D); 26 CFR 1.430(d)-1(f)(4)(iii); "
    "26 CFR 1.430(d)-1(f)(4)(iii)(B); 26 CFR 1.430(d)-1(f)(4)(iii)(D); "
    "26 CFR 1.430(d)-1(f)(5)(i)",
    example={
        "participants": [{"name": "Smith", "age": 42, "service": 12, "prior_year_pay": 80_000}],
        "percent_of_pay": "1.5%",
        "salary_scale": "3%",
        "segment_rates": {"third": "5.75%"},
        "annuity_factors": {"65": 11.9},
        "expenses": 1_500,
    },
)
def target_normal_cost(w: Working, facts: TargetNormalCostFacts) -> Quantity:
    """The value of the year's accruals, plus plan-paid expenses, less employee contributions."""
    accruals = w.step(
        "value_of_accruals",
        value_participants(w, facts, accruing=True),
        "IRC 430(b)(1)(A)(i)",
    )
    cost = adjusted_normal_cost(w.law_year, accruals, facts.expenses, facts.employee_contributions)
    return w.step("target_normal_cost", cost, "IRC 430(b)(1)")
