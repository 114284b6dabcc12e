"""A rate group under the general test of IRC 401(a)(4)."""

from pydantic import Field

from rules.core import FactError, Quantity, Rate, Working, least, rule
from rules.nondiscrimination.amounts.rate_grouping import (
    ALLOCATION_SPREAD,
    MOST_VALUABLE_SPREAD,
    NORMAL_SPREAD,
)
from rules.nondiscrimination.amounts.testing_rates import (
    Employee,
    TestingMethod,
    employee_part,
    heads_of,
    split,
    testing_rate,
    with_disparity,
)
from rules.nondiscrimination.coverage.nhce_concentration import harbors
from rules.nondiscrimination.coverage.ratio_percentage import SEVENTY, nhces_to_add, reaches
from rules.nondiscrimination.coverage.workforce import Headcount

Rates = dict[str, tuple[Quantity, Quantity]]


class RateGroupFacts(TestingMethod):
    employees: list[Employee]
    """Every nonexcludable employee, including those who do not benefit."""
    tested_hce: str | None = None
    """The HCE whose rate group is wanted. If left out, the group with the lowest ratio."""
    ratio_only: bool = False
    """Stop at the group's ratio percentage, without testing it."""
    grouping_midpoints: list[Rate] = Field(default=[])
    """Midpoints at which normal or allocation rates are grouped, over the widest range allowed."""
    most_valuable_midpoints: list[Rate] = Field(default=[])
    """The same for most valuable accrual rates."""


def _both_rates(w: Working, employee: Employee, facts: RateGroupFacts) -> tuple[Quantity, Quantity]:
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


def _grouped(facts: RateGroupFacts, rates: Rates, parts: dict[str, Working]) -> Rates:
    if facts.basis == "benefits":
        spread, citation = NORMAL_SPREAD, "26 CFR 1.401(a)(4)-3(d)(3)(ii)"
    else:
        spread, citation = ALLOCATION_SPREAD, "26 CFR 1.401(a)(4)-2(c)(2)(v)"
    spread.check("grouping_midpoints", facts.grouping_midpoints)
    MOST_VALUABLE_SPREAD.check("most_valuable_midpoints", facts.most_valuable_midpoints)
    two_rates = facts.most_valuable_midpoints or any(
        each.most_valuable_rate is not None for each in facts.employees
    )
    grouped = {}
    for name, (normal, valuable) in rates.items():
        rate = spread.grouped(normal, facts.grouping_midpoints)
        rate = best = parts[name].step("grouped_rate", rate, citation)
        if two_rates:
            best = MOST_VALUABLE_SPREAD.grouped(valuable, facts.most_valuable_midpoints)
            best = parts[name].step("grouped_most_valuable_rate", best, citation)
        grouped[name] = rate, best
    return grouped


def _is_member(employee: Employee, hce: Employee, rates: Rates) -> bool:
    return all(own >= bar for own, bar in zip(rates[employee.name], rates[hce.name], strict=True))


def _tested_hce(facts: RateGroupFacts, rates: Rates) -> Employee:
    hces, nhces = split(facts.employees)
    candidates = [
        hce for hce in hces if any(rates[hce.name]) and facts.tested_hce in (None, hce.name)
    ]
    if not candidates:
        raise FactError("tested_hce", "must be an HCE who benefits under the plan")

    def nhces_for_each_hce(hce: Employee) -> Quantity:
        low, high = ([e for e in group if _is_member(e, hce, rates)] for group in (nhces, hces))
        return heads_of(low) / heads_of(high)

    return min(candidates, key=nhces_for_each_hce)


def _classification(w: Working, heads: Headcount, plan: Headcount, ratio: Quantity) -> None:
    limits = harbors(w, heads.hces, heads.nhces)
    midpoint = w.step(
        "midpoint", (limits.safe + limits.unsafe) / 2, label="Midpoint of the harbors"
    )
    plan_ratio = w.step(
        "plan_ratio_percentage",
        (plan.benefiting_nhces / plan.nhces) / (plan.benefiting_hces / plan.hces),
    )
    threshold = w.step(
        "threshold",
        least(midpoint, plan_ratio),
        "26 CFR 1.401(a)(4)-2(c)(3)(ii)",
        label="Ratio that the rate group needs",
    )
    if not w.step("passes_classification", ratio >= threshold or reaches(ratio, threshold)):
        nhces_to_add(w, heads, threshold)


@rule(
    "Rate group",
    topic="nondiscrimination",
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
    rates = {each.name: _both_rates(parts[each.name], each, facts) for each in facts.employees}
    if facts.grouping_midpoints or facts.most_valuable_midpoints:
        rates = _grouped(facts, rates, parts)
    tested = _tested_hce(facts, rates)
    w.note("tested", tested.name)
    citation = (
        "26 CFR 1.401(a)(4)-3(c)(1)" if facts.basis == "benefits" else "26 CFR 1.401(a)(4)-2(c)(1)"
    )
    members = [
        each
        for each in facts.employees
        if parts[each.name].step("in_rate_group", _is_member(each, tested, rates), citation)
    ]
    heads = Headcount(
        w.step("nonexcludable_hces", heads_of(hces)),
        w.step("nonexcludable_nhces", heads_of(nhces)),
        w.step("hces_in_group", heads_of([each for each in members if each.hce])),
        w.step("nhces_in_group", heads_of([each for each in members if not each.hce])),
    )
    ratio = (heads.benefiting_nhces / heads.nhces) / (heads.benefiting_hces / heads.hces)
    ratio = w.step("ratio_percentage", ratio, "26 CFR 1.401(a)(4)-2(c)(3)(i)")
    if not facts.ratio_only and not w.step("passes_ratio_test", reaches(ratio, SEVENTY)):
        in_plan = (heads_of([e for e in group if any(rates[e.name])]) for group in (hces, nhces))
        _classification(w, heads, Headcount(heads.hces, heads.nhces, *in_plan), ratio)
    return ratio
