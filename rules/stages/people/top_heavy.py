"""Whether a case sets aside the general condition that the plan is not top-heavy."""

from rules.limits.top_heavy_ratio import top_heavy_ratio
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.stages.census.top_heavy_minimum import is_ever_top_heavy, top_heavy, years_top_heavy
from rules.stages.people.periods import hire_date, plan_year_of, worked_until


def has_been_top_heavy(case: Case) -> bool:
    """It goes by what the case says or by a given ratio, since a worked one rests on benefits."""
    home = case.in_year(case.main_year)
    if top_heavy_ratio.id in case.run.stages and home.is_given(top_heavy_ratio):
        return home.ask(top_heavy) or is_ever_top_heavy(case)
    return is_ever_top_heavy(case)


def is_top_heavy_now(case: Case) -> bool:
    return has_been_top_heavy(case) and bool(years_top_heavy(case, [case.year]))


def last_top_heavy_year(case: Case, person: Person) -> int | None:
    """The latest plan year in which the person worked and the plan was top-heavy."""
    if not has_been_top_heavy(case):
        return None
    hired, last = hire_date(case, person), plan_year_of(case, worked_until(case, person))
    first = plan_year_of(case, hired) if hired else last
    return max(years_top_heavy(case, range(first, last + 1)), default=None)
