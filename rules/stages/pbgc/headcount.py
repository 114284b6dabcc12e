"""Who is counted for PBGC premiums."""

from rules.core import Count, Quantity, Working, count
from rules.model.resolver import Case, stage
from rules.pbgc.premiums import premium_participant_count as counting
from rules.stages.valuation.whole_plan import participant_count


def is_first_year(case: Case) -> bool:
    began = case.plan.effective
    return began is not None and began >= case.plan_year.start


def employees_listed(case: Case) -> Quantity | None:
    """The employees whom a headcount or a census shows on the first day of the plan year."""
    if case.valuation.states("headcount"):
        return case.valuation.headcount.employees
    if not case.facts.people:
        return None
    day = case.plan_year.start
    working = (p for p in case.people if p.status_on(day, case.stated_day) == "active")
    return count(sum(int(person.lives) for person in working))


@stage("Participant count for PBGC premiums", topic="pbgc-premiums", gives=Count)
def premium_participant_count(w: Working, case: Case) -> Quantity:
    """A participant is counted, once, for as long as the plan has benefit liabilities for them."""
    if case.valuation.states("headcount"):
        return counting.premium_participant_count(w.part("count"), case.valuation.headcount)
    return case.ask(participant_count)
