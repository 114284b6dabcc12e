"""Who is a highly compensated employee under IRC 414(q)."""

from typing import Literal

from pydantic import Field

from rules.core import (
    Count,
    Facts,
    Money,
    Quantity,
    Share,
    Unit,
    Working,
    ceil,
    count,
    dollars,
    floor,
    percent,
    round_nearest,
    rule,
    total,
)


class Worker(Facts):
    name: str
    """A person, or a group of employees who are alike."""
    headcount: Count = count(1)
    """How many employees this row stands for."""
    prior_year_pay: Money = dollars(0)
    """IRC 415 pay in the preceding year: zero for someone hired this year."""
    ownership: Share = percent(0)
    """The most of the employer owned at any time in this year or the preceding one."""
    family_ownership: Share = percent(0)
    """The share then owned by a spouse, children, grandchildren and parents."""
    left_out_of_count: bool = False
    """Under 21, under 6 months of service, part-time or seasonal in the preceding year."""
    employed_this_year: bool = True
    """False for someone who left before this year began."""


class HighlyCompensatedFacts(Facts):
    employees: list[Worker] = Field(min_length=1)
    """Everyone who worked in this year or the preceding one."""
    top_paid_group_election: bool = False
    """Whether the pay test is limited to the top 20% of employees."""
    top_paid_group_rounding: Literal["nearest", "up", "down"] = "nearest"
    """How the employer rounds the size of that group."""
    pay_threshold: Money | None = None
    """The threshold for the preceding year's pay: the published one if left out."""


def _top_paid_group_size(w: Working, facts: HighlyCompensatedFacts) -> Quantity:
    rows = [e.headcount for e in facts.employees if e.prior_year_pay and not e.left_out_of_count]
    counted = w.step("employees_counted", count(int(total(rows))), "IRC 414(q)(5)")
    fifth = percent(20) * counted
    if fifth != int(fifth):
        rounded = {"nearest": round_nearest(fifth, to=1), "up": ceil(fifth), "down": floor(fifth)}
        fifth = rounded[facts.top_paid_group_rounding]
    return w.step("top_paid_group_size", fifth, "IRC 414(q)(3)", unit=Unit.COUNT)


@rule(
    "Highly compensated employees",
    topic="coverage",
    example={
        "employees": [
            {"name": "Smith", "prior_year_pay": 240_000},
            {"name": "Jones", "prior_year_pay": 190_000},
            {"name": "Brown", "prior_year_pay": 80_000, "ownership": "10%"},
            {"name": "Others", "headcount": 2, "prior_year_pay": 60_000},
        ],
        "top_paid_group_election": True,
    },
)
def highly_compensated(w: Working, facts: HighlyCompensatedFacts) -> Quantity:
    """An HCE owned over 5% this year or last, or was paid over the threshold last year."""
    threshold = w.figure(
        "pay_threshold", "hce_threshold_414q", w.law_year - 1, given=facts.pay_threshold
    )
    size = int(_top_paid_group_size(w, facts)) if facts.top_paid_group_election else None
    paid_more, hces = 0, 0
    for worker in sorted(facts.employees, key=lambda each: each.prior_year_pay, reverse=True):
        part, heads = w.part("employee", worker.name, label=worker.name), int(worker.headcount)
        part.note("worker", worker)
        owned = part.step(
            "ownership",
            total(filter(None, [worker.ownership, worker.family_ownership]), unit=Unit.PERCENT),
        )
        is_owner = part.step("five_percent_owner", owned > percent(5), "IRC 414(q)(2)")
        over = part.step("over_threshold", worker.prior_year_pay > threshold)
        ranked_in = heads if size is None else min(heads, max(size - paid_more, 0))
        found = heads if is_owner else ranked_in if over else 0
        hces += int(part.step("hces", count(found if worker.employed_this_year else 0)))
        paid_more += heads
    return w.step("hce_count", count(hces), "IRC 414(q)(1)", label="Number of HCEs")
