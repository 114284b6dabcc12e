"""Combining a funding standard account's bases, and offsetting charges against credits."""

import math

from pydantic import Field

from rules.actuarial.interest import annuity_due, years_to_amortize
from rules.core import FactError, Facts, Quantity, Rate, Unit, Working, Year, number, plus, rule
from rules.model.valuation.account import AccountBase
from rules.multiemployer.account_bases import Amortized, existing_bases


class CombinedBasesFacts(Facts):
    plan_year: Year | None = None
    """The year at whose start the bases are combined. The law year if left out."""
    interest_rate: Rate
    """The valuation interest rate."""
    prior_interest_rate: Rate | None = None
    """Last year's rate, if it was different."""
    bases: list[AccountBase] = Field(min_length=1)
    """The bases to be made into one."""
    whole_years: bool = True
    """Whether the period is rounded, down for a charge or up for a credit."""


def _combined(w: Working, bases: list[Amortized], rate: Quantity) -> tuple[Quantity, Quantity]:
    """The balance of like bases, and the years in which their installments would pay it off."""
    balance = w.step("total_balance", plus(*(base.balance for base in bases if base.balance)))
    installment = w.step("total_installment", plus(*(base.installment for base in bases)))
    factor = w.step("implied_factor", balance / installment, unit=Unit.NUMBER)
    years = years_to_amortize(factor, rate)
    assert years is not None
    return balance, w.step("years", years, "IRC 431(b)(5)(A)", unit=Unit.NUMBER)


@rule(
    "Combined and offset bases",
    topic="multiemployer-funding",
    cites="IRC 431(b); IRC 431(b)(4); IRC 431(b)(5); IRC 431(b)(5)(A); IRC 431(d)",
    example={
        "interest_rate": "7%",
        "bases": [
            {"outstanding_balance": 900_000, "years_remaining": 12},
            {"outstanding_balance": 400_000, "years_remaining": 5},
            {"outstanding_balance": -300_000, "years_remaining": 14},
        ],
    },
)
def combined_bases(w: Working, facts: CombinedBasesFacts) -> Quantity:
    """Like bases combine over the period that their installments imply. Charges and credits then
    offset over the period of the larger."""
    rate, year = facts.interest_rate, facts.plan_year or w.law_year
    old_rate = rate if facts.prior_interest_rate is None else facts.prior_interest_rate
    bases = existing_bases(
        w, facts.bases, year=year, old_rate=old_rate, rate=rate, with_balances=True
    )
    kinds = {
        "charge": [base for base in bases if base.installment > 0],
        "credit": [base for base in bases if base.installment < 0],
    }
    sides = [
        _combined(w.part("side", kind, label=f"{kind.capitalize()} bases"), each, rate)
        for kind, each in kinds.items()
        if each
    ]
    if not sides:
        raise FactError("bases", "have all been paid off")
    net = w.step("net_balance", plus(*(balance for balance, _ in sides)), "IRC 431(b)(5)")
    years = max(sides, key=lambda side: abs(side[0].value))[1]
    if facts.whole_years:
        # Logarithms are inexact, and a period of exactly n years must stay n.
        years = number((math.floor if net > 0 else math.ceil)(round(years.value, 12)))
    years = w.step("period", years, label="Years of amortization")
    factor = w.step("combined_factor", annuity_due(rate, years))
    return w.step("combined_installment", net / factor, "IRC 431(b)(5)")
