"""A pension after cost-of-living increases."""

from typing import Self

from pydantic import model_validator

from rules.actuarial.interest import growth, one_plus
from rules.core import (
    FactError,
    Money,
    Quantity,
    Unit,
    Whole,
    Working,
    count,
    greatest,
    least,
    product,
    rule,
    total,
)
from rules.model.plan.form import CostOfLiving


class CostOfLivingFacts(CostOfLiving):
    initial_benefit: Money
    """The pension in the first year of payment."""
    payment_year: Whole | None = None
    """With a fixed increase: the year of payment wanted. The first year has no increase."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.increase_rate is None) != bool(self.index_changes):
            raise FactError("increase_rate", "give either a fixed rate or changes in the index")
        if self.increase_rate is not None and not self.payment_year:
            raise FactError("payment_year", "must be at least 1")
        return self


def _indexed(w: Working, facts: CostOfLivingFacts) -> Quantity:
    rates = []
    for index, change in enumerate(facts.index_changes, 1):
        part = w.part("increase", index)
        rate = part.step("index_change", change)
        rate = rate if facts.share_of_index == 1 else facts.share_of_index * rate
        rate = greatest(rate, 0) if rate < 0 else rate
        rate = rate if facts.yearly_cap is None else least(rate, facts.yearly_cap)
        rates.append(part.step("granted", rate, label="Increase granted"))
    rates = [rate for rate in rates if rate] or rates[:1]
    return product(map(one_plus, rates)) if facts.compounding else 1 + total(rates)


@rule(
    "Cost-of-living increases",
    topic="plan-design",
    example={"initial_benefit": 1_500, "increase_rate": "2%", "payment_year": 6},
)
def cost_of_living(w: Working, facts: CostOfLivingFacts) -> Quantity:
    """A pension with a cost-of-living adjustment rises on each anniversary of its start."""
    if (rate := facts.increase_rate) is not None and facts.payment_year:
        times = w.step("increases", count(facts.payment_year) - 1, label="Number of increases")
        factor = growth(rate, times) if facts.compounding else 1 + rate * times
    else:
        factor = _indexed(w, facts)
    factor = w.step("growth_factor", factor, label="Factor for all the increases", unit=Unit.NUMBER)
    return w.step("benefit", facts.initial_benefit * factor, label="Increased pension")
