"""The years in which a plan is said to be top-heavy, and the minimum benefit that they earn.

The accrued benefit goes by what the case says, never by the ratio, which itself rests on it.
"""

from collections.abc import Iterable
from typing import Any

from rules.actuarial.dates import add_days, add_months, months_as_years
from rules.core import Money, Number, Quantity, Working, count, dollars, number
from rules.errors import MissingFactError
from rules.limits.top_heavy_minimum import (
    TopHeavyMinimumFacts,
    counted_service,
    testing_period_pay,
    top_heavy_minimum,
)
from rules.limits.top_heavy_ratio import top_heavy_ratio
from rules.model.described import assume
from rules.model.people.age import at_turn_of_month
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.stages.census.employment import is_covered
from rules.stages.census.status import key_employee
from rules.stages.people.career import participation, participation_date
from rules.stages.people.pay import pay_history, pay_limits
from rules.stages.people.periods import (
    hours_to_date,
    last_year_worked,
    months_worked,
    plan_year_of,
    worked_until,
    year_start,
)

_TOPIC = "top-heavy"


@stage("Top-heavy", topic=_TOPIC, gives=bool)
def top_heavy(w: Working, case: Case) -> bool:
    """A plan is top-heavy if the case says so, or else if its ratio is over 60%."""
    if case.plan.states("top_heavy_since", "top_heavy_years"):
        return bool(years_top_heavy(case, [case.year]))
    ratio = case.ask(top_heavy_ratio)
    is_over = ratio > w.law.top_heavy_share
    return w.step("top_heavy", bool(is_over), label="The plan is top-heavy")


def _verdicts(case: Case) -> dict[int, bool]:
    """What the case gives, by plan year."""
    cases = map(case.in_year, {case.main_year, *case.run.stated_years[case.version]})
    return {each.year: each.ask(top_heavy) for each in cases if each.is_given(top_heavy)}


def is_ever_top_heavy(case: Case) -> bool:
    """Whether the case says that the plan has been top-heavy, so that a minimum may be owed."""
    if case.plan.states("top_heavy_since", "top_heavy_years"):
        return case.plan.top_heavy_since is not None or bool(case.plan.top_heavy_years)
    if not (verdicts := _verdicts(case)):
        assume("plan.top_heavy_since", "The plan has never been top-heavy.")
    return any(verdicts.values())


def years_top_heavy(case: Case, years: Iterable[int]) -> list[int]:
    """Those of the plan years in which it was. With no years stated, it always has been."""
    plan, verdicts = case.plan, _verdicts(case)
    if plan.states("top_heavy_since", "top_heavy_years"):
        since, listed = plan.top_heavy_since, plan.top_heavy_years
        return [y for y in years if verdicts.get(y, y in listed or y >= (since or y + 1))]
    assume("plan.top_heavy_since", "The plan is top-heavy in every year not stated otherwise.")
    return [year for year in years if verdicts.get(year, True)]


def _years_frozen(case: Case, years: Iterable[int]) -> list[int]:
    """The years in which no key employee benefited."""
    plan = case.facts.plan
    if not any(terms.states("frozen") for terms in (plan, *plan.amendments)):
        return [year for year in years if year in plan.years_no_key_benefited]
    # A freeze that no amendment dates is taken to begin on the case's date.
    since = plan_year_of(case, at_turn_of_month(case.stated_day)) if plan.frozen else 0
    return [
        year
        for year in years
        if year in plan.years_no_key_benefited
        or (year >= since and case.on(year_start(case, year)).plan.frozen)
    ]


def _service_facts(case: Case, person: Person) -> dict[str, object]:
    last_day = worked_until(case, person)
    if case.is_given(top_heavy_service, person):
        years = range(case.law.first_top_heavy_year, last_year_worked(case, person) + 1)
        return {
            "top_heavy_service": case.ask(top_heavy_service, person),
            "top_heavy_years": years_top_heavy(case, years),
        }
    if person.states("participation") or not person.states("hired", "service", "entered"):
        entered = add_months(at_turn_of_month(last_day), -int(12 * case.ask(participation, person)))
    else:
        entered = case.ask(participation_date, person)
    years = range(plan_year_of(case, entered), last_year_worked(case, person) + 1)
    if entered >= last_day:
        return {"top_heavy_service": number(0), "top_heavy_years": []}
    hours = hours_to_date(case, person) if person.counts_hours else {}
    if person.states("rehires") and not hours:
        heavy, frozen = years_top_heavy(case, years), _years_frozen(case, years)
        months = sum(months_worked(case, person, year) for year in heavy if year not in frozen)
        return {"top_heavy_service": months_as_years(months), "top_heavy_years": heavy}
    # The rule takes calendar years, so each day keeps its place within its plan year.
    shift = 1 - case.facts.first_month
    return {
        "participation_date": add_months(entered, shift),
        "as_of": add_days(add_months(at_turn_of_month(last_day), shift), -1) if shift else last_day,
        "top_heavy_years": years_top_heavy(case, years),
        "years_no_key_benefited": _years_frozen(case, years),
        "hours": {year: count(int(each)) for year, each in hours.items()},
    }


def _minimum_facts(case: Case, person: Person) -> TopHeavyMinimumFacts:
    facts: dict[str, Any] = _service_facts(case, person)
    years = facts["top_heavy_years"]
    if case.is_given(high_five_pay, person) or not years:
        facts["high_five_pay"] = case.ask(high_five_pay, person) if years else dollars(0)
        return TopHeavyMinimumFacts(**facts)
    since_last = max(last_year_worked(case, person) - max(years), 0)
    pay = pay_history(case, person, years=case.law.top_heavy_years_averaged + since_last)
    if pay and min(pay) > max(years):
        raise MissingFactError(f"{person.place_of('pay')}.{max(years)}", "is needed")
    return TopHeavyMinimumFacts(**facts, pay=pay, pay_limits=pay_limits(case, pay))


def _has_no_minimum(case: Case, person: Person) -> bool:
    """Bargained employees have none: IRC 416(i)(4)."""
    if person.excludable_as == "bargained" or case.ask(key_employee, person):
        return True
    return person.is_in_dc_plan and case.plan.top_heavy_minimum_in == "defined_contribution"


@stage(
    "Top-heavy minimum",
    topic=_TOPIC,
    period="annual",
    varies="while_working",
    sources={"pay": "{person}.pay"},
)
def _top_heavy_minimum(w: Working, case: Case, person: Person) -> Quantity:
    """No minimum is owed to someone who is key, bargained, not covered or given it elsewhere."""
    if not is_covered(case, person) or _has_no_minimum(case, person):
        return w.step(
            "top_heavy_minimum", dollars(0), "IRC 416(c)(1)(A)", label="Top-heavy minimum"
        )
    return top_heavy_minimum(w, _minimum_facts(case, person))


@stage("Top-heavy years of service", topic=_TOPIC, gives=Number, varies="while_working")
def top_heavy_service(w: Working, case: Case, person: Person) -> Quantity:
    """Only years of participation in which the plan was top-heavy earn the minimum."""
    facts = TopHeavyMinimumFacts.model_validate(_service_facts(case, person) | {"high_five_pay": 0})
    return counted_service(w, facts)


@stage("High-five average pay", topic=_TOPIC, gives=Money, varies="while_working")
def high_five_pay(w: Working, case: Case, person: Person) -> Quantity:
    """The minimum rests on the best five consecutive years, to the last that was top-heavy."""
    return testing_period_pay(w, _minimum_facts(case, person))
