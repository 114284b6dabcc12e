"""The lien that arises when missed contributions pass $1,000,000."""

from datetime import date

from pydantic import Field

from rules.actuarial.dates import add_days
from rules.actuarial.interest import move
from rules.core import Date, FactError, Facts, Money, Rate, Ratio, Working, excess, rule, total
from rules.funding.contributions.payment_ledger import Ledger, PaymentFacts


class MissedPayment(Facts):
    due_date: Date
    """When it was due."""
    amount: Money
    """The part that is still unpaid, as of the due date."""
    effective_interest_rate: Rate
    """The effective interest rate of the plan year that it is for."""
    installment: bool = True
    """Whether it is a required installment, which bears five more points of interest."""


class FundingLienFacts(Facts):
    missed: list[MissedPayment] = Field(min_length=1)
    """The unpaid installments and other payments. The test is made on the latest due date."""
    ftap: Ratio
    """The plan's funding target attainment percentage for the year."""
    covered_by_pbgc: bool = True
    """Whether ERISA 4021 covers the plan."""


def missed_by(w: Working, facts: PaymentFacts, day: date) -> list[MissedPayment]:
    """The payments for one plan year that are due by a day, and that its contributions leave."""
    w.note("account", facts)
    ledger = Ledger(w, facts)
    ledger.credit_all(facts.contributions)
    rate, deadline = ledger.rate, ledger.year.deadline
    owed = [each for each in ledger.installments if each.owed and each.due <= day]
    missed = [
        MissedPayment(due_date=each.due, amount=each.owed, effective_interest_rate=rate)
        for each in owed
    ]
    if facts.minimum is None or day < deadline:
        return missed
    late = [ledger.late_value(each.owed, deadline, each.due) for each in owed]
    counted = total([ledger.contributions_value(), *late])
    rest = excess(ledger.net_requirement(facts.minimum), over=counted)
    rest = ledger.moved(rest, ledger.valuation_date, deadline)
    if (rest := w.step("final_payment", rest, "IRC 430(j)(1)")) >= 1:
        missed.append(
            MissedPayment(
                due_date=deadline, amount=rest, effective_interest_rate=rate, installment=False
            )
        )
    return missed


@rule(
    "Lien for missed contributions",
    topic="balances-and-quarterlies",
    cites="IRC 430(j)(3)(B); IRC 430(k)(1); IRC 430(k)(1)(B); IRC 430(k)(2); IRC 430(k)(4)(A)",
    example={
        "ftap": 0.84,
        "missed": [
            {"due_date": "2026-04-15", "amount": 495_000, "effective_interest_rate": 0.055},
            {"due_date": "2026-07-15", "amount": 495_000, "effective_interest_rate": 0.055},
        ],
    },
)
def funding_lien(w: Working, facts: FundingLienFacts) -> bool:
    """An underfunded, insured plan has a lien once missed payments with interest top $1,000,000."""
    if not any(each.amount for each in facts.missed):
        raise FactError("missed", "needs a payment that was missed")
    tested = w.step(
        "test_date", max(each.due_date for each in facts.missed), label="Date of the lien test"
    )
    grown = []
    for number, each in enumerate(facts.missed, start=1):
        part, rate = w.part("missed", number), each.effective_interest_rate
        rate = part.step("rate", rate + w.law.late_installment_points if each.installment else rate)
        grown.append(
            part.step(
                "balance",
                move(each.amount, rate, paid=each.due_date, to=tested),
                label="Missed payment with interest",
            )
        )
    unpaid = w.step("unpaid_balance", total(grown), "IRC 430(k)(1)(B)")
    covered = w.step(
        "plan_subject",
        facts.covered_by_pbgc and facts.ftap < w.law.lien_ftap,
        "IRC 430(k)(2)",
        label=f"Covered by the PBGC, with an FTAP under {w.law.lien_ftap}",
    )
    lien = w.step("lien_arises", covered and unpaid > w.law.lien_threshold, "IRC 430(k)(1)")
    if lien:
        w.step("notice_due", add_days(tested, w.law.lien_notice_days), "IRC 430(k)(4)(A)")
    return lien
