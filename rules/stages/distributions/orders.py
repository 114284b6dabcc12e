"""What a qualified domestic relations order gives an alternate payee, and from when."""

from rules.core import Age, FactError
from rules.distributions.qdro_earliest_retirement_age import (
    QdroEarliestRetirementAgeFacts,
    qdro_earliest_retirement_age,
)
from rules.distributions.qdro_share import QdroShareFacts, qdro_share
from rules.errors import MissingFactError
from rules.model.described import need
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, bind
from rules.stages.payments.forms import annuity_form, factor_from_life
from rules.stages.payments.retirement import SOURCES, early_terms, final_service
from rules.stages.payments.start import age_at_start, for_factors, start_day

_SOURCES = SOURCES | {
    "share_awarded": "{person}.qdro.share_awarded",
    "years_of_service": "{person}.service",
    "payee_age": "{person}.qdro.payee_age",
    "separation_age": "{person}.left",
}


def _share_facts(case: Case, person: Person, find: str) -> QdroShareFacts:
    order, own_start = person.qdro, start_day(case, person)
    facts = early_terms(case, person) | {"share_awarded": need(order.share_awarded), "find": find}
    if order.marital_service is not None:
        facts["marital_service"] = order.marital_service
        facts["years_of_service"] = final_service(case, person)
    if order.starts:
        age = exact_age(person.birth_date(case.stated_day), order.starts)
        facts["participant_retired"] = own_start is not None and own_start <= order.starts
    else:
        age = age_at_start(case, person)
    facts |= {"commencement_age": for_factors(case, age), "approach": order.approach}
    if order.approach == "separate_interest":
        facts["payee_age"] = need(order.payee_age)
    elif facts.get("participant_retired") is False:
        reason = "must be a separate interest to be paid before the participant is"
        raise FactError(order.place_of("approach"), reason)
    elif not (form := annuity_form(case, person)).is_life_annuity:
        facts["form_factor"] = factor_from_life(case, person, form, for_factors(case, age))
        if facts["form_factor"] is None:
            raise MissingFactError(f"{person.place_of('form')}.conversion_factor", "is needed")
    return QdroShareFacts.model_validate(facts)


@bind(qdro_share, "Alternate payee's benefit", period="monthly", sources=_SOURCES)
def _qdro_share(case: Case, person: Person) -> QdroShareFacts:
    return _share_facts(case, person, "payee_benefit")


@bind(qdro_share, "Participant's benefit after the order", period="monthly", sources=_SOURCES)
def benefit_after_qdro(case: Case, person: Person) -> QdroShareFacts:
    """The participant keeps what the order does not assign."""
    return _share_facts(case, person, "participant_benefit")


@bind(qdro_earliest_retirement_age, gives=Age, sources=_SOURCES)
def _qdro_earliest_retirement_age(case: Case, person: Person) -> QdroEarliestRetirementAgeFacts:
    plan, born = case.plan_for(person), person.birth_date(case.stated_day)
    early, left = plan.early_retirement, person.last_day(case.stated_day)
    hired, needed = person.first_day(case.stated_day), early.service.value if early.service else 0
    hire_age = exact_age(born, hired)
    has_left = left is not None and left <= case.today
    first_age = early.from_age if early.from_age is not None else 0 if needed else None
    return QdroEarliestRetirementAgeFacts(
        hire_age=int(hire_age),
        separation_age=int(exact_age(born, left)) if left and has_left else None,
        normal_retirement_age=plan.normal_retirement_age,
        early_retirement_age=first_age,
        early_retirement_service=int(hire_age + needed) - int(hire_age),
        pays_on_separation=plan.distributions.pays_on_separation,
        in_service_age=plan.distributions.in_service_age,
    )
