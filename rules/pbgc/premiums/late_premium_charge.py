"""The penalty and interest on a late PBGC premium."""

from datetime import date
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import add_days, whole_months
from rules.core import (
    Date,
    FactError,
    Facts,
    Money,
    Quantity,
    Rate,
    Unit,
    Working,
    count,
    dollars,
    least,
    rule,
)
from rules.pbgc.business_days import business_day


class LatePremiumFacts(Facts):
    unpaid_premium: Money
    """The amount that was paid late."""
    due_date: Date
    """The due date, before any extension for a weekend or holiday."""
    paid: Date
    """The day it was paid."""
    pbgc_notice_date: Date | None = None
    """The date of the PBGC's first written notice of a possible delinquency."""
    notice_was_a_bill: bool = False
    """The notice was a bill for the underpayment."""
    good_compliance_record: bool = False
    """For five years every filing was made, and no penalty was required."""
    interest_rate: Rate | None = None
    """The yearly rate on tax underpayments. Leave it out to find the penalty alone."""

    @model_validator(mode="after")
    def _notice_follows_the_due_date(self) -> Self:
        if self.pbgc_notice_date and self.pbgc_notice_date < self.due_date:
            raise FactError("pbgc_notice_date", "is before the due date")
        return self

    @property
    def on_time(self) -> bool:
        """A weekend extends the deadline, but not the start of the charges: 29 CFR 4007.6."""
        return self.paid <= business_day(self.due_date)


def _is_paid_promptly(w: Working, facts: LatePremiumFacts) -> bool:
    notice, days = facts.pbgc_notice_date, w.law.late_premium_bill_days
    return notice is not None and notice < facts.paid <= add_days(notice, days)


def _penalty(w: Working, facts: LatePremiumFacts, until: date) -> Quantity:
    law = w.law
    soon_enough = facts.on_time or facts.paid <= add_days(
        facts.due_date, law.late_premium_grace_days
    )
    if w.step("within_seven_days", soon_enough, "29 CFR 4007.8(f)"):
        return w.step("penalty", dollars(0), label="Late payment penalty")
    late = whole_months(facts.due_date, add_days(until, -1)) + 1
    months = w.step("months_late", count(late), "29 CFR 4007.8(a)")
    notice = facts.pbgc_notice_date
    self_corrected = w.step("self_corrected", notice is None or facts.paid <= notice)
    monthly, ceiling = law.late_premium_rate, law.late_premium_ceiling
    if self_corrected:
        monthly, ceiling = law.self_corrected_premium_rate, law.self_corrected_premium_ceiling
    w.note("schedule", {"monthly": monthly, "ceiling": ceiling})
    rate = w.step("penalty_rate", least(monthly * months, ceiling), unit=Unit.PERCENT)
    penalty = w.step("penalty", rate * facts.unpaid_premium, label="Late payment penalty")
    if self_corrected or not facts.good_compliance_record or not law.premium_compliance_waiver:
        return penalty
    if w.step("compliance_waiver", _is_paid_promptly(w, facts), "29 CFR 4007.8(h)"):
        kept: Quantity = 1 - law.premium_compliance_waiver
        return w.step("reduced_penalty", kept * penalty)
    return penalty


@rule(
    "Late PBGC premium charges",
    topic="pbgc-premiums",
    cites="29 CFR 4007.6; 29 CFR 4007.7(a); 29 CFR 4007.8(a); 29 CFR 4007.8(e); 29 CFR 4007.8(f); "
    "29 CFR 4007.8(h)",
    example={"unpaid_premium": 40_000, "due_date": "2026-10-15", "paid": "2027-01-20"},
)
def late_premium_charge(w: Working, facts: LatePremiumFacts) -> Quantity:
    """A late premium bears interest, and a monthly penalty that is lower if self-corrected."""
    until = facts.paid
    if facts.pbgc_notice_date and facts.notice_was_a_bill and _is_paid_promptly(w, facts):
        until = w.step("charged_until", facts.pbgc_notice_date, "29 CFR 4007.8(e)")
    penalty = _penalty(w, facts, until)
    if facts.interest_rate is None:
        return penalty
    days = w.step("days_late", count(0 if facts.on_time else (until - facts.due_date).days))
    growth = (1 + facts.interest_rate / 365) ** days
    interest = w.step("interest", facts.unpaid_premium * (growth - 1), "29 CFR 4007.7(a)")
    return w.step("late_charges", penalty + interest)
