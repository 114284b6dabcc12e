"""The days, plan years and hours that a person has worked by the day in question."""

from datetime import date
from fractions import Fraction

from rules.actuarial.dates import add_days, elapsed_service
from rules.benefits.service.elapsed_time_service import ElapsedTimeFacts, Employment
from rules.benefits.service.vesting_service import VestingServiceFacts
from rules.core import FactError, Quantity, number
from rules.model.described import assume, need
from rules.model.people.age import exact_age
from rules.model.people.person import Person
from rules.model.people.service import weeks_worked
from rules.model.plan.terms import Plan
from rules.model.resolver import Case

_FULL_TIME_WEEK = number(40)


def worked_until(case: Case, person: Person) -> date:
    """The day in question, or the last day of work if that is earlier."""
    return person.works_until(case.today, case.stated_day)


def hire_date(case: Case, person: Person) -> date | None:
    """The first day of work, if the case says or implies it."""
    return person.first_day(case.stated_day) if person.states("hired", "service") else None


def year_start(case: Case, year: int) -> date:
    return date(year, case.facts.first_month, 1)


def plan_year_of(case: Case, day: date) -> int:
    """A plan year goes by the calendar year in which it begins."""
    return day.year - (day.month < case.facts.first_month)


def last_year_worked(case: Case, person: Person) -> int:
    """The last plan year whose pay and hours count. On its first day, it is the year before."""
    return plan_year_of(case, add_days(worked_until(case, person), -1))


def employment(case: Case, person: Person) -> list[Employment]:
    """Each period of employment so far."""
    first_day, last_day, periods = person.first_day(case.stated_day), worked_until(case, person), []
    for index, gap in enumerate(person.rehires):
        place = f"{person.place_of('rehires')}.{index}"
        if (gap.absent_from or gap.left) < first_day:
            raise FactError(f"{place}.left", "is before that period of employment began")
        if person.left and person.left < gap.rehired:
            raise FactError(f"{place}.rehired", "is after the last day of employment")
        if gap.left < last_day:
            ended = Employment(first_day=first_day, last_day=gap.left, absent_from=gap.absent_from)
            periods.append(ended)
            first_day = gap.rehired
    if first_day <= last_day:
        periods.append(Employment(first_day=first_day, last_day=last_day))
    return periods


def _spans_in(case: Case, person: Person, year: int) -> list[tuple[date, date]]:
    first, last = year_start(case, year), add_days(year_start(case, year + 1), -1)
    if hire_date(case, person) is None:
        return [(first, min(last, worked_until(case, person)))]
    return [(max(first, p.first_day), min(last, p.last_day)) for p in employment(case, person)]


def months_worked(case: Case, person: Person, year: int) -> int:
    """The completed months of employment in a plan year, so far."""
    return int(12 * sum(elapsed_service(*span).value for span in _spans_in(case, person, year)))


def _hours_at(case: Case, person: Person, year: int, per_week: Quantity) -> Quantity:
    weeks = sum(weeks_worked(*span).value for span in _spans_in(case, person, year))
    return number(int(per_week.value * weeks))


def hours_to_date(case: Case, person: Person) -> dict[int, Quantity]:
    """Hours by year. Later years than those listed follow the usual week, or else the last year."""
    last_year, is_regular = last_year_worked(case, person), person.has_regular_hours
    listed = person.hours if is_regular else need(person.hours)
    first = plan_year_of(case, person.first_day(case.stated_day)) if is_regular else max(listed)
    hours = {year: each for year, each in listed.items() if year <= last_year}
    for year in (year for year in range(first, last_year + 1) if year not in listed):
        if person.states("hours_per_week"):
            hours[year] = _hours_at(case, person, year, need(person.hours_per_week))
            continue
        if is_regular:
            monthly = need(person.hours_per_month).value
        else:
            assume(person.place_of("hours"), "Hours go on as in the last year listed.")
            monthly = Fraction(listed[first].value, 12)
        hours[year] = number(int(monthly * months_worked(case, person, year)))
    return dict(sorted(hours.items())) or {last_year: number(0)}


def assume_full_time_earlier(person: Person) -> None:
    assume(person.place_of("hours"), "Each year before those with hours listed was full time.")


def hours_since_hire(case: Case, person: Person) -> dict[int, Quantity]:
    hours, hired = hours_to_date(case, person), hire_date(case, person)
    earlier = range(plan_year_of(case, hired), min(hours)) if hired else range(0)
    if earlier:
        assume_full_time_earlier(person)
    return {year: _hours_at(case, person, year, _FULL_TIME_WEEK) for year in earlier} | hours


def years_to_first_vest(case: Case, plan: Plan) -> int:
    years = min((years for years, share in plan.vesting.percentages.items() if share), default=0)
    is_faster = plan.is_hybrid and case.law.has_hybrid_vesting
    return min(years, case.law.hybrid_vesting_years) if is_faster else years


def exclusions(case: Case, person: Person) -> tuple[Person | None, Plan | None]:
    """The person if their youth is left out of vesting service, and the plan if its start is."""
    plan, day, hired = case.plan_for(person), case.stated_day, hire_date(case, person)
    is_young = plan.vesting.states("excludes_years_before_18")
    if hired and person.states("born", "age"):
        is_young = exact_age(person.birth_date(day), hired) < case.law.first_vesting_age
    is_early = plan.vesting.states("excludes_years_before_plan")
    if hired and plan.effective:
        is_early = hired < plan.effective
    return (
        person if is_young and plan.vesting.excludes_years_before_18 else None,
        plan if is_early and plan.vesting.excludes_years_before_plan else None,
    )


def breaks_in(case: Case, hours: dict[int, Quantity]) -> int:
    """How many years are breaks in service. One that is left out in between has no hours."""
    years = range(min(hours), max(hours) + 1)
    return sum(hours.get(year, 0) <= case.law.hours_for_break for year in years)


def vesting_hours_facts(case: Case, person: Person) -> VestingServiceFacts:
    plan, hours = case.plan_for(person), hours_since_hire(case, person)
    young, new_plan = exclusions(case, person)
    has_break = breaks_in(case, hours) > 0
    return VestingServiceFacts(
        hours=hours,
        birth_date=young.birth_date(case.stated_day) if young else None,
        plan_effective_year=plan_year_of(case, need(new_plan.effective)) if new_plan else None,
        parental_leave_hours=person.parental_leave_hours,
        rule_of_parity=has_break and plan.vesting.rule_of_parity,
        one_year_holdout=has_break and plan.vesting.one_year_holdout,
        years_to_first_vest=years_to_first_vest(case, plan) if has_break else 0,
    )


def elapsed_time_facts(case: Case, person: Person) -> ElapsedTimeFacts:
    plan, periods = case.plan_for(person), employment(case, person)
    young, new_plan = exclusions(case, person)
    has_gap = len(periods) > 1
    return ElapsedTimeFacts(
        periods=periods,
        birth_date=young.birth_date(case.stated_day) if young else None,
        counted_from=need(new_plan.effective) if new_plan else None,
        rule_of_parity=has_gap and plan.vesting.rule_of_parity,
        years_to_first_vest=years_to_first_vest(case, plan) if has_gap else 0,
    )
