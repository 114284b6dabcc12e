"""A person's age, service and participation on the day in question."""

from datetime import date
from fractions import Fraction

from rules.actuarial.dates import add_days, add_months, whole_months
from rules.benefits.service.accrual_service import AccrualServiceFacts, accrual_service
from rules.benefits.service.elapsed_time_service import elapsed_time_service
from rules.benefits.service.entry_after_rehire import entry_after_rehire
from rules.benefits.service.entry_date import entry_date
from rules.benefits.service.vesting_service import status_by_year
from rules.core import Age, Date, Number, Quantity, Working, number
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month, whole_age
from rules.model.people.person import Person
from rules.model.people.service import in_years, years_served
from rules.model.plan.terms import Plan
from rules.model.resolver import Case, stage
from rules.stages.people.periods import (
    assume_full_time_earlier,
    breaks_in,
    elapsed_time_facts,
    hire_date,
    hours_to_date,
    vesting_hours_facts,
    worked_until,
    year_start,
)

_TOPIC = "service-and-vesting"


@stage("Age", topic=_TOPIC, gives=Age)
def age(w: Working, case: Case, person: Person) -> int:
    """The age at which annuity and discount factors are looked up."""
    born, basis = person.birth_date(case.stated_day), "nearest_birthday"
    years = whole_age(born, case.today)
    if years != whole_age(born, case.today, "last_birthday"):
        basis = case.plan.age_basis
        years = whole_age(born, case.today, basis)
        w.note("basis", basis)
    if person.states("born"):
        w.note("born", born)
        w.note("day", case.today)
    return w.step("age", years)


def _stated_years(case: Case, person: Person, years: Quantity) -> Quantity:
    """Years stated for the case's own date, moved to the day in question."""
    stated_until = person.works_until(case.stated_day, case.stated_day)
    months = whole_months(*map(at_turn_of_month, (stated_until, worked_until(case, person))))
    return number(max(years.value + Fraction(months, 12), Fraction(0))) if months else years


def _credited_hours(w: Working, case: Case, person: Person) -> dict[int, Quantity]:
    """Hours by year, but for the years that the rule of parity has erased."""
    hours = hours_to_date(case, person)
    if breaks_in(case, hours) < case.law.breaks_for_parity:
        return hours
    status = status_by_year(case.law, vesting_hours_facts(case, person))
    erased = max((year for year, kind in status.items() if kind == "parity"), default=None)
    if erased is None:
        return hours
    w.note("erased", erased)
    return {year: each for year, each in hours.items() if year > erased}


def _hours_for_full_year(w: Working, case: Case, plan: Plan) -> Quantity:
    """A benefit on actual pay may not be prorated for hours too: 29 CFR 2530.204-2(d)."""
    asked: Quantity = plan.service.hours_for_full_year
    reflects_hours = asked > case.law.hours_for_year_of_service and (
        plan.is_hybrid or plan.formula.uses_pay
    )
    if reflects_hours and not plan.service.pay_is_full_time_equivalent:
        w.note("hours_asked", asked)
        asked = case.law.hours_for_year_of_service
    return asked


def _years_by_hours(w: Working, case: Case, person: Person, first_day: date | None) -> Quantity:
    plan, hours = case.plan_for(person), _credited_hours(w, case, person)
    entered = None
    if first_day and first_day != hire_date(case, person):
        # The rule takes calendar years, so the day keeps its place within its plan year.
        entered = add_months(first_day, 1 - case.facts.first_month)
    facts = AccrualServiceFacts(
        hours=hours,
        hours_for_full_year=_hours_for_full_year(w, case, plan),
        minimum_hours=plan.service.minimum_hours,
        participation_date=entered,
    )
    listed = accrual_service(w.part("by_hours"), facts)
    before = add_days(year_start(case, min(hours)), -1)
    if first_day is None or first_day > before or "erased" in w.notes:
        return listed
    assume_full_time_earlier(person)
    return w.step("earlier_years", years_served(first_day, before)) + listed


def years_from(w: Working, case: Case, person: Person, first_day: date) -> Quantity:
    """The years of benefit service since a day, as the plan counts them."""
    terms, last_day = case.plan_for(person).service, worked_until(case, person)
    if person.counts_hours and first_day <= last_day:
        return _years_by_hours(w, case, person, first_day)
    if person.states("rehires") and first_day <= last_day:
        for_accrual = {"purpose": "accrual", "counted_from": first_day}
        facts = elapsed_time_facts(case, person).model_copy(update=for_accrual)
        years = elapsed_time_service(w.part("by_periods"), facts)
    else:
        w.note("first_day", first_day)
        w.note("last_day", last_day)
        years = years_served(first_day, last_day)
    if years != int(years):
        w.note("part_years", terms.part_years)
        years = in_years(years, terms.part_years)
    return years


_HOURS = {"minimum_hours": "plan.service.minimum_hours"}


@stage("Years of service", topic=_TOPIC, gives=Number, varies="while_working", sources=_HOURS)
def service(w: Working, case: Case, person: Person) -> Quantity:
    """Service runs from the date of hire."""
    if person.service is not None:
        years = _stated_years(case, person, person.service)
    elif person.states("hours") and not person.states("hired"):
        years = _years_by_hours(w, case, person, None)
    elif person.states("participation", "entered") and not person.states("hired"):
        assume(person.place_of("hired"), "Service began with participation.")
        return case.ask(participation, person)
    else:
        years = years_from(w, case, person, person.first_day(case.stated_day))
    return w.step("service", years, label="Years of service")


@stage("Date of participation", topic=_TOPIC, gives=Date, varies="never")
def participation_date(w: Working, case: Case, person: Person) -> date:
    """Employees enter the plan as its terms say or else when hired, but not before it begins."""
    if person.entered:
        return person.entered
    has_terms = case.plan_for(person).eligibility.states()
    if has_terms and person.states("rehires") and person.rehires:
        entered = case.ask(entry_after_rehire, person)
        if (first := case.working(entry_after_rehire, person).find("first_entry")) and isinstance(
            first.value, date
        ):
            entered = first.value
    elif has_terms or case.is_given(entry_date, person):
        entered = case.ask(entry_date, person)
    else:
        assume(person.place_of("entered"), "Employees enter the plan when hired.")
        entered = person.first_day(case.stated_day)
    return max(entered, case.plan.effective or entered)


@stage("Years of participation", topic=_TOPIC, gives=Number, varies="while_working", sources=_HOURS)
def participation(w: Working, case: Case, person: Person) -> Quantity:
    """Participation runs from entry into the plan."""
    if person.participation is not None:
        years = _stated_years(case, person, person.participation)
    elif person.states("hours") and not person.states("hired", "service", "entered"):
        return case.ask(service, person)
    else:
        entered = case.ask(participation_date, person)
        if entered == hire_date(case, person):
            return case.ask(service, person)
        years = years_from(w, case, person, entered)
    return w.step("participation", years, label="Years of participation")


@stage("Benefit service", topic=_TOPIC, gives=Number, varies="while_working", sources=_HOURS)
def benefit_service(w: Working, case: Case, person: Person) -> Quantity:
    """The years that the plan's formula counts."""
    plan = case.plan_for(person)
    if plan.formula.service_basis == "participation":
        return case.ask(participation, person)
    began, hired = plan.effective, hire_date(case, person)
    if began and hired and hired < began and not plan.service.before_plan:
        return w.step("benefit_service", years_from(w, case, person, began))
    return case.ask(service, person)


@stage(
    "Accrual service by hours", topic=_TOPIC, gives=Number, varies="while_working", sources=_HOURS
)
def _accrual_service(w: Working, case: Case, person: Person) -> Quantity:
    """In a plan that counts hours, each year of participation earns a year or a part of one."""
    if not person.counts_hours:
        need(person.hours)
    return case.ask(participation, person)
