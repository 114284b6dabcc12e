"""A pension equity benefit: credits that add up to a percentage of final average pay."""

from itertools import pairwise
from typing import Self

from pydantic import Field, model_validator

from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.benefits.hybrid.annuity_purchase import DeferredAnnuityFacts, deferred_annuity
from rules.core import (
    Age,
    FactError,
    Money,
    Number,
    Quantity,
    Rate,
    Unit,
    Working,
    dollars,
    greatest,
    least,
    number,
    rule,
    total,
)
from rules.model.people.life import Life
from rules.model.plan.accrual_terms import check_credit_tiers
from rules.model.plan.formula import Tier, years_by_tier


class PensionEquityFacts(DeferredAnnuityFacts, Life):
    years_of_service: Number
    """Years of service at termination."""
    credit_rate: Rate | None = None
    """The percentage of final average pay that each year earns."""
    tiers: list[Tier] = Field(default=[])
    """Instead: percentages that change with service, in order."""
    credits_by_age: dict[Age, Rate] = Field(default={})
    """Instead: the percentage for each year worked from each age. It needs the age now."""
    average_pay: Money | None = None
    """Final average pay."""
    pay_history: AveragePayFacts | None = None
    """Instead: pay by year, and how the plan averages it."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.credit_rate is not None) + bool(self.tiers) + bool(self.credits_by_age) != 1:
            raise FactError("credit_rate", "give just one of a rate, tiers and credits by age")
        if (self.average_pay is None) == (self.pay_history is None):
            raise FactError("average_pay", "give either average pay or a pay history")
        check_credit_tiers(self.tiers)
        return self


def _credits(facts: PensionEquityFacts) -> list[tuple[Quantity, Quantity]]:
    """Each rate that was earned, with its years."""
    if facts.credit_rate is not None:
        return [(facts.credit_rate, facts.years_of_service)]
    if facts.tiers:
        spans = years_by_tier(facts.tiers, facts.years_of_service)
        return [(tier.rate, number(years.value)) for tier, years in spans]
    if facts.age is None:
        raise FactError("age", "is needed for credits by age")
    now, hired = facts.age, facts.age - facts.years_of_service
    return [
        (facts.credits_by_age[opens], number(years.value))
        for opens, closes in pairwise([*sorted(facts.credits_by_age), 121])
        if (years := least(now, closes) - greatest(hired, opens)) > 0
    ]


@rule(
    "Pension equity benefit",
    topic="hybrid-plans",
    cites="IRC 411(a)(13)(C)(i)",
    calls=[average_pay],
    example={
        "years_of_service": 20,
        "credits_by_age": {"0": "4%", "40": "7%", "50": "10%"},
        "average_pay": 90_000,
        "age": 55,
    },
)
def pension_equity(w: Working, facts: PensionEquityFacts) -> Quantity:
    """The benefit is a lump sum: the sum of the yearly percentages times final average pay."""
    pay = facts.average_pay or dollars(0)
    if facts.pay_history:
        pay = average_pay(w.part("pay"), facts.pay_history)
    earned = total((years * rate for rate, years in _credits(facts)), unit=Unit.PERCENT)
    earned = w.step(
        "accumulated_percent",
        earned,
        "IRC 411(a)(13)(C)(i)",
        label="Accumulated percentage of final average pay",
        unit=Unit.PERCENT,
    )
    value = w.step("lump_sum", earned * pay, label="Value at termination")
    return deferred_annuity(w, value, facts) if facts.has_factor else value
