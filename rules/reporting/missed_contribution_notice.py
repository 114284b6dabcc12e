"""Who must be told of a missed minimum funding contribution."""

from typing import Literal

from rules.actuarial.dates import add_days
from rules.core import Count, Date, FactError, Facts, Money, Working, count, rule
from rules.reporting.event_waivers import is_small_plan


class MissedContributionFacts(Facts):
    due_date: Date
    """When the contribution was due."""
    paid: Date | None = None
    """When it was paid. Leave it out if it is still unpaid."""
    kind: Literal["quarterly", "final"] = "quarterly"
    """A quarterly installment, or the rest of the year's minimum."""
    unpaid_total: Money
    """This and all earlier missed payments that were unpaid on the due date, with interest."""
    prior_year_participants: Count | None = None
    """Participants for whom flat-rate premiums were payable for the prior year. Else over 100."""
    fully_funded: bool = False
    """The funding target attainment percentage is at least 100%, so no lien can arise."""
    only_a_late_election: bool = False
    """It was late only because an election to use a funding balance was late."""
    waiver_request_pending: bool = False
    """A funding waiver has been requested for the plan year, and not denied."""

    def is_paid_within(self, days: int) -> bool:
        return self.paid is not None and self.paid <= add_days(self.due_date, days)


def _pbgc_notice(w: Working, facts: MissedContributionFacts) -> str:
    is_large = facts.unpaid_total > w.law.form_200_threshold and not facts.fully_funded
    if w.step("form_200_required", is_large, "29 CFR 4043.81(a)"):
        w.step("form_200_due", add_days(facts.due_date, w.law.form_200_days))
        return "form_200"
    is_small = facts.kind == "quarterly" and is_small_plan(w, facts.prior_year_participants)
    made_up = w.step(
        "made_up_in_30_days", facts.is_paid_within(w.law.missed_contribution_grace_days)
    )
    small = w.step("small_plan_waiver", is_small and w.law.has_safe_harbor_waivers)
    waived = made_up or small or (facts.only_a_late_election and w.law.has_safe_harbor_waivers)
    waived = w.step("waived", waived, "29 CFR 4043.25(c)", label="Notice is waived")
    return "none" if waived else "post_event"


@rule(
    "Notices of a missed contribution",
    topic="reporting-and-disclosure",
    cites="ERISA 101(d); 29 CFR 4043.25(c); 29 CFR 4043.81(a)",
    example={"due_date": "2026-04-15", "paid": "2026-06-01", "unpaid_total": 250_000},
)
def missed_contribution_notice(w: Working, facts: MissedContributionFacts) -> str:
    """The PBGC is told of a payment that is large or 30 days late; participants, at 60 days."""
    if facts.is_paid_within(0):
        raise FactError("paid", "is not after the due date, so nothing was missed")
    if facts.paid:
        w.step("days_late", count((facts.paid - facts.due_date).days))
    pbgc = _pbgc_notice(w, facts)
    days = w.law.missed_contribution_participant_days
    excused = facts.is_paid_within(days - 1) or facts.waiver_request_pending
    if w.step("tell_participants", not excused, "ERISA 101(d)"):
        pbgc = "participants" if pbgc == "none" else f"{pbgc}_and_participants"
    return w.step("notices", pbgc, label="Notices required")
