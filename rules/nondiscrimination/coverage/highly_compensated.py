"""Who is a highly compensated employee under IRC 414(q)."""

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
from rules.model.people.rows import highest_paid
from rules.model.plan.testing import Rounding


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
    top_paid_group_rounding: Rounding = "nearest"
    """How the employer rounds the size of that group."""
    pay_threshold: Money | None = None
    """The threshold for the preceding year's pay: the published one if left out."""


def size_of_top_paid_group(w: Working, employees: int, rounding: Rounding) -> Quantity:
    share: Quantity = w.law.top_paid_group_share * w.step(
        "employees_counted", count(employees), "IRC 414(q)(5)"
    )
    if share != int(share):
        rounded = {"nearest": round_nearest(share, to=1), "up": ceil(share), "down": floor(share)}
        share = rounded[rounding]
    return w.step("top_paid_group_size", share, "IRC 414(q)(3)", unit=Unit.COUNT)


def hce_tests(
    w: Working, owned: Quantity, prior_year_pay: Quantity, threshold: Quantity
) -> tuple[bool, bool]:
    """Whether the test of ownership is met, and whether that of pay is."""
    is_owner = w.step("ownership", owned) > w.law.hce_ownership
    return (
        w.step("five_percent_owner", is_owner, "IRC 414(q)(2)"),
        w.step("over_threshold", prior_year_pay > threshold),
    )


@rule(
    "Highly compensated employees",
    topic="coverage",
    cites="IRC 414(q)(1); IRC 414(q)(1)(B); IRC 414(q)(2); IRC 414(q)(3); IRC 414(q)(5)",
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
    rows = [(str(n), e.prior_year_pay, e.headcount) for n, e in enumerate(facts.employees)]
    places = sum(int(each.headcount) for each in facts.employees)
    if facts.top_paid_group_election:
        counted = [
            e.headcount for e in facts.employees if e.prior_year_pay and not e.left_out_of_count
        ]
        places = int(
            size_of_top_paid_group(w, sum(map(int, counted)), facts.top_paid_group_rounding)
        )
    hces = 0
    for row, ranked_in in highest_paid(rows, places).items():
        worker = facts.employees[int(row)]
        part = w.part("employee", worker.name, label=worker.name)
        part.note("worker", worker)
        owned = total(filter(None, [worker.ownership, worker.family_ownership]), unit=Unit.PERCENT)
        is_owner, over = hce_tests(part, owned, worker.prior_year_pay, threshold)
        found = int(worker.headcount) if is_owner else ranked_in * over
        hces += int(part.step("hces", count(found * worker.employed_this_year)))
    return w.step("hce_count", count(hces), "IRC 414(q)(1)", label="Number of HCEs")
