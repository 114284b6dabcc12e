"""The 70% contribution decline that makes a partial withdrawal."""

from pydantic import Field

from rules.core import (
    FactError,
    Number,
    Unit,
    Working,
    Year,
    average,
    greatest,
    rule,
)
from rules.model.described import Described
from rules.model.events.withdrawal import in_year


class DeclineFacts(Described):
    base_units: dict[Year, Number] = Field(min_length=1)
    """The employer's contribution base units by plan year. A test takes eight years."""
    plan_year: Year | None = None
    """The year to test. Leave it out to find the first year that ends in a partial withdrawal."""
    retail_food: bool = False
    """Whether the plan has adopted the retail food industry's 35% decline."""


def _declined(w: Working, facts: DeclineFacts, year: int) -> bool:
    law, retail_food = w.law, facts.retail_food
    first = year - law.decline_testing_years + 1
    earliest = first - law.decline_base_years
    base = sorted(in_year(facts, "base_units", y) for y in range(earliest, first))
    tested = [in_year(facts, "base_units", y) for y in range(first, year + 1)]
    w.note("base_period", (earliest, first - 1))
    w.note("testing_period", (first, year))
    high = w.step("high_base_year", average(base[-law.decline_high_years :]), "ERISA 4205(b)(1)(B)")
    share = law.retail_food_decline_share if retail_food else law.decline_share
    threshold = w.step(
        "threshold",
        share * high,
        "ERISA 4205(c)(1)" if retail_food else "ERISA 4205(b)(1)(A)",
        unit=Unit.NUMBER,
        label="Most base units that count as a decline",
    )
    w.note("latest_units", tested[-1])
    highest = w.step("highest_tested", greatest(*tested), label="Most units in the testing period")
    return w.step("declined", bool(high) and highest <= threshold, label="There is a decline")


@rule(
    "70% contribution decline",
    topic="withdrawal-liability",
    cites="ERISA 4205(a)(1); ERISA 4205(b)(1)(A); ERISA 4205(b)(1)(B); ERISA 4205(c)(1)",
    example={
        "base_units": {
            str(year): units
            for year, units in enumerate([900, 1000, 950, 980, 700, 290, 250, 200], 2018)
        }
    },
)
def contribution_decline(w: Working, facts: DeclineFacts) -> bool | int:
    """Three straight years at 30% or less of the high base year are a partial withdrawal."""
    units = facts.base_units
    if facts.plan_year is not None:
        return _declined(w.part("test", facts.plan_year), facts, facts.plan_year)
    span = w.law.decline_base_years + w.law.decline_testing_years
    for year in range(min(units) + span - 1, max(units) + 1):
        if _declined(w.part("test", year), facts, year):
            return w.step("partial_withdrawal_year", year, "ERISA 4205(a)(1)")
    raise FactError("base_units", "show no decline in any year that has seven years before it")
