"""A person's pay by year, as stated and as assumed to go on, and the plan's average of it."""

from collections.abc import Iterable, Mapping
from datetime import date
from itertools import groupby

from rules.actuarial.dates import add_days
from rules.actuarial.interest import accumulate
from rules.benefits.accrual.average_pay import AveragePayFacts, average_pay
from rules.core import Quantity, Working, dollars, fraction, total
from rules.errors import MissingFactError
from rules.model.described import assume, need
from rules.model.people.career import MonthlyPay, pay_by_month
from rules.model.people.person import Person
from rules.model.plan.formula import PayAverage
from rules.model.plan.terms import Amendment
from rules.model.resolver import Case, bind, stage
from rules.stages.people.periods import (
    hire_date,
    last_year_worked,
    months_worked,
    plan_year_of,
    worked_until,
    year_start,
)

# Enough years of level pay for any average that the law or a plan takes.
_YEARS_OF_LEVEL_PAY = 5


def _last_past_year(case: Case, person: Person) -> int:
    return last_year_worked(case.on(case.stated_day), person)


def _last_month(case: Case, person: Person) -> date:
    return add_days(worked_until(case, person), -1)


def stated_pay(case: Case, person: Person) -> Mapping[int, Quantity]:
    """Pay by plan year, in whichever way the case lists it."""
    if person.states("latest_pay"):
        first = _last_past_year(case, person) - len(person.latest_pay) + 1
        return dict(enumerate(person.latest_pay, first))
    if person.states("pay_by_employer"):
        histories = person.pay_by_employer.values()
        years = sorted({year for history in histories for year in history})
        return {year: total(each[year] for each in histories if year in each) for year in years}
    if person.states("pay_by_month") and person.pay_by_month:
        months = pay_by_month(person.pay_by_month, _last_month(case.on(case.stated_day), person))
        by_year = groupby(months, key=lambda month: plan_year_of(case, month))
        return {year: dollars(sum(months[each].value for each in run)) for year, run in by_year}
    return person.pay


def pay_in(case: Case, person: Person, year: int) -> Quantity:
    """Pay for a year, before any limit. After the last that is known, it follows the scale."""
    listed = stated_pay(case, person)
    if year in listed:
        return listed[year]
    past, known = _last_past_year(case, person), dict(listed)
    if person.states("level_pay"):
        known.setdefault(min(year, past), need(person.level_pay))
    if year in known:
        return known[year]
    latest = max(known or need(person.pay))
    if year < latest or latest < past:
        raise MissingFactError(f"{person.place_of('pay')}.{min(year, past)}", "is needed")
    scale = case.assumptions.salary_scale
    return accumulate(known[latest], scale, year - latest if scale else 0)


@stage("Pay for the plan year", topic="funding-target", varies="by_year", adds_up=True)
def pay_for_year(w: Working, case: Case, person: Person) -> Quantity:
    """Pay for the plan year is last year's with the assumed raise, unless it is known."""
    return w.step("pay", pay_in(case, person, case.year), label=f"Pay for {case.year}")


def _pay_of(case: Case, person: Person, years: Iterable[int]) -> dict[int, Quantity]:
    listed, past, history = stated_pay(case, person), _last_past_year(case, person), {}
    for year in years:
        if year in listed:
            history[year] = listed[year]
        elif year == case.year and year > past:
            history[year] = case.ask(pay_for_year, person)
        else:
            history[year] = pay_in(case, person, year)
    return history


def pay_history(
    case: Case, person: Person, *, years: int = _YEARS_OF_LEVEL_PAY
) -> dict[int, Quantity]:
    """Pay by year up to the day in question. Level pay is listed for so many `years` at most."""
    last, past = last_year_worked(case, person), _last_past_year(case, person)
    listed = {year for year in stated_pay(case, person) if year <= last}
    if person.states("level_pay"):
        first = min(last, past) - years + 1
        if hired := hire_date(case, person):
            first = max(first, min(plan_year_of(case, hired), last))
        listed |= set(range(first, min(last, past) + 1))
    elif not person.has_pay:
        need(person.pay)
    history = _pay_of(case, person, sorted(listed | set(range(past + 1, last + 1))))
    if not history:
        raise MissingFactError(f"{person.place_of('pay')}.{last}", "is needed")
    return history


def pay_earned(case: Case, person: Person, years: Iterable[int]) -> dict[int, Quantity]:
    """The pay of each of some years. Pay that is not listed is prorated for a part year."""
    listed, earned = stated_pay(case, person), _pay_of(case, person, years)
    for year in earned.keys() - listed.keys():
        if (months := months_worked(case, person, year)) < 12:
            earned[year] = earned[year] * fraction(months, 12)
    return earned


def pay_limits(case: Case, pay: Mapping[int, Quantity]) -> dict[int, Quantity]:
    """A limit that is not yet set is taken at this year's: 26 CFR 1.430(d)-1(d)(1)(i)."""
    later = [year for year in pay if year > case.year and pay[year] > case.law.lowest_pay_limit]
    return {year: case.figure("comp_limit_401a17", case.year) for year in later}


def limited_pay(case: Case, person: Person, pay: Mapping[int, Quantity]) -> dict[str, object]:
    """Some years' pay as facts for the limit, which applies to each employer's separately."""
    facts: dict[str, object] = {"pay_limits": pay_limits(case, pay)}
    if not person.states("pay_by_employer"):
        return facts | {"pay": pay}
    histories, listed = person.pay_by_employer, stated_pay(case, person)
    by_employer = {}
    for name, own in histories.items():
        # Pay that is assumed is shared as in the last year listed.
        share = own.get(max(listed), dollars(0)) / (listed[max(listed)] or dollars(1))
        later = {year: pay[year] * share for year in pay if year not in listed and share}
        by_employer[name] = {year: own[year] for year in pay if year in own} | later
    return facts | {"pay_by_employer": by_employer}


def _monthly_rates(case: Case, person: Person, pay: Mapping[int, Quantity]) -> list[MonthlyPay]:
    """Pay that is known only by the year is spread evenly over the months worked."""
    rates, listed = list(person.pay_by_month), stated_pay(case, person)
    hired, known_months = hire_date(case, person), listed if rates else {}
    for year in (year for year in pay if year not in known_months):
        since = max(year_start(case, year), hired or date.min)
        months = months_worked(case.on(case.stated_day), person, year) if year in listed else 12
        if not rates or rates[-1].since.replace(day=1) < since.replace(day=1):
            rates.append(MonthlyPay(since=since, amount=dollars(pay[year].value / (months or 12))))
    return rates


def _part_years(case: Case, person: Person, pay: Mapping[int, Quantity]) -> dict[int, int]:
    """The months worked in each year of listed pay in which the person came or went."""
    days = [person.hired if person.states("hired") else None, person.last_day(case.stated_day)]
    if person.states("rehires"):
        days += [day for gap in person.rehires for day in (gap.left, gap.rehired)]
    years = {plan_year_of(case, day) for day in days if day} & pay.keys()
    months = {y: months_worked(case, person, y) for y in years if y in stated_pay(case, person)}
    return {year: max(each, 1) for year, each in months.items() if each < 12}


def pay_average(case: Case, person: Person) -> PayAverage:
    plan = case.plan_for(person)
    return plan.pension_equity if plan.states("pension_equity") else plan.formula


def plan_pay(case: Case, person: Person) -> AveragePayFacts:
    """The pay that the plan averages."""
    terms = pay_average(case, person)
    months = terms.average_months if terms.states("average_months") else None
    length = (months + 23) // 12 if months else terms.average_years
    pay = pay_history(case, person, years=length)
    last, hired = last_year_worked(case, person), hire_date(case, person)
    first = max(
        last - (months // 12 if months else length) + 1, plan_year_of(case, hired) if hired else 0
    )
    if not pay.keys() >= set(range(first, last + 1)):
        assume(person.place_of("pay"), "Pay that is not listed would not change the average.")
    facts = limited_pay(case, person, pay) | {"years_averaged": length, "period": "final"}
    if months:
        facts = {
            "pay_by_month": _monthly_rates(case, person, pay),
            "last_month": _last_month(case, person),
            "months_averaged": months,
            "pay_limits": facts["pay_limits"],
        }
    elif parts := _part_years(case, person, pay):
        facts |= {"part_years": parts, "part_year_pay": terms.part_year_pay}
    if months or len(pay) > length:
        facts |= {"period": terms.average_period, "within_last_years": terms.average_within_years}
    return AveragePayFacts.model_validate(facts)


_SOURCES = {
    "pay": "{person}.pay",
    "last_month": "{person}.pay_by_month",
    "period": "plan.formula.average_period",
}


def _changes_average(amendment: Amendment) -> bool:
    is_averaged_anew = amendment.formula.states("kind", *PayAverage.model_fields)
    return is_averaged_anew or amendment.states("cash_balance", "pension_equity", "frozen")


@bind(
    average_pay,
    "Average pay",
    varies="while_working",
    sources=_SOURCES,
    changed_by=_changes_average,
)
def _average_pay(case: Case, person: Person) -> AveragePayFacts:
    return plan_pay(case, person)
