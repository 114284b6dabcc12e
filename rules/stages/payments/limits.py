"""The IRC 415(b) limit as a life annuity, and the accrued benefit held to it."""

from fractions import Fraction
from math import ceil
from typing import Any

from rules.benefits.accrual.average_pay import average_pay
from rules.benefits.accrual.employee_derived_benefit import employee_derived_benefit
from rules.core import Quantity, Working, number
from rules.limits.earlier_payments_415b import EarlierPayments415bFacts, earlier_payments_415b
from rules.limits.limit_415b import Limit415bFacts, limit_415b
from rules.limits.pay_415b import PayFacts, high_three_pay
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.payments.age_limits import plan_age_terms, statutory_basis
from rules.stages.payments.retirement import early_retirement_factor
from rules.stages.payments.start import (
    age_at_start,
    normal_age,
    on_leaving,
    start_day,
    terms_at_start,
)
from rules.stages.people.career import participation, service
from rules.stages.people.contributions import is_contributory
from rules.stages.people.pay import pay_history, pay_limits, stated_pay

TOPIC = "benefit-limits"
SOURCES = {
    "commencement_age": "{person}.start_age",
    "years_of_participation": "{person}.participation",
    "earlier_payments": "{person}.earlier_payments",
    "statutory_basis": "plan.statutory_basis",
    "plan_basis": "plan.basis",
}


def _years_served(case: Case, person: Person) -> Quantity:
    is_known = person.states("hired", "service") or case.is_given(service, person)
    if is_known or not person.states("participation", "entered"):
        return case.ask(service, person)
    assume(person.place_of("service"), "Service began with participation.")
    return case.ask(participation, person)


def _plan_averages_alike(case: Case, person: Person) -> bool:
    """Whether the plan's own average is the high-three average, which is then worked once."""
    formula, years = case.plan_for(person).formula, case.law.high_pay_years_415b
    if formula.states("average_period", "average_within_years", "part_year_pay") or person.states(
        "pay_by_employer", "rehires"
    ):
        return False
    is_same = formula.states("average_years") and formula.average_years == years
    is_frozen = case.plan_for(person).states("frozen")
    return (
        is_same
        and not is_frozen
        and all(stated_pay(case, person).values())
        and _years_served(case, person) >= years
    )


@stage("High-three average pay", topic=TOPIC, varies="while_working")
def _high_three_pay(w: Working, case: Case, person: Person) -> Quantity:
    """The average of the three consecutive years of highest pay, each held to its own limit."""
    has_pay = person.has_pay
    if not has_pay and case.is_given(average_pay, person):
        assume(person.place_of("pay"), "The average pay given is also the high-three average.")
        return case.ask(average_pay, person)
    if _plan_averages_alike(case, person) and not case.is_given(average_pay, person):
        return case.ask(average_pay, person)
    served = _years_served(case, person)
    pay = pay_history(case, person, years=min(case.law.high_pay_years_415b, ceil(served) or 1))
    return need(high_three_pay(w, PayFacts(pay=pay, pay_limits=pay_limits(case, pay)), served))


def _pay_terms(case: Case, person: Person) -> dict[str, Any]:
    if case.plan.kind in ("multiemployer", "governmental"):
        return {"exempt_from_compensation_limit": True}
    factors = person.adjustments_since_severance
    if factors and person.rehires and not person.left:
        history = pay_history(case, person)
        return {
            "pay": history,
            "pay_limits": pay_limits(case, history),
            "adjustments_since_severance": factors,
            "severance_year": person.rehires[-1].left.year,
        }
    text = "With no pay given, the IRC 415 compensation limit is not tested."
    if person.has_pay:
        pay: Quantity | None = case.ask(_high_three_pay, person)
    else:
        pay = case.ask_or_assume(_high_three_pay, person, text=text)
    return {
        "high_three_pay": pay,
        "adjustments_since_severance": factors,
    }


def limitation_year(case: Case, person: Person, *, at_own_start: bool = True) -> int:
    """The year of the day in question, or of an earlier start. No increase is anticipated."""
    starts = start_day(case, person) if at_own_start else None
    latest = case.in_year(case.year).today
    return min(starts or case.today, latest, max(case.today, starts or case.today)).year


def limit_facts(
    case: Case, person: Person, age: Fraction | int, *, at_own_start: bool = False
) -> Limit415bFacts:
    """The facts for the limit on a life annuity from any age, on service and pay to date."""
    law, age = case.law, Fraction(age)
    then = on_leaving(case, person) if at_own_start else case
    facts = _pay_terms(then, person)
    if not law.earliest_full_age_415b <= age <= law.latest_full_age_415b:
        is_early = age < law.earliest_full_age_415b
        limit_age = law.earliest_full_age_415b if is_early else law.latest_full_age_415b
        facts |= plan_age_terms(case, person, age, limit_age)
        facts["forfeited_on_death"] = terms_at_start(case, person).forfeited_on_death
    if facts.keys() & {"forfeited_on_death"} or person.earlier_payments:
        facts["statutory_basis"] = statutory_basis(case, person, at_own_start=at_own_start)
    if person.earlier_payments:
        facts["earlier_payments"] = person.earlier_payments
        facts["earlier_payments_method"] = person.earlier_payments_method
    if is_contributory(then, person):
        facts["employee_derived_benefit"] = _from_own_contributions(then, person, at_own_start)
    served, participated = _years_served(then, person), then.ask(participation, person)
    if person.other_plans_participation:
        participated = participated + person.other_plans_participation
    return Limit415bFacts(
        **facts,
        commencement_age=number(age),
        years_of_service=served,
        years_of_participation=participated,
        limitation_year=limitation_year(case, person, at_own_start=at_own_start),
        ever_in_dc_plan=person.is_in_dc_plan or person.ever_in_dc_plan,
        other_plans_benefit=person.other_plans_benefit,
        multiemployer_benefit=person.multiemployer_benefit,
    )


def _from_own_contributions(case: Case, person: Person, at_own_start: bool) -> Quantity:
    benefit = case.annual(employee_derived_benefit, person)
    if at_own_start and age_at_start(case, person) < normal_age(case, person):
        text = "The employee-derived benefit is reduced for an early start as the whole benefit is."
        assume(case.plan.place_of("employee_contributions"), text)
        return benefit * case.ask(early_retirement_factor, person)
    return benefit


@bind(limit_415b, period="annual", sources=SOURCES)
def _limit_415b(case: Case, person: Person) -> Limit415bFacts:
    """The largest life annuity from the person's start, or else from normal retirement age."""
    return limit_facts(case, person, age_at_start(case, person), at_own_start=True)


@bind(limit_415b, "IRC 415(b) limit at normal retirement age", period="annual", sources=SOURCES)
def limit_at_normal_age(case: Case, person: Person) -> Limit415bFacts:
    """The largest life annuity from normal retirement age, on service and pay to date."""
    return limit_facts(case, person, normal_age(case, person))


@bind(earlier_payments_415b, period="annual", sources=SOURCES)
def _earlier_payments_415b(case: Case, person: Person) -> EarlierPayments415bFacts:
    return EarlierPayments415bFacts(
        earlier_payments=need(person.earlier_payments),
        earlier_payments_method=person.earlier_payments_method,
        commencement_age=int(age_at_start(case, person)),
        statutory_basis=statutory_basis(case, person),
        limitation_year=limitation_year(case, person),
    )
