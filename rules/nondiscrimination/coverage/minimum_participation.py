"""The minimum participation rule of IRC 401(a)(26)."""

from rules.core import (
    Quantity,
    Unit,
    Working,
    ceil,
    count,
    excess,
    greatest,
    least,
    percent,
    rule,
    total,
)
from rules.nondiscrimination.coverage.workforce import WorkforceFacts, headcount

# Before 1997 there was no floor of two employees.
_FIRST_YEAR_OF_FLOOR = 1997


@rule(
    "Minimum participation",
    topic="coverage",
    example={"nonexcludable_hces": 6, "nonexcludable_nhces": 67, "benefiting_nhces": 25},
)
def minimum_participation(w: Working, facts: WorkforceFacts) -> Quantity:
    """A defined benefit plan must benefit 50 employees or, if fewer, 40% of them but at least 2."""
    heads = headcount(w, facts)
    employees = total(filter(None, [heads.hces, heads.nhces]))
    employees = w.step("nonexcludable_employees", employees, "IRC 401(a)(26)(B)")
    share = w.step(
        "forty_percent",
        ceil(percent(40) * employees),
        unit=Unit.COUNT,
        label="40% of employees, rounded up",
    )
    if employees > 1 and w.law_year >= _FIRST_YEAR_OF_FLOOR:
        share = greatest(share, count(2))
    required = w.step(
        "required", least(count(50), share), "IRC 401(a)(26)(A)", label="Employees who must benefit"
    )
    benefiting = total(
        filter(None, [heads.benefiting_hces, heads.benefiting_nhces]), unit=Unit.COUNT
    )
    if benefiting:
        benefiting = w.step("benefiting_employees", benefiting)
        w.step("additional_employees", excess(required, over=benefiting))
        w.step("passes", benefiting >= required)
    return required
