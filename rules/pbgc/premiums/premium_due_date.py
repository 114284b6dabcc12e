"""When a PBGC premium is due."""

from datetime import date

from rules.actuarial.dates import add_days, add_months, month_end
from rules.core import Date, FactError, Facts, Working, rule
from rules.figures.law import Law
from rules.pbgc.business_days import on_a_business_day


class PremiumDueDateFacts(Facts):
    plan_year_begins: Date
    """The first day of the premium payment year: for a new plan, its effective date."""
    new_plan_adopted: Date | None = None
    """For a new plan's first year, the date of adoption."""
    coverage_began: Date | None = None
    """For a newly covered plan's first year, the date coverage began."""
    continuation_valuation_date: Date | None = None
    """For the first year of a small plan made by a spinoff or consolidation, its valuation date."""
    plan_year_change_adopted: Date | None = None
    """For the year after a short year, the date the change of plan year was adopted."""
    form_501_filed: Date | None = None
    """For the year of a standard termination's last distribution, the date Form 501 was filed."""
    reconciliation: bool = False
    """Find the date by which an estimated variable-rate premium must be reconciled."""
    skip_weekends: bool = True
    """Move a deadline past weekends and federal holidays."""


def _full_month(start: date, position: int) -> date:
    """The first day of the nth calendar month that begins on or after a day."""
    return add_months(start.replace(day=1), position - 1 if start.day == 1 else position)


def _with_special_dates(w: Working, facts: PremiumDueDateFacts, due: date, law: Law) -> date:
    firsts = [facts.new_plan_adopted, facts.coverage_began, facts.continuation_valuation_date]
    if any(firsts):
        day = add_days(max(filter(None, firsts)), law.first_premium_days)
        due = max(due, w.step("first_year_date", day, "29 CFR 4007.11(c)"))
    if changed := facts.plan_year_change_adopted:
        day = add_days(changed, law.changed_year_premium_days)
        due = max(due, w.step("changed_year_date", day, "29 CFR 4007.11(b)"))
    if filed := facts.form_501_filed:
        day = add_days(filed, law.final_premium_days)
        due = min(due, w.step("final_filing_date", day, "29 CFR 4007.11(d)"))
    return due


@rule(
    "PBGC premium due date",
    topic="pbgc-premiums",
    cites="29 CFR 4000.43; 29 CFR 4007.11; 29 CFR 4007.11(a); 29 CFR 4007.11(a)(2); "
    "29 CFR 4007.11(b); 29 CFR 4007.11(c); 29 CFR 4007.11(d); Pub. L. 114-74",
    example={"plan_year_begins": "2026-07-01"},
)
def premium_due_date(w: Working, facts: PremiumDueDateFacts) -> date:
    """Premiums are due on the 15th day of the tenth full calendar month of the plan year."""
    law = Law(facts.plan_year_begins.year)
    w.note("law", law)
    if not law.has_one_premium_due_date:
        since = law.since("has_one_premium_due_date")
        raise FactError(
            "plan_year_begins", f"is before {since}, when due dates varied by plan size"
        )
    due = _full_month(facts.plan_year_begins, law.premium_due_month).replace(
        day=law.premium_due_day
    )
    if law.has_special_premium_dates:
        due = w.step("normal_due_date", due, "29 CFR 4007.11(a)")
        due = w.step("due_date", _with_special_dates(w, facts, due, law))
    else:
        due = w.step("normal_due_date", due, "Pub. L. 114-74")
        _with_special_dates(w, facts, due, law)
        due = w.step("due_date", due, "Pub. L. 114-74")
    if facts.reconciliation:
        last_day = month_end(_full_month(due, law.premium_reconciliation_month))
        due = w.step("reconciliation_date", last_day, "29 CFR 4007.11(a)(2)")
    return on_a_business_day(w, due) if facts.skip_weekends else due
