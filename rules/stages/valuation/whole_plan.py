"""What a valuation gives for the plan as a whole."""

from rules.core import Count, Quantity, Rate, Working, count
from rules.errors import MissingFactError
from rules.funding.liabilities.target_normal_cost import adjusted_normal_cost
from rules.model.resolver import Case, stage
from rules.stages.valuation.targets import value_of_accruals

_TOPIC = "funding-target"


@stage("Target normal cost", topic=_TOPIC)
def _target_normal_cost(w: Working, case: Case) -> Quantity:
    """The value of the year's accruals, plus plan-paid expenses, less employee contributions."""
    year, accruals = case.valuation, case.ask(value_of_accruals)
    cost = adjusted_normal_cost(w.law_year, accruals, year.expenses, year.employee_contributions)
    return w.step("target_normal_cost", cost, "IRC 430(b)(1)")


@stage("Effective interest rate", topic=_TOPIC, gives=Rate)
def _effective_interest_rate(w: Working, case: Case) -> Quantity:
    """The one rate at which the accrued benefits are worth the funding target."""
    raise MissingFactError("given.effective_interest_rate", "is needed")


@stage("Number of participants", topic=_TOPIC, gives=Count)
def participant_count(w: Working, case: Case) -> Quantity:
    """Everyone who is earning a benefit or is owed one."""
    return count(sum(int(person.lives) for person in case.people))
