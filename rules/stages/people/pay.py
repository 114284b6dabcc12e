"""A person's pay by year, as stated and as assumed to go on, and the plan's average of it."""

from math import ceil

from rules.actuarial.interest import accumulate
from rules.benefits.accrual.average_pay import LOWEST_PAY_LIMIT, AveragePayFacts, average_pay
from rules.core import Quantity, Working
from rules.errors import MissingFactError
from rules.model.described import need
from rules.model.people.person import Person
from rules.model.resolver import Case, bind, stage
from rules.stages.people.career import last_year_worked

# Enough years of level pay for any average that the law or a plan takes.
_YEARS_OF_LEVEL_PAY = 5


def pay_in(case: Case, person: Person, year: int) -> Quantity:
    """Pay for a year, before any limit. After the last that is known, it follows the scale."""
    if year in person.pay:
        return person.pay[year]
    past = last_year_worked(case.on(case.stated_day), person)
    known = dict(person.pay)
    if person.level_pay is not None:
        known.setdefault(min(year, past), person.level_pay)
    if year in known:
        return known[year]
    latest = max(need(person.pay or known))
    if year < latest or latest < past:
        raise MissingFactError(f"{person.place_of('pay')}.{min(year, past)}", "is needed")
    scale = case.assumptions.salary_scale
    return accumulate(known[latest], scale, year - latest if scale else 0)


@stage("Pay for the plan year", topic="funding-target", varies="by_year", adds_up=True)
def pay_for_year(w: Working, case: Case, person: Person) -> Quantity:
    """Pay for the plan year is last year's with the assumed raise, unless it is known."""
    return w.step("pay", pay_in(case, person, case.year), label=f"Pay for {case.year}")


def pay_history(
    case: Case, person: Person, *, years: int = _YEARS_OF_LEVEL_PAY
) -> dict[int, Quantity]:
    """Pay by year up to the day in question. Level pay is listed for so many `years` at most."""
    last = last_year_worked(case, person)
    past = last_year_worked(case.on(case.stated_day), person)
    listed = {year for year in person.pay if year <= last}
    if person.level_pay is not None:
        first = min(last, past) - years + 1
        if person.states("hired", "service"):
            first = max(first, min(person.first_day(case.stated_day).year, last))
        listed |= set(range(first, min(last, past) + 1))
    elif not need(person.pay):
        return {}
    history = {}
    for year in sorted(listed | set(range(past + 1, last + 1))):
        is_assumed = year == case.year and year > past and year not in person.pay
        history[year] = case.ask(pay_for_year, person) if is_assumed else pay_in(case, person, year)
    if not history:
        raise MissingFactError(f"{person.place_of('pay')}.{last}", "is needed")
    return history


def pay_limits(case: Case, pay: dict[int, Quantity]) -> dict[int, Quantity]:
    """A limit that is not yet set is taken at this year's: 26 CFR 1.430(d)-1(d)(1)(i)."""
    later = [year for year, amount in pay.items() if year > case.year and amount > LOWEST_PAY_LIMIT]
    return {year: case.figure("comp_limit_401a17", case.year) for year in later}


def plan_pay(case: Case, person: Person, *, years: Quantity | None = None) -> AveragePayFacts:
    """The pay that the plan's formula averages. With `years`, each of so many, to be summed."""
    formula = case.plan_for(person).formula
    averaged = None if years is not None else formula.average_years
    pay = pay_history(case, person, years=averaged or ceil(years or 1))
    return AveragePayFacts(
        pay=pay,
        years_averaged=averaged,
        period=formula.average_period if averaged and len(pay) > averaged else "final",
        within_last_years=formula.average_within_years,
        pay_limits=pay_limits(case, pay),
    )


@bind(average_pay, "Average pay", varies="while_working", sources={"pay": "{person}.pay"})
def _average_pay(case: Case, person: Person) -> AveragePayFacts:
    return plan_pay(case, person)
