"""Whether the life insurance that a plan holds for a person is incidental."""

from rules.benefits.accrual.incidental_death_benefit import (
    IncidentalDeathBenefitFacts,
    incidental_death_benefit,
)
from rules.model.described import need
from rules.model.people.payouts import InsurancePolicy
from rules.model.people.person import Person
from rules.model.resolver import Case, bind
from rules.stages.people.accrued import projected_benefit

_SOURCES = {name: f"{{person}}.life_insurance.{name}" for name in InsurancePolicy.model_fields}


def _facts(case: Case, person: Person, find: str) -> IncidentalDeathBenefitFacts:
    policy = {name: getattr(person.life_insurance, name) for name in _SOURCES}
    monthly = case.monthly(projected_benefit, person)
    facts = policy | {"monthly_projected_benefit": monthly, "find": find}
    return IncidentalDeathBenefitFacts.model_validate(facts)


@bind(incidental_death_benefit, "Whether the insurance is incidental", gives=bool, sources=_SOURCES)
def _incidental_death_benefit(case: Case, person: Person) -> IncidentalDeathBenefitFacts:
    need(person.life_insurance.face_amount)
    return _facts(case, person, "is_incidental")


@bind(incidental_death_benefit, "Largest incidental face amount", sources=_SOURCES)
def maximum_face_amount(case: Case, person: Person) -> IncidentalDeathBenefitFacts:
    return _facts(case, person, "maximum_face_amount")
