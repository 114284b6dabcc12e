"""Covered compensation: the 35-year average of Social Security wage bases."""

from pydantic import Field

from rules.core import (
    FactError,
    Facts,
    Money,
    Quantity,
    Unit,
    Working,
    Year,
    count,
    looked_up,
    round_down,
    round_nearest,
    rule,
    total,
)
from rules.model.plan.disparity import TableRounding
from rules.nondiscrimination.disparity.disparity_factors import social_security_retirement_age

_CITATION = "26 CFR 1.401(l)-1(c)(7)"


class CoveredCompensationFacts(Facts):
    birth_year: Year
    """The employee's year of birth."""
    plan_year: Year | None = None
    """The year in which the plan year begins: the law year if left out."""
    rounding: TableRounding = "down_to_12"
    """The published tables round down to a multiple of $12, or to the nearest $3,000."""
    wage_bases: dict[Year, Money] = Field(default={})
    """Wage bases to use instead of the published ones, by year."""
    earlier_wage_base_total: Money | None = None
    """The sum of the wage bases in the 35-year period before the plan year, if it is given."""


@rule(
    "Covered compensation",
    topic="permitted-disparity",
    cites="IRC 401(l)(5)(E); IRC 401(l)(5)(E)(i); IRC 401(l)(5)(E)(ii); IRC 415(b)(8); "
    "26 CFR 1.401(l)-1(c)(7)",
    example={"birth_year": 1970},
)
def covered_compensation(w: Working, facts: CoveredCompensationFacts) -> Quantity:
    """The average of the 35 wage bases to Social Security retirement age, with no future rise."""
    year, years = facts.plan_year or w.law_year, w.law.covered_compensation_years
    if facts.birth_year > year:
        raise FactError("birth_year", "is after the plan year")

    def wage_base(part: Working, when: int) -> Quantity:
        return part.figure("wage_base", "ss_wage_base", when, given=facts.wage_bases.get(when))

    age = w.step(
        "social_security_retirement_age",
        social_security_retirement_age(facts.birth_year),
        "IRC 415(b)(8)",
        label="Social Security retirement age",
    )
    last = w.step("last_year", facts.birth_year + age, "IRC 401(l)(5)(E)(i)")
    first = w.step("first_year", last - years + 1)
    earlier = range(first, min(year, last + 1))
    w.note("earlier_years", earlier)
    past = facts.earlier_wage_base_total
    if past is None:
        bases = total(wage_base(w.part("year", when), when) for when in earlier)
        past = looked_up(bases.value, Unit.MONEY)
    terms = [w.step("earlier_wage_base_total", past)] if earlier else []
    if len(earlier) < years:
        level = w.step("years_at_current_base", count(years - len(earlier)), "IRC 401(l)(5)(E)(ii)")
        terms.append(level * wage_base(w, year))
    mean: Quantity = w.step("unrounded_average", total(terms) / years, places=2)
    rounded = {
        "down_to_12": round_down(mean, to=12),
        "nearest_3000": round_nearest(mean, to=3000),
        "none": mean,
    }
    return w.step("covered_compensation", rounded[facts.rounding], _CITATION)
