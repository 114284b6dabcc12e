"""What must still be paid to satisfy the installments up to a given one."""

from datetime import date

from rules.core import Date, FactError, Quantity, Whole, Working, rule, total
from rules.funding.contributions.payment_ledger import Ledger, PaymentFacts
from rules.model.valuation.cash_flows import Contribution


class InstallmentPaymentFacts(PaymentFacts):
    installment_number: Whole
    """Which installment is to be satisfied, with any earlier ones: 1 to 4."""
    payment_date: Date | None = None
    """The day of the payment, if it is before that installment's due date."""
    paid_from_balance: bool = False
    """Whether to give the funding balance that it takes, as of the valuation date."""
    standing_election: bool = False
    """Whether a standing election paid each earlier installment from the balances."""


def _standing_payments(ledger: Ledger, before: date) -> list[Contribution]:
    """A standing election goes by last year's minimum, whatever this year's turns out to be."""
    prior, w = ledger.facts.prior_year_minimum, ledger.w
    if prior is None or ledger.facts.contributions or ledger.facts.balance_used:
        raise FactError("standing_election", "needs last year's minimum, and no other payments")
    each = w.step(
        "standing_amount",
        w.law.installment_share * prior,
        "26 CFR 1.430(f)-1(f)(1)(iii)",
        label="Amount drawn by the standing election",
    )
    earlier = [due for due in ledger.year.due_dates if due < before]
    return [Contribution(date=due, amount=each, from_balance=True) for due in earlier]


@rule(
    "Payment needed for a quarterly installment",
    topic="balances-and-quarterlies",
    cites="IRC 430(f)(3)(A); IRC 430(f)(4)(B); IRC 430(j)(1); IRC 430(j)(2); IRC 430(j)(3)(A); "
    "IRC 430(j)(3)(B); IRC 430(j)(3)(D)(i); IRC 430(j)(3)(D)(ii); 26 CFR 1.430(f)-1(b)(5); "
    "26 CFR 1.430(f)-1(f)(1)(iii); 26 CFR 1.430(j)-1(b)(4)(ii); 26 CFR 1.430(j)-1(c)(3); "
    "26 CFR 1.430(j)-1(c)(3)(ii); 26 CFR 1.430(j)-1(c)(7); 26 CFR 1.430(j)-1(c)(7)(ii)(D)",
    example={
        "minimum": 300_000,
        "prior_year_minimum": 240_000,
        "effective_interest_rate": 0.055,
        "balance_used": 80_000,
        "installment_number": 2,
    },
)
def installment_payment(w: Working, facts: InstallmentPaymentFacts) -> Quantity:
    """Early payments and elected balances count toward an installment with interest."""
    ledger = Ledger(w, facts)
    if not 1 <= facts.installment_number <= len(ledger.installments):
        raise FactError("installment_number", "is not that of an installment that is required")
    wanted = ledger.installments[: facts.installment_number]
    day = facts.payment_date or wanted[-1].due
    if not ledger.year.start <= day <= wanted[-1].due:
        raise FactError("payment_date", "must be from the plan year's first day to the due date")
    if any(payment.day > day for payment in facts.contributions):
        raise FactError("contributions", "must not be later than the payment to be found")
    if facts.installments_paid_when_due or (facts.balance_election_date or day) > day:
        raise FactError("contributions", "list only what is paid before the payment to be found")
    standing = _standing_payments(ledger, day) if facts.standing_election else []
    ledger.credit_all([*standing, *facts.contributions])

    unpaid = [each for each in wanted if each.owed]
    w.note("payment_date", day)
    w.note("unpaid_due_dates", [each.due for each in unpaid])
    amounts = (ledger.moved(each.owed, max(each.due, day), day) for each in unpaid)
    needed = w.step("payment_needed", total(amounts), "26 CFR 1.430(j)-1(c)(3)")
    if not facts.paid_from_balance:
        return needed
    drawn = ledger.moved(needed, day, ledger.valuation_date)
    return w.step("balance_needed", drawn, "26 CFR 1.430(f)-1(b)(5)")
