"""The one accrued benefit that every other stage starts from."""

from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, accrued_benefit
from rules.benefits.accrual.average_pay import average_pay
from rules.core import FactError, Quantity, Working, number
from rules.errors import MissingFactError
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.plan.formula import Formula
from rules.model.resolver import Case, bind, stage
from rules.stages.people.career import benefit_service, participation, service, worked_until
from rules.stages.people.pay import plan_pay


def formula_for(case: Case, person: Person) -> Formula:
    formula = case.plan_for(person).formula
    if not formula.states("rate", "monthly_amount", "excess_rate", "tiers"):
        raise MissingFactError(formula.place_of("rate"), "is needed, or a monthly amount or tiers")
    try:
        return formula.complete()
    except FactError as error:
        raise FactError(formula.place_of(error.field), error.reason) from None


@bind(accrued_benefit, "Benefit under the formula", period="annual", varies="while_working")
def formula_benefit(case: Case, person: Person) -> AccruedBenefitFacts:
    """The annuity from normal retirement age that the formula gives for service and pay so far."""
    formula = formula_for(case, person)
    is_fractional, is_career = formula.accrual == "fractional", formula.kind == "career_average"
    years = {}
    if formula.uses_service or is_fractional:
        years[formula.service_basis] = case.ask(benefit_service, person)
    if is_fractional and formula.fraction_basis and formula.fraction_basis not in years:
        counted = service if formula.fraction_basis == "service" else participation
        years[formula.fraction_basis] = case.ask(counted, person)
    age = None
    if is_fractional:
        age = number(exact_age(person.birth_date(case.stated_day), worked_until(case, person)))
    return AccruedBenefitFacts(
        formula=formula,
        years_of_service=years.get("service"),
        years_of_participation=years.get("participation"),
        average_pay=case.ask(average_pay, person) if formula.uses_pay and not is_career else None,
        pay_history=plan_pay(case, person, years=max(years.values())) if is_career else None,
        age=age,
        normal_retirement_age=case.plan_for(person).normal_retirement_age,
    )


@stage("Accrued benefit", topic="accrued-benefits", period="annual", varies="while_working")
def _accrued_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit is the annuity at normal retirement age that has been earned so far."""
    return case.ask(formula_benefit, person)


@stage("Accrued benefit at retirement", topic="accrued-benefits", period="annual", varies="never")
def final_benefit(w: Working, case: Case, person: Person) -> Quantity:
    """The accrued benefit on the last day of work, or today for someone with no such day."""
    last_day = person.last_day(case.stated_day)
    if last_day is None or case.is_given(accrued_benefit, person):
        return case.ask(accrued_benefit, person)
    return case.on(max(last_day, case.today)).ask(accrued_benefit, person)
