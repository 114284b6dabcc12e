"""One person's monthly benefit in each priority category, net of those above it."""

from rules.benefits.accrual.employee_derived_benefit import employee_derived_benefit
from rules.core import Quantity, Working, dollars
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.model.resolver.stage import Stage
from rules.pbgc.guarantees.category_benefits import benefit_at_termination, lowest_benefit, net_of
from rules.pbgc.guarantees.guarantee_phase_in import is_limited_owner
from rules.stages.pbgc.guarantees import (
    guarantee_before_owner_limit,
    is_owed_nothing,
    pbgc_guarantee,
)
from rules.stages.pbgc.maximum import retirement_day
from rules.stages.pbgc.record import CaseRecord
from rules.stages.pbgc.termination import guarantee_date, termination_day
from rules.stages.people.contributions import is_contributory
from rules.stages.people.periods import hire_date

_TOPIC = "plan-termination"


def benefits_above(case: Case, person: Person, category: int) -> list[Quantity]:
    return [case.ask(BENEFITS[each], person) for each in range(2, category)]


@stage("Benefit in priority category 2", topic=_TOPIC, period="monthly", adds_up=True)
def category_2_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """Category 2 holds the benefit from mandatory employee contributions."""
    if not is_contributory(case, person) or is_owed_nothing(case, person):
        return dollars(0)
    text = "The employee-derived benefit is not adjusted for the age or form of payment."
    assume(person.place_of("contributions"), text)
    return case.on(termination_day(case)).monthly(employee_derived_benefit, person)


@stage("Benefit in priority category 3", topic=_TOPIC, period="monthly", adds_up=True)
def category_3_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """Category 3 holds what could have been paid three years earlier, on the least of the terms."""
    if is_owed_nothing(case, person):
        return dollars(0)
    retired = retirement_day(case, person)
    if person.status == "retired" and not person.states("starts", "start_age", "left"):
        assume(person.place_of("starts"), "A retiree with no starting date has only just retired.")
    gross = lowest_benefit(
        w.part("third"),
        CaseRecord.of(case, person),
        case.ask(guarantee_date),
        born=person.birth_date(case.stated_day),
        hired=hire_date(case, person),
        retired=retired,
    )
    higher = benefits_above(case, person, 3)
    return net_of(w, 3, gross, higher) if any(higher) else gross


@stage("Benefit in priority category 4", topic=_TOPIC, period="monthly", adds_up=True)
def category_4_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """Category 4 holds the rest of the guaranteed benefit, before any limit for owners."""
    higher = benefits_above(case, person, 4)
    is_owner = is_limited_owner(w, CaseRecord.of(case, person))
    guaranteed = case.ask(guarantee_before_owner_limit if is_owner else pbgc_guarantee, person)
    return net_of(w, 4, guaranteed, higher)


def _rest(w: Working, case: Case, person: Person, category: int) -> Quantity:
    if is_owed_nothing(case, person):
        return dollars(0)
    higher, record = benefits_above(case, person, category), CaseRecord.of(case, person)
    gross = benefit_at_termination(w.part("whole"), record, vested_only=category == 5)
    return net_of(w, category, gross, higher)


@stage("Benefit in priority category 5", topic=_TOPIC, period="monthly", adds_up=True)
def category_5_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """Category 5 holds the rest of the vested benefit, under the terms in effect at termination."""
    return _rest(w, case, person, 5)


@stage("Benefit in priority category 6", topic=_TOPIC, period="monthly", adds_up=True)
def category_6_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """Category 6 holds what was not vested before the termination."""
    return _rest(w, case, person, 6)


BENEFITS: dict[int, Stage[Quantity]] = {
    2: category_2_benefit,
    3: category_3_benefit,
    4: category_4_benefit,
    5: category_5_benefit,
    6: category_6_benefit,
}
