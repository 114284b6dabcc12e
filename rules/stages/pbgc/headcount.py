"""Who is counted for PBGC premiums."""

from collections import Counter
from datetime import date

from rules.actuarial.dates import add_days, add_years
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.core import Count, Quantity, Working, count
from rules.model.described import assume
from rules.model.people.person import Person
from rules.model.resolver import Case, stage
from rules.model.valuation.premium import PremiumHeadcount
from rules.pbgc.premiums import premium_participant_count as counting
from rules.stages.census.employment import is_covered, is_with_employer
from rules.stages.people.career import participation_date
from rules.stages.people.periods import hire_date
from rules.stages.people.vesting import vested_percent
from rules.stages.valuation.whole_plan import participant_count


def is_first_year(case: Case) -> bool:
    began = case.facts.plan.effective
    return began is not None and began >= case.plan_year.start


def is_paid_off(case: Case, person: Person, day: date) -> bool:
    """Whether the whole benefit was taken in cash, or bought from an insurer, before a day."""
    if person.annuity_bought and person.annuity_bought < day:
        return True
    if not (person.states("form") and person.form and person.form.is_lump_sum):
        return False
    return person.states("starts") and (person.starts or day) < day


def is_working(case: Case, person: Person, day: date) -> bool:
    """Whether the person is employed at the end of a day. A bare status holds on any day."""
    if (hire_date(case, person) or day) > day:
        return False
    if person.status and not person.states("left", "starts", "start_age", "died"):
        return person.status == "active"
    return (person.last_day(case.stated_day) or date.max) > day


def has_entered(case: Case, person: Person, day: date) -> bool:
    has_terms = case.plan_for(person).eligibility.states() and hire_date(case, person)
    return is_covered(case, person) and (
        not (has_terms or person.states("entered")) or case.ask(participation_date, person) <= day
    )


def _has_benefit(case: Case, person: Person) -> bool:
    """The benefit is worked out only where its terms or the hours could leave it at nothing."""
    plan = case.plan_for(person)
    if not (case.is_given(accrued_benefit, person) or person.counts_hours or plan.frozen):
        return True
    text = "Each participant has an accrued benefit."
    return case.ask_or_assume(accrued_benefit, person, text=text) != 0


def _group_of(case: Case, person: Person, day: date) -> str | None:
    """The line of a headcount on which a person stands at the end of a day."""
    then = case.on(day)
    if (hire_date(case, person) or day) > day:
        return None
    if is_paid_off(case, person, add_days(day, 1)):
        return "settled"
    if is_working(case, person, day):
        if not has_entered(case, person, day):
            return "employees_not_in_plan"
        return "active_vested" if _has_benefit(then, person) else "active_without_benefit"
    last_day = person.last_day(case.stated_day) or day
    if not has_entered(case, person, last_day):
        return None
    if person.died and person.died <= day:
        form = person.form or case.plan_for(person).normal_form
        has_survivor = person.states("spouse_born", "spouse_age") and person.form is None
        is_continued = has_survivor or not form.is_life_annuity
        return (
            "deceased_with_beneficiary"
            if is_continued and then.ask(vested_percent, person)
            else None
        )
    if person.status == "retired" or person.status_on(day, case.stated_day) == "retired":
        return "retired"
    if then.ask(vested_percent, person):
        return "terminated_vested"
    assume(person.place_of("left"), "A one-year break in service ends 12 months after leaving.")
    return "nonvested_after_break" if add_years(last_day, 1) <= day else "nonvested_before_break"


def headcount_on(case: Case, day: date) -> PremiumHeadcount:
    """The case's own headcount, or else its census sorted into one."""
    if case.valuation.states("headcount"):
        return case.valuation.headcount
    groups: Counter[str | None] = Counter()
    for person in case.people:
        groups[_group_of(case, person, day)] += int(person.lives)
    counts: dict[str, object] = {name: count(lives) for name, lives in groups.items() if name}
    if groups["nonvested_before_break"]:
        counts["deemed_cash_out"] = case.valuation.premium.deemed_cash_out
    return PremiumHeadcount.model_validate(counts)


def counted_on(w: Working, case: Case, day: date) -> Quantity:
    if case.is_given(participant_count) and not case.valuation.states("headcount"):
        text = "The number of participants given is that of the PBGC's count date."
        assume("given.premium_participant_count", text)
        return case.ask(participant_count)
    return counting.premium_participant_count(w.part("count"), headcount_on(case, day))


def employees_listed(case: Case) -> Quantity | None:
    """The employees whom a headcount or a census shows on the first day of the plan year."""
    if case.valuation.states("headcount"):
        return case.valuation.headcount.employees
    if not case.facts.people:
        return None
    day = case.plan_year.start
    staff = (p for p in case.people if is_working(case, p, day) and is_with_employer(case, p))
    return count(sum(int(person.lives) for person in staff))


@stage("Participant count for PBGC premiums", topic="pbgc-premiums", gives=Count)
def premium_participant_count(w: Working, case: Case) -> Quantity:
    """A participant is counted, once, for as long as the plan has benefit liabilities for them."""
    last_year_end = add_days(case.plan_year.start, -1)
    return counted_on(
        w,
        case,
        case.facts.plan.effective or last_year_end if is_first_year(case) else last_year_end,
    )
