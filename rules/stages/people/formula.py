"""The benefit that a traditional formula gives for all of a person's service, or for a part."""

from datetime import date
from math import ceil

from rules.actuarial.dates import add_days
from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, accrued_benefit
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.benefits.service.normal_retirement_date import normal_retirement_date
from rules.core import FactError, Quantity, dollars, number
from rules.errors import MissingFactError
from rules.model.described import assume
from rules.model.people.age import at_turn_of_month, exact_age
from rules.model.people.person import Person
from rules.model.plan.formula import Formula
from rules.model.resolver import Case, bind
from rules.stages.census.disparity import with_level
from rules.stages.people.career import benefit_service, participation, participation_date, service
from rules.stages.people.pay import limited_pay, pay_earned, pay_history, stated_pay
from rules.stages.people.periods import (
    hire_date,
    hours_to_date,
    last_year_worked,
    months_worked,
    plan_year_of,
    worked_until,
)

FORMULA_SOURCES = {"formula": "plan.formula", "hours_per_week": "{person}.hours_per_week"}


def formula_for(case: Case, person: Person) -> Formula:
    return whole_formula(with_level(case, person, case.plan_for(person).formula))


def whole_formula(formula: Formula) -> Formula:
    if not formula.states("rate", "monthly_amount", "excess_rate", "tiers"):
        raise MissingFactError(formula.place_of("rate"), "is needed, or a monthly amount or tiers")
    try:
        return formula.complete()
    except FactError as error:
        raise FactError(formula.place_of(error.field), error.reason) from None


def years_that_accrue(case: Case, person: Person, first: int) -> list[int]:
    """The plan years from one onward in which the person has worked enough to earn a benefit."""
    years, listed = range(first, last_year_worked(case, person) + 1), stated_pay(case, person)
    if not person.counts_hours:
        return [year for year in years if year in listed or months_worked(case, person, year)]
    terms, hours = case.plan_for(person).service, hours_to_date(case, person)
    enough = min(terms.minimum_hours, terms.hours_for_full_year)
    return [year for year in years if year < min(hours) or hours.get(year, 0) >= enough]


def first_year_after(case: Case, day: date) -> int:
    """The first plan year that begins on or after a day, or that the day is the eve of."""
    return plan_year_of(case, add_days(at_turn_of_month(day), -1)) + 1


def _first_year_of_pay(case: Case, person: Person, formula: Formula) -> int:
    """Where a career average formula begins to count pay."""
    plan = case.plan_for(person)
    if not person.states("prior_benefit"):
        if formula.service_basis == "participation" and person.states("participation"):
            return last_year_worked(case, person) + 1 - ceil(case.ask(participation, person).value)
        hired = hire_date(case, person)
        if formula.service_basis == "participation" and (hired or person.states("entered")):
            return plan_year_of(case, case.ask(participation_date, person))
        if hired and plan.effective and hired < plan.effective and not plan.service.before_plan:
            return plan_year_of(case, plan.effective)
        if hired:
            return plan_year_of(case, hired)
        if person.states("level_pay"):
            return plan_year_of(case, person.first_day(case.stated_day))
        assume(person.place_of("hired"), "The years of pay listed are all that earn a benefit.")
    elif not stated_pay(case, person):
        return last_year_worked(case.on(case.stated_day), person) + 1
    return min(stated_pay(case, person) or pay_history(case, person))


def _career_pay(
    case: Case, person: Person, formula: Formula, since: date | None
) -> AveragePayFacts | None:
    first = first_year_after(case, since) if since else _first_year_of_pay(case, person, formula)
    if since and (hired := hire_date(case, person)) and hired > since:
        first = _first_year_of_pay(case, person, formula)
    pay = pay_earned(case, person, years_that_accrue(case, person, first))
    return AveragePayFacts.model_validate(limited_pay(case, person, pay)) if pay else None


def _projection(case: Case, person: Person) -> dict[str, object]:
    """What carries service on to normal retirement age: the hours of each week, or else age."""
    plan, last_day = case.plan_for(person), worked_until(case, person)
    has_own_date = plan.normal_retirement_anniversary or case.is_given(
        normal_retirement_date, person
    )
    if not (has_own_date or person.states("hours_per_week")):
        return {"age": number(exact_age(person.birth_date(case.stated_day), last_day))}
    facts = {"normal_retirement_date": case.ask(normal_retirement_date, person)}
    if not person.states("hours_per_week"):
        return facts | {"calculation_date": at_turn_of_month(last_day)}
    return facts | {
        "hire_date": person.first_day(case.stated_day),
        "participation_date": case.ask(participation_date, person),
        "hours_per_week": person.hours_per_week,
        "hours_for_year": plan.service.hours_for_full_year,
        "pay_is_full_time_equivalent": plan.service.pay_is_full_time_equivalent,
    }


def formula_facts(
    case: Case,
    person: Person,
    *,
    since: date | None = None,
    until: date | None = None,
    formula: Formula | None = None,
) -> AccruedBenefitFacts:
    """The formula on the service between two days, with average pay on the day in question."""
    formula = formula or formula_for(case, person)
    served = case.on(min(until, case.today)) if until else case
    is_fractional, is_career = formula.accrual == "fractional", formula.kind == "career_average"
    on_own_pay = is_career and formula.uses_pay
    needs_years = bool(formula.tiers or formula.service_cap) if on_own_pay else formula.uses_service
    facts: dict[str, object] = {"formula": formula}
    years: Quantity | None = None
    if needs_years or is_fractional:
        facts[f"years_of_{formula.service_basis}"] = years = served.ask(benefit_service, person)
        if since and not on_own_pay:
            earlier = case.on(min(since, served.today)).ask(benefit_service, person)
            facts["years_not_counted"] = earlier
    elif since and not on_own_pay:
        reason = "must earn its benefit year by year to apply only to future service"
        raise FactError(formula.place_of("kind"), reason)
    if is_fractional:
        basis = formula.fraction_basis
        if basis and basis != formula.service_basis:
            counted = service if basis == "service" else participation
            facts[f"years_of_{basis}"] = served.ask(counted, person)
        facts |= _projection(served, person)
        facts["normal_retirement_age"] = case.plan_for(person).normal_retirement_age
    if on_own_pay and (history := _career_pay(served, person, formula, since)):
        facts["pay_history"] = history
    elif on_own_pay:
        facts |= {"average_pay": dollars(0), f"years_of_{formula.service_basis}": number(0)}
    elif formula.uses_pay:
        has_served = years is None or years > 0
        facts["average_pay"] = case.ask(average_pay, person) if has_served else dollars(0)
    if person.states("prior_benefit") and not since:
        facts["prior_benefit"] = person.prior_benefit
    return AccruedBenefitFacts.model_validate(facts)


@bind(
    accrued_benefit,
    "Benefit under the formula",
    period="annual",
    varies="while_working",
    sources=FORMULA_SOURCES,
)
def formula_benefit(case: Case, person: Person) -> AccruedBenefitFacts:
    """The annuity from normal retirement age that the formula gives for service and pay so far."""
    return formula_facts(case, person)
