"""The value of the installments left on one base, allowing for short plan years."""

from typing import Literal

from rules.core import Date, FactError, Quantity, SignedMoney, Whole, Working, rule
from rules.funding.minimum.amortization_bases import (
    AmortizationFacts,
    fresh_start_year,
    remaining_value,
    shortfall_years,
    years_charged,
)
from rules.funding.minimum.shortfall_base_exemption import governing_year


class AmortizationBaseValueFacts(AmortizationFacts):
    kind: Literal["shortfall", "waiver"] = "shortfall"
    """The kind of base."""
    installment: SignedMoney
    """The installment for a full year."""
    first_installment_year_start: Date
    """The first day of the plan year in which the first installment was charged."""
    plan_year_start: Date
    """The first day of the plan year being valued."""
    amortization_years: Whole | None = None
    """The base's original period, if it is not the usual one for its year."""


@rule(
    "Value of a base's remaining installments",
    topic="minimum-contribution",
    cites="IRC 430(c)(2)(A); IRC 430(c)(3)(B); 26 CFR 1.430(a)-1(b)(2)(ii)",
    example={
        "installment": 120_000,
        "first_installment_year_start": "2025-01-01",
        "plan_year_start": "2026-07-01",
        "segment_rates": {"first": 0.05, "second": 0.055, "third": 0.06},
    },
)
def amortization_base_value(w: Working, facts: AmortizationBaseValueFacts) -> Quantity:
    """Installments run until their original total is charged, and are valued at today's rates."""
    first = facts.first_installment_year_start
    if first > facts.plan_year_start:
        raise FactError("first_installment_year_start", "is after the plan year being valued")
    usual = shortfall_years(governing_year(w, first.year), fresh_start_year())
    years = facts.amortization_years or (
        w.law.waiver_amortization_years if facts.kind == "waiver" else usual
    )
    w.note("years", years)
    charged = years_charged(first, facts.plan_year_start)
    if charged >= years:
        raise FactError("plan_year_start", "is after the base was fully amortized")
    left = w.step("installments_left", years - charged, "26 CFR 1.430(a)-1(b)(2)(ii)")
    return remaining_value(w, facts.installment, left, facts)
