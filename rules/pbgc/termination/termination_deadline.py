"""The deadlines of a standard or distress termination."""

from datetime import date
from typing import Literal

from rules.actuarial.dates import add_days
from rules.core import Date, FactError, Facts, Working, rule
from rules.pbgc.business_days import on_a_business_day


class TerminationDeadlineFacts(Facts):
    deadline: Literal[
        "earliest_notice_of_intent",
        "latest_notice_of_intent",
        "notice_of_intent_in_time",
        "latest_termination_date",
        "form_500",
        "form_601",
        "distribution",
        "form_501",
        "form_501_without_penalty",
    ]
    """The date wanted, or whether the notice of intent went out in time."""
    proposed_termination_date: Date | None = None
    """The date named in the notice of intent to terminate."""
    first_notice_of_intent: Date | None = None
    """The first day on which a notice of intent was issued to anyone."""
    form_500_filed: Date | None = None
    """The day the PBGC received a complete standard termination notice."""
    determination_requested: Date | None = None
    """The day an IRS determination letter was requested."""
    determination_received: Date | None = None
    """The day a favorable letter was received."""
    last_distribution: Date | None = None
    """The last distribution date for any affected party."""
    certified_within_30_days: bool = False
    """The administrator told the PBGC within 30 days that the assets had been distributed."""
    skip_weekends: bool = True
    """Move a notice, filing or distribution deadline off weekends and federal holidays."""

    def day(self, name: str) -> date:
        day: date | None = getattr(self, name)
        if day is None:
            raise FactError(name, "is needed for this deadline")
        return day


def _distribution(w: Working, facts: TerminationDeadlineFacts) -> date:
    law, filed = w.law, facts.day("form_500_filed")
    reviewed = w.step("review_ends", add_days(filed, law.pbgc_review_days), "29 CFR 4041.26(a)")
    due = add_days(reviewed, law.closeout_days_after_review)
    due = w.step("after_review", due, "29 CFR 4041.28(a)(1)")
    if received := facts.determination_received:
        requested = facts.day("determination_requested")
        if received < requested:
            raise FactError("determination_received", "is before the letter was requested")
        if w.step("requested_in_time", requested <= filed, "29 CFR 4041.25(c)"):
            due = max(
                due, w.step("after_letter", add_days(received, law.closeout_days_after_letter))
            )
    return w.step("distribution_deadline", due)


def _filing(w: Working, facts: TerminationDeadlineFacts) -> date:
    law = w.law
    if facts.deadline == "distribution":
        return _distribution(w, facts)
    if facts.deadline == "form_501_without_penalty":
        last_day = add_days(_distribution(w, facts), law.form_501_penalty_free_days)
        return w.step("deadline", last_day, "29 CFR 4041.29(b)")
    if facts.deadline == "form_501":
        days = (
            law.form_501_days_if_certified if facts.certified_within_30_days else law.form_501_days
        )
        last_day = add_days(facts.day("last_distribution"), w.step("days_allowed", days))
        return w.step("deadline", last_day, "29 CFR 4041.29(a)")
    proposed = facts.day("proposed_termination_date")
    if facts.deadline == "form_601":
        return w.step("deadline", add_days(proposed, law.form_601_days), "29 CFR 4041.45(a)")
    return w.step("deadline", add_days(proposed, law.form_500_days), "29 CFR 4041.25(a)")


def _notice_of_intent(w: Working, facts: TerminationDeadlineFacts, *, is_first: bool) -> date:
    days = w.law.notice_of_intent_most_days if is_first else w.law.notice_of_intent_least_days
    day = add_days(facts.day("proposed_termination_date"), -days)
    due = w.step("deadline", day, "29 CFR 4041.23(a)(1)")
    return on_a_business_day(w, due, earlier=is_first) if facts.skip_weekends else due


@rule(
    "Plan termination deadlines",
    topic="plan-termination",
    cites="29 CFR 4000.43; 29 CFR 4041.23(a)(1); 29 CFR 4041.25(a); 29 CFR 4041.25(b); "
    "29 CFR 4041.25(c); 29 CFR 4041.26(a); 29 CFR 4041.28(a)(1); 29 CFR 4041.29(a); "
    "29 CFR 4041.29(b); 29 CFR 4041.45(a)",
    example={"deadline": "distribution", "form_500_filed": "2026-03-02"},
)
def termination_deadline(w: Working, facts: TerminationDeadlineFacts) -> date | bool:
    """Notices, filings and the distribution each have a set number of days."""
    if facts.deadline == "latest_termination_date":
        latest = add_days(facts.day("first_notice_of_intent"), w.law.notice_of_intent_most_days)
        return w.step("deadline", latest, "29 CFR 4041.25(b)")
    if facts.deadline == "notice_of_intent_in_time":
        first = _notice_of_intent(w.part("first", label="First day"), facts, is_first=True)
        last = _notice_of_intent(w.part("last", label="Last day"), facts, is_first=False)
        return w.step("in_time", first <= facts.day("first_notice_of_intent") <= last)
    if facts.deadline.endswith("notice_of_intent"):
        return _notice_of_intent(w, facts, is_first=facts.deadline.startswith("earliest"))
    due = _filing(w, facts)
    return on_a_business_day(w, due) if facts.skip_weekends else due
