"""The IRC 415(b) limit in the form paid, and the amount that the plan may pay."""

from contextlib import suppress
from fractions import Fraction
from typing import Any

from rules.benefits.forms.annuity_value import ValuedPension
from rules.benefits.forms.lump_sum_417e import lump_sum_417e
from rules.benefits.forms.optional_form import optional_form
from rules.benefits.forms.partial_lump_sum import partial_lump_sum
from rules.core import Quantity, Working, dollars, excess, greatest, number, total
from rules.errors import MissingFactError
from rules.limits.annual_benefit_415b import AnnualBenefit415bFacts, annual_benefit_415b
from rules.limits.basis_415b import FormFacts
from rules.limits.forms_415b import limit_in_form
from rules.limits.limit_415b import held_to_limit, limit_415b
from rules.model.basis import ValueBasis
from rules.model.described import assume, recording
from rules.model.people.person import Person
from rules.model.plan.form import Form
from rules.model.resolver import Case, stage
from rules.stages.payments.age_limits import statutory_basis
from rules.stages.payments.forms import annuity_form, factor_from_life
from rules.stages.payments.limits import SOURCES, TOPIC, limitation_year
from rules.stages.payments.retirement import final_service
from rules.stages.payments.start import (
    age_at_start,
    age_when_paid,
    beneficiary_age,
    for_factors,
    normal_age,
    on_leaving,
    terms_at_start,
)
from rules.stages.payments.values import basis_in_force, immediate_factor, plan_lump_sum_basis
from rules.stages.people.vesting import vested_percent

_SOURCES = SOURCES | {"lump_sum_factor_at_5_5": "plan.basis_at_5_5.annuity_factors"}


def _form_name(case: Case, person: Person, form: Form) -> str:
    if form.pops_up or form.reduces_on == "first_death":
        return "other_annuity"
    if not form.survivor_percent:
        return "certain_and_life" if form.years_certain else "life_annuity"
    is_qjsa = (
        form.survivor_percent >= case.law.least_qjsa_percent and person.beneficiary == "spouse"
    )
    return "qjsa" if is_qjsa else "joint_and_survivor"


def annuity_terms(
    case: Case, person: Person, form: Form, age: Fraction, *, at_own_start: bool = True
) -> dict[str, Any]:
    """The facts for converting between a life annuity and a form of annuity."""
    plan, whole = terms_at_start(case, person), for_factors(case, age)
    if plan.cost_of_living.has_increases:
        text = "The plan holds each year's increased payment to the IRC 415 limit, as indexed."
        assume(plan.place_of("cost_of_living"), text)
    facts: dict[str, Any] = {
        "form": _form_name(case, person, form),
        "years_certain": form.years_certain or None,
    }
    if FormFacts(**facts).counts_as_life_annuity():
        return facts
    statute = statutory_basis(case, person, at_own_start=at_own_start)
    if facts["form"] == "joint_and_survivor" and not statute.form_annuity:
        facts["beneficiary_age"] = beneficiary_age(case, person, whole)
        facts["survivor_percent"] = form.survivor_percent
    if (factor := factor_from_life(case, person, form, whole)) is None:
        assume(
            plan.place_of("basis"), "The plan's own conversion does not lower the IRC 415 limit."
        )
    return facts | {"plan_form_factor": factor, "statutory_basis": statute}


def _elected_terms(case: Case, person: Person) -> dict[str, Any]:
    return annuity_terms(case, person, annuity_form(case, person), age_at_start(case, person))


def lump_sum_terms(case: Case, person: Person) -> dict[str, Any]:
    plan, age = terms_at_start(case, person), for_factors(case, age_at_start(case, person))

    def factor_on(basis: ValueBasis) -> Quantity:
        return immediate_factor(case, basis, ValuedPension(monthly_benefit=dollars(1), age=age))

    most = case.law.small_employer_employees_415b
    if case.employer.employees is None:
        assume(case.employer.place_of("employees"), f"The employer has more than {most} employees.")
    is_small = case.employer.employees is not None and case.employer.employees <= most
    is_spared = (
        is_small and case.law.has_small_employer_relief_415b
    ) or not case.law.has_417e_test_415b
    own = plan_lump_sum_basis(case, person)
    has_rates = plan.applicable_basis.states() or plan.lump_sums.states("rates_by_month")
    minimum = None
    if not is_spared or (own is None and has_rates):
        minimum = factor_on(basis_in_force(case, person, age))
    elif has_rates:
        # Not needed, but there for a rerun in which the test is applied by mistake.
        with recording(None), suppress(MissingFactError):
            minimum = factor_on(basis_in_force(case, person, age))
    if own is None and minimum is None:
        assume(plan.place_of("basis"), "The plan's own lump sum basis does not lower the limit.")
    stated = plan.basis_at_5_5.model_copy(update={"interest": case.law.lump_sum_interest_415b})
    return {
        "small_employer": is_small,
        "plan_lump_sum_factor": factor_on(own) if own else minimum,
        "lump_sum_factor_417e": minimum,
        "lump_sum_factor_at_5_5": stated.annuity_of_one(age)
        if plan.basis_at_5_5.states()
        else None,
        "statutory_basis": statutory_basis(case, person),
    }


def _other_parts(case: Case, person: Person) -> dict[str, Any]:
    """Any cash and supplement that are paid beside the annuity."""
    facts, age = dict[str, Any](), age_at_start(case, person)
    if person.cash_taken:
        facts = lump_sum_terms(case, person) | {"lump_sum": person.cash_taken}
    extra = terms_at_start(case, person).supplement
    is_early = extra and age < min(normal_age(case, person), extra.until_age)
    if extra and is_early and (not extra.service or final_service(case, person) >= extra.service):
        facts |= {
            "annual_supplement": extra.annual_amount,
            "supplement_end_age": extra.until_age,
            "statutory_basis": statutory_basis(case, person),
        }
    return facts and facts | {"commencement_age": int(age)}


def _annuity_paid(case: Case, person: Person) -> Any:
    return partial_lump_sum if person.cash_taken else optional_form


@stage(annual_benefit_415b.title, topic=TOPIC, period="annual", sources=_SOURCES)
def _annual_benefit_415b(w: Working, case: Case, person: Person) -> Quantity:
    """The life annuity that all the payments elected count as, before the limit."""
    facts: dict[str, Any]
    if person.form and person.form.is_lump_sum:
        facts = lump_sum_terms(case, person) | {"lump_sum": case.ask(lump_sum_417e, person)}
    else:
        facts = _other_parts(case, person) | _elected_terms(case, person)
        facts["annual_payment"] = case.annual(_annuity_paid(case, person), person)
    facts["commencement_age"] = for_factors(case, age_at_start(case, person))
    if not any(map(facts.get, ("annual_payment", "lump_sum", "annual_supplement"))):
        return dollars(0)
    return annual_benefit_415b(w, AnnualBenefit415bFacts.model_validate(facts))


def _maximum(
    w: Working, case: Case, person: Person, facts: FormFacts, others: dict[str, Any]
) -> Quantity:
    """The floor for small benefits is not adjusted for form, so it is kept apart from the limit."""
    limit, floor = case.ask(limit_415b, person), dollars(0)
    if facts.counts_as_life_annuity() and not others:
        w.note("facts", facts)
        return w.step("limit_in_form", limit, label="Limit in the form paid")
    if not case.is_given(limit_415b, person):
        worked = case.working(limit_415b, person)
        limit, floor = worked.amount("limit_for_this_plan"), worked.notes["floor"]
    if others:
        used = annual_benefit_415b(w.part("other_parts"), AnnualBenefit415bFacts(**others))
        limit = w.step("limit_left", excess(limit, over=used), label="Limit left for the annuity")
        floor = excess(
            floor,
            over=total(others.get(name, dollars(0)) for name in ("lump_sum", "annual_supplement")),
        )
    w.note("facts", facts)
    age = age_at_start(case, person)
    if facts.form != "lump_sum" and not facts.statutory_basis.annuity_at_start:
        age = Fraction(for_factors(case, age))
    limit = limit_in_form(w, facts, limit, number(age), limitation_year(case, person))
    if floor <= limit:
        return limit
    return w.step("maximum_benefit", greatest(limit, floor), "IRC 415(b)(4)")


@stage("Largest annuity in the form elected", topic=TOPIC, period="annual", sources=_SOURCES)
def maximum_annuity(w: Working, case: Case, person: Person) -> Quantity:
    """The most that IRC 415(b) lets the plan pay each year in the form of annuity elected."""
    facts = FormFacts(**_elected_terms(case, person))
    return _maximum(w, case, person, facts, _other_parts(case, person))


@stage("Largest lump sum", topic=TOPIC, sources=_SOURCES)
def maximum_lump_sum(w: Working, case: Case, person: Person) -> Quantity:
    """The most that IRC 415(b) lets the plan pay at once."""
    if age_at_start(case, person) != age_when_paid(case, person):
        raise MissingFactError(
            person.place_of("starts"), "is needed, or the election of a lump sum"
        )
    return _maximum(w, case, person, FormFacts(form="lump_sum", **lump_sum_terms(case, person)), {})


def _payable(
    w: Working, case: Case, person: Person, benefit: Quantity, limit: Quantity
) -> Quantity:
    """The limit holds the whole accrued benefit, of which only the vested part is paid."""
    then = on_leaving(case, person)
    may_forfeit = case.plan_for(person).states("vesting") or then.is_given(vested_percent, person)
    if may_forfeit and (share := then.ask(vested_percent, person)) < 1:
        limit = w.step("vested_limit", limit * share, label="Vested part of the limit")
    return held_to_limit(w, benefit, limit)


@stage("Annuity payable", topic=TOPIC, period="monthly")
def annuity_payable(w: Working, case: Case, person: Person) -> Quantity:
    """The plan pays its annuity in the form elected, up to the IRC 415(b) limit."""
    benefit = case.monthly(_annuity_paid(case, person), person)
    return _payable(w, case, person, benefit, case.monthly(maximum_annuity, person))


@stage("Lump sum payable", topic=TOPIC)
def lump_sum_payable(w: Working, case: Case, person: Person) -> Quantity:
    """The plan pays its lump sum, up to the IRC 415(b) limit, which overrides IRC 417(e)."""
    benefit = case.ask(lump_sum_417e, person)
    return _payable(w, case, person, benefit, case.ask(maximum_lump_sum, person))
