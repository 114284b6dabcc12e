"""One employee's accrual and allocation for a plan year, as shares of pay."""

from typing import Any

from rules.actuarial.dates import add_days
from rules.actuarial.interest import accumulate
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.core import (
    FactError,
    Factor,
    Quantity,
    SignedMoney,
    SignedRate,
    Working,
    dollars,
    less,
    number,
    percent,
)
from rules.model.basis import change_of_age
from rules.model.described import assume, need
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.plan.testing import StartingAge
from rules.model.resolver import Case, bind, stage
from rules.nondiscrimination.amounts.accrual_rates import (
    AccrualRateFacts,
    accrual_rates,
    normalized_qjsa,
)
from rules.nondiscrimination.amounts.testing_rates import TestingAssumptions, limited_pay
from rules.stages.census.employment import at_year_end
from rules.stages.people.career import age, benefit_service, service
from rules.stages.people.pay import pay_history, pay_in
from rules.stages.people.periods import hire_date

_TOPIC = "nondiscrimination"
TESTING_SOURCES = {
    "testing_interest": "plan.testing.basis.interest",
    "starting_ages": "plan.testing.starting_ages",
    "employees": "people",
}


def testing_age(case: Case) -> int:
    return case.plan.testing.age or case.plan.normal_retirement_age


def testing_assumptions(case: Case) -> dict[str, Any]:
    """What turns an allocation into a benefit, or a benefit at one age into one at another."""
    basis, at = case.plan.testing.basis, testing_age(case)
    interest = need(basis.interest)
    return {
        "testing_age": at,
        "testing_interest": interest,
        "annuity_factor": basis.annuity_of_one(at),
    }


def age_in_test(case: Case, person: Person) -> int:
    return at_year_end(case).ask(age, person)


def is_accrued_to_date(case: Case) -> bool:
    return case.plan.testing.measurement_period == "all_years"


def is_on_plan_year_pay(case: Case) -> bool:
    return case.plan.testing.average_years in (None, 1) and not is_accrued_to_date(case)


@stage("Testing compensation", topic=_TOPIC, varies="by_year", sources={"pay": "{person}.pay"})
def testing_pay(w: Working, case: Case, person: Person) -> Quantity:
    """An accrual is measured against the plan year's pay, or average annual compensation."""
    if is_on_plan_year_pay(case):
        w.note("pay", paid := pay_in(case, person, case.year))
        return limited_pay(w, paid, None)
    years, least = case.plan.testing.average_years, w.law.testing_years_averaged
    if years is not None and years < least:
        raise FactError("plan.testing.average_years", f"must be at least {least}")
    pay = pay_history(at_year_end(case), person, years=years or least)
    return average_pay(w.part("average"), AveragePayFacts(pay=pay, years_averaged=years or least))


def _opening_benefit(case: Case, person: Person) -> Quantity:
    """An amendment on the first day of the year is part of that year's accrual."""
    start, hired = case.plan_year.start, hire_date(case, person)
    began, opening = case.plan.effective, case.on(start)
    if opening.is_given(accrued_benefit, person):
        return opening.ask(accrued_benefit, person)
    eve = case.on(add_days(start, -1))
    if eve.is_given(accrued_benefit, person):
        return eve.ask(accrued_benefit, person)
    if any(day and day >= start for day in (hired, began)):
        return dollars(0)
    return opening.with_amendments(eve.amendments_in_effect).ask(accrued_benefit, person)


@stage("Increase in the annual accrued benefit", topic=_TOPIC, gives=SignedMoney, varies="by_year")
def testing_accrual(w: Working, case: Case, person: Person) -> Quantity:
    """The accrual is the yearly growth of the accrued benefit in the measurement period."""
    closing = at_year_end(case)
    accrual = closing.ask(accrued_benefit, person)
    if is_accrued_to_date(case):
        years = closing.ask(benefit_service, person)
        accrual = accrual / years if years > 1 else accrual
    else:
        accrual = less(accrual, _opening_benefit(case, person))
    accrual = w.step("yearly_accrual", accrual, "26 CFR 1.401(a)(4)-3(d)(1)(i)")
    if case.plan.has_groups or case.plan.testing.states("age"):
        normal, at = closing.plan_for(person).normal_retirement_age, testing_age(case)
        if normal != at:
            terms = testing_assumptions(case)
            value = accrual * case.plan.testing.basis.annuity_of_one(normal)
            value = accumulate(value, terms["testing_interest"], at - normal)
            normalized: Quantity = value / terms["annuity_factor"]
            label = f"The same, normalized to age {at}"
            return w.step("normalized_accrual", normalized, "26 CFR 1.401(a)(4)-12", label=label)
    return accrual


def _share_of_pay(amount: Quantity, pay: Quantity, person: Person) -> Quantity:
    if amount and not pay:
        raise FactError(person.place_of("pay"), "must be more than zero to give a rate")
    return amount / pay if amount else percent(0)


@stage("Normal accrual rate", topic=_TOPIC, gives=SignedRate, varies="by_year")
def normal_accrual_rate(w: Working, case: Case, person: Person) -> Quantity:
    """It is the yearly accrual as a share of pay."""
    rate = _share_of_pay(case.ask(testing_accrual, person), case.ask(testing_pay, person), person)
    return w.step("normal_accrual_rate", rate, "26 CFR 1.401(a)(4)-3(d)(1)(i)")


@stage("Allocation rate", topic=_TOPIC, gives=SignedRate, varies="by_year")
def allocation_rate(w: Working, case: Case, person: Person) -> Quantity:
    """It is the employer's allocation as a share of the plan year's pay."""
    pay = limited_pay(w, pay_in(case, person, case.year), None)
    rate = _share_of_pay(person.allocation, pay, person)
    return w.step("allocation_rate", rate, "26 CFR 1.401(a)(4)-2(c)(2)(i)")


def has_early_qjsa(case: Case, person: Person) -> bool:
    """Whether the most valuable rate can differ from the normal one."""
    return (
        case.plan.testing.states("starting_ages") or case.plan_for(person).early_retirement.states()
    )


def _starting_ages(w: Working, case: Case, plan: Plan) -> list[StartingAge]:
    if plan.testing.states("starting_ages"):
        return plan.testing.starting_ages
    early, normal, options = plan.early_retirement, plan.normal_retirement_age, []
    if not early.states():
        return []
    text = "On the testing assumptions, the QJSA is worth as much as the life annuity."
    assume(plan.testing.place_of("starting_ages"), text)
    first = min(early.factors) if early.factors and not early.from_age else need(early.from_age)
    for start in range(first, min(normal, testing_age(case)) + 1):
        if early.has_schedule or start == normal:
            factor = early.factor(normal, start)
        else:
            factor = change_of_age(w.part("reduction", start), plan.basis, normal, start)
        value = plan.testing.basis.annuity_of_one(start)
        options.append(
            StartingAge(
                age=start,
                early_retirement_factor=number((factor or number(1)).value),
                qjsa_annuity_factor=value,
            )
        )
    return options


@stage(
    "Most valuable benefit for each $1 accrued", topic=_TOPIC, gives=Factor, sources=TESTING_SOURCES
)
def most_valuable_factor(w: Working, case: Case) -> Quantity:
    """The QJSA at each age is turned into a life annuity of equal value from the testing age."""
    in_effect, plan = at_year_end(case).amendments_in_effect, case.facts.plan
    groups = {person.group for person in case.people} if plan.has_groups else {None}
    method, tables = TestingAssumptions(**testing_assumptions(case)), {}
    for group in sorted(groups, key=str):
        part = w.part("group", group, label=group or "")
        options = _starting_ages(part, case, plan.amended(in_effect, group))
        tables[group] = [
            (each, normalized_qjsa(part.part("age", each.age), number(1), each, method))
            for each in options
        ]
    w.note("tables", tables)
    w.note("method", method)
    best = max((value for table in tables.values() for _, value in table), default=number(1))
    return w.step("most_valuable_factor", best)


def _open_to(case: Case, person: Person) -> list[tuple[StartingAge, Quantity]]:
    """The QJSAs that someone can reach by working on, each with its normalized value for $1."""
    tables = case.working(most_valuable_factor).notes["tables"]
    closing, now = at_year_end(case), age_in_test(case, person)
    options = [
        row for row in tables[person.group if case.plan.has_groups else None] if row[0].age >= now
    ]
    early = closing.plan_for(person).early_retirement
    if case.plan.testing.states("starting_ages") or not early.states(
        "service", "service_for_subsidy", "unreduced_age", "unreduced_service"
    ):
        return options
    needed = max(early.service or number(0), early.service_for_subsidy or number(0))
    years = closing.ask(service, person) if needed or early.unreduced_service else number(0)
    reached = []
    for option, value in options:
        served = years + (option.age - now)
        if served >= needed and early.is_unreduced(option.age, served):
            whole = option.model_copy(update={"early_retirement_factor": number(1)})
            reached.append((whole, value / option.early_retirement_factor))
        elif served >= needed:
            reached.append((option, value))
    return reached


@stage(
    "Most valuable accrual rate",
    topic=_TOPIC,
    gives=SignedRate,
    varies="by_year",
    sources=TESTING_SOURCES,
)
def most_valuable_accrual_rate(w: Working, case: Case, person: Person) -> Quantity:
    """It is the normal rate, raised for the most valuable QJSA that the employee can reach."""
    normal = case.ask(normal_accrual_rate, person)
    if case.is_given(most_valuable_factor):
        factor = case.ask(most_valuable_factor)
    elif has_early_qjsa(case, person) and (options := _open_to(case, person)):
        best, factor = max(options, key=lambda row: row[1].value)
        w.step("starting_age", best.age, label="Most valuable starting age")
    else:
        return normal
    return w.step("most_valuable_accrual_rate", normal * factor, "26 CFR 1.401(a)(4)-3(d)(1)(ii)")


@bind(
    accrual_rates,
    gives=SignedRate,
    varies="by_year",
    sources=TESTING_SOURCES | {"average_pay": "{person}.pay"},
)
def _accrual_rates(case: Case, person: Person) -> AccrualRateFacts:
    """The most valuable rate, worked at every starting age, or else the normal rate."""
    accrual, facts = case.ask(testing_accrual, person), {}
    if case.plan.testing.states("starting_ages"):
        now = age_in_test(case, person) if person.states("born", "age") else 0
        facts["starting_ages"] = [
            each for each in case.plan.testing.starting_ages if each.age >= now
        ]
    elif has_early_qjsa(case, person):
        facts["starting_ages"] = [option for option, _ in _open_to(case, person)]
    return AccrualRateFacts(
        average_pay=case.ask(testing_pay, person),
        accrued_benefit=max(accrual, dollars(0)),
        opening_accrued_benefit=max(-accrual, dollars(0)),
        **(facts and facts | testing_assumptions(case)),
    )
