"""The month whose interest rates govern a lump sum."""

from datetime import date

from rules.actuarial.dates import add_months
from rules.core import Date, FactError, Facts, Whole, Working, rule
from rules.model.plan.lump_sums import StabilityPeriod

_MONTHS_IN = {"month": 1, "quarter": 3, "year": 12}


class LookbackMonthFacts(Facts):
    annuity_starting_date: Date
    """The date as of which the benefit is paid."""
    stability_period: StabilityPeriod
    """The period for which the plan holds the rates constant."""
    lookback_months: Whole
    """Which full calendar month before the stability period is used: 1 to 5."""
    plan_year_begins: Date | None = None
    """The first day of any plan year, if it is not the calendar year."""


def _period_start(facts: LookbackMonthFacts) -> date:
    day = facts.annuity_starting_date
    kind, length = facts.stability_period.split("_")
    anchor = facts.plan_year_begins if kind == "plan" else None
    anchor = anchor or date(day.year, 1, 1)
    months = (day.year - anchor.year) * 12 + day.month - anchor.month
    if add_months(anchor, months) > day:
        months -= 1
    return add_months(anchor, months - months % _MONTHS_IN[length])


@rule(
    "Lookback month for IRC 417(e) rates",
    topic="optional-forms",
    cites="26 CFR 1.417(e)-1(d)(4)(iii); 26 CFR 1.417(e)-1(d)(4)(iv)",
    example={
        "annuity_starting_date": "2026-08-01",
        "stability_period": "calendar_quarter",
        "lookback_months": 2,
    },
)
def lookback_month(w: Working, facts: LookbackMonthFacts) -> date:
    """The rates are those of a set month before the stability period, named by its first day."""
    if not 1 <= facts.lookback_months <= w.law.longest_lookback_months:
        raise FactError("lookback_months", f"must be from 1 to {w.law.longest_lookback_months}")
    start = w.step("stability_period_start", _period_start(facts), "26 CFR 1.417(e)-1(d)(4)(iii)")
    month = add_months(start.replace(day=1), -facts.lookback_months)
    return w.step(
        "rate_month", month, "26 CFR 1.417(e)-1(d)(4)(iv)", label="First day of the month"
    )
