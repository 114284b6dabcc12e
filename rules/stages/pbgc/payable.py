"""From the accrued benefit under one set of terms to the pension that a terminating plan owes."""

from contextlib import suppress
from datetime import date
from fractions import Fraction
from itertools import groupby
from math import prod

from rules.actuarial.dates import add_years
from rules.actuarial.interest import growth
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.cost_of_living import CostOfLivingFacts, cost_of_living
from rules.core import FactError, Quantity, Unit, Working, dollars, greatest, looked_up, number
from rules.errors import MissingFactError, MissingFigureError
from rules.limits.limit_415b import limit_415b
from rules.model.basis import change_of_age
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.plan.form import CostOfLiving, Form
from rules.model.resolver import Case
from rules.pbgc.guarantees.maximum_guarantee import form_factors
from rules.stages.payments.forms import annuity_form, in_form, normal_form
from rules.stages.payments.limited import limited_benefit
from rules.stages.pbgc.maximum import annuitant, form_facts
from rules.stages.pbgc.termination import guarantee_date
from rules.stages.people.career import service


def has_served(case: Case, person: Person, years: Quantity | None) -> bool:
    return not years or case.ask(service, person) >= years


def accrued_within_415(case: Case, person: Person) -> Quantity:
    """The limit is worked only where it is given, or the benefit passes the dollar limit."""
    is_limited = case.is_given(limit_415b, person) or case.is_given(limited_benefit, person)
    with suppress(MissingFigureError):
        is_limited = is_limited or case.ask(accrued_benefit, person) > case.figure(
            "db_limit_415b", case.today.year
        )
    if not is_limited:
        assume("given.limit_415b", "IRC 415 limits no benefit that is under the dollar limit.")
    return case.ask(limited_benefit if is_limited else accrued_benefit, person) / 12


def early_factor(w: Working, case: Case, person: Person, age: Fraction) -> Quantity | None:
    """Only service to the day in question counts toward a subsidy."""
    plan = case.plan_for(person)
    normal_age, early = plan.normal_retirement_age, plan.early_retirement
    if age >= normal_age:
        return None
    needed = early.unreduced_service
    if early.is_unreduced(age, needed) and has_served(case, person, needed):
        return None
    if early.states("projected_reduction_per_year"):
        reason = "cannot be worked at a termination. Give the pension under each set of terms"
        raise FactError(early.place_of("projected_reduction_per_year"), reason)
    scheduled = None
    if early.has_schedule and has_served(case, person, early.service_for_subsidy):
        scheduled = early.factor(normal_age, age)
        if scheduled is None or not early.at_least_equivalent:
            return scheduled
    if not (early.has_schedule or plan.basis.states()):
        reason = "is needed, or else the plan's basis for an actuarial reduction"
        raise MissingFactError(early.place_of("reduction_per_year"), reason)
    equivalent = change_of_age(w.part("equivalent"), plan.basis, normal_age, int(age))
    return equivalent if scheduled is None else greatest(scheduled, equivalent)


def _pbgc_factor(case: Case, person: Person, form: Form) -> Quantity:
    facts, fixed = (
        annuitant(case, person, **form_facts(case, person, form)),
        case.ask(guarantee_date),
    )
    aside = Working.begin(case.law_year)
    factors = form_factors(aside, facts, facts.commencement_date or fixed, fixed)
    return number(prod((each.value for each in factors), start=Fraction(1)))


def in_latest_form(
    w: Working, case: Case, latest: Case, person: Person, benefit: Quantity
) -> Quantity:
    """An older normal form is restated in the latest one by the PBGC's factors."""
    if case.plan_for(person).normal_form is latest.plan_for(person).normal_form:
        return benefit
    if (old := normal_form(case, person)).pays_as(new := normal_form(latest, person)):
        return benefit
    ratio = _pbgc_factor(latest, person, new) / _pbgc_factor(case, person, old)
    return benefit * w.step("old_form_conversion", ratio, "29 CFR 4022.24(c)")


def in_elected_form(w: Working, case: Case, person: Person, benefit: Quantity) -> Quantity:
    if person.form is None:
        return benefit
    elected, normal = annuity_form(case, person), normal_form(case, person)
    if elected.conversion_factor:
        return benefit * elected.conversion_factor
    return in_form(w.part("elected_form"), case, person, elected, benefit, normal)


def with_increases(
    w: Working, case: Case, person: Person, benefit: Quantity, starts: date, raises: int
) -> Quantity:
    """Each anniversary brings the increase of the terms that were then effective."""
    plan = case.facts.plan

    def terms_at(anniversary: int) -> CostOfLiving:
        made = plan.amendments_by(add_years(starts, anniversary))
        made = tuple(n for n in made if n in case.amendments_in_effect)
        return case.with_amendments(made).plan_for(person).cost_of_living

    for position, (terms, run) in enumerate(groupby(range(1, raises + 1), terms_at), 1):
        if terms.has_increases:
            years = len(list(run))
            if 0 < len(terms.index_changes) < years:
                reason = f"is needed for each of {years} increases"
                raise MissingFactError(terms.place_of("index_changes"), reason)
            stated = {name: getattr(terms, name) for name in terms.model_fields_set}
            stated |= {"index_changes": terms.index_changes[:years], "payment_year": years + 1}
            facts = CostOfLivingFacts(initial_benefit=dollars(1), **stated)
            factor = looked_up(
                cost_of_living(Working.begin(case.law_year), facts).value, Unit.NUMBER
            )
            if terms.increase_rate and terms.compounding:
                factor = growth(terms.increase_rate, years)
            part = w.part("increases", position)
            part.note("times", years)
            benefit *= part.step("increase_factor", factor, label="Factor for the increases")
    return benefit
