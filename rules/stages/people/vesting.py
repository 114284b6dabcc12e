"""A person's vesting service, vested percentage and vested benefit."""

from rules.actuarial.dates import add_days, whole_years
from rules.benefits.accrual.accrued_benefit import accrued_benefit
from rules.benefits.accrual.employee_derived_benefit import employee_derived_benefit
from rules.benefits.service.elapsed_time_service import ElapsedTimeFacts, elapsed_time_service
from rules.benefits.service.normal_retirement_date import normal_retirement_date
from rules.benefits.service.vesting import VestingFacts, vesting, with_own_benefit
from rules.benefits.service.vesting_schedule_test import (
    VestingScheduleFacts,
    vesting_schedule_test,
)
from rules.benefits.service.vesting_service import vesting_service
from rules.core import FactError, Number, Quantity, Share, Working, count, dollars, number, percent
from rules.model.described import assume, need
from rules.model.people.age import at_turn_of_month, exact_age
from rules.model.people.person import Person
from rules.model.plan.terms import Plan
from rules.model.plan.vesting_schedules import SCHEDULES, TopHeavySchedule
from rules.model.resolver import Case, bind, stage
from rules.stages.people.amendments import changes_to
from rules.stages.people.career import service
from rules.stages.people.contributions import is_contributory
from rules.stages.people.periods import (
    elapsed_time_facts,
    employment,
    exclusions,
    plan_year_of,
    vesting_hours_facts,
    worked_until,
    year_start,
)
from rules.stages.people.top_heavy import is_top_heavy_now, last_top_heavy_year

_TOPIC = "service-and-vesting"


@bind(elapsed_time_service, "Vesting service by elapsed time", gives=Number, varies="while_working")
def _elapsed_time_service(case: Case, person: Person) -> ElapsedTimeFacts:
    if not employment(case, person):
        raise FactError(person.place_of("hired"), "is after the day in question")
    return elapsed_time_facts(case, person)


@stage(
    "Years of vesting service",
    topic=_TOPIC,
    gives=Number,
    varies="while_working",
    sources={"hours": "{person}.hours"},
)
def _vesting_service(w: Working, case: Case, person: Person) -> Quantity:
    """Vesting counts whole years of service with the employer, before entry as well as after."""
    if person.states("hired") and person.first_day(case.stated_day) > worked_until(case, person):
        return count(0)
    if person.counts_hours:
        return vesting_service(w.part("by_hours"), vesting_hours_facts(case, person))
    differs = person.states("rehires") or case.plan_for(person).service.states("part_years")
    if any(exclusions(case, person)) or (differs and not person.states("service")):
        return case.ask(elapsed_time_service, person)
    return count(int(case.ask(service, person)))


def _has_reached_retirement_age(case: Case, person: Person) -> bool:
    """Whether normal retirement age came while the person still worked."""
    plan, last_day = case.plan_for(person), worked_until(case, person)
    if not person.states("born", "age"):
        assume(person.place_of("born"), "No one of unstated age has reached normal retirement age.")
        return False
    age, latest = plan.normal_retirement_age, case.law.latest_normal_retirement_age
    if exact_age(person.birth_date(case.stated_day), last_day) < min(age, latest):
        return False
    if age <= latest and not plan.normal_retirement_anniversary:
        return True
    return case.ask(normal_retirement_date, person) <= at_turn_of_month(last_day)


def _protected_percent(case: Case, person: Person, top_heavy_until: int | None) -> Quantity:
    """The percentage reached under a faster schedule that has ceased to apply."""
    reached = [percent(0)]
    changes = changes_to(case, person, "vesting")
    if changes and changes[-1].before.plan_for(person).vesting.has_schedule:
        reached.append(changes[-1].when_made.ask(vested_percent, person))
    if top_heavy_until:
        last_day = add_days(year_start(case, top_heavy_until + 1), -1)
        reached.append(case.on(last_day).ask(vested_percent, person))
    if len(reached) > 1:
        assume("plan.vesting.schedule", "No one elects to stay on an earlier vesting schedule.")
    return max(reached)


def _is_vested_by_termination(case: Case, person: Person) -> bool:
    """Only a standard termination is sure to fund, and so to vest, every benefit."""
    ending = case.facts.termination
    if not (ending.states("kind") and ending.kind == "standard" and ending.date):
        return False
    years_gone = whole_years(worked_until(case, person), ending.date)
    return ending.date <= case.today and years_gone < case.law.breaks_for_parity


def _vested_in_full(w: Working, name: str, when: str, citation: str = "") -> Quantity:
    return w.step(name, percent(100), citation, label=f"Vested percentage {when}")


@stage("Vested percentage", topic=_TOPIC, gives=Share, varies="while_working")
def vested_percent(w: Working, case: Case, person: Person) -> Quantity:
    """The employer-derived benefit vests by the plan's schedule, unless the law vests it sooner."""
    plan = case.plan_for(person)
    knows_service = person.states("hired", "service", "participation") or person.counts_hours
    knows_service = knows_service or case.is_given(vesting_service, person)
    if not knows_service and person.status_on(case.today, case.stated_day) == "retired":
        return percent(100)
    is_old_enough = (
        plan.vesting.has_schedule or person.states("born", "age")
    ) and _has_reached_retirement_age(case, person)
    if is_old_enough and not (knows_service and plan.vesting.has_schedule):
        return _vested_in_full(
            w, "retirement_age_percent", "at normal retirement age", "IRC 411(a)"
        )
    if not plan.vesting.has_schedule:
        assume(plan.vesting.place_of("schedule"), "Everyone is fully vested.")
        return percent(100)
    faster, top_heavy_until = None, last_top_heavy_year(case, person)
    if top_heavy_until == plan_year_of(case, worked_until(case, person)):
        faster = plan.vesting.top_heavy_schedule or _top_heavy_counterpart(plan)
        top_heavy_until = None
    facts = VestingFacts(
        years_of_service=case.ask(vesting_service, person),
        percent_by_years=dict(plan.vesting.percentages),
        top_heavy_schedule=faster,
        hybrid=plan.is_hybrid,
        protected_percent=_protected_percent(case, person, top_heavy_until),
        plan_terminated=_is_vested_by_termination(case, person),
        age=number(plan.normal_retirement_age) if is_old_enough else None,
        normal_retirement_age=plan.normal_retirement_age,
    )
    return vesting(w.part("schedule"), facts)


def _top_heavy_counterpart(plan: Plan) -> TopHeavySchedule:
    is_cliff = len(plan.vesting.percentages) == 1
    text = f"A top-heavy plan vests on the slowest {'cliff' if is_cliff else 'graded'} schedule."
    assume(plan.vesting.place_of("top_heavy_schedule"), text)
    return "three_year_cliff" if is_cliff else "six_year_graded"


@stage("Vested accrued benefit", topic=_TOPIC, period="annual", varies="while_working")
def _vesting(w: Working, case: Case, person: Person) -> Quantity:
    """The vested benefit is the vested percentage of the accrued benefit."""
    share = case.ask(vested_percent, person)
    if is_contributory(case, person):
        accrued = case.ask(accrued_benefit, person)
        text = "Employee contributions buy no more than the accrued benefit."
        if share == 1:
            own = case.ask_or_assume(employee_derived_benefit, person, text=text)
        else:
            own = case.ask(employee_derived_benefit, person)
        return accrued if own is None else with_own_benefit(w, accrued, own, share)
    if not share:
        return w.step("vested_benefit", dollars(0))
    accrued = case.ask(accrued_benefit, person)
    return accrued if share == 1 else w.step("vested_benefit", share * accrued)


@bind(vesting_schedule_test, "Whether the vesting schedule is allowed", gives=bool)
def _vesting_schedule_test(case: Case) -> VestingScheduleFacts:
    plan = case.plan
    if not plan.vesting.has_schedule:
        need(plan.vesting.schedule)
    schedule, is_top_heavy = plan.vesting.percentages, is_top_heavy_now(case)
    if is_top_heavy and (faster := plan.vesting.top_heavy_schedule):
        schedule = SCHEDULES[faster]
    return VestingScheduleFacts(
        percent_by_years=dict(schedule), top_heavy=is_top_heavy, hybrid=plan.is_hybrid
    )
