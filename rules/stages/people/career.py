"""A person's age, service and participation on the day in question."""

from datetime import date
from fractions import Fraction

from rules.actuarial.dates import whole_months
from rules.benefits.service.accrual_service import AccrualServiceFacts, accrual_service
from rules.core import Age, Date, Number, Quantity, Working, number
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month, whole_age
from rules.model.people.person import Person
from rules.model.people.service import years_served
from rules.model.resolver import Case, stage

_TOPIC = "service-and-vesting"


def worked_until(case: Case, person: Person) -> date:
    """The day in question, or the last day of work if that is earlier."""
    return person.works_until(case.today, case.stated_day)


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


def years_from(w: Working, case: Case, person: Person, first_day: date) -> Quantity:
    """The years of benefit service since a day, as the plan counts them."""
    terms, last_day = case.plan_for(person).service, worked_until(case, person)
    if person.hours and first_day <= last_day:
        facts = AccrualServiceFacts(
            hours=hours_to_date(case, person),
            hours_for_full_year=terms.hours_for_full_year,
            minimum_hours=terms.minimum_hours,
            participation_date=first_day if first_day > person.first_day(case.stated_day) else None,
        )
        listed = accrual_service(w.part("by_hours"), facts)
        before = date(min(person.hours) - 1, 12, 31)
        if first_day > before:
            return listed
        assume(person.place_of("hours"), "Each year before those with hours listed was full time.")
        return w.step("earlier_years", years_served(first_day, before)) + listed
    w.note("first_day", first_day)
    w.note("last_day", last_day)
    years = years_served(first_day, last_day)
    if years != int(years):
        w.note("part_years", terms.part_years)
        years = years_served(first_day, last_day, terms.part_years)
    return years


def hours_to_date(case: Case, person: Person) -> dict[int, Quantity]:
    """Hours by year. Later years than those listed, to the day in question, repeat the last."""
    hours, last_year = need(person.hours), last_year_worked(case, person)
    later = range(max(hours) + 1, last_year + 1)
    if later:
        assume(person.place_of("hours"), "Hours go on as in the last year listed.")
    listed = {year: each for year, each in hours.items() if year <= last_year}
    return listed | dict.fromkeys(later, hours[max(hours)]) or {last_year: number(0)}


def last_year_worked(case: Case, person: Person) -> int:
    """The last calendar year whose pay and hours count. On January 1, it is the year before."""
    day = worked_until(case, person)
    return day.year - ((day.month, day.day) == (1, 1))


@stage("Years of service", topic=_TOPIC, gives=Number, varies="while_working")
def service(w: Working, case: Case, person: Person) -> Quantity:
    """Service runs from the date of hire."""
    if person.service is not None:
        years = _stated_years(case, person, person.service)
    else:
        years = years_from(w, case, person, person.first_day(case.stated_day))
    return w.step("service", years, label="Years of service")


@stage("Date of participation", topic=_TOPIC, gives=Date, varies="never")
def participation_date(w: Working, case: Case, person: Person) -> date:
    """Employees enter the plan when they are hired, or when it begins if that is later."""
    if person.entered:
        return person.entered
    assume(person.place_of("entered"), "Employees enter the plan when hired.")
    hired = person.first_day(case.stated_day)
    return max(hired, case.plan.effective or hired)


@stage("Years of participation", topic=_TOPIC, gives=Number, varies="while_working")
def participation(w: Working, case: Case, person: Person) -> Quantity:
    """Participation runs from entry into the plan."""
    if person.participation is not None:
        years = _stated_years(case, person, person.participation)
    else:
        entered = case.ask(participation_date, person)
        if person.states("hired", "service") and entered == person.first_day(case.stated_day):
            return case.ask(service, person)
        years = years_from(w, case, person, entered)
    return w.step("participation", years, label="Years of participation")


@stage("Benefit service", topic=_TOPIC, gives=Number, varies="while_working")
def benefit_service(w: Working, case: Case, person: Person) -> Quantity:
    """The years that the plan's formula counts."""
    plan = case.plan_for(person)
    if plan.formula.service_basis == "participation":
        return case.ask(participation, person)
    began = plan.effective
    if began and person.first_day(case.stated_day) < began and not plan.service.before_plan:
        return w.step("benefit_service", years_from(w, case, person, began))
    return case.ask(service, person)
