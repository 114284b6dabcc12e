"""The annual withdrawal liability payment, how long it lasts, and the 20-year cap."""

import math

from rules.actuarial.interest import accumulate, annuity_due, years_to_amortize
from rules.core import (
    FactError,
    Money,
    Number,
    Quantity,
    Unit,
    Working,
    count,
    dollars,
    excess,
    rule,
    total,
)
from rules.model.events.withdrawal import Cause, WithdrawalFacts, since_joining
from rules.multiemployer.partial_withdrawal import partial_fraction, partial_years
from rules.multiemployer.withdrawal_liability import withdrawal_liability


class WithdrawalPaymentFacts(WithdrawalFacts):
    liability: Money | None = None
    """The liability to be paid, after any de minimis reduction and partial fraction, if given."""
    partial: Cause | None = None
    """For a partial withdrawal: a 70% decline or a partial cessation."""
    retail_food: bool = False
    """Whether the plan has adopted the retail food industry's 35% decline."""
    highest_average_units: Number | None = None
    """Instead of a history: the best three-year average of base units."""
    highest_rate: Money | None = None
    """Instead of a history: the highest contribution rate."""
    annual_payment: Money | None = None
    """Instead of units and rates: the annual payment."""


def _best_units(w: Working, facts: WithdrawalPaymentFacts, year: int) -> Quantity:
    if facts.highest_average_units is not None:
        return facts.highest_average_units
    earliest, span = year - w.law.withdrawal_lookback_years, int(w.law.withdrawal_unit_years)
    runs = [range(first, first + span) for first in range(earliest, year - span + 1)]

    def units(run: range) -> Quantity:
        return total(since_joining(facts, "base_units", run), unit=Unit.NUMBER)

    best = max(runs, key=units)
    w.note("unit_years", (earliest, year - 1))
    w.note("best_years", (best[0], best[-1]))
    return units(best) / span


def _best_rate(w: Working, facts: WithdrawalPaymentFacts, year: int) -> Quantity:
    if facts.highest_rate is not None:
        return facts.highest_rate
    first = year - w.law.withdrawal_lookback_years + 1
    w.note("rate_years", (first, year))
    rates = [rate for when, rate in facts.contribution_rates.items() if first <= when <= year]
    if not rates:
        raise FactError("contribution_rates", f"is needed for {first} through {year}")
    return max(rates)


def _annual_payment(
    w: Working, facts: WithdrawalPaymentFacts, year: int, share: Quantity | None
) -> Quantity:
    if facts.annual_payment is not None:
        return w.step("annual_payment", facts.annual_payment)
    citation = "ERISA 4219(c)(1)(C)"
    units = w.step("highest_average_units", _best_units(w, facts, year), citation)
    rate = w.step("highest_rate", _best_rate(w, facts, year), citation)
    if share is None:
        return w.step("annual_payment", units * rate, citation)
    return w.step("annual_payment", units * rate * share, "ERISA 4219(c)(1)(E)")


def _liability(
    w: Working, facts: WithdrawalPaymentFacts, year: int, share: Quantity | None
) -> Quantity:
    if facts.liability is not None:
        return w.step("amount_owed", facts.liability)
    if share is None:
        return w.step("amount_owed", withdrawal_liability(w.part("complete"), facts))
    as_if = {"withdrawal_year": year, "partial_withdrawal_credit": dollars(0)}
    owed = withdrawal_liability(w.part("complete"), facts.model_copy(update=as_if)) * share
    if facts.partial_withdrawal_credit:
        owed = excess(owed, over=facts.partial_withdrawal_credit)
    return w.step("amount_owed", owed, "ERISA 4206(a)")


def _payments_needed(w: Working, owed: Quantity, payment: Quantity, rate: Quantity) -> int | None:
    """How many payments clear the liability, or None if they never outrun its interest."""
    factor = w.step("liability_over_payment", owed / payment, unit=Unit.NUMBER)
    if (years := years_to_amortize(factor, rate)) is None:
        return None
    years = w.step("amortization_years", years, "ERISA 4219(c)(1)(A)", unit=Unit.NUMBER)
    # Logarithms are inexact, and a period of exactly n years must not round up to n + 1.
    needed = count(math.ceil(round(years.value, 20)))
    return int(w.step("payments_without_cap", needed, label="Payments needed without the cap"))


def _schedule(
    w: Working, owed: Quantity, payment: Quantity, rate: Quantity, *, capped: bool
) -> Quantity:
    needed, most = _payments_needed(w, owed, payment, rate), w.law.most_withdrawal_payments
    if capped and (needed is None or needed > most):
        payments = w.step(
            "payments", count(most), "ERISA 4219(c)(1)(B)", label="Number of payments"
        )
        w.step("total_payments", payments * payment)
        factor = w.step("cap_factor", annuity_due(rate, most), label=f"{most}-year factor")
        value = w.step("value_of_payments", payment * factor, "ERISA 4219(c)(1)(B)")
        w.step("removed_by_cap", owed - value)
        return value
    if needed is not None:
        w.step("payments", count(needed), label="Number of payments")
        full = max(needed - 1, 0)
        w.note("full_payments", full)
        factor = w.step("full_payments_factor", annuity_due(rate, full))
        last = w.step("last_payment", accumulate(owed - payment * factor, rate, full))
        w.step("total_payments", full * payment + last)
    return w.step("value_of_payments", owed)


@rule(
    "Withdrawal liability payments",
    topic="withdrawal-liability",
    cites="ERISA 4205(a)(1); ERISA 4205(b)(1)(A); ERISA 4205(b)(1)(B); ERISA 4205(c)(1); "
    "ERISA 4206(a); ERISA 4206(a)(1); ERISA 4206(a)(2); ERISA 4206(a)(2)(B); "
    "ERISA 4219(c)(1)(A); ERISA 4219(c)(1)(B); ERISA 4219(c)(1)(C); ERISA 4219(c)(1)(D); "
    "ERISA 4219(c)(1)(E)",
    calls=[withdrawal_liability],
    example={
        "liability": 900_000,
        "highest_average_units": 52_000,
        "highest_rate": 3.25,
        "interest_rate": "7%",
    },
)
def withdrawal_payments(w: Working, facts: WithdrawalPaymentFacts) -> Quantity:
    """The employer pays about what it used to contribute, for no more than 20 years.

    With an interest rate, the result is the value of the payments owed. Without one, it is the
    annual payment.
    """
    year, share = facts.withdrawal_year or w.law_year, None
    if facts.partial:
        year = partial_years(w, facts, facts.partial, retail_food=facts.retail_food)
        share = partial_fraction(w, facts, year)
    if facts.interest_rate is None:
        return _annual_payment(w, facts, year, share)
    owed = _liability(w, facts, year, share)
    payment = _annual_payment(w, facts, year, share)
    if not payment:
        raise FactError("annual_payment", "comes to zero, so there is no schedule")
    return _schedule(w, owed, payment, facts.interest_rate, capped=not facts.mass_withdrawal)
