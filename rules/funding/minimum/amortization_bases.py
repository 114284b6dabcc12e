"""Shortfall and waiver bases: their installments, and the value of those still to be paid."""

from datetime import date
from fractions import Fraction

from pydantic import Field

from rules.actuarial.dates import whole_months
from rules.actuarial.interest import discount
from rules.actuarial.segments import amortization_factor
from rules.core import (
    FactError,
    Factor,
    Facts,
    Quantity,
    Unit,
    Whole,
    Working,
    count,
    number,
)
from rules.figures.law import CURRENT_LAW, Law
from rules.model.valuation.bases import AmortizationRates, EarlierBase


class AmortizationFacts(Facts):
    segment_rates: AmortizationRates | None = None
    """The plan year's segment rates. Not needed if the amortization factors are given."""
    amortization_factors: dict[Whole, Factor] = Field(default={})
    """The value of 1 a year in advance at those rates, by the number of years."""


def fresh_start_year() -> int:
    """The first plan year of the longer amortization, unless the sponsor elected an earlier one."""
    return CURRENT_LAW.since("shortfall_amortization_years")


def shortfall_years(year: int, fresh_start: int) -> int:
    """The period of a base of that year. An election brings the later law forward."""
    years: int = Law(year + fresh_start_year() - fresh_start).shortfall_amortization_years
    return years


def years_charged(first_charged: date, year_start: date) -> Quantity:
    """A short plan year is charged only its share of an installment."""
    return number(Fraction(whole_months(first_charged, year_start), 12))


def level_factor(basis: AmortizationFacts, years: int) -> Quantity:
    """The value of 1 a year in advance: the factor that was given, or else one from the rates."""
    if years in basis.amortization_factors:
        return basis.amortization_factors[years]
    if years <= 1:
        return number(years)
    if basis.segment_rates is None:
        raise FactError("amortization_factors", f"give the {years}-year factor, or segment rates")
    return amortization_factor(basis.segment_rates, years)


def waiver_factor(law: Law, basis: AmortizationFacts) -> Quantity:
    """Payments that begin in a year are one more in advance, less the first."""
    return level_factor(basis, law.waiver_amortization_years + 1) - 1


def installment_of(w: Working, base: EarlierBase, years: int, *, is_waiver: bool) -> Quantity:
    """A base's installment, fixed for good by the rates of its own year."""
    if base.amount is None:
        assert base.installment is not None
        return w.step("installment", base.installment)
    factor = base.original_factor
    if factor is None:
        basis = AmortizationFacts(segment_rates=base.original_rates)
        factor = waiver_factor(w.law, basis) if is_waiver else level_factor(basis, years)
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
