"""The early pension that IRC 411(d)(6) protects when a plan's terms for it are amended."""

from collections.abc import Callable
from datetime import date

from rules.benefits.accrual.anti_cutback import AntiCutbackFacts, anti_cutback
from rules.core import Quantity, Working, greatest, number
from rules.core.display import format_date
from rules.errors import MissingFactError
from rules.model.basis import change_of_age
from rules.model.described import assume, need
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.people.amendments import Change, changes_to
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


def _could_start(case: Case, person: Person, starts: date) -> bool:
    """Whether a set of terms lets payments begin on a day."""
    plan, age = case.plan_for(person), exact_age(person.birth_date(case.stated_day), starts)
    if not plan.states(*_EARLY_TERMS):
        return False
    if age >= plan.normal_retirement_age:
        return True
    terms = plan.early_retirement
    has_service = not terms.service or case.ask(service, person) >= terms.service
    return age >= (terms.from_age or 0) and has_service


def _assume_nothing_lost(fact: str) -> None:
    assume(fact, "No amendment would leave less than had accrued when it was made.")


def protecting_change(case: Case, person: Person, starts: date | None) -> Change | None:
    """Of the amendments to the terms for an early start, the one that leaves most protected."""
    changes = changes_to(_on_leaving(case, person), person, *_EARLY_TERMS)
    if not changes or not starts:
        return None
    amounts = []
    for change in (each for each in changes if _could_start(each.before, person, starts)):
        try:
            accrued = accrued_when_made(change, person)
        except MissingFactError as missing:
            _assume_nothing_lost(missing.field)
            continue
        factor = _early_factor(Working.begin(case.law_year), change.before, person, starts)
        amounts.append((accrued * factor, change))
    return max(amounts, key=lambda each: each[0])[1] if amounts else None


def protected_pension(w: Working, person: Person, change: Change, starts: date) -> Quantity:
    """The monthly pension that had accrued when an amendment was made, on the terms before it."""
    w.note("protected_until", change.protected_until)
    factor = _early_factor(w.part("before"), change.before, person, starts)
    factor = w.step("old_factor", factor, label="Factor under the old terms")
    return accrued_when_made(change, person) / 12 * factor


def vested_part(case: Case, person: Person, benefit: Quantity) -> Quantity:
    share = _on_leaving(case, person).ask(vested_percent, person)
    return benefit * share if share < 1 else benefit


def with_old_terms(
    w: Working,
    case: Case,
    person: Person,
    work: Callable[[Working, Case, Quantity | None], Quantity],
    *terms: str,
) -> Quantity:
    """A payment, raised to what had accrued at each amendment of some terms, on the old ones.

    `work` gives it under a set of terms, from a monthly pension or else from the person's own.
    """
    if not (changes := changes_to(_on_leaving(case, person), person, *terms)):
        return work(w, case, None)
    amounts = [work(w.part("amended"), case, None)]
    for change in changes:
        label = f"Terms before {format_date(change.protected_until)}"
        part = w.part("old_terms", len(amounts), label=label)
        try:
            if accrued := vested_part(case, person, accrued_when_made(change, person) / 12):
                amounts.append(work(part, change.before, accrued))
                continue
        except MissingFactError as missing:
            _assume_nothing_lost(missing.field)
        part.discard()
    return w.step("payable", greatest(*amounts), "IRC 411(d)(6)(B)") if amounts[1:] else amounts[0]


def assume_forms_not_cut(case: Case, person: Person) -> None:
    for change in changes_to(_on_leaving(case, person), person, "joint_factors", "basis"):
        day = format_date(change.protected_until)
        text = f"The old factors, on what had accrued by {day}, give no more in this form."
        assume(change.amendment.place_of("effective"), text)
