"""The amount of a funding waiver and the installments that repay it."""

from typing import Self

from pydantic import model_validator

from rules.core import FactError, Money, Quantity, Unit, Working, dollars, less, rule
from rules.funding.minimum.amortization_bases import AmortizationFacts, waiver_factor
from rules.funding.minimum.minimum_contribution import (
    MinimumContributionFacts,
    minimum_contribution,
)


class FundingWaiverFacts(AmortizationFacts):
    waived: Money | None = None
    """The amount waived, at the valuation date. Leave it out for the largest waiver allowed."""
    valuation: MinimumContributionFacts | None = None
    """The valuation of the year waived, before the waiver. Its rates or factors serve here too."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.waived is None and self.valuation is None:
            raise FactError("waived", "give the amount waived, or the valuation that limits it")
        if self.valuation and (self.valuation.waived or self.valuation.find != "minimum"):
            raise FactError("valuation", "must find the minimum before any waiver")
        return self


def most_waived(w: Working, year: Working) -> Quantity:
    """`year` has worked the minimum. An installment on an earlier waiver cannot be waived."""
    minimum = year.result
    assert isinstance(minimum, Quantity)
    repayment = year.amount("waiver_charge") if year.find("waiver_charge") else dollars(0)
    return w.step("largest_waiver", less(minimum, repayment), "IRC 412(c)(1)(C)")


@rule(
    "Funding waiver installment",
    topic="minimum-contribution",
    cites="IRC 412(c)(1)(C); IRC 430(e)(3); IRC 430(e)(4)",
    calls=[minimum_contribution],
    example={"waived": 250_000, "segment_rates": {"first": 0.05, "second": 0.055, "third": 0.06}},
)
def funding_waiver(w: Working, facts: FundingWaiverFacts) -> Quantity:
    """A waived minimum is repaid over the next five years, at the rates of the year waived."""
    waived: Quantity | None = facts.waived
    basis: AmortizationFacts = facts
    if facts.valuation:
        year = w.part("valuation")
        minimum_contribution(year, facts.valuation)
        largest = most_waived(w, year)
        if waived is not None and waived > largest:
            raise FactError("waived", f"cannot be more than {largest}")
        waived = largest if waived is None else waived
        if not (facts.segment_rates or facts.amortization_factors):
            basis = facts.valuation
    assert waived is not None
    base = w.step("waiver_base", waived, "IRC 430(e)(4)")
    factor = w.step("waiver_factor", waiver_factor(w.law, basis), "IRC 430(e)(3)", unit=Unit.NUMBER)
    return w.step("waiver_installment", base / factor, "IRC 430(e)(2)")
