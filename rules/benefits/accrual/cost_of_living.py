"""A pension after cost-of-living increases."""

from typing import Self

from pydantic import Field, model_validator

from rules.actuarial.interest import growth, one_plus
from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Share,
    SignedRate,
    Unit,
    Whole,
    Working,
    count,
    greatest,
    least,
    percent,
    product,
    rule,
    total,
)


class CostOfLivingFacts(Facts):
    initial_benefit: Money
    """The pension in the first year of payment."""
    increase_rate: Rate | None = None
    """A fixed yearly increase."""
    payment_year: Whole | None = None
    """With a fixed increase: the year of payment wanted. The first year has no increase."""
    index_changes: list[SignedRate] = Field(default=[])
    """Instead: the change in the price index behind each increase, in order."""
    share_of_index: Share = percent(100)
    """The part of the index's change that the plan passes on."""
    yearly_cap: Rate | None = None
    """The largest increase for one year. A fall in the index gives no increase and no cut."""
    compounding: bool = True
    """Whether each increase applies to the latest pension or to the initial one."""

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
