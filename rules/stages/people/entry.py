"""When a person enters the plan, and when they reach normal retirement age."""

from datetime import date

from rules.actuarial.dates import add_years, whole_months
from rules.benefits.service.entry_date import EntryDateFacts, entry_date
from rules.benefits.service.normal_retirement_date import (
    NormalRetirementFacts,
    normal_retirement_date,
)
from rules.core import Date, Quantity, number
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.plan.accrual_terms import Eligibility
from rules.model.resolver import Case, bind
from rules.stages.people.career import participation_date
from rules.stages.people.periods import (
    assume_full_time_earlier,
    hours_to_date,
    plan_year_of,
    year_start,
)


def _hours_in_12_months(case: Case, hours: dict[int, Quantity], start: date) -> Quantity:
    """A period that straddles two plan years takes its share of the hours of each."""
    year = plan_year_of(case, start)
    months = whole_months(year_start(case, year), start)
    first, second = (hours.get(each, hours[max(hours)]).value for each in (year, year + 1))
    is_all_of_first = year == min(hours)
    return number(round(first * (12 - months * (not is_all_of_first)) / 12 + second * months / 12))


def _hours_for_entry(
    case: Case, person: Person, hired: date, terms: Eligibility
) -> dict[str, object]:
    """Hours in each period for eligibility, or none if the plan goes by elapsed time."""
    first = person.hours_in_first_12_months
    if not terms.months_of_service or (first is None and not person.counts_hours):
        return {}
    year, enough = plan_year_of(case, hired), case.law.hours_for_year_of_service
    hours = {}
    if person.counts_hours:
        hours = hours_to_date(case.on(max(case.today, add_years(hired, 3))), person)
    if first is None:
        if year not in hours:
            assume_full_time_earlier(person)
            return {}
        if hired != year_start(case, year):
            assume(person.place_of("hours_in_first_12_months"), "Hours are even over each year.")
        first = _hours_in_12_months(case, hours, hired)
    if first >= enough and terms.months_of_service <= 12:
        return {"hours_in_first_12_months": first}
    later = {each: amount for each, amount in hours.items() if each > year}
    if terms.later_periods == "anniversary":
        starts = (add_years(hired, each - year) for each in later)
        later = {start.year: _hours_in_12_months(case, hours, start) for start in starts}
    if 12 * sum(each >= enough for each in (first, *later.values())) < terms.months_of_service:
        text = "Someone who has not yet met the service condition will work full time."
        assume(person.place_of("hours"), text)
        last = max(later, default=hired.year if terms.later_periods == "anniversary" else year)
        later |= dict.fromkeys((last + 1, last + 2), enough)
    return {
        "hours_in_first_12_months": first,
        "later_hours": later,
        "later_periods": terms.later_periods,
    }


def entry_facts(
    case: Case, person: Person, hired: date, terms: Eligibility | None = None
) -> dict[str, object]:
    terms = terms or case.plan_for(person).eligibility
    return {
        "birth_date": person.birth_date(case.stated_day) if terms.minimum_age else None,
        "hire_date": hired,
        "minimum_age": terms.minimum_age,
        "months_of_service": terms.months_of_service,
        "entry_dates": terms.entry_dates,
        "plan_year_start_month": case.plan_year.start.month,
        **_hours_for_entry(case, person, hired, terms),
    }


ENTRY_SOURCES = {"months_of_service": "plan.eligibility.months_of_service"}


@bind(entry_date, "Entry date", gives=Date, varies="never", sources=ENTRY_SOURCES)
def _entry_date(case: Case, person: Person) -> EntryDateFacts:
    hired = person.first_day(case.stated_day)
    return EntryDateFacts.model_validate(entry_facts(case, person, hired))


@bind(normal_retirement_date, "Normal retirement date", gives=Date, varies="never")
def _normal_retirement_date(case: Case, person: Person) -> NormalRetirementFacts:
    plan, born = case.plan_for(person), person.birth_date(case.stated_day)
    age, anniversary = plan.normal_retirement_age, plan.normal_retirement_anniversary
    entry_matters = anniversary or age > case.law.latest_normal_retirement_age
    return NormalRetirementFacts(
        birth_date=born,
        participation_date=case.ask(participation_date, person) if entry_matters else None,
        plan_age=age,
        plan_anniversary=anniversary,
        plan_year_start_month=case.plan_year.start.month,
    )
