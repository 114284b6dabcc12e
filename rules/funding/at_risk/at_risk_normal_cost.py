"""The target normal cost of a plan in at-risk status."""

from rules.core import Money, Quantity, Working, dollars, rule
from rules.funding.at_risk.at_risk_history import AtRiskHistory, is_at_risk, is_loaded, phased_in
from rules.funding.liabilities.target_normal_cost import adjusted_normal_cost


class AtRiskNormalCostFacts(AtRiskHistory):
    value_of_accruals: Money
    """The present value of the year's accruals on the ordinary assumptions, without expenses."""
    at_risk_value_of_accruals: Money
    """The same on the at-risk assumptions, before any load or phase-in."""
    expenses: Money = dollars(0)
    """Plan-related expenses expected to be paid from plan assets during the year."""
    employee_contributions: Money = dollars(0)
    """Mandatory employee contributions expected during the year."""


@rule(
    "Target normal cost of an at-risk plan",
    topic="funding-target",
    cites="IRC 430(a); IRC 430(b)(1); IRC 430(d)(2); IRC 430(f)(4)(B); IRC 430(i)(1)(A)(ii); "
    "IRC 430(i)(2); IRC 430(i)(2)(B); IRC 430(i)(3); IRC 430(i)(4); IRC 430(i)(4)(A); "
    "IRC 430(i)(4)(A)(i); IRC 430(i)(4)(A)(ii); IRC 430(i)(5); IRC 430(i)(6)",
    example={
        "value_of_accruals": 1_500_000,
        "at_risk_value_of_accruals": 1_750_000,
        "expenses": 200_000,
        "earlier_at_risk_years": [2024, 2025],
    },
)
def at_risk_normal_cost(w: Working, facts: AtRiskNormalCostFacts) -> Quantity:
    """An at-risk plan's accruals are valued more harshly and loaded by 4%, with a phase-in."""

    def adjusted(accruals: Quantity) -> Quantity:
        paid_in = facts.employee_contributions
        return adjusted_normal_cost(w.law_year, accruals, facts.expenses, paid_in)

    at_risk = is_at_risk(w, facts)
    ordinary = w.step("ordinary_normal_cost", adjusted(facts.value_of_accruals), "IRC 430(b)(1)")
    if not at_risk:
        return ordinary
    cost = adjusted(facts.at_risk_value_of_accruals)
    if is_loaded(w, facts):
        load = w.law.at_risk_load_rate * facts.value_of_accruals
        cost = cost + w.step("load", load, "IRC 430(i)(2)(B)", label="At-risk load")
    cost = w.step("at_risk_cost", cost, "IRC 430(i)(2)", label="At-risk target normal cost")
    return w.step("target_normal_cost", phased_in(w, facts, ordinary, cost))
