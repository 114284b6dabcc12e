"""The one accrued benefit that every other stage starts from, whatever the kind of plan."""

from datetime import date

from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.anti_cutback import AntiCutbackFacts, anti_cutback
from rules.benefits.hybrid.floor_offset import FloorOffsetFacts, floor_offset
from rules.benefits.service.normal_retirement_date import normal_retirement_date
from rules.core import Quantity, Working, greatest, number
from rules.errors import MissingFactError
from rules.limits.top_heavy_minimum import top_heavy_minimum
from rules.model.basis import change_of_age
from rules.model.described import need
from rules.model.people.age import at_turn_of_month, exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.people.accounts import account_annuity
from rules.stages.people.amendments import changes_to
from rules.stages.people.career import service
from rules.stages.people.earned import (
    BENEFIT_TERMS,
    accrued_when_made,
    amended_benefit,
    given_near,
    plan_benefit,
)
from rules.stages.people.formula import formula_benefit as formula_benefit
from rules.stages.people.formula import formula_for as formula_for
from rules.stages.people.top_heavy import has_been_top_heavy

_TOPIC = "accrued-benefits"


@bind(floor_offset, "Benefit after the offset", period="annual", varies="while_working")
def _floor_offset(case: Case, person: Person) -> FloorOffsetFacts:
    gross = case.ask(plan_benefit, person)
    return FloorOffsetFacts(gross_benefit=gross, account_annuity=case.ask(account_annuity, person))


def _given_for_same_moment(case: Case, person: Person) -> Quantity | None:
    """A benefit given for January 1 is also that of December 31, under the same terms."""
    home = case.in_year(case.main_year)
    is_same = at_turn_of_month(case.today) == at_turn_of_month(home.today)
    if is_same and case.amendments_in_effect == home.amendments_in_effect:
        return given_near(case, person, home.today)
    return None


@stage("Accrued benefit", topic=_TOPIC, period="annual", varies="while_working")
def _accrued_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit is the annuity at normal retirement age that has been earned so far."""
    if case.day and (given := _given_for_same_moment(case, person)) is not None:
        return given
    benefit = case.ask(floor_offset if case.plan_for(person).floor_offset else plan_benefit, person)
    if not (has_been_top_heavy(case) or case.is_given(top_heavy_minimum, person)):
        return benefit
    if not (minimum := case.ask(top_heavy_minimum, person)):
        return benefit
    label = "Accrued benefit, with the top-heavy minimum"
    return w.step("benefit_with_minimum", greatest(benefit, minimum), "IRC 416(c)(1)", label=label)


@stage("Accrued benefit at retirement", topic=_TOPIC, period="annual", varies="never")
def final_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit on the last day of work, or today for someone with no such day."""
    last_day = person.last_day(case.stated_day)
    if last_day is None or case.is_given(accrued_benefit, person):
        return case.ask(accrued_benefit, person)
    return case.on(max(last_day, case.today)).ask(accrued_benefit, person)


@stage(
    "Projected benefit at normal retirement age", topic=_TOPIC, period="annual", varies="by_year"
)
def normal_retirement_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit under today's terms, with service and pay to normal retirement age."""
    retires = max(case.ask(normal_retirement_date, person), case.today)
    return case.with_amendments(case.amendments_in_effect).on(retires).ask(accrued_benefit, person)


def _early_factor(w: Working, case: Case, person: Person, starts: date) -> Quantity:
    """The part of the accrued benefit that a set of terms pays from a day."""
    plan, age = case.plan_for(person), exact_age(person.birth_date(case.stated_day), starts)
    terms, normal_age = plan.early_retirement, plan.normal_retirement_age
    years = (
        case.on(starts).ask(service, person)
        if terms.states("unreduced_service", "service_for_subsidy")
        else None
    )
    if age >= normal_age or terms.is_unreduced(age, years):
        return number(1)
    if terms.has_schedule and (years or 0) >= (terms.service_for_subsidy or 0):
        return terms.factor(normal_age, age) or number(1)
    return change_of_age(w, plan.basis, normal_age, int(age))


@stage("Benefit protected by IRC 411(d)(6)", topic=_TOPIC, period="annual", varies="never")
def _anti_cutback(w: Working, case: Case, person: Person) -> Quantity:
    """The life annuity from the person's start, with what had accrued kept on its old terms."""
    starts = person.start_date(case.stated_day)
    then = case.on(max(person.last_day(case.stated_day) or case.today, case.today))
    changes = changes_to(then, person, "early_retirement", "normal_retirement_age", *BENEFIT_TERMS)
    if not changes:
        raise MissingFactError("plan.amendments", "is needed: one that changes this benefit")
    factors = {}
    for name, terms in (("before", changes[-1].before), ("after", then)) if starts else ():
        factors[f"factor_{name}"] = _early_factor(w.part(name), terms, person, need(starts))
    facts = {
        "accrued_at_amendment": accrued_when_made(changes[-1], person),
        "new_formula_benefit": then.ask(amended_benefit, person),
        **(factors if any(factor != 1 for factor in factors.values()) else {}),
    }
    return anti_cutback(w.part("protection"), AntiCutbackFacts.model_validate(facts))
