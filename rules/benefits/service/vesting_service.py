"""Years of vesting service in a plan that counts hours."""

from typing import Self

from pydantic import Field, model_validator

from rules.core import (
    Date,
    FactError,
    Factor,
    Number,
    Quantity,
    Whole,
    Working,
    Year,
    count,
    least,
    number,
    rule,
)
from rules.figures.law import Law
from rules.model.people.life import Life

_HOURS_IN_A_YEAR = 366 * 24


class VestingServiceFacts(Life):
    hours: dict[Year, Number] = Field(min_length=1)
    """Hours of service by calendar year. A year left out in between has none."""
    birth_date: Date | None = None
    """Give this if the plan leaves out years before age 18."""
    plan_effective_year: Year | None = None
    """Give this if the plan leaves out years before it, or a predecessor plan, began."""
    years_declined: list[Year] = Field(default=[])
    """Years left out because the employee declined to make mandatory contributions."""
    parental_leave_hours: dict[Year, Number] = Field(default={})
    """Hours missed for a birth or adoption, by the year in which the absence began."""
    rule_of_parity: bool = True
    """Whether the plan erases a nonvested participant's service after a long run of breaks."""
    one_year_holdout: bool = False
    """Whether service before a break is held back until a year of service follows it."""
    years_to_first_vest: Whole = 5
    """The years of service at which the plan's schedule first gives any vesting."""
    hours_for_year: Factor = number(1000)
    """The hours for a year of service: 870 or 750 under an equivalency."""
    hours_for_break: Number = number(500)
    """A year with no more hours than this is a break: 435 or 375 under an equivalency."""

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if any(hours > _HOURS_IN_A_YEAR for hours in self.hours.values()):
            raise FactError("hours", "has more hours than there are in a year")
        if self.hours_for_break >= self.hours_for_year:
            raise FactError("hours_for_break", "must be fewer than the hours for a year")
        return self


def _parental_credits(law: Law, facts: VestingServiceFacts) -> dict[int, Quantity]:
    """The hours go to the year the absence begins if they prevent a break, else to the next."""
    credited: dict[int, Quantity] = {}
    for year, missed in sorted(facts.parental_leave_hours.items()):
        hours = least(missed, law.most_parental_leave_hours)
        has = facts.hours.get(year, number(0)) + credited.get(year, 0)
        target = year if has <= facts.hours_for_break < has + hours else year + 1
        credited[target] = number((hours + credited.get(target, 0)).value)
    return credited


def _exclusion(facts: VestingServiceFacts, year: int, first_age: int) -> str | None:
    # The year of the birthday itself may not be left out: 26 CFR 1.411(a)-5(b)(1)(iii).
    if facts.birth_date and year < facts.birth_date.year + first_age:
        return "too_young"
    if facts.plan_effective_year and year < facts.plan_effective_year:
        return "before_plan"
    return "declined" if year in facts.years_declined else None


def status_by_year(law: Law, facts: VestingServiceFacts) -> dict[int, str]:
    """Whether each year counts, and if not, why."""
    first_age, parental = law.first_vesting_age, _parental_credits(law, facts)
    status: dict[int, str] = {}
    standing: list[int] = []
    breaks, held_out = 0, False
    for year in range(min(facts.hours), max(facts.hours) + 1):
        hours = facts.hours.get(year, number(0))
        if hours + parental.get(year, 0) <= facts.hours_for_break:
            status[year], breaks, held_out = "break", breaks + 1, facts.one_year_holdout
            vested = sum(status[y] == "counted" for y in standing) >= facts.years_to_first_vest
            long_enough = breaks >= max(law.breaks_for_parity, len(standing))
            if facts.rule_of_parity and long_enough and not vested:
                status |= {y: "parity" for y in standing if status[y] == "counted"}
                standing = []
        elif hours >= facts.hours_for_year:
            status[year] = _exclusion(facts, year, first_age) or "counted"
            breaks, held_out = 0, False
            standing.append(year)
        else:
            status[year] = "parental" if hours <= facts.hours_for_break else "short"
            breaks = 0
    if held_out:
        status |= {year: "held_out" for year in standing if status[year] == "counted"}
    return status


@rule(
    "Vesting service by hours",
    topic="service-and-vesting",
    cites="IRC 411(a)(4); IRC 411(a)(5)(A); IRC 411(a)(6); IRC 411(a)(6)(A)",
    example={
        "birth_date": "2002-06-01",
        "hours": {"2019": 1100, "2020": 1200, "2021": 400, "2022": 900, "2023": 2000},
    },
)
def vesting_service(w: Working, facts: VestingServiceFacts) -> Quantity:
    """Every year of 1,000 hours counts for vesting, unless the Code lets the plan leave it out."""
    if facts.hours_for_year > (most := w.law.hours_for_year_of_service):
        raise FactError("hours_for_year", f"cannot be more than {most} for vesting")
    status = status_by_year(w.law, facts)
    w.note("status", status)
    w.note("parental_hours", _parental_credits(w.law, facts))

    def years_that_are(*kinds: str) -> Quantity:
        return count(sum(kind in kinds for kind in status.values()))

    left_out = years_that_are("too_young", "before_plan", "declined", "parity", "held_out")
    worked = count(sum(hours >= facts.hours_for_year for hours in facts.hours.values()))
    worked = w.step("years_worked", worked, "IRC 411(a)(5)(A)", label="Years with enough hours")
    left_out = w.step("years_left_out", left_out, "IRC 411(a)(4)")
    return w.step("vesting_years", worked - left_out, label="Years of vesting service")
