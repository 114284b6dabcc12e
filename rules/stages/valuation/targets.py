"""Each person's funding target and the value of their accrual, on each set of assumptions."""

from rules.actuarial.interest import discount
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.core import Factor, Quantity, Working, dollars, excess
from rules.errors import MissingFactError
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.people.career import age

_TOPIC = "funding-target"


def _start(case: Case, person: Person) -> int:
    usual = case.assumptions.retirement_age or case.plan_for(person).normal_retirement_age
    return max(usual, case.ask(age, person))


@stage("Annuity factor", topic=_TOPIC, gives=Factor, varies="never")
def annuity_factor(w: Working, case: Case, person: Person) -> Quantity:
    """The value at the assumed retirement age of $1 a year for life."""
    return case.assumptions.annuity_of_one(_start(case, person))


def value_of(case: Case, person: Person, benefit: Quantity) -> Quantity:
    wait = _start(case, person) - case.ask(age, person)
    rate = need(case.valuation.segment_rates).for_payment_in(wait)
    return discount(benefit * case.ask(annuity_factor, person), rate, wait)


@stage("Funding target", topic=_TOPIC, adds_up=True, varies="by_year")
def _funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """The present value of the benefit accrued at the start of the plan year."""
    return value_of(case, person, case.on(case.plan_year.start).ask(accrued_benefit, person))


@stage("Value of the year's accruals", topic=_TOPIC, adds_up=True, varies="by_year")
def value_of_accruals(w: Working, case: Case, person: Person) -> Quantity:
    """The present value of the benefit that is earned during the plan year."""
    if person.status_on(case.today, case.stated_day) != "active":
        return dollars(0)
    days = (case.plan_year.start, case.plan_year.end)
    opening, closing = (case.on(day).ask(accrued_benefit, person) for day in days)
    return value_of(case, person, excess(closing, over=opening))


@stage("Vested funding target", topic=_TOPIC, adds_up=True, varies="by_year")
def vested_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """Vested funding target."""
    raise MissingFactError("given.vested_funding_target", "is needed")


@stage("Funding target on projected pay", topic=_TOPIC, adds_up=True, varies="by_year")
def projected_funding_target(w: Working, case: Case, person: Person) -> Quantity:
    """Funding target on projected pay."""
    raise MissingFactError("given.projected_funding_target", "is needed")


@stage("Funding target on the at-risk assumptions", topic=_TOPIC, adds_up=True, varies="by_year")
def target_on_at_risk_assumptions(w: Working, case: Case, person: Person) -> Quantity:
    """Funding target on the at-risk assumptions."""
    raise MissingFactError("given.target_on_at_risk_assumptions", "is needed")


@stage("Value of accruals on the at-risk assumptions", topic=_TOPIC, adds_up=True, varies="by_year")
def accruals_on_at_risk_assumptions(w: Working, case: Case, person: Person) -> Quantity:
    """Value of accruals on the at-risk assumptions."""
    raise MissingFactError("given.accruals_on_at_risk_assumptions", "is needed")
