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
    rule,
    total,
)
from rules.nondiscrimination.coverage.workforce import WorkforceFacts, headcount


@rule(
    "Minimum participation",
    topic="coverage",
    cites="IRC 401(a)(26)(A); IRC 401(a)(26)(B); 26 CFR 1.410(b)-6; 26 CFR 1.410(b)-6(b); "
    "26 CFR 1.410(b)-6(b)(3); 26 CFR 1.410(b)-6(c); 26 CFR 1.410(b)-6(d); "
    "26 CFR 1.410(b)-6(e); 26 CFR 1.410(b)-6(f)",
    example={"nonexcludable_hces": 6, "nonexcludable_nhces": 67, "benefiting_nhces": 25},
)
def minimum_participation(w: Working, facts: WorkforceFacts) -> Quantity:
    """A defined benefit plan must benefit 50 employees or, if fewer, 40% of them but at least 2."""
    heads = headcount(w, facts)
    employees = total(filter(None, [heads.hces, heads.nhces]))
    employees = w.step("nonexcludable_employees", employees, "IRC 401(a)(26)(B)")
    share = w.step(
        "forty_percent",
        ceil(w.law.participation_share * employees),
        unit=Unit.COUNT,
        label=f"{w.law.participation_share} of employees, rounded up",
    )
    if employees >= w.law.participation_fewest > 1:
        share = greatest(share, count(w.law.participation_fewest))
    required = w.step(
        "required",
        least(count(w.law.participation_enough), share),
        "IRC 401(a)(26)(A)",
        label="Employees who must benefit",
    )
    benefiting = total(
        filter(None, [heads.benefiting_hces, heads.benefiting_nhces]), unit=Unit.COUNT
    )
    if benefiting:
        benefiting = w.step("benefiting_employees", benefiting)
        w.step("additional_employees", excess(required, over=benefiting))
        w.step("passes", benefiting >= required)
    return required
