"""What stops accruals from outside the plan's own terms: its termination, and IRC 436."""

from datetime import date

from rules.core.display import format_date
from rules.model.described import assume
from rules.model.people.age import at_turn_of_month
from rules.model.people.person import Person
from rules.model.resolver import Case
from rules.stages.people.amendments import changes_to
from rules.stages.people.periods import plan_year_of, worked_until

_AFTAPS = ("aftap", "certified_aftap")


def ended_while_working(case: Case, person: Person) -> date | None:
    """The plan's termination date, if the person has worked past it."""
    ending = case.facts.termination
    if not ending.states("date") or not ending.date:
        return None
    is_past = at_turn_of_month(worked_until(case, person)) > at_turn_of_month(ending.date)
    return ending.date if is_past else None


def years_with_aftap(case: Case) -> list[int]:
    """The plan years for which the case gives an AFTAP or dates a certification."""
    years = map(case.in_year, {case.main_year, *case.run.stated_years[case.version]})
    return [
        each.year
        for each in years
        if each.valuation.states("certified", "range_certified")
        or any(each.is_given(case.run.stages[name]) for name in _AFTAPS if name in case.run.stages)
    ]


def assume_unrestricted(case: Case, person: Person) -> None:
    """The AFTAP rests on accrued benefits, so they are worked without it, and say so."""
    if not (years := case.once("years_with_aftap", lambda: years_with_aftap(case))):
        return
    if min(years) <= plan_year_of(case, worked_until(case, person)):
        text = "The accrued benefit is before any IRC 436 freeze, which frozen_accruals takes out."
        assume("plan.frozen", text)
    for change in changes_to(case, person, "formula", "cash_balance", "pension_equity"):
        day = change.amendment.effective
        if min(years) <= plan_year_of(case, day):
            text = f"IRC 436 lets the amendment of {format_date(day)} take effect."
            assume(change.amendment.place_of("effective"), text)
