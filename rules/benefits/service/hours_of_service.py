"""The hours of service that a plan must credit for one computation period."""

from rules.core import (
    Quantity,
    Unit,
    Working,
    least,
    rule,
    total,
)
from rules.model.people.timesheet import PaidAbsence, Timesheet

_HOURS_PER_PERIOD = {"day": 10, "week": 45, "half_month": 95, "month": 190}


def _absence_hours(w: Working, absence: PaidAbsence) -> Quantity:
    paid = [absence.weeks_paid * absence.weekly_hours] if absence.weeks_paid else []
    if absence.lump_sum and absence.hourly_rate:
        paid.append((absence.lump_sum / absence.hourly_rate).in_unit(Unit.NUMBER))
    hours = w.step("hours_paid", total(paid, unit=Unit.NUMBER), "29 CFR 2530.200b-2(b)")
    scheduled = w.step("scheduled_hours", absence.weeks_absent * absence.weekly_hours)
    credited = least(hours, scheduled, w.law.most_hours_for_an_absence)
    return w.step("credited_hours", credited, "29 CFR 2530.200b-2(a)(2)")


def _hours_from_earnings(w: Working, facts: Timesheet) -> Quantity:
    if facts.divide_by == "each_rate":
        return total(entry.earnings / entry.hourly_rate for entry in facts.earnings)
    earned = w.step("total_earnings", total(entry.earnings for entry in facts.earnings))
    return earned / min(entry.hourly_rate for entry in facts.earnings)


@rule(
    "Hours of service",
    topic="service-and-vesting",
    cites="29 CFR 2530.200b-2(a); 29 CFR 2530.200b-2(a)(2); 29 CFR 2530.200b-2(b); "
    "29 CFR 2530.200b-3(e)(1); 29 CFR 2530.200b-3(f)(1); 29 CFR 2530.200b-3(f)(2)",
    example={"hours_worked": 560, "absences": [{"weeks_absent": 20, "weeks_paid": 15}]},
)
def hours_of_service(w: Working, facts: Timesheet) -> Quantity:
    """A plan credits every paid hour, up to 501 for one absence, or uses an equivalency."""
    if facts.periods_worked is not None:
        hours = facts.periods_worked * _HOURS_PER_PERIOD[facts.period]
        citation = "29 CFR 2530.200b-3(e)(1)"
    elif facts.earnings:
        hours = _hours_from_earnings(w, facts)
        citation = "29 CFR 2530.200b-3(f)(2)" if facts.salaried else "29 CFR 2530.200b-3(f)(1)"
    else:
        pieces = [] if facts.hours_worked is None else [facts.hours_worked]
        for index, absence in enumerate(facts.absences, 1):
            pieces.append(_absence_hours(w.part("absence", index), absence))
        hours, citation = total(pieces), "29 CFR 2530.200b-2(a)"
    return w.step("hours", hours, citation, label="Hours of service", unit=Unit.NUMBER)
