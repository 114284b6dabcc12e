"""The date on which a participant reaches normal retirement age for vesting and accrual."""

from datetime import date
from typing import Self

from pydantic import model_validator

from rules.actuarial.dates import add_years
from rules.core import (
    Age,
    Date,
    FactError,
    Whole,
    Working,
    rule,
)
from rules.model.people.life import Life


class NormalRetirementFacts(Life):
    birth_date: Date
    """The participant's date of birth."""
    participation_date: Date | None = None
    """The date of entry into the plan, needed with an anniversary or an age over 65."""
    plan_age: Age = 65
    """The age in the plan's definition."""
    plan_anniversary: Age = 0
    """The anniversary of entry that the plan's definition also requires, if any."""
    plan_year_start_month: Whole = 1
    """The month in which the plan year begins."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if not 1 <= self.plan_year_start_month <= 12:
            raise FactError("plan_year_start_month", "must be from 1 to 12")
        return self


@rule(
    "Normal retirement age",
    topic="service-and-vesting",
    cites="IRC 411(a)(8)(A); IRC 411(a)(8)(B); 26 CFR 1.411(a)-7(b)(1)",
    example={"birth_date": "1962-04-01", "participation_date": "2024-07-01", "plan_age": 68},
)
def normal_retirement_date(w: Working, facts: NormalRetirementFacts) -> date:
    """Normal retirement age is the plan's, but no later than 65 or five years of participation."""
    born, entered = facts.birth_date, facts.participation_date
    years, age = w.law.normal_retirement_anniversary, w.law.latest_normal_retirement_age
    if entered is None and (facts.plan_anniversary or facts.plan_age > age):
        raise FactError("participation_date", "is needed")
    by_plan = add_years(born, facts.plan_age)
    if entered:
        by_plan = max(by_plan, add_years(entered, facts.plan_anniversary))
    by_plan = w.step("plan_date", by_plan, "IRC 411(a)(8)(A)", label="Date under the plan's terms")
    if entered is None:
        return w.step("normal_retirement_date", by_plan)
    year_began = date(entered.year, facts.plan_year_start_month, 1)
    if year_began > entered:
        year_began = add_years(year_began, -1)
    began = w.step(
        "participation_began",
        year_began,
        "26 CFR 1.411(a)-7(b)(1)",
        label="Date on which participation is treated as beginning",
    )
    anniversary = w.step("anniversary", add_years(began, years), label="Statutory anniversary")
    at_65 = w.step("age_65", add_years(born, age), label=f"{age}th birthday")
    latest = w.step(
        "latest_date",
        max(at_65, anniversary),
        "IRC 411(a)(8)(B)",
        label="Latest normal retirement date allowed",
    )
    return w.step("normal_retirement_date", min(by_plan, latest))
