"""Who is excludable from the coverage tests, and who benefits."""

from rules.actuarial.dates import add_days, whole_months
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.service.entry_date import EntryDateFacts, entry_date
from rules.core import Count, Quantity, Working, count
from rules.model.described import assume
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.plan.accrual_terms import Eligibility
from rules.model.plan.testing import PlansTested
from rules.model.resolver import Case, stage
from rules.nondiscrimination.coverage.workforce import Status, is_otherwise_excludable
from rules.stages.census.accruals import allocation_rate, normal_accrual_rate, testing_accrual
from rules.stages.census.employment import at_year_end, employees_in, is_covered, worked_in
from rules.stages.people.career import participation_date
from rules.stages.people.entry import entry_facts
from rules.stages.people.periods import hire_date, hours_to_date, worked_until

_TOPIC = "coverage"
COUNTED = ("benefiting", "not_benefiting")


@stage("Kinds of plan", topic=_TOPIC, gives=PlansTested)
def employer_plans(w: Working, case: Case) -> str:
    """Allocations show a defined contribution plan, and a formula or accruals the other kind."""
    people = case.people
    if not any(each.is_in_dc_plan or case.is_given(allocation_rate, each) for each in people):
        return "defined_benefit"
    accruals = (testing_accrual, normal_accrual_rate, accrued_benefit)
    has_terms = case.plan.states("formula", "cash_balance", "pension_equity", "groups")
    if has_terms or any(case.is_given(stated, each) for each in people for stated in accruals):
        return "both"
    return "defined_contribution"


def plans_tested(case: Case) -> str:
    kept = case.ask(employer_plans)
    return case.plan.testing.plans if kept == "both" else kept


def has_entered(case: Case, person: Person) -> bool:
    """Whether the person was a participant at some time in the plan year."""
    has_terms = case.plan_for(person).eligibility.states()
    is_dated = has_terms and person.states("hired", "service")
    if is_dated or person.states("entered") or case.is_given(participation_date, person):
        return case.ask(participation_date, person) <= worked_until(at_year_end(case), person)
    if has_terms:
        assume(person.place_of("hired"), "Someone with no date of hire has entered the plan.")
    return True


@stage("Sets of entry conditions", topic=_TOPIC, gives=Count)
def entry_conditions(w: Working, case: Case) -> Quantity:
    """Each covered group may have age and service conditions of its own."""
    sets: list[Eligibility] = []
    for person in employees_in(case, case.year):
        terms = case.plan_for(person).eligibility
        if is_covered(case, person) and not any(terms is each for each in sets):
            sets.append(terms)
    w.note("sets", sets)
    return count(len(sets))


def _meets_any_conditions(w: Working, case: Case, person: Person, *, own_are_met: bool) -> bool:
    """Only someone who meets none of the plan's sets is excludable: 26 CFR 1.410(b)-6(b)(2)."""
    hired, last_day = hire_date(case, person), worked_until(at_year_end(case), person)
    if (own_are_met and is_covered(case, person)) or not (case.plan.has_groups and hired):
        return own_are_met
    for terms in case.working(entry_conditions).notes.get("sets", ()):
        facts = EntryDateFacts.model_validate(entry_facts(case, person, hired, terms))
        if entry_date(w.part("conditions"), facts) <= last_day:
            return True
    return False


def _is_otherwise_excludable(case: Case, person: Person) -> bool:
    day, hired = worked_until(at_year_end(case), person), hire_date(case, person)
    is_aged = person.states("born", "age")
    age = int(exact_age(person.birth_date(case.stated_day), day)) if is_aged else None
    months = whole_months(hired, add_days(day, 1)) if hired else None
    return is_otherwise_excludable(case.law, age, months)


def _hours(case: Case, person: Person) -> Quantity | None:
    if not person.counts_hours:
        return None
    return hours_to_date(at_year_end(case), person).get(case.year)


def _earns_accrual(case: Case, person: Person) -> bool:
    """Meeting the conditions is enough, even at a formula's limit: 26 CFR 1.410(b)-3(a)."""
    for stated in (testing_accrual, normal_accrual_rate):
        if case.is_given(stated, person):
            return case.ask(stated, person) > 0
    if not (is_covered(case, person) and has_entered(case, person)):
        return False
    plan, hours = case.on(case.plan_year.start).plan_for(person), _hours(case, person)
    return not plan.frozen and (hours is None or hours >= plan.service.minimum_hours)


def _gets_allocation(case: Case, person: Person) -> bool:
    if case.is_given(allocation_rate, person):
        return case.ask(allocation_rate, person) > 0
    return person.allocation > 0


def _is_in_tested_dc_plan(case: Case, person: Person) -> bool:
    """An allocation shows that the defined contribution plan's own conditions are met."""
    return _gets_allocation(case, person) and plans_tested(case) != "defined_benefit"


def _benefits(case: Case, person: Person) -> bool:
    if case.is_given(benefiting, person):
        return case.ask(benefiting, person)
    tested = plans_tested(case)
    if tested != "defined_benefit" and _gets_allocation(case, person):
        return True
    return tested != "defined_contribution" and _earns_accrual(case, person)


def _left_with_few_hours(case: Case, person: Person) -> bool:
    """A participant who for that reason accrues nothing: 26 CFR 1.410(b)-6(f)."""
    last_day = person.last_day(case.stated_day)
    if (
        last_day is None
        or last_day >= case.plan_year.end
        or (hours := _hours(case, person)) is None
    ):
        return False
    if hours > case.law.excludable_terminee_hours:
        return False
    return not case.on(case.plan_year.start).plan_for(person).frozen


@stage("Standing in the coverage tests", topic=_TOPIC, gives=Status, varies="by_year")
def coverage_status(w: Working, case: Case, person: Person) -> str:
    """Every employee counts, in the plan or not, unless the law makes them excludable."""
    if not worked_in(case, person, case.year):
        return "not_an_employee"
    if person.excludable_as:
        return person.excludable_as
    entered = has_entered(case, person)
    is_eligible = _meets_any_conditions(w, case, person, own_are_met=entered)
    if not (is_eligible or (person.is_in_dc_plan and _is_in_tested_dc_plan(case, person))):
        return "short_of_age_or_service"
    if _is_otherwise_excludable(case, person) and case.plan.testing.separates_otherwise_excludable:
        return "otherwise_excludable"
    if _benefits(case, person):
        return "benefiting"
    is_participant = entered and is_covered(case, person)
    is_excludable = is_participant and _left_with_few_hours(case, person)
    return "terminated_with_500_hours" if is_excludable else "not_benefiting"


@stage("Benefiting", topic=_TOPIC, gives=bool, varies="by_year")
def benefiting(w: Working, case: Case, person: Person) -> bool:
    """Whether a nonexcludable employee gets an accrual or an allocation under the plan tested."""
    return case.ask(coverage_status, person) == "benefiting"


@stage("Excludable", topic=_TOPIC, gives=bool, varies="by_year")
def excludable(w: Working, case: Case, person: Person) -> bool:
    """Whether the coverage tests leave an employee out."""
    return case.ask(coverage_status, person) not in (*COUNTED, "not_an_employee")


def status_of(case: Case, person: Person) -> str:
    if case.is_given(excludable, person) and case.ask(excludable, person):
        return "excludable"
    return case.ask(coverage_status, person)


def nonexcludable(case: Case) -> list[Person]:
    people = employees_in(case, case.year)
    if (case.employer.employees or 0) > sum(int(each.lives) for each in people):
        assume("employer.employees", "The employees who are not listed are all excludable.")
    return [each for each in people if each.lives and status_of(case, each) in COUNTED]


def testing_group(case: Case) -> list[Person]:
    """The average benefit test also counts those whom only the other plan admits."""
    return nonexcludable(case) + [
        each
        for each in employees_in(case, case.year)
        if (each.allocation or each.deferrals or each.match)
        and status_of(case, each) in ("short_of_age_or_service", "terminated_with_500_hours")
    ]


def accrues(case: Case, person: Person) -> bool:
    """Whether a nonexcludable employee benefits under the defined benefit plan."""
    if case.ask(employer_plans) == "defined_contribution":
        return False
    if plans_tested(case) == "defined_benefit":
        return case.ask(coverage_status, person) == "benefiting"
    return _earns_accrual(case, person)
