"""Splitting a future benefit between the funding target and the target normal cost."""

from typing import Literal

from rules.core import (
    Age,
    FactError,
    Factor,
    Number,
    Quantity,
    Working,
    number,
    rule,
)
from rules.funding.liabilities.allocation import allocate
from rules.funding.liabilities.valuation_facts import BenefitFacts, Employee
from rules.funding.liabilities.valued_benefits import StatedLife
from rules.model.plan.ancillary import BenefitAmount


class BenefitAllocationFacts(BenefitAmount, BenefitFacts):
    participant: Employee
    """Whose benefit is allocated."""
    decrement_age: Age
    """The age, on reaching it, of the retirement, death or disability that triggers the benefit."""
    accrued_benefit_multiple: Number = number(1)
    """The benefit for each $1 of annual accrued benefit: 0 if it does not depend on it."""
    present_value_factor: Factor | None = None
    """The value of each $1 of this benefit, with its probability, to give a present value."""
    allocated_to: Literal["funding_target", "target_normal_cost"] = "funding_target"
    """Which share is wanted."""


@rule(
    "Allocating a benefit to the funding target and normal cost",
    topic="funding-target",
    cites="IRC 401(a)(17); IRC 404(o)(3)(B); IRC 415; IRC 415(b)(1); IRC 430(b)(2); "
    "26 CFR 1.401(a)(17)-1(b)(2); 26 CFR 1.401(a)(17)-1(b)(3)(ii); "
    "26 CFR 1.401(a)(17)-1(b)(3)(iii); 26 CFR 1.401(a)(17)-1(b)(4); "
    "26 CFR 1.430(d)-1(c)(1)(ii)(B); 26 CFR 1.430(d)-1(c)(1)(ii)(C); "
    "26 CFR 1.430(d)-1(c)(1)(ii)(D)",
    example={
        "participant": {"age": 55, "service": 20},
        "decrement_age": 60,
        "accrued_benefit_multiple": 0,
        "flat_amount": 6_000,
    },
)
def benefit_allocation(w: Working, facts: BenefitAllocationFacts) -> Quantity:
    """A benefit follows the accrued benefit or service if it can, and is prorated if it cannot."""
    life = StatedLife.of_employee(w, facts, facts.participant)
    if facts.decrement_age < life.age:
        raise FactError("decrement_age", "is below the participant's age")
    accruing = facts.allocated_to == "target_normal_cost"
    result = allocate(w, facts, life, facts.decrement_age, accruing=accruing, is_pension=True)
    if facts.present_value_factor is None:
        return result
    return w.step("present_value", result * facts.present_value_factor)
