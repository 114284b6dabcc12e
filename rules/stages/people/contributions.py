"""The benefit that comes from a person's own mandatory contributions, and the rest."""

from rules.actuarial.interest import growth
from rules.actuarial.segments import segment_annuity
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.employee_derived_benefit import (
    EmployeeContributionFacts,
    employee_derived_benefit,
)
from rules.benefits.service.vesting import employer_derived
from rules.core import Quantity, Working, dollars, number
from rules.model.basis import ValueBasis
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.people.career import age, participation_date
from rules.stages.people.pay import pay_earned, stated_pay
from rules.stages.people.periods import hire_date, last_year_worked, plan_year_of

_TOPIC = "accrued-benefits"


def is_contributory(case: Case, person: Person) -> bool:
    if person.states("contributions", "contribution_balance"):
        return True
    terms = case.plan_for(person).employee_contributions
    return terms.states("rate") or case.is_given(employee_derived_benefit, person)


def paid_in(case: Case, person: Person, before: int) -> dict[str, object]:
    """Contributions for the plan years before one: as listed, or as the plan's rate of pay."""
    terms = case.plan_for(person).employee_contributions
    if person.states("contributions") or (
        person.states("contribution_balance") and not terms.states("mid_term_rates_120")
    ):
        return {
            "contributions": {y: each for y, each in person.contributions.items() if y < before}
        }
    rate = need(terms.rate)
    if person.states("contribution_balance"):
        first = min(terms.mid_term_rates_120)
    elif hire_date(case, person) or person.states("entered"):
        first = plan_year_of(case, case.ask(participation_date, person))
    else:
        first = min(stated_pay(case, person) or need(person.pay))
    pay = pay_earned(case, person, range(first, min(before, last_year_worked(case, person) + 1)))
    return {"pay": pay, "contribution_rate": rate} if pay else {}


def _conversion(basis: ValueBasis, now: int, retires: int) -> dict[str, object]:
    """The IRC 417(e) rate to normal retirement age, and the annuity factor there."""
    years, rate = max(retires - now, 0), basis.interest
    if rates := basis.segment_rates:
        rate = rates.for_payment_in(years)
        if rates.first != rates.third:
            text = "Contributions are projected at the segment rate for normal retirement age."
            assume(basis.place_of("interest"), text)
        if basis.mortality_table and not basis.known("a12", now + years):
            value = segment_annuity(basis.mortality_table, rates, now, starts_at=now + years)
            return {
                "rate_417e": rate,
                "annuity_factor": number((value * growth(rate, years)).value),
            }
    name = "monthly_annuity_factor" if basis.is_monthly else "annuity_factor"
    return {"rate_417e": need(rate) if years else None, name: basis.annuity(now + years)}


@bind(
    employee_derived_benefit,
    "Employee-derived benefit",
    period="annual",
    sources={
        "mid_term_rates_120": "plan.employee_contributions.mid_term_rates_120",
        "rate_417e": "plan.applicable_basis.interest",
    },
)
def _employee_derived_benefit(case: Case, person: Person) -> EmployeeContributionFacts:
    plan, year = case.plan_for(person), plan_year_of(case, at_turn_of_month(case.today))
    terms, now = plan.employee_contributions, case.ask(age, person)
    facts = paid_in(case, person, year)
    if paid := facts.get("contributions") or facts.get("pay"):
        assert isinstance(paid, dict)
        rates = {y: rate for y, rate in terms.mid_term_rates_120.items() if y >= min(paid)}
        facts |= {"mid_term_rates_120": rates, "contributions_paid": terms.paid}
    return EmployeeContributionFacts.model_validate(
        facts
        | _conversion(plan.applicable_basis, now, plan.normal_retirement_age)
        | {
            "opening_balance": person.contribution_balance or dollars(0),
            "determination_year": year,
            "age": number(now),
            "normal_retirement_age": plan.normal_retirement_age,
        }
    )


@stage("Employer-derived benefit", topic=_TOPIC, period="annual")
def employer_derived_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The employer provides whatever part of the accrued benefit the contributions do not buy."""
    if not is_contributory(case, person):
        return case.ask(accrued_benefit, person)
    own = case.ask(employee_derived_benefit, person)
    return employer_derived(w, case.ask(accrued_benefit, person), own)
