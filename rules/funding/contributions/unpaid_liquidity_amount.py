"""The interest cost of a liquidity requirement that is met late, or never."""

from datetime import date

from rules.actuarial.dates import add_days, add_months
from rules.actuarial.interest import move
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Working,
    dollars,
    excess,
    less,
    rule,
)


class UnpaidLiquidityFacts(Facts):
    valuation_date: Date
    """The plan year's valuation date."""
    due_date: Date
    """The installment's due date."""
    effective_interest_rate: Rate
    """The effective interest rate for the plan year."""
    required_payment: Money
    """The installment, as raised by the liquidity requirement."""
    regular_installment: Money = dollars(0)
    """The installment apart from the liquidity requirement."""
    paid_by_due_date: Money = dollars(0)
    """Liquid assets paid after the quarter ended and by the due date."""
    late_payment_date: Date | None = None
    """If the rest is paid in the quarter of the due date: when. The result is then its value."""


@rule(
    "Unpaid liquidity amount",
    topic="balances-and-quarterlies",
    cites="IRC 430(j)(3)(A); IRC 430(j)(4)(C); 26 CFR 1.430(j)-1(b)(4)(iii); "
    "26 CFR 1.430(j)-1(d)(3); 26 CFR 1.430(j)-1(d)(3)(iv)",
    example={
        "valuation_date": "2026-01-01",
        "due_date": "2026-04-15",
        "effective_interest_rate": 0.055,
        "required_payment": 260_000,
        "regular_installment": 80_000,
        "paid_by_due_date": 80_000,
    },
)
def unpaid_liquidity_amount(w: Working, facts: UnpaidLiquidityFacts) -> Quantity:
    """A liquidity amount is late until its quarter ends; after that, only its interest is due."""
    rate, due, valued = facts.effective_interest_rate, facts.due_date, facts.valuation_date
    # An installment is due early in the quarter that follows the one it is for.
    closes = add_days(add_months(add_days(due, 1 - w.law.installment_due_days), 3), -1)
    closes = w.step("quarter_end", closes, "IRC 430(j)(4)(C)")
    unpaid = excess(facts.required_payment, over=facts.paid_by_due_date)
    unpaid = w.step("underpayment", unpaid, "26 CFR 1.430(j)-1(d)(3)")
    late_rate = w.step(
        "late_rate",
        rate + w.law.late_installment_points,
        "IRC 430(j)(3)(A)",
        label="Interest rate on late installments",
    )

    def as_if_late(amount: Quantity, paid: date) -> Quantity:
        return move(move(amount, late_rate, paid=paid, to=due), rate, paid=due, to=valued)

    if (paid := facts.late_payment_date) is not None:
        if not due < paid <= closes:
            raise FactError("late_payment_date", "must be after the due date, within its quarter")
        grown = w.step("at_quarter_end", move(unpaid, rate, paid=paid, to=closes))
        return w.step(
            "late_value",
            as_if_late(grown, closes),
            "26 CFR 1.430(j)-1(b)(4)(iii)",
            label="Late amount at the valuation date",
        )

    regular = excess(facts.regular_installment, over=facts.paid_by_due_date)
    if regular > unpaid:
        raise FactError("regular_installment", "is more than the required payment")
    regular = w.step("regular_part", regular, label="Regular installment still unpaid")
    lapsed = w.step(
        "lapsed",
        less(unpaid, regular),
        "26 CFR 1.430(j)-1(d)(3)(iv)",
        label="Liquidity amount that lapses",
    )
    ordinary = w.step(
        "at_effective_rate",
        move(lapsed, rate, paid=closes, to=valued),
        label="Value at the effective rate",
    )
    late = w.step(
        "late_value", as_if_late(lapsed, closes), label="Late amount at the valuation date"
    )
    return w.step("increase_in_minimum", ordinary - late, "26 CFR 1.430(j)-1(d)(3)(iv)")
