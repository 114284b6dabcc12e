"""The minimum contribution for non-key employees in a top-heavy defined contribution plan."""

from typing import Self

from pydantic import Field, model_validator

from rules.benefits.accrual.average_pay import capped_pay
from rules.core import (
    Count,
    FactError,
    Facts,
    Money,
    Quantity,
    Working,
    count,
    dollars,
    excess,
    least,
    percent,
    rule,
    total,
)
from rules.model.people.rows import census_total, check_names
from rules.model.plan.testing import KindOfPlan


class AccountHolder(Facts):
    name: str
    """A participant, or a group of them who are alike."""
    key: bool = False
    """Whether a key employee."""
    headcount: Count = count(1)
    """How many participants this row stands for."""
    pay: Money
    """IRC 415 pay for the whole plan year, before the IRC 401(a)(17) limit."""
    allocation: Money = dollars(0)
    """Employer contributions and forfeitures allocated so far, other than a match."""
    match: Money = dollars(0)
    """Matching contributions."""
    deferrals: Money = dollars(0)
    """Elective deferrals, without catch-up contributions."""
    employed_at_year_end: bool = True
    """Only those still employed on the last day are owed the minimum, whatever their hours."""
    in_db_plan: bool = False
    """Whether also covered by the employer's top-heavy defined benefit plan."""

    @model_validator(mode="after")
    def _has_pay(self) -> Self:
        if not self.pay and (self.allocation or self.match or self.deferrals):
            raise FactError("pay", "must be more than zero for someone with contributions")
        return self


class TopHeavyContributionFacts(Facts):
    participants: list[AccountHolder] = Field(min_length=1)
    """The plan's participants, key and non-key."""
    supports_db_plan: bool = False
    """Whether a defined benefit plan relies on this one to pass IRC 401(a)(4) or 410."""
    minimum_in: KindOfPlan = "defined_benefit"
    """Which plan gives the minimum to someone who is in both."""
    pay_limit: Money | None = None
    """The IRC 401(a)(17) limit: the published one if left out."""


def _minimum_rate(w: Working, facts: TopHeavyContributionFacts, rates: list[Quantity]) -> Quantity:
    rate: Quantity = w.law.top_heavy_contribution_rate
    if not facts.supports_db_plan:
        if not rates:
            raise FactError("participants", "must include a key employee, whose rate may be lower")
        rate = least(rate, w.step("highest_key_rate", max(rates), "IRC 416(c)(2)(B)"))
    return w.step("minimum_rate", rate, "IRC 416(c)(2)(A)", label="Top-heavy minimum rate")


def _shortfall(w: Working, row: AccountHolder, rate: Quantity) -> Quantity:
    required = w.step("required", rate * w.amount("capped_pay"), label="Minimum contribution")
    counted = [row.allocation, *([row.match] * w.law.match_counts_for_top_heavy)]
    credited = w.step("credited", total(filter(None, counted)), "26 CFR 1.416-1, M-20")
    short = w.step("shortfall", excess(required, over=credited))
    return short if row.headcount == 1 else short * int(row.headcount)


@rule(
    "Top-heavy minimum contribution",
    topic="top-heavy",
    cites="IRC 401(a)(17); IRC 416(c)(2); IRC 416(c)(2)(A); IRC 416(c)(2)(B); "
    "IRC 416(c)(2)(B)(ii); 26 CFR 1.401(a)(17)-1(b)(2); 26 CFR 1.401(a)(17)-1(b)(3)(iii); "
    "26 CFR 1.401(a)(17)-1(b)(4); 26 CFR 1.416-1, M-10; 26 CFR 1.416-1, M-12; "
    "26 CFR 1.416-1, M-20",
    example={
        "participants": [
            {"name": "Smith", "key": True, "pay": 300_000, "deferrals": 7_500},
            {"name": "Jones", "pay": 60_000, "deferrals": 3_000, "match": 600},
            {"name": "Brown", "pay": 40_000, "employed_at_year_end": False},
        ]
    },
)
def top_heavy_contribution(w: Working, facts: TopHeavyContributionFacts) -> Quantity:
    """Each non-key participant must get 3% of pay, or the highest key employee's rate if less.
    The result is what the employer must still contribute.
    """
    check_names("participants", [row.name for row in facts.participants])
    limits = {} if facts.pay_limit is None else {w.law_year: facts.pay_limit}
    rows = [(row, w.part("participant", row.name, label=row.name)) for row in facts.participants]
    key_rates = []
    for row, part in rows:
        part.note("row", row)
        pay = capped_pay(part, w.law_year, [row.pay], limits)
        if row.key:
            given = total(filter(None, [row.allocation, row.match, row.deferrals]))
            key_rates.append(part.step("key_rate", given / pay if given else percent(0)))
    rate, shortfalls = _minimum_rate(w, facts, key_rates), []
    for row, part in rows:
        if row.key:
            continue
        elsewhere = row.in_db_plan and facts.minimum_in == "defined_benefit"
        if part.step("owed", row.employed_at_year_end and not elsewhere, "26 CFR 1.416-1, M-10"):
            own_rate = w.law.top_heavy_both_plans_rate if row.in_db_plan else rate
            shortfalls.append(_shortfall(part, row, part.step("rate", own_rate)))
    owed = census_total(filter(None, shortfalls))
    return w.step("additional_contribution", owed, "IRC 416(c)(2)")
