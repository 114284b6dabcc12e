"""Who worked for the employer in a plan year, and for what pay."""

from rules.core import FactError, Quantity, dollars
from rules.core.spelling import plain_key
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.stages.census.ownership import businesses_in_group
from rules.stages.people.pay import pay_in


def is_with_employer(case: Case, person: Person) -> bool:
    """Whether the person's business is in the sponsor's controlled group."""
    business = person.works_for
    if business is None or business == case.employer.sponsor:
        return True
    if business not in case.employer.ownership:
        raise FactError(person.place_of("works_for"), "has no entry under employer.ownership")
    return business in businesses_in_group(case.in_year(case.main_year))


def _was_there(case: Case, person: Person) -> bool:
    dates, last_day = case.plan_year, person.last_day(case.stated_day)
    if last_day and last_day <= dates.start:
        return False
    return not person.states("hired", "service") or person.first_day(case.stated_day) <= dates.end


def worked_in(case: Case, person: Person, year: int) -> bool:
    """Someone who leaves on the first day of a plan year did not work in it."""
    then = case.in_year(year)
    return then.once(
        ("worked", person.name), lambda: _was_there(then, person)
    ) and is_with_employer(case, person)


def employees_in(case: Case, year: int) -> list[Person]:
    return [person for person in case.people if worked_in(case, person, year)]


def at_year_end(case: Case) -> Case:
    return case.on(case.plan_year.end)


def is_covered(case: Case, person: Person) -> bool:
    """Whether the person is in a class of employees that the plan covers."""
    excluded = case.plan.excluded_groups
    is_excluded = bool(excluded) and plain_key(person.group) in map(plain_key, excluded)
    return not is_excluded and is_with_employer(case, person)


def earned_in(case: Case, person: Person, year: int) -> Quantity:
    """Pay for a plan year, which is nothing for someone who was not there."""
    return pay_in(case, person, year) if worked_in(case, person, year) else dollars(0)
