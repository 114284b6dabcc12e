"""When a person enters the plan, and when they reach normal retirement age."""

from datetime import date

from rules.actuarial.dates import add_years, whole_months
from rules.benefits.service.entry_after_rehire import RehireFacts, entry_after_rehire
from rules.benefits.service.entry_date import EntryDateFacts, entry_date
from rules.benefits.service.hours_of_service import hours_of_service
from rules.benefits.service.normal_retirement_date import (
    NormalRetirementFacts,
    normal_retirement_date,
)
from rules.benefits.service.vesting_service import vesting_service
from rules.core import Date, Number, Quantity, Working, number
from rules.core.display import format_date
from rules.model.described import assume, need
from rules.model.people.earnings import Rehire
from rules.model.people.person import Person
from rules.model.people.timesheet import Timesheet
from rules.model.plan.accrual_terms import Eligibility
from rules.model.resolver import Case, bind, stage
from rules.stages.people.career import participation_date
from rules.stages.people.periods import (
    assume_full_time_earlier,
    employment,
    hire_date,
    hours_to_date,
    plan_year_of,
    year_start,
    years_to_first_vest,
)


def _hours_in_12_months(
    case: Case, hours: dict[int, Quantity], start: date, *, is_hire: bool = False
) -> Quantity:
    """A period that straddles two plan years takes its share of the hours of each."""
    year = plan_year_of(case, start)
    months = whole_months(year_start(case, year), start)
    first, second = (hours.get(min(each, max(hours)), number(0)).value for each in (year, year + 1))
    return number(round((first if is_hire else first * (12 - months) / 12) + second * months / 12))


def _hours_for_entry(
    case: Case, person: Person, hired: date, terms: Eligibility, *, in_full: bool = False
) -> dict[str, object]:
    """Hours in each period for eligibility, or none if the plan goes by elapsed time."""
    first = person.hours_in_first_12_months if hired == hire_date(case, person) else None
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
        first = _hours_in_12_months(case, hours, hired, is_hire=True)
    if first >= enough and terms.months_of_service <= 12 and not in_full:
        return {"hours_in_first_12_months": first}
    later = {
        each: hours.get(each, number(0)) for each in range(year + 1, max(hours, default=0) + 1)
    }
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
    case: Case,
    person: Person,
    hired: date,
    terms: Eligibility | None = None,
    *,
    in_full: bool = False,
) -> dict[str, object]:
    """`in_full` gives the hours of every period, and not only those up to entry."""
    terms = terms or case.plan_for(person).eligibility
    return {
        "birth_date": person.birth_date(case.stated_day) if terms.minimum_age else None,
        "hire_date": hired,
        "minimum_age": terms.minimum_age,
        "months_of_service": terms.months_of_service,
        "entry_dates": terms.entry_dates,
        "break_restarts_service": terms.months_of_service > 12 and terms.break_restarts_service,
        "plan_year_start_month": case.plan_year.start.month,
        **_hours_for_entry(case, person, hired, terms, in_full=in_full),
    }


ENTRY_SOURCES = {"months_of_service": "plan.eligibility.months_of_service"}


@bind(entry_date, "Entry date", gives=Date, varies="never", sources=ENTRY_SOURCES)
def _entry_date(case: Case, person: Person) -> EntryDateFacts:
    hired = person.first_day(case.stated_day)
    return EntryDateFacts.model_validate(entry_facts(case, person, hired))


def _was_vested(case: Case, person: Person, gap: Rehire) -> bool:
    """It matters only after enough years away for the rule of parity."""
    if gap.rehired.year - gap.left.year + 1 < case.law.breaks_for_parity:
        return False
    plan = case.plan_for(person)
    if not plan.vesting.has_schedule:
        assume(plan.vesting.place_of("schedule"), "Everyone is fully vested.")
    needed = years_to_first_vest(case, plan)
    return not needed or case.on(gap.left).ask(vesting_service, person) >= needed


def _rehire_facts(case: Case, person: Person, hired: date, gap: Rehire) -> RehireFacts:
    terms, later = case.plan_for(person).eligibility, case.on(max(case.today, gap.rehired))
    facts = entry_facts(later, person, hired, in_full=True)
    afresh = _hours_for_entry(later, person, gap.rehired, terms)
    is_long = gap.rehired.year > gap.left.year
    return RehireFacts.model_validate(
        facts
        | {
            "separation_date": gap.left,
            "rehire_date": gap.rehired,
            "absent_from": gap.absent_from,
            "vested": _was_vested(case, person, gap),
            "rule_of_parity": is_long and terms.rule_of_parity,
            "one_year_holdout": is_long and terms.one_year_holdout,
            "hours_after_rehire": afresh.get("hours_in_first_12_months"),
        }
    )


@stage(
    "Entry after rehire",
    topic="service-and-vesting",
    gives=Date,
    varies="never",
    sources=ENTRY_SOURCES,
)
def _entry_after_rehire(w: Working, case: Case, person: Person) -> date:
    """Each return is taken in turn. `first_entry` is the earliest entry whose service counts."""
    hired, first_entry, gaps = person.first_day(case.stated_day), None, need(person.rehires)
    employment(case, person)
    for index, gap in enumerate(gaps, 1):
        part = w.part(
            "return", index, label=f"Return on {format_date(gap.rehired)}" if gaps[1:] else ""
        )
        entered = entry_after_rehire(part, _rehire_facts(case, person, hired, gap))
        by_terms = part.parts["terms"].result
        assert isinstance(by_terms, date)
        if part["starts_afresh"]:
            hired, first_entry = gap.rehired, entered
        elif first_entry is None or first_entry > gap.left:
            first_entry = by_terms if by_terms <= gap.left else entered
        if (moved := part.find("adjusted_hire_date")) and isinstance(moved.value, date):
            hired = moved.value
    w.step("first_entry", need(first_entry), label="Date of first entry")
    return w.step("latest_entry", entered, label="Date of entry after the rehire")


@bind(hours_of_service, gives=Number, varies="never")
def _hours_of_service(case: Case, person: Person) -> Timesheet:
    return need(person.timesheet)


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
