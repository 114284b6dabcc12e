"""Splitting a future benefit between the funding target and the target normal cost."""

from typing import Literal

from rules.core import (
    Age,
    FactError,
    Factor,
    Money,
    Number,
    Quantity,
    Unit,
    Working,
    dollars,
    excess,
    number,
    rule,
    total,
)
from rules.funding.liabilities.valuation_facts import BenefitFacts, Employee
from rules.funding.liabilities.valued_benefits import Career, PlanYear, early_retirement_factor


class BenefitAllocationFacts(BenefitFacts):
    participant: Employee
    """Whose benefit is allocated."""
    decrement_age: Age
    """The age, on reaching it, of the retirement, death or disability that triggers the benefit."""
    accrued_benefit_multiple: Number = number(1)
    """The benefit for each $1 of annual accrued benefit: 0 if it does not depend on it."""
    amount_per_year_of_service: Money = dollars(0)
    """A further benefit that depends on service alone."""
    flat_amount: Money = dollars(0)
    """A further benefit that depends on neither, such as a year's Social Security supplement."""
    minimum_benefit: Money | None = None
    """A floor under the part that depends on the accrued benefit."""
    service_projected: bool = False
    """Whether the multiple applies to the benefit with service to normal retirement age."""
    present_value_factor: Factor | None = None
    """The value of each $1 of this benefit, with its probability, to give a present value."""
    allocated_to: Literal["funding_target", "target_normal_cost"] = "funding_target"
    """Which share is wanted."""


def _allocated(
    w: Working,
    facts: BenefitAllocationFacts,
    career: Career,
    accrued: Quantity | None,
    pay: Quantity | None,
    service: Quantity,
) -> Quantity:
    """The part of the benefit that belongs to this much service."""
    pieces, unallocated = [], []
    if accrued is not None:
        multiple = facts.accrued_benefit_multiple
        based = accrued if multiple == 1 else multiple * accrued
        based = w.step(
            "accrued_part",
            based,
            "26 CFR 1.430(d)-1(c)(1)(ii)(B)",
            label="Part based on the accrued benefit",
        )
        pieces.append(based)
        floor = facts.minimum_benefit
        if facts.service_projected:
            if facts.percent_of_pay is not None and pay is None:
                raise FactError("service_projected", "needs the participant's pay")
            projected = career.formula(career.service_at(facts.normal_retirement_age), pay)
            projected = w.step("projected_benefit", multiple * projected)
            floor = projected if floor is None or projected > floor else floor
        if floor is not None:
            unallocated.append(
                w.step(
                    "excess_benefit",
                    excess(floor, over=based),
                    label="Benefit above the accrued part",
                )
            )
    elif facts.minimum_benefit is not None:
        unallocated.append(facts.minimum_benefit)
    if facts.amount_per_year_of_service:
        earned = facts.amount_per_year_of_service * service
        pieces.append(w.step("service_part", earned, "26 CFR 1.430(d)-1(c)(1)(ii)(C)"))
    if facts.flat_amount:
        unallocated.append(facts.flat_amount)
    if unallocated:
        at_decrement = w.step("service_at_decrement", career.service_at(facts.decrement_age))
        share = service / at_decrement if at_decrement else number(1)
        prorated = total(unallocated) * share
        pieces.append(
            w.step(
                "prorated_part",
                prorated,
                "26 CFR 1.430(d)-1(c)(1)(ii)(D)",
                label="Part prorated on service",
            )
        )
    return total(pieces).in_unit(Unit.MONEY)


def _average_pay(w: Working, part: str) -> Quantity | None:
    return w.amount(f"{part}.average_pay") if part in w.parts else None


@rule(
    "Allocating a benefit to the funding target and normal cost",
    topic="funding-target",
    example={
        "participant": {"age": 55, "service": 20},
        "decrement_age": 60,
        "accrued_benefit_multiple": 0,
        "flat_amount": 6_000,
    },
)
def benefit_allocation(w: Working, facts: BenefitAllocationFacts) -> Quantity:
    """A benefit follows the accrued benefit or service if it can, and is prorated if it cannot."""
    career = Career(facts.participant, facts, PlanYear.of(facts, w.law_year))
    if facts.decrement_age < career.age:
        raise FactError("decrement_age", "is below the participant's age")
    uses_accrued = facts.accrued_benefit_multiple > 0
    accrued = career.opening_benefit(w) if uses_accrued else None
    early = early_retirement_factor(w, facts, facts.decrement_age) if uses_accrued else None

    def share(name: str, benefit: Quantity | None, pay: str, service: Quantity) -> Quantity:
        paid = benefit if benefit is None or early is None else benefit * early
        part = w.part(name, label="Start of year" if name == "opening" else "End of year")
        return _allocated(part, facts, career, paid, _average_pay(w, pay), service)

    label = "Benefit in the funding target"
    result = w.step(
        "target_benefit", share("opening", accrued, "opening_pay", career.service), label=label
    )
    if facts.allocated_to == "target_normal_cost":
        cost = dollars(0)
        if career.service_at(facts.decrement_age) > career.service:
            closing = None
            if accrued is not None:
                closing = career.year_end_benefit(w)
                w.step("accrual", closing - accrued, "IRC 430(b)(2)")
            at_year_end = share("closing", closing, "closing_pay", career.year_end_service)
            cost = w.step("year_end_allocated_benefit", at_year_end) - result
        result = w.step("normal_cost_benefit", cost, label="Benefit in the target normal cost")
    if facts.present_value_factor is None:
        return result
    return w.step("present_value", result * facts.present_value_factor)
