"""The early pension that IRC 411(d)(6) protects when a plan's terms for it are amended."""

from datetime import date

from rules.benefits.accrual.anti_cutback import AntiCutbackFacts, anti_cutback
from rules.core import Quantity, Working, greatest, number
from rules.errors import MissingFactError
from rules.model.basis import change_of_age
from rules.model.described import assume, need
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.people.amendments import changes_to
from rules.stages.people.career import service
from rules.stages.people.earned import BENEFIT_TERMS, accrued_when_made, amended_benefit
from rules.stages.people.vesting import vested_percent

_TOPIC = "accrued-benefits"
_EARLY_TERMS = ("early_retirement", "normal_retirement_age")


def _on_leaving(case: Case, person: Person) -> Case:
    return case.on(max(person.last_day(case.stated_day) or case.today, case.today))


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
    starts, then = person.start_date(case.stated_day), _on_leaving(case, person)
    changes = changes_to(then, person, *_EARLY_TERMS, *BENEFIT_TERMS)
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


def with_protection(w: Working, case: Case, person: Person, monthly: Quantity) -> Quantity:
    """An early pension, raised to what had accrued under earlier terms, on those terms."""
    then = _on_leaving(case, person)
    changes = changes_to(then, person, *_EARLY_TERMS)
    if not changes or not (starts := person.start_date(case.stated_day)):
        return monthly
    before = changes[-1].before
    old = before.plan_for(person)
    is_old_enough = exact_age(person.birth_date(case.stated_day), starts) >= min(
        old.early_retirement.from_age or 0, old.normal_retirement_age
    )
    if not (old.states(*_EARLY_TERMS) and is_old_enough):
        return monthly
    try:
        accrued = accrued_when_made(changes[-1], person)
    except MissingFactError as missing:
        assume(missing.field, "No amendment would leave less than had accrued when it was made.")
        return monthly
    factor = _early_factor(w.part("before"), before, person, starts)
    protected = accrued / 12 * w.step("old_factor", factor, label="Factor under the old terms")
    if (share := then.ask(vested_percent, person)) < 1:
        protected = protected * share
    protected = w.step("protected_benefit", protected, "IRC 411(d)(6)(B)", places=2)
    return w.step("benefit", greatest(monthly, protected), label="Benefit payable", places=2)
