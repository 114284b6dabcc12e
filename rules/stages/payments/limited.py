"""The accrued benefit held to the IRC 415(b) limit."""

from fractions import Fraction

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.core import Quantity, Working, number
from rules.errors import MissingFactError
from rules.limits.basis_415b import FormFacts
from rules.limits.forms_415b import limit_in_form
from rules.limits.limit_415b import held_to_limit, limit_415b
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.payments.forms import normal_form
from rules.stages.payments.limits import SOURCES, TOPIC, limit_at_normal_age, limitation_year
from rules.stages.payments.payable import annuity_terms
from rules.stages.payments.start import is_past_normal_age, normal_age

_OWN_START = ("starts", "start_age", "status", "left", "form", "cash_taken", "social_security_age")


def _life_limit(case: Case, person: Person, benefit: Quantity) -> Quantity:
    """The limit from normal retirement age or, for a larger benefit, from a later age reached."""
    for each in (case, case.in_year(case.year)):
        if each.is_given(limit_415b, person):
            return each.ask(limit_415b, person)
    is_later = is_past_normal_age(case, person)
    is_same = not (is_later or person.states(*_OWN_START))
    limit = case.ask(limit_415b if is_same else limit_at_normal_age, person)
    return case.ask(limit_415b, person) if is_later and benefit > limit else limit


def _in_normal_form(w: Working, case: Case, person: Person, limit: Quantity, year: int) -> Quantity:
    form, years = normal_form(case, person), Fraction(normal_age(case, person))
    facts = FormFacts(
        **annuity_terms(case, person, form, years, at_own_start=not person.states(*_OWN_START))
    )
    if facts.counts_as_life_annuity():
        return limit
    w.note("facts", facts)
    return limit_in_form(w, facts, limit, number(years), year)


@stage("Accrued benefit within IRC 415", topic=TOPIC, period="annual", sources=SOURCES)
def limited_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """A plan may not accrue more than the IRC 415(b) limit, whatever its formula gives."""
    benefit, limit = case.ask(accrued_benefit, person), None
    if not benefit:
        return benefit
    year = limitation_year(case, person, at_own_start=False)
    try:
        limit = _life_limit(case, person, benefit)
        if case.plan_for(person).states("normal_form"):
            limit = _in_normal_form(w, case, person, limit, year)
    except MissingFactError as missing:
        if benefit > (case.figure("db_limit_415b", year) if limit is None else limit):
            raise
        assume(missing.field, "The IRC 415 limit is not tested without the facts for it.")
        return benefit
    return held_to_limit(w, benefit, limit)
