"""The spouse's annuity when a participant dies before payments begin."""

from typing import Literal

from rules.actuarial.dates import whole_months
from rules.benefits.retirement.qpsa import QpsaFacts, qpsa
from rules.core import FactError, Quantity, Working, number
from rules.model.described import assume, need
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.payments.forms import annuity_form, joint_factors_for, normal_form, qjsa_percent
from rules.stages.payments.retirement import SOURCES, early_terms
from rules.stages.payments.start import beneficiary_age, for_factors, start_day
from rules.stages.people.career import age
from rules.stages.people.protection import with_old_terms

_Find = Literal["monthly_annuity", "present_value"]
_SOURCES = SOURCES | {
    "joint_factors": "plan.joint_factors",
    "qjsa_survivor_percent": "plan.qjsa_survivor_percent",
    "charge_per_year": "plan.qpsa.charge_per_year",
    "early_retirement_age": "plan.early_retirement.from_age",
}


def _elected_percent(case: Case, person: Person) -> Quantity | None:
    """The survivor percentage of a form that was elected and meets the QJSA rules."""
    if person.form is None or not (share := annuity_form(case, person).survivor_percent):
        return None
    return (
        share if share >= case.law.least_qjsa_percent and person.beneficiary == "spouse" else None
    )


def _facts(case: Case, person: Person, find: _Find) -> QpsaFacts:
    plan, starts = case.plan_for(person), start_day(case, person)
    if person.died is None:
        assume(person.place_of("died"), "Death is on the date of the calculation.")
        at_death = case.ask(age, person)
    else:
        at_death = for_factors(case, exact_age(person.birth_date(case.stated_day), person.died))
    died = person.died or case.today
    if starts and starts < died:
        raise FactError(person.place_of("starts"), "is before the death, so there is no QPSA")
    if starts and not person.died:
        raise FactError(person.place_of("died"), "is needed, since a starting date is given")
    terms, early, normal = plan.qpsa, plan.early_retirement, normal_form(case, person)
    if early.states() and early.from_age is None:
        assume(early.place_of("from_age"), "A pension may begin at any age.")
    elected = _elected_percent(case, person)
    factors = joint_factors_for(plan, normal, elected or qjsa_percent(plan))
    married = person.married_on if terms.requires_year_of_marriage else None
    is_charged = terms.charge_per_year or terms.charge_per_month
    needs_spouse = find == "present_value" or not factors
    return QpsaFacts(
        **early_terms(case, person),
        age_at_death=at_death,
        early_retirement_age=(early.from_age or 0) if early.states() else None,
        early_retirement_service=early.service,
        qjsa_survivor_percent=qjsa_percent(plan),
        elected_survivor_percent=elected,
        joint_factors=factors,
        normal_form=normal,
        requires_year_of_marriage=terms.requires_year_of_marriage,
        months_married=max(whole_months(married, died), 0) if married else None,
        charge_per_year=terms.charge_per_year,
        charge_per_month=terms.charge_per_month,
        years_charged=need(person.qpsa_years_charged) if is_charged else number(0),
        spouse_age=beneficiary_age(case, person, at_death) if needs_spouse else None,
        spouse_basis=plan.basis,
        find=find,
    )


def _protected(w: Working, case: Case, person: Person, find: _Find) -> Quantity:
    def work(part: Working, terms: Case, monthly: Quantity | None) -> Quantity:
        facts = _facts(terms, person, find)
        return qpsa(part, facts.model_copy(update={"monthly_benefit": monthly} if monthly else {}))

    terms = ("early_retirement", "normal_retirement_age", "joint_factors", "basis")
    return with_old_terms(w, case, person, work, *terms)


@stage(qpsa.title, topic=qpsa.topic, period="monthly", sources=_SOURCES)
def _qpsa(w: Working, case: Case, person: Person) -> Quantity:
    """The spouse has the survivor's part of the QJSA that the participant could have taken."""
    return _protected(w, case, person, "monthly_annuity")


@stage("Value of the QPSA at death", topic=qpsa.topic, sources=_SOURCES)
def qpsa_value(w: Working, case: Case, person: Person) -> Quantity:
    """The present value, on the plan's basis, of the smallest survivor annuity allowed."""
    return _protected(w, case, person, "present_value")
