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
from rules.model.people.service import years_served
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

_SERVICE_FACTS = ("hired", "service", "entered", "participation", "hours")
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


def _years(case: Case, person: Person, formula: Formula, since: date | None) -> dict[str, Quantity]:
    """The years that the formula counts, and those of them that came before a day."""
    name, is_fractional = f"years_of_{formula.service_basis}", formula.accrual == "fractional"
    is_level = not (formula.tiers or formula.service_cap or is_fractional)
    if _is_on_own_pay(formula):
        since = None
        if is_level:
            return {}
    elif not (formula.uses_service or is_fractional):
        return {}
    if since and is_level and not person.states(*_SERVICE_FACTS):
        assume(person.place_of("hired"), "Employment began before the formula was changed.")
        return {name: years_served(since, worked_until(case, person))}
    years = {name: case.ask(benefit_service, person)}
    if since:
        years["years_not_counted"] = case.on(min(since, case.today)).ask(benefit_service, person)
    if is_fractional and (basis := formula.fraction_basis) and basis != formula.service_basis:
        years[f"years_of_{basis}"] = case.ask(
            service if basis == "service" else participation, person
        )
    return years


def _is_on_own_pay(formula: Formula) -> bool:
    return formula.kind == "career_average" and formula.uses_pay


def service_facts(
    case: Case, person: Person, formula: Formula, since: date | None = None
) -> dict[str, object]:
    """All that a formula needs but average pay: its years, and any pay that it takes by year."""
    if since and formula.kind == "flat" and formula.accrual == "formula":
        reason = "must earn its benefit year by year to apply only to future service"
        raise FactError(formula.place_of("kind"), reason)
    facts: dict[str, object] = {"formula": formula, **_years(case, person, formula, since)}
    if formula.accrual == "fractional":
        facts |= _projection(case, person)
        facts["normal_retirement_age"] = case.plan_for(person).normal_retirement_age
    counted = f"years_of_{formula.service_basis}"
    if _is_on_own_pay(formula):
        history = _career_pay(case, person, formula, since)
        facts |= {"pay_history": history} if history else {counted: number(0)}
    if formula.uses_pay and facts.get(counted) == 0 and "pay_history" not in facts:
        facts["average_pay"] = dollars(0)
    if person.states("prior_benefit") and not since:
        facts["prior_benefit"] = person.prior_benefit
    return facts


def formula_facts(
    case: Case, person: Person, *, since: date | None = None, until: date | None = None
) -> AccruedBenefitFacts:
    """The formula on the service between two days, with average pay on the day in question."""
    formula = formula_for(case, person)
    terms = case.with_amendments(case.amendments_in_effect) if until else case
    facts = service_facts(
        terms.on(min(until, case.today)) if until else case, person, formula, since
    )
    if formula.uses_pay and not facts.keys() & {"average_pay", "pay_history"}:
        facts["average_pay"] = case.ask(average_pay, person)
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
