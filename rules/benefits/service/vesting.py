"""The vested percentage and the vested benefit."""

from typing import Self

from pydantic import Field, model_validator

from rules.benefits.accrual.accrued_benefit import AccruedBenefitFacts, benefit_from
from rules.core import (
    Age,
    FactError,
    Money,
    Number,
    Quantity,
    Share,
    Whole,
    Working,
    dollars,
    excess,
    greatest,
    number,
    percent,
    rule,
)
from rules.model.people.life import Life
from rules.model.plan.vesting_schedules import (
    SCHEDULES,
    ScheduleName,
    TopHeavySchedule,
    check_schedule,
    percent_after,
)


class VestingFacts(Life):
    years_of_service: Number
    """Years of vesting service. A part year is ignored."""
    schedule: ScheduleName | None = None
    """The plan's schedule, if it is a standard one."""
    percent_by_years: dict[Whole, Share] = Field(default={})
    """Any other schedule: the vested percentage from each number of years."""
    top_heavy_schedule: TopHeavySchedule | None = None
    """If the plan is top-heavy, the faster schedule that it then uses."""
    hybrid: bool = False
    """Whether this is a cash balance or pension equity plan."""
    protected_percent: Share = percent(0)
    """The vested percentage reached before the schedule was last changed."""
    age: Number | None = None
    """The age reached while employed."""
    normal_retirement_age: Age = 65
    """The participant's normal retirement age."""
    plan_terminated: bool = False
    """Whether a full or partial termination affects the participant's funded benefit."""
    accrued_benefit: Money | None = None
    """The accrued benefit. With neither this nor its facts, the result is a percentage."""
    benefit: AccruedBenefitFacts | None = None
    """Instead of the accrued benefit: the facts from which to work it out."""
    top_heavy_minimum: Money | None = None
    """The top-heavy minimum benefit, in the same period as the accrued benefit."""
    employee_derived_benefit: Money = dollars(0)
    """The part of the accrued benefit that comes from the employee's contributions."""

    @model_validator(mode="after")
    def _one_schedule(self) -> Self:
        if bool(self.schedule) == bool(self.percent_by_years):
            raise FactError("schedule", "give either a standard schedule or percentages by years")
        check_schedule(self.percent_by_years, "percent_by_years")
        check_schedule({0: self.protected_percent}, "protected_percent")
        return self


def _vested_percent(w: Working, facts: VestingFacts) -> Quantity:
    years = w.step("vesting_years", number(int(facts.years_of_service)), "IRC 411(a)(4)")
    shares = []

    def at_least(name: str, share: Quantity, citation: str, when: str) -> None:
        shares.append(w.step(name, share, citation, label=f"Vested percentage {when}"))

    schedule = SCHEDULES[facts.schedule] if facts.schedule else facts.percent_by_years
    share = percent_after(schedule, years)
    at_least("schedule_percent", share, "IRC 411(a)(2)(A)", "on the plan's schedule")
    if facts.top_heavy_schedule:
        share = percent_after(SCHEDULES[facts.top_heavy_schedule], years)
        at_least("top_heavy_percent", share, "IRC 416(b)(1)", "on the top-heavy schedule")
    if facts.hybrid and w.law.has_hybrid_vesting:
        share = percent(100 if years >= w.law.hybrid_vesting_years else 0)
        at_least("hybrid_percent", share, "IRC 411(a)(13)(B)", "required of a hybrid plan")
    if share := facts.protected_percent:
        at_least("protected_percent", share, "IRC 411(a)(10)(A)", "before the amendment")
    if facts.age is not None and facts.age >= facts.normal_retirement_age:
        at_least("retirement_age_percent", percent(100), "IRC 411(a)", "at normal retirement age")
    if facts.plan_terminated:
        at_least("termination_percent", percent(100), "IRC 411(d)(3)", "on plan termination")
    return w.step("vested_percent", greatest(*shares), label="Vested percentage")


def employer_derived(w: Working, accrued: Quantity, own: Quantity) -> Quantity:
    rest = excess(accrued, over=own)
    return w.step("employer_derived", rest, "IRC 411(c)(1)", label="Employer-derived benefit")


def with_own_benefit(w: Working, accrued: Quantity, own: Quantity, share: Quantity) -> Quantity:
    """The vested benefit, of which the part from the employee's contributions is always vested."""
    vested = w.step("vested_employer_derived", share * employer_derived(w, accrued, own))
    return w.step("vested_benefit", own + vested, "IRC 411(a)(1)")


@rule(
    "Vested benefit",
    topic="service-and-vesting",
    cites="IRC 401(a)(17); IRC 411(a); IRC 411(a)(1); IRC 411(a)(2)(A); IRC 411(a)(4); "
    "IRC 411(a)(7)(A); IRC 411(a)(10)(A); IRC 411(a)(13)(B); IRC 411(b)(1)(C); "
    "IRC 411(b)(4)(C); IRC 411(c)(1); IRC 411(d)(3); IRC 416(b)(1); IRC 416(c)(1); "
    "26 CFR 1.401(a)(17)-1(b)(2); 26 CFR 1.401(a)(17)-1(b)(3)(ii); "
    "26 CFR 1.401(a)(17)-1(b)(3)(iii); 26 CFR 1.401(a)(17)-1(b)(4); "
    "29 CFR 2530.204-2(c)(1); 29 CFR 2530.204-2(d)",
    example={"years_of_service": 5, "schedule": "seven_year_graded", "accrued_benefit": 6_000},
)
def vesting(w: Working, facts: VestingFacts) -> Quantity:
    """The employer-derived benefit vests by the plan's schedule, unless the law vests it sooner."""
    if facts.accrued_benefit is None and facts.benefit is None:
        return _vested_percent(w, facts)
    accrued = benefit_from(w, "accrued_benefit", facts.accrued_benefit, facts.benefit)
    own = facts.employee_derived_benefit
    if own:
        accrued = employer_derived(w, accrued, own)
    if facts.top_heavy_minimum is not None:
        accrued = w.step(
            "benefit_with_minimum", greatest(accrued, facts.top_heavy_minimum), "IRC 416(c)(1)"
        )
    vested = _vested_percent(w, facts) * accrued
    if own:
        return w.step("vested_benefit", own + vested, "IRC 411(a)(1)")
    return w.step("vested_benefit", vested)
