"""Whether a vesting schedule is fast enough."""

from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    FactError,
    Facts,
    Share,
    Whole,
    Working,
    rule,
)
from rules.figures.law import Law
from rules.model.plan.vesting_schedules import (
    SCHEDULES,
    ScheduleName,
    check_schedule,
    percent_after,
)


class VestingScheduleFacts(Facts):
    percent_by_years: dict[Whole, Share] = Field(min_length=1)
    """The vested percentage from each number of years of service."""
    top_heavy: bool = False
    """Whether the plan is top-heavy."""
    hybrid: bool = False
    """Whether this is a cash balance or pension equity plan."""

    @model_validator(mode="after")
    def _rises(self) -> Self:
        check_schedule(self.percent_by_years, "percent_by_years")
        return self


def _standards(facts: VestingScheduleFacts, law: Law) -> tuple[list[ScheduleName], str]:
    if not law.has_present_vesting_schedules:
        since = law.since("has_present_vesting_schedules")
        raise FactError("percent_by_years", f"can be tested only under the law of {since} or later")
    if facts.hybrid and law.has_hybrid_vesting:
        return ["three_year_cliff"], "IRC 411(a)(13)(B)"
    if facts.top_heavy:
        return ["three_year_cliff", "six_year_graded"], "IRC 416(b)(1)"
    return ["five_year_cliff", "seven_year_graded"], "IRC 411(a)(2)(A)"


@rule(
    "Minimum vesting schedules",
    topic="service-and-vesting",
    cites="IRC 411(a)(2)(A); IRC 411(a)(13)(B); IRC 416(b)(1)",
    example={"percent_by_years": {"3": "25%", "4": "50%", "5": "75%", "6": "100%"}},
)
def vesting_schedule_test(w: Working, facts: VestingScheduleFacts) -> bool:
    """A schedule must keep up with one and the same statutory schedule at every duration."""
    names, citation = _standards(facts, w.law)
    verdicts = []
    for name in names:
        part = w.part("standard", name, label=name.replace("_", " ").capitalize())
        rows = [
            {"years": years, "required": required, "plan": plan}
            for years, required in SCHEDULES[name].items()
            if (plan := percent_after(facts.percent_by_years, years)) < required
        ]
        part.note("shortfalls", rows)
        verdicts.append(part.step("met", not rows, citation, label="The requirement is met"))
    return w.step("passes", any(verdicts), label="The schedule is allowed")
