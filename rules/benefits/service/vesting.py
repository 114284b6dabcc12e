"""The vested percentage and the vested benefit."""

from typing import Literal, Self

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
    check_schedule,
    percent_after,
)

_HYBRID_VESTING_BEGINS = 2008


class VestingFacts(Life):
    years_of_service: Number
    """Years of vesting service. A part year is ignored."""
    schedule: ScheduleName | None = None
    """The plan's schedule, if it is a standard one."""
    percent_by_years: dict[Whole, Share] = Field(default={})
    """Any other schedule: the vested percentage from each number of years."""
    top_heavy_schedule: Literal["three_year_cliff", "six_year_graded"] | None = None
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
    schedule = SCHEDULES[facts.schedule] if facts.schedule else facts.percent_by_years
    shares = [
        w.step(
            "schedule_percent",
            percent_after(schedule, years),
            "IRC 411(a)(2)(A)",
            label="Vested percentage on the plan's schedule",
        )
    ]
    if facts.top_heavy_schedule:
        faster = percent_after(SCHEDULES[facts.top_heavy_schedule], years)
        shares.append(
            w.step(
                "top_heavy_percent",
                faster,
                "IRC 416(b)(1)",
                label="Vested percentage on the top-heavy schedule",
            )
        )
    if facts.hybrid and w.law_year >= _HYBRID_VESTING_BEGINS:
        faster = percent_after(SCHEDULES["three_year_cliff"], years)
        shares.append(
            w.step(
                "hybrid_percent",
                faster,
                "IRC 411(a)(13)(B)",
                label="Vested percentage required of a hybrid plan",
            )
        )
    if facts.protected_percent:
        shares.append(
            w.step(
                "protected_percent",
                facts.protected_percent,
                "IRC 411(a)(10)(A)",
                label="Vested percentage before the amendment",
            )
        )
    if facts.age is not None and facts.age >= facts.normal_retirement_age:
        shares.append(
            w.step(
                "retirement_age_percent",
                percent(100),
                "IRC 411(a)",
                label="Vested percentage at normal retirement age",
            )
        )
    if facts.plan_terminated:
        shares.append(
            w.step(
                "termination_percent",
                percent(100),
                "IRC 411(d)(3)",
                label="Vested percentage on plan termination",
            )
        )
    return w.step("vested_percent", greatest(*shares), label="Vested percentage")


@rule(
    "Vested benefit",
    topic="service-and-vesting",
    example={"years_of_service": 5, "schedule": "seven_year_graded", "accrued_benefit": 6_000},
)
def vesting(w: Working, facts: VestingFacts) -> Quantity:
    """The employer-derived benefit vests by the plan's schedule, unless the law vests it sooner."""
    if facts.accrued_benefit is None and facts.benefit is None:
        return _vested_percent(w, facts)
    accrued = benefit_from(w, "accrued_benefit", facts.accrued_benefit, facts.benefit)
    own = facts.employee_derived_benefit
    if own:
        accrued = w.step(
            "employer_derived",
            excess(accrued, over=own),
            "IRC 411(c)(1)",
            label="Employer-derived benefit",
        )
    if facts.top_heavy_minimum is not None:
        accrued = w.step(
            "benefit_with_minimum", greatest(accrued, facts.top_heavy_minimum), "IRC 416(c)(1)"
        )
    vested = _vested_percent(w, facts) * accrued
    if own:
        return w.step("vested_benefit", own + vested, "IRC 411(a)(1)")
    return w.step("vested_benefit", vested)
