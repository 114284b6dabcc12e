"""A rate group under the general test of IRC 401(a)(4)."""

from fractions import Fraction

from pydantic import Field

from rules.core import FactError, Quantity, Rate, Working, count, least, rule
from rules.figures.law import Law
from rules.nondiscrimination.amounts.rate_group_sizes import GroupSize, Rates, rate_group_sizes
from rules.nondiscrimination.amounts.rate_grouping import Spread
from rules.nondiscrimination.amounts.testing_rates import (
    RatedEmployee,
    TestingMethod,
    employee_part,
    heads_of,
    split,
    testing_rate,
    with_disparity,
)
from rules.nondiscrimination.coverage.nhce_concentration import harbors
from rules.nondiscrimination.coverage.ratio_percentage import nhces_to_add, reaches
from rules.nondiscrimination.coverage.workforce import CoverageCount


class RateGroupFacts(TestingMethod):
    employees: list[RatedEmployee]
    """Every nonexcludable employee, including those who do not benefit."""
    tested_hce: str | None = None
    """The HCE whose rate group is wanted. If left out, the group with the lowest ratio."""
    ratio_only: bool = False
    """Stop at the group's ratio percentage, without testing it."""
    grouping_midpoints: list[Rate] = Field(default=[])
    """Midpoints at which normal or allocation rates are grouped, over the widest range allowed."""
    most_valuable_midpoints: list[Rate] = Field(default=[])
    """The same for most valuable accrual rates."""


def _both_rates(
    w: Working, employee: RatedEmployee, facts: RateGroupFacts
) -> tuple[Quantity, Quantity]:
    normal = testing_rate(w, employee, facts, with_deferrals=False)
    valuable = employee.most_valuable_rate
    if valuable is None:
        return normal, normal
    if w.find("dc_rate"):
        valuable = valuable + w.amount("dc_rate")
    if facts.imputes_disparity and w.find("testing_pay"):
        valuable = with_disparity(
            w.part("most_valuable"), valuable, employee, facts, w.amount("testing_pay")
        )
    return normal, w.step("most_valuable_rate", valuable)


def _grouped(law: Law, facts: RateGroupFacts, rates: Rates, parts: dict[str, Working]) -> Rates:
    points = law.accrual_grouping_points
    valuable_spread = Spread(law.valuable_rate_grouping_share, points)
    if facts.basis == "benefits":
        citation = "26 CFR 1.401(a)(4)-3(d)(3)(ii)"
    else:
        points, citation = law.allocation_grouping_points, "26 CFR 1.401(a)(4)-2(c)(2)(v)"
    spread = Spread(law.rate_grouping_share, points)
    spread.check("grouping_midpoints", facts.grouping_midpoints)
    valuable_spread.check("most_valuable_midpoints", facts.most_valuable_midpoints)
    two_rates = facts.most_valuable_midpoints or any(
        each.most_valuable_rate is not None for each in facts.employees
    )
    grouped = {}
    for name, (normal, valuable) in rates.items():
        rate = spread.grouped(normal, facts.grouping_midpoints)
        rate = best = parts[name].step("grouped_rate", rate, citation)
        if two_rates:
            best = valuable_spread.grouped(valuable, facts.most_valuable_midpoints)
            best = parts[name].step("grouped_most_valuable_rate", best, citation)
        grouped[name] = rate, best
    return grouped


def _tested_hce(w: Working, facts: RateGroupFacts, rates: Rates) -> str:
    sizes = rate_group_sizes(facts.employees, rates)
    candidates = [name for name in sizes if facts.tested_hce in (None, name)]
    if not candidates:
        raise FactError("tested_hce", "must be an HCE who benefits under the plan")
    weakest_first = sorted(
        candidates, key=lambda name: Fraction(sizes[name].nhces, sizes[name].hces)
    )
    w.note("sizes", {name: sizes[name] for name in weakest_first})
    return weakest_first[0]


def group_ratio(heads: CoverageCount) -> Quantity:
    return (heads.benefiting_nhces / heads.nhces) / (heads.benefiting_hces / heads.hces)


def _classification(w: Working, heads: CoverageCount, plan: CoverageCount, ratio: Quantity) -> None:
    limits = harbors(w, heads.hces, heads.nhces)
    midpoint = w.step(
        "midpoint", (limits.safe + limits.unsafe) / 2, label="Midpoint of the harbors"
    )
    plan_ratio = w.step("plan_ratio_percentage", group_ratio(plan))
    threshold = w.step(
        "threshold",
        least(midpoint, plan_ratio),
        "26 CFR 1.401(a)(4)-2(c)(3)(ii)",
        label="Ratio that the rate group needs",
    )
    if not w.step("passes_classification", ratio >= threshold or reaches(w, ratio, threshold)):
        nhces_to_add(w, heads, threshold)


def heads_in(plan: CoverageCount, size: GroupSize) -> CoverageCount:
    return CoverageCount(plan.hces, plan.nhces, count(size.hces), count(size.nhces))


def coverage_of_group(w: Working, heads: CoverageCount, plan: CoverageCount | None) -> Quantity:
    """A rate group's ratio percentage and, with the plan's own count, whether it is enough."""
    ratio = w.step("ratio_percentage", group_ratio(heads), "26 CFR 1.401(a)(4)-2(c)(3)(i)")
    if plan and not w.step("passes_ratio_test", reaches(w, ratio, w.law.coverage_ratio)):
        _classification(w, heads, plan, ratio)
    return ratio


@rule(
    "Rate group",
    topic="nondiscrimination",
    cites="IRC 401(a)(17); IRC 401(l)(5)(E); 26 CFR 1.401(a)(4)-2(c)(1); "
    "26 CFR 1.401(a)(4)-2(c)(2)(v); 26 CFR 1.401(a)(4)-2(c)(3)(i); "
    "26 CFR 1.401(a)(4)-2(c)(3)(ii); 26 CFR 1.401(a)(4)-3(c)(1); "
    "26 CFR 1.401(a)(4)-3(d)(3)(ii); 26 CFR 1.401(a)(4)-7(b); 26 CFR 1.401(a)(4)-7(c); "
    "26 CFR 1.401(a)(4)-7(c)(4)(iii); 26 CFR 1.401(a)(4)-8(b)(2); "
    "26 CFR 1.401(a)(4)-8(c)(2); 26 CFR 1.410(b)-4(c)(4)(i); 26 CFR 1.410(b)-4(c)(4)(ii); "
    "26 CFR 1.410(b)-4(c)(4)(iii)",
    example={
        "employees": [
            {"name": "Smith", "hce": True, "rate": "2%", "most_valuable_rate": "2.6%"},
            {"name": "Jones", "hce": True, "rate": "1.5%", "most_valuable_rate": "2%"},
            {"name": "Office", "headcount": 3, "rate": "2.1%", "most_valuable_rate": "2.8%"},
            {"name": "Plant", "headcount": 9, "rate": "1.6%", "most_valuable_rate": "3%"},
        ]
    },
)
def rate_group(w: Working, facts: RateGroupFacts) -> Quantity:
    """An HCE and everyone with rates at least as high must satisfy IRC 410(b) as a group."""
    hces, nhces = split(facts.employees)
    parts = {each.name: employee_part(w, each) for each in facts.employees}
    rates: Rates = {
        each.name: _both_rates(parts[each.name], each, facts) for each in facts.employees
    }
    if facts.grouping_midpoints or facts.most_valuable_midpoints:
        rates = _grouped(w.law, facts, rates, parts)
    w.note("tested", tested := _tested_hce(w, facts, rates))
    citation = (
        "26 CFR 1.401(a)(4)-3(c)(1)" if facts.basis == "benefits" else "26 CFR 1.401(a)(4)-2(c)(1)"
    )
    members = []
    for each in facts.employees:
        is_member = all(
            own >= bar for own, bar in zip(rates[each.name], rates[tested], strict=True)
        )
        if parts[each.name].step("in_rate_group", is_member, citation):
            members.append(each)
    heads = CoverageCount(
        w.step("nonexcludable_hces", heads_of(hces)),
        w.step("nonexcludable_nhces", heads_of(nhces)),
        w.step("hces_in_group", heads_of([each for each in members if each.hce])),
        w.step("nhces_in_group", heads_of([each for each in members if not each.hce])),
    )
    in_plan = (heads_of([e for e in group if any(rates[e.name])]) for group in (hces, nhces))
    w.note("plan", plan := CoverageCount(heads.hces, heads.nhces, *in_plan))
    w.note("ratios", {n: group_ratio(heads_in(plan, size)) for n, size in w.notes["sizes"].items()})
    return coverage_of_group(w, heads, None if facts.ratio_only else plan)
