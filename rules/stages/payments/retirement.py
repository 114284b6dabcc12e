"""The pension from an early, normal or late start, in the plan's normal form."""

from fractions import Fraction
from math import ceil
from typing import Any, Literal

from rules.actuarial.dates import add_months
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.retirement.early_retirement import EarlyRetirementFacts, early_retirement
from rules.benefits.retirement.early_retirement_subsidy import (
    EarlyRetirementSubsidyFacts,
    early_retirement_subsidy,
)
from rules.benefits.retirement.late_retirement import LateRetirementFacts, late_retirement
from rules.core import FactError, Quantity, Ratio, Unit, Working, greatest, percent
from rules.errors import MissingFactError
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.payments.start import (
    age_at_start,
    age_when_paid,
    for_factors,
    has_start,
    knows_age,
    normal_age,
    on_leaving,
    terms_at_start,
    vested_pension,
)
from rules.stages.people.accrued import projected_benefit
from rules.stages.people.amendments import Change
from rules.stages.people.career import service
from rules.stages.people.protection import protected_pension, protecting_change, vested_part

_TOPIC = "early-retirement"
SOURCES = {
    "reductions": "plan.early_retirement.reductions",
    "unreduced_age": "plan.early_retirement.reduced_from_age",
    "basis": "plan.basis",
    "commencement_age": "{person}.start_age",
    "age": "{person}.start_age",
    "birth_date": "{person}.born",
}


def final_service(case: Case, person: Person) -> Quantity:
    return on_leaving(case, person).ask(service, person)


def may_retire_early(case: Case, person: Person, age: Fraction) -> bool:
    terms = terms_at_start(case, person).early_retirement
    if age < (terms.from_age or 0):
        return False
    return not terms.service or final_service(case, person) >= terms.service


def early_terms(case: Case, person: Person) -> dict[str, Any]:
    """The facts that the rules on an early start share."""
    plan, normal = terms_at_start(case, person), normal_age(case, person)
    terms = plan.early_retirement
    counts_service = terms.states("service", "service_for_subsidy", "unreduced_service")
    served = final_service(case, person) if counts_service else None
    waived = [age for age in range(normal) if terms.is_unreduced(age, served)]
    return {
        "monthly_benefit": vested_pension(case, person),
        "normal_retirement_age": normal,
        "reduction_per_year": terms.reduction_per_year,
        "reduction_per_month": terms.reduction_per_month,
        "reductions": terms.reductions,
        "early_retirement_factors": terms.factors | dict.fromkeys(waived, percent(100)),
        "unreduced_age": terms.reduced_from_age,
        "years_of_service": served,
        "service_for_subsidy": terms.service_for_subsidy,
        "basis": plan.basis,
    }


def _early_facts(case: Case, person: Person) -> tuple[dict[str, Any], Fraction]:
    age, plan = age_when_paid(case, person), terms_at_start(case, person)
    terms = plan.early_retirement
    if age < normal_age(case, person) and not may_retire_early(case, person, age):
        unmet = "from_age" if age < (terms.from_age or 0) else "service"
        raise FactError(terms.place_of(unmet), f"is not met by {person.name} when payments begin")
    facts = early_terms(case, person)
    if case.is_given(early_retirement_factor, person):
        facts["early_retirement_factors"] = {int(age): case.ask(early_retirement_factor, person)}
        facts["service_for_subsidy"] = None
    elif age < normal_age(case, person) and not (terms.states() or plan.basis.states()):
        raise MissingFactError(terms.place_of("reduction_per_year"), "is needed, or a plan basis")
    return facts, age


def _under_latest_terms(case: Case, person: Person) -> EarlyRetirementFacts:
    facts, age = _early_facts(case, person)
    terms = terms_at_start(case, person).early_retirement
    facts["at_least_equivalent"] = terms.at_least_equivalent
    if terms.projected_reduction_per_year is not None:
        if person.last_day(case.stated_day) and not case.is_given(projected_benefit, person):
            reason = "is needed, since service and pay are not projected past the last day of work"
            raise MissingFactError(f"people.{person.name}.projected_benefit", reason)
        facts["monthly_projected_benefit"] = case.monthly(projected_benefit, person)
        facts["projected_reduction_per_year"] = terms.projected_reduction_per_year
    early = EarlyRetirementFacts(**facts, commencement_age=int(age))
    is_scheduled = early.has_schedule(int(age)) and early.has_service(early.service_for_subsidy)
    if is_scheduled and not early.at_least_equivalent:
        return early.model_copy(update={"commencement_months": int(12 * age) % 12})
    return early.model_copy(update={"commencement_age": for_factors(case, age)})


def _protection(case: Case, person: Person) -> Change | None:
    if age_when_paid(case, person) >= normal_age(case, person) or not case.facts.plan.amendments:
        return None
    return protecting_change(case, person, person.start_date(case.stated_day))


@stage(early_retirement.title, topic=_TOPIC, period="monthly", sources=SOURCES)
def _early_retirement(w: Working, case: Case, person: Person) -> Quantity:
    """The benefit is reduced for an early start, but keeps what earlier terms had promised."""
    if (change := _protection(case, person)) is None:
        return early_retirement(w, _under_latest_terms(case, person))
    amended = None
    if may_retire_early(case, person, age_when_paid(case, person)):
        amended = early_retirement(w.part("amended"), _under_latest_terms(case, person))
    kept = protected_pension(w, person, change, need(person.start_date(case.stated_day)))
    kept = w.step(
        "protected_benefit", vested_part(case, person, kept), "IRC 411(d)(6)(B)", places=2
    )
    if amended is None:
        return kept
    return w.step("benefit", greatest(amended, kept), label="Benefit payable", places=2)


@stage("Early retirement factor", topic=_TOPIC, gives=Ratio)
def early_retirement_factor(w: Working, case: Case, person: Person) -> Quantity:
    """The early retirement factor is the part of the accrued benefit that is paid."""
    early = case.working(early_retirement, person)
    steps = [early.find(f"early.{name}") for name in ("early_retirement_factor", "age_factor")]
    factors = [step.value for step in steps if step and isinstance(step.value, Quantity)]
    if factors and not early.find("greater_benefit"):
        return max(factors)
    factor = case.ask(early_retirement, person) / vested_pension(case, person)
    return w.step("factor", factor, label="Early retirement factor", unit=Unit.PERCENT)


def _subsidy_facts(
    case: Case, person: Person, find: Literal["monthly_subsidy", "present_value"]
) -> EarlyRetirementSubsidyFacts:
    facts, age = _early_facts(case, person)
    if _protection(case, person):
        factors = {for_factors(case, age): case.ask(early_retirement_factor, person)}
        facts |= {"early_retirement_factors": factors, "service_for_subsidy": None}
    return EarlyRetirementSubsidyFacts(**facts, commencement_age=for_factors(case, age), find=find)


@bind(early_retirement_subsidy, period="monthly", sources=SOURCES)
def _early_retirement_subsidy(case: Case, person: Person) -> EarlyRetirementSubsidyFacts:
    return _subsidy_facts(case, person, "monthly_subsidy")


@bind(early_retirement_subsidy, "Value of the early retirement subsidy", sources=SOURCES)
def subsidy_value(case: Case, person: Person) -> EarlyRetirementSubsidyFacts:
    """The present value, when payments begin, of what is paid above the actuarial equivalent."""
    return _subsidy_facts(case, person, "present_value")


def _benefits_by_age(case: Case, person: Person, normal: int, age: Fraction) -> dict[int, Quantity]:
    """The formula's benefit at normal retirement age and after each later year of work."""
    if not knows_age(person):
        return {normal: vested_pension(case, person)}
    born, last_day = person.birth_date(case.stated_day), person.last_day(case.stated_day)
    days = {
        x: add_months(born, int(12 * min(Fraction(x), age))) for x in range(normal, ceil(age) + 1)
    }
    if last_day and last_day <= days[normal]:
        return {normal: vested_pension(case, person)}
    is_handed_over = case.on(days[normal]).is_given(accrued_benefit, person)
    if not (
        is_handed_over or case.plan_for(person).states("formula", "cash_balance", "pension_equity")
    ):
        text = "The benefit given is that at normal retirement age, and nothing accrues later."
        assume(case.plan.place_of("formula"), text)
        return {normal: vested_pension(case, person)}
    worked = [x for x in days if x == normal or not last_day or days[x - 1] < last_day]
    return {x: case.on(days[x]).monthly(accrued_benefit, person) for x in worked}


def late_facts(
    case: Case, person: Person, age: Fraction, benefits: dict[int, Quantity]
) -> LateRetirementFacts:
    plan = terms_at_start(case, person)
    terms, has_rate = plan.late_retirement, plan.late_retirement.has_rate
    if not (terms.states() or plan.basis.states()):
        raise MissingFactError(terms.place_of("increase_per_year"), "is needed, or a plan basis")
    is_dated = terms.benefits_suspended and knows_age(person)
    return LateRetirementFacts(
        age=int(age),
        months=int(12 * age) % 12,
        normal_retirement_age=normal_age(case, person),
        formula_benefits=benefits,
        basis=plan.basis,
        increase_per_year=terms.increase_per_year,
        increase_per_month=terms.increase_per_month,
        compounding=terms.compounding if has_rate else None,
        late_retirement_factors=terms.factors,
        method=terms.method if len(benefits) > 1 else "greater_of",
        benefits_suspended=terms.benefits_suspended,
        birth_date=person.birth_date(case.stated_day) if is_dated else None,
        separation_date=person.last_day(case.stated_day) if is_dated else None,
    )


@bind(late_retirement, period="monthly", sources=SOURCES)
def _late_retirement(case: Case, person: Person) -> LateRetirementFacts:
    age, normal = age_when_paid(case, person), normal_age(case, person)
    if age <= normal:
        place = person.place_of("start_age" if has_start(case, person) else "age")
        raise FactError(place, "must be after normal retirement age")
    return late_facts(case, person, age, _benefits_by_age(case, person, normal, age))


@stage("Pension in the normal form", topic=_TOPIC, period="monthly", varies="while_working")
def retirement_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The vested benefit is reduced for an early start, and increased for a late one."""
    age, normal = age_at_start(case, person), normal_age(case, person)
    if age == normal:
        return vested_pension(case, person)
    return case.ask(late_retirement if age > normal else early_retirement, person)
