"""The deposit on a given day that completes a year's minimum required contribution."""

from rules.core import Date, FactError, Quantity, Working, dollars, excess, rule, total
from rules.funding.contributions.payment_ledger import Ledger, PaymentFacts


class FinalContributionFacts(PaymentFacts):
    final_payment_date: Date | None = None
    """The day of the last deposit, if it is not the final due date."""


@rule(
    "Final contribution for a plan year",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(3)(A); IRC 430(f)(4)(B); IRC 430(j)(1); IRC 430(j)(2); IRC 430(j)(3)(A); "
    "IRC 430(j)(3)(B); IRC 430(j)(3)(D)(i); IRC 430(j)(3)(D)(ii); 26 CFR 1.430(f)-1(b)(5); "
    "26 CFR 1.430(j)-1(b)(4)(ii); 26 CFR 1.430(j)-1(c)(3)(ii); 26 CFR 1.430(j)-1(c)(7); "
    "26 CFR 1.430(j)-1(c)(7)(ii)(D)",
    example={
        "minimum": 300_000,
        "prior_year_minimum": 240_000,
        "effective_interest_rate": 0.055,
        "installments_paid_when_due": True,
    },
)
def final_contribution(w: Working, facts: FinalContributionFacts) -> Quantity:
    """The last deposit pays any overdue installments first, and then the rest with interest."""
    if facts.minimum is None:
        raise FactError("minimum", "is needed")
    ledger = Ledger(w, facts)
    day = facts.final_payment_date or ledger.year.deadline
    if day < max([ledger.year.start, *(payment.day for payment in facts.contributions)]):
        raise FactError("final_payment_date", "is before the plan year or another payment")
    w.note("final_date", day)
    ledger.credit_all(facts.contributions)
    paid = ledger.contributions_value()
    needed = ledger.net_requirement(facts.minimum)
    remaining = excess(needed, over=paid) if paid else needed
    remaining = w.step("remaining", remaining, label="Remaining at the valuation date")

    pieces = []
    for each in ledger.installments:
        if remaining and each.owed and each.due < day:
            part = w.part("overdue", each.number, label=f"Overdue installment {each.number}")
            part.note("due", each.due)
            part.note("paid_on", day)
            amount = part.step(
                "late_amount", each.owed, "IRC 430(j)(3)(B)", label="Amount paid late"
            )
            value = ledger.late_value(amount, day, each.due)
            value = part.step(
                "late_value",
                value,
                "26 CFR 1.430(j)-1(b)(4)(ii)",
                label="Late amount at the valuation date",
            )
            if value > remaining:
                amount = part.step("part_needed", amount * (remaining / value))
                remaining = dollars(0)
            else:
                remaining = part.step(
                    "remaining_after",
                    remaining - value,
                    label="Minimum left after this installment",
                )
            pieces.append(amount)
    if remaining:
        rest = ledger.moved(remaining, ledger.valuation_date, day)
        pieces.append(
            w.step(
                "rest_with_interest",
                rest,
                "IRC 430(j)(2)",
                label="Rest of the minimum, with interest",
            )
            if pieces
            else rest
        )
    return w.step("final_contribution", total(pieces), "IRC 430(j)(2)")
