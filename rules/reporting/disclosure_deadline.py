"""The deadlines of a plan's yearly reports and notices."""

from datetime import date
from typing import Literal

from rules.actuarial.dates import add_days, add_months, month_end
from rules.core import Count, Date, FactError, Facts, Working, rule


class DisclosureDeadlineFacts(Facts):
    document: Literal["funding_notice", "form_5500", "summary_of_modifications", "filing_4010"]
    """The report or notice."""
    year_ends: Date
    """The last day of the plan year it covers or, for a 4010 filing, of the information year."""
    most_participants_prior_year: Count | None = None
    """For the funding notice: the most on any day of the year before, with related plans."""
    form_5500_extended: bool = False
    """Form 5558 has extended the annual report by two and a half months."""
    form_5500_filed: Date | None = None
    """The day the annual report was filed."""


def _form_5500(w: Working, facts: DisclosureDeadlineFacts) -> date:
    due = month_end(add_months(facts.year_ends, w.law.form_5500_months))
    if facts.form_5500_extended:
        due = add_months(due, 3).replace(day=15)
    return w.step("form_5500_due", due, "29 CFR 2520.104a-5")


def _funding_notice(w: Working, facts: DisclosureDeadlineFacts) -> date:
    most = facts.most_participants_prior_year
    is_small = most is not None and most <= w.law.funding_notice_small_plan
    if not w.step("small_plan", is_small, "ERISA 101(f)(3)(B)"):
        return w.step(
            "deadline", add_days(facts.year_ends, w.law.funding_notice_days), "ERISA 101(f)(3)(A)"
        )
    due = _form_5500(w, facts)
    return w.step("deadline", min(due, facts.form_5500_filed or due), "29 CFR 2520.101-5(d)(2)")


@rule(
    "Deadlines for yearly reports and notices",
    topic="reporting-and-disclosure",
    cites="ERISA 101(f)(3)(A); ERISA 101(f)(3)(B); ERISA 104(b)(1); 29 CFR 2520.101-5(d)(2); "
    "29 CFR 2520.104a-5; 29 CFR 4010.10(a)",
    example={"document": "funding_notice", "year_ends": "2026-12-31"},
)
def disclosure_deadline(w: Working, facts: DisclosureDeadlineFacts) -> date:
    """Each yearly report is due a set time after the year ends, weekends and holidays aside."""
    if facts.form_5500_filed and facts.form_5500_filed <= facts.year_ends:
        raise FactError("form_5500_filed", "must be after the year ends")
    if facts.document == "funding_notice":
        return _funding_notice(w, facts)
    if facts.document == "form_5500":
        return _form_5500(w, facts)
    if facts.document == "summary_of_modifications":
        return w.step(
            "deadline",
            add_days(facts.year_ends, w.law.summary_of_modifications_days),
            "ERISA 104(b)(1)",
        )
    period = [add_days(facts.year_ends, days) for days in range(1, w.law.filing_4010_days + 1)]
    has_leap_day = any((day.month, day.day) == (2, 29) for day in period)
    return w.step("deadline", add_days(period[-1], has_leap_day), "29 CFR 4010.10(a)")
