"""Shortfall and waiver bases: their installments, and the value of those still to be paid."""

from typing import Annotated, Any, Self

from pydantic import BeforeValidator, Field, model_validator

from rules.actuarial.interest import discount
from rules.actuarial.segments import SegmentRates, amortization_factor
from rules.core import (
    FactError,
    Factor,
    Facts,
    Quantity,
    SignedMoney,
    Unit,
    Whole,
    Working,
    Year,
    count,
    number,
)

WAIVER_YEARS = 5
_LONGEST_SCHEDULE = 20


def _third_is_optional(rates: Any) -> Any:
    """No installment is 20 years away, so a problem need not state the third rate."""
    if isinstance(rates, list | tuple) and len(rates) == 2:
        return [*rates, rates[1]]
    if isinstance(rates, dict) and "second" in rates and rates.get("third") is None:
        return rates | {"third": rates["second"]}
    return rates


AmortizationRates = Annotated[SegmentRates, BeforeValidator(_third_is_optional)]


class AmortizationFacts(Facts):
    segment_rates: AmortizationRates | None = None
    """The plan year's segment rates. Not needed if the amortization factors are given."""
    amortization_factors: dict[Whole, Factor] = Field(default={})
    """The value of 1 a year in advance at those rates, by the number of years."""


class EarlierBase(Facts):
    year: Year | None = None
    """The plan year in which the base was established, or that was waived."""
    installment: SignedMoney | None = None
    """The annual installment."""
    amount: SignedMoney | None = None
    """Instead of the installment: the original amount of the base."""
    original_factor: Factor | None = None
    """With the amount: the factor by which it was divided."""
    original_rates: AmortizationRates | None = None
    """With the amount, instead of the factor: the segment rates of the base's year."""
    installments_left: Factor | None = None
    """Counting this year's, if the year does not settle it: 6.75 after a 3-month plan year."""
    present_value: SignedMoney | None = None
    """The value of the remaining installments, if it is given."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if (self.installment is None) == (self.amount is None):
            raise FactError("installment", "give either the installment or the original amount")
        if self.amount is not None and not (self.original_factor or self.original_rates):
            raise FactError("original_factor", "or the original rates are needed with the amount")
        if self.year is None and self.installments_left is None and self.present_value is None:
            raise FactError("year", "is needed, unless the installments left or their value is")
        if self.installments_left and self.installments_left > _LONGEST_SCHEDULE:
            raise FactError("installments_left", f"cannot be more than {_LONGEST_SCHEDULE}")
        return self


def level_factor(basis: AmortizationFacts, years: int) -> Quantity:
    """The value of 1 a year in advance: the factor that was given, or else one from the rates."""
    if years in basis.amortization_factors:
        return basis.amortization_factors[years]
    if years <= 1:
        return number(years)
    if basis.segment_rates is None:
        raise FactError("amortization_factors", f"give the {years}-year factor, or segment rates")
    return amortization_factor(basis.segment_rates, years)


def waiver_factor(basis: AmortizationFacts) -> Quantity:
    """Five payments that begin in a year are six in advance, less the first."""
    return level_factor(basis, WAIVER_YEARS + 1) - 1


def installment_of(w: Working, base: EarlierBase, years: int, *, is_waiver: bool) -> Quantity:
    """A base's installment, fixed for good by the rates of its own year."""
    if base.amount is None:
        assert base.installment is not None
        return w.step("installment", base.installment)
    factor = base.original_factor
    if factor is None:
        basis = AmortizationFacts(segment_rates=base.original_rates)
        factor = waiver_factor(basis) if is_waiver else level_factor(basis, years)
    factor = w.step("original_factor", factor, unit=Unit.NUMBER)
    citation = "IRC 430(e)(2)" if is_waiver else "IRC 430(c)(2)"
    return w.step("installment", base.amount / factor, citation)


def remaining_value(
    w: Working, installment: Quantity, left: Quantity, basis: AmortizationFacts
) -> Quantity:
    """The value at this year's rates of the installments left, of which the last may be partial."""
    full = int(left)
    factor = w.step("factor", level_factor(basis, full), unit=Unit.NUMBER)
    value = installment * factor
    if left > full:
        w.step("full_installments", count(full))
        share = number(left.value - full)
        last = w.step("final_installment", installment * share, "26 CFR 1.430(a)-1(b)(2)(ii)")
        if basis.segment_rates is None:
            value += last * (level_factor(basis, full + 1) - factor)
        else:
            value += discount(last, basis.segment_rates.for_payment_in(full), full)
    return w.step("present_value", value, "IRC 430(c)(3)(B)")
