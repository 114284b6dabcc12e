"""When a PBGC premium is due."""

from datetime import date

from rules.actuarial.dates import add_days, add_months, month_end
from rules.core import Date, FactError, Facts, Working, rule
from rules.pbgc.business_days import on_a_business_day

_ONE_DUE_DATE_FROM = 2014
_ACCELERATED_YEAR = 2025
_FINAL_FILING_GRACE_FROM = 2026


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


def _normal_date(w: Working, begins: date) -> date:
    if begins.year == _ACCELERATED_YEAR:
        return w.step("normal_due_date", _full_month(begins, 9).replace(day=15), "Pub. L. 114-74")
    return w.step("normal_due_date", _full_month(begins, 10).replace(day=15), "29 CFR 4007.11(a)")


def _with_special_dates(w: Working, facts: PremiumDueDateFacts, due: date) -> date:
    firsts = [facts.new_plan_adopted, facts.coverage_began, facts.continuation_valuation_date]
    if any(firsts):
        latest = max(day for day in firsts if day)
        due = max(due, w.step("first_year_date", add_days(latest, 90), "29 CFR 4007.11(c)"))
    if changed := facts.plan_year_change_adopted:
        due = max(due, w.step("changed_year_date", add_days(changed, 30), "29 CFR 4007.11(b)"))
    if filed := facts.form_501_filed:
        grace = 45 if facts.plan_year_begins.year >= _FINAL_FILING_GRACE_FROM else 0
        due = min(due, w.step("final_filing_date", add_days(filed, grace), "29 CFR 4007.11(d)"))
    return due


@rule("PBGC premium due date", topic="pbgc-premiums", example={"plan_year_begins": "2026-07-01"})
def premium_due_date(w: Working, facts: PremiumDueDateFacts) -> date:
    """Premiums are due on the 15th day of the tenth full calendar month of the plan year."""
    if facts.plan_year_begins.year < _ONE_DUE_DATE_FROM:
        raise FactError("plan_year_begins", "is before 2014, when due dates varied by plan size")
    due = _normal_date(w, facts.plan_year_begins)
    special = _with_special_dates(w, facts, due)
    if facts.plan_year_begins.year == _ACCELERATED_YEAR:
        w.note("set_by_statute", True)
        due = w.step("due_date", due, "Pub. L. 114-74")
    else:
        due = w.step("due_date", special)
    if facts.reconciliation:
        due = w.step("reconciliation_date", month_end(_full_month(due, 6)), "29 CFR 4007.11(a)(2)")
    return on_a_business_day(w, due) if facts.skip_weekends else due
