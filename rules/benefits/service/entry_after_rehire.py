"""When someone who left and came back enters the plan, or enters it again."""

from datetime import date
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import add_days, add_months, add_years, whole_months, whole_years
from rules.benefits.service.elapsed_time_service import is_bridged, severance_date
from rules.benefits.service.entry_date import EntryDateFacts, eligibility_periods, entry_date
from rules.core import Date, FactError, Number, Quantity, Working, count, number, rule


class RehireFacts(EntryDateFacts):
    separation_date: Date
    """The date of the quit, discharge or retirement."""
    rehire_date: Date
    """The first day of work after it."""
    absent_from: Date | None = None
    """The first day of a layoff or leave that lasted until the separation."""
    vested: bool = False
    """Whether the employee had any vested right to an employer-derived benefit on leaving."""
    rule_of_parity: bool = True
    """Whether the plan erases a nonvested employee's service after a long run of breaks."""
    one_year_holdout: bool = False
    """Whether service before a break is held back until a year of service follows it."""
    hours_after_rehire: Number | None = None
    """If the plan counts hours and service starts afresh: those in the 12 months from rehire."""

    @model_validator(mode="after")
    def _in_order(self) -> Self:
        if self.rehire_date <= self.separation_date:
            raise FactError("rehire_date", "must be after the separation date")
        if self.absent_from and not self.hire_date <= self.absent_from <= self.separation_date:
            raise FactError("absent_from", "must fall between the hire and separation dates")
        return self

    @property
    def severed(self) -> date:
        return severance_date(self.separation_date, self.absent_from)


def _hours_until_rehire(facts: RehireFacts) -> dict[int, Quantity]:
    """Later hours, with none for a period that is left out and lies wholly within the absence."""
    hours = dict(facts.later_hours)
    for start, end in eligibility_periods(facts):
        if end >= facts.rehire_date:
            break
        if start > facts.separation_date:
            hours.setdefault(start.year, number(0))
    return hours


def _service_and_breaks(w: Working, facts: RehireFacts) -> tuple[Quantity, int]:
    """The years of service before the absence, and the consecutive one-year breaks in it."""
    if (first := facts.hours_in_first_12_months) is None:
        years = number(whole_months(facts.hire_date, facts.severed)) / 12
        return number(years.value), whole_years(facts.severed, facts.rehire_date)
    served, breaks, later = 0, 0, _hours_until_rehire(facts)
    for start, end in eligibility_periods(facts):
        hours = first if start == facts.hire_date else later.get(start.year)
        if end >= facts.rehire_date and (hours is None or hours > w.law.hours_for_break):
            break
        if hours is None:
            raise FactError(f"later_hours.{start.year}", "is needed to count the years of service")
        served += hours >= w.law.hours_for_year_of_service
        breaks = breaks + 1 if hours <= w.law.hours_for_break else 0
        if end >= facts.rehire_date:
            break
    return number(served), breaks


def _starts_afresh(w: Working, facts: RehireFacts, served: Quantity, breaks: Quantity) -> bool:
    is_unmet = facts.months_of_service > 12 and 12 * served < facts.months_of_service
    if breaks and is_unmet and facts.break_restarts_service:
        w.note("restarts", True)
        return w.step("starts_afresh", True, "IRC 410(a)(5)(B)", label="Earlier service is lost")
    is_long = breaks >= w.law.breaks_for_parity and breaks >= served
    is_lost = facts.rule_of_parity and is_long and not facts.vested
    return w.step("starts_afresh", is_lost, "IRC 410(a)(5)(D)", label="Earlier service is lost")


def _with_earlier_service(w: Working, facts: RehireFacts, served: Quantity) -> dict[str, object]:
    if facts.hours_in_first_12_months is not None:
        return {"later_hours": _hours_until_rehire(facts)}
    if is_bridged(facts.separation_date, facts.absent_from, facts.rehire_date):
        w.note("bridged", True)
        return {}
    if 12 * served >= facts.months_of_service:
        return {}
    months = whole_months(facts.hire_date, facts.severed)
    odd_days = (facts.severed - add_months(facts.hire_date, months)).days
    moved = add_days(add_months(facts.rehire_date, -months), -odd_days)
    label = "Date of hire, moved by the time away"
    return {
        "hire_date": w.step("adjusted_hire_date", moved, "26 CFR 1.410(a)-7(c)(2)(i)", label=label)
    }


@rule(
    "Entry after rehire",
    topic="service-and-vesting",
    cites="IRC 410(a)(5)(D); 26 CFR 1.410(a)-4(b)(1); 26 CFR 1.410(a)-5(c)(3); "
    "26 CFR 1.410(a)-7(c)(2)(i); 26 CFR 1.410(a)-7(c)(2)(iii)",
    calls=[entry_date],
    example={
        "birth_date": "1990-05-01",
        "hire_date": "2016-03-01",
        "separation_date": "2019-06-30",
        "rehire_date": "2025-02-03",
        "entry_dates": "semiannual",
    },
)
def entry_after_rehire(w: Working, facts: RehireFacts) -> date:
    """Earlier service counts on a return, unless a break in service rule lets the plan erase it."""
    served, breaks = _service_and_breaks(w, facts)
    served = w.step("earlier_service", served, label="Years of service before leaving")
    away = w.step("breaks", count(breaks), label="Consecutive one-year breaks in service")
    changes: dict[str, object]
    if _starts_afresh(w, facts, served, away):
        if facts.hours_in_first_12_months is not None and facts.hours_after_rehire is None:
            raise FactError("hours_after_rehire", "is needed: the earlier service is lost")
        hours = None if facts.hours_in_first_12_months is None else facts.hours_after_rehire
        changes = {"hire_date": facts.rehire_date, "hours_in_first_12_months": hours}
    else:
        changes = _with_earlier_service(w, facts, served)
        if away and facts.one_year_holdout:
            w.note("held_until", add_days(add_years(facts.rehire_date, 1), -1))
    by_terms = entry_date(w.part("terms"), facts.model_copy(update=changes))
    return w.step(
        "entry_on_return",
        max(by_terms, facts.rehire_date),
        "26 CFR 1.410(a)-4(b)(1)",
        label="Date of entry after the rehire",
    )
